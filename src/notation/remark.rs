//! What a reader has to say about a text.

use crate::numerics::text::shorten;

/// Another text, which the writer may have meant.
#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub label: String,
    pub text: String,
}

/// Why a text was refused, or how it was understood.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Remark {
    /// Whole sentences. Empty if there is nothing to say.
    pub text: String,
    /// The likeliest first.
    pub offers: Vec<Offer>,
}

/// A value and how it was understood, or why there is none.
pub type Reading<T> = Result<(T, Remark), Remark>;

impl Remark {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), offers: Vec::new() }
    }

    pub fn offering(mut self, label: impl Into<String>, text: impl Into<String>) -> Self {
        self.offers.push(Offer { label: label.into(), text: text.into() });
        self
    }

    /// This remark and then another.
    pub fn and(mut self, other: Self) -> Self {
        self.text = format!("{} {}", self.text, other.text).trim().into();
        self.offers.extend(other.offers);
        self
    }

    /// For a remark on one part of a text, whose offers are made into offers for the whole.
    pub fn within(mut self, whole: &dyn Fn(&str) -> String) -> Self {
        for offer in &mut self.offers {
            offer.text = whole(&offer.text);
        }
        self
    }
}

/// A user's text, short enough for a message.
pub fn quoted(text: &str) -> String {
    format!("“{}”", shorten(text.trim(), 30))
}
