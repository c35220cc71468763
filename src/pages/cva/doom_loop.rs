//! The figure that feeds the advanced charge into the safe-haven market: one pass of the paper's "doom loop".

use super::form::{model, parameters};
use crate::content::Inputs;
use crate::cva::Parameters;
use crate::cva::parameters::{LGD, MARGIN, STRESSED_VOL, VOL};
use crate::figure::format::{BASIS_POINTS, basis_points, significant};
use crate::figure::{Axis, Curve, Figure, Ink, Series, Style, grid, reach};
use crate::haven::{self, Equilibrium, Market};
use crate::scenario::Scenario;

/// The highest volatility that the figure shows, in basis points, unless the scenario's are higher.
const USUAL_VOL: f64 = 75.0;

/// The advanced charge is proportional to the sum of the two volatilities, by this factor.
pub fn x_per_vol(scenario: &Scenario) -> f64 {
    model(scenario, Parameters { vol: 1.0, stressed_vol: 0.0, ..parameters(scenario) }).charge().x
}

/// The paper's example at the scenario's margin. Its expected loss is the spread at the exposure's maturity.
fn example(scenario: &Scenario) -> haven::Parameters {
    let (margin, lgd) = (scenario.number(&MARGIN), scenario.number(&LGD));
    let spread = model(scenario, parameters(scenario)).schedule().last().map_or(0.0, |date| date.spread);
    let pd = spread / BASIS_POINTS / lgd;
    haven::Parameters { n_buy: margin, n_sell: margin, pd, lgd, ..haven::Parameters::default() }
}

pub fn doom_loop(Inputs { scenario, .. }: Inputs) -> Figure {
    let (vol, stressed) = (scenario.number(&VOL), scenario.number(&STRESSED_VOL));
    let (x_per_vol, example) = (x_per_vol(scenario), example(scenario));
    // The stressed volatility is the highest of three years, so it rises with any that passes it.
    let (charge, own_charge) = (|vol: f64| x_per_vol * (vol + stressed.max(vol)), x_per_vol * (vol + stressed));
    let market = |x: f64| Market::new(haven::Parameters { x, ..example }).ok()?.equilibrium().ok();
    let hedged = |found: Equilibrium| 100.0 * found.notional / example.ee;

    let vols = grid(0.0, reach(USUAL_VOL, vol.max(stressed)), 200);
    let links: [(&str, &'static str, Curve); 3] = [
        ("Capital charge", "%", &|x| Some(100.0 * x)),
        ("Exposure hedged", "%", &|x| market(x).map(hedged)),
        ("Premium", "bp", &|x| Some(market(x)?.premium? * BASIS_POINTS)),
    ];
    let mut panels = links.into_iter().enumerate().map(|(index, (name, unit, link))| {
        let mut panel =
            Figure::new(Axis::new("Volatility: how widely the spread swings", "bp"), Axis::new(name, unit).with_zero());
        let style = Style::nth(index).dashed_like(0);
        panel.series.push(Series::curve(name, style, &vols, &|vol| link(charge(vol))).unlisted());
        panel.upright(vol, "");
        if let Some(y) = link(own_charge) {
            panel.mark(vol, y, Ink::Text, "");
        }
        panel
    });
    let mut figure = panels.next().unwrap_or_default();
    figure.below = panels.collect();
    figure.level(100.0 * 2.0 * example.n_sell, "both margins");
    figure.draggable(vol, Some(100.0 * own_charge), &VOL);

    let markets: Vec<_> = vols.iter().map(|&vol| (vol, market(charge(vol)))).collect();
    let start = markets.iter().find_map(|&(vol, found)| Some((vol, found?.premium?)));
    figure.say(&match start {
        _ if Market::new(example).is_err() => {
            "So high a spread for so small a loss would make default certain, which leaves no market to draw.".into()
        }
        Some((0.0, _)) => "Stressed volatility alone is enough for the bank to hedge, so there is a premium.".into(),
        Some((vol, premium)) => format!(
            "Nothing trades until volatility nears {} bp; then the bank starts to hedge, at a premium of {}.",
            significant(vol, 2),
            basis_points(premium)
        ),
        None => "In this range the bank never hedges, so there is no premium.".into(),
    });
    if Market::new(example).is_ok() && markets.iter().any(|(_, found)| found.is_none()) {
        figure.say("A line has a gap where the market has no equilibrium.");
    }
    figure.say("This is one pass of the feared doom loop: here the premium does not feed back into the volatility.");
    figure.say("The market is the paper's example, with your margin and with your spread as the expected loss.");
    if stressed < vol {
        figure.say("The lines keep the stressed volatility at or above the current one, which yours is not.");
    }
    figure
}
