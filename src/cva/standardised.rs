//! The standardised CVA charge of 2011.

use super::{Counterparty, HedgeLink, Position};

/// The rule's rounded Φ⁻¹(0.99).
const QUANTILE: f64 = 2.33;

/// Capital under Basel III's standardised charge of 2011.
///
/// # Formula
///
/// ```text
/// K = 2.33 √[(Σ ½wᵢNᵢ − Σ w·M·B of index hedges)² + Σ ¾wᵢ²Nᵢ²],   Nᵢ = Mᵢ·EADᵢ − Σ M·B of its hedges
/// ```
///
/// Each exposure EAD and notional B is discounted as [`Position::new`] says. The rule recognises a single-name hedge
/// only if it is [`HedgeLink::Direct`]; any other is left out.
///
/// # Examples
///
/// ```
/// use cds_lab::cva::{Counterparty, Credit, HedgeLink, Position, standardised_charge};
///
/// let swaps = Position::new(Credit::default(), 100.0, 10.0)?;
/// assert!((standardised_charge(&[Counterparty::new(swaps)], &[]) - 12.835).abs() < 1e-3);
/// assert_eq!(standardised_charge(&[Counterparty::new(swaps).with_hedge(swaps, HedgeLink::Direct)], &[]), 0.0);
/// # Ok::<(), cds_lab::OutOfRange>(())
/// ```
pub fn standardised_charge(counterparties: &[Counterparty], index_hedges: &[Position]) -> f64 {
    let (mut systematic, mut specific_variance) = (0.0, 0.0);
    for Counterparty { exposure, hedges } in counterparties {
        let direct = hedges.iter().filter(|(_, link)| *link == HedgeLink::Direct);
        let hedged: f64 = direct.map(|(hedge, _)| hedge.discounted).sum();
        let net = exposure.credit.standardised_weight() * (exposure.discounted - hedged);
        systematic += 0.5 * net;
        specific_variance += 0.75 * net * net;
    }
    systematic -= index_hedges.iter().map(|hedge| hedge.credit.standardised_weight() * hedge.discounted).sum::<f64>();
    QUANTILE * (systematic * systematic + specific_variance).sqrt()
}
