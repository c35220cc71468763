//! Pin, Copy link and Share.

use super::state::Desk;
use super::{browser, button, group, live, nothing, share};
use leptos::prelude::*;

pub fn toolbar(desk: Desk) -> AnyView {
    let (status, is_sharing) = (RwSignal::new(String::new()), RwSignal::new(false));
    let url = move || browser::base_url() + &desk.link.read().encode();
    // Once the link has changed, "Copied" is no longer true of it.
    Effect::new(move || {
        desk.link.track();
        status.set(String::new());
    });

    let pin = live(Box::new(move || {
        let label = if desk.pinned.read().is_some() { "Unpin" } else { "Pin to compare" };
        let toggle =
            |link: &mut cds_lab::scenario::Link| link.pinned = link.pinned.is_none().then(|| link.scenario.clone());
        button("", label, Box::new(move || desk.change(&toggle)))
    }));
    let sharing = live(Box::new(move || match desk.frame.read().embed {
        true => nothing(),
        false => button("primary", "Share", Box::new(move || is_sharing.set(true))),
    }));
    let copied = live(Box::new(move || match status.read().is_empty() {
        true => nothing(),
        false => {
            let close = button("quiet", "Close", Box::new(move || status.set(String::new())));
            group(
                "copied",
                vec![share::copy_field("Link", &untrack(url)), super::paragraph("note", &status.read()), close],
            )
        }
    }));
    let copy = button("", "Copy link", Box::new(move || browser::copy(&untrack(url), status)));
    let dialog =
        live(Box::new(move || if is_sharing.get() { untrack(|| share::dialog(desk, is_sharing)) } else { nothing() }));
    group("toolbar", vec![pin, copy, sharing, super::announced(copied), dialog])
}
