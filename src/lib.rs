//! Why a credit default swap's premium is not its expected loss.
//!
//! - [`quote`]: a market quote on the standard contract, and the chance of default that it does and does not imply.
//! - [`issuer`]: Pavlov, Schwartz and Wachter's seller, who can walk away and so undercharges.
//! - [`haven`]: Klingler and Lando's safe-haven market, where a bond that never defaults still has a premium.
//! - [`cva`]: the Basel capital charge that drives that market.
//!
//! # Examples
//!
//! Price a book of 30 units for a seller whose capital is 10 below the regulatory minimum:
//!
//! ```
//! use cds_lab::issuer::{Issuer, Parameters};
//!
//! let issuer = Issuer::new(Parameters::default())?;
//! let ask = issuer.position(30.0, -10.0)?.ask()?;
//!
//! assert!((ask.average - 0.023403076).abs() < 1e-9); // 234 bp,
//! assert!(ask.average < issuer.fair_premium()); // against an expected loss of 250 bp
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod cva;
pub mod haven;
pub mod issuer;
pub mod quote;

pub use numerics::parameter::OutOfRange;

// The page is built from these. They are public only because it is a separate binary, and may change in any release.
#[cfg(feature = "lab")]
#[doc(hidden)]
pub mod content;
#[cfg(feature = "lab")]
#[doc(hidden)]
pub mod evidence;
#[cfg(feature = "lab")]
#[doc(hidden)]
pub mod figure;
#[cfg(feature = "lab")]
#[doc(hidden)]
pub mod import;
#[cfg(feature = "lab")]
#[doc(hidden)]
pub mod jobs;
#[cfg(feature = "lab")]
#[doc(hidden)]
pub mod notation;
#[doc(hidden)]
pub mod numerics;
#[cfg(feature = "lab")]
#[doc(hidden)]
pub mod pages;
#[cfg(feature = "lab")]
#[doc(hidden)]
pub mod scenario;
#[cfg(feature = "lab")]
#[doc(hidden)]
pub mod study;
