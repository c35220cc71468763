//! How a seller's ask and what it delivers change with the margin that it posts. Our extension.

use super::book::Book;
use super::competition::Offer;
use super::parameters::Method;
use super::search::NoQuote;
use super::seller::Issuer;
use crate::numerics::bisection::first_failure;
use crate::numerics::wide::Wide;

/// An ask this close to the expected loss, as a share of it, is fair as far as the solver can tell.
const TIE: f64 = 1e-9;
/// Free margin can hold the ask at the expected loss, where rounding of this share must not count as a discount.
const ROUNDING: f64 = 1e-13;
/// A margin beyond this is none that anyone could post.
const LARGEST_MARGIN: f64 = 1e12;

/// A position whose margin is free to vary.
pub(crate) struct ByMargin {
    book: Book,
    capital: f64,
    /// V without a book, which no margin changes.
    target: Option<Wide>,
}

/// Why no margin makes the ask equal to the expected loss.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum NoFairMargin {
    #[error(transparent)]
    NoAsk(#[from] NoQuote),
    #[error("the ask is above the expected loss even without margin")]
    AlwaysAbove,
    #[error("the ask stays below the expected loss at any margin")]
    AlwaysBelow,
}

impl ByMargin {
    pub(crate) fn new(issuer: &Issuer, size: f64, capital: f64) -> Self {
        let mut book = issuer.book(size);
        // Any margin needs the exact method, so the papers' would put a step at zero.
        book.parameters.method = Method::Exact;
        Self { book, capital, target: book.value_without_book(capital) }
    }

    fn quote(&self, margin: f64) -> Result<(Book, f64), NoQuote> {
        let mut book = self.book;
        book.frictions.margin = margin;
        let net = book.net_ask(self.capital, self.target, book.fair_premium())?;
        Ok((book, net.plus(book.frictions.surcharge()).average))
    }

    pub(crate) fn offer(&self, margin: f64) -> Result<Offer, NoQuote> {
        let (book, ask) = self.quote(margin)?;
        Ok(Offer { ask, delivered: book.delivered(self.capital, ask) })
    }

    /// The margin at which the ask, which rises with it, is λg.
    pub(crate) fn fair_margin(&self) -> Result<f64, NoFairMargin> {
        let (g, cost) = (self.book.parameters.g, self.book.frictions.margin_cost);
        let fair = self.book.fair_premium();
        let discount = fair - self.quote(0.0)?.1;
        if discount <= TIE * fair {
            return if discount < -TIE * fair { Err(NoFairMargin::AlwaysAbove) } else { Ok(0.0) };
        }
        let is_cheap = |margin| self.quote(margin).is_ok_and(|(_, ask)| ask < fair * (1.0 - ROUNDING));
        // Here the cost of margin alone makes up the discount. Beyond g, that cost is all that changes.
        let enough = discount / cost;
        let high = if enough > g && !is_cheap(g) { g } else { enough };
        if high > LARGEST_MARGIN { Err(NoFairMargin::AlwaysBelow) } else { Ok(first_failure(0.0, high, &is_cheap)) }
    }
}
