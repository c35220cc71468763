//! The `quote` page's argument.

use super::trade::Trade;
use crate::content::{Inputs, Section};
use crate::figure::format::{hundredths, percent};
use crate::quote::parameters::{COUPON, RECOVERY};
use crate::scenario::tidy;

pub static SECTIONS: [Section; 3] = [
    Section {
        figures: &["walk"],
        has_note: true,
        terms: &["Naive chance", "Adjusted chance", "Risk premium"],
        ..Section::new("The chance", "How likely is a default?", |_| String::new())
    },
    Section {
        figures: &["recovery", "years"],
        terms: &["Hazard rate"],
        ..Section::new("Recovery", "What does that number rest on?", recovery)
    },
    Section {
        figures: &["upfront", "cash"],
        tables: &[0, 1],
        terms: &["Upfront", "Accrued", "Clean price", "CS01", "Annuity"],
        ..Section::new("The trade", "What money changes hands?", money)
    },
];

fn recovery(Inputs { scenario, .. }: Inputs) -> String {
    let recovery = percent(scenario.number(&RECOVERY));
    format!(
        "It assumes that lenders would get {recovery} of their money back after a default. The quote cannot confirm \
         that, because it prices only the chance times the loss."
    )
}

fn money(Inputs { scenario, .. }: Inputs) -> String {
    let Ok(Trade { value, .. }) = Trade::of(scenario) else { return "None, until the quote can be priced.".into() };
    let rest = match 100.0 * value.upfront() {
        points if points.abs() < 1e-9 => "which matches the quote, so there is no upfront".into(),
        points => format!(
            "and the {} makes up the gap to the quote with one upfront payment, {}% of the amount insured",
            if points > 0.0 { "buyer" } else { "seller" },
            hundredths(points.abs())
        ),
    };
    format!(
        "A standard contract has a fixed yearly fee, called the coupon. Here it is {} bp, {rest}.",
        tidy(scenario.number(&COUPON))
    )
}
