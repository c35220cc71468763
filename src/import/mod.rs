//! Bytes to dated series.

mod error;
mod limits;
mod outcome;

pub use error::ImportError;
pub use limits::{MAX_BYTES, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_SHEETS, MAX_UNPACKED_BYTES, check_size};
pub use outcome::{Answer, Column, Outcome, PreviewRow, Question, RowKind, Skipped, Table};

/// Reads a text file, pasted cells or a workbook. No format is recognised yet.
pub fn read(bytes: &[u8], _answers: &[Answer], _progress: &mut dyn FnMut(f64)) -> Result<Outcome, ImportError> {
    check_size(bytes.len() as u64)?;
    Err(ImportError::Empty)
}
