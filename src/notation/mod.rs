//! How people write numbers, dates, lists and tables. Boxes, problem answers and the importer all read through this.
//!
//! Nothing here guesses in silence: text is read, with a remark where another reading is possible, or it is refused
//! with the cause. Links do not come this way; their format is strict.

mod calendar_words;
mod cells;
mod columns;
pub mod date;
pub mod list;
pub mod measure;
pub mod number;
pub mod quantity;
pub mod remark;
pub mod table;
pub mod term;
pub mod time;
