//! The paper's Table 5 as a figure, with the user's estimates beside it.

use super::intervals::{fit_to_most, reach};
use crate::content::Inputs;
use crate::evidence::{Analysis, Equation, Estimate, Term, published};
use crate::figure::format::fixed;
use crate::figure::{Axis, Figure, Mark, Point, Series, Style};
use crate::pages::evidence::form::TERM;
use crate::study::Study;
use crate::study::results::analyses;

/// How many sovereigns that the paper lacks the axis has room for.
const MOST_ADDED: usize = 4;

fn interval(at: usize, estimate: Estimate) -> Point {
    let (low, high) = estimate.interval();
    Point::at(at as f64, estimate.coefficient).spanning(low, high)
}

/// `None` for the term is the credit ratio, which has no error.
fn printed(at: usize, row: &published::Row, term: Option<Term>) -> Option<Point> {
    let (coefficient, se) = match term {
        Some(term) => {
            row.cell(Equation::Drivers, term).and_then(|cell| Some((cell.estimate?, cell.estimate? / cell.bracket)))?
        }
        None => (row.credit_ratio?, 0.0),
    };
    Some(interval(at, Estimate { term: Term::Constant, coefficient, se }))
}

fn estimated(analysis: &Analysis, term: Option<Term>) -> Option<Estimate> {
    let found = analysis.regression(Equation::Drivers).ok()?;
    match term {
        Some(term) => found.estimate(term).copied(),
        None => Some(Estimate { term: Term::Constant, coefficient: found.credit_ratio?, se: 0.0 }),
    }
}

pub fn drivers(inputs: Inputs) -> Figure {
    let (rows, study) = (published::rows(Equation::Drivers), Study::of(inputs));
    let term =
        Equation::Drivers.regressors().iter().copied().find(|term| term.keyword() == inputs.scenario.word(&TERM));
    let mut names: Vec<String> = rows.iter().map(|row| row.sovereign.into()).collect();
    let papers: Vec<Point> = rows.iter().enumerate().filter_map(|(at, row)| printed(at, row, term)).collect();

    // Invented numbers have no place beside real ones.
    let (mut yours, mut left_out): (Vec<Point>, _) = (Vec::new(), 0);
    if !study.is_synthetic() {
        let (all, shown) = analyses(inputs);
        for place in (shown..all.len()).chain(0..shown) {
            let Some(estimate) = estimated(&all[place], term) else { continue };
            let at = rows.iter().position(|row| Some(row.code) == study.code(place)).unwrap_or(names.len());
            if at == rows.len() + MOST_ADDED {
                left_out += 1;
                continue;
            }
            names.extend((at == names.len()).then(|| all[place].name.clone()));
            yours.push(interval(at, estimate));
        }
        yours.sort_by(|one, other| one.x.total_cmp(&other.x));
    }

    let label =
        term.map_or("Credit ratio".into(), |term| format!("Coefficient on {}, with 95% interval", term.label()));
    let mut figure = Figure::new(Axis::categories("Sovereign", names.clone()), Axis::new(&label, "").with_zero());
    let tame = 2.0 * papers.iter().filter_map(reach).fold(0.0, f64::max);
    let shift = if yours.is_empty() { 0.0 } else { 0.15 };
    figure.series.push(Series::new("The paper, 2010 to 2014", Mark::Intervals(-shift), Style::nth(0), papers));
    figure.say(&finding(rows, term));
    if !yours.is_empty() {
        figure.series.push(Series::new("Your data", Mark::Intervals(shift), Style::nth(1).dashed_like(2), yours));
    } else if !study.is_synthetic() {
        figure.say(
            "Your own estimates join it once a sovereign has a swaption price, a dealer EDF and a year of premiums.",
        );
    }
    fit_to_most(&mut figure, tame, &names);
    if left_out > 0 {
        figure.say(&format!("{left_out} more of your sovereigns are in the table."));
    }
    figure
}

fn finding(rows: &[published::Row], term: Option<Term>) -> String {
    let Some(term) = term else {
        let [germany, spain] = ["DE", "ES"].map(|code| rows.iter().find(|row| row.code == code)?.credit_ratio);
        let [germany, spain] = [germany, spain].map(|ratio| fixed(100.0 * ratio.unwrap_or(0.0), 0));
        return format!(
            "Credit risk is {spain}% of what the paper can explain of Spain's premium, and {germany}% of Germany's."
        );
    };
    let is_clear = |row: &&published::Row| {
        row.cell(Equation::Drivers, term).is_some_and(|cell| cell.implied_stars(Equation::Drivers) >= 2)
    };
    let (clear, unclear): (Vec<_>, Vec<_>) = rows.iter().partition(is_clear);
    let names = |rows: &[&published::Row]| crate::evidence::in_words(rows.iter().map(|row| row.sovereign));
    let whose = if clear.len() > unclear.len() {
        format!("everywhere but {}", names(&unclear))
    } else {
        format!("only for {}", names(&clear))
    };
    let gap = if rows.iter().any(|row| printed(0, row, Some(term)).is_none()) {
        " One estimate cannot be read in our copy."
    } else {
        ""
    };
    format!("In the paper, the premium moves with {} {whose}, at the 5% level.{gap}", term.label())
}
