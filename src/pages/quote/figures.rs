//! The `quote` page's figures.

use super::equations::{ADJUSTED_HAZARD, RULE_OF_THUMB, SURVIVAL, UPFRONT};
use super::form::GIVEN;
use super::trade::{Trade, adjustments};
use super::words::{NO_ESTIMATE, adjusted_by, horizon, margin_cost, margin_is_illustrative, span, who_pays};
use crate::content::{Inputs, Kind};
use crate::figure::format::{BASIS_POINTS, chance, date, fixed, trend};
use crate::figure::{Axis, Figure, Grip, Ink, Mark, Point, Series, Style, grid, reach};
use crate::numerics::series::Day;
use crate::quote::parameters::{CHARGED, COUPON, NOTIONAL, RECOVERY, SPREAD};
use crate::quote::{Assumptions, Contract, Date, Quote, Valuation};
use crate::scenario::{Scenario, tidy};
use std::mem::take;

pub static FIGURES: [Kind; 5] = [
    Kind {
        links: &[
            ["Cost of margin", "haven", ""],
            ["Weak seller", "issuer", ""],
            ["Risk premium", "haven", "agents=averse"],
        ],
        origin: "Our own figure.",
        equations: &[SURVIVAL, ADJUSTED_HAZARD],
        levers: &["spread", "margin", "charged", "risk_ratio", "recovery"],
        ..Kind::new("walk", "From the quote to a chance of default", |inputs| priced(inputs, walk))
    },
    Kind {
        origin: "Our own figure.",
        equations: &[SURVIVAL, ADJUSTED_HAZARD],
        levers: &["spread", "tenor", "recovery", "margin"],
        ..Kind::new("years", "Default, year by year", |inputs| priced(inputs, by_year))
    },
    Kind {
        origin: "Our own figure.",
        equations: &[RULE_OF_THUMB, SURVIVAL],
        levers: &["recovery", "spread", "margin"],
        ..Kind::new("recovery", "If lenders got more or less back", |inputs| priced(inputs, by_recovery))
    },
    Kind {
        origin: "Our own figure.",
        equations: &[UPFRONT],
        levers: &["spread", "coupon", "tenor", "recovery"],
        ..Kind::new("upfront", "The sum paid at the start", |inputs| priced(inputs, upfront))
    },
    Kind {
        origin: "Our own figure.",
        equations: &[UPFRONT],
        levers: &["spread", "coupon", "tenor", "notional"],
        ..Kind::new("cash", "Who pays what, and when", |inputs| priced(inputs, cash_flows))
    },
];

/// Places in the palette.
const NAIVE: usize = 0;
const ADJUSTED: usize = 1;
const CHANGE: usize = 5;
/// The widest spread that the upfront's chart shows, in basis points, unless the quote or the coupon needs more.
const USUAL_SPREAD: f64 = 300.0;
const DAYS_A_YEAR: f64 = 365.0;

fn priced(Inputs { scenario, .. }: Inputs, build: fn(&Scenario, &Trade) -> Figure) -> Figure {
    match Trade::of(scenario) {
        Ok(trade) => build(scenario, &trade),
        Err(reason) => Figure::empty(&reason.to_string()),
    }
}

fn chance_axis() -> Axis {
    Axis::new("Chance of default", "%").with_zero()
}

/// The naive and the adjusted line, from the two chances at each x.
fn two_chances(x: Axis, xs: &[f64], chances: &dyn Fn(f64) -> Option<[f64; 2]>) -> Figure {
    let mut figure = Figure::new(x, chance_axis());
    figure.series = vec![
        Series::line("Naive", Style::nth(NAIVE), Vec::new()),
        Series::line("Adjusted", Style::nth(ADJUSTED), Vec::new()),
    ];
    for &x in xs {
        let chances = chances(x);
        for (index, line) in figure.series.iter_mut().enumerate() {
            line.points.push(Point::new(x, chances.map(|both| 100.0 * both[index])));
        }
    }
    figure
}

