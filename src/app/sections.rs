//! A page's argument: its sections, and the list that jumps between them.

use super::background;
use super::browser::{self, Watch};
use super::element::tag;
use super::figure_card::figure_card;
use super::offers::{offer_button, switch, ways_onward};
use super::pacing::paced;
use super::results::Results;
use super::state::Desk;
use super::terms::prose;
use super::widgets::{anchor, button, disclosure, group, live, nothing, text};
use cds_lab::content::{Note, Section};
use leptos::prelude::*;
use std::cell::OnceCell;

/// Buttons and not links, since the fragment holds the scenario.
pub fn jump_list<'a>(names: impl Iterator<Item = &'a str>) -> AnyView {
    let jump = |(place, name): (usize, &str)| {
        let go = move || {
            let heading = format!("#section-{place}");
            document().query_selector(&heading).into_iter().flatten().for_each(|heading| heading.scroll_into_view());
            browser::focus_soon(&heading);
        };
        button("quiet", name, go)
    };
    tag("div").class("jumps").attr("role", "group").label("Sections").with(names.enumerate().map(jump).collect())
}

fn note(desk: Desk, note: &'static Note) -> AnyView {
    let offers = note.offers.iter().map(|&(label, query)| offer_button(desk, label, query.into())).collect();
    let claims =
        if desk.frame().embed { nothing() } else { anchor("", "See which of the papers' claims hold.", "#/claims") };
    let words = tag("p").with(vec![tag("strong").text(note.heading), text(&format!(" {} ", note.text)), claims]);
    tag("div").class("remark").attr("role", "note").with(vec![words, group("offers", offers)])
}

/// The question and its answer, which waits like a figure while it is out of sight.
fn question(desk: Desk, place: usize, section: &'static Section) -> AnyView {
    let (answer, on_screen, watch) =
        (RwSignal::new(desk.compute(section.answer)), RwSignal::new(true), OnceCell::new());
    paced(desk, on_screen, move || answer.set(desk.compute(section.answer)));
    let start_watching = move |element: &web_sys::Element| {
        watch.get_or_init(|| Watch::new(element, || {}, move |seen| on_screen.set(seen)));
    };
    tag("div").class("asks").effect(start_watching).with(vec![
        tag("h2").attr("id", &format!("section-{place}")).attr("tabindex", "-1").text(section.question),
        live(move || prose("finding", section.name, &answer.read())),
    ])
}

pub fn section(desk: Desk, results: &Results, (place, section): (usize, &'static Section)) -> AnyView {
    let page = desk.page;
    let cards_of = |is_folded: bool| -> Vec<_> {
        let ids = section.figures.iter().filter(|id| section.fold.figures.contains(id) == is_folded);
        ids.filter_map(|id| page.figure(id)).map(|kind| figure_card(desk, kind, "h3")).collect()
    };
    let tables: Vec<_> = section.tables.iter().copied().filter(|place| !section.fold.tables.contains(place)).collect();
    let fold = || {
        let parts = vec![group("figures", cards_of(true)), results.tables(section.fold.tables)];
        group("fold", vec![disclosure(section.fold.summary, false, parts)])
    };
    let mut cards = cards_of(false);
    if let Some(remark) = page.note.as_ref().filter(|_| section.has_note) {
        cards.insert(cards.len().min(1), note(desk, remark));
    }
    let terms: Vec<_> = page.glossary.iter().copied().filter(|entry| section.terms.contains(&entry.0)).collect();
    tag("section").class("part").with(vec![
        question(desk, place, section),
        group("switches", section.switches.iter().map(|options| switch(desk, options)).collect()),
        results.tiles("tiles", |name| section.outputs.contains(&name)),
        group("figures", cards),
        results.tables(&tables),
        if section.fold.summary.is_empty() { nothing() } else { fold() },
        if terms.is_empty() { nothing() } else { group("terms", vec![background::definitions(&terms)]) },
        if place == 0 { live(move || ways_onward(desk, || desk.compute(page.onward))) } else { nothing() },
    ])
}
