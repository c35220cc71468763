//! Dated observations: what the importer produces and the regressions read.

use std::fmt;
use time::{Date, Month};

const JULIAN_DAY_OF_1970: i32 = 2_440_588;
/// 29 December 1969.
const A_MONDAY: i32 = -3;

/// A calendar date, as days since 1970-01-01.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Day(pub i32);

impl Day {
    pub fn from_ymd(year: i32, month: u8, day: u8) -> Option<Self> {
        let date = Date::from_calendar_date(year, Month::try_from(month).ok()?, day).ok()?;
        Some(Self(date.to_julian_day() - JULIAN_DAY_OF_1970))
    }

    /// Reads `YYYY-MM-DD` and nothing else.
    pub fn from_iso(text: &str) -> Option<Self> {
        let (year, rest) = text.split_once('-')?;
        let (month, day) = rest.split_once('-')?;
        if year.len() != 4 {
            return None;
        }
        Self::from_ymd(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?)
    }

    /// The same day of a later month, or that month's last day if it is shorter.
    pub fn plus_months(self, months: i32) -> Option<Self> {
        let (year, month, day) = self.ymd();
        let later = (12 * year + i32::from(month) - 1).checked_add(months)?;
        (1..=day).rev().find_map(|day| Self::from_ymd(later.div_euclid(12), later.rem_euclid(12) as u8 + 1, day))
    }

    pub fn ymd(self) -> (i32, u8, u8) {
        let date = Date::from_julian_day(self.0.saturating_add(JULIAN_DAY_OF_1970)).unwrap_or(Date::MAX);
        (date.year(), date.month().into(), date.day())
    }

    /// From 0 for a Monday to 6 for a Sunday.
    pub fn weekday(self) -> i32 {
        (self.0 - A_MONDAY).rem_euclid(7)
    }

    pub fn is_weekend(self) -> bool {
        self.weekday() >= 5
    }

    /// The first day on or after this one that has the given [`Self::weekday`].
    pub fn next_on(self, weekday: i32) -> Self {
        Self(self.0 + (weekday - self.weekday()).rem_euclid(7))
    }

    /// Its number in a count of Mondays to Fridays. A weekend has none.
    pub fn trading_number(self) -> Option<i32> {
        (!self.is_weekend()).then(|| 5 * (self.0 - A_MONDAY).div_euclid(7) + self.weekday())
    }

    pub fn from_trading_number(number: i32) -> Self {
        Self(A_MONDAY + 7 * number.div_euclid(5) + number.rem_euclid(5))
    }
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (year, month, day) = self.ymd();
        write!(f, "{year:04}-{month:02}-{day:02}")
    }
}

/// Finite values on strictly ascending dates.
pub type Series = Vec<(Day, f64)>;
