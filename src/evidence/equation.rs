//! The paper's three regressions, and their terms.

use super::Role;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Equation {
    /// The paper's equation 16.
    Yields,
    /// Its Table 4.
    Convenience,
    /// Its equation 17 and Table 5.
    Drivers,
}

impl Equation {
    pub const ALL: [Self; 3] = [Self::Yields, Self::Convenience, Self::Drivers];

    pub fn keyword(self) -> &'static str {
        ["yields", "convenience", "drivers"][self as usize]
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Yields => "Bond yields on CDS premiums and risk-free rates",
            Self::Convenience => "Bond yields, allowing for the convenience yield",
            Self::Drivers => "CDS premiums on credit risk and regulatory proxies",
        }
    }

    pub fn roles(self) -> &'static [Role] {
        match self {
            Self::Yields => &Role::ALL[..3],
            Self::Convenience => &Role::ALL[..4],
            Self::Drivers => &[Role::Cds, Role::Yield, Role::Riskfree, Role::Swaption, Role::Edf],
        }
    }

    pub fn dependent(self) -> Term {
        if self == Self::Drivers { Term::Cds } else { Term::Yield }
    }

    /// Besides the constant.
    pub fn regressors(self) -> &'static [Term] {
        match self {
            Self::Yields => &[Term::Cds, Term::Riskfree],
            Self::Convenience => &[Term::Cds, Term::Riskfree, Term::Convenience],
            Self::Drivers => &[Term::Spread, Term::Swaption, Term::Vol, Term::Dealer],
        }
    }
}

/// A variable of a regression. All but the constant enter as weekly changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Term {
    Constant,
    Yield,
    Cds,
    Riskfree,
    Convenience,
    Spread,
    Swaption,
    Vol,
    Dealer,
}

impl Term {
    pub fn keyword(self) -> &'static str {
        ["const", "yield", "cds", "riskfree", "convenience", "spread", "swaption", "vol", "dealer"][self as usize]
    }

    /// As it reads inside a sentence.
    pub fn label(self) -> &'static str {
        match self {
            Self::Constant => "constant",
            Self::Yield => Role::Yield.label(),
            Self::Cds => Role::Cds.label(),
            Self::Riskfree => Role::Riskfree.label(),
            Self::Convenience => Role::Convenience.label(),
            Self::Spread => "yield spread",
            Self::Swaption => Role::Swaption.label(),
            Self::Vol => "CDS volatility",
            Self::Dealer => "dealer risk",
        }
    }
}
