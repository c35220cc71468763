//! A firm with a book of a given size: its boundary under each rule, its value and its buyer's.

use super::dynamics::{BY_DRIFT, Dynamics};
use super::estimate::{Estimate, Sum};
use super::paper::TwoBranches;
use super::{Method, Parameters, Rule, buyer, exact};
use crate::numerics::dual::{Dual, Real};
use crate::numerics::wide::Wide;

/// Takes any finite capital and premium: charts run past the ranges that users may enter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Book {
    pub(super) parameters: Parameters,
    pub(super) size: f64,
}

enum Solution<T> {
    Exact { phi: Dual<T> },
    Paper(TwoBranches<T>),
}

/// The book at one level of premium income.
struct Firm<T> {
    dynamics: Dynamics<T>,
    solution: Solution<T>,
    boundary: Dual<T>,
}

impl<T: Real> Firm<T> {
    fn left_to_shareholders(book: &Book, drift: Dual<T>) -> Self {
        let dynamics = Dynamics::new(&book.parameters, drift, book.jump());
        let (boundary, solution) = match book.parameters.method {
            Method::Exact => {
                let phi = dynamics.phi();
                (exact::optimal_boundary(phi), Solution::Exact { phi })
            }
            Method::Paper => {
                let branches = TwoBranches::new(&dynamics);
                (branches.optimal_boundary(&dynamics), Solution::Paper(branches))
            }
        };
        Self { dynamics, solution, boundary }
    }

    fn new(book: &Book, income: f64) -> Self {
        let Parameters { m, rule, closure, .. } = book.parameters;
        let mut firm = Self::left_to_shareholders(book, Dual::variable(income.into(), BY_DRIFT) + m);
        let floor = match rule {
            Rule::Optimal => return firm,
            Rule::Frozen => Self::left_to_shareholders(book, m.into()).boundary,
            Rule::Regulator => closure.into(),
        };
        if (floor - firm.boundary).rounded() >= 0.0 {
            firm.boundary = floor;
        }
        firm
    }

    /// X − L, if the firm is open.
    fn cushion(&self, capital: f64) -> Option<Dual<T>> {
        Some(-self.boundary + capital).filter(|y| y.rounded() > 0.0)
    }

    /// V with δ = r.
    fn value(&self, capital: f64) -> Sum<T> {
        let Some(y) = self.cushion(capital) else { return Sum::zero() };
        let sum = match &self.solution {
            Solution::Exact { phi } => exact::value(&self.dynamics, *phi, self.boundary, capital),
            Solution::Paper(branches) => branches.value(&self.dynamics, self.boundary, y),
        };
        self.with_rounded_inputs(sum)
    }

    fn buyer_value(&self, capital: f64, income: f64) -> Option<(Sum<T>, Dual<T>)> {
        let y = self.cushion(capital)?;
        let value = buyer::value(&self.dynamics, Dual::variable(income.into(), BY_DRIFT), y);
        Some((value, buyer::annuity(&self.dynamics, y)))
    }

    /// Rounding in the roots acts like a small error in the drift.
    fn with_rounded_inputs(&self, sum: Sum<T>) -> Sum<T> {
        let drift = self.dynamics.franchise_magnitude() * self.dynamics.r;
        Sum::of(sum.total, sum.magnitude + drift * sum.total.slopes[BY_DRIFT].rounded().abs())
    }
}

impl Book {
    pub(super) fn jump(&self) -> f64 {
        self.size * self.parameters.g
    }

    pub(crate) fn boundary(&self, premium: f64) -> f64 {
        self.boundary_at_income(self.size * premium)
    }

    pub(super) fn boundary_at_income(&self, income: f64) -> f64 {
        match self.parameters.method {
            Method::Exact => Firm::<f64>::new(self, income).boundary.rounded(),
            // Its closed form subtracts large numbers when r is small.
            Method::Paper => Firm::<Wide>::new(self, income).boundary.rounded(),
        }
    }

    pub(crate) fn value(&self, capital: f64, premium: f64) -> f64 {
        let gain = self.gain(capital, self.size * premium, 0.0.into(), Estimate::is_precise);
        gain.value * self.parameters.payout_rate() / self.parameters.r
    }

    pub(crate) fn buyer_value(&self, capital: f64, premium: f64) -> f64 {
        fn at<T: Real>(book: &Book, capital: f64, income: f64) -> Estimate {
            let claim = Firm::<T>::new(book, income).buyer_value(capital, income);
            claim.map_or(Sum::zero(), |(value, _)| value).estimate()
        }
        if self.size == 0.0 {
            return 0.0;
        }
        let quick = at::<f64>(self, capital, self.size * premium);
        if quick.is_precise() { quick.value } else { at::<Wide>(self, capital, self.size * premium).value }
    }

    /// V with δ = r and no premium income, to all the digits there are, if the firm is open.
    pub(super) fn wide_value(&self, capital: f64) -> Option<Wide> {
        let firm = Firm::<Wide>::new(self, 0.0);
        firm.cushion(capital).map(|_| firm.value(capital).total.value)
    }

    /// V − `target` with δ = r: in `f64` if that is `good_enough`, and otherwise again with twice the digits.
    pub(super) fn gain(
        &self,
        capital: f64,
        income: f64,
        target: Wide,
        good_enough: impl Fn(&Estimate) -> bool,
    ) -> Estimate {
        fn at<T: Real>(book: &Book, capital: f64, income: f64, target: Wide) -> Estimate {
            Firm::<T>::new(book, income).value(capital).plus(-Dual::constant(T::from_wide(target))).estimate()
        }
        let quick = at::<f64>(self, capital, income, target);
        if good_enough(&quick) { quick } else { at::<Wide>(self, capital, income, target) }
    }

    /// The income at which the buyer would break even with the seller's prospects held fixed, less the actual
    /// `income`. It has the sign of W, but does not vanish at the boundary. `None` if the firm is closed.
    pub(super) fn buyer_surplus(&self, capital: f64, income: f64) -> Option<Estimate> {
        fn at<T: Real>(book: &Book, capital: f64, income: f64) -> Option<Estimate> {
            let firm = Firm::<T>::new(book, income);
            let (value, annuity) = firm.buyer_value(capital, income)?;
            Some(firm.with_rounded_inputs(value.times(annuity.scaled(firm.dynamics.horizon).recip())).estimate())
        }
        let quick = at::<f64>(self, capital, income)?;
        if quick.can_locate(income) { Some(quick) } else { at::<Wide>(self, capital, income) }
    }
}
