//! A file as the study keeps it.

use crate::evidence::{Guess, Part, Role, Unit};
use crate::numerics::series::Series;
use serde::{Deserialize, Serialize};

/// What was read, which never changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source {
    /// Unique within a study.
    pub name: String,
    pub sheets: Vec<Sheet>,
    pub entries: Vec<Entry>,
}

/// How one sheet was read, for the user to check.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    pub summary: String,
    pub skipped_count: usize,
    /// Each row's number, how it was read, and its cells.
    pub preview: Vec<Vec<String>>,
    /// Each row's number, the reason and its text.
    pub skipped: Vec<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// After its sheet's name, if the file has several.
    pub name: String,
    /// Everything that a search looks in, in lower case.
    pub words: String,
    pub notes: String,
    /// Never empty.
    #[serde(with = "super::packed")]
    pub values: Series,
}

/// What a series stands for: worked out on reading, and the user's to change.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Label {
    pub role: Option<Role>,
    pub owner: Option<Owner>,
    /// `None` is the usual unit of whatever role it is given.
    pub unit: Option<Unit>,
    pub currency: Option<String>,
    /// In years.
    pub tenor: Option<f64>,
    /// The lowest is preferred.
    pub rank: u32,
    pub why: String,
    /// What neither the file nor the user has stated.
    pub guesses: Vec<Guess>,
}

impl Label {
    /// The user has stated this part.
    pub(super) fn settle(&mut self, part: Part) {
        self.guesses.retain(|guess| guess.part != part);
    }

    pub(super) fn give_to(&mut self, owner: Option<Owner>) {
        // A yield that was taken to be in its old owner's currency would keep the wrong risk-free rate.
        let old = std::mem::replace(&mut self.owner, owner);
        self.currency.take_if(|currency| old.is_some_and(|old| old.currency.as_ref() == Some(currency)));
        self.settle(Part::Owner);
    }

    /// Whether it must not serve any named sovereign until the user says whose it is.
    pub(super) fn awaits_owner(&self) -> bool {
        self.owner.is_none() && self.guesses.iter().any(|guess| guess.part == Part::Owner)
    }
}

/// A sovereign, or a bank, company or state.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Owner {
    /// The same for every spelling. Empty for the row of series that are nobody's.
    pub key: String,
    pub name: String,
    /// ISO 3166 alpha-2.
    pub code: Option<String>,
    /// Of its own bonds.
    pub currency: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SeriesId {
    /// First, because it is the quicker to compare.
    pub place: usize,
    pub file: String,
}
