//! Every warning about a study, with the repairs on offer, and the record of them that exports carry.

use super::{Edit, Label, Mend, SeriesId, Study, Subject};
use crate::evidence::flaws::{self, Check, Flaw};
use crate::evidence::{Analysis, Role, Warning, Weekday};
use crate::figure::format::number;

/// More buttons than this are no longer a choice at a glance.
const MOST_FIXES: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub check: Check,
    pub text: String,
    /// The sovereigns whose results it affects.
    pub rows: Vec<usize>,
    /// What dismissing it would dismiss: one series, or several of one file.
    pub subjects: Vec<Subject>,
    pub fixes: Vec<Mend>,
    pub is_dismissed: bool,
}

impl Study {
    /// What the series show, alone and together. It does not depend on the date range.
    pub fn flaws(&self, day: Weekday) -> Vec<Finding> {
        let mut found = Vec::new();
        for (row, sovereign) in self.sovereigns.iter().enumerate() {
            let own = |role: Role| self.prepared(row, role).map_or(&[][..], |prepared| &prepared.flaws);
            let is_sound = |role| own(role).is_empty();
            let alone = Role::ALL.into_iter().flat_map(|role| own(role).iter().map(move |flaw| (role, flaw.clone())));
            for (role, flaw) in alone.chain(flaws::misaligned(sovereign, day, &is_sound)) {
                found.push(self.of_flaw(row, role, flaw, day));
            }
            found.extend(Role::ALL.into_iter().filter_map(|role| self.borrowing(row, role)));
            found.extend(self.other_tenor(row));
        }
        found
    }

    /// Adds the analyses' own warnings to the `flaws`, and makes one of those that are alike.
    pub fn findings(&self, flaws: &[Finding], analyses: &[Analysis]) -> Vec<Finding> {
        let each = analyses.iter().enumerate().flat_map(|(row, analysis)| {
            analysis.warnings.iter().map(move |&warning| self.of_warning(row, &analysis.name, warning))
        });
        // Each with the sovereigns that its own text does not speak for.
        let mut groups: Vec<(Finding, Vec<usize>)> = Vec::new();
        for finding in flaws.iter().cloned().chain(each) {
            match groups.iter_mut().find(|(group, _)| group.is_like(&finding)) {
                Some((group, others)) => {
                    if !group.subjects.contains(&finding.subjects[0]) {
                        others.extend(&finding.rows);
                    }
                    group.absorb(finding);
                }
                None => groups.push((finding, Vec::new())),
            }
        }
        let finish = |(mut group, others): (Finding, Vec<usize>)| {
            if group.subjects.len() > 1 {
                let more = group.subjects.len() - 1;
                let whose = if others.iter().all(|row| *row == group.rows[0]) {
                    String::new()
                } else {
                    format!(" ({})", self.names(&others))
                };
                group.text += &format!(" The same goes for {more} more series{whose}.");
            }
            group.fixes.iter_mut().for_each(|fix| fix.cause.clone_from(&group.text));
            group
        };
        groups.into_iter().map(finish).collect()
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
        let state = |finding: &Finding| if finding.is_dismissed { "Dismissed warning" } else { "Warning" };
        mends.map(Mend::remark).chain(warnings.map(|finding| format!("{}: {}", state(finding), finding.text))).collect()
    }

    /// With no words or fixes yet.
    fn finding(&self, row: usize, role: Role, check: Check) -> Finding {
        let series = self.rows.get(row).and_then(|row| row.series(role)).cloned();
        let subject = Subject { check, series: series.unwrap_or(SeriesId { file: String::new(), place: row }) };
        let is_dismissed = self.record.dismissed.contains(&subject);
        Finding {
            check,
            text: String::new(),
            rows: vec![row],
            subjects: vec![subject],
            fixes: Vec::new(),
            is_dismissed,
        }
    }

    fn label(&self, row: usize, role: Role) -> Option<Label> {
        let id = self.rows[row].series(role)?;
        Some(self.record.mended(id, self.record.find(id)?.1))
    }

    fn sharers(&self, row: usize, role: Role) -> Vec<usize> {
        (0..self.rows.len()).filter(|&other| self.rows[other].series(role) == self.rows[row].series(role)).collect()
    }

    /// Such as "The bond yield of Peru (“Price” in peru.csv)", to start a sentence.
    fn subject(&self, rows: &[usize], role: Role) -> String {
        let id = self.rows[rows[0]].series(role);
        let place = id.and_then(|id| Some(format!(" (“{}” in {})", self.record.find(id)?.0.name, id.file)));
        let whose = if self.rows[rows[0]].owner.key.is_empty() && rows.len() == 1 {
            String::new()
        } else {
            format!(" of {}", self.names(rows))
        };
        format!("The {}{whose}{}", role.label(), place.unwrap_or_default())
    }

