//! The kinds of value that a scenario holds, and their text in links.

use super::{Scenario, exact_text, parse_decimal};
use crate::numerics::parameter::{About, Choice, Number};
use crate::numerics::series::Day;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    Word(&'static str),
    Text(String),
    /// A list, or points as x, y, x, y, … A dated point's x is its [`Day`].
    Numbers(Vec<f64>),
    Date(Option<Day>),
}

/// A keyword that stands for a number which follows the rest of the scenario.
pub struct Alias {
    pub word: &'static str,
    pub label: &'static str,
    /// `None` if the number depends on more than the scenario.
    pub number: Option<fn(&Scenario) -> f64>,
}

pub struct List {
    pub about: About,
    pub default: &'static [f64],
    /// Gives the valid range of each entry.
    pub of: &'static Number,
    pub longest: usize,
}

/// A curve through points with rising x.
pub struct Points {
    pub about: About,
    pub default: &'static [f64],
    pub axes: [&'static Number; 2],
    pub longest: usize,
    /// Whether points that come out of order are put in order, and not refused.
    pub any_order: bool,
}

/// A date that is never empty.
pub struct Calendar {
    pub about: About,
    pub default: Day,
    /// The first and the last valid year.
    pub years: (i32, i32),
}

/// Rates on dates or at tenors. Empty by default.
pub struct Dated {
    pub about: About,
    /// Gives the valid range of each number.
    pub of: &'static Number,
    pub longest: usize,
}

/// Words that the page itself makes sense of.
pub struct Text {
    pub about: About,
    pub default: &'static str,
    pub expected: fn() -> String,
    /// The text as it is kept, if it is valid.
    pub tidy: fn(&str) -> Option<String>,
}

#[derive(Clone, Copy)]
pub enum Field {
    Number(&'static Number),
    /// A number or an alias; the first alias is the default.
    NumberOr(&'static Number, &'static [Alias]),
    /// A place in a list, or the two letters that name an entry there.
    PlaceOrCode(&'static Number),
    Choice(&'static Choice),
    List(&'static List),
    Points(&'static Points),
    /// Empty by default.
    Date(&'static About),
    Calendar(&'static Calendar),
    Dated(&'static Dated),
    /// Rates at tenors of whole months, in order.
    ByTenor(&'static Dated),
    Text(&'static Text),
}

fn parse_number(text: &str, range: &Number) -> Option<f64> {
    // Adding zero turns −0 into 0.
    parse_decimal(&text.trim().replace('−', "-")).filter(|&value| range.allows(value)).map(|value| value + 0.0)
}

fn entries(text: &str) -> impl Iterator<Item = &str> {
    text.split([',', ';', ' ']).filter(|entry| !entry.is_empty())
}

/// The longest tenor of a rate, in months.
pub(super) const LONGEST_TENOR: u16 = 720;

pub(super) fn tenor_text(months: f64) -> String {
    if months % 12.0 == 0.0 { format!("{}Y", months / 12.0) } else { format!("{months}M") }
}

fn parse_tenor(text: &str) -> Option<f64> {
    let (count, unit) = text.split_at_checked(text.len().checked_sub(1)?)?;
    let length = [("M", 1), ("Y", 12)].into_iter().find(|known| known.0.eq_ignore_ascii_case(unit))?.1;
    let months = count.parse::<u16>().ok()?.checked_mul(length)?;
    (1..=LONGEST_TENOR).contains(&months).then_some(months.into())
}

impl Dated {
    fn parse_by_tenor(&self, text: &str) -> Option<Vec<f64>> {
        let point =
            |entry: &str| entry.split_once(':').and_then(|(x, y)| Some([parse_tenor(x)?, parse_number(y, self.of)?]));
        let mut points: Vec<_> = entries(text).map(point).collect::<Option<_>>()?;
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        (points.len() <= self.longest && points.windows(2).all(|pair| pair[0][0] < pair[1][0])).then(|| points.concat())
    }

    /// Takes two columns from a spreadsheet, per cent signs and all, as well as a link's `date:number,…`.
    fn parse(&self, text: &str) -> Option<Vec<f64>> {
        let text = text.replace('%', "e-2");
        let text: String =
            text.chars().map(|letter| if letter == ':' || letter < ' ' { ' ' } else { letter }).collect();
        let (mut words, mut numbers) = (entries(&text), Vec::new());
        while let Some(date) = words.next() {
            numbers.extend([f64::from(Day::from_iso(date)?.0), parse_number(words.next()?, self.of)?]);
        }
        (numbers.len() <= 2 * self.longest).then_some(numbers)
    }
}

impl Field {
    pub fn about(self) -> &'static About {
        match self {
            Self::Number(number) | Self::NumberOr(number, _) | Self::PlaceOrCode(number) => &number.about,
            Self::Choice(choice) => &choice.about,
            Self::List(list) => &list.about,
            Self::Points(points) => &points.about,
            Self::Text(text) => &text.about,
            Self::Dated(curve) | Self::ByTenor(curve) => &curve.about,
            Self::Date(about) | Self::Calendar(Calendar { about, .. }) => about,
        }
    }

    pub fn key(self) -> &'static str {
        self.about().key
    }

    pub fn default(self) -> Value {
        match self {
            Self::Number(number) | Self::PlaceOrCode(number) => Value::Number(number.default),
            Self::NumberOr(_, aliases) => Value::Word(aliases[0].word),
            Self::Choice(choice) => Value::Word(choice.options[0].0),
            Self::List(List { default, .. }) | Self::Points(Points { default, .. }) => Value::Numbers(default.to_vec()),
            Self::Date(_) => Value::Date(None),
            Self::Calendar(calendar) => Value::Date(Some(calendar.default)),
            Self::Dated(_) | Self::ByTenor(_) => Value::Numbers(Vec::new()),
            Self::Text(text) => Value::Text(text.default.into()),
        }
    }

    /// The valid values in words, to follow "must be".
    pub fn expected(self) -> String {
        match self {
            Self::Number(number) => number.expected(),
            Self::Text(text) => (text.expected)(),
            Self::PlaceOrCode(number) => number.expected() + ", or a two-letter code such as DE",
            Self::NumberOr(number, aliases) => {
                let words: Vec<_> = aliases.iter().map(|alias| alias.word).collect();
                format!("{} or {}", words.join(", "), number.expected())
            }
            Self::Choice(choice) => {
                let words: Vec<_> = choice.options.iter().map(|option| option.0).collect();
                format!("one of {}", words.join(", "))
            }
            Self::List(list) => format!("1 to {} entries between commas, each {}", list.longest, list.of.expected()),
            Self::Points(Points { axes: [x, y], longest, any_order, .. }) => {
                let order = if *any_order { "never repeated" } else { "rising" };
                format!(
                    "1 to {longest} points written x:y, with x {order} and {}, and y {}",
                    x.expected(),
                    y.expected()
                )
            }
            Self::Date(_) => "a date written 2012-03-07, or empty".into(),
            Self::Calendar(Calendar { years: (first, last), .. }) => {
                format!("a date written 2012-03-07, in the years {first} to {last}")
            }
            Self::Dated(Dated { of, longest, .. }) => {
                format!("empty, or up to {longest} pairs written 2012-03-07:y, with y {}", of.expected())
            }
            Self::ByTenor(Dated { of, longest, .. }) => format!(
                "empty, or up to {longest} pairs written 6M:y or 5Y:y, with tenors up to {} and never repeated, and y {}",
                tenor_text(LONGEST_TENOR.into()),
                of.expected()
            ),
        }
    }

    pub fn parse(self, text: &str) -> Option<Value> {
        let text = text.trim();
        let word = |word: &'static str| word.eq_ignore_ascii_case(text).then_some(Value::Word(word));
        match self {
            Self::PlaceOrCode(_) if text.len() == 2 && text.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
                Some(Value::Text(text.to_ascii_uppercase()))
            }
            Self::Number(number) | Self::PlaceOrCode(number) => parse_number(text, number).map(Value::Number),
            Self::NumberOr(number, aliases) => {
                aliases.iter().find_map(|alias| word(alias.word)).or_else(|| Self::Number(number).parse(text))
            }
            Self::Choice(choice) => choice.options.iter().find_map(|option| word(option.0)),
            Self::List(list) => {
                let numbers: Vec<f64> =
                    entries(text).map(|entry| parse_number(entry, list.of)).collect::<Option<_>>()?;
                (1..=list.longest).contains(&numbers.len()).then_some(Value::Numbers(numbers))
            }
            Self::Points(points) => {
                let mut numbers: Vec<f64> = Vec::new();
                for entry in entries(text) {
                    let (x, y) = entry.split_once(':')?;
                    let x = parse_number(x, points.axes[0])?;
                    let place = 2 * numbers.chunks(2).take_while(|point| point[0] < x).count();
                    if numbers.get(place).is_some_and(|&next| next == x || !points.any_order) {
                        return None;
                    }
                    numbers.extend([x, parse_number(y, points.axes[1])?]);
                    numbers[place..].rotate_right(2);
                }
                (1..=points.longest).contains(&(numbers.len() / 2)).then_some(Value::Numbers(numbers))
            }
            Self::Date(_) if text.is_empty() => Some(Value::Date(None)),
            Self::Date(_) => Day::from_iso(text).map(|day| Value::Date(Some(day))),
            Self::Calendar(Calendar { years: (first, last), .. }) => {
                let day = Day::from_iso(text).filter(|day| (*first..=*last).contains(&day.ymd().0))?;
                Some(Value::Date(Some(day)))
            }
            Self::Dated(dated) => dated.parse(text).map(Value::Numbers),
            Self::ByTenor(curve) => curve.parse_by_tenor(text).map(Value::Numbers),
            Self::Text(field) => (field.tidy)(text).map(Value::Text),
        }
    }

    /// The value as a link holds it, which [`Self::parse`] reads back. Only text has escapes to undo first.
    pub fn format(self, value: &Value) -> String {
        match value {
            Value::Number(number) => exact_text(*number),
            Value::Word(word) => (*word).into(),
            Value::Text(text) => super::repair::escape(text),
            Value::Date(day) => day.map(|day| day.to_string()).unwrap_or_default(),
            Value::Numbers(numbers) => {
                let entry = |numbers: &[f64]| match (self, numbers) {
                    (Self::Dated(_), &[x, y]) => format!("{}:{}", Day(x as i32), exact_text(y)),
                    (Self::ByTenor(_), &[x, y]) => format!("{}:{}", tenor_text(x), exact_text(y)),
                    (_, &[x, y]) => format!("{}:{}", exact_text(x), exact_text(y)),
                    _ => exact_text(numbers[0]),
                };
                numbers
                    .chunks(if matches!(self, Self::List(_)) { 1 } else { 2 })
                    .map(entry)
                    .collect::<Vec<_>>()
                    .join(",")
            }
        }
    }
}
