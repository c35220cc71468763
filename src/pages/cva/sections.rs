//! The `cva` page's argument.

use super::capital::Capital;
use super::doom_loop::x_per_vol;
use super::form::country;
use crate::content::{Inputs, Section};
use crate::cva::parameters::MARGIN;
use crate::figure::format::{hundredths, number, percent};

pub static SECTIONS: [Section; 4] = [
    Section {
        figures: &["loop"],
        terms: &["CVA", "Advanced charge", "Doom loop"],
        ..Section::new("Demand", "When does buying pay?", demand)
    },
    Section {
        figures: &["freed", "rules"],
        has_note: true,
        tables: &[1],
        terms: &["Standardised charge", "BA-CVA"],
        ..Section::new("Today's rules", "Does buying protection pay under today's rules?", survival)
    },
    Section {
        figures: &["exposure"],
        tables: &[0],
        terms: &["CS01", "VaR", "Risk-weighted assets (RWA)"],
        ..Section::new("The charge", "Where does the charge come from?", charge)
    },
    Section {
        outputs: &["capital_freed", "cds_margin", "hedge_share"],
        figures: &["hedge"],
        tables: &[2],
        ..Section::new("Hedging", "How much of the market could one bank take up?", hedging)
    },
];

fn demand(Inputs { scenario, .. }: Inputs) -> String {
    if x_per_vol(scenario) <= 0.0 {
        return "Here more volatility does not raise the capital charge, so it gives no reason to buy.".into();
    }
    let Capital { charge, is_direct, .. } = Capital::of(scenario);
    if !is_direct {
        return "Never under this rule, if the protection is on a different borrower: it frees no capital.".into();
    }
    let (x, margins) = (charge.x, 2.0 * scenario.number(&MARGIN));
    format!(
        "When it frees more than it ties up. The charge is {} of the exposure, {}above the two sides' margins of {}.",
        percent(x),
        if x > margins { "" } else { "not " },
        percent(margins)
    )
}

fn survival(Inputs { scenario, .. }: Inputs) -> String {
    let ([advanced, _, basic], margins) = (Capital::of(scenario).freed, 2.0 * scenario.number(&MARGIN));
    let verdict = match (advanced > margins, basic > margins) {
        (true, false) => "Not here. The hedge pays under the paper's rule, but does not pay under today's, BA-CVA",
        (false, false) => "Here the hedge does not pay under the paper's rule, and does not pay under today's, BA-CVA",
        (_, true) => "Here it does. Volatility no longer matters, but this hedge pays under today's rule, BA-CVA",
    };
    format!(
        "{verdict}. Under that rule a full hedge frees capital of {} of the exposure, and ties up {} in margin.",
        percent(basic),
        percent(margins)
    )
}

fn charge(Inputs { scenario, .. }: Inputs) -> String {
    let charge = Capital::of(scenario).charge;
    let [capital, cva] = [charge.capital, charge.cva].map(hundredths);
    format!(
        "From how far the bank's expected loss could swing in ten days. That expected loss, called the CVA, is {cva}, \
         and the capital is {capital}."
    )
}

fn hedging(Inputs { scenario, .. }: Inputs) -> String {
    let (notional, market) = (Capital::of(scenario).hedge.notional, country(scenario));
    if notional == 0.0 {
        return "This bank buys no protection, so it adds nothing to demand.".into();
    }
    format!(
        "Read as millions of dollars, this one bank's hedge of {} is {} of all the protection held on {}, after \
         offsetting contracts are cancelled.",
        number(notional),
        percent(market.share_taken_by(notional)),
        market.sovereign
    )
}
