//! Supply and demand as the paper draws them: premium against quantity, with the excess return held fixed.

use super::market::spare;
use super::{Market, Parameters};

/// Each curve is undefined at a quantity that its agent cannot afford or would not hold at any premium.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curves {
    market: Market,
    excess_return: f64,
}

impl Market {
    /// The curves with μ held at `excess_return`. The paper holds it at its equilibrium value.
    #[doc(hidden)]
    pub fn curves(&self, excess_return: f64) -> Curves {
        Curves { market: *self, excess_return }
    }
}

impl Curves {
    /// The premium at which the end user sells `notional`.
    pub fn ask(&self, notional: f64) -> Option<f64> {
        let affordable = notional >= 0.0 && self.market.user_spare(notional) >= 0.0;
        self.market.ask_at(self.excess_return, notional).filter(|_| affordable)
    }

    /// The premium at which the bank buys `notional`. It gains nothing from more than its exposure.
    pub fn bid(&self, notional: f64) -> Option<f64> {
        let useful = (0.0..=self.market.parameters().ee).contains(&notional);
        self.market.bid_at(self.excess_return, notional).filter(|_| useful && self.market.bank_spare(notional) >= 0.0)
    }

    /// The premium at which the end user would buy `notional`, a positive amount, instead of selling.
    pub fn user_bid(&self, notional: f64) -> Option<f64> {
        let spare = spare(self.market.parameters().w_user, self.market.parameters().n_buy * notional);
        let quote = self.market.default_risk().quote(notional, self.cost_of_buying(spare));
        quote.filter(|_| notional >= 0.0 && spare >= 0.0)
    }

    /// The premium above which the end user starts to sell. Risk aversion plays no part in the first unit.
    pub fn sells_above(&self) -> f64 {
        self.market.default_risk().neutral_quote(self.market.user_margin_cost(self.excess_return, 0.0))
    }

    /// The premium below which the end user starts to buy.
    pub fn buys_below(&self) -> f64 {
        self.market.default_risk().neutral_quote(self.cost_of_buying(self.market.parameters().w_user))
    }

    /// Negative: the end user has no capital charge to be relieved of, so buying only ties up margin.
    fn cost_of_buying(&self, spare: f64) -> f64 {
        let Parameters { n_buy, .. } = *self.market.parameters();
        -n_buy * self.market.shadow_price(self.excess_return, spare)
    }
}
