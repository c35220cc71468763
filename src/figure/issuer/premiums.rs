//! Premiums against the size of the book (Figures 3, 4 and 6 of the 2020 article), and two views of our own.

use super::{INTERVALS, book_axis, book_range};
use crate::figure::{Axis, Figure, Inputs, Point, Series, Style};
use crate::format::{BASIS_POINTS, basis_points, capitalised, number, significant};
use crate::issuer::parameters::{BOOK, CAPITAL};
use crate::issuer::{NoQuote, Parameters, Quote};
use crate::recent::Recent;
use crate::scenario::Scenario;
use crate::scenario::issuer::{CAPITALS, model, parameters};
use std::rc::Rc;

type Premium = fn(&Quote) -> Result<f64, NoQuote>;
type Curves = Vec<(f64, Vec<Quote>)>;
type Key = (Parameters, (f64, f64), Vec<f64>);

const AVERAGE: Premium = |quote| quote.ask.map(|ask| ask.average);
const NEW_ISSUE: Premium = |quote| quote.ask.map(|ask| ask.new_issue);
const BID: Premium = |quote| quote.bid;

/// Premiums this close, as a share of their size, are equal as far as the solver can tell.
const TIE: f64 = 1e-7;

thread_local! {
    static COMPARED: Recent<Key, Curves> = const { Recent::new() };
}

/// The quotes at each capital that the scenario compares.
fn compared(scenario: &Scenario) -> Rc<Curves> {
    let (capitals, books) = (scenario.numbers(CAPITALS.about.key), book_range(scenario));
    let key = (Parameters { delta: None, ..parameters(scenario) }, books, capitals.to_vec());
    let solve =
        || capitals.iter().map(|&capital| (capital, model(scenario).quotes(capital, books, INTERVALS))).collect();
    COMPARED.with(|recent| recent.get(key, solve))
}

fn blank(scenario: &Scenario, label: &str) -> Figure {
    let mut figure = Figure::new(book_axis(), Axis::new(label, "bp"));
    figure.level(model(scenario).fair_premium() * BASIS_POINTS, "expected loss λg");
    figure
}

fn seller(capital: f64) -> String {
    format!("capital\u{a0}{}", number(capital))
}

fn line(name: &str, style: Style, quotes: &[Quote], premium: Premium) -> Series {
    let point = |quote: &Quote| Point::new(quote.book, premium(quote).ok().map(|k| k * BASIS_POINTS));
    Series::line(name, style, quotes.iter().map(point).collect())
}

