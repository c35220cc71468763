//! The `haven` page's figures.

mod map;
mod sweep;

use super::equations::{AVERSION, BANK_ROOM, CLEARING, HOLDING, QUOTES, USER_ROOM};
use super::form::Economy;
use crate::content::{Inputs, Kind};
use crate::figure::format::{BASIS_POINTS, basis_points, fixed, percent};
use crate::figure::{Axis, Curve, Figure, Ink, Series, Style, grid, reach};
use crate::haven::parameters::{EE, PD};
use crate::haven::{Agents, Equilibrium, Position, PremiumSplit, Regime};
use crate::numerics::parameter::Number;
use crate::scenario::Scenario;

pub static FIGURES: [Kind; 6] = [
    Kind {
        origin: "Fig. 3 of the paper.",
        equations: &[QUOTES, AVERSION],
        levers: &["x", "ee", "n_sell", "pd"],
        ..Kind::new("market", "Supply and demand for protection", market)
    },
    Kind {
        origin: "Ours, from Fig. 3.",
        equations: &[QUOTES, AVERSION],
        levers: &["pd", "n_sell", "w_user"],
        ..Kind::new("split", "What the premium pays for", split)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[QUOTES],
        levers: &["x", "n_sell", "w_user", "pd"],
        controls: &["show", "against"],
        ..Kind::new("sweep", "What happens as one setting changes", sweep::sweep)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[QUOTES, BANK_ROOM, USER_ROOM],
        levers: &["x", "n_sell", "w_bank", "w_user"],
        controls: &["map_x", "map_y"],
        ..Kind::new("regimes", "When the bank hedges", map::regimes)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[HOLDING, CLEARING],
        levers: &["w_bank", "w_user", "m", "gamma"],
        ..Kind::new("holdings", "Who holds the risky asset", holdings)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[BANK_ROOM, USER_ROOM, HOLDING],
        levers: &["x", "ee", "n_sell", "w_user"],
        ..Kind::new("margin", "How wealth is used", margin)
    },
];

const AGENT_NAMES: [&str; 2] = ["risk-neutral", "risk-averse"];
/// The most protection that the supply and demand figure shows, unless the exposure is larger.
const USUAL_NOTIONAL: f64 = 0.6;

pub fn regime_name(regime: Regime) -> &'static str {
    match regime {
        Regime::Full => "Full hedge",
        Regime::Partial => "Partial hedge",
        Regime::None => "No trade",
        Regime::Infeasible => "No equilibrium",
    }
}

/// The paper's three equilibria: (i) risk-neutral, (ii) risk-averse, (iii) no default risk.
fn three_cases(scenario: &Scenario) -> [Economy; 3] {
    let economy = Economy::of(scenario);
    [economy.among(Agents::Neutral), economy.among(Agents::Averse), economy.with(&PD, 0.0)]
}

fn market(Inputs { scenario, .. }: Inputs) -> Figure {
    let markets = three_cases(scenario).map(Economy::market);
    let equilibria = markets.map(|market| market.equilibrium());
    let exposure = scenario.number(&EE);
    let reach = reach(USUAL_NOTIONAL, exposure);
    let mut notionals = grid(-reach / 3.0, reach, 80);
    notionals.retain(|q| q.abs() > 1e-3 * reach && (q - exposure).abs() > 1e-3 * reach);
    // The end user's curve jumps at zero, from what it would pay to what it asks.
    notionals.extend([-1e-6 * reach, -0.5e-6 * reach, 0.0, exposure]);
    notionals.extend(equilibria[..2].iter().flatten().map(|equilibrium| equilibrium.notional));
    notionals.sort_unstable_by(f64::total_cmp);
    notionals.dedup();

    let mut figure = Figure::new(Axis::new("Protection sold to the bank", ""), Axis::new("Premium", "bp"));
    figure.gap = Some("no quote");
    for (kind, (market, equilibrium)) in markets.iter().zip(&equilibria).take(2).enumerate() {
        let Ok(equilibrium) = equilibrium else { continue };
        let curves = market.curves(equilibrium.excess_return);
        let user = |q: f64| if q >= 0.0 { curves.ask(q) } else { curves.user_bid(-q).filter(|_| q < -0.7e-6 * reach) };
        let sides: [(&str, Curve); 2] = [("Seller", &user), ("Bank", &|q| curves.bid(q))];
        for (side, (name, quote)) in sides.into_iter().enumerate() {
            let (name, style) = (format!("{name}, {}", AGENT_NAMES[kind]), Style::nth(side).dashed_like(kind));
            figure.series.push(Series::curve(&name, style, &notionals, &|q| Some(quote(q)? * BASIS_POINTS)));
        }
    }
    figure.upright(0.0, "");
    figure.upright(exposure, "exposure");
    figure.draggable(exposure, None, &EE);
    let premiums = equilibria.map(|found| found.ok().and_then(|found| Some((found.notional, found.premium?))));
    for (tag, traded) in ["(i)", "(ii)", "(iii)"].into_iter().zip(premiums) {
        if let Some((notional, premium)) = traded {
            let points = premium * BASIS_POINTS;
            figure.mark(notional, points, Ink::Text, &format!("{tag} {}", fixed(points, 0)));
        }
    }
    let [neutral, averse, riskless] = premiums.map(|traded| traded.map(|(_, premium)| basis_points(premium)));
    let at = |premium: Option<String>| premium.map_or("not at all".into(), |premium| format!("at {premium}"));
    figure.caption = match (equilibria[0], neutral) {
        (Err(reason), _) => reason.to_string(),
        (_, None) => "The bank buys nothing, so no premium is set.".into(),
        (_, Some(neutral)) if scenario.number(&PD) == 0.0 => {
            format!("With no chance of default, dislike of risk makes no difference: supply meets demand at {neutral}.")
        }
        (_, Some(neutral)) => format!(
            "Supply meets demand at {neutral} (i). They meet {} if both sides dislike risk (ii), and {} if default is \
             impossible (iii).",
            at(averse),
            at(riskless),
        ),
    };
    if figure.series.first().is_some_and(|user| user.points.last().is_some_and(|point| point.y.is_none())) {
        figure.say("Supply stops where the seller has no more money for margin.");
    } else if figure.has_data() {
        figure.say("Left of zero, the seller would buy instead.");
    }
    figure
}

