//! The `cva` page's form.

use crate::cva::outstanding::{Outstanding, TABLE_1};
use crate::cva::parameters::{
    EE, FREQ, GRADE, HEDGE, HEDGE_LINK, LGD, MARGIN, MATURITY, NOTIONAL, RATE, RATING, RATIO, SECTOR, SPREAD, STRADDLE,
    STRESSED_VOL, VOL,
};
use crate::cva::{Advanced, Parameters, swap_exposure};
use crate::notation::term::Term;
use crate::numerics::parameter::{About, Choice};
use crate::numerics::series::Day;
use crate::scenario::{Control, Field, Form, Group, Points, Preset, SHARED_RANGES, Scenario};

pub static EXPOSURE: Choice = Choice::new(
    "exposure",
    "Exposure given as",
    &[("constant", "A constant"), ("swap", "Swaps and a straddle (eq. 15)"), ("profile", "A profile over time")],
    "How to state what the bank expects to be owed.",
);
pub static SPREADS: Choice = Choice::new(
    "spreads",
    "Spreads given as",
    &[("flat", "One spread"), ("tenor", "One for each length")],
    "Longer contracts may cost more or less a year. The paper uses one spread.",
);
pub static PROFILE: Points = Points {
    about: About {
        key: "profile",
        symbol: "",
        label: "Exposure profile",
        unit: "",
        help: "Straight lines join the points, and it is flat beyond them.",
    },
    default: &[0.0, 40.0, 3.0, 150.0, 6.0, 125.0, 10.0, 0.0],
    axes: [&MATURITY, &EE],
    longest: 121,
    any_order: false,
};
pub static TENORS: Points = Points {
    about: About {
        key: "tenors",
        symbol: "",
        label: "Spread curve",
        unit: "bp",
        help: "Straight lines join the points, and it is flat beyond them.",
    },
    default: &[1.0, 15.0, 5.0, 45.0, 10.0, 70.0],
    axes: [&MATURITY, &SPREAD],
    longest: 24,
    any_order: false,
};
pub static COUNTRY: Choice = Choice::new(
    "country",
    "CDS market",
    &[
        ("germany", "Germany"),
        ("austria", "Austria"),
        ("finland", "Finland"),
        ("france", "France"),
        ("britain", "Great Britain"),
        ("italy", "Italy"),
        ("japan", "Japan"),
        ("portugal", "Portugal"),
        ("spain", "Spain"),
        ("us", "United States"),
    ],
    "The market to compare the hedge with, reading the exposure as millions of US dollars.",
);

/// A pasted profile's dates count from the first of them, ACT/365, since the page has no date of its own.
fn from_the_first(_: &Scenario, term: Term, earliest: Option<Day>) -> Result<Term, String> {
    Ok(match (term, earliest) {
        (Term::Date(day), Some(first)) => Term::Years((f64::from(day.0 - first.0) / 365.0 * 1e4).round() / 1e4),
        _ => term,
    })
}

pub static FORM: Form = Form {
    route: "cva",
    groups: &[
        Group {
            title: "The government's CDS",
            controls: &[
                Control::number(&VOL),
                Control::number(&STRESSED_VOL),
                Control::choice(&SPREADS),
                Control::number(&SPREAD).when(|scenario| scenario.word(&SPREADS) == "flat"),
                Control::of(Field::Points(&TENORS)).when(|scenario| scenario.word(&SPREADS) == "tenor"),
                Control::number(&LGD).rare(),
            ],
        },
        Group {
            title: "What the bank is owed",
            controls: &[
                Control::choice(&EXPOSURE),
                Control::number(&EE).when(|scenario| scenario.word(&EXPOSURE) == "constant"),
                Control::number(&NOTIONAL).when(|scenario| scenario.word(&EXPOSURE) == "swap"),
                Control::number(&STRADDLE).when(|scenario| scenario.word(&EXPOSURE) == "swap"),
                Control::of(Field::Points(&PROFILE))
                    .converting(from_the_first)
                    .when(|scenario| scenario.word(&EXPOSURE) == "profile"),
                Control::number(&MATURITY),
                Control::number(&FREQ).rare(),
                Control::number(&RATE).rare(),
                Control::number(&RATIO).rare(),
            ],
        },
        Group {
            title: "The hedge",
            controls: &[Control::number(&HEDGE), Control::number(&MARGIN), Control::choice(&COUNTRY).rare()],
        },
        Group {
            title: "The other two rules",
            controls: &[
                Control::choice(&RATING).rare(),
                Control::choice(&SECTOR).rare(),
                Control::choice(&GRADE).rare(),
                Control::choice(&HEDGE_LINK),
            ],
        },
    ],
    presets: &[
        Preset { label: "A safe government", query: "" },
        Preset { label: "Calm markets", query: "vol=12&stressed_vol=20&spread=20" },
        Preset { label: "A debt crisis", query: "vol=300&stressed_vol=520&spread=450&rating=bb&grade=other" },
    ],
    range: None,
};

pub fn parameters(scenario: &Scenario) -> Parameters {
    let swap = || swap_exposure(scenario.number(&NOTIONAL), scenario.number(&STRADDLE)).expect(SHARED_RANGES);
    Parameters {
        ee: if scenario.word(&EXPOSURE) == "swap" { swap() } else { scenario.number(&EE) },
        spread: scenario.number(&SPREAD),
        vol: scenario.number(&VOL),
        stressed_vol: scenario.number(&STRESSED_VOL),
        lgd: scenario.number(&LGD),
        maturity: scenario.number(&MATURITY),
        freq: scenario.number(&FREQ),
        rate: scenario.number(&RATE),
        ratio: scenario.number(&RATIO),
    }
}

/// The model with the scenario's curves.
pub fn model(scenario: &Scenario, parameters: Parameters) -> Advanced {
    let points =
        |points: &Points| -> Vec<_> { scenario.numbers(points.about.key).chunks(2).map(|xy| (xy[0], xy[1])).collect() };
    let mut model = Advanced::new(parameters).expect(SHARED_RANGES);
    if scenario.word(&EXPOSURE) == "profile" {
        model = model.with_exposure_profile(&points(&PROFILE)).expect(SHARED_RANGES);
    }
    if scenario.word(&SPREADS) == "tenor" {
        model = model.with_spread_curve(&points(&TENORS)).expect(SHARED_RANGES);
    }
    model
}

pub fn country(scenario: &Scenario) -> &'static Outstanding {
    let name = COUNTRY.options[scenario.index(&COUNTRY)].1;
    TABLE_1.iter().find(|row| row.sovereign == name).expect("every option is a row of the table")
}
