//! Many sovereigns at once: the chosen one comes first, a question is put once, and the right series is blamed.

use crate::support::{Lab, table, values};
use cds_lab::evidence::Role;
use cds_lab::figure::{Figure, Scale};
use cds_lab::pages::evidence::PAGE;

const MEMBERS: [&str; 5] = ["Italy", "Spain", "France", "Austria", "Belgium"];

/// A column for each member, named by `header` with `#` for the member.
fn for_each(header: &str, values: impl Fn(usize) -> Vec<f64>) -> String {
    let column = |(place, name)| (header.replace('#', name), values(place));
    table(&MEMBERS.into_iter().enumerate().map(column).collect::<Vec<_>>())
}

fn late(name: &str) -> Vec<f64> {
    [values(name)[0]].into_iter().chain(values(name)).collect()
}

fn with_premiums() -> Lab {
    let mut lab = Lab::with(&[]);
    lab.add("cds.csv", for_each("# CDS 5Y", |_| values("italy_cds")));
    lab
}

fn figure(lab: &Lab, id: &str) -> Figure {
    (PAGE.figure(id).unwrap().build)(lab.inputs())
}

#[test]
fn only_the_chosen_sovereigns_warnings_stand_beside_its_estimate() {
    let mut lab = Lab::of_guesses(&["B1_stale_hidden.csv"]);
    for (code, words, other) in [("GR", "200 quotes", "Austria"), ("AT", "18 quotes", "Greece")] {
        let [own] = &lab.set(&format!("sovereign={code}")).pertinent()[..] else { panic!("{:?}", lab.warnings()) };
        assert!(own.text.contains(words) && !own.sentences().contains(other), "{}", own.sentences());
        assert_eq!((lab.warnings().len(), &lab.warnings()[0]), (2, own));
    }
    let notes = lab.download("yields.csv");
    assert!(notes.lines().filter(|line| line.starts_with("Greece")).all(|line| line.contains("200 quotes")));
}

#[test]
fn the_worst_warning_comes_first() {
    let mut cds = values("italy_cds");
    let stale = cds[100];
    cds[100..130].fill(stale);
    cds[200] = 0.0;
    let mut lab = Lab::of_guesses(&["y", "o"]);
    lab.add("cds.csv", table(&[("Italy CDS", cds)]));
    assert_eq!(lab.kinds(), ["zeros", "guessed", "stale"]);
}

#[test]
fn a_rate_that_suits_other_yields_is_not_blamed_for_one() {
    let mut lab = Lab::of_guesses(&["B2_one_late_yield_blames_ois.csv"]);
    assert_eq!(lab.set("sovereign=IT").pertinent(), []);
    let [finding] = &lab.warnings()[..] else { panic!("{:?}", lab.warnings()) };
    assert!(finding.text.starts_with("The bond yield of Luxembourg"), "{}", finding.text);
    lab.repair("Move it 1 trading day earlier").assert_estimate(0.8134);
    assert_eq!(lab.warnings(), []);
}

#[test]
fn a_rate_that_suits_no_yield_is_blamed_and_one_that_suits_a_few_is_not_moved() {
    let mut lab = with_premiums();
    lab.add("ois.csv", table(&[("EUSWE5 Curncy", late("eur_ois"))]));
    lab.add("yields.csv", for_each("# 5Y yield", |_| values("italy_yield")));
    let actions = |lab: &Lab| -> Vec<String> {
        let on_rate = lab.warnings().into_iter().filter(|finding| finding.role == Role::Riskfree);
        on_rate.flat_map(|finding| finding.fixes).map(|fix| fix.action).collect()
    };
    assert_eq!((lab.warnings().len(), actions(&lab)), (1, vec!["Move it 1 trading day earlier".into()]));
    lab.add("more.csv", table(&[("Finland 5Y yield", late("italy_yield"))]));
    assert_eq!(actions(&lab), ["Stop using it"]);
}

