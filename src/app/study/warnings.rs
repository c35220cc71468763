//! Warnings about the data, each with its repairs, and the repairs that have been made.

use super::Importer;
use super::files::text_box;
use super::questions::for_all_box;
use crate::app::browser;
use crate::app::element::tag;
use crate::app::state::Desk;
use crate::app::widgets::{button, disclosure, group, nothing, paragraph, select};
use cds_lab::evidence::flaws::Check;
use cds_lab::evidence::{Part, Weekday, tenor};
use cds_lab::study::findings::Finding;
use cds_lab::study::results::findings;
use cds_lab::study::settings::{DAY, SOVEREIGN, name_in_link, settings};
use cds_lab::study::{Edit, Mend, Owner};
use leptos::prelude::*;
use std::rc::Rc;

/// Those on offer for a series whose maturity is guessed, in years.
const TENORS: [f64; 10] = [tenor::OVERNIGHT, 0.25, 0.5, 1.0, 2.0, 3.0, 5.0, 7.0, 10.0, 30.0];

/// A warning on the page.
#[derive(Clone)]
struct Notice {
    desk: Desk,
    importer: Importer,
    finding: Rc<Finding>,
    /// Whether a click settles every series with this warning, or only the first.
    is_for_all: RwSignal<bool>,
}

fn sample_on(desk: Desk, day: Weekday) {
    drop(desk.set(DAY.about.key, day.name()));
}

impl Notice {
    fn view(desk: Desk, importer: Importer, finding: Finding) -> AnyView {
        let notice = Self { desk, importer, finding: Rc::new(finding), is_for_all: RwSignal::new(true) };
        let (finding, is_guess) = (&notice.finding, notice.finding.check == Check::Guessed);
        let mut choices = Vec::new();
        choices.extend((is_guess && !finding.is_question).then(|| notice.dismissal("", "Confirm")));
        choices.extend((0..finding.fixes.len()).map(|place| notice.fix(place)));
        choices.extend(finding.guessed.contains(&Part::Tenor).then(|| notice.tenor_menu()));
        choices.extend(finding.guessed.contains(&Part::Owner).then(|| notice.owner_box()));
        choices.extend((!is_guess).then(|| notice.dismissal("quiet", "Dismiss")));
        if finding.subjects.len() > 1 && !finding.fixes.is_empty() {
            choices.push(for_all_box(&format!("For all {} series", finding.subjects.len()), notice.is_for_all));
        }
        let frame = tag("div").class("warning").attr("data-warning", finding.check.kind());
        frame
            .attr_if(finding.is_question, "role", "alert")
            .with(vec![paragraph("", &finding.sentences()), group("choices", choices)])
    }

    /// What a click is about.
    fn meant(&self) -> Finding {
        let finding = Finding::clone(&self.finding);
        if self.is_for_all.get() { finding } else { finding.alone() }
    }

    fn make(&self, mend: &Mend) {
        self.importer.change(|record| record.mend(mend.clone()));
        mend.sampling_days.iter().for_each(|[_, after]| sample_on(self.desk, *after));
        // The page follows a series to its new owner.
        if let Some((_, Edit::Owner(owner))) = mend.edits.first().filter(|_| self.finding.check == Check::Guessed) {
            let study = self.desk.lab.study.read();
            let place = study.rows().iter().position(|row| row.owner.key == owner.key);
            place.into_iter().for_each(|place| drop(self.desk.set(SOVEREIGN.about.key, &name_in_link(&study, place))));
        }
        browser::focus_soon(".checks .mended button");
    }

    fn fix(&self, place: usize) -> AnyView {
        let notice = self.clone();
        button("", &self.finding.fixes[place].action, move || notice.make(&notice.meant().fixes[place]))
    }

    fn dismissal(&self, class: &str, label: &str) -> AnyView {
        let notice = self.clone();
        button(class, label, move || notice.importer.change(|record| record.dismissed.extend(notice.meant().subjects)))
    }

    fn tenor_menu(&self) -> AnyView {
        let (notice, names) = (self.clone(), TENORS.map(tenor::adjective));
        let options: Vec<_> =
            [("", "Give its maturity")].into_iter().chain(names.iter().map(|name| (&**name, &**name))).collect();
        let choose = move |name: &str| {
            if let Some(years) = TENORS.into_iter().find(|&years| tenor::adjective(years) == name) {
                notice.make(&notice.meant().mend_with(&format!("Its maturity is {name}"), &Edit::Tenor(years)));
            }
        };
        select("Its maturity", "", &options, "", choose)
    }

    fn owner_box(&self) -> AnyView {
        let (importer, finding, notice) = (self.importer, Finding::clone(&self.finding).alone(), self.clone());
        let give = Rc::new(move |owner: Owner| {
            notice.make(&finding.mend_with(&format!("It belongs to {}", owner.name), &Edit::Owner(owner)));
        });
        text_box("Whose it is", "Or type whose it is", "", move |name| {
            if !name.trim().is_empty() {
                let give = give.clone();
                importer.identify(name, move |owner| give(owner));
            }
        })
    }
}

fn dismissed(importer: Importer, finding: &Finding) -> AnyView {
    let subjects = finding.subjects.clone();
    let restore = move || importer.change(|record| record.dismissed.retain(|subject| !subjects.contains(subject)));
    group("mended", vec![paragraph("", &finding.remark()), button("quiet", "Warn again", restore)])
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

/// Every repair, dismissed warning and confirmed guess, the latest repair first.
fn settled(desk: Desk, importer: Importer) -> Vec<AnyView> {
    let (found, day, study) = (desk.compute(findings), settings(&desk.scenario()).day, desk.lab.study.read());
    let mends = study.record().mends.iter().enumerate().rev().filter(|(_, mend)| mend.is_in_force(day));
    let mends = mends.map(|mend| mended(desk, importer, mend));
    mends.chain(found.iter().filter(|one| one.is_dismissed).map(|one| dismissed(importer, one))).collect()
}

fn open_warnings(desk: Desk, importer: Importer, is_pertinent: bool) -> Vec<AnyView> {
    let found = desk.compute(findings).into_iter().filter(|one| !one.is_dismissed && one.is_pertinent == is_pertinent);
    found.map(|finding| Notice::view(desk, importer, finding)).collect()
}

/// The warnings that bear on the estimate, and the latest thing that was done about one.
pub fn pertinent(desk: Desk, importer: Importer) -> AnyView {
    let latest = settled(desk, importer).into_iter().next().unwrap_or_else(nothing);
    group("", vec![group("", open_warnings(desk, importer, true)), latest])
}

/// All the rest, each kind behind a count.
pub fn folded(desk: Desk, importer: Importer) -> AnyView {
    let fold = |lines: Vec<AnyView>, one: &str, several: &str| match lines.len() {
        0 => nothing(),
        count => disclosure(&format!("{count} {}", if count == 1 { one } else { several }), false, lines),
    };
    let earlier = settled(desk, importer).into_iter().skip(1).collect();
    vec![
        fold(open_warnings(desk, importer, false), "warning about other series", "warnings about other series"),
        fold(earlier, "more repair or settled warning", "more repairs and settled warnings"),
    ]
    .into_any()
}
