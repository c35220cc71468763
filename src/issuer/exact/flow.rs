//! Eq. 5 with frictions, where shareholders receive a constant plus ramps in y = X − L:
//!
//! ```text
//! f(y) = r (X + κ·min(X, 0)) − λ·clamp(J − y, 0, M)
//! ```
//!
//! The Laplace transform of V is (f̂(Φ) − f̂(θ))/ψ(θ), which has one [`Piece`] for each place where f bends. Every piece
//! has a mode that grows like e^(Φy), and together these cancel, so each is inverted without it.

use super::pieces::{self, MOST_PIECES, Piece};
use crate::issuer::dynamics::{Dynamics, LAST_CURVED_STEP, curved};
use crate::issuer::estimate::Sum;
use crate::numerics::dual::{Dual, Real};
use crate::numerics::exponential::exp_m1;

/// A third-order step is trusted while it changes Newton's by less than this share.
const GENTLE_BEND: f64 = 0.25;
const MOST_STEPS: usize = 20;

pub struct Flow<T> {
    phi: Dual<T>,
    /// κ.
    equity_cost: f64,
    /// M.
    collateral: Dual<T>,
    /// Φ²/r times the transform of the collateral's part of −f, at Φ.
    forfeit: Dual<T>,
}

impl<T: Real> Flow<T> {
    pub fn new(x: &Dynamics<T>, phi: Dual<T>, equity_cost: f64, collateral: Dual<T>) -> Self {
        let forfeit = if collateral.rounded() > 0.0 {
            let reach = phi * collateral;
            (reach + (-(phi * x.uncovered)).exp() * (-reach).exp_m1()) * x.lambda / x.r
        } else {
            0.0.into()
        };
        Self { phi, equity_cost, collateral, forfeit }
    }

    /// Φ²f̂(Φ)/r at z = ΦL, and its slope in z. It rises with z, and is concave.
    fn balance(&self, z: Dual<T>) -> (Dual<T>, T) {
        let straight = z - self.forfeit + 1.0;
        if z.rounded() >= 0.0 || self.equity_cost == 0.0 {
            return (straight, 1.0.into());
        }
        let growth = z.exp_m1();
        (straight - (growth - z) * self.equity_cost, T::from(1.0) - growth.value * self.equity_cost.into())
    }

    /// −Φξ, where ξ is the boundary at which f̂(Φ) = 0. Any `guess` will do.
    pub fn optimal_depth(&self, guess: f64) -> Dual<T> {
        let (kappa, excess) = (self.equity_cost, -self.forfeit + 1.0);
        let rest = excess.rounded();
        if kappa == 0.0 || rest <= 0.0 {
            return excess;
        }
        let mut z = -guess;
        if !(0.0 < guess && guess < rest) {
            // Take e^z − 1 − z as ½z²/(1 − z/3).
            let middle = 1.0 - rest / 3.0;
            z = -2.0 * rest / (middle + (middle * middle + (4.0 / 3.0 + 2.0 * kappa) * rest).sqrt());
        }
        let mut slope = 1.0;
        for _ in 0..MOST_STEPS {
            let growth = exp_m1(z);
            slope = 1.0 - kappa * growth;
            let (flatness, bend) = (1.0 / slope, kappa * (growth + 1.0));
            let step = (z + rest - kappa * (growth - z)) * flatness;
            let is_last = step.abs() * (1.0 + bend * flatness) <= LAST_CURVED_STEP;
            let second = -0.5 * bend * flatness;
            let step =
                if (second * step).abs() < GENTLE_BEND { curved(step, second, second * (1.0 / 3.0)) } else { step };
            z -= step;
            if is_last {
                slope += bend * step * (1.0 - step * (0.5 - step * (1.0 / 6.0)));
                break;
            }
        }
        let mut root = self.forfeit.through(z.into(), (1.0 / slope).into());
        for _ in 0..T::POLISHING_STEPS {
            let (balance, slope) = self.balance(root);
            root = root - balance.scaled(T::from(1.0) / slope);
        }
        -root
    }

    /// The size of the terms in ξ, which may cancel.
    pub fn boundary_magnitude(&self, x: &Dynamics<T>) -> f64 {
        1.0 / self.phi.rounded() + self.collateral.rounded() * x.lambda / x.r
    }

    pub fn value(&self, x: &Dynamics<T>, boundary: Dual<T>, is_imposed: bool, capital: f64) -> Sum<T> {
        let (y, zero) = (-boundary + capital, Dual::<T>::from(0.0));
        let kappa = if boundary.rounded() < 0.0 { self.equity_cost } else { 0.0 };
        let (bend, mut sum) = (Dual::<T>::from(x.r) * kappa, Sum::zero());
        let slope = bend + x.r;
        let at_phi = if is_imposed { self.balance(self.phi * boundary).0 * x.r / (self.phi * self.phi) } else { zero };
        let mut numerator = [at_phi, self.collateral * x.lambda - slope * boundary, -slope];

        let ramp = |weight, distance| Piece { numerator: [zero, zero, weight], distance };
        let (is_costly, mut is_partly_covered) = (kappa > 0.0, false);
        if self.collateral.rounded() > 0.0 {
            // The bend at y = J needs no piece of its own: λe^(−Jθ) = ψ(θ) − ½σ²θ² − aθ + r + λ.
            is_partly_covered = x.uncovered.rounded() > 0.0;
            let last = -bend + if is_partly_covered { x.lambda } else { 0.0 };
            numerator = [numerator[0] + -x.half_variance, numerator[1] - x.drift, last];
            sum = sum.plus(y);
        }
        let uncovered = ramp((-x.lambda).into(), y - x.uncovered);
        let second = if is_costly { ramp(bend, capital.into()) } else { uncovered };
        let all: [_; MOST_PIECES] = [Piece { numerator, distance: y }, second, uncovered];
        let count = 1 + usize::from(is_costly) + usize::from(is_partly_covered);
        let in_numerator = (1.0 + kappa) * (boundary.abs() + self.boundary_magnitude(x));
        sum.join(pieces::sum(x, self.phi, &all[..count], None)).join(Sum::of(zero, in_numerator))
    }
}
