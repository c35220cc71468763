//! The Share dialog: the link, and an iframe snippet with a live preview.

use super::browser;
use super::element::tag;
use super::state::Desk;
use super::widgets::{announced, button, fieldset, fresh, group, heading, live, nothing, paragraph, select, text};
use cds_lab::content::Page;
use cds_lab::scenario::{Control, Link};
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

/// A field from which the text can be copied by hand, since the clipboard may be blocked.
pub fn copy_field(label: &str, text: &str) -> AnyView {
    let field = tag("input").class("copy").attr("type", "text").attr("readonly", "").label(label).attr("value", text);
    field.on(ev::focus, |event| event_target::<web_sys::HtmlInputElement>(&event).select()).empty()
}

/// Warns the author if links carry more than the scenario.
pub fn query_note() -> AnyView {
    let warning = "Links and embeds carry this address’s query, and any access token in it. Whoever gets one gets the \
                   token, and it stops working when the token does.";
    if browser::base_url().contains('?') { paragraph("warning", warning) } else { nothing() }
}

pub fn copy_row(label: &'static str, action: &'static str, text: impl Fn() -> String + 'static) -> AnyView {
    let status = RwSignal::new(String::new());
    let row = live(move || {
        let text = text();
        status.set(String::new());
        group("copy-row", vec![copy_field(label, &text), button("", action, move || browser::copy(&text, status))])
    });
    group("", vec![row, announced(live(move || paragraph("note", &status.read())))])
}

pub fn snippet(page: &Page, link: &Link) -> String {
    let figure = link.frame.figure.as_ref().and_then(|id| page.figure(id));
    let (title, height) = figure.map_or((page.title, 900), |kind| (kind.title, 620));
    let source = (browser::base_url() + &link.encode()).replace('&', "&amp;").replace('"', "%22");
    // Without data-external, pandoc copies the page into the frame, where it cannot run.
    format!(
        "<iframe src=\"{source}\" title=\"CDS Lab: {title}\" width=\"100%\" height=\"{height}\" style=\"border:0\" \
         allow=\"clipboard-write; fullscreen\" loading=\"lazy\" data-external=\"1\"></iframe>"
    )
}

fn contents(page: &Page, embed: RwSignal<Link>) -> AnyView {
    let mut options: Vec<_> = page.figures.iter().map(|kind| (kind.id, kind.title)).collect();
    options.insert(0, ("", "The whole page"));
    let choose = move |id: &str| embed.write().frame.figure = (!id.is_empty()).then(|| id.into());
    select("What to embed", "", &options, embed.read().frame.figure.as_deref().unwrap_or_default(), choose)
}

fn movable(page: &'static Page, embed: RwSignal<Link>) -> AnyView {
    let link = embed.get();
    let all: Vec<_> = page.form.controls().map(|control| control.field.key()).collect();
    let is_on = |key: &str| link.frame.controls.as_ref().is_none_or(|keys| keys.contains(&key));
    let checkbox = |control: &Control| {
        let key = control.field.key();
        let mut toggled = all.clone();
        toggled.retain(|other| is_on(other) != (*other == key));
        let toggled = Some(toggled).filter(|keys| keys.len() < all.len());
        let input = tag("input").attr("type", "checkbox").property("checked", is_on(key).into());
        let input = input.on(ev::change, move |_| embed.write().frame.controls.clone_from(&toggled));
        tag("label").with(vec![input.empty(), text(control.field.about().label)])
    };
    let boxes = page.form.controls().filter(|control| (control.applies)(&link.scenario)).map(checkbox).collect();
    let shortcuts = vec![
        button("quiet", "All", move || embed.write().frame.controls = None),
        button("quiet", "None", move || embed.write().frame.controls = Some(Vec::new())),
    ];
    fieldset("Controls that students may move", vec![group("", shortcuts), group("checkboxes", boxes)])
}

fn preview(link: &Link) -> AnyView {
    if browser::base_url().starts_with("about:") {
        return paragraph("note", "This copy has no address of its own, so it cannot be linked to or previewed.");
    }
    // Browsers refuse to nest a page in itself unless its address differs. An empty parameter does that, and unlike
    // a named one leaves a signed address valid. `base_url` takes it off again.
    let address = window().location().href().unwrap_or_default();
    let address = address.split('#').next().unwrap_or_default();
    let source = format!("{address}{}{}", if address.contains('?') { '&' } else { '?' }, link.encode());
    // A new frame each time: sending an old one to a new address would add to the history.
    fresh(tag("iframe").class("preview").attr("title", "Preview of the embed").attr("src", &source).empty())
}

fn with_dialog(action: fn(HtmlDialogElement)) {
    if let Ok(Some(dialog)) = document().query_selector("dialog") {
        action(dialog.unchecked_into());
    }
}

pub fn dialog(desk: Desk, is_open: RwSignal<bool>) -> AnyView {
    let (page, mut link) = (desk.page, desk.link.get());
    let url = browser::base_url() + &link.encode();
    link.frame.embed = true;
    let embed = RwSignal::new(link);
    let has_own_data = page.takes_files && !desk.lab.study.read().is_synthetic();
    let privacy = "Links and embeds hold settings only. Your data stay here, and others see the synthetic sample.";
    let settings = vec![
        heading("Link"),
        copy_row("Link", "Copy the link", move || url.clone()),
        query_note(),
        if has_own_data { paragraph("note", privacy) } else { nothing() },
        heading("Embed in a course page"),
        live(move || contents(page, embed)),
        live(move || movable(page, embed)),
        copy_row("Embed code", "Copy the code", move || snippet(page, &embed.read())),
    ];
    browser::later(0, || with_dialog(|dialog| drop(dialog.show_modal())));
    tag("dialog").label("Share").on(ev::close, move |_| is_open.set(false)).with(vec![
        button("close", "Close", || with_dialog(|dialog| dialog.close())),
        group("settings", settings),
        group("shown", vec![heading("Preview"), live(move || preview(&embed.read()))]),
    ])
}
