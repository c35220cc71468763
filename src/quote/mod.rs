//! Reads a dealer's quote on the standard contract, as settled since 2009, and the chance of default in it.
//!
//! A [`Contract`] and a [`Quote`] give a [`Valuation`]. Its [`default_chance`](Valuation::default_chance) takes the
//! whole premium for expected loss; its [`adjusted_chance`](Valuation::adjusted_chance) first removes what
//! [`Assumptions`] put down to margin, to a weak seller and to a risk premium.
//!
//! Quotes and coupons are in the market's units, basis points and per cent. Results are plain rates and shares.
//! Weekends are the only holidays, unless the contract has a [`Currency`]. A [`ZeroCurve`] is a flat rate, or comes from
//! zero rates or from [deposit and swap rates](ZeroCurve::from_par).
//!
//! # Examples
//!
//! Five years of protection on Germany at 98 bp, with a coupon of 25 bp:
//!
//! ```
//! use cds_lab::quote::{Assumptions, Contract, Quote, ZeroCurve};
//!
//! let contract = Contract::standard("2012-05-16".parse()?, 5.0)?.with_coupon(25.0)?.with_recovery(0.4)?;
//! let value = contract.price(&Quote::Spread(98.0), &ZeroCurve::flat(0.01)?)?;
//!
//! assert_eq!(contract.maturity().to_string(), "2017-06-20");
//! assert_eq!(value.cash().round(), 348_525.0); // the buyer pays, on 10 million
//! assert!((value.default_chance() - 0.0809).abs() < 1e-4);
//! assert!((value.adjusted_chance(&Assumptions::default()) - 0.0491).abs() < 1e-4);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod assumptions;
mod checked_date;
mod contract;
mod currency;
mod date;
mod discount;
mod error;
mod fit;
mod legs;
mod par;
#[doc(hidden)]
pub mod parameters;
mod schedule;
mod search;
mod valuation;

pub use assumptions::Assumptions;
pub use contract::{Contract, Quote};
pub use currency::Currency;
pub use date::Date;
pub use discount::{Compounding, ZeroCurve};
pub use error::Error;
pub use par::Index;
pub use valuation::Valuation;

use crate::numerics::series::Day;

/// The naive and the adjusted chance of default that a five-year spread in basis points gives, with all else at its
/// default. `None` if the date or the spread is out of range.
#[doc(hidden)]
pub fn five_year_chances(day: Day, spread: f64) -> Option<[f64; 2]> {
    let discount = ZeroCurve::flat(parameters::RATE.default).ok()?;
    let value = Contract::standard(day.into(), 5.0).ok()?.price(&Quote::Spread(spread), &discount).ok()?;
    Some([value.default_chance(), value.adjusted_chance(&Assumptions::default())])
}
