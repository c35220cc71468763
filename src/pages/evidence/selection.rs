//! Which sovereigns a chart or a table shows, when a panel has many and most lack a series.

use crate::content::Inputs;
use crate::evidence::Analysis;
use crate::study::results::analyses;

/// The places of the chosen sovereign and of those that qualify, in order: at most `most` in all.
pub fn chosen_and(inputs: Inputs, most: usize, qualifies: impl Fn(&Analysis) -> bool) -> Vec<usize> {
    let (all, shown) = analyses(inputs);
    let others = (0..all.len()).filter(|&place| place != shown && qualifies(&all[place]));
    let mut places: Vec<usize> = [shown].into_iter().chain(others).take(most).collect();
    places.sort();
    places
}
