//! What one text says of a series: a header, a label, a title, or the name of a sheet or file.

use super::issuers::Issuer;
use super::names::{self, Basis, Name, Names, Setting};
use super::neighbours::{is_bloomberg_cds, reread};
use super::tickers::{self, Ticker};
use super::vocabulary::{Instrument, Phrase, Term, phrases};
use crate::evidence::{Role, Unit, tenor};

pub const A_SPREAD: &str = "a spread between two prices";
/// From this many terms, the words beside a whole code are its publisher's description of it.
const DESCRIPTION_TERMS: usize = 7;

#[derive(Clone, Default)]
pub struct Clues {
    pub instrument: Option<Instrument>,
    /// Instruments of two roles are named, as in `cds_and_yields.csv`.
    pub is_mixed: bool,
    /// What the series is, if it can take no role.
    pub other: Option<&'static str>,
    pub name: Option<Name>,
    /// Whose yields these are if nothing else says: a publisher's country, or America for "Treasury".
    pub likely_issuer: Option<&'static Issuer>,
    pub tenor: Option<f64>,
    pub currency: Option<&'static str>,
    pub unit: Option<Unit>,
    /// "last", "mid", "bid" and so on.
    pub side: Option<&'static str>,
    pub is_senior: Option<bool>,
    pub has_full_restructuring: Option<bool>,
    /// Such as "Bloomberg ticker".
    pub code_source: Option<&'static str>,
    pub says_government: bool,
    pub says_spread: bool,
    pub says_price: bool,
    pub says_volatility: bool,
    /// It has a word that only a CDS contract's description or Markit's fields have.
    pub says_contract: bool,
    /// It has a word such as "tenor" or "id".
    pub says_key: bool,
    /// It names an overnight rate, such as SOFR, and perhaps a swap on it.
    pub says_overnight: bool,
    pub says_swap: bool,
    /// Its only sign of a yield is a word such as "bond" or "bill".
    pub says_only_bond: bool,
    /// The first piece that nothing explains, such as an unknown word or a second tenor.
    pub leftover: Option<String>,
}

impl Clues {
    /// Of a series' own header or label.
    pub fn of_header(text: &str) -> Self {
        Self::read(text, false)
    }

    /// Of a file name, sheet name or title.
    pub fn of_context(text: &str) -> Self {
        Self::read(text, true)
    }

    fn read(text: &str, is_context: bool) -> Self {
        let mut clues = Self::default();
        let ticker = tickers::find(text);
        let rest = ticker.as_ref().map(|ticker| [&text[..ticker.span.start], &text[ticker.span.end..]].join(" | "));
        let text = rest.as_deref().unwrap_or(text);
        let mut phrases = phrases(text);
        reread(text, &mut phrases, is_context);
        ticker.iter().for_each(|ticker| clues.add_ticker(ticker));
        phrases.iter().for_each(|phrase| clues.add(phrase.term));
        clues.add_tenors(text, &phrases);
        clues.says_only_bond = clues.instrument == Some(Instrument::Yield)
            && ticker.is_none()
            && phrases.iter().all(|phrase| !matches!(phrase.term, Term::Instrument(..)));
        // A yield's description may mention the bonds' coupon or rating.
        clues.other.take_if(|what| *what == "a term of the contract" && clues.instrument == Some(Instrument::Yield));

        let setting = Setting {
            has_role: clues.instrument.is_some(),
            is_yield: clues.instrument == Some(Instrument::Yield),
            is_context,
            is_bloomberg_cds: phrases.windows(3).any(is_bloomberg_cds),
        };
        let names = names::find(text, &phrases, &setting);
        if !is_context {
            clues.add_second_series(text, &phrases, &names);
        }
        let named = names.best.filter(|_| !(is_context && names.are_several));
        // Beside a whole ticker, unknown words are its price source or field.
        let is_overruled = |name: &Name| name.basis < Basis::Formal && clues.name.is_some();
        clues.name = named.filter(|name| !is_overruled(name)).or(clues.name.take());
        if ticker.is_none() || phrases.len() < DESCRIPTION_TERMS {
            clues.leftover = clues.leftover.take().or_else(|| clues.unexplained(text, &phrases));
        }
        clues
    }

