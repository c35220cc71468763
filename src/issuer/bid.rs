//! The largest premium at which the buyer breaks even. A lower premium weakens the seller, so there can be several.

use super::book::{Book, NEGLIGIBLE_JUMP};
use super::dynamics::Roots;
use super::estimate::Estimate;
use super::search::{LAST_STEP, MOST_ITERATIONS, NoQuote, rising_root};

/// A guess that has not led to the bid in so many of Newton's steps is given up.
const STEPS_FROM_A_GUESS: usize = 4;
/// A step down from λg is at most this many times the buyer's deficit, or this share of the payment if that is more.
const DEFICITS_PER_STEP: f64 = 4.0;
const SHARE_PER_STEP: f64 = 1.0 / 32.0;

/// A bid, and what the search at a nearby book can learn from it.
#[derive(Clone, Copy)]
pub(super) struct Bid {
    pub premium: f64,
    pub roots: Roots,
}

impl Book {
    pub(crate) fn bid(&self, capital: f64) -> Result<f64, NoQuote> {
        Ok(self.walk_to_bid(capital)?.premium)
    }

    /// The break-even near `guess` if it is sure to be the largest, and otherwise whatever [`Self::bid`] finds.
    pub(super) fn bid_from(&self, capital: f64, guess: f64) -> Result<Bid, NoQuote> {
        let mut paid = self.size * guess;
        for _ in 0..if self.jump() < NEGLIGIBLE_JUMP { 0 } else { STEPS_FROM_A_GUESS } {
            let Some(surplus) = self.buyer_surplus(capital, paid) else { break };
            if !surplus.keeps_falling {
                break;
            }
            let step = surplus.estimate.value / surplus.estimate.by_drift;
            paid -= step;
            if step.abs() <= LAST_STEP * paid {
                return Ok(self.paying(paid, surplus.estimate.roots));
            }
        }
        Self { near: Roots::default(), ..*self }.walk_to_bid(capital)
    }

    fn paying(&self, paid: f64, roots: Roots) -> Bid {
        Bid { premium: (paid / self.size).clamp(0.0, self.fair_premium()), roots }
    }

    /// Walks down from the fair premium to the first at which the buyer breaks even. Falling by the deficit itself never
    /// passes one; longer steps are Newton's, and are taken back if they pass a hump or close the firm.
    fn walk_to_bid(&self, capital: f64) -> Result<Bid, NoQuote> {
        if self.jump() < NEGLIGIBLE_JUMP {
            let fair = Bid { premium: self.fair_premium(), roots: Roots::default() };
            return if capital > self.boundary(fair.premium) { Ok(fair) } else { Err(NoQuote::ClosedWithoutBook) };
        }
        let surplus_at = |paid| Some(self.buyer_surplus(capital, paid)?.estimate);
        let mut high = self.fair_income();
        let mut at_high = surplus_at(high).ok_or(NoQuote::NoFairPremium)?;
        // No step goes as low as this: the firm is closed there, or the surplus has turned back.
        let mut fence = 0.0;
        for _ in 0..MOST_ITERATIONS {
            let (deficit, rising) = (-at_high.value, at_high.by_drift < 0.0);
            let newton = if rising { at_high.value / at_high.by_drift } else { f64::INFINITY };
            // If lenders rank first the protection can be worth nothing, and rounding then leaves a deficit even at zero.
            if deficit <= 0.0 || high <= 0.0 || newton <= LAST_STEP * high {
                return Ok(self.paying(if deficit > 0.0 { high - newton } else { high }, at_high.roots));
            }
            let bold = newton.min((DEFICITS_PER_STEP * deficit).max(SHARE_PER_STEP * high));
            let bold = if high - bold > fence { bold } else { 0.5 * (high - fence) };
            let is_safe = bold <= deficit;
            let paid = high - bold.max(deficit);
            match surplus_at(paid) {
                None if is_safe => return Err(NoQuote::NoFairPremium),
                None => fence = paid,
                Some(surplus) if surplus.value > 0.0 && !is_safe => {
                    let deficit = |paid| surplus_at(paid).map(Estimate::negated);
                    let guess = paid - surplus.value / surplus.by_drift;
                    let guess = if paid <= guess && guess < high { guess } else { 0.5 * (paid + high) };
                    let (paid, at_root) = rising_root(deficit, (paid, high), guess, high, f64::INFINITY)?;
                    return Ok(self.paying(paid, at_root.roots));
                }
                Some(surplus) if rising && surplus.by_drift > 0.0 && !is_safe => fence = paid,
                Some(surplus) => {
                    (high, at_high) = (paid, surplus);
                    if high <= fence {
                        fence = 0.0;
                    }
                }
            }
        }
        Err(NoQuote::NotSettled)
    }
}
