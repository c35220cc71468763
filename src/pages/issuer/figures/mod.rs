//! The `issuer` page's figures.

mod books;
mod curves;
mod ledger;
pub mod margin;
mod premiums;
pub mod simulated;
mod values;

use super::equations::{
    ASK, BEYOND, BOUNDARY, BUYER, CAPITAL_PATH, CREDITORS, FRICTIONS, LEDGER, NEAR_BOUNDARY, PAYOUT, VALUE,
};
use crate::content::Kind;

pub static FIGURES: [Kind; 14] = [
    Kind {
        origin: "The shape differs from Fig. 3 of the 2020 article, which rises at first.",
        equations: &[ASK, VALUE],
        levers: &["book", "capital", "m", "rule", "equity_cost"],
        ..Kind::new("ask", "What the seller asks, on average", premiums::ask)
    },
    Kind {
        origin: "The shape differs from Fig. 4 of the 2020 article, a steep hump.",
        equations: &[ASK],
        levers: &["book", "capital", "m", "rule", "equity_cost"],
        ..Kind::new("new_issue", "What it asks on one more unit", premiums::new_issue)
    },
    Kind {
        origin: "Our extension.",
        equations: &[ASK, FRICTIONS, PAYOUT],
        levers: &["margin", "margin_cost", "book", "capital"],
        ..Kind::new("margin", "How margin changes the ask", margin::ask)
    },
    Kind {
        origin: "Our extension.",
        equations: &[BUYER, FRICTIONS],
        levers: &["margin", "book", "capital"],
        ..Kind::new("delivered", "What is delivered at the first default", margin::delivered)
    },
    Kind {
        origin: "After Fig. 1 of the 2020 article, where a book only lowers value.",
        equations: &[VALUE, NEAR_BOUNDARY, BEYOND],
        levers: &["capital", "book", "premium", "m", "sigma"],
        ..Kind::new("value", "The firm's value to shareholders", values::value)
    },
    Kind {
        origin: "After Fig. 2 of the 2020 article, where the boundary only rises.",
        equations: &[BOUNDARY, CAPITAL_PATH],
        levers: &["book", "premium", "m", "sigma", "rule"],
        ..Kind::new("boundary", "The capital at which the firm closes", values::boundary)
    },
    Kind {
        origin: "Fig. 5 of the 2020 article.",
        equations: &[BUYER],
        levers: &["capital", "book", "premium", "margin"],
        ..Kind::new("buyer_value", "The protection's value to its buyer", values::buyer_value)
    },
    Kind {
        origin: "Fig. 6 of the 2020 article.",
        equations: &[BUYER],
        levers: &["book", "capital", "m", "margin"],
        ..Kind::new("bid", "What an informed buyer bids", premiums::bid)
    },
    Kind {
        origin: "Ours, from the lines of Fig. 4.",
        equations: &[ASK],
        levers: &["capitals", "m", "rule", "equity_cost"],
        ..Kind::new("lowest", "Which seller quotes lowest", premiums::lowest)
    },
    Kind {
        origin: "Ours, from Figs. 3 and 6.",
        equations: &[ASK, BUYER],
        levers: &["book", "capital", "rule", "equity_cost"],
        ..Kind::new("bid_ask", "Can buyer and seller agree?", premiums::bid_against_ask)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[CAPITAL_PATH],
        levers: &["book", "capital", "sigma", "years", "seed"],
        ..Kind::new("paths", "Possible futures for the firm's capital", simulated::paths)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[CAPITAL_PATH, BOUNDARY],
        levers: &["book", "capital", "premium", "years"],
        ..Kind::new("closure", "The simulated chance of closure", simulated::closure)
    },
    Kind {
        origin: "Ours, for the 2020 article's argument.",
        equations: &[LEDGER, CREDITORS],
        levers: &["book", "capital", "premium", "priority"],
        ..Kind::new("ledger", "Who gains and who loses", ledger::at_own_book)
    },
    Kind {
        origin: "Our own figure.",
        equations: &[LEDGER, CREDITORS],
        levers: &["book", "capital", "premium", "priority"],
        ..Kind::new("ledger_by_book", "Who pays, as the book grows", ledger::by_book)
    },
];
