//! The user's data: a `record` of files and decisions, and the `grid` of sovereigns and roles that follows from it.

mod draft;
pub mod findings;
mod gaps;
mod grid;
mod packed;
mod prepared;
pub mod reading;
mod record;
pub mod results;
pub mod saved;
mod search;
pub mod settings;
mod source;
pub mod template;
mod ties;

pub use draft::Draft;
pub use grid::{Cell, MOST_SOVEREIGNS, Row};
pub use prepared::Prepared;
pub use record::{Choice, Edit, File, Mend, Record, Subject};
pub use source::{Entry, Label, Owner, SeriesId, Sheet, Source};
pub use ties::Tie;

use crate::content::{Data, Inputs};
use crate::evidence::{Role, Sovereign, sample};
use std::sync::{Arc, LazyLock};

/// Without files it stands for the synthetic sample.
#[derive(Clone, Default)]
pub struct Study {
    record: Record,
    rows: Vec<Row>,
    /// One for each row.
    sovereigns: Arc<Vec<Sovereign>>,
    in_use: Vec<Arc<Prepared>>,
    /// How many more sovereigns the files name than are analysed.
    left_over: usize,
    edition: usize,
}

static SAMPLE: LazyLock<Vec<Sovereign>> = LazyLock::new(|| {
    let mut sovereigns = sample::sovereigns();
    sovereigns.iter_mut().for_each(|sovereign| sovereign.name += " (synthetic)");
    sovereigns
});

impl Data for Study {
    fn edition(&self) -> usize {
        self.edition
    }
}

impl Study {
    /// The user's study, or the sample where the inputs have none.
    pub fn of<'a>(inputs: Inputs<'a>) -> &'a Self {
        static EMPTY: LazyLock<Study> = LazyLock::new(Study::default);
        inputs.data_as().unwrap_or(&EMPTY)
    }

    /// Stands in while a question holds up the user's first file, so that the sample is not taken for its result.
    pub fn awaited() -> &'static Self {
        static AWAITED: LazyLock<Study> = LazyLock::new(|| Study {
            sovereigns: Arc::new(vec![Sovereign::new(grid::NOBODY)]),
            edition: usize::MAX,
            ..Study::default()
        });
        &AWAITED
    }

    pub fn is_awaited(&self) -> bool {
        self.edition == Self::awaited().edition
    }

    pub fn is_synthetic(&self) -> bool {
        self.sovereigns.is_empty()
    }

    pub fn record(&self) -> &Record {
        &self.record
    }

    /// Empty for the sample.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Never empty.
    pub fn sovereigns(&self) -> &[Sovereign] {
        if self.is_synthetic() { &SAMPLE } else { &self.sovereigns }
    }

    pub fn left_over(&self) -> usize {
        self.left_over
    }

    /// The ISO code of the sovereign at a place.
    pub fn code(&self, place: usize) -> Option<&str> {
        self.rows.get(place)?.owner.code.as_deref()
    }

    /// The series that fills a cell.
    pub fn prepared(&self, row: usize, role: Role) -> Option<&Prepared> {
        let id = self.rows.get(row)?.series(role)?;
        self.in_use.iter().find(|one| one.is_for(id, role)).map(|one| &**one)
    }

    /// Changes the record, and everything that follows from it.
    pub fn change(&mut self, change: impl FnOnce(&mut Record)) {
        *self = Draft::new(std::mem::take(self), change).finish();
    }
}
