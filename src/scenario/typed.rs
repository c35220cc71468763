//! A field's text in its box: what is shown there, and what is made of whatever is typed or pasted.

use super::field::{Field, LONGEST_TENOR, Points, Value, tenor_text};
use super::{Control, Scenario, exact_text, tidy};
use crate::notation::date::in_words as date;
use crate::notation::list::{list_in_words, list_text, read_list};
use crate::notation::measure::{Measure, measured, read_marked, read_number};
use crate::notation::quantity::shifted;
use crate::notation::remark::{Reading, Remark, quoted};
use crate::notation::table::{Curve, LARGEST_DECIMAL, cell_text, read_table};
use crate::notation::term::{Term, read_day};
use crate::numerics::parameter::Number;
use crate::numerics::series::Day;

impl Control {
    /// The text of its box. [`Self::read`] reads it back as the same value, or as the number that a word stands for.
    pub fn box_text(&self, scenario: &Scenario) -> String {
        let key = self.field.key();
        match (scenario.value(key), self.field) {
            (Value::Word(word), Field::NumberOr(..)) => scenario.resolved(key).map_or((*word).into(), tidy),
            (Value::Numbers(numbers), Field::List(_)) => list_text(numbers),
            (Value::Numbers(numbers), field) => table_text(field, numbers),
            (value, field) => field.format(value),
        }
    }

    /// The value that a text means, with a remark unless it is just what the box would show.
    pub fn read(&self, scenario: &Scenario, text: &str) -> Reading<Value> {
        let (field, typed) = (self.field, text.trim());
        if let Some(word @ Value::Word(_)) = field.parse(typed) {
            return Ok((word, Remark::default()));
        }
        let (value, remark) = match field {
            Field::NumberOr(_, [first, ..]) if typed.is_empty() && first.number.is_none() => {
                (Value::Word(first.word), Remark::default())
            }
            Field::Number(number) | Field::NumberOr(number, _) => {
                let (value, remark) = read_number(typed, number).map_err(|cause| cause.and(field.words_too(typed)))?;
                (Value::Number(value), remark)
            }
            Field::List(list) => read_list(typed, list.of).map(|(values, remark)| (Value::Numbers(values), remark))?,
            Field::Date(_) | Field::Dated(_) | Field::ByTenor(_) if typed.is_empty() => {
                (field.default(), Remark::default())
            }
            Field::Date(_) | Field::Calendar(_) => {
                read_day(typed).map(|(day, remark)| (Value::Date(Some(day)), remark))?
            }
            Field::Points(points) => self.read_curve(scenario, text, points.axes[1], points.longest)?,
            Field::Dated(curve) | Field::ByTenor(curve) => self.read_curve(scenario, text, curve.of, curve.longest)?,
            Field::PlaceOrCode(_) | Field::Choice(_) | Field::Text(_) => {
                return Ok((field.parse(typed).ok_or_else(|| field.must_be())?, Remark::default()));
            }
        };
        let value = field.checked(&value)?;
        let understood = match (&value, field) {
            _ if remark == Remark::default() && is_plain(field, typed, &value) => None,
            (Value::Word(_), _) => None,
            (Value::Numbers(numbers), Field::List(list)) if numbers.len() > 1 => {
                Some(format!("{} entries: {}", numbers.len(), list_in_words(numbers, list.of)))
            }
            (Value::Numbers(numbers), _) if field.is_curve() => match numbers.len() / 2 {
                0 => None,
                1 => Some("a curve of one point".into()),
                count => Some(format!("a curve of {count} points")),
            },
            _ => Some(field.in_words(&value)),
        };
        Ok((value, Remark::new(understood.map_or(String::new(), |words| format!("Read as {words}."))).and(remark)))
    }

