//! Who gains and who loses by a book: the 2020 article's argument that the seller shifts risk to its creditors.

use super::book::Book;
use super::estimate::{Estimate, Sum};
use super::exact::UntilClosure;
use super::firm::Firm;
use super::parameters::{Method, Priority};
use crate::OutOfRange;
use crate::numerics::dual::{Dual, Real};
use crate::numerics::wide::Wide;

/// A line is the difference of larger amounts, and may be zero. Rounding below this is harmless however small it is.
const HARMLESS_ROUNDING: f64 = 1e-11;

/// What a book gives each party, in present value, beyond what it would have without the book. The five sum to zero.
///
/// Every default counts until the firm closes, unlike in the buyer's value, which ends at the first. The ledger takes
/// δ = r and [`Method::Exact`], whatever the parameters say.
///
/// # Examples
///
/// An informed buyer bids less than the expected loss, and that does nothing for the creditors:
///
/// ```
/// use cds_lab::issuer::{Issuer, Parameters};
///
/// let issuer = Issuer::new(Parameters::default())?;
/// let position = issuer.position(50.0, -10.0)?;
/// let [fair, bid] = [position.ledger(issuer.fair_premium())?, position.ledger(position.bid()?)?];
///
/// assert!((fair.creditors + 5.883353625).abs() < 1e-8);
/// assert!(bid.buyers > fair.buyers && bid.creditors < fair.creditors);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ledger {
    /// The firm's value, V.
    pub shareholders: f64,
    /// The claims that are paid, less the premiums.
    pub buyers: f64,
    /// The capital, usually negative, that closure leaves to creditors, depositors or a rescuer.
    pub creditors: f64,
    /// The ordinary profits that closure cuts off. If a successor takes the business over, this is its gain.
    pub business: f64,
    /// What the firm and its shareholders pay for margin and new equity.
    pub frictions: f64,
}

/// Why there is no ledger.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum NoLedger {
    /// The premium is outside its valid range.
    #[error(transparent)]
    Premium(#[from] OutOfRange),
    /// Capital is at or below the boundary of the firm without a book.
    #[error("the firm is closed at this capital without a book")]
    ClosedWithoutBook,
    /// Capital is at or below the boundary that the book and its premium give.
    #[error("the book closes the firm at once")]
    ClosedWithBook,
}

impl Book {
    pub(crate) fn ledger(&self, capital: f64, premium: f64) -> Result<Ledger, NoLedger> {
        let mut book = *self;
        book.parameters.method = Method::Exact;
        let is_precise = |line: &Estimate| line.is_precise() || line.error <= HARMLESS_ROUNDING;
        let lines = match book.changes::<f64>(capital, premium) {
            Ok(quick) if quick.iter().all(is_precise) => quick,
            _ => book.changes::<Wide>(capital, premium)?,
        };
        let [shareholders, buyers, creditors, business, frictions] = lines.map(|line| line.value);
        Ok(Ledger { shareholders, buyers, creditors, business, frictions })
    }

    fn changes<T: Real>(&self, capital: f64, premium: f64) -> Result<[Estimate; 5], NoLedger> {
        let without = Self { size: 0.0, ..*self }.claims::<T>(capital, 0.0).ok_or(NoLedger::ClosedWithoutBook)?;
        let with = self.claims::<T>(capital, premium).ok_or(NoLedger::ClosedWithBook)?;
        Ok(std::array::from_fn(|line| with[line].join(without[line].negated()).estimate()))
    }

    /// The five parties' claims, which share the firm's capital between them. `None` if it is closed.
    fn claims<T: Real>(&self, capital: f64, premium: f64) -> Option<[Sum<T>; 5]> {
        let firm = Firm::<T>::new(self, self.income(premium));
        let (x, boundary, m, kappa) = (&firm.dynamics, firm.boundary, self.parameters.m, self.frictions.equity_cost);
        // The rounded income is what moves capital, so take the premiums from it and the lines still sum to zero.
        let paid = x.drift + -m + self.margin_bill();
        let weight =
            x.r * (boundary.abs() + kappa) + m.abs() + x.lambda + self.fair_income() + paid.abs() + self.margin_bill();
        let value = UntilClosure { x, phi: firm.phi, y: firm.cushion(capital)?, weight };
        let (annuity, times) = (value.annuity(), |sum: Sum<T>, factor: f64| sum.scaled(factor.into()));

        let beyond_means = times(value.depth_below(x.uncovered), x.lambda);
        let to_lenders = match self.priority {
            Priority::Buyers => Sum::zero(),
            Priority::Lenders => value.time_below(x.jump).times(x.uncovered * x.lambda).join(beyond_means.negated()),
        };
        let buyers = annuity.times(x.jump * x.lambda - paid).join(beyond_means.join(to_lenders).negated());
        let creditors = times(annuity, -x.r).plus(Dual::from(1.0)).times(boundary).join(to_lenders);
        let paid_in = if kappa > 0.0 { times(value.depth_below(-boundary), x.r) } else { Sum::zero() };
        let frictions = times(annuity, self.margin_bill()).join(times(paid_in, kappa));
        let claims = [firm.value(capital), buyers, creditors, times(annuity, -m), frictions];
        Some(claims.map(|claim| firm.with_rounded_inputs(claim)))
    }
}
