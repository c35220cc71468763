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
    title: "When the weakest seller wins",
    lede: "A credit default swap insures a loan. In this model, buyers who shop on price alone hand a boom to the \
        seller that is least able to pay.",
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
        (
            "Capital",
            "The owners' own money in a firm. Zero stands for the legal minimum, so a negative number means too \
             little.",
        ),
        ("Book", "All the protection that a seller has sold."),
        ("Ask", "The lowest average premium at which a seller's shareholders are no worse off for selling its book."),
        ("Weakest seller", "The one with the least capital, among those that are still open."),
        ("Tip (tipping)", "The market tips when the weakest seller comes to hold more than half of it."),
        ("Naive buyer", "One who sees only the premium, and not the risk that the seller will fail to pay."),
        ("Informed buyer", "One who adds to each premium the loss that its seller is likely to leave unpaid."),
        (
            "Share delivered",
            "The part of what they were promised that buyers can expect to be paid at the first default.",
        ),
        (
            "Creditor",
            "The firm's lenders and depositors, or whoever rescues it. They bear what it cannot pay when it closes.",
        ),
        ("Boundary", "The level of capital at which a seller closes."),
        ("Cap", "A limit on how much a firm may sell, given its capital. It is the 2020 article's first remedy."),
        (
            "Contributions",
            "What shareholders must pay in while capital is negative. Raising them is the article's second remedy.",
        ),
        ("Closure level", "The capital at which a regulator shuts a seller, before its shareholders would leave."),
        ("Margin", "Money that a seller sets aside, and that the buyer takes if a default closes it."),
        super::glossary::ARTICLE,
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
        Output::or_reason(
            "tips_at",
            "Tips at a demand of",
            Plain,
            market.tipping_point().map(|place| market.demand(place)),
        ),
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
    let note = format!("Protection is sold in lots of {}, here and at every demand in the charts.", number(market.lot));
    Table::new("The sellers in your market", &["Seller", "Share", "Ask", "Delivers"], rows, &note)
}
