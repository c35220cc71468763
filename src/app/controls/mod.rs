//! Controls, built from the parameters' declarations. A control writes only to the scenario.

mod entry;
mod points;

use super::state::Desk;
use super::{group, live, nothing, paragraph};
use cds_lab::parameter::{About, Choice};
use cds_lab::scenario::evidence::{SOVEREIGN, shown};
use cds_lab::scenario::{Control, Field, Group, Preset, Scenario};
use leptos::prelude::*;

pub fn fieldset(legend: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <fieldset><legend>{legend}</legend>{children}</fieldset> }.into_any()
}

/// Options are a value and a label.
pub fn select(
    label: &str,
    name: &'static str,
    options: &[(&str, &str)],
    chosen: &str,
    choose: Box<dyn Fn(String)>,
) -> AnyView {
    let option = |&(value, label): &(&str, &str)| {
        view! { <option value=value.to_owned() prop:selected={value == chosen}>{label.to_owned()}</option> }.into_any()
    };
    view! {
        <select aria-label=label.to_owned() name=(!name.is_empty()).then_some(name) on:change=move |event| choose(event_target_value(&event))>
            {options.iter().map(option).collect::<Vec<_>>()}
        </select>
    }
    .into_any()
}

/// The label with its symbol and unit, as it is shown and as it is spoken.
fn caption(about: &'static About) -> (AnyView, String) {
    let unit = if about.unit.is_empty() { String::new() } else { format!(" ({})", about.unit) };
    let spoken = format!("{} {}", about.label, about.symbol).trim_end().to_owned() + &unit;
    (view! { <p class="name">{about.label}" "<i>{about.symbol}</i><small>{unit}</small></p> }.into_any(), spoken)
}

/// Sets the field, and shows or clears the reason beside its control.
fn submit(desk: Desk, key: &'static str, text: &str, problem: RwSignal<String>) {
    problem.set(
        desk.set(key, text).err().map(|reason| reason + ". The last good value still applies").unwrap_or_default(),
    );
}

fn problem_view(about: &'static About, problem: RwSignal<String>) -> AnyView {
    let message = live(Box::new(move || match problem.get() {
        problem if problem.is_empty() => nothing(),
        problem => view! { <p class="problem" role="alert">{problem + "."}</p> }.into_any(),
    }));
    view! { <div id=format!("about-{}", about.key)>{message}{paragraph("help", about.help)}</div> }.into_any()
}

/// Each option's value and label, and the value chosen.
type Menu = (Vec<(String, String)>, String);

fn menu(desk: Desk, about: &'static About, list: Box<dyn Fn() -> Menu + Send + Sync>) -> Vec<AnyView> {
    let menu = live(Box::new(move || {
        let (options, chosen) = list();
        let options: Vec<_> = options.iter().map(|(value, label)| (&**value, &**label)).collect();
        select(about.label, about.key, &options, &chosen, Box::new(move |text| drop(desk.set(about.key, &text))))
    }));
    vec![caption(about).0, menu, paragraph("help", about.help)]
}

fn choice(desk: Desk, choice: &'static Choice) -> Vec<AnyView> {
    let chosen = Memo::new(move |_| desk.scenario.read().index(choice));
    let options = || choice.options.iter().map(|&(value, label)| (value.into(), label.into())).collect();
    menu(desk, &choice.about, Box::new(move || (options(), choice.options[chosen.get()].0.into())))
}

fn sovereign(desk: Desk) -> Vec<AnyView> {
    let list = move || {
        let study = desk.lab.study.read();
        let options =
            study.sovereigns().iter().enumerate().map(|(index, one)| ((index + 1).to_string(), one.name.clone()));
        (options.collect(), (shown(&desk.scenario.read(), study.sovereigns().len()) + 1).to_string())
    };
    menu(desk, &SOVEREIGN.about, Box::new(list))
}

fn is_shown(desk: Desk, control: &Control) -> bool {
    (control.applies)(&desk.scenario.read()) && desk.offers(control.field.key())
}

pub fn control(desk: Desk, control: &'static Control) -> AnyView {
    let is_shown = Memo::new(move |_| is_shown(desk, control));
    let parts = move || match control.field {
        Field::Number(number) if *number == SOVEREIGN => sovereign(desk),
        Field::Choice(options) => choice(desk, options),
        Field::Points(points) => points::editor(desk, points),
        _ => entry::entry(desk, control),
    };
    live(Box::new(move || if is_shown.get() { group("control", untrack(parts)) } else { nothing() }))
}

fn presets(desk: Desk) -> AnyView {
    let preset = move |preset: &'static Preset| {
        let scenario = move || Scenario::new(desk.page.form).with(preset.query);
        let apply = move |_| desk.change(&|link| link.scenario = scenario());
        let own = scenario();
        view! { <button type="button" aria-pressed=move || (*desk.scenario.read() == own).to_string() on:click=apply>{preset.label}</button> }
            .into_any()
    };
    group("presets", desk.page.form.presets.iter().map(preset).collect())
}

/// Beside the results on a wide screen, and a drawer under them on a narrow one.
pub fn sidebar(desk: Desk) -> AnyView {
    let is_open = RwSignal::new(false);
    live(Box::new(move || {
        let is_offered =
            |group: &&Group| !group.title.is_empty() && group.controls.iter().any(|one| desk.offers(one.field.key()));
        let groups: Vec<_> = desk.page.form.groups.iter().filter(is_offered).collect();
        if groups.is_empty() {
            return nothing();
        }
        let mut parts = vec![if desk.frame.read().controls.is_none() { presets(desk) } else { nothing() }];
        parts.extend(
            groups
                .iter()
                .map(|group| fieldset(group.title, group.controls.iter().map(|one| control(desk, one)).collect())),
        );
        view! {
            <section class="sidebar" class:open=is_open aria-label="Parameters">
                <button type="button" class="drawer" aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.set(!is_open.get())>
                    "Parameters"
                </button>
                {group("fields", parts)}
            </section>
        }
        .into_any()
    }))
}
