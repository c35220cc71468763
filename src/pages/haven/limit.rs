//! What decides how much protection trades. Every sentence on the page that gives the reason starts from here.

use super::form::Economy;
use crate::figure::format::basis_points;
use crate::haven::{Equilibrium, Regime};
use crate::scenario::Scenario;

/// Quotes or amounts that agree to this share differ only by rounding.
const TIE: f64 = 1e-9;

#[derive(Clone, Copy, PartialEq)]
pub enum Limit {
    /// The bank has hedged all that it has, which may be nothing.
    Exposure,
    /// The bank would pay what the end user asks, but the end user can post no more margin.
    SellersMargin,
    /// One more unit is worth less to the bank than it costs the end user.
    Price,
    /// The bank would buy less at this premium, but could not then cover its capital charge.
    BanksCapital,
}

impl Limit {
    pub fn of(scenario: &Scenario, found: &Equilibrium) -> Self {
        let market = Economy::of(scenario).market();
        let (parameters, curves) = (*market.parameters(), market.curves(found.excess_return));
        let bid = curves.bid(found.notional);
        let is_above = |high: Option<f64>, low: Option<f64>| {
            high.zip(low).is_some_and(|(high, low)| high - low > TIE * high.abs())
        };
        let has_no_margin = parameters.n_sell > 0.0 && found.user.cds_margin >= parameters.w_user * (1.0 - TIE);
        match found.first_unit {
            _ if is_above(found.premium, bid) => Self::BanksCapital,
            _ if parameters.ee == 0.0 || found.regime == Regime::Full => Self::Exposure,
            Some(first) if !is_above(Some(first.bid), Some(first.ask)) => Self::Price,
            _ if has_no_margin => Self::SellersMargin,
            _ => Self::Price,
        }
    }
}

/// A clause, for a market in which nothing trades.
pub fn why_nothing_trades(scenario: &Scenario, found: &Equilibrium) -> String {
    let [bid, ask] = found.first_unit.map_or([0.0; 2], |first| [first.bid, first.ask]).map(basis_points);
    match Limit::of(scenario, found) {
        Limit::Exposure => "the bank has no exposure to hedge".into(),
        Limit::SellersMargin => "the seller has no wealth to post as margin, so it cannot sell".into(),
        Limit::Price | Limit::BanksCapital => format!("the bank bids {bid} and the seller asks {ask}"),
    }
}
