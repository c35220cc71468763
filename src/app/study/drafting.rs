//! Works out a large change to the study a sovereign at a time, so that the page answers in between.

use crate::app::pacing::{in_slices, in_turn};
use crate::app::state::Lab;
use cds_lab::content::{Data, Inputs};
use cds_lab::study::results::{analyse_next, findings};
use cds_lab::study::settings::settings;
use cds_lab::study::{Record, Study};
use leptos::prelude::*;

/// Gives `ready` the changed study, whose results are by then in their caches.
pub fn prepare(lab: Lab, change: impl Fn(&mut Record) + 'static, ready: impl Fn(Study) + 'static) {
    let (mut study, scenario) = (lab.study.get(), lab.study_link().get().scenario);
    let (base, settings) = (study.edition(), settings(&scenario));
    study.begin_change(&change);
    let mut analyses = Vec::new();
    let step = move |study: &mut Study| study.derive_row() || analyse_next(study, settings, &mut analyses);
    let adopt = move |study: Study| {
        // The user may have changed something meanwhile, which must not be lost.
        if lab.study.read().edition() == base { ready(study) } else { prepare(lab, change, ready) }
    };
    let check = move |study: Study| {
        findings(Inputs { scenario: &scenario, data: &study });
        in_turn(move || adopt(study));
    };
    in_slices(study, step, check);
}
