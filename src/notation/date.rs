//! Dates as people and programs write them.

use super::calendar_words::{is_weekday, month_named};
use super::time::split_time;
use crate::numerics::series::Day;
use std::ops::RangeInclusive;

const YEARS: RangeInclusive<i32> = 1600..=2200;
/// Two-digit years from here up are in the 1900s. Yield histories reach back to the 1950s.
const CENTURY_PIVOT: i32 = 50;
const MILLISECONDS_A_DAY: f64 = 86_400_000.0;

/// Each Japanese era's letter and name, and the year before its first.
const ERAS: [(&str, &str, i32); 5] =
    [("M", "明治", 1867), ("T", "大正", 1911), ("S", "昭和", 1925), ("H", "平成", 1988), ("R", "令和", 2018)];

/// Words between the parts of a date that add nothing to their order.
const FILLERS: [&str; 17] =
    ["年", "月", "日", "년", "월", "일", "st", "nd", "rd", "th", "er", "de", "del", "of", "at", "г", "r"];

/// A date and the time that orders rows within it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Stamp {
    pub day: Day,
    pub millisecond: i32,
}

impl Stamp {
    /// Day 0 of Excel's 1900 system, for dates after its false leap day.
    pub const EXCEL_EPOCH: Day = Day(-25_569);

    /// The moment `days` after the start of `epoch`.
    pub fn after(epoch: Day, days: f64) -> Option<Self> {
        let milliseconds = (days * MILLISECONDS_A_DAY).round();
        let whole_days = (milliseconds / MILLISECONDS_A_DAY).floor();
        (whole_days.abs() < 110_000.0).then(|| Self {
            day: Day(epoch.0 + whole_days as i32),
            millisecond: (milliseconds - whole_days * MILLISECONDS_A_DAY) as i32,
        })
    }

    /// Serials before March 1900 are times, or empty cells that a formula shows as dates.
    pub fn from_excel(serial: f64) -> Option<Self> {
        Self::after(Self::EXCEL_EPOCH, serial).filter(|_| serial >= 61.0)
    }
}

/// The order of day, month and year.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Dmy,
    Mdy,
    Ymd,
}

/// Every date that a cell could be.
#[derive(Clone, Copy, Default)]
pub struct Dated {
    /// The date under each [`Order`].
    readings: [Option<Day>; 3],
    millisecond: i32,
    /// The cell's shape leaves the order of its parts to the column.
    pub needs_order: bool,
    pub two_digit_year: bool,
    /// A month with no day, read as its first.
    pub month_only: bool,
}

impl Dated {
    pub fn read(self, order: Order) -> Option<Stamp> {
        self.readings[order as usize].map(|day| Stamp { day, millisecond: self.millisecond })
    }

    fn certain(day: Option<Day>) -> Self {
        Self { readings: [day; 3], ..Self::default() }
    }
}

impl From<Stamp> for Dated {
    fn from(stamp: Stamp) -> Self {
        Self { millisecond: stamp.millisecond, ..Self::certain(Some(stamp.day)) }
    }
}

#[derive(Clone, Copy)]
enum Token<'a> {
    /// A value and how many digits spelt it.
    Digits(i32, usize),
    Word(&'a str),
}
use Token::{Digits, Word};

/// Reads a date with an optional time. The date stays as written, whatever the time zone.
pub fn parse_date(text: &str) -> Option<Dated> {
    if !(6..=80).contains(&text.len()) {
        return None;
    }
    let (text, millisecond) = split_time(text)?;
    let mut buffer = [Word(""); 6];
    let tokens = tokenise(text, &mut buffer)?;
    let dated = from_tokens(tokens, text).or_else(|| match tokens {
        [Word(word), rest @ ..] | [rest @ .., Word(word)] if rest.len() >= 3 && is_weekday(word) => {
            from_tokens(rest, text)
        }
        _ => None,
    })?;
    Some(Dated { millisecond, ..dated })
}

/// Reads the number 20081103 as a date.
pub fn parse_compact_date(number: f64) -> Option<Day> {
    let digits = number as i32;
    (number.fract() == 0.0).then(|| calendar_day(digits / 10_000, digits / 100 % 100, digits % 100))?
}

