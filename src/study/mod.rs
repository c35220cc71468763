//! The user's data: a `record` of files and decisions, and the `grid` of sovereigns and roles that follows from it.

pub mod findings;
mod gaps;
mod grid;
mod packed;
pub mod reading;
mod record;
pub mod results;
pub mod saved;
mod search;
pub mod settings;
mod source;
pub mod template;

pub use grid::{Cell, MOST_SOVEREIGNS, Row};
pub use record::{Choice, Edit, File, Mend, Record, Subject};
pub use source::{Entry, Label, Owner, SeriesId, Sheet, Source};

use crate::content::{Data, Inputs};
use crate::evidence::flaws::{self, Flaw};
use crate::evidence::{Observed, Repair, Role, Sovereign, Unit, sample};
use crate::numerics::series::Day;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

/// Without files it stands for the synthetic sample.
#[derive(Clone, Default)]
pub struct Study {
    record: Record,
    rows: Vec<Row>,
    /// One for each row.
    sovereigns: Arc<Vec<Sovereign>>,
    in_use: Vec<Arc<Prepared>>,
    /// What was in use before the change that is being worked out.
    reusable: Vec<Arc<Prepared>>,
    /// How many more sovereigns the files name than are analysed.
    left_over: usize,
    edition: usize,
}

/// A series in a role, repaired and checked. That takes time, so it is kept for as long as its recipe stays the same.
pub struct Prepared {
    source: Arc<Source>,
    recipe: Recipe,
    observed: Arc<Observed>,
    flaws: Vec<Flaw>,
}

#[derive(PartialEq)]
struct Recipe {
    id: SeriesId,
    role: Role,
    unit: Unit,
    repairs: Vec<Repair>,
}

static SAMPLE: LazyLock<Vec<Sovereign>> = LazyLock::new(|| {
    let mut sovereigns = sample::sovereigns();
    sovereigns.iter_mut().for_each(|sovereign| sovereign.name += " (synthetic)");
    sovereigns
});
static EDITIONS: AtomicUsize = AtomicUsize::new(1);

impl Data for Study {
    fn edition(&self) -> usize {
        self.edition
    }
}

impl Prepared {
    pub fn unit(&self) -> Unit {
        self.recipe.unit
    }

    /// In the role's model unit.
    pub fn values(&self) -> &[(Day, f64)] {
        &self.observed.values
    }
}

impl Study {
    /// The user's study, or the sample where the inputs have none.
    pub fn of<'a>(inputs: Inputs<'a>) -> &'a Self {
        static EMPTY: LazyLock<Study> = LazyLock::new(Study::default);
        inputs.data_as().unwrap_or(&EMPTY)
    }

    pub fn is_synthetic(&self) -> bool {
        self.record.files.is_empty()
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
        self.in_use.iter().find(|one| one.recipe.id == *id && one.recipe.role == role).map(|one| &**one)
    }

    /// Changes the record, and everything that follows from it.
    pub fn change(&mut self, change: impl FnOnce(&mut Record)) {
        self.begin_change(change);
        while self.derive_row() {}
    }

    /// Changes the record and its grid. The study is whole again once [`Self::derive_row`] has done every row.
    pub fn begin_change(&mut self, change: impl FnOnce(&mut Record)) {
        change(&mut self.record);
        self.lay_out();
    }

    fn lay_out(&mut self) {
        (self.rows, self.left_over) = grid::lay_out(&self.record);
        (self.reusable, self.sovereigns) = (std::mem::take(&mut self.in_use), Arc::default());
        self.edition = EDITIONS.fetch_add(1, Ordering::Relaxed);
    }

    /// Prepares the next row's series. False if there was none left.
    pub fn derive_row(&mut self) -> bool {
        let Some(row) = self.rows.get(self.sovereigns.len()) else {
            self.reusable.clear();
            return false;
        };
        let mut sovereign = Sovereign::new(&row.owner.name);
        for role in Role::ALL {
            let Some(prepared) = row.series(role).and_then(|id| self.prepare(id, role)) else { continue };
            sovereign.share(role, prepared.observed.clone());
            self.in_use.push(prepared);
        }
        Arc::make_mut(&mut self.sovereigns).push(sovereign);
        true
    }

    fn prepare(&self, id: &SeriesId, role: Role) -> Option<Arc<Prepared>> {
        let file = self.record.files.iter().find(|file| file.source.name == id.file)?;
        let (entry, label) = self.record.find(id)?;
        let repair = |edit: &Edit| if let Edit::Values(repair) = edit { Some(repair.clone()) } else { None };
        let unit = self.record.mended(id, label).unit.unwrap_or(role.default_unit());
        let recipe =
            Recipe { id: id.clone(), role, unit, repairs: self.record.edits_of(id).filter_map(repair).collect() };
        let is_same = |known: &&Arc<Prepared>| Arc::ptr_eq(&known.source, &file.source) && known.recipe == recipe;
        if let Some(known) = self.in_use.iter().chain(&self.reusable).find(is_same) {
            return Some(known.clone());
        }
        let values = recipe.repairs.iter().fold(entry.values.clone(), |values, repair| repair.apply(&values));
        let (flaws, observed) = (flaws::within(&values, role, unit), Arc::new(Observed::new(role, &values, unit)));
        Some(Arc::new(Prepared { source: file.source.clone(), recipe, observed, flaws }))
    }
}
