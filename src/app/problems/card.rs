//! One problem: its question, a box that checks the answer, and the worked answer.

use super::drafts;
use crate::app::browser;
use crate::app::element::tag;
use crate::app::terms::marked_from;
use crate::app::widgets::{announced, button, group, heading, live, nothing, paragraph, text, toggle};
use cds_lab::content::problem::{Student, Variant};
use cds_lab::pages::page;
use cds_lab::pages::problems::Entry;
use leptos::ev;
use leptos::prelude::*;
use std::rc::Rc;

/// In a new tab, which leaves the question in view and shows the synthetic sample whatever files this one has.
fn lab_link(label: &str, fragment: &str) -> AnyView {
    let address = browser::base_url();
    let has_address = !address.starts_with("about:");
    let link = tag("a").attr("href", &[if has_address { &address } else { "" }, fragment].concat());
    link.attr_if(has_address, "target", "_blank").attr("rel", "noopener").text(label)
}

pub fn card(number: usize, entry: Entry, id: &str) -> AnyView {
    let problem = entry.problem;
    let mut parts = vec![
        paragraph("label", &[entry.page_name, entry.method()].join(" · ")),
        heading(&format!("{number}. {}", problem.title)),
    ];
    match entry.variant(&Student::new(id)) {
        Some(variant) => parts.extend(exercise(Rc::new(variant), number, [problem.id, id].join(" "))),
        None => parts.push(paragraph("warning", "The model has no answer for these numbers.")),
    }
    tag("article").class("card").attr("data-problem", problem.id).with(parts)
}

/// One of a problem's texts, with its terms explained as on the page that it is about.
fn explained(variant: &Variant, class: &str, words: &str) -> AnyView {
    let glossary = page(variant.given.scenario.form.route).glossary;
    tag("p").class(class).with(marked_from(glossary, &[variant.problem.id, class].concat(), words))
}

fn exercise(variant: Rc<Variant>, number: usize, draft: String) -> Vec<AnyView> {
    let start = variant.starting_link().map_or_else(nothing, |link| {
        let advice = text(", and leave the other settings as they are there.");
        tag("p").with(vec![lab_link("Start from this scenario", &link), advice])
    });
    let (question, is_worked) = (explained(&variant, "statement", &variant.question()), RwSignal::new(false));
    let (entry, verdict) = answer_box(variant.clone(), number, draft);
    let working = move || match is_worked.get() {
        true => {
            let link = lab_link("See it in the lab", &variant.solved_link());
            group("working", vec![explained(&variant, "", &variant.working()), link])
        }
        false => nothing(),
    };
    let row = group("choices", vec![entry, toggle("quiet", "Worked answer", is_worked)]);
    vec![question, start, row, verdict, live(working)]
}

/// The box with its button, and the verdict.
fn answer_box(variant: Rc<Variant>, number: usize, draft: String) -> (AnyView, AnyView) {
    let (problem, is_checked) = (variant.problem, RwSignal::new(!drafts::recall(&draft, "").is_empty()));
    let check_on_enter = move |event: web_sys::KeyboardEvent| {
        if event.key() == "Enter" {
            is_checked.set(true);
        }
    };
    let input = drafts::kept(drafts::text_box("input", &["answer.", problem.id].concat()), &draft, "")
        .on(ev::input, move |_| is_checked.set(false))
        .on(ev::keydown, check_on_enter);
    let which = tag("span").class("unseen").text(&format!("Problem {number}: "));
    let label = tag("label").with(vec![which, tag("span").text(&problem.instruction()), input.empty()]);
    let check = button("primary", "Check", move || is_checked.set(true));
    let verdict = move || {
        if !is_checked.get() {
            return nothing();
        }
        let verdict = variant.mark(&drafts::recall(&draft, ""));
        tag("p").attr("data-verdict", if verdict.is_right { "right" } else { "wrong" }).text(&verdict.text)
    };
    (group("attempt", vec![label, check]), announced(live(verdict)))
}
