//! Each loaded file: what was detected in it, and the role, unit and sovereign of its series.

use crate::app::controls::select;
use crate::app::results::{grid, table_of};
use crate::app::state::Lab;
use crate::app::{button, disclosure, group, live, nothing, paragraph, text};
use cds_lab::content::{self, Cell};
use cds_lab::evidence::{Role, Unit};
use cds_lab::format::{fixed, significant};
use cds_lab::import::{Column, RowKind, Table};
use cds_lab::study::{Upload, Use};
use leptos::prelude::*;

/// A file with more series than this gets a search box instead of a longer list.
const MOST_LISTED: usize = 40;

fn text_box(label: String, placeholder: &'static str, value: &str, change: Box<dyn Fn(String)>) -> AnyView {
    let change = move |event| change(event_target_value(&event));
    view! { <input type="text" maxlength="60" aria-label=label placeholder=placeholder prop:value=value.to_owned() on:change=change /> }
        .into_any()
}

fn series_row(lab: Lab, at: (usize, usize), (table, column): (&Table, &Column), usage: &Use) -> (bool, Vec<AnyView>) {
    let name = table.sheet.iter().map(|sheet| format!("{sheet}: ")).collect::<String>() + &column.name;
    let extent = column.series.first().zip(column.series.last()).map(|(first, last)| {
        let count = fixed(column.series.len() as f64, 0);
        format!(
            "{count} values, {} to {}; the last is {}. {}",
            first.0,
            last.0,
            significant(last.1, 6),
            column.notes.join(" ")
        )
    });
    let roles: Vec<_> =
        [("", "not used")].into_iter().chain(Role::ALL.map(|role| (role.keyword(), role.label()))).collect();
    let set_role = move |word: String| lab.study.write().set_role(at, Role::from_name(&word));
    let mut cells = vec![
        group("", vec![text(&name), paragraph("note", &extent.unwrap_or_default())]),
        select(&format!("Role of {name}"), "", &roles, usage.role.map_or("", Role::keyword), Box::new(set_role)),
    ];
    if usage.role.is_none() {
        cells.extend([nothing(), nothing()]);
        return (true, cells);
    }
    let set_unit = move |word: String| {
        Unit::ALL
            .into_iter()
            .filter(|unit| unit.keyword() == word)
            .for_each(|unit| lab.study.write().set_unit(at, unit));
    };
    let units = Unit::ALL.map(|unit| (unit.keyword(), unit.label()));
    cells.push(select(&format!("Unit of {name}"), "", &units, usage.unit.keyword(), Box::new(set_unit)));
    let rename = move |sovereign: String| lab.study.write().set_sovereign(at, &sovereign);
    cells.push(text_box(format!("Sovereign of {name}"), "shared by all", &usage.sovereign, Box::new(rename)));
    (true, cells)
}

fn listing(title: String, header: Vec<String>, rows: Vec<Vec<String>>) -> AnyView {
    let rows = rows.into_iter().map(|row| row.into_iter().map(Cell::Text).collect()).collect();
    grid(&content::Table { title, header, rows, ..Default::default() }, &[])
}

fn preview(table: &Table) -> AnyView {
    let width = table.preview.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let header =
        ["Row".into(), "Read as".into()].into_iter().chain(('A'..='Z').take(width).map(String::from)).collect();
    let rows = table.preview.iter().map(|row| {
        let kind = match row.kind {
            RowKind::Header => "header",
            RowKind::Data => "data",
            RowKind::Skipped => "skipped",
        };
        [row.row.to_string(), kind.into()].into_iter().chain(row.cells.iter().cloned()).collect()
    });
    let skipped = table.skipped.iter().map(|row| vec![row.row.to_string(), row.reason.clone(), row.text.clone()]);
    let sheet = table.sheet.iter().map(|sheet| format!("Sheet {sheet}. ")).collect::<String>();
    let plural = if table.skipped_count == 1 { "" } else { "s" };
    let summary = format!("{sheet}Preview: {}; {} row{plural} skipped", table.detected.join(", "), table.skipped_count);
    let parts = vec![
        listing("The first rows".into(), header, rows.collect()),
        listing(
            "Skipped rows".into(),
            ["Row", "Skipped because", "Text"].map(String::from).to_vec(),
            skipped.collect(),
        ),
    ];
    disclosure(&summary, false, parts)
}

fn upload_view(lab: Lab, index: usize, upload: &Upload, search: RwSignal<String>) -> AnyView {
    let (count, used) = (upload.uses.len(), upload.uses.iter().filter(|usage| usage.role.is_some()).count());
    let wanted = if count > MOST_LISTED { search.get() } else { String::new() };
    let series = upload.columns().zip(&upload.uses).enumerate();
    let matching =
        series.filter(|(_, ((_, column), _))| column.name.to_ascii_lowercase().contains(&wanted.to_ascii_lowercase()));
    let rows =
        matching.take(MOST_LISTED).map(|(place, (column, usage))| series_row(lab, (index, place), column, usage));
    let header = ["Series", "Role", "Unit", "Sovereign"].map(String::from);

    let mut parts = vec![
        match count > MOST_LISTED {
            true => text_box(
                "Find a series".into(),
                "Not all are listed: find by name",
                &wanted,
                Box::new(move |text| search.set(text)),
            ),
            false => nothing(),
        },
        group("roles", vec![table_of(&format!("Series in {}", upload.name), &header, rows.collect())]),
        button("quiet", "Remove this file", Box::new(move || lab.study.write().remove(index))),
    ];
    parts.extend(upload.tables.iter().take(MOST_LISTED).map(preview));
    let skipped: usize = upload.tables.iter().map(|table| table.skipped_count).sum();
    let has_notes = upload.columns().any(|(_, column)| !column.notes.is_empty());
    let summary = format!(
        "{}: {used} of {count} series in use{}{}",
        upload.name,
        if skipped > 0 { format!(", skipped rows: {skipped}") } else { String::new() },
        if has_notes { ", with notes on some cells" } else { "" },
    );
    group("card upload", vec![disclosure(&summary, upload.needed_roles, parts)])
}

pub fn uploads(lab: Lab) -> AnyView {
    let search = RwSignal::new(String::new());
    live(Box::new(move || {
        let study = lab.study.read();
        group(
            "",
            study.uploads.iter().enumerate().map(|(index, upload)| upload_view(lab, index, upload, search)).collect(),
        )
    }))
}