fn walk(scenario: &Scenario, Trade { value, .. }: &Trade) -> Figure {
    let (naive, [margin, seller, all]) = (value.default_chance(), &adjustments(scenario));
    let (net, undiscounted, adjusted) =
        (value.adjusted_chance(margin), value.adjusted_chance(seller), value.adjusted_chance(all));
    let names = ["Naive", "Cost of margin", "Weak seller", "Risk premium", "Adjusted"];
    let mut figure = Figure::new(Axis::categories("Step", names.map(String::from).to_vec()), chance_axis());
    figure.is_waterfall = true;
    let bar = |at: f64, from: f64, to: f64| Point::at(at, 100.0 * (to - from)).spanning(100.0 * from, 100.0 * to);
    let bars = |name, place, points| Series::new(name, Mark::Bars(-0.3, 0.3), Style::nth(place), points);
    let steps = vec![bar(1.0, naive, net), bar(2.0, net, undiscounted), bar(3.0, undiscounted, adjusted)];
    figure.series = vec![
        bars("Naive", NAIVE, vec![bar(0.0, 0.0, naive)]),
        bars("Assumptions", CHANGE, steps),
        bars("Adjusted", ADJUSTED, vec![bar(4.0, 0.0, adjusted)]),
    ];
    if adjusted_by(scenario, value, value.contract().maturity()).is_none() {
        figure.series[2].points[0] = Point::new(4.0, None);
        figure.gap = Some("no estimate");
        figure.mark(4.0, 0.0, Ink::Series(ADJUSTED), NO_ESTIMATE);
    }
    let (horizon, matures) = (horizon(value.contract()), date(value.contract().maturity().into()));
    figure.say(&format!("At face value the chance of default within {horizon}, by {matures}, is {}.", chance(naive)));
    figure.say(&adjustment(scenario, value));
    if scenario.number(&CHARGED) > 1.0 {
        figure.say("A share charged above 100% is a seller's mark-up, not a weak seller's discount.");
    }
    figure
}

/// What the assumptions make of the naive chance, and whose they are.
fn adjustment(scenario: &Scenario, value: &Valuation) -> String {
    const SOURCE: &str = "comes from an illustration in Klingler and Lando's paper, and is not an estimate";
    let (cost, is_illustrative) = (margin_cost(scenario), margin_is_illustrative(scenario));
    let source = if is_illustrative { format!(" The {cost} for margin {SOURCE}.") } else { String::new() };
    let finding = match adjusted_by(scenario, value, value.contract().maturity()) {
        None => format!(
            "Taking off {cost} for the seller's margin would leave nothing. That suggests that the assumed cost is \
             too high for this quote, not that a default is impossible."
        ),
        Some(adjusted) if is_illustrative && adjustments(scenario)[2] == Assumptions::default() => {
            return format!("Taking off {cost} for the seller's margin leaves {adjusted}. That cost {SOURCE}.");
        }
        Some(adjusted) => format!("On your assumptions it is {adjusted}."),
    };
    finding + &source
}

fn by_year(scenario: &Scenario, Trade { value, quote, .. }: &Trade) -> Figure {
    let (trade, maturity) = (value.contract().trade_date(), value.contract().maturity());
    let years_to = |date: Date| f64::from(date.days_since(trade)) / DAYS_A_YEAR;
    // The quote says nothing of the years after its longest tenor.
    let longest = if let Quote::Curve(points) = quote { points.last() } else { None };
    let longest = longest.and_then(|point| Contract::standard(trade, point.0).ok());
    let (matures, end) =
        (years_to(maturity), years_to(longest.map_or(maturity, |longest| longest.maturity().max(maturity))));
    let steps_a_year = if end > 2.0 { 12.0 } else { 73.0 };
    let steps = (end * steps_a_year).ceil();
    let mut years = grid(0.0, steps / steps_a_year, steps as usize);
    years[steps as usize] = end;

    let assumptions = adjustments(scenario)[2];
    let after = |years: f64| Date::from(Day(Day::from(trade).0 + (years * DAYS_A_YEAR).round() as i32));
    let chances = |years| [value.default_chance_by(after(years)), value.adjusted_chance_by(after(years), &assumptions)];
    let mut figure = two_chances(Axis::new("Time from the trade", "years"), &years, &|years| Some(chances(years)));
    if matures < end {
        figure.upright(matures, "maturity");
    }
    let [naive, adjusted] = chances(matures);
    figure.mark(matures, 100.0 * naive, Ink::Series(NAIVE), &chance(naive));
    let label = adjusted_by(scenario, value, maturity).unwrap_or(NO_ESTIMATE.into());
    figure.mark(matures, 100.0 * adjusted, Ink::Series(ADJUSTED), &label);

    let early = after(end.min(1.0));
    let rest = match adjusted_by(scenario, value, early) {
        Some(adjusted) => format!(", and the adjusted one {adjusted}"),
        None => ". The assumed cost of margin takes up all of that, so there is no adjusted estimate".into(),
    };
    let (within, naive) = (span(early.days_since(trade)), chance(value.default_chance_by(early)));
    figure.say(&format!("Within {within} of the trade the naive chance of default is {naive}{rest}."));
    figure
}

