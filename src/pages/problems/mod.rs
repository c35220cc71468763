//! The page that sets every other page's problems, with each student's own numbers.

pub mod export;

use super::PAGES;
use crate::content::problem::{Problem, Student, Variant};
use crate::content::{Layout, Page};
use crate::numerics::parameter::About;
use crate::scenario::{Control, Field, Form, Group, Scenario, Text, Value};

pub const LONGEST_ID: usize = 200;

pub static STUDENT: Text = Text {
    about: About {
        key: "student",
        symbol: "",
        label: "Your student ID",
        unit: "",
        help: "It sets your numbers. Capital letters, and spaces around it, make no difference.",
    },
    default: "",
    expected: || format!("any text of up to {LONGEST_ID} characters"),
    tidy: |id| Some(Student::trimmed(id)).filter(|id| id.chars().count() <= LONGEST_ID).map(String::from),
};

pub static SET: Text = Text {
    about: About { key: "set", symbol: "", label: "Problems", unit: "", help: "Those that are shown, in order." },
    default: "naive_chance,walking_away,ask_book,informed_premium,haven_premium,cva_capital,one_for_one",
    expected: || ["all, none, or some of these between commas: ", &ids(&all()).replace(',', ", ")].concat(),
    tidy: |text| {
        let text = text.to_ascii_lowercase();
        if text == "all" || text == "none" { Some(text) } else { named(&text).map(|entries| ids(&entries)) }
    },
};

pub static FORM: Form = Form {
    groups: &[Group { title: "", controls: &[Control::of(Field::Text(&STUDENT)), Control::of(Field::Text(&SET))] }],
    ..Form::empty("problems")
};

pub static PAGE: Page = Page {
    layout: Layout::Problems,
    name: "Problems",
    title: "Problems",
    lede: "Exercises on credit default swaps (CDS), which are insurance on loans. Each student has their own numbers. \
        Some problems need only a calculator, and some need the lab's other pages.",
    ..Page::blank(&FORM)
};

/// A problem, and the page that it is about.
#[derive(Clone, Copy)]
pub struct Entry {
    pub page_name: &'static str,
    pub form: &'static Form,
    pub problem: &'static Problem,
}

const MOST_PAGES: usize = 12;

/// Copied out of the pages while compiling, so that the worker carries none of their figures and words.
static BY_PAGE: [(&str, &Form, &[Problem]); MOST_PAGES] = {
    let (mut copies, mut place) = ([("", &FORM, &[] as &[Problem]); MOST_PAGES], 0);
    while place < PAGES.len() {
        copies[place] = (PAGES[place].name, PAGES[place].form, PAGES[place].problems);
        place += 1;
    }
    copies
};

impl Entry {
    pub fn variant(self, student: &Student) -> Option<Variant> {
        self.problem.variant(self.form, student)
    }

    pub fn method(self) -> &'static str {
        if self.problem.needs_lab() { "with the lab" } else { "by hand" }
    }
}

/// In the order of the pages.
pub fn all() -> Vec<Entry> {
    let of_page = |&(page_name, form, problems): &(_, _, &'static [Problem])| {
        problems.iter().map(move |problem| Entry { page_name, form, problem })
    };
    BY_PAGE.iter().flat_map(of_page).collect()
}

/// As the `set` key lists them.
pub fn ids(entries: &[Entry]) -> String {
    let ids: Vec<&str> = entries.iter().map(|entry| entry.problem.id).collect();
    if ids.is_empty() { "none".into() } else { ids.join(",") }
}

/// The problems of a `set`, each once. `None` if it names one that does not exist.
pub fn named(set: &str) -> Option<Vec<Entry>> {
    let (all, mut entries) = (all(), Vec::<Entry>::new());
    match set {
        "all" => return Some(all),
        "none" => return Some(entries),
        _ => {}
    }
    for id in set.split(',').map(str::trim) {
        if entries.iter().all(|entry| entry.problem.id != id) {
            entries.push(*all.iter().find(|entry| entry.problem.id == id)?);
        }
    }
    Some(entries)
}

/// The ID or the set, as it was typed.
pub fn typed<'a>(scenario: &'a Scenario, field: &Text) -> &'a str {
    if let Value::Text(text) = scenario.value(field.about.key) { text } else { "" }
}

pub fn chosen(scenario: &Scenario) -> Vec<Entry> {
    named(typed(scenario, &SET)).unwrap_or_default()
}
