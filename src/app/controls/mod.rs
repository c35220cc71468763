//! Controls, built from the parameters' declarations. A control writes only to the scenario.

mod curve;
mod edit;
mod entry;
mod points;
mod slider;

use super::element::tag;
use super::pacing::below_the_fold;
use super::state::Desk;
use super::widgets::{fieldset, group, keyed, live, memo, nothing, paragraph, select, text, toggle};
use cds_lab::content::{Kind, Menu};
use cds_lab::numerics::parameter::{About, Choice};
use cds_lab::scenario::{Bundles, Control, Field, Group, Preset, Scenario};
use edit::Edit;
use leptos::ev;
use leptos::prelude::*;

/// The label with its symbol and unit, as it is shown and as it is spoken.
fn caption(about: &About) -> (AnyView, String) {
    let unit = if about.unit.is_empty() { String::new() } else { format!(" ({})", about.unit) };
    let spoken = format!("{} {}", about.label, about.symbol).trim_end().to_owned() + &unit;
    let parts =
        vec![text(about.label), text("\u{a0}"), tag("i").text(about.symbol), text(" "), tag("small").text(unit.trim())];
    (tag("p").class("name").with(parts), spoken)
}

fn menu(desk: Desk, about: &'static About, options: &[(&str, &str)], chosen: &str) -> AnyView {
    select(about.label, about.key, options, chosen, move |text| drop(desk.set(about.key, text)))
}

fn choice(desk: Desk, choice: &'static Choice) -> AnyView {
    let chosen = memo(move || desk.link.read().scenario.word(choice).to_owned());
    live(move || menu(desk, &choice.about, choice.options, &chosen.get()))
}

fn data_menu(desk: Desk, about: &'static About, source: &Menu) -> AnyView {
    let (options, chosen) = desk.compute(source.options);
    let options: Vec<_> = options.iter().map(|(value, label)| (&**value, &**label)).collect();
    menu(desk, about, &options, options[chosen].0)
}

fn bundle_menu(desk: Desk, bundles: &'static Bundles) -> Vec<AnyView> {
    let chosen =
        memo(move || bundles.matching(&desk.link.read().scenario).map_or("", |option| option.label).to_owned());
    let choose = move |label: &str| {
        if let Some(option) = bundles.options.iter().find(|option| option.label == label) {
            desk.change(|link| link.scenario = link.scenario.with(option.query));
        }
    };
    let menu = live(move || {
        let (chosen, mut options) = (chosen.get(), Vec::new());
        options.extend(chosen.is_empty().then_some(("", "Choose…")));
        options.extend(bundles.options.iter().map(|option| (option.label, option.label)));
        select(bundles.label, "", &options, &chosen, choose)
    });
    vec![paragraph("name", bundles.label), menu, paragraph("help", bundles.help)]
}

fn parts(desk: Desk, control: &'static Control) -> Vec<AnyView> {
    let about = control.field.about();
    let (name, spoken) = caption(about);
    // It could move a control that the link's author has held back.
    let bundles = control.bundles.filter(|_| desk.frame().controls.is_none());
    let mut parts = bundles.map_or_else(Vec::new, |bundles| bundle_menu(desk, bundles));
    parts.push(name);
    let explained = |menu| vec![menu, paragraph("help", about.help)];
    parts.extend(match (desk.page.menu.as_ref().filter(|menu| menu.key == about.key), control.field) {
        (Some(source), _) => explained(live(move || data_menu(desk, about, source))),
        (_, Field::Choice(options)) => explained(choice(desk, options)),
        (_, Field::Points(points)) => points::editor(Edit::new(desk, control), points, &spoken),
        (_, Field::Dated(_) | Field::ByTenor(_)) => curve::rates(Edit::new(desk, control), &spoken),
        _ => entry::entry(Edit::new(desk, control), &spoken),
    });
    parts
}

pub fn control(desk: Desk, control: &'static Control) -> AnyView {
    let is_shown = move || (control.applies)(&desk.link.read().scenario) && desk.offers(control.field.key());
    keyed(is_shown, move |is_shown| if is_shown { group("control", parts(desk, control)) } else { nothing() })
}

fn preset(desk: Desk, preset: &'static Preset) -> AnyView {
    let own = Scenario::new(desk.page.form).with(preset.query);
    let applied = own.clone();
    let button = tag("button").attr("type", "button");
    let button = button.on(ev::click, move |_| desk.change(|link| link.scenario = applied.clone()));
    let show_state = move |button: &web_sys::Element| {
        let _ = button.set_attribute("aria-pressed", &(desk.link.read().scenario == own).to_string());
    };
    button.effect(show_state).text(preset.label)
}

/// The controls with these keys, but for those that the figure's card shows by itself.
pub fn only(desk: Desk, kind: &Kind, keys: &[&str]) -> AnyView {
    let is_wanted = |one: &&Control| keys.contains(&one.field.key()) && !kind.controls.contains(&one.field.key());
    group("fields", desk.page.form.controls().filter(is_wanted).map(|one| control(desk, one)).collect())
}

/// A fieldset for each group that has such controls.
fn fieldsets(desk: Desk, is_wanted: impl Fn(&Control) -> bool) -> Vec<AnyView> {
    let view = |group: &Group| {
        let wanted = group.controls.iter().filter(|one| is_wanted(one) && desk.offers(one.field.key()));
        let controls: Vec<_> = wanted.map(|one| control(desk, one)).collect();
        (!controls.is_empty()).then(|| fieldset(group.title, controls))
    };
    desk.page.form.groups.iter().filter(|group| !group.title.is_empty()).filter_map(view).collect()
}

/// Opens by itself when a link or a preset sets one of its controls, so that no setting works unseen.
fn more(desk: Desk, parts: Vec<AnyView>) -> AnyView {
    let is_set = memo(move || {
        let scenario = &desk.link.read().scenario;
        let is_set = |one: &Control| one.is_rare && *scenario.value(one.field.key()) != one.field.default();
        scenario.form.controls().filter(|one| is_set(one)).map(|one| one.field.key()).collect::<Vec<_>>()
    });
    let open = move |details: &web_sys::Element| {
        if !is_set.read().is_empty() {
            let _ = details.set_attribute("open", "");
        }
    };
    tag("details").class("more").effect(open).with(vec![tag("summary").text("More parameters"), group("", parts)])
}

/// Beside the results on a wide screen, and a drawer under them on a narrow one.
pub fn sidebar(desk: Desk) -> AnyView {
    // Controls that a link's author has picked are all in view, and a preset would move the others.
    let is_picked = desk.frame().controls.is_some();
    let mut parts = fieldsets(desk, |one| is_picked || !one.is_rare);
    if !is_picked {
        parts.insert(0, group("presets", desk.page.form.presets.iter().map(|one| preset(desk, one)).collect()));
        let has_rare = desk.page.form.controls().any(|one| one.is_rare);
        parts.extend(has_rare.then(|| below_the_fold(move || more(desk, fieldsets(desk, |one| one.is_rare)))));
    }
    if parts.is_empty() {
        return nothing();
    }
    let drawer = toggle("drawer", "Parameters", RwSignal::new(false));
    tag("section").class("sidebar").label("Parameters").with(vec![drawer, group("fields", parts)])
}
