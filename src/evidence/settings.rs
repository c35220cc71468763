//! Which weeks are analysed, and how.

use super::Weekday;
use crate::numerics::series::Day;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    /// A week counts if its sampling day is from `from` to `to`, both included.
    pub from: Option<Day>,
    pub to: Option<Day>,
    /// Chosen from the number of weeks if not set, and never more than the parameter allows.
    pub lags: Option<usize>,
    /// The day that ends each week.
    pub day: Weekday,
}

impl Settings {
    /// Whether any of these days falls in the weeks of the date range, or at most `lead` days before them.
    pub fn takes_in(&self, days: &RangeInclusive<Day>, lead: i32) -> bool {
        self.from.is_none_or(|from| self.day.ending(*days.end()).0 + lead >= from.0)
            && self.to.is_none_or(|to| self.day.ending(*days.start()) <= to)
    }

    /// The observations that fall in the weeks of the date range.
    pub(super) fn select<'a>(&self, series: &'a [(Day, f64)]) -> &'a [(Day, f64)] {
        let series =
            &series[series.partition_point(|&(day, _)| self.from.is_some_and(|from| self.day.ending(day) < from))..];
        &series[..series.partition_point(|&(day, _)| self.to.is_none_or(|to| self.day.ending(day) <= to))]
    }
}
