//! Sums that know how much rounding has cost them, so that the caller can repeat them with more digits.

use super::dynamics::{BY_DRIFT, BY_JUMP, Roots};
use crate::numerics::dual::{Dual, Real};

/// The roundings that each term of a sum is taken to have gone through.
const ROUNDINGS_PER_TERM: f64 = 4.0;
const TEN_DIGITS: f64 = 1e-10;
const FOUR_DIGITS: f64 = 1e-4;
/// An error in a value that is too small to see.
const UNSEEN: f64 = 1e-15;

#[derive(Clone, Copy)]
pub struct Sum<T> {
    pub total: Dual<T>,
    /// The sizes of the terms, added up: rounding error is proportional to it.
    pub magnitude: f64,
}

impl<T: Real> Sum<T> {
    #[inline(always)]
    pub fn zero() -> Self {
        Self::of(0.0.into(), 0.0)
    }

    #[inline(always)]
    pub fn of(total: Dual<T>, magnitude: f64) -> Self {
        Self { total, magnitude }
    }

    #[inline(always)]
    pub fn term(term: Dual<T>) -> Self {
        Self::of(term, term.abs())
    }

    #[inline(always)]
    pub fn scaled(self, factor: T) -> Self {
        Self::of(self.total.scaled(factor), self.magnitude * factor.rounded().abs())
    }

    #[inline(always)]
    pub fn negated(self) -> Self {
        Self::of(-self.total, self.magnitude)
    }

    #[inline(always)]
    pub fn plus(self, term: Dual<T>) -> Self {
        self.join(Self::term(term))
    }

    #[inline(always)]
    pub fn join(self, other: Self) -> Self {
        Self::of(self.total + other.total, self.magnitude + other.magnitude)
    }

    #[inline(always)]
    pub fn times(self, factor: Dual<T>) -> Self {
        Self::of(self.total * factor, self.magnitude * factor.abs())
    }

    #[inline(always)]
    pub fn estimate(self) -> Estimate {
        Estimate {
            value: self.total.rounded(),
            by_drift: self.total.slopes[BY_DRIFT].rounded(),
            by_jump: self.total.slopes[BY_JUMP].rounded(),
            error: ROUNDINGS_PER_TERM * T::EPSILON * self.magnitude,
            roots: Roots::default(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub value: f64,
    pub by_drift: f64,
    pub by_jump: f64,
    pub error: f64,
    pub roots: Roots,
}

impl Estimate {
    pub fn negated(self) -> Self {
        Self { value: -self.value, by_drift: -self.by_drift, by_jump: -self.by_jump, ..self }
    }

    /// Whether the value has ten good digits, or an error too small to see.
    pub fn is_precise(&self) -> bool {
        self.error <= TEN_DIGITS * self.value.abs() + UNSEEN
    }

    /// Whether a Newton step from here can be trusted: far from the root a few digits do, and near it the premium
    /// income must come out to ten.
    #[inline(always)]
    pub fn can_locate(&self, income: f64) -> bool {
        self.error <= FOUR_DIGITS * self.value.abs() || self.error <= TEN_DIGITS * (self.by_drift * income).abs()
    }
}
