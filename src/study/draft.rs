//! A changed study on its way to being whole. It is worked out a row at a time, so that a page can answer in between.

use super::{Prepared, Record, Row, Study, grid};
use crate::evidence::{Role, Sovereign};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

static EDITIONS: AtomicUsize = AtomicUsize::new(1);

pub struct Draft {
    record: Record,
    rows: Vec<Row>,
    left_over: usize,
    /// One for each row that is done.
    sovereigns: Vec<Sovereign>,
    /// The series that the study used before the change, then those of the rows that are done.
    prepared: Vec<Arc<Prepared>>,
    inherited: usize,
}

impl Draft {
    pub fn new(Study { mut record, in_use, .. }: Study, change: impl FnOnce(&mut Record)) -> Self {
        change(&mut record);
        let (rows, left_over) = grid::lay_out(&record);
        Self { record, rows, left_over, sovereigns: Vec::new(), inherited: in_use.len(), prepared: in_use }
    }

    /// Prepares the next row's series. `None` if every row is done.
    pub fn prepare_row(&mut self) -> Option<&Sovereign> {
        let row = self.rows.get(self.sovereigns.len())?;
        let mut sovereign = Sovereign::new(&row.owner.name);
        for role in Role::ALL {
            if let Some(series) = row.series(role).and_then(|id| Prepared::new(&self.record, id, role, &self.prepared))
            {
                sovereign.share(role, series.observed.clone());
                self.prepared.push(series);
            }
        }
        self.sovereigns.push(sovereign);
        self.sovereigns.last()
    }

    pub fn finish(mut self) -> Study {
        while self.prepare_row().is_some() {}
        Study {
            record: self.record,
            rows: self.rows,
            sovereigns: Arc::new(self.sovereigns),
            in_use: self.prepared.split_off(self.inherited),
            left_over: self.left_over,
            edition: EDITIONS.fetch_add(1, Ordering::Relaxed),
        }
    }
}
