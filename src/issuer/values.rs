//! A book's boundary and values: in `f64` where that is good enough, and otherwise again with twice the digits.

use super::book::{Book, NEGLIGIBLE_JUMP};
use super::buyer;
use super::estimate::{Estimate, Sum};
use super::firm::Firm;
use super::parameters::Priority;
use crate::numerics::dual::Real;
use crate::numerics::wide::Wide;

/// The rounding allowed in a share delivered. Markets compare costs that differ only by the rest of it.
const ROUNDING_IN_A_SHARE: f64 = 1e-11;

/// The payment at which the buyer would break even with the seller's prospects held fixed, less what is paid. It has
/// the sign of W, but does not vanish at the boundary.
pub(super) struct Surplus {
    pub estimate: Estimate,
    /// Whether it is sure to fall as the payment rises from here.
    pub keeps_falling: bool,
}

impl Book {
    pub(crate) fn boundary(&self, premium: f64) -> f64 {
        let (income, quick) = (self.income(premium), Firm::<f64>::new(self, self.income(premium)));
        if quick.boundary_loses_digits() {
            Firm::<Wide>::new(self, income).boundary.rounded()
        } else {
            quick.boundary.rounded()
        }
    }

    pub(crate) fn value(&self, capital: f64, premium: f64) -> f64 {
        let quick = Firm::<f64>::new(self, self.income(premium)).gain(capital, 0.0.into());
        let gain = if quick.is_precise() {
            quick
        } else {
            Firm::<Wide>::new(self, self.income(premium)).gain(capital, 0.0.into())
        };
        gain.value * self.parameters.payout_rate() / self.parameters.r
    }

    pub(crate) fn buyer_value(&self, capital: f64, premium: f64) -> f64 {
        fn at<T: Real>(book: &Book, capital: f64, premium: f64) -> Estimate {
            let firm = Firm::<T>::new(book, book.income(premium));
            let claim = |y| buyer::value(&firm.dynamics, book.priority, book.size * premium, y).0;
            firm.cushion(capital).map_or(Sum::zero(), claim).estimate()
        }
        if self.size == 0.0 {
            return 0.0;
        }
        let quick = at::<f64>(self, capital, premium);
        if quick.is_precise() { quick.value } else { at::<Wide>(self, capital, premium).value }
    }

    /// V with δ = r and no book, to all the digits there are, if the firm is then open.
    pub(super) fn value_without_book(&self, capital: f64) -> Option<Wide> {
        let firm = Firm::<Wide>::new(&Self { size: 0.0, ..*self }, 0.0);
        firm.cushion(capital).map(|_| firm.value(capital).total.value)
    }

    /// V − `target` with δ = r, well enough for a step of the search for the ask.
    #[inline(always)]
    pub(super) fn gain(&self, capital: f64, income: f64, target: Wide) -> Estimate {
        let quick = Firm::<f64>::in_search(self, income).gain(capital, target);
        if quick.can_locate(income) { quick } else { Firm::<Wide>::new(self, income).gain(capital, target) }
    }

    /// `None` if the firm is closed.
    #[inline(always)]
    pub(super) fn buyer_surplus(&self, capital: f64, paid: f64) -> Option<Surplus> {
        let income = paid - self.margin_bill();
        let quick = self.surplus(&Firm::<f64>::in_search(self, income), capital, paid)?;
        if quick.estimate.can_locate(paid) { Some(quick) } else { self.surplus_in::<Wide>(capital, income, paid) }
    }

    #[inline(never)]
    fn surplus_in<T: Real>(&self, capital: f64, income: f64, paid: f64) -> Option<Surplus> {
        self.surplus(&Firm::<T>::new(self, income), capital, paid)
    }

    #[inline(always)]
    fn surplus<T: Real>(&self, firm: &Firm<T>, capital: f64, paid: f64) -> Option<Surplus> {
        let y = firm.cushion(capital)?;
        let (value, annuity) = buyer::value(&firm.dynamics, self.priority, paid, y);
        let surplus = firm.with_rounded_inputs(value.times(annuity.scaled(firm.dynamics.horizon).recip()));
        let keeps_falling = self.priority == Priority::Buyers && firm.surplus_keeps_falling(y.rounded());
        Some(Surplus { estimate: firm.estimate(surplus), keeps_falling })
    }

    /// The share of its promised payments that the firm delivers at `premium`: the buyer's break-even over λg.
    pub(crate) fn delivered(&self, capital: f64, premium: f64) -> f64 {
        if self.jump() < NEGLIGIBLE_JUMP {
            return 1.0;
        }
        let income = self.income(premium);
        let is_precise = |worth: &Surplus| worth.estimate.error <= ROUNDING_IN_A_SHARE * worth.estimate.value;
        let quick = self.surplus_in::<f64>(capital, income, 0.0).filter(is_precise);
        let worth = quick.or_else(|| self.surplus_in::<Wide>(capital, income, 0.0));
        worth.map_or(0.0, |worth| (worth.estimate.value / self.fair_income()).clamp(0.0, 1.0))
    }
}
