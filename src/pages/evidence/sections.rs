//! The `evidence` page's argument.

use crate::content::{Inputs, Section};
use crate::evidence::{Equation, Term, cva_inputs};
use crate::figure::format::fixed;
use crate::study::Study;
use crate::study::results::analyses;
use crate::study::settings::settings;

pub static SECTIONS: [Section; 5] = [
    Section {
        figures: &["scatter"],
        tables: &[0],
        terms: &["Yield spread", "Coefficient", "Newey-West errors"],
        ..Section::new("Yields", "Does the bond move with its insurance?", |_| String::new())
    },
    Section {
        figures: &["convenience"],
        tables: &[1, 2],
        terms: &["Convenience yield"],
        ..Section::new("Safety", "Could a rush for safe bonds hide the link?", safety)
    },
    Section {
        outputs: &["drivers.credit_ratio"],
        figures: &["drivers", "volatility"],
        tables: &[3, 4],
        terms: &["Swaption price", "Dealer risk", "Credit ratio"],
        ..Section::new("Drivers", "What moves the premium instead?", drivers)
    },
    Section {
        figures: &["charge", "default"],
        ..Section::new("Implications", "What does the premium's history imply?", history)
    },
    Section {
        outputs: &["yields.r2"],
        tables: &[5, 6],
        ..Section::new("For a paper", "Can the result be checked?", |_| {
            "Yes: every estimate is below, with the weekly data and scripts that reproduce it.".into()
        })
    },
];

fn safety(inputs: Inputs) -> String {
    let (all, shown) = analyses(inputs);
    let on_premium = |equation| {
        all[shown].regression(equation).map(|found| found.estimate(Term::Cds).map_or(0.0, |one| one.coefficient))
    };
    match on_premium(Equation::Convenience).and_then(|with| Ok([on_premium(Equation::Yields)?, with])) {
        Ok(coefficients) => {
            let [plain, with] = coefficients.map(|coefficient| fixed(coefficient, 2));
            let change = if plain == with {
                format!("leaves the yield's response to the premium at {with}")
            } else {
                format!("takes the yield's response to the premium from {plain} to {with}")
            };
            format!(
                "Investors give up some interest to hold safe bonds, called the convenience yield. For {}, \
                allowing for it {change}, where theory says 1.",
                all[shown].name
            )
        }
        Err(reason) => reason.to_string(),
    }
}

fn drivers(inputs: Inputs) -> String {
    let (all, shown) = analyses(inputs);
    match all[shown].regression(Equation::Drivers).map(|found| found.credit_ratio) {
        Ok(Some(ratio)) => format!(
            "For {}, credit risk is {}% of what can be explained, and measures of the banks' capital rule add the \
             rest.",
            all[shown].name,
            fixed(100.0 * ratio, 0)
        ),
        Ok(None) => {
            format!("For {}, neither credit risk nor the banks' capital rule explains any of it.", all[shown].name)
        }
        Err(reason) => reason.to_string(),
    }
}

fn history(inputs: Inputs) -> String {
    let sovereign = &Study::of(inputs).sovereigns()[analyses(inputs).1];
    match cva_inputs(sovereign, settings(inputs.scenario).to) {
        Ok(last) => format!(
            "Its level is read as a chance of default. How widely it swings, its volatility, set the capital that \
             banks had to hold under a rule of 2011. For {}, the level ends at {} bp and the volatility at {} bp a \
             year.",
            sovereign.name,
            fixed(last.spread, 0),
            fixed(last.vol, 0)
        ),
        Err(reason) => reason.to_string(),
    }
}
