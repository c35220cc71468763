//! The sovereigns, states and companies that are known by name.

use super::Owner;
use super::data::{fields, lines, list};
use std::collections::HashMap;
use std::sync::LazyLock;

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    /// A sovereign whose CDS premium can be a few basis points.
    Safe,
    Traded,
    /// A sovereign with little or no CDS market. Its ISO codes more often mean something else.
    Untraded,
    /// The euro area, which has yields but is nobody's debtor.
    Area,
    Region,
    UsState,
    Company,
}

pub struct Issuer {
    pub name: &'static str,
    pub class: Class,
    /// ISO 3166 alpha-2 and alpha-3, for a sovereign.
    codes: &'static str,
    /// Today's currency, then perhaps its first year and the one before.
    currencies: &'static str,
    other_names: &'static str,
    adjectives: &'static str,
}

pub static ISSUERS: LazyLock<Vec<Issuer>> = LazyLock::new(|| {
    let sovereigns = lines(include_str!("data/sovereigns.txt")).map(|line| {
        let [codes, currencies, market, name, other_names, adjectives] = fields(line);
        Issuer { name, class: class(market), codes, currencies, other_names, adjectives }
    });
    let others = lines(include_str!("data/issuers.txt")).map(|line| {
        let [kind, currencies, name, other_names] = fields(line);
        Issuer { name, class: class(kind), codes: "", currencies, other_names, adjectives: "" }
    });
    sovereigns.chain(others).collect()
});

static BY_CODE: LazyLock<HashMap<&str, &Issuer>> = LazyLock::new(|| {
    let codes = ISSUERS.iter().flat_map(|issuer| issuer.codes.split_whitespace().map(move |code| (code, issuer)));
    let area = ISSUERS.iter().filter(|issuer| issuer.class == Class::Area).map(|issuer| ("EU", issuer));
    codes.chain(area).collect()
});

fn class(word: &str) -> Class {
    match word {
        "safe" => Class::Safe,
        "traded" => Class::Traded,
        "area" => Class::Area,
        "region" => Class::Region,
        "state" => Class::UsState,
        "company" => Class::Company,
        _ => Class::Untraded,
    }
}

impl Issuer {
    /// By an ISO code in capitals, or by one that statisticians use in its place, such as `EL` for Greece.
    pub fn with_code(code: &str) -> Option<&'static Self> {
        BY_CODE.get(super::data::vendor_code("iso", code).unwrap_or(code)).copied()
    }

    /// An American state, by its postal code in capitals.
    pub fn with_postal_code(code: &str) -> Option<&'static Self> {
        let name = super::data::vendor_code("postal", code)?;
        ISSUERS.iter().find(|issuer| issuer.class == Class::UsState && issuer.name == name)
    }

    /// The sovereign that issues or once issued a currency. An ISO currency starts with its country's code.
    pub fn with_currency(currency: &str) -> Option<&'static Self> {
        let issuer = BY_CODE.get(currency.get(..2)?)?;
        issuer.currencies().any(|known| known == currency).then_some(issuer)
    }

    pub fn is_sovereign(&self) -> bool {
        !self.codes.is_empty()
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        list(self.other_names).chain([self.name])
    }

    pub fn adjectives(&self) -> impl Iterator<Item = &'static str> {
        list(self.adjectives)
    }

    /// Today's, and any before it.
    pub fn currencies(&self) -> impl Iterator<Item = &'static str> {
        self.currencies.split(' ').step_by(2)
    }

    /// Of its home bonds in `year`.
    pub fn currency(&self, year: i32) -> &'static str {
        let mut parts = self.currencies.split(' ');
        let today = parts.next().unwrap_or_default();
        let is_earlier = parts.next().and_then(|first| first.parse().ok()).is_some_and(|first| year < first);
        parts.next().filter(|_| is_earlier).unwrap_or(today)
    }

    pub fn owner(&self, year: i32) -> Owner {
        let code = self.codes.get(..2).map(String::from);
        Owner { name: self.name.into(), code, currency: Some(self.currency(year).into()) }
    }
}

impl PartialEq for Issuer {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}
