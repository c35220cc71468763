//! Klingler and Lando's claims about their model, and about the capital rule behind it.

use super::case::{Case, bp, exceeds, share};
use super::claim::{Check::Model, Claim, Finding, SAFE_HAVENS, Topic};
use crate::haven::parameters::EE;
use crate::pages::cva::PAGE as CHARGE;
use crate::pages::haven::PAGE as HAVEN;

/// The share of its exposure that the bank insures.
fn insured(case: &Case, query: &str) -> Option<f64> {
    Some(case.read(query, "notional")? / case.scenario.number(&EE))
}

pub static TOPIC: Topic = Topic {
    question: "Why does it cost so much to insure a safe government?",
    background: "From 2010, protection on Germany cost far more than the prices of its bonds suggested. Klingler and \
        Lando point to a rule for banks. A bank must hold capital against what a government may come to owe it on \
        their contracts, unless it buys protection. That capital, as a share of what may be owed, is the charge. But \
        the buyer and the seller of protection must each set money aside as a guarantee, called margin. The seller \
        wants to be paid for that.",
    claims: &[
        Claim {
            id: "riskless-premium",
            says: "Protection has a price even on a government that cannot default. This is the paper's central \
                claim.",
            source: (SAFE_HAVENS, "section 3.3, Theorem 1"),
            shown: (&HAVEN, "pd=0", "split"),
            check: Model(|case| {
                let premium = case.read("", "premium")?;
                let reason = format!(
                    "With no chance of default in the paper's example, the bank still pays {} to free its capital.",
                    bp(premium)
                );
                Finding::of(&[exceeds(premium, 0.0)], reason)
            }),
        },
        Claim {
            id: "worked-example",
            says: "In the paper's example, an expected loss of 45\u{a0}bp gives a premium of 87\u{a0}bp, and the bank \
                would pay up to 129\u{a0}bp.",
            source: (SAFE_HAVENS, "section 3.4"),
            shown: (&HAVEN, "", "market"),
            check: Model(|case| {
                let (premium, most) = (case.read("", "premium")?, case.read("", "premium_cap")?);
                let reason = format!("We get a premium of {}, and a limit for the bank of {}.", bp(premium), bp(most));
                Finding::of(&[(1e4 * premium).round() == 87.0, (1e4 * most).round() == 129.0], reason)
            }),
        },
        Claim {
            id: "what-raises-it",
            says: "The premium rises when banks are owed more, when sellers must post more margin or have less \
                wealth, and when other investments grow riskier.",
            source: (SAFE_HAVENS, "section 3.3, after eq. 14"),
            shown: (&HAVEN, "against=n_sell", "sweep"),
            check: Model(|case| {
                let premium = |query| case.read(query, "premium");
                let (before, owed, margin) = (premium("")?, premium("ee=0.48")?, premium("n_sell=0.06")?);
                let (poorer, riskier) = (premium("w_user=0.16")?, premium("sigma=0.24")?);
                let reason = format!(
                    "It starts at {}. It is {} if banks are owed a fifth more, {} with a fifth more margin, {} with a \
                     fifth less wealth, and {} with a fifth more risk.",
                    bp(before),
                    bp(owed),
                    bp(margin),
                    bp(poorer),
                    bp(riskier)
                );
                Finding::of(&[owed, margin, poorer, riskier].map(|after| exceeds(after, before)), reason)
            }),
        },
        Claim {
            id: "wary-sellers",
            says: "The premium is higher still if traders must bear the risk of default themselves, and dislike it.",
            source: (SAFE_HAVENS, "section 3.4, Fig. 3"),
            shown: (&HAVEN, "agents=averse&pin=1", "market"),
            check: Model(|case| {
                let (neutral, averse) = (case.read("agents=neutral", "premium")?, case.read("", "premium")?);
                let reason = format!("In the paper's example it goes from {} to {}.", bp(neutral), bp(averse));
                Finding::of(&[exceeds(averse, neutral)], reason)
            }),
        },
        Claim {
            id: "twice-the-margin",
            says: "If the bank and the seller have equal wealth and margins, the bank insures all that it is owed \
                once the charge is over twice the margin.",
            source: (SAFE_HAVENS, "section 3.3, after Theorem 1"),
            shown: (&HAVEN, "x=0.101", "regimes"),
            check: Model(|case| {
                let (above, below) = (insured(case, "")?, insured(case, "x=0.099")?);
                let reason = format!(
                    "With margins of 5%, the bank insures {} at a charge of 10.1%, and {} at a charge of 9.9%.",
                    share(above),
                    share(below)
                );
                let at_low_margins = insured(case, "n_buy=0.02&n_sell=0.02&x=0.041")?;
                Finding::of(&[!exceeds(1.0, above), !exceeds(1.0, at_low_margins)], reason)
            }),
        },
        Claim {
            id: "capital-relief",
            says: "Buying protection on all that a government may owe removes the bank's charge entirely.",
            source: (SAFE_HAVENS, "sections 2.1 and 3.2"),
            shown: (&CHARGE, "", "freed"),
            check: Model(|case| {
                let (charge, freed) = (case.read("", "x")?, case.read("", "advanced_freed")?);
                let reason = format!(
                    "Under the rule of 2011, which the paper studies, our example has a charge of {} and protection \
                     frees {}. Under today's basic rule it frees only {}, which is less than the two margins of 5% \
                     tie up.",
                    share(charge),
                    share(freed),
                    share(case.read("", "ba_cva_freed")?)
                );
                Finding::of(&[!exceeds(charge, freed)], reason)
            }),
        },
        Claim {
            id: "always-worth-it",
            says: "On Germany's figures, a bank always does better to buy protection than to hold the capital.",
            source: (SAFE_HAVENS, "sections 1 and 4.1"),
            shown: (&HAVEN, "x=0.093&pin=1&pin.x=0.14", "market"),
            check: Model(|case| {
                let (lowest, highest) = (insured(case, "")?, insured(case, "x=0.14")?);
                let reason = format!(
                    "The paper puts Germany's charge at 14% in 2011 and 9.3% in 2010, both above the bank's own \
                     margin. But the bank must also pay the premium, and in the paper's example it insures {} at the \
                     first charge and {} at the second. Section 4.1 itself says that its condition is met in most \
                     cases, not all.",
                    share(highest),
                    share(lowest)
                );
                Finding::of(&[highest > 0.0, lowest > 0.0], reason)
            }),
        },
        Claim {
            id: "margin-too-high",
            says: "If sellers must post very high margins, the bank may buy less, and the premium may then fall.",
            source: (SAFE_HAVENS, "section 3.3, after eq. 14"),
            shown: (&HAVEN, "n_sell=0.108&against=n_sell&pin=1&pin.n_sell=0.095&pin.against=n_sell", "sweep"),
            check: Model(|case| {
                let (bought, buys) = (insured(case, "n_sell=0.095")?, insured(case, "")?);
                let (before, after) = (case.read("n_sell=0.095", "premium")?, case.read("", "premium")?);
                let reason = format!(
                    "As the seller's margin goes from 9.5% to 10.8%, the share that the bank insures goes from {} to \
                     {}. But the premium goes from {} to {}. The paper does not solve this case, so the solution is \
                     ours.",
                    share(bought),
                    share(buys),
                    bp(before),
                    bp(after)
                );
                Finding::of(&[exceeds(bought, buys), exceeds(before, after)], reason)
            }),
        },
        Claim {
            id: "doom-loop",
            says: "The rule can feed on itself, as its critics fear: swings in the premium raise the charge, so banks \
                buy more protection, and the premium rises.",
            source: (SAFE_HAVENS, "section 4.2"),
            shown: (&CHARGE, "vol=45&pin=1&pin.vol=22", "loop"),
            check: Model(|case| {
                let charge = |query| case.read(query, "x");
                let (calm, usual, wild) = (charge("vol=22")?, charge("vol=30")?, charge("")?);
                let market = Case::open(&HAVEN, "#/haven");
                let premium = |x: f64| market.read(&format!("x={x}"), "premium");
                let (low, middle, high) = (premium(calm)?, premium(usual)?, premium(wild)?);
                let reason = format!(
                    "As yearly swings grow from 22 to 30 and then 45 bp, the charge is {}, {} and {}, and the premium \
                     {}, {} and {}. The rise stops once the bank has insured everything. The model has no step that \
                     turns a higher premium into larger swings.",
                    share(calm),
                    share(usual),
                    share(wild),
                    bp(low),
                    bp(middle),
                    bp(high)
                );
                Finding::of(&[exceeds(wild, calm), exceeds(middle, low), exceeds(high, middle)], reason)
            }),
        },
    ],
};
