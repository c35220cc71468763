//! Signs that the data, though readable, may not be what the user thinks.

use super::flaws::Check;
use super::{Equation, Role, Unit};
use crate::numerics::series::{Day, Series};

/// A quote is stale once it has been given this many times in a row, over at least this many days.
const STALE_QUOTES: usize = 5;
const STALE_DAYS: i32 = 21;

/// Displays as a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Warning {
    /// The longest such run in the date range.
    #[error("The {} is the same for {quotes} quotes in a row, from {from} to {to}, and may be stale.", .role.label())]
    Stale { role: Role, from: Day, to: Day, quotes: usize },
    #[error(
        "The {} is read in {}, but its values look like {}: check the unit.",
        .role.label(), .given.label(), .likely.label()
    )]
    WrongUnit { role: Role, given: Unit, likely: Unit },
    /// The smallest regression that could be estimated.
    #[error("The {} regression has only {weeks} weeks, too few for reliable standard errors.", .equation.keyword())]
    FewWeeks { equation: Equation, weeks: usize },
    #[error("The {} ends on {ends}, before the {} starts on {starts}.", .early.label(), .late.label())]
    NoOverlap { early: Role, ends: Day, late: Role, starts: Day },
    #[error("The {} has no values in the date range; it runs from {from} to {to}.", .role.label())]
    OutsideRange { role: Role, from: Day, to: Day },
    #[error("The CDS premium is not daily, so its volatility over 252 changes covers more than a year.")]
    NotDaily,
}

impl Warning {
    pub fn check(self) -> Check {
        match self {
            Self::Stale { .. } => Check::Stale,
            Self::WrongUnit { .. } => Check::Unit,
            Self::FewWeeks { .. } => Check::FewWeeks,
            Self::NoOverlap { .. } => Check::NoOverlap,
            Self::OutsideRange { .. } => Check::OutsideRange,
            Self::NotDaily => Check::NotDaily,
        }
    }

    /// The series that it is most about.
    pub fn role(self) -> Role {
        match self {
            Self::Stale { role, .. } | Self::WrongUnit { role, .. } | Self::OutsideRange { role, .. } => role,
            Self::NoOverlap { early, .. } => early,
            Self::FewWeeks { .. } | Self::NotDaily => Role::Cds,
        }
    }
}

pub(super) fn stale(role: Role, series: &[(Day, f64)]) -> Option<Warning> {
    let runs =
        series.chunk_by(|earlier, later| earlier.1 == later.1).map(|run| (run[0].0, run[run.len() - 1].0, run.len()));
    let long_runs = runs.filter(|(from, to, quotes)| *quotes >= STALE_QUOTES && to.0 - from.0 >= STALE_DAYS);
    long_runs.max_by_key(|run| run.2).map(|(from, to, quotes)| Warning::Stale { role, from, to, quotes })
}

/// Rates can stay near zero for years and can spike, so a series is too small only if it never reaches the floor,
/// and too large only if it is mostly above the ceiling.
pub(super) fn is_plausible(role: Role, series: &[(Day, f64)], unit: Unit) -> bool {
    // In the role's model unit.
    let (floor, ceiling) = match role {
        Role::Cds => (8.0, 5000.0),
        Role::Yield | Role::Riskfree => (12.0, 5000.0),
        Role::Convenience => (2.0, 500.0),
        Role::Swaption => (20.0, 5000.0),
        Role::Edf => (0.05, 20.0),
    };
    let scale = unit.convert(1.0, role.model_unit());
    let sizes = series.iter().map(|&(_, value)| (scale * value).abs());
    sizes.clone().any(|size| size >= floor) && 2 * sizes.filter(|&size| size > ceiling).count() <= series.len()
}

pub(super) fn wrong_unit(role: Role, series: &[(Day, f64)], given: Unit) -> Option<Warning> {
    if is_plausible(role, series, role.model_unit()) {
        return None;
    }
    let as_written: Series =
        series.iter().map(|&(day, value)| (day, role.model_unit().convert(value, given))).collect();
    let likely =
        [role.default_unit()].into_iter().chain(Unit::ALL).find(|&unit| is_plausible(role, &as_written, unit))?;
    (likely != given).then_some(Warning::WrongUnit { role, given, likely })
}
