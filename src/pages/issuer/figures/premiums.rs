//! Premiums against the size of the book (Figures 3, 4 and 6 of the 2020 article), and two views of our own.

use super::books::{book_axis, book_grid, book_range};
use super::curves::{Premium, Quotes};
use crate::content::Inputs;
use crate::figure::format::{BASIS_POINTS, basis_points, capitalised, number, significant, trend};
use crate::figure::{Axis, Figure, Point, Series, Style, grid};
use crate::issuer::parameters::{BOOK, CAPITAL};
use crate::pages::issuer::form::model;
use crate::pages::issuer::sections::UNSEEN;
use crate::scenario::Scenario;

/// Premiums this close, as a share of their size, are equal as far as the solver can tell.
const TIE: f64 = 1e-7;
const SAME_CAUSE: &str = "The same goes for other lines that stop.";

fn blank(scenario: &Scenario, label: &str) -> Figure {
    let mut figure = Figure::new(book_axis(), Axis::new(label, "bp"));
    figure.level(model(scenario).fair_premium() * BASIS_POINTS, "expected loss");
    figure
}

fn seller(capital: f64) -> String {
    format!("capital\u{a0}{}", number(capital))
}

fn line(quotes: &Quotes, style: Style) -> Series {
    let points = quotes.by_book.iter().map(|&(book, premium)| Point::new(book, premium.ok().map(|k| k * BASIS_POINTS)));
    Series::line(&capitalised(&seller(quotes.capital)), style, points.collect())
}

fn explain_gap(figure: &mut Figure, name: &str, quotes: &Quotes) {
    let mut missing = quotes.by_book.iter().filter_map(|&(book, premium)| Some((book, premium.err()?)));
    if let Some(first) = missing.next() {
        let (last, reason) = missing.next_back().unwrap_or(first);
        if figure.caption.contains(&reason.to_string()) {
            if !figure.caption.contains(SAME_CAUSE) {
                figure.say(SAME_CAUSE);
            }
            return;
        }
        figure.say(&format!(
            "The line for {name} has a gap from a book of {} to {}: {reason}.",
            number(first.0),
            number(last)
        ));
    }
}

fn highest(series: &Series) -> Option<(f64, f64)> {
    series.defined().max_by(|a, b| a.1.total_cmp(&b.1))
}

/// The books on either side of a line's highest point, if that stands above both of its ends.
fn around_peak(series: &Series) -> Option<(f64, f64)> {
    let (book, top) = highest(series)?;
    let index = series.points.iter().position(|point| point.x == book)?;
    let ends = series.defined().next()?.1.max(series.defined().next_back()?.1);
    (top - ends > TIE * top.abs()).then(|| (series.points[index - 1].x, series.points[index + 1].x))
}

fn by_capital(scenario: &Scenario, [label, subject]: [&str; 2], premium: Premium) -> Figure {
    let (mut figure, curves, issuer) = (blank(scenario, label), premium.compared(scenario), model(scenario));
    let (last, mut lowest) = (book_range(scenario).1, f64::INFINITY);
    for (index, quotes) in curves.iter().enumerate() {
        let series = line(quotes, Style::nth(index));
        let mut heights: Vec<_> = series.defined().map(|point| point.1).collect();
        let zoom =
            |(from, to)| highest(&line(&premium.solve(&issuer, quotes.capital, &grid(from, to, 20)), series.style));
        if let Some((book, top)) = around_peak(&series).and_then(zoom) {
            figure.mark(book, top, series.style.ink, &format!("peak {}", significant(top, 4)));
            heights.insert(1, top);
        }
        // The caption follows the line that ends lowest.
        if let Some(end) = series.points.last().and_then(|point| point.y).filter(|end| *end < lowest) {
            lowest = end;
            figure.caption = format!(
                "As the book grows to {}, {subject} at {} {}{}.",
                number(last),
                seller(quotes.capital),
                trend(&heights, &|points| basis_points(points / BASIS_POINTS)).unwrap_or_default(),
                if curves.len() > 1 { "; no other line ends lower" } else { "" }
            );
        }
        figure.series.push(series);
    }
    for quotes in &curves {
        explain_gap(&mut figure, &seller(quotes.capital), quotes);
    }
    let (book, own) = premium.solve(&issuer, scenario.number(&CAPITAL), &[scenario.number(&BOOK)]).by_book[0];
    let own = own.ok().map(|own| own * BASIS_POINTS);
    if let Some(own) = own {
        figure.mark_chosen(book, own, "Yours");
    }
    figure.draggable(book, own, &BOOK);
    figure
}

