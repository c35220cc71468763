//! The search for the amount of protection that trades, and its premium.

use super::{Infeasible, Market, Parameters};
use crate::numerics::bisection::first_failure;

/// Quotes or amounts that agree to this share are equal but for rounding, as they are at x = 2n.
const TIE: f64 = 1e-11;

/// How finely to look for the first crossing when the quotes might cross more than once.
const SCAN_STEPS: u32 = 128;

/// Where the bid first fails to exceed the ask: above `low` and at most `high`, or at both if they are equal.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bracket {
    /// The smallest feasible amount.
    least: f64,
    low: f64,
    high: f64,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Trade {
    pub notional: f64,
    pub premium: f64,
    /// The part of the premium that the end user values as a return on its margin, before default.
    pub margin_return: f64,
}

impl Market {
    pub(super) fn bracket(&self) -> Result<Bracket, Infeasible> {
        let (least, most) = self.feasible_range()?;
        let between = |low, high| Ok(Bracket { least, low, high });
        if !self.bid_exceeds_ask(least, TIE) {
            return between(least, least);
        }
        // Stopping just short tells quotes that meet only at the end from quotes that met earlier and stayed equal.
        let width = (most - least) * (1.0 - TIE);
        let steps = if self.quotes_cross_once(least, most) { 1 } else { SCAN_STEPS };
        let mut low = least;
        for step in 1..=steps {
            let high = least + width * f64::from(step) / f64::from(steps);
            if !self.bid_exceeds_ask(high, 0.0) {
                return between(low, high);
            }
            low = high;
        }
        between(most, most)
    }

    /// Whether the trade is known, without a search, to exist and to lie strictly inside the feasible range.
    pub(super) fn is_interior(&self, bracket: Bracket) -> bool {
        bracket.low < bracket.high && !self.bid_deters_seller(bracket.least)
    }

    pub(super) fn trade(&self, Bracket { least, low, high }: Bracket) -> Result<Trade, Infeasible> {
        let mut notional = first_failure(low, high, &|notional| self.bid_exceeds_ask(notional, 0.0));
        let excess_return = self.excess_return(notional);
        match self.ask_at(excess_return, notional) {
            Some(ask) if notional == self.parameters().ee || self.bid_at(excess_return, notional) <= Some(ask) => {
                let margin_return = self.user_margin_cost(excess_return, notional);
                return Ok(Trade { notional, premium: ask, margin_return });
            }
            None if notional == least => return Err(Infeasible::DefaultRisk { needed: least }),
            _ => {}
        }
        // The end user can sell no more, so the bank's bid sets the premium. If that bid is on the stretch where a
        // risk-averse seller's supply bends backwards, supply meets demand at a smaller amount.
        if self.bid_deters_seller(notional) {
            if self.bid_deters_seller(least) {
                return Err(Infeasible::DefaultRisk { needed: least });
            }
            notional = first_failure(least, notional, &|notional| !self.bid_deters_seller(notional));
        }
        let bid = self.bid_at(self.excess_return(notional), notional);
        let premium = bid.ok_or(Infeasible::DefaultRisk { needed: least })?;
        Ok(Trade { notional, premium, margin_return: self.default_risk().marginal_cost(-notional, premium) })
    }

    pub(super) fn bid_at(&self, excess_return: f64, notional: f64) -> Option<f64> {
        self.default_risk().quote(notional, self.bank_relief(excess_return, notional))
    }

    pub(super) fn ask_at(&self, excess_return: f64, notional: f64) -> Option<f64> {
        self.default_risk().quote(-notional, self.user_margin_cost(excess_return, notional))
    }

    /// The least protection that the bank needs, and the most that the end user can sell to it.
    ///
    /// If protection takes more margin than it frees, the bank has an upper limit too. It never matters, since such
    /// a bank does not buy the first unit.
    fn feasible_range(&self) -> Result<(f64, f64), Infeasible> {
        let Parameters { n_buy, n_sell, w_user, x, ee, .. } = *self.parameters();
        let (unhedged, hedged) = (self.bank_spare(0.0), self.bank_spare(ee));
        let least = if unhedged >= 0.0 {
            0.0
        } else if hedged > 0.0 {
            (-unhedged / (x - n_buy)).min(ee)
        } else if hedged == 0.0 {
            ee
        } else {
            return Err(Infeasible::BankCapital { needed: x.min(n_buy) * ee });
        };
        if self.user_spare(least) < 0.0 {
            return Err(Infeasible::SellerCapital { needed: n_sell * least });
        }
        Ok((least, if self.user_spare(ee) >= 0.0 { ee } else { (w_user / n_sell).max(least) }))
    }

    /// Compares the quotes at the excess return that `notional` brings about. No bid exceeds a missing ask.
    fn bid_exceeds_ask(&self, notional: f64, by_share: f64) -> bool {
        let excess_return = self.excess_return(notional);
        let ask = self.ask_at(excess_return, notional);
        ask.is_some_and(|ask| self.bid_at(excess_return, notional) > Some(ask * (1.0 + by_share)))
    }

    /// Whether the bid is so high that the risk of losing it in default makes the end user want to sell less.
    fn bid_deters_seller(&self, notional: f64) -> bool {
        let (risk, excess_return) = (self.default_risk(), self.excess_return(notional));
        self.bid_at(excess_return, notional).is_some_and(|bid| {
            let (_, net_of_risk) = risk.slope_factors(-notional, bid);
            net_of_risk < 0.0 && risk.marginal_cost(-notional, bid) < self.user_margin_cost(excess_return, notional)
        })
    }

    /// A sufficient condition for a bid that has fallen to the ask to stay at or below it.
    ///
    /// The bank's relief less the end user's margin cost is the slope of a concave planner's problem, so it never
    /// rises. That settles the risk-neutral case. A risk-averse ask can still fall faster than the bid, but only if
    /// hedging lowers μ enough to lower the margin cost, and the seller's ∂c/∂s is small beside the bank's.
    fn quotes_cross_once(&self, least: f64, most: f64) -> bool {
        let Parameters { gamma, n_buy, n_sell, x, .. } = *self.parameters();
        let freed = x - n_buy;
        let fall_in_return = gamma * (freed - n_sell);
        let (fall_in_cost, fall_in_relief) = (n_sell * (fall_in_return - n_sell), freed * (fall_in_return + freed));
        let risk = self.default_risk();
        if !risk.is_minded() || fall_in_cost <= 0.0 {
            return true;
        }
        // The margin cost is convex in the notional, so it is highest at an end, and the largest position at that
        // cost bounds the ratio of the two slopes from below.
        let cost_at = |notional| self.user_margin_cost(self.excess_return(notional), notional);
        risk.quote(-most, cost_at(least).max(cost_at(most))).is_some_and(|ask| {
            let (survival, net_of_risk) = risk.slope_factors(-most, ask);
            survival * net_of_risk / (2.0 - net_of_risk) * fall_in_relief >= fall_in_cost
        })
    }
}
