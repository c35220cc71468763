//! The market's inputs, and the agents' budgets at a given amount of protection.

use super::default_risk::DefaultRisk;
use super::parameters::{EE, GAMMA, LGD, M, N_BUY, N_SELL, PD, SIGMA, W_BANK, W_USER, X};
use crate::OutOfRange;

/// How the bank and the end user value the default risk in a CDS.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Agents {
    /// At its expected payoff.
    #[default]
    Neutral,
    /// By exponential utility with a risk aversion of 1.
    Averse,
}

#[doc(hidden)]
impl Agents {
    /// In the order of the parameter's options.
    pub const ALL: [Self; 2] = [Self::Neutral, Self::Averse];
}

/// The inputs of a [`Market`]. The default is the paper's example.
///
/// Amounts are in units of the risky asset, whose whole supply is worth 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameters {
    /// Risk aversion γ of the unconstrained investor, from 0.01 to 1000.
    pub gamma: f64,
    /// Volatility σ of the risky asset, from 0.001 to 10.
    pub sigma: f64,
    /// Margin on a unit of the risky asset, from 0.001 to 10.
    pub m: f64,
    /// Margin on a unit of protection bought, from 0 to 1.
    pub n_buy: f64,
    /// Margin on a unit of protection sold, from 0 to 1.
    pub n_sell: f64,
    /// The bank's wealth, from 0 to 1000.
    pub w_bank: f64,
    /// The end user's wealth, from 0 to 1000.
    pub w_user: f64,
    /// Capital charge on a unit of unhedged exposure, from 0 to 1000.
    pub x: f64,
    /// The bank's expected exposure EE to the sovereign, from 0 to 1000.
    pub ee: f64,
    /// Probability that the sovereign defaults, from 0 to 0.99.
    pub pd: f64,
    /// Loss given default, from 0 to 1.
    pub lgd: f64,
    /// How default risk is valued.
    pub agents: Agents,
}

impl Default for Parameters {
    fn default() -> Self {
        Self {
            gamma: GAMMA.default,
            sigma: SIGMA.default,
            m: M.default,
            n_buy: N_BUY.default,
            n_sell: N_SELL.default,
            w_bank: W_BANK.default,
            w_user: W_USER.default,
            x: X.default,
            ee: EE.default,
            pd: PD.default,
            lgd: LGD.default,
            agents: Agents::default(),
        }
    }
}

/// A one-period market for a risky asset and for protection on a sovereign, with valid parameters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Market {
    parameters: Parameters,
}

impl Market {
    /// Checks the parameters.
    ///
    /// # Errors
    ///
    /// Names the first parameter that is outside the range stated in [`Parameters`].
    pub fn new(parameters: Parameters) -> Result<Self, OutOfRange> {
        let Parameters { gamma, sigma, m, n_buy, n_sell, w_bank, w_user, x, ee, pd, lgd, agents: _ } = parameters;
        let declarations = [&GAMMA, &SIGMA, &M, &N_BUY, &N_SELL, &W_BANK, &W_USER, &X, &EE, &PD, &LGD];
        let values = [gamma, sigma, m, n_buy, n_sell, w_bank, w_user, x, ee, pd, lgd];
        for (declaration, value) in declarations.into_iter().zip(values) {
            declaration.check(value)?;
        }
        Ok(Self { parameters })
    }

    /// The parameters that this market was built from.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    pub(super) fn default_risk(&self) -> DefaultRisk {
        let Parameters { pd, lgd, agents, .. } = self.parameters;
        DefaultRisk::new(pd, lgd, agents == Agents::Averse)
    }

    /// The bank's wealth after the capital charge and the CDS margin; negative if it cannot afford them.
    pub(super) fn bank_spare(&self, notional: f64) -> f64 {
        let Parameters { w_bank, x, ee, n_buy, .. } = self.parameters;
        spare(w_bank, x * (ee - notional) + n_buy * notional)
    }

    /// The end user's wealth after the margin on protection sold; negative if it cannot afford that.
    pub(super) fn user_spare(&self, notional: f64) -> f64 {
        spare(self.parameters.w_user, self.parameters.n_sell * notional)
    }

    /// How much of the risky asset spare wealth can carry.
    pub(super) fn room(&self, spare: f64) -> f64 {
        spare.max(0.0) / self.parameters.m
    }

    /// The μ at which the three holdings of the risky asset sum to 1.
    pub(super) fn excess_return(&self, notional: f64) -> f64 {
        let Parameters { gamma, sigma, .. } = self.parameters;
        let (bank, user) = (self.room(self.bank_spare(notional)), self.room(self.user_spare(notional)));
        // Demand is the least of its forms with neither, one or both agents constrained, so it takes the highest of
        // their three solutions to clear the market.
        let neither = 1.0 / (1.0 + 2.0 * gamma);
        let one = (1.0 - bank.min(user)) / (1.0 + gamma);
        let both = 1.0 - bank - user;
        gamma * sigma * sigma * neither.max(one).max(both)
    }

    /// What one more unit of wealth would earn an agent as margin on the risky asset.
    pub(super) fn shadow_price(&self, excess_return: f64, spare: f64) -> f64 {
        let Parameters { sigma, m, .. } = self.parameters;
        (excess_return - sigma * sigma * self.room(spare)).max(0.0) / m
    }

    /// What the capital freed by one more unit of protection is worth to the bank.
    pub(super) fn bank_relief(&self, excess_return: f64, notional: f64) -> f64 {
        (self.parameters.x - self.parameters.n_buy) * self.shadow_price(excess_return, self.bank_spare(notional))
    }

    /// What the margin on one more unit of protection costs the end user.
    pub(super) fn user_margin_cost(&self, excess_return: f64, notional: f64) -> f64 {
        self.parameters.n_sell * self.shadow_price(excess_return, self.user_spare(notional))
    }
}

/// Wealth less what is needed, with rounding error taken as zero: a wealth of 0.02 does cover 0.05 × 0.4.
pub(super) fn spare(wealth: f64, needed: f64) -> f64 {
    let left = wealth - needed;
    if left.abs() <= 1e-13 * wealth { 0.0 } else { left }
}
