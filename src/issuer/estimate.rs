//! Sums that know how much rounding has cost them, so that the caller can repeat them with more digits.

use super::dynamics::{BY_DRIFT, BY_JUMP};
use crate::numerics::dual::{Dual, Real};

#[derive(Clone, Copy)]
pub struct Sum<T> {
    pub total: Dual<T>,
    /// The sizes of the terms, added up: rounding error is proportional to it.
    pub magnitude: f64,
}

impl<T: Real> Sum<T> {
    pub fn zero() -> Self {
        Self::of(0.0.into(), 0.0)
    }

    pub fn of(total: Dual<T>, magnitude: f64) -> Self {
        Self { total, magnitude }
    }

    pub fn plus(self, term: Dual<T>) -> Self {
        self.join(Self::of(term, term.abs()))
    }

    pub fn join(self, other: Self) -> Self {
        Self::of(self.total + other.total, self.magnitude + other.magnitude)
    }

    pub fn times(self, factor: Dual<T>) -> Self {
        Self::of(self.total * factor, self.magnitude * factor.abs())
    }

    pub fn estimate(self) -> Estimate {
        Estimate {
            value: self.total.rounded(),
            by_drift: self.total.slopes[BY_DRIFT].rounded(),
            by_jump: self.total.slopes[BY_JUMP].rounded(),
            error: 4.0 * T::EPSILON * self.magnitude,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub value: f64,
    pub by_drift: f64,
    pub by_jump: f64,
    pub error: f64,
}

impl Estimate {
    pub fn negated(self) -> Self {
        Self { value: -self.value, by_drift: -self.by_drift, by_jump: -self.by_jump, error: self.error }
    }

    /// Whether the value has ten good digits, or an error too small to see.
    pub fn is_precise(&self) -> bool {
        self.error <= 1e-10 * self.value.abs() + 1e-15
    }

    /// Whether a Newton step from here can be trusted: far from the root a few digits do, and near it the premium
    /// income must come out to ten.
    pub fn can_locate(&self, income: f64) -> bool {
        self.error <= (1e-4 * self.value.abs()).max(1e-10 * (self.by_drift * income).abs())
    }
}
