//! A page's equations, glossary and credit.

use super::results::{math, scroller};
use super::{disclosure, group, paragraph};
use cds_lab::content::Page;
use leptos::prelude::*;

pub fn background(page: &'static Page) -> AnyView {
    let equation = |&(says, source): &(&str, &'static str)| {
        group("equation", vec![paragraph("note", says), scroller(says, math(source))])
    };
    let term = |&(term, meaning): &(&'static str, &'static str)| view! { <dt>{term}</dt><dd>{meaning}</dd> }.into_any();
    let glossary = view! { <dl>{page.glossary.iter().map(term).collect::<Vec<_>>()}</dl> }.into_any();
    group(
        "background",
        vec![
            disclosure("Equations", false, page.equations.iter().map(equation).collect()),
            disclosure("Glossary", false, vec![glossary]),
            paragraph("note", &format!("After {}", page.credit)),
        ],
    )
}
