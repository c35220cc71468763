//! Who pays: the ledger against the reference tables, its own sum and simulated paths.

mod common;
mod sellers;

use cds_lab::issuer::parameters::{BOOK, CAPITAL, PREMIUM};
use cds_lab::issuer::simulation::Simulation;
use cds_lab::issuer::{Issuer, Ledger, Method, NoLedger, Parameters, Priority, Rule};
use common::{Tolerance, anywhere, on_slider, reference, seeded};
use proptest::prelude::*;
use sellers::{frictions, priorities, rules, sellers};

const EIGHT_DIGITS: Tolerance = Tolerance::new(1e-8, 1e-10);
const NAMES: [&str; 5] = ["shareholders", "buyers", "creditors", "business", "frictions"];

fn lines(ledger: Ledger) -> [f64; 5] {
    [ledger.shareholders, ledger.buyers, ledger.creditors, ledger.business, ledger.frictions]
}

fn assert_table(name: &str) {
    for row in reference(name) {
        let position = sellers::of_row(&row).position(row.number("book"), row.number("capital")).unwrap();
        let premium = row.number("premium");
        let buyer_value = position.valuation(premium).unwrap().buyer_value;
        EIGHT_DIGITS.assert(&format!("buyer_value in {row:?}"), buyer_value, row.number("buyer_value"));
        for (name, line) in NAMES.iter().zip(lines(position.ledger(premium).unwrap())) {
            EIGHT_DIGITS.assert(&format!("{name} in {row:?}"), line, row.number(&format!("ledger.{name}")));
        }
    }
}

#[test]
fn every_reference_row() {
    assert_table("ledger");
}

#[test]
fn hard_corners_match_arbitrary_precision() {
    assert_table("ledger_corners");
}

#[test]
fn a_missing_ledger_says_why() {
    let frozen = Issuer::new(Parameters { rule: Rule::Frozen, ..Parameters::default() }).unwrap();
    let ledger = |capital, premium| frozen.position(100.0, capital).unwrap().ledger(premium);
    assert_eq!(ledger(-40.0, 0.025), Err(NoLedger::ClosedWithoutBook));
    assert_eq!(ledger(-15.0, 0.025), Err(NoLedger::ClosedWithBook));
    assert_eq!(ledger(0.0, -1.0).unwrap_err().to_string(), "premium must be a number from 0 to 1000, not -1");
}

#[test]
fn protection_that_would_pay_nothing_has_a_bid_of_zero() {
    let p = Parameters { g: 0.751226627999636, sigma: 38.35996044561994, ..Parameters::default() };
    let issuer = Issuer::new(p).unwrap().with_priority(Priority::Lenders);
    for book in [31e3, 35e3, 36e3, 37e3] {
        EIGHT_DIGITS.assert("bid", issuer.position(book, 1e4).unwrap().bid().unwrap(), 0.0);
    }
}

