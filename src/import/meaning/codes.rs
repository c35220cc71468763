//! Settles what a short code means, by the company that it keeps in its file. This comes before the roles, which may
//! rest on a name.

use super::candidate::Candidate;
use super::data::vendor_code;
use super::headers::Heading;
use super::issuers::{Class, ISSUERS, Issuer};
use super::names::{Basis, Name};
use std::collections::{HashMap, HashSet};

pub fn settle(series: &mut [Candidate]) {
    settle_postal_codes(series);
    let company = Company::of(series);
    for one in series.iter_mut() {
        match one.own_name().map(|name| name.basis) {
            Some(Basis::DoubtfulCode) => settle_doubtful(one, &company),
            Some(Basis::Code) => settle_bare(one, &company),
            _ => {}
        }
    }
    settle_georgia(series);
}

/// Beside `NY` and `TX`, which are no countries, `CA` and `IL` are American states too.
fn settle_postal_codes(series: &mut [Candidate]) {
    let code = |one: &Candidate| one.column.headers.first().filter(|_| one.own_name().is_some()).cloned();
    let codes: HashSet<String> = series.iter().filter_map(code).collect();
    let are_states = codes.iter().all(|code| Issuer::with_postal_code(code).is_some());
    if codes.len() > 2 && are_states && codes.iter().any(|code| Issuer::with_code(code).is_none()) {
        for one in series {
            let state = code(one).and_then(|code| Issuer::with_postal_code(&code));
            one.headers.clues.name = state.map(|state| Name::of(state, Basis::Known).guessed());
        }
    }
}

/// Whom a file names.
struct Company {
    sovereigns: HashMap<&'static str, Class>,
    /// How many companies and unknown names there are.
    others: usize,
}

impl Company {
    fn of(series: &[Candidate]) -> Self {
        let names = || series.iter().filter(|one| one.headers.clues.other.is_none()).filter_map(Candidate::own_name);
        let sovereigns = names().filter_map(|name| name.issuer).filter(|issuer| issuer.is_sovereign());
        let is_other = |name: &&Name| name.issuer.is_none_or(|issuer| issuer.class == Class::Company);
        Self {
            sovereigns: sovereigns.map(|issuer| (issuer.name, issuer.class)).collect(),
            others: names().filter(is_other).map(|name| &*name.text).collect::<HashSet<_>>().len(),
        }
    }

    fn is_mostly_sovereigns(&self) -> bool {
        self.sovereigns.len() >= 2 * self.others
    }

    fn has_several_sovereigns(&self) -> bool {
        self.sovereigns.len() >= 2 && self.sovereigns.values().any(|class| *class != Class::Untraded)
    }
}

/// `GE` is a country among countries, and a company among companies.
fn settle_doubtful(one: &mut Candidate, company: &Company) {
    let clues = &mut one.headers.clues;
    let Some(doubtful) = clues.name.take() else { return };
    let is_labelled = one.headers.name_heading == Some(Heading::Country);
    // Beside `DE` and `FR`, a first column `id` still numbers the rows.
    let is_key = clues.says_key && clues.instrument.is_none() && one.sample.is_whole;
    if company.is_mostly_sovereigns() && !is_key && (company.has_several_sovereigns() || is_labelled) {
        // Among euro members, `IR` is Ireland far more often than Iran.
        let habitual = vendor_code("habit", &doubtful.text).and_then(Issuer::with_code);
        let habitual =
            habitual.filter(|other| company.has_several_sovereigns() && !company.sovereigns.contains_key(other.name));
        clues.name = habitual.or(doubtful.issuer).map(|issuer| Name {
            is_guessed: habitual.is_some() || !is_labelled && issuer.class == Class::Untraded,
            ..Name::of(issuer, Basis::Code)
        });
    } else if !doubtful.text.is_empty() {
        clues.name = Some(Name::as_written(&doubtful.text));
    } else if one.column.headers.iter().all(|header| header.len() <= 3) && company.others < 2 {
        clues.says_key = true;
    }
}

/// Among shares' tickers, a header `CA` or `DE` is one more.
fn settle_bare(one: &mut Candidate, company: &Company) {
    let (Some(name), [header]) = (&mut one.headers.clues.name, &one.column.headers[..]) else { return };
    if Issuer::with_code(&header.to_uppercase()) != name.issuer {
        return;
    }
    if company.others > company.sovereigns.len() {
        *name = Name::as_written(&header.to_uppercase());
    } else {
        name.is_guessed = !company.is_mostly_sovereigns();
    }
}

/// Among American states, Georgia is one too.
fn settle_georgia(series: &mut [Candidate]) {
    let issuers = || series.iter().filter_map(|one| one.own_name()?.issuer);
    let is_foreign = |issuer: &Issuer| issuer.is_sovereign() && !matches!(issuer.name, "Georgia" | "United States");
    if !issuers().any(|issuer| issuer.class == Class::UsState) || issuers().any(is_foreign) {
        return;
    }
    let state = ISSUERS.iter().find(|issuer| issuer.name == "State of Georgia");
    for one in series.iter_mut().filter(|one| !one.column.name.to_lowercase().contains("rep")) {
        if one.own_name().is_some_and(|name| name.text == "Georgia") {
            one.headers.clues.name = state.map(|state| Name::of(state, Basis::Known));
        }
    }
}
