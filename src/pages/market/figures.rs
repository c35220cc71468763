//! The market as demand grows.

use super::equations::{ASK, CAPPED, CREDITORS, DELIVERED, INFORMED, NAIVE};
use super::form::{DEMAND, capitals};
use super::remedies::figures::{for_buyers, for_creditors};
use super::solved::{Solved, seller_name, solved};
use crate::content::{Inputs, Kind};
use crate::figure::format::{BASIS_POINTS, basis_points, number, percent, sentence, trend};
use crate::figure::{Axis, Figure, Ink, Mark, Point, Series, Style};
use crate::issuer::competition::{Buyers, Split};
use crate::pages::issuer::keep_shares_in_proportion;
use crate::pages::issuer::ledger::{fare, visible};
use crate::scenario::Scenario;

pub static FIGURES: [Kind; 6] = [
    Kind {
        origin: "Our own figure.",
        equations: &[ASK, NAIVE, INFORMED],
        levers: &["demand", "capitals", "buyers", "margin"],
        ..Kind::new("shares", "Who sells, as demand grows", shares)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[ASK, NAIVE, INFORMED],
        levers: &["demand", "buyers", "margin", "equity_cost"],
        ..Kind::new("premium", "What buyers pay, on average", premium)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[DELIVERED],
        levers: &["demand", "buyers", "margin", "rule"],
        ..Kind::new("delivered", "What is promised, and what is delivered", delivered)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[CAPPED, DELIVERED, NAIVE, INFORMED],
        levers: &["demand", "cap", "closure", "margin", "margin_cost"],
        ..Kind::new("remedies", "What five remedies do for buyers", for_buyers)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[CREDITORS, CAPPED],
        levers: &["demand", "cap", "buyers", "equity_cost"],
        ..Kind::new("creditors", "What the sellers' creditors gain or lose", creditors)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[CREDITORS, CAPPED],
        levers: &["demand", "cap", "closure", "margin"],
        ..Kind::new("remedies_creditors", "What five remedies do for creditors", for_creditors)
    },
];

fn blank(y: Axis) -> Figure {
    Figure::new(Axis::new("Demand for protection", "units"), y)
}

/// A measure of each split, given its demand.
fn points(market: &Solved, splits: &[Option<Split>], measure: &dyn Fn(&Split, f64) -> f64) -> Vec<Point> {
    let point = |(place, split): (usize, &Option<Split>)| {
        Point::new(market.demand(place), split.as_ref().map(|split| measure(split, market.demand(place))))
    };
    splits.iter().enumerate().map(point).collect()
}

/// A band's name, in the middle of its longest thick stretch if that is long enough to hold it.
fn region_label(band: &Series) -> Option<(f64, f64, String)> {
    let thick = band.points.split(|point| point.y.is_none_or(|share| share < 25.0)).max_by_key(|run| run.len())?;
    let middle = thick.get(thick.len() / 2).filter(|_| 4 * thick.len() > band.points.len())?;
    let (low, high) = middle.span?;
    Some((middle.x, low.midpoint(high), band.name.clone()))
}

fn shares(Inputs { scenario, .. }: Inputs) -> Figure {
    // The room above 100% is for the guide's label.
    let (market, mut figure) = (solved(scenario), blank(Axis::new("Share of the market", "%").between(0.0, 110.0)));
    for seller in 0..capitals(scenario).len() {
        let points = points(&market, &market.splits, &|split, _| 100.0 * split.share(seller));
        let line = Series::line(&seller_name(scenario, seller), Style::nth(seller), points);
        if seller == market.weakest.unwrap_or(0) {
            figure.outline = Some(line.clone());
        }
        figure.series.push(Series { mark: Mark::Area, ..line });
    }
    figure.stack();
    figure.labels = figure.series.iter().filter_map(region_label).collect();
    figure.upright(market.demand(market.lots - 1), "your demand");
    figure.draggable(scenario.number(&DEMAND), None, &DEMAND);

    match (market.weakest, market.tipping_point()) {
        (Some(weakest), Ok(place)) => {
            let (demand, capital) = (market.demand(place), number(capitals(scenario)[weakest]));
            figure.mark(demand, 100.0, Ink::Text, &format!("tips at {}", number(demand)));
            let ending = match (place..market.splits.len()).find(|&later| !market.weakest_leads(later)) {
                Some(later) => format!("which loses its lead again at {}", number(market.demand(later))),
                None => format!("which then takes {}", percent(market.weakest_share(place))),
            };
            figure.say(&format!(
                "At a demand of {} the market tips to its weakest open seller, with capital\u{a0}{capital}, {ending}.",
                number(demand)
            ));
        }
        (Some(_), Err(_)) => figure.say(&format!(
            "Up to a demand of {} the market does not tip to its weakest open seller.",
            number(market.demand(market.splits.len() - 1))
        )),
        (None, _) if figure.has_data() => figure.say("The market cannot tip: no open seller has a stronger rival."),
        (None, _) => {}
    }
    if let Err(reason) = market.own() {
        figure.say(&sentence(&reason));
    }
    figure
}

