//! The evidence module.
