//! The `haven` page.

mod equations;
mod figures;
pub mod form;
mod lessons;
mod limit;
mod onward;
mod problems;
mod sections;

use super::KLINGLER_LANDO;
use crate::content::output::Unit::{Plain, Rate, Share};
use crate::content::{Inputs, Output, Page, Table};
use crate::haven::parameters::{LGD, PD};
use crate::haven::{Equilibrium, Infeasible, Regime};
use figures::{FIGURES, regime_name};
use form::{Economy, FORM};
use limit::{Limit, why_nothing_trades};

pub static PAGE: Page = Page {
    name: "Safe haven",
    title: "Why safe debt is costly to insure",
    lede: "A credit default swap insures a loan. Most governments post no collateral on their swaps with banks, so a \
        bank buys one to hold less capital. Its seller must set money aside, at a cost.",
    source: "Klingler and Lando (2015)",
    credit: KLINGLER_LANDO,
    caveat: |_| "Outcomes other than the full hedge are our extension.",
    headline,
    sections: &sections::SECTIONS,
    figures: &FIGURES,
    tables,
    onward: onward::onward,
    equations: equations::ALL,
    glossary: &[
        ("End user", "The paper's name for the investor who sells protection to the bank."),
        (
            "Break-even premium",
            "The premium that just covers the expected loss, given that none is paid after a default.",
        ),
        ("Risk-neutral", "Caring only about the average outcome, and not about how uncertain it is."),
        ("Risk-averse (risk aversion)", "Disliking uncertainty, and so wanting a reward for bearing it."),
        ("Bid", "The most that a buyer will pay. The least that a seller will accept is its ask."),
        ("Equilibrium", "Prices at which what people want to buy matches what others want to sell."),
        (
            "Expected exposure (EE)",
            "What the government is expected to owe the bank on their swaps, with no collateral behind it.",
        ),
        (
            "Full hedge",
            "Protection on all that the bank is owed. The paper solves this case; the others are our extension.",
        ),
        ("Risky asset", "The other use for money in this model. Think of the stock market."),
        ("Excess return", "What the risky asset is expected to earn above a safe one."),
        ("Shadow price", "What one more unit of wealth would earn someone who has none to spare."),
        super::glossary::PAPER,
    ],
    lessons: &lessons::LESSONS,
    problems: &problems::PROBLEMS,
    ..Page::blank(&FORM)
};

fn solve(inputs: Inputs) -> Result<Equilibrium, Infeasible> {
    Economy::of(inputs.scenario).market().equilibrium()
}

/// A part of the equilibrium, or the reason why it has none.
fn part(
    found: &Result<Equilibrium, Infeasible>,
    otherwise: &str,
    pick: fn(&Equilibrium) -> Option<f64>,
) -> Result<f64, String> {
    pick(found.as_ref().map_err(|_| "no equilibrium")?).ok_or_else(|| otherwise.into())
}

fn headline(inputs: Inputs) -> Vec<Output> {
    let found = solve(inputs);
    let regime = found.map_or(Regime::Infeasible, |found| found.regime);
    let premium = found.map_err(|reason| reason.to_string()).and_then(|found| {
        found.premium.ok_or_else(|| format!("nothing trades: {}", why_nothing_trades(inputs.scenario, &found)))
    });
    let expected_loss = inputs.scenario.number(&PD) * inputs.scenario.number(&LGD);
    vec![
        Output::or_reason("premium", "Premium", Rate, premium),
        Output::new("expected_loss", "Expected loss", Rate, expected_loss),
        Output::keyword("regime", "How far the bank hedges", regime.keyword(), regime_name(regime)),
        Output::or_reason(
            "premium_cap",
            "Most the bank would pay",
            Rate,
            part(&found, "only under a full hedge", |found| found.premium_cap),
        ),
        Output::or_reason("notional", "Protection traded", Plain, part(&found, "", |found| Some(found.notional))),
        Output::or_reason(
            "excess_return",
            "Risky asset's excess return",
            Share,
            part(&found, "", |found| Some(found.excess_return)),
        ),
    ]
}

fn tables(inputs: Inputs) -> Vec<Table> {
    let found = solve(inputs);
    let curves = found.map(|found| Economy::of(inputs.scenario).market().curves(found.excess_return));
    let curves = curves.map_err(|_| "no equilibrium".to_owned());
    let split = |name, label, pick| Output::or_reason(name, label, Rate, part(&found, "nothing trades", pick));
    let outputs = vec![
        split("premium.expected_loss", "Break-even premium", |found| Some(found.split?.expected_loss)),
        split("premium.margin_cost", "Cost of margin", |found| Some(found.split?.margin_cost)),
        split("premium.risk_aversion", "Reward for bearing risk", |found| Some(found.split?.risk_aversion)),
        Output::or_reason(
            "sells_above",
            "The seller sells above",
            Rate,
            curves.clone().map(|curves| curves.sells_above()),
        ),
        Output::or_reason("buys_below", "It would itself buy below", Rate, curves.map(|curves| curves.buys_below())),
    ];
    let story = found.map_or_else(|reason| reason.to_string(), |found| story(inputs, &found));
    let note = format!(
        "{story} The first three rows add up to the premium. Breaking even takes a little more than any \
            expected loss, since no premium is paid after a default."
    );
    vec![Table::listing("The premium in parts", outputs, &note)]
}

fn story(Inputs { scenario, .. }: Inputs, found: &Equilibrium) -> String {
    match Limit::of(scenario, found) {
        _ if found.regime == Regime::None => format!("Nothing trades: {}.", why_nothing_trades(scenario, found)),
        Limit::Exposure => {
            "The bank hedges all of its exposure, and pays what the seller asks for the last unit.".into()
        }
        Limit::SellersMargin => {
            "The seller has no margin left for more, so the premium is the most that the bank will pay.".into()
        }
        Limit::Price => "The bank hedges part of its exposure, since more would cost more than it is worth.".into(),
        Limit::BanksCapital => "The bank buys the least that it must, and pays what the seller asks.".into(),
    }
}
