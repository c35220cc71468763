//! The study's own types, under the names that the stored ones have.

pub use crate::evidence::flaws::Check;
pub use crate::evidence::{Guess, Part, Repair, Role, Unit, Weekday};
pub use crate::study::saved::Saved;
pub use crate::study::{Choice, Edit, Entry, File, Label, Mend, Owner, Record, SeriesId, Sheet, Source, Subject};
