//! The `quote` page's form.

use super::terms::{spread_tenor, swap_tenor, zero_date};
use crate::numerics::parameter::{About, Choice};
use crate::numerics::series::Day;
use crate::quote::parameters::{
    CHARGED, COUPON, MARGIN, MARGIN_COST, NOTIONAL, POINTS, RATE, RECOVERY, RISK_RATIO, SPREAD, TENOR, TRADE_YEARS,
};
use crate::scenario::{Bundles, Calendar, Control, Dated, Field, Form, Group, Points, Preset, Scenario};

const fn about(key: &'static str, label: &'static str, unit: &'static str, help: &'static str) -> About {
    About { key, symbol: "", label, unit, help }
}

pub static GIVEN: Choice = Choice::new(
    "given",
    "Quoted as",
    &[("spread", "A spread"), ("points", "Points upfront"), ("curve", "A curve of spreads")],
    "For a borrower in trouble, dealers quote a sum paid at the start instead.",
);
pub static TENORS: Points = Points {
    about: about(
        "tenors",
        "Spread curve",
        "bp",
        "The quoted spread for each length of contract, in years, in any order.",
    ),
    default: &[1.0, 40.0, 3.0, 70.0, 5.0, 98.0, 10.0, 130.0],
    axes: [&TENOR, &SPREAD],
    longest: 24,
    any_order: true,
};
pub static DATE: Calendar = Calendar {
    about: about("date", "Trade date", "", "The day of the quote. It sets when the contract pays and ends."),
    // 16 May 2012.
    default: Day(15_476),
    years: TRADE_YEARS,
};
pub static MATURITY: About = about(
    "maturity",
    "Maturity",
    "",
    "Any last day of protection, in place of the length. Empty means the standard one.",
);
pub static ZEROS: Dated = Dated {
    about: about(
        "zeros",
        "Zero curve",
        "",
        "In place of the flat rate: a date or a tenor and a zero rate on each line, typed or pasted.",
    ),
    of: &RATE,
    longest: 100,
};
pub static SPOT: About = about(
    "spot",
    "Spot date",
    "",
    "The day from which the zero rates count, at 365 days a year. Empty means the trade date.",
);
pub static COMPOUNDING: Choice = Choice::new(
    "compounding",
    "Zero rates compound",
    &[("annual", "Once a year"), ("continuous", "Continuously")],
    "Between the dates, interest builds up at a steady rate.",
);

pub static CURRENCY: Choice = Choice::new(
    "currency",
    "Currency",
    &[("none", "None: weekends only"), ("USD", "US dollars"), ("EUR", "Euros"), ("JPY", "Yen")],
    "Its holidays move the coupon dates.",
);
pub static PAR: Dated = Dated {
    about: about(
        "par",
        "Deposit and swap rates",
        "",
        "In place of the flat rate or a zero curve: a tenor and a rate on each line, typed or pasted. They need a currency.",
    ),
    of: &RATE,
    longest: 100,
};
pub static INDEX: Choice = Choice::new(
    "index",
    "Swaps against",
    &[("overnight", "The overnight rate"), ("libor", "Libor or Euribor")],
    "It sets how often they pay and how days count. Overnight rates (SOFR, €STR and TONA) have been the standard since 2022.",
);
pub static BORROWERS: Bundles = Bundles {
    label: "Kind of borrower",
    help: "Sets the usual currency, coupon and recovery. Check them against the trade.",
    options: &[
        Preset { label: "North American company", query: "currency=USD&coupon=100&recovery=0.4" },
        Preset { label: "North American, high yield", query: "currency=USD&coupon=500&recovery=0.4" },
        Preset { label: "European company", query: "currency=EUR&coupon=100&recovery=0.4" },
        Preset { label: "European, subordinated debt", query: "currency=EUR&coupon=100&recovery=0.2" },
        Preset { label: "Western European sovereign", query: "currency=USD&coupon=25&recovery=0.4" },
        Preset { label: "Emerging market", query: "currency=USD&coupon=100&recovery=0.25" },
        Preset { label: "Japanese company", query: "currency=JPY&coupon=100&recovery=0.35" },
    ],
};

pub fn has_par(scenario: &Scenario) -> bool {
    !scenario.numbers(PAR.about.key).is_empty()
}

/// Deposit and swap rates come before a zero curve, and that before the flat rate.
pub fn has_zeros(scenario: &Scenario) -> bool {
    !has_par(scenario) && !scenario.numbers(ZEROS.about.key).is_empty()
}

pub fn has_flat_rate(scenario: &Scenario) -> bool {
    !has_par(scenario) && !has_zeros(scenario)
}

pub fn trade_day(scenario: &Scenario) -> Day {
    scenario.date(DATE.about.key).unwrap_or(DATE.default)
}

/// The day from which zero rates count.
pub fn spot_day(scenario: &Scenario) -> Day {
    scenario.date(SPOT.key).unwrap_or(trade_day(scenario))
}

pub static FORM: Form = Form {
    groups: &[
        Group {
            title: "The quote",
            controls: &[
                Control::choice(&GIVEN),
                Control::number(&SPREAD).when(|scenario| scenario.word(&GIVEN) == "spread"),
                Control::number(&POINTS).when(|scenario| scenario.word(&GIVEN) == "points"),
                Control::of(Field::Points(&TENORS))
                    .converting(|scenario, term, _| spread_tenor(trade_day(scenario), term))
                    .when(|scenario| scenario.word(&GIVEN) == "curve"),
                Control::number(&TENOR).when(|scenario| scenario.date(MATURITY.key).is_none()),
                Control::of(Field::Calendar(&DATE)),
            ],
        },
        Group {
            title: "Assumptions",
            controls: &[
                Control::number(&MARGIN),
                Control::number(&MARGIN_COST).rare(),
                Control::number(&CHARGED),
                Control::number(&RISK_RATIO),
                Control::number(&RECOVERY),
            ],
        },
        Group {
            title: "The dealer's terms",
            controls: &[
                Control { bundles: Some(&BORROWERS), ..Control::choice(&CURRENCY).rare() },
                Control::number(&COUPON).rare(),
                Control::number(&NOTIONAL).rare(),
                Control::of(Field::Date(&MATURITY)).rare(),
            ],
        },
        Group {
            title: "Interest rates",
            controls: &[
                Control::number(&RATE).rare().when(has_flat_rate),
                Control::of(Field::ByTenor(&PAR))
                    .rare()
                    .converting(|scenario, term, _| swap_tenor(trade_day(scenario), term)),
                Control::choice(&INDEX).rare().when(has_par),
                Control::of(Field::Dated(&ZEROS))
                    .rare()
                    .when(|scenario| !has_par(scenario))
                    .converting(|scenario, term, _| zero_date(spot_day(scenario), term)),
                Control::of(Field::Date(&SPOT)).rare().when(has_zeros),
                Control::choice(&COMPOUNDING).rare().when(has_zeros),
            ],
        },
    ],
    presets: &[
        Preset { label: "Germany 2012", query: "" },
        Preset {
            label: "Caesars 2014",
            query: "spread=12354.529&date=2014-04-15&coupon=500&currency=USD&index=libor&par=1M:0.001517,2M:0.001923,\
                3M:0.002287,6M:0.003227,1Y:0.005465,2Y:0.005105,3Y:0.009265,4Y:0.01347,5Y:0.01715,6Y:0.02016",
        },
        Preset {
            label: "US debt ceiling 2023",
            query: "tenors=1:172,5:73&given=curve&tenor=1&date=2023-05-10&recovery=0.56&rate=0.04",
        },
    ],
    ..Form::empty("quote")
};
