//! Why a quote has no answer.

use super::Date;
use super::parameters::{LONGEST_YEARS, RATE, TRADE_YEARS};
use crate::OutOfRange;

/// The most points in a curve of spreads or of zero rates.
pub(super) const MAX_POINTS: usize = 1000;

/// Why a contract or a curve cannot be made, or a quote has no answer. Nothing is ever changed to force a fit.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A number is outside its valid range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The text or the numbers name no date.
    #[error("a date must be in the calendar, and written as 2012-05-16")]
    NotADate,
    /// This trade date is not in the years 1900 to 2199.
    #[error("the trade date must be in the years {first} to {last}, not {0}", first = TRADE_YEARS.0, last = TRADE_YEARS.1)]
    TradeDate(Date),
    /// This maturity is not after the trade date, or is over 60 years after it.
    #[error("the maturity must be after the trade date and within {LONGEST_YEARS} years of it, not {0}")]
    Maturity(Date),
    /// A curve has no points, or more than 1000.
    #[error("a curve needs from 1 to {MAX_POINTS} points, not {0}")]
    Length(usize),
    /// Two tenors mature on this date, or two rates are given for it.
    #[error("two points of a curve both fall on {0}")]
    RepeatedDate(Date),
    /// A zero rate's date is not after its curve's spot date.
    #[error("a zero rate's date must be after the spot date, not {0}")]
    BeforeSpot(Date),
    /// The forward rate up to this date is not from −0.2 to 1.
    #[error("the discount curve's forward rate up to {0} must be {range}; a rate of 2% is written 0.02", range = RATE.expected())]
    Forward(Date),
    /// No hazard rate gives the quote. If it is below `nearest` it would need a negative one; if it is above, it is
    /// more than any default is worth at this recovery.
    #[error("{}", impossible(.unit, *.tenor, *.quoted, *.nearest))]
    #[non_exhaustive]
    Impossible {
        /// The point of a [`Quote::Curve`](super::Quote::Curve) that fails.
        tenor: Option<f64>,
        /// The value that was given.
        quoted: f64,
        /// The nearest value that has an answer, rounded inwards to four decimals if that has one too.
        nearest: f64,
        /// The unit of both: `bp` or `points`.
        unit: &'static str,
    },
}

fn impossible(unit: &str, tenor: Option<f64>, quoted: f64, nearest: f64) -> String {
    let (cause, end) = match (quoted < nearest, tenor) {
        (true, Some(_)) => ("is too low beside the shorter tenors, and would need a negative hazard rate", "lowest"),
        (true, None) => ("has the seller pay more up front than all the coupons are worth", "lowest"),
        (false, _) => ("is more than even a certain default is worth at this recovery", "highest"),
    };
    let name = tenor.map_or("a".into(), |tenor| format!("the {tenor}-year"));
    format!("{name} quote of {quoted} {unit} {cause}; the {end} possible is {nearest} {unit}")
}
