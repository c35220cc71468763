//! Exposures and hedges as the two supervisory formulas see them.

use super::parameters::{EE, MATURITY};
use super::{Credit, HedgeLink};
use crate::OutOfRange;

const SUPERVISORY_RATE: f64 = 0.05;

/// An exposure to a name, or protection bought on a name or an index.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub(super) credit: Credit,
    /// The amount times M·DF(M), the only form in which either formula uses them.
    pub(super) discounted: f64,
}

impl Position {
    /// An exposure at default, or a hedge's notional, of `amount` with a `maturity` M in years.
    ///
    /// # Formula
    ///
    /// Both charges multiply the amount by DF(M) = (1 − e^(−0.05M))/(0.05M).
    ///
    /// # Errors
    ///
    /// If the amount (named `ee`) is not from 0 to 10¹⁵, or the maturity not from 0 to 100.
    pub fn new(credit: Credit, amount: f64, maturity: f64) -> Result<Self, OutOfRange> {
        let annuity = -(-SUPERVISORY_RATE * MATURITY.check(maturity)?).exp_m1() / SUPERVISORY_RATE;
        Ok(Self { credit, discounted: EE.check(amount)? * annuity })
    }
}

/// The exposure to one counterparty, with the single-name hedges bought against it.
#[derive(Clone, Debug, PartialEq)]
pub struct Counterparty {
    pub(super) exposure: Position,
    pub(super) hedges: Vec<(Position, HedgeLink)>,
}

impl Counterparty {
    /// An unhedged exposure.
    pub fn new(exposure: Position) -> Self {
        Self { exposure, hedges: Vec::new() }
    }

    /// Adds a single-name hedge.
    #[must_use]
    pub fn with_hedge(mut self, hedge: Position, link: HedgeLink) -> Self {
        self.hedges.push((hedge, link));
        self
    }
}
