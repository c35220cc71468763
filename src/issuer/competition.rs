//! Sellers who differ only in capital compete for a demand cut into equal lots. Our extension.
//!
//! A seller charges its ask for the whole book that it wins, and buyers take the split with the least total cost. Costs
//! are not convex, so the split is found exactly, by dynamic programming over lots.

use super::ledger::NoLedger;
use super::search::NoQuote;
use super::seller::Issuer;

/// Splits whose costs differ by no more than this share, beyond the rounding in their asks, are tied.
const TIE: f64 = 1e-12;
/// A book that meets its cap exactly may exceed it by this share through rounding.
const AT_THE_CAP: f64 = 1e-12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Buyers {
    /// Count only the premium.
    Naive,
    /// Also count the expected loss that the seller will leave unpaid.
    Informed,
}

/// A seller's terms for a book.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Offer {
    pub ask: f64,
    /// The share of the promised payments.
    pub delivered: f64,
}

/// Each seller's terms for 0, 1, 2, … lots. One table serves every demand up to its size.
pub struct Offers {
    pub by_seller: Vec<Vec<Result<Offer, NoQuote>>>,
    /// Places in `by_seller`. Of equal sellers, the one listed first counts as the stronger.
    weakest_first: Vec<usize>,
    issuer: Issuer,
    capitals: Vec<f64>,
    lot: f64,
    /// The most lots that each seller may win.
    allowed: Vec<usize>,
    /// A bound on the rounding in the cost of a split, in premium times lots.
    rounding: f64,
}

/// The cheapest split of one demand.
#[derive(Clone, Debug, PartialEq)]
pub struct Split {
    /// What each seller wins, in the order of the capitals.
    pub lots: Vec<usize>,
    /// The sellers' terms, averaged by share.
    pub premium: f64,
    pub delivered: f64,
}

impl Split {
    pub fn share(&self, seller: usize) -> f64 {
        self.lots[seller] as f64 / self.lots.iter().sum::<usize>() as f64
    }
}

impl Offers {
    /// For books of up to `lots` lots of `lot` units.
    pub fn new(issuer: &Issuer, capitals: &[f64], lot: f64, lots: usize) -> Self {
        let books: Vec<f64> = (0..=lots).map(|count| count as f64 * lot).collect();
        let (mut by_seller, mut rounding) = (Vec::new(), 0.0);
        for &capital in capitals {
            let mut worst = 0.0f64;
            by_seller.push(issuer.each_ask(capital, &books, |book, net| {
                worst = worst.max(net.rounding * book.size / lot);
                let ask = net.plus(book.frictions.surcharge()).average;
                Offer { ask, delivered: book.delivered(capital, ask) }
            }));
            rounding += worst;
        }
        let mut weakest_first: Vec<usize> = (0..capitals.len()).rev().collect();
        weakest_first.sort_by(|&a, &b| capitals[a].total_cmp(&capitals[b]));
        let allowed = vec![lots; capitals.len()];
        Self { by_seller, weakest_first, issuer: *issuer, capitals: capitals.into(), lot, allowed, rounding }
    }

    /// A seller may win only a book whose loss at a default is at most `cap` times its capital above the boundary that
    /// it has without a book.
    #[must_use]
    pub fn capped(self, cap: f64) -> Self {
        let (boundary, loss) = (self.issuer.book(0.0).boundary(0.0), self.issuer.book(self.lot).jump());
        let allowed = |capital: &f64| (cap * (capital - boundary) / loss * (1.0 + AT_THE_CAP)) as usize;
        Self { allowed: self.capitals.iter().map(allowed).collect(), ..self }
    }

    /// What the sellers' creditors gain by a split, each seller earning its ask. It is usually negative.
    pub fn creditors(&self, split: &Split) -> Result<f64, NoLedger> {
        let mut total = 0.0;
        for ((&lots, offers), &capital) in split.lots.iter().zip(&self.by_seller).zip(&self.capitals) {
            if let (1.., Ok(offer)) = (lots, offers[lots]) {
                total += self.issuer.book(lots as f64 * self.lot).ledger(capital, offer.ask)?.creditors;
            }
        }
        Ok(total)
    }

    /// What buyers count as the cost of `lots` from `seller`, in premium times lots. Infinite if it has no ask, or is over its cap.
    pub fn cost(&self, seller: usize, lots: usize, buyers: Buyers) -> f64 {
        let unpaid = if buyers == Buyers::Informed { self.issuer.fair_premium() } else { 0.0 };
        match self.by_seller[seller][lots] {
            _ if lots == 0 => 0.0,
            Ok(offer) if lots <= self.allowed[seller] => lots as f64 * (offer.ask + unpaid * (1.0 - offer.delivered)),
            _ => f64::INFINITY,
        }
    }

    /// The cheapest split of 1, 2, … `most` lots, where the sellers can take that many. Ties go to the stronger seller.
    pub fn splits(&self, buyers: Buyers, most: usize) -> Vec<Option<Split>> {
        // The least cost of each demand from the sellers so far, and how much of it each of them takes when added.
        let mut least = vec![f64::INFINITY; most + 1];
        least[0] = 0.0;
        let mut taken = Vec::new();
        for &seller in &self.weakest_first {
            let costs: Vec<f64> = (0..=most).map(|lots| self.cost(seller, lots, buyers)).collect();
            let mut takes = vec![0; most + 1];
            for demand in (1..=most).rev() {
                let mut best = least[demand];
                for lots in 1..=demand {
                    let total = least[demand - lots] + costs[lots];
                    if total <= best + TIE * best.abs() + self.rounding {
                        takes[demand] = lots;
                        best = best.min(total);
                    }
                }
                least[demand] = best;
            }
            taken.push(takes);
        }
        (1..=most).map(|demand| least[demand].is_finite().then(|| self.split(&taken, demand))).collect()
    }

    fn split(&self, taken: &[Vec<usize>], demand: usize) -> Split {
        let mut split = Split { lots: vec![0; taken.len()], premium: 0.0, delivered: 0.0 };
        let mut left = demand;
        for (&seller, takes) in self.weakest_first.iter().zip(taken).rev() {
            let lots = takes[left];
            (split.lots[seller], left) = (lots, left - lots);
            if let Ok(offer) = self.by_seller[seller][lots] {
                split.premium += offer.ask * lots as f64;
                split.delivered += offer.delivered * lots as f64;
            }
        }
        Split { premium: split.premium / demand as f64, delivered: split.delivered / demand as f64, ..split }
    }
}
