//! Each variant is fixed for ever, and has one answer that a student can reach.

use crate::common::{Tolerance, reference, seeded};
use crate::variant;
use cds_lab::content::problem::{Draw, Problem, Student, Variant};
use cds_lab::content::{Inputs, Layout};
use cds_lab::pages::problems::{Entry, all};
use cds_lab::pages::{PAGES, open, page};
use cds_lab::scenario::Scenario;
use proptest::prelude::*;
use std::collections::BTreeSet;

fn drawn(variant: &Variant) -> String {
    variant.given.drawn.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join(" ")
}

/// Rows may be added to this file, but none may change unless its answer was wrong.
#[test]
fn an_id_keeps_its_numbers_and_answers() {
    let rows = reference("problems_v1");
    for row in &rows {
        let variant = variant(row.text("problem"), row.text("student"));
        assert_eq!(drawn(&variant), row.text("drawn"), "{row:?}");
        Tolerance::new(1e-8, 0.0).assert(&format!("{row:?}"), variant.results[0], row.number("answer"));
        assert_eq!(
            (variant.problem.unit.name(), variant.problem.tolerance),
            (row.text("unit"), row.number("tolerance"))
        );
    }
    for Entry { problem, .. } in all() {
        assert!(rows.iter().any(|row| row.text("problem") == problem.id), "{} is not in the fixture", problem.id);
    }
}

#[test]
fn every_model_page_has_problems_of_both_kinds_under_names_of_their_own() {
    for page in PAGES.iter().filter(|page| page.layout == Layout::Model) {
        let kinds: BTreeSet<_> = page.problems.iter().map(Problem::needs_lab).collect();
        assert_eq!(kinds.len(), 2, "{}", page.name);
    }
    let ids: BTreeSet<_> = all().iter().map(|entry| entry.problem.id).collect();
    assert!(ids.len() == all().len() && ids.len() >= 12);
}

#[test]
fn case_and_surrounding_spaces_make_no_difference() {
    for same in [
        ["alice@x.edu", " ALICE@X.edu\t", "\u{feff}Alice@x.edu\u{a0}"],
        ["straße", "STRASSE", "STRAẞE"],
        ["οδυσσευς", "ΟΔΥΣΣΕΥΣ", "οδυσσευσ"],
        ["İpek Işık", "ipek ışık", "IPEK IŞIK"],
        ["Юлия", "ЮЛИЯ", "\u{3000}юлия"],
    ] {
        assert_eq!(same.map(Student::new), [same[0]; 3].map(Student::new));
    }
    let different: BTreeSet<_> = ["007", "7", "a b", "ab", "rene", "rené"].map(Student::new).into();
    assert_eq!(different.len(), 6);
}

#[test]
fn neighbouring_ids_get_different_numbers_and_cannot_share_one_answer() {
    for Entry { problem, .. } in all() {
        assert!(problem.draws.iter().map(Draw::count).product::<u64>() >= 1000, "{}", problem.id);
        let class: Vec<_> = (0..40).map(|number| variant(problem.id, &format!("s{number:07}"))).collect();
        assert!(class.iter().map(drawn).collect::<BTreeSet<_>>().len() >= 37, "{}", problem.id);
        let served =
            |one: &Variant| class.iter().filter(|other| other.mark(&one.answer().to_string()).is_right).count();
        assert!(class.iter().map(served).max() <= Some(8), "{}", problem.id);
    }
}

fn output(scenario: &Scenario, name: &str) -> Option<f64> {
    let (page, inputs) = (page(scenario.form.route), Inputs::without_data(scenario));
    let in_headline = (page.headline)(inputs).into_iter().find(|output| output.name == name);
    in_headline.or_else(|| page.outputs(inputs).iter().find(|output| output.name == name).cloned()).unwrap().number
}

/// What a student gets from the question's text, with a calculator or from the lab's own outputs.
fn as_a_student_would(variant: &Variant) -> Option<f64> {
    let question = variant.question().replace('−', "-");
    let given = |name| variant.given.number(name);
    // A number that the model supplies, with only the digits that the question prints.
    let after = |words: &str| -> f64 {
        let rest = question.split_once(words).unwrap_or_else(|| panic!("{question}")).1;
        rest.split(' ').next().unwrap().trim_end_matches([',', '.']).parse().unwrap()
    };
    let [start, solved] =
        [variant.starting_link().unwrap_or_default(), variant.solved_link()].map(|link| open(&link).0);
    let rise = |name| output(&solved.scenario, name).unwrap() - output(&start.scenario, name).unwrap();
    Some(match variant.problem.id {
        "naive_chance" => 100.0 - 100.0 * (-given("spread") * given("tenor") / 1e4 / (1.0 - given("recovery"))).exp(),
        "upfront" => (given("spread") - 100.0) / 1e4 * after("maturity, is ") * given("millions"),
        "boundary" => {
            let (m, variance) = (given("m"), given("sigma").powi(2));
            -variance / ((m * m + 2.0 * variance * given("r")).sqrt() - m)
        }
        "walking_away" => 5000.0 * given("lambda") + 800.0 * given("margin") - after("asks "),
        "true_cost" => after("protection at ") + 5000.0 * given("lambda") * (1.0 - after("a share ")),
        "creditors_loss" => after("buyers gain ") + after("profits worth "),
        "cap_relief" => rise("creditors"),
        "informed_premium" => 1e4 * rise("premium"),
        "excess_return" => {
            100.0 * given("gamma") * given("sigma").powi(2) * (1.0 - 4.0 * (given("wealth") - 0.05 * given("ee")))
        }
        "haven_premium" => 1e4 * (given("n_sell") * after("earn it ") + 0.6 * given("pd")) / (1.0 - given("pd")),
        "swap_exposure" => given("notional") * given("straddle") / 2e4,
        "cva_capital" => {
            let rises = (given("vol") + given("stressed_vol")) * 2.326 * (10.0f64 / 252.0).sqrt();
            1.25 * 3.0 * after("rises by ") * rises
        }
        "one_for_one" => (after("moves by ") - 1.0) / after("error of "),
        "slope_gap" => rise("yields.cds"),
        _ => return None,
    })
}

