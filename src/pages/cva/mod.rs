//! The `cva` page.

mod capital;
mod doom_loop;
mod equations;
mod figures;
pub mod form;
mod lessons;
mod problems;
mod sections;

use super::KLINGLER_LANDO;
use crate::content::output::Unit::{self, Plain, Points, Share};
use crate::content::{Cell, Inputs, Note, Onward, Output, Page, Summary, Table};
use crate::cva::outstanding::{CREDIT, TABLE_1};
use crate::cva::parameters::{STRESSED_VOL, VOL};
use crate::figure::format::{fixed, number, percent};
use crate::haven::parameters::X;
use crate::scenario::exact_text;
use capital::Capital;
use equations::{CS01, CVA, WORST_CASE};
use figures::FIGURES;
use form::{FORM, country};

pub static PAGE: Page = Page {
    name: "CVA charge",
    title: "The rule that makes banks buy",
    lede: "A credit default swap (CDS) insures a loan. Most governments post no collateral on their swaps with banks. \
        Under a rule of 2011, a bank must then hold capital, or else buy a CDS.",
    source: "Klingler and Lando (2015)",
    credit: KLINGLER_LANDO,
    caveat: |_| "A teaching calculator, not a regulatory one. The EU exempts most exposures to sovereigns.",
    headline,
    summary,
    sections: &sections::SECTIONS,
    figures: &FIGURES,
    note: Some(Note {
        heading: "Not every bank pays this charge.",
        text: "The EU exempts most of what governments owe its banks (CRR Article 382(4)). This is a teaching \
            calculator, not a regulatory one.",
        offers: &[],
    }),
    tables,
    onward,
    equations: equations::ALL,
    glossary: &[
        (
            "CVA",
            "Credit valuation adjustment: how much less a bank's swaps are worth because the other side may default.",
        ),
        (
            "Advanced charge",
            "The rule of 2011 that the paper studies, part of Basel III. It demands more capital the more the spread \
             swings.",
        ),
        ("Standardised charge", "A simpler rule of 2011, which goes by the borrower's credit rating."),
        (
            "BA-CVA",
            "The basic approach in today's international rules. It sets capital by a fixed weight for each \
            kind of borrower. The UK adopts these rules, and ends its exemption for governments, on 1 January 2027.",
        ),
        ("Stressed volatility", "The most that the spread has swung over any year in the last three."),
        ("CS01", "The change in CVA when spreads rise by one basis point."),
        ("VaR", "Value at risk: a loss that should be exceeded in only one ten-day period in a hundred."),
        (
            "Risk-weighted assets (RWA)",
            "A measure of a bank's risks. Its capital must be at least a set percentage of this.",
        ),
        (
            "Straddle (swaption)",
            "A swaption is the right to enter a swap later. A straddle is a pair of them, one for each side. Half its \
             price approximates the exposure.",
        ),
        ("EAD", "Exposure at default: the expected exposure, plus 40% that supervisors add for caution."),
        (
            "Doom loop",
            "The fear that a swinging premium makes banks buy protection, and that their buying makes it swing more. \
             The paper describes it in words, and its model has no such feedback.",
        ),
        super::glossary::PAPER,
    ],
    lessons: &lessons::LESSONS,
    problems: &problems::PROBLEMS,
    ..Page::blank(&FORM)
};

fn headline(Inputs { scenario, .. }: Inputs) -> Vec<Output> {
    let Capital { charge, hedge, .. } = Capital::of(scenario);
    let (keyword, verdict) = if hedge.pays { ("hedge", "Yes") } else { ("hold", "No") };
    let market = country(scenario);
    vec![
        Output::new("x", "CVA capital charge", Share, charge.x),
        Output::new("capital", "Capital needed", Plain, charge.capital),
        Output::keyword("decision", "Does a hedge pay?", keyword, verdict),
        Output::new("capital_freed", "Capital freed", Plain, hedge.capital_freed),
        Output::new("cds_margin", "Bank's margin", Plain, hedge.margin),
        Output::new(
            "hedge_share",
            &format!("Share of all CDS on {}", market.sovereign),
            Share,
            market.share_taken_by(hedge.notional),
        ),
    ]
}

