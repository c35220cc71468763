//! Warnings about the data, each with its repairs, and the repairs that have been made.

use super::Importer;
use crate::app::browser;
use crate::app::element::tag;
use crate::app::state::Desk;
use crate::app::widgets::{button, disclosure, group, paragraph};
use cds_lab::evidence::Weekday;
use cds_lab::study::Mend;
use cds_lab::study::findings::Finding;
use cds_lab::study::results::{analyses, findings};
use cds_lab::study::settings::{DAY, settings};
use leptos::prelude::*;

/// More than this would push the results out of sight.
const MOST_OPEN: usize = 3;

fn sample_on(desk: Desk, day: Weekday) {
    drop(desk.set(DAY.about.key, day.name()));
}

fn warning(desk: Desk, importer: Importer, finding: &Finding) -> AnyView {
    let fix = |mend: &Mend| {
        let made = mend.clone();
        let repair = move || {
            importer.change(|record| record.mend(made.clone()));
            made.sampling_days.iter().for_each(|[_, after]| sample_on(desk, *after));
            browser::focus_soon(".checks .mended button");
        };
        button("", &mend.action, repair)
    };
    let subjects = finding.subjects.clone();
    let dismiss = move || importer.change(|record| record.dismissed.extend(subjects.iter().cloned()));
    let buttons = finding.fixes.iter().map(fix).chain([button("quiet", "Dismiss", dismiss)]);
    tag("div")
        .class("warning")
        .attr("data-warning", finding.check.kind())
        .with(vec![paragraph("", &finding.text), group("choices", buttons.collect())])
}

fn dismissed(importer: Importer, finding: &Finding) -> AnyView {
    let subjects = finding.subjects.clone();
    let restore = move || importer.change(|record| record.dismissed.retain(|subject| !subjects.contains(subject)));
    group(
        "mended",
        vec![paragraph("", &format!("Dismissed: {}", finding.text)), button("quiet", "Warn again", restore)],
    )
}

fn mended(desk: Desk, importer: Importer, (place, mend): (usize, &Mend)) -> AnyView {
    let days = mend.sampling_days;
    let undo = move || {
        importer.change(|record| drop(record.mends.remove(place)));
        if let Some([before, _]) = days.filter(|[_, after]| *after == settings(&desk.scenario()).day) {
            sample_on(desk, before);
        }
    };
    group("mended", vec![paragraph("", &mend.remark()), button("quiet", "Undo", undo)])
}

fn folded(mut lines: Vec<AnyView>, most: usize, noun: &str) -> AnyView {
    if lines.len() > most + 1 {
        let rest = lines.split_off(most);
        lines.push(disclosure(&format!("{} more {noun}", rest.len()), false, rest));
    }
    group("", lines)
}

pub fn warnings(desk: Desk, importer: Importer) -> AnyView {
    let (found, (_, shown), day) = (desk.compute(findings), desk.compute(analyses), settings(&desk.scenario()).day);
    let open =
        |is_shown: bool| found.iter().filter(move |one| !one.is_dismissed && one.rows.contains(&shown) == is_shown);
    let open = open(true).chain(open(false)).map(|finding| warning(desk, importer, finding));
    let study = desk.lab.study.read();
    let mends = study.record().mends.iter().enumerate().rev().filter(|(_, mend)| mend.is_in_force(day));
    let settled = mends
        .map(|mend| mended(desk, importer, mend))
        .chain(found.iter().filter(|one| one.is_dismissed).map(|one| dismissed(importer, one)));
    group(
        "",
        vec![
            folded(open.collect(), MOST_OPEN, "warnings"),
            folded(settled.collect(), 1, "repairs and dismissed warnings"),
        ],
    )
}
