//! The `evidence` page.

mod downloads;
mod figures;
mod form;
mod lessons;
mod problems;
mod sections;
mod selection;
mod tables;

use super::KLINGLER_LANDO;
use crate::content::{Inputs, Menu, Onward, Page, Summary};
use crate::evidence::{Equation, Term, cva_inputs};
use crate::figure::format::fixed;
use crate::scenario::exact_text;
use crate::study::Study;
use crate::study::results::{self, analyses};
use crate::study::settings::{SOVEREIGN, name_in_link, settings, wanted};
use figures::FIGURES;
use form::FORM;

const YIELDS: (&str, &str) = ("Yields, in weekly changes (eq. 16)", "Δ`yield` = α + β_1Δ`CDS` + β_2Δ`riskfree` + ε");
const CONVENIENCE: (&str, &str) =
    ("With the convenience yield (Table 4)", "Δ`yield` = α + β_1Δ`CDS` + β_2Δ`riskfree` + β_3Δ`convenience` + ε");
const DRIVERS: (&str, &str) = (
    "What drives the premium (eq. 17, Table 5)",
    "Δ`CDS` = α + β_1Δ`spread` + β_2Δ`swaption` + β_3Δ`vol` + β_4Δ`dealer` + ε",
);
const NEWEY_WEST: (&str, &str) =
    ("Newey-West weights, and the lags for n weeks", "w_j = 1 − ÷{j}{L + 1},~L = ⌊4(n/100)^{2/9}⌋");

pub static PAGE: Page = Page {
    name: "Evidence",
    title: "Does the bond market agree?",
    lede: "A credit default swap (CDS) insures a bond. If its premium measured the risk of default, the bond's yield \
        would move with it. Test that on your own data.",
    source: "Klingler and Lando (2015)",
    credit: KLINGLER_LANDO,
    caveat: |inputs| if Study::of(inputs).is_synthetic() { "Data: synthetic." } else { "Data: the user's own." },
    headline: tables::headline,
    summary,
    figures: &FIGURES,
    tables: tables::tables,
    download: downloads::write,
    remarks: results::remarks,
    onward,
    lead_figures: &["spread", "coefficients"],
    sections: &sections::SECTIONS,
    equations: &[YIELDS, CONVENIENCE, DRIVERS, NEWEY_WEST],
    glossary: &[
        (
            "Yield spread",
            "The bond's yield less the risk-free rate: the extra interest that lenders want from this borrower.",
        ),
        ("Credit risk", "The risk that a borrower does not repay."),
        ("Synthetic", "Made up by a computer, to show how the test works. It is no evidence about real governments."),
        ("Coefficient", "How far one quantity moves, on average, when another rises by one and the rest stay put."),
        (
            "95% interval",
            "The range of values that the data leave plausible. Such ranges hold the truth 95 times in 100.",
        ),
        (
            "5% level",
            "A test of whether a result could be luck. If there were no link, luck would pass it one time in twenty.",
        ),
        (
            "t-statistic",
            "How many standard errors an estimate lies from a given value. Beyond about 2, luck is an unlikely cause.",
        ),
        (
            "Correlation",
            "How closely two series move together, from −1 (opposite) through 0 (unrelated) to 1 (in step).",
        ),
        ("R²", "The share of a series' movement that a regression explains, from 0 to 1."),
        (
            "Newey-West errors",
            "Standard errors that allow for calm and stormy periods, and for one week's surprise carrying into the \
             next.",
        ),
        ("Convenience yield", "The interest that investors give up to hold a bond that is safe and easy to sell."),
        (
            "Swaption price",
            "The price of the right to enter a swap later. It stands for how much governments may come to owe banks.",
        ),
        (
            "EDF",
            "Expected default frequency: an estimate of the chance of default, here for the big banks that deal in \
             swaps.",
        ),
        ("Dealer risk", "The part of those banks' chance of default that the yield spread does not explain."),
        (
            "Credit ratio",
            "Of the premium's movement that can be explained, the share that the yield spread explains by itself.",
        ),
        ("Naive chance", "The chance of default if the whole premium paid for expected loss."),
        super::glossary::PAPER,
    ],
    lessons: &lessons::LESSONS,
    problems: &problems::PROBLEMS,
    takes_files: true,
    menu: Some(Menu { key: "sovereign", options: sovereigns }),
    ..Page::blank(&FORM)
};

fn sovereigns(inputs: Inputs) -> (Vec<(String, String)>, usize) {
    let study = Study::of(inputs);
    let options =
        study.sovereigns().iter().enumerate().map(|(place, one)| (name_in_link(study, place), one.name.clone()));
    (options.collect(), wanted(inputs.scenario, study).unwrap_or(0))
}

/// Says whose the headline numbers are.
fn summary(inputs: Inputs) -> Option<Summary> {
    let (all, shown) = analyses(inputs);
    let (name, mut text) = (&all[shown].name, String::new());
    if Study::of(inputs).is_awaited() {
        let text = "There is no estimate until the question above is answered.".into();
        return Some(Summary { text, is_problem: false, offer: None });
    } else if wanted(inputs.scenario, Study::of(inputs)).is_none() {
        text = format!("These data have no sovereign {}. ", inputs.scenario.text(SOVEREIGN.about.key));
    }
    text += &match all[shown].regression(Equation::Yields).ok().and_then(|found| found.estimate(Term::Cds)) {
        Some(estimate) => {
            let (low, high) = estimate.interval();
            let [change, low, high] = [estimate.coefficient, low, high].map(|value| fixed(value, 2));
            format!(
                "For {name}, the yield moves {change} bp for each bp of premium (95% interval {low} to {high}). Theory says 1."
            )
        }
        None => format!("There is no estimate for {name} yet."),
    };
    Some(Summary { text, is_problem: false, offer: None })
}

fn onward(inputs: Inputs) -> Vec<Onward> {
    let (scenario, study) = (inputs.scenario, Study::of(inputs));
    let sovereign = &study.sovereigns()[wanted(scenario, study).unwrap_or(0)];
    let query = cva_inputs(sovereign, settings(scenario).to).map_err(|reason| reason.to_string()).map(|found| {
        let [spread, vol, stressed] = [found.spread, found.vol, found.stressed_vol].map(exact_text);
        format!("spreads=flat&spread={spread}&vol={vol}&stressed_vol={stressed}")
    });
    vec![Onward {
        label: "Send this spread and its volatilities to the banks' capital rule".into(),
        route: "cva",
        query,
    }]
}
