//! The `evidence` page's figures.

mod estimates;
mod intervals;
mod levels;
mod table_5;
mod through_time;

use super::form::ZOOM;
use super::{CONVENIENCE, DRIVERS, NEWEY_WEST, YIELDS};
use crate::content::{Inputs, Kind};
use crate::figure::Figure;
use crate::study::Study;
use crate::study::results::findings_by_row;

const WHOSE: &[&str] = &["sovereign", "from", "to"];

const fn kind(id: &'static str, title: &'static str, origin: &'static str, build: fn(Inputs) -> Figure) -> Kind {
    Kind { origin, levers: WHOSE, ..Kind::new(id, title, build) }
}

const fn timeline(id: &'static str, title: &'static str, origin: &'static str, build: fn(Inputs) -> Figure) -> Kind {
    Kind { zoom: Some(ZOOM), ..kind(id, title, origin, build) }
}

pub static FIGURES: [Kind; 8] = [
    timeline("spread", "CDS premium and yield spread", "As the paper's Fig. 1A.", levels::spread),
    Kind {
        equations: &[YIELDS, NEWEY_WEST],
        levers: &["from", "to", "day", "lags"],
        ..kind("coefficients", "Does the yield follow the premium?", "As the paper's Fig. 5.", estimates::coefficients)
    },
    kind("scatter", "Yield spread against CDS premium", "As the paper's Fig. 1B.", levels::scatter),
    Kind {
        equations: &[CONVENIENCE],
        ..timeline("convenience", "CDS premium and convenience yield", "As the paper's Fig. 2.", levels::convenience)
    },
    Kind {
        equations: &[DRIVERS],
        controls: &["term"],
        ..kind("drivers", "What moves the premium", "The paper's Table 5, drawn by us.", table_5::drivers)
    },
    timeline("volatility", "How widely the premium swings", "Our own figure.", through_time::volatility),
    Kind {
        controls: &["margin"],
        ..timeline(
            "charge",
            "The banks' capital charge through time",
            "After the paper's Tables 2 and 3.",
            through_time::charge,
        )
    },
    timeline("default", "The implied chance of default", "Our own figure.", through_time::default_chance),
];

/// As many as there are colours.
const MOST_SOVEREIGNS_DRAWN: usize = 6;

/// Says what must be said of the data behind a figure that draws the sovereigns at these `places`.
fn credited(mut figure: Figure, inputs: Inputs, places: &[usize]) -> Figure {
    let study = Study::of(inputs);
    if (2..study.sovereigns().len()).contains(&places.len()) {
        figure.say(&format!("{} of {} sovereigns are drawn.", places.len(), study.sovereigns().len()));
    }
    if study.is_synthetic() {
        figure.say("The data are synthetic.");
    } else if findings_by_row(inputs).iter().any(|one| !one.is_dismissed && places.contains(&one.rows[0])) {
        figure.say("These data have a warning.");
    }
    figure
}
