//! The `quote` page's problems.

use super::trade::{Trade, adjustments};
use crate::content::problem::{Draw, Problem, Unit};
use crate::figure::format::BASIS_POINTS;
use crate::scenario::Scenario;

fn adjusted_percent(scenario: &Scenario) -> Option<f64> {
    Some(100.0 * Trade::of(scenario).ok()?.value.adjusted_chance(&adjustments(scenario)[2]))
}

pub static PROBLEMS: [Problem; 3] = [
    Problem {
        id: "naive_chance",
        title: "A spread as a chance of default",
        draws: &[
            Draw::new("spread", 60.0, 600.0, 1.0),
            Draw::new("recovery", 0.2, 0.6, 0.05),
            Draw::new("tenor", 3.0, 7.0, 2.0),
        ],
        setup: "spread={spread}&recovery={recovery}&tenor={tenor}",
        reveal: "",
        question: "A {tenor}-year CDS is quoted at {spread} bp, and recovery is {recovery}. Suppose that the spread \
            pays for expected loss alone, so that s\u{a0}=\u{a0}h(1\u{a0}−\u{a0}R) with a constant hazard rate h. \
            What is the chance of default within {tenor} years?",
        unit: Unit::Percent,
        tolerance: 0.05,
        solve: |given| {
            let hazard = given.number("spread") / BASIS_POINTS / (1.0 - given.number("recovery"));
            let by_contract = Trade::of(&given.scenario).ok()?.value.default_chance();
            Some(vec![100.0 * (1.0 - (-hazard * given.number("tenor")).exp()), hazard, 100.0 * by_contract])
        },
        working: "h = {spread}/10,000/(1 − {recovery}) = {1} a year, so the chance is 1 − exp(−{1} × {tenor}) = {0}. \
            The lab gives {2}%, because the standard contract has its own dates and day count.",
        meaning: "This is the chance that a headline would report, and it holds only if the spread pays for nothing \
            but expected loss.",
    },
    Problem {
        id: "upfront",
        title: "The sum paid at the start",
        draws: &[Draw::new("spread", 200.0, 600.0, 1.0), Draw::new("millions", 10.0, 60.0, 5.0)],
        setup: "spread={spread}&coupon=100&notional={millions}e6",
        reveal: "",
        question: "A five-year contract on {millions} million pays a fixed coupon of 100 bp, but is quoted at \
            {spread} bp. Its annuity, the value of 1 a year until default or maturity, is {1}. What upfront does the \
            buyer pay, before accrued?",
        unit: Unit::Million,
        tolerance: 0.005,
        solve: |given| {
            let value = Trade::of(&given.scenario).ok()?.value;
            Some(vec![value.upfront() * given.number("millions"), value.annuity()])
        },
        working: "The upfront makes up the coupon's shortfall for as long as it is paid: ({spread} − 100)/10,000 × \
            {1} × {millions} million = {0}.",
        meaning: "With that one payment, a contract at a fixed 100 bp a year costs the buyer as much as paying the \
            quoted spread would.",
    },
    Problem {
        id: "implied_spread",
        title: "The spread that a true risk would need",
        draws: &[
            Draw::new("chance", 8.0, 20.0, 0.5),
            Draw::new("margin", 0.04, 0.1, 0.01),
            Draw::new("risk_ratio", 1.1, 2.0, 0.1),
        ],
        setup: "margin={margin}&risk_ratio={risk_ratio}",
        reveal: "spread={0}",
        question: "On the quote page, the seller's margin is {margin} and the risk ratio is {risk_ratio}. At what \
            quoted spread is the adjusted chance of default over the five-year contract {chance}%?",
        unit: Unit::BasisPoints,
        tolerance: 1.0,
        solve: |given| {
            let is_short = |scenario: &Scenario| Some(adjusted_percent(scenario)? < given.number("chance"));
            let spread = given.search("spread", 0.0, 1000.0, &is_short)?;
            Some(vec![spread, 100.0 * Trade::of(&given.at("spread", spread)).ok()?.value.default_chance()])
        },
        working: "The adjusted chance rises with the spread, and reaches {chance}% at {0}. A headline would read that \
            spread as a five-year chance of {1}%.",
        meaning: "On these assumptions the headline overstates the risk, because part of the spread pays for margin \
            and part is a reward for bearing risk.",
    },
];