    /// A header that names two sovereigns or two instruments is a spread between them, or else not understood.
    fn add_second_series(&mut self, text: &str, phrases: &[Phrase], names: &Names) {
        let with_role = |phrase: &Phrase| match phrase.term {
            Term::Instrument(instrument, _) => Some((instrument.role(), phrase.span.clone())),
            _ => None,
        };
        let instruments: Vec<_> = phrases.iter().filter_map(with_role).collect();
        let is_difference = instruments.windows(2).any(|pair| {
            let are_two =
                names.second.is_some() || pair[0].0 != pair[1].0 && matches!(pair[0].0, Role::Cds | Role::Yield);
            are_two && text[pair[0].1.end..pair[1].1.start].contains(['-', '−', '–', '/'])
        });
        if names.are_paired || is_difference {
            self.other.get_or_insert(A_SPREAD);
        }
        let second_instrument = instruments.last().filter(|_| self.is_mixed && instruments.len() > 1);
        self.leftover = self
            .leftover
            .take()
            .or(names.second.clone())
            .or(second_instrument.map(|(_, span)| text[span.clone()].into()));
    }

    fn unexplained(&self, text: &str, phrases: &[Phrase]) -> Option<String> {
        let is_in_name =
            |phrase: &Phrase| self.name.as_ref().is_some_and(|name| name.span.contains(&phrase.span.start));
        let unknown = phrases.iter().filter(|phrase| matches!(phrase.term, Term::Unknown | Term::Number(_)));
        unknown.into_iter().find(|phrase| !is_in_name(phrase)).map(|phrase| text[phrase.span.clone()].into())
    }

    fn add_ticker(&mut self, ticker: &Ticker) {
        self.code_source = Some(ticker.source);
        (self.tenor, self.currency) = (ticker.tenor, ticker.currency);
        match (ticker.kind, Instrument::named(ticker.kind)) {
            (_, Some(instrument)) => self.instrument = Some(instrument),
            ("swaption volatility", _) => (self.instrument, self.says_volatility) = (Some(Instrument::Swaption), true),
            ("contract", _) => (self.says_contract, self.says_spread) = (true, true),
            (other, _) => self.other = Some(other),
        }
        // A company's CDS code can have the shape of a sovereign's, so a name beside it counts for more.
        let basis = if self.instrument == Some(Instrument::Cds) { Basis::Code } else { Basis::Known };
        self.name = ticker.issuer.map(|issuer| Name::of(issuer, basis));
    }

    fn add(&mut self, term: Term) {
        match term {
            Term::Instrument(instrument, currency) => {
                self.add_instrument(instrument);
                self.currency = self.currency.or(currency);
                // Only the names of benchmark rates come with a currency.
                self.says_overnight |= instrument == Instrument::OvernightSwap && currency.is_some();
                self.says_swap |=
                    matches!(instrument, Instrument::Swap | Instrument::OvernightSwap) && currency.is_none();
            }
            Term::Overnight => {
                self.add_instrument(Instrument::OvernightSwap);
                self.says_overnight = true;
            }
            Term::Bond | Term::BondsOf(_) => self.add_instrument(Instrument::Yield),
            Term::Treasury => {
                self.add_instrument(Instrument::Yield);
                self.likely_issuer = self.likely_issuer.or(Issuer::with_code("US"));
            }
            Term::Publisher(issuer) => self.likely_issuer = Some(issuer),
            Term::Government => self.says_government = true,
            Term::Spread => self.says_spread = true,
            Term::Price => self.says_price = true,
            Term::Volatility => self.says_volatility = true,
            Term::Key => self.says_key = true,
            Term::Side(side) => self.side = self.side.or(Some(side)),
            Term::Seniority { is_senior } => self.is_senior = Some(is_senior && self.is_senior != Some(false)),
            Term::Clause { is_full } => self.has_full_restructuring = Some(is_full),
            Term::Unit(unit) => self.unit = self.unit.or(Some(unit)),
            Term::Currency(currency) => self.currency = self.currency.or(Some(currency)),
            Term::Other(what) => self.other = self.other.or(Some(what)),
            _ => {}
        }
        self.says_contract |= matches!(term, Term::Seniority { .. } | Term::Clause { .. });
    }

    fn add_instrument(&mut self, instrument: Instrument) {
        if let Some(earlier) = self.instrument {
            // A swap has a yield curve, and a swaption a swap.
            let (lower, higher) = (earlier.min(instrument), earlier.max(instrument));
            let is_one_thing = matches!(higher, Instrument::Swap | Instrument::OvernightSwap | Instrument::Swaption);
            self.is_mixed |= lower.role() != higher.role() && !is_one_thing;
        }
        self.instrument = self.instrument.max(Some(instrument));
    }