#[test]
fn one_answer_settles_the_same_tie_for_every_sovereign() {
    let shifted = |by: f64| move |_| values("italy_yield").iter().map(|value| value + by).collect();
    let mut by_file = with_premiums();
    by_file
        .add("a.csv", for_each("# 5Y yield", shifted(0.0)))
        .add("b.csv", for_each("# 5-year bond yield", shifted(1.0)));
    let mut by_word = with_premiums();
    for (place, name) in MEMBERS.into_iter().enumerate() {
        let mut columns = [("Last", shifted(0.0)(0)), ("Mid", shifted(1.0)(0))];
        columns.rotate_left(place % 2);
        by_word.add(&format!("{name} 5Y yield.csv"), table(&columns));
    }
    for mut lab in [by_file, by_word] {
        let tie = lab.study.first_tie(2).unwrap();
        assert_eq!(tie.rows.iter().map(|(row, _)| *row).collect::<Vec<_>>(), [2, 0, 1, 3, 4]);
        let answers = lab.study.answers(&tie, 1);
        lab.study.change(|record| answers.into_iter().for_each(|(row, id)| record.choose(&row, tie.role, Some(id))));
        assert_eq!(lab.study.first_tie(0), None);
        assert!(lab.firsts(Role::Yield).iter().all(|(_, first)| first.unwrap().round() == 416.0));
    }
}

#[test]
fn one_click_confirms_the_same_guess_everywhere_unless_it_is_narrowed() {
    let mut lab = with_premiums();
    lab.add("ois.csv", table(&[("EUSWE5 Curncy", values("eur_ois"))]));
    for name in MEMBERS {
        lab.add(&format!("{name}.csv"), table(&[(format!("{name} yield"), values("italy_yield"))]));
    }
    let [guess] = &lab.set("sovereign=FR").warnings()[..] else { panic!("{:?}", lab.warnings()) };
    assert!(guess.text.contains("of France") && guess.subjects.len() == 5);
    lab.study.change(|record| record.dismissed.extend(guess.clone().alone().subjects));
    assert_eq!((lab.pertinent(), lab.warnings()[0].subjects.len()), (Vec::new(), 4));
    lab.study.change(|record| record.dismissed.extend(guess.subjects.clone()));
    assert_eq!(lab.warnings(), []);
}

#[test]
fn charts_and_tables_show_the_chosen_sovereign_and_those_with_an_estimate() {
    let mut lab = Lab::of_guesses(&["D1_panel.csv"]);
    let estimated = ["Italy", "Spain", "Portugal", "France", "Germany"];
    let legend = |lab: &Lab, id| figure(lab, id).series.into_iter().map(|series| series.name).collect::<Vec<_>>();
    assert_eq!(legend(lab.set("sovereign=IT"), "scatter"), estimated);
    assert_eq!(legend(&lab, "charge"), estimated);
    assert_eq!(
        (PAGE.tables)(lab.set("sovereign=DE").inputs())[0].header,
        ["", "Germany", "Italy", "Spain", "Portugal", "France"]
    );
    assert!(legend(&lab, "default").contains(&"Germany, naive".into()));

    assert_eq!(legend(lab.set("sovereign=PL"), "scatter")[1], "Poland");
    assert!(matches!(figure(&lab, "coefficients").x.scale, Scale::Categories(names) if names[5] == "Poland"));
    assert_eq!((PAGE.tables)(lab.inputs())[0].header.len(), 7);
    assert_eq!(lab.study.missing_among(|row| row != 7).1, 8);
}

#[test]
fn one_wild_interval_does_not_flatten_the_rest() {
    let mut lab = Lab::of_guesses(&["D1_panel.csv"]);
    assert_eq!(figure(&lab, "coefficients").y.range, None);
    let frozen = values("italy_cds").iter().map(|value| 50.0 + value / 300.0).collect();
    lab.add("more.csv", table(&[("Finland CDS 5Y", frozen), ("Finland 5Y yield", values("italy_yield"))]));
    let chart = figure(&lab, "coefficients");
    assert!(chart.y.range.is_some_and(|(low, high)| low < 0.0 && (1.0..1.5).contains(&high)), "{:?}", chart.y);
    assert!(chart.caption.contains("too short for Finland"), "{}", chart.caption);
}

#[test]
fn rows_that_were_left_out_are_named() {
    let mut lab = with_premiums();
    assert_eq!(lab.study.left_out(), None);
    lab.study.change(|record| record.hide_row("ES"));
    assert!(lab.study.left_out().unwrap().starts_with("You have left out Spain."));
}
