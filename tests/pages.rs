//! Every page's figures, outputs and lessons, built natively from scenarios across the valid ranges.

mod common;

use cds_lab::content::{Inputs, Layout, Page};
use cds_lab::figure::plot::Plot;
use cds_lab::figure::readout::Readout;
use cds_lab::figure::table::csv;
use cds_lab::pages::{self, PAGES};
use cds_lab::scenario::{Link, Scenario};
use common::{any_scenario, seeded};
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeSet;

fn model_routes() -> Vec<&'static str> {
    PAGES.iter().filter(|page| page.layout == Layout::Model).map(|page| page.form.route).collect()
}

fn assert_readable(text: &str, context: &Scenario) {
    let is_noise = |word: &str| matches!(word, "NaN" | "inf");
    assert!(!text.split(|letter: char| !letter.is_alphabetic()).any(is_noise), "{context:?} gives {text}");
}

fn assert_page_is_sound(page: &Page, scenario: &Scenario) {
    let inputs = Inputs::without_data(scenario);
    let outputs = page.outputs(inputs);
    let names: BTreeSet<_> = outputs.iter().map(|output| &output.name).collect();
    assert_eq!(names.len(), outputs.len(), "an output's name is repeated");
    for output in outputs.iter() {
        assert!(
            output.text.len() > usize::from(output.data.is_empty()),
            "{} says nothing in {scenario:?}",
            output.name
        );
        assert_readable(&format!("{} {}", output.text, output.data), scenario);
    }
    for (place, section) in page.sections.iter().enumerate() {
        let answer = (section.answer)(inputs);
        assert!(answer.ends_with('.') || (place == 0 && answer.is_empty()), "{} in {scenario:?}", section.name);
        assert_readable(&answer, scenario);
    }
    for kind in page.figures {
        let figure = (kind.build)(inputs);
        assert!(!figure.caption.is_empty(), "{} has no caption in {scenario:?}", kind.id);
        let pinned = (kind.build)(Inputs::without_data(&Scenario::new(page.form)));
        let figure = figure.compared_with(pinned);
        assert_readable(&page.sheet(kind, &figure, &scenario.clone().into(), &()).svg(), scenario);
        assert_readable(&csv(&figure.rows()), scenario);
        let readout = Readout::at(&figure, &Plot::stack(&figure, (0.0, 0.0), (320.0, 250.0), 12.0), (200.0, 100.0));
        assert_eq!(readout.is_some(), figure.has_data(), "{} in {scenario:?}", kind.id);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn any_scenario_gives_a_whole_page_and_survives_its_link(
        scenario in select(model_routes()).prop_flat_map(|route| any_scenario(pages::page(route).form)),
    ) {
        assert_page_is_sound(pages::page(scenario.form.route), &scenario);
        let link = Link { pinned: Some(scenario.clone()), ..scenario.into() };
        prop_assert_eq!(pages::open(&link.encode()), (link, Vec::new()));
    }
}

#[test]
fn every_preset_gives_a_whole_page() {
    for page in PAGES {
        for preset in page.form.presets {
            assert_page_is_sound(page, &Scenario::new(page.form).with(preset.query));
        }
    }
}

#[test]
fn only_an_imposed_boundary_gives_a_peak() {
    let peaks = |link: &str, figure: usize| {
        let scenario = pages::open(link).0.scenario;
        let figure = (pages::page("issuer").figures[figure].build)(Inputs::without_data(&scenario));
        figure
            .markers
            .iter()
            .filter(|marker| marker.label.starts_with("peak"))
            .map(|marker| marker.x)
            .collect::<Vec<_>>()
    };
    assert_eq!((peaks("#/issuer", 0).len(), peaks("#/issuer?rule=frozen", 0).len()), (0, 3));
    let turns = peaks("#/issuer?lambda=0.02&g=10&book_max=10&rule=frozen&capitals=-10,0", 1);
    assert!((turns[0] - 0.8).abs() < 0.1 && (turns[1] - 1.7).abs() < 0.1, "{turns:?}");
}

#[test]
fn every_lesson_step_comes_out_as_its_explanation_says() {
    for (page, lesson) in pages::lessons() {
        for (index, step) in lesson.steps.iter().enumerate() {
            let link = lesson.link(page.form, index + 1);
            assert_eq!(pages::open(&link.encode()), (link.clone(), Vec::new()));
            assert!(page.figures.iter().any(|kind| kind.id == step.figure), "no figure {}", step.figure);
            let [before, after] = ["", step.change]
                .map(|change| page.output(step.watch, Inputs::without_data(&link.scenario.with(change))).unwrap());
            let answer = step.answer(&before, &after);
            assert_eq!(answer.direction, Some(step.expect), "{} step {}: {}", lesson.id, index + 1, answer.outcome);
        }
    }
}

#[test]
fn each_page_and_each_lesson_opens_by_saying_what_a_credit_default_swap_is() {
    let ledes = model_routes().into_iter().chain(["problems", "lessons"]).map(|route| pages::page(route).lede);
    for opening in ledes.chain(pages::lessons().map(|(_, lesson)| lesson.steps[0].question)) {
        assert!(opening.contains("credit default swap") && opening.contains("insur"), "{opening}");
    }
}
