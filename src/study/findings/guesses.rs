//! What was assumed about the series in use, for the user to confirm or change.

use super::finding::{Finding, MOST_FIXES};
use crate::evidence::flaws::Check;
use crate::evidence::{Guess, Part, Role, Unit};
use crate::study::{Cell, Edit, Label, Study};

impl Study {
    pub(super) fn guess(&self, row: usize, role: Role) -> Option<Finding> {
        let (label, own) = (self.label(row, role)?, &self.rows[row]);
        if label.awaits_owner() && own.owner.key.is_empty() {
            return Some(self.whose(row, role, &label));
        }
        let sharers = self.sharers(row, role);
        let mut guesses = label.guesses.clone();
        if let Cell::Filled { by_user: true, .. } = own.cell(role) {
            // Putting a series in a cell says what it is and whose.
            guesses.retain(|guess| guess.part == Part::Unit);
        } else if matches!(role, Role::Cds | Role::Yield)
            && label.owner.is_none()
            && !own.owner.key.is_empty()
            && sharers.len() == 1
        {
            let reason = format!("The file does not say whose it is, so it is taken for {}'s.", own.owner.name);
            guesses.insert(0, Guess { part: Part::Owner, reason });
        }
        let reasons: Vec<&str> = guesses.iter().map(|guess| &*guess.reason).collect();
        let reasons = Some(reasons.join(" ")).filter(|reasons| !reasons.is_empty())?;
        let mut finding = Finding {
            rows: vec![row],
            guessed: guesses.iter().map(|guess| guess.part).collect(),
            gist: reasons.clone(),
            ..self.finding(&sharers, role, Check::Guessed, &format!("rests on a guess. {reasons}"))
        };
        if finding.guessed.contains(&Part::Unit) {
            for unit in Unit::ALL.into_iter().filter(|unit| Some(*unit) != label.unit) {
                finding.offer(&format!("It is in {}", unit.label()), Some(Edit::Unit(unit)));
            }
        }
        if finding.guessed != [Part::Unit] {
            finding.offer("Stop using it", Some(Edit::NotFor(own.owner.key.clone())));
        }
        Some(finding)
    }

    /// Asks about a premium that names nobody, and offers the sovereigns that have none.
    fn whose(&self, row: usize, role: Role, label: &Label) -> Finding {
        let reason = label.guesses.iter().find(|guess| guess.part == Part::Owner).map_or("", |guess| &guess.reason);
        let asking = self.finding(&[row], role, Check::Guessed, &format!("has no owner. {reason} Whose is it?"));
        let mut finding = Finding { guessed: vec![Part::Owner], is_question: true, is_dismissed: false, ..asking };
        for other in self.rows.iter().filter(|other| other.series(role).is_none()).take(MOST_FIXES) {
            finding.offer(&format!("It belongs to {}", other.owner.name), Some(Edit::Owner(other.owner.clone())));
        }
        finding
    }
}
