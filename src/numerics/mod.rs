//! What the models share: numerical methods, dates, and the way that a parameter is declared.

pub mod bisection;
pub mod dual;
pub(crate) mod exponential;
#[cfg(feature = "lab")]
pub mod least_squares;
pub mod normal;
pub mod parameter;
pub mod series;
#[cfg(feature = "lab")]
pub mod text;
pub mod wide;
