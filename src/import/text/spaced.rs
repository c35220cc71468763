//! Text whose fields are separated by spaces, aligned in columns or not.

use super::Score;
use crate::import::ImportError;
use crate::import::cell::{Kind, parse_date, parse_number};
use crate::import::grid::Grid;
use crate::import::limits::MAX_COLUMNS;
use crate::import::progress::Progress;
use std::ops::Range;

/// The most words in a date: "Monday, 3 November 2008 4:00 PM CET".
const DATE_WORDS: usize = 7;

/// Words that may end a time. Any other is the next field.
const CLOCK_WORDS: [&str; 10] = ["AM", "PM", "UTC", "GMT", "BST", "CET", "CEST", "EST", "EDT", "JST"];

/// A field's place in its line.
#[derive(Clone)]
struct Field {
    bytes: Range<usize>,
    chars: Range<usize>,
}

impl Field {
    fn text<'a>(&self, line: &'a str) -> &'a str {
        &line[self.bytes.clone()]
    }

    fn through(&self, last: &Self) -> Self {
        Self { bytes: self.bytes.start..last.bytes.end, chars: self.chars.start..last.chars.end }
    }
}

pub fn read(text: &str, sample: &[&str], progress: &mut Progress) -> Result<Grid, ImportError> {
    let columns = Columns::of(sample);
    let mut grid = Grid::default();
    let mut offset = 0;
    for (row, line) in text.lines().enumerate() {
        let fields = fields(line);
        if fields.len() > MAX_COLUMNS {
            return Err(ImportError::TooManyColumns { row: row + 1 });
        }
        match columns.place(line, fields) {
            Some(placed) => {
                placed.iter().try_for_each(|(column, field)| grid.push(row, *column, Kind::Text, field.text(line)))?;
            }
            // As one cell the line is no date, so it is listed among the skipped rows.
            None => grid.push(row, 0, Kind::Text, line)?,
        }
        offset += line.len() + 1;
        progress.reach(offset, text.len());
    }
    Ok(grid)
}

pub fn score(lines: &[&str]) -> Score {
    let mut score = Score::default();
    for line in lines {
        let fields = fields(line);
        if fields.len() > 1 {
            score.add(fields.iter().map(|field| field.text(line)));
        }
    }
    score
}

/// Where the columns lie, going by the fullest lines of data.
struct Columns {
    spans: Vec<Range<usize>>,
    /// The full lines keep their fields under each other, so position tells which field a shorter line lacks.
    aligned: bool,
}

impl Columns {
    fn of(sample: &[&str]) -> Self {
        let lines = sample.iter().map(|line| (line, fields(line))).filter(|(line, fields)| is_data(line, fields));
        let lines: Vec<_> = lines.collect();
        let with_count = |count: usize| lines.iter().filter(move |(_, fields)| fields.len() == count);
        // A rare longer line is a footer or a remark, and not the full row.
        let counts = lines.iter().map(|(_, fields)| fields.len());
        let count = counts.filter(|&count| 20 * with_count(count).count() > lines.len()).max().unwrap_or(0);
        let span = |column: usize| {
            let spans = with_count(count).map(|(_, fields)| fields[column].chars.clone());
            spans.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or_default()
        };
        let spans: Vec<_> = (0..count).map(span).collect();
        let padded = lines.iter().any(|(line, _)| line.trim().contains("  "));
        Self { aligned: padded && count > 0 && spans.windows(2).all(|pair| pair[0].end <= pair[1].start), spans }
    }

    /// The column of each field, or `None` for a line of data whose fields cannot be told apart.
    fn place(&self, line: &str, mut fields: Vec<Field>) -> Option<Vec<(usize, Field)>> {
        let count = self.spans.len();
        if fields.len() != count && !is_data(line, &fields) {
            if fields.len() == count + 1 && fields[0].text(line) == "#" {
                fields.remove(0);
            } else if fields.len() > count {
                fields = join_phrases(fields);
            }
            if fields.len() != count && self.aligned {
                return self.by_position(fields, false);
            }
            // One field short is how R writes a header over row names.
            let fits = (count.saturating_sub(1)..=count).contains(&fields.len());
            return fits.then(|| fields.into_iter().enumerate().collect());
        }
        if fields.len() == count {
            Some(fields.into_iter().enumerate().collect())
        } else {
            self.aligned.then(|| self.by_position(fields, true))?
        }
    }

