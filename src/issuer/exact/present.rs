//! The present value, until closure, of a yearly flow φ that depends on y = X − L.
//!
//! Like V, it has the Laplace transform (φ̂(Φ) − φ̂(θ))/ψ(θ), with one [`Piece`] for each place where φ starts, bends or steps.

use super::pieces::{self, Piece};
use crate::issuer::dynamics::Dynamics;
use crate::issuer::estimate::Sum;
use crate::numerics::dual::{Dual, Real};

/// An open firm, whose flows are to be valued.
pub struct UntilClosure<'a, T> {
    pub x: &'a Dynamics<T>,
    pub phi: Dual<T>,
    pub y: Dual<T>,
    /// The most that any of these values will be multiplied by, which decides how many terms they need.
    pub weight: f64,
}

impl<T: Real> UntilClosure<'_, T> {
    /// Of 1 a year.
    pub fn annuity(&self) -> Sum<T> {
        self.invert(&[Piece { numerator: [self.phi.recip(), (-1.0).into(), 0.0.into()], distance: self.y }], 1.0)
    }

    /// Of 1 a year while y ≤ `level`.
    pub fn time_below(&self, level: Dual<T>) -> Sum<T> {
        let at_phi = -(-(self.phi * level)).exp_m1() / self.phi;
        let start = Piece { numerator: [at_phi, (-1.0).into(), 0.0.into()], distance: self.y };
        self.invert(&[start, Piece { numerator: [0.0, 1.0, 0.0].map(Dual::from), distance: self.y - level }], 1.0)
    }

    /// Of max(0, `level` − y) a year.
    pub fn depth_below(&self, level: Dual<T>) -> Sum<T> {
        if level.rounded() <= 0.0 {
            return Sum::zero();
        }
        let reach = self.phi * level;
        let at_phi = (reach + (-reach).exp_m1()) / (self.phi * self.phi);
        let start = Piece { numerator: [at_phi, -level, 1.0.into()], distance: self.y };
        let bend = Piece { numerator: [0.0, 0.0, -1.0].map(Dual::from), distance: self.y - level };
        self.invert(&[start, bend], level.rounded())
    }

    /// Rounding in φ̂(Φ) costs as much as it would in a perpetuity of the flow's `height`.
    fn invert(&self, pieces: &[Piece<T>], height: f64) -> Sum<T> {
        pieces::sum(self.x, self.phi, pieces, Some(1.0 / self.weight)).join(Sum::of(0.0.into(), height / self.x.r))
    }
}
