//! The papers' two-branch form (eq. 6), with δ = r and y = X − L:
//!
//! ```text
//! V = r·a/(r+λ)² + r·X/(r+λ) + A₁e^(b₁(y−J)) + A₂e^(b₂y)     y ≤ J
//! V = (a − λJ)/r + X + F·e^(h(y−J))                          y > J
//! ```
//!
//! Each exponential is measured from the end of its interval where it is largest, so none overflows.

use super::dynamics::Dynamics;
use super::estimate::Sum;
use crate::numerics::dual::{Dual, Real};

pub struct TwoBranches<T> {
    h: Dual<T>,
    /// r/(r+λ): the slope of the lower branch's straight part.
    slope: Dual<T>,
    /// e^(−b₁J) and e^(b₂J).
    decays: [Dual<T>; 2],
    /// A₁ is linear in the boundary: A₁ = `a1[0]` + `a1[1]`·u, with u the lower straight part at L.
    a1: [Dual<T>; 2],
}

impl<T: Real> TwoBranches<T> {
    pub fn new(x: &Dynamics<T>) -> Self {
        let h = x.h();
        let slope = Dual::constant(x.horizon) * x.r;
        let decays = [(-(x.b1 * x.jump)).exp(), (x.b2 * x.jump).exp()];
        // V′ − hV is continuous at y = J and free of F; V(L) = 0 gives A₂ = −u − A₁e^(−b₁J).
        let from_a2 = decays[1] * (x.b2 - h);
        let divisor = x.b1 - h - decays[0] * from_a2;
        let rest = -slope + 1.0;
        let fixed = rest - h * (x.franchise() - x.drift.scaled(x.horizon) + rest * x.jump);
        let per_u = from_a2 - h * rest / slope;
        Self { h, slope, decays, a1: [fixed / divisor, per_u / divisor] }
    }

    /// The boundary at which V′(L) = 0.
    pub fn optimal_boundary(&self, x: &Dynamics<T>) -> Dual<T> {
        let weight = self.decays[0] * (x.b1 - x.b2);
        let u = (self.slope + weight * self.a1[0]) / (x.b2 - weight * self.a1[1]);
        u / self.slope - x.drift.scaled(x.horizon)
    }

    pub fn value(&self, x: &Dynamics<T>, boundary: Dual<T>, y: Dual<T>) -> Sum<T> {
        let u = self.slope * (boundary + x.drift.scaled(x.horizon));
        let a1 = Sum::zero().plus(self.a1[0]).plus(self.a1[1] * u);
        let a2 = a1.times(-self.decays[0]).plus(-u);
        let lower = |y: Dual<T>, first: Dual<T>, second: Dual<T>| {
            a1.times(first).join(a2.times(second)).plus(u).plus(self.slope * y)
        };
        let beyond = y - x.jump;
        if beyond.rounded() <= 0.0 {
            return lower(y, (x.b1 * beyond).exp(), (x.b2 * y).exp());
        }
        let line = |y: Dual<T>| Sum::of(x.franchise(), x.franchise_magnitude()).plus(boundary).plus(y);
        let f = lower(x.jump, 1.0.into(), self.decays[1]).join(line(x.jump).times((-1.0).into()));
        line(y).join(f.times((self.h * beyond).exp()))
    }
}
