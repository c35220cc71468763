//! Calendar dates, and the market's rules for moving them.

use crate::numerics::series::Day;
use std::fmt;

pub(super) const DAYS_A_YEAR: f64 = 365.0;

/// A calendar date. It is read and written as `2012-05-16`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(Day);

impl Date {
    /// Days from `earlier` to this date.
    pub fn days_since(self, earlier: Self) -> i32 {
        self.0.0 - earlier.0.0
    }

    pub(super) fn years_since(self, earlier: Self) -> f64 {
        f64::from(self.days_since(earlier)) / DAYS_A_YEAR
    }

    pub(super) fn plus(self, days: i32) -> Self {
        Self(Day(self.0.0 + days))
    }

    pub(super) fn plus_months(self, months: i32) -> Self {
        Self(self.0.plus_months(months).expect("a contract's years are in the calendar"))
    }

    pub(super) fn ymd(self) -> (i32, u8, u8) {
        self.0.ymd()
    }

    /// Its month, counted from January of year 0.
    pub(super) fn month_number(self) -> i32 {
        let (year, month, _) = self.ymd();
        12 * year + i32::from(month) - 1
    }

    pub(super) fn is_monday(self) -> bool {
        self.plus(-2).following() == self && self.plus(-1).following() == self
    }

    /// This date, or the Monday after it if it is on a weekend.
    pub(super) fn following(self) -> Self {
        const MONDAY: i32 = 0;
        if self.0.is_weekend() { Self(self.0.next_on(MONDAY)) } else { self }
    }

    /// The following weekday, or the Friday before if that would leave the month.
    pub(super) fn modified_following(self) -> Self {
        let following = self.following();
        if following.month_number() == self.month_number() { following } else { following.plus(-3) }
    }

    /// The month of the last 20 March, June, September or December on or before this date, counted from January of year 0.
    pub(super) fn last_roll_month(self) -> i32 {
        let last_twentieth = self.month_number() - i32::from(self.ymd().2 < 20);
        last_twentieth - (last_twentieth + 1) % 3
    }

    /// The 20th of a month that is counted from January of year 0.
    pub(super) fn twentieth(month: i32) -> Self {
        Self(Day::from_ymd(month / 12, (month % 12 + 1) as u8, 20).expect("a contract's years are in the calendar"))
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[doc(hidden)]
impl From<Day> for Date {
    fn from(day: Day) -> Self {
        Self(day)
    }
}

#[doc(hidden)]
impl From<Date> for Day {
    fn from(date: Date) -> Self {
        date.0
    }
}
