//! The equilibrium and what it means for each agent.

use super::trade::Trade;
use super::{Infeasible, Market, Parameters};

/// How much of its exposure the bank hedges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Regime {
    /// All of it: the case of the paper's Theorem 1.
    Full,
    /// Some of it.
    Partial,
    /// None of it, which includes having no exposure to hedge.
    None,
    /// There is no equilibrium; [`Infeasible`] says why.
    Infeasible,
}

impl Regime {
    /// `full`, `partial`, `none` or `infeasible`.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Full => "full",
            Self::Partial => "partial",
            Self::None => "none",
            Self::Infeasible => "infeasible",
        }
    }
}

/// Prices and positions at which both markets clear. Premiums are fractions of the notional: 0.0087 is 87 bp.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Equilibrium {
    /// Never [`Regime::Infeasible`].
    pub regime: Regime,
    /// The protection q that the end user sells to the bank.
    pub notional: f64,
    /// The risky asset's excess return μ.
    pub excess_return: f64,
    /// The end user's ask, or the bank's bid where the end user can sell no more. Undefined if nothing trades.
    pub premium: Option<f64>,
    /// Under [`Regime::Full`], the bank's bid for the last unit: the paper's sᵇ.
    pub premium_cap: Option<f64>,
    /// Under [`Regime::None`], the quotes for the first unit.
    pub first_unit: Option<Quotes>,
    /// What the premium pays for. Undefined if nothing trades.
    pub split: Option<PremiumSplit>,
    /// The bank's position.
    pub bank: Position,
    /// The end user's position.
    pub user: Position,
    /// The unconstrained investor's holding of the risky asset.
    pub investor_holding: f64,
}

/// The premiums at which each side would trade one more unit of protection.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Quotes {
    /// The most that the bank would pay; negative if it would have to be paid.
    pub bid: f64,
    /// The least that the end user would accept.
    pub ask: f64,
}

/// A premium as the end user sees it, in three parts that are not negative and sum to it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PremiumSplit {
    /// pd·LGD/(1 − pd): the premium without frictions, given that it is paid only if there is no default.
    pub expected_loss: f64,
    /// The return on the seller's margin, including its scarcity once the seller has run out of capital.
    pub margin_cost: f64,
    /// What a risk-averse seller charges on top.
    pub risk_aversion: f64,
}

/// What a constrained agent holds, and four uses that sum to its wealth.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Position {
    /// Units of the risky asset.
    pub holding: f64,
    /// What one more unit of wealth would earn as margin on the risky asset; zero if the constraint is slack.
    pub shadow_price: f64,
    /// Wealth posted as margin on the risky asset.
    pub risky_margin: f64,
    /// Wealth posted as margin on the CDS.
    pub cds_margin: f64,
    /// Wealth held against unhedged exposure; zero for the end user.
    pub capital_charge: f64,
    /// Wealth left over.
    pub unused: f64,
}

impl Market {
    /// Solves the market.
    ///
    /// # Formula
    ///
    /// With q of protection traded, the agents' room for the risky asset and their shadow prices of margin are
    ///
    /// ```text
    /// room_bank = (w_bank − x(EE − q) − n_buy·q)/m      room_user = (w_user − n_sell·q)/m
    /// holding   = min(μ/σ², room)                       shadow    = max(0, μ − σ²·room)/m
    /// ```
    ///
    /// and μ makes these two holdings and the investor's μ/(γσ²) sum to 1. The marginal cost of holding z of
    /// protection at premium s is
    ///
    /// ```text
    /// neutral: c(z, s) = (1 − pd)s − pd·LGD
    /// averse:  c(z, s) = (N·s − D·LGD)/(N + D),   N = (1 − pd)e^(zs),   D = pd·e^(−z·LGD)
    /// ```
    ///
    /// The ask solves c(−q, s) = n_sell·shadow_user and the bid solves c(q, s) = (x − n_buy)·shadow_bank. Among the
    /// amounts up to EE that leave neither room negative, q is the smallest at which the bid no longer exceeds the
    /// ask, or the largest if there is none.
    ///
    /// At premiums above 1/q − LGD a risk-averse seller's supply can bend backwards, because the premium too is lost
    /// in default. If the bid meets supply only there, that point is the equilibrium.
    ///
    /// # Errors
    ///
    /// Says which constraint rules out every amount.
    ///
    /// # Examples
    ///
    /// ```
    /// use cds_lab::haven::{Infeasible, Market, Parameters};
    ///
    /// let short_of_capital = Market::new(Parameters { w_bank: 0.01, ..Parameters::default() })?;
    /// assert!(matches!(short_of_capital.equilibrium(), Err(Infeasible::BankCapital { .. })));
    /// # Ok::<(), cds_lab::OutOfRange>(())
    /// ```
    pub fn equilibrium(&self) -> Result<Equilibrium, Infeasible> {
        let Parameters { gamma, sigma, n_buy, n_sell, x, ee, .. } = *self.parameters();
        let trade = self.trade(self.bracket()?)?;
        let notional = trade.notional;
        let (regime, excess_return) = (self.regime_at(notional), self.excess_return(notional));
        let bid = self.bid_at(excess_return, notional);
        let quotes = bid.zip(self.ask_at(excess_return, notional)).map(|(bid, ask)| Quotes { bid, ask });
        let trades = regime != Regime::None;
        Ok(Equilibrium {
            regime,
            notional,
            excess_return,
            premium: trades.then_some(trade.premium),
            premium_cap: bid.filter(|_| regime == Regime::Full),
            first_unit: quotes.filter(|_| !trades),
            split: trades.then(|| self.split(trade)),
            bank: self.position(excess_return, self.bank_spare(notional), n_buy * notional, x * (ee - notional)),
            user: self.position(excess_return, self.user_spare(notional), n_sell * notional, 0.0),
            investor_holding: excess_return / (gamma * sigma * sigma),
        })
    }

    /// The regime of [`Self::equilibrium`], found in most markets without searching for the notional.
    pub fn regime(&self) -> Regime {
        match self.bracket() {
            Ok(bracket) if self.is_interior(bracket) => Regime::Partial,
            Ok(bracket) => self.trade(bracket).map_or(Regime::Infeasible, |trade| self.regime_at(trade.notional)),
            Err(_) => Regime::Infeasible,
        }
    }

    fn regime_at(&self, notional: f64) -> Regime {
        if notional == 0.0 {
            Regime::None
        } else if notional == self.parameters().ee {
            Regime::Full
        } else {
            Regime::Partial
        }
    }

    fn split(&self, trade: Trade) -> PremiumSplit {
        let risk = self.default_risk();
        let expected_loss = risk.neutral_quote(0.0).min(trade.premium);
        let before_risk = if risk.is_minded() {
            risk.neutral_quote(trade.margin_return).min(trade.premium).max(expected_loss)
        } else {
            trade.premium
        };
        PremiumSplit {
            expected_loss,
            margin_cost: before_risk - expected_loss,
            risk_aversion: trade.premium - before_risk,
        }
    }

    fn position(&self, excess_return: f64, spare: f64, cds_margin: f64, capital_charge: f64) -> Position {
        let Parameters { sigma, m, .. } = *self.parameters();
        let (wanted, room) = (excess_return / (sigma * sigma), self.room(spare));
        let holding = wanted.min(room);
        Position {
            holding,
            shadow_price: self.shadow_price(excess_return, spare),
            risky_margin: m * holding,
            cds_margin,
            capital_charge,
            unused: m * (room - holding),
        }
    }
}
