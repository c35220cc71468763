//! The `market` page.

mod equations;
mod figures;
pub mod form;
mod lessons;
mod problems;
mod remedies;
mod sections;
pub(super) mod solved;

use crate::content::output::Unit::{Amount, Plain, Rate, Share};
use crate::content::{Cell, Inputs, Note, Output, Page, Table};
use crate::figure::format::{basis_points, number, percent};
use crate::issuer::competition::Offer;
use crate::scenario::Scenario;
use solved::{seller_name, solved};

pub static PAGE: Page = Page {
    name: "Market",
    title: "The market that tips to its weakest seller",
    lede: "Buyers who shop on price alone hand a boom to the seller that is least able to pay.",
    source: "Pavlov, Schwartz and Wachter (2020)",
    credit: "Andrey Pavlov, Eduardo Schwartz and Susan Wachter, “Price Discovery Limits in the Credit Default Swap \
        Market in the Financial Crisis” (2020). Competition between their sellers, costly equity, margin and the \
        frozen and regulator boundaries are our extensions.",
    caveat: |_| "Competition between sellers is our extension.",
    headline,
    sections: &sections::SECTIONS,
    figures: &figures::FIGURES,
    note: Some(Note {
        heading: "This market is our extension.",
        text: "The 2020 article supposes that the weakest seller gains market share, but does not model it. Its buyers \
            know the seller's risk; ours start out seeing only the price.",
        offers: &[("Make the buyers informed", "buyers=informed")],
    }),
    tables: |Inputs { scenario, .. }| vec![remedies::words::table(scenario), sellers(scenario)],
    equations: equations::ALL,
    glossary: &[
        ("Ask", "The average premium at which selling a book leaves the seller's value unchanged."),
        ("Weakest seller", "The one with the least capital, among those that are still open."),
        ("Tipping", "The weakest seller comes to hold more than half of the market."),
        (
            "Share delivered",
            "What a seller's payment at the first default is worth, over what it would be worth if paid in full.",
        ),
        (
            "Creditors",
            "A seller's lenders and depositors, or a rescuer. They bear its shortfall of capital when it closes.",
        ),
        ("Cap", "A limit on what one default may cost a seller, against its capital. The article's first remedy."),
        (
            "Contributions",
            "What shareholders must pay in while capital is negative. Raising them is the article's second.",
        ),
        ("Closure level", "The capital at which a regulator shuts a seller, before its shareholders would leave."),
        ("Margin", "Collateral that the buyer takes if a default closes the seller."),
    ],
    lessons: &lessons::LESSONS,
    problems: &problems::PROBLEMS,
    ..Page::blank(&form::FORM)
};

fn headline(Inputs { scenario, .. }: Inputs) -> Vec<Output> {
    let market = solved(scenario);
    vec![
        Output::or_reason("premium", "Premium", Rate, market.own().map(|split| split.premium)),
        Output::new("fair_premium", "Expected loss", Rate, market.fair),
        Output::or_reason("delivered", "Share delivered", Share, market.own().map(|split| split.delivered)),
        Output::or_reason("tips_at", "Tipping demand", Plain, market.tipping_point().map(|place| market.demand(place))),
        Output::or_reason("creditors", "Creditors' gain", Amount, market.creditors()),
    ]
}

fn sellers(scenario: &Scenario) -> Table {
    let market = solved(scenario);
    let row = |seller: usize| {
        let (name, offers) = (seller_name(scenario, seller), &market.offers.by_seller[seller]);
        let lots = market.own().map_or(0, |split| split.lots[seller]);
        let term = |show: fn(Offer) -> String| match offers[lots] {
            Ok(offer) if lots > 0 => Cell::Text(show(offer)),
            Ok(_) => Cell::Text("–".into()),
            Err(_) => Cell::Text("closed".into()),
        };
        let (key, label) = (format!("share.{}", seller + 1), format!("The share of the seller with c{}", &name[1..]));
        let share = Output::or_reason(&key, &label, Share, market.own().map(|split| split.share(seller)));
        let (ask, delivered) = (term(|offer| basis_points(offer.ask)), term(|offer| percent(offer.delivered)));
        vec![Cell::Text(name), Cell::Output(share), ask, delivered]
    };
    let rows = (0..form::capitals(scenario).len()).map(row).collect();
    let note = format!("In lots of {}, which the charts use at every demand.", number(market.lot));
    Table::new("The sellers in your market", &["Seller", "Share", "Ask", "Delivers"], rows, &note)
}
