//! The `haven` page's argument.

use super::limit::{Limit, why_nothing_trades};
use super::solve;
use crate::content::{Inputs, Section};
use crate::figure::format::{basis_points, percent};
use crate::haven::parameters::EE;
use crate::haven::{Equilibrium, Regime};

pub static SECTIONS: [Section; 4] = [
    Section {
        figures: &["market", "split"],
        tables: &[0],
        terms: &["Break-even premium", "Risk-neutral", "Risk-averse (risk aversion)"],
        ..Section::new("Price", "Why is the premium not the expected loss?", price)
    },
    Section {
        figures: &["sweep"],
        terms: &["Bid", "End user"],
        ..Section::new("Drivers", "Whose costs set the premium?", drivers)
    },
    Section {
        outputs: &["notional"],
        figures: &["regimes"],
        terms: &["Expected exposure (EE)", "Full hedge"],
        ..Section::new("Hedging", "Why does the bank buy protection at all?", hedging)
    },
    Section {
        outputs: &["excess_return"],
        figures: &["holdings", "margin"],
        terms: &["Risky asset", "Excess return"],
        ..Section::new("Margin", "What does it cost to set money aside?", margin)
    },
];

fn answer(inputs: Inputs, without_equilibrium: &str, say: &dyn Fn(Equilibrium) -> String) -> String {
    solve(inputs).map_or_else(|_| format!("This market has no equilibrium, so {without_equilibrium}."), say)
}

fn price(inputs: Inputs) -> String {
    answer(inputs, "there is no premium", &|found| match found.split {
        None => "Here nothing trades, so there is no premium.".into(),
        Some(split) if split.margin_cost > 1e-12 => {
            format!("The seller must set money aside as margin, which adds {}.", basis_points(split.margin_cost))
        }
        Some(split) if split.risk_aversion > 1e-12 => {
            format!(
                "Setting money aside costs the seller nothing here, but its dislike of risk adds {}.",
                basis_points(split.risk_aversion)
            )
        }
        Some(_) => "Here margin costs nothing, so the premium just breaks even.".into(),
    })
}

fn drivers(inputs: Inputs) -> String {
    answer(inputs, "no premium is set", &|found| match (Limit::of(inputs.scenario, &found), found.premium_cap) {
        _ if found.regime == Regime::None => {
            format!("Nobody's, since nothing trades: {}.", why_nothing_trades(inputs.scenario, &found))
        }
        (Limit::Exposure, Some(cap)) => {
            format!("The seller's: the bank would pay up to {}, but has nothing left to hedge.", basis_points(cap))
        }
        (Limit::Exposure, None) => "The seller's: the bank has nothing left to hedge.".into(),
        (Limit::SellersMargin, _) => {
            "The bank's: the seller has run out of margin, so the bank's bid is the price.".into()
        }
        (Limit::BanksCapital, _) => "The seller's: the bank has to buy, whatever the price.".into(),
        (Limit::Price, _) => "Those of both sides: the bank has not hedged everything, so its bid matters too.".into(),
    })
}

fn hedging(inputs: Inputs) -> String {
    answer(inputs, "no hedge can be bought", &|found| {
        let share = || percent(found.notional / inputs.scenario.number(&EE));
        match Limit::of(inputs.scenario, &found) {
            _ if found.regime == Regime::None => {
                format!(
                    "It would buy to free capital. Here it buys none: {}.",
                    why_nothing_trades(inputs.scenario, &found)
                )
            }
            Limit::Exposure => "The government may come to owe it money on swaps, and hands over no collateral. \
                Protection frees the capital that the bank must hold against that. Here it is worth the premium on \
                all of its exposure."
                .into(),
            Limit::SellersMargin => {
                format!(
                    "To free capital. It stops at {} of its exposure, where the seller runs out of margin.",
                    share()
                )
            }
            Limit::Price => format!(
                "To free capital. It stops at {} of its exposure, as the seller wants more for the rest than the bank \
                 will pay.",
                share()
            ),
            Limit::BanksCapital => format!(
                "Here it has no choice. Its wealth does not cover the whole capital charge, so it must hedge {} of its exposure.",
                share()
            ),
        }
    })
}

fn margin(inputs: Inputs) -> String {
    answer(inputs, "margin has no price", &|found| match found.user.shadow_price {
        0.0 => "Nothing to this seller, which already holds all of the risky asset that it wants.".into(),
        price => {
            format!(
                "The seller gives up the {} that this money would earn by backing an investment in the risky asset.",
                percent(price)
            )
        }
    })
}
