//! Buttons and links that lead to another scenario, on this page or another.

use super::element::tag;
use super::state::Desk;
use super::widgets::{anchor, button, group, nothing, paragraph};
use cds_lab::content::Onward;
use cds_lab::scenario::{Frame, Link, Preset};
use leptos::ev;
use leptos::prelude::*;

/// Left out where it could move a control that the link's author has held back.
pub fn offer_button(desk: Desk, label: &str, query: String) -> AnyView {
    if desk.frame().controls.is_some() {
        return nothing();
    }
    button("", label, move || desk.change(|link| link.scenario = link.scenario.with(&query)))
}

/// Alternatives, of which the one that the scenario has is pressed. Left out like an [`offer_button`].
pub fn switch(desk: Desk, options: &'static [Preset]) -> AnyView {
    if desk.frame().controls.is_some() {
        return nothing();
    }
    let option = |&Preset { label, query }: &Preset| {
        let show_state = move |button: &web_sys::Element| {
            let scenario = &desk.link.read().scenario;
            let _ = button.set_attribute("aria-pressed", &(scenario.with(query) == *scenario).to_string());
        };
        let choose = move |_| desk.change(|link| link.scenario = link.scenario.with(query));
        tag("button").attr("type", "button").on(ev::click, choose).effect(show_state).text(label)
    };
    group("presets", options.iter().map(option).collect())
}

/// Links to other pages, which an embed leaves out.
pub fn ways_onward(desk: Desk, ways: impl FnOnce() -> Vec<Onward>) -> AnyView {
    let ways = if desk.frame().embed { Vec::new() } else { ways() };
    if ways.is_empty() { nothing() } else { group("ways", ways.into_iter().map(|way| onward(desk, way)).collect()) }
}

fn onward(desk: Desk, Onward { label, route, query }: Onward) -> AnyView {
    let kept = desk.lab.link_of(route).get();
    match query {
        Ok(query) => {
            let link = Link { scenario: kept.scenario.with(&query), frame: Frame::default(), lesson: None, ..kept };
            anchor("onward", &label, &link.encode())
        }
        Err(reason) => paragraph("note", &reason),
    }
}
