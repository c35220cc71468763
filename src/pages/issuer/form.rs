//! The `issuer` page's form.

use crate::issuer::parameters::{
    BOOK, CAPITAL, CLOSURE, DELTA, EQUITY_COST, G, LAMBDA, M, MARGIN, MARGIN_COST, METHOD, PREMIUM, PRIORITY, R, RULE,
    SIGMA,
};
use crate::issuer::{Frictions, Issuer, Method, NoQuote, Parameters, Position, Priority, Rule};
use crate::numerics::parameter::{About, Number};
use crate::scenario::{Alias, Control, Field, Form, Group, List, Preset, SHARED_RANGES, Scenario, Value};

pub static CAPITALS: List = List {
    about: About {
        key: "capitals",
        symbol: "",
        label: "Capitals to compare",
        unit: "",
        help: "One line for each in the premium charts.",
    },
    default: &[-10.0, 0.0, 10.0],
    of: &CAPITAL,
    longest: 6,
};
pub static BOOKS: List = List {
    about: About {
        key: "books",
        symbol: "",
        label: "Books to compare",
        unit: "",
        help: "One line for each in the value charts.",
    },
    default: &[0.0, 20.0, 50.0, 100.0],
    of: &BOOK,
    longest: 6,
};
pub static BOOK_MIN: Number = Number::new("book_min", "", "Smallest book", 0.0)
    .valid(0.0, 100_000.0)
    .slider(0.0, 50.0, 1.0)
    .help("Where the charts by size of book start.");
pub static BOOK_MAX: Number = Number::new("book_max", "", "Largest book", 100.0)
    .valid(0.000_001, 100_000.0)
    .slider(1.0, 300.0, 1.0)
    .help("Where the charts by size of book end.");
pub static YEARS: Number = Number::new("years", "T", "Horizon", 20.0)
    .unit("years")
    .valid(0.1, 200.0)
    .slider(1.0, 60.0, 1.0)
    .help("How long the simulated paths run.");
pub static SEED: Number = Number::new("seed", "", "Random seed", 1.0)
    .valid(0.0, 1e9)
    .slider(1.0, 50.0, 1.0)
    .whole()
    .help("The same seed gives everyone the same paths.");

/// The ask and the bid need not exist, and the box is then empty. [`earned`] gives the reason.
static PREMIUM_ALIASES: [Alias; 4] = [
    Alias {
        word: "fair",
        label: "Fair: the expected loss",
        number: Some(|scenario| scenario.number(&LAMBDA) * scenario.number(&G)),
    },
    Alias { word: "none", label: "None", number: Some(|_| 0.0) },
    Alias { word: "ask", label: "The seller's ask", number: Some(|scenario| own_ask(scenario).unwrap_or(f64::NAN)) },
    Alias { word: "bid", label: "The buyer's bid", number: Some(|scenario| own_bid(scenario).unwrap_or(f64::NAN)) },
];
static DELTA_ALIASES: [Alias; 1] =
    [Alias { word: "r", label: "Equal to the interest rate", number: Some(|scenario| scenario.number(&R)) }];

/// Margin beyond the loss backs nothing, so the slider ends there.
pub const POSTED_MARGIN: Control = Control { slider_end: Some(&G), ..Control::number(&MARGIN) };

