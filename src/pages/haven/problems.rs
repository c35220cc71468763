//! The `haven` page's problems.

use super::form::Economy;
use crate::content::problem::{Draw, Problem, Unit};
use crate::figure::format::BASIS_POINTS;
use crate::haven::{Equilibrium, Regime};
use crate::scenario::Scenario;

/// The equilibrium, if it is the one that Theorem 1 describes.
fn full_hedge(scenario: &Scenario) -> Option<Equilibrium> {
    Economy::of(scenario).market().equilibrium().ok().filter(|found| found.regime == Regime::Full)
}

pub static PROBLEMS: [Problem; 3] = [
    Problem {
        id: "excess_return",
        title: "The return when margin binds",
        draws: &[
            Draw::new("gamma", 4.0, 7.0, 0.25),
            Draw::new("sigma", 0.16, 0.26, 0.01),
            Draw::new("wealth", 0.14, 0.2, 0.01),
            Draw::new("ee", 0.3, 0.6, 0.05),
        ],
        setup: "gamma={gamma}&sigma={sigma}&w_bank={wealth}&w_user={wealth}&ee={ee}",
        reveal: "",
        question: "A bank buys {ee} units of protection from an end user. Each has a wealth of {wealth}, posts a \
            margin of 0.05 a unit, and uses all the rest to hold a risky asset at a margin of 0.5. An investor holds \
            μ/(γσ²) of that asset, with γ = {gamma} and σ = {sigma}. Its supply is 1. What is its excess return μ?",
        unit: Unit::Percent,
        tolerance: 0.02,
        solve: |given| {
            let found = full_hedge(&given.scenario)?;
            Some(vec![100.0 * found.excess_return, found.user.holding, found.investor_holding])
        },
        working: "The bank and the end user each hold ({wealth} − 0.05 × {ee})/0.5 = {1}, which leaves {2} to the \
            investor. So μ = {gamma} × {sigma}² × {2} = {0}.",
        meaning: "The asset must earn that much above a safe one, because the bank and the end user lack the wealth \
            to hold more of it.",
    },
    Problem {
        id: "haven_premium",
        title: "A premium on a safe bond",
        draws: &[
            Draw::new("n_sell", 0.03, 0.07, 0.005),
            Draw::new("pd", 0.001, 0.01, 0.0005),
            Draw::new("gamma", 4.0, 7.0, 0.25),
        ],
        setup: "n_sell={n_sell}&pd={pd}&gamma={gamma}",
        reveal: "",
        question: "A risk-neutral end user posts a margin of {n_sell} on each unit of protection that it sells, and \
            one more unit of wealth would earn it {1}. The sovereign defaults with probability {pd}, and the loss is \
            then 0.6. The premium is paid only if there is no default. At what premium does the end user break even?",
        unit: Unit::BasisPoints,
        tolerance: 0.1,
        solve: |given| {
            let found = full_hedge(&given.scenario)?;
            Some(vec![BASIS_POINTS * found.premium?, found.user.shadow_price, BASIS_POINTS * found.split?.margin_cost])
        },
        working: "The premium that it expects must cover the cost of margin and the expected loss: s = ({n_sell} × \
            {1} + {pd} × 0.6)/(1 − {pd}) = {0}. Of that, {2} bp pays for margin and not for default.",
        meaning: "So anyone who took the whole premium for expected loss would overstate the chance of default.",
    },
    Problem {
        id: "hedging_charge",
        title: "The charge that makes a bank hedge",
        draws: &[
            Draw::new("n_buy", 0.02, 0.08, 0.005),
            Draw::new("n_sell", 0.03, 0.09, 0.005),
            Draw::new("w_user", 0.1, 0.18, 0.01),
        ],
        // With x on an axis, the map's caption would name the answer.
        setup: "n_buy={n_buy}&n_sell={n_sell}&w_user={w_user}&x=0.3&map_x=w_bank&map_y=ee",
        reveal: "x={0}",
        question: "On the safe haven's page, the buyer's margin is {n_buy}, the seller's is {n_sell}, and the end \
            user's wealth is {w_user}. What is the lowest capital charge x at which the bank hedges in full?",
        unit: Unit::Plain,
        tolerance: 0.001,
        solve: |given| {
            let charge = given.search("x", 0.0, 0.3, &|scenario| Some(full_hedge(scenario).is_none()))?;
            let found = full_hedge(&given.scenario)?;
            Some(vec![charge, found.user.shadow_price, found.bank.shadow_price])
        },
        working: "Lower the charge until the most that the bank would pay meets the premium. The capital freed is \
            then worth just what the seller's margin costs. With shadow prices of {2} for the bank and {1} for the \
            end user, x = {n_buy} + {n_sell} × {1}/{2} = {0}.",
        meaning: "Under a milder rule, the last unit of protection would not be worth its price, and the bank would \
            leave some of the debt uninsured.",
    },
];
