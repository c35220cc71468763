//! One folder for each route, and the list that names them all.

pub mod claims;
pub mod cva;
pub mod evidence;
pub mod glossary;
pub mod haven;
pub mod home;
pub mod issuer;
mod lessons;
pub mod market;
pub mod problems;
pub mod quote;

use crate::content::Page;
use crate::content::lesson::Lesson;
use crate::scenario::{Form, Link, Scenario};

/// The front page, then the rest in the order of the navigation.
#[rustfmt::skip]
pub static PAGES: &[&Page] = &[
    &home::PAGE,
    &quote::PAGE,
    &issuer::PAGE,
    &market::PAGE,
    &haven::PAGE,
    &cva::PAGE,
    &evidence::PAGE,
    &claims::PAGE,
    &problems::PAGE,
    &lessons::PAGE,
];

const KLINGLER_LANDO: &str = "Sven Klingler and David Lando, “Safe-Haven CDS Premia”, working paper, 30 November 2015.";

/// A route's place in [`PAGES`]: the front page's, if there is no such route.
pub fn place_of(route: &str) -> usize {
    PAGES.iter().position(|page| page.form.route == route).unwrap_or(0)
}

pub fn page(route: &str) -> &'static Page {
    PAGES[place_of(route)]
}

/// Every lesson with its page, in the order of the pages.
pub fn lessons() -> impl Iterator<Item = (&'static Page, &'static Lesson)> {
    PAGES.iter().flat_map(|&page| page.lessons.iter().map(move |lesson| (page, lesson)))
}

/// Decodes a link, and checks the figure and the lesson that it names.
pub fn open(fragment: &str) -> (Link, Vec<String>) {
    let forms: Vec<&Form> = PAGES.iter().map(|page| page.form).collect();
    let (mut link, mut notices) = Link::decode(fragment, &forms);
    let page = page(link.scenario.form.route);
    for (key, figure) in [("figure", &mut link.frame.figure), ("full", &mut link.frame.full)] {
        if figure.take_if(|id| page.figure(id).is_none()).is_some() {
            let ids: Vec<_> = page.figures.iter().map(|kind| kind.id).collect();
            let valid =
                if ids.is_empty() { "left out on this page".into() } else { format!("one of {}", ids.join(", ")) };
            notices.push(format!("In the link, {key} must be {valid}. The whole page is shown."));
        }
    }
    match page.step_of(&link) {
        // A link that only names the step gets the step's scenario.
        Some((_, step)) if link.pinned.is_none() && link.scenario == Scenario::new(link.scenario.form) => {
            link.scenario = link.scenario.with(step.setup);
        }
        None if link.lesson.take().is_some() => {
            notices.push(
                "In the link, lesson and step name no step on this page. The Lessons page lists them all.".into(),
            );
        }
        _ => {}
    }
    (link, notices)
}
