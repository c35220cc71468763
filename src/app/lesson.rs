//! The list of lessons, and the stage on which one is taken.

use super::element::tag;
use super::figure_card::{figure_card, veiled_card};
use super::state::Desk;
use super::terms::{prose, title};
use super::widgets::{anchor, announced, button, group, heading, keyed, live, nothing, paragraph};
use super::{browser, controls, results};
use cds_lab::content::lesson::{Answer, Direction, Lesson, Step};
use cds_lab::content::{Output, Page};
use cds_lab::pages::lessons;
use cds_lab::scenario::{Link, Scenario};
use leptos::prelude::*;

fn cards() -> AnyView {
    let card = |(page, lesson): (&Page, &Lesson)| {
        let place = format!("{} · {} steps", page.name, lesson.steps.len());
        group(
            "card lesson-card",
            vec![
                paragraph("label", &place),
                anchor("", lesson.title, &lesson.link(page.form, 1).encode()),
                paragraph("", lesson.summary),
            ],
        )
    };
    group("lessons", lessons().map(card).collect())
}

pub fn index(page: &Page) -> AnyView {
    group("front", vec![title(page.title, page.lede), cards()])
}

/// A prediction pins the scenario and makes the step's change, so the link alone says whether a step is answered.
fn predictions(desk: Desk, lesson: &'static Lesson, number: usize) -> Vec<AnyView> {
    let step = &lesson.steps[number - 1];
    let choice = |direction: Direction| {
        let predict = move || {
            desk.change(|link| {
                (link.pinned, link.scenario) = (Some(link.scenario.clone()), link.scenario.with(step.change))
            });
            desk.lab.guesses.write().push((lesson.id, number, direction));
            browser::focus_soon(".lesson .next");
        };
        button("", &format!("It {}", direction.verb()), predict)
    };
    Direction::ALL.map(choice).into()
}

fn next(desk: Desk, lesson: &'static Lesson, number: usize) -> AnyView {
    let following = lessons().skip_while(|(_, other)| other.id != lesson.id).nth(1).filter(|_| !desk.frame().embed);
    let (label, link) = match following {
        _ if number < lesson.steps.len() => ("Next step".into(), lesson.link(desk.page.form, number + 1)),
        Some((page, following)) => (format!("Next lesson: {}", following.title), following.link(page.form, 1)),
        None => ("Finish".into(), Link { lesson: None, ..desk.link.get() }),
    };
    button("primary next", &label, move || go_within_frame(desk, link.clone()))
}

fn go_within_frame(desk: Desk, link: Link) {
    desk.lab.go(Link { frame: desk.frame(), ..link });
    browser::focus_soon(".lesson button");
}

fn watched(desk: Desk, step: &Step, scenario: &Scenario) -> Option<Output> {
    desk.with_inputs(scenario, |inputs| desk.page.output(step.watch, inputs))
}

/// The answer set against the student's prediction, if this tab saw one. Gives a class and the words.
fn verdict(desk: Desk, lesson: &Lesson, number: usize, answer: &Answer) -> (&'static str, String) {
    let guesses = desk.lab.guesses.read();
    match guesses.iter().rfind(|guess| (guess.0, guess.1) == (lesson.id, number)).map(|guess| guess.2) {
        Some(guess) if [answer.direction, answer.exact_direction].contains(&Some(guess)) => {
            ("right", format!("Right. {}", answer.outcome))
        }
        Some(guess) => ("wrong", format!("You said that it {}. {}", guess.verb(), answer.outcome)),
        None => ("", answer.outcome.clone()),
    }
}

/// Every step's result at the lesson's own settings, and what to take away.
fn summary(desk: Desk, lesson: &'static Lesson) -> AnyView {
    let line = |(number, step): (usize, &Step)| {
        let start = lesson.link(desk.page.form, number).scenario;
        let answer = step.answer(&watched(desk, step, &start)?, &watched(desk, step, &start.with(step.change))?);
        let (class, words) = verdict(desk, lesson, number, &answer);
        Some(tag("li").class(class).text(&words))
    };
    let lines = tag("ol").with((1..).zip(lesson.steps).filter_map(line).collect());
    group("takeaway", vec![tag("h3").text("In summary"), prose("", "takeaway", lesson.takeaway), lines])
}

