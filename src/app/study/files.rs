//! Each loaded file: how it was read, and the role, unit and sovereign of all its series at once.

use super::Importer;
use crate::app::browser::value_of;
use crate::app::element::tag;
use crate::app::results::grid;
use crate::app::state::Desk;
use crate::app::widgets::{button, disclosure, group, live, nothing, paragraph, select};
use cds_lab::content::{Cell, Table};
use cds_lab::evidence::{Role, Unit};
use cds_lab::study::{File, Label, Sheet, Study};
use leptos::ev;
use leptos::prelude::*;

const MIXED: (&str, &str) = ("mixed", "as detected");

pub fn text_box(label: &str, placeholder: &str, value: &str, change: impl Fn(&str) + 'static) -> AnyView {
    let input = tag("input").attr("type", "text").attr("maxlength", "60").label(label).attr("placeholder", placeholder);
    input.property("value", value.into()).on(ev::change, move |event| change(&value_of(&event))).empty()
}

pub fn unit_menu(label: &str, chosen: Option<Unit>, choose: impl Fn(Unit) + 'static) -> AnyView {
    let options: Vec<_> = chosen
        .is_none()
        .then_some(MIXED)
        .into_iter()
        .chain(Unit::ALL.map(|unit| (unit.keyword(), unit.label())))
        .collect();
    let choose = move |word: &str| Unit::ALL.into_iter().filter(|unit| unit.keyword() == word).for_each(&choose);
    select(label, "", &options, chosen.map_or(MIXED.0, Unit::keyword), choose)
}

/// What the file's series that have a role agree on.
fn common(file: &File, part: fn(&Label) -> Option<&str>) -> Option<&str> {
    let mut parts = file.labels.iter().filter(|label| label.role.is_some()).map(part);
    let first = parts.next()?;
    first.filter(|_| parts.all(|other| other == first))
}

fn role_menu(importer: Importer, file: &File) -> AnyView {
    let name = file.source.name.clone();
    let has_roles = file.labels.iter().any(|label| label.role.is_some());
    let chosen = common(file, |label| label.role.map(Role::keyword)).unwrap_or(if has_roles { MIXED.0 } else { "" });
    let roles = Role::ALL.map(|role| (role.keyword(), role.label()));
    let options: Vec<_> =
        (chosen == MIXED.0).then_some(MIXED).into_iter().chain([("", "no role")]).chain(roles).collect();
    let label = format!("Role of {name}");
    let choose = move |word: &str| importer.change(|record| record.set_file_role(&name, Role::from_name(word)));
    select(&label, "", &options, chosen, choose)
}

fn settings(importer: Importer, file: &File) -> Vec<AnyView> {
    let name = &file.source.name;
    let [for_unit, for_owner, for_columns, for_removal] = [(); 4].map(|()| name.clone());
    let unit = common(file, |label| label.unit.map(Unit::keyword))
        .and_then(|word| Unit::ALL.into_iter().find(|unit| unit.keyword() == word));
    let set_unit = move |unit| importer.change(|record| record.set_unit(&for_unit, None, unit));
    let set_owner = move |typed: &str| {
        let file = for_owner.clone();
        let set = move |owner: Option<_>| {
            importer.discard(&format!("The series in {file} have changed hands."), |record| {
                record.set_file_owner(&file, owner.clone())
            })
        };
        if typed.trim().is_empty() { set(None) } else { importer.identify(typed, move |owner| set(Some(owner))) }
    };
    let owner = common(file, |label| label.owner.as_ref().map(|owner| &*owner.name)).unwrap_or_default();
    let unnamed =
        file.labels.iter().filter(|label| label.owner.is_none() && matches!(label.role, Some(Role::Cds | Role::Yield)));
    let by_column =
        move || importer.discard("Each column is now a sovereign.", |record| record.name_after_columns(&for_columns));
    let remove =
        move || importer.discard(&format!("{for_removal} has been removed."), |record| record.remove(&for_removal));
    vec![
        role_menu(importer, file),
        unit_menu(&format!("Unit of {name}"), unit, set_unit),
        text_box(&format!("Sovereign of {name}"), "Sovereign, if only one", owner, set_owner),
        if unnamed.count() > 1 { button("quiet", "Each column is a sovereign", by_column) } else { nothing() },
        button("quiet", "Remove this file", remove),
    ]
}

