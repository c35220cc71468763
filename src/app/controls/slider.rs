//! A number's slider.

use super::edit::Edit;
use crate::app::browser::value_of;
use crate::app::element::tag;
use crate::app::widgets::memo;
use cds_lab::numerics::parameter::Number;
use cds_lab::scenario::{Scenario, tidy};
use leptos::ev;
use leptos::prelude::*;
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};

/// Puts the thumb at `value`, lengthening the track if the value is beyond it.
fn place_thumb(slider: &HtmlInputElement, number: &Number, end: f64, value: f64) {
    let low = if value < number.slider.0 { (value / number.step).floor() * number.step } else { number.slider.0 };
    let high = if value > end { (2.0 * value).min(number.valid.1) } else { end };
    slider.set_min(&tidy(low.max(number.valid.0)));
    slider.set_max(&tidy(high));
    slider.set_value(&tidy(value));
}

pub fn slider(edit: Edit, number: &'static Number, spoken: &str) -> AnyView {
    let Edit { desk, control, .. } = edit;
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
    slider.on(ev::input, move |event| edit.choose(&value_of(&event))).effect(follow).empty()
}
