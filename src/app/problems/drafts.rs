//! What has been typed into the page's boxes. It is in no link, and is kept while other pages are shown.

use crate::app::browser::value_of;
use crate::app::element::{Tag, tag};
use leptos::ev;
use std::cell::RefCell;

/// A box's name, and what it starts with.
pub type Draft = (&'static str, &'static str);

thread_local! {
    static DRAFTS: RefCell<Vec<(String, String)>> = const { RefCell::new(Vec::new()) };
}

pub fn recall(key: &str, default: &str) -> String {
    DRAFTS.with_borrow(|drafts| drafts.iter().find(|draft| draft.0 == key).map_or(default, |draft| &draft.1).into())
}

fn store(key: &str, text: String) {
    DRAFTS.with_borrow_mut(|drafts| match drafts.iter_mut().find(|draft| draft.0 == key) {
        Some(draft) => draft.1 = text,
        None => drafts.push((key.into(), text)),
    });
}

/// An `input` or a `textarea` whose text the browser does not try to improve.
pub fn text_box(element: &str, name: &str) -> Tag {
    let plain = tag(element).attr_if(element == "input", "type", "text").attr("name", name);
    plain.attr("autocomplete", "off").attr("autocapitalize", "off").attr("spellcheck", "false")
}

/// Makes a box keep its text under `key`.
pub fn kept(text_box: Tag, key: &str, default: &str) -> Tag {
    let (text, key) = (recall(key, default), key.to_owned());
    text_box.property("value", text.into()).on(ev::input, move |event| store(&key, value_of(&event)))
}
