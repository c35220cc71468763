//! The Share dialog: the link, and an iframe snippet with a live preview.

use super::state::Desk;
use super::{announced, browser, button, controls, group, heading, live, nothing, paragraph};
use cds_lab::scenario::{Control, Frame, Link};
use leptos::html;
use leptos::prelude::*;

/// A field from which the text can be copied by hand, since the clipboard may be blocked.
pub fn copy_field(label: &'static str, text: &str) -> AnyView {
    let select = |event: leptos::ev::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    view! { <input class="copy" type="text" readonly aria-label=label value=text.to_owned() on:focus=select /> }
        .into_any()
}

fn copy_row(label: &'static str, action: &'static str, text: Box<dyn Fn() -> String + Send + Sync>) -> AnyView {
    let status = RwSignal::new(String::new());
    let row = live(Box::new(move || {
        let text = text();
        group(
            "copy-row",
            vec![copy_field(label, &text), button("", action, Box::new(move || browser::copy(&text, status)))],
        )
    }));
    group("", vec![row, announced(live(Box::new(move || paragraph("note", &status.read()))))])
}

fn snippet(link: &Link, title: &str) -> String {
    let height = if link.frame.figure.is_some() { 560 } else { 900 };
    let source = (browser::base_url() + &link.encode()).replace('&', "&amp;").replace('"', "%22");
    format!(
        "<iframe src=\"{source}\" title=\"CDS Lab: {title}\" width=\"100%\" height=\"{height}\" style=\"border:0\" \
         allow=\"clipboard-write\" loading=\"lazy\"></iframe>"
    )
}

fn movable(desk: Desk, embed: RwSignal<Link>) -> AnyView {
    let scenario = desk.scenario.get();
    let all = move || desk.page.form.controls().map(|control| control.field.key());
    let is_on = move |key| embed.read().frame.controls.as_ref().is_none_or(|keys| keys.contains(&key));
    let checkbox = |control: &'static Control| {
        let key = control.field.key();
        let toggle = move |_| {
            let keys: Vec<_> = all().filter(|other| untrack(|| is_on(*other)) != (*other == key)).collect();
            embed.write().frame.controls = Some(keys).filter(|keys| keys.len() < all().count());
        };
        view! { <label><input type="checkbox" prop:checked=move || is_on(key) on:change=toggle />{control.field.about().label}</label> }
            .into_any()
    };
    let boxes = desk.page.form.controls().filter(|control| (control.applies)(&scenario)).map(checkbox).collect();
    let shortcuts = vec![
        button("quiet", "All", Box::new(move || embed.write().frame.controls = None)),
        button("quiet", "None", Box::new(move || embed.write().frame.controls = Some(Vec::new()))),
    ];
    controls::fieldset("Controls that students may move", vec![group("", shortcuts), group("checkboxes", boxes)])
}

fn preview(link: &Link) -> AnyView {
    let base = browser::base_url();
    if base.starts_with("about:") {
        return paragraph("note", "This copy has no address of its own, so it cannot be linked to or previewed.");
    }
    // Browsers refuse to nest a page in itself unless its address differs.
    let source = format!("{base}?preview{}", link.encode());
    // A new frame each time: sending an old one to a new address would add to the history.
    super::fresh(view! { <iframe class="preview" title="Preview of the embed" src=source></iframe> }.into_any())
}

pub fn dialog(desk: Desk, is_open: RwSignal<bool>) -> AnyView {
    let (page, link) = (desk.page, desk.link.get());
    let url = browser::base_url() + &link.encode();
    let embed = RwSignal::new(Link { frame: Frame { embed: true, ..link.frame.clone() }, ..link });
    let element = NodeRef::<html::Dialog>::new();
    element.on_load(|dialog| drop(dialog.show_modal()));

    let contents = live(Box::new(move || {
        let options = [("", "The whole page")].into_iter().chain(page.figures.iter().map(|kind| (kind.id, kind.title)));
        let choose = move |id: String| embed.write().frame.figure = Some(id).filter(|id| !id.is_empty());
        let chosen = embed.read().frame.figure.clone().unwrap_or_default();
        controls::select("What to embed", "", &options.collect::<Vec<_>>(), &chosen, Box::new(choose))
    }));
    let title = move |link: &Link| {
        page.figures
            .iter()
            .find(|kind| Some(kind.id) == link.frame.figure.as_deref())
            .map_or(page.title, |kind| kind.title)
    };
    let settings = vec![
        heading("Link"),
        copy_row("Link", "Copy the link", Box::new(move || url.clone())),
        match (page.form.route, desk.lab.study.read().is_synthetic()) {
            ("evidence", false) => paragraph(
                "note",
                "Links and embeds hold settings only. Your data stay here, and others see the synthetic sample.",
            ),
            _ => nothing(),
        },
        heading("Embed"),
        contents,
        movable(desk, embed),
        copy_row("Embed code", "Copy the code", Box::new(move || snippet(&embed.read(), title(&embed.read())))),
    ];
    let close =
        button("close", "Close", Box::new(move || element.get_untracked().iter().for_each(|dialog| dialog.close())));
    let parts = vec![
        close,
        group("settings", settings),
        group("shown", vec![heading("Preview"), live(Box::new(move || preview(&embed.read())))]),
    ];
    view! { <dialog node_ref=element aria-label="Share" on:close=move |_: web_sys::Event| is_open.set(false)>{parts}</dialog> }.into_any()
}
