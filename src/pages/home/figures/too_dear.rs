//! Why banks pay to insure a safe government, and what that does to the reading of a quote.

use super::{cases, dollars};
use crate::content::Inputs;
use crate::figure::format::{BASIS_POINTS, fixed, number};
use crate::figure::{Axis, Figure, Series, Style};
use crate::numerics::series::Day;
use crate::pages::home::form::{QUOTED, RISK, SWINGS};
use crate::quote::five_year_chances;
use crate::quote::parameters::{MARGIN, MARGIN_COST};
use crate::scenario::SHARED_RANGES;
use crate::{cva, haven};

/// 16 May 2012, the day of the German quote.
const QUOTE_DAY: Day = Day(15_476);

pub fn rule(Inputs { scenario, .. }: Inputs) -> Figure {
    let swings = scenario.number(&SWINGS);
    let parameters = cva::Parameters { vol: swings, stressed_vol: swings, ..cva::Parameters::default() };
    let capital = 100.0 * cva::Advanced::new(parameters).expect(SHARED_RANGES).charge().x;
    let collateral = 100.0 * cva::parameters::MARGIN.default;
    let y = Axis::new("Dollars, for each $100 that it is owed", "").between(0.0, 26.0);
    let mut figure = Figure::new(cases("Choice", &["Without protection", "With protection"]), y);
    figure.series.push(Series::bars("Capital that the rule requires", Style::nth(1), &[Some(capital), None], (0, 1)));
    figure.series.push(Series::bars("Collateral on the protection", Style::nth(0), &[None, Some(collateral)], (0, 1)));
    figure.say(&format!(
        "The rule ties up {} of the bank's money. Protection ties up {} instead,",
        dollars(capital),
        dollars(collateral)
    ));
    figure.say(&match capital - collateral {
        freed @ 0.005.. => format!("so it frees {}, and the bank will pay something for that.", dollars(freed)),
        _ => "so it frees nothing, and the rule gives the bank no reason to buy it.".into(),
    });
    figure
}

pub fn safe(Inputs { scenario, .. }: Inputs) -> Figure {
    let parameters = haven::Parameters { pd: scenario.number(&RISK) / 100.0, ..haven::Parameters::default() };
    let found = haven::Market::new(parameters).expect(SHARED_RANGES).equilibrium();
    let Some(split) = found.ok().and_then(|found| found.split) else { return Figure::empty("nothing is traded") };
    let [risk, margin] = [split.expected_loss, split.margin_cost].map(|part| part * BASIS_POINTS);
    let y = Axis::new("Premium", "bp").between(0.0, 185.0);
    let mut figure = Figure::new(cases("Premium", &["The fair premium", "What banks pay"]), y);
    figure.series.push(Series::bars("For the risk of default", Style::nth(0), &[Some(risk); 2], (0, 1)));
    figure.series.push(Series::bars("For the seller's collateral", Style::nth(1), &[Some(0.0), Some(margin)], (0, 1)));
    figure.stack();
    let [total, risk_part] = [risk + margin, risk].map(|part| fixed(part, 1));
    figure.caption = match risk {
        0.0 => format!("The government cannot default, and banks still pay {total}\u{a0}bp a year to insure it."),
        _ => format!(
            "Banks pay {total}\u{a0}bp a year. Only {risk_part} of that is for the risk of default, and the rest is for the seller's collateral."
        ),
    };
    figure
}

pub fn reading(Inputs { scenario, .. }: Inputs) -> Figure {
    let (quoted, cost) = (scenario.number(&QUOTED), number(MARGIN.default * MARGIN_COST.default * BASIS_POINTS));
    let Some(chances) = five_year_chances(QUOTE_DAY, quoted) else { return Figure::empty("this quote has no price") };
    let [naive, adjusted] = chances.map(|chance| 100.0 * chance);
    let y = Axis::new("Chance of default within five years", "%").with_zero();
    let mut figure = Figure::new(cases("Reading", &["At face value", "Allowing for collateral"]), y);
    // Nothing left over means that the assumed cost is too high, and is no estimate.
    let heights = [Some(naive), Some(adjusted).filter(|chance| *chance > 0.0)];
    figure.series.push(Series::bars("Chance of default", Style::nth(0), &heights, (0, 1)).unlisted());
    figure.gap = Some("no estimate");
    figure.say(&format!(
        "At face value, {}\u{a0}bp puts the chance of default within five years at {}%.",
        number(quoted),
        fixed(naive, 1)
    ));
    figure.say(&match heights[1] {
        Some(chance) => format!("If {cost}\u{a0}bp of it pays for collateral, the chance is {}%.", fixed(chance, 1)),
        None => format!(
            "Taking off {cost}\u{a0}bp would leave nothing, so that allowance must be too large for this quote."
        ),
    });
    figure
}
