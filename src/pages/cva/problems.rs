//! The `cva` page's problems.

use super::form::{model, parameters};
use crate::content::problem::{Draw, Problem, Unit};
use crate::cva::Charge;
use crate::scenario::Scenario;

fn charge(scenario: &Scenario) -> Charge {
    model(scenario, parameters(scenario)).charge()
}

pub static PROBLEMS: [Problem; 3] = [
    Problem {
        id: "swap_exposure",
        title: "Exposure from swaps",
        draws: &[Draw::new("notional", 1000.0, 9000.0, 50.0), Draw::new("straddle", 500.0, 1200.0, 10.0)],
        setup: "exposure=swap&notional={notional}&straddle={straddle}",
        reveal: "",
        question: "A sovereign has interest-rate swaps on {notional} million with a bank. A swaption straddle costs \
            {straddle} bp of notional. Klingler and Lando value the bank's exposure as one of the straddle's two \
            equal options. What is the expected exposure?",
        unit: Unit::Million,
        tolerance: 0.1,
        solve: |given| Some(vec![charge(&given.scenario).exposure]),
        working: "The bank is exposed only when the swaps are in its favour, which is half of the straddle: \
            {notional} million × ½ × {straddle}/10,000 = {0}.",
        meaning: "That is roughly what the government can be expected to owe the bank, and so how much protection a \
            full hedge takes.",
    },
    Problem {
        id: "cva_capital",
        title: "From volatility to capital",
        draws: &[
            Draw::new("ee", 100.0, 400.0, 10.0),
            Draw::new("vol", 20.0, 40.0, 1.0),
            Draw::new("stressed_vol", 45.0, 80.0, 1.0),
        ],
        setup: "ee={ee}&vol={vol}&stressed_vol={stressed_vol}",
        reveal: "",
        question: "A bank's CVA rises by {1} million with each basis point of spread. The spread's annual volatility \
            is {vol} bp, and {stressed_vol} bp under stress. Each gives a VaR of 3 times the loss from a rise of 2.326 \
            standard deviations over 10 of a year's 252 days. Risk-weighted assets are 12.5 times the sum of the two. \
            What capital does a ratio of 10% require?",
        unit: Unit::Million,
        tolerance: 0.1,
        solve: |given| {
            let Charge { capital, cs01, worst_case, stressed_worst_case, rwa, .. } = charge(&given.scenario);
            Some(vec![capital, cs01, worst_case, stressed_worst_case, rwa])
        },
        working: "The rises are {vol} × √(10/252) × 2.326 ≈ {2} bp and, under stress, {3} bp. Risk-weighted assets \
            are 12.5 × 3 × {1} × ({2} + {3}) = {4} million, and a tenth of that is {0}.",
        meaning: "The bank must back these swaps with that much of its owners' money, because the spread might swing, \
            even if no default comes.",
    },
    Problem {
        id: "hedging_vol",
        title: "The stress that makes hedging pay",
        draws: &[
            Draw::new("vol", 8.0, 18.0, 1.0),
            Draw::new("spread", 20.0, 120.0, 5.0),
            Draw::new("margin", 0.04, 0.09, 0.005),
        ],
        setup: "vol={vol}&spread={spread}&margin={margin}&stressed_vol=20",
        reveal: "stressed_vol={0}",
        question: "On the CVA page, the spread is {spread} bp, its volatility is {vol} bp, and the CDS margin is \
            n = {margin}. Hedging pays once the capital charge x is above 2n. At what stressed volatility does it \
            start to pay?",
        unit: Unit::BasisPoints,
        tolerance: 0.5,
        solve: |given| {
            let needed = 2.0 * given.number("margin");
            let stressed = given.search("stressed_vol", 20.0, 300.0, &|scenario| Some(charge(scenario).x < needed))?;
            Some(vec![stressed, needed, charge(&given.scenario).x])
        },
        working: "The charge x is proportional to the sum of the two volatilities, and is {2} when the stressed one \
            is 20 bp. It reaches 2n = {1} at ({vol} + 20) × {1}/{2} − {vol} = {0}.",
        meaning: "Past that point, protection frees more capital than its buyer and seller together set aside, \
            although a default is no more likely.",
    },
];
