//! The cva module.
