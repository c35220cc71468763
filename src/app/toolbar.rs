//! Pin, Copy link and Share.

use super::state::Desk;
use super::widgets::{announced, button, effect, group, keyed, live, nothing, paragraph};
use super::{browser, share};
use cds_lab::scenario::Link;
use leptos::prelude::*;

pub fn toolbar(desk: Desk) -> AnyView {
    let (status, is_sharing) = (RwSignal::new(String::new()), RwSignal::new(false));
    let url = move || browser::base_url() + &desk.link.read().encode();
    // Once the link has changed, "Copied" is no longer true of it.
    effect(move || {
        desk.link.track();
        status.set(String::new());
    });

    let pin = live(move || {
        // A lesson pins for itself, when the student predicts.
        if desk.link.read().lesson.is_some() {
            return nothing();
        }
        let label = if desk.link.read().pinned.is_some() { "Unpin" } else { "Pin to compare" };
        let toggle = |link: &mut Link| link.pinned = link.pinned.is_none().then(|| link.scenario.clone());
        button("", label, move || desk.change(toggle))
    });
    let copy = button("", "Copy link", move || browser::copy(&url(), status));
    let copied = live(move || {
        if status.read().is_empty() {
            return nothing();
        }
        let close = button("quiet", "Close", move || status.set(String::new()));
        group(
            "copied",
            vec![share::copy_field("Link", &url()), share::query_note(), paragraph("note", &status.read()), close],
        )
    });
    let sharing = if desk.frame().embed { nothing() } else { button("primary", "Share", move || is_sharing.set(true)) };
    let dialog = move |is_open| if is_open { share::dialog(desk, is_sharing) } else { nothing() };
    let dialog = keyed(move || is_sharing.get(), dialog);
    group("toolbar", vec![pin, copy, sharing, announced(copied), dialog])
}
