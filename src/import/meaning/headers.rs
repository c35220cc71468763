//! What a column's own headers and labels say, taken together.

use super::clues::Clues;
use super::data::by_kind;
use super::issuers::Issuer;
use super::names::{Basis, Name};
use super::tokens::{fold, tokenise};
use super::vocabulary::{Instrument, LONGEST_TENOR};
use crate::evidence::{Role, Unit};
use crate::import::Column;
use std::collections::HashMap;

/// The kinds of `data/headings.txt`.
#[derive(Clone, Copy, PartialEq)]
pub enum Heading {
    /// A header cell with nothing to say what it is.
    None,
    Name,
    Country,
    Ticker,
    Tenor,
    Months,
    Quality,
    Ignored,
    Unknown,
}

impl Heading {
    fn of(text: &str) -> Self {
        let kind = |word: &str| by_kind(include_str!("data/headings.txt")).find(|(_, known)| fold(known) == word);
        let tokens = tokenise(text);
        let whole: String = tokens.iter().map(|token| &*token.word).collect();
        // "Country name" and "ISO code" hold countries.
        let country = tokens.iter().find_map(|token| kind(&token.word).filter(|(kind, _)| *kind == "country"));
        match kind(&whole).or(country).or_else(|| kind(&tokens.last()?.word)).map(|(kind, _)| kind) {
            Some("name") => Self::Name,
            Some("country") => Self::Country,
            Some("ticker") => Self::Ticker,
            Some("tenor") => Self::Tenor,
            Some("months") => Self::Months,
            Some("quality") => Self::Quality,
            Some(_) => Self::Ignored,
            None if text.is_empty() => Self::None,
            None => Self::Unknown,
        }
    }
}

#[derive(Default)]
pub struct Headers<'a> {
    pub clues: Clues,
    /// The role that a header cell is exactly the keyword of.
    pub keyword: Option<Role>,
    /// The heading of the cell that gave the name.
    pub name_heading: Option<Heading>,
    /// The first header besides the keyword that could name an owner.
    pub first_label: Option<&'a str>,
    /// Some header tells it from other series of the same owner and role.
    pub is_qualified: bool,
    /// Its last header names an instrument, so the role is not just that of the rows or columns around it.
    pub names_itself: bool,
}

/// Reads each text once, however many columns share it.
#[derive(Default)]
pub struct Reader<'a> {
    headings: HashMap<&'a str, Heading>,
    texts: HashMap<(&'a str, &'a str), Clues>,
}

