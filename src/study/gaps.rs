//! What a study still needs from its user.

use super::{Cell, SeriesId, Study};
use crate::evidence::{Role, in_words};

/// More names than this are no longer read.
const MOST_NAMES: usize = 6;

impl Study {
    /// The first cell that is waiting for a choice between equals: its role, every row with the same choice, and the equals.
    pub fn first_tie(&self) -> Option<(Role, Vec<usize>, &[SeriesId])> {
        let mut cells = Role::ALL.into_iter().flat_map(|role| self.rows.iter().map(move |row| (role, row.cell(role))));
        let (role, cell, equals) = cells.find_map(|(role, cell)| match cell {
            Cell::Tied(equals) => Some((role, cell, equals)),
            _ => None,
        })?;
        // One premium or yield cannot be the answer for two sovereigns.
        let most = if matches!(role, Role::Cds | Role::Yield) { 1 } else { usize::MAX };
        let rows = (0..self.rows.len()).filter(|&row| self.rows[row].cell(role) == cell).take(most);
        Some((role, rows.collect(), equals))
    }

    /// A sentence for each set of sovereigns that lack the same series for the first regression.
    pub fn still_missing(&self) -> Vec<String> {
        let mut groups: Vec<(String, Vec<usize>)> = Vec::new();
        for (place, row) in self.rows.iter().enumerate() {
            let lacking = Role::ALL[..3].iter().filter(|&&role| matches!(row.cell(role), Cell::Empty { .. }));
            let needs: Vec<String> = lacking.map(|&role| row.need(role)).collect();
            let needs = in_words(needs.iter().map(String::as_str));
            match groups.iter_mut().find(|group| group.0 == needs) {
                Some(group) => group.1.push(place),
                None if needs.is_empty() => {}
                None => groups.push((needs, vec![place])),
            }
        }
        groups.iter().map(|(needs, rows)| format!("Still missing for {}: {needs}.", self.names(rows))).collect()
    }

    pub fn names(&self, rows: &[usize]) -> String {
        let mut names: Vec<&str> = rows.iter().map(|&row| &*self.sovereigns()[row].name).collect();
        names.dedup();
        if names.len() > MOST_NAMES {
            return format!("{} and {} others", names[..MOST_NAMES - 1].join(", "), names.len() + 1 - MOST_NAMES);
        }
        in_words(names.into_iter())
    }
}
