//! The scenario's market with no remedy, and with each of five alone.

pub mod figures;
mod outcomes;
pub mod words;
