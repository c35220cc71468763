//! Who pays: the ledger's lines as outputs and in words.

use super::form::{earned, model};
use crate::content::output::Unit::Amount;
use crate::content::{Inputs, Output};
use crate::figure::format::{basis_points, sentence, significant};
use crate::issuer::Ledger;
use crate::issuer::parameters::{BOOK, CAPITAL};
use crate::scenario::Scenario;

/// An amount below this is shown as about zero.
pub const SLIGHT: f64 = 1e-5;

pub struct Party {
    /// In a chart.
    pub name: &'static str,
    /// The plural subject of a sentence.
    subject: &'static str,
    /// Its output's name and label.
    output: [&'static str; 2],
    pub line: fn(&Ledger) -> f64,
}

pub static PARTIES: [Party; 5] = [
    Party {
        name: "Shareholders",
        subject: "shareholders",
        output: ["ledger.shareholders", "Shareholders' gain"],
        line: |all| all.shareholders,
    },
    Party { name: "Buyers", subject: "buyers", output: ["ledger.buyers", "Buyers' gain"], line: |all| all.buyers },
    Party {
        name: "Creditors",
        subject: "creditors",
        output: ["ledger.creditors", "Creditors' gain"],
        line: |all| all.creditors,
    },
    Party {
        name: "Successor",
        subject: "the firm's successors",
        output: ["ledger.business", "Successor's gain"],
        line: |all| all.business,
    },
    Party {
        name: "Funders",
        subject: "the firm's funders",
        output: ["ledger.frictions", "Funders' gain"],
        line: |all| all.frictions,
    },
];

/// The scenario's ledger at a premium.
pub fn at(scenario: &Scenario, premium: f64) -> Result<Ledger, String> {
    let book = model(scenario).book(scenario.number(&BOOK));
    book.ledger(scenario.number(&CAPITAL), premium)
        .map_err(|reason| format!("there is no ledger at {}: {reason}", basis_points(premium)))
}

pub fn own(scenario: &Scenario) -> Result<Ledger, String> {
    at(scenario, earned(scenario)?)
}

/// What a plural subject does: "gain 2.95", "lose 5.88" or "break even".
pub fn fare(gain: f64) -> String {
    if gain.abs() < SLIGHT {
        return "break even".into();
    }
    format!("{} {}", if gain > 0.0 { "gain" } else { "lose" }, significant(gain.abs(), 3))
}

/// For a chart, where rounding errors would otherwise look like a finding.
pub fn visible(gain: f64) -> f64 {
    if gain.abs() < SLIGHT { 0.0 } else { gain }
}

pub fn outputs(scenario: &Scenario) -> impl Iterator<Item = Output> {
    let ledger = own(scenario);
    // Five tiles have no room for the reason, which the section's answer gives in full.
    let reason = if earned(scenario).is_ok() { "the firm is closed" } else { "there is no such premium" };
    PARTIES.iter().map(move |party| {
        let line = ledger.as_ref().map(party.line).map_err(|_| reason.into());
        Output::or_reason(party.output[0], party.output[1], Amount, line)
    })
}

pub fn answer(Inputs { scenario, .. }: Inputs) -> String {
    let (premium, ledger) =
        match earned(scenario).and_then(|premium| Ok((basis_points(premium), at(scenario, premium)?))) {
            Ok(found) => found,
            Err(reason) => return sentence(&reason),
        };
    let gain = |party: &Party| (party.line)(&ledger);
    let Some(loser) = PARTIES.iter().filter(|party| gain(party) <= -SLIGHT).min_by(|a, b| gain(a).total_cmp(&gain(b)))
    else {
        return format!("Nobody: earning {premium}, this book leaves every party about where it was.");
    };
    let [shareholders, buyers, creditors] = [ledger.shareholders, ledger.buyers, ledger.creditors].map(fare);
    sentence(&format!(
        "{} lose most. With the book earning {premium}, shareholders {shareholders}, buyers {buyers} and creditors {creditors}",
        loser.subject
    ))
}
