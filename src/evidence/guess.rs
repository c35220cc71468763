//! What was inferred about a series, because its file does not say.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Guess {
    pub part: Part,
    /// A sentence that says what was assumed, and why.
    pub reason: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    Role,
    Owner,
    Tenor,
    Unit,
}
