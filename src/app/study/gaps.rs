//! What the study lacks: in the open for the chosen sovereign, and folded for the others.

use super::chooser::{Place, open};
use crate::app::state::Desk;
use crate::app::widgets::{button, disclosure, group, nothing, paragraph};
use cds_lab::evidence::Role;
use cds_lab::study::Cell;
use cds_lab::study::results::analyses;
use leptos::prelude::*;

pub fn own(desk: Desk, editing: RwSignal<Option<Place>>) -> AnyView {
    let (shown, study) = (desk.compute(analyses).1, desk.lab.study.read());
    let Some(row) = study.rows().get(shown) else { return nothing() };
    let mut lines = Vec::new();
    if let Some(&role) = Role::ALL[..3].iter().find(|&&role| matches!(row.cell(role), Cell::Empty { .. })) {
        let place = Place { row: row.owner.key.clone(), role };
        let pick = button("quiet", "Pick from the loaded series", move || open(editing, place.clone()));
        lines
            .push(group("missing", vec![paragraph("", &study.missing_among(|place| place == shown).0.concat()), pick]));
    }
    lines.extend(study.left_out().map(|sentences| paragraph("missing", &sentences)));
    group("", lines)
}

pub fn others(desk: Desk) -> AnyView {
    let shown = desk.compute(analyses).1;
    let (sentences, count) = desk.lab.study.read().missing_among(|place| place != shown);
    let summary = match count {
        0 => return nothing(),
        1 => "1 other sovereign lacks a series".into(),
        _ => format!("{count} other sovereigns lack a series"),
    };
    disclosure(&summary, false, sentences.iter().map(|sentence| paragraph("note", sentence)).collect())
}
