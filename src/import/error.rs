//! Why a file cannot be read.

use super::limits::{MAX_BYTES, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_SHEETS, MAX_UNPACKED_BYTES};

/// Each message names the cause and the fix.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ImportError {
    #[error("The file is empty. Choose one with a column of dates and a column of numbers.")]
    Empty,
    #[error(
        "The file is too large: {} MiB, and the limit is {} MiB. Keep only the columns and dates you need.",
        .bytes.div_ceil(1 << 20), MAX_BYTES >> 20
    )]
    TooLarge { bytes: u64 },
    #[error("The file has more rows than the limit of {} million. Keep one row a day.", MAX_ROWS / 1_000_000)]
    TooManyRows,
    #[error(
        "Row {row} reaches past the limit of {MAX_COLUMNS} columns. Delete stray cells and the columns you do not need."
    )]
    TooManyColumns { row: usize },
    #[error("The file's labels make more series than the limit of {MAX_COLUMNS}. Keep only the rows you need.")]
    TooManySeries,
    #[error(
        "The file has more cells than the limit of {} million. Keep only the columns you need.",
        MAX_CELLS / 1_000_000
    )]
    TooManyCells,
    #[error("The workbook has more sheets than the limit of {MAX_SHEETS}. Copy those you need to a new workbook.")]
    TooManySheets,
    #[error(
        "The workbook unpacks to more than the limit of {} MiB. Save the sheet you need as CSV.",
        MAX_UNPACKED_BYTES >> 20
    )]
    UnpacksTooLarge,
    #[error("The workbook spans too many cells, counting empty ones. Delete stray cells, or save it as xlsx or CSV.")]
    SpansTooMuch,
    #[error("This is {kind}, which cannot be read here. {fix}")]
    Unsupported { kind: String, fix: String },
    #[error("The workbook is encrypted. Open it with its password and save a copy without one.")]
    Encrypted,
    #[error("The workbook is damaged or incomplete ({cause}). Download it again, or open it and save it as CSV.")]
    Damaged { cause: String },
    #[error("Row {row} opens a quotation mark that runs on into the rows below. Close or delete it.")]
    UnclosedQuote { row: usize },
    #[error(
        "No column of dates was found. The file starts with “{start}”. \
         Give each row a date such as 2012-03-07, with its numbers in other columns."
    )]
    NoDates { start: String },
    #[error("The file has one row, “{text}”, and no data under it. Export it again with rows of dates and numbers.")]
    OnlyHeader { text: String },
    #[error("No numbers were found beside the dates. Row {row} reads “{text}”. Put each series in its own column.")]
    NoNumbers { row: usize, text: String },
    #[error("The dates run across row {row}, but no numbers were found under them. Give each series a row.")]
    DatesAcross { row: usize },
    #[error("Every date has conflicting values, so dropping them leaves nothing. Keep the first or the last instead.")]
    AllDropped,
    #[error("No sheet with series is left. Choose the file again, and answer for the sheet you need.")]
    AllSkipped,
    #[error(
        "The periods are {periods}, such as “{text}” in row {row}, which is too coarse for regressions on weekly \
         changes. Download daily or weekly values."
    )]
    TooCoarse { periods: String, row: usize, text: String },
    #[error("The Stata data set is damaged or incomplete ({cause}). Save it again, or use “export delimited”.")]
    DamagedDataSet { cause: String },
}

/// Lets a caller refuse a file before reading its bytes.
pub fn check_size(bytes: u64) -> Result<(), ImportError> {
    if bytes > MAX_BYTES as u64 { Err(ImportError::TooLarge { bytes }) } else { Ok(()) }
}
