//! The capital process dX = a dt + σ dz − J dq, and the real roots that every solution is built from.
//!
//! Each quantity carries its derivatives by a and by J, which give Newton steps and the new-issue premium.

use super::parameters::Parameters;
use crate::numerics::dual::{Dual, Real};
use crate::numerics::exponential::exp_m1;

pub const BY_DRIFT: usize = 0;
pub const BY_JUMP: usize = 1;

/// After a third-order step this small, beside the scale on which a function bends, a root has all its digits.
pub const LAST_CURVED_STEP: f64 = 1e-4;
/// A third-order step is trusted while it changes Newton's by less than this share,
const GENTLE_BEND: f64 = 0.1;
/// and changes Jθ by less than this.
const SHORT_REACH: f64 = 0.5;
/// Beyond this −Jθ, ψ is mostly its exponential.
const STEEP: f64 = 2.0;
/// So many rounds of logarithms then bring a bound on the root within easy reach of it.
const TIGHTENINGS: usize = 3;
const MOST_STEPS: usize = 100;

/// Newton's `step` to the third order, given f″/2f′ and f‴/6f′.
#[inline(always)]
pub fn curved(step: f64, second: f64, third: f64) -> f64 {
    step + step * step * (second + (2.0 * second * second - third) * step)
}

/// What one evaluation had to search for, and a nearby one can start from. Zero where nothing is known.
#[derive(Clone, Copy, Debug, Default)]
pub struct Roots {
    /// Φ.
    pub phi: f64,
    /// −Φξ, with costly equity.
    pub depth: f64,
}

pub struct Dynamics<T> {
    pub r: f64,
    pub lambda: f64,
    /// ½σ².
    pub half_variance: f64,
    /// a = m + Ck.
    pub drift: Dual<T>,
    /// J = Cg.
    pub jump: Dual<T>,
    /// J − M: the part of a loss that no collateral backs.
    pub uncovered: Dual<T>,
    /// 1/(r + λ): the discounted time to the next default.
    pub horizon: T,
    /// The positive root of ½σ²b² + ab = r + λ.
    pub b1: Dual<T>,
    /// Its negative root.
    pub b2: Dual<T>,
    /// 1/(b₁ − b₂).
    pub closeness: Dual<T>,
}

impl<T: Real> Dynamics<T> {
    #[inline(always)]
    pub fn new(parameters: &Parameters, drift: Dual<T>, jump: f64) -> Self {
        let Parameters { r, lambda, sigma, .. } = *parameters;
        let half_variance = 0.5 * sigma * sigma;
        let (a, s, discount) = (drift.value, T::from(half_variance), T::from(r) + lambda.into());
        let radical = (a * a + discount * (4.0 * half_variance).into()).sqrt();
        // One root by the form that adds like signs, and the other from their product.
        let rising = a.rounded() >= 0.0;
        let half_sum = (if rising { a + radical } else { a - radical }) * 0.5.into();
        let (small, large) = (discount / half_sum, -half_sum / s);
        let (b1, b2) = if rising { (small, large) } else { (large, small) };
        let inverse = T::from(1.0) / radical;
        let (b1, b2) = (drift.through(b1, -b1 * inverse), drift.through(b2, b2 * inverse));
        let closeness = drift.through(s * inverse, -(s * inverse) * (a * inverse) * inverse);
        let (jump, horizon) = (Dual::variable(jump.into(), BY_JUMP), T::from(1.0) / discount);
        Self { r, lambda, half_variance, drift, jump, uncovered: jump, horizon, b1, b2, closeness }
    }

    /// (a − λJ)/r: what the firm's future earnings would add to its value if it never closed.
    #[inline(always)]
    pub fn franchise(&self) -> Dual<T> {
        (self.drift - self.jump * self.lambda) / self.r
    }

    /// The size of the terms in [`Self::franchise`], which may cancel.
    #[inline(always)]
    pub fn franchise_magnitude(&self) -> f64 {
        (self.drift.abs() + self.lambda * self.jump.rounded()) / self.r
    }

