//! Series that are out of step with each other, judged across all the sovereigns that share them.

use crate::evidence::flaws::{self, Alignment, Flaw};
use crate::evidence::{Role, Weekday};
use crate::study::Study;

impl Study {
    /// Each row's misdated series. No remedy is left in that would put another row out of step.
    pub(super) fn misdated(&self, day: Weekday) -> Vec<Vec<(Role, Flaw)>> {
        let alignment = |row: usize| {
            let is_sound = |role| self.prepared(row, role).is_none_or(|prepared| prepared.flaws.is_empty());
            flaws::misaligned(&self.sovereigns[row], day, &is_sound)
        };
        let alignments: Vec<Alignment> = (0..self.rows.len()).map(alignment).collect();
        let of_row = |row: usize| {
            let mut found = alignments[row].flaws.clone();
            found.extend(self.rate_or_yield(row, &alignments));
            let needs_day = |other: usize| other != row && flaws::is_weekly_on(&self.sovereigns[other], day);
            if !found.is_empty() && (0..self.rows.len()).any(needs_day) {
                found.iter_mut().for_each(|(_, flaw)| flaw.remedies.retain(|remedy| remedy.sampling_day.is_none()));
            }
            found
        };
        (0..self.rows.len()).map(of_row).collect()
    }

    /// Where a row's rate and yield disagree, the other yields that meet the same rate decide which is misdated.
    fn rate_or_yield(&self, row: usize, alignments: &[Alignment]) -> Option<(Role, Flaw)> {
        let own = alignments[row].rates_shift()?;
        let witnesses = self.sharers(row, Role::Riskfree);
        let wanting = |is_meant: &dyn Fn((i32, bool)) -> bool| -> Vec<usize> {
            witnesses.iter().copied().filter(|&other| alignments[other].rates_shift().is_some_and(is_meant)).collect()
        };
        let (with, in_step) = (wanting(&|shift| shift == own), wanting(&|shift| shift.0 == 0));
        if with.len() <= wanting(&|shift| shift != own).len() {
            return Some((Role::Yield, alignments[row].blaming(Role::Yield)?));
        }
        let mut flaw = alignments[row].blaming(Role::Riskfree)?;
        if !in_step.is_empty() {
            flaw.text +=
                &format!(" It is in step with the yield of {}, so it cannot simply be moved.", self.names(&in_step));
            flaw.remedies.clear();
        }
        Some((Role::Riskfree, flaw))
    }
}
