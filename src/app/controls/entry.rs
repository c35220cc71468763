//! A box for a number, a list or a date; a number also gets a slider, and a menu if it has aliases.

use super::{caption, problem_view, select, submit};
use crate::app::state::Desk;
use crate::app::{live, nothing};
use cds_lab::parameter::Number;
use cds_lab::scenario::{Alias, Control, Field, Scenario, Value, exact_text};
use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::HtmlInputElement;

/// Twelve digits: enough for any step, and free of the noise that arithmetic leaves in the last few.
fn tidy(value: f64) -> String {
    exact_text(format!("{value:.11e}").parse().unwrap_or(value))
}

fn box_text(scenario: &Scenario, field: Field) -> String {
    match (scenario.value(field.key()), field) {
        (Value::Word(_), _) => scenario.resolved(field.key()).map(tidy).unwrap_or_default(),
        (value, Field::List(_)) => field.format(value).replace(',', ", "),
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
    problem: RwSignal<String>,
) -> AnyView {
    let element = NodeRef::<html::Input>::new();
    Effect::new(move |last_end: Option<f64>| {
        let scenario = desk.scenario.read();
        let (value, end) =
            (scenario.number(number), control.slider_end.map_or(number.slider.1, |end| scenario.number(end)));
        // While the thumb is what moves, its track must stay as it is.
        let Some(slider) = element.get() else { return f64::NAN };
        if last_end != Some(end) || slider.value_as_number() != value {
            place_thumb(&slider, number, end, value);
        }
        end
    });
    let slide = move |event| submit(desk, number.about.key, &event_target_value(&event), problem);
    let (low, high) = (tidy(number.slider.0), tidy(number.slider.1));
    view! { <input type="range" node_ref=element min=low max=high step=tidy(number.step) aria-label=format!("{spoken}, slider") on:input=slide /> }
        .into_any()
}

fn alias_menu(desk: Desk, number: &'static Number, aliases: &'static [Alias]) -> AnyView {
    const OWN: &str = "number";
    let key = number.about.key;
    live(Box::new(move || {
        let options: Vec<_> =
            aliases.iter().map(|alias| (alias.word, alias.label)).chain([(OWN, "The number above")]).collect();
        let chosen = if let Value::Word(word) = desk.scenario.read().value(key) { word } else { OWN };
        let choose = move |word: String| {
            let text = if word == OWN { tidy(desk.scenario.read_untracked().number(number)) } else { word };
            drop(desk.set(key, &text));
        };
        select(&format!("{}: how it is set", number.about.label), "", &options, chosen, Box::new(choose))
    }))
}

pub fn entry(desk: Desk, control: &'static Control) -> Vec<AnyView> {
    let (field, about) = (control.field, control.field.about());
    let ((name, spoken), problem) = (caption(about), RwSignal::new(String::new()));
    let (kind, number, aliases) = match field {
        Field::Number(number) => ("number", Some(number), None),
        Field::NumberOr(number, aliases) => ("number", Some(number), Some(alias_menu(desk, number, aliases))),
        Field::Date(_) => ("date", None, None),
        _ => ("text", None, None),
    };

    let element = NodeRef::<html::Input>::new();
    let text = Memo::new(move |_| box_text(&desk.scenario.read(), field));
    Effect::new(move || {
        desk.lab.replaced.track();
        let (Some(input), text) = (element.get(), text.get()) else { return };
        // Text that already means the value stays as it is, or "0.10" could never be typed.
        if field.parse(&input.value()).is_none_or(|typed| Some(typed) != field.parse(&text)) {
            input.set_value(&text);
        }
        problem.set(String::new());
    });
    let edit = move |event| submit(desk, about.key, &event_target_value(&event), problem);
    let nudge = move |event: ev::KeyboardEvent| {
        let direction = ["ArrowDown", "", "ArrowUp"].iter().position(|key| *key == event.key());
        if let (Some(number), Some(direction @ (0 | 2))) = (number, direction) {
            event.prevent_default();
            let value = desk.scenario.read_untracked().number(number) + (direction as f64 - 1.0) * number.step;
            submit(desk, about.key, &tidy(value.clamp(number.valid.0, number.valid.1)), problem);
        }
    };
    let track = number.map_or_else(nothing, |number| slider(desk, control, number, &spoken, problem));
    let input = view! {
        <input
            type=kind
            node_ref=element
            name=about.key
            step=number.map(|_| "any")
            autocomplete="off"
            aria-label=spoken
            aria-describedby=format!("about-{}", about.key)
            aria-invalid=move || (!problem.read().is_empty()).to_string()
            on:input=edit
            on:keydown=nudge
        />
    };
    vec![name, input.into_any(), track, aliases.unwrap_or_else(nothing), problem_view(about, problem)]
}
