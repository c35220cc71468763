//! The lecturer's tools: which problems, the link for a class, and the files.

use super::downloads::{COUNT, Downloads};
use super::drafts::{self, Draft};
use crate::app::element::tag;
use crate::app::state::Desk;
use crate::app::widgets::{disclosure, fieldset, group, heading, live, nothing, paragraph, text};
use crate::app::{browser, share};
use cds_lab::pages::problems::export::{self, MOST_STUDENTS, MOST_VARIANTS};
use cds_lab::pages::problems::{Entry, SET, all, chosen, ids};
use cds_lab::scenario::Link;
use leptos::ev;
use leptos::prelude::*;

const STEM: Draft = ("variant_name", "variant");
const CLASS: Draft = ("class_list", "");

pub fn tools(desk: Desk) -> AnyView {
    let parts = vec![
        part("Choose the problems", vec![live(move || picker(desk))]),
        part("Send them to a class", class_links(desk)),
        part("Or mark them in a course system", course_system(desk)),
        part("Or hand them out on paper", on_paper(desk)),
    ];
    group("lecturer card", vec![disclosure("For lecturers: choose, export and print", false, parts)])
}

fn part(title: &str, mut contents: Vec<AnyView>) -> AnyView {
    contents.insert(0, heading(title));
    group("tool", contents)
}

fn picker(desk: Desk) -> AnyView {
    let chosen = chosen(&desk.scenario());
    let page = |entries: &[Entry]| {
        fieldset(entries[0].page_name, entries.iter().map(|entry| checkbox(desk, *entry, &chosen)).collect())
    };
    group("catalogue", all().chunk_by(|one, next| one.page_name == next.page_name).map(page).collect())
}

fn checkbox(desk: Desk, entry: Entry, chosen: &[Entry]) -> AnyView {
    let mut toggled = chosen.to_vec();
    let place = chosen.iter().position(|other| other.problem.id == entry.problem.id);
    match place {
        Some(place) => drop(toggled.remove(place)),
        None => toggled.push(entry),
    }
    let toggled = ids(&toggled);
    let choose = move |event: web_sys::Event| {
        hold_in_place(event_target(&event));
        drop(desk.set(SET.about.key, &toggled));
    };
    let input = tag("input").attr("type", "checkbox").attr("value", entry.problem.id);
    let input = input.property("checked", place.is_some().into()).on(ev::change, choose);
    let words = vec![text(entry.problem.title), text(" "), tag("small").text(entry.method())];
    tag("label").with(vec![input.empty(), tag("span").with(words)])
}

/// The problems above grow and shrink, and Safari does not scroll to make up for it.
fn hold_in_place(element: web_sys::Element) {
    let top = element.get_bounding_client_rect().top();
    let restore = move || window().scroll_by_with_x_and_y(0.0, element.get_bounding_client_rect().top() - top);
    browser::later(0, restore);
}

fn class_links(desk: Desk) -> Vec<AnyView> {
    let link = move |embed: bool| {
        let mut link = Link::from(desk.scenario().with("student="));
        link.frame.embed = embed;
        link
    };
    let unhosted = "This copy has no web address, so links to it work only for you. The files will give each scenario \
        as the end of a link, for students to add to their own copy’s address.";
    vec![
        paragraph("note", "Each student enters their own ID. To mark their work, enter the same ID."),
        share::copy_row("Link", "Copy the link", move || browser::base_url() + &link(false).encode()),
        share::copy_row("Embed code", "Copy the code", move || share::snippet(desk.page, &link(true))),
        share::query_note(),
        if export::is_hosted(&browser::base_url()) { nothing() } else { paragraph("warning", unhosted) },
    ]
}

fn field(element: &str, label: &str, (name, default): Draft) -> AnyView {
    tag("label").with(vec![text(label), drafts::kept(drafts::text_box(element, name), name, default).empty()])
}

fn course_system(desk: Desk) -> Vec<AnyView> {
    let files = Downloads::new(desk, STEM);
    let boxes = vec![
        field("input", &format!("Variants of each, up to {MOST_VARIANTS}"), COUNT),
        field("input", "Their name", STEM),
    ];
    vec![
        paragraph(
            "note",
            "The variants have the numbers of the IDs variant-1, variant-2 and so on. Give each quiz its own name, which \
             students cannot guess. The files follow each format’s documentation, but no real course system was tried: \
             preview the quiz before you set it.",
        ),
        group("choices", boxes),
        files.buttons(&[("Moodle XML", export::MOODLE), ("QTI package for Canvas", export::CANVAS)]),
        paragraph(
            "note",
            "Each question holds its worked answer. Canvas keeps it hidden until you edit the quiz and tick “Let Students \
             See Their Quiz Responses”. In Moodle, set the quiz’s review options to show “General feedback” and “Right \
             answer” only after the quiz is closed.",
        ),
    ]
}

fn on_paper(desk: Desk) -> Vec<AnyView> {
    let label = format!("Class list: one ID on each line, for up to {MOST_STUDENTS} students");
    let files = [("Sheets", export::SHEETS), ("Answer key", export::KEY), ("Answer key as CSV", export::KEY_CSV)];
    vec![
        field("textarea", &label, CLASS),
        paragraph(
            "note",
            "From a spreadsheet, paste the IDs and then the names, without headings. The list stays in this tab. Open \
             the downloaded sheets to print them.",
        ),
        Downloads::new(desk, CLASS).buttons(&files),
    ]
}
