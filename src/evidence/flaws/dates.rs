//! Dates that are not the days on which the values were seen.

use super::{Check, Flaw};
use crate::evidence::repair::swapped;
use crate::evidence::{Repair, Weekday};
use crate::numerics::series::Day;

/// Fewer observations than this show no pattern of weekdays.
const ENOUGH: usize = 15;

pub(super) fn by_weekday(days: &mut dyn Iterator<Item = Day>) -> [usize; 7] {
    let mut counts = [0; 7];
    days.for_each(|day| counts[Weekday::of(day) as usize] += 1);
    counts
}

/// A week of five days that takes in one day of the weekend, as when local midnights are read in another time zone.
pub(super) fn shifted_week(series: &[(Day, f64)]) -> Option<Flaw> {
    let [monday, .., friday, saturday, sunday] = by_weekday(&mut series.iter().map(|entry| entry.0));
    let is_usual = |count: usize| series.len() >= ENOUGH && 8 * count > series.len();
    let is_rare = |count: usize| 25 * count < series.len();
    let (week, way, days) = match () {
        () if is_usual(sunday) && is_rare(friday + saturday) => ("Sunday to Thursday", "later", 1),
        () if is_usual(saturday) && is_rare(sunday + monday) => ("Tuesday to Saturday", "earlier", -1),
        () => return None,
    };
    let text = format!("runs from {week}. Unless its market does too, a time zone has moved every date by a day.");
    Some(Flaw::new(Check::Weekend, text, &format!("Move the dates a day {way}"), Repair::Shift(days)))
}

/// Days 1 to 12 read as months. They then fall on weekdays that the other dates avoid, and the values leap about.
pub(super) fn swapped_days(series: &[(Day, f64)]) -> Option<Flaw> {
    // Swapped dates fall on any day of the week, and most series show at once that theirs do not.
    if series.len() < ENOUGH || series.len() > 200 && !series.iter().any(|entry| entry.0.is_weekend()) {
        return None;
    }
    let twins: Vec<(Day, Option<Day>)> = series.iter().map(|entry| (entry.0, swapped(entry.0))).collect();
    let certain = by_weekday(&mut twins.iter().filter(|twin| twin.1.is_none()).map(|twin| twin.0));
    let known: usize = certain.iter().sum();
    let is_odd = |day: Day| 20 * certain[Weekday::of(day) as usize] < known;
    let (mut odd, mut odd_if_swapped) = (0, 0);
    for (day, twin) in twins.iter().filter_map(|twin| Some((twin.0, twin.1?))) {
        odd += usize::from(is_odd(day));
        odd_if_swapped += usize::from(is_odd(twin));
    }
    let fits_the_calendar = known >= 5 && odd >= 3 && 4 * odd_if_swapped <= odd;
    // A series with a value for every day of the week has only its smoothness to go by.
    let has_every_day = series.len() >= 90 && certain.iter().all(|&count| 20 * count >= known);
    let is_smoother = || travel(&Repair::SwapDayAndMonth.apply(series)) < 0.6 * travel(series);
    if !(fits_the_calendar || has_every_day && is_smoother()) {
        return None;
    }
    let (day, twin) = twins.iter().find_map(|&(day, twin)| Some((day, twin.filter(|twin| *twin != day)?)))?;
    let text = format!("seems to have day and month swapped on days 1 to 12: {day} would be {twin}.");
    Some(Flaw::new(Check::SwappedDates, text, "Swap day and month", Repair::SwapDayAndMonth))
}

fn travel(series: &[(Day, f64)]) -> f64 {
    series.windows(2).map(|pair| (pair[1].1 - pair[0].1).abs()).sum()
}
