//! Ordinary flaws that change an estimate without stopping it, each with the ways to mend it.

mod alignment;
mod dates;
mod lookalike;
mod placeholders;
mod values;

pub use alignment::{Alignment, is_weekly_on, misaligned};
pub use lookalike::{A_PRICE, lookalike};

use super::{Frequency, Repair, Role, Unit, Weekday};
use crate::numerics::series::Day;
use std::ops::RangeInclusive;

#[derive(Clone, Debug, PartialEq)]
pub struct Flaw {
    pub check: Check,
    /// Completes a sentence that starts with the series.
    pub text: String,
    pub remedies: Vec<Remedy>,
    /// The stretches that are at fault. Empty if the whole series is.
    pub spans: Vec<RangeInclusive<Day>>,
}

/// What a warning is about, from the worst to the mildest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Check {
    Lookalike,
    Placeholders,
    Zeros,
    Scale,
    Unit,
    Spikes,
    Foreign,
    Shared,
    Frequency,
    NoOverlap,
    OutsideRange,
    SwappedDates,
    Weekend,
    SamplingDay,
    Lag,
    Guessed,
    Tenor,
    Stale,
    FewWeeks,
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
            Self::Lookalike | Self::Placeholders => "implausible",
            Self::Guessed => "guessed",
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
    /// Of the whole series, with no remedy.
    fn plain(check: Check, text: String) -> Self {
        Self { check, text, remedies: Vec::new(), spans: Vec::new() }
    }

    fn new(check: Check, text: String, label: &str, repair: Repair) -> Self {
        let spans =
            if let Repair::Drop(days) = &repair { days.iter().map(|&day| day..=day).collect() } else { Vec::new() };
        let remedies = vec![Remedy { label: label.into(), repair: Some(repair), sampling_day: None }];
        Self { check, text, remedies, spans }
    }
}

/// What one series shows by itself. Its values are in `unit`.
pub fn within(series: &[(Day, f64)], role: Role, unit: Unit) -> Vec<Flaw> {
    let frequency = Frequency::of(series);
    if !frequency.gives_weekly_changes() {
        let text =
            format!("is {}, but the regressions use weekly changes: load daily or weekly values.", frequency.label());
        return vec![Flaw::plain(Check::Frequency, text)];
    }
    if let Some(what) = lookalike(series, role).or_else(|| placeholders::changes(series, role)) {
        return vec![Flaw::plain(Check::Lookalike, format!("looks like {what}, and not like a {}.", role.label()))];
    }
    // Values are judged by their neighbours, which mean nothing until the dates are in order.
    if let Some(flaw) = dates::swapped_days(series) {
        return vec![flaw];
    }
    let weekend = dates::shifted_week(series).filter(|_| frequency == Frequency::Daily);
    let (placeholders, quotes) = placeholders::sift(series, role, unit);
    weekend.into_iter().chain(placeholders).chain(values::jumps(&quotes, role, unit)).collect()
}

/// Observations on each side that show how much a series usually moves.
const NEIGHBOURS: usize = 10;

fn around<T>(items: &[T], index: usize) -> &[T] {
    &items[index.saturating_sub(NEIGHBOURS)..(index + NEIGHBOURS).min(items.len())]
}

/// Whether the role's values can be zero or negative.
fn is_signed(role: Role) -> bool {
    matches!(role, Role::Yield | Role::Riskfree | Role::Convenience)
}

fn count_of(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
