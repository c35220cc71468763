//! Named outputs: the headline numbers, and tables.

use super::state::Desk;
use super::{browser, button, group, heading, live, nothing, paragraph, text};
use cds_lab::content::{Cell, Download, Output, Table, mathml};
use leptos::prelude::*;

/// The pinned scenario's outputs, if there is one.
pub fn pinned_outputs(desk: Desk) -> Memo<Vec<Output>> {
    Memo::new(move |_| {
        desk.pinned
            .read()
            .as_ref()
            .map_or(Vec::new(), |pinned| desk.compute(pinned, |inputs| desk.page.outputs(inputs)))
    })
}

fn output(output: &Output, pinned: &[Output]) -> AnyView {
    let change = pinned.iter().find(|before| before.name == output.name).map(|before| output.change_from(before));
    view! {
        // Not live: a screen reader would read every number out at each step of a slider.
        <output name=output.name.clone() data-value=output.data.clone() aria-label=output.label.clone() aria-live="off">
            {output.text.clone()}
        </output>
        <small class="change">{change.unwrap_or_default()}</small>
    }
    .into_any()
}

pub fn headline(desk: Desk, pinned: Memo<Vec<Output>>) -> AnyView {
    live(Box::new(move || {
        let tile = |result: &Output| {
            let class = if result.data.is_empty() { "tile undefined" } else { "tile" };
            group(class, vec![paragraph("label", &result.label), output(result, &pinned.read())])
        };
        group("headline", desk.compute(&desk.scenario.read(), desk.page.headline).iter().map(tile).collect())
    }))
}

/// `source` is the program's own, never a user's.
pub fn math(source: &'static str) -> AnyView {
    view! { <span class="math" inner_html=mathml::render(source)></span> }.into_any()
}

/// A box that scrolls if its content is too wide, and that the keyboard can therefore reach.
pub fn scroller(label: &str, content: AnyView) -> AnyView {
    view! { <div class="scroller" role="group" tabindex="0" aria-label=label.to_owned()>{content}</div> }.into_any()
}

/// A table of views. The first cell of a row is its heading, unless `is_named` says that it is empty.
pub fn table_of(label: &str, header: &[String], rows: Vec<(bool, Vec<AnyView>)>) -> AnyView {
    let cell = |scope: Option<&'static str>, content: AnyView| match scope {
        Some(scope) => view! { <th scope=scope>{content}</th> }.into_any(),
        None => view! { <td>{content}</td> }.into_any(),
    };
    let row = |cells: Vec<AnyView>| view! { <tr>{cells}</tr> }.into_any();
    let head = row(header.iter().map(|name| cell((!name.is_empty()).then_some("col"), text(name))).collect());
    let body_row = |(is_named, cells): (bool, Vec<AnyView>)| {
        row(cells
            .into_iter()
            .enumerate()
            .map(|(at, content)| cell((at == 0 && is_named).then_some("row"), content))
            .collect())
    };
    let body: Vec<_> = rows.into_iter().map(body_row).collect();
    scroller(label, view! { <table><thead>{head}</thead><tbody>{body}</tbody></table> }.into_any())
}

pub fn grid(table: &Table, pinned: &[Output]) -> AnyView {
    let content = |cell: &Cell| match cell {
        Cell::Text(words) => text(words),
        Cell::Math(source) => math(source),
        Cell::Output(result) => output(result, pinned),
    };
    let row =
        |cells: &Vec<Cell>| (cells.first() != Some(&Cell::Text(String::new())), cells.iter().map(content).collect());
    if table.rows.is_empty() {
        nothing()
    } else {
        table_of(&table.title, &table.header, table.rows.iter().map(row).collect())
    }
}

pub fn tables(desk: Desk, pinned: Memo<Vec<Output>>) -> AnyView {
    let download = |download: &Download| {
        let Download { label, file, text } = download.clone();
        button("quiet", label, Box::new(move || browser::download_text(&file, &text)))
    };
    live(Box::new(move || {
        let card = |table: &Table| {
            let downloads = group("downloads", table.downloads.iter().map(download).collect());
            group(
                "card sheet",
                vec![heading(&table.title), grid(table, &pinned.read()), paragraph("note", &table.note), downloads],
            )
        };
        group("sheets", desk.compute(&desk.scenario.read(), desk.page.tables).iter().map(card).collect())
    }))
}
