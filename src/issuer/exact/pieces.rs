//! The inverse Laplace transform of N(θ)/ψ(θ), with N = c₀ + c₁/θ + c₂/θ², less its residue at Φ.
//!
//! The two sums are those of [`super::steps`] and [`super::residues`]. There N(Φ) = 0, which keeps digits and saves
//! work; here it need not be.

use super::residues::{self, Ceiling};
use super::steps;
use crate::issuer::dynamics::Dynamics;
use crate::issuer::estimate::Sum;
use crate::numerics::dual::{Dual, Real};
use num_complex::Complex64;

/// Growth by up to e to this power leaves `f64` ten digits.
const HARMLESS_GROWTH: f64 = 7.0;
/// Within so many losses, the roots' terms shrink too slowly to reach a finer tolerance than V's.
const LOSSES_FOR_A_FINE_SUM: f64 = 7.0;

/// One from the boundary, and one for each friction.
pub const MOST_PIECES: usize = 3;

#[derive(Clone, Copy)]
pub struct Piece<T> {
    /// c₀, c₁ and c₂.
    pub numerator: [Dual<T>; 3],
    /// How far capital is above the piece's start. It may be negative.
    pub distance: Dual<T>,
}

/// The sum over `pieces`, of which the first starts at the boundary. What is left out is negligible beside one loss,
/// and beside `unit` if there is one.
pub fn sum<T: Real>(x: &Dynamics<T>, phi: Dual<T>, pieces: &[Piece<T>], unit: Option<f64>) -> Sum<T> {
    let mut sum = Sum::zero();
    let nearest_for_roots = if unit.is_some() { LOSSES_FOR_A_FINE_SUM * x.jump.rounded() } else { 0.0 };
    // Which pieces have a residue at Φ to take out, and which are summed over the roots of ψ.
    let (mut growing, mut far) = ([false; MOST_PIECES], [false; MOST_PIECES]);
    for (index, piece) in pieces.iter().enumerate() {
        let distance = piece.distance.rounded();
        let grows = x.b1.rounded() * distance > HARMLESS_GROWTH;
        let use_unstarted = grows && steps::decay_is_fast(x);
        if distance > nearest_for_roots && residues::are_cheaper(x, distance, grows && !use_unstarted) {
            sum = sum.join(line(piece, x.franchise(), x.franchise_magnitude()).scaled(T::from(-1.0) / x.r.into()));
            far[index] = true;
            continue;
        }
        if distance > 0.0 {
            sum = sum.join(by_steps(x, piece, use_unstarted));
        }
        growing[index] = !use_unstarted;
    }
    if growing != [false; MOST_PIECES] {
        sum = sum.join(at_real_root(x, phi, pieces, growing).negated());
    }
    if far == [false; MOST_PIECES] {
        return sum;
    }
    let h = x.h();
    sum = sum.join(at_real_root(x, h, pieces, far));
    let (longest, mut ceiling) = (residues::longest_wave(x), Ceiling { numerator: 0.0, distance: f64::INFINITY });
    for (index, Piece { numerator: [c0, c1, c2], distance }) in pieces.iter().enumerate() {
        if far[index] {
            ceiling.numerator += c0.abs() + longest * (c1.abs() + longest * c2.abs());
            ceiling.distance = ceiling.distance.min(distance.rounded());
        }
    }
    let ripple = |theta, psi_slope| ripple(pieces, far, theta, psi_slope);
    sum.plus(residues::ripples(x, residues::tolerance(x, h * pieces[0].distance, unit), ceiling, &ripple))
}

/// c₁ + c₂(t + shift): up to a factor, a residue at zero.
fn line<T: Real>(piece: &Piece<T>, shift: Dual<T>, shift_magnitude: f64) -> Sum<T> {
    Sum::of(shift, shift_magnitude).plus(piece.distance).times(piece.numerator[2]).plus(piece.numerator[1])
}

fn at_real_root<T: Real>(x: &Dynamics<T>, root: Dual<T>, pieces: &[Piece<T>], chosen: [bool; MOST_PIECES]) -> Sum<T> {
    let (mut sum, inverse) = (Sum::zero(), root.recip());
    for (index, piece) in pieces.iter().enumerate() {
        if chosen[index] {
            let [c0, c1, c2] = piece.numerator;
            let numerator = Sum::term(c2).times(inverse).plus(c1).times(inverse).plus(c0);
            sum = sum.join(numerator.times((root * piece.distance).exp()));
        }
    }
    sum.times(x.psi_slope(root).recip())
}

