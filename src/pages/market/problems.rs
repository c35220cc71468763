//! The `market` page's problems.

use super::form::LOTS;
use super::solved::Solved;
use crate::content::problem::{Draw, Problem, Unit};
use crate::figure::format::BASIS_POINTS;
use crate::scenario::Scenario;

fn market(scenario: &Scenario) -> Solved {
    Solved::new(scenario, scenario.number(&LOTS) as usize)
}

/// The premium in basis points, and the share delivered.
fn terms(scenario: &Scenario) -> Option<(f64, f64)> {
    market(scenario).own().ok().map(|split| (BASIS_POINTS * split.premium, split.delivered))
}

const BOOM: &[Draw] = &[
    Draw::new("demand", 60.0, 100.0, 1.0),
    Draw::new("weak", -12.0, -8.0, 0.5),
    Draw::new("lambda", 0.04, 0.06, 0.002),
];
const SETUP: &str = "demand={demand}&capitals={weak},0,10&lambda={lambda}";

pub static PROBLEMS: [Problem; 3] = [
    Problem {
        id: "true_cost",
        title: "What cheap protection really costs",
        draws: BOOM,
        setup: SETUP,
        reveal: "",
        question: "Naive buyers take {demand} units of protection at {1} bp, and the sellers deliver a share {2} of \
            what they promise. The borrower defaults at the rate λ = {lambda}, with a loss of g = 0.5. What does a \
            unit cost the buyers a year, counting the expected loss that goes unpaid?",
        unit: Unit::BasisPoints,
        tolerance: 0.2,
        solve: |given| {
            let ((premium, delivered), loss) = (terms(&given.scenario)?, BASIS_POINTS * 0.5 * given.number("lambda"));
            Some(vec![premium + loss * (1.0 - delivered), premium, delivered, loss])
        },
        working: "The expected loss is {lambda} × 0.5 = {3} bp, and a share 1 − {2} of it goes unpaid. So a unit \
            costs {1} + {3} × (1 − {2}) = {0}.",
        meaning: "That is below the expected loss, so even these buyers get a bargain, for which the sellers' \
            creditors pay.",
    },
    Problem {
        id: "informed_premium",
        title: "The price of knowing the seller",
        draws: BOOM,
        setup: SETUP,
        reveal: "buyers=informed",
        question: "On the market page, demand is {demand}, the sellers' capitals are {weak}, 0 and 10, and the \
            default rate is {lambda}. By how much does the premium rise when naive buyers become informed?",
        unit: Unit::BasisPoints,
        tolerance: 0.3,
        solve: |given| {
            let (naive, informed) = (terms(&given.scenario)?, terms(&given.scenario.with("buyers=informed"))?);
            Some(vec![informed.0 - naive.0, naive.0, informed.0, 100.0 * naive.1, 100.0 * informed.1])
        },
        working: "Naive buyers pay {1} bp and informed ones {2} bp, which is {0} more. For that, the share delivered \
            goes from {3}% to {4}%.",
        meaning: "So the higher premium buys a more reliable promise, and says nothing new about the borrower.",
    },
    Problem {
        id: "cap_relief",
        title: "What a cap spares creditors",
        draws: &[
            Draw::new("demand", 70.0, 100.0, 1.0),
            Draw::new("lambda", 0.04, 0.06, 0.002),
            Draw::new("cap", 1.2, 1.4, 0.05),
        ],
        setup: "demand={demand}&lambda={lambda}",
        reveal: "cap={cap}",
        question: "On the market page, demand is {demand} and the default rate is {lambda}. A regulator sets the cap on \
            each seller's book to {cap}. By how much does the creditors' loss fall?",
        unit: Unit::Plain,
        tolerance: 0.02,
        solve: |given| {
            let scenarios = [given.scenario.clone(), given.at("cap", given.number("cap"))];
            let [free, capped] = scenarios.each_ref().map(|scenario| market(scenario).creditors().ok());
            Some(vec![capped? - free?, -free?, -capped?, terms(&scenarios[0])?.0, terms(&scenarios[1])?.0])
        },
        working: "Creditors lose {1} without the cap and {2} under it, which is {0} less. The weakest seller can no longer \
            take the whole demand, and the premium goes from {3} to {4} bp.",
        meaning: "So the cap protects those who have lent to the sellers, and buyers pay more for their protection.",
    },
];
