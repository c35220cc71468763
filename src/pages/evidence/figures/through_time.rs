//! What a history of premiums implies, week by week: its volatility, the capital charge and the chance of default.

use super::{MOST_SOVEREIGNS_DRAWN, credited};
use crate::content::Inputs;
use crate::content::recent::Recent;
use crate::cva::parameters::MARGIN;
use crate::cva::{Advanced, Parameters};
use crate::evidence::{CvaInputs, Role, Settings, cva_history};
use crate::figure::format::{date, fixed, percent, significant};
use crate::figure::{Axis, Figure, Point, Series, Style};
use crate::numerics::series::{self, Day};
use crate::pages::evidence::form::ZOOM;
use crate::pages::evidence::selection::chosen_and;
use crate::quote::five_year_chances;
use crate::scenario::Scenario;
use crate::study::Study;
use crate::study::results::analyses;
use crate::study::settings::settings;
use std::rc::Rc;

const NEEDS_A_YEAR: &str = "this needs 253 daily CDS premiums by the end of the date range";

/// Series for some sovereigns, by the study's edition, the weeks and the sovereigns' places.
type Histories = Recent<(usize, Settings, Vec<usize>), Vec<series::Series>>;

thread_local! {
    static CHARGES: Histories = const { Recent::new() };
    static CHANCES: Histories = const { Recent::new() };
}

pub struct Line<'a> {
    pub name: String,
    pub colour: usize,
    pub is_dashed: bool,
    pub weeks: &'a [(Day, f64)],
}

/// The weeks between the zoom's dates, whichever is the earlier.
pub fn zoomed<'a>(scenario: &Scenario, series: &'a [(Day, f64)]) -> &'a [(Day, f64)] {
    let (from, to) = (scenario.date(ZOOM[0]).unwrap_or(Day(i32::MIN)), scenario.date(ZOOM[1]).unwrap_or(Day(i32::MAX)));
    &series[series.partition_point(|week| week.0 < from.min(to))..series.partition_point(|week| week.0 <= from.max(to))]
}

/// Weekly series on one grid of weeks, so that a missing week is a gap.
pub fn over_time(y: Axis, lines: &[Line]) -> Figure {
    let mut figure = Figure::new(Axis::dates(), y);
    let days = || lines.iter().flat_map(|line| line.weeks).map(|entry| entry.0.0);
    let (first, last) = (days().min().unwrap_or(0), days().max().unwrap_or(-1));
    for line in lines {
        let mut points: Vec<_> = (first..=last).step_by(7).map(|day| Point::new(day.into(), None)).collect();
        for (day, value) in line.weeks {
            points[(day.0 - first) as usize / 7] = Point::at(day.0.into(), *value);
        }
        let style =
            Style { width: 1.75, dash: if line.is_dashed { &[4.0, 3.0] } else { &[] }, ..Style::nth(line.colour) };
        figure.series.push(Series::line(&line.name, style, points));
    }
    figure
}

fn highest(weeks: &[(Day, f64)]) -> Option<(Day, f64)> {
    weeks.iter().copied().max_by(|a, b| a.1.total_cmp(&b.1))
}

/// The chosen sovereign, and those with an estimate. If none has one, a premium is enough.
fn with_premium(inputs: Inputs, most: usize) -> Vec<usize> {
    let any_estimate = analyses(inputs).0.iter().any(|analysis| analysis.rests_on(Role::Cds));
    chosen_and(inputs, most, |one| if any_estimate { one.rests_on(Role::Cds) } else { !one.weekly.cds.is_empty() })
}

fn remembered(
    store: &'static std::thread::LocalKey<Histories>,
    inputs: Inputs,
    places: &[usize],
    compute: &dyn Fn(usize) -> Vec<series::Series>,
) -> Rc<Vec<series::Series>> {
    let key = (inputs.data.edition(), Settings { lags: None, ..settings(inputs.scenario) }, places.to_vec());
    store.with(|recent| recent.get(key, || places.iter().copied().flat_map(compute).collect()))
}

pub fn volatility(inputs: Inputs) -> Figure {
    let (all, shown) = analyses(inputs);
    let weeks = zoomed(inputs.scenario, &all[shown].weekly.vol);
    let Some((day, highest)) = highest(weeks) else { return Figure::empty(NEEDS_A_YEAR) };
    let line = Line { name: all[shown].name.clone(), colour: 0, is_dashed: false, weeks };
    let mut figure = over_time(Axis::new("Deviation of daily changes", "bp").with_zero(), &[line]);
    figure.say(&format!(
        "Measured over a year of trading days, it peaks at {} bp a day on {}. The capital charge of 2011 grows with \
         it.",
        significant(highest, 2),
        date(day),
    ));
    credited(figure, inputs, &[shown])
}

