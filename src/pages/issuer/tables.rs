//! The `issuer` page's tables.

use super::figures::margin::by_margin;
use super::figures::simulated::{Simulated, simulated};
use super::form::{YEARS, frictions, model, parameters};
use crate::content::output::Unit::{Plain, Rate, Share};
use crate::content::{Inputs, Output, Table};
use crate::figure::format::{basis_points, chance, number, sentence};
use crate::issuer::Method;
use crate::issuer::parameters::{BOOK, CAPITAL};
use crate::scenario::Scenario;

pub fn tables(Inputs { scenario, .. }: Inputs) -> Vec<Table> {
    vec![ask_in_parts(scenario), simulation(scenario)]
}

fn ask_in_parts(scenario: &Scenario) -> Table {
    let (issuer, capital, surcharge) = (model(scenario), scenario.number(&CAPITAL), frictions(scenario).surcharge());
    let (book, seller) = (issuer.book(scenario.number(&BOOK)), by_margin(scenario));
    let ask = book.ask(capital).map(|ask| ask.average).map_err(|reason| reason.to_string());
    let fair_margin = seller.fair_margin().map_err(|reason| reason.to_string());
    let delivered_then = fair_margin.as_ref().ok().and_then(|&margin| seller.offer(margin).ok());
    let mut outputs = vec![
        Output::or_reason(
            "ask.walking_away",
            "Less the worth of walking away",
            Rate,
            ask.clone().map(|ask| issuer.fair_premium() - (ask - surcharge)),
        ),
        Output::new("ask.margin_cost", "Plus the cost of margin", Rate, surcharge),
        Output::or_reason(
            "delivered",
            "Share delivered at the first default",
            Share,
            ask.map(|k| book.delivered(capital, k)),
        ),
        Output::or_reason("fair_margin", "Margin that makes the ask fair", Plain, fair_margin),
        Output::or_reason(
            "fair_margin.delivered",
            "Share delivered at that margin",
            Share,
            delivered_then.map(|offer| offer.delivered).ok_or_else(|| "no such margin".into()),
        ),
    ];
    // With the digits that the captions give them, so that a small shortfall does not read as 100%.
    for output in outputs.iter_mut().filter(|output| output.name.ends_with("delivered")) {
        if let Some(share) = output.number {
            output.text = chance(share);
        }
    }
    let note = "Walking away has a negative worth where a loss hurts shareholders by more than its size, as when \
        paying in is costly or the firm is closed early. The shares are those of a seller that earns its ask. Margin \
        and this split are our extension.";
    Table::listing("From the expected loss to the ask", outputs, note)
}

fn simulation(scenario: &Scenario) -> Table {
    let (runs, years) = (simulated(scenario), scenario.number(&YEARS));
    let output = |name: &str, label: &str, unit, read: &dyn Fn(&Simulated) -> f64| {
        Output::or_reason(name, label, unit, runs.as_deref().map(read).map_err(|_| "there is no such premium".into()))
    };
    let (book, within) =
        (model(scenario).book(scenario.number(&BOOK)), format!("Closure within {} years", number(years)));
    let outputs = vec![
        output("solved_value", "Value to shareholders, by formula", Plain, &|runs| {
            book.value(scenario.number(&CAPITAL), runs.premium)
        }),
        output("simulated_value", "The same, simulated", Plain, &|runs| runs.value.value),
        output("simulated_value.se", "Its standard error", Plain, &|runs| runs.value.standard_error),
        output("closure_chance", &format!("{within}, with the book"), Share, &|runs| runs.with_book.chance_by(years)),
        output("closure_chance_no_book", &format!("{within}, without it"), Share, &|runs| {
            runs.without_book.chance_by(years)
        }),
    ];
    let mut note = match &runs {
        Ok(runs) => format!(
            "From {} synthetic paths, with the book earning {}. The two values should usually be within two standard errors.",
            number(runs.value.paths as f64),
            basis_points(runs.premium),
        ),
        Err(reason) => sentence(reason),
    };
    if runs.is_ok() && parameters(scenario).method == Method::Paper && !frictions(scenario).any() {
        note += " The papers' method is approximate, so here they may be further apart.";
    }
    Table::listing("The simulation against the formula", outputs, &note)
}
