//! The basic approach to CVA risk (BA-CVA), which replaced the 2011 charges.

use super::{Counterparty, Position};

/// α, which takes the supervisory multiplier back out of the exposure at default.
const ALPHA: f64 = 1.4;
/// ρ, between each counterparty's spread and the common factor.
const CORRELATION: f64 = 0.5;
/// An index is less volatile than its members.
const INDEX_DIVERSIFICATION: f64 = 0.7;
/// β, the share of the charge that no hedge removes.
const FLOOR: f64 = 0.25;
const DISCOUNT_SCALAR: f64 = 0.65;

/// The result of [`basic_charge`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BasicCharge {
    /// K_reduced, which ignores hedges.
    pub reduced: f64,
    /// K_hedged, which recognises them.
    pub hedged: f64,
    /// Equity that the bank must hold.
    pub capital: f64,
}

/// Capital under BA-CVA.
///
/// # Formula
///
/// With SCVA = RW·M·EAD/1.4 for a counterparty, H = RW·M·B and correlation r for each of its hedges,
/// IH = 0.7 Σ RW·M·B over index hedges, and ρ = ½:
///
/// ```text
/// reduced = √[(ρ Σ SCVA)² + (1 − ρ²) Σ SCVA²]
/// hedged  = √[(ρ Σ (SCVA − rH) − IH)² + (1 − ρ²) Σ (SCVA − rH)² + Σ (1 − r²)H²]
/// capital = 0.65 (0.25 reduced + 0.75 hedged)
/// ```
///
/// Each exposure EAD and notional B is discounted as [`Position::new`] says. Since only the exposure is divided by
/// 1.4, a direct hedge does most at a notional of EAD/1.4, and a larger one adds risk again.
///
/// # Examples
///
/// ```
/// use cds_lab::cva::{Counterparty, Credit, Position, basic_charge};
///
/// let swaps = Position::new(Credit::default(), 100.0, 10.0)?;
/// assert!((basic_charge(&[Counterparty::new(swaps)], &[]).capital - 1.827).abs() < 1e-3);
/// # Ok::<(), cds_lab::OutOfRange>(())
/// ```
pub fn basic_charge(counterparties: &[Counterparty], index_hedges: &[Position]) -> BasicCharge {
    let (mut gross, mut net, mut mismatch) = (Sums::default(), Sums::default(), 0.0);
    for Counterparty { exposure, hedges } in counterparties {
        let mut risk = weighted(exposure) / ALPHA;
        gross.add(risk);
        for (hedge, link) in hedges {
            let (size, correlation) = (weighted(hedge), link.correlation());
            risk -= correlation * size;
            mismatch += (1.0 - correlation * correlation) * size * size;
        }
        net.add(risk);
    }
    let index = INDEX_DIVERSIFICATION * index_hedges.iter().map(weighted).sum::<f64>();
    let (reduced, hedged) = (gross.variance(0.0).sqrt(), (net.variance(index) + mismatch).sqrt());
    BasicCharge { reduced, hedged, capital: DISCOUNT_SCALAR * (FLOOR * reduced + (1.0 - FLOOR) * hedged) }
}

fn weighted(position: &Position) -> f64 {
    position.credit.basic_weight() * position.discounted
}

#[derive(Default)]
struct Sums {
    risks: f64,
    squares: f64,
}

impl Sums {
    fn add(&mut self, risk: f64) {
        self.risks += risk;
        self.squares += risk * risk;
    }

    fn variance(&self, index_hedge: f64) -> f64 {
        let systematic = CORRELATION * self.risks - index_hedge;
        systematic * systematic + (1.0 - CORRELATION * CORRELATION) * self.squares
    }
}
