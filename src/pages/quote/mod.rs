//! The `quote` page.

mod equations;
mod figures;
mod form;
mod lessons;
mod problems;
mod readings;
mod results;
mod sections;
mod terms;
mod trade;
mod words;

use crate::content::{Note, Page};

pub static PAGE: Page = Page {
    name: "Quote",
    title: "What a quote says about default",
    lede: "A credit default swap insures a loan. News reports read its price as a chance of default. What else does \
        it pay for?",
    source: "Klingler and Lando (2015) and Pavlov, Schwartz and Wachter (2020)",
    credit: "Klingler and Lando (2015) for the margin, and Pavlov, Schwartz and Wachter (2017, 2020) for the seller. \
        Reading a quote through them is our own step.",
    caveat: |_| "The adjustments are assumptions, not estimates.",
    headline: results::headline,
    summary: results::summary,
    sections: &sections::SECTIONS,
    figures: &figures::FIGURES,
    note: Some(Note {
        heading: "The adjustments are assumptions, not estimates.",
        text: "No quote reveals them. The page starts with 40 bp for the collateral that a seller must set aside, which \
            is about its cost in Klingler and Lando's illustration.",
        offers: &[("Add a weak seller and a risk premium", "charged=0.8&risk_ratio=1.5")],
    }),
    tables: results::tables,
    onward: results::onward,
    readings: &readings::READINGS,
    equations: equations::ALL,
    glossary: &[
        (
            "Naive chance",
            "The chance of default if the whole premium paid for expected loss. Economists call it risk-neutral.",
        ),
        (
            "Adjusted chance",
            "The same, after allowing for the seller's margin, for a weak seller and for a reward for bearing risk.",
        ),
        ("Risk premium", "The reward that investors want for bearing a risk, on top of the expected loss."),
        (
            "Risk ratio",
            "How many times the market's price overstates the rate of default, because of the risk premium.",
        ),
        (
            "Hazard rate",
            "How fast defaults come among borrowers that have survived so far. It can be above 100% a year.",
        ),
        ("Dealer", "A bank that quotes prices for these contracts, and trades them."),
        ("Tenor", "The length of a contract."),
        ("Coupon", "The fixed yearly fee that a standard contract pays, whatever the quote."),
        ("Upfront", "One sum at the start, which makes up the gap between the fixed coupon and the quoted spread."),
        ("Accrued", "The part of the first coupon that covers days before the trade. The seller hands it back."),
        ("Clean price", "100 less the upfront in per cent, as a bond's price is quoted. It leaves out the accrued."),
        ("Annuity", "What 1 a year is worth today, if it is paid until default or maturity, less what has accrued."),
        ("CS01", "The rise in the upfront when the quoted spread rises by one basis point."),
    ],
    lessons: &lessons::LESSONS,
    problems: &problems::PROBLEMS,
    ..Page::blank(&form::FORM)
};
