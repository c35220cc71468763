//! A paper's claim, and the verdict that its check gives.

use super::case::Case;
use crate::content::Page;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Holds,
    Partly,
    Fails,
    Unchecked,
}

impl Verdict {
    pub const ALL: [Self; 4] = [Self::Holds, Self::Partly, Self::Fails, Self::Unchecked];

    /// The `data-verdict` attribute.
    pub fn keyword(self) -> &'static str {
        ["holds", "partly", "fails", "unchecked"][self as usize]
    }

    pub fn label(self) -> &'static str {
        ["Holds", "Partly holds", "Does not hold", "Not checked"][self as usize]
    }

    /// Under the number of claims that have it.
    pub fn heading(self) -> &'static str {
        ["Hold", "Partly hold", "Do not hold", "Not checked"][self as usize]
    }

    pub fn meaning(self) -> &'static str {
        [
            "The model gives what the paper says.",
            "The model gives some of it, or gives it only in some cases.",
            "The model, as we solve it, gives something else.",
            "They rest on data that we do not have.",
        ][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub verdict: Verdict,
    pub reason: String,
    /// The change to the scenario by which an extension of ours comes nearer to the claim, if the reason cites one.
    pub extension: Option<&'static str>,
}

impl Finding {
    /// From whether each part of a claim came out true. It is an `Option` so that a check can end with it.
    pub(super) fn of(parts: &[bool], reason: String) -> Option<Self> {
        let verdict = match (parts.contains(&true), parts.contains(&false)) {
            (true, false) => Verdict::Holds,
            (true, true) => Verdict::Partly,
            (false, _) => Verdict::Fails,
        };
        Some(Self { verdict, reason: reason.replace(" bp", "\u{a0}bp"), extension: None })
    }

    pub(super) fn citing(extension: &'static str, parts: &[bool], reason: String) -> Option<Self> {
        Some(Self { extension: Some(extension), ..Self::of(parts, reason)? })
    }
}

pub enum Check {
    /// Runs a model from the scenario of the claim's link. `None` if a result that it needs is undefined.
    Model(fn(&Case) -> Option<Finding>),
    /// What is missing, and what the evidence page offers instead.
    NeedsData(&'static str),
}

pub struct Claim {
    pub id: &'static str,
    pub says: &'static str,
    /// The paper, and the place in it.
    pub source: (&'static str, &'static str),
    /// The page that shows it, the query of its link, and the figure to look at.
    pub shown: (&'static Page, &'static str, &'static str),
    pub check: Check,
}

/// Claims that answer one question.
pub struct Topic {
    pub question: &'static str,
    /// What a newcomer must know to follow them.
    pub background: &'static str,
    pub claims: &'static [Claim],
}

impl Claim {
    pub fn link(&self) -> String {
        let (page, query, _) = self.shown;
        format!("#/{}{}{query}", page.form.route, if query.is_empty() { "" } else { "?" })
    }

    pub fn finding(&self) -> Finding {
        self.finding_with("")
    }

    /// As it would be with the changes in `query` made to its scenario.
    pub fn finding_with(&self, query: &str) -> Finding {
        let unchecked = |reason: &str| Finding { verdict: Verdict::Unchecked, reason: reason.into(), extension: None };
        match self.check {
            Check::NeedsData(reason) => unchecked(reason),
            Check::Model(check) => check(&Case::open(self.shown.0, &self.link()).with(query))
                .unwrap_or_else(|| unchecked("The model has no answer in this scenario.")),
        }
    }
}

pub const WORKING_PAPER: &str = "Pavlov, Schwartz and Wachter (2017)";
pub const ARTICLE: &str = "Pavlov, Schwartz and Wachter (2020)";
pub const SAFE_HAVENS: &str = "Klingler and Lando (2015)";
