//! The analyses and warnings for a scenario, computed once for everything that shows them.

use super::Study;
use super::findings::Finding;
use super::settings::{settings, wanted};
use crate::content::recent::Recent;
use crate::content::{Data, Inputs};
use crate::evidence::{Analysis, Settings, Weekday, analyse};
use std::rc::Rc;

thread_local! {
    static ANALYSES: Recent<(usize, Settings), Vec<Analysis>> = const { Recent::new() };
    static FLAWS: Recent<(usize, Weekday), Vec<Finding>> = const { Recent::new() };
}

/// Every sovereign's analysis, and the place of the one that is shown: the first, if the link's is not there.
pub fn analyses(inputs: Inputs) -> (Rc<Vec<Analysis>>, usize) {
    let (study, settings) = (Study::of(inputs), settings(inputs.scenario));
    let run = || study.sovereigns().iter().map(|sovereign| analyse(sovereign, &settings)).collect();
    (
        ANALYSES.with(|recent| recent.get((inputs.data.edition(), settings), run)),
        wanted(inputs.scenario, study).unwrap_or(0),
    )
}

/// Keeps analyses that were made while the study was a draft, so that [`analyses`] need not make them again.
pub fn keep_analyses(study: &Study, settings: Settings, made: Vec<Analysis>) {
    if made.len() == study.sovereigns().len() {
        ANALYSES.with(|recent| recent.get((study.edition(), settings), || made));
    }
}

/// The warnings in the date range, a row at a time.
pub fn findings_by_row(inputs: Inputs) -> Vec<Finding> {
    let (study, settings) = (Study::of(inputs), settings(inputs.scenario));
    let flaws = FLAWS.with(|recent| recent.get((inputs.data.edition(), settings.day), || study.flaws(settings.day)));
    study.in_range(&flaws, &analyses(inputs).0, &settings)
}

/// The warnings as the page lists them.
pub fn findings(inputs: Inputs) -> Vec<Finding> {
    let (all, shown) = analyses(inputs);
    Study::of(inputs).gathered(findings_by_row(inputs), &all, shown)
}

/// Every repair and warning, for an export to carry.
pub fn remarks(inputs: Inputs) -> Vec<String> {
    Study::of(inputs).remarks(&findings(inputs), settings(inputs.scenario).day, None)
}
