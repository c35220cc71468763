//! Finds the name in a text: a known issuer, a country's code, or the words that nothing else explains.

use super::issuers::{Class, Issuer};
use super::tokens::fold;
use super::vocabulary::{Phrase, Term, spelt_out, term};
use std::ops::Range;

/// From this many terms, a text is a description, and its unknown words are rarely names.
const PROSE_TERMS: usize = 7;
/// A larger number after a name is a year, as in a bond's description, and not the 2 of "Bank 2".
const LARGEST_SERIAL: f64 = 1900.0;
const MOST_NAME_CHARS: usize = 80;
const SMALL_WORDS: [&str; 18] = [
    "of", "the", "and", "for", "de", "del", "di", "do", "da", "du", "la", "van", "von", "der", "dei", "des", "et", "y",
];
/// Other words of three letters or fewer are taken for initials.
const SHORT_WORDS: [&str; 16] =
    ["rep", "new", "old", "air", "oil", "gas", "sun", "sea", "bay", "san", "los", "las", "st", "re", "one", "two"];

/// How a name was found, from the least to the most telling.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    /// Unknown words that look more like a remark: the `clean` of `cds_clean`.
    Stray,
    Unknown,
    /// An ISO code that more often means something else: `GE`, `no`.
    DoubtfulCode,
    Code,
    /// Unknown, but with a word such as "Republic".
    Formal,
    Known,
    /// Unknown, but with a word such as "Bank" or "plc".
    Company,
}

#[derive(Clone)]
pub struct Name {
    pub basis: Basis,
    pub issuer: Option<&'static Issuer>,
    /// The issuer's name, or the tidied words. A doubtful code keeps its own letters, unless it is an everyday word.
    pub text: String,
    /// The unknown words or the code that it was read from, as a place in their text.
    pub span: Range<usize>,
    /// The file only hints at it.
    pub is_guessed: bool,
}

impl Name {
    pub fn of(issuer: &'static Issuer, basis: Basis) -> Self {
        Self { basis, issuer: Some(issuer), ..Self::as_written(issuer.name) }
    }

    pub fn as_written(text: &str) -> Self {
        Self { basis: Basis::Unknown, issuer: None, text: text.trim().into(), span: 0..0, is_guessed: false }
    }

    pub fn guessed(self) -> Self {
        Self { is_guessed: true, ..self }
    }

    pub fn of_code(issuer: &'static Issuer, code: &str) -> Self {
        match issuer.class {
            Class::Untraded => Self { text: code.to_uppercase(), ..Self::of(issuer, Basis::DoubtfulCode) },
            _ => Self::of(issuer, Basis::Code),
        }
    }
}

/// What a text is like as a whole, which decides how far its odd words are trusted.
pub struct Setting {
    pub has_role: bool,
    pub is_yield: bool,
    /// A file name, sheet name or title, and not the series' own header.
    pub is_context: bool,
    /// "DE CDS USD SR 5Y" is Deere's: Bloomberg's CDS names start with a share's ticker.
    pub is_bloomberg_cds: bool,
}

#[derive(Default)]
pub struct Names {
    pub best: Option<Name>,
    /// Two known issuers are named.
    pub are_several: bool,
    /// The later of two that do not stand side by side.
    pub second: Option<String>,
    /// And side by side, as in "Italy-Germany".
    pub are_paired: bool,
}

