//! Every warning about a study, which of them bear on the sovereign that is shown, and the record that exports carry.

mod blame;
mod finding;
mod guesses;
mod mismatches;

pub use finding::Finding;

use super::{Edit, Mend, SeriesId, Study};
use crate::evidence::flaws::{Check, Flaw};
use crate::evidence::{Analysis, Equation, Role, Settings, Warning, Weekday, in_words};
use std::cmp::Reverse;

/// The premium's volatility draws on about this many days before the date range.
const VOLATILITY_DAYS: i32 = 366;

impl Study {
    /// What the series show, alone and together, one finding for each row. It does not depend on the date range.
    pub fn flaws(&self, day: Weekday) -> Vec<Finding> {
        let mut found = Vec::new();
        for (row, misdated) in self.misdated(day).into_iter().enumerate() {
            let own = |role: Role| self.prepared(row, role).map_or(&[][..], |prepared| &prepared.flaws);
            let alone = Role::ALL.into_iter().flat_map(|role| own(role).iter().map(move |flaw| (role, flaw.clone())));
            found.extend(alone.chain(misdated).map(|(role, flaw)| self.of_flaw(row, role, flaw, day)));
            found.extend(
                Role::ALL.into_iter().flat_map(|role| [self.borrowing(row, role), self.guess(row, role)]).flatten(),
            );
            found.extend(self.other_tenors(row));
        }
        found
    }

    /// Those of the `flaws` that matter in the date range, and the analyses' own warnings: one finding for each row.
    pub fn in_range(&self, flaws: &[Finding], analyses: &[Analysis], settings: &Settings) -> Vec<Finding> {
        let matters = |finding: &&Finding| {
            let analysis = &analyses[finding.rows[0]];
            let has_volatility = finding.role == Role::Cds && analysis.regression(Equation::Drivers).is_ok();
            let lead = if has_volatility { VOLATILITY_DAYS } else { 0 };
            match finding.check {
                Check::Guessed => finding.is_question || analysis.rests_on(finding.role),
                _ => finding.spans.is_empty() || finding.spans.iter().any(|span| settings.takes_in(span, lead)),
            }
        };
        let each = analyses.iter().enumerate().flat_map(|(row, analysis)| {
            analysis.warnings.iter().map(move |&warning| self.of_warning(row, &analysis.name, warning))
        });
        flaws.iter().filter(matters).cloned().chain(each).collect()
    }

    /// Makes one of the findings that are alike. Those that bear on the row which is `shown` come first, worst first.
    pub fn gathered(&self, mut each: Vec<Finding>, analyses: &[Analysis], shown: usize) -> Vec<Finding> {
        for finding in &mut each {
            // Some warnings say why a regression is missing.
            let is_needed = Role::ALL[..3].contains(&finding.role) || finding.check.kind() == "coverage";
            let is_own = finding.rows[0] == shown && (is_needed || analyses[shown].rests_on(finding.role));
            finding.is_pertinent = is_own || finding.is_question;
        }
        each.sort_by_key(|finding| (!finding.is_pertinent, finding.check, Reverse(finding.extent)));
        // Each with the row and role of every further series that it stands for.
        let mut groups: Vec<(Finding, Vec<(usize, Role)>)> = Vec::new();
        for finding in each {
            match groups.iter_mut().find(|(group, _)| are_alike(group, &finding)) {
                Some((group, others)) => {
                    others.extend(
                        (!group.subjects.contains(&finding.subjects[0])).then(|| (finding.rows[0], finding.role)),
                    );
                    absorb(group, finding);
                }
                None => groups.push((finding, Vec::new())),
            }
        }
        let finish = |(mut group, others): (Finding, Vec<(usize, Role)>)| {
            group.likewise = self.likewise(group.rows[0], &others);
            let cause = group.sentences();
            group.fixes.iter_mut().for_each(|fix| fix.cause.clone_from(&cause));
            group
        };
        groups.into_iter().map(finish).collect()
    }

