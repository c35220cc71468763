//! A page's equations, glossary and credit.

use super::element::tag;
use super::results::{math, scroller};
use super::widgets::{disclosure, group, paragraph};
use cds_lab::content::Page;
use leptos::prelude::*;

pub fn background(page: &'static Page) -> AnyView {
    let equation = |&(says, source): &(&str, &'static str)| {
        group("equation", vec![paragraph("note", says), scroller(says, math(source))])
    };
    let term = |&(term, meaning): &(&str, &str)| group("", vec![tag("dt").text(term), tag("dd").text(meaning)]);
    let parts = vec![
        disclosure("Equations", false, page.equations.iter().map(equation).collect()),
        disclosure("Glossary", false, vec![tag("dl").with(page.glossary.iter().map(term).collect())]),
        paragraph("note", &format!("After {}", page.credit)),
    ];
    group("background", parts)
}
