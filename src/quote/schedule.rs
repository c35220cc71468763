//! The standard contract's dates.

use super::currency::business_day;
use super::parameters::TRADE_YEARS;
use super::{Currency, Date, Error};

/// Coupons accrue ACT/360.
pub(super) const ACCRUAL_DAYS: f64 = 360.0;
/// December 2015, from whose 20th contracts roll twice a year instead of four times.
const FIRST_HALF_YEARLY_ROLL: i32 = 12 * 2015 + 11;

/// The days on which one coupon accrues, both ends included, and the day on which it is paid.
#[derive(Clone, Copy)]
pub(super) struct Period {
    pub first: Date,
    pub last: Date,
    pub paid: Date,
}

impl Period {
    /// What a coupon of 1 a year pays for it.
    pub fn accrual(self) -> f64 {
        f64::from(self.last.days_since(self.first) + 1) / ACCRUAL_DAYS
    }
}

pub(super) fn tradable(trade: Date) -> Result<Date, Error> {
    if (TRADE_YEARS.0..=TRADE_YEARS.1).contains(&trade.ymd().0) { Ok(trade) } else { Err(Error::TradeDate(trade)) }
}

pub(super) fn standard_maturity(trade: Date, tenor: f64) -> Date {
    let roll = trade.last_roll_month();
    let is_skipped = roll >= FIRST_HALF_YEARLY_ROLL && roll % 6 == 5;
    Date::twentieth(roll + if is_skipped { 0 } else { 3 } + (12.0 * tenor).round() as i32)
}

pub(super) fn settlement(trade: Date) -> Date {
    weekdays_after(trade, 3)
}

/// The day on which deposits and swaps start.
pub(super) fn spot(trade: Date) -> Date {
    weekdays_after(trade, 2)
}

fn weekdays_after(date: Date, count: usize) -> Date {
    (0..count).fold(date, |date, _| date.plus(1).following())
}

/// The periods whose coupons the buyer pays. The first holds the day after the trade.
pub(super) fn periods(trade: Date, maturity: Date, currency: Option<Currency>) -> Vec<Period> {
    let coupon_date = |month| business_day(Date::twentieth(month), currency);
    let step_in = trade.plus(1);
    let mut month = step_in.last_roll_month();
    let mut first = coupon_date(month);
    if first > step_in || first >= maturity {
        month -= 3;
        first = coupon_date(month);
    }
    let mut periods = Vec::with_capacity(maturity.days_since(first) as usize / 90 + 2);
    loop {
        month += 3;
        let paid = coupon_date(month);
        if paid >= maturity {
            periods.push(Period { first, last: maturity, paid: business_day(maturity, currency) });
            return periods;
        }
        periods.push(Period { first, last: paid.plus(-1), paid });
        first = paid;
    }
}

/// The days from the start of the first period to the day after the trade.
pub(super) fn accrued_days(trade: Date, periods: &[Period]) -> i32 {
    trade.days_since(periods[0].first) + 1
}

/// What a coupon of 1 a year has earned in those days.
pub(super) fn accrued(trade: Date, periods: &[Period]) -> f64 {
    f64::from(accrued_days(trade, periods)) / ACCRUAL_DAYS
}
