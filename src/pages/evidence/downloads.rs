//! The files that go into a paper: estimates, tables, and the panel with scripts that reproduce them.

use super::form::BRACKETS;
use super::selection::chosen_and;
use crate::content::Inputs;
use crate::evidence::Equation;
use crate::evidence::table::{Brackets, Table};
use crate::figure::table::{Datum, csv};
use crate::numerics::series::Day;
use crate::study::Study;
use crate::study::results::{analyses, findings_by_row, remarks};
use crate::study::settings::settings;

/// In a wider table the chosen sovereign comes first, or it might be out of sight.
const COLUMNS_IN_VIEW: usize = 3;
/// Each with its button's label.
pub const PANEL_FILES: [(&str, &str); 4] =
    [("Weekly panel", "panel.csv"), ("Python", "reproduce.py"), ("R", "reproduce.R"), ("Stata", "reproduce.do")];

pub fn files_of(equation: Equation) -> [(&'static str, String); 2] {
    [("CSV", "csv"), ("LaTeX", "tex")].map(|(label, extension)| (label, format!("{}.{extension}", equation.keyword())))
}

pub fn write(inputs: Inputs, file: &str) -> String {
    let equation = Equation::ALL.into_iter().find(|equation| file.starts_with(equation.keyword()));
    let lags = settings(inputs.scenario).lags;
    match (equation, file.rsplit('.').next()) {
        (Some(equation), Some("tex")) => latex(inputs, equation),
        (Some(equation), _) => estimates(inputs, equation),
        (_, Some("py")) => filled(include_str!("scripts/reproduce.py"), "LAGS =", lags),
        (_, Some("R")) => filled(include_str!("scripts/reproduce.R"), "lags <-", lags),
        (_, Some("do")) => filled(include_str!("scripts/reproduce.do"), "local lags =", lags),
        _ => panel(inputs),
    }
}

/// A script with a value for the variable that `assignment` starts to set. The scripts run as they are, with −1 for none.
fn filled(script: &str, assignment: &str, value: Option<usize>) -> String {
    let Some(value) = value else { return script.into() };
    script.replace(&format!("\n{assignment} -1"), &format!("\n{assignment} {value}"))
}

/// With a column for the chosen sovereign, and for each other that has an estimate.
pub fn estimated(inputs: Inputs, equation: Equation) -> Table {
    let brackets =
        if inputs.scenario.word(&BRACKETS) == "t" { Brackets::TStatistics } else { Brackets::StandardErrors };
    let (all, shown) = analyses(inputs);
    let mut places = chosen_and(inputs, usize::MAX, |analysis| analysis.regression(equation).is_ok());
    if places.len() > COLUMNS_IN_VIEW {
        places.sort_by_key(|&place| place != shown);
    }
    Table::estimated(equation, &places.iter().map(|&place| &all[place]).collect::<Vec<_>>(), brackets)
}

fn latex(inputs: Inputs, equation: Equation) -> String {
    let mut table = estimated(inputs, equation);
    table.note += &format!(" Weeks end on {}s.", settings(inputs.scenario).day.name());
    table.to_latex(&remarks(inputs))
}

/// Each sovereign's repairs and warnings as one text.
fn notes_by_row(inputs: Inputs) -> Vec<String> {
    let (study, found, day) = (Study::of(inputs), findings_by_row(inputs), settings(inputs.scenario).day);
    (0..study.sovereigns().len()).map(|row| study.remarks(&found, day, Some(row)).join(" ")).collect()
}

/// One row for each sovereign and term, at full precision.
fn estimates(inputs: Inputs, equation: Equation) -> String {
    let (analyses, notes) = (analyses(inputs).0, notes_by_row(inputs));
    let has_notes = notes.iter().any(|note| !note.is_empty());
    let header = "sovereign,term,coefficient,se,t,p,stars,r2,adj_r2,credit_ratio,n,lags";
    let mut rows =
        vec![header.split(',').chain(has_notes.then_some("notes")).map(|name| Datum::Text(name.into())).collect()];
    for (analysis, note) in analyses.iter().zip(notes) {
        let Ok(found) = analysis.regression(equation) else { continue };
        for estimate in &found.estimates {
            let own = [
                Some(estimate.coefficient),
                Some(estimate.se),
                estimate.t(),
                estimate.p(),
                Some(estimate.stars() as f64),
            ];
            let shared =
                [Some(found.r2), Some(found.adj_r2), found.credit_ratio, Some(found.n as f64), Some(found.lags as f64)];
            let names = [Datum::Text(analysis.name.clone()), Datum::Text(estimate.term.keyword().into())];
            let numbers = own.into_iter().chain(shared).map(Datum::Number);
            rows.push(names.into_iter().chain(numbers).chain(has_notes.then(|| Datum::Text(note.clone()))).collect());
        }
    }
    csv(&rows)
}

/// Every week has a row, so that a script's differences never span a gap.
fn panel(inputs: Inputs) -> String {
    let header = "id,sovereign,week,cds,yield,riskfree,convenience,swaption,edf,spread,vol,dealer,notes";
    let mut rows = vec![header.split(',').map(|name| Datum::Text(name.into())).collect()];
    for (place, (analysis, mut note)) in analyses(inputs).0.iter().zip(notes_by_row(inputs)).enumerate() {
        let mut columns = analysis.weekly.columns().map(|series| series.iter().peekable());
        // Every regression needs the premium.
        let (Some(first), Some(last)) = (analysis.weekly.cds.first(), analysis.weekly.cds.last()) else { continue };
        for week in (first.0.0..=last.0.0).step_by(7).map(Day) {
            let mut row = vec![
                Datum::Number(Some(place as f64 + 1.0)),
                Datum::Text(analysis.name.clone()),
                Datum::Text(week.to_string()),
            ];
            for column in &mut columns {
                while column.next_if(|entry| entry.0 < week).is_some() {}
                row.push(Datum::Number(column.next_if(|entry| entry.0 == week).map(|entry| entry.1)));
            }
            row.push(Datum::Text(std::mem::take(&mut note)));
            rows.push(row);
        }
    }
    // R would take a byte-order mark for part of the first name.
    csv(&rows).trim_start_matches('\u{feff}').into()
}