pub fn find(text: &str, phrases: &[Phrase], setting: &Setting) -> Names {
    let finder = Finder { text, phrases, setting, is_mixed_case: is_mixed_case(text) };
    let mut names = Names::default();
    let mut start = 0;
    let goes_on = |a: &Phrase, b: &Phrase| {
        let gap = &text[a.span.end..b.span.start];
        // "CA, Inc." is one name.
        can_name(a.term) && can_name(b.term) && (!is_break(gap) || gap.trim() == "," && b.term == Term::Legal)
    };
    for run in phrases.chunk_by(goes_on) {
        let found = if can_name(run[0].term) { finder.name_in(run, start, &mut names.are_paired) } else { None };
        start += run.len();
        let Some(name) = found else { continue };
        let Some(best) = &names.best else {
            names.best = Some(name);
            continue;
        };
        let is_sure = |name: &Name| name.basis >= Basis::Code && name.issuer.is_some_and(Issuer::is_sovereign);
        if is_sure(best) && is_sure(&name) && best.issuer != name.issuer {
            names.second = Some(name.text.clone());
        }
        // "Siemens (Germany)" is a company and where it is.
        let is_aside = text[..run[0].span.start].ends_with('(') && !setting.is_yield;
        let outdoes = match name.basis {
            _ if best.issuer.is_some_and(|issuer| issuer.class == Class::Area) => is_sure(&name),
            Basis::Known => best.basis < Basis::Formal && !(is_aside && best.basis == Basis::Unknown),
            Basis::Company | Basis::Formal => best.basis < Basis::Known,
            _ => best.basis == Basis::Stray || best.text.is_empty(),
        };
        if outdoes {
            names.best = Some(name);
        }
    }
    names.are_several = names.are_paired || names.second.is_some();
    names
}

fn can_name(term: Term) -> bool {
    use Term::{Adjective, BondsOf, Company, Everyday, Filler, Form, Key, Legal, Name, Number, Unknown};
    matches!(
        term,
        Name(_) | Adjective(_) | BondsOf(_) | Form | Company | Legal | Everyday | Filler | Key | Number(_) | Unknown
    )
}

fn is_break(gap: &str) -> bool {
    gap.contains([',', ';', ':', '(', ')', '[', ']', '|', '·', '/', '（', '）', '\n']) || gap.contains(" -")
}

fn is_mixed_case(text: &str) -> bool {
    text.contains(char::is_lowercase) && text.contains(char::is_uppercase)
}

struct Finder<'a> {
    text: &'a str,
    phrases: &'a [Phrase],
    setting: &'a Setting,
    is_mixed_case: bool,
}

