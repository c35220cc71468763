//! Settles the terms whose sense depends on what stands beside them.

use super::issuers::Issuer;
use super::vocabulary::{Instrument, Phrase, Term, can_open_name, term};

/// A bare number above this is a year or a count, and no tenor.
const LONGEST_BARE_TENOR: f64 = 50.0;

/// Whether three phrases are the "CDS USD SR" of a Bloomberg name.
pub fn is_bloomberg_cds(phrases: &[Phrase]) -> bool {
    matches!(
        [phrases[0].term, phrases[1].term, phrases[2].term],
        [Term::Instrument(Instrument::Cds, _), Term::Currency(_), Term::Seniority { .. }]
    )
}

/// `is_context` is whether the text is a file's name, a sheet's or a title.
pub fn reread(text: &str, phrases: &mut [Phrase], is_context: bool) {
    for index in 0..phrases.len() {
        if let Some(term) = (Place { text, phrases, index, is_context }).term() {
            phrases[index].term = term;
        }
    }
}

struct Place<'a> {
    text: &'a str,
    phrases: &'a [Phrase],
    index: usize,
    is_context: bool,
}

impl Place<'_> {
    fn written(&self, index: usize) -> &str {
        &self.text[self.phrases[index].span.clone()]
    }

    fn is_code(&self, index: usize) -> bool {
        Issuer::with_code(&self.written(index).to_uppercase()).is_some()
    }

    fn names_instrument(&self) -> bool {
        self.phrases.iter().any(|phrase| names_series(phrase.term))
    }

    /// `None` where the vocabulary's sense stands.
    fn term(&self) -> Option<Term> {
        let (index, written) = (self.index, self.written(self.index));
        let term_at = |index: usize| Some(self.phrases.get(index)?.term);
        let is = |word: &str| written.eq_ignore_ascii_case(word);
        match (index.checked_sub(1).and_then(term_at), term_at(index)?, term_at(index + 1)) {
            (Some(before), Term::Number(years), _) => self.is_tenor(before, years).then_some(Term::Tenor(years)),
            // Refinitiv's codes end in their source: `=FMD`.
            (_, Term::Unknown, _) if self.text[..self.phrases[index].span.start].ends_with('=') => Some(Term::Filler),
            // "3M Company".
            (None, Term::Tenor(_), Some(Term::Legal | Term::Company)) => Some(Term::Unknown),
            // "Bristol-MR.Squibb".
            (
                Some(Term::Unknown),
                Term::Clause { .. } | Term::Seniority { .. } | Term::Side(_),
                Some(Term::Unknown),
            ) if !self.names_instrument() => Some(Term::Unknown),
            // Datastream's sign for the euro.
            (Some(Term::Tenor(_)), Term::Unknown, _) if written == "E" => Some(Term::Currency("EUR")),
            // R puts an X before a name that starts with a digit.
            (None, Term::Unknown, Some(Term::Tenor(_))) if written == "X" && !self.text.starts_with("X ") => {
                Some(Term::Filler)
            }
            (_, Term::Unknown, Some(Term::Number(_))) if self.is_context && is("v") => Some(Term::Filler),
            (_, Term::Company, _) if self.is_context && is("export") => Some(Term::Filler),
            // Datastream starts Refinitiv's series with these letters too.
            (_, Term::Filler, _) if is("rf") && !self.names_instrument() => {
                Some(Term::Instrument(Instrument::Riskfree, None))
            }
            (Some(Term::Unknown | Term::Name(_) | Term::Company), Term::Name(_), _) if is("spa") => Some(Term::Legal),
            // The oil company.
            (None, Term::Unit(_), Some(Term::Instrument(..) | Term::Tenor(_) | Term::Seniority { .. }))
                if written == "BP" =>
            {
                term("bp plc")
            }
            // A share's ticker may spell anything.
            (None, Term::Filler | Term::Everyday | Term::Legal | Term::Key | Term::Side(_), _)
                if self.phrases.get(1..4).is_some_and(is_bloomberg_cds) =>
            {
                Some(Term::Unknown)
            }
            (None, _, Some(Term::Unknown | Term::Company)) if !self.is_context && can_open_name(written) => {
                (self.written(1).starts_with(char::is_uppercase) && !self.is_code(1)).then_some(Term::Unknown)
            }
            _ => None,
        }
    }

    /// As in `OIS5`, `yield_10`, `DE5` and `cds_de_5`, but not in `Bank 2` or `cds (2).csv`.
    fn is_tenor(&self, before: Term, years: f64) -> bool {
        let touches = self.phrases[self.index - 1].span.end == self.phrases[self.index].span.start;
        let follows_code =
            || self.is_code(self.index - 1) && (touches || before != Term::Everyday && self.names_instrument());
        let may_have_tenor = matches!(before, Term::Name(_) | Term::Government | Term::Spread | Term::Currency(_));
        let fits = if self.is_context {
            names_series(before) && touches
        } else {
            names_series(before) || may_have_tenor || follows_code()
        };
        // In `EURIBOR3MD` the letters say what the number counts, and we cannot read them.
        let next = self.phrases.get(self.index + 1);
        let runs_on =
            next.is_some_and(|next| next.term == Term::Unknown && next.span.start == self.phrases[self.index].span.end);
        fits && !runs_on && years > 0.0 && years <= LONGEST_BARE_TENOR
    }
}

fn names_series(term: Term) -> bool {
    matches!(term, Term::Instrument(..) | Term::Overnight | Term::Bond | Term::BondsOf(_) | Term::Treasury)
}
