//! The small views and reactive helpers that every page is made of.
//!
//! Each boxes its closure before Leptos sees it, or Leptos' own code would be compiled again for every caller.

use super::browser::{Handler, value_of};
pub use super::element::text;
use super::element::{render_effect, tag};
use leptos::ev::{self, EventDescriptor};
use leptos::prelude::*;
use send_wrapper::SendWrapper;
use std::any::Any;
use std::cell::Cell;
use wasm_bindgen::JsCast;

/// A value whose changes a [`Memo`] can tell.
pub trait Key: Clone + PartialEq + Send + Sync + 'static {}

impl<T: Clone + PartialEq + Send + Sync + 'static> Key for T {}

/// Content that follows the signals that `view` reads. Its nodes are updated in place, so they keep the focus.
pub fn live(view: impl Fn() -> AnyView + 'static) -> AnyView {
    fn boxed(view: SendWrapper<Box<dyn Fn() -> AnyView>>) -> AnyView {
        (move || view()).into_any()
    }
    boxed(SendWrapper::new(Box::new(view)))
}

/// Within [`live`], replaces its nodes on every update instead of reusing them.
pub fn fresh(view: AnyView) -> AnyView {
    let view = Cell::new(Some(view));
    live(move || view.take().unwrap_or_else(nothing))
}

/// Content that is built whenever `key` changes, and at no other time.
pub fn keyed<K: Key>(key: impl Fn() -> K + 'static, view: impl Fn(K) -> AnyView + 'static) -> AnyView {
    let key = memo(key);
    live(move || {
        let key = key.get();
        fresh(untrack(|| view(key)))
    })
}

pub fn memo<K: Key>(compute: impl Fn() -> K + 'static) -> Memo<K> {
    fn boxed<K: Key>(compute: SendWrapper<Box<dyn Fn() -> K>>) -> Memo<K> {
        Memo::new(move |_| compute())
    }
    boxed(SendWrapper::new(Box::new(compute)))
}

/// Runs now, and again when a signal that it reads changes, for as long as the current view lives.
pub fn effect(effect: impl FnMut() + 'static) {
    keep(render_effect(Box::new(effect)));
}

/// Keeps a value for as long as the current view lives.
pub fn keep(value: impl Any) {
    StoredValue::new_local(Box::new(value) as Box<dyn Any>);
}

pub fn on_window<E: EventDescriptor<EventType: JsCast>>(event: E, handler: impl Fn(E::EventType) + 'static) {
    keep(Handler::new(event, handler).listen(&window()));
}

pub fn nothing() -> AnyView {
    text("")
}

pub fn paragraph(class: &str, text: &str) -> AnyView {
    tag("p").class(class).text(text)
}

pub fn group(class: &str, children: Vec<AnyView>) -> AnyView {
    tag("div").class(class).with(children)
}

/// A region whose changes a screen reader speaks.
pub fn announced(content: AnyView) -> AnyView {
    tag("div").attr("role", "status").with(vec![content])
}

pub fn button(class: &str, label: &str, action: impl Fn() + 'static) -> AnyView {
    tag("button").attr("type", "button").class(class).on(ev::click, move |_| action()).text(label)
}

/// A button that shows and hides something.
pub fn toggle(class: &'static str, label: &'static str, is_open: RwSignal<bool>) -> AnyView {
    live(move || {
        let button =
            tag("button").attr("type", "button").class(class).attr("aria-expanded", &is_open.get().to_string());
        button.on(ev::click, move |_| is_open.set(!is_open.get())).text(label)
    })
}

pub fn anchor(class: &str, label: &str, href: &str) -> AnyView {
    tag("a").class(class).attr("href", href).text(label)
}

pub fn heading(text: &str) -> AnyView {
    tag("h2").text(text)
}

pub fn disclosure(summary: &str, open: bool, mut children: Vec<AnyView>) -> AnyView {
    children.insert(0, tag("summary").text(summary));
    tag("details").attr_if(open, "open", "").with(children)
}

pub fn fieldset(legend: &str, mut children: Vec<AnyView>) -> AnyView {
    children.insert(0, tag("legend").text(legend));
    tag("fieldset").with(children)
}

/// Options are a value and a label.
pub fn select(
    label: &str,
    name: &str,
    options: &[(&str, &str)],
    chosen: &str,
    choose: impl Fn(&str) + 'static,
) -> AnyView {
    let option = |&(value, label): &(&str, &str)| {
        tag("option").attr("value", value).property("selected", (value == chosen).into()).text(label)
    };
    let menu = tag("select").label(label).attr_if(!name.is_empty(), "name", name);
    menu.on(ev::change, move |event| choose(&value_of(&event))).with(options.iter().map(option).collect())
}

/// Why an entry or a request was refused.
pub fn refusal(reason: &str) -> AnyView {
    tag("p").class("problem").attr("role", "alert").text(reason)
}

/// Messages that stay until they are dismissed.
pub fn alerts(messages: RwSignal<Vec<String>>) -> AnyView {
    live(move || {
        let lines: Vec<_> = messages.get().iter().map(|message| paragraph("", message)).collect();
        if lines.is_empty() {
            return nothing();
        }
        let dismiss = button("quiet", "Dismiss", move || messages.set(Vec::new()));
        group("notice", vec![tag("div").attr("role", "alert").with(lines), dismiss])
    })
}
