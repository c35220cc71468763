//! Numbers that stand where a quote is missing: zeros, codes such as −1 or 9999, and premiums below zero.

use super::{Check, Flaw, around, count_of, is_signed};
use crate::evidence::{Repair, Role, Unit};
use crate::figure::format::number;
use crate::numerics::series::{Day, Series};

/// Rates of a few basis points do touch zero.
const TOUCHES_ZERO: f64 = 3.0;
/// A true value lies within this many usual steps of its neighbours.
const MOST_STEPS: f64 = 8.0;
/// A series does pass through 99 or −1, so a code must also differ from its neighbours by this share of them.
const CODES_DISTANCE: f64 = 0.3;
/// With this share of its values below zero, a series is not a premium with gaps.
const SHARE_OF_FALLS: f64 = 0.25;

/// −1, or a number such as −9, 99, 999.9 or −8888.
fn may_be_code(value: f64) -> bool {
    const CODES: [f64; 13] =
        [88.0, 99.0, 99.9, 99.99, 888.0, 999.0, 999.9, 999.99, 8888.0, 9999.0, 9999.99, 99_999.0, 999_999.0];
    value == -1.0 || value == -9.0 || value.abs() >= CODES[0] && CODES.contains(&value.abs())
}

/// What a series is if it cannot be negative, yet often is, and by varying amounts.
pub(super) fn changes(series: &[(Day, f64)], role: Role) -> Option<&'static str> {
    let falls = series.iter().filter(|entry| !is_signed(role) && entry.1 < 0.0 && !may_be_code(entry.1)).count();
    (falls > 2 && falls as f64 > SHARE_OF_FALLS * series.len() as f64)
        .then_some("a change or a difference, since it is often negative")
}

/// The flaws, and the series without their values or any zero.
pub(super) fn sift(series: &[(Day, f64)], role: Role, unit: Unit) -> (Vec<Flaw>, Series) {
    let is_impossible = |value: f64| !is_signed(role) && value <= 0.0;
    let is_suspect = |value: f64| value == 0.0 || is_impossible(value) || may_be_code(value);
    let sound: Series = series.iter().copied().filter(|entry| !is_suspect(entry.1)).collect();
    let is_false = |&(day, value): &(Day, f64)| {
        is_suspect(value) && !sound.is_empty() && (is_impossible(value) || stands_apart(&sound, (day, value), unit))
    };
    let (placeholders, mut quotes): (Series, Series) = series.iter().copied().partition(is_false);
    quotes.retain(|entry| entry.1 != 0.0);
    let (zeros, codes): (Series, Series) = placeholders.into_iter().partition(|entry| entry.1 == 0.0);
    ([of_zeros(&zeros), of_codes(&codes, role)].into_iter().flatten().collect(), quotes)
}

/// Whether the sound values on both sides are far from this one, and in the same direction.
fn stands_apart(sound: &[(Day, f64)], (day, value): (Day, f64), unit: Unit) -> bool {
    let next = sound.partition_point(|entry| entry.0 < day);
    let (sides, near) = (&sound[next.saturating_sub(1)..(next + 1).min(sound.len())], around(sound, next));
    let usual = near.windows(2).map(|pair| (pair[1].1 - pair[0].1).abs()).sum::<f64>() / near.len() as f64;
    let far = (MOST_STEPS * usual).max(Unit::BasisPoints.convert(TOUCHES_ZERO, unit));
    let direction = (sides[0].1 - value).signum();
    sides.iter().all(|side| (side.1 - value) * direction > far.max(CODES_DISTANCE * side.1.abs()))
}

fn dropping(entries: &[(Day, f64)]) -> Repair {
    Repair::Drop(entries.iter().map(|entry| entry.0).collect())
}

fn of_zeros(zeros: &[(Day, f64)]) -> Option<Flaw> {
    let (days, (first, _)) = (count_of(zeros.len(), "day"), zeros.first()?);
    let text = format!("is exactly 0 on {days}, first on {first}. Vendors write 0 for a holiday or a missing quote.");
    Some(Flaw::new(Check::Zeros, text, "Drop the zeros", dropping(zeros)))
}

fn of_codes(codes: &[(Day, f64)], role: Role) -> Option<Flaw> {
    let (days, &(first, value)) = (count_of(codes.len(), "day"), codes.first()?);
    let why = match is_signed(role) || value > 0.0 {
        true => "That is far from the values around it, and looks like a code for a missing quote.".into(),
        false => format!("A {} cannot be negative, so that is an error or a code for a missing quote.", role.label()),
    };
    let others = if codes.iter().all(|entry| entry.1 == value) { "" } else { " or the like" };
    let text = format!("is {}{others} on {days}, first on {first}. {why}", number(value));
    Some(Flaw::new(Check::Placeholders, text, "Drop those values", dropping(codes)))
}
