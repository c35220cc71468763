//! The problems page: the student's ID and problems, then the lecturer's tools.

mod card;
mod downloads;
mod drafts;
mod lecturer;

use super::browser::value_of;
use super::element::tag;
use super::state::Desk;
use super::terms::title;
use super::widgets::{group, keyed, live, nothing, paragraph, refusal, text};
use cds_lab::content::problem::Student;
use cds_lab::pages::problems::{STUDENT, chosen, typed};
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

const NO_SECRETS: &str = "This page is for practice. It runs in your browser, so it cannot hide its answers, and it \
    records nothing. Marks belong in the course system.";

pub fn page(desk: Desk) -> AnyView {
    let tools = move |is_embedded| if is_embedded { nothing() } else { lecturer::tools(desk) };
    let parts = vec![
        group("preamble", vec![identity(desk), paragraph("note", NO_SECRETS)]),
        keyed(move || desk.scenario(), move |_| cards(desk)),
        keyed(move || desk.frame().embed, tools),
    ];
    group("front", vec![title(desk.page.title, desk.page.lede), group("problem-set", parts)])
}

fn student_id(desk: Desk) -> String {
    typed(&desk.scenario(), &STUDENT).into()
}

fn identity(desk: Desk) -> AnyView {
    let (about, reason) = (&STUDENT.about, RwSignal::new(String::new()));
    let follow = move |input: &web_sys::Element| {
        let (input, id): (&web_sys::HtmlInputElement, _) = (input.unchecked_ref(), student_id(desk));
        // A space that has just been typed must stay.
        if Student::trimmed(&input.value()) != id {
            input.set_value(&id);
        }
        let _ = input.toggle_attribute_with_force("readonly", !desk.offers(about.key));
        reason.set(String::new());
    };
    let input = drafts::text_box("input", about.key)
        .attr("aria-describedby", "about-student")
        .attr("dir", "auto")
        .on(ev::input, move |event| reason.set(desk.set(about.key, &value_of(&event)).err().unwrap_or_default()))
        .effect(follow);
    let help = move || match reason.get() {
        reason if !reason.is_empty() => refusal(&(reason + ". The last good ID still applies.")),
        _ if student_id(desk).is_empty() => paragraph("help", "Enter it to get your own numbers. These are examples."),
        _ => paragraph("help", about.help),
    };
    let help = tag("div").attr("id", "about-student").with(vec![live(help)]);
    group("identity", vec![tag("label").with(vec![text(about.label), input.empty()]), help])
}

fn cards(desk: Desk) -> AnyView {
    let (entries, id) = (chosen(&desk.scenario()), student_id(desk));
    if entries.is_empty() {
        return paragraph("", "No problem has been chosen.");
    }
    group("exercises", (1..).zip(entries).map(|(number, entry)| card::card(number, entry, &id)).collect())
}
