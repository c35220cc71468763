//! The ledger at the scenario's book, and as the book grows.

use super::books::{book_axis, book_range};
use crate::content::Inputs;
use crate::figure::format::{basis_points, number};
use crate::figure::{Axis, Figure, Ink, Point, Series, Style, grid};
use crate::issuer::parameters::{BOOK, CAPITAL, DELTA, PREMIUM, R};
use crate::issuer::{Ledger, Method};
use crate::pages::issuer::form::{frictions, model, own_bid, parameters};
use crate::pages::issuer::ledger::{self, PARTIES, Party, fare, visible};
use crate::scenario::{Scenario, Value};

const INTERVALS: usize = 60;

fn gain_axis() -> Axis {
    Axis::new("Gain from the book", "present value").with_zero()
}

/// Without frictions, the last party's line is always zero.
fn parties(scenario: &Scenario) -> &'static [Party] {
    &PARTIES[..if frictions(scenario).any() { PARTIES.len() } else { PARTIES.len() - 1 }]
}

pub fn at_own_book(Inputs { scenario, .. }: Inputs) -> Figure {
    let own = match ledger::own(scenario) {
        Ok(own) => own,
        Err(reason) => return Figure::empty(&reason),
    };
    let names = PARTIES.iter().map(|party| party.name.into()).collect();
    let mut figure = Figure::new(Axis::categories("Party", names), gain_axis());
    let lines: Vec<_> = PARTIES.iter().map(|party| Some(visible((party.line)(&own)))).collect();
    figure.series.push(Series::bars("Gain", Style { ink: Ink::Muted, ..Style::nth(0) }, &lines, (0, 1)).unlisted());
    figure.say(
        "One party's gain is another's loss, so the five add up to zero. They count every default until the \
        firm closes.",
    );
    if let Some((bid, Ok(then))) = own_bid(scenario).ok().map(|bid| (bid, ledger::at(scenario, bid))) {
        let [buyers, creditors] = [then.buyers, then.creditors].map(fare);
        figure.say(&format!(
            "The bid, {}, prices only the first default. At that premium buyers {buyers} and creditors {creditors}.",
            basis_points(bid)
        ));
    }
    let is_approximate = parameters(scenario).method == Method::Paper && !frictions(scenario).any();
    if is_approximate || scenario.number(&DELTA) != scenario.number(&R) {
        figure.say("The ledger always uses the exact method, and a payout rate equal to the interest rate.");
    }
    figure
}

/// What each of some books earns, and the words for that.
fn premiums(scenario: &Scenario, books: &[f64]) -> (Vec<Option<f64>>, String) {
    let (issuer, capital) = (model(scenario), scenario.number(&CAPITAL));
    match scenario.value(PREMIUM.about.key) {
        Value::Word("ask") => {
            (issuer.asks(capital, books).iter().map(|ask| Some(ask.ok()?.average)).collect(), "its ask".into())
        }
        Value::Word("bid") => (issuer.bids(capital, books).into_iter().map(Result::ok).collect(), "its bid".into()),
        _ => (vec![Some(scenario.number(&PREMIUM)); books.len()], basis_points(scenario.number(&PREMIUM))),
    }
}

pub fn by_book(Inputs { scenario, .. }: Inputs) -> Figure {
    let (issuer, capital, (smallest, largest)) = (model(scenario), scenario.number(&CAPITAL), book_range(scenario));
    let books = grid(smallest, largest, INTERVALS);
    let (premiums, earning) = premiums(scenario, &books);
    let ledger =
        |(&size, premium): (&f64, Option<f64>)| (size, premium.and_then(|k| issuer.book(size).ledger(capital, k).ok()));
    let ledgers: Vec<(f64, Option<Ledger>)> = books.iter().zip(premiums).map(ledger).collect();
    let Some(&(last, Some(at_last))) = ledgers.iter().rfind(|(_, ledger)| ledger.is_some()) else {
        return Figure::empty("none of these books has a ledger: the firm is closed with the book or without it");
    };

    let mut figure = Figure::new(book_axis(), gain_axis());
    for (index, party) in parties(scenario).iter().enumerate() {
        let point =
            |(size, ledger): &(f64, Option<Ledger>)| Point::new(*size, ledger.as_ref().map(party.line).map(visible));
        figure.series.push(Series::line(party.name, Style::nth(index), ledgers.iter().map(point).collect()));
    }
    let [shareholders, buyers, creditors] = [at_last.shareholders, at_last.buyers, at_last.creditors].map(fare);
    figure.caption = format!(
        "On a book of {} that earns {earning}, shareholders {shareholders}, buyers {buyers} and creditors {creditors}.",
        number(last)
    );
    if ledgers.iter().any(|(_, ledger)| ledger.is_none()) {
        figure.say("The lines stop where a book would close the firm at once.");
    }
    figure.upright(scenario.number(&BOOK), "your book");
    figure.draggable(scenario.number(&BOOK), None, &BOOK);
    figure
}
