//! What each series stands for: its role, owner, tenor, currency and unit.
//!
//! `clues` reads one text, with `tickers`, `vocabulary`, `neighbours` and `names`. `headers` gathers a column's own
//! clues and `context` its table's. `candidate` makes a role of them, and `codes`, `owners`, `units` and `rank` judge
//! a file's series together, and `guesses` says what the file did not state. Everything that is known by name is
//! in `data/`.

mod candidate;
mod clues;
mod codes;
mod context;
mod data;
mod guesses;
mod headers;
mod issuers;
mod names;
mod neighbours;
mod owners;
mod rank;
mod sample;
mod tickers;
mod tokens;
mod units;
mod vocabulary;

use super::Table;
use crate::evidence::{Guess, Role, Unit};
use candidate::{Candidate, Verdict};
use clues::Clues;
use context::Context;
use issuers::Issuer;
use names::{Basis, Name};
use sample::Sample;
use std::collections::HashMap;
use vocabulary::Instrument;

/// A sovereign, or a bank, company or state under its own name.
#[derive(Clone, Debug, PartialEq)]
pub struct Owner {
    pub name: String,
    /// ISO 3166 alpha-2, for sovereigns only.
    pub code: Option<String>,
    /// ISO 4217, of its home bonds at the series' dates.
    pub currency: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Meaning {
    pub role: Option<Role>,
    /// `None` for a series that is nobody's in particular, such as a swap rate or a bare `cds` column.
    pub owner: Option<Owner>,
    /// In years.
    pub tenor: Option<f64>,
    /// Of the series itself. A German CDS is usually in dollars.
    pub currency: Option<String>,
    /// Known whenever the role is. Without a role, only if the file states it.
    pub unit: Option<Unit>,
    /// Among series with the same role and owner, or risk-free rates in one currency, the lowest is the one to use.
    /// Equal ranks mean that nothing tells the series apart.
    pub rank: u32,
    /// A short phrase, such as "5-year bond yield, from its Bloomberg ticker".
    pub why: String,
    /// What the file does not state. One about the owner, where there is none, means that the user must be asked.
    pub guesses: Vec<Guess>,
}

/// One meaning for each column, in order across the tables.
pub fn recognise(file_name: &str, tables: &[Table]) -> Vec<Meaning> {
    let file = context::file_clues(file_name);
    let contexts: Vec<Context> = tables.iter().map(|table| Context::of(table, &file)).collect();
    let mut series = candidates(tables, &contexts);
    codes::settle(&mut series);
    series.chunk_by_mut(|a, b| a.place == b.place).for_each(judge_table);
    owners::settle(&mut series);

    fn group<'a>(one: &'a Candidate) -> Option<(usize, Option<&'a str>)> {
        Some((one.headers.keyword? as usize, one.owner.as_ref().map(|name| &*name.text)))
    }
    let mut group_sizes = HashMap::new();
    series.iter().filter_map(group).for_each(|group| *group_sizes.entry(group).or_insert(0) += 1);
    let has_only_named_yields: Vec<bool> =
        series.chunk_by(|a, b| a.place == b.place).map(guesses::has_only_named_yields).collect();
    let meaning = |(one, unit): (&Candidate, units::Found)| {
        let owner = one.owner.as_ref().map(|name| owner(name, one.sample.year));
        let home = || owner.as_ref().filter(|_| one.role() == Some(Role::Yield))?.currency.clone();
        Meaning {
            role: one.role(),
            tenor: one.clues.tenor,
            currency: one.clues.currency.map(String::from).or_else(home),
            unit: unit.map(|(unit, _)| unit),
            rank: rank::rank(one, group(one).is_some_and(|group| group_sizes[&group] > 1)),
            why: rank::why(one, unit),
            guesses: guesses::guesses(one, unit, has_only_named_yields.get(one.place) == Some(&true)),
            owner,
        }
    };
    series.iter().zip(units::settle(&series)).map(meaning).collect()
}

/// The owner that a typed name stands for, with today's currency. An unknown name is kept as typed.
pub fn identify(name: &str) -> Owner {
    let name = name.trim();
    let clues = Clues::of_header(name);
    let is_only_a_name =
        clues.instrument.is_none() && !clues.qualifies() && !name.contains(|c: char| c.is_ascii_digit());
    let known = clues.name.filter(|found| found.basis == Basis::Known && is_only_a_name).and_then(|found| found.issuer);
    match Issuer::with_code(&name.to_uppercase()).or(known) {
        Some(issuer) => issuer.owner(i32::MAX),
        None => Owner { name: name.into(), code: None, currency: None },
    }
}

fn candidates<'a>(tables: &'a [Table], contexts: &'a [Context]) -> Vec<Candidate<'a>> {
    let mut reader = headers::Reader::default();
    let mut series = Vec::new();
    for (place, (table, context)) in tables.iter().zip(contexts).enumerate() {
        series.extend(table.columns.iter().map(|column| Candidate {
            table,
            place,
            column,
            context,
            headers: reader.read(column),
            clues: Clues::default(),
            sample: Sample::of(&column.series),
            verdict: Verdict::Unknown,
            owner: None,
        }));
    }
    series
}

fn judge_table(series: &mut [Candidate]) {
    let role = |clues: &Clues| clues.instrument.filter(|_| clues.other.is_none()).map(Instrument::role);
    let names_role = |one: &Candidate| {
        let clues = &one.headers.clues;
        let own = role(clues).or((clues.says_contract && clues.says_spread).then_some(Role::Cds));
        one.headers.keyword.is_some() || own.is_some() && own == role(&one.context.clues)
    };
    let named_in_table = series.iter().any(names_role);
    series.iter_mut().for_each(|one| one.judge(named_in_table));
}

fn owner(name: &Name, year: i32) -> Owner {
    let unknown = || Owner { name: name.text.clone(), code: None, currency: None };
    name.issuer.map_or_else(unknown, |issuer| issuer.owner(year))
}
