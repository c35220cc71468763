//! One result against one parameter.

use super::{name_of, range_of};
use crate::content::Inputs;
use crate::figure::format::{BASIS_POINTS, basis_points, percent, significant, trend};
use crate::figure::{Axis, Figure, Ink, Mark, Point, Series, Style, grid};
use crate::haven::parameters::X;
use crate::haven::{Agents, Equilibrium, Regime};
use crate::pages::haven::form::{AGAINST, Economy, SHOW, chosen};

/// The equilibrium at each value of the parameter.
type Sweep = [(f64, Option<Equilibrium>)];
type Pick = fn(Equilibrium) -> Option<f64>;

fn line(name: &str, style: Style, sweep: &Sweep, height: &dyn Fn(f64, Equilibrium) -> Option<f64>) -> Series {
    let point = |&(value, found): &(f64, Option<_>)| Point::new(value, found.and_then(|found| height(value, found)));
    Series::line(name, style, sweep.iter().map(point).collect())
}

pub fn sweep(Inputs { scenario, .. }: Inputs) -> Figure {
    let (parameter, economy, shown) = (chosen(scenario, &AGAINST), Economy::of(scenario), scenario.word(&SHOW));
    let (unit, scale, text, result): (_, _, fn(f64) -> String, Pick) = match shown {
        "premium" => ("bp", BASIS_POINTS, basis_points, |found| found.premium),
        "premium_cap" => ("bp", BASIS_POINTS, basis_points, |found| found.premium_cap),
        "notional" => ("", 1.0, |amount| significant(amount, 3), |found| Some(found.notional)),
        _ => ("%", 100.0, percent, |found| Some(found.excess_return)),
    };
    let label = SHOW.options[scenario.index(&SHOW)].1;
    let mut figure = Figure::new(range_of(scenario, parameter), Axis::new(label, unit).with_zero());
    let (low, high) = figure.x.range.unwrap_or_default();
    let sweeps = Agents::ALL.map(|agents| {
        let solve = |value| (value, economy.among(agents).with(parameter, value).market().equilibrium().ok());
        grid(low, high, 200).into_iter().map(solve).collect::<Vec<_>>()
    });
    for (index, name) in ["Risk-neutral", "Risk-averse"].into_iter().enumerate() {
        figure.series.push(line(name, Style::nth(index), &sweeps[index], &|_, found| Some(scale * result(found)?)));
    }
    let has_gap = figure.series.iter().any(|series| series.points.iter().any(|point| point.y.is_none()));
    let own = &sweeps[usize::from(economy.market().parameters().agents == Agents::Averse)];
    if shown == "premium" {
        let bid = |value, found: Equilibrium| {
            Some(
                BASIS_POINTS
                    * economy.with(parameter, value).market().curves(found.excess_return).bid(found.notional)?,
            )
        };
        figure.series.push(line("Most the bank would pay", Style::nth(2), own, &bid));
        figure.series.extend(no_trade(own));
        figure.gap = Some("none");
    }

    let value = scenario.number(parameter);
    let height = economy.market().equilibrium().ok().and_then(result).map(|result| scale * result);
    match height {
        Some(y) => figure.mark_chosen(value, y, "Your market"),
        None => figure.upright(value, "your market"),
    }
    figure.draggable(value, height, parameter);

    let (subject, cause) = (label.to_ascii_lowercase(), name_of(parameter));
    let results: Vec<_> = own.iter().filter_map(|(_, found)| result((*found)?)).collect();
    let full = own.iter().find_map(|(_, found)| found.filter(|found| found.regime == Regime::Full)?.premium);
    figure.caption = match (full, trend(&results, &text)) {
        (Some(premium), _) if shown == "premium" && parameter.about.key == X.about.key => format!(
            "Once the bank hedges in full the premium stays at {}. A higher charge would make it willing to pay more, \
             but it needs no more protection, so the seller's cost sets the price.",
            basis_points(premium)
        ),
        (_, Some(trend)) => format!("As the {cause} goes up, the {subject} in your market {trend}."),
        (_, None) => format!("In your market the {subject} is undefined over this whole range."),
    };
    if has_gap && (!results.is_empty() || shown != "premium") {
        figure.say(match shown {
            "premium" if sweeps.iter().flatten().all(|(_, found)| found.is_some()) => {
                "The premium has a gap where nothing trades."
            }
            "premium" => "The premium has a gap where nothing trades or there is no equilibrium.",
            "premium_cap" => "A line has a gap where the bank does not hedge in full.",
            _ => "A line has a gap where there is no equilibrium.",
        });
    }
    figure
}

/// Where the first unit is not worth its ask: that ask, and a band down to the bid.
fn no_trade(sweep: &Sweep) -> [Series; 2] {
    let quotes = |found: Equilibrium| found.first_unit.filter(|first| first.ask >= first.bid);
    let ask = line("Seller's lowest price", Style::nth(3), sweep, &|_, found| Some(BASIS_POINTS * quotes(found)?.ask));
    let gap = |&(value, found): &(f64, Option<_>)| match found.and_then(quotes) {
        Some(first) => {
            let [bid, ask] = [first.bid, first.ask].map(|quote| BASIS_POINTS * quote);
            Point::at(value, ask - bid).spanning(bid, ask)
        }
        None => Point::new(value, None),
    };
    let grey = Style { ink: Ink::Muted, ..Style::nth(0) };
    [Series::new("No trade: the gap in price", Mark::Area, grey, sweep.iter().map(gap).collect()), ask]
        .map(|series| if series.defined().count() > 1 { series } else { series.unlisted() })
}
