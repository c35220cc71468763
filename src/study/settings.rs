//! The settings that choose what is analysed. They are in the link, where a user's data never go.

use super::{MOST_SOVEREIGNS, Study};
use crate::evidence::parameters::LAGS;
use crate::evidence::{Role, Settings, Weekday};
use crate::numerics::parameter::{About, Choice, Number};
use crate::scenario::{Scenario, Value};

pub static SOVEREIGN: Number = Number::new("sovereign", "", "Sovereign shown", 1.0)
    .valid(1.0, MOST_SOVEREIGNS as f64)
    .whole()
    .help("The government whose data and results are shown.");
pub static FROM: About = About {
    key: "from",
    symbol: "",
    label: "From",
    unit: "",
    help: "The first week used. Empty means the start of the data.",
};
pub static TO: About = About {
    key: "to",
    symbol: "",
    label: "To",
    unit: "",
    help: "The last week used. Empty means the end of the data.",
};
pub static DAY: Choice = Choice::new(
    "day",
    "Sampling day",
    &[
        ("wednesday", "Wednesday (the paper)"),
        ("thursday", "Thursday"),
        ("friday", "Friday"),
        ("saturday", "Saturday"),
        ("sunday", "Sunday"),
        ("monday", "Monday"),
        ("tuesday", "Tuesday"),
    ],
    "Each week ends on this day, and takes its last value.",
);

pub fn settings(scenario: &Scenario) -> Settings {
    let lags = if let Value::Number(lags) = scenario.value(LAGS.about.key) { Some(*lags as usize) } else { None };
    let day = Weekday::ALL.into_iter().find(|day| day.name().eq_ignore_ascii_case(scenario.word(&DAY)));
    Settings { from: scenario.date(FROM.key), to: scenario.date(TO.key), lags, day: day.unwrap_or_default() }
}

/// The place of the sovereign that the scenario asks for, if the study has it.
pub fn wanted(scenario: &Scenario, study: &Study) -> Option<usize> {
    let mut places = 0..study.sovereigns().len();
    match scenario.value(SOVEREIGN.about.key) {
        Value::Text(code) => {
            // The European Union's own codes for Britain and Greece.
            let code = [("UK", "GB"), ("EL", "GR")].iter().find(|pair| pair.0 == code).map_or(&**code, |pair| pair.1);
            places.find(|&place| study.code(place) == Some(code))
        }
        _ => places.nth(scenario.number(&SOVEREIGN) as usize - 1),
    }
}

/// How a link names the sovereign at a place. A code holds whatever order the files come in.
pub fn name_in_link(study: &Study, place: usize) -> String {
    study.code(place).map_or_else(|| (place + 1).to_string(), String::from)
}

/// The sovereign to turn to once a file has been read: the one that it is about, or one that now has a result.
/// `None` if the scenario should stay, as it must where a link asks for a sovereign by its code.
pub fn place_after_reading(scenario: &Scenario, study: &Study, file: &str) -> Option<usize> {
    if let Value::Text(_) = scenario.value(SOVEREIGN.about.key) {
        return None;
    }
    let (rows, shown) = (study.rows(), wanted(scenario, study).unwrap_or(0));
    let is_complete = |place: &usize| Role::ALL[..3].iter().all(|&role| rows[*place].series(role).is_some());
    let uses_file =
        |place: &usize| Role::ALL[..2].iter().any(|&role| rows[*place].series(role).is_some_and(|id| id.file == file));
    let users: Vec<usize> = (0..rows.len()).filter(uses_file).collect();
    let subject = if let [only] = users[..] { Some(only) } else { None };
    subject.into_iter().chain([shown]).chain(0..rows.len()).find(is_complete).or(subject).or(Some(shown))
}
