//! A discount curve from deposit and swap rates.

use super::date::DAYS_A_YEAR;
use super::discount::{FORWARD_RANGE, in_order};
use super::parameters::{PAR_MONTHS, RATE};
use super::schedule::{ACCRUAL_DAYS, spot, tradable};
use super::{Currency, Date, Error, ZeroCurve};
use crate::numerics::bisection::first_failure;

/// The floating rate that deposits and swaps are quoted against. It sets how often they pay and how days count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Index {
    /// SOFR, €STR or TONA, the standard since 2022. Swaps pay yearly. Days count ACT/360, or ACT/365 in yen.
    #[default]
    Overnight,
    /// Deposits count ACT/360. Swaps pay half-yearly 30/360 in dollars, yearly 30/360 in euros, and half-yearly
    /// ACT/365 in yen.
    Libor,
}

/// The share of a year's interest that is earned between two dates.
type DayCount = fn(Date, Date) -> f64;

const ACTUAL_360: DayCount = |from, to| f64::from(to.days_since(from)) / ACCRUAL_DAYS;
const ACTUAL_365: DayCount = |from, to| f64::from(to.days_since(from)) / DAYS_A_YEAR;

fn thirty_360(from: Date, to: Date) -> f64 {
    let (first, last) = (from.ymd().2.min(30), to.ymd().2);
    let last = if first == 30 { last.min(30) } else { last };
    f64::from(30 * (to.month_number() - from.month_number()) + i32::from(last) - i32::from(first)) / ACCRUAL_DAYS
}

/// The months between the payments of a deposit or a swap of this length, and its day count.
fn convention(currency: Currency, index: Index, months: u32) -> (usize, DayCount) {
    match (index, currency) {
        (Index::Overnight, Currency::Jpy) => (12, ACTUAL_365),
        (Index::Overnight, _) => (12, ACTUAL_360),
        (Index::Libor, _) if months <= 12 => (12, ACTUAL_360),
        (Index::Libor, Currency::Usd) => (6, thirty_360),
        (Index::Libor, Currency::Eur) => (12, thirty_360),
        (Index::Libor, Currency::Jpy) => (6, ACTUAL_365),
    }
}

/// Each payment's date and its share of a year. They are counted back from the end, so a short period comes first.
fn payments(spot: Date, months: u32, (every, day_count): (usize, DayCount)) -> Vec<(Date, f64)> {
    let dates = (1..=months).rev().step_by(every).map(|months| spot.plus_months(months as i32).modified_following());
    let mut dates: Vec<_> = dates.chain([spot]).collect();
    dates.reverse();
    dates.windows(2).map(|period| (period[1], day_count(period[0], period[1]))).collect()
}

impl ZeroCurve {
    /// From deposit and swap rates as (months, rate), in any order, such as `(60, 0.017)` for 1.7% over five years.
    ///
    /// They start at spot, two weekdays after the `trade`. Their dates are spot plus whole months, moved forward off a
    /// weekend, or back if that would leave the month. Up to twelve months there is one payment.
    ///
    /// # Formula
    ///
    /// Each rate ρ fixes the discount factor D at its last date through ρ·Σ αᵢD(tᵢ) = 1 − D(tₙ). Here tᵢ are its
    /// payment dates, αᵢ their shares of a year as the [`Index`] counts them, and D is 1 at spot.
    ///
    /// # Errors
    ///
    /// Unless the trade is in the years 1900 to 2199, there is at least one rate, the lengths differ and are from 1 to
    /// 720 months, and every rate and forward rate is from −0.2 to 1.
    ///
    /// # Examples
    ///
    /// ```
    /// use cds_lab::quote::{Contract, Currency, Index, Quote, ZeroCurve};
    ///
    /// let trade = "2022-06-22".parse()?;
    /// let curve = ZeroCurve::from_par(trade, Currency::Usd, Index::Overnight, &[(12, 0.032), (60, 0.031)])?;
    /// let contract = Contract::standard(trade, 5.0)?.with_currency(Currency::Usd).with_coupon(100.0)?;
    ///
    /// assert_eq!(contract.accrued_days(), 2); // from the 21st, since 20 June was a holiday
    /// assert!(contract.price(&Quote::Spread(250.0), &curve)?.price() < 100.0);
    /// # Ok::<(), cds_lab::quote::Error>(())
    /// ```
    pub fn from_par(trade: Date, currency: Currency, index: Index, rates: &[(u32, f64)]) -> Result<Self, Error> {
        let spot = spot(tradable(trade)?);
        let mut swaps = Vec::new();
        for &(months, rate) in rates {
            PAR_MONTHS.check(months.into())?;
            let payments = payments(spot, months, convention(currency, index, months));
            swaps.push((payments[payments.len() - 1].0, (RATE.check(rate)?, payments)));
        }
        let (mut forwards, mut start) = (Vec::new(), spot);
        for (end, (rate, payments)) in in_order(&swaps)? {
            // Payments up to `start` are discounted by the curve so far, and later ones by the forward rate sought.
            let known = Self::from_forwards(forwards.clone());
            let term = |date: Date, amount: f64| {
                (amount * known.discount(spot, date.min(start)), date.years_since(start).max(0.0))
            };
            let interest = payments.iter().map(|&(date, share)| term(date, rate * share));
            let terms: Vec<_> = interest.chain([term(end, 1.0)]).collect();
            let is_above_par =
                |forward: f64| terms.iter().map(|(worth, years)| worth * (-forward * years).exp()).sum::<f64>() > 1.0;
            let (lowest, highest) = FORWARD_RANGE;
            if !is_above_par(lowest) || is_above_par(highest) {
                return Err(Error::Forward(end));
            }
            forwards.push((end, first_failure(lowest, highest, &is_above_par)));
            start = end;
        }
        Ok(Self::from_forwards(forwards))
    }
}
