//! Competing sellers against the reference table and against trying every split.

mod common;
mod sellers;

use cds_lab::issuer::competition::{Buyers, Offers, Split};
use cds_lab::issuer::parameters::CAPITAL;
use cds_lab::issuer::{Issuer, Parameters, Rule};
use common::{Tolerance, on_slider, reference, seeded};
use proptest::prelude::*;
use sellers::{frictions, rules, sellers};

const EIGHT_DIGITS: Tolerance = Tolerance::new(1e-8, 0.0);

fn cheapest(issuer: &Issuer, capitals: &[f64], demand: f64, lots: usize, buyers: Buyers) -> Option<Split> {
    Offers::new(issuer, capitals, demand / lots as f64, lots).splits(buyers, lots).pop().unwrap()
}

#[test]
fn every_reference_row() {
    for row in reference("market") {
        let capitals: Vec<f64> = row.text("capitals").split(';').map(|capital| capital.parse().unwrap()).collect();
        let buyers = if row.text("buyers") == "naive" { Buyers::Naive } else { Buyers::Informed };
        let lots = row.number("lots") as usize;
        let split = cheapest(&sellers::of_row(&row), &capitals, row.number("demand"), lots, buyers).unwrap();
        let shares = (0..capitals.len()).map(|seller| (format!("share.{}", seller + 1), split.share(seller)));
        for (name, actual) in shares.chain([("premium".into(), split.premium), ("delivered".into(), split.delivered)]) {
            EIGHT_DIGITS.assert(&format!("{name} in {row:?}"), actual, row.number(&name));
        }
    }
}

#[test]
fn a_book_that_meets_its_cap_exactly_is_allowed() {
    // Capital is 3 above the closure level, so a cap of 0.1 allows a loss of 0.3: six lots of 0.1.
    let issuer = Issuer::new(Parameters { rule: Rule::Regulator, ..Parameters::default() }).unwrap();
    let splits = Offers::new(&issuer, &[-12.0, -16.0], 0.1, 7).capped(0.1).splits(Buyers::Naive, 7);
    assert_eq!(splits[5].as_ref().unwrap().lots, [6, 0]);
    assert_eq!(splits[6], None);
}

#[test]
fn ties_go_to_the_stronger_seller_and_then_to_the_first_listed() {
    // So far from the boundary, every ask is the expected loss.
    for frictions in [[0.0; 3], [0.5, 0.1, 0.08]] {
        let issuer = sellers::with(Parameters::default(), frictions);
        for (demand, buyers) in [(0.01, Buyers::Naive), (1.0, Buyers::Informed), (10.0, Buyers::Naive)] {
            let split = cheapest(&issuer, &[500.0, 9000.0, 9000.0, 2000.0], demand, 12, buyers).unwrap();
            assert_eq!(split.lots, [0, 12, 0, 0], "{frictions:?}, demand {demand}");
        }
    }
    let twins = cheapest(&sellers::with(Parameters::default(), [0.0; 3]), &[-10.0, -10.0], 80.0, 8, Buyers::Naive);
    assert_eq!(twins.unwrap().lots, [8, 0]);
}

#[test]
fn sellers_win_only_books_for_which_they_have_an_ask() {
    let issuer = Issuer::new(Parameters { rule: Rule::Frozen, ..Parameters::default() }).unwrap();
    let offers = Offers::new(&issuer, &[-15.0, -40.0, -15.0], 5.0, 20);
    let most = offers.by_seller[0].iter().rposition(Result::is_ok).unwrap();
    let splits = offers.splits(Buyers::Naive, 20);
    assert_eq!(splits[2 * most - 1].as_ref().unwrap().lots, [most, 0, most]);
    assert_eq!(splits[2 * most], None);
}

/// The least cost over every way to deal `lots` among the sellers of `costs`.
fn least_by_trying_all(costs: &[Vec<f64>], lots: usize) -> f64 {
    match costs {
        [only] => only[lots],
        _ => (0..=lots)
            .map(|own| costs[0][own] + least_by_trying_all(&costs[1..], lots - own))
            .fold(f64::INFINITY, f64::min),
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_split_is_cheaper_at_any_demand(
        p in sellers(on_slider), rule in rules(), frictions in frictions(on_slider), informed in any::<bool>(),
        capitals in prop::collection::vec(on_slider(&CAPITAL), 1..=6), lot in 0.1..20.0, lots in 1..=9usize,
        cap in prop::option::of(0.1..3.0),
    ) {
        let issuer = sellers::with(Parameters { rule, ..p }, frictions);
        let cost = |capital: f64, lots: usize| {
            let position = issuer.position(lots as f64 * lot, capital).unwrap();
            let room = capital - issuer.position(0.0, capital).unwrap().valuation(0.0).unwrap().boundary;
            if lots > 0 && cap.is_some_and(|cap| lots as f64 * lot * p.g > cap * room) {
                return f64::INFINITY;
            }
            let unpaid = if informed { issuer.fair_premium() * (1.0 - position.delivered().unwrap_or(0.0)) } else { 0.0 };
            if lots == 0 { 0.0 } else { position.ask().map_or(f64::INFINITY, |ask| lots as f64 * (ask.average + unpaid)) }
        };
        let costs: Vec<Vec<f64>> = capitals.iter().map(|&x| (0..=lots).map(|lots| cost(x, lots)).collect()).collect();
        let buyers = if informed { Buyers::Informed } else { Buyers::Naive };
        let offers = Offers::new(&issuer, &capitals, lot, lots);
        let offers = if let Some(cap) = cap { offers.capped(cap) } else { offers };
        for (demand, split) in (1..).zip(offers.splits(buyers, lots)) {
            prop_assert!(split.iter().all(|split| split.lots.iter().sum::<usize>() == demand));
            let paid = split.map(|split| split.lots.iter().zip(&costs).map(|(&lots, costs)| costs[lots]).sum());
            let least = Some(least_by_trying_all(&costs, demand)).filter(|cost| cost.is_finite());
            Tolerance::new(1e-9, 0.0).assert_optional(&format!("{demand} lots"), paid, least);
        }
    }
}
