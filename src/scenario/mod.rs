//! A form of parameters and presets, a scenario that holds their values, and the links that carry it.

mod decimal;
mod field;
mod link;
mod repair;
mod typed;

pub use decimal::{exact_text, parse_decimal, tidy};
pub use field::{Alias, Calendar, Dated, Field, List, Points, Text, Value};
pub use link::{Frame, Link};

use crate::notation::term::Term;
use crate::numerics::parameter::{Choice, Number};
use crate::numerics::series::Day;

/// Why a model never refuses a scenario's values.
pub(crate) const SHARED_RANGES: &str = "the form and the model share their ranges";

/// Everything that one page lets its user set.
pub struct Form {
    pub route: &'static str,
    pub groups: &'static [Group],
    pub presets: &'static [Preset],
    /// Keys of a range's two ends, which must stay in order.
    pub range: Option<[&'static str; 2]>,
}

pub struct Group {
    /// Empty if its controls are shown with their figures.
    pub title: &'static str,
    pub controls: &'static [Control],
}

pub struct Control {
    pub field: Field,
    /// Whether the field matters in a scenario; its control is hidden where it does not.
    pub applies: fn(&Scenario) -> bool,
    /// Where its slider ends, if that follows another parameter.
    pub slider_end: Option<&'static Number>,
    /// Folded away until it is wanted, or a link sets it.
    pub is_rare: bool,
    /// For a curve, turns a pasted date into a tenor or the reverse.
    pub convert: Option<Conversion>,
    /// A menu that stands before it.
    pub bundles: Option<&'static Bundles>,
}

/// From the scenario, a point's term and the table's earliest date, to the term that a curve takes or why there is none.
pub type Conversion = fn(&Scenario, Term, Option<Day>) -> Result<Term, String>;

/// A menu whose options each set several fields. It has no key: it shows the option that the scenario matches.
pub struct Bundles {
    pub label: &'static str,
    pub help: &'static str,
    pub options: &'static [Preset],
}

pub struct Preset {
    pub label: &'static str,
    /// What differs from the defaults, as in a link.
    pub query: &'static str,
}

impl Bundles {
    /// The option that would change nothing.
    pub fn matching(&self, scenario: &Scenario) -> Option<&'static Preset> {
        self.options.iter().find(|option| scenario.with(option.query) == *scenario)
    }
}

impl Control {
    pub const fn of(field: Field) -> Self {
        Self { field, applies: |_| true, slider_end: None, is_rare: false, convert: None, bundles: None }
    }

    pub const fn number(number: &'static Number) -> Self {
        Self::of(Field::Number(number))
    }

    pub const fn choice(choice: &'static Choice) -> Self {
        Self::of(Field::Choice(choice))
    }

    pub const fn rare(self) -> Self {
        Self { is_rare: true, ..self }
    }

    pub const fn converting(self, convert: Conversion) -> Self {
        Self { convert: Some(convert), ..self }
    }

    pub const fn when(self, applies: fn(&Scenario) -> bool) -> Self {
        Self { applies, ..self }
    }
}

impl Form {
    /// For a page with nothing to set.
    pub const fn empty(route: &'static str) -> Self {
        Self { route, groups: &[], presets: &[], range: None }
    }

    pub fn controls(&self) -> impl Iterator<Item = &'static Control> + use<> {
        self.groups.iter().flat_map(|group| group.controls)
    }

    pub fn control(&self, key: &str) -> Option<&'static Control> {
        self.controls().find(|control| control.field.key() == key)
    }
}

/// A valid value for each field of a form.
#[derive(Clone)]
pub struct Scenario {
    pub form: &'static Form,
    values: Vec<(&'static str, Value)>,
}

impl PartialEq for Scenario {
    fn eq(&self, other: &Self) -> bool {
        self.form.route == other.form.route && self.values == other.values
    }
}

impl std::fmt::Debug for Scenario {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}?{}", self.form.route, self.differences("").join("&"))
    }
}

impl Scenario {
    pub fn new(form: &'static Form) -> Self {
        Self { form, values: form.controls().map(|control| (control.field.key(), control.field.default())).collect() }
    }

    /// This scenario with the changes in `query`, which the program itself wrote.
    pub fn with(&self, query: &str) -> Self {
        let mut scenario = self.clone();
        for (key, text) in query.split('&').filter_map(|pair| pair.split_once('=')) {
            let outcome = scenario.set_unordered(key, text);
            debug_assert!(outcome.is_ok(), "{query}: {outcome:?}");
        }
        scenario
    }

