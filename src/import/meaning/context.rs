//! What a table's surroundings say of all its series: its sheet's name, its titles, the file's name and its layout.

use super::clues::Clues;
use super::data::{fields, lines, list};
use super::issuers::Issuer;
use super::names::{Basis, Name};
use super::vocabulary::Instrument;
use crate::evidence::Unit;
use crate::import::Table;

#[derive(Default)]
pub struct Context {
    pub clues: Clues,
    /// Where the instrument was found, such as "the file's name".
    pub source: &'static str,
    /// The sheet's name as an owner's, known or not.
    pub sheet_name: Option<Name>,
    /// The sheet's name is a tenor, a currency or the like.
    pub sheet_qualifies: bool,
}

/// The file's name, without its folder and ending.
pub fn file_clues(file_name: &str) -> Clues {
    let name = file_name.rsplit(['/', '\\']).next().unwrap_or(file_name);
    let mut clues = Clues::of_context(name.rsplit_once('.').map_or(name, |(stem, _)| stem));
    clues.name.take_if(|name| !matches!(name.basis, Basis::Known | Basis::Code));
    clues
}

impl Context {
    /// The nearer source wins: the sheet's name, then the titles, then the file's name.
    pub fn of(table: &Table, file: &Clues) -> Self {
        let mut context = Self::default();
        if let Some(sheet) = &table.sheet {
            let mut clues = Clues::of_context(sheet);
            (context.sheet_name, context.sheet_qualifies) = (clues.name.clone(), clues.qualifies());
            clues.name.take_if(|name| !matches!(name.basis, Basis::Known | Basis::Code | Basis::Company));
            context.add(&clues, "the sheet's name");
        }
        context.add(&title_clues(&table.titles), "the title");
        context.add(file, "the file's name");
        if let Some((issuer, source)) = layout(table) {
            context.clues.likely_issuer.get_or_insert(issuer);
            context.add(&Clues { instrument: Some(Instrument::Yield), ..Clues::default() }, source);
        }
        context
    }

    fn add(&mut self, clues: &Clues, source: &'static str) {
        let own = &mut self.clues;
        if own.instrument.is_none() && !clues.is_mixed {
            (own.instrument, self.source) = (clues.instrument, source);
            own.says_spread |= clues.says_spread;
            own.says_volatility |= clues.says_volatility;
        }
        own.other = own.other.or(clues.other);
        // Two or three letters in a file's name could stand for anything.
        let weighed = |name: Name| if name.basis == Basis::Code { name.guessed() } else { name };
        own.name = own.name.take().or_else(|| clues.name.clone().map(weighed));
        own.unit = own.unit.or(clues.unit.filter(|_| !clues.is_mixed));
        own.absorb_details(&Clues { side: None, ..clues.clone() });
    }
}

/// Titles are prose, so only a line that names an instrument is believed in full.
fn title_clues(titles: &[String]) -> Clues {
    let lines: Vec<Clues> = titles.iter().map(|title| Clues::of_context(title)).collect();
    let describing = |line: &&Clues| line.instrument.is_some() || line.code_source.is_some();
    let mut clues = lines.iter().find(describing).cloned().unwrap_or_default();
    let role = |clues: &Clues| clues.instrument.map(Instrument::role);
    clues.is_mixed |= lines.iter().any(|line| role(line).is_some() && role(line) != role(&clues));
    // "Decimal" in prose is more often about commas or digits.
    clues.unit = sole(lines.iter().filter_map(|line| line.unit)).filter(|unit| *unit != Unit::Decimal);
    clues.likely_issuer = lines.iter().find_map(|line| line.likely_issuer);
    clues.says_government |= lines.iter().any(|line| line.says_government);
    if !clues.name.as_ref().is_some_and(|name| matches!(name.basis, Basis::Known | Basis::Code | Basis::Company)) {
        let known =
            lines.iter().filter_map(|line| line.name.as_ref().filter(|name| name.basis == Basis::Known)?.issuer);
        clues.name = sole(known.filter(|issuer| issuer.is_sovereign())).map(|issuer| Name::of(issuer, Basis::Known));
    }
    clues
}

/// The item, if there is one and all agree on it.
fn sole<T: PartialEq>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|first| items.all(|item| item == *first))
}

fn layout(table: &Table) -> Option<(&'static Issuer, &'static str)> {
    lines(include_str!("data/layouts.txt")).find_map(|line| {
        let [code, source, headers, title] = fields(line);
        let has_title = title.is_empty() || table.titles.first().is_some_and(|first| first.starts_with(title));
        let has = |header: &str| table.columns.iter().any(|column| column.name.eq_ignore_ascii_case(header));
        Some((Issuer::with_code(code)?, source)).filter(|_| has_title && list(headers).all(has))
    })
}
