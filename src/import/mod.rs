//! Bytes to dated series.
//!
//! `text`, `workbook` and `stata` turn a file into a `grid` of cells for each of its `sheets`. `table` finds the dates,
//! headers and numbers in a grid, with `cell` to say what one cell could mean. Whatever the file leaves open becomes a
//! [`Question`]. `meaning` then says what each series stands for.

mod ask;
mod cell;
mod error;
mod format;
mod grid;
mod limits;
mod meaning;
mod outcome;
mod progress;
mod sheets;
mod stata;
mod table;
mod text;
mod workbook;

pub use error::{ImportError, check_size};
pub use limits::{MAX_BYTES, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_SHEETS, MAX_UNPACKED_BYTES};
pub use meaning::{Meaning, Owner, identify, recognise};
pub use outcome::{Answer, Column, Label, Outcome, PreviewRow, Question, RowKind, Skipped, Table};

use ask::Stop;
use format::Format;
use progress::Progress;

/// Reads a text file, pasted cells, a workbook or a Stata data set. The format is told from the bytes.
///
/// `answers` holds the replies to earlier questions about the same bytes. `progress` is called at most 100 times, with
/// rising shares from 0 to 1.
pub fn read(bytes: &[u8], answers: &[Answer], progress: &mut dyn FnMut(f64)) -> Result<Outcome, ImportError> {
    check_size(bytes.len() as u64)?;
    let mut progress = Progress::new(progress);
    match read_tables(bytes, answers, &mut progress) {
        Ok(tables) => Ok(Outcome::Read(tables)),
        Err(Stop::Ask(question)) => Ok(Outcome::Ask(question)),
        Err(Stop::Fail(error)) => Err(error),
        Err(Stop::Skip) => Err(ImportError::AllSkipped),
    }
}

fn read_tables(bytes: &[u8], answers: &[Answer], progress: &mut Progress) -> Result<Vec<Table>, Stop> {
    progress.begin(0.0, 0.5);
    let sheets = match Format::of(bytes)? {
        Format::Text => vec![text::read(bytes, progress)?],
        Format::Zip => workbook::read_archive(bytes, progress)?,
        Format::Stata => vec![stata::read(bytes, progress)?],
        Format::Xls => workbook::read_xls(bytes, progress)?,
    };
    sheets::read(sheets, answers, progress)
}
