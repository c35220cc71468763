//! Keeps the address bar and the history in step with the scenario.

use super::browser;
use cds_lab::scenario::Link;
use leptos::prelude::*;
use std::cell::RefCell;
use wasm_bindgen::JsValue;

/// Safari throws if the history is written much more often than this.
const WRITE_EVERY_MS: f64 = 350.0;
/// Changes to one control that follow each other within this time are one step for Back.
const GESTURE_MS: f64 = 1000.0;

#[derive(Default)]
struct Writer {
    /// The fragment, and whether it starts a new entry.
    pending: Option<(String, bool)>,
    timer: Option<TimeoutHandle>,
    written_at: f64,
    gesture: Option<(&'static str, f64)>,
}

thread_local! {
    static WRITER: RefCell<Writer> = RefCell::default();
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Records a change made with the control `key`, or a step of its own if there is none.
pub fn record(link: &Link, key: Option<&'static str>) {
    let (fragment, now) = (link.encode(), js_sys::Date::now());
    browser::remember(&fragment);
    let last = WRITER.with_borrow_mut(|writer| std::mem::replace(&mut writer.gesture, key.map(|key| (key, now))));
    let continues = last.is_some_and(|(last_key, at)| Some(last_key) == key && now - at < GESTURE_MS);
    if key.is_none() {
        flush();
    }
    let wait = WRITER.with_borrow_mut(|writer| {
        let was_new = writer.pending.take().is_some_and(|pending| pending.1);
        // An embed must not fill its host's history.
        writer.pending = Some((fragment, (was_new || !continues) && !link.frame.embed));
        (writer.written_at + WRITE_EVERY_MS - now).min(WRITE_EVERY_MS)
    });
    if wait <= 0.0 || key.is_none() {
        flush();
    } else {
        WRITER.with_borrow_mut(|writer| writer.timer = writer.timer.or_else(|| browser::later(wait as u64 + 1, flush)));
    }
}

/// The browser has moved to another address, so a write that is still waiting is out of date.
pub fn moved() {
    take_pending();
    WRITER.with_borrow_mut(|writer| writer.gesture = None);
}

fn take_pending() -> Option<(String, bool)> {
    WRITER.with_borrow_mut(|writer| {
        if let Some(timer) = writer.timer.take() {
            timer.clear();
        }
        writer.pending.take()
    })
}

fn flush() {
    let Some((new, is_new_entry)) = take_pending().filter(|pending| pending.0 != fragment()) else { return };
    WRITER.with_borrow_mut(|writer| writer.written_at = js_sys::Date::now());
    // Sandboxes refuse. The page works on without the address bar, and Copy link does not read it.
    let _ = window().history().and_then(|history| match is_new_entry {
        true => history.push_state_with_url(&JsValue::NULL, "", Some(&new)),
        false => history.replace_state_with_url(&JsValue::NULL, "", Some(&new)),
    });
}
