//! A typed date, and the tenor or date at which a curve has a point.

use super::date::{Dated, Order, Stamp, in_words, parse_date};
use super::measure::{Measure, measured};
use super::number::{Mark, narrowed};
use super::remark::{Reading, Remark, quoted};
use crate::numerics::series::Day;
use std::ops::Range;

/// A spreadsheet's numbers for the days of 1954 to 2119, which show when a column has lost its format.
const SERIALS: Range<f64> = 20_000.0..80_000.0;
/// The money market's shortest tenors, with their days.
const SHORT_TENORS: [(f64, &str); 3] = [(0.0, "spot today"), (1.0, "on o/n overnight"), (2.0, "tn t/n")];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Term {
    Years(f64),
    Date(Day),
    /// A month with no day, as its first.
    Month(Day),
}

pub fn dated(text: &str) -> Option<Dated> {
    parse_date(&narrowed(text.trim()))
}

/// The orders of day, month and year that fit all these dates and give different days, the likeliest first.
pub fn orders(texts: &[&str]) -> Vec<Order> {
    let dates: Vec<_> = texts.iter().filter_map(|text| dated(text)).collect();
    let days = |order| dates.iter().map(|date| date.read(order)).collect::<Option<Vec<_>>>();
    let mut orders: Vec<_> = [Order::Dmy, Order::Mdy].into_iter().filter(|&order| days(order).is_some()).collect();
    // Where dates are written with full stops, the day comes first.
    if days(Order::Dmy) == days(Order::Mdy) || texts.iter().all(|text| text.contains('.')) {
        orders.truncate(1);
    }
    if orders.is_empty() && days(Order::Ymd).is_some() {
        orders.push(Order::Ymd);
    }
    orders
}

pub fn day_in(text: &str, order: Order) -> Result<Day, String> {
    let date = dated(text).ok_or_else(|| format!("{} is not a whole date that is in the calendar.", quoted(text)))?;
    if date.month_only {
        return Err(format!("{} needs a day, a month and a year.", quoted(text)));
    }
    let misfit = || format!("{} does not put its day and month in the order of the other dates.", quoted(text));
    date.read(order).map(|stamp| stamp.day).ok_or_else(misfit)
}

pub fn read_day(text: &str) -> Reading<Day> {
    let orders = orders(&[text]);
    let advised = |cause| Remark::new(cause).and(Remark::new("Type one such as 2012-05-16 or 16 May 2012."));
    let day = day_in(text, orders.first().copied().unwrap_or(Order::Dmy)).map_err(advised)?;
    let Some(other) = orders.get(1).and_then(|&order| day_in(text, order).ok()) else {
        return Ok((day, Remark::default()));
    };
    let cause = Remark::new(format!("In {}, the day or the month could come first.", quoted(text)));
    Err([day, other]
        .iter()
        .fold(cause, |remark, &day| remark.offering(format!("Use {}", in_words(day)), day.to_string())))
}

fn short_tenor(text: &str) -> Option<f64> {
    let tenor = SHORT_TENORS.iter().find(|tenor| tenor.1.split(' ').any(|word| word.eq_ignore_ascii_case(text)))?;
    Some(tenor.0 / 365.0)
}

/// Whether a cell is a date, or a tenor with its unit.
pub fn is_term(text: &str) -> bool {
    short_tenor(text).is_some() || measured(text, Measure::Years).is_ok_and(|it| it.has_unit) || dated(text).is_some()
}

/// A bare number counts years. No tenor runs to thousands, so a mark in it is a decimal one.
pub fn read_term(text: &str, order: Order) -> Result<Term, String> {
    if let Some(date) = dated(text) {
        let month = date.read(order).filter(|_| date.month_only);
        return month.map_or_else(|| day_in(text, order).map(Term::Date), |first| Ok(Term::Month(first.day)));
    }
    let mark = if text.contains(',') { Mark::Comma } else { Mark::Point };
    let years = short_tenor(text).or_else(|| measured(text, Measure::Years).ok()?.number.read(mark));
    let years = years.ok_or_else(|| format!("{} is neither a tenor, such as 6M or 5Y, nor a date.", quoted(text)))?;
    let serial = Stamp::from_excel(years).filter(|_| SERIALS.contains(&years) && years.fract() == 0.0);
    Ok(serial.map_or(Term::Years(years), |stamp| Term::Date(stamp.day)))
}
