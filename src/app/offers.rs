//! Buttons and links that lead to another scenario, on this page or another.

use super::state::Desk;
use super::widgets::{anchor, button, group, nothing, paragraph};
use cds_lab::content::Onward;
use cds_lab::scenario::{Frame, Link};
use leptos::prelude::*;

/// Left out where it could move a control that the link's author has held back.
pub fn offer_button(desk: Desk, label: &str, query: String) -> AnyView {
    if desk.frame().controls.is_some() {
        return nothing();
    }
    button("", label, move || desk.change(|link| link.scenario = link.scenario.with(&query)))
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