type Condition = Box<dyn Fn(&Scenario) -> bool>;

/// For a problem that asks for a setting: its key, the end of the range to look in, and whether a scenario is past it.
fn threshold(variant: &Variant) -> (&str, f64, Condition) {
    let above = |name, level: f64| Box::new(move |scenario: &Scenario| output(scenario, name).unwrap() > level);
    let given = |name| variant.given.number(name);
    match variant.problem.id {
        "implied_spread" => ("spread", 2000.0, above("adjusted_chance", given("chance") / 100.0)),
        "safe_margin" => ("margin", 0.6, above("delivered", given("share") / 100.0)),
        "hedging_vol" => ("stressed_vol", 600.0, above("x", 2.0 * given("margin"))),
        "hedging_charge" => ("x", 0.4, Box::new(|scenario| output(scenario, "premium_cap").is_some())),
        "ask_book" => {
            let is_above = above("ask", 0.5 * given("lambda") - given("discount") / 1e4);
            ("book", 300.0, Box::new(move |scenario| !is_above(scenario)))
        }
        other => panic!("{other} has no check of its answer"),
    }
}

/// Whether what the closing sentence claims, beyond the question's own premises, is so.
fn meaning_holds(variant: &Variant) -> bool {
    let results = &variant.results;
    match variant.problem.id {
        "boundary" => results[0] < 0.0,
        "one_for_one" => results[0] < -1.96,
        "implied_spread" => results[1] > variant.given.number("chance"),
        "safe_margin" => results[1] < variant.given.number("share") && results[3] > results[2],
        "creditors_loss" => results[0] > 0.0 && results[1] > 0.0,
        "true_cost" => results[0] < results[3] && output(&variant.given.scenario, "creditors") < Some(0.0),
        "informed_premium" | "cap_relief" => results[0] > 0.0 && results[4] > results[3],
        "haven_premium" => results[2] > 0.0,
        _ => results[0] > 0.0,
    }
}

fn assert_well_defined(variant: &Variant) {
    let (answer, tolerance) = (variant.answer(), variant.problem.tolerance);
    let context = format!("{} with {}: {answer}", variant.problem.id, drawn(variant));
    assert!(variant.results.iter().all(|result| result.is_finite()), "{context}");
    assert!(answer.abs() >= 15.0 * tolerance, "{context}");
    assert!(variant.mark(&variant.answer_text()).is_right, "{context}");
    assert!(variant.working().contains(&variant.answer_text()), "{context}");
    let meaning = variant.problem.meaning;
    assert!(meaning.ends_with('.') && variant.working().ends_with(&format!(". {meaning}")), "{context}");
    assert!(meaning_holds(variant), "“{meaning}” is untrue of {context}");
    assert!(!(variant.question() + &variant.working()).contains(['{', '}']), "{context}");
    for link in variant.starting_link().into_iter().chain([variant.solved_link()]) {
        assert_eq!(open(&link).1, [""; 0], "{context}");
    }
    if let Some(found) = as_a_student_would(variant) {
        return Tolerance::new(0.0, 0.3 * tolerance).assert(&context, found, answer);
    }
    let (key, end, is_past) = threshold(variant);
    let start = variant.given.scenario.resolved(key).unwrap();
    assert!((start - answer).abs() > 5.0 * tolerance, "the starting link gives away {context}");
    let grid = (0..6).map(|step| end * f64::from(step) / 5.0).filter(|value| (value - answer).abs() > tolerance);
    for value in grid.chain([answer - 0.2 * tolerance, answer + 0.2 * tolerance]) {
        assert_eq!(is_past(&variant.given.at(key, value)), value > answer, "{context}, at {value}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_variant_has_one_answer_away_from_zero(id in "\\PC{0,20}") {
        for Entry { problem, .. } in all() {
            assert_well_defined(&variant(problem.id, &id));
        }
    }
}

/// Random IDs seldom reach the ends of every range at once, where an answer is likeliest to vanish.
#[test]
fn so_does_every_corner_of_the_ranges() {
    for Entry { problem, form, .. } in all() {
        for corner in 0..1 << problem.draws.len() {
            let end = |(place, draw): (usize, &Draw)| {
                let value = if corner >> place & 1 == 0 { draw.first } else { draw.last };
                Draw { first: value, last: value, ..*draw }
            };
            let draws = problem.draws.iter().enumerate().map(end).collect::<Vec<_>>().leak();
            let pinned = Box::leak(Box::new(Problem { draws, ..*problem }));
            let variant = pinned.variant(form, &Student::new(""));
            assert_well_defined(&variant.unwrap_or_else(|| panic!("{} has no answer at {corner:b}", problem.id)));
        }
    }
}

#[test]
fn the_manual_lists_every_problem() {
    let manual = include_str!("../../docs/problems.md");
    for entry in all() {
        let Problem { id, title, unit, tolerance, .. } = entry.problem;
        let row =
            format!("| `{id}` | {title} | {} | {} |", entry.method(), unit.show(*tolerance).replace('\u{a0}', " "));
        assert!(manual.contains(&row), "{row}");
    }
}
