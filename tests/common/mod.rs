//! What the integration tests share: reference tables, tolerances and seeded properties.

// Each test binary compiles this module and uses only a part of it.
#![allow(dead_code)]

use cds_lab::numerics::parameter::Number;
use cds_lab::scenario::{Field, Form, Scenario, exact_text};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use std::collections::BTreeMap;

/// One line of a CSV file, by column name.
#[derive(Debug)]
pub struct Row(BTreeMap<String, String>);

impl Row {
    pub fn has(&self, column: &str) -> bool {
        self.0.contains_key(column)
    }

    #[track_caller]
    pub fn text(&self, column: &str) -> &str {
        self.0.get(column).unwrap_or_else(|| panic!("no column {column} in {self:?}"))
    }

    /// An empty cell means undefined.
    #[track_caller]
    pub fn optional(&self, column: &str) -> Option<f64> {
        let text = self.text(column);
        (!text.is_empty()).then(|| text.parse().unwrap_or_else(|_| panic!("{column} is not a number in {self:?}")))
    }

    #[track_caller]
    pub fn number(&self, column: &str) -> f64 {
        self.optional(column).unwrap_or_else(|| panic!("{column} is empty in {self:?}"))
    }
}

/// The rows of a CSV file under `tests/`. There is at least one, so a loop over them always asserts something.
pub fn rows(path: &str) -> Vec<Row> {
    let path = format!("{}/tests/{path}", env!("CARGO_MANIFEST_DIR"));
    let mut reader = csv::Reader::from_path(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
    let rows: Vec<Row> = reader.deserialize().map(|row| Row(row.unwrap())).collect();
    assert!(!rows.is_empty(), "{path} has no rows");
    rows
}

/// The rows of `tests/reference/<name>.csv`.
pub fn reference(name: &str) -> Vec<Row> {
    rows(&format!("reference/{name}.csv"))
}

/// Allows a difference of `relative · |expected| + absolute`.
#[derive(Clone, Copy, Debug)]
pub struct Tolerance {
    pub relative: f64,
    pub absolute: f64,
}

impl Tolerance {
    pub const fn new(relative: f64, absolute: f64) -> Self {
        Self { relative, absolute }
    }

    #[track_caller]
    pub fn assert(self, what: &str, actual: f64, expected: f64) {
        let (error, allowed) = ((actual - expected).abs(), self.relative * expected.abs() + self.absolute);
        assert!(error <= allowed, "{what}: got {actual}, expected {expected}; off by {error:e}, allowed {allowed:e}");
    }

    /// Both are undefined, or both are defined and close.
    #[track_caller]
    pub fn assert_optional(self, what: &str, actual: Option<f64>, expected: Option<f64>) {
        match (actual, expected) {
            (Some(actual), Some(expected)) => self.assert(what, actual, expected),
            _ => assert_eq!(actual, expected, "{what}"),
        }
    }
}

/// The same cases on every run, and no files left behind.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(2015), failure_persistence: None, ..ProptestConfig::default() }
}

/// Any value that a parameter's slider reaches.
pub fn on_slider(number: &'static Number) -> impl Strategy<Value = f64> {
    (number.slider.0..=number.slider.1).prop_map(|value| rounded_if_whole(number, value))
}

/// Any valid value, with weight on both ends, on the default and on every order of magnitude.
pub fn anywhere(number: &'static Number) -> impl Strategy<Value = f64> {
    let (min, max) = number.valid;
    let by_magnitude = (-12.0..0.0).prop_map(move |power| min + (max - min) * 10f64.powf(power));
    prop_oneof![Just(min), Just(max), Just(number.default), min..=max, by_magnitude, on_slider(number)]
        .prop_map(|value| rounded_if_whole(number, value))
}

fn rounded_if_whole(number: &Number, value: f64) -> f64 {
    if number.whole { value.round() } else { value }
}

fn any_date() -> impl Strategy<Value = String> {
    (2005..2020, 1..13).prop_map(|(year, month)| format!("{year}-{month:02}-15"))
}

fn any_text(field: Field) -> BoxedStrategy<String> {
    let joined = |parts: Vec<String>| parts.join(",");
    match field {
        Field::Number(number) | Field::NumberOr(number, _) | Field::PlaceOrCode(number) => {
            anywhere(number).prop_map(exact_text).boxed()
        }
        Field::Choice(choice) => select(choice.options).prop_map(|option| option.0.into()).boxed(),
        Field::List(list) => {
            prop::collection::vec(anywhere(list.of).prop_map(exact_text), 1..4).prop_map(joined).boxed()
        }
        Field::Points(points) => {
            let point = points.axes.map(anywhere).prop_map(|[x, y]| format!("{x}:{y}"));
            prop::collection::vec(point, 1..3).prop_map(joined).boxed()
        }
        Field::Text(text) => Just(text.default.into()).boxed(),
        Field::Date(_) | Field::Calendar(_) => any_date().boxed(),
        Field::ByTenor(curve) => {
            let pair = (1..=720, anywhere(curve.of)).prop_map(|(months, y)| format!("{months}M:{y}"));
            prop::collection::vec(pair, 0..3).prop_map(joined).boxed()
        }
        Field::Dated(dated) => {
            let pair = (any_date(), anywhere(dated.of)).prop_map(|(date, y)| format!("{date}:{y}"));
            prop::collection::vec(pair, 0..3).prop_map(joined).boxed()
        }
    }
}

/// About half of the fields are moved. A value that breaks a range's order is refused, as it is on the page.
pub fn any_scenario(form: &'static Form) -> impl Strategy<Value = Scenario> {
    let texts: Vec<_> = form.controls().map(|control| prop::option::of(any_text(control.field))).collect();
    texts.prop_map(move |texts| {
        let mut scenario = Scenario::new(form);
        for (control, text) in form.controls().zip(texts) {
            let _ = text.map(|text| scenario.set(control.field.key(), &text));
        }
        scenario
    })
}
