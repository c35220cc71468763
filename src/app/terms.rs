//! Explains a term where it first appears on a page: under a pointer, at a tap, or when the keyboard reaches it.

use super::element::tag;
use super::widgets::{group, on_window, text};
use cds_lab::content::glossary::{Term, mentions};
use cds_lab::content::{Page, Terms};
use cds_lab::pages::glossary::SHARED;
use leptos::ev;
use leptos::prelude::*;
use std::cell::{Cell, RefCell};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, PointerEvent};

/// The id of the one box that shows meanings.
const BOX: &str = "meaning";
/// In pixels, from the window's edges.
const CLEARANCE: f64 = 8.0;

thread_local! {
    static OWN_TERMS: Cell<Terms> = const { Cell::new(&[]) };
    /// Each term that the page explains, with the name of the text that does.
    static EXPLAINED: RefCell<Vec<(&'static str, String)>> = RefCell::default();
}

/// Starts afresh, for a page or a view that is about to be built.
pub fn begin(page: &Page) {
    OWN_TERMS.set(page.glossary);
    EXPLAINED.take();
}

/// A text with those terms marked that no other text on the page explains. `name` stays the same when it changes.
pub fn marked(name: &str, words: &str) -> Vec<AnyView> {
    marked_from(OWN_TERMS.get(), name, words)
}

/// The same for a text about another page, whose glossary it needs.
pub fn marked_from(glossary: Terms, name: &str, words: &str) -> Vec<AnyView> {
    let mut found = mentions(words, glossary.iter().chain(SHARED));
    EXPLAINED.with_borrow_mut(|explained| {
        explained.retain(|(_, holder)| holder != name);
        found.retain(|(_, term)| explained.iter().all(|(other, _)| *other != term.0));
        explained.extend(found.iter().map(|(_, term)| (term.0, name.to_owned())));
    });
    let (mut parts, mut end) = (Vec::new(), 0);
    for (place, term) in found {
        parts.extend([text(&words[end..place.start]), mention(&words[place.clone()], term)]);
        end = place.end;
    }
    parts.push(text(&words[end..]));
    parts
}

/// A paragraph of such a text.
pub fn prose(class: &str, name: &str, words: &str) -> AnyView {
    tag("p").class(class).with(marked(name, words))
}

/// A page's title, and the lines that open it.
pub fn title(title: &str, lede: &str) -> AnyView {
    group("title", vec![tag("h1").attr("tabindex", "-1").text(title), prose("", "lede", lede)])
}

fn mention(words: &str, &(name, meaning): &Term) -> AnyView {
    let element = tag("dfn").attr("tabindex", "0").attr("aria-describedby", BOX);
    element.attr("data-term", name).attr("data-meaning", meaning).text(words)
}

/// The box, which follows whichever term has the pointer or the focus.
pub fn meaning_box() -> AnyView {
    let term = RwSignal::new_local(None::<Element>);
    let follow = move |event: &Event| {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let is_within = |selector: &str| target.as_ref().and_then(|target| target.closest(selector).ok()?);
        let found = is_within("dfn[data-term]");
        if is_within("#meaning").is_none() && found != term.get_untracked() {
            term.set(found);
        }
    };
    // A finger comes and goes with each tap, so only its tap counts.
    on_window(ev::pointerover, move |event: PointerEvent| {
        if event.pointer_type() == "mouse" {
            follow(&event);
        }
    });
    on_window(ev::click, move |event| follow(&event));
    on_window(ev::focusin, move |event| follow(&event));
    on_window(ev::hashchange, move |_| term.set(None));
    on_window(ev::keydown, move |event| {
        if event.key() == "Escape" && term.read_untracked().is_some() {
            // Or a full screen would close as well.
            event.prevent_default();
            term.set(None);
        }
    });
    let show = move |own: &Element| {
        let term = term.get().filter(|term| term.is_connected());
        own.set_text_content(term.as_ref().and_then(|term| term.get_attribute("data-meaning")).as_deref());
        term.inspect(|term| place(own.unchecked_ref(), term));
    };
    tag("div").attr("id", BOX).attr("role", "tooltip").effect(show).empty()
}

/// Under the term, or over it at the foot of the window, and never off either side.
fn place(own: &HtmlElement, term: &Element) {
    let Some(page) = document().document_element() else { return };
    let (word, origin) = (term.get_bounding_client_rect(), page.get_bounding_client_rect());
    let [width, height] = [own.offset_width(), own.offset_height()].map(f64::from);
    let left = word.left().min(f64::from(page.client_width()) - width - CLEARANCE).max(CLEARANCE);
    let fits_below = word.bottom() + height + CLEARANCE < f64::from(page.client_height()) || word.top() < height;
    let top = if fits_below { word.bottom() } else { word.top() - height };
    own.style().set_css_text(&format!("left:{}px;top:{}px", left - origin.left(), top - origin.top()));
}
