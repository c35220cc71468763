//! Settles whose each series is. An unknown word is judged by the company that it keeps in its file.

use super::candidate::{Candidate, Verdict};
use super::headers::Heading;
use super::issuers::{Class, Issuer};
use super::names::{Basis, Name, tidy};
use crate::evidence::Role;
use std::collections::{HashMap, HashSet};

pub fn settle(series: &mut [Candidate]) {
    let census = Census::of(series);
    for one in series.iter_mut() {
        one.owner = owner(one, &census);
    }
    series.chunk_by_mut(|a, b| a.place == b.place).for_each(name_the_rest);
    keep_labels_apart(series, &census);
    share_market_series(series, &census);
    give_way_to_keywords(series);
}

/// By role, what varies among a file's series.
struct Census {
    keywords: [usize; 6],
    has_several_names: [bool; 6],
    has_several_sheets: [bool; 6],
}

impl Census {
    fn of(series: &[Candidate]) -> Self {
        let varies = |role: Role, key: for<'a> fn(&'a Candidate) -> Option<&'a Name>| {
            let mut names = series.iter().filter(|one| one.role() == Some(role)).filter_map(key);
            names.next().is_some_and(|first| names.any(|name| name.text != first.text))
        };
        Self {
            keywords: Role::ALL.map(|role| series.iter().filter(|one| one.headers.keyword == Some(role)).count()),
            has_several_names: Role::ALL.map(|role| varies(role, |one| one.own_name())),
            has_several_sheets: Role::ALL.map(|role| varies(role, |one| one.context.sheet_name.as_ref())),
        }
    }

    fn repeats_keyword(&self, one: &Candidate) -> bool {
        one.headers.keyword.is_some_and(|role| self.keywords[role as usize] > 1)
    }
}

fn owner(one: &Candidate, census: &Census) -> Option<Name> {
    let role = one.role();
    let in_role = |flags: [bool; 6]| role.is_some_and(|role| flags[role as usize]);
    let of_context = one.context.clues.name.as_ref();
    let is_labelled = matches!(one.headers.name_heading, Some(Heading::Name | Heading::Country | Heading::Ticker));
    let has_own_role = one.headers.clues.instrument.is_some() || one.headers.clues.says_contract;
    let is_believed = |name: &&Name| match name.basis {
        _ if name.basis >= Basis::Code || is_labelled => true,
        _ if one.headers.keyword.is_some() => census.repeats_keyword(one),
        // In a file about Germany, an unknown header is more likely "Close" in another language.
        _ if role.is_none() || of_context.is_some() && !has_own_role => false,
        basis => basis == Basis::Unknown || in_role(census.has_several_names),
    };
    if let Some(name) = one.own_name().filter(is_believed) {
        return Some(name.clone());
    }
    let repeats = census.repeats_keyword(one);
    if let Some(label) = one.headers.first_label.filter(|_| repeats) {
        return Some(Name::as_written(label));
    }
    if let Some(name) = one.context.sheet_name.as_ref().filter(|_| in_role(census.has_several_sheets)) {
        return Some(name.clone());
    }
    if let Some(sheet) =
        one.table.sheet.as_ref().filter(|_| repeats && !one.headers.is_qualified && !one.context.sheet_qualifies)
    {
        return Some(Name::as_written(sheet));
    }
    let is_yield = role == Some(Role::Yield) && one.headers.keyword.is_none();
    let by_currency = || Issuer::with_currency(one.clues.currency.filter(|_| one.clues.says_government)?);
    let likely = || one.clues.likely_issuer.or_else(by_currency).filter(|_| is_yield);
    of_context.cloned().or_else(|| Some(Name::of(likely()?, Basis::Known).guessed()))
}

