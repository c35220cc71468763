//! Questions between series that fit a cell equally well, put once for all the sovereigns that have the same one.

use super::{Cell, Entry, Label, Record, SeriesId, Study};
use crate::evidence::Role;

/// With more equals than this, no two sovereigns are taken to have the same question.
const MOST_MATCHED: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub struct Tie {
    pub role: Role,
    /// Each row with this question, and its options. Options in the same position correspond.
    pub rows: Vec<(usize, Vec<SeriesId>)>,
}

impl Study {
    /// A question that is waiting for an answer: that of the row which is `shown`, if it has one.
    pub fn first_tie(&self, shown: usize) -> Option<Tie> {
        let equals = |row: usize, role| match self.rows.get(row)?.cell(role) {
            Cell::Tied(equals) => Some(equals),
            _ => None,
        };
        let cells = [shown].into_iter().chain(0..self.rows.len()).flat_map(|row| Role::ALL.map(|role| (row, role)));
        let (first, role, own) = cells.into_iter().find_map(|(row, role)| Some((row, role, equals(row, role)?)))?;
        let alike = |row: usize| {
            let others = equals(row, role).filter(|_| row != first)?;
            if others.iter().any(|id| own.contains(id)) {
                // One premium or yield cannot be the answer for two sovereigns.
                return (others == own && !matches!(role, Role::Cds | Role::Yield)).then(|| (row, own.clone()));
            }
            Some((row, counterparts(&self.record, own, others)?))
        };
        Some(Tie {
            role,
            rows: [(first, own.clone())].into_iter().chain((0..self.rows.len()).filter_map(alike)).collect(),
        })
    }

    /// The row's key and the series for each of the tie's rows, given the position of the answer among the options.
    pub fn answers(&self, tie: &Tie, option: usize) -> Vec<(String, SeriesId)> {
        tie.rows.iter().map(|(row, options)| (self.rows[*row].owner.key.clone(), options[option].clone())).collect()
    }
}

/// `others` in the order of `own`, if the same thing tells each set apart.
fn counterparts(record: &Record, own: &[SeriesId], others: &[SeriesId]) -> Option<Vec<SeriesId>> {
    if own.len() != others.len() || own.len() > MOST_MATCHED {
        return None;
    }
    traits(record, own)?.into_iter().zip(traits(record, others)?).find_map(|(own, theirs)| {
        let only_place = |wanted: &String| {
            let mut places = (0..theirs.len()).filter(|&place| theirs[place] == *wanted);
            places.next().filter(|_| places.next().is_none() && own.iter().filter(|one| *one == wanted).count() == 1)
        };
        own.iter().map(|wanted| Some(others[only_place(wanted)?].clone())).collect()
    })
}

/// Ways to tell equals apart that do not depend on whose they are: the words in which their names differ, their
/// files, their sheets, and how they were recognised.
fn traits(record: &Record, equals: &[SeriesId]) -> Option<[Vec<String>; 4]> {
    let found: Vec<(&Entry, &Label)> = equals.iter().map(|id| record.find(id)).collect::<Option<_>>()?;
    let words = |entry: &Entry| -> Vec<String> {
        entry.name.split(|c: char| !c.is_alphanumeric()).map(str::to_lowercase).collect()
    };
    let names: Vec<Vec<String>> = found.iter().map(|(entry, _)| words(entry)).collect();
    let own_words = |name: &Vec<String>| {
        name.iter().filter(|word| !names.iter().all(|other| other.contains(word))).cloned().collect()
    };
    Some([
        names.iter().map(own_words).collect(),
        equals.iter().map(|id| id.file.clone()).collect(),
        found.iter().map(|(entry, _)| entry.name.split_once(": ").unwrap_or_default().0.into()).collect(),
        found.iter().map(|(_, label)| label.why.clone()).collect(),
    ])
}
