//! Works out a large change to the study a sovereign at a time, so that the page answers in between.

use crate::app::pacing::{in_slices, in_turn};
use crate::app::state::Lab;
use cds_lab::content::{Data, Inputs};
use cds_lab::evidence::{Analysis, analyse};
use cds_lab::study::results::{findings, keep_analyses};
use cds_lab::study::settings::settings;
use cds_lab::study::{Draft, Record, Study};
use leptos::prelude::*;

/// Gives `ready` the changed study, whose results are by then in their caches.
pub fn prepare(lab: Lab, change: impl Fn(&mut Record) + 'static, ready: impl Fn(Study) + 'static) {
    in_turn(move || {
        let (study, scenario) = (lab.study.get(), lab.study_link().get().scenario);
        let (base, settings) = (study.edition(), settings(&scenario));
        let work = (Draft::new(study, &change), Vec::new());
        let step = move |(draft, analyses): &mut (Draft, Vec<Analysis>)| {
            draft.prepare_row().map(|sovereign| analyses.push(analyse(sovereign, &settings))).is_some()
        };
        let adopt = move |study: Study| {
            // The user may have changed something meanwhile, which must not be lost.
            if lab.study.read().edition() == base { ready(study) } else { prepare(lab, change, ready) }
        };
        in_slices(work, step, move |(draft, analyses)| {
            let study = draft.finish();
            keep_analyses(&study, settings, analyses);
            findings(Inputs { scenario: &scenario, data: &study });
            in_turn(move || adopt(study));
        });
    });
}