pub fn panel(desk: Desk, shows_all: RwSignal<bool>) -> AnyView {
    live(move || {
        let link = desk.link.get();
        let (Some((lesson, step)), Some((_, number))) = (desk.page.step_of(&link), link.lesson.clone()) else {
            return nothing();
        };
        let before = link.pinned.as_ref().and_then(|pinned| watched(desk, step, pinned));
        let is_answered = before.is_some();
        let (reply, buttons) = match (before, watched(desk, step, &link.scenario)) {
            (Some(before), Some(after)) => {
                let answer = step.answer(&before, &after);
                let (class, words) = verdict(desk, lesson, number, &answer);
                (
                    prose(&format!("answer {class}"), "answer", &format!("{words} {}", answer.reason)),
                    vec![next(desk, lesson, number)],
                )
            }
            (_, now) => {
                let now = now.map(|now| format!("{} is now {}. Your prediction?", now.label, now.text));
                (prose("note", "answer", &now.unwrap_or_default()), predictions(desk, lesson, number))
            }
        };
        let view = match (shows_all.get(), is_answered) {
            (true, _) => "Hide the rest of the page",
            (false, true) => "Show the whole page",
            (false, false) => "Show the whole page, answer and all",
        };
        let switch = move || {
            shows_all.set(!shows_all.get());
            browser::focus_soon(".lesson .switch");
        };
        let back = move || go_within_frame(desk, lesson.link(desk.page.form, number - 1));
        let asides = vec![
            if number > 1 { button("quiet", "Previous step", back) } else { nothing() },
            button("quiet switch", view, switch),
            button("quiet", "Leave the lesson", move || desk.change(|link| link.lesson = None)),
        ];
        let is_over = is_answered && number == lesson.steps.len();
        let ending = if is_over { summary(desk, lesson) } else { nothing() };
        group(
            "lesson",
            vec![
                heading(&format!(
                    "{} · step {number} of {}",
                    if shows_all.get() { lesson.title } else { "Lesson" },
                    lesson.steps.len()
                )),
                announced(group("", vec![prose("question", "question", step.question), reply])),
                ending,
                group("choices", buttons),
                group("asides", asides),
            ],
        )
    })
}

/// In place of the page's title and opening sentence, which state its answer.
pub fn name(desk: Desk) -> AnyView {
    live(move || desk.page.step_of(&desk.link.read()).map_or_else(nothing, |(lesson, _)| title(lesson.title, "")))
}

/// The question beside its figure and controls, and nothing else that could answer it.
pub fn stage(desk: Desk, shows_all: RwSignal<bool>) -> AnyView {
    let scene = move |(_, is_veiled): (_, bool)| {
        let step = desk.page.step_of(&desk.link.read()).map(|(_, step)| step);
        let Some((step, kind)) = step.and_then(|step| Some((step, desk.page.figure(step.figure)?))) else {
            return nothing();
        };
        let result = live(move || match watched(desk, step, &desk.scenario()).filter(|_| !is_veiled) {
            Some(result) => results::tile(&result, &desk.pinned_outputs()),
            None => nothing(),
        });
        let legend =
            tag("legend").text(if is_veiled { "Yours to move, once you have predicted" } else { "Try other values" });
        let levers = tag("fieldset")
            .attr_if(is_veiled, "disabled", "")
            .with(vec![legend, controls::only(desk, kind, &step.keys())]);
        let card = if is_veiled { veiled_card(desk, kind) } else { figure_card(desk, kind, "h2") };
        group("scene", vec![card, group("levers", vec![levers, result])])
    };
    let state = move || desk.link.with(|link| (link.lesson.clone(), link.pinned.is_none()));
    group("stage", vec![panel(desk, shows_all), keyed(state, scene)])
}
