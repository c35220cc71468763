//! Numbers of about 32 digits, held as the unevaluated sum of two `f64` (Dekker, 1971).
//!
//! The crates that offer this rely on fused multiply-add, which WebAssembly has to emulate slowly.

use std::f64::consts::LN_2;
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wide {
    high: f64,
    low: f64,
}

const WIDE_LN_2: Wide = Wide { high: LN_2, low: 2.319_046_813_846_299_6e-17 };
/// 2²⁷ + 1, which splits a double into halves whose products are exact.
const SPLITTER: f64 = 134_217_729.0;
/// Below this power, an exponential is about to underflow.
const VANISHED: f64 = -700.0;
/// Within this, the series for eˣ − 1 has all its digits.
const SERIES_REACH: f64 = 0.5;

fn exact_sum(a: f64, b: f64) -> Wide {
    let high = a + b;
    let from_b = high - a;
    Wide { high, low: (a - (high - from_b)) + (b - from_b) }
}

fn exact_product(a: f64, b: f64) -> Wide {
    let halves = |x: f64| {
        let spread = x * SPLITTER;
        let top = spread - (spread - x);
        (top, x - top)
    };
    let ((a1, a2), (b1, b2), high) = (halves(a), halves(b), a * b);
    Wide { high, low: ((a1 * b1 - high) + a1 * b2 + a2 * b1) + a2 * b2 }
}

impl Wide {
    pub fn rounded(self) -> f64 {
        self.high
    }

    pub fn sqrt(self) -> Self {
        let root = self.high.sqrt();
        exact_sum(root, (self - exact_product(root, root)).high / (2.0 * root))
    }

    pub fn exp(self) -> Self {
        if self.high < VANISHED {
            return 0.0.into();
        }
        let doublings = (self.high / LN_2).round();
        ((self - WIDE_LN_2 * doublings.into()).small_exp_m1() + 1.0.into()) * doublings.exp2().into()
    }

    pub fn exp_m1(self) -> Self {
        if self.high.abs() < SERIES_REACH { self.small_exp_m1() } else { self.exp() - 1.0.into() }
    }

    /// A Taylor series at x/256, then eight uses of e²ˣ − 1 = (eˣ − 1)(eˣ + 1).
    fn small_exp_m1(self) -> Self {
        if self.high == 0.0 {
            return self;
        }
        let x = self * (1.0 / 256.0).into();
        let (mut series, mut coefficient) = (Self::from(1.0), 1.0);
        for order in (2..=10).rev() {
            coefficient *= f64::from(order);
            series = series * x + coefficient.into();
        }
        (0..8).fold(series * x / coefficient.into(), |e, _| e * (e + 2.0.into()))
    }
}

impl From<f64> for Wide {
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Neg for Wide {
    type Output = Self;
    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

impl Add for Wide {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let (highs, lows) = (exact_sum(self.high, other.high), exact_sum(self.low, other.low));
        let sum = exact_sum(highs.high, highs.low + lows.high);
        exact_sum(sum.high, sum.low + lows.low)
    }
}

impl Sub for Wide {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        let product = exact_product(self.high, other.high);
        exact_sum(product.high, product.low + (self.high * other.low + self.low * other.high))
    }
}

impl Div for Wide {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        let first = self.high / other.high;
        exact_sum(first, (self - other * first.into()).high / other.high)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_agree(a: Wide, b: Wide) {
        assert!(((a - b) / b).rounded().abs() < 1e-29, "{a:?} against {b:?}");
    }

    #[test]
    fn e_has_thirty_digits() {
        assert_agree(Wide::from(1.0).exp(), Wide { high: std::f64::consts::E, low: 1.445_646_891_729_250_2e-16 });
    }

    #[test]
    fn identities_hold_to_thirty_digits() {
        for x in [1e-9, 0.3, 0.7, 12.5, 60.0].map(Wide::from) {
            assert_agree(x.sqrt() * x.sqrt(), x);
            assert_agree(x.exp() * (-x).exp(), 1.0.into());
            assert_agree(-(-x).exp_m1() * x.exp(), x.exp_m1());
        }
    }
}
