//! Premiums along a range of books, shared between the figures that show them.

use super::books::book_grid;
use crate::content::recent::Recent;
use crate::issuer::{Ask, Issuer, NoQuote, Parameters};
use crate::pages::issuer::form::{CAPITALS, parameters, seller};
use crate::scenario::Scenario;

#[derive(Clone, Copy, PartialEq)]
pub enum Premium {
    Average,
    NewIssue,
    Bid,
}

/// One premium at one capital, for each of some books.
pub struct Quotes {
    pub capital: f64,
    pub by_book: Vec<(f64, Result<f64, NoQuote>)>,
}

/// By the seller, its capital and the books. Six compared capitals and the scenario's own, twice over for a pin.
type Curves<T> = Recent<(Issuer, f64, Vec<f64>), Vec<Result<T, NoQuote>>, 14>;

thread_local! {
    static ASKS: Curves<Ask> = const { Recent::new() };
    static BIDS: Curves<f64> = const { Recent::new() };
}

impl Premium {
    fn part_of(self, ask: Ask) -> f64 {
        if self == Self::Average { ask.average } else { ask.new_issue }
    }

    /// Solves afresh at evenly spaced `books`.
    pub fn solve(self, issuer: &Issuer, capital: f64, books: &[f64]) -> Quotes {
        let premiums = match self {
            Self::Bid => issuer.bids(capital, books),
            _ => issuer.asks(capital, books).into_iter().map(|ask| Ok(self.part_of(ask?))).collect(),
        };
        Quotes { capital, by_book: books.iter().copied().zip(premiums).collect() }
    }

    /// Along the scenario's range of books, at one capital.
    pub fn along(self, scenario: &Scenario, capital: f64) -> Quotes {
        // The payout rate moves no premium.
        let (issuer, books) =
            (seller(scenario, Parameters { delta: None, ..parameters(scenario) }), book_grid(scenario));
        let key = (issuer, capital, books.clone());
        let premiums = if self == Self::Bid {
            BIDS.with(|recent| recent.get(key, || issuer.bids(capital, &books))).to_vec()
        } else {
            let asks = ASKS.with(|recent| recent.get(key, || issuer.asks(capital, &books)));
            asks.iter().map(|ask| Ok(self.part_of((*ask)?))).collect()
        };
        Quotes { capital, by_book: books.into_iter().zip(premiums).collect() }
    }

    /// At each capital that the scenario compares.
    pub fn compared(self, scenario: &Scenario) -> Vec<Quotes> {
        scenario.numbers(CAPITALS.about.key).iter().map(|&capital| self.along(scenario, capital)).collect()
    }
}
