//! Values and the boundary at a given premium (Figures 1, 2 and 5 of the 2020 article).

use super::books::{INTERVALS, book_axis, book_grid, book_range};
use crate::content::Inputs;
use crate::figure::format::{basis_points, fixed, number, trend};
use crate::figure::{Axis, Figure, Series, Style, grid, reach};
use crate::issuer::Book;
use crate::issuer::parameters::{BOOK, CAPITAL};
use crate::pages::issuer::form::{BOOKS, earned, model};
use crate::scenario::Scenario;

/// The highest capital that the value charts show, unless a boundary or the scenario's capital needs more.
const USUAL_END: f64 = 10.0;

/// What some amounts do in turn, each to the decimals that give the largest of them three digits.
fn course(amounts: &[f64]) -> String {
    let largest = amounts.iter().fold(0.0, |largest: f64, amount| largest.max(amount.abs()));
    let decimals = if largest < 1e-5 { 2.0 } else { (2.0 - largest.log10().floor()).max(0.0) };
    trend(amounts, &|amount| fixed(amount, decimals as usize)).unwrap_or_default()
}

fn against_capital(scenario: &Scenario, [label, subject]: [&str; 2], worth: fn(&Book, f64, f64) -> f64) -> Figure {
    let premium = match earned(scenario) {
        Ok(premium) => premium,
        Err(reason) => return Figure::empty(&reason),
    };
    let (issuer, capital) = (model(scenario), scenario.number(&CAPITAL));
    let sizes = scenario.numbers(BOOKS.about.key);
    let boundaries: Vec<f64> = sizes.iter().map(|&size| issuer.book(size).boundary(premium)).collect();
    let [low, high] = [f64::min, f64::max].map(|pick| boundaries.iter().copied().fold(boundaries[0], pick));
    let usual = (high + (0.5 * (high - low)).max(10.0)).max(USUAL_END.min(high + 40.0));
    // The capital widens the range only from outside it, so that the lines hold still as it is dragged.
    let end = low + reach(usual - low, capital - low);
    let start = usual - reach(1.04 * (usual - low), usual - capital);

    // Each line has a corner at its boundary, which an even grid would cut.
    let mut capitals = grid(start, end, INTERVALS / 2);
    for (nudge, boundary) in
        [0.0, 0.001, 0.003, 0.006].iter().flat_map(|nudge| boundaries.iter().map(move |at| (nudge, at)))
    {
        capitals.push(boundary + nudge * (end - low));
    }
    capitals.sort_unstable_by(f64::total_cmp);
    capitals.dedup();

    let mut figure = Figure::new(Axis::new("Capital", ""), Axis::new(label, ""));
    for (index, &size) in sizes.iter().enumerate() {
        let (book, name) = (issuer.book(size), format!("Book\u{a0}{}", number(size)));
        figure.series.push(Series::curve(&name, Style::nth(index), &capitals, &|x| Some(worth(&book, x, premium))));
    }
    let at_own_capital = |size: f64| worth(&issuer.book(size), capital, premium);
    figure.upright(capital, "your capital");
    figure.mark_chosen(capital, at_own_capital(scenario.number(&BOOK)), "Yours");
    figure.draggable(capital, None, &CAPITAL);

    let largest = sizes.iter().copied().filter(|size| *size > 0.0).reduce(f64::max).unwrap_or(book_range(scenario).1);
    figure.caption = format!(
        "At your capital and a premium of {}, {subject} {} as the book grows to {}.",
        basis_points(premium),
        course(&grid(0.0, largest, 20).into_iter().map(at_own_capital).collect::<Vec<_>>()),
        number(largest)
    );
    figure
}

pub fn value(inputs: Inputs) -> Figure {
    against_capital(inputs.scenario, ["Value to shareholders", "the firm's value"], Book::value)
}

pub fn buyer_value(inputs: Inputs) -> Figure {
    let mut figure = against_capital(inputs.scenario, ["Buyer's value", "the buyer's value"], Book::buyer_value);
    if figure.has_data() {
        figure.say("It counts only the first default, and is zero once the seller has closed.");
    }
    figure
}

pub fn boundary(Inputs { scenario, .. }: Inputs) -> Figure {
    let (issuer, chosen, books) = (model(scenario), earned(scenario).ok(), book_grid(scenario));
    let mut figure = Figure::new(book_axis(), Axis::new("Boundary", ""));
    let fair = issuer.fair_premium();
    let mut premiums = vec![(fair, "the fair premium".to_owned()), (0.0, "no premium".to_owned())];
    if let Some(chosen) = chosen.filter(|&chosen| chosen != fair && chosen != 0.0) {
        premiums.push((chosen, basis_points(chosen)));
    }
    for (index, (premium, name)) in premiums.iter().enumerate() {
        let at = |size: f64| issuer.book(size).boundary(*premium);
        figure
            .series
            .push(Series::curve(&format!("Earning {name}"), Style::nth(index), &books, &|size| Some(at(size))));
    }
    let [earning, idle] =
        [0, 1].map(|line| course(&figure.series[line].defined().map(|point| point.1).collect::<Vec<_>>()));
    figure.caption = match earning == idle {
        true => format!("As the book grows the boundary {idle}, with or without the fair premium."),
        false => format!("As the book grows the boundary {earning} at the fair premium; with no premium it {idle}."),
    };
    let book = scenario.number(&BOOK);
    let own = chosen.map(|chosen| issuer.book(book).boundary(chosen));
    if let Some(own) = own {
        figure.mark_chosen(book, own, "Yours");
    }
    figure.draggable(book, own, &BOOK);
    figure
}
