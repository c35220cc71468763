//! The front page: each idea beside its figure, and then where to go next.

use super::element::tag;
use super::figure_card::figure_card;
use super::pacing::below_the_fold;
use super::sections::jump_list;
use super::state::Desk;
use super::terms::{prose, title};
use super::widgets::{anchor, group, heading, live, nothing, paragraph, text};
use cds_lab::content::essay::{Exhibit, Idea, Part, Path};
use cds_lab::pages::home::{PARTIES, PARTS, PATHS};
use leptos::prelude::*;

/// Two boxes with an arrow each way.
fn parties() -> AnyView {
    let [buyer, premium, claim, seller] = PARTIES;
    let arrows = group("arrows", vec![paragraph("outward", premium), paragraph("back", claim)]);
    let spoken = format!("{buyer} pay {premium}. {seller} pays {claim}.");
    let boxes = vec![paragraph("party", buyer), arrows, paragraph("party", seller)];
    tag("div").class("parties").attr("role", "img").label(&spoken).with(boxes)
}

fn exhibit(desk: Desk, exhibit: &Exhibit) -> AnyView {
    match *exhibit {
        Exhibit::Figure(id) => desk.page.figure(id).map_or_else(nothing, |kind| figure_card(desk, kind, "h3")),
        Exhibit::Facts(facts, source) => {
            let fact = |(number, words): &(&str, &str)| {
                tag("p").with(vec![tag("strong").text(number), text(" "), text(words)])
            };
            group("facts", facts.iter().map(fact).chain([paragraph("note", &format!("Source: {source}"))]).collect())
        }
    }
}

fn idea(desk: Desk, idea: &Idea, heading: AnyView, is_opening: bool) -> AnyView {
    let mut words = vec![heading];
    words.extend(idea.paragraphs.iter().map(|words| prose("", words, words)));
    // On a phone the first chart comes before the diagram and the last paragraph.
    let after = if is_opening { words.pop().into_iter().chain([parties()]).collect() } else { Vec::new() };
    group("idea", vec![group("words", words), exhibit(desk, &idea.exhibit), group("words after", after)])
}

fn part(desk: Desk, (place, part): (usize, &'static Part)) -> AnyView {
    let view = |(index, one): (usize, &'static Idea)| {
        // A part's first idea stands under the part's own heading.
        let heading = move || match index {
            0 => tag("h2").attr("id", &format!("section-{place}")).attr("tabindex", "-1").text(part.heading),
            _ => tag("h3").text(one.heading),
        };
        match (place, index) {
            (0, 0) => idea(desk, one, heading(), true),
            _ => below_the_fold(move || idea(desk, one, heading(), false)),
        }
    };
    let mut parts: Vec<_> = part.ideas.iter().enumerate().map(view).collect();
    let (label, link) = part.onward;
    parts.push(below_the_fold(move || live(move || anchor("onward", label, &link(&desk.link.read().scenario)))));
    tag("section").class("chapter").with(parts)
}

fn path(path: &Path) -> AnyView {
    let stop = |[link, label, about]: &[&str; 3]| {
        tag("a").attr("href", link).with(vec![tag("strong").text(label), text(" "), tag("span").text(about)])
    };
    group("path", [tag("h3").text(path.reader)].into_iter().chain(path.stops.iter().map(stop)).collect())
}

pub fn essay(desk: Desk) -> AnyView {
    let mut parts = vec![title(desk.page.title, desk.page.lede), jump_list(PARTS.iter().map(|part| part.name))];
    parts.extend(PARTS.iter().enumerate().map(|entry| part(desk, entry)));
    parts.push(below_the_fold(move || {
        let paths = group("paths", PATHS.iter().map(path).collect());
        vec![heading("Where to go next"), paths, paragraph("note", desk.page.credit)].into_any()
    }));
    group("front essay", parts)
}
