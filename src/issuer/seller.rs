//! The seller as users of the library meet it, with every argument checked.

use super::ask::Ask;
use super::book::Book;
use super::dynamics::Roots;
use super::frictions::Frictions;
use super::ledger::{Ledger, NoLedger};
use super::parameters::{self, Parameters, Priority};
use super::search::NoQuote;
use crate::OutOfRange;

/// A seller of protection whose parameters have been checked.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Issuer {
    parameters: Parameters,
    frictions: Frictions,
    priority: Priority,
}

impl Issuer {
    /// # Errors
    ///
    /// Names the first parameter that is outside its valid range.
    pub fn new(parameters: Parameters) -> Result<Self, OutOfRange> {
        parameters.check().map(|()| Self { parameters, frictions: Frictions::default(), priority: Priority::default() })
    }

    /// The same seller with `frictions` in place of its own. Eq. 6 has none, so with any the method is
    /// [`Method::Exact`](super::Method::Exact), whatever the parameters say.
    #[must_use]
    pub fn with_frictions(self, frictions: Frictions) -> Self {
        Self { frictions, ..self }
    }

    /// The same seller with another ranking of its claimants. That moves the buyer's value, the bid and the share
    /// delivered, but neither the firm's value nor its ask.
    #[must_use]
    pub fn with_priority(self, priority: Priority) -> Self {
        Self { priority, ..self }
    }

    /// λg: the expected loss a year on one unit of protection.
    pub fn fair_premium(&self) -> f64 {
        self.parameters.lambda * self.parameters.g
    }

    /// The firm with `book` units of protection sold and `capital` above the regulatory minimum.
    ///
    /// # Errors
    ///
    /// Names the argument that is outside its valid range.
    pub fn position(&self, book: f64, capital: f64) -> Result<Position, OutOfRange> {
        Ok(Position { book: self.book(parameters::BOOK.check(book)?), capital: parameters::CAPITAL.check(capital)? })
    }

    pub(crate) fn book(&self, size: f64) -> Book {
        let Self { parameters, frictions, priority } = *self;
        Book { parameters, frictions, priority, size, near: Roots::default() }
    }
}

/// A seller with a given book and capital.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub(super) book: Book,
    pub(super) capital: f64,
}

/// What a position is worth at a given premium. Both values are zero if the firm is closed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Valuation {
    /// L: the capital at which the firm closes.
    pub boundary: f64,
    /// V: the firm's value to its shareholders.
    pub value: f64,
    /// W: the whole book's value to its buyer.
    pub buyer_value: f64,
}

impl Position {
    /// The position when each unit of the book earns `premium` a year.
    ///
    /// # Errors
    ///
    /// If `premium` is outside its valid range.
    pub fn valuation(&self, premium: f64) -> Result<Valuation, OutOfRange> {
        let premium = parameters::PREMIUM.check(premium)?;
        Ok(Valuation {
            boundary: self.book.boundary(premium),
            value: self.book.value(self.capital, premium),
            buyer_value: self.book.buyer_value(self.capital, premium),
        })
    }

    /// Who gains and who loses by the book, when each unit of it earns `premium` a year.
    ///
    /// # Errors
    ///
    /// If `premium` is outside its valid range, or the firm is closed with the book or without it.
    pub fn ledger(&self, premium: f64) -> Result<Ledger, NoLedger> {
        self.book.ledger(self.capital, parameters::PREMIUM.check(premium)?)
    }

    /// The premiums that the seller requires. Without a book both are λg, plus the cost of any margin.
    ///
    /// # Errors
    ///
    /// If the firm is closed without a book, or at every premium.
    pub fn ask(&self) -> Result<Ask, NoQuote> {
        self.book.ask(self.capital)
    }

    /// The most that a buyer who knows the seller's state would pay: the largest k ≤ λg with W = 0 and the firm open.
    ///
    /// # Errors
    ///
    /// If there is no such k.
    pub fn bid(&self) -> Result<f64, NoQuote> {
        self.book.bid(self.capital)
    }

    /// The share of its promised payments that the seller delivers, in present value, when it charges its ask. Like
    /// the buyer's value and the bid, it counts only the first default.
    ///
    /// # Errors
    ///
    /// If there is no ask.
    pub fn delivered(&self) -> Result<f64, NoQuote> {
        Ok(self.book.delivered(self.capital, self.ask()?.average))
    }
}
