//! One series on its way to a meaning, and the role that its clues add up to.

use super::clues::{A_SPREAD, Clues};
use super::context::Context;
use super::headers::{Headers, Heading};
use super::names::{Basis, Name};
use super::sample::Sample;
use super::vocabulary::Instrument;
use crate::evidence::flaws::{A_PRICE, lookalike};
use crate::evidence::{Role, tenor};
use crate::import::{Column, Table};

/// Bonds are priced near 100, and no market that has a CDS yields that for long.
const BOND_PRICES: std::ops::Range<f64> = 75.0..180.0;
/// In percent, most yields lie here and no CDS premium in basis points does.
const USUAL_YIELDS: std::ops::Range<f64> = 0.2..12.0;

pub struct Candidate<'a> {
    pub table: &'a Table,
    /// Of the table in its file.
    pub place: usize,
    pub column: &'a Column,
    pub context: &'a Context,
    pub headers: Headers<'a>,
    /// The headers' clues, filled out from the context.
    pub clues: Clues,
    pub sample: Sample,
    pub verdict: Verdict,
    pub owner: Option<Name>,
}

#[derive(Clone, Copy)]
pub enum Verdict {
    /// With where it was found, such as "its header".
    Is(Instrument, &'static str),
    /// Nothing names the instrument, but these things suggest it.
    Seems(Instrument, &'static str),
    /// Something that can take no role.
    IsOther(&'static str),
    /// Another column is headed with this role's keyword and serves everyone.
    GivesWay(Role),
    Unknown,
}

impl Candidate<'_> {
    pub fn role(&self) -> Option<Role> {
        match (self.headers.keyword, self.verdict) {
            (Some(role), _) => Some(role),
            (_, Verdict::Is(instrument, _) | Verdict::Seems(instrument, _)) => Some(instrument.role()),
            _ => None,
        }
    }

    /// The name in its own headers and labels.
    pub fn own_name(&self) -> Option<&Name> {
        self.headers.clues.name.as_ref()
    }

    /// A piece of its headers that is not understood. Unknown words that did not become its owner's name are one.
    pub fn leftover(&self) -> Option<&str> {
        let own = &self.headers.clues;
        let is_unused = |name: &&Name| {
            name.issuer.is_none()
                && self.headers.name_heading == Some(Heading::None)
                && self.owner.as_ref().is_none_or(|owner| owner.issuer.is_some())
        };
        let unused_name = own.name.as_ref().filter(is_unused).map(|name| &*name.text);
        own.leftover.as_deref().or(unused_name).filter(|_| self.headers.keyword.is_none())
    }

    /// `named_in_table` is whether some column's own header names the role that the context does. The others are then
    /// not of that role.
    pub fn judge(&mut self, named_in_table: bool) {
        let (own, context) = (&self.headers.clues, &self.context.clues);
        self.clues = own.clone();
        let role = self.headers.keyword.or(own.instrument.map(Instrument::role));
        if role.is_none() || context.instrument.is_none() || role == context.instrument.map(Instrument::role) {
            self.clues.absorb_details(context);
        }
        if self.clues.says_overnight && !self.clues.says_swap {
            self.clues.tenor.get_or_insert(tenor::OVERNIGHT);
        }
        self.verdict = match self.instrument(named_in_table) {
            verdict @ (Verdict::Is(instrument, _) | Verdict::Seems(instrument, _)) => {
                self.objection(instrument).map_or(verdict, Verdict::IsOther)
            }
            verdict => verdict,
        };
    }

    fn instrument(&self, named_in_table: bool) -> Verdict {
        let (own, context) = (&self.headers.clues, &self.context.clues);
        if let Some(other) = own.other {
            return Verdict::IsOther(other);
        }
        // A swap curve's columns may be headed "yield".
        let is_swap_curve = own.instrument == Some(Instrument::Yield)
            && own.code_source.is_none()
            && own.name.is_none()
            && matches!(context.instrument, Some(Instrument::Swap | Instrument::OvernightSwap));
        // "Bond Flow" is about bonds, but it is no yield of a firm called Flow.
        let has_odd_name = own.name.as_ref().is_some_and(|name| name.basis <= Basis::Unknown);
        if own.says_only_bond && has_odd_name && context.instrument != own.instrument {
            return match own.tenor {
                Some(_) => Verdict::Seems(Instrument::Yield, "its header"),
                None => Verdict::Unknown,
            };
        }
        if let Some(instrument) = own.instrument.filter(|_| !is_swap_curve) {
            return Verdict::Is(instrument, own.code_source.unwrap_or("its header"));
        }
        if own.says_key && own.tenor.is_none() && own.name.is_none() {
            return Verdict::IsOther("a label");
        }
        if let Some(other) = context.other {
            return Verdict::IsOther(other);
        }
        if let Some(instrument) = context.instrument.filter(|_| !named_in_table) {
            return Verdict::Is(instrument, self.context.source);
        }

        let name = own.name.as_ref().or(context.name.as_ref());
        let is_sovereign = name
            .is_some_and(|name| name.basis >= Basis::Code && name.issuer.is_some_and(|issuer| issuer.is_sovereign()));
        let has_tenor = self.clues.tenor.is_some();
        let is_quote = own.says_spread || own.side.is_some() || own.says_price || self.column.labels.is_empty();
        if own.says_contract && (has_tenor || own.says_spread) && is_quote {
            Verdict::Is(Instrument::Cds, own.code_source.unwrap_or("its contract's terms"))
        } else if own.says_spread {
            Verdict::Unknown
        } else if has_tenor
            && (self.clues.says_government && name.is_some() || self.clues.likely_issuer.is_some())
            && self.sample.median < BOND_PRICES.start / 3.0
        {
            Verdict::Seems(Instrument::Yield, "its issuer and tenor")
        } else if has_tenor && is_sovereign && USUAL_YIELDS.contains(&self.sample.median) {
            Verdict::Seems(Instrument::Yield, "its issuer, tenor and values")
        } else {
            Verdict::Unknown
        }
    }

    /// What the series is instead, if other words or its values rule the instrument out.
    fn objection(&self, instrument: Instrument) -> Option<&'static str> {
        let (own, context) = (&self.headers.clues, &self.context.clues);
        let from_context = own.instrument.is_none();
        let says_spread = own.says_spread || from_context && context.says_spread;
        let says_volatility = own.says_volatility || from_context && context.says_volatility;
        let may_be_price = own.unit.is_none() && (own.says_price || own.side.is_some());
        // A series that its own header calls a premium keeps that role, and gets a warning that says what is wrong.
        let unlike = lookalike(&self.column.series, instrument.role());
        match instrument.role() {
            _ if unlike.is_some() && (!self.headers.names_itself || unlike == Some(A_PRICE)) => unlike,
            Role::Swaption => None,
            _ if says_volatility => Some("a volume or volatility"),
            Role::Yield | Role::Riskfree if says_spread => Some(A_SPREAD),
            Role::Yield if may_be_price && BOND_PRICES.contains(&self.sample.median) => Some(A_PRICE),
            _ => None,
        }
    }
}