    /// Sets `key` from a user's text, or says what it must be and changes nothing.
    pub fn set(&mut self, key: &str, text: &str) -> Result<(), String> {
        let mut changed = self.clone();
        changed.set_unordered(key, text)?;
        changed.check_range()?;
        *self = changed;
        Ok(())
    }

    fn set_unordered(&mut self, key: &str, text: &str) -> Result<(), String> {
        let unknown = || format!("this page has no setting called “{}”", repair::excerpt(key));
        let field = self.form.control(key).ok_or_else(unknown)?.field;
        let value = field.parse(text).ok_or_else(|| format!("{key} must be {}", field.expected()))?;
        if let Some(entry) = self.values.iter_mut().find(|entry| entry.0 == key) {
            entry.1 = value;
        }
        Ok(())
    }

    fn check_range(&self) -> Result<(), String> {
        let Some([start, end]) = self.form.range else { return Ok(()) };
        match (self.value(start), self.value(end)) {
            (Value::Number(a), Value::Number(b)) if a >= b => Err(format!("{start} must be below {end}")),
            (Value::Date(Some(a)), Value::Date(Some(b))) if a >= b => Err(format!("{start} must be before {end}")),
            _ => Ok(()),
        }
    }

    /// # Panics
    ///
    /// If the form has no such key: a mistake in the program, which no input can cause.
    pub fn value(&self, key: &str) -> &Value {
        &self.values.iter().find(|entry| entry.0 == key).expect("a key of this form").1
    }

    /// The value as a link writes it.
    pub fn text(&self, key: &str) -> String {
        self.form.control(key).map(|control| control.field.format(self.value(key))).unwrap_or_default()
    }

    /// The number, or what its alias stands for if the scenario settles that.
    pub fn resolved(&self, key: &str) -> Option<f64> {
        match (self.value(key), self.form.control(key)?.field) {
            (Value::Number(value), _) => Some(*value),
            (Value::Word(word), Field::NumberOr(_, aliases)) => {
                Some(aliases.iter().find(|alias| alias.word == *word)?.number?(self))
                    .filter(|number| number.is_finite())
            }
            _ => None,
        }
    }

    pub fn number(&self, number: &Number) -> f64 {
        self.resolved(number.about.key).unwrap_or(number.default)
    }

    pub fn word(&self, choice: &Choice) -> &'static str {
        if let Value::Word(word) = self.value(choice.about.key) { word } else { choice.options[0].0 }
    }

    /// The position of the chosen option.
    pub fn index(&self, choice: &Choice) -> usize {
        choice.options.iter().position(|option| option.0 == self.word(choice)).unwrap_or(0)
    }

    pub fn date(&self, key: &str) -> Option<Day> {
        if let Value::Date(day) = self.value(key) { *day } else { None }
    }

    pub fn numbers(&self, key: &str) -> &[f64] {
        if let Value::Numbers(numbers) = self.value(key) { numbers } else { &[] }
    }

    /// `key=value` for each field that is not at its default, each key after `prefix`.
    pub fn differences(&self, prefix: &str) -> Vec<String> {
        let changed = self
            .form
            .controls()
            .map(|control| control.field)
            .filter(|field| *self.value(field.key()) != field.default());
        changed.map(|field| format!("{prefix}{}={}", field.key(), self.text(field.key()))).collect()
    }

    /// `symbol = value` for each field that applies and passes `filter`, for the foot of a figure.
    pub fn describe(&self, filter: &dyn Fn(&str) -> bool) -> String {
        let mut parts = Vec::new();
        for control in self.form.controls().filter(|control| (control.applies)(self) && filter(control.field.key())) {
            let about = control.field.about();
            let (name, text) = (if about.symbol.is_empty() { about.key } else { about.symbol }, self.text(about.key));
            let text = match control.field {
                // In full they would run off the page; the link has them all.
                Field::Dated(_) | Field::ByTenor(_) if self.numbers(about.key).len() > 4 => {
                    format!("{} rates", self.numbers(about.key).len() / 2)
                }
                _ => text,
            };
            parts.push(format!("{name}\u{a0}=\u{a0}{}", if text.is_empty() { "none" } else { &text }));
        }
        parts.join(", ")
    }
}
