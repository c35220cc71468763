//! Dated observations: what the importer produces and the regressions read.

use std::fmt;
use time::{Date, Month};

const JULIAN_DAY_OF_1970: i32 = 2_440_588;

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

    pub fn ymd(self) -> (i32, u8, u8) {
        let date = Date::from_julian_day(self.0.saturating_add(JULIAN_DAY_OF_1970)).unwrap_or(Date::MAX);
        (date.year(), date.month().into(), date.day())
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
