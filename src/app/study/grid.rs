//! The grid: a row for each sovereign, a column for each role, and the questions that it leaves open.

use super::Importer;
use super::chooser::{Place, chooser, open};
use super::files::text_box;
use super::sparkline::sparkline;
use crate::app::element::tag;
use crate::app::pacing::deferred;
use crate::app::results::{cell, table_of};
use crate::app::state::Desk;
use crate::app::widgets::{button, disclosure, group, keyed, live, memo, nothing, paragraph};
use cds_lab::evidence::Role;
use cds_lab::figure::format::capitalised;
use cds_lab::study::settings::{SOVEREIGN, name_in_link, wanted};
use cds_lab::study::{Cell, MOST_SOVEREIGNS, SeriesId, Study};
use leptos::ev;
use leptos::prelude::*;

/// Of the series between which a question offers a choice; the chooser has them all.
const MOST_OPTIONS: usize = 6;
const ROWS_AT_ONCE: usize = 5;

fn span(class: &str, text: &str) -> AnyView {
    tag("span").class(class).text(text)
}

fn role_cell(study: &Study, at: (usize, Role), editing: RwSignal<Option<Place>>) -> AnyView {
    let (row, role) = (&study.rows()[at.0], at.1);
    let is_needed = Role::ALL[..3].contains(&role);
    let (class, name, why) = match row.cell(role) {
        Cell::Filled { id, why, .. } => {
            ("filled", study.record().find(id).map_or("", |(entry, _)| &entry.name), why.clone())
        }
        Cell::Tied(equals) => ("lacking", "Choose", format!("{} fit equally", equals.len())),
        Cell::Empty { by_user: true } => ("vacant", "Add", "left empty".into()),
        Cell::Empty { .. } if is_needed => ("lacking", "Missing", format!("needs {}", row.need(role))),
        Cell::Empty { .. } => ("vacant", "Add", String::new()),
    };
    let preview = study.prepared(at.0, role).map_or_else(nothing, |prepared| {
        sparkline(prepared.values(), role.model_unit().convert(1.0, prepared.unit()), Some(prepared.unit()))
    });
    let place = Place { row: row.owner.key.clone(), role };
    let face = tag("button")
        .attr("type", "button")
        .class(class)
        .attr("id", &format!("cell-{}-{}", at.0, role.keyword()))
        .attr("title", &format!("{name}: {why}"))
        .on(ev::click, move |_| open(editing, place.clone()));
    cell(
        "",
        vec![face.with(vec![
            span("unseen", &format!("{} of {}: ", capitalised(role.label()), row.owner.name)),
            span("series", name),
            preview,
            span("why", &why),
        ])],
    )
}

fn line(desk: Desk, place: usize, shown: Memo<usize>, editing: RwSignal<Option<Place>>) -> AnyView {
    let study = desk.lab.study.read();
    let Some(row) = study.rows().get(place) else { return nothing() };
    let value = name_in_link(&study, place);
    let mark = move |button: &web_sys::Element| {
        let _ = button.set_attribute("aria-pressed", &(shown.get() == place).to_string());
    };
    let show = tag("button").attr("type", "button").effect(mark);
    let show = show.on(ev::click, move |_| drop(desk.set(SOVEREIGN.about.key, &value)));
    let cells = Role::ALL.map(|role| role_cell(&study, (place, role), editing));
    tag("tr").with([cell("row", vec![show.text(&row.owner.name)])].into_iter().chain(cells).collect())
}

fn table(desk: Desk, shown: Memo<usize>, editing: RwSignal<Option<Place>>) -> AnyView {
    let batch = |first: usize| {
        // The rows after the first batch are out of sight, and follow the study a batch at a time.
        let must_wait = move |is_new: bool| {
            desk.lab.study.track();
            is_new || first > 0
        };
        let lines = move || (first..first + ROWS_AT_ONCE).map(move |place| line(desk, place, shown, editing));
        deferred(must_wait, move || lines().collect::<Vec<_>>().into_any())
    };
    let header: Vec<String> =
        ["Show".into()].into_iter().chain(Role::ALL.map(|role| capitalised(role.label()))).collect();
    table_of("Series by sovereign and role", &header, (0..MOST_SOVEREIGNS).step_by(ROWS_AT_ONCE).map(batch).collect())
}

/// The first set of equals that is waiting for an answer, which holds for every row that has the same question.
fn question(desk: Desk, importer: Importer, editing: RwSignal<Option<Place>>) -> AnyView {
    let study = desk.lab.study.read();
    let Some((role, rows, equals)) = study.first_tie() else { return nothing() };
    let keys: Vec<String> = rows.iter().map(|&row| study.rows()[row].owner.key.clone()).collect();
    let option = |id: &SeriesId| {
        let name = study.record().find(id).map_or("", |(entry, _)| &entry.name);
        let label = if equals.iter().all(|other| other.file == id.file) {
            name.into()
        } else {
            format!("{name} in {}", id.file)
        };
        let (keys, id) = (keys.clone(), id.clone());
        let choose =
            move || importer.change(|record| keys.iter().for_each(|key| record.choose(key, role, Some(id.clone()))));
        button("", &label, choose)
    };
    let place = Place { row: keys[0].clone(), role };
    let browse = button("quiet", "Look through them", move || open(editing, place.clone()));
    let options = equals.iter().take(MOST_OPTIONS).map(option).chain([browse]).collect();
    let text =
        format!("Which is the {} of {}? {} series fit equally well.", role.label(), study.names(&rows), equals.len());
    tag("div").class("asking").attr("role", "alert").with(vec![paragraph("", &text), group("choices", options)])
}

fn state_of_play(desk: Desk) -> AnyView {
    let study = desk.lab.study.read();
    let mut sentences = study.still_missing();
    if study.left_over() > 0 {
        sentences.push(format!(
            "{MOST_SOVEREIGNS} sovereigns are analysed, and {} more are not: add one by name to bring it in.",
            study.left_over()
        ));
    }
    paragraph("missing", &sentences.join(" "))
}

pub fn grid(desk: Desk, importer: Importer) -> AnyView {
    let editing = RwSignal::new(None::<Place>);
    let shown = memo(move || wanted(&desk.link.read().scenario, &desk.lab.study.read()).unwrap_or(0));
    let add = move |name: &str| {
        if !name.trim().is_empty() {
            importer.identify(name, move |owner| importer.change(|record| record.add_row(owner.clone())));
        }
    };
    let adder = live(move || {
        desk.data_edition.track();
        text_box("Add a sovereign", "Add a sovereign, bank or company", "", add)
    });
    let panel = move |place: Option<Place>| place.map_or_else(nothing, |place| chooser(desk, importer, place, editing));
    let board = vec![group("grid", vec![table(desk, shown, editing), adder]), keyed(move || editing.get(), panel)];
    group(
        "",
        vec![
            live(move || question(desk, importer, editing)),
            live(move || state_of_play(desk)),
            group(
                "card",
                vec![disclosure("The series in use. Click a cell to change it", true, vec![group("board", board)])],
            ),
        ],
    )
}
