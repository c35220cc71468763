//! The reason that a market gives when it cannot clear.

/// Why a market has no equilibrium.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Infeasible {
    /// The bank's constraint fails whatever it hedges.
    #[error("The bank's wealth covers neither the capital charge on its exposure nor the margin on a hedge.")]
    BankCapital {
        /// The least wealth that would do.
        needed: f64,
    },
    /// The end user's constraint fails at every hedge that satisfies the bank's.
    #[error("The end user's wealth does not cover the margin on the smallest hedge that the bank needs.")]
    SellerCapital {
        /// The least wealth that would do.
        needed: f64,
    },
    /// Both constraints can be met, but only by a position too risky for a risk-averse end user.
    #[error("The smallest hedge that the bank needs is too risky for the end user: no premium clears the market.")]
    DefaultRisk {
        /// The notional of that hedge.
        needed: f64,
    },
}
