//! The layout that the four model pages share.

use super::data::{self, Importer};
use super::figure_card::figure_card;
use super::state::Desk;
use super::{
    anchor, background, button, controls, fresh, group, lesson, live, nothing, paragraph, results, title, toolbar,
};
use cds_lab::content::{Note, Onward, lessons};
use cds_lab::scenario::{Frame, Link};
use leptos::prelude::*;

pub fn model_page(desk: Desk, importer: Importer) -> AnyView {
    live(Box::new(move || {
        let only = desk.frame.read().figure.as_ref().and_then(|id| desk.page.figures.iter().find(|kind| kind.id == id));
        fresh(untrack(|| match only {
            Some(kind) => {
                let source = paragraph("note", &format!("After {}.", desk.page.source));
                group(
                    "page single",
                    vec![group("results", vec![figure_card(desk, kind), source]), controls::sidebar(desk)],
                )
            }
            None => whole_page(desk, importer),
        }))
    }))
}

fn whole_page(desk: Desk, importer: Importer) -> AnyView {
    let (page, pinned) = (desk.page, results::pinned_outputs(desk));
    let reads_files = page.form.route == "evidence";
    let top = group("top", vec![title(page.title, page.lede), toolbar::toolbar(desk)]);
    let results = vec![
        lesson::panel(desk),
        if reads_files { data::panel(desk, importer) } else { nothing() },
        live(Box::new(move || paragraph("note printed-parameters", &desk.scenario.read().describe(&|_| true)))),
        results::headline(desk, pinned),
        figures(desk),
        onward(desk),
        results::tables(desk, pinned),
        background::background(page),
    ];
    group("page", vec![top, controls::sidebar(desk), group("results", results)])
}

/// The page's figures, with a lesson's first while one is under way.
fn figures(desk: Desk) -> AnyView {
    let leading = Memo::new(move |_| {
        let wanted = lessons::step_of(&desk.link.read()).map(|(_, step)| step.figure);
        desk.page.figures.iter().position(|kind| Some(kind.id) == wanted).unwrap_or(0)
    });
    live(Box::new(move || {
        let leading = leading.get();
        let mut cards: Vec<_> = untrack(|| desk.page.figures.iter().map(|kind| figure_card(desk, kind)).collect());
        let first = cards.remove(leading);
        if let Some(remark) = &desk.page.note {
            cards.insert(usize::from(leading != 0), note(desk, remark));
        }
        cards.insert(0, first);
        fresh(group("figures", cards))
    }))
}

fn note(desk: Desk, note: &'static Note) -> AnyView {
    let offer = live(Box::new(move || match note.offer.filter(|_| desk.frame.read().controls.is_none()) {
        Some((label, query)) => {
            button("", label, Box::new(move || desk.change(&|link| link.scenario = link.scenario.with(query))))
        }
        None => nothing(),
    }));
    view! { <div class="remark" role="note"><p><strong>{note.heading}</strong>" "{note.text}</p>{offer}</div> }
        .into_any()
}

fn onward(desk: Desk) -> AnyView {
    live(Box::new(move || {
        let offered = desk.compute(&desk.scenario.read(), desk.page.onward).filter(|_| !desk.frame.read().embed);
        let Some(Onward { label, route, query }) = offered else { return nothing() };
        let kept = desk.lab.link_of(route).get();
        match query {
            Ok(query) => {
                let link = Link { scenario: kept.scenario.with(&query), frame: Frame::default(), lesson: None, ..kept };
                anchor("onward", &label, link.encode())
            }
            Err(reason) => paragraph("note", &reason),
        }
    }))
}
