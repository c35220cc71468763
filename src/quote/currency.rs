//! The currencies of the standard contract, and the holidays that move their coupons.

use super::Date;

/// A contract's currency. Its holidays move coupon dates and the start of accrual, and nothing else.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Currency {
    /// US dollars. From 2022, 20 June is a holiday when Juneteenth, the 19th, is a Sunday.
    Usd,
    /// Euros, which have no holiday.
    Eur,
    /// Yen. Tokyo's holidays around the two equinoxes count. The equinoxes' formula holds from 1980 to 2099.
    Jpy,
}

/// Each equinox's month, and its day in 1980 with the part of that day that had passed.
const SPRING: (u8, f64) = (3, 20.8431);
const AUTUMN: (u8, f64) = (9, 23.2488);
/// The days by which the solar year is longer than 365.
const YEARLY_DRIFT: f64 = 0.242_194;

impl Currency {
    /// Whether a weekday is a holiday. Only those that can meet a coupon date are known.
    fn is_holiday(self, date: Date) -> bool {
        let (year, month, day) = date.ymd();
        match self {
            Self::Usd => year >= 2022 && (month, day) == (6, 20) && date.is_monday(),
            Self::Eur => false,
            Self::Jpy => {
                let is_bridge = is_for_the_aged(date.plus(-1)) && is_equinox(date.plus(1));
                let makes_up_for_sunday = date.is_monday() && is_equinox(date.plus(-1));
                is_equinox(date) || is_for_the_aged(date) || is_bridge || makes_up_for_sunday
            }
        }
    }
}

/// This date, or the first after it that is neither on a weekend nor a holiday.
pub(super) fn business_day(date: Date, currency: Option<Currency>) -> Date {
    let mut date = date.following();
    while currency.is_some_and(|currency| currency.is_holiday(date)) {
        date = date.plus(1).following();
    }
    date
}

fn is_equinox(date: Date) -> bool {
    let (year, month, day) = date.ymd();
    let years = year - 1980;
    let falls_on = |start: f64| (start + YEARLY_DRIFT * f64::from(years)).floor() as i32 - years.div_euclid(4);
    [SPRING, AUTUMN].iter().any(|&(its_month, start)| month == its_month && i32::from(day) == falls_on(start))
}

/// Respect for the Aged Day, the third Monday of September.
fn is_for_the_aged(date: Date) -> bool {
    matches!(date.ymd(), (_, 9, 15..=21)) && date.is_monday()
}
