//! One warning about a study, with the repairs on offer.

use crate::evidence::flaws::Check;
use crate::evidence::{Part, Role};
use crate::numerics::series::Day;
use crate::study::{Edit, Label, Mend, SeriesId, Study, Subject};
use std::ops::RangeInclusive;

/// More buttons than this are no longer a choice at a glance.
pub(super) const MOST_FIXES: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub check: Check,
    pub role: Role,
    /// About the first of its subjects.
    pub text: String,
    /// Says how many more subjects there are, if any.
    pub likewise: String,
    /// The sovereigns whose series it is about.
    pub rows: Vec<usize>,
    /// What dismissing it would dismiss: one series, or several with the same fault.
    pub subjects: Vec<Subject>,
    pub fixes: Vec<Mend>,
    /// For a guess, dismissed means confirmed.
    pub is_dismissed: bool,
    /// Whether it bears on the results of the sovereign that is shown.
    pub is_pertinent: bool,
    /// The parts of the series' meaning that are guessed.
    pub guessed: Vec<Part>,
    /// Nothing is estimated from the series until the user answers.
    pub is_question: bool,
    /// Findings are alike only if they have this in common.
    pub(super) gist: String,
    /// The dates at fault. Empty if all are.
    pub(super) spans: Vec<RangeInclusive<Day>>,
    /// How bad it is among those of its kind.
    pub(super) extent: usize,
}

impl Finding {
    pub fn sentences(&self) -> String {
        format!("{}{}", self.text, self.likewise)
    }

    /// As an export records it.
    pub fn remark(&self) -> String {
        let state = match (self.is_dismissed, self.check) {
            (false, _) => "Warning",
            (true, Check::Guessed) => "Confirmed",
            (true, _) => "Dismissed warning",
        };
        format!("{state}: {}", self.sentences())
    }

    /// A repair that makes the same edit to each of its series.
    pub fn mend_with(&self, action: &str, edit: &Edit) -> Mend {
        let edits = self.subjects.iter().map(|subject| (subject.series.clone(), edit.clone())).collect();
        Mend { action: action.into(), cause: self.sentences(), edits, sampling_days: None }
    }

    /// The same, for its first series only.
    pub fn alone(mut self) -> Self {
        self.subjects.truncate(1);
        self.likewise.clear();
        for fix in &mut self.fixes {
            fix.edits.retain(|(id, _)| *id == self.subjects[0].series);
            fix.cause.clone_from(&self.text);
        }
        self
    }

    pub(super) fn offer(&mut self, action: &str, edit: Option<Edit>) -> &mut Mend {
        let edits = edit.map(|edit| (self.subjects[0].series.clone(), edit)).into_iter().collect();
        self.fixes.push(Mend { action: action.into(), cause: self.text.clone(), edits, sampling_days: None });
        let last = self.fixes.len() - 1;
        &mut self.fixes[last]
    }
}

impl Study {
    /// About the series that these rows share. `predicate` completes a sentence that starts with that series.
    pub(super) fn finding(&self, rows: &[usize], role: Role, check: Check, predicate: &str) -> Finding {
        let id = self.rows.get(rows[0]).and_then(|row| row.series(role));
        let place = id.and_then(|id| Some(format!(" (“{}” in {})", self.record.find(id)?.0.name, id.file)));
        let is_nobodys = matches!(rows, [only] if self.rows.get(*only).is_some_and(|row| row.owner.key.is_empty()));
        let whose = if is_nobodys { String::new() } else { format!(" of {}", self.names(rows)) };
        let subject =
            Subject { check, series: id.cloned().unwrap_or(SeriesId { file: String::new(), place: rows[0] }) };
        Finding {
            check,
            role,
            text: format!("The {}{whose}{} {predicate}", role.label(), place.unwrap_or_default()),
            likewise: String::new(),
            rows: rows.into(),
            is_dismissed: self.record.dismissed.contains(&subject),
            gist: subject.series.file.clone(),
            subjects: vec![subject],
            fixes: Vec::new(),
            is_pertinent: false,
            guessed: Vec::new(),
            is_question: false,
            spans: Vec::new(),
            extent: 0,
        }
    }

    pub(super) fn label(&self, row: usize, role: Role) -> Option<Label> {
        self.record.label(self.rows[row].series(role)?)
    }

    /// The rows that have the same series in this role, `row` among them.
    pub(super) fn sharers(&self, row: usize, role: Role) -> Vec<usize> {
        (0..self.rows.len()).filter(|&other| self.rows[other].series(role) == self.rows[row].series(role)).collect()
    }
}
