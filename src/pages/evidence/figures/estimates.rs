//! Each sovereign's coefficients in the regression of yields (Klingler and Lando's Figure 5).

use super::credited;
use crate::content::Inputs;
use crate::evidence::{Equation, Estimate, Term, in_words};
use crate::figure::{Axis, Figure, Mark, Point, Series, Style};
use crate::study::Study;
use crate::study::results::analyses;

/// With more sovereigns than this, the axis has room only for their codes, and the caption for a count.
const MOST_FULL_NAMES: usize = 8;

pub fn coefficients(inputs: Inputs) -> Figure {
    let (all, shown) = analyses(inputs);
    let mut found = Vec::new();
    for (row, analysis) in all.iter().enumerate() {
        let estimate = |term| analysis.regression(Equation::Yields).ok()?.estimate(term).copied();
        if let Some((cds, rate)) = estimate(Term::Cds).zip(estimate(Term::Riskfree)) {
            let place = found.partition_point(|other: &(_, [Estimate; 2])| other.1[0].coefficient <= cds.coefficient);
            let code = Study::of(inputs).code(row).filter(|_| all.len() > MOST_FULL_NAMES);
            found.insert(place, (code.unwrap_or(&analysis.name), [cds, rate]));
        }
    }
    if let (Err(reason), []) = (all[shown].regression(Equation::Yields), &found[..]) {
        return Figure::empty(&reason.to_string());
    }
    let names = Axis::categories("Sovereign", found.iter().map(|entry| entry.0.into()).collect());
    let mut figure = Figure::new(names, Axis::new("Coefficient, with 95% interval", ""));
    for (index, name) in ["On the CDS premium", "On the risk-free rate"].into_iter().enumerate() {
        let points = found.iter().enumerate().map(|(at, (_, estimates))| {
            let (low, high) = estimates[index].interval();
            Point::at(at as f64, estimates[index].coefficient).spanning(low, high)
        });
        let mark = Mark::Intervals([-0.1, 0.1][index]);
        figure.series.push(Series::new(name, mark, Style::nth(index).dashed_like(2 * index), points.collect()));
    }
    figure.level(0.0, "");
    figure.level(1.0, "theory");
    let covers_zero = |estimate: Estimate| estimate.interval().0 <= 0.0 && 0.0 <= estimate.interval().1;
    let unlinked: Vec<&str> = found.iter().filter(|entry| covers_zero(entry.1[0])).map(|entry| entry.0).collect();
    let whom = match unlinked.len() {
        0 => None,
        1..=MOST_FULL_NAMES => Some(in_words(unlinked.into_iter())),
        count => Some(format!("{count} of the {} sovereigns", found.len())),
    };
    figure.say(&match whom {
        None => {
            "Theory puts both coefficients at 1, and every one on the premium differs from 0 at the 5% level.".into()
        }
        Some(whom) => {
            format!("Theory puts both coefficients at 1, yet the premium's cannot be told from 0 for {whom}.")
        }
    });
    if found.len() < all.len() {
        figure.say(&format!("{} more could not be estimated.", all.len() - found.len()));
    }
    credited(figure, inputs, 0..all.len())
}
