//! Values that no market gave: slipped decimal points, changes of unit and lone spikes.

use super::{Check, Flaw, Remedy, around, count_of, is_signed};
use crate::evidence::warnings::is_plausible;
use crate::evidence::{Repair, Role, Unit};
use crate::figure::format::number;
use crate::numerics::series::{Day, Series};
use std::f64::consts::LN_10;

/// Rates within this many basis points of zero do jump tenfold.
const NEAR_ZERO: f64 = 20.0;
/// A slip in no more values than this can be dropped as well as mended.
const FEW: usize = 10;
/// A quote that has stood for this long may catch up with the market in one leap.
const STALE_QUOTES: usize = 5;

/// A leap from one value to the next, at least threefold.
struct Leap {
    /// Of the later value.
    index: usize,
    log_ratio: f64,
    /// The size of an ordinary step nearby, as a log ratio.
    noise: f64,
}

fn leaps(series: &[(Day, f64)], role: Role, unit: Unit) -> Vec<Leap> {
    let is_leap = |ratio: f64| ratio > 0.0 && !(1.0 / 3.0..=3.0).contains(&ratio);
    let ratios: Vec<f64> = series.windows(2).map(|pair| pair[1].1 / pair[0].1).collect();
    let floor = if is_signed(role) { Unit::BasisPoints.convert(NEAR_ZERO, unit) } else { 0.0 };
    let leap = |index: usize| {
        let ordinary = around(&ratios, index).iter().filter(|ratio| !is_leap(**ratio));
        // A change of sign is as unsteady as a series gets.
        let steps: Vec<f64> = ordinary.map(|&ratio| if ratio > 0.0 { ratio.ln().abs() } else { 1.0 }).collect();
        let noise = if steps.len() < 4 { f64::INFINITY } else { steps.iter().sum::<f64>() / steps.len() as f64 };
        Leap { index: index + 1, log_ratio: ratios[index].ln(), noise }
    };
    let is_large = |index: usize| series[index].1.abs().max(series[index + 1].1.abs()) >= floor;
    (0..ratios.len()).filter(|&index| is_leap(ratios[index]) && is_large(index)).map(leap).collect()
}

/// In a series that leaps all the time, as a fitted parameter may, some leaps look like slips by chance.
fn is_wild(leaps: &[Leap], explained: usize) -> bool {
    leaps.len() > 2 * explained + FEW
}

impl Leap {
    /// The power of ten that it is, give or take an ordinary step. Markets never move a hundredfold, so that needs
    /// less proof than tenfold.
    fn power(&self) -> Option<i8> {
        let power = (self.log_ratio / LN_10).round();
        let (quiet, slack) = if power.abs() > 1.0 { (0.5, 0.7) } else { (0.08, 0.1 + 3.0 * self.noise) };
        let fits = self.noise < quiet && (self.log_ratio - power * LN_10).abs() < slack;
        (fits && (1.0..=6.0).contains(&power.abs())).then_some(power as i8)
    }
}

/// A slip in the scale, or failing that, spikes. The series holds no zero.
pub(super) fn jumps(series: &[(Day, f64)], role: Role, unit: Unit) -> Option<Flaw> {
    let leaps = leaps(series, role, unit);
    slipped_scale(series, &leaps, role, unit).or_else(|| spikes(series, &leaps))
}

/// Where each slip is, and its power of ten.
fn slips(series: &[(Day, f64)], leaps: &[Leap]) -> Vec<(usize, i8)> {
    let all: Vec<(usize, i8)> = leaps.iter().filter_map(|leap| Some((leap.index, leap.power()?))).collect();
    let goes_both_ways = [1, -1].iter().all(|power| all.iter().any(|slip| slip.1 == *power));
    let catches_up = |&(index, power): &(usize, i8)| {
        let before = index.checked_sub(STALE_QUOTES).map(|start| &series[start..index]);
        power.abs() == 1 && !goes_both_ways && before.is_some_and(|run| run.iter().all(|entry| entry.1 == run[0].1))
    };
    all.into_iter().filter(|slip| !catches_up(slip)).collect()
}

fn slipped_scale(series: &[(Day, f64)], leaps: &[Leap], role: Role, unit: Unit) -> Option<Flaw> {
    let slips = slips(series, leaps);
    let &(first, _) = slips.first().filter(|_| !is_wild(leaps, slips.len()))?;
    // Each stretch's start, and its power of ten against the first stretch.
    let mut stretches = vec![(0, 0i8)];
    for (index, power) in slips {
        stretches.push((index, (stretches[stretches.len() - 1].1 + power).clamp(-12, 12)));
    }
    let ends = stretches.iter().skip(1).map(|stretch| stretch.0).chain([series.len()]);
    let parts: Vec<_> = stretches.iter().zip(ends).map(|(&(start, level), end)| (&series[start..end], level)).collect();
    let at_level = |level: i8| -> Series {
        parts.iter().filter(|part| part.1 == level).flat_map(|part| part.0).copied().collect()
    };
    // The right level is the commonest of those that suit the unit.
    let (right, kept) = (-12..=12)
        .map(|level| (level, at_level(level)))
        .max_by_key(|(_, values)| (values.len() > FEW && is_plausible(role, values, unit), values.len()))?;
    let wrong = series.len() - kept.len();
    let text = format!(
        "goes from {} to {} on {}, a power of ten. A decimal point has slipped, or the unit changes, in {}.",
        number(series[first - 1].1),
        number(series[first].1),
        series[first].0,
        count_of(wrong, "value"),
    );
    let steps = stretches.iter().map(|&(start, level)| (series[start].0, right - level)).collect();
    let mut flaw = Flaw::new(Check::Scale, text, "Put them on the scale of the rest", Repair::Rescale(steps));
    let slipped = parts.iter().filter(|part| part.1 != right);
    flaw.spans = slipped.map(|(part, _)| part[0].0..=part[part.len() - 1].0).collect();
    if wrong <= FEW {
        let days =
            series.iter().map(|entry| entry.0).filter(|day| kept.binary_search_by_key(day, |entry| entry.0).is_err());
        flaw.remedies.push(Remedy {
            label: "Drop them".into(),
            repair: Some(Repair::Drop(days.collect())),
            sampling_day: None,
        });
    }
    Some(flaw)
}

/// Single values far from both neighbours, in a series that is otherwise calm.
fn spikes(series: &[(Day, f64)], leaps: &[Leap]) -> Option<Flaw> {
    let comes_back = |pair: &&[Leap]| {
        let (out, back) = (&pair[0], &pair[1]);
        back.index == out.index + 1
            && out.noise < 0.08
            && (out.log_ratio + back.log_ratio).abs() < 0.1 + 3.0 * out.noise
    };
    let places: Vec<usize> = leaps.windows(2).filter(comes_back).map(|pair| pair[0].index).collect();
    let &first = places.first().filter(|_| !is_wild(leaps, 2 * places.len()))?;
    let [before, spike, after] = [first - 1, first, first + 1].map(|index| number(series[index].1));
    let text = format!(
        "has {}: on {} it is {spike}, between {before} and {after}.",
        count_of(places.len(), "lone spike"),
        series[first].0
    );
    Some(Flaw::new(
        Check::Spikes,
        text,
        "Drop the spikes",
        Repair::Drop(places.iter().map(|&index| series[index].0).collect()),
    ))
}
