//! Klingler and Lando's regressions (section 5), on the user's series or on a synthetic sample.

mod analysis;
mod calendar;
mod cva_inputs;
mod equation;
pub mod flaws;
mod guess;
mod latex;
mod newey_west;
pub mod parameters;
pub mod published;
mod regression;
mod repair;
mod review;
mod role;
pub mod sample;
mod settings;
mod sovereign;
pub mod table;
pub mod tenor;
mod volatility;
mod warnings;
mod weekly;

pub use analysis::{Analysis, analyse};
pub use calendar::{Frequency, Weekday};
pub use cva_inputs::{CvaInputs, NoCvaInputs, cva_history, cva_inputs};
pub use equation::{Equation, Term};
pub use guess::{Guess, Part};
pub use regression::{Estimate, NoEstimate, Regression};
pub use repair::Repair;
pub use role::{Role, Unit};
pub use settings::Settings;
pub use sovereign::{Observed, Sovereign};
pub use volatility::rolling_volatility;
pub use warnings::Warning;
pub use weekly::{Weekly, paired};

/// "a", "a and b", "a, b and c".
pub fn in_words<'a>(items: impl ExactSizeIterator<Item = &'a str>) -> String {
    let count = items.len();
    let mut text = String::new();
    for (index, item) in items.enumerate() {
        if index > 0 {
            text += if index + 1 == count { " and " } else { ", " };
        }
        text += item;
    }
    text
}
