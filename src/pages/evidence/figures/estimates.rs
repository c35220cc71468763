//! Each sovereign's coefficients in the regression of yields (Klingler and Lando's Figure 5).

use super::credited;
use super::intervals::fit_to_most;
use crate::content::Inputs;
use crate::evidence::{Equation, Estimate, Term};
use crate::figure::{Axis, Figure, Mark, Point, Series, Style};
use crate::study::Study;
use crate::study::results::analyses;

/// With more sovereigns than this, the axis has room only for their codes.
const MOST_FULL_NAMES: usize = 8;
/// Theory says 1, so an interval within this distance of zero always gets room.
const TAME: f64 = 3.0;

pub fn coefficients(inputs: Inputs) -> Figure {
    let (all, shown) = analyses(inputs);
    let mut found = Vec::new();
    for (row, analysis) in all.iter().enumerate() {
        let estimate = |term| analysis.regression(Equation::Yields).ok()?.estimate(term).copied();
        if let Some((cds, rate)) = estimate(Term::Cds).zip(estimate(Term::Riskfree)) {
            found.push((row, [cds, rate]));
        }
    }
    found.sort_by(|one, other| one.1[0].coefficient.total_cmp(&other.1[0].coefficient));
    let mut rows: Vec<usize> = found.iter().map(|entry| entry.0).collect();
    match all[shown].regression(Equation::Yields) {
        Err(reason) if found.is_empty() => return Figure::empty(&reason.to_string()),
        Err(_) => rows.push(shown),
        Ok(_) => {}
    }
    let is_crowded = rows.len() > MOST_FULL_NAMES;
    let name = |&row: &usize| Study::of(inputs).code(row).filter(|_| is_crowded).unwrap_or(&all[row].name).into();
    let names = Axis::categories("Sovereign", rows.iter().map(name).collect());
    let mut figure = Figure::new(names, Axis::new("Yield's response, with 95% interval", ""));
    for (index, name) in ["To the CDS premium", "To the risk-free rate"].into_iter().enumerate() {
        let points = found.iter().enumerate().map(|(at, (_, estimates))| {
            let (low, high) = estimates[index].interval();
            Point::at(at as f64, estimates[index].coefficient).spanning(low, high)
        });
        let mark = Mark::Intervals([-0.1, 0.1][index]);
        figure.series.push(Series::new(name, mark, Style::nth(index).dashed_like(2 * index), points.collect()));
    }
    figure.level(0.0, "");
    figure.level(1.0, "theory");
    if let Some(at) = rows.iter().position(|&row| row == shown && is_crowded) {
        figure.upright(at as f64, &all[shown].name);
    }
    let covers_zero = |estimate: Estimate| estimate.interval().0 <= 0.0 && 0.0 <= estimate.interval().1;
    let unlinked: Vec<usize> = found.iter().filter(|entry| covers_zero(entry.1[0])).map(|entry| entry.0).collect();
    figure.say(&if unlinked.is_empty() {
        "Theory puts both responses at 1. Every response to the premium differs from 0 at the 5% level.".into()
    } else {
        let whom = Study::of(inputs).names(&unlinked);
        format!("Theory puts both responses at 1, yet the response to the premium cannot be told from 0 for {whom}.")
    });
    fit_to_most(&mut figure, TAME, &rows.iter().map(|&row| all[row].name.clone()).collect::<Vec<_>>());
    if found.len() < rows.len() {
        figure.say(&format!("{} has no estimate.", all[shown].name));
    }
    credited(figure, inputs, &rows)
}