    fn by_position(&self, fields: Vec<Field>, must_overlap: bool) -> Option<Vec<(usize, Field)>> {
        let mut placed: Vec<(usize, Field)> = Vec::new();
        for field in fields {
            let overlap = |column: usize| {
                let span = &self.spans[column];
                span.end.min(field.chars.end) as isize - span.start.max(field.chars.start) as isize
            };
            let next = self.spans.partition_point(|span| span.end <= field.chars.start).min(self.spans.len() - 1);
            let column = (next.saturating_sub(1)..=next).max_by_key(|&column| overlap(column))?;
            if must_overlap && overlap(column) <= 0 {
                return None;
            }
            match placed.last_mut() {
                Some((last, earlier)) if *last >= column => *earlier = earlier.through(&field),
                _ => placed.push((column, field)),
            }
        }
        Some(placed)
    }
}

/// A date and a value, or nothing but numbers.
fn is_data(line: &str, fields: &[Field]) -> bool {
    let mut score = Score::default();
    score.add(fields.iter().map(|field| field.text(line)));
    score.dated + score.numeric > 0
}

/// The words of a line, with those of one date, or of a number and its unit, kept together.
fn fields(line: &str) -> Vec<Field> {
    let words = words(line);
    let mut fields: Vec<Field> = Vec::with_capacity(words.len());
    let mut rest = &words[..];
    while let [first, ..] = rest {
        let has_unit = rest.get(1).is_some_and(|next| matches!(next.text(line), "%" | "bp" | "bps"));
        let length = if has_unit && parse_number(first.text(line)).is_some() { 2 } else { date_length(line, rest) };
        fields.push(first.through(&rest[length - 1]));
        rest = &rest[length..];
    }
    fields
}

/// How many of `words` make the longest date, or 1.
fn date_length(line: &str, words: &[Field]) -> usize {
    let is_date = |length: usize| {
        let text = words[0].through(&words[length - 1]).text(line);
        let last = words[length - 1].text(line);
        // Numbers side by side are not a date, and a label or a missing mark after a time is not its zone.
        let is_spelt = text.contains(|c: char| c.is_alphabetic() || c == ':');
        let is_negative = last.starts_with('-') && !last.contains(':') && !last.starts_with("-0");
        let ends_in_digits = last.contains(|c: char| c.is_ascii_digit()) && !is_negative;
        let ends_well = ends_in_digits || CLOCK_WORDS.contains(&last);
        is_spelt && ends_well && parse_date(text).is_some_and(|date| !date.month_only)
    };
    (2..=words.len().min(DATE_WORDS)).rev().find(|&length| is_date(length)).unwrap_or(1)
}

/// Splits at spaces outside quotes, and stops once the line is known to be too wide.
fn words(line: &str) -> Vec<Field> {
    let mut words: Vec<Field> = Vec::new();
    let (mut quoted, mut in_word) = (false, false);
    for (index, (byte, c)) in line.char_indices().enumerate() {
        quoted ^= c == '"';
        let continues = in_word;
        in_word = quoted || !matches!(c, ' ' | '\t');
        let letter = Field { bytes: byte..byte + c.len_utf8(), chars: index..index + 1 };
        match words.last_mut() {
            Some(word) if in_word && continues => *word = word.through(&letter),
            _ if in_word => words.push(letter),
            _ => {}
        }
        if words.len() > MAX_COLUMNS * DATE_WORDS {
            break;
        }
    }
    words
}

/// Joins words that one space parts, as in a header such as "5 Yr" among wider gaps.
fn join_phrases(words: Vec<Field>) -> Vec<Field> {
    let phrases = words.chunk_by(|left, right| right.chars.start == left.chars.end + 1);
    phrases.map(|phrase| phrase[0].through(&phrase[phrase.len() - 1])).collect()
}