impl<'a> Reader<'a> {
    pub fn read(&mut self, column: &'a Column) -> Headers<'a> {
        let keyword = column.headers.iter().find_map(|header| Role::from_name(header));
        let mut headers = Headers { keyword, ..Headers::default() };
        let heading_of =
            |text: &str| column.labels.iter().find(|label| label.text == text).map_or("", |label| &label.heading);
        let own = column.headers.iter().map(|text| (heading_of(text), &**text, true));
        let others = column.labels.iter().filter(|label| !column.headers.contains(&label.text));
        let mut names = Vec::new();
        for (heading_text, text, is_header) in own.chain(others.map(|label| (&*label.heading, &*label.text, false))) {
            let heading = *self.headings.entry(heading_text).or_insert_with(|| Heading::of(heading_text));
            let clues = self.texts.entry((heading_text, text)).or_insert_with(|| read_cell(heading, text));
            let names_owner = matches!(heading, Heading::Name | Heading::Country | Heading::Ticker);
            if is_header && Role::from_name(text).is_none() {
                let qualifies = clues.qualifies() && !matches!(heading, Heading::Name | Heading::Country);
                headers.is_qualified |= qualifies;
                headers.first_label = headers.first_label.or((!qualifies && clues.unit.is_none()).then_some(text));
            }
            if is_header {
                headers.names_itself = clues.instrument.is_some() || clues.says_contract && clues.says_spread;
            }
            // A cell under a heading such as "Code" may hold anything, unless it is what says the role.
            if is_header && heading == Heading::None || clues.instrument.is_some() && headers.clues.instrument.is_none()
            {
                headers.clues.leftover = headers.clues.leftover.take().or_else(|| clues.leftover.clone());
            }
            if is_header || names_owner || heading == Heading::Quality {
                headers.clues.absorb(clues);
            } else {
                // A remark that happens to be the same in every row must not rule a series out.
                headers.clues.absorb(&Clues { other: None, says_key: false, side: None, ..clues.clone() });
            }
            let is_believed = |name: &&Name| is_header || names_owner || name.basis == Basis::Known;
            names.extend(clues.name.as_ref().filter(is_believed).map(|name| (name.clone(), heading, is_header)));
        }

        let is_cds = headers.clues.instrument == Some(Instrument::Cds) || headers.clues.says_contract;
        // A bond's ticker that is the same in every row says nothing of whose it is.
        names.retain(|(name, heading, is_header)| {
            *is_header || is_cds || *heading != Heading::Ticker || name.issuer.is_some()
        });
        let best = names.into_iter().rev().max_by_key(|(name, heading, _)| weight(name, *heading, is_cds));
        (headers.clues.name, headers.name_heading) = best.map(|(name, heading, _)| (name, heading)).unzip();
        if column.percent_signs {
            headers.clues.unit = Some(Unit::Percent);
        } else if column.basis_point_signs {
            headers.clues.unit = Some(Unit::BasisPoints);
        }
        headers
    }
}

fn read_cell(heading: Heading, text: &str) -> Clues {
    let number = text.replace(',', ".").parse::<f64>().ok().filter(|number| number.is_finite());
    let tenor =
        |years: f64| Clues { tenor: (years > 0.0 && years <= LONGEST_TENOR).then_some(years), ..Clues::default() };
    let code = || Issuer::with_code(&text.to_uppercase());
    match (heading, number) {
        (Heading::Ignored, _) => Clues { says_government: Clues::of_header(text).says_government, ..Clues::default() },
        (Heading::Months, Some(months)) => tenor(months / 12.0),
        (Heading::Tenor | Heading::None, Some(years)) => tenor(years),
        (_, Some(_)) => Clues::default(),
        // R's and pandas' name for an empty header is Namibia's code.
        (Heading::None, _) if ["na", "n/a", "nan", "<na>", "#n/a"].contains(&&*text.to_lowercase()) => {
            Clues { says_key: true, ..Clues::default() }
        }
        (Heading::Country, _) if code().is_some() => {
            Clues { name: code().map(|issuer| Name::of_code(issuer, text)), ..Clues::default() }
        }
        (Heading::Tenor | Heading::Months | Heading::Quality, _) => Clues { name: None, ..Clues::of_header(text) },
        _ => {
            let mut clues = Clues::of_header(text);
            // Two letters are a share's ticker as often as a country.
            if let Some(name) = clues.name.as_mut().filter(|name| name.basis == Basis::Code)
                && heading == Heading::Ticker
                && text.len() == 2
            {
                (name.basis, name.text) = (Basis::DoubtfulCode, text.to_uppercase());
            }
            clues
        }
    }
}

/// Which of a column's names is its owner's. A company's row also holds its country, which therefore counts for little.
fn weight(name: &Name, heading: Heading, is_cds: bool) -> u8 {
    let is_share_ticker = is_cds && name.text.chars().all(char::is_alphabetic);
    match (name.basis, heading) {
        (_, Heading::Country) => 4,
        (Basis::Known, _) if name.issuer.is_some_and(|issuer| !issuer.is_sovereign()) => 10,
        (Basis::Company, _) => 9,
        (Basis::Known, _) => 8,
        (Basis::Formal, _) | (_, Heading::Name) => 7,
        (Basis::Code, _) => 6,
        (_, Heading::Ticker) if is_share_ticker => 5,
        (basis, _) => 1 + basis as u8,
    }
}
