//! Tells basis points, percent and decimals apart, where the file does not say.

use super::candidate::Candidate;
use super::issuers::Class;
use super::sample::FEWEST_CHANGES;
use super::vocabulary::Instrument;
use crate::evidence::{Role, Unit};
use std::collections::HashMap;

/// Before the financial crisis a safe sovereign's premium was one or two basis points.
const CRISIS_YEAR: i32 = 2008;
/// A smaller premium could be in percent.
const CLEARLY_BASIS_POINTS: f64 = 5.0;
/// A rate in decimals moves by less than this in a day, which is 20 basis points.
const LARGEST_DECIMAL_MOVE: f64 = 0.002;
/// Currencies whose five-year rates have stayed within 0.5% of zero for months.
const LOW_RATE_CURRENCIES: [&str; 11] = ["JPY", "CHF", "EUR", "DKK", "SEK", "GBP", "USD", "CZK", "TWD", "ILS", "BGN"];

pub type Found = Option<(Unit, Told)>;

#[derive(Clone, Copy, PartialEq)]
pub enum Told {
    /// In words, or by following a custom that leaves no doubt, such as a premium of 150 in basis points.
    ByFile,
    ByValues,
}

/// The stated unit comes first, then the one that most series of the role in the table have, then the series' own.
pub fn settle(series: &[Candidate]) -> Vec<Found> {
    let likeliest = |one: &Candidate| Some(one.headers.clues.unit.unwrap_or(likely(one, one.role()?)));
    let mut votes: HashMap<(usize, usize), [usize; 3]> = HashMap::new();
    for one in series {
        if let (Some(role), Some(unit)) = (one.role(), likeliest(one)) {
            votes.entry((one.place, role as usize)).or_default()[unit as usize] += 1;
        }
    }
    let settle_one = |one: &Candidate| {
        let (Some(role), None) = (one.role(), one.headers.clues.unit) else {
            return one.headers.clues.unit.map(|unit| (unit, Told::ByFile));
        };
        let is_subject = one.context.clues.instrument.map(Instrument::role) == Some(role);
        let is_usual = |unit: Unit| one.headers.keyword.is_none() || is_subject || unit == role.default_unit();
        if let Some(unit) = one.context.clues.unit.filter(|unit| is_usual(*unit) && is_possible(one, role, *unit)) {
            return Some((unit, Told::ByFile));
        }
        let (votes, own) = (votes[&(one.place, role as usize)], likely(one, role));
        let is_commoner = |unit: &Unit| votes[*unit as usize] > votes[own as usize] && is_possible(one, role, *unit);
        let unit = Unit::ALL.into_iter().filter(is_commoner).max_by_key(|unit| votes[*unit as usize]).unwrap_or(own);
        Some((unit, if is_customary(one, role, unit) { Told::ByFile } else { Told::ByValues }))
    };
    series.iter().map(settle_one).collect()
}

/// Whether a unit goes without saying: the source always uses it, or it is the usual one and no other would be believed.
fn is_customary(one: &Candidate, role: Role, unit: Unit) -> bool {
    if one.clues.code_source == Some("Markit field") {
        return unit == Unit::Decimal || unit == role.default_unit() && one.sample.median >= CLEARLY_BASIS_POINTS;
    }
    let has_rival = match role {
        Role::Cds => one.sample.median < CLEARLY_BASIS_POINTS,
        Role::Yield | Role::Riskfree => {
            let is_moving = one.sample.daily_move.is_some();
            is_moving && [Unit::Decimal, Unit::BasisPoints].into_iter().any(|other| is_possible(one, role, other))
        }
        _ => false,
    };
    unit == role.default_unit() && (one.clues.code_source.is_some() || !has_rival)
}

fn class(one: &Candidate) -> Option<Class> {
    Some(one.owner.as_ref()?.issuer?.class)
}

fn currency(one: &Candidate) -> Option<&'static str> {
    one.clues.currency.or_else(|| Some(one.owner.as_ref()?.issuer?.currency(one.sample.year)))
}