    fn read_curve(&self, scenario: &Scenario, text: &str, of: &Number, longest: usize) -> Reading<Value> {
        let place = |term, earliest| match (
            self.convert.map_or(Ok(term), |convert| convert(scenario, term, earliest))?,
            self.field,
        ) {
            (Term::Years(years), Field::Points(points)) => within(points.axes[0].valid, years),
            (Term::Years(years), Field::ByTenor(_)) => whole_months(years),
            (Term::Date(day), Field::Dated(_)) => Ok(f64::from(day.0)),
            (Term::Month(_), _) => Err("A date needs a day as well as a month and a year.".into()),
            (Term::Date(_), _) => Err("This curve has no day to count from, so it needs tenors, such as 5Y.".into()),
            (Term::Years(_), _) => Err("This curve needs dates.".into()),
        };
        let curve = Curve { of, longest, is_dated: matches!(self.field, Field::Dated(_)), place: &place };
        let (points, remark) = read_table(text, &curve)?;
        Ok((Value::Numbers(points.into_iter().flat_map(|(x, y)| [x, y]).collect()), remark))
    }
}

impl Field {
    fn must_be(self) -> Remark {
        Remark::new(format!("{} must be {}.", self.key(), self.expected()))
    }

    /// For a text with no digit, the words that the field takes.
    fn words_too(self, typed: &str) -> Remark {
        match self {
            Self::NumberOr(_, aliases) if !typed.contains(char::is_numeric) => {
                let words: Vec<_> = aliases.iter().map(|alias| quoted(alias.word)).collect();
                Remark::new(format!("It also takes {}.", words.join(" or ")))
            }
            _ => Remark::default(),
        }
    }

    pub fn is_curve(self) -> bool {
        matches!(self, Self::Points(_) | Self::Dated(_) | Self::ByTenor(_))
    }

    /// Says which value a refused text has left.
    pub fn kept(self, value: &Value) -> Remark {
        match self.is_curve() {
            true => Remark::new("The curve has not changed."),
            false => Remark::new(format!("The value is still {}.", self.in_words(value))),
        }
    }

    /// A link's rules have the last word, so that nothing is accepted which a link could not hold.
    fn checked(self, value: &Value) -> Result<Value, Remark> {
        self.parse(&self.format(value)).ok_or_else(|| self.must_be())
    }

    /// A value as a sentence gives it, with all its digits.
    pub fn in_words(self, value: &Value) -> String {
        match (value, self) {
            (Value::Number(value), Self::Number(number) | Self::NumberOr(number, _)) => {
                Measure::of(number).show(*value)
            }
            (Value::Numbers(numbers), Self::List(list)) => list_in_words(numbers, list.of),
            (Value::Date(Some(day)), _) => date(*day),
            (Value::Date(None), _) => "not set".into(),
            _ => self.format(value),
        }
    }

    /// The tenor or date of each point of a curve of rates, and its rate in per cent.
    pub fn rates_in_words(self, numbers: &[f64]) -> Vec<[String; 2]> {
        let term = |x: f64| if matches!(self, Self::Dated(_)) { date(Day(x as i32)) } else { tenor_text(x) };
        numbers.chunks(2).map(|point| [term(point[0]), Measure::Percent.show(shifted(point[1], 2))]).collect()
    }
}

impl Points {
    /// Reads a box for each x and each y. The remark is on the one that was `edited`.
    pub fn read_cells(&'static self, cells: &[String], edited: Option<usize>) -> Reading<Value> {
        let readings: Vec<_> =
            cells.iter().zip(self.axes.iter().cycle()).map(|(cell, axis)| read_marked(cell, axis, None)).collect();
        // An offer is a whole table, with one cell in place of the doubtful one.
        let table_with = |place: usize, text: &str| {
            let cell = |index: usize| {
                let value =
                    if index == place { text.parse().ok() } else { readings[index].as_ref().ok().map(|read| read.0) };
                value.map_or(cells[index].clone(), |value| cell_text(value, Measure::of(self.axes[index % 2])))
            };
            (0..cells.len()).map(|index| cell(index) + ["\t", "\n"][index % 2]).collect()
        };
        let (mut numbers, mut said) = (Vec::new(), Remark::default());
        for (index, reading) in readings.iter().cloned().enumerate() {
            let named = |cause| {
                Remark::new(format!("Point {}:", index / 2 + 1)).and(cause).within(&|text| table_with(index, text))
            };
            let (value, remark) = reading.map_err(named)?;
            let axis = Field::Number(self.axes[index % 2]);
            if edited == Some(index)
                && !(remark.offers.is_empty() && is_plain(axis, cells[index].trim(), &Value::Number(value)))
            {
                let understood = format!("Read as {}.", axis.in_words(&Value::Number(value)));
                said = Remark::new(understood).and(remark.within(&|text| table_with(index, text)));
            }
            numbers.push(value);
        }
        let value = Field::Points(self).checked(&Value::Numbers(numbers.clone()));
        Ok((value.map_err(|rule| self.misplaced(&numbers).and(rule))?, said))
    }

