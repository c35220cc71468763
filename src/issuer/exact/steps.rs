//! V as a sum over the number of losses: the method of steps in closed form.
//!
//! With q(θ) = ½σ²θ² + aθ − (r + λ), 1/ψ = Σₙ (−λ)ⁿe^(−nJθ)/qⁿ⁺¹. Term n starts at y = nJ, and is the sum of its
//! residues at 0, b₂ and b₁. Those at b₁ grow with y and cancel; but over all n they add up to zero, so the ones that
//! have started can be replaced by minus the ones that have not, and these decay.

use super::transform::Transform;
use crate::issuer::dynamics::Dynamics;
use crate::issuer::estimate::Sum;
use crate::numerics::dual::{Dual, Real};
use crate::numerics::exponential::exp_ceiling;

/// Growth by up to e to this power costs `f64` no digit that matters.
const HARMLESS_GROWTH: f64 = 6.0;
/// Above this b₁J, each term that has not started is under a fifth of the one before.
const FAST_DECAY: f64 = 4.0;
/// So this many of them, beyond half as many as have started, reach the last of 32 digits.
const UNSTARTED_TERMS: u32 = 80;
/// A term that has decayed by e to this power is about to underflow.
pub const VANISHED: f64 = 680.0;
/// Cauchy's bound is taken on a circle of this radius, where each term can be e to this power times the one before.
const RADIUS: f64 = 0.125;
const GROWTH_PER_TERM: f64 = 2.22;
/// A term that is this share of one rounding error can be left out.
const UNFELT: f64 = 0.1;

/// The last term that can matter among those that have not `started`.
pub fn last_unstarted(started: u32) -> u32 {
    started + started / 2 + UNSTARTED_TERMS
}

fn growth<T: Real>(transform: &Transform<T>) -> f64 {
    transform.x.b1.rounded() * (transform.y - transform.x.jump).rounded()
}

pub fn decay_is_fast<T: Real>(x: &Dynamics<T>) -> bool {
    x.b1.rounded() * x.jump.rounded() > FAST_DECAY
}

pub fn lose_digits<T: Real>(transform: &Transform<T>) -> bool {
    growth(transform) > HARMLESS_GROWTH && !decay_is_fast(transform.x)
}

/// Whether a residue can be left out of a sum of this `magnitude`. It is the coefficient of zⁿ in
/// (1 − pz)⁻ⁿ⁻¹ e^(−decay·(1 − z)) times a function of at most `size`, so Cauchy's bound applies.
#[inline(always)]
pub fn is_negligible<T: Real>(size: f64, n: u32, decay: f64, magnitude: f64) -> bool {
    size * exp_ceiling(GROWTH_PER_TERM * f64::from(n) - (1.0 - RADIUS) * decay) < UNFELT * T::EPSILON * magnitude
}

pub fn sum<T: Real>(transform: &Transform<T>) -> Sum<T> {
    let Transform { x, phi, shortfall, capital, y } = *transform;
    let started = (y.rounded() / x.jump.rounded()) as u32;
    let use_unstarted = growth(transform) > HARMLESS_GROWTH && decay_is_fast(x);
    let survival = x.horizon * x.lambda.into();
    let mut line_weight = x.horizon * x.r.into();
    let common = (x.closeness / phi).scaled(line_weight * x.horizon * x.half_variance.into());

    let mut sum = Sum::zero();
    let drift_per_step = x.drift.scaled(x.horizon);
    for n in 0..started + 1 {
        let (fallen, gained) = (x.jump * f64::from(n), drift_per_step * f64::from(n + 1));
        let line = Sum::of(gained - fallen + capital, gained.abs() + fallen.abs() + capital.abs());
        sum = sum.join(line.scaled(line_weight));
        line_weight = line_weight * survival;
    }

    let share = x.b1 * x.closeness;
    let (weight, gap) = (-(x.b1 * x.b1 * common), x.b2 - phi);
    let mut falling = Pole { b: x.b2, gap, share: -(x.b2 * x.closeness), shortfall: shortfall * x.b2, weight };
    let (shrinkage, size) = (share.scaled(survival), (gap.abs() + x.b2.abs()) * (falling.shortfall.abs() + 2.0));
    for n in 0..started + 1 {
        let t = y - x.jump * f64::from(n);
        if !is_negligible::<T>(falling.weight.abs() * size, n, x.b2.abs() * t.rounded(), sum.magnitude) {
            sum = sum.join(falling.residue(n, t));
        }
        falling.weight = falling.weight * shrinkage;
    }

    // b₁ − Φ = λe^(−ΦJ)/(½σ²(Φ − b₂)) keeps its digits however close the two are.
    let gap_factor = gap.recip().scaled(T::from(-x.lambda) / x.half_variance.into());
    let (weight, shortfall) = (x.b2 * x.b2 * common, shortfall * x.b1);
    if !use_unstarted {
        // Apart, the tiny gap and the huge exponential would underflow and overflow.
        sum = sum.plus(weight * (shortfall + 1.0) * gap_factor * (x.b1 * y - phi * x.jump).exp());
        if started == 0 {
            return sum;
        }
    }
    let mut rising = Pole { b: x.b1, gap: gap_factor * (-(phi * x.jump)).exp(), share, shortfall, weight };
    let shrinkage = falling.share.scaled(survival);
    for n in 1..1 + if use_unstarted { last_unstarted(started) } else { started } {
        rising.weight = rising.weight * shrinkage;
        if use_unstarted && n <= started {
            continue;
        }
        let term = rising.residue(n, y - x.jump * f64::from(n));
        sum = sum.join(if use_unstarted { term.negated() } else { term });
        if use_unstarted && term.magnitude <= T::EPSILON * sum.magnitude {
            break;
        }
    }
    sum
}

/// A root b of q, with what its residues share from one term to the next.
struct Pole<T> {
    b: Dual<T>,
    /// b − Φ.
    gap: Dual<T>,
    /// p = b/(b − the other root).
    share: Dual<T>,
    /// d·b.
    shortfall: Dual<T>,
    /// r (1 − p)ⁿ⁺¹ (λ/(r+λ))ⁿ / (Φ b (r+λ)).
    weight: Dual<T>,
}

impl<T: Real> Pole<T> {
    /// Term n's residue at distance t from its start: the weight times the coefficient of zⁿ in
    /// (1 − pz)⁻ⁿ⁻¹ (gap − bz) (db/(1 − z) + 1/(1 − z)²) e^(bt(1 − z)).
    #[inline(always)]
    fn residue(&self, n: u32, t: Dual<T>) -> Sum<T> {
        let decay = -(self.b * t);
        if decay.rounded() > VANISHED {
            return Sum::zero();
        }
        // The weight goes in first and the exponential in two halves, so that nothing overflows on the way.
        let half_power = (decay * -0.5).exp();
        let mut binomial = self.weight * half_power;
        let mut once = binomial * self.gap;
        let mut twice = once;
        let mut horner = Sum::term(self.shortfall * once + twice);
        for k in 1..n + 1 {
            let previous = binomial;
            binomial = (binomial * self.share).scaled(T::from(f64::from(n + k)) / f64::from(k).into());
            once = once + binomial * self.gap - previous * self.b;
            twice = twice + once;
            horner = horner.times(decay / f64::from(n - k + 1)).plus(self.shortfall * once + twice);
        }
        horner.times(half_power)
    }
}
