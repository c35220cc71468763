//! One contract on a loan of $100: its payments, a seller who fails, and the fair premium.

use super::{cases, dollars};
use crate::content::Inputs;
use crate::figure::format::{number, significant};
use crate::figure::{Axis, Figure, Mark, Point, Series, Style};
use crate::pages::home::form::{CHANCE, COLLATERAL, DEFAULT_AFTER, LOSS, SELLER};

const LOAN: f64 = 100.0;
const PREMIUM: f64 = 3.0;
const CLAIM: f64 = 60.0;
const YEARS: u8 = 5;
/// In years.
const HALF_A_BAR: f64 = 0.12;

pub fn payments(Inputs { scenario, .. }: Inputs) -> Figure {
    let default = scenario.number(&DEFAULT_AFTER);
    let is_covered = default <= f64::from(YEARS);
    let bar = |at: f64, amount: f64| Point::at(at, amount).spanning(0.0, amount);
    let fees: Vec<Point> =
        (0..YEARS).map(f64::from).filter(|&year| year < default).map(|year| bar(year, -PREMIUM)).collect();
    let paid = dollars(PREMIUM * fees.len() as f64);
    let years = Axis::new("Years since you signed", "").between(-0.3, DEFAULT_AFTER.valid.1 + 0.3);
    let mut figure = Figure::new(years, Axis::new("Dollars to you", "").between(-10.0, 84.0));
    let bars =
        |name, colour, points| Series::new(name, Mark::Bars(-HALF_A_BAR, HALF_A_BAR), Style::nth(colour), points);
    figure.series.push(bars("You pay the seller", 1, fees));
    figure.series.push(bars("The seller pays you", 0, is_covered.then(|| bar(default, CLAIM)).into_iter().collect()));
    figure.upright(f64::from(YEARS), "contract ends");
    figure.labels.push((default, if is_covered { CLAIM + 18.0 } else { 10.0 }, "default".into()));
    figure.draggable(default, None, &DEFAULT_AFTER);
    figure.caption = match is_covered {
        true => format!(
            "You pay {paid} in all. Then the company defaults, and the seller pays you the {} that you lose.",
            dollars(CLAIM)
        ),
        false => format!("The company survives the five years, so you pay {paid} in all and the seller pays nothing."),
    };
    figure
}

pub fn failure(Inputs { scenario, .. }: Inputs) -> Figure {
    let (fails, collateral) = (scenario.word(&SELLER) == "fails", scenario.number(&COLLATERAL));
    let mut figure = Figure::new(
        cases("Case", &["Without the swap", "With the swap"]),
        Axis::new("Dollars, of the $100 that you lent", "").between(0.0, 115.0),
    );
    let recovered = LOAN - CLAIM;
    let (from_seller, from_collateral) = if fails { (0.0, collateral) } else { (CLAIM, 0.0) };
    for (name, colour, heights) in [
        ("From the company", 5, [recovered; 2]),
        ("From the seller", 0, [0.0, from_seller]),
        ("From the collateral", 2, [0.0, from_collateral]),
    ] {
        figure.series.push(Series::bars(name, Style::nth(colour), &heights.map(Some), (0, 1)));
    }
    figure.stack();
    figure.level(LOAN, "");
    let [kept, lost] = [collateral, CLAIM - collateral].map(dollars);
    figure.caption = match (fails, collateral) {
        (false, 0.0) => "The seller pays, so you get all of your $100 back.".into(),
        (false, _) => "The seller pays, so you get all of your $100 back, and you return its collateral.".into(),
        (true, 0.0) => {
            format!("The seller has nothing left. You lose {lost}, just as if you had never bought the swap.")
        }
        (true, CLAIM) => {
            format!("The seller has nothing left, but you keep its {kept} of collateral, and so lose nothing.")
        }
        (true, _) => {
            format!("The seller has nothing left. You keep its {kept} of collateral, and lose the other {lost}.")
        }
    };
    figure
}

pub fn fair(Inputs { scenario, .. }: Inputs) -> Figure {
    let (chance, loss, most) = (scenario.number(&CHANCE), scenario.number(&LOSS), CHANCE.valid.1);
    let premium = |chance: f64| chance * loss / LOAN;
    let y = Axis::new("Dollars a year, for each $100 insured", "").between(0.0, most);
    let mut figure = Figure::new(Axis::new("Chance of default in a year", "%"), y);
    figure
        .series
        .push(Series::curve("Fair premium", Style::nth(0), &[0.0, chance, most], &|chance| Some(premium(chance))));
    figure.mark_chosen(chance, premium(chance), "Your company");
    figure.draggable(chance, Some(premium(chance)), &CHANCE);
    figure.caption = format!(
        "A {}% chance of losing {} is worth {} a year. On $100, that is a premium of {}%, or {} basis points.",
        number(chance),
        dollars(loss),
        dollars(premium(chance)),
        significant(premium(chance), 4),
        significant(100.0 * premium(chance), 4),
    );
    figure
}
