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
    title: "The safe haven that costs too much",
    lede: "Most governments post no collateral on their swaps with banks, so the banks must hold capital against \
        them. Buying protection frees that capital, and its sellers must post margin. So even a bond that cannot \
        default has a premium.",
    source: "Klingler and Lando (2015)",
    credit: KLINGLER_LANDO,
    caveat: |_| "Regimes other than the full hedge are our extension.",
    headline,
    sections: &sections::SECTIONS,
    figures: &FIGURES,
    tables,
    onward: onward::onward,
    equations: equations::ALL,
    glossary: &[
        ("Safe haven", "A government whose bonds are thought all but certain to be repaid."),
        ("End user", "An investor who sells protection to the bank."),
        ("Margin", "Wealth that must be set aside to hold a position, and so cannot back another."),
        ("Break-even premium", "The expected loss over 1 − pd, since no premium is paid after a default."),
        (
            "Expected exposure",
            "What the sovereign is expected to owe the bank on their swaps, with no collateral behind it.",
        ),
        ("Capital charge, x", "Capital that the bank must hold against each unit of exposure that it has not hedged."),
        ("Shadow price", "What one more unit of wealth would earn an agent who has run out of margin."),
        (
            "Regime",
            "Whether the bank hedges all, part or none of its exposure. The paper solves the full hedge; the rest is our extension.",
        ),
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
        Output::keyword("regime", "Regime", regime.keyword(), regime_name(regime)),
        Output::or_reason(
            "premium_cap",
            "Bank's top bid",
            Rate,
            part(&found, "only under a full hedge", |found| found.premium_cap),
        ),
        Output::or_reason("notional", "Protection traded", Plain, part(&found, "", |found| Some(found.notional))),
        Output::or_reason("excess_return", "Excess return", Share, part(&found, "", |found| Some(found.excess_return))),
    ]
}

fn tables(inputs: Inputs) -> Vec<Table> {
    let found = solve(inputs);
    let curves = found.map(|found| Economy::of(inputs.scenario).market().curves(found.excess_return));
    let curves = curves.map_err(|_| "no equilibrium".to_owned());
    let split = |name, label, pick| Output::or_reason(name, label, Rate, part(&found, "nothing trades", pick));
    let outputs = vec![
        split("premium.expected_loss", "Break-even premium", |found| Some(found.split?.expected_loss)),
        split("premium.margin_cost", "Margin cost", |found| Some(found.split?.margin_cost)),
        split("premium.risk_aversion", "Risk aversion", |found| Some(found.split?.risk_aversion)),
        Output::or_reason(
            "sells_above",
            "The end user sells above",
            Rate,
            curves.clone().map(|curves| curves.sells_above()),
        ),
        Output::or_reason("buys_below", "The end user buys below", Rate, curves.map(|curves| curves.buys_below())),
    ];
    let story = found.map_or_else(|reason| reason.to_string(), |found| story(inputs, &found));
    let note =
        format!("{story} The first three rows add up to the premium; the break-even premium is pd·LGD/(1 − pd).");
    vec![Table::listing("The premium in parts", outputs, &note)]
}

fn story(Inputs { scenario, .. }: Inputs, found: &Equilibrium) -> String {
    match Limit::of(scenario, found) {
        _ if found.regime == Regime::None => format!("Nothing trades: {}.", why_nothing_trades(scenario, found)),
        Limit::Exposure => {
            "The bank hedges all of its exposure, and pays what the end user asks for the last unit.".into()
        }
        Limit::SellersMargin => "The end user has no margin left for more, so the bank's bid sets the premium.".into(),
        Limit::Price => "The bank hedges part of its exposure, since more would cost more than it is worth.".into(),
        Limit::BanksCapital => "The bank buys the least that it must, and pays what the end user asks.".into(),
    }
}
