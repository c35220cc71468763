//! The `quote` page's form.

use crate::numerics::parameter::{About, Choice};
use crate::numerics::series::Day;
use crate::quote::parameters::{
    CHARGED, COUPON, MARGIN, MARGIN_COST, NOTIONAL, POINTS, RATE, RECOVERY, RISK_RATIO, SPREAD, TENOR, TRADE_YEARS,
};
use crate::scenario::{Calendar, Control, Dated, Field, Form, Group, Points, Preset, Scenario};

const fn about(key: &'static str, label: &'static str, unit: &'static str, help: &'static str) -> About {
    About { key, symbol: "", label, unit, help }
}

pub static GIVEN: Choice = Choice::new(
    "given",
    "Quoted as",
    &[("spread", "A spread"), ("points", "Points upfront"), ("curve", "A curve of spreads")],
    "Dealers quote distressed names in points.",
);
pub static TENORS: Points = Points {
    about: about("tenors", "Spread curve", "bp", "Par spreads by tenor in years, in any order."),
    default: &[1.0, 40.0, 3.0, 70.0, 5.0, 98.0, 10.0, 130.0],
    axes: [&TENOR, &SPREAD],
    longest: 24,
    any_order: true,
};
pub static DATE: Calendar = Calendar {
    about: about("date", "Trade date", "", "It sets the maturity and the accrued."),
    // 16 May 2012.
    default: Day(15_476),
    years: TRADE_YEARS,
};
pub static MATURITY: About = about(
    "maturity",
    "Maturity",
    "",
    "Any last day of protection, in place of the tenor. Empty means the standard one.",
);
pub static ZEROS: Dated = Dated {
    about: about(
        "zeros",
        "Zero curve",
        "",
        "In place of the flat rate: a date and a rate on each line, such as 2017-05-18 0.012, or two pasted columns.",
    ),
    of: &RATE,
    longest: 100,
};
pub static SPOT: About =
    about("spot", "Spot date", "", "The day from which the zero rates count, ACT/365. Empty means the trade date.");
pub static COMPOUNDING: Choice = Choice::new(
    "compounding",
    "Zero rates compound",
    &[("annual", "Once a year"), ("continuous", "Continuously")],
    "Discount factors are log-linear between the dates.",
);

pub fn has_zeros(scenario: &Scenario) -> bool {
    !scenario.numbers(ZEROS.about.key).is_empty()
}

pub static FORM: Form = Form {
    groups: &[
        Group {
            title: "The quote",
            controls: &[
                Control::choice(&GIVEN),
                Control::number(&SPREAD).when(|scenario| scenario.word(&GIVEN) == "spread"),
                Control::number(&POINTS).when(|scenario| scenario.word(&GIVEN) == "points"),
                Control::of(Field::Points(&TENORS)).when(|scenario| scenario.word(&GIVEN) == "curve"),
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
                Control::number(&COUPON).rare(),
                Control::number(&NOTIONAL).rare(),
                Control::of(Field::Date(&MATURITY)).rare(),
                Control::number(&RATE).rare().when(|scenario| !has_zeros(scenario)),
                Control::of(Field::Dated(&ZEROS)).rare(),
                Control::of(Field::Date(&SPOT)).rare().when(has_zeros),
                Control::choice(&COMPOUNDING).rare().when(has_zeros),
            ],
        },
    ],
    presets: &[
        Preset { label: "Germany 2012", query: "" },
        Preset { label: "Caesars 2014", query: "spread=12354.529&date=2014-04-15&coupon=500&rate=0.018" },
        Preset {
            label: "US debt ceiling 2023",
            query: "tenors=1:172,5:73&given=curve&tenor=1&date=2023-05-10&recovery=0.56&rate=0.04",
        },
    ],
    ..Form::empty("quote")
};
