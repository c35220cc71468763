//! Text whose fields are separated by one character, with CSV quoting.

use super::{SAMPLE_LINES, Score};
use crate::import::ImportError;
use crate::import::cell::Kind;
use crate::import::grid::Grid;
use crate::import::progress::Progress;
use csv::{Reader, ReaderBuilder, StringRecord};

/// Empty fields included, of which a spreadsheet may write its full width.
const MAX_FIELDS: usize = 100_000;

pub fn read(text: &str, delimiter: u8, progress: &mut Progress) -> Result<Grid, ImportError> {
    // The reader holds a whole line's fields at once, so an endless line is refused before it gets there.
    let is_endless = |line: &str| line.len() > MAX_FIELDS && line.matches(char::from(delimiter)).count() > MAX_FIELDS;
    if let Some(row) = text.lines().position(is_endless) {
        return Err(ImportError::TooManyColumns { row: row + 1 });
    }
    let mut grid = Grid::default();
    let mut reader = reader(text, delimiter);
    let mut record = StringRecord::new();
    loop {
        let (offset, line) = (reader.position().byte() as usize, reader.position().line() as usize);
        // The reader passes over blank lines without a word.
        let row = line - 1 + text.bytes().skip(offset).take_while(|&byte| byte == b'\n').count();
        let damaged = |error: csv::Error| ImportError::Damaged { cause: error.to_string() };
        if !reader.read_record(&mut record).map_err(damaged)? {
            return Ok(grid);
        }
        if record.as_slice().contains('\n') && record.iter().any(|field| has_swallowed_rows(field, delimiter)) {
            return Err(ImportError::UnclosedQuote { row: row + 1 });
        }
        for (column, field) in record.iter().enumerate() {
            grid.push(row, column, Kind::Text, field)?;
        }
        grid.set_row_width(row, record.len());
        progress.reach(offset, text.len());
    }
}

pub fn score(lines: &[&str], delimiter: u8) -> Score {
    let mut score = Score::default();
    // Closing each line's quotes keeps a stray one from hiding the lines after it.
    let closed = |line: &&str| [*line, if line.matches('"').count() % 2 == 1 { "\"\n" } else { "\n" }].concat();
    let text: String = lines.iter().map(closed).collect();
    for record in reader(&text, delimiter).records().flatten().filter(|record| record.len() > 1) {
        score.add(record.iter());
    }
    score
}

/// A header may be quoted over several lines, but data inside a quoted field means that a quote was left open.
fn has_swallowed_rows(field: &str, delimiter: u8) -> bool {
    let mut score = Score::default();
    for line in field.lines().skip(1).take(SAMPLE_LINES) {
        score.add(line.split(char::from(delimiter)));
    }
    score.dated + score.numeric > 0
}

fn reader(text: &str, delimiter: u8) -> Reader<&[u8]> {
    ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes())
}