    /// Names the first point whose x is repeated or out of order.
    fn misplaced(&self, numbers: &[f64]) -> Remark {
        let xs: Vec<_> = numbers.iter().step_by(2).collect();
        let clash = |later: usize| {
            let earlier = xs[..later].iter().position(|&x| x == xs[later] || (x > xs[later] && !self.any_order))?;
            let fault = if xs[earlier] == xs[later] { "has the same year as" } else { "is earlier than" };
            Some(Remark::new(format!("Point {} {fault} point {}.", later + 1, earlier + 1)))
        };
        (0..xs.len()).find_map(clash).unwrap_or_default()
    }

    /// The boxes with a pasted column in place from the one at `start` down, if it is one column and there is room.
    pub fn filled_down(&self, cells: &[String], start: usize, column: &str) -> Option<Vec<String>> {
        let mut cells = cells.to_vec();
        for (line, index) in column.trim().lines().zip((start..).step_by(2)) {
            measured(line, Measure::of(self.axes[start % 2])).ok()?;
            *cells.get_mut(index)? = line.trim().into();
        }
        Some(cells)
    }
}

/// Whether a text says its value so plainly that there is no need to repeat it.
fn is_plain(field: Field, typed: &str, value: &Value) -> bool {
    let has_tight_comma = typed.replace(", ", "").contains(',');
    let has_bare_space = typed.replace(", ", "").contains(' ');
    typed.is_ascii() && !has_tight_comma && !has_bare_space && field.parse(typed).as_ref() == Some(value)
}

fn table_text(field: Field, numbers: &[f64]) -> String {
    // A zero curve is shown as a link holds it, unless its rates would then be taken for per cent.
    let are_decimals = numbers.chunks(2).all(|point| point[1].abs() <= LARGEST_DECIMAL);
    let rate = |y: f64| if are_decimals { exact_text(y) } else { cell_text(y, Measure::Ratio) };
    let line = |point: &[f64]| match field {
        Field::Points(points) => {
            format!("{}\t{}", exact_text(point[0]), cell_text(point[1], Measure::of(points.axes[1])))
        }
        Field::ByTenor(_) => format!("{} {}", tenor_text(point[0]), cell_text(point[1], Measure::Ratio)),
        _ => format!("{} {}", Day(point[0] as i32), rate(point[1])),
    };
    numbers.chunks(2).map(line).collect::<Vec<_>>().join("\n")
}

fn within((low, high): (f64, f64), years: f64) -> Result<f64, String> {
    let refusal = || format!("A tenor must be from {low} to {high} years, not {}.", (years * 1e4).round() / 1e4);
    (low..=high).contains(&years).then_some(years).ok_or_else(refusal)
}

fn whole_months(years: f64) -> Result<f64, String> {
    // A month written in years, as 0.0833 or 0.083, is this close.
    const ROUNDING: f64 = 0.005;
    let (months, longest) = ((12.0 * years).round(), LONGEST_TENOR);
    let is_whole = (12.0 * years - months).abs() < ROUNDING && (1.0..=f64::from(longest)).contains(&months);
    is_whole
        .then_some(months)
        .ok_or_else(|| format!("A tenor must be a whole number of months, from 1M to {}.", tenor_text(longest.into())))
}
