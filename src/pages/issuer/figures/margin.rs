//! The ask and what is delivered, against margin: where the two papers meet.

use crate::content::Inputs;
use crate::figure::format::{BASIS_POINTS, basis_points, chance, number, sentence, significant};
use crate::figure::{Axis, Figure, Ink, Mark, Point, Series, Style, grid, reach};
use crate::issuer::competition::Offer;
use crate::issuer::margin::ByMargin;
use crate::issuer::parameters::{BOOK, CAPITAL, G, MARGIN, MARGIN_COST};
use crate::pages::issuer::form::{BOOKS, model};
use crate::scenario::Scenario;

const INTERVALS: usize = 48;

pub fn by_margin(scenario: &Scenario) -> ByMargin {
    ByMargin::new(&model(scenario), scenario.number(&BOOK), scenario.number(&CAPITAL))
}

fn margin_axis() -> Axis {
    Axis::new("Margin", "per unit")
}

/// The seller's terms from no margin up to `end`.
fn offers(seller: &ByMargin, end: f64) -> Vec<(f64, Option<Offer>)> {
    grid(0.0, end, INTERVALS).into_iter().map(|margin| (margin, seller.offer(margin).ok())).collect()
}

pub fn ask(Inputs { scenario, .. }: Inputs) -> Figure {
    let (seller, fair) = (by_margin(scenario), model(scenario).fair_premium());
    let [own, cost, g] = [&MARGIN, &MARGIN_COST, &G].map(|number| scenario.number(number));
    let bare = match seller.offer(0.0) {
        Ok(offer) => offer.ask,
        Err(reason) => return Figure::empty(&reason.to_string()),
    };
    let crossing = seller.fair_margin().and_then(|margin| Ok((margin, seller.offer(margin)?.delivered)));
    // Near the fair margin the discount and the surcharge are of one size, so both can be seen.
    let around_fair = crossing.ok().filter(|found| found.0 > 0.0).map(|(margin, _)| (3.0 * margin).min(g.max(margin)));
    let offers = offers(&seller, reach(around_fair.unwrap_or(g), own));

    let mut figure = Figure::new(margin_axis(), Axis::new("Premium", "bp"));
    let band = |name| Series::new(name, Mark::Area, Style::nth(0), Vec::new());
    let line = |name, style| Series::line(name, style, Vec::new());
    figure.series = vec![
        band("Worth of walking away"),
        Series { style: Style::nth(1), ..band("Cost of margin") },
        line("Expected loss", Style { ink: Ink::Muted, width: 1.5, ..Style::nth(1) }),
        line("Ask", Style { ink: Ink::Text, ..Style::nth(0) }),
    ];
    for &(margin, offer) in &offers {
        let [loss, surcharge] = [fair, cost * margin].map(|part| part * BASIS_POINTS);
        let ask = offer.map(|offer| offer.ask * BASIS_POINTS);
        let net = ask.unwrap_or(0.0) - surcharge;
        // A seller whom closure hurts charges more than the expected loss, and the surcharge then sits on top of that.
        let base = net.max(loss);
        let points = [
            Point::new(margin, ask.map(|_| loss - net)).spanning(net.min(loss), base),
            Point::new(margin, ask.map(|_| surcharge)).spanning(base, base + surcharge),
            Point::at(margin, loss),
            Point::new(margin, ask),
        ];
        figure.series.iter_mut().zip(points).for_each(|(series, point)| series.points.push(point));
    }
    figure.outline = figure.series.last().cloned();

    figure.caption = match crossing {
        Ok((margin, delivered)) => {
            figure.mark(margin, fair * BASIS_POINTS, Ink::Series(2), &format!("fair at {}", significant(margin, 3)));
            format!(
                "At a margin of {} the ask equals the expected loss, {}, and the seller delivers {} of its promise at the first default.",
                significant(margin, 3),
                basis_points(fair),
                chance(delivered),
            )
        }
        Err(reason) => {
            sentence(&format!("{reason}: it starts at {}, against {}", basis_points(bare), basis_points(fair)))
        }
    };
    // The cost of margin raises a frozen boundary, until it reaches the firm's capital.
    if let Some((margin, _)) = offers.iter().find(|(_, offer)| offer.is_none()) {
        figure.say(&format!("From a margin of about {} the book closes the firm at once.", significant(*margin, 2)));
    }
    mark_own(&mut figure, own, seller.offer(own).ok().map(|offer| offer.ask * BASIS_POINTS));
    figure
}

fn mark_own(figure: &mut Figure, margin: f64, height: Option<f64>) {
    if let Some(height) = height {
        figure.mark_chosen(margin, height, "Yours");
    }
    figure.draggable(margin, height, &MARGIN);
}

/// Stops a chart of percentages that are all nearly 100 from magnifying their last digits.
pub fn keep_shares_in_proportion(figure: &mut Figure) {
    let mut shares = figure.series.iter().flat_map(Series::defined).map(|point| point.1);
    if shares.all(|share| share > 95.0) && figure.markers.iter().all(|marker| marker.y > 95.0) {
        figure.y.range = Some((95.0, 100.4));
    }
}

pub fn delivered(Inputs { scenario, .. }: Inputs) -> Figure {
    let (seller, own, g) = (by_margin(scenario), scenario.number(&MARGIN), scenario.number(&G));
    let mut figure = Figure::new(margin_axis(), Axis::new("Share of promised payments", "%"));
    for (index, &size) in scenario.numbers(BOOKS.about.key).iter().enumerate() {
        let offers = offers(&ByMargin::new(&model(scenario), size, scenario.number(&CAPITAL)), reach(g, own));
        let points = offers.iter().map(|&(n, offer)| Point::new(n, offer.map(|offer| 100.0 * offer.delivered)));
        figure.series.push(Series::line(&format!("Book\u{a0}{}", number(size)), Style::nth(index), points.collect()));
    }
    mark_own(&mut figure, own, seller.offer(own).ok().map(|offer| 100.0 * offer.delivered));
    // The largest book is the one on which margin matters most.
    let largest = scenario.numbers(BOOKS.about.key).iter().copied().fold(0.0, f64::max);
    let seller = ByMargin::new(&model(scenario), largest, scenario.number(&CAPITAL));
    let shares = [0.0, 0.5 * g].map(|margin| seller.offer(margin).map(|offer| chance(offer.delivered)));
    let book = format!("a book of {}", number(largest));
    figure.caption = match shares {
        [Ok(bare), Ok(backed)] if bare != backed => {
            format!(
                "At the ask on {book}, margin for half of the loss takes the share delivered from {bare} to {backed}."
            )
        }
        [Ok(bare), _] => format!("At the ask on {book}, the seller delivers {bare} of its promise without margin."),
        [Err(reason), _] => format!("There is no ask on {book}: {reason}."),
    };
    keep_shares_in_proportion(&mut figure);
    figure
}
