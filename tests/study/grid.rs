//! Which series take which role, and whose they are.

use crate::common::{Tolerance, reference};
use crate::support::{Lab, identify};
use cds_lab::evidence::{Role, Unit};
use cds_lab::study::settings::place_after_reading;
use cds_lab::study::template::template;

pub const PANEL: [&str; 3] = ["panel/download_1.csv", "panel/download_2.csv", "panel/download_3.csv"];

fn file(header: &str, values: &str) -> String {
    format!("date,{header}\n2020-01-01,{values}\n2020-01-02,{values}\n")
}

#[test]
fn three_downloads_in_any_order_give_the_panel_with_no_warning() {
    for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        let mut lab = Lab::with(&order.map(|index| PANEL[index]));
        assert_eq!((lab.study.rows().len(), lab.warnings(), lab.study.still_missing()), (10, Vec::new(), Vec::new()));
        for row in reference("panel") {
            lab.set(&format!("sovereign={}", row.text("sovereign")));
            for name in ["yields.n", "yields.cds", "yields.cds.se", "yields.riskfree"] {
                Tolerance::new(1e-8, 0.0).assert_optional(&format!("{row:?}"), lab.output(name), row.optional(name));
            }
        }
    }
}

#[test]
fn what_is_missing_is_named_with_its_currency() {
    let mut lab = Lab::with(&PANEL[..2]);
    lab.add("swaps.csv", file("EUSWE5 Curncy,USSO5 Curncy", "1,2"));
    assert_eq!(
        lab.study.still_missing(),
        [
            "Still missing for Japan: a risk-free rate in JPY.",
            "Still missing for United Kingdom: a risk-free rate in GBP."
        ]
    );
}

#[test]
fn a_link_that_names_a_sovereign_keeps_it_and_says_when_it_is_absent() {
    let mut lab = Lab::with(&PANEL);
    lab.set("sovereign=uk");
    assert_eq!(place_after_reading(&lab.scenario, &lab.study, "download_2.csv"), None);
    let summary = |lab: &Lab| (cds_lab::pages::evidence::PAGE.summary)(lab.inputs()).unwrap().text;
    assert!(summary(&lab).starts_with("For United Kingdom"));
    assert!(summary(lab.set("sovereign=PE")).starts_with("These data have no sovereign PE. For Germany"));
}

#[test]
fn a_file_replaces_the_sample_and_removing_it_brings_that_back() {
    let mut lab = Lab::with(&[]);
    lab.add("a.csv", file("CDS,Yield,other", "40,2.5,7"));
    assert_eq!(lab.firsts(Role::Yield), [("Your data", Some(250.0))]);
    lab.study.change(|record| record.remove("a.csv"));
    assert!(lab.study.sovereigns().iter().all(|one| one.name.ends_with("(synthetic)")));
}

#[test]
fn two_files_with_a_cds_are_two_sovereigns_that_share_the_rest() {
    let mut lab = Lab::with(&[]);
    lab.add("rates.csv", file("riskfree", "1")).add("north.csv", file("cds,yield,riskfree", "40,2,1.5"));
    lab.add("south.csv", file("cds,yield", "300,5"));
    assert_eq!(place_after_reading(&lab.scenario, &lab.study, "south.csv"), Some(1));
    assert_eq!(lab.firsts(Role::Cds), [("north", Some(40.0)), ("south", Some(300.0))]);
    assert_eq!(lab.firsts(Role::Riskfree), [("north", Some(150.0)), ("south", Some(100.0))]);
}

#[test]
fn a_long_file_names_its_own_sovereigns_in_any_letter_case() {
    let mut lab = Lab::with(&[]);
    let long = |role: &str, [a, b]: [&str; 2], [x, y]: [u32; 2]| {
        format!("date,country,{role}\n2020-01-01,{a},{x}\n2020-01-01,{b},{y}\n2020-01-02,{a},{x}\n2020-01-02,{b},{y}\n")
    };
    lab.add("a.csv", long("cds", ["Peru", "Ödland"], [40, 300]))
        .add("b.csv", long("yield", ["ödland", "peru"], [5, 2]));
    assert_eq!(lab.firsts(Role::Cds), [("Peru", Some(40.0)), ("Ödland", Some(300.0))]);
    assert_eq!(lab.firsts(Role::Yield), [("Peru", Some(200.0)), ("Ödland", Some(500.0))]);
    lab.study.change(|record| record.add_row(identify("PERU")));
    assert_eq!(lab.study.rows().len(), 2);
}

