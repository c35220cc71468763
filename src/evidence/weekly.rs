//! Weekly sampling, and the weekly variables that the regressions are built from.

use super::{Role, Settings, Sovereign};
use crate::numerics::least_squares::{self, norm};
use crate::numerics::series::{Day, Series};

/// A difference below this share of the numbers that it came from is rounding error.
const ROUNDING: f64 = 1e-11;

/// Levels in the date range, dated by their week's sampling day. A series is empty if its inputs are missing.
///
/// All are in basis points, but for `edf` and `dealer`, which are in percent.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Weekly {
    pub cds: Series,
    pub bond_yield: Series,
    pub riskfree: Series,
    pub convenience: Series,
    pub swaption: Series,
    pub edf: Series,
    /// The yield less the risk-free rate.
    pub spread: Series,
    /// Daily, not annualised. It draws on the year before the date range.
    pub vol: Series,
    /// The part of the dealers' EDF that a constant and `spread` do not explain within the date range.
    pub dealer: Series,
}

impl Weekly {
    pub(super) fn new(sovereign: &Sovereign, settings: &Settings) -> Self {
        let daily = |role| sovereign.checked(role).unwrap_or_default();
        let [cds, bond_yield, riskfree, convenience, swaption, edf] =
            Role::ALL.map(|role| sampled(daily(role), settings));
        let spread: Series =
            paired(&bond_yield, &riskfree).into_iter().map(|(day, high, low)| (day, difference(high, low))).collect();
        let vol = sampled(sovereign.volatility(), settings);
        let dealer = unexplained(&edf, &spread);
        Self { cds, bond_yield, riskfree, convenience, swaption, edf, spread, vol, dealer }
    }

    /// In the order of the fields.
    pub fn columns(&self) -> [&Series; 9] {
        let Self { cds, bond_yield, riskfree, convenience, swaption, edf, spread, vol, dealer } = self;
        [cds, bond_yield, riskfree, convenience, swaption, edf, spread, vol, dealer]
    }
}

/// The last observation of each week.
pub(super) fn sampled(series: &[(Day, f64)], settings: &Settings) -> Series {
    let series = settings.select(series);
    let (Some(first), Some(last)) = (series.first(), series.last()) else { return Series::new() };
    let mut weekly = Series::with_capacity(series.len().min(last.0.0.abs_diff(first.0.0) as usize / 7 + 2));
    for &(day, value) in series {
        match weekly.last_mut() {
            Some(week) if day.0 <= week.0.0 => week.1 = value,
            _ => weekly.push((settings.day.ending(day), value)),
        }
    }
    weekly
}

/// The change from the week before, wherever both weeks have a value.
pub(super) fn changes(weekly: &[(Day, f64)]) -> Series {
    let mut changes = Series::with_capacity(weekly.len());
    for later in 1..weekly.len() {
        let ((week_before, before), (week, value)) = (weekly[later - 1], weekly[later]);
        if week.0 - week_before.0 == 7 {
            changes.push((week, difference(value, before)));
        }
    }
    changes
}

/// Without this, a spread that is constant but for rounding would enter a regression as if it varied.
fn difference(value: f64, less: f64) -> f64 {
    if (value - less).abs() <= ROUNDING * value.abs() { 0.0 } else { value - less }
}

/// Looks up dates that only rise, in one pass over the series.
pub(super) fn reader(series: &[(Day, f64)]) -> impl FnMut(Day) -> Option<f64> {
    let mut next = 0;
    move |day| {
        while next < series.len() && series[next].0.0 < day.0 {
            next += 1;
        }
        if next < series.len() && series[next].0.0 == day.0 { Some(series[next].1) } else { None }
    }
}

/// The dates that two series share, each with both values.
pub fn paired(first: &[(Day, f64)], second: &[(Day, f64)]) -> Vec<(Day, f64, f64)> {
    let (mut value_on, mut pairs) = (reader(second), Vec::with_capacity(first.len()));
    for &(day, value) in first {
        if let Some(other) = value_on(day) {
            pairs.push((day, value, other));
        }
    }
    pairs
}

/// The residuals of `series` on a constant and `regressor`.
fn unexplained(series: &[(Day, f64)], regressor: &[(Day, f64)]) -> Series {
    let pairs = paired(series, regressor);
    let values: Vec<f64> = pairs.iter().map(|pair| pair.1).collect();
    let columns = [vec![1.0; pairs.len()], pairs.iter().map(|pair| pair.2).collect()];
    // A constant regressor explains nothing that the constant does not, and the regression will name it.
    let fit = least_squares::fit(&columns, &values).or_else(|_| least_squares::fit(&columns[..1], &values));
    let mut residuals = fit.map(|fit| fit.residuals).unwrap_or_default();
    if norm(&residuals) <= ROUNDING * norm(&values) {
        residuals.fill(0.0);
    }
    pairs.iter().map(|pair| pair.0).zip(residuals).collect()
}
