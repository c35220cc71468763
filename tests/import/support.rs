//! Short ways to read a file and to state what it should hold.

use cds_lab::import::{self, Answer, Column, ImportError, Outcome, Question, Table};
use std::fmt::Write;

pub fn fixture(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/data/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn outcome(file: impl AsRef<[u8]>, answers: &[Answer]) -> Result<Outcome, ImportError> {
    import::read(file.as_ref(), answers, &mut |_| {})
}

#[track_caller]
pub fn tables(file: impl AsRef<[u8]>, answers: &[Answer]) -> Vec<Table> {
    match outcome(&file, answers) {
        Ok(Outcome::Read(tables)) => tables,
        other => panic!("{other:?} from:\n{:.500}", String::from_utf8_lossy(file.as_ref())),
    }
}

/// The only table of a file that needs no question.
#[track_caller]
pub fn table(file: impl AsRef<[u8]>) -> Table {
    let mut tables = tables(file, &[]);
    assert_eq!(tables.len(), 1);
    tables.remove(0)
}

#[track_caller]
pub fn question(file: impl AsRef<[u8]>) -> Question {
    match outcome(&file, &[]) {
        Ok(Outcome::Ask(question)) => question,
        other => panic!("no question but {other:?}"),
    }
}

/// The first table, after one question has been answered with `option`.
#[track_caller]
pub fn answered(file: impl AsRef<[u8]>, option: &str) -> Table {
    let answer = Answer { key: question(&file).key, option: option.into() };
    tables(file, &[answer]).remove(0)
}

#[track_caller]
pub fn refusal(file: impl AsRef<[u8]>) -> ImportError {
    outcome(file, &[]).unwrap_err()
}

/// Each column as `name: date=value date=value`, parted by semicolons.
pub fn spelt(table: &Table) -> String {
    let spell = |column: &Column| {
        let mut text = format!("{}:", column.name);
        column.series.iter().for_each(|(day, value)| write!(text, " {day}={value}").unwrap());
        text
    };
    table.columns.iter().map(spell).collect::<Vec<_>>().join("; ")
}

/// Every file gives `expected` with no question. All that do not are listed.
#[track_caller]
pub fn assert_all_read<F: AsRef<[u8]>>(files: impl IntoIterator<Item = F>, expected: &str) {
    let mut failures = String::new();
    for file in files {
        let found = match outcome(&file, &[]) {
            Ok(Outcome::Read(tables)) => spelt(&tables[0]),
            other => format!("{other:?}"),
        };
        if found != expected {
            writeln!(failures, "{:.300?} gave {found}", String::from_utf8_lossy(file.as_ref())).unwrap();
        }
    }
    assert!(failures.is_empty(), "expected {expected}, but\n{failures}");
}

#[track_caller]
pub fn assert_detected(table: &Table, phrase: &str) {
    assert!(table.detected.iter().any(|found| found == phrase), "{phrase} is not in {:?}", table.detected);
}

#[track_caller]
pub fn assert_mentions(message: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(message.contains(part), "{part} is not in: {message}"));
}

pub fn names(table: &Table) -> Vec<&str> {
    table.columns.iter().map(|column| column.name.as_str()).collect()
}

pub fn values(column: &Column) -> Vec<f64> {
    column.series.iter().map(|(_, value)| *value).collect()
}
