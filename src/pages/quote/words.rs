//! Phrases that the `quote` page's outputs and figures share, so that they agree.

use super::trade::{adjustments, surcharge};
use crate::figure::format::{BASIS_POINTS, chance, fixed, number, significant};
use crate::quote::parameters::{MARGIN, MARGIN_COST};
use crate::quote::{Contract, Date, Valuation};
use crate::scenario::Scenario;

/// Stands for an adjusted chance of zero, which comes from the assumed margin and is no finding.
pub const NO_ESTIMATE: &str = "No estimate";

/// A length of time, such as "5.1 years" or "96 days".
pub fn span(days: i32) -> String {
    match (days, significant(f64::from(days) / 365.0, 2 + usize::from(days >= 3650))) {
        (1, _) => "1\u{a0}day".into(),
        (..365, _) => format!("{days}\u{a0}days"),
        (_, years) if years == "1" => "1\u{a0}year".into(),
        (_, years) => format!("{years}\u{a0}years"),
    }
}

/// The time from the trade to maturity, without which a chance means nothing.
pub fn horizon(contract: &Contract) -> String {
    span(contract.maturity().days_since(contract.trade_date()))
}

/// Whether the cost of margin is still the one that the page starts with, from Klingler and Lando's illustration.
pub fn margin_is_illustrative(scenario: &Scenario) -> bool {
    [&MARGIN, &MARGIN_COST].iter().all(|number| scenario.number(number) == number.default)
}

pub fn margin_cost(scenario: &Scenario) -> String {
    format!("{}\u{a0}bp", number(BASIS_POINTS * surcharge(scenario)))
}

/// The adjusted chance by a date, unless the assumed cost of margin leaves nothing of the quote until then.
pub fn adjusted_by(scenario: &Scenario, value: &Valuation, date: Date) -> Option<String> {
    let share = value.adjusted_chance_by(date, &adjustments(scenario)[2]);
    (share > 0.0 || surcharge(scenario) == 0.0).then(|| chance(share))
}

/// What changes hands at settlement, as a clause.
pub fn who_pays(cash: f64) -> String {
    if cash.abs() < 0.005 {
        return "no cash changes hands".into();
    }
    let parties = if cash < 0.0 { "seller pays the buyer" } else { "buyer pays the seller" };
    format!("the {parties} {}", fixed(cash.abs(), if cash.abs() < 1000.0 { 2 } else { 0 }))
}
