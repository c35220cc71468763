//! The hazard rates that a quote implies.

use super::discount::in_order;
use super::legs::Timeline;
use super::parameters::{SPREAD, TENOR};
use super::schedule::{ACCRUAL_DAYS, periods, standard_maturity};
use super::search::hazard_for;
use super::{Currency, Date, Error, ZeroCurve, date};

pub(super) const BASIS_POINTS: f64 = 1e4;
pub(super) const PER_CENT: f64 = 100.0;

/// The flat hazard rate at which a contract that pays `spread` basis points has no upfront.
pub(super) fn to_spread(timeline: &Timeline, loss: f64, spread: f64) -> Result<f64, Error> {
    let price = |hazard| BASIS_POINTS * timeline.flat(hazard).par_spread(loss);
    solve(&price, spread, "bp", rule_of_thumb(spread, loss), None)
}

/// The flat hazard rate at which a contract that pays the rate `coupon` has an upfront of `points` per cent.
pub(super) fn to_points(timeline: &Timeline, loss: f64, coupon: f64, points: f64) -> Result<f64, Error> {
    solve(&|hazard| PER_CENT * timeline.flat(hazard).upfront(loss, coupon), points, "points", 0.02, None)
}

/// For each (tenor, par spread) in order, its maturity and the hazard rate since the one before.
pub(super) fn to_curve(
    trade: Date,
    currency: Option<Currency>,
    discount: &ZeroCurve,
    loss: f64,
    spreads: &[(f64, f64)],
) -> Result<Vec<(Date, f64)>, Error> {
    let mut tenors = Vec::new();
    for &(tenor, spread) in spreads {
        SPREAD.check(spread)?;
        tenors.push((standard_maturity(trade, TENOR.check(tenor)?), (tenor, spread)));
    }
    let mut hazards: Vec<(Date, f64)> = Vec::new();
    for (maturity, (tenor, spread)) in in_order(&tenors)? {
        let timeline = Timeline::new(trade, &periods(trade, maturity, currency), discount, &hazards);
        let (known, rest) = timeline.after(&hazards);
        let price = |hazard| BASIS_POINTS * known.through(rest, hazard).par_spread(loss);
        let guess = hazards.last().map_or(rule_of_thumb(spread, loss), |step| step.1);
        hazards.push((maturity, solve(&price, spread, "bp", guess, Some(tenor))?));
    }
    Ok(hazards)
}

/// Spread over loss, a little high so that it usually brackets the answer at once.
fn rule_of_thumb(spread: f64, loss: f64) -> f64 {
    1.001 * date::DAYS_A_YEAR / ACCRUAL_DAYS * spread / BASIS_POINTS / loss
}

fn solve(
    price: &dyn Fn(f64) -> f64,
    quoted: f64,
    unit: &'static str,
    guess: f64,
    tenor: Option<f64>,
) -> Result<f64, Error> {
    hazard_for(price, quoted, guess).map_err(|bound| {
        // The bound as a user would type it, unless the possible range is narrower than that rounding.
        let rounded = if quoted < bound { (1e4 * bound).ceil() } else { (1e4 * bound).floor() } / 1e4 + 0.0;
        let rounded = rounded.min(SPREAD.valid.1);
        let nearest = if hazard_for(price, rounded, guess).is_ok() { rounded } else { bound };
        Error::Impossible { tenor, quoted, nearest, unit }
    })
}
