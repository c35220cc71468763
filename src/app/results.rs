//! Named outputs: the headline numbers, and tables.

use super::browser::{self, Watch};
use super::element::tag;
use super::pacing::{deferred, is_starting, paced};
use super::state::Desk;
use super::terms::prose;
use super::widgets::{button, effect, group, live, nothing, paragraph, text};
use cds_lab::content::{Cell, Download, Output, Table, mathml};
use leptos::prelude::*;
use std::cell::OnceCell;

/// A table of more cells than this is laid out in a task of its own.
const LARGE_TABLE: usize = 200;

/// The output, and its change from the pinned one.
fn output(output: &Output, pinned: &[Output]) -> [AnyView; 2] {
    let change = pinned.iter().find(|before| before.name == output.name).map(|before| output.change_from(before));
    let named = tag("output").attr("name", &output.name).attr("data-value", &output.data).label(&output.label);
    // Not live: a screen reader would read every number out at each step of a slider.
    [named.attr("aria-live", "off").text(&output.text), tag("small").class("change").text(&change.unwrap_or_default())]
}

pub fn tile(result: &Output, pinned: &[Output]) -> AnyView {
    let [value, change] = output(result, pinned);
    let class = if result.data.is_empty() { "tile undefined" } else { "tile" };
    group(class, vec![prose("label", &result.name, &result.label), value, change])
}

pub fn math(source: &'static str) -> AnyView {
    tag("span").class("math").markup(&mathml::render(source)).empty()
}

/// A box that scrolls if its content is too wide, and that the keyboard can therefore reach.
pub fn scroller(label: &str, content: AnyView) -> AnyView {
    tag("div").class("scroller").attr("role", "group").attr("tabindex", "0").label(label).with(vec![content])
}

/// A heading of its row or column if it has a `scope`.
pub fn cell(scope: &str, content: Vec<AnyView>) -> AnyView {
    if scope.is_empty() { tag("td") } else { tag("th").attr("scope", scope) }.with(content)
}

pub fn table_of(label: &str, header: &[String], rows: Vec<AnyView>) -> AnyView {
    let head = header.iter().map(|name| cell(if name.is_empty() { "" } else { "col" }, vec![text(name)]));
    let head = tag("thead").with(vec![tag("tr").with(head.collect())]);
    scroller(label, tag("table").with(vec![head, tag("tbody").with(rows)]))
}

pub fn grid(table: &Table, pinned: &[Output]) -> AnyView {
    let view = |(index, content): (usize, &Cell)| match content {
        Cell::Text(words) => cell(if index == 0 && !words.is_empty() { "row" } else { "" }, vec![text(words)]),
        Cell::Math(source) => cell("", vec![math(source)]),
        Cell::Output(result) => cell("", output(result, pinned).into()),
    };
    let row = |cells: &Vec<Cell>| tag("tr").with(cells.iter().enumerate().map(view).collect());
    if table.rows.is_empty() {
        nothing()
    } else {
        table_of(&table.title, &table.header, table.rows.iter().map(row).collect())
    }
}

fn sheet(desk: Desk, table: &Table) -> AnyView {
    let download = |download: &Download| {
        let Download { label, file } = download.clone();
        let write = move || {
            browser::download_text(
                &file,
                &desk.with_inputs(&desk.scenario(), |inputs| (desk.page.download)(inputs, &file)),
            )
        };
        button("quiet", label, write)
    };
    let downloads = group("downloads", table.downloads.iter().map(download).collect());
    group(
        "card sheet",
        vec![
            tag("h3").text(&table.title),
            grid(table, &desk.pinned_outputs()),
            paragraph("note", &table.note),
            downloads,
        ],
    )
}

/// A page's headline numbers and tables, computed once however many sections show them.
#[derive(Clone)]
pub struct Results {
    desk: Desk,
    outputs: RwSignal<Vec<Output>>,
    /// Each is rebuilt only when its own content changes.
    tables: Vec<RwSignal<Table>>,
    /// A bit for the first table of each group that is on screen.
    in_sight: RwSignal<u64>,
    any_in_sight: RwSignal<bool>,
}

impl Results {
    pub fn new(desk: Desk) -> Self {
        let outputs = RwSignal::new(Vec::new());
        effect(move || outputs.set(desk.compute(desk.page.headline)));
        let tables: Vec<_> = desk.compute(desk.page.tables).into_iter().map(RwSignal::new).collect();
        let any_in_sight = RwSignal::new(true);
        let shown = tables.clone();
        let refresh = move || {
            for (shown, new) in shown.iter().zip(desk.compute(desk.page.tables)) {
                if *shown.read() != new {
                    shown.set(new);
                }
            }
        };
        paced(desk, any_in_sight, refresh);
        Self { desk, outputs, tables, in_sight: RwSignal::new(0), any_in_sight }
    }

    pub fn tiles(&self, class: &'static str, is_wanted: impl Fn(&str) -> bool + 'static) -> AnyView {
        let Self { desk, outputs, .. } = *self;
        live(move || {
            let pinned = desk.pinned_outputs();
            group(
                class,
                outputs.read().iter().filter(|one| is_wanted(&one.name)).map(|one| tile(one, &pinned)).collect(),
            )
        })
    }

    pub fn tables(&self, places: &[usize]) -> AnyView {
        let Self { desk, in_sight, any_in_sight, .. } = *self;
        let Some(bit) = places.first().map(|first| 1u64 << first) else { return nothing() };
        let sheets = places.iter().map(|&place| self.tables[place]).map(|table| {
            let must_wait = move |is_first: bool| {
                // Read so that a new pin rebuilds the table too.
                let (table, _pinned) = (table.read(), desk.pinned_outputs());
                is_starting() || !is_first && table.rows.len() * table.header.len() > LARGE_TABLE
            };
            deferred(must_wait, move || sheet(desk, &table.read()))
        });
        let seen = move |is_seen: bool| {
            in_sight.set(if is_seen { in_sight.get_untracked() | bit } else { in_sight.get_untracked() & !bit });
            any_in_sight.set(in_sight.get_untracked() != 0);
        };
        let watch = OnceCell::new();
        let start_watching = move |element: &web_sys::Element| {
            if desk.page.tables_can_wait {
                watch.get_or_init(|| Watch::new(element, || {}, seen));
            }
        };
        tag("div").class("sheets").effect(start_watching).with(sheets.collect())
    }
}
