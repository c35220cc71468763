//! The front page: the puzzle, and one live figure for each part of the answer.

use super::figure_card::figure_card;
use super::state::{Desk, Lab};
use super::widgets::{anchor, group, heading, live, paragraph, title};
use super::{controls, lesson};
use cds_lab::content::page;
use cds_lab::scenario::{Link, Scenario};
use leptos::prelude::*;

pub const TITLE: &str = "Why a CDS premium is not its expected loss";
const PUZZLE: &str = "A credit default swap is insurance on a borrower, so its premium should be the chance of default \
    times the loss. Yet before 2008, premiums on mortgage bonds fell while the risk piled up. Afterwards, insuring \
    Germany cost far more than its bonds' yields could explain. Two models say why. Move a slider and see.";

struct Story {
    heading: &'static str,
    text: &'static str,
    route: &'static str,
    figure: &'static str,
    control: &'static str,
    invitation: &'static str,
}

const STORIES: [Story; 3] = [
    Story {
        heading: "The seller who undercharges",
        text: "A firm that can close before it pays asks less than the expected loss, and the weakest asks least.",
        route: "issuer",
        figure: "ask",
        control: "m",
        invitation: "Explore the seller",
    },
    Story {
        heading: "The safe haven that costs too much",
        text: "Banks buy protection to free capital. Take the default risk to zero, and a premium remains.",
        route: "haven",
        figure: "split",
        control: "pd",
        invitation: "Explore the safe haven",
    },
    Story {
        heading: "The evidence",
        text: "The paper finds that risky bonds' yields follow their premiums, and that safe ones' do not.",
        route: "evidence",
        figure: "spread",
        control: "sovereign",
        invitation: "Run it on your own data",
    },
];

fn story(lab: Lab, story: &'static Story) -> Option<AnyView> {
    let page = page(story.route)?;
    let desk = Desk::new(lab, page, RwSignal::new(Link::from(Scenario::new(page.form))));
    let parts = vec![
        group("intro", vec![heading(story.heading), paragraph("", story.text)]),
        controls::control(desk, page.form.control(story.control)?),
        figure_card(desk, page.figure(story.figure)?),
        live(Box::new(move || anchor("onward", story.invitation, &desk.link.read().encode()))),
    ];
    Some(group("story", parts))
}

pub fn home(lab: Lab) -> AnyView {
    let stories = group("stories", STORIES.iter().filter_map(|entry| story(lab, entry)).collect());
    let credit = "The models are those of Pavlov, Schwartz and Wachter (2017, 2020) and of Klingler and Lando (2015).";
    group(
        "front",
        vec![
            title(TITLE, PUZZLE),
            stories,
            heading("Or take a guided way in"),
            lesson::cards(),
            paragraph("note", credit),
        ],
    )
}