fn from_tokens(tokens: &[Token], text: &str) -> Option<Dated> {
    let named = |word| month_named(word).map(i32::from);
    let monthly = |year, month| Dated { month_only: true, ..Dated::certain(calendar_day(year, month, 1)) };
    let dated = match *tokens {
        [Digits(compact, 8)] => Dated::certain(parse_compact_date(compact.into())),
        [Digits(..), Digits(..), Digits(..)] if !has_even_separators(text) => return None,
        [Digits(year, 4), Digits(month, ..=2), Digits(day, ..=2)] => Dated::certain(calendar_day(year, month, day)),
        [Digits(first, ..=2), Digits(second, ..=2), Digits(last, digits @ (2 | 4))] => {
            let year = full_year(last, digits);
            let year_first = if digits == 2 { calendar_day(full_year(first, 2), second, last) } else { None };
            let readings = [calendar_day(year, second, first), calendar_day(year, first, second), year_first];
            Dated { readings, needs_order: true, two_digit_year: digits == 2, ..Dated::default() }
        }
        [Word(word), Digits(year, ..=2), Digits(month, ..=2), Digits(day, ..=2)] => {
            Dated::certain(calendar_day(era_start(word)? + year, month, day))
        }
        [Word(word), Digits(month, ..=2), Digits(day, ..=2)] if word.ends_with("元年") => {
            Dated::certain(calendar_day(era_start(word.strip_suffix("元年")?)? + 1, month, day))
        }
        [Digits(year, 4), Word("M"), Digits(month, 2), Word("D"), Digits(day, 2)] => {
            Dated::certain(calendar_day(year, month, day))
        }
        [Digits(year, 4), Word("M" | "m"), Digits(month, ..=2)] => monthly(year, month),
        [Digits(day, ..=2), Word(month), Digits(year, digits @ (2 | 4))]
        | [Word(month), Digits(day, ..=2), Digits(year, digits @ (2 | 4))]
        | [Digits(year, digits @ 4), Word(month), Digits(day, ..=2)] => Dated {
            two_digit_year: digits == 2,
            ..Dated::certain(calendar_day(full_year(year, digits), named(month)?, day))
        },
        [Digits(year, 4), Digits(month, ..=2)] | [Digits(month, ..=2), Digits(year, 4)]
            if text.contains(['-', '/', '年']) =>
        {
            monthly(year, month)
        }
        [Word(month), Digits(year, 2)] => Dated { two_digit_year: true, ..monthly(full_year(year, 2), named(month)?) },
        [Word(month), Digits(year, 4)] | [Digits(year, 4), Word(month)] => monthly(year, named(month)?),
        _ => return None,
    };
    dated.readings.iter().any(Option::is_some).then_some(dated)
}

/// Tells 3.11.08 and 3/11/08 from two numbers side by side, such as "3.11 08" or "3,11,08".
fn has_even_separators(text: &str) -> bool {
    let numbers = text.trim_matches(|c: char| !c.is_ascii_digit());
    let mut separators = numbers.split(|c: char| c.is_ascii_digit()).filter(|between| !between.is_empty());
    let (first, second) = (separators.next().unwrap_or_default(), separators.next().unwrap_or_default());
    (first == second && !first.contains(',')) || first.contains(['年', '년'])
}

fn tokenise<'a, 'b>(text: &'a str, buffer: &'b mut [Token<'a>]) -> Option<&'b [Token<'a>]> {
    let is_separator = |c: char| " -/.,()'\u{a0}\u{202f}\u{2010}\u{2011}\u{2013}\u{2212}".contains(c);
    let mut count = 0;
    let mut rest = text.strip_suffix('Z').unwrap_or(text);
    if !rest.starts_with(char::is_alphanumeric) {
        return None;
    }
    while !rest.is_empty() {
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        let end = if digits > 0 { digits } else { rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len()) };
        let (token, after) = rest.split_at(end);
        let is_filler = || count > 0 && FILLERS.iter().any(|filler| filler.eq_ignore_ascii_case(token));
        if token.is_empty() {
            return None;
        } else if digits > 0 || !is_filler() {
            *buffer.get_mut(count)? = if digits > 0 { Digits(token.parse().ok()?, digits) } else { Word(token) };
            count += 1;
        }
        rest = after.trim_start_matches(is_separator);
    }
    Some(&buffer[..count])
}

fn era_start(word: &str) -> Option<i32> {
    ERAS.iter().find(|(letter, name, _)| word == *letter || word == *name).map(|era| era.2)
}

fn full_year(year: i32, digits: usize) -> i32 {
    match digits {
        2 if year >= CENTURY_PIVOT => 1900 + year,
        2 => 2000 + year,
        _ => year,
    }
}

pub fn calendar_day(year: i32, month: i32, day: i32) -> Option<Day> {
    Day::from_ymd(year, month.try_into().ok()?, day.try_into().ok()?).filter(|_| YEARS.contains(&year))
}

pub const MONTHS: [&str; 12] = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/// As a sentence gives it: 20 Jun 2017.
pub fn in_words(day: Day) -> String {
    let (year, month, day) = day.ymd();
    format!("{day}\u{a0}{}\u{a0}{year}", MONTHS[usize::from(month) - 1])
}
