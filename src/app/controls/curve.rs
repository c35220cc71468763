//! A box for a curve's two columns, typed or pasted.

use super::edit::Edit;
use super::entry::named_box;
use crate::app::element::{Tag, tag};
use crate::app::widgets::{effect, live, memo, nothing};
use cds_lab::scenario::{Field, Value};
use leptos::prelude::*;

/// A table's tenors and dates count from the page's dates, so it is read again when one of those changes.
fn follow_dates(edit: Edit) {
    let dates = memo(move || {
        let scenario = &edit.desk.link.read().scenario;
        scenario.form.controls().map(|control| scenario.date(control.field.key())).collect::<Vec<_>>()
    });
    let replacements = edit.desk.lab.replacements;
    let mut last_replacement = replacements.get_untracked();
    effect(move || {
        // Tracking alone would leave the memo uncomputed, and so deaf.
        dates.with(|_| ());
        let is_same_scenario = std::mem::replace(&mut last_replacement, replacements.get()) == replacements.get();
        untrack(|| edit.text().filter(|_| is_same_scenario).map(|text| edit.enter(&text)));
    });
}

pub fn text_area(edit: Edit, label: &str, placeholder: &str, read: impl Fn(String) + 'static) -> Tag {
    follow_dates(edit);
    edit.attach(tag("textarea").attr("wrap", "off").attr("placeholder", placeholder).label(label), read)
}

fn as_read(edit: Edit, names: [&str; 2]) -> AnyView {
    let Value::Numbers(numbers) = edit.value.get() else { return nothing() };
    if numbers.is_empty() || edit.text().is_none() || edit.is_refused() {
        return nothing();
    }
    let heading = |scope, text: &str| tag("th").attr("scope", scope).text(text);
    let row = |[term, rate]: [String; 2]| tag("tr").with(vec![heading("row", &term), tag("td").text(&rate)]);
    let table = tag("table").with(vec![
        tag("thead").with(vec![tag("tr").with(names.map(|name| heading("col", name)).into())]),
        tag("tbody").with(edit.control.field.rates_in_words(&numbers).into_iter().map(row).collect()),
    ]);
    tag("div").class("as-read").attr("role", "group").attr("tabindex", "0").label("The table as read").with(vec![table])
}

/// For rates on dates or at tenors.
pub fn rates(edit: Edit, spoken: &str) -> Vec<AnyView> {
    let (term, example) = match edit.control.field {
        Field::ByTenor(_) => ("Tenor", "6M 0.32%\n5Y 1.72%"),
        _ => ("Date", "2017-05-18 1.2%\n10Y 1.8%"),
    };
    let area = text_area(edit, spoken, example, move |text| edit.read(&text));
    let area = named_box(edit, area, move || edit.control.box_text(&edit.desk.link.read().scenario));
    vec![area.empty(), edit.remarks(), live(move || as_read(edit, [term, "Rate, as read"])), edit.help()]
}
