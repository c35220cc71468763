//! Version 1 of a saved study. The order of these fields and variants is the format, so nothing here may change.

use super::own;
use super::stored::{Restores, Stores, converts, enums, if_current, structs};
use crate::numerics::series::Series;

structs! { superseded:
    Saved { link: String, record: Record }
    Record {
        files: Vec<File>, added: Vec<Owner>, hidden: Vec<String>, choices: Vec<Choice>, mends: Vec<Mend>,
        dismissed: Vec<Subject>
    }
    File { source: Box<Source>, labels: Vec<Label>, namesake: Owner }
    Mend { action: String, cause: String, edits: Vec<(SeriesId, Edit)>, sampling_days: Option<[Weekday; 2]> }
    Subject { check: Check, series: SeriesId }
}

enums! { superseded:
    Edit { Values(repair: Repair), Unit(unit: Unit), Owner(owner: Owner), Currency(code: String), NotFor(row: String) }
    Check {
        Weekend, SwappedDates, SamplingDay, Lag, Zeros, Scale, Spikes, Frequency, Shared, Foreign, Tenor, Unit, Stale,
        FewWeeks, NoOverlap, OutsideRange, NotDaily
    }
}

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Label {
    role: Option<Role>,
    owner: Option<Owner>,
    unit: Option<Unit>,
    currency: Option<String>,
    tenor: Option<f64>,
    rank: u32,
    why: String,
}

/// Version 1 does not record what was guessed, so its labels count as stated.
impl Restores<own::Label> for Label {
    fn restore(self) -> own::Label {
        let Self { role, owner, unit, currency, tenor, rank, why } = self;
        let (role, owner, unit) = (role.restore(), owner.restore(), unit.restore());
        own::Label { role, owner, unit, currency, tenor, rank, why, guesses: Vec::new() }
    }
}

// Later versions share the rest.

structs! { current:
    Source { name: String, sheets: Vec<Sheet>, entries: Vec<Entry> }
    Sheet { summary: String, skipped_count: usize, preview: Vec<Vec<String>>, skipped: Vec<Vec<String>> }
    Entry { name: String, words: String, notes: String, values: Packed }
    Owner { key: String, name: String, code: Option<String>, currency: Option<String> }
    SeriesId { place: usize, file: String }
    Choice { row: String, role: Role, series: Option<SeriesId> }
}

enums! { current:
    Role { Cds, Yield, Riskfree, Convenience, Swaption, Edf }
    Unit { BasisPoints, Percent, Decimal }
    Weekday { Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday }
    Repair {
        Shift(days: i8), ShiftTradingDays(days: i8), SwapDayAndMonth, Drop(days: Vec<i32>),
        Rescale(steps: Vec<(i32, i8)>)
    }
}

#[derive(serde::Serialize, serde::Deserialize)]
struct Packed(#[serde(with = "crate::study::packed")] Series);

converts!(<> Series as Packed, |own| Self(own.clone()), |packed| packed.0);
