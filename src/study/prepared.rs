//! A series in a role, repaired and checked. That takes time, so it is kept for as long as its recipe stays the same.

use super::{Edit, Record, SeriesId, Source};
use crate::evidence::flaws::{self, Flaw};
use crate::evidence::{Observed, Repair, Role, Unit};
use crate::numerics::series::Day;
use std::sync::Arc;

pub struct Prepared {
    source: Arc<Source>,
    recipe: Recipe,
    pub(super) observed: Arc<Observed>,
    pub(super) flaws: Vec<Flaw>,
}

#[derive(PartialEq)]
struct Recipe {
    id: SeriesId,
    role: Role,
    unit: Unit,
    repairs: Vec<Repair>,
}

impl Prepared {
    /// One of those already `known`, if it was made in the same way.
    pub(super) fn new(record: &Record, id: &SeriesId, role: Role, known: &[Arc<Self>]) -> Option<Arc<Self>> {
        let source = &record.files.iter().find(|file| file.source.name == id.file)?.source;
        let (entry, label) = record.find(id)?;
        let repair = |edit: &Edit| if let Edit::Values(repair) = edit { Some(repair.clone()) } else { None };
        let unit = record.mended(id, label).unit.unwrap_or(role.default_unit());
        let recipe = Recipe { id: id.clone(), role, unit, repairs: record.edits_of(id).filter_map(repair).collect() };
        if let Some(same) = known.iter().find(|one| Arc::ptr_eq(&one.source, source) && one.recipe == recipe) {
            return Some(same.clone());
        }
        let values = recipe.repairs.iter().fold(entry.values.clone(), |values, repair| repair.apply(&values));
        let (flaws, observed) = (flaws::within(&values, role, unit), Arc::new(Observed::new(role, &values, unit)));
        Some(Arc::new(Self { source: source.clone(), recipe, observed, flaws }))
    }

    pub(super) fn is_for(&self, id: &SeriesId, role: Role) -> bool {
        self.recipe.id == *id && self.recipe.role == role
    }

    pub fn unit(&self) -> Unit {
        self.recipe.unit
    }

    /// In the role's model unit.
    pub fn values(&self) -> &[(Day, f64)] {
        &self.observed.values
    }
}
