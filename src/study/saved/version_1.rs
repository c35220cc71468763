//! Version 1 of a saved study. The order of these fields and variants is the format, so nothing here may change.

use super::stored::{Stores, enums, structs};
use crate::numerics::series::Series;

mod own {
    pub use crate::evidence::flaws::Check;
    pub use crate::evidence::{Repair, Role, Unit, Weekday};
    pub use crate::study::saved::Saved;
    pub use crate::study::{Choice, Edit, Entry, File, Label, Mend, Owner, Record, SeriesId, Sheet, Source, Subject};
}

structs! {
    Saved { link: String, record: Record }
    Record {
        files: Vec<File>, added: Vec<Owner>, hidden: Vec<String>, choices: Vec<Choice>, mends: Vec<Mend>,
        dismissed: Vec<Subject>
    }
    File { source: Box<Source>, labels: Vec<Label>, namesake: Owner }
    Source { name: String, sheets: Vec<Sheet>, entries: Vec<Entry> }
    Sheet { summary: String, skipped_count: usize, preview: Vec<Vec<String>>, skipped: Vec<Vec<String>> }
    Entry { name: String, words: String, notes: String, values: Packed }
    Label {
        role: Option<Role>, owner: Option<Owner>, unit: Option<Unit>, currency: Option<String>, tenor: Option<f64>,
        rank: u32, why: String
    }
    Owner { key: String, name: String, code: Option<String>, currency: Option<String> }
    SeriesId { place: usize, file: String }
    Choice { row: String, role: Role, series: Option<SeriesId> }
    Mend { action: String, cause: String, edits: Vec<(SeriesId, Edit)>, sampling_days: Option<[Weekday; 2]> }
    Subject { check: Check, series: SeriesId }
}

enums! {
    Role { Cds, Yield, Riskfree, Convenience, Swaption, Edf }
    Unit { BasisPoints, Percent, Decimal }
    Weekday { Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday }
    Edit { Values(repair: Repair), Unit(unit: Unit), Owner(owner: Owner), Currency(code: String), NotFor(row: String) }
    Repair {
        Shift(days: i8), ShiftTradingDays(days: i8), SwapDayAndMonth, Drop(days: Vec<i32>),
        Rescale(steps: Vec<(i32, i8)>)
    }
    Check {
        Weekend, SwappedDates, SamplingDay, Lag, Zeros, Scale, Spikes, Frequency, Shared, Foreign, Tenor, Unit, Stale,
        FewWeeks, NoOverlap, OutsideRange, NotDaily
    }
}

#[derive(serde::Serialize, serde::Deserialize)]
struct Packed(#[serde(with = "crate::study::packed")] Series);

impl Stores<Series> for Packed {
    fn store(own: &Series) -> Self {
        Self(own.clone())
    }
    fn restore(self) -> Series {
        self.0
    }
}