fn by_recovery(scenario: &Scenario, Trade { value, quote, discount }: &Trade) -> Figure {
    let (own, assumptions) = (100.0 * scenario.number(&RECOVERY), adjustments(scenario)[2]);
    let chances = |recovery: f64| {
        let value = value.contract().with_recovery(recovery / 100.0).ok()?.price(quote, discount).ok()?;
        Some([value.default_chance(), value.adjusted_chance(&assumptions)])
    };
    let recoveries = grid(0.0, if own > 80.0 { own.max(95.0) } else { 80.0 }, 40);
    let mut figure = two_chances(Axis::new("Recovery", "%"), &recoveries, &chances);
    figure.gap = Some("no such quote");
    figure.mark_chosen(own, 100.0 * value.default_chance(), "Assumed");
    figure.mark(own, 100.0 * value.adjusted_chance(&assumptions), Ink::Text, "");
    figure.draggable(own, Some(100.0 * value.default_chance()), Grip { number: &RECOVERY, scale: 100.0 });

    let naive: Vec<_> = figure.series[0].defined().map(|point| point.1 / 100.0).collect();
    if let Some(course) = trend(&naive, &chance) {
        let horizon = horizon(value.contract());
        figure.say(&format!("As the assumed recovery goes up, the naive chance of default within {horizon} {course}."));
    }
    if figure.series[0].defined().count() < recoveries.len() {
        figure.say("Where the lines are missing, no chance of default fits the quote.");
    }
    figure
}

fn upfront(scenario: &Scenario, Trade { value, discount, .. }: &Trade) -> Figure {
    let (coupon, quoted) = (scenario.number(&COUPON), value.quoted_spread());
    let widest =
        reach((2.0 * coupon).max(USUAL_SPREAD), BASIS_POINTS * quoted.unwrap_or(0.0) - 1e-6).min(SPREAD.valid.1);
    let points = |spread| Some(100.0 * value.contract().price(&Quote::Spread(spread), discount).ok()?.upfront());
    let mut figure = Figure::new(Axis::new("Quoted spread", "bp"), Axis::new("Upfront from the buyer", "%"));
    figure.gap = Some("no such quote");
    figure.series.push(Series::curve("Upfront", Style::nth(2).dashed_like(0), &grid(0.0, widest, 50), &points));
    figure.level(0.0, "");
    figure.upright(coupon, "coupon");
    if let Some(quoted) = quoted {
        figure.mark_chosen(BASIS_POINTS * quoted, 100.0 * value.upfront(), "This quote");
    }
    if scenario.word(&GIVEN) == "spread" {
        figure.draggable(scenario.number(&SPREAD), Some(100.0 * value.upfront()), &SPREAD);
    }
    figure.say(&match coupon > 0.0 {
        true => format!(
            "The buyer owes the upfront if the quote is above the coupon of {} bp, and the seller if it is below. The \
             accrued, a refund from the seller, is not drawn here.",
            tidy(coupon)
        ),
        false => "With no coupon, the buyer pays for all of the protection at the start.".into(),
    });
    figure
}

fn cash_flows(scenario: &Scenario, Trade { value, .. }: &Trade) -> Figure {
    let (contract, cash) = (value.contract(), value.cash());
    let payout = scenario.number(&NOTIONAL) * (1.0 - scenario.number(&RECOVERY));
    let day = |date: Date| f64::from(Day::from(date).0);
    let schedule = contract.coupons();
    // On the eve of a roll date, the first coupon comes before the settlement.
    let start = day(contract.settlement().min(schedule[0].0));
    let (mut paid, mut expected) = (cash, 0.0);
    let mut totals = [vec![Point::at(start, paid)], vec![Point::at(start, expected)]];
    let mut quarters = [Vec::new(), Vec::new()];
    for (date, coupon) in schedule {
        let due = payout * value.default_chance_by(date.min(contract.maturity())) - expected;
        (paid, expected) = (paid + coupon, expected + due);
        for (side, (total, flow)) in [(paid, -coupon), (expected, due)].into_iter().enumerate() {
            totals[side].push(Point::at(day(date), total));
            quarters[side].push(Point::at(day(date), flow).spanning(0.0, flow));
        }
    }

    let panel = |label| Figure::new(Axis { label: "Date".into(), ..Axis::dates() }, Axis::new(label, "").with_zero());
    let (mut figure, mut below) = (panel("So far"), panel("Each quarter, to the buyer"));
    let bars = Mark::Bars(-((day(contract.maturity()) - start) / 30.0).clamp(1.0, 55.0), 0.0);
    let sides = [
        ("Paid by the buyer, if no default", "Coupon", Style::nth(2).dashed_like(0)),
        ("Expected payout, naive", "Expected payout", Style::nth(3).dashed_like(1)),
    ];
    for (side, (total, quarter, style)) in sides.into_iter().enumerate() {
        figure.series.push(Series::line(total, style, take(&mut totals[side])));
        below.series.push(Series::new(quarter, bars, style, take(&mut quarters[side])).unlisted());
    }
    figure.below = vec![below];
    figure.mark(start, cash, Ink::Series(2), "cash at the start");
    if let Some(end) = figure.series[1].points.last() {
        figure.mark(end.x, expected, Ink::Series(3), &format!("{} of the payout", chance(value.default_chance())));
    }
    figure.say(&format!(
        "On {} {}. A default by {} would bring the buyer {}.",
        date(contract.settlement().into()),
        who_pays(cash),
        date(contract.maturity().into()),
        fixed(payout, 0)
    ));
    figure
}
