//! Days of the week, and how often a series is observed.

use crate::numerics::series::Day;
use Weekday::{Friday, Monday, Saturday, Sunday, Thursday, Tuesday, Wednesday};

/// Counted from Monday.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Weekday {
    Monday,
    Tuesday,
    /// The paper's sampling day.
    #[default]
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Sunday,
}

impl Weekday {
    pub const ALL: [Self; 7] = [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday];

    pub fn of(day: Day) -> Self {
        Self::ALL[day.weekday() as usize]
    }

    pub const fn name(self) -> &'static str {
        ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"][self as usize]
    }

    pub fn is_weekend(self) -> bool {
        matches!(self, Saturday | Sunday)
    }

    /// The first such day on or after `day`, which ends its week.
    pub fn ending(self, day: Day) -> Day {
        day.next_on(self as i32)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frequency {
    Daily,
    Weekly,
    Fortnightly,
    Monthly,
    Quarterly,
    Rarer,
}

impl Frequency {
    /// By the median gap between observations, so that holidays and a missing stretch do not count.
    pub fn of(series: &[(Day, f64)]) -> Self {
        let is_within = |days: i32| {
            let longer = series.windows(2).filter(|pair| pair[1].0.0 - pair[0].0.0 > days).count();
            2 * longer <= series.len().saturating_sub(1)
        };
        let gaps = [
            (4, Self::Daily),
            (10, Self::Weekly),
            (20, Self::Fortnightly),
            (45, Self::Monthly),
            (135, Self::Quarterly),
        ];
        gaps.into_iter().find(|gap| is_within(gap.0)).map_or(Self::Rarer, |gap| gap.1)
    }

    pub fn gives_weekly_changes(self) -> bool {
        matches!(self, Self::Daily | Self::Weekly)
    }

    pub fn label(self) -> &'static str {
        ["daily", "weekly", "fortnightly", "monthly", "quarterly", "less than quarterly"][self as usize]
    }
}
