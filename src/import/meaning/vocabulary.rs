//! Finds the known words, names and tenors in a text.

use super::data::{by_kind, lines};
use super::issuers::{ISSUERS, Issuer};
use super::tokens::{Token, fold, tokenise};
use crate::evidence::{Role, Unit};
use std::collections::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

pub const LONGEST_TENOR: f64 = 100.0;
const NUMBER_WORDS: [&str; 10] = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
/// Words that people join to a name with no space: `itcds`, `usdois`.
const JOINED: [&str; 7] = ["cds", "ois", "yield", "yld", "swap", "irs", "govt"];

/// What kind of instrument a word names. Where a text names several, the last here wins: an "OIS yield" is no bond's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Instrument {
    Yield,
    Swap,
    OvernightSwap,
    Riskfree,
    Cds,
    Convenience,
    Edf,
    Swaption,
}

impl Instrument {
    pub fn named(kind: &str) -> Option<Self> {
        Some(match kind {
            "yield" => Self::Yield,
            "swap" => Self::Swap,
            "overnight swap" => Self::OvernightSwap,
            "riskfree" => Self::Riskfree,
            "cds" => Self::Cds,
            "convenience" => Self::Convenience,
            "edf" => Self::Edf,
            "swaption" => Self::Swaption,
            _ => return None,
        })
    }

    pub fn role(self) -> Role {
        match self {
            Self::Yield => Role::Yield,
            Self::Swap | Self::OvernightSwap | Self::Riskfree => Role::Riskfree,
            Self::Cds => Role::Cds,
            Self::Convenience => Role::Convenience,
            Self::Edf => Role::Edf,
            Self::Swaption => Role::Swaption,
        }
    }
}

