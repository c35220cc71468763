//! One Leptos element type for the whole app.
//!
//! Each `view!` is a type of its own, with its own code to build, update and drop it. Describing every element with
//! the same type keeps that code out of the download. Leptos still builds, diffs and mounts the tree.

use super::browser::{Handler, Listener};
use leptos::attr::{Attribute, NextAttribute};
use leptos::ev::EventDescriptor;
use leptos::prelude::*;
use send_wrapper::SendWrapper;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Element;

const INNER_HTML: &str = "innerHTML";

type ElementEffect = Rc<dyn Fn(&Element)>;

pub struct Tag {
    name: String,
    settings: Settings,
}

#[derive(Clone, Default)]
struct Settings {
    attributes: Vec<(&'static str, String)>,
    properties: Vec<(&'static str, JsValue)>,
    handlers: Vec<Handler>,
    effect: Option<ElementEffect>,
}

pub fn text(text: &str) -> AnyView {
    text.to_owned().into_any()
}

pub fn render_effect(mut effect: Box<dyn FnMut()>) -> RenderEffect<()> {
    RenderEffect::new(move |_| effect())
}

pub fn tag(name: &str) -> Tag {
    // Leptos keeps an element through an update only if its name is spelt as the DOM spells it.
    Tag { name: name.to_ascii_uppercase(), settings: Settings::default() }
}

impl Tag {
    pub fn attr(mut self, name: &'static str, value: &str) -> Self {
        self.settings.attributes.push((name, value.into()));
        self
    }

    pub fn attr_if(self, wanted: bool, name: &'static str, value: &str) -> Self {
        if wanted { self.attr(name, value) } else { self }
    }

    pub fn class(self, class: &str) -> Self {
        self.attr_if(!class.is_empty(), "class", class)
    }

    /// The accessible name.
    pub fn label(self, label: &str) -> Self {
        self.attr("aria-label", label)
    }

    /// For the program's own markup only, never a user's text.
    pub fn markup(self, markup: &str) -> Self {
        self.attr(INNER_HTML, markup)
    }

    pub fn property(mut self, name: &'static str, value: JsValue) -> Self {
        self.settings.properties.push((name, value));
        self
    }

    pub fn on<E: EventDescriptor<EventType: JsCast>>(
        mut self,
        event: E,
        handler: impl Fn(E::EventType) + 'static,
    ) -> Self {
        self.settings.handlers.push(Handler::new(event, handler));
        self
    }

    /// Runs with the element once it is made, and again when a signal that it reads changes.
    pub fn effect(mut self, effect: impl Fn(&Element) + 'static) -> Self {
        self.settings.effect = Some(Rc::new(effect));
        self
    }

    pub fn with(self, children: Vec<AnyView>) -> AnyView {
        leptos::html::custom(self.name)
            .add_any_attr(Applied(SendWrapper::new(self.settings)))
            .child(children)
            .into_any()
    }

    pub fn text(self, text: &str) -> AnyView {
        self.with(vec![self::text(text)])
    }

    pub fn empty(self) -> AnyView {
        self.with(Vec::new())
    }
}

/// [`Settings`] as a Leptos attribute.
#[derive(Clone)]
struct Applied(SendWrapper<Settings>);

struct State {
    element: Element,
    attributes: Vec<(&'static str, String)>,
    listeners: Vec<Listener>,
    effect: Option<RenderEffect<()>>,
}

impl Attribute for Applied {
    const MIN_LENGTH: usize = 0;
    type State = State;
    type AsyncOutput = Self;
    type Cloneable = Self;
    type CloneableOwned = Self;

    fn build(self, element: &Element) -> State {
        let mut state = State { element: element.clone(), attributes: Vec::new(), listeners: Vec::new(), effect: None };
        self.rebuild(&mut state);
        state
    }

    fn rebuild(self, state: &mut State) {
        let (Settings { attributes, properties, handlers, effect }, element) = (self.0.take(), state.element.clone());
        for (name, _) in state.attributes.iter().filter(|old| attributes.iter().all(|new| new.0 != old.0)) {
            let _ = element.remove_attribute(name);
        }
        for (name, value) in attributes.iter().filter(|new| !state.attributes.contains(new)) {
            match *name {
                INNER_HTML => element.set_inner_html(value),
                _ => drop(element.set_attribute(name, value)),
            }
        }
        state.attributes = attributes;
        for (name, value) in properties {
            // Setting a box to the text that it has would still move its caret.
            if js_sys::Reflect::get(&element, &name.into()).ok().as_ref() != Some(&value) {
                let _ = js_sys::Reflect::set(&element, &name.into(), &value);
            }
        }
        state.listeners = handlers.into_iter().map(|handler| handler.listen(&element)).collect();
        state.effect = effect.map(|effect| render_effect(Box::new(move || effect(&element))));
    }

    // The rest is for rendering on a server, which this app never does.
    fn html_len(&self) -> usize {
        0
    }
    fn to_html(self, _: &mut String, _: &mut String, _: &mut String, _: &mut String) {}
    fn hydrate<const FROM_SERVER: bool>(self, element: &Element) -> State {
        self.build(element)
    }
    fn into_cloneable(self) -> Self {
        self
    }
    fn into_cloneable_owned(self) -> Self {
        self
    }
    fn dry_resolve(&mut self) {}
    async fn resolve(self) -> Self {
        self
    }
}

impl NextAttribute for Applied {
    type Output<Next: Attribute> = (Self, Next);

    fn add_any_attr<Next: Attribute>(self, next: Next) -> (Self, Next) {
        (self, next)
    }
}
