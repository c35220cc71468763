//! The `cva` page's argument.

use super::capital::Capital;
use super::doom_loop::x_per_vol;
use super::form::country;
use crate::content::{Inputs, Section};
use crate::cva::parameters::MARGIN;
use crate::figure::format::{hundredths, number, percent, significant};

pub static SECTIONS: [Section; 4] = [
    Section {
        figures: &["loop"],
        terms: &["CVA", "Collateral", "Doom loop"],
        ..Section::new("Demand", "How does volatility turn into demand for CDS?", demand)
    },
    Section {
        figures: &["freed", "rules"],
        has_note: true,
        tables: &[1],
        terms: &["BA-CVA", "EAD"],
        ..Section::new("Today's rules", "Does the story survive today's rules?", survival)
    },
    Section {
        figures: &["exposure"],
        tables: &[0],
        terms: &["CS01", "VaR", "RWA"],
        ..Section::new("The charge", "Where does the charge come from?", charge)
    },
    Section {
        outputs: &["capital_freed", "cds_margin", "hedge_share"],
        figures: &["hedge"],
        tables: &[2],
        ..Section::new("Hedging", "How large is such a hedge beside the CDS market?", hedging)
    },
];

fn demand(Inputs { scenario, .. }: Inputs) -> String {
    if x_per_vol(scenario) <= 0.0 {
        return "Here it does not: with these settings, more volatility does not raise the capital charge.".into();
    }
    let (x, margins) = (Capital::of(scenario).charge.x, 2.0 * scenario.number(&MARGIN));
    format!(
        "Under the advanced charge of 2011 it raises the capital x that the bank holds on each unit of exposure. Here x is \
         {}above the {} that a hedge's buyer and seller tie up in margin.",
        if x > margins { "" } else { "not " },
        number(margins)
    )
}

fn survival(Inputs { scenario, .. }: Inputs) -> String {
    let ([advanced, _, basic], margins) = (Capital::of(scenario).freed, 2.0 * scenario.number(&MARGIN));
    let verdict = match (advanced > margins, basic > margins) {
        (true, false) => "Not here. The hedge pays under the paper's rule, but does not pay under today's, BA-CVA",
        (false, false) => "Here the hedge does not pay under the paper's rule, and does not pay under today's, BA-CVA",
        (_, true) => "In part. Volatility no longer matters, but this hedge still pays under today's rule, BA-CVA",
    };
    format!(
        "{verdict}. There a full hedge frees {} of capital for each unit of exposure, and ties up {} in margins.",
        significant(basic, 3),
        number(margins)
    )
}

fn charge(Inputs { scenario, .. }: Inputs) -> String {
    let charge = Capital::of(scenario).charge;
    let [capital, cva] = [charge.capital, charge.cva].map(hundredths);
    format!(
        "From how far the expected loss could swing in ten days: the bank holds capital of {capital} against a CVA of {cva}."
    )
}

fn hedging(Inputs { scenario, .. }: Inputs) -> String {
    let (notional, market) = (Capital::of(scenario).hedge.notional, country(scenario));
    if notional == 0.0 {
        return "This bank buys no protection, so it adds nothing to demand.".into();
    }
    format!(
        "Read as millions of dollars, this one bank's hedge of {} is {} of the net CDS outstanding on {}.",
        number(notional),
        percent(market.share_taken_by(notional)),
        market.sovereign
    )
}