impl Finder<'_> {
    fn written(&self, phrase: &Phrase) -> &str {
        &self.text[phrase.span.clone()]
    }

    fn is_small(&self, phrase: &Phrase) -> bool {
        self.written(phrase).starts_with(char::is_lowercase)
    }

    fn code(&self, phrase: &Phrase) -> Option<&'static Issuer> {
        let code = self.written(phrase);
        let is_possible = code.len() == 3 || code.len() == 2 && !self.setting.is_bloomberg_cds;
        Issuer::with_code(&is_possible.then_some(code)?.to_ascii_uppercase())
    }

    /// `run` holds no role, tenor or unit, and starts at phrase `start` of the text.
    fn name_in(&self, run: &[Phrase], start: usize, is_pair: &mut bool) -> Option<Name> {
        if let Some(state) = self.american_state(run) {
            return Some(state);
        }
        let known = |(index, phrase): (usize, &Phrase)| match phrase.term {
            Term::Name(issuer) | Term::BondsOf(issuer) => Some(issuer),
            Term::Adjective(issuer) => self.describes_something(start + index).then_some(issuer),
            _ => None,
        };
        let issuers: Vec<&Issuer> = run.iter().enumerate().filter_map(known).collect();
        let has_capital_name = run.iter().enumerate().any(|entry| known(entry).is_some() && !self.is_small(entry.1));
        let is_prose = self.is_mixed_case && (has_capital_name || self.phrases.len() >= PROSE_TERMS);
        let is_word = |phrase: &&Phrase| phrase.term == Term::Unknown && !(is_prose && self.is_small(phrase));
        let has_unknown = run.iter().filter(is_word).any(|phrase| self.code(phrase).is_none());
        // A file's name holds all sorts of words, and only those next to a name can make it another's.
        let touches_name = |pair: &[Phrase]| {
            pair.iter().any(|phrase| is_word(&phrase))
                && pair.iter().any(|phrase| {
                    matches!(phrase.term, Term::Name(_) | Term::Adjective(_))
                        || self.written(phrase).eq_ignore_ascii_case("of")
                })
        };
        let has_unknown =
            has_unknown && (!self.setting.is_context || issuers.is_empty() || run.windows(2).any(touches_name));
        let has = |term: Term| run.iter().any(|phrase| phrase.term == term);
        let is_company = has(Term::Company) || run.iter().skip(1).any(|phrase| self.is_legal_form(phrase));

        match issuers[..] {
            [first, ..] if !has_unknown && (!is_company || first.class == Class::Company) => {
                let sovereigns = issuers.iter().filter(|issuer| issuer.is_sovereign());
                *is_pair |= first.is_sovereign() && sovereigns.into_iter().any(|other| *other != first);
                let narrowest = issuers.iter().find(|issuer| !issuer.is_sovereign() && issuer.class != Class::Area);
                return Some(Name::of(narrowest.unwrap_or(&first), Basis::Known));
            }
            [] if !has_unknown && !is_company => {
                let codes = run.iter().enumerate().filter_map(|(index, phrase)| self.as_code(phrase, start + index));
                if let Some(code) = codes.rev().max_by_key(|name| name.basis) {
                    return Some(code);
                }
            }
            _ => {}
        }
        self.unknown_name(run, start, is_company, &|phrase| is_word(&phrase))
    }

    /// "CA St" and "Commonwealth of MA" are not Canada and Morocco.
    fn american_state(&self, run: &[Phrase]) -> Option<Name> {
        let mut words = run.iter().filter(|phrase| !["of", "the"].contains(&&*fold(self.written(phrase))));
        let (first, second, None) = (words.next()?, words.next()?, words.next()) else { return None };
        let is_state = |word: &Phrase| matches!(spelt_out(&fold(self.written(word))), "st" | "state" | "commonwealth");
        let code = [(first, second), (second, first)].into_iter().find(|(form, _)| is_state(form))?.1;
        let state = Issuer::with_postal_code(&self.written(code).to_uppercase())?;
        Some(Name { span: code.span.clone(), ..Name::of(state, Basis::Known) })
    }

    /// In `cds_se` and "Germany SE" the letters are no legal form.
    fn is_legal_form(&self, phrase: &Phrase) -> bool {
        let is_code = self.code(phrase).is_some() && self.is_small(phrase) && !self.text.contains(' ');
        phrase.term == Term::Legal && !is_code
    }

    /// At the end of a file's name an adjective may be its language: `yield_turkish.csv`.
    fn describes_something(&self, index: usize) -> bool {
        !self.setting.is_context
            || self.phrases[index + 1..].iter().any(|phrase| !can_name(phrase.term) || phrase.term == Term::Form)
    }

    fn as_code(&self, phrase: &Phrase, index: usize) -> Option<Name> {
        let (issuer, written) = (self.code(phrase)?, self.written(phrase));
        // The `US` of `US123456` is a piece of some security's number.
        let is_long_number = |other: &Phrase| {
            let touches = other.span.start == phrase.span.end || other.span.end == phrase.span.start;
            touches && matches!(other.term, Term::Number(_)) && other.span.len() > 2
        };
        if !self.setting.is_context && self.phrases.iter().any(is_long_number) {
            return None;
        }
        let (is_capitals, span) = (!written.contains(char::is_lowercase), phrase.span.clone());
        let is_wordless = |phrase: &Phrase| matches!(phrase.term, Term::Tenor(_) | Term::Number(_));
        let is_at_edge =
            [&self.phrases[..index], &self.phrases[index + 1..]].iter().any(|side| side.iter().all(is_wordless));
        let stands_out = is_capitals && self.is_mixed_case;
        let is_sure = match phrase.term {
            Term::Everyday | Term::Key => is_capitals && self.setting.has_role && (stands_out || is_at_edge),
            Term::Filler => stands_out || is_at_edge && (is_capitals || !self.text.contains(' ')),
            _ => is_capitals || !self.is_mixed_case || self.phrases.len() < PROSE_TERMS,
        };
        if is_sure {
            return Some(Name { span, ..Name::of_code(issuer, written) });
        }
        let is_possible = is_capitals || !self.text.contains(' ');
        is_possible.then(|| Name { text: String::new(), span, ..Name::of(issuer, Basis::DoubtfulCode) })
    }

    fn unknown_name(
        &self,
        run: &[Phrase],
        start: usize,
        is_company: bool,
        is_word: &dyn Fn(&Phrase) -> bool,
    ) -> Option<Name> {
        let is_part = |phrase: &Phrase| match phrase.term {
            Term::Name(_) | Term::Adjective(_) | Term::Form | Term::Company => true,
            // A capital makes "New" the start of a name.
            Term::Filler => self.written(phrase).eq_ignore_ascii_case("new") && !self.is_small(phrase),
            _ => is_word(phrase),
        };
        let first = run.iter().position(is_part)?;
        let mut last = run.iter().rposition(|phrase| is_part(phrase) && phrase.term != Term::Filler)?;
        let is_serial = |phrase: &Phrase| {
            let stands_apart = self.text[..phrase.span.start].ends_with(' ');
            matches!(phrase.term, Term::Number(number) if number < LARGEST_SERIAL || !stands_apart)
        };
        last += usize::from(run.get(last + 1).is_some_and(is_serial));
        let parts = run.get(first..=last)?;
        let is_bare = |phrase: &Phrase| {
            !is_word(phrase) && !is_serial(phrase) && !matches!(phrase.term, Term::Name(_) | Term::Adjective(_))
        };
        // "Bank" is nobody's name, but "United Airlines" is.
        if parts.iter().all(is_bare) && !(is_company && parts.len() > 1) {
            return None;
        }
        // "Japan Inc" must not become "Japan".
        if let ([Phrase { term: Term::Name(_) | Term::Adjective(_), .. }], true) = (parts, is_company) {
            last = run.iter().rposition(|phrase| phrase.term == Term::Legal)?.max(last);
        }

        // All that stands before a legal form is the name: "Ford Motor Credit Co".
        let legal_form = run.iter().skip(last).position(|phrase| self.is_legal_form(phrase));
        let is_kept = |phrase: &Phrase| phrase.term == Term::Filler && self.written(phrase).len() > 3;
        last += run[last + 1..]
            .iter()
            .take(legal_form.unwrap_or(0).saturating_sub(1))
            .take_while(|phrase| is_kept(phrase))
            .count();

        let span = run[first].span.start..run[last].span.end;
        let follows_terms = self.phrases[..start].iter().any(|phrase| matches!(phrase.term, Term::Instrument(..)));
        let is_description = self.setting.is_yield && self.is_mixed_case && self.phrases.len() >= PROSE_TERMS;
        let basis = if is_company {
            Basis::Company
        } else if parts.iter().any(|phrase| phrase.term == Term::Form) {
            Basis::Formal
        } else if is_description && start > 0 {
            return None;
        } else if self.is_small(&parts[0]) && (follows_terms || !self.setting.has_role) {
            Basis::Stray
        } else {
            Basis::Unknown
        };
        Some(Name { basis, span: span.clone(), ..Name::as_written(&tidy(&self.text[span])) })
    }
}