#[test]
fn neither_the_payout_rate_nor_the_method_moves_it() {
    let ledger = |p, book| Issuer::new(p).unwrap().position(book, -10.0).unwrap().ledger(0.02).unwrap();
    let other = Parameters { delta: Some(0.2), method: Method::Paper, ..Parameters::default() };
    assert_eq!(ledger(other, 50.0), ledger(Parameters::default(), 50.0));
    assert_eq!(lines(ledger(other, 0.0)), [0.0; 5]);
    assert!(lines(ledger(other, 1e-300)).iter().all(|line| line.abs() < 1e-12));
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn the_five_lines_sum_to_zero(
        p in sellers(anywhere), rule in rules(), priority in priorities(), frictions in frictions(anywhere),
        book in anywhere(&BOOK), capital in anywhere(&CAPITAL), premium in anywhere(&PREMIUM),
    ) {
        let issuer = sellers::with(Parameters { rule, ..p }, frictions).with_priority(priority);
        let is_open = |book| capital > issuer.position(book, capital).unwrap().valuation(premium).unwrap().boundary;
        let ledger = issuer.position(book, capital).unwrap().ledger(premium);
        prop_assert_eq!(ledger.is_ok(), is_open(0.0) && is_open(book));
        if let Ok(lines) = ledger.map(lines) {
            let size: f64 = lines.iter().map(|line| line.abs()).sum();
            prop_assert!(lines.iter().sum::<f64>().abs() <= 1e-9 * size + 1e-10, "{lines:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn lenders_who_rank_first_gain_what_buyers_lose_and_nothing_else_moves(
        p in sellers(on_slider), rule in rules(), frictions in frictions(on_slider),
        book in on_slider(&BOOK), capital in on_slider(&CAPITAL), premium in on_slider(&PREMIUM),
    ) {
        let issuer = sellers::with(Parameters { rule, ..p }, frictions);
        let [first, second] = [issuer, issuer.with_priority(Priority::Lenders)].map(|one| one.position(book, capital).unwrap());
        prop_assert_eq!(first.ask(), second.ask());
        prop_assert!(second.bid().unwrap_or(0.0) <= first.bid().unwrap_or(0.0) + 1e-10);
        prop_assert!(second.delivered().unwrap_or(0.0) <= first.delivered().unwrap_or(0.0) + 1e-10);
        if let (Ok(first), Ok(second)) = (first.ledger(premium), second.ledger(premium)) {
            prop_assert!(second.creditors >= first.creditors - 1e-10);
            EIGHT_DIGITS.assert("both", second.creditors + second.buyers, first.creditors + first.buyers);
            EIGHT_DIGITS.assert("shareholders", second.shareholders, first.shareholders);
        }
    }
}

/// Each party's receipts along one path, which ends at a time drawn at rate r in place of discounting.
fn receipts(p: Parameters, [kappa, margin, cost]: [f64; 3], priority: Priority, book: f64, seed: u64) -> [f64; 5] {
    let position = sellers::with(p, [kappa, margin, cost]).position(book, CAPITAL_SIMULATED).unwrap();
    let simulation = Simulation::new(&position, PREMIUM_SIMULATED, seed);
    let path = simulation.paths(-(1.0 - fastrand::Rng::with_seed(!seed).f64()).ln() / p.r, 1).remove(0);
    let (loss, boundary, (years, last)) = (book * p.g, simulation.boundary, path.points[path.points.len() - 1]);
    let [mut shareholders, mut buyers, mut creditors] = [0.0, -book * PREMIUM_SIMULATED * years, 0.0];
    for pair in path.points.windows(2).filter(|pair| pair[0].0 == pair[1].0 && pair[0].1 > pair[1].1) {
        let cushion = pair[0].1 - boundary;
        if cushion > loss {
            buyers += loss;
            continue;
        }
        let available = loss.min(cushion + book * margin);
        let paid = if priority == Priority::Buyers { available } else { loss.min(book * margin) };
        (shareholders, buyers, creditors) = (cushion - available, buyers + paid, available - paid);
    }
    let (kept, left) = if path.closed { (0.0, boundary) } else { (last, 0.0) };
    let equity = -kappa * kept.min(0.0);
    [shareholders + kept - equity, buyers, creditors + left, -p.m * years, book * margin * cost * years + equity]
}

const CAPITAL_SIMULATED: f64 = -5.0;
const PREMIUM_SIMULATED: f64 = 0.03;

#[test]
fn simulated_paths_reproduce_every_line() {
    const PATHS: u64 = 40_000;
    for (rule, priority, book, frictions) in [
        (Rule::Optimal, Priority::Buyers, 60.0, [0.0; 3]),
        (Rule::Frozen, Priority::Lenders, 30.0, [0.5, 0.0, 0.0]),
        (Rule::Regulator, Priority::Lenders, 70.0, [1.0, 0.1, 0.05]),
        (Rule::Optimal, Priority::Buyers, 90.0, [0.0, 0.15, 0.04]),
    ] {
        let p = Parameters { rule, sigma: 2.0, ..Parameters::default() };
        let (mut sums, mut squares) = ([0.0; 5], [0.0; 5]);
        for seed in 0..PATHS {
            let [with, without] = [book, 0.0].map(|book| receipts(p, frictions, priority, book, seed));
            for line in 0..5 {
                sums[line] += with[line] - without[line];
                squares[line] += (with[line] - without[line]).powi(2);
            }
        }
        let position = sellers::with(p, frictions).with_priority(priority).position(book, CAPITAL_SIMULATED).unwrap();
        for (line, solved) in lines(position.ledger(PREMIUM_SIMULATED).unwrap()).into_iter().enumerate() {
            let mean = sums[line] / PATHS as f64;
            let error = ((squares[line] / PATHS as f64 - mean * mean) / PATHS as f64).sqrt();
            assert!(error < 0.2, "an error of {error} would hide a bias");
            Tolerance::new(0.0, 3.5 * error).assert(&format!("{} under {rule:?}", NAMES[line]), mean, solved);
        }
    }
}