    /// The longest tenor is the series' own: "5Y against 6M Euribor". Two in a row are a start and a length.
    fn add_tenors(&mut self, text: &str, phrases: &[Phrase]) {
        let tenor = |phrase: &Phrase| if let Term::Tenor(years) = phrase.term { Some(years) } else { None };
        let longest = phrases.iter().filter_map(tenor).reduce(f64::max);
        self.tenor = self.tenor.or(longest);
        let pair = phrases.windows(2).find_map(|pair| Some((tenor(&pair[0])?, tenor(&pair[1])?, pair)));
        match pair {
            Some((first, second, _)) if self.instrument == Some(Instrument::Swaption) => {
                self.tenor = Some(if first == 5.0 { second } else { first });
            }
            Some((first, second, [a, b])) if a.span.end == b.span.start && first >= 1.0 && second < 1.0 => {
                self.tenor = Some(first + second);
            }
            Some((_, _, [a, b])) if a.span.end == b.span.start => _ = self.other.get_or_insert("a forward rate"),
            _ => self.add_second_tenor(text, phrases),
        }
    }

    /// A swap's floating leg explains one. After a minus sign it makes a spread, and otherwise it is left over.
    fn add_second_tenor(&mut self, text: &str, phrases: &[Phrase]) {
        let is_swap =
            matches!(self.instrument, Some(Instrument::Swap | Instrument::OvernightSwap | Instrument::Swaption));
        let tenors = || phrases.iter().filter(|phrase| matches!(phrase.term, Term::Tenor(_)));
        let is_own = |phrase: &&Phrase| Some(phrase.term) == self.tenor.map(Term::Tenor);
        let is_floating_leg = |phrase: &&Phrase| is_swap && matches!(phrase.term, Term::Tenor(..1.0));
        let Some(second) = tenors().find(|phrase| !is_own(phrase) && !is_floating_leg(phrase)) else { return };
        let between = |own: &Phrase| &text[own.span.end.min(second.span.end)..own.span.start.max(second.span.start)];
        if tenors().find(is_own).is_some_and(|own| between(own).contains(['-', '−', '–'])) {
            self.other.get_or_insert(A_SPREAD);
        }
        self.leftover = Some(text[second.span.clone()].into());
    }

    /// Adds what `other` says, where these clues are silent. Names are weighed elsewhere.
    pub fn absorb(&mut self, other: &Self) {
        let is_vague = |clues: &Self| clues.instrument.is_none() || clues.says_only_bond;
        self.says_only_bond = (self.says_only_bond || other.says_only_bond) && is_vague(self) && is_vague(other);
        if let Some((_, second)) = self.tenor.zip(other.tenor).filter(|(own, second)| own != second) {
            self.leftover.get_or_insert_with(|| tenor::adjective(second));
        }
        self.instrument = self.instrument.max(other.instrument);
        self.says_overnight |= other.says_overnight;
        self.other = self.other.or(other.other);
        self.absorb_details(other);
        self.unit = self.unit.or(other.unit);
        self.code_source = self.code_source.or(other.code_source);
        self.says_spread |= other.says_spread;
        self.says_price |= other.says_price;
        self.says_volatility |= other.says_volatility;
        self.says_contract |= other.says_contract;
        self.says_key |= other.says_key;
    }

    /// Takes only what describes a series further, and says nothing of its role.
    pub fn absorb_details(&mut self, other: &Self) {
        self.likely_issuer = self.likely_issuer.or(other.likely_issuer);
        self.tenor = self.tenor.or(other.tenor);
        self.currency = self.currency.or(other.currency);
        self.side = self.side.or(other.side);
        self.is_senior = self.is_senior.or(other.is_senior);
        self.has_full_restructuring = self.has_full_restructuring.or(other.has_full_restructuring);
        self.says_government |= other.says_government;
        self.says_swap |= other.says_swap;
    }

    /// Whether it tells series of one owner and role apart.
    pub fn qualifies(&self) -> bool {
        self.tenor.is_some()
            || self.currency.is_some()
            || self.side.is_some()
            || self.says_contract
            || self.other.is_some()
    }
}
