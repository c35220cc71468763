//! Hedge or hold: the capital that protection frees against the margin that it ties up.

use super::Charge;
use super::parameters::{HEDGE, MARGIN};
use crate::OutOfRange;

/// What buying protection does to a [`Charge`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hedge {
    /// Protection bought.
    pub notional: f64,
    /// Capital that the bank no longer has to hold.
    pub capital_freed: f64,
    /// Capital still held against the unhedged part.
    pub capital_left: f64,
    /// Margin that the bank posts. The seller posts as much again.
    pub margin: f64,
    /// Whether x > 2n, so that the capital freed exceeds both sides' margins. With equal wealths, that is when the
    /// bank will pay what the seller asks for a full hedge.
    pub pays: bool,
}

impl Charge {
    /// Buys protection on a `share` of the exposure, with a `margin` n on each unit.
    ///
    /// # Formula
    ///
    /// As in the paper, each unit of protection frees x of capital, so a notional of EE removes the charge.
    ///
    /// # Errors
    ///
    /// If the share (named `hedge`) or the margin is not from 0 to 1.
    pub fn hedge(&self, share: f64, margin: f64) -> Result<Hedge, OutOfRange> {
        let (share, margin) = (HEDGE.check(share)?, MARGIN.check(margin)?);
        let notional = share * self.exposure;
        Ok(Hedge {
            notional,
            capital_freed: share * self.capital,
            capital_left: (1.0 - share) * self.capital,
            margin: margin * notional,
            pays: self.x > 2.0 * margin,
        })
    }
}
