//! The `issuer` page's argument.

use super::form::{earned, frictions, model, own_ask, own_bid};
use super::ledger;
use crate::content::{Fold, Inputs, Section};
use crate::figure::format::{basis_points, chance, percent, sentence, significant};
use crate::issuer::parameters::{BOOK, CAPITAL, G, MARGIN};
use crate::scenario::{Preset, Scenario};

pub static SECTIONS: [Section; 6] = [
    Section {
        figures: &["ask", "new_issue", "lowest"],
        has_note: true,
        terms: &["Capital", "Book", "Ask", "New-issue premium"],
        fold: Fold { summary: "Which seller quotes lowest?", figures: &["lowest"], tables: &[] },
        ..Section::new("The ask", "Does the seller charge the expected loss?", ask)
    },
    Section {
        switches: &[
            &[
                Preset { label: "Fair premium", query: "premium=fair" },
                Preset { label: "Buyer's bid", query: "premium=bid" },
                Preset { label: "Seller's ask", query: "premium=ask" },
            ],
            &[
                Preset { label: "Buyers are paid first", query: "priority=buyers" },
                Preset { label: "Lenders are paid first", query: "priority=lenders" },
            ],
        ],
        outputs: &["ledger.shareholders", "ledger.buyers", "ledger.creditors", "ledger.business", "ledger.frictions"],
        figures: &["ledger", "ledger_by_book"],
        terms: &["Creditor", "Successor", "Funders"],
        ..Section::new("Who pays", "Who pays?", ledger::answer)
    },
    Section {
        outputs: &["value", "boundary", "method_gap"],
        figures: &["value", "boundary"],
        terms: &["Boundary", "Charter"],
        ..Section::new("Shareholders", "What does selling protection do for shareholders?", shareholders)
    },
    Section {
        outputs: &["buyer_value"],
        figures: &["bid", "bid_ask", "buyer_value"],
        terms: &["Bid"],
        fold: Fold { summary: "What is the protection worth to its buyer?", figures: &["buyer_value"], tables: &[] },
        ..Section::new("The buyer", "Would a buyer who knew the risk pay the seller's price?", buyer)
    },
    Section {
        figures: &["margin", "delivered"],
        tables: &[0],
        terms: &["Margin", "Share delivered", "Worth of walking away"],
        fold: Fold { summary: "The share delivered, and the ask in parts", figures: &["delivered"], tables: &[0] },
        ..Section::new("Margin", "What if the seller must set money aside?", margin)
    },
    Section {
        figures: &["paths", "closure"],
        tables: &[1],
        fold: Fold { summary: "Does the simulation agree with the formula?", figures: &[], tables: &[1] },
        ..Section::new("Closure", "Could one default close the firm?", closure)
    },
];

/// Half of the last digit to which a premium is shown.
pub const UNSEEN: f64 = 0.5e-5;

fn with_ask(scenario: &Scenario, say: impl FnOnce(f64) -> String) -> String {
    own_ask(scenario).map_or_else(|reason| format!("There is no quote: {reason}."), say)
}

fn ask(Inputs { scenario, .. }: Inputs) -> String {
    with_ask(scenario, |ask| match ask - model(scenario).fair_premium() {
        gap if gap <= -UNSEEN => {
            format!("No: it asks {} less, as its shareholders can walk away from a loss.", basis_points(-gap))
        }
        gap if gap >= UNSEEN => format!("No: on this book it asks {} more.", basis_points(gap)),
        _ => "On this book it does, to a tenth of a basis point.".into(),
    })
}

fn shareholders(Inputs { scenario, .. }: Inputs) -> String {
    let earned = match earned(scenario) {
        Ok(premium) => premium,
        Err(reason) => return sentence(&reason),
    };
    let [size, capital] = [&BOOK, &CAPITAL].map(|number| scenario.number(number));
    let [without, with] = [0.0, size].map(|size| model(scenario).book(size).value(capital, earned));
    let (change, earning) = (with - without, basis_points(earned));
    match (without == 0.0, with == 0.0) {
        (true, true) => "Nothing: at this capital the firm is closed, with the book or without it.".into(),
        _ if size == 0.0 => "Nothing yet, as the book is empty.".into(),
        (true, false) => format!("Earning {earning}, it keeps open a firm that would otherwise close."),
        (false, true) => format!("Earning {earning}, it closes a firm that would otherwise stay open."),
        _ if change.abs() < 1e-5 * without.abs() => format!("Earning {earning}, it leaves the firm's value as it was."),
        _ => format!(
            "Earning {earning}, it {} the firm's value by {}.",
            if change > 0.0 { "raises" } else { "lowers" },
            percent((change / without).abs())
        ),
    }
}

fn buyer(Inputs { scenario, .. }: Inputs) -> String {
    with_ask(scenario, |ask| match own_bid(scenario).map(|bid| bid - ask) {
        Ok(gap) if gap >= UNSEEN => format!("Yes: on this book it would pay up to {} more.", basis_points(gap)),
        Ok(gap) if gap <= -UNSEEN => format!("No: on this book its bid falls {} short.", basis_points(-gap)),
        Ok(_) => "Just about: on this book the bid and the ask agree to a tenth of a basis point.".into(),
        Err(reason) => format!("No: {reason}."),
    })
}

fn margin(Inputs { scenario, .. }: Inputs) -> String {
    with_ask(scenario, |ask| {
        let share = model(scenario).book(scenario.number(&BOOK)).delivered(scenario.number(&CAPITAL), ask);
        let delivers = format!(
            "at its ask of {}, the seller delivers {} of its promise at the first default",
            basis_points(ask),
            chance(share)
        );
        match scenario.number(&MARGIN) {
            0.0 => format!("That money, called margin, would back each loss. Without it, and {delivers}."),
            margin => format!(
                "Your margin backs {} of each loss, and costs {}. {}",
                percent((margin / scenario.number(&G)).min(1.0)),
                basis_points(frictions(scenario).surcharge()),
                sentence(&delivers)
            ),
        }
    })
}

fn closure(Inputs { scenario, .. }: Inputs) -> String {
    let earned = match earned(scenario) {
        Ok(premium) => premium,
        Err(reason) => return sentence(&reason),
    };
    let (size, earning) = (scenario.number(&BOOK), basis_points(earned));
    let cushion = scenario.number(&CAPITAL) - model(scenario).book(size).boundary(earned);
    if cushion <= 0.0 {
        let closed = format!("Earning {earning}, it is closed already: its capital is not above the boundary.");
        return match own_ask(scenario) {
            Ok(ask) => format!("{closed} At its ask of {} it would stay open.", basis_points(ask)),
            Err(_) => closed,
        };
    }
    if size == 0.0 {
        return "No: with an empty book, a default costs it nothing.".into();
    }
    let loss = size * scenario.number(&G);
    let (verdict, link) = if loss >= cushion { ("Yes", "only ") } else { ("Not today", "") };
    let [loss, cushion] = [loss, cushion].map(|amount| significant(amount, 3));
    format!(
        "{verdict}: a default costs {loss}, and earning {earning} the firm is {link}{cushion} above the level at \
        which it closes."
    )
}
