//! The `issuer` page.

mod equations;
mod figures;
pub mod form;
pub(super) mod ledger;
mod lessons;
mod problems;
mod sections;
mod tables;

pub(super) use figures::margin::keep_shares_in_proportion;

use crate::content::output::Unit::{Amount, Plain, Rate};
use crate::content::{Inputs, Note, Onward, Output, Page};
use crate::figure::format::percent;
use crate::issuer::parameters::{BOOK, CAPITAL, RULE};
use crate::issuer::{Method, NoQuote, Parameters};
use crate::quote::parameters::CHARGED;
use figures::FIGURES;
use form::{FORM, earned, frictions, model, parameters, seller};
use tables::tables;

pub static PAGE: Page = Page {
    name: "Seller",
    title: "The seller who can walk away",
    lede: "A credit default swap insures a loan. A weak firm can charge less for this protection the more it sells, \
        because it shifts the risk to its creditors.",
    source: "Pavlov, Schwartz and Wachter (2020)",
    credit: "Andrey Pavlov, Eduardo Schwartz and Susan Wachter, “Price Discovery Limits in the Credit Default Swap \
        Market in the Financial Crisis” (2020), and their working paper “Price Discovery in the Credit Markets” \
        (2017). The exact method, the ledger, the frozen and regulator boundaries, costly equity and margin are our extensions.",
    caveat,
    headline,
    sections: &sections::SECTIONS,
    figures: &FIGURES,
    note: Some(Note {
        heading: "Where is the papers' hump?",
        text: "They describe a premium that rises before it falls, but as we solve their equations it only falls. Two \
            extensions of ours each give a low hump.",
        offers: &[
            ("Show the hump: Costly equity", "equity_cost=0.5&rule=optimal&book_min=0&book_max=40"),
            ("Show the hump: Charter at risk", "equity_cost=0&rule=frozen"),
        ],
    }),
    tables,
    onward,
    tables_can_wait: true,
    equations: equations::ALL,
    glossary: &[
        (
            "Capital",
            "The owners' own money in a firm. Zero stands for the legal minimum, so a negative number means too \
             little.",
        ),
        ("Book", "All the protection that the firm has sold."),
        ("Ask", "The lowest average premium at which shareholders are no worse off for selling the book."),
        ("New-issue premium", "What the seller needs on one more unit, given the book that it has."),
        (
            "Bid",
            "The most that a buyer who knows the seller's weakness would pay, for protection until the first default.",
        ),
        ("Fair premium", "The expected loss. A seller who always paid would break even at this premium."),
        ("Boundary", "The level of capital at which the firm closes. Below zero, shareholders pay in to keep it open."),
        ("Charter", "The firm's profitable ordinary business, which shareholders lose when it closes."),
        ("Equity", "Money that shareholders put into the firm."),
        ("Ledger", "An account of what each party gains or loses from the book, in today's money."),
        (
            "Creditor",
            "The firm's lenders and depositors, or whoever rescues it. They bear what it cannot pay when it closes.",
        ),
        ("Successor", "Whoever takes over the ordinary business, and gains its profits once the firm has closed."),
        ("Funders", "Those who are paid for supplying margin and new equity, where these are costly."),
        ("Margin", "Money that shareholders set aside, and that the buyer takes if a default closes the firm."),
        (
            "Share delivered",
            "The part of the first default's loss that buyers can expect to be paid. The ledger counts later defaults \
             too.",
        ),
        ("Worth of walking away", "How far the ask, without the cost of margin, falls short of the expected loss."),
        super::glossary::ARTICLE,
    ],
    lessons: &lessons::LESSONS,
    problems: &problems::PROBLEMS,
    ..Page::blank(&FORM)
};

fn caveat(Inputs { scenario, .. }: Inputs) -> &'static str {
    match (scenario.word(&RULE) != "optimal", frictions(scenario).any()) {
        (false, false) => "",
        (true, false) => "This boundary rule is our extension.",
        (false, true) => "The extra costs are our extension, solved by the exact method.",
        (true, true) => "This boundary rule and the extra costs are our extensions, solved by the exact method.",
    }
}

fn onward(Inputs { scenario, .. }: Inputs) -> Vec<Onward> {
    let issuer = model(scenario);
    let Ok(ask) = issuer.book(scenario.number(&BOOK)).ask(scenario.number(&CAPITAL)) else { return Vec::new() };
    // The quote's page takes out the cost of margin by itself.
    let charged = (ask.average - frictions(scenario).surcharge()).max(0.0) / issuer.fair_premium();
    let label = format!("Read a market quote as if its seller charged for {} of the expected loss", percent(charged));
    vec![Onward::setting(label, "quote", &[(&CHARGED, charged)])]
}

fn premium(name: &str, label: &str, premium: Result<f64, NoQuote>) -> Output {
    Output::or_reason(name, label, Rate, premium.map_err(|reason| reason.to_string()))
}

fn headline(Inputs { scenario, .. }: Inputs) -> Vec<Output> {
    let (issuer, capital, earned) = (model(scenario), scenario.number(&CAPITAL), earned(scenario));
    let size = scenario.number(&BOOK);
    let book = issuer.book(size);
    let ask = book.ask(capital);
    let own = parameters(scenario);
    let ask_by = |method| {
        let other = || seller(scenario, Parameters { method, ..own }).book(size).ask(capital);
        if method == own.method { ask } else { other() }.map(|ask| ask.average)
    };
    let gap = match own.method {
        Method::Paper if frictions(scenario).any() => {
            Err("their formula has no extra costs, so the exact method is used".into())
        }
        _ if frictions(scenario).any() => Err("their formula has no extra costs".into()),
        _ => ask_by(Method::Paper).and_then(|paper| Ok(paper - ask_by(Method::Exact)?)).map_err(|why| why.to_string()),
    };
    let at_premium =
        |name, label, unit, worth: &dyn Fn(f64) -> f64| Output::or_reason(name, label, unit, earned.clone().map(worth));
    let mut outputs = vec![
        premium("ask", "Seller's ask", ask.map(|ask| ask.average)),
        premium("fair_premium", "Expected loss", Ok(issuer.fair_premium())),
        premium("new_issue", "Ask on one more unit", ask.map(|ask| ask.new_issue)),
        premium("bid", "Buyer's bid", book.bid(capital)),
        at_premium("value", "Value to shareholders", Amount, &|earned| book.value(capital, earned)),
        at_premium("boundary", "Boundary", Plain, &|earned| book.boundary(earned)),
        at_premium("buyer_value", "Buyer's value", Amount, &|earned| book.buyer_value(capital, earned)),
        Output::or_reason("method_gap", "Error in the papers' approximate ask", Rate, gap),
    ];
    outputs.extend(ledger::outputs(scenario));
    outputs
}
