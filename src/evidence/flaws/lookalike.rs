//! Series that are plainly something else than their role, whatever their names say.

use crate::evidence::Role;
use crate::numerics::series::Day;

pub const A_PRICE: &str = "a bond's price";
/// Fewer values than this show no pattern.
const ENOUGH: usize = 10;
/// Bonds are priced near 100. A price moves by less than this share in a day, and a yield of 100 bp by more.
const BOND_PRICES: std::ops::Range<f64> = 60.0..180.0;
const PRICE_MOVE: f64 = 0.006;

/// What the values look like instead, such as "a constant".
pub fn lookalike(series: &[(Day, f64)], role: Role) -> Option<&'static str> {
    let &(_, first) = series.first().filter(|_| series.len() >= ENOUGH)?;
    let is_part_of_date = |part: fn(Day) -> i32| series.iter().all(|&(day, value)| value == f64::from(part(day)));
    let counts_by = |step: f64| series.windows(2).all(|pair| pair[1].1 - pair[0].1 == step);
    match () {
        () if is_part_of_date(|day| day.ymd().0) => Some("the year of each date"),
        () if series.iter().all(|entry| entry.1 == first) => Some("a constant"),
        () if is_part_of_date(|day| day.ymd().1.into()) => Some("the month of each date"),
        () if is_part_of_date(|day| day.ymd().2.into()) => Some("the day of each date"),
        () if first.fract() == 0.0 && (counts_by(1.0) || counts_by(-1.0)) => Some("a count of the rows"),
        () if matches!(role, Role::Yield | Role::Riskfree) && is_price(series) => Some(A_PRICE),
        () => None,
    }
}

fn is_price(series: &[(Day, f64)]) -> bool {
    let is_most = |count: usize, of: usize| 2 * count > of;
    if !is_most(series.iter().filter(|entry| BOND_PRICES.contains(&entry.1)).count(), series.len()) {
        return false;
    }
    let moves = series.windows(2).filter(|pair| pair[1].1 != pair[0].1);
    let is_small = |pair: &&[(Day, f64)]| {
        (pair[1].1 - pair[0].1).abs() < PRICE_MOVE * pair[0].1 * f64::from(pair[1].0.0 - pair[0].0.0).sqrt()
    };
    is_most(moves.clone().filter(is_small).count(), moves.count())
}
