//! The issuer module.
