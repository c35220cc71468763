//! A book at one level of income and one precision: its boundary under each rule, its value and its buyer's.

use super::book::Book;
use super::dynamics::{BY_DRIFT, BY_JUMP, Dynamics, Roots};
use super::estimate::{Estimate, Sum};
use super::frictions::Frictions;
use super::paper::TwoBranches;
use super::parameters::Rule;
use super::{buyer, exact};
use crate::numerics::dual::{Dual, Real};
use crate::numerics::wide::Wide;

/// A boundary whose terms are at most this many times its size keeps twelve digits in `f64`.
const HARMLESS_CANCELLATION: f64 = 1e3;

enum Solution<T> {
    Exact,
    Paper(TwoBranches<T>),
    Frictional(exact::Flow<T>),
}

pub struct Firm<T> {
    pub dynamics: Dynamics<T>,
    solution: Solution<T>,
    pub boundary: Dual<T>,
    /// Whether the boundary is other than the one that shareholders choose.
    is_imposed: bool,
    /// Φ, and −Φξ with frictions. Zero where the solution needs none.
    pub phi: Dual<T>,
    depth: f64,
}

impl<T: Real> Firm<T> {
    /// With the boundary of the book's rule.
    #[inline(never)]
    pub fn new(book: &Book, income: f64) -> Self {
        Self::in_search(book, income)
    }

    /// The same, inlined into the loop of a search. Every other caller shares one copy, which keeps the download small.
    #[inline(always)]
    pub fn in_search(book: &Book, income: f64) -> Self {
        let mut firm = Self::left_to_shareholders(book, Dual::variable(income.into(), BY_DRIFT) + book.parameters.m);
        let floor = match book.parameters.rule {
            Rule::Optimal => return firm,
            Rule::Frozen => Self::frozen_boundary(book),
            Rule::Regulator => book.parameters.closure.into(),
        };
        if (floor - firm.boundary).rounded() >= 0.0 {
            (firm.boundary, firm.is_imposed) = (floor, true);
        }
        firm
    }

    /// The boundary that shareholders would choose if the book earned nothing.
    fn frozen_boundary(book: &Book) -> Dual<T> {
        let mut drift = Dual::<T>::from(book.parameters.m) + -book.margin_bill();
        drift.slopes[BY_JUMP] = (-book.frictions.surcharge() / book.parameters.g).into();
        Self::left_to_shareholders(book, drift).boundary
    }

    #[inline(always)]
    fn left_to_shareholders(book: &Book, drift: Dual<T>) -> Self {
        let mut x = Dynamics::new(&book.parameters, drift, book.jump());
        let phi = if book.is_approximate() { 0.0.into() } else { x.phi(book.near.phi) };
        let (boundary, depth, solution) = if book.is_approximate() {
            let branches = TwoBranches::new(&x);
            (branches.optimal_boundary(&x), 0.0, Solution::Paper(branches))
        } else if book.frictions.any() {
            let (Frictions { equity_cost, margin, .. }, g) = (book.frictions, book.parameters.g);
            let (units, covered) = (x.jump / g, margin.min(g));
            x.uncovered = units.scaled(T::from(g) - covered.into());
            let flow = exact::Flow::new(&x, phi, equity_cost, units * covered);
            let depth = flow.optimal_depth(book.near.depth);
            (-depth / phi, depth.rounded(), Solution::Frictional(flow))
        } else {
            (-phi.recip(), 0.0, Solution::Exact)
        };
        Self { dynamics: x, solution, boundary, is_imposed: false, phi, depth }
    }

    /// Whether the boundary is the difference of much larger numbers, as the papers' closed form is when r is small.
    pub fn boundary_loses_digits(&self) -> bool {
        match &self.solution {
            Solution::Exact => false,
            Solution::Paper(_) => true,
            Solution::Frictional(flow) => {
                flow.boundary_magnitude(&self.dynamics) > HARMLESS_CANCELLATION * self.boundary.abs()
            }
        }
    }

    #[inline(always)]
    pub fn estimate(&self, sum: Sum<T>) -> Estimate {
        Estimate { roots: Roots { phi: self.phi.rounded(), depth: self.depth }, ..sum.estimate() }
    }

    /// X − L, if the firm is open.
    #[inline(always)]
    pub fn cushion(&self, capital: f64) -> Option<Dual<T>> {
        let y = -self.boundary + capital;
        if y.rounded() > 0.0 { Some(y) } else { None }
    }

    /// V with δ = r.
    pub fn value(&self, capital: f64) -> Sum<T> {
        let Some(y) = self.cushion(capital) else { return Sum::zero() };
        let sum = match &self.solution {
            Solution::Exact => exact::value(&self.dynamics, self.phi, self.boundary, capital),
            Solution::Paper(branches) => branches.value(&self.dynamics, self.boundary, y),
            Solution::Frictional(flow) => flow.value(&self.dynamics, self.boundary, self.is_imposed, capital),
        };
        self.with_rounded_inputs(sum)
    }

    /// V − `target` with δ = r.
    #[inline(always)]
    pub fn gain(&self, capital: f64, target: Wide) -> Estimate {
        self.estimate(self.value(capital).plus(-Dual::constant(T::from_wide(target))))
    }

    /// Whether the buyer's surplus is sure to fall as the premium rises from here, so that it has no root further up.
    pub fn surplus_keeps_falling(&self, cushion: f64) -> bool {
        // A unit of drift lowers the shareholders' boundary by at most its present value. Eq. 6 has no such bound.
        let retreat = if self.is_imposed { 0.0 } else { 1.0 / self.dynamics.r };
        !matches!(self.solution, Solution::Paper(_)) && buyer::steepest_gain(&self.dynamics, cushion, retreat) < 1.0
    }

    /// Rounding in the roots acts like a small error in the drift.
    #[inline(always)]
    pub fn with_rounded_inputs(&self, sum: Sum<T>) -> Sum<T> {
        let drift = self.dynamics.franchise_magnitude() * self.dynamics.r;
        Sum::of(sum.total, sum.magnitude + drift * sum.total.slopes[BY_DRIFT].rounded().abs())
    }
}