fn likely(one: &Candidate, role: Role) -> Unit {
    let median = one.sample.median;
    match role {
        _ if median == 0.0 => role.default_unit(),
        Role::Cds if median >= least_premium(one) => Unit::BasisPoints,
        Role::Cds => {
            // 0.08 is 8 basis points in percent, and 800 in decimals.
            let least_percent = match class(one) {
                Some(Class::Safe) if one.sample.year < CRISIS_YEAR => 0.012,
                Some(Class::Safe) => 0.04,
                Some(Class::Traded | Class::Untraded) if one.sample.year >= CRISIS_YEAR => 0.2,
                _ => 0.1,
            };
            if median >= least_percent { Unit::Percent } else { Unit::Decimal }
        }
        Role::Yield | Role::Riskfree if median > 75.0 || one.sample.lowest < -10.0 && median > 5.0 => Unit::BasisPoints,
        Role::Yield | Role::Riskfree if moves_like_decimals(one) => Unit::Decimal,
        // The paper's straddles cost hundreds of basis points, and its convenience yields are tens.
        Role::Swaption if one.headers.keyword.is_none() && median < 0.3 => Unit::Decimal,
        Role::Convenience if one.headers.keyword.is_none() && one.sample.largest < 2.0 => Unit::Percent,
        _ => role.default_unit(),
    }
}

/// The least median that is believed to be in basis points.
fn least_premium(one: &Candidate) -> f64 {
    let is_short = one.clues.tenor.is_some_and(|years| years < 3.0);
    let is_early = one.sample.year <= CRISIS_YEAR;
    match class(one) {
        _ if is_short || one.sample.count <= FEWEST_CHANGES => 1.0,
        Some(Class::Traded | Class::Untraded) if !is_early => 15.0,
        _ if is_early => 1.0,
        None if one.headers.keyword.is_some() => 2.0,
        _ => 5.0,
    }
}

/// A rate of 0.03 is 3% in decimals, or Japan's in percent. In decimals it moves by some 0.0004 a day, and in percent
/// by ten times that or more.
fn moves_like_decimals(one: &Candidate) -> bool {
    let (largest, Some(daily_move)) = (one.sample.largest, one.sample.daily_move) else { return false };
    let is_small = |bound: f64| one.sample.median < bound && largest < 0.5;
    let is_safe = class(one) == Some(Class::Safe) || one.role() == Some(Role::Riskfree);
    match currency(one) {
        // No rate has been below −2%.
        _ if one.sample.lowest < -0.02 => false,
        Some("JPY" | "CHF") => is_small(0.05) && daily_move < 0.00045,
        Some(currency) if !LOW_RATE_CURRENCIES.contains(&currency) => largest < 1.0 && daily_move < 0.004,
        _ if is_safe || class(one).is_none() && one.headers.keyword.is_some() => {
            is_small(0.075) && daily_move < LARGEST_DECIMAL_MOVE
        }
        _ => is_small(0.5) && daily_move < LARGEST_DECIMAL_MOVE,
    }
}

/// Whether the values allow a unit, however unlikely.
fn is_possible(one: &Candidate, role: Role, unit: Unit) -> bool {
    let (sample, basis_points) = (&one.sample, unit.convert(one.sample.median, Unit::BasisPoints));
    match (role, unit) {
        _ if unit == likely(one, role) => true,
        (Role::Cds, _) => (least_premium(one).min(3.0) * 0.7..50_000.0).contains(&basis_points),
        (Role::Yield | Role::Riskfree, Unit::BasisPoints) => sample.daily_move.is_some_and(|change| change > 0.25),
        (Role::Yield | Role::Riskfree, Unit::Percent) => {
            sample.median < 150.0 && sample.daily_move.is_none_or(|change| change > 0.0007)
        }
        (Role::Yield | Role::Riskfree, Unit::Decimal) => {
            sample.largest < 1.0 && sample.daily_move.is_none_or(|change| change < LARGEST_DECIMAL_MOVE)
        }
        _ => basis_points < 5000.0 && one.headers.keyword.is_none(),
    }
}
