//! The front page: the puzzle, the way to every page, and one live figure for each part of the answer.

use super::controls;
use super::element::tag;
use super::figure_card::figure_card;
use super::state::{Desk, Lab};
use super::widgets::{anchor, group, heading, live, nothing, paragraph, text, title};
use cds_lab::content::{Layout, Page};
use cds_lab::pages::PAGES;
use cds_lab::scenario::{Link, Scenario};
use leptos::prelude::*;

fn story(lab: Lab, page: &'static Page) -> Option<AnyView> {
    let story = page.story.as_ref()?;
    let (desk, kind) =
        (Desk::new(lab, page, RwSignal::new(Link::from(Scenario::new(page.form)))), page.figure(story.figure)?);
    let words = vec![
        heading(story.heading),
        paragraph("", story.text),
        if kind.controls.contains(&story.control) {
            nothing()
        } else {
            controls::control(desk, page.form.control(story.control)?)
        },
        live(move || anchor("onward", story.invitation, &desk.link.read().encode())),
    ];
    Some(group("story", vec![group("intro", words), figure_card(desk, kind, "h3")]))
}

/// A link to each of some pages, with a `line` of what it is about.
fn directory(class: &str, is_listed: fn(&Page) -> bool, line: fn(&Page) -> &'static str) -> AnyView {
    let entry = |page: &&Page| {
        let parts = vec![tag("strong").text(page.name), text(" "), tag("span").text(line(page))];
        tag("a").attr("href", &format!("#/{}", page.form.route)).with(parts)
    };
    group(class, PAGES.iter().filter(|page| is_listed(page)).map(entry).collect())
}

pub fn home(lab: Lab, page: &Page) -> AnyView {
    let mut stories = PAGES.iter().filter_map(|page| story(lab, page));
    let mut parts = vec![title(page.title, page.lede)];
    parts.extend(stories.next());
    parts.extend([
        heading("Six pages, one argument"),
        directory("directory", |page| page.layout == Layout::Model, |page| page.title),
    ]);
    parts.extend(stories);
    parts.extend([
        heading("For a class"),
        directory("directory wide", |page| !matches!(page.layout, Layout::Model | Layout::Front), |page| page.lede),
        paragraph("note", page.credit),
    ]);
    group("front", parts)
}
