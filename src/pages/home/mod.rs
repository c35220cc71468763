//! The front page: an essay that assumes nothing, with small figures of its own.

mod essay;
mod figures;
mod form;
mod paths;

pub use essay::{PARTIES, PARTS};
pub use paths::PATHS;

use crate::content::{Layout, Page};

pub static PAGE: Page = Page {
    layout: Layout::Front,
    title: "What does it cost to insure a loan?",
    lede: "The price should match the risk. Twice in recent memory it went astray. This ten-minute essay shows how.",
    source: "Pavlov, Schwartz and Wachter (2020) and Klingler and Lando (2015)",
    credit: "The models are those of Andrey Pavlov, Eduardo Schwartz and Susan Wachter, “Price Discovery Limits in the \
        Credit Default Swap Market in the Financial Crisis” (2020), and of Sven Klingler and David Lando, “Safe-Haven \
        CDS Premia” (working paper, 2015). The words and the figures are ours.",
    figures: &figures::FIGURES,
    ..Page::blank(&form::FORM)
};
