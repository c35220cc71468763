//! The essay's figures. Each shows one idea, and computes it with the model of the page that goes deeper.

mod contract;
mod too_cheap;
mod too_dear;

use crate::content::{Inputs, Kind};
use crate::figure::format::significant;
use crate::figure::{Axis, Figure};

const INVENTED: &str = "An invented example.";
const SELLERS_MODEL: &str = "Pavlov, Schwartz and Wachter's model, solved by us.";

const fn kind(
    id: &'static str,
    title: &'static str,
    origin: &'static str,
    controls: &'static [&'static str],
    build: fn(Inputs) -> Figure,
) -> Kind {
    Kind { origin, controls, ..Kind::new(id, title, build) }
}

pub static FIGURES: [Kind; 9] = [
    kind("contract", "Who pays whom, and when", INVENTED, &["default_after"], contract::payments),
    kind("failure", "What you get back after a default", INVENTED, &["seller", "collateral"], contract::failure),
    kind("fair", "The fair premium", "Chance times loss.", &["chance", "loss"], contract::fair),
    kind("cushion", "What one wave of defaults does to a seller", SELLERS_MODEL, &["capital"], too_cheap::cushion),
    kind("discount", "The lowest premium that a seller would take", SELLERS_MODEL, &["sold"], too_cheap::discount),
    kind("bill", "Who gains and who loses", SELLERS_MODEL, &["price"], too_cheap::bill),
    kind("rule", "The bank's money that is tied up", "The rule of 2011, on our example.", &["swings"], too_dear::rule),
    kind("safe", "The premium on a safe government", "Klingler and Lando's example.", &["risk"], too_dear::safe),
    kind("reading", "Two readings of one quote", "Our own figure.", &["quoted"], too_dear::reading),
];

fn cases(label: &str, names: &[&str]) -> Axis {
    Axis::categories(label, names.iter().map(|name| (*name).into()).collect())
}

/// As people write it: $60, or $2.50.
fn dollars(amount: f64) -> String {
    let cents = (100.0 * amount).round();
    if cents % 100.0 == 0.0 { format!("${}", significant(cents / 100.0, 6)) } else { format!("${:.2}", cents / 100.0) }
}
