//! The numerics module.
