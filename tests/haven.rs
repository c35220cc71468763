//! The safe-haven market against the reference values, the paper's figures and its corners.

mod common;

use cds_lab::haven::{Agents, Equilibrium, Infeasible, Market, Parameters, Regime, parameters::AGENTS};
use common::{Tolerance, reference};

const REFERENCE: Tolerance = Tolerance::new(1e-8, 1e-10);
const ROUNDING: Tolerance = Tolerance::new(1e-12, 1e-15);

fn paper() -> Parameters {
    Parameters::default()
}

fn solve(parameters: Parameters) -> Result<Equilibrium, Infeasible> {
    Market::new(parameters).unwrap().equilibrium()
}

fn basis_points(premium: f64) -> f64 {
    (premium * 1e4).round()
}

fn parameters_of(row: &common::Row) -> Parameters {
    let agents = AGENTS.options.iter().position(|(keyword, _)| *keyword == row.text("agents")).unwrap();
    let [gamma, sigma, m, n_buy, n_sell, w_bank, w_user, x, ee, pd, lgd] =
        ["gamma", "sigma", "m", "n_buy", "n_sell", "w_bank", "w_user", "x", "ee", "pd", "lgd"]
            .map(|key| row.number(key));
    Parameters { gamma, sigma, m, n_buy, n_sell, w_bank, w_user, x, ee, pd, lgd, agents: Agents::ALL[agents] }
}

#[test]
fn matches_every_reference_row() {
    for row in reference("haven") {
        let market = Market::new(parameters_of(&row)).unwrap();
        assert_eq!(market.regime().keyword(), row.text("regime"), "{row:?}");
        let found = market.equilibrium().ok();
        for (name, value) in [
            ("notional", found.map(|found| found.notional)),
            ("excess_return", found.map(|found| found.excess_return)),
            ("premium", found.and_then(|found| found.premium)),
            ("premium_cap", found.and_then(|found| found.premium_cap)),
        ] {
            REFERENCE.assert_optional(&format!("{name} in {row:?}"), value, row.optional(name));
        }
    }
}

#[test]
fn the_default_is_the_first_reference_row() {
    assert_eq!(paper(), parameters_of(&reference("haven")[0]));
}

#[test]
fn gives_the_figures_that_the_paper_prints() {
    let found = solve(paper()).unwrap();
    ROUNDING.assert("excess return", found.excess_return, 0.056);
    let curves = Market::new(paper()).unwrap().curves(found.excess_return);
    let figures = [found.premium.unwrap(), found.premium_cap.unwrap(), curves.sells_above(), curves.buys_below()];
    assert_eq!(figures.map(basis_points), [87.0, 129.0, 86.0, 5.0]);
    assert_eq!(basis_points(found.split.unwrap().expected_loss), 45.0);
}

#[test]
fn the_curves_start_at_the_thresholds_and_end_with_the_budget() {
    for agents in Agents::ALL {
        let curves = Market::new(Parameters { agents, w_bank: 0.03, ..paper() }).unwrap().curves(0.056);
        assert_eq!(curves.ask(0.0), Some(curves.sells_above()));
        assert_eq!(curves.user_bid(0.0), Some(curves.buys_below()));
        assert!(curves.ask(1.0) > curves.ask(0.5) && curves.user_bid(1.0) < curves.user_bid(0.5));
        assert!(curves.bid(0.3) > curves.bid(0.4) && curves.bid(0.4).is_some());
        assert_eq!([curves.ask(4.01), curves.user_bid(4.01), curves.bid(0.29), curves.bid(0.41)], [None; 4]);
    }
}

#[test]
fn hedging_is_full_from_exactly_twice_the_margin() {
    for n in [0.01, 0.03, 0.05, 0.07] {
        let regime = |x| solve(Parameters { x, n_buy: n, n_sell: n, ..paper() }).unwrap().regime;
        assert_eq!([regime(2.0 * n), regime(2.0 * n - 1e-6)], [Regime::Full, Regime::Partial], "n = {n}");
    }
}

#[test]
fn wealth_that_exactly_covers_the_margin_is_enough() {
    // In floating point 0.05 × 0.4 is a little more than 0.02.
    let found = solve(Parameters { w_bank: 0.02, w_user: 0.02, ..paper() }).unwrap();
    assert_eq!((found.regime, found.bank.holding, found.user.holding), (Regime::Full, 0.0, 0.0));
}

#[test]
fn trade_stops_where_the_quotes_first_meet_if_they_then_stay_equal() {
    // The end user is never constrained, and the bank only until it has room for 1/(2 + 1/γ) of the risky asset.
    let found = solve(Parameters { w_bank: 0.26, w_user: 1.0, ..paper() }).unwrap();
    ROUNDING.assert("notional", found.notional, (0.5 / 2.2 - (0.26 - 0.06)) / 0.1);
}

#[test]
fn nothing_trades_without_exposure_or_without_a_seller() {
    for parameters in [Parameters { ee: 0.0, ..paper() }, Parameters { w_user: 0.0, ..paper() }] {
        let found = solve(parameters).unwrap();
        assert_eq!((found.regime, found.premium, found.premium_cap), (Regime::None, None, None));
        assert!(found.first_unit.is_some());
    }
}

#[test]
fn shows_the_first_unit_when_hedging_is_not_worth_it() {
    let quotes = solve(Parameters { x: 0.08, pd: 0.0, ..paper() }).unwrap().first_unit.unwrap();
    ROUNDING.assert("bid", quotes.bid, 0.03 * (0.0528 - 0.04 * 0.336) / 0.5);
    ROUNDING.assert("ask", quotes.ask, 0.05 * (0.0528 - 0.04 * 0.4) / 0.5);
}

#[test]
fn says_which_constraint_fails() {
    let cheaper_unhedged = solve(Parameters { w_bank: 0.01, x: 0.04, ..paper() });
    assert_eq!(cheaper_unhedged, Err(Infeasible::BankCapital { needed: 0.04 * 0.4 }));

    let Err(Infeasible::SellerCapital { needed }) = solve(Parameters { w_bank: 0.03, w_user: 0.01, ..paper() }) else {
        panic!("the end user cannot post margin on a hedge of 0.3");
    };
    ROUNDING.assert("margin needed", needed, 0.015);

    let risky = Parameters { agents: Agents::Averse, pd: 0.6, w_bank: 0.02, ..paper() };
    assert_eq!(solve(risky), Err(Infeasible::DefaultRisk { needed: 0.4 }));
}

#[test]
fn refuses_parameters_out_of_range_by_name() {
    assert_eq!(Market::new(Parameters { m: 0.0, ..paper() }).unwrap_err().key(), "m");
    assert_eq!(Market::new(Parameters { pd: f64::NAN, ..paper() }).unwrap_err().key(), "pd");
}