    /// Names the further series that a warning about `row` stands for: its own by their roles, and the rest by their owners.
    fn likewise(&self, row: usize, others: &[(usize, Role)]) -> String {
        let own = others.iter().filter(|other| other.0 == row);
        let mut parts: Vec<String> = own.map(|(_, role)| format!("the {}", role.label())).collect();
        let rows: Vec<usize> = others.iter().map(|other| other.0).filter(|other| *other != row).collect();
        parts.extend((!rows.is_empty()).then(|| format!("{} more series ({})", rows.len(), self.names(&rows))));
        if parts.is_empty() {
            String::new()
        } else {
            format!(" The same goes for {}.", in_words(parts.iter().map(String::as_str)))
        }
    }

    /// A sentence for each repair and warning, or for those that bear on one sovereign.
    pub fn remarks(&self, findings: &[Finding], day: Weekday, only: Option<usize>) -> Vec<String> {
        let touches = |mend: &Mend, row: usize| {
            // The sample's sovereigns have no rows.
            let uses = |id: &SeriesId, role| self.rows.get(row).is_some_and(|row| row.series(role) == Some(id));
            let is_used = |id: &SeriesId| Role::ALL.iter().any(|&role| uses(id, role));
            // A new sampling day, owner or exclusion bears on sovereigns that do not use the series.
            mend.sampling_days.is_some()
                || mend.edits.iter().any(|(id, edit)| !matches!(edit, Edit::Values(_) | Edit::Unit(_)) || is_used(id))
        };
        let mends =
            self.record.mends.iter().filter(|mend| mend.is_in_force(day) && only.is_none_or(|row| touches(mend, row)));
        let warnings = findings.iter().filter(|finding| only.is_none_or(|row| finding.rows.contains(&row)));
        mends.map(Mend::remark).chain(warnings.map(Finding::remark)).collect()
    }

    fn of_flaw(&self, row: usize, role: Role, flaw: Flaw, day: Weekday) -> Finding {
        let about_all = self.finding(&self.sharers(row, role), role, flaw.check, &flaw.text);
        let mut finding = Finding { rows: vec![row], extent: flaw.spans.len(), spans: flaw.spans, ..about_all };
        for remedy in flaw.remedies {
            let fix = finding.offer(&remedy.label, remedy.repair.map(Edit::Values));
            fix.sampling_days = remedy.sampling_day.map(|new| [day, new]);
        }
        if finding.fixes.is_empty() {
            finding.offer("Stop using it", Some(Edit::NotFor(self.rows[row].owner.key.clone())));
        }
        finding
    }

    fn of_warning(&self, row: usize, name: &str, warning: Warning) -> Finding {
        let mut finding =
            Finding { text: format!("{name}: {warning}"), ..self.finding(&[row], warning.role(), warning.check(), "") };
        match warning {
            Warning::WrongUnit { likely, .. } => {
                finding.offer(&format!("Read it in {}", likely.label()), Some(Edit::Unit(likely)));
            }
            Warning::Stale { quotes, .. } => finding.extent = quotes,
            _ => {}
        }
        finding
    }
}

/// The same fault with the same cures, so that one click can settle both. A warning that only informs is kept apart
/// from those about other sovereigns, unless the series is the same.
fn are_alike(one: &Finding, other: &Finding) -> bool {
    let has_answer = !one.fixes.is_empty() && !one.is_question;
    (one.check, one.is_dismissed, &one.gist) == (other.check, other.is_dismissed, &other.gist)
        && one.fixes.iter().map(|fix| &fix.action).eq(other.fixes.iter().map(|fix| &fix.action))
        && (has_answer || !one.is_pertinent || one.subjects[0] == other.subjects[0])
}

fn absorb(group: &mut Finding, other: Finding) {
    fn merge<T: PartialEq>(own: &mut Vec<T>, more: Vec<T>) {
        for item in more {
            if !own.contains(&item) {
                own.push(item);
            }
        }
    }
    merge(&mut group.rows, other.rows);
    merge(&mut group.subjects, other.subjects);
    group.fixes.iter_mut().zip(other.fixes).for_each(|(fix, other)| merge(&mut fix.edits, other.edits));
}
