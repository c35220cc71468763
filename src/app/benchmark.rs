//! The work that `scripts/bench` times, exported so that it measures the very module that ships.

use cds_lab::issuer::{Issuer, Parameters};
use wasm_bindgen::prelude::*;

/// The ask, new-issue premium and bid at 2020 Table 1, for three capitals and `books` books up to 100.
#[wasm_bindgen]
pub fn benchmark_quotes(books: usize) -> Vec<f64> {
    let issuer = Issuer::new(Parameters::default()).expect("the defaults are valid");
    let mut premiums = Vec::new();
    for capital in [-10.0, 0.0, 10.0] {
        for quote in issuer.quotes(capital, (100.0 / books as f64, 100.0), books.max(2) - 1) {
            let ask = quote.ask.map_or([0.0; 2], |ask| [ask.average, ask.new_issue]);
            premiums.extend([ask[0], ask[1], quote.bid.unwrap_or(0.0)]);
        }
    }
    premiums
}