/// Twice the residue at a complex root, and its size were the pieces not to cancel.
fn ripple<T: Real>(
    pieces: &[Piece<T>],
    chosen: [bool; MOST_PIECES],
    theta: Dual<Complex64>,
    psi_slope: Dual<Complex64>,
) -> (Dual<Complex64>, f64) {
    let (mut total, mut size, inverse) = (Dual::from(0.0), 0.0, theta.recip());
    for (index, Piece { numerator: [c0, c1, c2], distance }) in pieces.iter().enumerate() {
        if chosen[index] {
            let numerator = (c2.convert() * inverse + c1.convert()) * inverse + c0.convert();
            let term = numerator * (theta * distance.convert()).exp();
            (total, size) = (total + term, size + term.value.l1_norm());
        }
    }
    let factor = psi_slope.recip() * 2.0;
    (total * factor, size * factor.value.l1_norm())
}

/// Over all n, the residues at b₁ add up to the one at Φ. So with `use_unstarted` the result already lacks it.
fn by_steps<T: Real>(x: &Dynamics<T>, piece: &Piece<T>, use_unstarted: bool) -> Sum<T> {
    let started = (piece.distance.rounded() / x.jump.rounded()) as u32;
    let survival = x.horizon * x.lambda.into();
    let (mut sum, mut line_weight, drift_per_step) = (Sum::zero(), -x.horizon, x.drift.scaled(x.horizon));
    for n in 0..started + 1 {
        let (fallen, gained) = (x.jump * f64::from(n), drift_per_step * f64::from(n + 1));
        sum = sum.join(line(piece, gained - fallen, gained.abs() + fallen.abs()).scaled(line_weight));
        line_weight = line_weight * survival;
    }
    let [c0, c1, c2] = piece.numerator;
    for is_rising in [false, true] {
        let (b, other, apart) = if is_rising { (x.b1, x.b2, x.closeness) } else { (x.b2, x.b1, -x.closeness) };
        let rest = -(other * apart);
        let mut pole = Pole { b, share: b * apart, numerator: [c0 * b, c1, c2 / b], weight: rest.scaled(x.horizon) };
        let size = 2.0 * (pole.numerator[0].abs() + c1.abs() + pole.numerator[2].abs());
        let is_unstarted = is_rising && use_unstarted;
        for n in 0..1 + if is_unstarted { steps::last_unstarted(started) } else { started } {
            let t = piece.distance - x.jump * f64::from(n);
            let is_skipped = if is_rising {
                is_unstarted && n <= started
            } else {
                steps::is_negligible::<T>(pole.weight.abs() * size, n, b.abs() * t.rounded(), sum.magnitude)
            };
            if !is_skipped {
                let term = pole.residue(n, t);
                sum = sum.join(if is_unstarted { term.negated() } else { term });
                if is_unstarted && term.magnitude <= T::EPSILON * sum.magnitude {
                    break;
                }
            }
            pole.weight = (pole.weight * rest).scaled(survival);
        }
    }
    sum
}

/// A root b of ½σ²θ² + aθ − (r + λ).
struct Pole<T> {
    b: Dual<T>,
    /// p = b/(b − the other root).
    share: Dual<T>,
    /// c₀b, c₁ and c₂/b.
    numerator: [Dual<T>; 3],
    /// (1 − p)ⁿ⁺¹ (λ/(r+λ))ⁿ / (r+λ).
    weight: Dual<T>,
}

impl<T: Real> Pole<T> {
    /// The weight times the coefficient of zⁿ in (1 − pz)⁻ⁿ⁻¹ b·N(b(1 − z)) e^(bt(1 − z)).
    fn residue(&self, n: u32, t: Dual<T>) -> Sum<T> {
        let decay = -(self.b * t);
        if decay.rounded() > steps::VANISHED {
            return Sum::zero();
        }
        let half_power = (decay * -0.5).exp();
        // Coefficient k of (1 − pz)⁻ⁿ⁻¹, and of the same over 1 − z and over (1 − z)².
        let mut binomial = self.weight * half_power;
        let (mut once, mut twice, [c0, c1, c2]) = (binomial, binomial, self.numerator);
        let mut horner = Sum::term(c0).plus(c1).plus(c2).times(binomial);
        for k in 1..n + 1 {
            binomial = (binomial * self.share).scaled(T::from(f64::from(n + k)) / f64::from(k).into());
            once = once + binomial;
            twice = twice + once;
            horner = horner.times(decay / f64::from(n - k + 1)).plus(c0 * binomial).plus(c1 * once).plus(c2 * twice);
        }
        horner.times(half_power)
    }
}
