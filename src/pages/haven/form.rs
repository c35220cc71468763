//! The `haven` page's form.

use crate::haven::parameters::{AGENTS, EE, GAMMA, LGD, M, N_BUY, N_SELL, PD, SIGMA, W_BANK, W_USER, X};
use crate::haven::{Agents, Market, Parameters};
use crate::numerics::parameter::{Choice, Number};
use crate::scenario::{Control, Form, Group, Preset, SHARED_RANGES, Scenario};

/// The parameters that a chart can vary, in the order of [`Parameters`]' fields.
static VARIABLE: [&Number; 11] = [&GAMMA, &SIGMA, &M, &N_BUY, &N_SELL, &W_BANK, &W_USER, &X, &EE, &PD, &LGD];

/// Every variable parameter as an option, starting from the `first`th, which makes that one the default.
const fn options(first: usize) -> [(&'static str, &'static str); 11] {
    let (mut options, mut index) = ([("", ""); 11], 0);
    while index < options.len() {
        let about = &VARIABLE[(first + index) % options.len()].about;
        options[index] = (about.key, about.label);
        index += 1;
    }
    options
}

static FROM_X: [(&str, &str); 11] = options(7);
static FROM_N_SELL: [(&str, &str); 11] = options(4);

pub static SHOW: Choice = Choice::new(
    "show",
    "Result",
    &[
        ("premium", "Premium"),
        ("premium_cap", "Most the bank would pay"),
        ("notional", "Protection traded"),
        ("excess_return", "Excess return"),
    ],
    "The result that the chart shows.",
);
pub static AGAINST: Choice = Choice::new("against", "Against", &FROM_X, "The setting that varies.");
pub static MAP_X: Choice = Choice::new("map_x", "Across", &FROM_X, "The setting that varies across the map.");
pub static MAP_Y: Choice = Choice::new("map_y", "Up", &FROM_N_SELL, "The setting that varies up the map.");

pub static FORM: Form = Form {
    route: "haven",
    groups: &[
        Group {
            title: "The bank",
            controls: &[
                Control::number(&X),
                Control::number(&EE),
                Control::number(&W_BANK).rare(),
                Control::number(&N_BUY).rare(),
            ],
        },
        Group { title: "The seller (end user)", controls: &[Control::number(&W_USER), Control::number(&N_SELL)] },
        Group {
            title: "Default risk",
            controls: &[Control::number(&PD), Control::number(&LGD).rare(), Control::choice(&AGENTS)],
        },
        Group {
            title: "The risky asset",
            controls: &[Control::number(&SIGMA).rare(), Control::number(&M).rare(), Control::number(&GAMMA).rare()],
        },
        Group {
            title: "",
            controls: &[
                Control::choice(&SHOW),
                Control::choice(&AGAINST),
                Control::choice(&MAP_X),
                Control::choice(&MAP_Y),
            ],
        },
    ],
    presets: &[
        Preset { label: "The paper's example", query: "" },
        Preset { label: "No default risk", query: "pd=0" },
        Preset { label: "Seller short of cash", query: "w_user=0.02&n_sell=0.08" },
        Preset { label: "Hedging not worth it", query: "x=0.08" },
    ],
    range: None,
};

/// The parameter that `choice` names.
pub fn chosen(scenario: &Scenario, choice: &Choice) -> &'static Number {
    VARIABLE.into_iter().find(|number| number.about.key == scenario.word(choice)).unwrap_or(&X)
}

/// The scenario's numbers, ready to be varied thousands of times.
#[derive(Clone, Copy)]
pub struct Economy {
    numbers: [f64; 11],
    agents: Agents,
}

impl Economy {
    pub fn of(scenario: &Scenario) -> Self {
        Self { numbers: VARIABLE.map(|number| scenario.number(number)), agents: Agents::ALL[scenario.index(&AGENTS)] }
    }

    pub fn with(mut self, number: &'static Number, value: f64) -> Self {
        if let Some(index) = VARIABLE.iter().position(|other| std::ptr::eq(*other, number)) {
            self.numbers[index] = value.max(number.valid.0).min(number.valid.1);
        }
        self
    }

    pub fn among(self, agents: Agents) -> Self {
        Self { agents, ..self }
    }

    pub fn market(self) -> Market {
        let Self { numbers: [gamma, sigma, m, n_buy, n_sell, w_bank, w_user, x, ee, pd, lgd], agents } = self;
        Market::new(Parameters { gamma, sigma, m, n_buy, n_sell, w_bank, w_user, x, ee, pd, lgd, agents })
            .expect(SHARED_RANGES)
    }
}
