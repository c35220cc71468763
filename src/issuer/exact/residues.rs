//! V as a straight line plus one exponential for each root of ψ in the left half-plane.

use super::transform::Transform;
use crate::issuer::dynamics::Dynamics;
use crate::issuer::estimate::Sum;
use crate::numerics::dual::{Dual, Real};
use crate::numerics::exponential::{exp, exp_ceiling};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// The valid ranges need about 20,000 at worst: no drift, almost no noise, and hundreds of losses to the boundary.
const MOST_ROOTS: u32 = 100_000;
/// Nearer to the boundary than the first of these numbers of losses, the roots' terms shrink too slowly. Beyond the
/// second, the terms of the method of steps could underflow before they are negligible.
const LOSSES_FOR_EITHER_SUM: (f64, f64) = (2.0, 300.0);
/// The method of steps costs a root for each so many losses², and so many roots more if it needs wide arithmetic.
const SQUARED_LOSSES_PER_ROOT: f64 = 24.0;
const ROOTS_PER_WIDE_SUM: f64 = 60.0;
/// Terms are left out once they are this share of what one loss does to V, which is what premiums are solved from.
const NEGLIGIBLE: f64 = 1e-13;
/// About −ln of that.
const NEGLIGIBLE_DAMPING: f64 = 30.0;
/// Below this loss the complex roots' terms are nothing, and finding them would overflow.
const VANISHED_JUMP: f64 = 1e-60;
/// Halley's method triples a root's digits, so a step of this share is its last.
const LAST_STEP: f64 = 1e-5;
const MOST_STEPS: usize = 30;

/// Whether this sum costs less than the method of steps, at a `distance` above the boundary.
pub fn are_cheaper<T: Real>(x: &Dynamics<T>, distance: f64, steps_lose_digits: bool) -> bool {
    let (losses, (fewest, most)) = (distance / x.jump.rounded(), LOSSES_FOR_EITHER_SUM);
    if !(fewest..most).contains(&losses) {
        return losses >= most;
    }
    let affordable =
        1.0 + losses * losses / SQUARED_LOSSES_PER_ROOT + if steps_lose_digits { ROOTS_PER_WIDE_SUM } else { 0.0 };
    squared_shrinkage(x, affordable) > exp(2.0 * NEGLIGIBLE_DAMPING / (losses + 1.0))
}

pub fn sum<T: Real>(transform: &Transform<T>) -> Sum<T> {
    let Transform { x, phi, shortfall, capital, y } = *transform;
    let h = x.h();
    let option = (h - phi) * (shortfall * h + 1.0) * (h * y).exp() * x.r / (phi * h * h * x.psi_slope(h));
    let real = Sum::of(x.franchise() + capital, x.franchise_magnitude() + capital.abs()).plus(option);
    let longest = longest_wave(x);
    let ceiling = Ceiling {
        numerator: x.r * (1.0 / phi.rounded() + longest) * (shortfall.abs() + longest),
        distance: y.rounded(),
    };
    real.plus(ripples(x, tolerance(x, h * y, None), ceiling, &|theta, psi_slope| {
        let (phi, shortfall, y) = (phi.convert(), shortfall.convert(), y.convert());
        let term = (theta - phi) * (shortfall * theta + 1.0) * (theta * y).exp() * (2.0 * x.r)
            / (phi * theta * theta * psi_slope);
        (term, term.value.l1_norm())
    }))
}

/// About |e^(−Jθ)|² at the `index`th complex root. Its term shrinks by the root of this with each loss of distance.
fn squared_shrinkage<T: Real>(x: &Dynamics<T>, index: f64) -> f64 {
    let frequency = TAU * index / x.jump.rounded();
    let factor = |b: f64| 1.0 + (frequency / b) * (frequency / b);
    let at_rest = 1.0 + x.r / x.lambda;
    factor(x.b1.rounded()) * factor(x.b2.rounded()) * at_rest * at_rest
}

/// The most that 1/|θ| can be at a complex root.
pub fn longest_wave<T: Real>(x: &Dynamics<T>) -> f64 {
    x.jump.rounded() / PI
}

/// No root's residue is larger than that of `numerator`·e^(θ·`distance`)/ψ.
#[derive(Clone, Copy)]
pub struct Ceiling {
    pub numerator: f64,
    pub distance: f64,
}

