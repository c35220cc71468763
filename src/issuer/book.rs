//! A seller with a book of a given size, and the yearly amounts that follow from it.
//!
//! `income` is what the book adds to the drift: the premiums less the cost of margin. `paid` is the premiums alone.

use super::dynamics::Roots;
use super::frictions::Frictions;
use super::parameters::{Method, Parameters, Priority};

/// A loss this small changes no digit of a premium, and is lost even in wide arithmetic.
pub(super) const NEGLIGIBLE_JUMP: f64 = 1e-15;

/// Takes any finite capital and premium: charts run past the ranges that users may enter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Book {
    pub(super) parameters: Parameters,
    pub(super) frictions: Frictions,
    pub(super) priority: Priority,
    pub(super) size: f64,
    /// Where searches for the roots start.
    pub(super) near: Roots,
}

impl Book {
    pub(super) fn jump(&self) -> f64 {
        self.size * self.parameters.g
    }

    pub(super) fn fair_premium(&self) -> f64 {
        self.parameters.lambda * self.parameters.g
    }

    pub(super) fn fair_income(&self) -> f64 {
        self.parameters.lambda * self.jump()
    }

    /// What the book's margin costs a year.
    pub(super) fn margin_bill(&self) -> f64 {
        self.size * self.frictions.surcharge()
    }

    pub(super) fn income(&self, premium: f64) -> f64 {
        self.size * (premium - self.frictions.surcharge())
    }

    /// Eq. 6 has no frictions, so with any the method is the exact one.
    pub(super) fn is_approximate(&self) -> bool {
        self.parameters.method == Method::Paper && !self.frictions.any()
    }
}
