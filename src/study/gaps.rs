//! What a study still needs from its user.

use super::{Cell, MOST_SOVEREIGNS, Study};
use crate::evidence::{Role, in_words};

/// More names than this are no longer read.
const MOST_NAMES: usize = 6;

impl Study {
    /// A sentence for each set of sovereigns that lack the same series for the first regression.
    pub fn still_missing(&self) -> Vec<String> {
        self.missing_among(|_| true).0
    }

    /// The same for some of the rows, with how many of them lack anything.
    pub fn missing_among(&self, is_meant: impl Fn(usize) -> bool) -> (Vec<String>, usize) {
        let mut groups: Vec<(String, Vec<usize>)> = Vec::new();
        for (place, row) in self.rows.iter().enumerate().filter(|(place, _)| is_meant(*place)) {
            let lacking = Role::ALL[..3].iter().filter(|&&role| matches!(row.cell(role), Cell::Empty { .. }));
            let needs: Vec<String> = lacking.map(|&role| row.need(role)).collect();
            let needs = in_words(needs.iter().map(String::as_str));
            match groups.iter_mut().find(|group| group.0 == needs) {
                Some(group) => group.1.push(place),
                None if needs.is_empty() => {}
                None => groups.push((needs, vec![place])),
            }
        }
        let sentences = groups.iter().map(|(needs, rows)| format!("Still missing for {}: {needs}.", self.names(rows)));
        (sentences.collect(), groups.iter().map(|group| group.1.len()).sum())
    }

    /// Says which of the files' sovereigns have no row, if any.
    pub fn left_out(&self) -> Option<String> {
        let beyond_limit = (self.left_over > 0).then(|| {
            format!(
                "Your files name {} sovereigns, and only {MOST_SOVEREIGNS} are analysed: {} left out.",
                MOST_SOVEREIGNS + self.left_over,
                if self.left_over == 1 { "1 was".into() } else { format!("{} were", self.left_over) },
            )
        });
        let owners = self.record.files.iter().flat_map(|file| &file.labels).filter_map(|label| label.owner.as_ref());
        let name = |key: &String| owners.clone().find(|owner| owner.key == *key).map(|owner| &*owner.name);
        let hidden: Vec<&str> = self.record.hidden.iter().filter_map(name).collect();
        let by_user = (!hidden.is_empty()).then(|| format!("You have left out {}.", listed(&hidden)));
        let sentences: Vec<String> = beyond_limit.into_iter().chain(by_user).collect();
        (!sentences.is_empty()).then(|| sentences.join(" ") + " To bring one in, add it by name under the grid.")
    }

    pub fn names(&self, rows: &[usize]) -> String {
        let distinct = rows.iter().enumerate().filter(|&(place, row)| !rows[..place].contains(row));
        listed(&distinct.map(|(_, &row)| &*self.sovereigns()[row].name).collect::<Vec<_>>())
    }
}

fn listed(names: &[&str]) -> String {
    if names.len() > MOST_NAMES {
        return format!("{} and {} others", names[..MOST_NAMES - 1].join(", "), names.len() + 1 - MOST_NAMES);
    }
    in_words(names.iter().copied())
}
