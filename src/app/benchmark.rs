//! The work that `scripts/bench` times, exported so that it measures the very module that ships.

use cds_lab::figure::grid;
use cds_lab::issuer::{Frictions, Issuer, Method, Parameters};
use cds_lab::quote::{Contract, Date, Error, Quote, ZeroCurve};
use wasm_bindgen::prelude::*;

/// The ask, new-issue premium and bid at 2020 Table 1, for three capitals and `books` books up to 100.
/// `frictions` adds costly equity and margin, both at once. `paper` solves eq. 6, to check the peers against.
#[wasm_bindgen]
pub fn benchmark_quotes(books: usize, frictions: bool, paper: bool) -> Vec<f64> {
    let method = if paper { Method::Paper } else { Method::Exact };
    let mut issuer = Issuer::new(Parameters { method, ..Parameters::default() }).expect("the defaults are valid");
    if frictions {
        let both = Frictions::default().with_equity_cost(0.5).and_then(|costly| costly.with_margin(0.1, 0.08));
        issuer = issuer.with_frictions(both.expect("these are valid"));
    }
    let books = grid(100.0 / books as f64, 100.0, books.max(2) - 1);
    let mut premiums = Vec::with_capacity(9 * books.len());
    for capital in [-10.0, 0.0, 10.0] {
        for (ask, bid) in issuer.asks(capital, &books).iter().zip(&issuer.bids(capital, &books)) {
            let [average, new_issue] = ask.map_or([0.0; 2], |ask| [ask.average, ask.new_issue]);
            premiums.extend_from_slice(&[average, new_issue, bid.unwrap_or(0.0)]);
        }
    }
    premiums
}

/// The upfronts of `count` contracts quoted from 10 bp up, each built anew, as scripts/benchmarks/quote.py has them.
#[wasm_bindgen]
pub fn benchmark_upfronts(count: usize) -> Vec<f64> {
    let upfront = |index: usize| -> Result<f64, Error> {
        let contract = Contract::standard(Date::new(2012, 5, 16)?, [1.0, 3.0, 5.0, 7.0, 10.0][index % 5])?;
        Ok(contract.with_coupon(100.0)?.price(&Quote::Spread((10 + index) as f64), &ZeroCurve::flat(0.01)?)?.upfront())
    };
    (0..count).map(|index| upfront(index).unwrap_or(0.0)).collect()
}
