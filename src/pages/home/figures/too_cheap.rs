//! A seller that can walk away, at the 2020 article's own parameters.

use super::cases;
use crate::content::Inputs;
use crate::figure::format::{BASIS_POINTS, fixed, number};
use crate::figure::{Axis, Figure, Ink, Point, Series, Style, grid};
use crate::issuer::{Issuer, Parameters, Position};
use crate::pages::home::form::{CAPITAL, PRICE, SOLD};
use crate::scenario::SHARED_RANGES;

/// The book and the capital of the weak seller that the essay follows.
const BOOK: f64 = 50.0;
const WEAK: f64 = -10.0;
const STRONG: f64 = 30.0;
const INTERVALS: usize = 50;

fn seller() -> Issuer {
    Issuer::new(Parameters::default()).expect("the defaults are valid")
}

fn with_book(capital: f64) -> Position {
    seller().position(BOOK, capital).expect(SHARED_RANGES)
}

pub fn cushion(Inputs { scenario, .. }: Inputs) -> Figure {
    let (today, claims) = (scenario.number(&CAPITAL), BOOK * Parameters::default().g);
    let boundary = with_book(today).valuation(seller().fair_premium()).expect(SHARED_RANGES).boundary;
    let (after, lowest) = (today - claims, CAPITAL.valid.0 - claims);
    let y = Axis::new("Capital above the legal minimum", "").between(lowest - 3.0, CAPITAL.valid.1 + 8.0);
    let mut figure = Figure::new(Axis::new("Years", "").between(0.0, 3.0), y);
    let mut path = vec![Point::at(0.0, today), Point::at(1.0, today), Point::at(1.0, after)];
    path.extend((after > boundary).then(|| Point::at(3.0, after)));
    figure.series.push(Series::line("Capital", Style::nth(0), path).unlisted());
    figure.mark(1.0, after, Ink::Series(0), if after > boundary { "claims paid" } else { "the firm closes" });
    figure.level(0.0, "legal minimum");
    figure.level(boundary, "the owners walk away");
    figure.say(&format!(
        "Claims of {} would take its capital from {} to {}.",
        number(claims),
        number(today),
        number(after)
    ));
    figure.say(&match after {
        0.0.. => "It still meets the minimum, so it pays in full and carries on.".into(),
        _ if after > boundary => {
            "That is below the minimum, but the business is still worth saving, so the owners carry on.".into()
        }
        _ => format!(
            "Below {}, saving the firm costs more than it is worth, so the owners walk away.",
            fixed(boundary, 1)
        ),
    });
    figure
}

pub fn discount(Inputs { scenario, .. }: Inputs) -> Figure {
    let (sold, seller) = (scenario.number(&SOLD), seller());
    let asks = |capital: f64, books: &[f64]| -> Vec<Point> {
        let asks = seller.asks(capital, books).into_iter().map(|ask| Some(ask.ok()?.average * BASIS_POINTS));
        books.iter().zip(asks).map(|(&book, ask)| Point::new(book, ask)).collect()
    };
    let mut figure = Figure::new(Axis::new("Protection sold", ""), Axis::new("Premium", "bp").between(130.0, 270.0));
    let books = grid(SOLD.valid.0, SOLD.valid.1, INTERVALS);
    for (colour, name, capital) in [(0, "A weak seller (capital −10)", WEAK), (1, "A strong one (capital 30)", STRONG)]
    {
        figure.series.push(Series::line(name, Style::nth(colour), asks(capital, &books)));
    }
    let fair = seller.fair_premium() * BASIS_POINTS;
    figure.level(fair, "fair premium");
    let [weak, strong] = [WEAK, STRONG].map(|capital| asks(capital, &[sold])[0].y.unwrap_or(fair));
    figure.mark_chosen(sold, weak, "Your choice");
    figure.draggable(sold, Some(weak), &SOLD);
    let [weak, strong, fair] = [weak, strong, fair].map(|premium| fixed(premium, 0));
    figure.caption = format!(
        "To insure {} of loans, the weak seller would take {weak}\u{a0}bp and the strong one {strong}\u{a0}bp. The fair premium is {fair}\u{a0}bp.",
        number(sold)
    );
    figure
}

pub fn bill(Inputs { scenario, .. }: Inputs) -> Figure {
    let weak = with_book(WEAK);
    let premium = match scenario.word(&PRICE) {
        "bid" => weak.bid().ok(),
        "ask" => weak.ask().ok().map(|ask| ask.average),
        _ => Some(seller().fair_premium()),
    };
    let Some((premium, ledger)) = premium.and_then(|premium| Some((premium, weak.ledger(premium).ok()?))) else {
        return Figure::empty("the firm is closed");
    };
    // To the cent, so that the owners' nothing at their lowest premium is not drawn as rounding error.
    let lines = [ledger.shareholders, ledger.buyers, ledger.creditors, ledger.business]
        .map(|line| (100.0 * line).round() / 100.0 + 0.0);
    let y = Axis::new("Gain, in today's money", "").between(-7.5, 7.0);
    let mut figure = Figure::new(cases("Party", &["Owners", "Buyers", "Creditors", "A rival"]), y);
    for (name, colour, is_gain) in [("Gains", 0, true), ("Loses", 1, false)] {
        let heights = lines.map(|line| Some(line).filter(|line| (*line >= 0.0) == is_gain));
        figure.series.push(Series::bars(name, Style::nth(colour), &heights, (0, 1)));
    }
    let [owners, buyers, creditors, _] = lines.map(|line| match line {
        0.0 => "break even".into(),
        _ => format!("{} {}", if line > 0.0 { "gain" } else { "lose" }, fixed(line.abs(), 1)),
    });
    figure.caption = format!(
        "At {}\u{a0}bp the owners {owners}, the buyers {buyers} and the creditors {creditors}.",
        fixed(premium * BASIS_POINTS, 0)
    );
    if scenario.word(&PRICE) == "bid" {
        figure.say("Even wary buyers lose a little, since their offer allows only for the first wave of defaults.");
    }
    figure
}
