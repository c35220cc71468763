//! The remedies in a sentence, and in a table.

use super::outcomes::{Outcome, Remedy, UNSEEN_SHARE, remedies, unaided};
use crate::content::output::Unit::{Amount, Rate, Share};
use crate::content::{Cell, Inputs, Output, Table};
use crate::figure::format::{basis_points, percent, sentence, significant, trend};
use crate::pages::issuer::ledger::{SLIGHT, fare};
use crate::pages::market::solved::seller_name;
use crate::scenario::Scenario;

/// What the article's two remedies do.
pub fn answer(Inputs { scenario, .. }: Inputs) -> String {
    let [none, cap, contribution, ..] = &*remedies(scenario);
    let Ok(bare) = &none.outcome else { return "Even with no remedy, the sellers cannot meet the demand.".into() };
    let is_bare = *scenario == unaided(scenario);
    let start = if is_bare { "" } else { "Start again from naive buyers, and no cap, regulator or margin. " };
    format!("{start}{} {}", with_cap(bare, cap), with_contributions(bare, contribution))
}

fn with_cap(bare: &Outcome, cap: &Remedy) -> String {
    let Ok(capped) = &cap.outcome else { return "Under the article's cap, the sellers cannot meet the demand.".into() };
    if capped.split.lots == bare.split.lots {
        return "The article's cap changes nothing here, as every seller's book is within it.".into();
    }
    let spares_creditors = capped.creditors > bare.creditors + SLIGHT && bare.creditors <= -SLIGHT;
    let works = spares_creditors && capped.split.delivered > bare.split.delivered - UNSEEN_SHARE;
    let delivered = trend(&[bare.split.delivered, capped.split.delivered], &percent).unwrap_or_default();
    let before = match bare.creditors <= -SLIGHT && capped.creditors <= -SLIGHT {
        true => format!("instead of {}", significant(-bare.creditors, 3)),
        false => format!("where without it they {}", fare(bare.creditors)),
    };
    let lead = if works { "The article's cap works:" } else { "Under the article's cap" };
    format!("{lead} the share delivered {delivered}, and creditors {} {before}.", fare(capped.creditors))
}

fn with_contributions(bare: &Outcome, contribution: &Remedy) -> String {
    let Ok(doubled) = &contribution.outcome else {
        return "With higher contributions from shareholders, the sellers cannot meet the demand.".into();
    };
    let premium = trend(&[bare.split.premium, doubled.split.premium], &basis_points).unwrap_or_default();
    let is_cheaper = doubled.split.premium < bare.split.premium
        && basis_points(doubled.split.premium) != basis_points(bare.split.premium);
    if is_cheaper && bare.weakest_sells_all && doubled.weakest_sells_all {
        format!(
            "Its other remedy, higher contributions from shareholders, makes the weakest seller cheaper still: \
            the premium {premium}."
        )
    } else {
        format!("With higher contributions from shareholders, the premium {premium}.")
    }
}

pub fn table(scenario: &Scenario) -> Table {
    let row = |Remedy { id, name, source, outcome, .. }: &Remedy| {
        let output = |key: &str, unit, value: fn(&Outcome) -> f64| {
            let value = outcome.as_ref().map(value).map_err(|_| "demand not met".into());
            Cell::Output(Output::or_reason(&format!("remedy.{id}.{key}"), &format!("{name}: {key}"), unit, value))
        };
        let sellers = outcome.as_ref().map(|Outcome { split, .. }| {
            let winners = (0..split.lots.len()).filter(|&seller| split.lots[seller] > 0);
            let named = |seller| format!("{}:\u{a0}{}", seller_name(scenario, seller), percent(split.share(seller)));
            winners.map(named).collect::<Vec<_>>().join(", ")
        });
        vec![
            Cell::Text(name.clone()),
            output("premium", Rate, |outcome| outcome.split.premium),
            output("delivered", Share, |outcome| outcome.split.delivered),
            output("creditors", Amount, |outcome| outcome.creditors),
            Cell::Text((*source).into()),
            Cell::Text(sellers.unwrap_or_else(|reason| sentence(reason))),
        ]
    };
    let note = "Each remedy is tried alone, starting from naive buyers and no cap, regulator or margin. It uses the \
        level that you set; if you set none, the cap is 1 and the margin is half of the loss. A negative number is a \
        loss to creditors.";
    let header = ["Remedy", "Premium", "Delivered", "Creditors", "Whose idea", "Who sells"];
    Table::new("The remedies side by side", &header, remedies(scenario).iter().map(row).collect(), note)
}
