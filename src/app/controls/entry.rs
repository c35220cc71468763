//! A box for a number, a list, a date or dated numbers. A number also gets a slider, and a menu if it has aliases.

use super::{caption, problem_and_help, submit};
use crate::app::browser::value_of;
use crate::app::element::tag;
use crate::app::state::Desk;
use crate::app::widgets::{button, effect, live, memo, nothing, select};
use cds_lab::numerics::parameter::Number;
use cds_lab::numerics::series::Day;
use cds_lab::scenario::{Alias, Control, Field, Scenario, Value, tidy};
use leptos::ev;
use leptos::prelude::*;
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement, KeyboardEvent};

fn box_text(scenario: &Scenario, field: Field) -> String {
    match (scenario.value(field.key()), field) {
        (Value::Word(_), _) => scenario.resolved(field.key()).map(tidy).unwrap_or_default(),
        (value, Field::List(_)) => field.format(value).replace(',', ", "),
        (value, Field::Dated(_)) => field.format(value).replace(',', "\n").replace(':', " "),
        (value, _) => field.format(value),
    }
}

/// Puts the thumb at `value`, lengthening the track if the value is beyond it.
fn place_thumb(slider: &HtmlInputElement, number: &Number, end: f64, value: f64) {
    let low = if value < number.slider.0 { (value / number.step).floor() * number.step } else { number.slider.0 };
    let high = if value > end { (2.0 * value).min(number.valid.1) } else { end };
    slider.set_min(&tidy(low.max(number.valid.0)));
    slider.set_max(&tidy(high));
    slider.set_value(&tidy(value));
}

fn slider(
    desk: Desk,
    control: &'static Control,
    number: &'static Number,
    spoken: &str,
    edit: impl Fn(Event) + 'static,
) -> AnyView {
    let last_end = Cell::new(None);
    let place = move |scenario: &Scenario| {
        (scenario.number(number), control.slider_end.map_or(number.slider.1, |end| scenario.number(end)))
    };
    // Or every slider would be placed again whenever one moves.
    let moved = memo(move || place(&desk.link.read().scenario));
    let follow = move |slider: &Element| {
        desk.lab.replacements.track();
        let (slider, (value, end)): (&HtmlInputElement, _) = (slider.unchecked_ref(), moved.get());
        // While the thumb is what moves, its track must stay as it is.
        if last_end.replace(Some(end)) != Some(end) || slider.value_as_number() != value {
            place_thumb(slider, number, end, value);
        }
    };
    let slider =
        tag("input").attr("type", "range").attr("step", &tidy(number.step)).label(&format!("{spoken}, slider"));
    slider.on(ev::input, edit).effect(follow).empty()
}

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

/// The arrow keys move a number by its slider's step. The box's own step is "any", so that no value is marked wrong.
fn nudge(desk: Desk, number: &'static Number, event: &KeyboardEvent, problem: RwSignal<String>) {
    let step = match event.key().as_str() {
        "ArrowUp" => number.step,
        "ArrowDown" => -number.step,
        _ => return,
    };
    event.prevent_default();
    let value = (desk.scenario().number(number) + step).max(number.valid.0).min(number.valid.1);
    submit(desk, number.about.key, &tidy(value), problem);
}

fn today_button(desk: Desk, key: &'static str, problem: RwSignal<String>) -> AnyView {
    let choose = move || {
        let now = js_sys::Date::new_0();
        let local_minutes = now.get_time() / 60_000.0 - now.get_timezone_offset();
        submit(desk, key, &Day((local_minutes / 1440.0) as i32).to_string(), problem);
    };
    button("today", "Today", choose)
}

pub fn entry(desk: Desk, control: &'static Control) -> Vec<AnyView> {
    let (field, about) = (control.field, control.field.about());
    let ((name, spoken), problem) = (caption(about), RwSignal::new(String::new()));
    let (kind, number, short_cut) = match field {
        Field::Number(number) => ("number", Some(number), nothing()),
        Field::NumberOr(number, aliases) => ("number", Some(number), alias_menu(desk, number, aliases)),
        Field::Date(_) => ("date", None, nothing()),
        Field::Calendar(_) => ("date", None, today_button(desk, about.key, problem)),
        _ => ("text", None, nothing()),
    };

    let text = memo(move || box_text(&desk.link.read().scenario, field));
    effect(move || {
        text.track();
        desk.lab.replacements.track();
        problem.set(String::new());
    });
    let follow = move |input: &Element| {
        // A text area has the same `value` property.
        let (input, text): (&HtmlInputElement, _) = (input.unchecked_ref(), text.get());
        let is_refused = !problem.read().is_empty();
        let _ = input.set_attribute("aria-invalid", &is_refused.to_string());
        // Text that already means the value stays as it is, or "0.10" could never be typed.
        if !is_refused && field.parse(&input.value()).is_none_or(|typed| Some(typed) != field.parse(&text)) {
            input.set_value(&text);
        }
        let _ = input.toggle_attribute_with_force("data-empty", input.value().is_empty());
    };
    let edit = move |event: Event| submit(desk, about.key, &value_of(&event), problem);
    let mut input = if matches!(field, Field::Dated(_)) { tag("textarea") } else { tag("input").attr("type", kind) }
        .attr("name", about.key)
        .attr("autocomplete", "off")
        .attr_if(matches!(field, Field::NumberOr(..)), "placeholder", "auto")
        .label(&spoken)
        .attr("aria-describedby", &format!("about-{}", about.key))
        .on(ev::input, edit)
        .effect(follow);
    let mut track = nothing();
    if let Some(number) = number {
        input = input.attr("step", "any").on(ev::keydown, move |event| nudge(desk, number, &event, problem));
        track = slider(desk, control, number, &spoken, edit);
    }
    vec![name, input.empty(), track, short_cut, problem_and_help(about, problem)]
}
