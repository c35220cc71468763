//! A figure with its title, caption, downloads and data table.

use super::state::Desk;
use super::{browser, button, canvas, chart, controls, group, heading, live, nothing, paragraph, results};
use cds_lab::content::{Cell, Table};
use cds_lab::figure::table::{Datum, csv};
use cds_lab::figure::{Figure, Kind};
use cds_lab::format::significant;
use leptos::prelude::*;

/// A figure that is out of sight catches up once the scenario has rested this long, for print and screen readers.
const REST_MS: u64 = 500;
const MOST_TABLE_ROWS: usize = 500;

/// The figure for the desk's scenario, rebuilt at once while it is on screen and otherwise later.
fn follow(desk: Desk, kind: &'static Kind, on_screen: RwSignal<bool>) -> RwSignal<Figure> {
    let build = move || {
        let own = desk.compute(&desk.scenario.read(), kind.build);
        match &*desk.pinned.read() {
            Some(pinned) => own.compared_with(desk.compute(pinned, kind.build)),
            None => own,
        }
    };
    let figure = RwSignal::new(untrack(build));
    let refresh = move || {
        if !figure.is_disposed() {
            let new = untrack(build);
            if *figure.read_untracked() != new {
                figure.set(new);
            }
        }
    };
    Effect::new(move |waiting: Option<Option<TimeoutHandle>>| {
        desk.scenario.track();
        desk.pinned.track();
        desk.lab.study.track();
        let is_urgent = on_screen.get() || desk.lab.printing.get();
        if let Some(timer) = waiting? {
            timer.clear();
        }
        if is_urgent {
            refresh();
            return None;
        }
        browser::later(REST_MS, Box::new(refresh))
    });
    figure
}

fn data_table(title: &str, figure: &Figure) -> AnyView {
    let cell = |datum: &Datum| match datum {
        Datum::Text(text) => text.clone(),
        Datum::Number(number) => number.map_or("–".into(), |number| significant(number, 6)),
    };
    let rows = figure.rows();
    let Some((header, rows)) = rows.split_first() else { return paragraph("note", "There is nothing to list.") };
    let stride = rows.len().div_ceil(MOST_TABLE_ROWS).max(1);
    let note = if stride > 1 { format!("One row in {stride} is shown; the CSV has them all.") } else { String::new() };
    let rows = rows.iter().step_by(stride).map(|row| row.iter().map(cell).map(Cell::Text).collect()).collect();
    let table =
        Table { title: format!("Data: {title}"), header: header.iter().map(cell).collect(), rows, ..Table::default() };
    group("figure-data", vec![results::grid(&table, &[]), paragraph("note", &note)])
}

fn actions(desk: Desk, kind: &'static Kind, figure: RwSignal<Figure>) -> AnyView {
    let file = move |extension: &str| format!("{}-{}.{extension}", desk.page.form.route, kind.id);
    let sheet = move || untrack(|| desk.page.sheet(kind, &figure.read(), &desk.link.read(), &desk.lab.study.read()));
    let png = move || canvas::png_url(&sheet()).iter().for_each(|url| browser::download_url(&file("png"), url));
    let downloads = vec![
        button("quiet", "PNG", Box::new(png)),
        button("quiet", "SVG", Box::new(move || browser::download_text(&file("svg"), &sheet().svg()))),
        button(
            "quiet",
            "CSV",
            Box::new(move || browser::download_text(&file("csv"), &csv(&figure.read_untracked().rows()))),
        ),
    ];
    let is_open = RwSignal::new(false);
    let table = live(Box::new(move || if is_open.get() { data_table(kind.title, &figure.read()) } else { nothing() }));
    view! {
        <div class="actions" role="group" aria-label=format!("Data and downloads: {}", kind.title)>
            <button type="button" class="quiet" aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.set(!is_open.get())>
                "Data table"
            </button>
            {group("downloads", downloads)}
        </div>
        {table}
    }
    .into_any()
}

pub fn figure_card(desk: Desk, kind: &'static Kind) -> AnyView {
    let on_screen = RwSignal::new(true);
    let figure = follow(desk, kind, on_screen);
    let own_controls = kind.controls.iter().filter_map(|key| desk.page.form.control(key));
    let parts = vec![
        heading(kind.title),
        chart::legend(desk.lab, figure),
        chart::chart(desk.lab, kind.title, figure, on_screen),
        group("inline-controls", own_controls.map(|control| controls::control(desk, control)).collect()),
        live(Box::new(move || paragraph("caption", &figure.read().caption))),
        actions(desk, kind, figure),
    ];
    view! { <figure class="card" data-figure=kind.id aria-label=kind.title>{parts}</figure> }.into_any()
}
