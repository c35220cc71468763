//! Version 2 of a saved study, which adds guesses, stated tenors and three kinds of warning. The order of these fields
//! and variants is the format, so nothing here may change.

use super::own;
use super::stored::{Restores, Stores, enums, if_current, structs};
use super::version_1::{Choice, Owner, Repair, Role, SeriesId, Source, Unit, Weekday};

structs! { current:
    Saved { link: String, record: Record }
    Record {
        files: Vec<File>, added: Vec<Owner>, hidden: Vec<String>, choices: Vec<Choice>, mends: Vec<Mend>,
        dismissed: Vec<Subject>
    }
    File { source: Box<Source>, labels: Vec<Label>, namesake: Owner }
    Mend { action: String, cause: String, edits: Vec<(SeriesId, Edit)>, sampling_days: Option<[Weekday; 2]> }
    Subject { check: Check, series: SeriesId }
    Label {
        role: Option<Role>, owner: Option<Owner>, unit: Option<Unit>, currency: Option<String>, tenor: Option<f64>,
        rank: u32, why: String, guesses: Vec<Guess>
    }
    Guess { part: Part, reason: String }
}

enums! { current:
    Part { Role, Owner, Tenor, Unit }
    Edit {
        Values(repair: Repair), Unit(unit: Unit), Owner(owner: Owner), Currency(code: String), NotFor(row: String),
        Tenor(years: f64)
    }
    Check {
        Weekend, SwappedDates, SamplingDay, Lag, Zeros, Scale, Spikes, Frequency, Shared, Foreign, Tenor, Unit, Stale,
        FewWeeks, NoOverlap, OutsideRange, NotDaily, Guessed, Lookalike, Placeholders
    }
}
