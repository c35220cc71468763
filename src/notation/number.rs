//! Numbers under either decimal mark, and the marks for a missing one.

use std::borrow::Cow;

const MAX_NUMBER_BYTES: usize = 64;
const MINUS_SIGNS: [char; 5] = ['-', '\u{2212}', '\u{2013}', '\u{2010}', '\u{2011}'];
const CURRENCY_SIGNS: [char; 4] = ['$', '€', '£', '¥'];
/// Marks that can only group thousands: spaces of every width, and apostrophes.
const GROUP_MARKS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '\u{2019}'];

const MISSING_WORDS: [&str; 19] = [
    "na", "n/a", "n.a.", "n.a", "<na>", "nan", "nat", "null", "\\n", "none", "nil", "nd", "n.d.", "n/d", "nc", "x",
    "k.a.", "missing", "no data",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Point,
    Comma,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Suffix {
    None,
    Percent,
    BasisPoints,
}

/// A cell's value with a decimal point and with a decimal comma. At least one exists.
#[derive(Clone, Copy)]
pub struct Number {
    pub with_point: Option<f64>,
    pub with_comma: Option<f64>,
    pub suffix: Suffix,
}

impl Number {
    pub fn exact(value: f64, suffix: Suffix) -> Self {
        Self { with_point: Some(value), with_comma: Some(value), suffix }
    }

    /// The value under `mark`, or under the other mark if only that one fits.
    pub fn read(self, mark: Mark) -> Option<f64> {
        match mark {
            Mark::Point => self.with_point.or(self.with_comma),
            Mark::Comma => self.with_comma.or(self.with_point),
        }
    }

    /// Each different value, that with a decimal point first.
    pub fn readings(self) -> impl Iterator<Item = f64> {
        self.with_point.into_iter().chain(self.with_comma.filter(|_| self.with_comma != self.with_point))
    }

    pub fn map(self, change: impl Fn(f64) -> f64) -> Self {
        Self { with_point: self.with_point.map(&change), with_comma: self.with_comma.map(&change), ..self }
    }

    /// The mark that this cell proves, if only one fits.
    pub fn proven_mark(self) -> Option<Mark> {
        match (self.with_point, self.with_comma) {
            (Some(_), None) => Some(Mark::Point),
            (None, Some(_)) => Some(Mark::Comma),
            _ => None,
        }
    }

    /// Like 1,234: both marks fit, and they disagree.
    pub fn is_ambiguous(self) -> bool {
        self.proven_mark().is_none() && self.with_point != self.with_comma
    }
}

pub fn parse_number(text: &str) -> Option<Number> {
    if text.len() > MAX_NUMBER_BYTES {
        return None;
    }
    parse_plain(text).or_else(|| parse_dressed(text))
}

/// A short cut for what nearly all cells are: digits with perhaps a minus and one point.
fn parse_plain(text: &str) -> Option<Number> {
    let digits = text.as_bytes().strip_prefix(b"-").unwrap_or(text.as_bytes());
    let whole = digits.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let decimals = match &digits[whole..] {
        [] => return Some(Number::exact(text.parse().ok()?, Suffix::None)),
        [b'.', decimals @ ..] if decimals.iter().all(u8::is_ascii_digit) => decimals.len(),
        _ => return None,
    };
    let may_be_grouped = decimals == 3 && (1..=3).contains(&whole) && digits[0] != b'0';
    let value: f64 = text.parse().ok()?;
    Some(Number {
        with_point: Some(value),
        with_comma: may_be_grouped.then(|| (value * 1000.0).round()),
        suffix: Suffix::None,
    })
}

fn parse_dressed(text: &str) -> Option<Number> {
    let (negative, digits, suffix) = undress(text);
    let signed = |value: f64| if negative { -value } else { value };
    let with_point = unsigned(digits, '.', ',').map(signed);
    let with_comma = if digits.contains(['.', ',']) { unsigned(digits, ',', '.').map(signed) } else { with_point };
    with_point.or(with_comma).map(|_| Number { with_point, with_comma, suffix })
}

/// Words such as NA, any run of dots or dashes, spreadsheet and Datastream errors, and Stata's `.a` to `.z`.
pub fn is_missing(text: &str) -> bool {
    text.chars().all(|c| ".:?*_…—".contains(c) || MINUS_SIGNS.contains(&c))
        || text.starts_with('#')
        || text.starts_with("$$ER")
        || matches!(text.as_bytes(), [b'.', b'a'..=b'z'])
        || MISSING_WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// Takes off the sign, accounting brackets, currency and unit, in whichever order they are nested.
fn undress(text: &str) -> (bool, &str, Suffix) {
    let (text, outer_suffix) = strip_suffix(text.trim_matches(CURRENCY_SIGNS).trim());
    let bracketed = || text.strip_prefix('(')?.strip_suffix(')');
    let negated = text.strip_prefix(MINUS_SIGNS).or_else(bracketed).or_else(|| text.strip_suffix('-'));
    let text = negated.or_else(|| text.strip_prefix('+')).unwrap_or(text).trim_matches(CURRENCY_SIGNS).trim();
    let (digits, suffix) = if outer_suffix == Suffix::None { strip_suffix(text) } else { (text, outer_suffix) };
    (negated.is_some(), digits, suffix)
}

fn strip_suffix(text: &str) -> (&str, Suffix) {
    // Turkish writes the percent sign first.
    if let Some(rest) = text.strip_suffix('%').or_else(|| text.strip_prefix('%')) {
        return (rest.trim(), Suffix::Percent);
    }
    let rest = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    if ["bp", "bps"].iter().any(|unit| unit.eq_ignore_ascii_case(&text[rest.len()..])) {
        return (rest.trim(), Suffix::BasisPoints);
    }
    (text, Suffix::None)
}

fn unsigned(text: &str, decimal: char, thousands: char) -> Option<f64> {
    let (mantissa, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
    let (whole, fraction) = mantissa.split_once(decimal).unwrap_or((mantissa, ""));
    let is_grouped = || exponent.is_empty() && is_grouped(whole, thousands);
    if !is_digits(fraction) || !(is_digits(whole) || is_grouped()) {
        return None;
    }
    let mut plain = [0; MAX_NUMBER_BYTES + 1];
    let bytes = whole.bytes().filter(u8::is_ascii_digit).chain([b'.']).chain(fraction.bytes()).chain(exponent.bytes());
    let length = plain.iter_mut().zip(bytes).map(|(slot, byte)| *slot = byte).count();
    str::from_utf8(&plain[..length]).ok()?.parse().ok().filter(|value: &f64| value.is_finite())
}

/// Whether `whole` is in groups of three. A first group of 0 is not, which is how 0.305 settles its column.
fn is_grouped(whole: &str, thousands: char) -> bool {
    let Some(mark) = whole.chars().find(|&c| c == thousands || GROUP_MARKS.contains(&c)) else { return false };
    let mut groups = whole.split(mark);
    let first = groups.next().unwrap_or_default();
    (1..=3).contains(&first.len())
        && is_digits(first)
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Turns the full-width digits and signs of East Asian keyboards into ASCII.
pub fn narrowed(text: &str) -> Cow<'_, str> {
    const WIDE_OFFSET: u32 = '０' as u32 - '0' as u32;
    let narrow = |c| if ('！'..='～').contains(&c) { char::from((c as u32 - WIDE_OFFSET) as u8) } else { c };
    if text.is_ascii() { text.into() } else { text.chars().map(narrow).collect() }
}

/// The shortest text that reads back as exactly `value`.
pub fn exact_text(value: f64) -> String {
    if value != 0.0 && !(1e-7..1e21).contains(&value.abs()) { format!("{value:e}") } else { value.to_string() }
}
