//! Ordinary flaws that change an estimate without stopping it, each with the ways to mend it.

mod alignment;
mod dates;
mod values;

pub use alignment::misaligned;

use super::{Frequency, Repair, Role, Unit, Weekday};
use crate::numerics::series::Day;

#[derive(Clone, Debug, PartialEq)]
pub struct Flaw {
    pub check: Check,
    /// Completes a sentence that starts with the series.
    pub text: String,
    pub remedies: Vec<Remedy>,
}

/// What a warning is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Check {
    Weekend,
    SwappedDates,
    SamplingDay,
    Lag,
    Zeros,
    Scale,
    Spikes,
    Frequency,
    Shared,
    Foreign,
    Tenor,
    Unit,
    Stale,
    FewWeeks,
    NoOverlap,
    OutsideRange,
    NotDaily,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    /// A button's label.
    pub label: String,
    pub repair: Option<Repair>,
    pub sampling_day: Option<Weekday>,
}

impl Check {
    /// The `data-warning` attribute, which course authors and tests rely on.
    pub fn kind(self) -> &'static str {
        match self {
            Self::Weekend | Self::SwappedDates | Self::SamplingDay | Self::Lag => "misdated",
            Self::Zeros => "zeros",
            Self::Scale | Self::Spikes | Self::Unit => "scale",
            Self::Frequency | Self::NotDaily => "frequency",
            Self::Shared | Self::Foreign => "borrowed",
            Self::Tenor => "tenor",
            Self::Stale => "stale",
            Self::FewWeeks | Self::NoOverlap | Self::OutsideRange => "coverage",
        }
    }
}

impl Flaw {
    fn new(check: Check, text: String, label: &str, repair: Repair) -> Self {
        Self { check, text, remedies: vec![Remedy { label: label.into(), repair: Some(repair), sampling_day: None }] }
    }
}

/// What one series shows by itself. Its values are in `unit`.
pub fn within(series: &[(Day, f64)], role: Role, unit: Unit) -> Vec<Flaw> {
    let frequency = Frequency::of(series);
    if !frequency.gives_weekly_changes() {
        let text =
            format!("is {}, but the regressions use weekly changes: load daily or weekly values.", frequency.label());
        return vec![Flaw { check: Check::Frequency, text, remedies: Vec::new() }];
    }
    // Values are judged by their neighbours, which mean nothing until the dates are in order.
    if let Some(flaw) = dates::swapped_days(series) {
        return vec![flaw];
    }
    let weekend = dates::shifted_week(series).filter(|_| frequency == Frequency::Daily);
    [weekend, values::zeros(series, role, unit), values::jumps(series, role, unit)].into_iter().flatten().collect()
}

fn count_of(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
