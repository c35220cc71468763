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
    title: "What does a quote say about default?",
    lede: "Headlines read a CDS spread as a chance of default. See what else it pays for.",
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
        ("Basis point (bp)", "A hundredth of a per cent. 98 bp on 10 million is 98,000 a year."),
        ("Hazard rate", "The rate at which a borrower that has survived so far defaults. It can be above 100% a year."),
        (
            "Naive chance",
            "The chance of default by maturity, if the whole premium paid for expected loss. It is also called risk-neutral.",
        ),
        ("Upfront", "Contracts pay a fixed coupon, so its gap from the spread is settled in one sum at the start."),
        ("Annuity", "The value of 1 a year, paid until default or maturity, less what has accrued."),
        ("Clean price", "100 less the upfront in per cent, as a bond's price is quoted. It leaves out the accrued."),
        ("CS01", "The rise in the upfront when the quoted spread rises by one basis point."),
    ],
    lessons: &lessons::LESSONS,
    problems: &problems::PROBLEMS,
    ..Page::blank(&form::FORM)
};
