//! The `cva` page's figures.

use super::capital::{Capital, RULES};
use super::doom_loop::doom_loop;
use super::equations::{BASIC, CHARGE, EXPECTED_LOSS, FOOTING, SENSITIVITY, STANDARDISED, SURVIVAL, WORST_RISE};
use super::form::{model, parameters};
use crate::content::{Inputs, Kind};
use crate::cva::Revaluation;
use crate::cva::parameters::MARGIN;
use crate::figure::format::{fixed, hundredths, number, percent};
use crate::figure::{Axis, Figure, Point, Series, Style};

pub static FIGURES: [Kind; 5] = [
    Kind {
        origin: "Ours, from the paper's eqs. 1 to 5.",
        equations: &[WORST_RISE, CHARGE],
        levers: &["vol", "stressed_vol", "margin", "maturity"],
        ..Kind::new("loop", "From swings to a premium", doom_loop)
    },
    Kind {
        origin: "Ours, from the paper's eq. 1.",
        equations: &[SURVIVAL, EXPECTED_LOSS, SENSITIVITY],
        levers: &["spread", "ee", "maturity", "rate"],
        ..Kind::new("exposure", "How the expected loss builds up", over_time)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[CHARGE],
        levers: &["vol", "hedge", "margin"],
        ..Kind::new("hedge", "Buy protection, or hold the capital?", hedge_or_hold)
    },
    Kind {
        origin: "Ours; the paper has only the first rule.",
        equations: &[CHARGE, STANDARDISED, BASIC, FOOTING],
        levers: &["hedge", "hedge_link", "vol", "rating", "grade"],
        ..Kind::new("rules", "The same exposure under three rules", rules)
    },
    Kind {
        origin: "Ours; the paper has only the first rule.",
        equations: &[CHARGE, STANDARDISED, BASIC, FOOTING],
        levers: &["vol", "margin", "maturity", "grade"],
        ..Kind::new("freed", "What a full hedge frees, against the margin that it ties up", freed)
    },
];

/// More dates than this are thinned: they would be under a pixel apart.
const MOST_DATES: usize = 400;

fn over_time(Inputs { scenario, .. }: Inputs) -> Figure {
    let mut schedule = model(scenario, parameters(scenario)).schedule();
    let mut total = 0.0;
    for date in &mut schedule {
        total += date.cva;
        date.cva = total;
    }
    let (last, stride) = (schedule[schedule.len() - 1], schedule.len().div_ceil(MOST_DATES));
    let mut dates: Vec<Revaluation> = schedule.into_iter().rev().step_by(stride).collect();
    dates.reverse();
    let line = |name: &str, style: Style, y: fn(&Revaluation) -> f64| {
        Series::line(name, style, dates.iter().map(|date| Point::at(date.t, y(date))).collect())
    };
    let panel = |label: &str, unit, series| Figure {
        series,
        ..Figure::new(Axis::new("Time", "years"), Axis::new(label, unit).with_zero())
    };

    let exposures = vec![
        line("Expected exposure", Style::nth(0), |date| date.exposure),
        line("In today's money", Style::nth(1), |date| date.exposure * date.discount),
    ];
    let mut figure = panel("Exposure", "", exposures);
    figure.below = vec![
        panel("CDS spread", "bp", vec![line("Spread", Style::nth(2).dashed_like(0), |date| date.spread).unlisted()]),
        panel("CVA so far", "", vec![line("CVA", Style::nth(3).dashed_like(0), |date| date.cva).unlisted()]),
    ];
    figure.say(&format!(
        "By year {} the spread puts the chance of default at {}, which gives an expected loss, the CVA, of {}.",
        number(last.t),
        percent(1.0 - last.survival),
        hundredths(total),
    ));
    figure
}

fn hedge_or_hold(Inputs { scenario, .. }: Inputs) -> Figure {
    let Capital { charge, hedge, is_direct, .. } = Capital::of(scenario);
    let choices = Axis::categories("Choice", vec!["Hold".into(), "Hedge".into()]);
    let mut figure = Figure::new(choices, Axis::new("Wealth tied up", "").with_zero());
    let parts = [
        ("Capital charge", [charge.capital, hedge.capital_left]),
        ("Bank's CDS margin", [0.0, hedge.margin]),
        ("Seller's CDS margin", [0.0, hedge.margin]),
    ];
    for (index, (name, heights)) in parts.into_iter().enumerate() {
        figure.series.push(Series::bars(name, Style::nth(index), &heights.map(Some), (0, 1)));
    }
    figure.stack();
    let [freed, margins] = [hedge.capital_freed, 2.0 * hedge.margin].map(hundredths);
    let verdict = if hedge.pays { "pays" } else { "does not pay" };
    figure.say(&match is_direct {
        _ if hedge.notional == 0.0 => "With no protection bought, the two choices are the same.".into(),
        true => format!(
            "The hedge {verdict} under the advanced charge: it frees {freed} of capital, and ties up {margins} in the two sides' margins."
        ),
        false => format!(
            "Protection on a different borrower frees none of this charge, yet ties up {margins} in the two sides' \
             margins."
        ),
    });
    figure
}

fn by_rule(label: &str, unit: &'static str) -> Figure {
    Figure::new(Axis::categories("Rule", RULES.map(String::from).to_vec()), Axis::new(label, unit).with_zero())
}

fn freed(Inputs { scenario, .. }: Inputs) -> Figure {
    let (freed, margins) = (Capital::of(scenario).freed, 2.0 * scenario.number(&MARGIN));
    let mut figure = by_rule("Capital freed, as a share of exposure", "%");
    let heights = freed.map(|share| Some(100.0 * share));
    figure.series.push(Series::bars("Capital freed", Style::nth(0), &heights, (0, 1)).unlisted());
    figure.level(100.0 * margins, "both sides' margins");
    let [advanced, standardised, basic] = freed.map(percent);
    figure.say(&format!(
        "A full hedge frees {advanced} of the exposure under the advanced charge, {standardised} under the \
         standardised charge and {basic} under BA-CVA. It pays where that is above the {} that the two sides set \
         aside as margin.",
        percent(margins)
    ));
    figure.say("Only the advanced charge depends on how much this government's spread swings.");
    figure
}

fn rules(Inputs { scenario, .. }: Inputs) -> Figure {
    let Capital { charge, hedge, is_direct, standardised, basic, .. } = Capital::of(scenario);
    let mut figure = by_rule("Capital", "");
    let amounts = [[charge.capital, hedge.capital_left], standardised, basic];
    for (index, name) in ["Unhedged", "Hedged"].into_iter().enumerate() {
        figure.series.push(Series::bars(name, Style::nth(index), &amounts.map(|rule| Some(rule[index])), (index, 2)));
    }
    if amounts.iter().any(|[before, _]| *before == 0.0) {
        figure.say("A rule that asks for no capital leaves a hedge nothing to free.");
        return figure;
    }
    if hedge.notional == 0.0 {
        figure.say("With no protection bought, each rule's charge stays as it is.");
        return figure;
    }
    let [advanced, standardised, basic] =
        amounts.map(|[before, after]| format!("{}%", fixed(100.0 * after / before, 0)));
    figure.say(&format!(
        "The hedge leaves {advanced} of the advanced charge, {standardised} of the standardised one and {basic} of \
         BA-CVA, which never falls below a quarter."
    ));
    if !is_direct {
        figure.say("The first two give no credit for protection on a different borrower.");
    }
    figure
}
