//! A figure with its title, caption, downloads and data table.

use super::chart::{self, canvas, zoom};
use super::element::tag;
use super::pacing::paced;
use super::state::Desk;
use super::terms::prose;
use super::widgets::{button, group, live, nothing, paragraph, toggle};
use super::{background, browser, controls, full_screen, offers, results};
use cds_lab::content::{Cell, Kind, Onward, Table};
use cds_lab::figure::Figure;
use cds_lab::figure::format::significant;
use cds_lab::figure::table::{Datum, csv, with_notes};
use leptos::prelude::*;

const MOST_TABLE_ROWS: usize = 500;

/// The figure for the desk's scenario. It stays as it is, and so is not drawn again, when a change does not affect it.
fn follow(desk: Desk, kind: &'static Kind, on_screen: RwSignal<bool>, is_veiled: bool) -> RwSignal<Figure> {
    let build = move || {
        let figure = desk.with_inputs(&desk.scenario(), |inputs| kind.of(&desk.link.read(), inputs.data));
        if is_veiled { figure.veiled() } else { figure }
    };
    let figure = RwSignal::new(build());
    let refresh = move || {
        let new = build();
        if *figure.read() != new {
            figure.set(new);
        }
    };
    paced(desk, on_screen, refresh);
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

fn downloads(desk: Desk, kind: &'static Kind, figure: RwSignal<Figure>) -> AnyView {
    let file = move |extension: &str| {
        format!("{}-{}.{extension}", desk.page.form.route, kind.id).trim_start_matches('-').to_owned()
    };
    let sheet = move || {
        desk.with_inputs(&desk.scenario(), |inputs| {
            desk.page.sheet(kind, &figure.read(), &desk.link.read(), inputs.data)
        })
    };
    let png = move || canvas::png_url(&sheet()).iter().for_each(|url| browser::download_url(&file("png"), url));
    let svg = move || browser::download_text(&file("svg"), &sheet().svg());
    let table = move || {
        browser::download_text(&file("csv"), &csv(&with_notes(figure.read().rows(), &desk.compute(desk.page.remarks))))
    };
    tag("div").class("downloads").attr("role", "group").label(&format!("Download: {}", kind.title)).with(vec![
        button("quiet", "PNG", png),
        button("quiet", "SVG", svg),
        button("quiet", "CSV", table),
    ])
}

fn card(kind: &Kind, heading: &str, origin: &str, mut parts: Vec<AnyView>) -> AnyView {
    parts.insert(0, group("card-title", vec![tag(heading).text(kind.title), paragraph("origin", origin)]));
    tag("figure").class("card").attr("data-figure", kind.id).label(kind.title).with(parts)
}

/// For a student who has yet to predict: no lines, origin, caption, readout, table or download.
pub fn veiled_card(desk: Desk, kind: &'static Kind) -> AnyView {
    let on_screen = RwSignal::new(true);
    card(kind, "h2", "", vec![chart::chart(desk, kind, follow(desk, kind, on_screen, true), on_screen)])
}

/// `heading` is the tag of its title.
pub fn figure_card(desk: Desk, kind: &'static Kind, heading: &str) -> AnyView {
    let [on_screen, shows_data, shows_equations] = [true, false, false].map(RwSignal::new);
    let figure = follow(desk, kind, on_screen, false);
    let own_controls = kind.controls.iter().filter_map(|key| desk.page.form.control(key));
    let way =
        |&[label, route, query]: &[&'static str; 3]| Onward { label: label.into(), route, query: Ok(query.into()) };
    let actions = vec![
        full_screen::way_in(desk, kind),
        if kind.equations.is_empty() { nothing() } else { toggle("quiet", "Equation", shows_equations) },
        toggle("quiet", "Data table", shows_data),
        downloads(desk, kind, figure),
    ];
    let parts = vec![
        group("keys", vec![chart::legend(desk.lab, figure), zoom::way_out(desk, kind)]),
        chart::chart(desk, kind, figure, on_screen),
        group("inline-controls", own_controls.map(|control| controls::control(desk, control)).collect()),
        live(move || prose("caption", kind.title, &figure.read().caption)),
        live(move || offers::ways_onward(desk, || kind.links.iter().map(way).collect())),
        group("actions", actions),
        live(move || {
            if shows_equations.get() { group("figure-data", background::equations(kind.equations)) } else { nothing() }
        }),
        live(move || if shows_data.get() { data_table(kind.title, &figure.read()) } else { nothing() }),
    ];
    card(kind, heading, kind.origin, parts)
}
