//! Numerical methods that the models share.

pub mod bisection;
pub mod dual;
pub mod least_squares;
pub mod normal;
pub mod wide;
