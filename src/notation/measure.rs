//! A typed number as a value of one parameter, in that parameter's unit and range.

use super::number::{Mark, Number as Digits, Suffix, exact_text};
use super::quantity::Unit::{self, Days, Months, Points, Share, Times};
use super::quantity::{Quantity, shifted};
use super::remark::{Reading, Remark, quoted};
use crate::numerics::parameter::Number;

/// A plain number whose slider ends by here is a rate or a share, and otherwise an amount.
const LARGEST_RATIO: f64 = 10.0;
/// Values up to this many times the slider's end are ones that people do type.
const USUAL_REACH: f64 = 10.0;
/// A rate or a share whose slider ends by here is seldom meant to be far beyond that end.
const LARGEST_SHARE: f64 = 1.2;

/// What a parameter measures, which settles the units that it can be typed in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Ratio,
    Amount,
    BasisPoints,
    Percent,
    Years,
    Weeks,
}
use Measure::{Amount, BasisPoints, Percent, Ratio, Weeks, Years};

impl Measure {
    pub fn of(number: &Number) -> Self {
        match number.about.unit {
            "bp" => BasisPoints,
            "%" => Percent,
            "years" => Years,
            "weeks" => Weeks,
            _ if number.whole || number.slider.1 > LARGEST_RATIO => Amount,
            _ => Ratio,
        }
    }

    fn convert(self, value: f64, unit: Option<Unit>) -> Option<f64> {
        let Some(unit) = unit else { return Some(value) };
        Some(match (self, unit) {
            (Ratio, Share(power) | Times(power @ 0)) | (Amount, Times(power)) => shifted(value, power),
            (BasisPoints, Share(power)) => shifted(value, power + 4),
            (BasisPoints, Times(power @ 3)) => shifted(value, power),
            (Percent, Share(power)) => shifted(value, power + 2),
            (Percent, Points) | (Years, Months(12)) | (Weeks, Days(7)) => value,
            (Years, Months(_)) => value / 12.0,
            (Years, Days(days)) => value * f64::from(days) / 365.0,
            (Weeks, Days(_)) => value / 7.0,
            _ => return None,
        })
    }

    fn advice(self) -> &'static str {
        match self {
            Ratio => "Type a plain number, such as 0.05, or 5% or 500 bp.",
            Amount => "Type a plain number, or end it with k, m or bn.",
            BasisPoints => "Type basis points, such as 98, or a percentage, such as 0.98%.",
            Percent => "Type a percentage, such as 3.5 or 3.5%.",
            Years => "Type years, such as 5 or 5Y, or months, such as 6M.",
            Weeks => "Type a number of weeks.",
        }
    }

    /// A value with all its digits and its unit, which reads back as that value.
    pub fn show(self, value: f64) -> String {
        let unit = match self {
            Ratio | Amount => "",
            BasisPoints => "\u{a0}bp",
            Percent => "%",
            Years if value == 1.0 => "\u{a0}year",
            Years => "\u{a0}years",
            Weeks if value == 1.0 => "\u{a0}week",
            Weeks => "\u{a0}weeks",
        };
        let mut text = exact_text(value);
        // Only from a million, since one comma alone could be a decimal mark.
        if (1e6..1e21).contains(&value.abs()) {
            let whole = text.find('.').unwrap_or(text.len());
            (1 + usize::from(value < 0.0)..=whole - 3).rev().step_by(3).for_each(|at| text.insert(at, ','));
        }
        text.replace('-', "−") + unit
    }
}

/// A text's value in some measure.
#[derive(Clone, Copy)]
pub struct Measured {
    /// Under each decimal mark.
    pub number: Digits,
    pub has_unit: bool,
}

/// Reads a number in a measure, whatever its range. The error names the cause.
pub fn measured(text: &str, measure: Measure) -> Result<Measured, String> {
    if let Some(years) = years_and_months(text).filter(|_| measure == Years) {
        return Ok(years);
    }
    let quantity = Quantity::parse(text)?;
    let unit = quantity.unit(matches!(measure, Years | Weeks));
    let unit = unit.map_err(|word| format!("{} is not a unit that this page knows.", quoted(word)))?;
    if measure.convert(1.0, unit).is_none() || (quantity.has_currency && measure != Amount) {
        return Err(format!("The unit of {} does not fit here.", quoted(text)));
    }
    let number = quantity.number.map(|value| measure.convert(value, unit).unwrap_or(value));
    if number.readings().any(f64::is_infinite) {
        return Err(format!("{} is too large.", quoted(text)));
    }
    Ok(Measured { number, has_unit: unit.is_some() })
}

/// Such as `1Y6M` or `2 years 3 months`.
fn years_and_months(text: &str) -> Option<Measured> {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let (years, months) =
        text.split_at(text.trim_end_matches(|letter| !is_digit(letter)).trim_end_matches(is_digit).len());
    let count = |text, unit| {
        let quantity = Quantity::parse(text).ok().filter(|it| it.unit(true) == Ok(Some(unit)) && !it.has_currency)?;
        quantity.number.with_point.filter(|count| count.fract() == 0.0 && (0.0..1000.0).contains(count))
    };
    let is_signed = years.contains(['-', '−', '(']);
    let months = 12.0 * count(years, Months(12)).filter(|_| !is_signed)? + count(months, Months(1))?;
    Some(Measured { number: Digits::exact(months / 12.0, Suffix::None), has_unit: true })
}

