//! A page's readings, equations, glossary and credit.

use super::element::tag;
use super::results::{math, scroller};
use super::widgets::{disclosure, group, paragraph};
use cds_lab::content::{Page, Terms};
use cds_lab::pages::glossary::SHARED;
use leptos::prelude::*;

pub fn equations(equations: Terms) -> Vec<AnyView> {
    let equation = |&(says, source): &(&str, &'static str)| {
        group("equation", vec![paragraph("note", says), scroller(says, math(source))])
    };
    equations.iter().map(equation).collect()
}

pub fn definitions(terms: &[(&str, &str)]) -> AnyView {
    let term = |&(term, meaning): &(&str, &str)| group("", vec![tag("dt").text(term), tag("dd").text(meaning)]);
    tag("dl").with(terms.iter().map(term).collect())
}

pub fn background(page: &'static Page) -> AnyView {
    let list = |terms: Terms| vec![definitions(terms)];
    let reading = |&(heading, terms): &(&str, Terms)| disclosure(heading, true, list(terms));
    let mut parts: Vec<_> = page.readings.iter().map(reading).collect();
    let shared = SHARED.iter().filter(|term| page.glossary.iter().all(|own| own.0 != term.0));
    let glossary: Vec<_> = page.glossary.iter().chain(shared).copied().collect();
    parts.extend([
        disclosure("Equations", false, equations(page.equations)),
        disclosure("Glossary", false, vec![definitions(&glossary)]),
        paragraph("note", &format!("After {}", page.credit)),
    ]);
    group("background", parts)
}
