//! A step in a page's argument: a question, its answer, and what shows it.

use super::Inputs;
use crate::scenario::Preset;

pub struct Section {
    /// A word or two, for the list that jumps between sections.
    pub name: &'static str,
    pub question: &'static str,
    /// One sentence, from the current numbers. The first section's is empty if the page's summary gives it.
    pub answer: fn(Inputs) -> String,
    /// Names of headline outputs that stand here. Those that no section names lead the page.
    pub outputs: &'static [&'static str],
    /// Sets of alternatives, as buttons that each change the scenario and show whether it has that change.
    pub switches: &'static [&'static [Preset]],
    pub figures: &'static [&'static str],
    /// Whether the page's note follows the first of its figures.
    pub has_note: bool,
    /// Places among the page's tables.
    pub tables: &'static [usize],
    /// Entries of the page's glossary that are first needed here.
    pub terms: &'static [&'static str],
    pub fold: Fold,
}

/// Those of a section's figures and tables that stay folded until they are wanted.
pub struct Fold {
    pub summary: &'static str,
    pub figures: &'static [&'static str],
    pub tables: &'static [usize],
}

impl Fold {
    pub const NONE: Self = Self { summary: "", figures: &[], tables: &[] };
}

impl Section {
    pub const fn new(name: &'static str, question: &'static str, answer: fn(Inputs) -> String) -> Self {
        Self {
            name,
            question,
            answer,
            outputs: &[],
            switches: &[],
            figures: &[],
            has_note: false,
            tables: &[],
            terms: &[],
            fold: Fold::NONE,
        }
    }
}
