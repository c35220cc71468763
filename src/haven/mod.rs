//! The safe-haven market of Klingler and Lando (2015): why protection on a bond that never defaults has a price.
//!
//! A bank must hold capital against its exposure to a sovereign, unless it buys protection. An end user sells that
//! protection and must post margin on it. Both would rather use their wealth as margin on a risky asset, so the bank
//! will pay a premium and the end user demands one. The paper solves the case in which the bank hedges everything;
//! [`Market`] solves every case.
//!
//! # Examples
//!
//! ```
//! use cds_lab::haven::{Market, Parameters, Regime};
//!
//! let never_defaults = Market::new(Parameters { pd: 0.0, ..Parameters::default() })?;
//! let equilibrium = never_defaults.equilibrium()?;
//! assert_eq!(equilibrium.regime, Regime::Full);
//! assert!((equilibrium.premium.unwrap() - 0.00416).abs() < 1e-12); // 41.6 basis points
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod curves;
mod default_risk;
mod equilibrium;
mod infeasible;
mod market;
#[doc(hidden)]
pub mod parameters;
mod trade;

#[doc(hidden)]
pub use curves::Curves;
pub use equilibrium::{Equilibrium, Position, PremiumSplit, Quotes, Regime};
pub use infeasible::Infeasible;
pub use market::{Agents, Market, Parameters};