/// Where each column is headed with a name, so is `ALL` or `BK`. A header that names nobody there is a helper column.
fn name_the_rest(table: &mut [Candidate]) {
    let has_tables_role =
        |one: &Candidate| one.role().is_some() && !one.headers.names_itself && one.column.headers.len() < 2;
    let is_named =
        |one: &Candidate| one.own_name().zip(one.owner.as_ref()).is_some_and(|(own, owner)| own.text == owner.text);
    let (named, rest): (Vec<_>, Vec<_>) =
        table.iter_mut().filter(|one| has_tables_role(one)).partition(|one| is_named(one));
    let names: HashSet<&str> = named.iter().filter_map(|one| Some(&*one.owner.as_ref()?.text)).collect();
    if names.len() < rest.len().max(2) {
        return;
    }
    for one in rest.into_iter().filter(|one| one.headers.keyword.is_none()) {
        let header = one.column.headers.first().map_or("", String::as_str);
        let is_ticker = header.chars().all(char::is_uppercase);
        if header.contains(char::is_alphabetic) && (is_ticker || !one.headers.clues.qualifies()) {
            one.owner = Some(Name::as_written(header));
            (one.clues.side, one.clues.currency, one.headers.clues.leftover) = (None, None, None);
        } else {
            one.verdict = Verdict::IsOther("a helper column, since it names nobody");
        }
    }
}

/// Labels beside a repeated keyword are separate owners, even if they differ only by words that tidying drops.
fn keep_labels_apart(series: &mut [Candidate], census: &Census) {
    let key = |one: &Candidate| {
        let owner = one.owner.as_ref().filter(|name| name.issuer.is_none() && census.repeats_keyword(one))?;
        Some((owner.text.clone(), tidy(one.headers.first_label?).to_lowercase()))
    };
    let mut labels: HashMap<String, HashSet<String>> = HashMap::new();
    for (owner, label) in series.iter().filter_map(key) {
        labels.entry(owner).or_default().insert(label);
    }
    for one in series {
        if key(one).is_some_and(|(owner, _)| labels[&owner].len() > 1)
            && let (Some(owner), Some(label)) = (&mut one.owner, one.headers.first_label)
        {
            owner.text = label.into();
        }
    }
}

/// A swap rate belongs to a currency, and dealers' default risk to nobody. "UK OIS" only says which currency, unless
/// the file is about that owner.
fn share_market_series(series: &mut [Candidate], census: &Census) {
    let is_subject = |one: &&Candidate| matches!(one.role(), Some(Role::Cds | Role::Yield));
    let subjects: HashSet<String> =
        series.iter().filter(is_subject).filter_map(|one| Some(one.owner.as_ref()?.text.clone())).collect();
    for one in series {
        let (Some(role @ (Role::Riskfree | Role::Convenience | Role::Swaption | Role::Edf)), Some(name)) =
            (one.role(), &one.owner)
        else {
            continue;
        };
        let home =
            name.issuer.filter(|issuer| issuer.class != Class::Company).map(|issuer| issuer.currency(one.sample.year));
        if role != Role::Edf {
            one.clues.currency = one.clues.currency.or(home);
        }
        let is_given = match name.issuer {
            Some(issuer) if issuer.class == Class::Area => false,
            _ if subjects.contains(&name.text) || census.repeats_keyword(one) => true,
            Some(issuer) if issuer.is_sovereign() => {
                role == Role::Convenience || home == Some("EUR") && role != Role::Edf
            }
            _ => name.basis == Basis::Formal,
        };
        if !is_given {
            one.owner = None;
        }
    }
}

/// A lone column headed `cds` is the file's CDS premium, and others beside it would change the result.
fn give_way_to_keywords(series: &mut [Candidate]) {
    let is_for_all = |one: &&Candidate| one.owner.is_none() && one.clues.currency.is_none();
    let taken = Role::ALL.map(|role| series.iter().filter(is_for_all).any(|one| one.headers.keyword == Some(role)));
    for one in series.iter_mut().filter(|one| one.headers.keyword.is_none()) {
        if let Some(role) = one.role().filter(|role| taken[*role as usize] && !is_for_all(&&*one)) {
            one.verdict = Verdict::GivesWay(role);
        }
    }
}
