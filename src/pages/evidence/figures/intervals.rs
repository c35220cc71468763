//! Keeps one wild confidence interval from flattening all the others.

use crate::evidence::in_words;
use crate::figure::{Figure, Point};

/// An interval is wild if it reaches this many times as far from zero as a typical one.
const WILD: f64 = 4.0;
const PADDING: f64 = 0.08;
const MOST_NAMED: usize = 3;

/// How far its interval reaches from zero.
pub fn reach(point: &Point) -> Option<f64> {
    point.span.map(|(low, high)| low.abs().max(high.abs()))
}

/// Fits the vertical axis to the intervals that are not wild, and says whose are cut off. One that stays within
/// `tame` of zero is never wild. `owners` has a name for each place on the horizontal axis.
pub fn fit_to_most(figure: &mut Figure, tame: f64, owners: &[String]) {
    let points = || figure.series.iter().flat_map(|series| &series.points);
    let mut reaches: Vec<f64> = points().filter_map(reach).collect();
    reaches.sort_by(f64::total_cmp);
    let limit = tame.max(WILD * reaches.get(reaches.len().saturating_sub(1) / 2).unwrap_or(&0.0));
    let (wild, kept): (Vec<&Point>, Vec<_>) =
        points().partition(|point| reach(point).is_some_and(|reach| reach > limit));
    // With nothing else to show, there is nothing to flatten.
    let is_first_series_wild =
        figure.series.first().is_some_and(|first| first.points.iter().all(|point| wild.contains(&point)));
    if wild.is_empty() || is_first_series_wild {
        return;
    }
    let ends = kept.iter().filter_map(|point| point.span).flat_map(<[f64; 2]>::from);
    let levels = figure.guides.iter().filter(|guide| !guide.upright).map(|guide| guide.at);
    figure.y.range = Some(figure.y.fit(&ends.chain(levels).collect::<Vec<_>>(), PADDING));
    let mut names: Vec<&str> = wild.iter().map(|point| &*owners[point.x as usize]).collect();
    names.sort();
    names.dedup();
    let whose = match names.len() {
        count if count > MOST_NAMED => format!("{count} sovereigns"),
        _ => in_words(names.into_iter()),
    };
    figure.say(&format!("The axis is too short for {whose}, whose numbers are in the data table."));
}
