//! Says how a typed answer compares, with its unit and in any country's notation.

use crate::figure::format::significant;
use crate::notation::quantity::{self, Quantity};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Plain,
    BasisPoints,
    Percent,
    Million,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub is_right: bool,
    pub text: String,
}

/// The sizes of the units that an answer may be mistaken for.
const SIZES: [f64; 6] = [1e-4, 1e-2, 1.0, 1e3, 1e6, 1e9];

impl Unit {
    fn size(self) -> f64 {
        [1.0, 1e-4, 1e-2, 1e6][self as usize]
    }

    /// To follow a number.
    pub fn suffix(self) -> &'static str {
        ["", "\u{a0}bp", "%", "\u{a0}million"][self as usize]
    }

    pub fn name(self) -> &'static str {
        self.suffix().trim_start_matches('\u{a0}')
    }

    /// To follow "Answer".
    pub(super) fn asked(self) -> &'static str {
        ["as a plain number", "in basis points", "in per cent", "in millions"][self as usize]
    }

    pub fn show(self, value: f64) -> String {
        significant(value, 7) + self.suffix()
    }

    /// A tolerance, which in per cent would read as a share of the answer.
    pub fn show_gap(self, gap: f64) -> String {
        self.show(gap).replace('%', " percentage points")
    }
}

/// The number's readings, of which 1,234 has two, and the size of its unit if it has one.
fn read(typed: &str) -> Option<(Vec<f64>, Option<f64>)> {
    let quantity = Quantity::parse(typed).ok()?;
    let size = match quantity.unit(false).ok()? {
        None => None,
        Some(quantity::Unit::Share(power) | quantity::Unit::Times(power)) => Some(quantity::shifted(1.0, power)),
        Some(_) => return None,
    };
    let readings: Vec<_> = quantity.number.readings().filter(|value| value.abs() < 1e100).collect();
    (!readings.is_empty()).then_some((readings, size))
}

pub(super) fn mark(typed: &str, answer: f64, tolerance: f64, unit: Unit) -> Verdict {
    let verdict = |is_right, parts: &[&str]| Verdict { is_right, text: parts.concat() };
    let Some((readings, size)) = read(typed) else {
        let advice = "Type one number, such as 12.5 or 12,5, then at most a unit: bp, %, thousand, million or billion.";
        return verdict(false, &[advice]);
    };
    let (own, asked) = (unit.size(), unit.asked());
    let size = size.unwrap_or(own);
    // The slack lets in an answer that is exactly on the edge, which binary fractions might put outside.
    let fitting = |size: f64| {
        let mut values = readings.iter().map(|reading| reading * size / own);
        values.find(|value| (value - answer).abs() <= tolerance * (1.0 + 1e-9))
    };
    let is_same_kind = size == own || (size > 1.0) == (own > 1.0);
    if let Some(value) = fitting(size).filter(|_| is_same_kind) {
        let advice = if size == own { "" } else { " In a course system, give it in the unit that is asked for." };
        return verdict(true, &["Right: ", &unit.show(value), ".", advice]);
    }
    if !is_same_kind {
        return verdict(false, &["That unit does not fit this question. Answer ", asked, "."]);
    }
    let read_as = unit.show(readings[0] * size / own);
    let is_other_unit = |other: f64| (other >= 1.0) == (own > 1.0) || other == 1.0;
    if SIZES.into_iter().any(|other| is_other_unit(other) && fitting(other).is_some()) {
        let reminder = if own > 1.0 { "" } else { " 0.01 is 1%, which is 100\u{a0}bp." };
        return verdict(
            false,
            &["Right digits, wrong unit: this reads as ", &read_as, ". Answer ", asked, ".", reminder],
        );
    }
    if fitting(-size).is_some() {
        return verdict(false, &["Right size, wrong sign."]);
    }
    let is_close = (readings[0] * size / own - answer).abs() <= 5.0 * tolerance;
    let opening = if is_close { "Close: keep more digits. " } else { "Not yet. " };
    verdict(false, &[opening, &read_as, " is not within ", &unit.show_gap(tolerance), " of the answer."])
}
