//! The layout that the model pages share.

use super::element::tag;
use super::figure_card::{figure_card, veiled_card};
use super::offers::offer_button;
use super::pacing::{deferred, is_starting};
use super::results::Results;
use super::state::Desk;
use super::study::{self, Importer};
use super::terms::title;
use super::widgets::{group, keyed, live, nothing, paragraph};
use super::{background, controls, essay, full_screen, lesson, sections, terms, toolbar};
use cds_lab::content::{Kind, Layout, Summary};
use cds_lab::scenario::Frame;
use leptos::prelude::*;
use std::cell::Cell;

pub fn model_page(desk: Desk, importer: Importer) -> AnyView {
    // Whether a student has asked for the page behind a lesson.
    let shows_all = RwSignal::new(false);
    let is_lesson = move || desk.page.step_of(&desk.link.read()).is_some() && !shows_all.get();
    let figure = move |id: Option<String>| desk.page.figure(&id?);
    let is_arriving = Cell::new(true);
    let view = move |(frame, is_lesson, shows_data): (Frame, bool, bool)| {
        // A large study's page would hold the browser up if it came all at once.
        let is_gradual = is_arriving.replace(false) && shows_data && !desk.lab.study.read().is_synthetic();
        terms::begin(desk.page);
        if shows_data {
            importer.storage.open();
        }
        match (figure(frame.full), figure(frame.figure), is_lesson) {
            (Some(kind), _, true) if desk.link.read().pinned.is_none() => {
                full_screen::view(desk, kind, veiled_card(desk, kind), &[])
            }
            (Some(kind), ..) => {
                let keys = frame.controls.unwrap_or_else(|| kind.levers.into());
                full_screen::view(desk, kind, figure_card(desk, kind, "h2"), &keys)
            }
            (_, Some(kind), _) => one_figure(desk, kind),
            (.., true) => group("page", vec![top(desk, lesson::name(desk)), lesson::stage(desk, shows_all)]),
            _ if desk.page.layout == Layout::Front => essay::essay(desk),
            _ => whole_page(desk, importer, shows_all, is_gradual),
        }
    };
    keyed(move || (desk.frame(), is_lesson(), desk.shows_data()), view)
}

fn top(desk: Desk, title: AnyView) -> AnyView {
    group("top", vec![title, toolbar::toolbar(desk)])
}

fn one_figure(desk: Desk, kind: &'static Kind) -> AnyView {
    let name = tag("h1").class("unseen").text(desk.page.title);
    let source =
        live(move || paragraph("note", &desk.with_inputs(&desk.scenario(), |inputs| desk.page.attribution(inputs))));
    group(
        "page single",
        vec![group("results", vec![name, figure_card(desk, kind, "h2"), source]), controls::sidebar(desk)],
    )
}

fn whole_page(desk: Desk, importer: Importer, shows_all: RwSignal<bool>, is_gradual: bool) -> AnyView {
    let (page, results) = (desk.page, Results::new(desk));
    let top = top(desk, title(page.title, page.lede));
    let leads = move |name: &str| page.sections.iter().all(|section| !section.outputs.contains(&name));
    let cards = move || {
        page.lead_figures.iter().filter_map(|id| page.figure(id)).map(move |kind| figure_card(desk, kind, "h2"))
    };
    let charts = match page.lead_figures {
        [] => nothing(),
        _ => deferred(move |_| is_gradual, move || group("figures", cards().collect())),
    };
    let [way_in, workbench] = if desk.shows_data() {
        [study::way_in(desk, importer), study::workbench(desk, importer, charts)]
    } else {
        [nothing(), charts]
    };
    let mut parts = vec![
        lesson::panel(desk, shows_all),
        way_in,
        live(move || paragraph("note printed-parameters", &desk.scenario().describe(&|_| true))),
        group("answer-first", vec![results.tiles("headline", leads), live(move || summary(desk)), workbench]),
        sections::jump_list(page.sections.iter().map(|section| section.name)),
    ];
    for section in page.sections.iter().enumerate() {
        let results = results.clone();
        let is_in_sight = section.0 == 0 && page.lead_figures.is_empty();
        let must_wait = move |_| is_gradual || is_starting() && !is_in_sight;
        parts.push(deferred(must_wait, move || sections::section(desk, &results, section)));
    }
    parts.push(deferred(move |_| is_gradual || is_starting(), move || background::background(page)));
    group("page", vec![top, controls::sidebar(desk), group("results", parts)])
}

fn summary(desk: Desk) -> AnyView {
    let Some(Summary { text, is_problem, offer }) = desk.compute(desk.page.summary) else { return nothing() };
    let offer = offer.map_or_else(nothing, |(label, query)| offer_button(desk, &label, query));
    let words = tag("p").attr_if(is_problem, "role", "alert").with(terms::marked("summary", &text));
    group(if is_problem { "summary problem" } else { "summary" }, vec![words, offer])
}
