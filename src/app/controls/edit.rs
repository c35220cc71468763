//! An edit in progress: text applies as it is typed, and text that is refused brings back the value from before.

use crate::app::browser::{focus_soon, later};
use crate::app::element::{Tag, tag};
use crate::app::state::Desk;
use crate::app::widgets::{button, effect, group, live, memo, nothing, paragraph, refusal};
use cds_lab::notation::remark::{Offer, Reading, Remark};
use cds_lab::scenario::{Control, Value};
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{
    Element, Event, HtmlInputElement, InputEvent, KeyboardEvent, ScrollIntoViewOptions, ScrollLogicalPosition,
};

/// Most text is unreadable on its way to being whole, so a refusal waits for a pause of this length.
const PAUSE_MS: u64 = 500;

#[derive(Clone)]
pub enum Typed {
    Text(String),
    /// A curve's boxes, and which of them was typed in.
    Cells(Vec<String>, Option<usize>),
}

/// What the user typed. It is shown in place of the value until something else changes that.
#[derive(Clone)]
struct Draft {
    typed: Typed,
    /// The value that it left in the scenario.
    value: Value,
    remark: Remark,
    is_refused: bool,
}

#[derive(Clone, Copy)]
pub struct Edit {
    pub desk: Desk,
    pub control: &'static Control,
    pub value: Memo<Value>,
    draft: RwSignal<Option<Draft>>,
    /// The value when this edit began.
    before: StoredValue<Option<Value>>,
    /// The timer for which a refusal waits.
    pause: RwSignal<Option<TimeoutHandle>>,
}

impl Edit {
    pub fn new(desk: Desk, control: &'static Control) -> Self {
        let value = memo(move || desk.link.read().scenario.value(control.field.key()).clone());
        let (draft, before, pause) = (RwSignal::new(None), StoredValue::new(None), RwSignal::new(None));
        let edit = Self { desk, control, value, draft, before, pause };
        effect(move || {
            desk.lab.replacements.track();
            edit.forget();
        });
        effect(move || {
            let value = value.get();
            if draft.with_untracked(|draft| draft.as_ref().is_some_and(|draft| draft.value != value)) {
                edit.forget();
            }
        });
        edit
    }

    pub fn typed(self) -> Option<Typed> {
        Some(self.draft.read().as_ref()?.typed.clone())
    }

    pub fn text(self) -> Option<String> {
        if let Typed::Text(text) = self.typed()? { Some(text) } else { None }
    }

    pub fn is_refused(self) -> bool {
        self.draft.read().as_ref().is_some_and(|draft| draft.is_refused)
    }

    pub fn shows_refusal(self) -> bool {
        self.is_refused() && self.pause.read().is_none()
    }

    /// Puts the value back in the box.
    pub fn forget(self) {
        self.draft.set(None);
        self.finish();
    }

    /// Ends the edit, so that the next one starts from the value as it is now.
    pub fn finish(self) {
        self.before.set_value(None);
        self.end_pause();
    }

    fn end_pause(self) {
        if let Some(timer) = self.pause.try_update(Option::take).flatten() {
            timer.clear();
        }
    }

    fn set(self, value: &Value) -> Result<(), Remark> {
        let field = self.control.field;
        if *value == self.value.get() {
            return Ok(());
        }
        self.desk.set(field.key(), &field.format(value)).map_err(|reason| Remark::new(reason + "."))
    }

    /// Applies what was typed if it was understood, and otherwise the value from before the edit.
    pub fn apply(self, typed: Typed, reading: Reading<Value>) {
        let before = self.before.get_value().unwrap_or_else(|| self.value.get());
        self.before.set_value(Some(before.clone()));
        let outcome = reading.and_then(|(value, remark)| self.set(&value).map(|()| remark));
        let is_refused = outcome.is_err();
        let remark = outcome.unwrap_or_else(|cause| {
            let _ = self.set(&before);
            cause.and(self.control.field.kept(&self.value.get()))
        });
        self.draft.set(Some(Draft { typed, value: self.value.get(), remark, is_refused }));
    }

    pub fn read(self, text: &str) {
        self.apply(Typed::Text(text.into()), self.control.read(&self.desk.scenario(), text));
    }

    /// Takes a whole text as an edit of its own.
    pub fn enter(self, text: &str) {
        self.finish();
        self.read(text);
        self.finish();
    }