fn premium(Inputs { scenario, .. }: Inputs) -> Figure {
    let (market, mut figure) = (solved(scenario), blank(Axis::new("Premium", "bp")));
    figure.level(market.fair * BASIS_POINTS, "expected loss");
    for (index, (buyers, name)) in
        [(Buyers::Naive, "Naive buyers"), (Buyers::Informed, "Informed buyers")].iter().enumerate()
    {
        let other = (*buyers != market.buyers).then(|| market.offers.splits(*buyers, market.splits.len()));
        let points =
            points(&market, other.as_ref().unwrap_or(&market.splits), &|split, _| split.premium * BASIS_POINTS);
        figure.series.push(Series::line(name, Style::nth(3 + 2 * index).dashed_like(index), points));
    }
    figure.caption = match market.own() {
        Ok(own) => {
            let demand = market.demand(market.lots - 1);
            figure.mark_chosen(demand, own.premium * BASIS_POINTS, "Yours");
            let premiums: Vec<_> = market.splits[..market.lots].iter().flatten().map(|split| split.premium).collect();
            let path = trend(&premiums, &basis_points).unwrap_or_default();
            format!("As demand grows to {}, the premium {path}.", number(demand))
        }
        Err(reason) => sentence(&reason),
    };
    drag_demand(&mut figure, scenario);
    figure
}

/// Makes the scenario's point, which is the figure's only marker, a handle.
fn drag_demand(figure: &mut Figure, scenario: &Scenario) {
    figure.draggable(scenario.number(&DEMAND), figure.markers.first().map(|marker| marker.y), &DEMAND);
}

fn delivered(Inputs { scenario, .. }: Inputs) -> Figure {
    let (market, mut figure) = (solved(scenario), blank(Axis::new("Expected payments a year", "").with_zero()));
    let payments = |share: fn(&Split) -> f64| {
        points(&market, &market.splits, &|split, demand| share(split) * market.fair * demand)
    };
    let delivered = Series::line("Delivered", Style::nth(5).dashed_like(0), payments(|split| split.delivered));
    figure.outline = Some(delivered.clone());
    figure.series = vec![
        Series { mark: Mark::Area, ..delivered },
        Series::new("Left unpaid", Mark::Area, Style::nth(3), payments(|split| 1.0 - split.delivered)),
    ];
    figure.stack();
    figure.series.push(Series::line("Promised", Style { ink: Ink::Text, ..Style::nth(0) }, payments(|_| 1.0)));
    let mut shares = blank(Axis::new("Share delivered", "%"));
    let points = points(&market, &market.splits, &|split, _| 100.0 * split.delivered);
    shares.series.push(Series::line("Share delivered", Style::nth(5).dashed_like(0), points).unlisted());
    keep_shares_in_proportion(&mut shares);
    figure.below.push(shares);
    figure.caption = match market.own() {
        Ok(own) => {
            let demand = market.demand(market.lots - 1);
            figure.mark_chosen(demand, own.delivered * market.fair * demand, "Yours");
            figure.below[0].mark(demand, 100.0 * own.delivered, Ink::Text, "");
            let shares: Vec<_> = market.splits[..market.lots].iter().flatten().map(|split| split.delivered).collect();
            let path = trend(&shares, &percent).unwrap_or_default();
            format!("As demand grows to {}, the share delivered at the first default {path}.", number(demand))
        }
        Err(reason) => sentence(&reason),
    };
    drag_demand(&mut figure, scenario);
    figure
}

fn creditors(Inputs { scenario, .. }: Inputs) -> Figure {
    let (market, mut figure) = (solved(scenario), blank(Axis::new("Creditors' gain", "present value").with_zero()));
    let point = |(place, split): (usize, &Option<Split>)| {
        Point::new(
            market.demand(place),
            split.as_ref().and_then(|split| market.offers.creditors(split).ok().map(visible)),
        )
    };
    let points = market.splits.iter().enumerate().map(point).collect();
    figure.series.push(Series::line("Creditors' gain", Style::nth(3).dashed_like(0), points).unlisted());
    figure.caption = match market.creditors() {
        Ok(gain) => {
            let demand = market.demand(market.lots - 1);
            figure.mark_chosen(demand, visible(gain), "Yours");
            format!(
                "At a demand of {}, creditors {}. Each seller earns its ask, so its shareholders break even.",
                number(demand),
                fare(gain)
            )
        }
        Err(reason) => sentence(&reason),
    };
    drag_demand(&mut figure, scenario);
    figure
}
