//! What one cell could mean, before its column has settled anything.

mod words;

pub use crate::notation::date::{Dated, Order, Stamp, calendar_day, parse_compact_date, parse_date};
pub use crate::notation::number::{Mark, Number, Suffix, is_missing, parse_number};
pub use words::{
    date_part, is_date_heading, is_description_key, is_generic_value_heading, is_label_heading, is_name_heading,
    is_tenor_heading,
};

use crate::notation::number::narrowed;
use crate::notation::time;
use std::borrow::Cow;

/// A workbook's own type for a cell. All but `Text` hold a number as Rust writes it.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    Number,
    /// A fraction that the workbook shows as a percentage.
    Percent,
    /// A serial number in the 1900 system that the workbook shows as a date or a time.
    Date,
}

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    /// Counted from 0.
    pub row: usize,
    pub kind: Kind,
    pub text: &'a str,
}

impl<'a> From<&'a str> for Cell<'a> {
    /// A field that is not yet in a grid.
    fn from(text: &'a str) -> Self {
        Self { row: 0, kind: Kind::Text, text }
    }
}

impl<'a> Cell<'a> {
    pub fn number(self) -> Option<Number> {
        let finite = |text: &str| text.parse().ok().filter(|value: &f64| value.is_finite());
        match self.kind {
            Kind::Text => parse_number(&narrowed(self.text)),
            Kind::Number => Some(Number::exact(finite(self.text)?, Suffix::None)),
            // Moving the point is exact where multiplying is not: 0.07 × 100 ≠ 7.
            Kind::Percent => Some(Number::exact(finite(&[self.text, "e2"].concat())?, Suffix::Percent)),
            Kind::Date => None,
        }
    }

    /// The value of a cell that may count days or seconds, where three decimals are less likely than a thousands mark.
    pub fn count(self) -> Option<f64> {
        let number = self.number().filter(|number| number.suffix == Suffix::None)?;
        number.with_point.into_iter().chain(number.with_comma).reduce(f64::max)
    }

    pub fn date(self) -> Option<Dated> {
        match self.kind {
            Kind::Text => parse_date(&narrowed(self.text)),
            Kind::Date => Stamp::from_excel(self.text.parse().ok()?).map(Dated::from),
            Kind::Number | Kind::Percent => None,
        }
    }

    /// A time of day with no date, in milliseconds.
    pub fn time(self) -> Option<i32> {
        match self.kind {
            Kind::Text => time::parse_time(self.text),
            Kind::Date => {
                let fraction = self.text.parse().ok().filter(|days| (0.0..1.0).contains(days))?;
                Stamp::after(Stamp::EXCEL_EPOCH, fraction).map(|stamp| stamp.millisecond)
            }
            Kind::Number | Kind::Percent => None,
        }
    }

    /// The cell roughly as a spreadsheet shows it.
    pub fn shown(self) -> Cow<'a, str> {
        let clock = |milliseconds: i32| format!("{:02}:{:02}", milliseconds / 3_600_000, milliseconds / 60_000 % 60);
        let date = || Some(self.date()?.read(Order::Dmy)?.day.to_string());
        let shown = match self.kind {
            Kind::Date => date().or_else(|| self.time().map(clock)),
            Kind::Percent => self.number().and_then(|number| number.with_point).map(|value| format!("{value}%")),
            Kind::Text | Kind::Number => None,
        };
        shown.map_or(Cow::Borrowed(self.text), Cow::Owned)
    }
}
