//! Finds a series for a cell among all that are loaded.

use super::{Entry, Label, Record, Row, SeriesId};
use crate::evidence::Role;
use std::cmp::Reverse;

impl Record {
    /// Every series that holds each word of `query`, which is in lower case. Whole words and likely series come first.
    pub fn search(&self, query: &str, row: &Row, role: Role) -> Vec<SeriesId> {
        let wanted: Vec<&str> = words(query).collect();
        let score = |entry: &Entry, label: &Label| {
            let whole = wanted.iter().filter(|word| words(&entry.words).any(|own| own == **word)).count();
            let is_own =
                label.owner.as_ref().map_or(label.currency == row.currency, |owner| owner.key == row.owner.key);
            let ends_with_it = wanted.last().is_some_and(|last| words(&entry.name).last() == Some(last));
            8 * whole + 4 * usize::from(ends_with_it) + 2 * usize::from(label.role == Some(role)) + usize::from(is_own)
        };
        let mut found = Vec::new();
        for file in &self.files {
            for (place, (entry, label)) in file.source.entries.iter().zip(&file.labels).enumerate() {
                if wanted.iter().all(|word| entry.words.contains(word)) {
                    found.push((score(entry, label), file.id(place)));
                }
            }
        }
        found.sort_by_key(|&(score, _)| Reverse(score));
        found.into_iter().map(|(_, id)| id).collect()
    }
}

/// A point within a word stays, so that "5" is not taken for the end of "0.5".
fn words(text: &str) -> impl Iterator<Item = &str> {
    let parts = text.split([' ', '\t', ':', ';', ',', '_', '·', '(', ')']).map(|word| word.trim_end_matches('.'));
    parts.filter(|word| !word.is_empty())
}