pub static FORM: Form = Form {
    route: "issuer",
    groups: &[
        Group {
            title: "The seller",
            controls: &[
                Control { slider_end: Some(&BOOK_MAX), ..Control::number(&BOOK) },
                Control::number(&CAPITAL),
                Control::number(&M),
                Control::number(&SIGMA),
                Control::choice(&RULE),
                Control::number(&CLOSURE).when(|scenario| scenario.word(&RULE) == "regulator"),
            ],
        },
        Group { title: "The insured risk", controls: &[Control::number(&LAMBDA), Control::number(&G)] },
        Group {
            title: "Extra costs (our extension)",
            controls: &[
                Control::number(&EQUITY_COST).rare(),
                POSTED_MARGIN.rare(),
                Control::number(&MARGIN_COST).rare(),
            ],
        },
        Group {
            title: "Valuation",
            controls: &[
                Control::number(&R).rare(),
                Control::of(Field::NumberOr(&DELTA, &DELTA_ALIASES)).rare(),
                Control::of(Field::NumberOr(&PREMIUM, &PREMIUM_ALIASES)).rare(),
                Control::choice(&PRIORITY).rare(),
                Control::choice(&METHOD).rare(),
            ],
        },
        Group {
            title: "Charts",
            controls: &[
                Control::of(Field::List(&CAPITALS)).rare(),
                Control::of(Field::List(&BOOKS)).rare(),
                Control::number(&BOOK_MIN).rare(),
                Control::number(&BOOK_MAX).rare(),
            ],
        },
        Group { title: "Simulation", controls: &[Control::number(&YEARS).rare(), Control::number(&SEED).rare()] },
    ],
    presets: &[
        Preset { label: "2020 example", query: "" },
        Preset { label: "2017 example", query: "lambda=0.02&g=10&book=1.5&books=0,1,3,10&book_max=10" },
        Preset { label: "Charter at risk", query: "rule=frozen" },
        Preset { label: "Costly equity", query: "equity_cost=0.5&book_max=40" },
    ],
    range: Some(["book_min", "book_max"]),
};

/// The parameters that every page of sellers has. The payout rate and the method keep their defaults.
fn shared_parameters(scenario: &Scenario) -> Parameters {
    Parameters {
        r: scenario.number(&R),
        lambda: scenario.number(&LAMBDA),
        g: scenario.number(&G),
        m: scenario.number(&M),
        sigma: scenario.number(&SIGMA),
        rule: match scenario.word(&RULE) {
            "frozen" => Rule::Frozen,
            "regulator" => Rule::Regulator,
            _ => Rule::Optimal,
        },
        closure: scenario.number(&CLOSURE),
        ..Parameters::default()
    }
}

pub fn parameters(scenario: &Scenario) -> Parameters {
    let method = if scenario.word(&METHOD) == "paper" { Method::Paper } else { Method::Exact };
    Parameters { delta: Some(scenario.number(&DELTA)), method, ..shared_parameters(scenario) }
}

pub fn frictions(scenario: &Scenario) -> Frictions {
    let [equity_cost, margin, cost] = [&EQUITY_COST, &MARGIN, &MARGIN_COST].map(|number| scenario.number(number));
    let frictions = Frictions::default().with_equity_cost(equity_cost);
    frictions.and_then(|frictions| frictions.with_margin(margin, cost)).expect(SHARED_RANGES)
}

pub fn seller(scenario: &Scenario, parameters: Parameters) -> Issuer {
    let priority = if scenario.word(&PRIORITY) == "lenders" { Priority::Lenders } else { Priority::Buyers };
    Issuer::new(parameters).expect(SHARED_RANGES).with_frictions(frictions(scenario)).with_priority(priority)
}

/// The seller by the exact method, for a form that need not offer another.
pub fn exact_model(scenario: &Scenario) -> Issuer {
    seller(scenario, shared_parameters(scenario))
}

pub fn model(scenario: &Scenario) -> Issuer {
    seller(scenario, parameters(scenario))
}

/// The seller at the scenario's capital, with the given book.
pub fn position(scenario: &Scenario, book: f64) -> Position {
    model(scenario).position(book, scenario.number(&CAPITAL)).expect(SHARED_RANGES)
}

/// The ask on the scenario's own book.
pub fn own_ask(scenario: &Scenario) -> Result<f64, NoQuote> {
    Ok(position(scenario, scenario.number(&BOOK)).ask()?.average)
}

pub fn own_bid(scenario: &Scenario) -> Result<f64, NoQuote> {
    position(scenario, scenario.number(&BOOK)).bid()
}

/// What each unit of the scenario's book earns, or why it has no such premium.
pub fn earned(scenario: &Scenario) -> Result<f64, String> {
    match scenario.value(PREMIUM.about.key) {
        Value::Word("ask") => own_ask(scenario).map_err(|reason| format!("there is no ask to earn: {reason}")),
        Value::Word("bid") => own_bid(scenario).map_err(|reason| format!("there is no bid to earn: {reason}")),
        _ => Ok(scenario.number(&PREMIUM)),
    }
}
