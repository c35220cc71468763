//! The buyer's claim (2020 appendix): (r + λ)W = −kC + aW′ + ½σ²W″ + λ·min(J, X − L), with W(L) = 0.
//! Collateral M adds to X − L. If lenders rank first, a default that closes the firm pays only M.

use super::dynamics::{BY_DRIFT, Dynamics};
use super::estimate::Sum;
use super::parameters::Priority;
use crate::numerics::dual::{Dual, Field, Real};

/// A term that is this share of one rounding error can be left out.
const UNFELT: f64 = 1e-3;
/// One less an exponential that is below this loses no digit.
const WELL_BELOW_ONE: f64 = 0.5;

/// W at distance `y` above the boundary: fair protection, less the premium, less what the seller will fail to pay.
/// With it, r + λ times the value of 1 a year until the default or the closure, whichever comes first.
#[inline(always)]
pub fn value<T: Real>(x: &Dynamics<T>, priority: Priority, paid: f64, y: Dual<T>) -> (Sum<T>, Dual<T>) {
    let closing = (x.b2 * y).exp();
    let annuity = if closing.rounded() < WELL_BELOW_ONE { -closing + 1.0 } else { -(x.b2 * y).exp_m1() };
    let mut shortfall = unpaid(x, priority, y);
    // At the boundary that is under (J + 1/|b₂|)/(r + λ), so a distant closure changes no digit of the protection's worth.
    let reach = -x.b2.rounded() * x.jump.rounded();
    if closing.rounded() * (1.0 + reach) >= UNFELT * T::EPSILON * reach {
        shortfall = shortfall.join(unpaid(x, priority, 0.0.into()).times(-closing));
    }
    let surplus = (x.jump * x.lambda - Dual::variable(paid.into(), BY_DRIFT)).scaled(x.horizon) * annuity;
    (shortfall.scaled((-x.lambda).into()).plus(surplus), annuity)
}

/// The value, until the default, of a flow of what it would leave unpaid, were the firm never to close. That is
/// max(0, J − M − y) if the buyer ranks first.
#[inline(always)]
fn unpaid<T: Real>(x: &Dynamics<T>, priority: Priority, y: Dual<T>) -> Sum<T> {
    if priority == Priority::Lenders {
        return chance_of_closing(x, y).times(x.uncovered.scaled(x.horizon));
    }
    let beyond = y - x.uncovered;
    let is_covered = beyond.rounded() >= 0.0;
    let (b, other) = if is_covered { (x.b2, x.b1) } else { (x.b1, x.b2) };
    // 1/(½σ²b²(b₁ − b₂)), since b₁b₂ = −(r + λ)/½σ².
    let weight = (other * other * x.closeness).scaled(x.horizon * x.horizon * x.half_variance.into());
    let tail = Sum::term((b * beyond).exp() * weight);
    if is_covered { tail } else { tail.plus(-beyond.scaled(x.horizon)).plus(-x.drift.scaled(x.horizon * x.horizon)) }
}

/// The chance, with discounting, that the default finds capital within one loss of the boundary.
fn chance_of_closing<T: Real>(x: &Dynamics<T>, y: Dual<T>) -> Sum<T> {
    let beyond = y - x.jump;
    if beyond.rounded() >= 0.0 {
        Sum::term((x.b2 * beyond).exp() * x.b1 * x.closeness)
    } else {
        Sum::term((x.b1 * beyond).exp() * x.b2 * x.closeness).plus(1.0.into())
    }
}

/// The most that one more unit of premium adds to the payment at which the buyer breaks even, here or at any higher
/// premium, if it lowers the boundary by at most `retreat` and the buyer ranks first. docs/issuer.md derives it.
pub fn steepest_gain<T: Real>(x: &Dynamics<T>, y: f64, retreat: f64) -> f64 {
    let (b1, beyond) = (x.b1.rounded(), y - x.uncovered.rounded());
    // The chances that a default finds capital lower than today, and at most that it is too low to pay in full.
    let lower = b1 * x.closeness.rounded();
    let short = if beyond >= 0.0 { lower } else { 1.0 - (1.0 - lower) * Field::exp(b1 * beyond) };
    x.lambda * (short * retreat + (lower + (1.0 - lower) * short) * x.horizon.rounded())
}
