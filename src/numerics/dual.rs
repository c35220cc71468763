//! Values that carry their derivatives in two directions, at a precision chosen by the caller.

use super::exponential;
use super::wide::Wide;
use num_complex::Complex64;
use std::ops::{Add, Div, Mul, Neg, Sub};

pub trait Field:
    Copy
    + From<f64>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    fn exp(self) -> Self;
}

pub trait Real: Field {
    const EPSILON: f64;
    /// Newton steps that take a root and its derivatives, found in `f64`, to this precision.
    const POLISHING_STEPS: usize;
    fn rounded(self) -> f64;
    fn from_wide(value: Wide) -> Self;
    fn sqrt(self) -> Self;
    fn exp_m1(self) -> Self;
}

impl Field for f64 {
    #[inline(always)]
    fn exp(self) -> Self {
        exponential::exp(self)
    }
}

impl Field for Wide {
    fn exp(self) -> Self {
        self.exp()
    }
}

impl Field for Complex64 {
    fn exp(self) -> Self {
        Self::from_polar(exponential::exp(self.re), self.im)
    }
}

impl Real for f64 {
    const EPSILON: f64 = f64::EPSILON;
    const POLISHING_STEPS: usize = 0;
    fn rounded(self) -> f64 {
        self
    }
    fn from_wide(value: Wide) -> Self {
        value.rounded()
    }
    fn sqrt(self) -> Self {
        self.sqrt()
    }
    #[inline(always)]
    fn exp_m1(self) -> Self {
        exponential::exp_m1(self)
    }
}

impl Real for Wide {
    const EPSILON: f64 = 1e-31;
    const POLISHING_STEPS: usize = 2;
    fn rounded(self) -> f64 {
        self.rounded()
    }
    fn from_wide(value: Wide) -> Self {
        value
    }
    fn sqrt(self) -> Self {
        self.sqrt()
    }
    fn exp_m1(self) -> Self {
        self.exp_m1()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Dual<T> {
    pub value: T,
    pub slopes: [T; 2],
}

impl<T: Field> Dual<T> {
    #[inline(always)]
    pub fn constant(value: T) -> Self {
        Self { value, slopes: [0.0.into(), 0.0.into()] }
    }

    /// The variable of one direction: its slope is 1 there and 0 in the other.
    #[inline(always)]
    pub fn variable(value: T, direction: usize) -> Self {
        let mut dual = Self::constant(value);
        dual.slopes[direction] = 1.0.into();
        dual
    }

    /// The chain rule, given a function's value and derivative here.
    #[inline(always)]
    pub fn through(self, value: T, derivative: T) -> Self {
        Self { value, slopes: [self.slopes[0] * derivative, self.slopes[1] * derivative] }
    }

    #[inline(always)]
    pub fn scaled(self, factor: T) -> Self {
        self.through(self.value * factor, factor)
    }

    #[inline(always)]
    pub fn recip(self) -> Self {
        let inverse = T::from(1.0) / self.value;
        self.through(inverse, -(inverse * inverse))
    }

    #[inline(always)]
    pub fn exp(self) -> Self {
        let power = self.value.exp();
        self.through(power, power)
    }
}

impl<T: Real> Dual<T> {
    #[inline(always)]
    pub fn rounded(self) -> f64 {
        self.value.rounded()
    }

    #[inline(always)]
    pub fn abs(self) -> f64 {
        self.rounded().abs()
    }

    pub fn convert<U: Field>(self) -> Dual<U> {
        let convert = |x: T| U::from(x.rounded());
        Dual { value: convert(self.value), slopes: [convert(self.slopes[0]), convert(self.slopes[1])] }
    }

    #[inline(always)]
    pub fn exp_m1(self) -> Self {
        let growth = self.value.exp_m1();
        self.through(growth, growth + 1.0.into())
    }
}

impl<T: Field> From<f64> for Dual<T> {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self::constant(value.into())
    }
}

impl<T: Field> Neg for Dual<T> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { value: -self.value, slopes: [-self.slopes[0], -self.slopes[1]] }
    }
}

impl<T: Field> Add for Dual<T> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            value: self.value + other.value,
            slopes: [self.slopes[0] + other.slopes[0], self.slopes[1] + other.slopes[1]],
        }
    }
}

impl<T: Field> Sub for Dual<T> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self {
            value: self.value - other.value,
            slopes: [self.slopes[0] - other.slopes[0], self.slopes[1] - other.slopes[1]],
        }
    }
}

impl<T: Field> Mul for Dual<T> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            value: self.value * other.value,
            slopes: [
                self.slopes[0] * other.value + self.value * other.slopes[0],
                self.slopes[1] * other.value + self.value * other.slopes[1],
            ],
        }
    }
}

impl<T: Field> Div for Dual<T> {
    type Output = Self;
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let inverse = T::from(1.0) / other.value;
        let value = self.value * inverse;
        let slopes = [
            (self.slopes[0] - value * other.slopes[0]) * inverse,
            (self.slopes[1] - value * other.slopes[1]) * inverse,
        ];
        Self { value, slopes }
    }
}

impl<T: Field> Add<f64> for Dual<T> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: f64) -> Self {
        Self { value: self.value + other.into(), slopes: self.slopes }
    }
}

impl<T: Field> Mul<f64> for Dual<T> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: f64) -> Self {
        self.scaled(other.into())
    }
}

impl<T: Field> Div<f64> for Dual<T> {
    type Output = Self;
    #[inline(always)]
    fn div(self, other: f64) -> Self {
        self.scaled(T::from(1.0) / other.into())
    }
}