fn names(names: &[&str]) -> Vec<String> {
    names.iter().map(|name| (*name).into()).collect()
}

fn split(Inputs { scenario, .. }: Inputs) -> Figure {
    let split_of = |economy: Economy| economy.market().equilibrium().ok()?.split;
    let splits = three_cases(scenario).map(split_of);
    let cases = Axis::categories("Case", names(&["Risk-neutral", "Risk-averse", "No default risk"]));
    let mut figure = Figure::new(cases, Axis::new("Premium", "bp").with_zero());
    let parts = |split: PremiumSplit| [split.expected_loss, split.margin_cost, split.risk_aversion];
    for (index, name) in ["Break-even premium", "Cost of margin", "Reward for risk"].into_iter().enumerate() {
        let heights = splits.map(|split| Some(parts(split?)[index] * BASIS_POINTS));
        figure.series.push(Series::bars(name, Style::nth(index), &heights, (0, 1)));
    }
    figure.stack();
    match split_of(Economy::of(scenario)).map(parts) {
        Some([loss, 0.0, 0.0]) => {
            figure.say(&format!("Of your {}, all covers the cost of defaults.", basis_points(loss)))
        }
        Some([loss, margin, aversion]) => {
            let total = loss + margin + aversion;
            let mut text =
                format!("Of your {}, {} pays for the seller's margin", basis_points(total), percent(margin / total));
            if aversion > 0.0 {
                text += &format!(" and {} rewards it for bearing risk", percent(aversion / total));
            }
            figure.say(&(text + if loss > 0.0 { "; the rest covers the cost of defaults." } else { "." }));
        }
        None if Economy::of(scenario).market().regime() == Regime::Infeasible => {
            figure.say("Your market has no equilibrium, so there is no premium to split.")
        }
        None => figure.say("Nothing trades in your market, so there is no premium to split."),
    }
    if splits.contains(&None) {
        figure.say("A case without a trade has no bar.");
    }
    figure
}

/// A parameter's axis: its slider's range, widened to reach the scenario's value.
fn range_of(scenario: &Scenario, parameter: &Number) -> Axis {
    let (value, about) = (scenario.number(parameter), &parameter.about);
    let low = if value < parameter.slider.0 { parameter.valid.0 } else { parameter.slider.0 };
    let high = reach(parameter.slider.1, value).min(parameter.valid.1);
    Axis::new(&format!("{} {}", about.label, about.symbol), "").between(low, high)
}

/// A parameter's label, in the middle of a sentence.
fn name_of(parameter: &Number) -> String {
    let (first, rest) = parameter.about.label.split_at(1);
    first.to_ascii_lowercase() + rest
}

fn of_equilibrium(scenario: &Scenario, draw: fn(Equilibrium) -> Figure) -> Figure {
    Economy::of(scenario).market().equilibrium().map_or_else(|reason| Figure::empty(&reason.to_string()), draw)
}

fn holdings(inputs: Inputs) -> Figure {
    of_equilibrium(inputs.scenario, |found| {
        let agents = Axis::categories("Who", names(&["Bank", "Seller", "Third investor"]));
        let mut figure = Figure::new(agents, Axis::new("Share of the risky asset", "%").with_zero());
        let shares = [found.bank.holding, found.user.holding, found.investor_holding];
        figure
            .series
            .push(Series::bars("Holding", Style::nth(0), &shares.map(|share| Some(100.0 * share)), (0, 1)).unlisted());
        let (rest, reward) = (percent(found.investor_holding), percent(found.excess_return));
        figure.say(&format!(
            "The bank and the seller leave {rest} of the asset to a third investor, who needs an \
            excess return of {reward} to hold it."
        ));
        figure
    })
}

fn margin(inputs: Inputs) -> Figure {
    of_equilibrium(inputs.scenario, |found| {
        let mut figure =
            Figure::new(Axis::categories("Who", names(&["Bank", "Seller"])), Axis::new("Wealth", "").with_zero());
        let uses = |agent: Position| [agent.risky_margin, agent.cds_margin, agent.capital_charge, agent.unused];
        for (index, name) in ["Risky asset's margin", "CDS margin", "Capital charge", "Unused"].into_iter().enumerate()
        {
            let heights = [found.bank, found.user].map(|agent| Some(uses(agent)[index]));
            figure.series.push(Series::bars(name, Style::nth([0, 1, 2, 5][index]), &heights, (0, 1)));
        }
        figure.stack();
        let [bank, user] = [found.bank, found.user].map(|agent| percent(agent.shadow_price));
        figure.say(&match (found.bank.shadow_price > 0.0, found.user.shadow_price > 0.0) {
            (true, true) if bank == user => {
                format!("Neither has wealth to spare: one more unit would earn each of them {bank}.")
            }
            (true, true) => {
                format!("Neither has wealth to spare: one more unit would earn the bank {bank} and the seller {user}.")
            }
            (true, false) => format!("Only the bank is short of wealth: one more unit would earn it {bank}."),
            (false, true) => format!("Only the seller is short of wealth: one more unit would earn it {user}."),
            (false, false) => "Both hold all of the risky asset that they want, so margin costs them nothing.".into(),
        });
        figure
    })
}
