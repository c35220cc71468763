//! The haven module.
