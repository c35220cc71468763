//! One number with its sign and its unit, before anything is known of what it measures.

use super::number::{Number, narrowed, parse_number};
use super::remark::quoted;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    /// A part of one, as a power of ten.
    Share(i32),
    /// A power of ten that multiplies an amount.
    Times(i32),
    /// Per cent of face value, as prices are quoted.
    Points,
    Days(u8),
    Months(u8),
}
use Unit::{Days, Months, Points, Share, Times};

pub const PER_CENT: Unit = Share(-2);
pub const BASIS_POINT: Unit = Share(-4);

/// Spellings, without spaces, full stops or a plural's s. `m` is in both lists.
const SIZES: [(Unit, &str); 9] = [
    (BASIS_POINT, "bp pb basispoint basispunkte ‱"),
    (Share(-3), "‰ permille"),
    (PER_CENT, "% percent pct pc pp percentagepoint prozent"),
    (Points, "pt point pointsupfront puf"),
    (Times(0), "unit decimal"),
    (Times(3), "k thousand tsd"),
    (Times(6), "m mm mn mil mio mln million millionen"),
    (Times(9), "b bn bil bln billion mrd milliarden"),
    (Times(12), "tn trn trillion"),
];
const TIMES: [(Unit, &str); 4] = [
    (Months(12), "y yr year j jahr jahre a an année año anno anni"),
    (Months(1), "m mo mth mnth month monat monate mois mes meses mesi"),
    (Days(7), "w wk week woche wochen semaine"),
    (Days(1), "d day tag tage jour"),
];
/// What says nothing about the size. Where one starts another, the longer comes first.
const CURRENCIES: &str = "us$ $ € £ ¥ usd euros euro eur gbp jpy chf yen dollars dollar pounds";
const PER_YEAR: &str = "ayear peryear /year /yr perannum p.a. p.a";

#[derive(Clone)]
pub struct Quantity {
    /// With its sign.
    pub number: Number,
    pub has_currency: bool,
    /// What follows the number, without spaces, currency or "a year".
    word: String,
}

impl Quantity {
    /// The error is a sentence that names the cause.
    pub fn parse(typed: &str) -> Result<Self, String> {
        let tidy = |letter: char| match letter {
            '−' | '‐'..='—' => '-',
            '\u{2007}' | '\u{3000}' => ' ',
            _ => letter,
        };
        // Screens wrap numbers in marks for the direction of writing, which show as nothing.
        let is_unseen =
            |letter: &char| matches!(letter, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}');
        let text: String = narrowed(typed).to_lowercase().chars().filter(|it| !is_unseen(it)).map(tidy).collect();
        let is_digit = |letter: char| letter.is_ascii_digit();
        let (Some(first), Some(last)) = (text.find(is_digit), text.rfind(is_digit)) else {
            return Err(match text.trim() {
                "" => "There is no number here.".into(),
                _ => format!("There is no number in {}.", quoted(typed)),
            });
        };
        let start = first - usize::from(text[..first].ends_with(['.', ',']));
        let ([head, tail], digits) = ([&text[..start], &text[last + 1..]].map(squeezed), &text[start..=last]);
        let not_one = || format!("{} cannot be read as one number.", quoted(typed));
        let number = parse_number(digits).ok_or_else(not_one)?;

        let [bare_head, bare_tail] = [&head, &tail].map(|part| without(part, CURRENCIES));
        let has_currency = bare_head != head || bare_tail != tail;
        let (head, mut word) = (without(&bare_head, "≈ ~ ="), without(&bare_tail, PER_YEAR));
        // Turkish writes the per cent sign first, and accounts put a negative number in brackets.
        let sign = head.strip_suffix('%').inspect(|_| word.insert(0, '%')).unwrap_or(&head);
        let sign = match sign {
            "" | "+" => 1.0,
            "-" => -1.0,
            "(" if word.matches(')').count() == 1 => {
                word = word.replace(')', "");
                -1.0
            }
            _ => return Err(not_one()),
        };
        let word = word.trim_matches(['.', ',']);
        // As in "5-year". A minus sign that stands last is left, and so refused: "5,-" is five euros.
        let word = word.strip_prefix('-').filter(|rest| lookup(&TIMES, rest).is_some()).unwrap_or(word);
        Ok(Self { number: number.map(|value| sign * value + 0.0), has_currency, word: word.into() })
    }

    /// Its unit, if it has one. `is_time` says whether `m` means months or millions. The error is an unknown word.
    pub fn unit(&self, is_time: bool) -> Result<Option<Unit>, &str> {
        if self.word.is_empty() { Ok(None) } else { unit_named(&self.word, is_time).map(Some).ok_or(&self.word) }
    }
}

/// The unit that a word in lower case spells.
pub fn unit_named(word: &str, is_time: bool) -> Option<Unit> {
    let (size, time) = (lookup(&SIZES, word), lookup(&TIMES, word));
    if is_time { time.or(size) } else { size.or(time) }
}

fn lookup(units: &[(Unit, &str)], word: &str) -> Option<Unit> {
    let word = word.replace('.', "");
    let singular = word.strip_suffix('s').filter(|rest| rest.len() > 1);
    let spells = |spelling| spelling == word || Some(spelling) == singular;
    units.iter().find(|unit| unit.1.split(' ').any(spells)).map(|unit| unit.0)
}

fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}

fn without(text: &str, words: &str) -> String {
    words.split(' ').fold(text.into(), |text, word| text.replace(word, ""))
}

/// `value` times a power of ten. Moving the point is exact where multiplying is not: 0.07 × 100 ≠ 7.
pub fn shifted(value: f64, power: i32) -> f64 {
    let moved = |text: String| {
        let (digits, exponent) = text.split_once('e')?;
        format!("{digits}e{}", exponent.parse::<i32>().ok()? + power).parse().ok()
    };
    moved(format!("{value:e}")).unwrap_or(value)
}
