//! Asks and bids along evenly spaced books. Every book is solved, from a guess that continues the books before it.

use super::ask::{Ask, NetAsk};
use super::book::Book;
use super::dynamics::Roots;
use super::search::NoQuote;
use super::seller::Issuer;

/// The last solutions, the newest first. NaN stands for one that is not yet known, and spoils any forecast from it.
struct Trail {
    premiums: [f64; 8],
    roots: [Roots; 3],
}

impl Trail {
    const EMPTY: Self = Self { premiums: [f64::NAN; 8], roots: [Roots { phi: f64::NAN, depth: f64::NAN }; 3] };

    /// Takes a solution, and forecasts the next. The polynomial through eight premiums gets most of them to eight
    /// digits, so that one evaluation confirms them. A parabola will do for the roots.
    fn after(&mut self, premium: f64, roots: Roots) -> (f64, Roots) {
        let parabola = |last: f64, second: f64, third: f64| 3.0 * (last - second) + third;
        let ([b, c, d, e, f, g, h, _], [second, third, _]) = (self.premiums, self.roots);
        (self.premiums, self.roots) = ([premium, b, c, d, e, f, g, h], [roots, second, third]);
        // After a corner or a gap a forecast can be wild.
        let is_tame = |forecast: f64| (forecast - premium).abs() < premium;
        let from_earlier = 8.0 * g - 28.0 * (b + f) + 56.0 * (c + e) - 70.0 * d - h;
        let guess = match (8.0 * premium + from_earlier, parabola(premium, b, c)) {
            (fine, _) if is_tame(fine) => fine,
            (_, rough) if is_tame(rough) => rough,
            _ => premium,
        };
        let phi = parabola(roots.phi, second.phi, third.phi);
        (guess, Roots { phi, depth: parabola(roots.depth, second.depth, third.depth) })
    }
}

impl Issuer {
    /// The ask at each of some evenly spaced `books`.
    #[doc(hidden)]
    pub fn asks(&self, capital: f64, books: &[f64]) -> Vec<Result<Ask, NoQuote>> {
        self.each_ask(capital, books, |book, net| net.plus(book.frictions.surcharge()))
    }

    /// What to `keep` of each book's ask.
    pub(super) fn each_ask<T>(
        &self,
        capital: f64,
        books: &[f64],
        mut keep: impl FnMut(&Book, NetAsk) -> T,
    ) -> Vec<Result<T, NoQuote>> {
        let target = self.book(0.0).value_without_book(capital);
        self.follow(books, |book, guess| {
            book.net_ask(capital, target, guess).map(|ask| (keep(book, ask), ask.average, ask.roots))
        })
    }

    /// The bid at each of some evenly spaced `books`.
    #[doc(hidden)]
    pub fn bids(&self, capital: f64, books: &[f64]) -> Vec<Result<f64, NoQuote>> {
        self.follow(books, |book, guess| book.bid_from(capital, guess).map(|bid| (bid.premium, bid.premium, bid.roots)))
    }

    /// From a book and a guess at its premium, `solve` gives what to keep, with the premium and the roots that it found.
    fn follow<T>(
        &self,
        sizes: &[f64],
        mut solve: impl FnMut(&Book, f64) -> Result<(T, f64, Roots), NoQuote>,
    ) -> Vec<Result<T, NoQuote>> {
        let (mut book, mut guess, mut trail) = (self.book(0.0), self.fair_premium(), Trail::EMPTY);
        let next = |&size| {
            book.size = size;
            let (kept, premium, roots) = solve(&book, guess)?;
            (guess, book.near) = trail.after(premium, roots);
            Ok(kept)
        };
        sizes.iter().map(next).collect()
    }
}
