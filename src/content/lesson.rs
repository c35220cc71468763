//! Guided lessons. Each step sets a scenario, asks which way one output will move, and then makes the change.
//!
//! The answer and its numbers are computed; `expect` only says which outcome the explanation was written for.

use super::Output;
use crate::scenario::{Form, Link, Scenario};
use Direction::{Falls, Rises, Stays};

/// A step that is about something staying put may still move it by this share.
const SLIGHT: f64 = 0.01;

pub struct Lesson {
    pub id: &'static str,
    pub title: &'static str,
    /// Says what it is about, without giving its answers away.
    pub summary: &'static str,
    /// What to remember, shown at its end.
    pub takeaway: &'static str,
    pub steps: &'static [Step],
}

pub struct Step {
    /// What differs from the page's defaults at the start, and what then changes.
    pub setup: &'static str,
    pub change: &'static str,
    /// The output to predict, and the figure that shows it.
    pub watch: &'static str,
    pub figure: &'static str,
    pub question: &'static str,
    pub expect: Direction,
    pub explanation: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Rises,
    Stays,
    Falls,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub direction: Option<Direction>,
    /// It differs where a slight move counts as none. A prediction of either is right.
    pub exact_direction: Option<Direction>,
    /// What happened, and why.
    pub outcome: String,
    pub reason: &'static str,
}

impl Direction {
    pub const ALL: [Self; 3] = [Rises, Stays, Falls];

    pub fn verb(self) -> &'static str {
        ["rises", "stays the same", "falls"][self as usize]
    }
}

impl Lesson {
    /// The link to a step, counted from 1.
    pub fn link(&self, form: &'static Form, number: usize) -> Link {
        let scenario = Scenario::new(form).with(self.steps[number - 1].setup);
        Link { lesson: Some((self.id.into(), number)), ..scenario.into() }
    }
}

impl Step {
    pub fn answer(&self, before: &Output, after: &Output) -> Answer {
        let exact_direction = after.rise_from(before).map(|rise| {
            if rise > 0.0 {
                Rises
            } else if rise < 0.0 {
                Falls
            } else {
                Stays
            }
        });
        let is_slight = |(old, new): (f64, f64)| (new - old).abs() < SLIGHT * old.abs();
        let counts_as_none = self.expect == Stays && before.number.zip(after.number).is_some_and(is_slight);
        let direction = if counts_as_none { Some(Stays) } else { exact_direction };
        let outcome = match direction {
            Some(Stays) if before.text != after.text => {
                format!("{} hardly moves: it goes from {} to {}.", after.label, before.text, after.text)
            }
            Some(Stays) => format!("{} stays at {}.", after.label, after.text),
            Some(direction) => format!("{} {} from {} to {}.", after.label, direction.verb(), before.text, after.text),
            None => format!("{} is undefined on one side of the change.", after.label),
        };
        let differs = "Your settings differ from the lesson's, and so does the answer.";
        Answer {
            direction,
            exact_direction,
            outcome,
            reason: if direction == Some(self.expect) { self.explanation } else { differs },
        }
    }

    /// The keys that it sets or changes.
    pub fn keys(&self) -> Vec<&'static str> {
        [self.change, self.setup]
            .into_iter()
            .flat_map(|query| query.split('&'))
            .filter_map(|pair| Some(pair.split_once('=')?.0))
            .collect()
    }
}
