//! What a check works with: a page's scenario, its results, and numbers for a sentence.

use crate::content::{Inputs, Page};
use crate::figure::format::{basis_points, percent, significant, trend};
use crate::figure::grid;
use crate::issuer::Ask;
use crate::issuer::parameters::CAPITAL;
use crate::pages::issuer::form::model;
use crate::scenario::{Link, Scenario};
use std::fmt;

/// The 2017 paper's Table 1, with the two capitals that its text discusses.
pub const TABLE_OF_2017: &str = "lambda=0.02&g=10&book=1.5&capitals=-10,0&books=0,1,3,10&book_max=4";
/// Two extensions of ours, each of which gives the premium a hump.
pub const COSTLY_EQUITY: &str = "equity_cost=0.5";
pub const FROZEN: &str = "rule=frozen";

pub struct Case {
    page: &'static Page,
    pub(super) scenario: Scenario,
}

impl Case {
    pub(super) fn open(page: &'static Page, link: &str) -> Self {
        Self { page, scenario: Link::decode(link, &[page.form]).0.scenario }
    }

    pub(super) fn with(&self, query: &str) -> Self {
        Self { page: self.page, scenario: self.scenario.with(query) }
    }

    /// One of the page's outputs, after the changes in `query`. The tables cost more, so they are the last resort.
    pub(super) fn read(&self, query: &str, name: &str) -> Option<f64> {
        let scenario = self.scenario.with(query);
        let inputs = Inputs::without_data(&scenario);
        let in_headline = (self.page.headline)(inputs).into_iter().find(|output| output.name == name);
        in_headline.or_else(|| self.page.output(name, inputs))?.number
    }

    /// One of the seller's premiums at evenly spaced books from 0 to `largest`, after the changes in `query`.
    pub(super) fn curve(&self, query: &str, largest: f64, premium: fn(Ask) -> f64) -> Option<Curve> {
        let (scenario, books) = (self.scenario.with(query), grid(0.0, largest, 40));
        let mut premiums = Vec::new();
        for ask in model(&scenario).asks(scenario.number(&CAPITAL), &books) {
            premiums.push(premium(ask.ok()?));
        }
        Some(Curve { books, premiums })
    }
}

pub struct Curve {
    books: Vec<f64>,
    pub premiums: Vec<f64>,
}

impl Curve {
    /// The book at which the premium is highest, and that premium. The book is 0 if it never rises above its start.
    pub fn peak(&self) -> (f64, f64) {
        let higher = |best, next| if exceeds(self.premiums[next], self.premiums[best]) { next } else { best };
        let top = (1..self.books.len()).fold(0, higher);
        (self.books[top], self.premiums[top])
    }

    /// Such as "falls from 250.0 bp to 153.9 bp".
    pub fn course(&self) -> Option<String> {
        trend(&self.premiums, &basis_points)
    }

    pub fn end(&self) -> f64 {
        self.premiums[self.premiums.len() - 1]
    }

    /// Whether it falls at every step of its second half.
    pub fn ends_falling(&self) -> bool {
        self.premiums[self.premiums.len() / 2..].windows(2).all(|step| exceeds(step[0], step[1]))
    }
}

/// Whether `a` is above `b` by more than the solvers' error.
pub fn exceeds(a: f64, b: f64) -> bool {
    a - b > 1e-6 * b.abs() + 1e-9
}

/// A number as a sentence shows it.
pub struct Shown(f64, fn(f64) -> String);

impl fmt::Display for Shown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.1(self.0))
    }
}

pub fn bp(rate: f64) -> Shown {
    Shown(rate, basis_points)
}

pub fn share(share: f64) -> Shown {
    Shown(share, percent)
}

pub fn amount(amount: f64) -> Shown {
    Shown(amount, |amount| significant(amount, 3))
}
