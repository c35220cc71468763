//! One figure and its controls on the whole screen, in type that reads from the back of a hall.

use super::browser;
use super::controls;
use super::element::tag;
use super::state::Desk;
use super::widgets::{button, group, keep, nothing, on_window};
use cds_lab::content::Kind;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

// Defined in boot.js, which must hold a frame's height still meanwhile.
#[wasm_bindgen(js_namespace = cdsLab)]
extern "C" {
    /// Calls `then` once the browser has given the screen or refused it.
    #[wasm_bindgen(js_name = requestScreen)]
    fn request_screen(then: JsValue);
    #[wasm_bindgen(js_name = returnScreen)]
    fn return_screen();
}

/// Gives the screen back however the view is left, Back included.
struct Screen;

impl Drop for Screen {
    fn drop(&mut self) {
        return_screen();
    }
}

pub fn way_in(desk: Desk, kind: &'static Kind) -> AnyView {
    if desk.frame().full.is_some() {
        return nothing();
    }
    let enter = move || {
        // Any sooner, the focus would scroll a host's page to the top of the frame.
        request_screen(Closure::once_into_js(|| browser::focus_soon(".full .exit")));
        desk.change(|link| link.frame.full = Some(kind.id.into()));
    };
    button("quiet enlarge", "Full screen", enter)
}

/// `card` is the figure's, and `keys` those of the controls that go with it.
pub fn view(desk: Desk, kind: &'static Kind, card: AnyView, keys: &[&str]) -> AnyView {
    let exit = move || {
        if document().fullscreen_element().is_some() {
            // This runs again once the screen is back. A page laid out any sooner would lose the reader's place.
            return_screen();
        } else if desk.link.read().frame.full.is_some() {
            desk.change(|link| link.frame.full = None);
            browser::focus_soon(&format!("[data-figure={}] .enlarge", kind.id));
        }
    };
    let escape = move |event: web_sys::KeyboardEvent| {
        if event.key() == "Escape" && !event.default_prevented() {
            exit();
        }
    };
    on_window(ev::keydown, escape);
    // The browser keeps Escape to itself while it has given the screen.
    on_window(ev::fullscreenchange, move |_| {
        if document().fullscreen_element().is_none() {
            exit()
        }
    });
    keep(Screen);
    let side = vec![button("exit", "Exit full screen", exit), controls::only(desk, kind, keys)];
    group("full", vec![tag("h1").class("unseen").text(desk.page.title), card, group("side", side)])
}
