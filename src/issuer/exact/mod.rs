//! The solution of eq. 5 itself, with δ = r.
//!
//! Capital only jumps down, so the optimal boundary is ξ = −1/Φ, and with y = X − L and d = L − ξ the Laplace
//! transform of V is
//!
//! ```text
//! (r/Φ) (θ − Φ) (d/θ + 1/θ²) / ψ(θ)
//! ```
//!
//! It is inverted in one of two ways, whichever is cheaper: [`steps`] near the boundary, [`residues`] far from it.
//! [`flow`] and [`pieces`] do the same with frictions, and [`present`] for the ledger's flows.

mod flow;
mod pieces;
mod present;
mod residues;
mod steps;
mod transform;

pub use flow::Flow;
pub use present::UntilClosure;

use super::dynamics::Dynamics;
use super::estimate::Sum;
use crate::numerics::dual::{Dual, Real};
use transform::Transform;

pub fn value<T: Real>(x: &Dynamics<T>, phi: Dual<T>, boundary: Dual<T>, capital: f64) -> Sum<T> {
    let transform = Transform { x, phi, shortfall: boundary + phi.recip(), capital, y: -boundary + capital };
    if residues::are_cheaper(x, transform.y.rounded(), steps::lose_digits(&transform)) {
        residues::sum(&transform)
    } else {
        steps::sum(&transform)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::issuer::Parameters;
    use crate::numerics::wide::Wide;

    #[test]
    fn steps_and_residues_agree_where_both_converge() {
        // Growing steps, steps without growth, and a boundary above the optimal one.
        for (m, sigma, jump, raised) in [(1.0, 1.0, 2.0, 0.0), (-1.0, 0.5, 1.5, 0.0), (0.0, 0.2, 3.0, 0.7)] {
            let parameters = Parameters { sigma, lambda: 0.4, ..Parameters::default() };
            let x = Dynamics::<Wide>::new(&parameters, Dual::variable(m.into(), 0), jump);
            let phi = x.phi(0.0);
            let boundary = -phi.recip() + raised;
            let capital = boundary.rounded() + 7.3 * jump;
            let transform = Transform { x: &x, phi, shortfall: raised.into(), capital, y: -boundary + capital };
            let (a, b) = (steps::sum(&transform).estimate(), residues::sum(&transform).estimate());
            for (a, b) in [(a.value, b.value), (a.by_drift, b.by_drift), (a.by_jump, b.by_jump)] {
                assert!((a - b).abs() < 1e-10 * b.abs(), "m {m}: {a} against {b}");
            }
        }
    }
}
