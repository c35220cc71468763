//! Pasted dates as the tenors that a curve takes, and pasted tenors as dates.

use crate::figure::format::date;
use crate::notation::term::Term;
use crate::numerics::series::Day;
use crate::quote::Contract;

const DAYS_A_MONTH: f64 = 365.25 / 12.0;
/// How far weekends and holidays can move a date.
const ADJUSTMENT_DAYS: i32 = 4;

fn months_between(start: Day, end: Day) -> i32 {
    (f64::from(end.0 - start.0) / DAYS_A_MONTH).round() as i32
}

/// The tenor from `start` to a day that is a whole number of months later, give or take some `days`.
fn whole_months(start: Day, end: Day, days: i32) -> Option<Term> {
    let months = months_between(start, end);
    ((start.plus_months(months)?.0 - end.0).abs() <= days).then(|| Term::Years(f64::from(months) / 12.0))
}

/// A spread's date is a standard maturity, or the trade date plus its tenor. Dealers name a maturity by its month.
pub fn spread_tenor(trade: Day, term: Term) -> Result<Term, String> {
    let day = match term {
        Term::Years(_) => return Ok(term),
        Term::Date(day) => day,
        Term::Month(first) => Day(first.0 + 19),
    };
    let first = Contract::standard(trade.into(), 1.0).ok().and_then(|year| Day::from(year.maturity()).plus_months(-12));
    let standard = first.filter(|_| day.ymd().1 % 3 == 0).and_then(|first| whole_months(first, day, ADJUSTMENT_DAYS));
    standard.or_else(|| whole_months(trade, day, ADJUSTMENT_DAYS)).ok_or_else(|| {
        format!("{} is neither a standard maturity nor whole months after the trade date, {}.", date(day), date(trade))
    })
}

/// A deposit or a swap starts two weekdays after the trade.
pub fn swap_tenor(trade: Day, term: Term) -> Result<Term, String> {
    let Term::Date(day) = term else { return Ok(term) };
    whole_months(Day(trade.0 + 3), day, ADJUSTMENT_DAYS + 1).ok_or_else(|| {
        format!(
            "{} is not whole months after the spot date, two weekdays from the trade on {}.",
            date(day),
            date(trade)
        )
    })
}

/// A zero rate's tenor counts from the spot date, in months if it is a whole number of them and otherwise in days.
pub fn zero_date(spot: Day, term: Term) -> Result<Term, String> {
    let Term::Years(years) = term else { return Ok(term) };
    let (months, days) = (12.0 * years, (365.0 * years).round());
    let day = match (months - months.round()).abs() < 1e-9 {
        _ if days < 1.0 || years > 100.0 => None,
        true => spot.plus_months(months.round() as i32),
        false => Some(Day(spot.0 + days as i32)),
    };
    day.map(Term::Date).ok_or_else(|| "A tenor must be from a day to 100 years.".into())
}