/// One spelling for a name that may come in capitals, in small letters or with underscores.
pub fn tidy(name: &str) -> String {
    let is_dotted = !name.contains([' ', '_']) && name.split('.').any(|part| part.len() > 2);
    let words = name.split(|c: char| c.is_whitespace() || c == '_' || c == '.' && is_dotted);
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let tidy_word = |(index, word): (usize, &&str)| {
        let folded = fold(word);
        let is_inner = index > 0 && index + 1 < words.len();
        if is_inner && SMALL_WORDS.contains(&&*folded) {
            word.to_lowercase()
        } else if term(spelt_out(&folded)) == Some(Term::Company) && spelt_out(&folded) != folded {
            capitalised(spelt_out(&folded))
        } else if is_mixed_case(word) {
            (*word).into()
        } else if is_initials(&folded) {
            word.to_uppercase()
        } else {
            word.split('-').map(capitalised).collect::<Vec<_>>().join("-")
        }
    };
    words.iter().enumerate().map(tidy_word).collect::<Vec<_>>().join(" ").chars().take(MOST_NAME_CHARS).collect()
}

fn is_initials(word: &str) -> bool {
    let is_short = word.chars().count() <= 3 && !SHORT_WORDS.contains(&word);
    let has_no_vowel = word.is_ascii() && word.len() > 3 && !word.contains(['a', 'e', 'i', 'o', 'u', 'y']);
    is_short || has_no_vowel || word.contains(|c: char| c.is_ascii_digit() || c == '.' || c == '&')
}

fn capitalised(word: &str) -> String {
    let mut chars = word.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars.flat_map(char::to_lowercase)).collect()
}
