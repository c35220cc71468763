//! Workbooks to grids. Excel's go through calamine.

mod archive;
mod biff;
mod ods;
mod xls;
mod xlsx;

pub use archive::read_archive;
pub use xls::read_xls;

use super::ImportError;
use super::cell::Kind;
use super::grid::{Grid, Origin, Sheet};
use super::limits::MAX_SHEETS;
use crate::numerics::text::shorten;
use calamine::{DataRef, SheetType};
use std::fmt::{Display, Write};

const DAYS_FROM_1900_TO_1904: f64 = 1462.0;

type Archive<'a> = zip::ZipArchive<std::io::Cursor<&'a [u8]>>;

/// Collects the cells of one sheet.
struct SheetBuilder {
    grid: Grid,
    from_1904: bool,
    digits: String,
}

impl SheetBuilder {
    fn new(earlier: &[Sheet], from_1904: bool) -> Self {
        Self { grid: Grid::after(earlier), from_1904, digits: String::new() }
    }

    fn push(&mut self, (row, column): (u32, u32), value: &DataRef, is_percent: bool) -> Result<(), ImportError> {
        let (row, column) = (row as usize, column as usize);
        let number_kind = if is_percent { Kind::Percent } else { Kind::Number };
        let (kind, number) = match value {
            DataRef::Empty => return Ok(()),
            DataRef::Int(number) => (number_kind, *number as f64),
            DataRef::Float(number) => (number_kind, *number),
            DataRef::DateTime(date) if self.from_1904 && date.as_f64() >= 1.0 => {
                (Kind::Date, date.as_f64() + DAYS_FROM_1900_TO_1904)
            }
            DataRef::DateTime(date) => (Kind::Date, date.as_f64()),
            DataRef::SharedString(text) => return self.grid.push(row, column, Kind::Text, text),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                return self.grid.push(row, column, Kind::Text, text);
            }
            DataRef::Bool(truth) => {
                return self.grid.push(row, column, Kind::Text, if *truth { "TRUE" } else { "FALSE" });
            }
            DataRef::Error(error) => return self.grid.push(row, column, Kind::Text, &error.to_string()),
        };
        self.digits.clear();
        write!(self.digits, "{number}").map_err(damaged)?;
        self.grid.push(row, column, kind, &self.digits)
    }

    fn finish(self, name: String, format: &str) -> Sheet {
        let mut detected = vec![format!("{format} workbook")];
        detected.extend(self.from_1904.then(|| "1904 date system".into()));
        Sheet {
            name: Some(name),
            grid: self.grid,
            origin: Origin::Workbook { from_1904: self.from_1904 },
            detected,
            known: None,
        }
    }
}

/// The position and name of each sheet that has cells, as charts and macros do not.
fn worksheets(sheets: &[calamine::Sheet]) -> Result<Vec<(usize, String)>, ImportError> {
    if sheets.len() > MAX_SHEETS {
        return Err(ImportError::TooManySheets);
    }
    let worksheets = sheets.iter().enumerate().filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet);
    Ok(worksheets.map(|(index, sheet)| (index, sheet.name.clone())).collect())
}

/// Whether a number format multiplies by 100. A quoted or escaped percent sign is only decoration.
fn is_percent_format(code: &str) -> bool {
    let mut chars = code.chars();
    while let Some(c) = chars.next() {
        match c {
            '%' => return true,
            '"' => _ = chars.find(|&c| c == '"'),
            '\\' | '_' | '*' => _ = chars.next(),
            _ => {}
        }
    }
    false
}

fn damaged(cause: impl Display) -> ImportError {
    ImportError::Damaged { cause: shorten(&cause.to_string(), 100) }
}