/// The stressed volatility is the highest in three years, so no history gives one below the current one.
fn summary(Inputs { scenario, .. }: Inputs) -> Option<Summary> {
    let vol = scenario.number(&VOL);
    (scenario.number(&STRESSED_VOL) < vol).then(|| Summary {
        text: "The stressed volatility is the highest of the last three years, so it cannot be below the current one. \
            These results use yours as it is."
            .into(),
        is_problem: false,
        offer: Some((format!("Raise it to {} bp", number(vol)), format!("stressed_vol={}", exact_text(vol)))),
    })
}

fn tables(Inputs { scenario, .. }: Inputs) -> Vec<Table> {
    let Capital { charge, hedge, standardised, basic, freed, .. } = Capital::of(scenario);
    let text = |text: &str| Cell::Text(text.into());
    let output = |name, label: &str, unit, value| Cell::Output(Output::new(name, label, unit, value));
    let step = |name, label, formula, unit: Unit, value| {
        vec![text(label), Cell::Math(formula), output(name, label, unit, value)]
    };
    let steps = vec![
        step("exposure", "Exposure", "`EE, averaged over time`", Plain, charge.exposure),
        step("cva", "CVA", CVA, Plain, charge.cva),
        step("cs01", "CS01", CS01, Plain, charge.cs01),
        step("worst_case", "Worst case", WORST_CASE, Points, charge.worst_case),
        step("var", "VaR", "3·`worst case`·`CS01`", Plain, charge.var),
        step("stressed_var", "Stressed VaR", "`the same with `σ^*", Plain, charge.stressed_var),
        step("rwa", "RWA", "12.5(`VaR` + `stressed VaR`)", Plain, charge.rwa),
        vec![text("Capital"), Cell::Math("`ratio`·`RWA`"), text(&number(charge.capital))],
        vec![text("Capital charge x"), Cell::Math("`capital`/`EE`"), text(&number(charge.x))],
    ];
    let mut note = String::from(
        "In the formulas, S is the chance of no default so far, as the spread implies it. X is a period's exposure in \
         today's money.",
    );
    if charge.cs01 < 0.0 {
        note += " Here CS01 is negative, as the paper's formula allows when default is nearly certain, so the charge is too.";
    }

    let rule = |label: &str, name: &str, [unhedged, hedged]: [f64; 2], freed: f64| {
        let cell = |suffix: &str, state: &str, value| {
            Cell::Output(Output::new(&format!("{name}{suffix}"), &format!("{label}, {state}"), Plain, value))
        };
        vec![
            text(label),
            cell("", "unhedged", unhedged),
            cell("_hedged", "hedged", hedged),
            cell("_freed", "freed for each unit", freed),
        ]
    };
    let rules = vec![
        rule("Advanced", "advanced", [charge.capital, hedge.capital_left], freed[0]),
        rule("Standardised (2011)", "standardised", standardised, freed[1]),
        rule("BA-CVA", "ba_cva", basic, freed[2]),
    ];

    let outstanding = TABLE_1.iter().map(|row| {
        let (notional, debt, yours) =
            (fixed(row.net_notional, 2), fixed(row.debt, 2), percent(row.share_taken_by(hedge.notional)));
        let insured = format!("{}%", fixed(100.0 * row.insured_share(), 2));
        [row.sovereign, &notional, &debt, &insured, &yours].map(text).to_vec()
    });
    vec![
        Table::new("The advanced charge, step by step", &["Step", "Formula", "Value"], steps, &note),
        Table::new(
            "Capital under three rules",
            &["Rule", "Unhedged", "Hedged", "Freed for each unit"],
            rules,
            "All three use your capital ratio. The last two count 1.4 times the exposure, for at least a year, so a \
             full hedge leaves part of the standardised charge. Only BA-CVA counts protection on a different \
             borrower. The last column is for a full hedge, whatever share you chose.",
        ),
        Table::new(
            "The hedge beside all the protection that is held",
            &["Sovereign", "Net CDS", "Debt", "CDS/debt", "Your hedge/CDS"],
            outstanding.collect(),
            &format!(
                "{CREDIT} The last column is ours, and reads your hedge of {} as millions of dollars.",
                number(hedge.notional)
            ),
        ),
    ]
}

fn onward(inputs: Inputs) -> Vec<Onward> {
    let x = Capital::of(inputs.scenario).charge.x;
    let query = X.check(x).map(|x| format!("x={}", exact_text(x)));
    let query = query.map_err(|_| format!("The safe haven's page needs a capital charge that is {}.", X.expected()));
    vec![Onward {
        label: format!("Carry this capital charge, {}, to the safe haven's page", percent(x)),
        route: "haven",
        query,
    }]
}
