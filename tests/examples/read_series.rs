//! Prints what the importer reads from a file, and what it takes each series for.
//!
//!     cargo run --example read_series -- FILE [--values] [KEY=OPTION]...
//!
//! `--values` prints every observation and nothing else. The exit status is 1 for an error and 2 for a question.

use cds_lab::import::{self, Answer, Meaning, Outcome, Table};
use std::error::Error;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        eprintln!("{error}");
        ExitCode::FAILURE
    })
}

fn run() -> Result<ExitCode, Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or("usage: read_series FILE [--values] [KEY=OPTION]...")?;
    let mut values_only = false;
    let mut answers = Vec::new();
    for argument in arguments {
        match argument.rsplit_once('=') {
            Some((key, option)) => answers.push(Answer { key: key.into(), option: option.into() }),
            None if argument == "--values" => values_only = true,
            None => return Err(format!("{argument} is neither --values nor KEY=OPTION").into()),
        }
    }

    import::check_size(std::fs::metadata(&path)?.len())?;
    match import::read(&std::fs::read(&path)?, &answers, &mut |_| {})? {
        Outcome::Read(tables) => {
            let mut out = BufWriter::new(io::stdout().lock());
            if values_only {
                tables.iter().try_for_each(|table| print_values(&mut out, table))?;
            } else {
                let mut meanings = import::recognise(&path, &tables).into_iter();
                tables.iter().try_for_each(|table| print_summary(&mut out, table, &mut meanings))?;
            }
            out.flush()?;
            Ok(ExitCode::SUCCESS)
        }
        Outcome::Ask(question) => {
            eprintln!("{}", question.message);
            for (keyword, label) in &question.options {
                eprintln!("  {}={keyword}  {label}", question.topic());
            }
            Ok(ExitCode::from(2))
        }
    }
}

fn print_summary(out: &mut dyn Write, table: &Table, meanings: &mut dyn Iterator<Item = Meaning>) -> io::Result<()> {
    writeln!(out, "{}: {}", table.sheet.as_deref().unwrap_or("text"), table.detected.join("; "))?;
    for skipped in &table.skipped {
        writeln!(out, "  skipped row {} ({}): {}", skipped.row, skipped.reason, skipped.text)?;
    }
    if table.skipped_count > table.skipped.len() {
        writeln!(out, "  skipped {} rows in all", table.skipped_count)?;
    }
    for (column, meaning) in table.columns.iter().zip(meanings) {
        let unit = if column.percent_signs { "%" } else { "" };
        write!(out, "  {}: {} values", column.name, column.series.len())?;
        for (day, value) in column.series.first().into_iter().chain(column.series.last()) {
            write!(out, ", {day} {value}{unit}")?;
        }
        writeln!(out)?;
        writeln!(out, "    {}", describe(meaning))?;
        column.notes.iter().try_for_each(|note| writeln!(out, "    {note}"))?;
    }
    Ok(())
}

fn describe(meaning: Meaning) -> String {
    let owner = meaning.owner.map(|owner| match owner.code {
        Some(code) => format!("{} ({code})", owner.name),
        None => owner.name,
    });
    let parts = [
        Some(meaning.role.map_or("no role", |role| role.keyword()).into()),
        owner,
        meaning.tenor.map(|years| format!("{}y", (years * 100.0).round() / 100.0)),
        meaning.currency,
        meaning.unit.map(|unit| unit.keyword().into()),
        meaning.role.map(|_| format!("rank {}", meaning.rank)),
    ];
    let guesses: String = meaning.guesses.iter().map(|guess| format!("\n    guess: {}", guess.reason)).collect();
    format!("{}: {}{guesses}", parts.into_iter().flatten().collect::<Vec<_>>().join(", "), meaning.why)
}

fn print_values(out: &mut dyn Write, table: &Table) -> io::Result<()> {
    for column in &table.columns {
        column.series.iter().try_for_each(|(day, value)| writeln!(out, "{}\t{day}\t{value}", column.name))?;
    }
    Ok(())
}
