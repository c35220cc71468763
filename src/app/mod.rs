//! The Leptos pages and widgets: the only code that touches the browser.

mod address;
mod background;
mod benchmark;
mod browser;
mod canvas;
mod chart;
mod controls;
mod data;
mod figure_card;
mod home;
mod lesson;
mod model_page;
mod results;
mod share;
mod state;
mod toolbar;

use cds_lab::content::{self, PAGES};
use cds_lab::figure::scene::Theme;
use cds_lab::scenario::{FORMS, Frame, Link};
use leptos::ev;
use leptos::prelude::*;
use state::{Desk, Lab};
use wasm_bindgen::prelude::*;

pub fn start() {
    std::panic::set_hook(Box::new(|panic| browser::crashed(&panic.to_string())));
    let root = document().get_element_by_id("app").expect("index.html has #app");
    leptos::mount::mount_to(root.unchecked_into(), site).forget();
}

fn site() -> AnyView {
    let lab = Lab::new();
    lab.read_address();
    window_event_listener(ev::hashchange, move |_| lab.read_address());
    window_event_listener(ev::click, move |click| follow_link(lab, &click));
    follow_theme(lab);
    let importer = data::Importer::new(lab);

    let is_embedded = Memo::new(move |_| lab.link().frame.embed);
    let page = move || {
        let route = FORMS[lab.current.get()].route;
        let (title, view) = untrack(|| match content::page(route) {
            Some(page) => (page.title, model_page::model_page(Desk::new(lab, page, lab.link_of(route)), importer)),
            None if route == "lessons" => ("Lessons", lesson::index()),
            None => (home::TITLE, home::home(lab)),
        });
        document().set_title(&format!("{title} · CDS Lab"));
        fresh(view)
    };
    view! {
        <div class="site" class:embedded=is_embedded>
            {move || (!is_embedded.get()).then(|| masthead(lab))}
            <main>{move || notices(lab)} {page}</main>
            <footer>{move || footer(lab, is_embedded.get())}</footer>
        </div>
    }
    .into_any()
}

/// Takes over links within the app. Left to the browser, they would leave a `srcdoc` frame for its host's page.
fn follow_link(lab: Lab, click: &ev::MouseEvent) {
    let target = click.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    let fragment = target.and_then(|target| target.closest("a[href^='#/']").ok()??.get_attribute("href"));
    if let Some(fragment) = fragment.filter(|_| !(click.ctrl_key() || click.meta_key() || click.shift_key())) {
        click.prevent_default();
        let (mut link, _) = content::open(&fragment);
        link.frame.embed = untrack(|| lab.link().frame.embed);
        lab.go(link);
    }
}

/// Canvases cannot follow the style sheet, so they are told when the scheme or the pixel density may have changed.
fn follow_theme(lab: Lab) {
    let Ok(Some(dark)) = window().match_media("screen and (prefers-color-scheme: dark)") else { return };
    let query = dark.clone();
    let update = move || lab.theme.set(if query.matches() { Theme::Dark } else { Theme::Light });
    update();
    let update = Closure::<dyn Fn()>::new(update).into_js_value();
    let _ = dark.add_event_listener_with_callback("change", update.unchecked_ref());
    for event in ["afterprint", "resize"] {
        let _ = window().add_event_listener_with_callback(event, update.unchecked_ref());
    }
    window_event_listener(ev::beforeprint, move |_| {
        lab.printing.set(true);
        lab.theme.set(Theme::Light);
    });
    window_event_listener(ev::afterprint, move |_| lab.printing.set(false));
}

fn masthead(lab: Lab) -> AnyView {
    let routes = PAGES.iter().map(|page| (page.form.route, page.name)).chain([("lessons", "Lessons")]);
    let entry = |(route, name): (&'static str, &'static str)| {
        let href = move || Link { frame: Frame::default(), ..lab.link_of(route).get() }.encode();
        let current = move || (FORMS[lab.current.get()].route == route).then_some("page");
        view! { <a href=href aria-current=current>{name}</a> }.into_any()
    };
    view! {
        <header class="masthead">
            <a class="brand" href="#/">"CDS Lab"</a>
            <nav aria-label="Pages">{routes.map(entry).collect::<Vec<_>>()}</nav>
        </header>
    }
    .into_any()
}

fn footer(lab: Lab, is_embedded: bool) -> AnyView {
    if !is_embedded {
        return text("Everything is computed in your browser. Nothing is sent anywhere.");
    }
    let href = move || browser::base_url() + &Link { frame: Frame::default(), ..lab.link() }.encode();
    view! { <a href=href target="_blank" rel="noopener">"Open in CDS Lab"</a> }.into_any()
}

fn notices(lab: Lab) -> Option<AnyView> {
    let notices = lab.notices.get();
    (!notices.is_empty()).then(|| alert(notices, Box::new(move || lab.notices.set(Vec::new()))))
}

// Every distinct `view!` adds code to the download, so the commonest shapes are written once, here.

fn text(text: &str) -> AnyView {
    text.to_owned().into_any()
}

fn paragraph(class: &'static str, text: &str) -> AnyView {
    view! { <p class=class>{text.to_owned()}</p> }.into_any()
}

fn group(class: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{children}</div> }.into_any()
}

/// Content that follows the signals that `view` reads.
fn live(view: Box<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
    view.into_any()
}

/// Replaces its nodes on every update, where Leptos would otherwise reuse them.
fn fresh(view: AnyView) -> AnyView {
    let view = std::sync::Mutex::new(Some(view));
    live(Box::new(move || view.lock().ok().and_then(|mut view| view.take()).unwrap_or_else(nothing)))
}

/// A region whose changes a screen reader speaks.
fn announced(content: AnyView) -> AnyView {
    view! { <div role="status">{content}</div> }.into_any()
}

fn nothing() -> AnyView {
    ().into_any()
}

fn button(class: &'static str, label: &str, action: Box<dyn Fn()>) -> AnyView {
    view! { <button type="button" class=class on:click=move |_| action()>{label.to_owned()}</button> }.into_any()
}

fn anchor(class: &'static str, label: &str, href: String) -> AnyView {
    view! { <a class=class href=href>{label.to_owned()}</a> }.into_any()
}

fn heading(text: &str) -> AnyView {
    view! { <h2>{text.to_owned()}</h2> }.into_any()
}

fn title(title: &'static str, lede: &'static str) -> AnyView {
    view! { <div class="title"><h1 tabindex="-1">{title}</h1><p>{lede}</p></div> }.into_any()
}

fn disclosure(summary: &str, open: bool, children: Vec<AnyView>) -> AnyView {
    view! { <details open=open><summary>{summary.to_owned()}</summary>{children}</details> }.into_any()
}

fn alert(messages: Vec<String>, dismiss: Box<dyn Fn()>) -> AnyView {
    let messages: Vec<_> = messages.iter().map(|message| paragraph("", message)).collect();
    view! { <div class="notice"><div role="alert">{messages}</div>{button("quiet", "Dismiss", dismiss)}</div> }
        .into_any()
}
