//! The premium at which the seller breaks even. It is solved without the cost of margin, which the seller passes on.

use super::book::{Book, NEGLIGIBLE_JUMP};
use super::dynamics::Roots;
use super::parameters::Rule;
use super::search::{NoQuote, rising_root};
use crate::numerics::wide::Wide;

/// The rounding that an ask may carry, as a share of the expected loss.
const HARMLESS_ROUNDING: f64 = 1e-10;
/// Rounding can move an average premium by up to this many times its estimate.
const ROUNDING_SPREAD: f64 = 4.0;
/// With margin, most of the income may go to make up for it, so that a step which is small beside the income still
/// bends V. The search then also needs V within this share of its target.
const NEAR_TARGET: f64 = 1e-5;

/// What the seller must charge, a year and per unit, for its shareholders to be as well off as with no book.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ask {
    /// On the whole book: the k with V(X; C, k) = V(X; 0).
    pub average: f64,
    /// On one more unit: d(C·average)/dC.
    pub new_issue: f64,
}

/// An ask less the cost of margin, and what the search at a nearby book can learn from it.
#[derive(Clone, Copy)]
pub(super) struct NetAsk {
    pub average: f64,
    new_issue: f64,
    /// A bound on the rounding in the average.
    pub rounding: f64,
    pub roots: Roots,
}

impl NetAsk {
    pub fn plus(&self, surcharge: f64) -> Ask {
        Ask { average: self.average + surcharge, new_issue: self.new_issue + surcharge }
    }
}

impl Book {
    pub(crate) fn ask(&self, capital: f64) -> Result<Ask, NoQuote> {
        let net = self.net_ask(capital, self.value_without_book(capital), self.fair_premium())?;
        Ok(net.plus(self.frictions.surcharge()))
    }

    /// `target` is V without a book, if the firm is then open. Any `guess` at the average will do.
    pub(super) fn net_ask(&self, capital: f64, target: Option<Wide>, guess: f64) -> Result<NetAsk, NoQuote> {
        let target = target.ok_or(NoQuote::ClosedWithoutBook)?;
        let (fair, is_frozen) = (self.fair_premium(), self.parameters.rule == Rule::Frozen);
        // The cost of margin raises a frozen boundary, even when the loss is nothing beside it.
        if self.jump() + if is_frozen { self.margin_bill() } else { 0.0 } < NEGLIGIBLE_JUMP {
            return Ok(NetAsk { average: fair, new_issue: fair, rounding: 0.0, roots: Roots::default() });
        }
        if is_frozen && capital <= self.boundary(0.0) {
            return Err(NoQuote::ClosedAtEveryPremium);
        }
        let mut ask = self.search_for_ask(capital, target, guess)?;
        let (NetAsk { average, new_issue, rounding, .. }, harmless) = (ask, HARMLESS_ROUNDING * fair);
        // The smallest books are lost in rounding even with wide arithmetic. Their derivatives are not, and the
        // average is the mean of the new-issue premium from the first unit to the last.
        if self.frictions.any() && rounding > harmless && (new_issue - fair).abs() > harmless {
            // Margin can bend that premium at any scale, so take Lobatto's four points.
            let mut mean = (fair + new_issue) / 12.0;
            for side in [-0.5, 0.5] {
                let part = Self { size: self.size * (0.5 + side * 0.2f64.sqrt()), ..*self };
                mean += part.search_for_ask(capital, target, fair)?.new_issue * 5.0 / 12.0;
            }
            ask.average = if (mean - average).abs() < rounding { mean } else { average };
        } else if (new_issue - fair).abs() < rounding && (average - fair).abs() < ROUNDING_SPREAD * rounding {
            ask.average = fair.midpoint(new_issue);
        }
        ask.rounding = rounding.min(harmless);
        Ok(ask)
    }

    fn search_for_ask(&self, capital: f64, target: Wide, guess: f64) -> Result<NetAsk, NoQuote> {
        let gain = |income| Some(self.gain(capital, income, target));
        let near = if self.frictions.margin > 0.0 { NEAR_TARGET * target.rounded() } else { f64::INFINITY };
        let anywhere = (f64::NEG_INFINITY, f64::INFINITY);
        let (income, at_root) = rising_root(gain, anywhere, self.size * guess, self.fair_income(), near)?;
        Ok(NetAsk {
            average: income / self.size,
            new_issue: -self.parameters.g * at_root.by_jump / at_root.by_drift,
            rounding: at_root.error / (at_root.by_drift * self.size).abs(),
            roots: at_root.roots,
        })
    }
}