#[test]
fn a_named_yield_does_not_take_the_premium_of_a_file_that_stands_alone() {
    let mut lab = Lab::with(&[]);
    lab.add("fred.csv", file("DGS5", "0.85")).add("a.csv", file("cds,yield,riskfree", "40,2.5,1"));
    assert_eq!(lab.firsts(Role::Cds), [("Your data", Some(40.0)), ("United States", None)]);
}

#[test]
fn equals_are_asked_about_and_copies_are_not() {
    let mut lab = Lab::with(&[]);
    lab.add("a.csv", file("cds,yield", "40,2")).add("b.csv", file("riskfree", "1")).add("c.csv", file("riskfree", "1"));
    assert_eq!((lab.study.first_tie(0), lab.firsts(Role::Riskfree)), (None, vec![("Your data", Some(100.0))]));
    lab.add("d.csv", file("riskfree", "1.5"));
    assert_eq!(lab.firsts(Role::Riskfree), [("Your data", None)]);
    let tie = lab.study.first_tie(0).unwrap();
    lab.study.change(|record| record.choose("", tie.role, Some(tie.rows[0].1[1].clone())));
    assert_eq!(lab.firsts(Role::Riskfree), [("Your data", Some(150.0))]);
}

#[test]
fn a_whole_file_takes_a_role_a_unit_and_its_columns_names() {
    let mut lab = Lab::with(&[]);
    lab.add("a.csv", file("first,second", "0.4,3"));
    lab.study.change(|record| record.set_file_role("a.csv", Some(Role::Cds)));
    assert_eq!(lab.study.first_tie(0).unwrap().rows[0].1.len(), 2);
    lab.study.change(|record| record.set_unit("a.csv", None, Unit::Percent));
    lab.study.change(|record| record.name_after_columns("a.csv"));
    assert_eq!(lab.firsts(Role::Cds), [("first", Some(40.0)), ("second", Some(300.0))]);
}

#[test]
fn a_new_copy_of_a_file_keeps_the_choices_made_for_the_old() {
    let mut lab = Lab::with(&[]);
    lab.add("a.csv", file("price", "0.02"));
    lab.study.change(|record| record.choose("", Role::Yield, Some(record.files[0].id(0))));
    lab.study.change(|record| record.set_unit("a.csv", Some(0), Unit::Decimal));
    lab.add("a.csv", file("price", "0.03"));
    assert_eq!(lab.firsts(Role::Yield), [("Your data", Some(300.0))]);
}

#[test]
fn past_forty_sovereigns_the_complete_ones_stay_and_any_can_be_brought_in() {
    let names: Vec<String> =
        (0..50u8).map(|n| format!("Land{}{}", char::from(b'a' + n / 10), char::from(b'a' + n % 10))).collect();
    let long = |role: &str, names: &[String]| {
        let rows = names.iter().flat_map(|name| [1, 2].map(|day| format!("2020-01-0{day},{name},40\n")));
        format!("date,country,{role}\n{}", rows.collect::<String>())
    };
    let mut lab = Lab::with(&[]);
    lab.add("a.csv", long("cds", &names)).add("b.csv", long("yield", &names[48..]));
    let has = |lab: &Lab, name: &str| lab.study.sovereigns().iter().any(|one| one.name == name);
    assert_eq!((lab.study.rows().len(), lab.study.left_over()), (40, 10));
    assert!(lab.study.left_out().unwrap().contains("50 sovereigns, and only 40 are analysed: 10 were left out"));
    assert!(has(&lab, &names[49]) && !has(&lab, &names[45]));
    lab.study.change(|record| record.add_row(identify(&names[45])));
    assert!(has(&lab, &names[45]));
}

#[test]
fn search_goes_word_by_word_through_sheets_and_reaches_every_series() {
    let lab = Lab::with(&["faults/04_series_cannot_be_listed.xlsx"]);
    let (record, row) = (lab.study.record(), &lab.study.rows()[0]);
    for query in ["4. spot curve: 5", "spot 4. 5"] {
        let (entry, _) = record.find(&record.search(query, row, Role::Yield)[0]).unwrap();
        assert_eq!((&*entry.name, entry.values.len(), entry.values[0].1), ("4. spot curve: 5", 8, 3.083), "{query}");
    }
    assert_eq!(record.search("", row, Role::Yield).len(), record.files[0].labels.len());
    assert_eq!(record.search("spot nonesuch", row, Role::Yield), []);
}

#[test]
fn the_template_and_the_samples_need_no_clicks_and_raise_no_warning() {
    let mut from_template = Lab::with(&[]);
    from_template.add("template.csv", template());
    for lab in [from_template, Lab::with(&[]), Lab::with(&["synthetic_sovereign.csv"])] {
        assert!(["yields.n", "convenience.n", "drivers.n"].iter().all(|name| lab.output(name).is_some()));
        assert_eq!(lab.warnings(), []);
    }
}