fn listing(title: &str, header: Vec<String>, rows: &[Vec<String>]) -> AnyView {
    let rows = rows.iter().map(|row| row.iter().cloned().map(Cell::Text).collect()).collect();
    grid(&Table { title: title.into(), header, rows, ..Table::default() }, &[])
}

fn preview(sheet: &Sheet) -> AnyView {
    let width = sheet.preview.iter().map(Vec::len).max().unwrap_or(0);
    let header =
        ["Row".into(), "Read as".into()].into_iter().chain(('A'..='Z').map(String::from)).take(width).collect();
    let parts = vec![
        listing("The first rows", header, &sheet.preview),
        listing("Skipped rows", ["Row", "Skipped because", "Text"].map(String::from).to_vec(), &sheet.skipped),
    ];
    disclosure(&sheet.summary, false, parts)
}

fn in_use(study: &Study, file: &File) -> usize {
    let cells = study.rows().iter().flat_map(|row| Role::ALL.map(|role| row.series(role))).flatten();
    let mut is_used = vec![false; file.labels.len()];
    cells.filter(|id| id.file == file.source.name).for_each(|id| is_used[id.place] = true);
    is_used.into_iter().filter(|is_used| *is_used).count()
}

fn card(importer: Importer, study: &Study, file: &File) -> AnyView {
    let source = &file.source;
    let about = format!("{}: {} of {} series in use", source.name, in_use(study, file), source.entries.len());
    let noted = source.entries.iter().filter(|entry| !entry.notes.is_empty()).take(3);
    let mut parts = vec![paragraph("name", &about), group("choices", settings(importer, file))];
    parts.extend(noted.map(|entry| paragraph("note", &format!("{}: {}", entry.name, entry.notes))));
    parts.extend(source.sheets.iter().map(preview));
    group("upload", parts)
}

/// Asks about each file in which nothing was recognised or chosen.
pub fn unused(desk: Desk, importer: Importer) -> AnyView {
    live(move || {
        let study = desk.lab.study.read();
        let is_unused =
            |file: &&File| file.labels.iter().all(|label| label.role.is_none()) && in_use(&study, file) == 0;
        let ask = |file: &File| {
            let option = |role: Role| {
                let name = file.source.name.clone();
                button("", role.label(), move || importer.change(|record| record.set_file_role(&name, Some(role))))
            };
            let text = format!(
                "What does {} hold? Give the whole file a role, or pick single series in the grid.",
                file.source.name
            );
            group("asking", vec![paragraph("", &text), group("choices", Role::ALL.map(option).into())])
        };
        study.record().files.iter().find(is_unused).map_or_else(nothing, ask)
    })
}

pub fn all(desk: Desk, importer: Importer) -> AnyView {
    let view = move || {
        let study = desk.lab.study.read();
        let files = &study.record().files;
        let sheets = files.iter().flat_map(|file| &file.source.sheets);
        let skipped = sheets.fold(0usize, |sum, sheet| sum.saturating_add(sheet.skipped_count));
        let has_notes = files.iter().flat_map(|file| &file.source.entries).any(|entry| !entry.notes.is_empty());
        let summary = format!(
            "Files ({}){}{}",
            files.len(),
            if skipped > 0 { format!(", skipped rows: {skipped}") } else { String::new() },
            if has_notes { ", with notes on some cells" } else { "" },
        );
        disclosure(&summary, false, files.iter().map(|file| card(importer, &study, file)).collect())
    };
    group("card files", vec![live(view)])
}