/// Reads a value for a parameter. The remark is empty unless another reading is likely.
pub fn read_number(text: &str, number: &Number) -> Reading<f64> {
    let (value, doubt) = read_marked(text, number, None)?;
    let measure = Measure::of(number);
    let is_suspect = match measure {
        Ratio => number.slider.1 <= LARGEST_SHARE && value > 2.0 * number.slider.1,
        BasisPoints => value > 0.0 && value < 1.0,
        _ => false,
    };
    let is_bare = measured(text, measure).is_ok_and(|it| !it.has_unit);
    let offers = if is_suspect && is_bare { in_other_units(value, number, number.slider) } else { Remark::default() };
    if offers == Remark::default() {
        return Ok((value, doubt));
    }
    let per_cent = Percent.show(shifted(value, if measure == Ratio { 2 } else { -2 }));
    Ok((value, doubt.and(Remark::new(format!("That is {per_cent}."))).and(offers)))
}

/// Reads a value whose neighbours in a table may have shown which `mark` is the decimal one.
pub fn read_marked(text: &str, number: &Number, mark: Option<Mark>) -> Reading<f64> {
    let measure = Measure::of(number);
    let typed = measured(text, measure).map_err(|cause| Remark::new(cause).and(Remark::new(measure.advice())))?;
    let readings: Vec<f64> = match mark {
        Some(mark) => typed.number.read(mark).into_iter().collect(),
        None => typed.number.readings().collect(),
    };
    match *readings.iter().copied().filter(|&value| number.allows(value)).collect::<Vec<_>>() {
        [value] => Ok((value, Remark::default())),
        [with_point, with_comma] => choose(text, number, with_point, with_comma),
        _ => {
            let value = readings.iter().copied().min_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or_default();
            // A month is no round number of years.
            let shown =
                measure.show(if measure == Years && typed.has_unit { (value * 1e4).round() / 1e4 } else { value });
            let cause = format!("{} must be {}, not {shown}.", number.about.key, number.expected());
            let offers = if typed.has_unit { Remark::default() } else { in_other_units(value, number, number.valid) };
            Err(Remark::new(cause).and(offers))
        }
    }
}

/// Settles a number such as 1,250 or 1.250. The page's own notation, with a decimal point, is taken where the other
/// reading is far-fetched. Otherwise the writer is asked.
fn choose(text: &str, number: &Number, with_point: f64, with_comma: f64) -> Reading<f64> {
    let measure = Measure::of(number);
    let has_comma = with_point.abs() > with_comma.abs();
    let digits = text.trim_end_matches(|letter: char| !letter.is_ascii_digit());
    let cause = format!(
        "The {} in {} could mark decimals or thousands.",
        if has_comma { "comma" } else { "point" },
        quoted(text)
    );
    let offer = |remark: Remark, value| with_offer(remark, measure, value);
    let is_large = matches!(measure, Amount | BasisPoints);
    if has_comma {
        let is_thousands = is_large && (digits.ends_with("000") || with_comma.abs() < number.step);
        let [likely, other] = if is_large { [with_point, with_comma] } else { [with_comma, with_point] };
        return if is_thousands {
            Ok((with_point, Remark::default()))
        } else {
            Err(offer(offer(Remark::new(cause), likely), other))
        };
    }
    if !is_large || with_comma.abs() > USUAL_REACH * number.slider.1 {
        return Ok((with_point, Remark::default()));
    }
    // A box never shows a last decimal of zero, but it may well show 1.234.
    match digits.ends_with('0') {
        true => Err(offer(offer(Remark::new(cause), with_comma), with_point)),
        false => Ok((with_point, offer(Remark::new(cause), with_comma))),
    }
}

fn with_offer(remark: Remark, measure: Measure, value: f64) -> Remark {
    remark.offering(format!("Use {}", measure.show(value)), exact_text(value))
}

/// Offers a bare number in the likeliest unit that its writer may have left off, if that brings it into a range.
fn in_other_units(value: f64, number: &Number, (low, high): (f64, f64)) -> Remark {
    let measure = Measure::of(number);
    let others = match measure {
        _ if number.whole => vec![value.round()],
        Ratio => vec![shifted(value, -2), shifted(value, -4)],
        BasisPoints if value < 0.1 => vec![shifted(value, 4)],
        BasisPoints => vec![shifted(value, 2)],
        Years => vec![value / 12.0],
        _ => Vec::new(),
    };
    let likely = others.into_iter().find(|&other| number.allows(other) && (low..=high).contains(&other));
    likely.map_or_else(Remark::default, |other| with_offer(Remark::default(), measure, other + 0.0))
}
