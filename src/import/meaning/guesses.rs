//! Which parts of a series' meaning the file does not state, and what was assumed instead.

use super::candidate::{Candidate, Verdict};
use super::units::{Found, Told};
use crate::evidence::{Guess, Part, Role};
use crate::numerics::text::shorten;

/// `has_only_named_yields` is about its table.
pub fn guesses(one: &Candidate, unit: Found, has_only_named_yields: bool) -> Vec<Guess> {
    let Some(role) = one.role() else { return Vec::new() };
    let reasons = [
        (Part::Role, about_role(one, role)),
        (Part::Owner, about_owner(one, role, has_only_named_yields)),
        (Part::Tenor, about_tenor(one, role)),
        (Part::Unit, about_unit(unit)),
    ];
    reasons.into_iter().filter_map(|(part, reason)| Some(Guess { part, reason: reason? })).collect()
}

fn about_role(one: &Candidate, role: Role) -> Option<String> {
    match (one.leftover(), one.verdict) {
        (Some(piece), _) => {
            Some(format!("“{}” in its header is not understood, so it may be something else.", shorten(piece, 40)))
        }
        (_, Verdict::Seems(_, source)) if one.headers.keyword.is_none() => {
            Some(format!("The file does not call it a {}. That is inferred from {source}.", role.label()))
        }
        _ => None,
    }
}

fn about_owner(one: &Candidate, role: Role, has_only_named_yields: bool) -> Option<String> {
    match &one.owner {
        Some(name) => name.is_guessed.then(|| format!("The file only hints that it belongs to {}.", name.text)),
        None => (role == Role::Cds && has_only_named_yields)
            .then(|| "The file does not say whose it is, and the yield beside it may be another's.".into()),
    }
}

/// A table of one country's data often holds an American or German yield for comparison, so those do not
/// tell whose a premium is.
pub fn has_only_named_yields(table: &[Candidate]) -> bool {
    let mut yields = table.iter().filter(|one| one.role() == Some(Role::Yield)).peekable();
    yields.peek().is_some() && yields.all(|other| other.owner.is_some())
}

/// The template's headers stand for the paper's series, so they need no tenor.
fn about_tenor(one: &Candidate, role: Role) -> Option<String> {
    let is_assumed = one.clues.tenor.is_none() && one.headers.keyword.is_none() && Role::ALL[..3].contains(&role);
    is_assumed.then(|| "The file gives no maturity, so it is taken to match the other series.".into())
}

fn about_unit(unit: Found) -> Option<String> {
    let (unit, _) = unit.filter(|(_, told)| *told == Told::ByValues)?;
    Some(format!("The file gives no unit, and its values look like {}.", unit.label()))
}
