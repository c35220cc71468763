//! Finds the warnings about one sovereign's series within the date range.

use super::warnings::stale;
use super::{Equation, Frequency, NoEstimate, Regression, Role, Settings, Sovereign, Warning};
use crate::numerics::series::Day;

/// Newey-West errors are a large-sample result; this is about a year.
const ENOUGH_WEEKS: usize = 50;

pub(super) fn warnings(
    sovereign: &Sovereign,
    settings: &Settings,
    regressions: &[Result<Regression, NoEstimate>; 3],
) -> Vec<Warning> {
    let mut warnings = Vec::new();
    let mut spans = Vec::new();
    for role in Role::ALL {
        let Some(observed) = sovereign.observed(role) else { continue };
        let series = &observed.values;
        let (Some(&(from, _)), Some(&(to, _))) = (series.first(), series.last()) else { continue };
        let selected = settings.select(series);
        spans.push((role, from, to));
        warnings.extend(observed.wrong_unit);
        warnings.extend(observed.is_ever_stale.then(|| stale(role, selected)).flatten());
        warnings.extend(selected.is_empty().then_some(Warning::OutsideRange { role, from, to }));
    }
    warnings.extend(no_overlap(&spans));

    let size = |equation: Equation| Some((equation, regressions[equation as usize].as_ref().ok()?.n));
    let smallest = Equation::ALL.into_iter().filter_map(size).min_by_key(|&(_, weeks)| weeks);
    if let Some((equation, weeks @ ..ENOUGH_WEEKS)) = smallest {
        warnings.push(Warning::FewWeeks { equation, weeks });
    }
    if size(Equation::Drivers).is_some() && sovereign.frequency(Role::Cds) != Frequency::Daily {
        warnings.push(Warning::NotDaily);
    }
    warnings
}

fn no_overlap(spans: &[(Role, Day, Day)]) -> Option<Warning> {
    let &(early, _, ends) = spans.iter().min_by_key(|span| span.2)?;
    let &(late, starts, _) = spans.iter().max_by_key(|span| span.1)?;
    (ends < starts).then_some(Warning::NoOverlap { early, ends, late, starts })
}