    /// Takes a value, as a link writes it, from a slider, an arrow key or a calendar.
    pub fn choose(self, text: &str) {
        self.forget();
        if let Err(reason) = self.desk.set(self.control.field.key(), text) {
            self.apply(Typed::Text(self.control.box_text(&self.desk.scenario())), Err(Remark::new(reason + ".")));
            self.finish();
        }
    }

    fn accept(self, offer: &Offer) {
        self.enter(&offer.text);
        let is_said = self.draft.read().as_ref().is_some_and(|draft| !draft.remark.text.is_empty());
        let is_settled = !(self.is_refused() || (self.control.field.is_curve() && is_said));
        if is_settled {
            self.forget();
        }
        focus_soon(&format!("[name][aria-describedby~={}]", self.id("remarks")));
    }

    fn id(self, part: &str) -> String {
        format!("{part}-{}", self.control.field.key())
    }

    /// Makes an element one of this edit's boxes, whose text goes to `read`.
    pub fn attach(self, input: Tag, read: impl Fn(String) + 'static) -> Tag {
        let on_input = move |event: Event| {
            let is_key = event.unchecked_ref::<InputEvent>().data().is_none_or(|data| data.chars().count() <= 1);
            let waits = is_key && !self.shows_refusal();
            self.end_pause();
            read(box_of(&event).value());
            if waits && self.is_refused() {
                self.pause.set(later(PAUSE_MS, move || self.end_pause()));
            }
        };
        // Typing over all the text starts again.
        let before_input = move |event: InputEvent| {
            if is_all_selected(&box_of(&event)) {
                self.before.set_value(None);
            }
        };
        let on_key = move |event: KeyboardEvent| match event.key().as_str() {
            "Enter" | "Tab" => self.finish(),
            "Escape" if self.is_refused() => {
                event.prevent_default();
                event.stop_propagation();
                self.forget();
            }
            _ => {}
        };
        let plain =
            [("autocomplete", "off"), ("autocapitalize", "off"), ("autocorrect", "off"), ("spellcheck", "false")];
        plain
            .into_iter()
            .fold(input, |input, (name, value)| input.attr(name, value))
            .attr("aria-describedby", &format!("{} {}", self.id("remarks"), self.id("about")))
            .on(ev::beforeinput, before_input)
            .on(ev::input, on_input)
            .on(ev::keydown, on_key)
            // The pause runs on, or the message would move whatever is being clicked. The box may be on its way out.
            .on(ev::blur, move |_| drop(self.before.try_set_value(None)))
    }

    /// What was understood or why it was refused, and other readings.
    pub fn remarks(self) -> AnyView {
        let remark = move |is_wanted: bool| Some(self.draft.read().as_ref().filter(|_| is_wanted)?.remark.clone());
        let refused = live(move || remark(self.shows_refusal()).map_or_else(nothing, |remark| refusal(&remark.text)));
        let understood = live(move || paragraph("understood", &remark(!self.is_refused()).unwrap_or_default().text));
        let offers = live(move || {
            let offers = remark(self.shows_refusal() || !self.is_refused()).unwrap_or_default().offers;
            let view = |offer: Offer| button("", &offer.label.clone(), move || self.accept(&offer));
            if offers.is_empty() { nothing() } else { group("readings", offers.into_iter().map(view).collect()) }
        });
        let spoken = tag("div").attr("aria-live", "polite").with(vec![understood]);
        let reveal = move |remarks: &Element| {
            if remark(self.shows_refusal() || !self.is_refused()).is_some_and(|remark| !remark.text.is_empty()) {
                reveal_soon(remarks.clone());
            }
        };
        tag("div").attr("id", &self.id("remarks")).effect(reveal).with(vec![refused, spoken, offers])
    }

    pub fn help(self) -> AnyView {
        tag("p").class("help").attr("id", &self.id("about")).text(self.control.field.about().help)
    }
}

/// A box at the foot of the screen would have its remarks below it. They stay there if the user has moved on.
fn reveal_soon(remarks: Element) {
    later(0, move || {
        if remarks.parent_element().is_some_and(|control| control.matches(":focus-within") == Ok(true)) {
            let options = ScrollIntoViewOptions::new();
            options.set_block(ScrollLogicalPosition::Nearest);
            remarks.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
}

/// The box that an event came from. A text area has the same properties.
pub fn box_of(event: &Event) -> HtmlInputElement {
    event.target().expect("an event that is being handled has a target").unchecked_into()
}

fn is_all_selected(input: &HtmlInputElement) -> bool {
    let length = input.value().encode_utf16().count() as u32;
    length > 0 && (input.selection_start(), input.selection_end()) == (Ok(Some(0)), Ok(Some(length)))
}
