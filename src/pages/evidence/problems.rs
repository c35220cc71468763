//! The `evidence` page's problems, on its synthetic sample.

use crate::content::Inputs;
use crate::content::problem::{Draw, Problem, Unit};
use crate::evidence::{Equation, Term, analyse};
use crate::scenario::Scenario;
use crate::study::Study;
use crate::study::settings::settings;

/// The yield's coefficient on the premium and its standard error, for the sovereign at a place in the sample.
fn response(scenario: &Scenario, place: usize) -> Option<(f64, f64)> {
    let analysis = analyse(&Study::of(Inputs::without_data(scenario)).sovereigns()[place], &settings(scenario));
    let estimate = analysis.regression(Equation::Yields).ok()?.estimate(Term::Cds)?;
    Some((estimate.coefficient, estimate.se))
}

/// Wednesdays from 7 January 2009 and from 2 January 2013.
const WINDOW: &[Draw] = &[Draw::weekly("from", 14_251, 130), Draw::weekly("to", 15_707, 100)];

pub static PROBLEMS: [Problem; 2] = [
    Problem {
        id: "one_for_one",
        title: "Does the yield follow the premium?",
        draws: WINDOW,
        setup: "from={from}&to={to}",
        reveal: "",
        question: "In the synthetic sample from {from} to {to}, Safe A's yield moves by {1} bp with each basis point \
            of its premium, with a standard error of {2}. If the premium were all credit risk, it would move by 1. \
            What is the t-statistic for that hypothesis?",
        unit: Unit::Plain,
        tolerance: 0.02,
        solve: |given| response(&given.scenario, 0).map(|(slope, error)| vec![(slope - 1.0) / error, slope, error]),
        working: "t = ({1} − 1)/{2} = {0}. That is beyond −1.96, so the hypothesis is rejected at the 5% level.",
        meaning: "This yield follows its premium too little for luck to be the reason, but the sample was made that \
            way, and is no evidence about real governments.",
    },
    Problem {
        id: "slope_gap",
        title: "Safe and risky sovereigns compared",
        draws: WINDOW,
        setup: "from={from}&to={to}",
        reveal: "sovereign=3",
        question: "On the evidence page, take the synthetic sample from {from} to {to}. In the regression of the \
            yield on the premium and the risk-free rate, by how much does Risky C's coefficient on the premium exceed \
            Safe A's?",
        unit: Unit::Plain,
        tolerance: 0.002,
        solve: |given| {
            let (safe, risky) = (response(&given.scenario, 0)?.0, response(&given.scenario, 2)?.0);
            Some(vec![risky - safe, safe, risky])
        },
        working: "Show each sovereign in turn. The coefficient is {2} for Risky C and {1} for Safe A, a gap of {0}.",
        meaning: "The risky government's yield responds more to its premium, because the sample was made so that only \
            that premium is mostly credit risk.",
    },
];
