//! The `claims` page: what the three papers say, and whether their models bear it out.

mod case;
mod claim;
mod data;
mod haven;
mod policy;
mod price;
mod risk;

pub use claim::{Claim, Finding, Topic, Verdict};

use crate::content::{Layout, Page};
use crate::scenario::Form;

static FORM: Form = Form::empty("claims");

pub static PAGE: Page = Page {
    layout: Layout::Claims,
    name: "Claims",
    title: "Which of the papers' claims hold?",
    lede: "A credit default swap (CDS) is insurance on a loan. The buyer of this protection pays a yearly premium, \
        and the seller pays the loss if the borrower fails to repay, which is called a default. Three research papers \
        explain why that premium can be too low or too high. Here we test what they say.",
    credit: "The papers are Andrey Pavlov, Eduardo Schwartz and Susan Wachter's “Price Discovery in the Credit \
        Markets” (working paper, 2017) and “Price Discovery Limits in the Credit Default Swap Market in the Financial \
        Crisis” (article, 2020), and Sven Klingler and David Lando's “Safe-Haven CDS Premia” (working paper, 2015). \
        We have not checked the version of the last that was published in 2018. The claims are in our words, not the \
        authors'.",
    ..Page::blank(&FORM)
};

/// How to read the verdicts.
pub const METHOD: &str = "Your browser has just solved the models to reach these verdicts. We have the papers' text \
    but not their plots, code or data, so a difference may lie in how we read them. Premiums are in basis points \
    (bp): 100\u{a0}bp is 1% of the amount insured, each year.";

pub static TOPICS: [&Topic; 5] = [&price::TOPIC, &risk::TOPIC, &policy::TOPIC, &haven::TOPIC, &data::TOPIC];

/// The answer in a sentence, from the verdict on the claim that leads each model's topic.
pub fn summary() -> &'static str {
    match [&price::TOPIC, &haven::TOPIC].map(|topic| topic.claims[0].finding().verdict) {
        [Verdict::Holds, Verdict::Holds] => {
            "The papers' central claims hold in their models. A weak seller that has sold a lot charges less the more \
             it sells. And protection has a price even on a borrower who cannot default."
        }
        _ => "Not all of the papers' central claims hold in their models.",
    }
}