    /// ψ′(θ).
    pub fn psi_slope(&self, theta: Dual<T>) -> Dual<T> {
        theta * (2.0 * self.half_variance) + self.drift - self.jump * (-(self.jump * theta)).exp() * self.lambda
    }

    /// Φ, the positive root of ψ(θ) = ½σ²θ² + aθ + λ(e^(−Jθ) − 1) − r. Any `guess` will do.
    #[inline(always)]
    pub fn phi(&self, guess: f64) -> Dual<T> {
        self.root(if guess > 0.0 { guess } else { self.b1.rounded() }, self.b1.rounded())
    }

    /// h, the negative root of ψ.
    pub fn h(&self) -> Dual<T> {
        let (a, jump, lambda) = (self.drift.rounded(), self.jump.rounded(), self.lambda);
        // For θ < 0, ψ lies above its second-order expansion, whose root is therefore beyond h.
        let (mean, curvature) = (a - lambda * jump, self.half_variance + 0.5 * lambda * jump * jump);
        let radical = (mean * mean + 4.0 * curvature * self.r).sqrt();
        let mut depth = if mean > 0.0 { (mean + radical) / (2.0 * curvature) } else { 2.0 * self.r / (radical - mean) };
        // Newton's method creeps down an exponential, so first tighten the bound by logarithms.
        for _ in 0..TIGHTENINGS {
            if depth * jump > STEEP {
                depth = depth.min(((self.r + lambda + a.max(0.0) * depth) / lambda).ln() / jump);
            }
        }
        self.root(-depth, -depth)
    }

    /// ψ is convex, so Newton's method moves straight to the nearer root from `outside`, where ψ > 0. A `start` near
    /// the root is quicker, and any other leads back to `outside`.
    #[inline(always)]
    fn root(&self, start: f64, outside: f64) -> Dual<T> {
        let (s, a, jump) = (self.half_variance, self.drift.rounded(), self.jump.rounded());
        let (mut theta, mut steps_left) = (start, MOST_STEPS);
        // With the root, λe^(−Jθ) and 1/ψ′ there.
        let (theta, weight, flatness) = loop {
            let loss = self.lambda * exp_m1(-jump * theta);
            let weight = loss + self.lambda;
            let flatness = 1.0 / (2.0 * s * theta + a - jump * weight);
            let step = ((s * theta + a) * theta + loss - self.r) * flatness;
            let (reach, pull) = (jump * step, jump * jump * weight * flatness);
            let second = s * flatness + 0.5 * pull;
            let is_last =
                step.abs() <= LAST_CURVED_STEP * theta.abs() && (reach.abs() <= LAST_CURVED_STEP || weight == 0.0);
            let is_near = is_last || (second * step).abs() < GENTLE_BEND && reach.abs() < SHORT_REACH;
            let step = if is_near { curved(step, second, pull * jump * (-1.0 / 6.0)) } else { step };
            if is_last || steps_left == 0 {
                let (theta, reach) = (theta - step, jump * step);
                let weight = weight + weight * reach * (1.0 + reach * (0.5 + reach * (1.0 / 6.0)));
                break (theta, weight, 1.0 / (2.0 * s * theta + a - jump * weight));
            }
            let is_on_course = flatness * outside > 0.0 && (theta - step).abs() < outside.abs();
            theta = if is_on_course || theta == outside { theta - step } else { outside };
            steps_left -= 1;
        };
        let [by_drift, by_jump] = [-theta * flatness, theta * weight * flatness];
        let root = self.drift.through(theta.into(), by_drift.into()) + self.jump.through(0.0.into(), by_jump.into());
        self.polished(root)
    }

    #[inline(always)]
    fn polished(&self, mut root: Dual<T>) -> Dual<T> {
        let s = self.half_variance;
        for _ in 0..T::POLISHING_STEPS {
            let loss = (-(self.jump * root)).exp_m1() * self.lambda;
            let psi = (root * s + self.drift) * root + loss + -self.r;
            let slope = root * (2.0 * s) + self.drift - self.jump * (loss + self.lambda);
            root = root - psi.scaled(slope.recip().value);
        }
        root
    }
}
