//! The `evidence` page's form: settings only. A user's data never goes into a link.

use crate::cva::parameters::MARGIN;
use crate::evidence::parameters::LAGS;
use crate::numerics::parameter::{About, Choice};
use crate::scenario::{Alias, Control, Field, Form, Group};
use crate::study::settings::{DAY, FROM, SOVEREIGN, TO};

pub static BRACKETS: Choice = Choice::new(
    "brackets",
    "In brackets",
    &[("se", "Standard errors"), ("t", "t-statistics")],
    "How the tables show the uncertainty of each estimate.",
);

pub static TERM: Choice = Choice::new(
    "term",
    "The premium's response to",
    &[
        ("spread", "Yield spread"),
        ("swaption", "Swaption price"),
        ("vol", "CDS volatility"),
        ("dealer", "Dealer risk"),
        ("credit_ratio", "Credit ratio"),
    ],
    "The yield spread stands for the risk of default, and the next three for the banks' capital rule.",
);
pub const ZOOM: [&str; 2] = ["zoom_from", "zoom_to"];
static ZOOM_FROM: About =
    About { key: ZOOM[0], symbol: "", label: "Zoom from", unit: "", help: "Or drag across a chart." };
static ZOOM_TO: About =
    About { key: ZOOM[1], symbol: "", label: "Zoom to", unit: "", help: "Zooming changes no estimate." };

static LAGS_ALIASES: [Alias; 1] = [Alias { word: "auto", label: "From the sample's size", number: None }];

pub static FORM: Form = Form {
    route: "evidence",
    groups: &[
        Group {
            title: "Sample",
            controls: &[
                Control::of(Field::PlaceOrCode(&SOVEREIGN)),
                Control::of(Field::Date(&FROM)),
                Control::of(Field::Date(&TO)),
                Control::choice(&DAY),
            ],
        },
        Group {
            title: "Standard errors",
            controls: &[Control::of(Field::NumberOr(&LAGS, &LAGS_ALIASES)), Control::choice(&BRACKETS)],
        },
        Group {
            title: "Time charts",
            controls: &[Control::of(Field::Date(&ZOOM_FROM)).rare(), Control::of(Field::Date(&ZOOM_TO)).rare()],
        },
        Group { title: "", controls: &[Control::choice(&TERM), Control::number(&MARGIN)] },
    ],
    presets: &[],
    range: Some(["from", "to"]),
};
