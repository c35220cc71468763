//! The search for a premium, which the ask and the bid share. Both are solved for the whole book's yearly amount.

use super::estimate::Estimate;

/// Newton's method stops once its step is this small beside the income; what remains is the step's square.
pub const LAST_STEP: f64 = 1e-8;
/// Or this small, where the function bends so fast that its slopes need a closer point.
const LAST_STEP_ON_A_BEND: f64 = 1e-13;
/// An income of more than this many times its usual scale is on such a bend.
const ORDINARY_INCOME: f64 = 2.0;
/// A bracket this narrow beside the income holds nothing but rounding.
const NARROWEST_BRACKET: f64 = 1e-12;
/// As a multiple of the income. Where the function is nearly flat, a full step would leave for infinity.
const LONGEST_STEP: f64 = 16.0;
/// After so many steps, every second one halves the bracket.
const PATIENCE: usize = 20;
pub const MOST_ITERATIONS: usize = 400;

/// Why there is no premium.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoQuote {
    /// Capital is at or below the boundary of the firm without a book.
    #[error("the firm is already closed at this capital, even without a book")]
    ClosedWithoutBook,
    /// Capital is at or below the boundary whatever the book earns.
    #[error("this book closes the firm at once, whatever it earns")]
    ClosedAtEveryPremium,
    /// The buyer loses at every premium up to λg that keeps the firm open, or none does.
    #[error("no premium that a buyer would pay keeps the firm open")]
    NoFairPremium,
    /// The search ran out of steps.
    #[error("the search for the premium did not settle")]
    NotSettled,
}

/// Newton's method on a function that rises with income, kept inside the bracket that its own steps reveal.
/// Returns the root, and the function at the last income tried, where it is `near` zero unless rounding forbids.
pub fn rising_root(
    function: impl Fn(f64) -> Option<Estimate>,
    (mut low, mut high): (f64, f64),
    guess: f64,
    scale: f64,
    near: f64,
) -> Result<(f64, Estimate), NoQuote> {
    let mut income = guess;
    for iteration in 0..MOST_ITERATIONS {
        let here = function(income).ok_or(NoQuote::NotSettled)?;
        let step = -here.value / here.by_drift;
        let is_straight = here.value.abs() <= near && income.abs() <= ORDINARY_INCOME * scale;
        if step.abs() <= if is_straight { LAST_STEP } else { LAST_STEP_ON_A_BEND } * income.abs() {
            return Ok((income + step, here));
        }
        let is_lost_in_rounding = here.value.abs() <= here.error || high - low <= NARROWEST_BRACKET * income.abs();
        if is_lost_in_rounding && here.by_drift > 0.0 {
            return Ok((income, here));
        }
        *(if here.value > 0.0 { &mut high } else { &mut low }) = income;
        let stride = income.abs().max(scale);
        let newton = income + step.clamp(-LONGEST_STEP * stride, LONGEST_STEP * stride);
        let dawdling = iteration > PATIENCE && iteration % 2 == 0 && (high - low).is_finite();
        income = if here.by_drift > 0.0 && low < newton && newton < high && !dawdling {
            newton
        } else if high == f64::INFINITY {
            low + stride
        } else if low == f64::NEG_INFINITY {
            if high > 0.0 { 0.0 } else { high - stride }
        } else {
            0.5 * (low + high)
        };
    }
    Err(NoQuote::NotSettled)
}
