//! Prints what the importer reads from a file.
//!
//!     cargo run --example read_series -- FILE [--values] [KEY=OPTION]...
//!
//! `--values` prints every observation and nothing else. The exit status is 1 for an error and 2 for a question.

use cds_lab::import::{self, Answer, Outcome, Table};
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
    let mut print: fn(&mut dyn Write, &Table) -> io::Result<()> = print_summary;
    let mut answers = Vec::new();
    for argument in arguments {
        match argument.rsplit_once('=') {
            Some((key, option)) => answers.push(Answer { key: key.into(), option: option.into() }),
            None if argument == "--values" => print = print_values,
            None => return Err(format!("{argument} is neither --values nor KEY=OPTION").into()),
        }
    }

    import::check_size(std::fs::metadata(&path)?.len())?;
    match import::read(&std::fs::read(&path)?, &answers, &mut |_| {})? {
        Outcome::Read(tables) => {
            let mut out = BufWriter::new(io::stdout().lock());
            tables.iter().try_for_each(|table| print(&mut out, table))?;
            out.flush()?;
            Ok(ExitCode::SUCCESS)
        }
        Outcome::Ask(question) => {
            eprintln!("{}", question.message);
            for (keyword, label) in &question.options {
                eprintln!("  {}={keyword}  {label}", question.key);
            }
            Ok(ExitCode::from(2))
        }
    }
}

fn print_summary(out: &mut dyn Write, table: &Table) -> io::Result<()> {
    writeln!(out, "{}: {}", table.sheet.as_deref().unwrap_or("text"), table.detected.join("; "))?;
    for skipped in &table.skipped {
        writeln!(out, "  skipped row {} ({}): {}", skipped.row, skipped.reason, skipped.text)?;
    }
    if table.skipped_count > table.skipped.len() {
        writeln!(out, "  skipped {} rows in all", table.skipped_count)?;
    }
    for column in &table.columns {
        let unit = if column.percent_signs { "%" } else { "" };
        write!(out, "  {}: {} values", column.name, column.series.len())?;
        for (day, value) in column.series.first().into_iter().chain(column.series.last()) {
            write!(out, ", {day} {value}{unit}")?;
        }
        writeln!(out)?;
        column.notes.iter().try_for_each(|note| writeln!(out, "    {note}"))?;
    }
    Ok(())
}

fn print_values(out: &mut dyn Write, table: &Table) -> io::Result<()> {
    for column in &table.columns {
        column.series.iter().try_for_each(|(day, value)| writeln!(out, "{}\t{day}\t{value}", column.name))?;
    }
    Ok(())
}
