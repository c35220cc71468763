//! Sellers for tests: from a reference row, or at random.

// Each test binary compiles this module and uses only a part of it.
#![allow(dead_code)]

use crate::common::Row;
use cds_lab::issuer::parameters::{CLOSURE, EQUITY_COST, G, LAMBDA, M, MARGIN, MARGIN_COST, R, SIGMA};
use cds_lab::issuer::{Frictions, Issuer, Method, Parameters, Priority, Rule};
use cds_lab::numerics::parameter::Number;
use proptest::prelude::*;

pub fn with(parameters: Parameters, [equity_cost, margin, margin_cost]: [f64; 3]) -> Issuer {
    let frictions = Frictions::default().with_equity_cost(equity_cost).unwrap();
    Issuer::new(parameters).unwrap().with_frictions(frictions.with_margin(margin, margin_cost).unwrap())
}

pub fn of_row(row: &Row) -> Issuer {
    let [r, lambda, g, m, sigma, closure] = ["r", "lambda", "g", "m", "sigma", "closure"].map(|key| row.number(key));
    let rule = match row.text("rule") {
        "optimal" => Rule::Optimal,
        "frozen" => Rule::Frozen,
        _ => Rule::Regulator,
    };
    let method = if row.has("method") && row.text("method") == "paper" { Method::Paper } else { Method::Exact };
    let frictions =
        ["equity_cost", "margin", "margin_cost"].map(|key| if row.has(key) { row.number(key) } else { 0.0 });
    let priority =
        if row.has("priority") && row.text("priority") == "lenders" { Priority::Lenders } else { Priority::Buyers };
    with(Parameters { r, lambda, g, m, sigma, delta: None, rule, closure, method }, frictions).with_priority(priority)
}

pub fn sellers<S: Strategy<Value = f64>>(draw: fn(&'static Number) -> S) -> impl Strategy<Value = Parameters> {
    [&R, &LAMBDA, &G, &M, &SIGMA, &CLOSURE].map(draw).prop_map(|[r, lambda, g, m, sigma, closure]| Parameters {
        r,
        lambda,
        g,
        m,
        sigma,
        closure,
        ..Parameters::default()
    })
}

pub fn rules() -> impl Strategy<Value = Rule> {
    prop_oneof![Just(Rule::Optimal), Just(Rule::Frozen), Just(Rule::Regulator)]
}

pub fn priorities() -> impl Strategy<Value = Priority> {
    prop_oneof![Just(Priority::Buyers), Just(Priority::Lenders)]
}

/// κ, n and c. Half of the draws have no friction.
pub fn frictions<S: Strategy<Value = f64>>(draw: fn(&'static Number) -> S) -> impl Strategy<Value = [f64; 3]> {
    ([&EQUITY_COST, &MARGIN, &MARGIN_COST].map(draw), 0..8).prop_map(|([kappa, margin, cost], kind)| match kind {
        0 => [kappa, 0.0, cost],
        1 => [0.0, margin, cost],
        2 | 3 => [kappa, margin, cost],
        _ => [0.0, 0.0, cost],
    })
}
