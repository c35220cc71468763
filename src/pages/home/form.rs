//! The essay's controls. Each belongs to one figure, and is in the units that a reader would use.

use crate::numerics::parameter::{Choice, Number};
use crate::scenario::{Control, Form, Group};

pub static DEFAULT_AFTER: Number = Number::new("default_after", "", "The company defaults after", 3.5)
    .unit("years")
    .valid(0.1, 6.0)
    .slider(0.1, 6.0, 0.1)
    .help("The contract ends after five years.");
pub static SELLER: Choice = Choice::new(
    "seller",
    "The seller",
    &[("pays", "pays, as promised"), ("fails", "fails too")],
    "Whether the seller still has the money when the company defaults.",
);
pub static COLLATERAL: Number = Number::new("collateral", "", "Collateral set aside", 0.0)
    .unit("dollars")
    .valid(0.0, 60.0)
    .slider(0.0, 60.0, 1.0)
    .help("What the seller hands over in advance, for each $100 insured.");
pub static CHANCE: Number = Number::new("chance", "", "Chance of default in a year", 5.0)
    .unit("%")
    .valid(0.0, 20.0)
    .slider(0.0, 20.0, 0.1)
    .help("Out of 100 such companies, how many default each year.");
pub static LOSS: Number = Number::new("loss", "", "Share of the loan that is lost", 60.0)
    .unit("%")
    .valid(0.0, 100.0)
    .slider(0.0, 100.0, 1.0)
    .help("What lenders do not get back after a default.");
pub static CAPITAL: Number = Number::new("capital", "", "Capital above the legal minimum", -10.0)
    .valid(-20.0, 40.0)
    .slider(-20.0, 40.0, 1.0)
    .help("Below zero, the firm has less than the law requires.");
pub static SOLD: Number = Number::new("sold", "", "Protection sold", 50.0)
    .valid(0.0, 100.0)
    .slider(0.0, 100.0, 1.0)
    .help("The total of the loans that the firm has insured.");
pub static PRICE: Choice = Choice::new(
    "price",
    "The buyers pay",
    &[
        ("bid", "what a wary buyer would offer"),
        ("fair", "the fair premium"),
        ("ask", "the least that the firm would take"),
    ],
    "A wary buyer knows that the firm may close, and offers less for its promise.",
);
pub static SWINGS: Number = Number::new("swings", "", "How far the premium swings in a year", 40.0)
    .unit("bp")
    .valid(0.0, 80.0)
    .slider(0.0, 80.0, 1.0)
    .help("The typical size of a year's rise or fall, which is called volatility.");
pub static RISK: Number = Number::new("risk", "", "Chance that the government defaults", 0.75)
    .unit("%")
    .valid(0.0, 2.0)
    .slider(0.0, 2.0, 0.05)
    .help("Within one year. The paper's example has 0.75%.");
pub static QUOTED: Number = Number::new("quoted", "", "The quoted premium", 98.0)
    .unit("bp")
    .valid(0.0, 1000.0)
    .slider(0.0, 500.0, 1.0)
    .help("The yearly price of five years' protection. 100 bp is 1%.");

pub static FORM: Form = Form {
    groups: &[Group {
        title: "",
        controls: &[
            Control::number(&DEFAULT_AFTER),
            Control::choice(&SELLER),
            Control::number(&COLLATERAL),
            Control::number(&CHANCE),
            Control::number(&LOSS),
            Control::number(&CAPITAL),
            Control::number(&SOLD),
            Control::choice(&PRICE),
            Control::number(&SWINGS),
            Control::number(&RISK),
            Control::number(&QUOTED),
        ],
    }],
    ..Form::empty("")
};