impl Ceiling {
    /// A bound on the `index`th term that saves finding its root. There Im Jθ > (2·index − 1)π, so that
    /// e^(−Re Jθ) = |q(θ)|/λ > ½σ²(Im θ)²/λ; and |ψ′| > (1 − 2/π)·J|q(θ)|.
    fn at<T: Real>(self, x: &Dynamics<T>, index: u32) -> f64 {
        let (jump, frequency) = (x.jump.rounded(), f64::from(2 * index - 1) / longest_wave(x));
        let damping = (x.half_variance * frequency * frequency / x.lambda).ln();
        2.0 / (1.0 - 2.0 / PI) * self.numerator / (jump * x.lambda)
            * exp_ceiling(-damping * (self.distance / jump + 1.0))
    }
}

/// From a root θ and ψ′(θ), twice its term and that term's size.
type Ripple<'a> = &'a dyn Fn(Dual<Complex64>, Dual<Complex64>) -> (Dual<Complex64>, f64);

/// The size of a term that can be left out, where `depth` is hy. It is negligible beside any `unit` as well.
pub fn tolerance<T: Real>(x: &Dynamics<T>, depth: Dual<T>, unit: Option<f64>) -> f64 {
    let one_loss = x.jump.rounded() * (x.lambda / x.r).min(1.0);
    NEGLIGIBLE * unit.map_or(one_loss, |unit| unit.min(one_loss)) * depth.abs().min(1.0)
}

/// The terms of the complex roots, in conjugate pairs. They are small, so `f64` serves at either precision.
pub fn ripples<T: Real>(x: &Dynamics<T>, tolerance: f64, ceiling: Ceiling, ripple: Ripple) -> Dual<T> {
    if x.jump.rounded() < VANISHED_JUMP {
        return 0.0.into();
    }
    let (drift, jump) = (x.drift.convert::<Complex64>(), x.jump.convert::<Complex64>());
    let size = x.jump.rounded();
    let mut total = Dual::<Complex64>::from(0.0);
    for index in 1..MOST_ROOTS {
        if ceiling.at(x, index) * f64::from(index) < tolerance {
            break;
        }
        let root = scaled_root(index, x.b1.rounded() * size, x.b2.rounded() * size, x.r / x.lambda) / size;
        // At a root λe^(−Jθ) = −q(θ), which saves the exponential in ψ′ and in the root's own derivatives.
        let q = |theta: Dual<Complex64>| (theta * x.half_variance + drift) * theta + -(x.r + x.lambda);
        let psi_slope = |theta: Dual<Complex64>| theta * (2.0 * x.half_variance) + drift + jump * q(theta);
        let by_drift = -root / psi_slope(Dual::constant(root)).value;
        let theta = Dual { value: root, slopes: [by_drift, by_drift * q(Dual::constant(root)).value] };
        let (term, term_size) = ripple(theta, psi_slope(theta));
        total = total + term;
        if term_size * f64::from(index) < tolerance {
            break;
        }
    }
    Dual { value: total.value.re, slopes: total.slopes.map(|slope| slope.re) }.convert()
}

/// z = Jθ at the `index`th root above the real axis: z + ln((1 − z/β₁)(1 − z/β₂)(1 + r/λ)) = 2πi·index, β = bJ.
///
/// The root has Im z > π, where the logarithm's slope is below 2/π, so there is exactly one and it is easy to reach.
fn scaled_root(index: u32, beta1: f64, beta2: f64, r_over_lambda: f64) -> Complex64 {
    let turn = Complex64::new(0.0, TAU * f64::from(index));
    let (over1, over2) = (1.0 / beta1, 1.0 / beta2);
    let mut z = turn;
    for _ in 0..MOST_STEPS {
        let (first, second) = (1.0 - z * over1, 1.0 - z * over2);
        let product = first * second;
        let logarithm = Complex64::new((product.norm_sqr().sqrt() * (1.0 + r_over_lambda)).ln(), product.arg());
        // Halley's method, with the logarithm's first two derivatives from 1/(z − β).
        let inverse = product.inv();
        let (pull1, pull2) = (second * inverse * -over1, first * inverse * -over2);
        let (miss, slope) = (z + logarithm - turn, 1.0 + pull1 + pull2);
        let step = miss * slope / (slope * slope + miss * (pull1 * pull1 + pull2 * pull2) * 0.5);
        z -= step;
        if step.l1_norm() < LAST_STEP * turn.im {
            break;
        }
    }
    z
}
