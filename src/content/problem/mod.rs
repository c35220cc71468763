//! A numerical problem as data, and the variant of it that a student's ID selects.

mod marking;
mod seed;

pub use marking::{Unit, Verdict};
pub use seed::{Draw, Student};

use crate::figure::format::{fixed, significant};
use crate::numerics::bisection::first_failure;
use crate::numerics::series::Day;
use crate::scenario::{Form, Link, Scenario, exact_text};

/// In its texts `{name}` stands for a draw, `{0}` for the answer, and `{1}`, `{2}`, … for the steps.
pub struct Problem {
    /// Its name in links. Once released, its draws and its question never change.
    pub id: &'static str,
    pub title: &'static str,
    pub draws: &'static [Draw],
    /// Its scenario, as in a link.
    pub setup: &'static str,
    /// For a problem that needs the lab, the change to `setup` that shows the answer. Empty for one done by hand.
    pub reveal: &'static str,
    pub question: &'static str,
    pub unit: Unit,
    /// In `unit`.
    pub tolerance: f64,
    /// The answer in `unit`, then the steps.
    pub solve: fn(&Given) -> Option<Vec<f64>>,
    pub working: &'static str,
    /// The worked answer's last sentence: what the number means. It must be true of every variant.
    pub meaning: &'static str,
}

/// One student's numbers.
pub struct Given {
    pub scenario: Scenario,
    pub drawn: Vec<(&'static str, f64)>,
}

pub struct Variant {
    pub problem: &'static Problem,
    pub given: Given,
    /// The answer in full, then the steps.
    pub results: Vec<f64>,
}

impl Given {
    /// # Panics
    ///
    /// If the problem has no such draw: a mistake in the program, which no input can cause.
    pub fn number(&self, name: &str) -> f64 {
        self.drawn.iter().find(|entry| entry.0 == name).expect("a draw of this problem").1
    }

    /// The scenario with one number changed.
    pub fn at(&self, key: &str, value: f64) -> Scenario {
        self.scenario.with(&[key, &exact_text(value)].join("="))
    }

    /// The value of `key` at which `is_short` stops being true, if that is between `low` and `high`.
    pub fn search(&self, key: &str, low: f64, high: f64, is_short: &dyn Fn(&Scenario) -> Option<bool>) -> Option<f64> {
        let holds = |value| is_short(&self.at(key, value));
        (holds(low)? && !holds(high)?).then(|| first_failure(low, high, &|value| holds(value) == Some(true)))
    }
}

impl Problem {
    pub fn needs_lab(&self) -> bool {
        !self.reveal.is_empty()
    }

    /// `None` if the model has no answer, which the tests rule out.
    pub fn variant(&'static self, form: &'static Form, student: &Student) -> Option<Variant> {
        let mut drawn = Vec::new();
        for draw in self.draws {
            drawn.push((draw.name, draw.value(student, self.id)));
        }
        let given = Given { scenario: Scenario::new(form), drawn };
        let mut variant = Variant { problem: self, given, results: Vec::new() };
        variant.given.scenario = variant.changed(self.setup);
        variant.results = (self.solve)(&variant.given)?;
        Some(variant)
    }

    /// The fewest decimals that resolve a tenth of the tolerance, and ten to that power.
    fn precision(&self) -> (usize, f64) {
        let (mut decimals, mut scale) = (0, 1.0);
        while self.tolerance * scale < 9.99 {
            (decimals, scale) = (decimals + 1, scale * 10.0);
        }
        (decimals, scale)
    }

    /// To the digits that an answer is given with.
    pub fn rounded(&self, value: f64) -> f64 {
        let scale = self.precision().1;
        (value * scale).round() / scale
    }

    /// States the unit and the tolerance.
    pub fn instruction(&self) -> String {
        ["Answer ", self.unit.asked(), ", to within ", &self.unit.show_gap(self.tolerance), "."].concat()
    }
}

impl Variant {
    /// Rounded, so that the page, the key and a course system all mark against the same number.
    pub fn answer(&self) -> f64 {
        self.problem.rounded(self.results[0])
    }

    /// The answer with its unit.
    pub fn answer_text(&self) -> String {
        fixed(self.answer(), self.problem.precision().0) + self.problem.unit.suffix()
    }

    pub fn question(&self) -> String {
        self.fill(self.problem.question, false)
    }

    pub fn working(&self) -> String {
        self.fill(self.problem.working, false) + " " + self.problem.meaning
    }

    /// Where to start, if the problem needs the lab. It does not show the answer.
    pub fn starting_link(&self) -> Option<String> {
        self.problem.needs_lab().then(|| Link::from(self.given.scenario.clone()).encode())
    }

    /// The scenario that shows the answer.
    pub fn solved_link(&self) -> String {
        Link::from(self.changed(self.problem.reveal)).encode()
    }

    pub fn mark(&self, typed: &str) -> Verdict {
        marking::mark(typed, self.answer(), self.problem.tolerance, self.problem.unit)
    }

    fn changed(&self, template: &str) -> Scenario {
        self.given.scenario.with(&self.fill(template, true))
    }

    fn fill(&self, template: &str, is_link: bool) -> String {
        let mut text = String::new();
        for part in template.split('{') {
            let Some((name, rest)) = part.split_once('}') else {
                text += part;
                continue;
            };
            let draw = self.problem.draws.iter().find(|draw| draw.name == name);
            let step = || self.results[usize::from(name.as_bytes()[0] - b'0')];
            let value = if draw.is_some() { self.given.number(name) } else { step() };
            text += &match draw {
                Some(draw) if draw.is_date => Day(value as i32).to_string(),
                _ if is_link => exact_text(value),
                _ if name == "0" => self.answer_text(),
                _ => significant(value, 5),
            };
            text += rest;
        }
        text
    }
}
