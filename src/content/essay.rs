//! An essay as data: parts, each of which brings in a few ideas one at a time.

use crate::scenario::Scenario;

pub struct Part {
    /// A few words, for the list that jumps between parts.
    pub name: &'static str,
    pub heading: &'static str,
    pub ideas: &'static [Idea],
    /// A link's label, and the link that opens the part's model with the reader's numbers.
    pub onward: (&'static str, fn(&Scenario) -> String),
}

pub struct Idea {
    /// Empty for the idea that opens its part.
    pub heading: &'static str,
    pub paragraphs: &'static [&'static str],
    pub exhibit: Exhibit,
}

/// What stands beside an idea.
pub enum Exhibit {
    /// One of the page's figures, by its id.
    Figure(&'static str),
    /// Numbers from a paper, each with what it counts, and then their source.
    Facts(&'static [(&'static str, &'static str)], &'static str),
}

/// Where one kind of reader might go next.
pub struct Path {
    pub reader: &'static str,
    /// Each is a link, its label and a sentence about it.
    pub stops: &'static [[&'static str; 3]],
}
