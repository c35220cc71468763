//! The regimes over two parameters.

use super::{name_of, range_of, regime_name};
use crate::content::Inputs;
use crate::figure::format::significant;
use crate::figure::region::{Lattice, polygon};
use crate::figure::{Figure, Handle, Ink, Mark, Point, Series, Style, grid};
use crate::haven::Regime;
use crate::numerics::bisection::first_failure;
use crate::numerics::parameter::Number;
use crate::pages::haven::form::{Economy, MAP_X, MAP_Y, chosen};

/// Each is painted over those before it. In this order a thin partial hedge shows between its two neighbours.
const REGIMES: [(Regime, Ink); 4] = [
    (Regime::Full, Ink::Series(0)),
    (Regime::Partial, Ink::Series(4)),
    (Regime::None, Ink::Muted),
    (Regime::Infeasible, Ink::Series(1)),
];
const TILES: (usize, usize) = (72, 40);

/// The middles of equal tiles, between the two ends of their range.
fn nodes((low, high): (f64, f64), tiles: usize) -> Vec<f64> {
    let middles = grid(low, high, 2 * tiles).into_iter().skip(1).step_by(2);
    [low].into_iter().chain(middles).chain([high]).collect()
}

pub fn regimes(Inputs { scenario, .. }: Inputs) -> Figure {
    let (across, up, economy) = (chosen(scenario, &MAP_X), chosen(scenario, &MAP_Y), Economy::of(scenario));
    if across.about.key == up.about.key {
        return Figure::empty("choose two different settings for the map");
    }
    let mut figure = Figure::new(range_of(scenario, across), range_of(scenario, up));
    let (xs, ys) =
        (nodes(figure.x.range.unwrap_or_default(), TILES.0), nodes(figure.y.range.unwrap_or_default(), TILES.1));
    let rank = |(x, y)| {
        let regime = economy.with(across, x).with(up, y).market().regime();
        REGIMES.iter().position(|other| other.0 == regime).unwrap_or(0)
    };
    let ranks: Vec<_> = ys.iter().flat_map(|&y| xs.iter().map(move |&x| (x, y))).map(rank).collect();

    let mut borders = Series::line("Border", Style { ink: Ink::Text, ..Style::nth(0) }, Vec::new());
    for (layer, (regime, ink)) in REGIMES.into_iter().enumerate() {
        let lattice = Lattice { xs: &xs, ys: &ys, inside: ranks.iter().map(|rank| *rank >= layer).collect() };
        let rings = lattice.rings(&|at| rank(at) >= layer);
        for border in rings.iter().flat_map(|ring| ring.split(|corner| corner.is_frame)).filter(|run| run.len() > 1) {
            borders.points.extend(border.iter().map(|corner| Point::at(corner.at.0, corner.at.1)));
            borders.points.push(Point::new(border[0].at.0, None));
        }
        let series = Series::new(
            regime_name(regime),
            Mark::Tiles(xs[2] - xs[1], ys[2] - ys[1]),
            Style { ink, ..Style::nth(0) },
            Vec::new(),
        );
        figure.series.push(Series { polygon: polygon(&rings), ..series });
    }
    figure.outline = Some(borders);
    for (row, column) in (1..=TILES.1).flat_map(|row| (1..=TILES.0).map(move |column| (row, column))) {
        figure.series[ranks[row * xs.len() + column]].points.push(Point::at(xs[column], ys[row]));
    }
    for series in figure.series.iter().filter(|series| series.points.len() > ranks.len() / 10) {
        // The middle of the region's middle row is inside it, whatever its shape, unless that row is in pieces.
        let height = series.points[series.points.len() / 2].y;
        let row: Vec<_> = series.defined().filter(|point| Some(point.1) == height).collect();
        figure.labels.push((row[row.len() / 2].0, row[0].1, series.name.clone()));
    }

    let (x, y) = (scenario.number(across), scenario.number(up));
    figure.mark_chosen(x, y, "Your market");
    figure.handles.push(Handle { x, y: Some(y), across: across.into(), up: Some(up.into()) });
    let own = economy.market().regime();
    let change = nearest_change(economy, across, x, &xs).or_else(|| nearest_change(economy, up, y, &ys));
    let change = change.unwrap_or_else(|| "neither setting alone changes that on this map".into());
    figure.caption = format!("Your market has {}; {change}.", outcome(own));
    figure
}

fn outcome(regime: Regime) -> &'static str {
    match regime {
        Regime::Full => "a full hedge",
        Regime::Partial => "a partial hedge",
        Regime::None => "no trade",
        Regime::Infeasible => "no equilibrium",
    }
}

/// The first border that the market meets as one parameter moves from its `own` value, as a clause.
fn nearest_change(economy: Economy, parameter: &'static Number, own: f64, nodes: &[f64]) -> Option<String> {
    let (regime_at, regime) = (|value| economy.with(parameter, value).market().regime(), economy.market().regime());
    // The ends are left out: a regime that holds only at zero has no area on the map.
    let others = nodes[1..nodes.len() - 1].iter().filter(|&&value| regime_at(value) != regime);
    let other = *others.min_by(|a, b| (*a - own).abs().total_cmp(&(*b - own).abs()))?;
    let along = |share: f64| own + share * (other - own);
    let share = first_failure(0.0, 1.0, &|share| regime_at(along(share)) == regime);
    Some(format!(
        "that turns into {} as the {} {} {}",
        outcome(regime_at(along(share + 1e-3 * (1.0 - share)))),
        name_of(parameter),
        if other > own { "rises above" } else { "falls below" },
        significant(along(share), 3)
    ))
}
