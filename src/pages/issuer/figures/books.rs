//! The range of books that the charts share.

use crate::figure::{Axis, grid};
use crate::pages::issuer::form::{BOOK_MAX, BOOK_MIN};
use crate::scenario::Scenario;

pub const INTERVALS: usize = 200;

pub fn book_range(scenario: &Scenario) -> (f64, f64) {
    (scenario.number(&BOOK_MIN), scenario.number(&BOOK_MAX))
}

pub fn book_grid(scenario: &Scenario) -> Vec<f64> {
    let (smallest, largest) = book_range(scenario);
    grid(smallest, largest, INTERVALS)
}

pub fn book_axis() -> Axis {
    Axis::new("Protection sold", "units")
}