/// What the paper's Tables 2 and 3 give for a few dates.
pub fn charge(inputs: Inputs) -> Figure {
    let ((all, shown), threshold) = (analyses(inputs), 100.0 * 2.0 * inputs.scenario.number(&MARGIN));
    let places = with_premium(inputs, MOST_SOVEREIGNS_DRAWN);
    let x = |CvaInputs { date, spread, vol, stressed_vol }| {
        let model = Advanced::new(Parameters { spread, vol, stressed_vol, ..Parameters::default() }).ok()?;
        Some((date, 100.0 * model.charge().x))
    };
    let history = |place: usize| cva_history(&Study::of(inputs).sovereigns()[place], &settings(inputs.scenario));
    let charges =
        remembered(&CHARGES, inputs, &places, &|place| vec![history(place).into_iter().filter_map(x).collect()]);
    let line = |(index, weeks): (usize, _)| Line {
        name: all[places[index]].name.clone(),
        colour: index,
        is_dashed: false,
        weeks: zoomed(inputs.scenario, weeks),
    };
    let lines = charges.iter().map(|weeks| &weeks[..]).enumerate().map(line);
    let lines: Vec<Line> = lines.filter(|line| !line.weeks.is_empty()).collect();
    if lines.is_empty() {
        return Figure::empty(NEEDS_A_YEAR);
    }
    let mut figure = over_time(Axis::new("Capital, as a share of exposure", "%").with_zero(), &lines);
    for (series, line) in figure.series.iter_mut().zip(&lines) {
        series.style = series.style.dashed_like(line.colour);
    }
    figure.level(threshold, "both margins");
    let own = lines.iter().find(|line| places[line.colour] == shown).unwrap_or(&lines[0]);
    let share = own.weeks.iter().filter(|week| week.1 > threshold).count() as f64 / own.weeks.len() as f64;
    figure.say(&format!(
        "A hedge pays only while the charge is above the {} that its buyer and seller set aside as margin. For {}, \
         that is so in {}% of weeks. The bank's exposure is the one that the CVA page starts with.",
        percent(threshold / 100.0),
        own.name,
        fixed(100.0 * share, 0),
    ));
    credited(figure, inputs, &places)
}

pub fn default_chance(inputs: Inputs) -> Figure {
    let (all, shown) = analyses(inputs);
    let places = with_premium(inputs, MOST_SOVEREIGNS_DRAWN / 2);
    let both = |place: usize| {
        let weeks: Vec<_> = all[place]
            .weekly
            .cds
            .iter()
            .filter_map(|&(day, spread)| Some((day, five_year_chances(day, spread)?)))
            .collect();
        [0, 1].map(|kind| weeks.iter().map(|week| (week.0, 100.0 * week.1[kind])).collect()).into()
    };
    let chances = remembered(&CHANCES, inputs, &places, &both);
    let line = |(index, weeks): (usize, _)| {
        let (place, kind) = (places[index / 2], ["naive", "adjusted"][index % 2]);
        Line {
            name: format!("{}, {kind}", all[place].name),
            colour: index / 2,
            is_dashed: index % 2 == 1,
            weeks: zoomed(inputs.scenario, weeks),
        }
    };
    let lines: Vec<Line> = chances.iter().map(|weeks| &weeks[..]).enumerate().map(line).collect();
    let own = &lines[2 * places.partition_point(|&place| place < shown)..];
    let (Some((day, naive)), Some((_, adjusted))) = (highest(own[0].weeks), highest(own[1].weeks)) else {
        return Figure::empty("this needs a CDS premium in the date range");
    };
    let mut figure = over_time(Axis::new("Default within five years", "%").with_zero(), &lines);
    figure.say(&format!(
        "For {} the naive chance peaks at {}% on {}, and at {}% without the cost of margin. Both take the premium for \
         a five-year one, on the assumptions that the quote page starts with.",
        all[shown].name,
        fixed(naive, 1),
        date(day),
        fixed(adjusted, 1),
    ));
    credited(figure, inputs, &places)
}
