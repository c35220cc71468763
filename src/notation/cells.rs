//! Cuts pasted text into lines of cells, however its columns are parted.

use super::number::is_missing;
use super::quantity::{Quantity, Unit, unit_named};
use super::term::{dated, is_term};
use super::time::parse_time;

/// The most words in one cell, as in "Thursday 21 of May 2009".
const LONGEST_CELL: usize = 5;

#[derive(Clone)]
pub struct Line {
    /// As a message names it, such as "Line 3".
    pub place: String,
    pub cells: Vec<String>,
}

fn has_digit(text: &str) -> bool {
    text.contains(char::is_numeric)
}

/// A number with at most a unit.
pub fn is_number(cell: &str) -> bool {
    Quantity::parse(cell).is_ok_and(|quantity| quantity.unit(false).is_ok())
}

pub fn is_datum(cell: &str) -> bool {
    is_number(cell) || is_term(cell)
}

/// Words that name something, and do not stand for a missing number.
pub fn is_label(cell: &str) -> bool {
    !has_digit(cell) && !is_missing(cell) && !is_term(cell)
}

/// The lines that hold anything, but for the rules that some tables are drawn with.
pub fn lines(text: &str) -> Vec<Line> {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let mut lines = Vec::new();
    for (line, number) in text.split(['\n', '\r']).zip(1..).filter(|line| line.0.contains(char::is_alphanumeric)) {
        let place = |entry| format!("Line {number}, entry {entry}");
        match pairs(line) {
            Some(pairs) => lines
                .extend(pairs.iter().zip(1..).map(|(pair, entry)| Line { place: place(entry), cells: words(pair) })),
            None => lines.push(Line { place: format!("Line {number}"), cells: cells(line) }),
        }
    }
    lines
}

/// The parts of a line such as `1:40,3:70`, as a link writes a curve.
fn pairs(line: &str) -> Option<Vec<&str>> {
    let line = line.trim().trim_end_matches([',', ';']);
    let parted = [";", ", ", ",", " "].into_iter().map(|mark| line.split(mark).collect::<Vec<_>>());
    parted.filter(|parts| parts.len() > 1).find(|parts| parts.iter().all(|part| part.matches(':').count() == 1))
}

fn cells(line: &str) -> Vec<String> {
    let line = line.trim().trim_matches('|');
    let Some(mark) = ['\t', '|', ';'].into_iter().find(|&mark| line.contains(mark)) else {
        // A decimal comma leaves a field such as "5Y 98" or "1 400".
        let is_whole = |cell: &String| !has_digit(cell) || is_term(cell) || (is_number(cell) && words(cell).len() == 1);
        let is_parted = |cells: &Vec<String>| cells.len() > 1 && (line.contains('"') || cells.iter().all(is_whole));
        let mut ways = [line.replace(", ", "\t"), line.into()].into_iter().zip(['\t', ',']);
        return ways
            .find_map(|(line, mark)| Some(rejoined(fields(&line, mark))).filter(is_parted))
            .unwrap_or_else(|| words(line));
    };
    let parted = |cell: String| if has_digit(&cell) && !is_datum(&cell) { words(&cell) } else { vec![cell] };
    rejoined(fields(line, mark)).into_iter().flat_map(parted).collect()
}

/// Joins a date to its year, as in "May 25, 2010", and a number to a unit that has a column of its own.
fn rejoined(fields: Vec<String>) -> Vec<String> {
    let has_term = fields.iter().any(|field| is_term(field));
    let mut cells: Vec<String> = Vec::new();
    for field in fields {
        let [earlier @ .., last] = &mut cells[..] else {
            cells.push(field);
            continue;
        };
        let both = format!("{last} {field}");
        let is_year = field.len() == 4
            && last.starts_with(char::is_alphabetic)
            && last.contains(' ')
            && dated(&both).is_some_and(|it| !it.month_only);
        let is_unit = match unit_named(&field.to_lowercase(), true) {
            Some(Unit::Share(_)) => is_number(&both),
            // After a rate, "M" or "A" says what kind of rate it is.
            Some(_) => !has_term && !earlier.iter().any(|cell| has_digit(cell)) && is_term(&both),
            None => false,
        };
        if is_year || is_unit { *last = both } else { cells.push(field) }
    }
    cells
}

/// Parts a line at a mark, except within quotation marks.
fn fields(line: &str, mark: char) -> Vec<String> {
    let mut is_quoted = false;
    let fields = line.trim_end_matches(mark).split(|letter| {
        is_quoted ^= letter == '"';
        letter == mark && !is_quoted
    });
    fields.map(|field| field.trim().trim_matches('"').trim().into()).collect()
}

/// Parts text at its spaces, and joins again what belongs together.
fn words(text: &str) -> Vec<String> {
    let is_clock = |word: &&str| *word == "00:00" || (word.matches(':').count() == 2 && parse_time(word).is_some());
    let words = text.split(' ').filter(|word| !is_clock(word)).flat_map(|word| word.split([':', '=']));
    let words = words.map(|word| word.trim().trim_matches('"').trim_end_matches(','));
    // A comma or a no-break space within a word parts it, unless the word is a number.
    let parts = |letter: char| letter == ',' || letter.is_whitespace();
    let words = words.flat_map(|word| if is_datum(word) { vec![word] } else { word.split(parts).collect() });
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let (mut cells, mut rest) = (Vec::new(), &words[..]);
    while !rest.is_empty() {
        let length = (2..=rest.len().min(LONGEST_CELL))
            .rev()
            .find(|&length| is_one_cell(&rest[..length], cells.is_empty()))
            .unwrap_or(1);
        cells.push(rest[..length].join(" "));
        rest = &rest[length..];
    }
    cells
}

fn is_one_cell(words: &[&str], starts_line: bool) -> bool {
    let text = words.join(" ");
    if text.contains(char::is_alphabetic) && dated(&text).is_some() {
        return true;
    }
    let is_plain_number = Quantity::parse(&text).is_ok_and(|it| it.unit(false).is_ok() && !it.has_currency);
    let numbers: Vec<_> = words.iter().filter(|word| has_digit(word)).collect();
    is_plain_number
        && match numbers[..] {
            [_] => has_digit(words[0]) || matches!(words[0], "-" | "–" | "−" | "+"),
            // "250 000" can only be one number, but "98 102" may be a bid and an ask.
            _ => !starts_line && numbers[1..].iter().any(|word| word.starts_with('0')),
        }
}
