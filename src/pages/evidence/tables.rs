//! The `evidence` page's named outputs and tables.

use super::downloads::{PANEL_FILES, estimated, files_of};
use crate::content::output::Unit::Plain;
use crate::content::{Cell, Download, Inputs, Output, Table};
use crate::evidence::{Analysis, Equation, Term, table};
use crate::figure::format::capitalised;
use crate::study::Study;
use crate::study::findings::Finding;
use crate::study::results::{analyses, findings_by_row};

const HEADLINE: [(&str, &str); 6] = [
    ("yields.cds", "Response to the premium"),
    ("yields.cds.se", "Its standard error"),
    ("yields.riskfree", "Response to safe interest"),
    ("yields.r2", "Share of the yield's moves explained (R²)"),
    ("yields.n", "Weeks of data"),
    ("drivers.credit_ratio", "Credit ratio"),
];

/// One of an analysis's values as an output. In full, an undefined one gives its reason; otherwise it is brief.
fn output(analysis: &Analysis, (name, value): &(String, Option<f64>), label: &str, in_full: bool) -> Output {
    let equation = Equation::ALL.into_iter().find(|equation| name.starts_with(equation.keyword()));
    let reason = equation.and_then(|equation| analysis.regression(equation).err()).filter(|_| in_full);
    Output::or_reason(
        name,
        label,
        Plain,
        value.ok_or_else(|| reason.map_or("not estimated".into(), ToString::to_string)),
    )
}

pub fn headline(inputs: Inputs) -> Vec<Output> {
    let (all, shown) = analyses(inputs);
    let values = all[shown].outputs();
    let tile = |&(name, label): &(&str, &str)| {
        let entry = values.iter().find(|entry| entry.0 == name)?;
        Some(output(&all[shown], entry, label, matches!(name, "yields.cds" | "drivers.credit_ratio")))
    };
    HEADLINE.iter().filter_map(tile).collect()
}

fn journal(table: &table::Table) -> Table {
    let rows = table.rows().skip(1).map(|row| row.iter().cloned().map(Cell::Text).collect()).collect();
    Table {
        title: table.title.clone(),
        header: table.header.clone(),
        rows,
        note: table.note.clone(),
        downloads: Vec::new(),
    }
}

/// Every output of the sovereign that is shown, with a column for each regression.
fn in_full(analysis: &Analysis) -> Table {
    let values = analysis.outputs();
    let row = |label: &str, part: &str| {
        let cell = |equation: Equation| {
            let name = format!("{}.{part}", equation.keyword());
            let Some(entry) = values.iter().find(|entry| entry.0 == name) else { return Cell::Text(String::new()) };
            let output = output(analysis, entry, &name, false);
            // A name occurs once on a page.
            if HEADLINE.iter().any(|entry| entry.0 == name) { Cell::Text(output.text) } else { Cell::Output(output) }
        };
        [Cell::Text(label.into())].into_iter().chain(Equation::ALL.map(cell)).collect()
    };
    let mut rows = Vec::new();
    for term in [
        Term::Cds,
        Term::Riskfree,
        Term::Convenience,
        Term::Spread,
        Term::Swaption,
        Term::Vol,
        Term::Dealer,
        Term::Constant,
    ] {
        rows.extend([row(&capitalised(term.label()), term.keyword()), row("", &format!("{}.se", term.keyword()))]);
    }
    for (label, part) in [("R²", "r2"), ("Adjusted R²", "adj_r2"), ("Weeks", "n"), ("Lags", "lags")] {
        rows.push(row(label, part));
    }
    let (title, note) =
        (format!("The three regressions for {}", analysis.name), "Each coefficient has its standard error under it.");
    Table::new(&title, &["", "Yields", "Convenience", "Drivers"], rows, note)
}

/// Why the chosen sovereign has no estimate, and which others have none.
fn failures(study: &Study, equation: Equation, analyses: &[Analysis], shown: usize) -> String {
    let own = analyses[shown].regression(equation).err().map(|reason| format!("{}: {reason} ", analyses[shown].name));
    let lacks = |row: &usize| *row != shown && analyses[*row].regression(equation).is_err();
    let others: Vec<usize> = (0..analyses.len()).filter(lacks).collect();
    let others = (!others.is_empty()).then(|| format!("There is no estimate for {}. ", study.names(&others)));
    own.into_iter().chain(others).collect()
}

/// Names the sovereigns whose estimates rest on data with a warning.
fn doubts(study: &Study, equation: Equation, analyses: &[Analysis], found: &[Finding]) -> String {
    let is_doubtful = |row: &usize| {
        let bears = |one: &Finding| !one.is_dismissed && one.rows.contains(row) && equation.roles().contains(&one.role);
        analyses[*row].regression(equation).is_ok() && found.iter().any(bears)
    };
    let rows: Vec<usize> = (0..analyses.len()).filter(is_doubtful).collect();
    if rows.is_empty() { String::new() } else { format!("See the warning above for {}. ", study.names(&rows)) }
}

fn downloads(files: &[(&'static str, String)]) -> Vec<Download> {
    files.iter().map(|(label, file)| Download { label, file: file.clone() }).collect()
}

pub fn tables(inputs: Inputs) -> Vec<Table> {
    let (all, shown) = analyses(inputs);
    let (mut tables, study, found) = (Vec::new(), Study::of(inputs), findings_by_row(inputs));
    for equation in Equation::ALL {
        let mut own = journal(&estimated(inputs, equation));
        if all.iter().all(|analysis| analysis.regression(equation).is_err()) {
            own = Table { title: own.title, ..Table::default() };
        } else {
            (own.note, own.downloads) =
                (doubts(study, equation, &all, &found) + &own.note, downloads(&files_of(equation)));
        }
        own.note = failures(study, equation, &all, shown) + &own.note;
        tables.push(own);
        tables.extend(table::Table::published(equation).as_ref().map(journal));
    }
    tables.push(in_full(&all[shown]));
    let note = "The panel holds every sovereign's weekly levels, repairs included. Put a script beside it, and it prints \
        these regressions. Our tests run the Python and R ones, but not Stata's.";
    let files = PANEL_FILES.map(|(label, file)| (label, file.into()));
    tables.push(Table { downloads: downloads(&files), ..Table::new("Reproduce it", &[], Vec::new(), note) });
    tables
}