/// The kinds are explained in `data/terms.txt`.
#[derive(Clone, Copy, PartialEq)]
pub enum Term {
    /// With its currency, if it has only one.
    Instrument(Instrument, Option<&'static str>),
    Overnight,
    Bond,
    Government,
    Spread,
    Price,
    BondsOf(&'static Issuer),
    Treasury,
    Publisher(&'static Issuer),
    Side(&'static str),
    Seniority {
        is_senior: bool,
    },
    Clause {
        is_full: bool,
    },
    Unit(Unit),
    Currency(&'static str),
    Other(&'static str),
    Volatility,
    Key,
    Tenor(f64),
    Number(f64),
    Name(&'static Issuer),
    Adjective(&'static Issuer),
    Form,
    Company,
    Legal,
    Everyday,
    Filler,
    Unknown,
}

/// A term and where it stands in the text.
pub struct Phrase {
    pub term: Term,
    pub span: Range<usize>,
}

struct Vocabulary {
    /// By words joined with spaces. `None` marks the start of a longer phrase.
    terms: HashMap<String, Option<Term>>,
    abbreviations: HashMap<&'static str, &'static str>,
    /// The words after a tenor's number, and how many of each make a year.
    periods: HashMap<String, f64>,
    openers: Vec<&'static str>,
}

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let abbreviations = lines(include_str!("data/abbreviations.txt")).filter_map(|line| line.split_once(' ')).collect();
    let mut vocabulary =
        Vocabulary { terms: HashMap::new(), abbreviations, periods: HashMap::new(), openers: Vec::new() };
    for issuer in ISSUERS.iter() {
        issuer.names().for_each(|name| vocabulary.add(name, Term::Name(issuer)));
        // In one case, "UniCredit" is one word.
        vocabulary.add(&issuer.name.to_lowercase(), Term::Name(issuer));
        issuer.adjectives().for_each(|adjective| vocabulary.add(adjective, Term::Adjective(issuer)));
    }
    for (kind, item) in by_kind(include_str!("data/terms.txt")) {
        match kind {
            "years" => _ = vocabulary.periods.insert(fold(item), 1.0),
            "months" => _ = vocabulary.periods.insert(fold(item), 12.0),
            "weeks" => _ = vocabulary.periods.insert(fold(item), 52.0),
            "opener" => vocabulary.openers.push(item),
            "currencies" => vocabulary.add(item, Term::Currency(item)),
            _ => vocabulary.add(item, term_of_kind(kind)),
        }
    }
    vocabulary
});

fn term_of_kind(kind: &'static str) -> Term {
    let (family, detail) = kind.rsplit_once(' ').unwrap_or_default();
    if let Some(instrument) = Instrument::named(kind) {
        return Term::Instrument(instrument, None);
    }
    if let Some(instrument) = Instrument::named(family) {
        return Term::Instrument(instrument, Some(detail));
    }
    let issuer = Issuer::with_code(detail);
    match (kind, family) {
        ("full restructuring", _) => Term::Clause { is_full: true },
        ("other restructuring", _) => Term::Clause { is_full: false },
        _ if kind.starts_with("other ") => Term::Other(&kind["other ".len()..]),
        (_, "currency") => Term::Currency(detail),
        (_, "bonds") => issuer.map_or(Term::Bond, Term::BondsOf),
        (_, "publisher") => issuer.map_or(Term::Filler, Term::Publisher),
        ("last" | "mid" | "bid" | "ask" | "open" | "high" | "low", _) => Term::Side(kind),
        ("senior" | "subordinated", _) => Term::Seniority { is_senior: kind == "senior" },
        ("bp", _) => Term::Unit(Unit::BasisPoints),
        ("percent", _) => Term::Unit(Unit::Percent),
        ("decimal", _) => Term::Unit(Unit::Decimal),
        ("overnight", _) => Term::Overnight,
        ("bond", _) => Term::Bond,
        ("government", _) => Term::Government,
        ("spread", _) => Term::Spread,
        ("price", _) => Term::Price,
        ("treasury", _) => Term::Treasury,
        ("volatility", _) => Term::Volatility,
        ("key", _) => Term::Key,
        ("form", _) => Term::Form,
        ("company", _) => Term::Company,
        ("legal", _) => Term::Legal,
        ("everyday", _) => Term::Everyday,
        _ => Term::Filler,
    }
}

/// The whole text, as terms from left to right.
pub fn phrases(text: &str) -> Vec<Phrase> {
    let vocabulary = &*VOCABULARY;
    let mut tokens = Vec::new();
    tokenise(text).into_iter().for_each(|token| vocabulary.part_joined(token, &mut tokens));
    let mut phrases = Vec::new();
    let mut rest = &tokens[..];
    while let [first, ..] = rest {
        let unknown = || (first.number().map_or(Term::Unknown, Term::Number), 1);
        let (term, count) = vocabulary.tenor(rest).or_else(|| vocabulary.longest(rest)).unwrap_or_else(unknown);
        phrases.push(Phrase { term, span: first.span.start..rest[count - 1].span.end });
        rest = &rest[count..];
    }
    phrases
}

/// The term that one word is, in any case.
pub fn term(word: &str) -> Option<Term> {
    VOCABULARY.word(&fold(word))
}

/// A vendor's abbreviation in full, or else the word itself.
pub fn spelt_out(word: &str) -> &str {
    VOCABULARY.spelt_out(word)
}

/// Whether a word with a meaning of its own also starts companies' names.
pub fn can_open_name(word: &str) -> bool {
    VOCABULARY.openers.iter().any(|opener| opener.eq_ignore_ascii_case(word))
}

fn is_link(word: &str) -> bool {
    matches!(word, "of" | "the" | "and")
}

impl Vocabulary {
    /// The first meaning that a phrase is given stands.
    fn add(&mut self, phrase: &str, term: Term) {
        let mut key = String::new();
        for token in tokenise(phrase) {
            if key.is_empty() || !is_link(&token.word) {
                self.extend(&mut key, &token);
                self.terms.entry(key.clone()).or_default();
            }
        }
        self.terms.entry(key).or_default().get_or_insert(term);
    }

    fn extend(&self, key: &mut String, token: &Token) {
        if !key.is_empty() {
            key.push(' ');
        }
        key.push_str(self.spelt_out(&token.word));
    }

    fn spelt_out<'a>(&self, word: &'a str) -> &'a str {
        self.abbreviations.get(word).unwrap_or(&word)
    }

    fn word(&self, word: &str) -> Option<Term> {
        *self.terms.get(word)?
    }

    /// The longest phrase that `tokens` start with, and how many of them it takes.
    fn longest(&self, tokens: &[Token]) -> Option<(Term, usize)> {
        let (mut key, mut found) = (String::new(), None);
        for (index, token) in tokens.iter().enumerate() {
            if index > 0 && is_link(&token.word) {
                continue;
            }
            self.extend(&mut key, token);
            match self.terms.get(&key).filter(|_| index == 0 || self.tenor(&tokens[index..]).is_none()) {
                Some(term) => found = term.map(|term| (term, index + 1)).or(found),
                None => break,
            }
        }
        // "McDonald" and "UniCredit" were cut at their capitals.
        let rejoined = || match tokens {
            [first, second, ..] if first.touches(second) => {
                Some((self.word(&[&*first.word, &second.word].concat())?, 2))
            }
            _ => None,
        };
        found.filter(|(_, count)| *count > 1).or_else(rejoined).or(found)
    }

    /// "5Y", "5-year", "five years", "60M" or "Y5".
    fn tenor(&self, tokens: &[Token]) -> Option<(Term, usize)> {
        let [first, second, ..] = tokens else { return None };
        let spelt = || NUMBER_WORDS.iter().position(|word| *word == first.word).map(|index| index as f64 + 1.0);
        let years = if first.word == "y" && first.touches(second) {
            second.number()?
        } else {
            let count = first.number().or_else(spelt)?;
            // In "Bank 1 A" and "01a" the letter is no period.
            let is_apart = second.word == "a" && (!first.touches(second) || first.word.starts_with('0'));
            count / self.periods.get(&second.word).filter(|_| !is_apart)?
        };
        (years > 0.0 && years <= LONGEST_TENOR).then_some((Term::Tenor(years), 2))
    }

    /// Adds a token to `tokens`, in parts if it is a word of [`JOINED`] and known words run together.
    fn part_joined(&self, token: Token, tokens: &mut Vec<Token>) {
        let word = &*token.word;
        let is_known = |part: &str| {
            self.word(part).is_some()
                || self.periods.contains_key(part)
                || Issuer::with_code(&part.to_uppercase()).is_some()
        };
        let cut = |joined: &&str| {
            let at_start = word.strip_prefix(joined).filter(|rest| is_known(rest)).map(|_| joined.len());
            at_start.or_else(|| word.strip_suffix(joined).filter(|rest| is_known(rest)).map(str::len))
        };
        let can_part = word.is_ascii() && word.len() == token.span.len() && !self.terms.contains_key(word);
        match JOINED.iter().filter(|_| can_part).find_map(cut) {
            Some(at) => {
                let middle = token.span.start + at;
                tokens.push(Token { word: word[..at].into(), span: token.span.start..middle });
                tokens.push(Token { word: word[at..].into(), span: middle..token.span.end });
            }
            None => tokens.push(token),
        }
    }
}
