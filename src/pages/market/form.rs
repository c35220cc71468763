//! The `market` page's form.

use crate::issuer::competition::Buyers;
use crate::issuer::parameters::{CAPITAL, CLOSURE, G, LAMBDA, M, MARGIN_COST, PRIORITY, R, RULE, SIGMA, equity_cost};
use crate::numerics::parameter::{About, Choice, Number};
use crate::pages::issuer::form::POSTED_MARGIN;
use crate::scenario::{Alias, Control, Field, Form, Group, List, Preset, Scenario};

pub static DEMAND: Number = Number::new("demand", "D", "Demand", 80.0)
    .unit("units")
    .valid(0.000_001, 100_000.0)
    .slider(1.0, 200.0, 1.0)
    .help("How much protection buyers want, whatever it costs.");
pub static LOTS: Number = Number::new("lots", "", "Lots", 20.0)
    .valid(1.0, 1000.0)
    .slider(1.0, 60.0, 1.0)
    .whole()
    .help("The demand is cut into this many equal lots, and each goes to one seller.");
pub static BUYERS: Choice = Choice::new(
    "buyers",
    "Buyers",
    &[("naive", "Naive: see only the premium"), ("informed", "Informed: see the risk too")],
    "Informed buyers allow for the chance that a seller will not pay, as in the 2020 article.",
);
pub static CAPITALS: List = List {
    about: About {
        key: "capitals",
        symbol: "",
        label: "Sellers' capitals",
        unit: "",
        help: "The owners' own money in each seller, for up to six. Zero is the legal minimum.",
    },
    default: &[-10.0, 0.0, 10.0],
    of: &CAPITAL,
    longest: 6,
};
pub static CAP: Number =
    Number::new("cap", "", "Cap on the book", 1.0).valid(0.0, 1_000_000.0).slider(0.1, 4.0, 0.05).help(
        "Limits what one default may cost a seller. At 1, that is the capital it could lose without closing, had it \
        sold nothing.",
    );
static NO_CAP: [Alias; 1] = [Alias { word: "none", label: "No cap", number: None }];
static EQUITY_COST: Number = equity_cost(0.5);

pub static FORM: Form = Form {
    groups: &[
        Group {
            title: "The market",
            controls: &[
                Control::number(&DEMAND),
                Control::of(Field::List(&CAPITALS)),
                Control::choice(&BUYERS),
                Control::number(&LOTS).rare(),
            ],
        },
        Group {
            title: "Rules and remedies",
            controls: &[
                Control::of(Field::NumberOr(&CAP, &NO_CAP)),
                Control::choice(&RULE),
                Control::number(&CLOSURE),
                POSTED_MARGIN,
                Control::number(&MARGIN_COST).rare(),
            ],
        },
        Group {
            title: "Every seller",
            controls: &[
                Control::number(&EQUITY_COST).rare(),
                Control::number(&M).rare(),
                Control::number(&SIGMA).rare(),
                Control::number(&R).rare(),
                Control::choice(&PRIORITY).rare(),
            ],
        },
        Group { title: "The insured risk", controls: &[Control::number(&LAMBDA).rare(), Control::number(&G).rare()] },
    ],
    presets: &[
        Preset { label: "A boom", query: "" },
        Preset { label: "Before the boom", query: "demand=15" },
        Preset { label: "Informed buyers", query: "buyers=informed" },
        Preset { label: "A margin rule", query: "margin=0.25" },
        Preset { label: "A cap", query: "cap=1" },
    ],
    ..Form::empty("market")
};

pub fn capitals(scenario: &Scenario) -> &[f64] {
    scenario.numbers(CAPITALS.about.key)
}

pub fn cap(scenario: &Scenario) -> Option<f64> {
    scenario.resolved(CAP.about.key)
}

pub fn buyers(scenario: &Scenario) -> Buyers {
    if scenario.word(&BUYERS) == "informed" { Buyers::Informed } else { Buyers::Naive }
}