fn explain_gap(figure: &mut Figure, capital: f64, quotes: &[Quote], premium: Premium) {
    let mut missing = quotes.iter().filter_map(|quote| Some((quote.book, premium(quote).err()?)));
    if let Some(first) = missing.next() {
        let (last, reason) = missing.next_back().unwrap_or(first);
        figure.say(&format!(
            "The line for {} has a gap from C = {} to {}: {reason}.",
            seller(capital),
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

fn by_capital(scenario: &Scenario, label: &str, premium: Premium) -> Figure {
    let (mut figure, curves, issuer) = (blank(scenario, label), compared(scenario), model(scenario));
    let mut peaks = Vec::new();
    for (index, (capital, quotes)) in curves.iter().enumerate() {
        let series = line(&capitalised(&seller(*capital)), Style::nth(index), quotes, premium);
        let zoom = |books| highest(&line("", series.style, &issuer.quotes(*capital, books, 20), premium));
        if let Some((book, top)) = around_peak(&series).and_then(zoom) {
            figure.mark(book, top, series.style.ink, &format!("peak {}", significant(top, 4)));
            peaks.push(format!("{} near C = {}", seller(*capital), significant(book, 2)));
        }
        figure.series.push(series);
    }

    let ends = curves.iter().filter_map(|(capital, quotes)| Some((*capital, premium(quotes.last()?).ok()?)));
    if let Some((capital, lowest)) = ends.min_by(|a, b| a.1.total_cmp(&b.1)) {
        figure.say(&format!(
            "At C = {} the lowest is {}, for {}, against an expected loss of {}.",
            number(book_range(scenario).1),
            basis_points(lowest),
            seller(capital),
            basis_points(issuer.fair_premium()),
        ));
        figure.say(&if peaks.is_empty() {
            "No line has a peak.".into()
        } else {
            format!("Peaks: {}.", peaks.join(", "))
        });
    }
    for (capital, quotes) in curves.iter() {
        explain_gap(&mut figure, *capital, quotes, premium);
    }

    let book = scenario.number(&BOOK);
    if let Ok(chosen) = premium(&issuer.book(book).quote(scenario.number(&CAPITAL))) {
        figure.mark_chosen(book, chosen * BASIS_POINTS, "Yours");
    }
    figure
}

pub fn ask(inputs: Inputs) -> Figure {
    by_capital(inputs.scenario, "Average premium", AVERAGE)
}

pub fn new_issue(inputs: Inputs) -> Figure {
    by_capital(inputs.scenario, "New-issue premium", NEW_ISSUE)
}

pub fn bid(inputs: Inputs) -> Figure {
    by_capital(inputs.scenario, "Bid", BID)
}

/// Each run of equal `labels` as "label from C = a to b", for the first few runs.
fn stretches(quotes: &[Quote], labels: &[Option<String>]) -> String {
    let labelled: Vec<_> =
        quotes.iter().zip(labels).filter_map(|(quote, label)| Some((quote.book, label.as_ref()?))).collect();
    let runs = labelled.chunk_by(|a, b| a.1 == b.1);
    let describe = |run: &[(f64, &String)]| {
        format!("{} from C = {} to {}", run[0].1, number(run[0].0), number(run[run.len() - 1].0))
    };
    let mut parts: Vec<_> = runs.map(describe).collect();
    if parts.len() > 5 {
        parts.splice(4..parts.len() - 1, ["…".into()]);
    }
    parts.join("; ")
}

pub fn lowest(Inputs { scenario, .. }: Inputs) -> Figure {
    let (mut figure, curves) = (blank(scenario, "Lowest new-issue premium"), compared(scenario));
    figure.gap = Some("not lowest");
    let offers = |step: usize| {
        curves.iter().filter_map(move |(capital, quotes)| Some((*capital, NEW_ISSUE(&quotes[step]).ok()?)))
    };
    let best: Vec<_> = (0..=INTERVALS).map(|step| offers(step).map(|offer| offer.1).reduce(f64::min)).collect();
    let is_best = |step: usize, offer: f64| best[step].is_some_and(|best| offer - best <= TIE * best.abs());

    for (index, (capital, quotes)) in curves.iter().enumerate() {
        let mut series =
            line(&capitalised(&seller(*capital)), Style { width: 3.0, ..Style::nth(index) }, quotes, NEW_ISSUE);
        for (step, point) in series.points.iter_mut().enumerate() {
            point.y = point.y.filter(|offer| is_best(step, offer / BASIS_POINTS));
        }
        figure.series.push(series);
    }
    let sole_winner = |step: usize| {
        let mut winners = offers(step).filter(|offer| is_best(step, offer.1));
        winners.next().filter(|_| winners.next().is_none()).map(|offer| seller(offer.0))
    };
    let winners = stretches(&curves[0].1, &(0..=INTERVALS).map(sole_winner).collect::<Vec<_>>());
    figure.caption = match (winners.is_empty(), figure.has_data()) {
        (false, _) => format!("Cheapest for the next unit, ties aside: {winners}."),
        (true, true) => "The cheapest sellers tie at every book.".into(),
        (true, false) => "No seller quotes: each is closed at its capital.".into(),
    };
    figure
}

pub fn bid_against_ask(Inputs { scenario, .. }: Inputs) -> Figure {
    let (mut figure, capital) = (blank(scenario, "Premium"), scenario.number(&CAPITAL));
    let listed = compared(scenario).iter().find(|curve| curve.0 == capital).map(|curve| curve.1.clone());
    let quotes = listed.unwrap_or_else(|| model(scenario).quotes(capital, book_range(scenario), INTERVALS));
    figure.series =
        vec![line("Seller's ask", Style::nth(0), &quotes, AVERAGE), line("Buyer's bid", Style::nth(1), &quotes, BID)];
    figure.upright(scenario.number(&BOOK), "your book");

    let order = |quote: &Quote| {
        let (ask, bid) = (AVERAGE(quote).ok()?, BID(quote).ok()?);
        ((bid - ask).abs() > TIE * ask.abs()).then(|| format!("{} the ask", if bid > ask { "above" } else { "below" }))
    };
    let orders = stretches(&quotes, &quotes.iter().map(order).collect::<Vec<_>>());
    if !orders.is_empty() {
        figure.say(&format!("At {} the bid is {orders}. A trade needs a bid at or above the ask.", seller(capital)));
    } else if figure.has_data() {
        figure.say(&format!("At {} the bid equals the ask wherever both exist.", seller(capital)));
    }
    let has_ask_gap = quotes.iter().any(|quote| quote.ask.is_err());
    explain_gap(&mut figure, capital, &quotes, if has_ask_gap { AVERAGE } else { BID });
    figure
}
