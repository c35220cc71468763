//! The frame around every page: navigation, notices and the footer.

use super::browser::{self, Handler};
use super::element::tag;
use super::state::{Desk, Drag, Lab};
use super::study::{self, Importer};
use super::widgets::{alerts, anchor, effect, keep, keyed, live, memo, nothing, on_window, text};
use super::{claims, lesson, model_page, problems, terms};
use cds_lab::content::{Layout, Page};
use cds_lab::pages::{self, PAGES};
use cds_lab::scenario::{Frame, Link};
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

pub fn site() -> AnyView {
    let lab = Lab::new();
    untrack(|| lab.read_address());
    on_window(ev::hashchange, move |_| lab.read_address());
    on_window(ev::click, move |click| follow_link(lab, &click));
    follow_medium(lab);
    follow_drags(lab);
    let importer = Importer::new(lab);

    let page = move |place: usize| {
        let (page, route) = (PAGES[place], PAGES[place].form.route);
        document().set_title(&format!("{} · CDS Lab", page.title));
        terms::begin(page);
        match page.layout {
            Layout::Model | Layout::Front => model_page::model_page(Desk::new(lab, page, lab.link_of(route)), importer),
            Layout::Claims => claims::page(page),
            Layout::Lessons => lesson::index(page),
            Layout::Problems => problems::page(Desk::new(lab, page, lab.link_of(route))),
        }
    };
    let page = keyed(move || lab.current.get(), page);
    effect(move || {
        lab.current.track();
        browser::later(0, centre_current_link);
    });
    let class = memo(move || {
        let Frame { embed, full, .. } = lab.link().frame;
        format!("site{}{}", if embed { " embedded" } else { "" }, if full.is_some() { " filled" } else { "" })
    });
    let is_study_embed = memo(move || lab.link().frame.embed && PAGES[lab.current.get()].takes_files);
    let left_behind = move || if is_study_embed.get() { study::left_behind(lab, importer) } else { nothing() };
    let frame = tag("div").effect(move |frame| frame.set_class_name(&class.read()));
    frame.with(vec![
        live(move || masthead(lab)),
        tag("main").with(vec![alerts(lab.notices), page]),
        tag("footer").with(vec![live(left_behind), live(move || footer(lab))]),
        terms::meaning_box(),
    ])
}

/// Takes over links within the app. Left to the browser, they would leave a `srcdoc` frame for its host's page.
fn follow_link(lab: Lab, click: &web_sys::MouseEvent) {
    let target = click.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    let fragment = target.and_then(|target| target.closest("a[href^='#/']").ok()??.get_attribute("href"));
    if let Some(fragment) = fragment.filter(|_| !(click.ctrl_key() || click.meta_key() || click.shift_key())) {
        click.prevent_default();
        let (mut link, _) = pages::open(&fragment);
        link.frame.embed = lab.link().frame.embed;
        lab.go(link);
    }
}

/// Canvases cannot follow the style sheet, so they are told when the scheme, the pixel density or the medium changes.
fn follow_medium(lab: Lab) {
    on_window(ev::beforeprint, move |_| lab.is_printing.set(true));
    on_window(ev::afterprint, move |_| lab.is_printing.set(false));
    let Ok(Some(dark)) = window().match_media("screen and (prefers-color-scheme: dark)") else { return };
    lab.is_dark.set(dark.matches());
    let query = dark.clone();
    let update = move || lab.is_dark.set(query.matches());
    let also_update = update.clone();
    keep(Handler::new(ev::change, move |_| update()).listen(&dark));
    on_window(ev::resize, move |_| also_update());
}

fn follow_drags(lab: Lab) {
    let press = move |event: web_sys::PointerEvent| {
        if event.target().is_some_and(|target| {
            target.dyn_ref::<web_sys::HtmlInputElement>().is_some_and(|input| input.type_() == "range")
        }) {
            lab.drag.set(Some(Drag::Slider));
        }
    };
    on_window(ev::pointerdown, press);
    let release = move || {
        if lab.drag.get().is_some() {
            lab.drag.set(None);
        }
    };
    on_window(ev::pointerup, move |_| release());
    on_window(ev::pointercancel, move |_| release());
    on_window(ev::keyup, move |_| release());
    on_window(ev::blur, move |_| release());
}

fn unframed(link: Link) -> String {
    Link { frame: Frame::default(), ..link }.encode()
}

fn masthead(lab: Lab) -> AnyView {
    if lab.link().frame.embed {
        return nothing();
    }
    let entry = |page: &&Page| {
        let route = page.form.route;
        let is_current = PAGES[lab.current.get()].form.route == route;
        tag("a")
            .attr("href", &unframed(lab.link_of(route).get()))
            .attr_if(is_current, "aria-current", "page")
            .class(if page.layout == Layout::Model { "" } else { "teaching" })
            .text(page.name)
    };
    let pages = tag("nav").label("Pages").with(PAGES.iter().filter(|page| !page.name.is_empty()).map(entry).collect());
    tag("header").class("masthead").with(vec![anchor("brand", "CDS Lab", "#/"), pages])
}

/// On a phone the navigation scrolls sideways.
fn centre_current_link() {
    let Ok(Some(link)) = document().query_selector("nav [aria-current]") else { return };
    let Some(nav) = link.parent_element() else { return };
    let [own, all] =
        [&link, &nav].map(|element| element.get_bounding_client_rect()).map(|area| area.left() + 0.5 * area.width());
    nav.set_scroll_left(nav.scroll_left() + (own - all) as i32);
}

fn footer(lab: Lab) -> AnyView {
    if !lab.link().frame.embed {
        return text("Everything is computed in your browser. Nothing is sent anywhere.");
    }
    let href = browser::base_url() + &unframed(lab.link());
    tag("a").attr("href", &href).attr("target", "_blank").attr("rel", "noopener").text("Open in CDS Lab")
}
