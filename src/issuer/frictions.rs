//! Costly equity and posted margin: our extension of the papers' seller.

use super::parameters::{EQUITY_COST, MARGIN, MARGIN_COST};
use crate::OutOfRange;

/// What it costs a seller to stay open and to back its promises. Our extension; the default is no frictions.
///
/// With y = X − L and M = C·min(n, g), capital drifts at a = m + C(k − cn), a default pays the buyer min(J, y + M), and
/// the payout δX in eq. 5 becomes
///
/// ```text
/// δ (X + κ·min(X, 0)) − (δ/r) λ·clamp(J − y, 0, M)
/// ```
///
/// # Examples
///
/// Margin makes a weak seller charge more, and deliver more:
///
/// ```
/// use cds_lab::issuer::{Frictions, Issuer, Parameters};
///
/// let bare = Issuer::new(Parameters::default())?;
/// let backed = bare.with_frictions(Frictions::default().with_margin(0.1, 0.08)?);
/// let [bare, backed] = [bare.position(100.0, -10.0)?, backed.position(100.0, -10.0)?];
///
/// assert!((backed.ask()?.average - 0.027378622).abs() < 1e-9); // 274 bp, up from 154
/// assert!(backed.delivered()? > bare.delivered()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Frictions {
    pub(super) equity_cost: f64,
    pub(super) margin: f64,
    pub(super) margin_cost: f64,
}

impl Frictions {
    /// Each unit that shareholders pay in, while capital is negative, costs them 1 + κ.
    ///
    /// # Errors
    ///
    /// If `equity_cost` (κ) is outside its valid range.
    pub fn with_equity_cost(self, equity_cost: f64) -> Result<Self, OutOfRange> {
        Ok(Self { equity_cost: EQUITY_COST.check(equity_cost)?, ..self })
    }

    /// Shareholders post `margin` (n) on each unit of the book, and the firm pays `margin_cost` (c) a year on each unit
    /// posted. The buyer takes it at a default that the firm cannot cover.
    ///
    /// # Errors
    ///
    /// Names the argument that is outside its valid range.
    pub fn with_margin(self, margin: f64, margin_cost: f64) -> Result<Self, OutOfRange> {
        Ok(Self { margin: MARGIN.check(margin)?, margin_cost: MARGIN_COST.check(margin_cost)?, ..self })
    }

    /// Each unit of a shortfall costs shareholders twice as much: 1 + κ doubles.
    #[cfg(feature = "lab")]
    pub(crate) fn with_doubled_contributions(self) -> Self {
        Self { equity_cost: 1.0 + 2.0 * self.equity_cost, ..self }
    }

    pub(crate) fn any(&self) -> bool {
        self.equity_cost > 0.0 || self.margin > 0.0
    }

    /// cn: what margin costs a year, on each unit of the book.
    pub(crate) fn surcharge(&self) -> f64 {
        self.margin * self.margin_cost
    }
}