pub fn ask(inputs: Inputs) -> Figure {
    by_capital(inputs.scenario, ["Average premium", "the ask"], Premium::Average)
}

pub fn new_issue(inputs: Inputs) -> Figure {
    by_capital(inputs.scenario, ["New-issue premium", "the price of one more unit"], Premium::NewIssue)
}

pub fn bid(inputs: Inputs) -> Figure {
    by_capital(inputs.scenario, ["Bid", "the bid"], Premium::Bid)
}

pub fn lowest(Inputs { scenario, .. }: Inputs) -> Figure {
    let (mut figure, curves) = (blank(scenario, "Lowest new-issue premium"), Premium::NewIssue.compared(scenario));
    figure.gap = Some("not lowest");
    let is_best = |quotes: &Quotes, step: usize| {
        let mut rivals = curves.iter().filter_map(|rival| rival.by_book[step].1.ok());
        quotes.by_book[step].1.is_ok_and(|offer| rivals.all(|rival| offer - rival <= TIE * rival.abs()))
    };
    for (index, quotes) in curves.iter().enumerate() {
        let mut series = line(quotes, Style { width: 3.0, ..Style::nth(index) });
        for (step, point) in series.points.iter_mut().enumerate() {
            point.y = point.y.filter(|_| is_best(quotes, step));
        }
        figure.series.push(series);
    }
    let books = book_grid(scenario);
    let sole_winner = |step: usize| {
        let mut winners = curves.iter().filter(|quotes| is_best(quotes, step));
        winners.next().filter(|_| winners.next().is_none()).map(|quotes| (books[step], quotes.capital))
    };
    let mut winners = (0..books.len()).rev().filter_map(sole_winner);
    figure.caption = match winners.next() {
        Some((_, last)) => match winners.find(|earlier| earlier.1 != last) {
            Some((book, earlier)) => format!(
                "Beyond a book of about {}, the seller with {} takes over as the cheapest from the one with {}.",
                significant(book, 2),
                seller(last),
                seller(earlier)
            ),
            None => format!("Wherever one seller is the cheapest, it is the one with {}.", seller(last)),
        },
        None if figure.has_data() => "Wherever sellers quote, the cheapest of them tie.".into(),
        None => "No seller quotes: at its capital, each is closed with these books or without a book.".into(),
    };
    figure
}

pub fn bid_against_ask(Inputs { scenario, .. }: Inputs) -> Figure {
    let (mut figure, capital, books) = (blank(scenario, "Premium"), scenario.number(&CAPITAL), book_grid(scenario));
    let [asks, bids] = [Premium::Average, Premium::Bid].map(|premium| premium.along(scenario, capital));
    figure.series = vec![
        Series { name: "Seller's ask".into(), ..line(&asks, Style::nth(0)) },
        Series { name: "Buyer's bid".into(), ..line(&bids, Style::nth(1)) },
    ];
    figure.upright(scenario.number(&BOOK), "your book");
    figure.draggable(scenario.number(&BOOK), None, &BOOK);

    let excess = |step: usize| Some((books[step], bids.by_book[step].1.ok()? - asks.by_book[step].1.ok()?));
    let mut excesses = (0..books.len()).rev().filter_map(excess).peekable();
    let is_quoted = excesses.peek().is_some();
    let mut seen = excesses.filter(|(_, excess)| excess.abs() >= UNSEEN).map(|(book, excess)| (book, excess > 0.0));
    let finding = seen.next().map(|(_, is_above)| match (seen.find(|earlier| earlier.1 != is_above), is_above) {
        (None, true) => "is never below the ask, so the two can trade wherever both quote".into(),
        (None, false) => "is never above the ask, so an informed buyer gains nothing from a trade".into(),
        (Some((book, _)), true) => {
            format!(
                "overtakes the ask near a book of {}, so the two can trade wherever both quote beyond that",
                significant(book, 2)
            )
        }
        (Some((book, _)), false) => {
            format!("drops below the ask near a book of {}, so larger books cannot trade", significant(book, 2))
        }
    });
    if is_quoted {
        figure.say(&format!("At {} the bid {}.", seller(capital), finding.unwrap_or_else(|| "matches the ask".into())));
    }
    explain_gap(&mut figure, "the ask", &asks);
    explain_gap(&mut figure, "the bid", &bids);
    figure
}