    fn of_flaw(&self, row: usize, role: Role, flaw: Flaw, day: Weekday) -> Finding {
        let mut finding = self.finding(row, role, flaw.check);
        finding.text = format!("{} {}", self.subject(&self.sharers(row, role), role), flaw.text);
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
            Finding { text: format!("{name}: {warning}"), ..self.finding(row, warning.role(), warning.check()) };
        if let Warning::WrongUnit { likely, .. } = warning {
            finding.offer(&format!("Read it in {}", likely.label()), Some(Edit::Unit(likely)));
        }
        finding
    }

    /// A series that is another's, or that serves more sovereigns than it can.
    fn borrowing(&self, row: usize, role: Role) -> Option<Finding> {
        let (label, own, sharers) = (self.label(row, role)?, &self.rows[row], self.sharers(row, role));
        let foreign = |text: String| {
            let text = format!("{} {text}", self.subject(&[row], role));
            let mut finding = Finding { text, ..self.finding(row, role, Check::Foreign) };
            finding.offer("Stop using it", Some(Edit::NotFor(own.owner.key.clone())));
            Some(finding)
        };
        let shared = |text: &str| Finding {
            text: format!("{} {text}", self.subject(&sharers, role)),
            ..self.finding(row, role, Check::Shared)
        };
        match (role, &label.owner, &label.currency) {
            (Role::Cds | Role::Yield, Some(owner), _) if owner.key != own.owner.key && !own.owner.key.is_empty() => {
                foreign(format!("seems to be {}'s.", owner.name))
            }
            (Role::Cds | Role::Yield, None, _) if sharers.len() > 1 => {
                let mut finding =
                    shared("is one series, so all but one of them are estimated on another's. Whose is it?");
                for owner in sharers.iter().take(MOST_FIXES).map(|&other| &self.rows[other].owner) {
                    finding.offer(&format!("It belongs to {}", owner.name), Some(Edit::Owner(owner.clone())));
                }
                Some(finding)
            }
            (Role::Riskfree, _, Some(currency)) => {
                let wanted = own.currency.as_ref().filter(|wanted| *wanted != currency)?;
                foreign(format!("is in {currency}, but the bonds are in {wanted}."))
            }
            (Role::Riskfree, None, None) => {
                let mut finding = shared("is one series, but their bonds are in different currencies. Which is it in?");
                for currency in sharers.iter().filter_map(|&other| self.rows[other].currency.clone()) {
                    let action = format!("It is in {currency}");
                    if finding.fixes.len() < MOST_FIXES && finding.fixes.iter().all(|fix| fix.action != action) {
                        finding.offer(&action, Some(Edit::Currency(currency)));
                    }
                }
                (finding.fixes.len() > 1).then_some(finding)
            }
            _ => None,
        }
    }

    /// The paper's premium, yield and risk-free rate have one maturity.
    fn other_tenor(&self, row: usize) -> Option<Finding> {
        let mut tenors = Role::ALL[..3].iter().filter_map(|&role| Some((role, self.label(row, role)?.tenor?)));
        let (first, years) = tenors.next()?;
        let (role, other) = tenors.find(|tenor| (tenor.1 - years).abs() > 0.1 * years)?;
        let (subject, own, wanted) = (self.subject(&[row], role), number(other), number(years));
        let text = format!("{subject} has a {own}-year maturity, but the {} has a {wanted}-year one.", first.label());
        Some(Finding { text, ..self.finding(row, role, Check::Tenor) })
    }
}

impl Finding {
    fn offer(&mut self, action: &str, edit: Option<Edit>) -> &mut Mend {
        let edits = edit.map(|edit| (self.subjects[0].series.clone(), edit)).into_iter().collect();
        self.fixes.push(Mend { action: action.into(), cause: String::new(), edits, sampling_days: None });
        let last = self.fixes.len() - 1;
        &mut self.fixes[last]
    }

    /// The same fault in the same file, with the same cures.
    fn is_like(&self, other: &Self) -> bool {
        let key = |one: &Self| (one.check, one.is_dismissed, one.subjects[0].series.file.clone());
        key(self) == key(other)
            && self.fixes.iter().map(|fix| &fix.action).eq(other.fixes.iter().map(|fix| &fix.action))
    }

    fn absorb(&mut self, other: Self) {
        fn merge<T: PartialEq>(own: &mut Vec<T>, more: Vec<T>) {
            for item in more {
                if !own.contains(&item) {
                    own.push(item);
                }
            }
        }
        merge(&mut self.rows, other.rows);
        merge(&mut self.subjects, other.subjects);
        self.fixes.iter_mut().zip(other.fixes).for_each(|(fix, other)| merge(&mut fix.edits, other.edits));
    }
}

impl Mend {
    /// One that only changed the sampling day has lapsed once the day is changed again.
    pub fn is_in_force(&self, day: Weekday) -> bool {
        !self.edits.is_empty() || self.sampling_days.is_some_and(|[_, after]| after == day)
    }

    pub fn remark(&self) -> String {
        format!("Repaired with “{}”: {}", self.action, self.cause)
    }
}
