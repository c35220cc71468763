//! One figure and its controls on the whole screen, in type that reads from the back of a hall.

use super::browser;
use super::controls;
use super::element::tag;
use super::state::Desk;
use super::widgets::{button, group, keep, nothing, on_window};
use cds_lab::content::Kind;
use js_sys::Promise;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

// The forms in web-sys drop the promise, and a refusal that nobody handles would stop the app.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["document", "documentElement"], js_name = requestFullscreen)]
    fn request_screen() -> Result<Promise, JsValue>;
    #[wasm_bindgen(catch, js_namespace = document, js_name = exitFullscreen)]
    fn return_screen() -> Result<Promise, JsValue>;
}

/// An iPhone or a frame may refuse, and the figure then fills the window instead.
fn ignore_refusal(asked: Result<Promise, JsValue>) {
    let ignore = Closure::<dyn FnMut(JsValue)>::new(drop);
    let _ = asked.map(|promise| promise.catch(&ignore));
    ignore.forget();
}

/// Gives the screen back however the view is left, Back included.
struct Screen;

impl Drop for Screen {
    fn drop(&mut self) {
        ignore_refusal(return_screen());
    }
}

pub fn way_in(desk: Desk, kind: &'static Kind) -> AnyView {
    if desk.frame().full.is_some() {
        return nothing();
    }
    let enter = move || {
        ignore_refusal(request_screen());
        desk.change(|link| link.frame.full = Some(kind.id.into()));
        browser::focus_soon(".full .exit");
    };
    button("quiet enlarge", "Full screen", enter)
}

/// `card` is the figure's, and `keys` those of the controls that go with it.
pub fn view(desk: Desk, kind: &'static Kind, card: AnyView, keys: &[&str]) -> AnyView {
    let exit = move || {
        if desk.link.read().frame.full.is_some() {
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
