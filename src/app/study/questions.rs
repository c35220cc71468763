//! The questions that hold up a result. Each is put once, for all that have the same one.

use super::Importer;
use super::chooser::{Place, open};
use crate::app::element::tag;
use crate::app::state::Desk;
use crate::app::widgets::{button, group, live, nothing, paragraph, text};
use cds_lab::import::Question;
use cds_lab::study::results::analyses;
use cds_lab::study::{Record, SeriesId};
use leptos::ev;
use leptos::prelude::*;

/// Of the series between which a question offers a choice; the chooser has them all.
const MOST_OPTIONS: usize = 6;

/// A box that is ticked at first, and that narrows an answer to one case when it is not.
pub fn for_all_box(label: &str, is_for_all: RwSignal<bool>) -> AnyView {
    let input = tag("input").attr("type", "checkbox").property("checked", is_for_all.get_untracked().into());
    let input = input.on(ev::change, move |event| is_for_all.set(event_target_checked(&event)));
    tag("label").class("for-all").with(vec![input.empty(), text(label)])
}

fn asking(words: &str, options: Vec<AnyView>) -> AnyView {
    tag("div").class("asking").attr("role", "alert").with(vec![paragraph("", words), group("choices", options)])
}

/// About a file that can be read in more than one way.
pub fn about_file(importer: Importer, name: &str, question: &Question) -> AnyView {
    let is_for_all = RwSignal::new(true);
    let option = |(option, label): &(String, String)| {
        let (question, option) = (question.clone(), option.clone());
        button("", label, move || importer.answer(&question, &option, is_for_all.get()))
    };
    let mut options: Vec<_> = question.options.iter().map(option).collect();
    options.push(button("quiet", "Leave this file out", move || importer.skip()));
    options
        .extend(importer.may_recur(question).then(|| for_all_box("The same for other sheets and files", is_for_all)));
    asking(&format!("{name}: {}", question.message), options)
}

/// About series that fit a cell equally well.
pub fn about_equals(desk: Desk, importer: Importer, editing: RwSignal<Option<Place>>) -> AnyView {
    let is_for_all = RwSignal::new(true);
    live(move || {
        let (shown, study) = (desk.compute(analyses).1, desk.lab.study.read());
        let Some(tie) = study.first_tie(shown) else { return nothing() };
        let (role, (row, equals)) = (tie.role, &tie.rows[0]);
        let option = |(position, id): (usize, &SeriesId)| {
            let name = study.record().find(id).map_or("", |(entry, _)| &entry.name);
            let is_one_file = equals.iter().all(|other| other.file == id.file);
            let answers = study.answers(&tie, position);
            let choose = move |record: &mut Record| {
                let meant = answers.iter().take(if is_for_all.get() { usize::MAX } else { 1 });
                meant.for_each(|(key, id)| record.choose(key, role, Some(id.clone())));
            };
            button("", &if is_one_file { name.into() } else { format!("{name} in {}", id.file) }, move || {
                importer.change(&choose)
            })
        };
        let mut options: Vec<_> = equals.iter().enumerate().take(MOST_OPTIONS).map(option).collect();
        let place = Place { row: study.rows()[*row].owner.key.clone(), role };
        options.push(button("quiet", "Look through them", move || open(editing, place.clone())));
        let others: Vec<usize> = tie.rows[1..].iter().map(|(row, _)| *row).collect();
        options.extend(
            (!others.is_empty()).then(|| for_all_box(&format!("The same for {}", study.names(&others)), is_for_all)),
        );
        let (whose, count) = (study.names(&[*row]), equals.len());
        asking(&format!("Which is the {} of {whose}? {count} series fit equally well.", role.label()), options)
    })
}
