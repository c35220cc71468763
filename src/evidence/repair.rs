//! Changes that mend a series.

use crate::numerics::series::{Day, Series};

#[derive(Clone, Debug, PartialEq)]
pub enum Repair {
    /// Later by this many days.
    Shift(i8),
    /// Later by this many Mondays to Fridays. Values dated on a weekend are dropped.
    ShiftTradingDays(i8),
    /// Wherever the result is a date.
    SwapDayAndMonth,
    /// The values on these dates, which ascend.
    Drop(Vec<Day>),
    /// From each date until the next, multiplies by ten to this power.
    Rescale(Vec<(Day, i8)>),
}

impl Repair {
    pub fn apply(&self, series: &[(Day, f64)]) -> Series {
        let moved = |to: &dyn Fn(Day) -> Option<Day>| -> Series {
            series.iter().filter_map(|&(day, value)| Some((to(day)?, value))).collect()
        };
        match self {
            Self::Shift(days) => moved(&|day| Some(Day(day.0 + i32::from(*days)))),
            Self::ShiftTradingDays(days) => {
                moved(&|day| Some(Day::from_trading_number(day.trading_number()? + i32::from(*days))))
            }
            Self::SwapDayAndMonth => {
                let mut swapped = moved(&|day| Some(swapped(day).unwrap_or(day)));
                swapped.sort_by_key(|entry| entry.0);
                swapped
            }
            Self::Drop(days) => moved(&|day| days.binary_search(&day).is_err().then_some(day)),
            Self::Rescale(steps) => {
                let rescale = |&(day, value): &(Day, f64)| {
                    let power = steps[..steps.partition_point(|step| step.0 <= day)].last().map_or(0, |step| step.1);
                    (day, (value * 10f64.powi(power.into())).clamp(f64::MIN, f64::MAX))
                };
                series.iter().map(rescale).collect()
            }
        }
    }
}

/// The date with its day and month changing places, if that is a date.
pub(super) fn swapped(day: Day) -> Option<Day> {
    let (year, month, day) = day.ymd();
    Day::from_ymd(year, day, month)
}
