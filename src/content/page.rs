//! A page as data: its words, figures, outputs, tables and lessons.

use super::lesson::{Lesson, Step};
use super::problem::Problem;
use super::recent::Recent;
use super::{Cell, Data, Inputs, Kind, Output, Section, Table};
use crate::figure::Figure;
use crate::figure::export::Sheet;
use crate::numerics::parameter::Number;
use crate::scenario::{Form, Link, Scenario, exact_text};
use std::rc::Rc;

pub struct Page {
    pub form: &'static Form,
    pub layout: Layout,
    /// In the navigation; empty for a page that is not listed there.
    pub name: &'static str,
    pub title: &'static str,
    pub lede: &'static str,
    /// The paper in a few words, and in full.
    pub source: &'static str,
    pub credit: &'static str,
    /// What must be said of a figure that is shown without its page.
    pub caveat: fn(Inputs) -> &'static str,
    pub headline: fn(Inputs) -> Vec<Output>,
    pub summary: fn(Inputs) -> Option<Summary>,
    /// Figures that stand with the headline, ahead of the sections.
    pub lead_figures: &'static [&'static str],
    /// Between them they place every other figure, and every table, once.
    pub sections: &'static [Section],
    pub figures: &'static [Kind],
    pub note: Option<Note>,
    /// Always the same number of them.
    pub tables: fn(Inputs) -> Vec<Table>,
    /// Whether the tables are costly enough to lag behind a moving control while they are out of sight.
    pub tables_can_wait: bool,
    /// The text of a table's download, by its file's name.
    pub download: fn(Inputs, &str) -> String,
    /// What every export must say about the data, a sentence each.
    pub remarks: fn(Inputs) -> Vec<String>,
    pub onward: fn(Inputs) -> Vec<Onward>,
    /// Headings, each with its sources and what they say.
    pub readings: &'static [(&'static str, Terms)],
    /// What each says, and its source for [`mathml::render`].
    pub equations: &'static [(&'static str, &'static str)],
    pub glossary: Terms,
    pub lessons: &'static [Lesson],
    pub problems: &'static [Problem],
    /// Whether it runs on the user's files.
    pub takes_files: bool,
    pub menu: Option<Menu>,
}

/// Names, each with a sentence or two.
pub type Terms = &'static [(&'static str, &'static str)];

/// The answer in words, under the headline.
pub struct Summary {
    pub text: String,
    /// Whether it says why there is no answer.
    pub is_problem: bool,
    /// A button's label and the change that it makes.
    pub offer: Option<(String, String)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// Controls beside results.
    Model,
    /// The essay.
    Front,
    Claims,
    Lessons,
    Problems,
}

/// A control whose options come from the data.
pub struct Menu {
    pub key: &'static str,
    pub options: fn(Inputs) -> Options,
}

/// Each option's value and label, and the place of the chosen one.
type Options = (Vec<(String, String)>, usize);

/// A short remark that follows the page's first figure, and leads to the papers' claims.
pub struct Note {
    pub heading: &'static str,
    pub text: &'static str,
    /// Each button's label and the change that it makes.
    pub offers: &'static [(&'static str, &'static str)],
}

/// A way to carry this page's results into another.
#[derive(Clone, PartialEq)]
pub struct Onward {
    pub label: String,
    pub route: &'static str,
    /// The changes to that page's scenario, or why there are none to make.
    pub query: Result<String, String>,
}

impl Onward {
    /// Sets some of that page's numbers, or says which of them it would refuse.
    pub fn setting(label: String, route: &'static str, numbers: &[(&Number, f64)]) -> Self {
        let mut query = String::new();
        for (number, value) in numbers {
            if let Err(refusal) = number.check(*value) {
                return Self { label, route, query: Err(format!("This cannot be carried over: {refusal}.")) };
            }
            query += &format!("{}={}&", number.about.key, exact_text(*value));
        }
        Self { label, route, query: Ok(query) }
    }
}

impl Page {
    /// A model page with nothing on it yet, for a declaration to fill in.
    pub const fn blank(form: &'static Form) -> Self {
        Self {
            form,
            layout: Layout::Model,
            name: "",
            title: "",
            lede: "",
            source: "",
            credit: "",
            caveat: |_| "",
            headline: |_| Vec::new(),
            summary: |_| None,
            lead_figures: &[],
            sections: &[],
            figures: &[],
            note: None,
            tables: |_| Vec::new(),
            tables_can_wait: false,
            download: |_, _| String::new(),
            remarks: |_| Vec::new(),
            onward: |_| Vec::new(),
            readings: &[],
            equations: &[],
            glossary: &[],
            lessons: &[],
            problems: &[],
            takes_files: false,
            menu: None,
        }
    }

    pub fn figure(&self, id: &str) -> Option<&'static Kind> {
        self.figures.iter().find(|kind| kind.id == id)
    }

    pub fn step_of(&self, link: &Link) -> Option<(&'static Lesson, &'static Step)> {
        let (id, number) = link.lesson.as_ref()?;
        let lesson = self.lessons.iter().find(|lesson| lesson.id == id)?;
        Some((lesson, lesson.steps.get(number.checked_sub(1)?)?))
    }

    pub fn output(&self, name: &str, inputs: Inputs) -> Option<Output> {
        self.outputs(inputs).iter().find(|output| output.name == name).cloned()
    }

    /// Every named result: the headline's and the tables'.
    pub fn outputs(&self, inputs: Inputs) -> Rc<Vec<Output>> {
        thread_local! {
            static OUTPUTS: Recent<(Scenario, usize), Vec<Output>> = const { Recent::new() };
        }
        OUTPUTS.with(|recent| {
            recent.get((inputs.scenario.clone(), inputs.data.edition()), || self.collect_outputs(inputs))
        })
    }

    fn collect_outputs(&self, inputs: Inputs) -> Vec<Output> {
        let cells = (self.tables)(inputs).into_iter().flat_map(|table| table.rows).flatten();
        let mut outputs = (self.headline)(inputs);
        outputs.extend(cells.filter_map(|cell| if let Cell::Output(output) = cell { Some(output) } else { None }));
        outputs
    }

    pub fn attribution(&self, inputs: Inputs) -> String {
        format!("Source: CDS Lab, after {}. {}", self.source, (self.caveat)(inputs))
    }

    /// A figure as it is exported.
    pub fn sheet(&self, kind: &Kind, figure: &Figure, link: &Link, data: &dyn Data) -> Sheet {
        let mut notes = vec![format!("Parameters: {}.", link.scenario.describe(&|_| true))];
        if let Some(pinned) = &link.pinned {
            let differences = pinned.describe(&|key| pinned.value(key) != link.scenario.value(key));
            notes.push(format!("Pinned: {}.", if differences.is_empty() { "the same" } else { &differences }));
        }
        let inputs = Inputs { scenario: &link.scenario, data };
        notes.extend((self.remarks)(inputs));
        notes.push(format!("{} {}", self.attribution(inputs), kind.origin));
        Sheet::new(kind.title, figure, &notes)
    }
}
