//! The grid: a row for each sovereign, and a column for each role.

use super::Importer;
use super::chooser::{Place, chooser, open};
use super::files::text_box;
use super::sparkline::sparkline;
use crate::app::element::tag;
use crate::app::pacing::{deferred, in_turn};
use crate::app::results::{cell, table_of};
use crate::app::state::Desk;
use crate::app::widgets::{disclosure, group, keyed, live, memo, nothing};
use cds_lab::evidence::Role;
use cds_lab::figure::format::capitalised;
use cds_lab::study::settings::{SOVEREIGN, name_in_link, wanted};
use cds_lab::study::{Cell, MOST_SOVEREIGNS, Study};
use leptos::ev;
use leptos::prelude::*;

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

/// Scrolls the grid, and not the page, so that a row which is out of its sight stands under the header.
fn bring_into_view(in_row: &web_sys::Element) -> Option<()> {
    let (row, scroller) = (in_row.closest("tr").ok()??, in_row.closest(".scroller").ok()??);
    let header = scroller.query_selector("thead th").ok()??;
    let [row, header, frame] = [&row, &header, &scroller].map(web_sys::Element::get_bounding_client_rect);
    if row.top() < header.bottom() - 1.0 || row.bottom() > frame.bottom() {
        scroller.set_scroll_top(scroller.scroll_top() + (row.top() - header.bottom()) as i32);
    }
    Some(())
}

fn line(desk: Desk, place: usize, shown: Memo<usize>, editing: RwSignal<Option<Place>>) -> AnyView {
    let study = desk.lab.study.read();
    let Some(row) = study.rows().get(place) else { return nothing() };
    let value = name_in_link(&study, place);
    let mark = move |button: &web_sys::Element| {
        let _ = button.set_attribute("aria-pressed", &(shown.get() == place).to_string());
        if shown.get() == place {
            let button = button.clone();
            // Once this row and those after it are laid out.
            in_turn(move || _ = bring_into_view(&button));
        }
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

pub fn grid(desk: Desk, importer: Importer, editing: RwSignal<Option<Place>>) -> AnyView {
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
    group("card", vec![disclosure("The series in use. Click a cell to change it", true, vec![group("board", board)])])
}
