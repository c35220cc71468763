//! The panel that changes one cell of the grid. It takes the grid's place, so that the results stay where they are.

use super::files::unit_menu;
use super::importer::Importer;
use super::sparkline::sparkline;
use crate::app::browser::{self, value_of};
use crate::app::element::tag;
use crate::app::state::Desk;
use crate::app::widgets::{announced, button, group, heading, live, nothing, paragraph};
use cds_lab::evidence::Role;
use cds_lab::figure::format::{capitalised, fixed};
use cds_lab::study::{Cell, Entry, Record, SeriesId, Study};
use leptos::ev;
use leptos::prelude::*;

/// Series listed at first. Each "Show more" doubles their number.
const FIRST_LISTED: usize = 40;

#[derive(Clone, PartialEq)]
pub struct Place {
    /// The row's key.
    pub row: String,
    pub role: Role,
}

#[derive(Clone, Copy)]
struct Chooser {
    desk: Desk,
    importer: Importer,
    editing: RwSignal<Option<Place>>,
    /// The row's key.
    row: RwSignal<String>,
    role: Role,
    query: RwSignal<String>,
    listed: RwSignal<usize>,
}

pub fn open(editing: RwSignal<Option<Place>>, place: Place) {
    editing.set(Some(place));
    browser::focus_soon(".picker input");
}

pub fn chooser(desk: Desk, importer: Importer, place: Place, editing: RwSignal<Option<Place>>) -> AnyView {
    let (query, listed) = (RwSignal::new(String::new()), RwSignal::new(FIRST_LISTED));
    let chooser = Chooser { desk, importer, editing, row: RwSignal::new(place.row), role: place.role, query, listed };
    let retype = move |event: web_sys::Event| {
        query.set(value_of(&event).to_lowercase());
        listed.set(FIRST_LISTED);
    };
    let search = tag("input")
        .attr("type", "text")
        .label("Find a series")
        .attr("placeholder", "Find by name, sheet, label or file");
    let escape = move |event: web_sys::KeyboardEvent| {
        if event.key() == "Escape" {
            chooser.close();
        }
    };
    tag("div").class("picker").on(ev::keydown, escape).with(vec![
        group("bar", vec![live(move || chooser.actions()), button("", "Close", move || chooser.close())]),
        search.on(ev::input, retype).empty(),
        live(move || chooser.matches()),
    ])
}

impl Chooser {
    fn row_number(self, study: &Study) -> Option<usize> {
        study.rows().iter().position(|row| row.owner.key == *self.row.read())
    }

    fn close(self) {
        let cell =
            self.row_number(&self.desk.lab.study.read()).map(|row| format!("#cell-{row}-{}", self.role.keyword()));
        self.editing.set(None);
        browser::focus_soon(&cell.unwrap_or_default());
    }

    /// `change` is given the row's key and the role.
    fn decide(self, change: impl FnOnce(&mut Record, &str, Role)) {
        self.importer.change(|record| change(record, &self.row.read(), self.role));
        self.close();
    }

    /// The cell's name, and what can be done to it besides choosing a series.
    fn actions(self) -> AnyView {
        let (Self { importer, role, .. }, study) = (self, self.desk.lab.study.read());
        let Some(number) = self.row_number(&study) else { return nothing() };
        let row = &study.rows()[number];
        let mut parts = vec![heading(&format!("{} of {}", capitalised(role.label()), row.owner.name))];
        if let Some((id, prepared)) = row.series(role).cloned().zip(study.prepared(number, role)) {
            let set_unit = move |unit| importer.change(|record| record.set_unit(&id.file, Some(id.place), unit));
            parts.push(unit_menu("Unit of this series", Some(prepared.unit()), set_unit));
            let empty = move || self.decide(|record, row, role| record.choose(row, role, None));
            parts.push(button("quiet", "Leave empty", empty));
        }
        if matches!(row.cell(role), Cell::Filled { by_user: true, .. } | Cell::Empty { by_user: true }) {
            parts.push(button("quiet", "Choose for me", move || self.decide(Record::leave_to_the_page)));
        }
        if study.rows().len() > 1 {
            let notice = format!("{} has been left out.", row.owner.name);
            let hide = move || {
                importer.discard(&notice, |record| record.hide_row(&self.row.read()));
                self.close();
            };
            parts.push(button("quiet", "Leave the row out", hide));
        }
        group("choices", parts)
    }

    fn matches(self) -> AnyView {
        let (Self { role, listed, .. }, study) = (self, self.desk.lab.study.read());
        let row = self.row_number(&study).map(|number| &study.rows()[number]);
        let found = row.map(|row| study.record().search(&self.query.read(), row, role)).unwrap_or_default();
        let option = |id| self.option(study.record(), id, row.and_then(|row| row.series(role)) == Some(id));
        let mut parts: Vec<_> = found.iter().take(listed.get()).filter_map(option).collect();
        if found.len() > listed.get() {
            parts.push(button("quiet", "Show more", move || listed.set(2 * listed.get())));
        }
        let count = match found.len() {
            0 => "No series has all of those words.".into(),
            count => format!("{} series", fixed(count as f64, 0)),
        };
        group("found", vec![announced(paragraph("note", &count)), group("matches", parts)])
    }

    fn option(self, record: &Record, id: &SeriesId, is_in_use: bool) -> Option<AnyView> {
        let ((entry, label), chosen) = (record.find(id)?, id.clone());
        let choose = move |_| self.decide(|record, row, role| record.choose(row, role, Some(chosen.clone())));
        let face = tag("button").attr("type", "button").attr("aria-current", &is_in_use.to_string());
        Some(face.on(ev::click, choose).with(vec![
            tag("span").class("series").text(&entry.name),
            sparkline(&entry.values, 1.0, label.unit),
            tag("span").class("why").text(&format!("{}. {}", capitalised(&label.why), extent(id, entry))),
        ]))
    }
}

fn extent(id: &SeriesId, entry: &Entry) -> String {
    let (first, last) = (entry.values[0].0, entry.values[entry.values.len() - 1].0);
    format!("{}: {} values, {first} to {last}. {}", id.file, fixed(entry.values.len() as f64, 0), entry.notes)
}
