//! A box for a number, a list or a date. A number also gets a slider, and a menu if it has aliases.
//!
//! All are text boxes, because a browser's own number and date boxes drop the keys that they do not expect.

use super::edit::{Edit, box_of};
use super::slider::slider;
use crate::app::browser::value_of;
use crate::app::element::{Tag, tag};
use crate::app::state::Desk;
use crate::app::widgets::{button, group, live, memo, nothing, select};
use cds_lab::numerics::parameter::Number;
use cds_lab::numerics::series::Day;
use cds_lab::scenario::{Alias, Field, Value, exact_text, tidy};
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, Event, HtmlInputElement, KeyboardEvent};

fn alias_menu(desk: Desk, number: &'static Number, aliases: &'static [Alias]) -> AnyView {
    const OWN: &str = "number";
    let key = number.about.key;
    let chosen =
        memo(move || if let Value::Word(word) = desk.link.read().scenario.value(key) { word } else { OWN }.to_owned());
    live(move || {
        let mut options: Vec<_> = aliases.iter().map(|alias| (alias.word, alias.label)).collect();
        options.push((OWN, "The number above"));
        let choose = move |word: &str| {
            drop(desk.set(key, &if word == OWN { tidy(desk.scenario().number(number)) } else { word.into() }))
        };
        select(&format!("{}: how it is set", number.about.label), "", &options, &chosen.get(), choose)
    })
}

/// The arrow keys move a number by its slider's step.
fn nudge(edit: Edit, number: &'static Number, event: &KeyboardEvent) {
    let step = match event.key().as_str() {
        "ArrowUp" => number.step,
        "ArrowDown" => -number.step,
        _ => return,
    };
    event.prevent_default();
    edit.choose(&tidy((edit.desk.scenario().number(number) + step).max(number.valid.0).min(number.valid.1)));
}

fn today_button(edit: Edit) -> AnyView {
    let choose = move || {
        let now = js_sys::Date::new_0();
        let local_minutes = now.get_time() / 60_000.0 - now.get_timezone_offset();
        edit.choose(&Day((local_minutes / 1440.0) as i32).to_string());
    };
    button("today", "Today", choose)
}

/// The browser's own calendar, behind an icon. It is for pointers: a keyboard or a screen reader has the text box.
fn calendar(edit: Edit) -> AnyView {
    let follow = move |input: &Element| {
        input.unchecked_ref::<HtmlInputElement>().set_value(&edit.control.field.format(&edit.value.get()));
    };
    let input = tag("input").attr("type", "date").attr("tabindex", "-1").attr("aria-hidden", "true");
    let input = input.attr("title", "Choose from a calendar").on(ev::click, |event| drop(box_of(&event).show_picker()));
    group("calendar", vec![input.on(ev::change, move |event| edit.choose(&value_of(&event))).effect(follow).empty()])
}

/// Lets `take` see a text before it enters a box. A phone's keyboard pastes with no paste event.
pub fn on_paste(input: Tag, take: impl Fn(&str, &Event) + Copy + 'static) -> Tag {
    let pasted = move |event: ClipboardEvent| {
        take(&event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default(), &event);
    };
    input.on(ev::paste, pasted).on(ev::beforeinput, move |event| take(&event.data().unwrap_or_default(), &event))
}

/// A browser joins pasted lines with spaces, which would make one number of 100 above 200.
fn keep_lines_apart(edit: Edit, text: &str, event: &Event) {
    let lines: Vec<_> = text.trim().lines().collect();
    if lines.len() > 1 {
        event.prevent_default();
        let input = box_of(event);
        let _ = input.set_range_text(&lines.join("; "));
        edit.enter(&input.value());
    }
}

/// The box that has the field's key for its name. It holds what was typed, and otherwise the `resting` text.
pub fn named_box(edit: Edit, input: Tag, resting: impl Fn() -> String + 'static) -> Tag {
    let resting = memo(resting);
    let follow = move |input: &Element| {
        let (input, typed): (&HtmlInputElement, _) = (input.unchecked_ref(), edit.text());
        let _ = input.set_attribute("aria-invalid", &(typed.is_some() && edit.shows_refusal()).to_string());
        let text = typed.unwrap_or_else(|| resting.get());
        // Setting a box to the text that it has would still move its caret.
        if input.value() != text {
            input.set_value(&text);
        }
        if let Field::Number(number) | Field::NumberOr(number, _) = edit.control.field {
            let word = if let Value::Word(word) = edit.value.get() { word } else { "" };
            let now = exact_text(edit.desk.link.read_untracked().scenario.number(number));
            let spoken = if text.is_empty() { word } else { &text };
            for (name, value) in [("placeholder", word), ("aria-valuenow", &now), ("aria-valuetext", spoken)] {
                let _ = input.set_attribute(name, value);
            }
        }
    };
    input.attr("name", edit.control.field.key()).effect(follow)
}

pub fn entry(edit: Edit, spoken: &str) -> Vec<AnyView> {
    let Edit { desk, control, .. } = edit;
    let input = edit.attach(tag("input").attr("type", "text").label(spoken), move |text| edit.read(&text));
    // A word such as "auto" is only a placeholder, so that a number can be typed straight in.
    let is_not_a_word = |text: &String| !text.starts_with(char::is_alphabetic);
    let resting = move || Some(control.box_text(&desk.link.read().scenario)).filter(is_not_a_word).unwrap_or_default();
    let input = named_box(edit, input, resting);
    let input = on_paste(input, move |text, event| keep_lines_apart(edit, text, event));
    let numeric = |input: Tag, number: &'static Number, short_cut| {
        let input = input
            .attr("role", "spinbutton")
            .attr("aria-valuemin", &exact_text(number.valid.0))
            .attr("aria-valuemax", &exact_text(number.valid.1))
            // An iPhone's keypad for decimals has no minus sign.
            .attr("inputmode", if number.valid.0 < 0.0 { "text" } else { "decimal" })
            .on(ev::keydown, move |event| nudge(edit, number, &event));
        vec![input.empty(), slider(edit, number, spoken), short_cut]
    };
    let dated = |input: Tag, short_cut| vec![group("date", vec![input.empty(), calendar(edit), short_cut])];
    let mut parts = match control.field {
        Field::Number(number) => numeric(input, number, nothing()),
        Field::NumberOr(number, aliases) => numeric(input, number, alias_menu(desk, number, aliases)),
        Field::Date(_) => dated(input.attr("placeholder", "not set"), nothing()),
        Field::Calendar(_) => dated(input, today_button(edit)),
        _ => vec![input.empty()],
    };
    parts.extend([edit.remarks(), edit.help()]);
    parts
}
