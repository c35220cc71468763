//! The seller who can walk away: Pavlov, Schwartz and Wachter (2017 working paper, 2020 article).
//!
//! A firm with capital X has sold C units of protection at premium k, and loses J = Cg at each default. With
//! a = m + Ck, its value to shareholders is zero at and below a boundary L, and above it solves
//!
//! ```text
//! r V(X) = δX + a V′ + ½σ² V″ − λ (V(X) − V(X − J))        (eq. 5)
//! ```
//!
//! [`Frictions`] adds costly equity and posted margin, which are our extension. The [`Ledger`] says who gains and
//! who loses by a book.

mod ask;
mod bid;
mod book;
mod buyer;
#[doc(hidden)]
pub mod competition;
mod curve;
mod dynamics;
mod estimate;
mod exact;
mod firm;
mod frictions;
mod ledger;
#[cfg(feature = "lab")]
pub(crate) mod margin;
mod paper;
#[doc(hidden)]
pub mod parameters;
mod search;
mod seller;
#[doc(hidden)]
pub mod simulation;
mod values;

pub use ask::Ask;
#[cfg(feature = "lab")]
pub(crate) use book::Book;
pub use frictions::Frictions;
pub use ledger::{Ledger, NoLedger};
pub use parameters::{Method, Parameters, Priority, Rule};
pub use search::NoQuote;
pub use seller::{Issuer, Position, Valuation};
