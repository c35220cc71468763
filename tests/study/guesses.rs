//! The synthetic files in `tests/data/guesses/`, and other forms of the same kinds: what is stated, guessed or refused.

use crate::support::{Lab, data, identify, table, values};
use cds_lab::evidence::{Part, Role, Unit};
use cds_lab::pages::evidence::PAGE;
use cds_lab::study::Edit;

const RIGHT: f64 = 0.8134;
const NONE: [&str; 0] = [];

fn roles(lab: &Lab) -> Vec<Option<Role>> {
    lab.study.record().files[0].labels.iter().map(|label| label.role).collect()
}

/// The sound files, but for one series, which has this header and these values.
fn with(role: Role, header: &str, values: Vec<f64>) -> Lab {
    let mut lab = Lab::of_guesses(&[["y", "o"], ["c", "o"], ["c", "y"]][role as usize]);
    lab.add("mine.csv", table(&[(header, values)]));
    lab
}

fn scaled(name: &str, factor: f64) -> Vec<f64> {
    values(name).into_iter().map(|value| value * factor).collect()
}

#[test]
fn files_that_state_everything_raise_nothing() {
    for files in [
        &["c", "y", "o"][..],
        &["A3_wind_term_spread.csv"],
        &["A6/Italy 30Y.csv", "c", "y", "o"],
        &["C2_ois_twice.xlsx", "c", "y"],
        &["E2_no_mimetype.ods"],
    ] {
        let lab = Lab::of_guesses(files);
        lab.assert_estimate(RIGHT);
        let expected = if files[0].starts_with("A3") { &["tenor"][..] } else { &NONE };
        assert_eq!((&*lab.kinds(), lab.output("yields.n")), (expected, Some(64.0)), "{files:?}");
    }
}

#[test]
fn a_premium_beside_anothers_yield_is_asked_about() {
    let mut lab = Lab::of_guesses(&["A1/TR_model_data.csv"]);
    assert_eq!(lab.firsts(Role::Cds), [("Your data", Some(350.0)), ("United States", None)]);
    let question = lab.set("sovereign=US").pertinent().remove(0);
    assert!(question.is_question && question.text.ends_with("Whose is it?"));
    assert_eq!(question.fixes[0].action, "It belongs to United States");
    lab.study.change(|record| record.mend(question.mend_with("Typed", &Edit::Owner(identify("Turkey")))));
    assert_eq!(lab.firsts(Role::Cds), [("Turkey", Some(350.0)), ("United States", None)]);
    assert_eq!(lab.kinds(), NONE);
}

#[test]
fn no_owner_is_taken_from_a_fragment_an_isin_or_an_empty_header() {
    for (file, names) in [
        ("A2_markit_us_states.csv", &["California", "Massachusetts", "Illinois", "New York", "Italy"][..]),
        ("A4_IR_code_yields.csv", &["Austria", "Belgium", "France", "Germany", "Ireland", "Italy", "Portugal"]),
        ("A4b_NA_header_cds.csv", &["Brazil", "Chile"]),
        ("A10_bank_tickers_cds.csv", &["JPM", "ALL", "BK", "3M", "Bristol-MR Squibb"]),
        ("A13_cds.csv", &["Brazil", "SAfrica", "Columbia", "Phillipines", "Coreia do Sul", "Croacia", "Croatb"]),
        ("A14_corporate_bond_isin.csv", &["Acme Tools", "Acme Gas"]),
        ("A15_company_as_country.csv", &["CA", "United Airlines", "3M"]),
    ] {
        let lower = |names: &[&str]| names.iter().map(|name| name.to_lowercase()).collect::<Vec<_>>();
        assert_eq!(lower(&Lab::of_guesses(&[file]).names()), lower(names), "{file}");
    }
    let mut tickers = Lab::with(&[]);
    tickers.add("cds.csv", table(&["JPM", "CA", "WFC", "DE", "XOM"].map(|name| (name, values("italy_cds")))));
    assert_eq!(tickers.names(), ["JPM", "CA", "WFC", "DE", "XOM"]);
}

#[test]
fn helper_columns_spreads_and_prices_get_no_role() {
    let [cds, bond] = [Some(Role::Cds), Some(Role::Yield)];
    for (file, expected) in [
        ("A3_wind_term_spread.csv", &[None, bond, cds, Some(Role::Riskfree)][..]),
        ("A8_helper_column.xlsx", &[None, cds, cds]),
        ("A9_ecb_sdmx_decimals.csv", &[bond, None, None]),
        ("A10b_controls.csv", &[cds, None, None]),
        ("A11_bond_price_under_ric.csv", &[None]),
        ("C5_markit_with_rate_column.xlsx", &[cds, None]),
    ] {
        assert_eq!(roles(&Lab::of_guesses(&[file])), expected, "{file}");
    }
}

#[test]
fn a_fixing_ranks_below_the_overnight_swap_and_short_rates_are_named() {
    let lab = Lab::of_guesses(&["A5_euribor3md.csv", "c", "y"]);
    assert_eq!(lab.study.rows()[0].series(Role::Riskfree).unwrap().place, 1);
    for (lab, words) in [
        (lab, &["EUR3MOIS=FMD (BID)” in A5_euribor3md.csv) has a 3-month"][..]),
        (Lab::of_guesses(&["A12_tenor_warning.csv"]), &["has a 10-year maturity", "has a 3-month maturity"]),
        (Lab::of_guesses(&["B4_effr.csv"]), &["“EFFR” in B4_effr.csv) has an overnight maturity"]),
        (with(Role::Cds, "Italy CDS 10Y", values("italy_cds")), &["has a 10-year maturity, but the bond yield"]),
    ] {
        assert_eq!(lab.kinds(), vec!["tenor"; words.len()], "{words:?}");
        for (finding, words) in lab.pertinent().iter().zip(words) {
            assert!(finding.text.contains(words), "{}", finding.text);
        }
    }
}

#[test]
fn decimals_are_read_as_decimals() {
    let lab = Lab::of_guesses(&["A7_italy_5y_yield_decimals.csv", "c", "o"]);
    assert_eq!(lab.study.prepared(0, Role::Yield).unwrap().unit(), Unit::Decimal);
    let mut unnamed = Lab::of_guesses(&["c", "o"]);
    unnamed.add("Italy 5Y.csv", data("guesses/A7_italy_5y_yield_decimals.csv"));
    assert_eq!(unnamed.output("yields.cds"), lab.output("yields.cds"));
    assert_eq!((lab.kinds(), unnamed.kinds()), (vec![], vec!["guessed"]));
}

#[test]
fn each_guessed_part_stands_beside_the_estimate_until_it_is_confirmed() {
    for (role, header, values, part) in [
        (Role::Yield, "Italy 5Y yield zscore", values("italy_yield"), Part::Role),
        (Role::Yield, "Italy 5Y yield 2Y", values("italy_yield"), Part::Role),
        (Role::Yield, "GBTPGR5 Index smoothed", values("italy_yield"), Part::Role),
        (Role::Yield, "Italy 5Y yield, Germany", values("italy_yield"), Part::Role),
        (Role::Yield, "Italy 5Y", values("italy_yield"), Part::Role),
        (Role::Riskfree, "EUR OIS 5Y shock", values("eur_ois"), Part::Role),
        (Role::Yield, "5Y yield", values("italy_yield"), Part::Owner),
        (Role::Cds, "CDS 5Y", values("italy_cds"), Part::Owner),
        (Role::Cds, "Italy CDS", values("italy_cds"), Part::Tenor),
        (Role::Cds, "Italy CDS 5Y", scaled("italy_cds", 0.01), Part::Unit),
        (Role::Yield, "Italy 5Y yield", scaled("italy_yield", 100.0), Part::Unit),
    ] {
        let mut lab = with(role, header, values);
        lab.assert_estimate(RIGHT);
        let [guess] = &lab.pertinent()[..] else { panic!("{header}: {:?}", lab.warnings()) };
        assert_eq!((guess.check.kind(), guess.role, &*guess.guessed), ("guessed", role, &[part][..]), "{header}");
        let exports = |lab: &Lab| {
            let (kind, link) = (&PAGE.figures[0], lab.scenario.clone().into());
            let sheet = PAGE.sheet(kind, &kind.of(&link, &lab.study), &link, &lab.study);
            [lab.download("yields.csv"), lab.download("yields.tex"), lab.download("panel.csv"), sheet.svg()]
        };
        assert!(exports(&lab).iter().all(|text| text.contains("Warning: ") && text.contains("guess.")), "{header}");
        lab.study.change(|record| record.dismissed.extend(guess.subjects.clone()));
        assert_eq!(lab.kinds(), NONE);
        assert!(exports(&lab).iter().all(|text| text.contains("Confirmed: ")), "{header}");
    }
}

#[test]
fn a_guess_is_changed_in_one_step() {
    let mut lab = with(Role::Cds, "Italy CDS 5Y", scaled("italy_cds", 0.01));
    lab.repair("It is in decimals").assert_estimate(RIGHT / 100.0);
    assert!(!lab.kinds().contains(&"guessed"));

    let mut lab = with(Role::Cds, "Italy CDS", values("italy_cds"));
    let mend = lab.warnings()[0].mend_with("Ten years", &Edit::Tenor(10.0));
    lab.study.change(|record| record.mend(mend));
    assert_eq!(lab.kinds(), ["tenor"]);

    let mut lab = with(Role::Yield, "Italy 5Y", values("italy_yield"));
    assert_eq!(lab.repair("Stop using it").output("yields.cds"), None);
}

#[test]
fn a_guess_that_no_estimate_rests_on_is_not_raised() {
    assert_eq!(Lab::of_guesses(&["A13_cds.csv"]).kinds(), NONE);
}

#[test]
fn values_are_checked_against_the_role_whatever_the_header_says() {
    let cds = values("italy_cds");
    let changes = cds.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let years = (0..320).map(|row| if row < 261 { 2012.0 } else { 2013.0 }).collect();
    let prices = values("italy_yield").iter().map(|rate| 114.0 - 4.5 * rate).collect();
    for (role, header, values, words) in [
        (Role::Cds, "Italy CDS 5Y", changes, "often negative"),
        (Role::Cds, "Italy CDS 5Y", years, "the year"),
        (Role::Riskfree, "EUSWE5 Curncy", vec![1.5; 320], "a constant"),
        (Role::Yield, "yield", prices, "a bond's price"),
    ] {
        let worst = with(role, header, values).pertinent().remove(0);
        assert!(worst.check.kind() == "implausible" && worst.text.contains(words), "{}", worst.text);
    }
}

#[test]
fn codes_for_missing_quotes_are_dropped_in_one_click() {
    let mut given = Lab::of_guesses(&["B6_minus_one.csv", "y", "o"]);
    assert_eq!(given.kinds(), ["implausible"]);
    assert!((given.repair("Drop those values").output("yields.cds").unwrap() - RIGHT).abs() < 0.03);
    for (role, name, header, code) in [
        (Role::Cds, "italy_cds", "Italy CDS 5Y", 9999.0),
        (Role::Cds, "italy_cds", "Italy CDS 5Y", -37.2),
        (Role::Yield, "italy_yield", "Italy 5Y yield", -1.0),
        (Role::Riskfree, "eur_ois", "EUSWE5 Curncy", 99.99),
    ] {
        // A Monday and a Tuesday, which no week's sample takes.
        let mut values = values(name);
        values[50..52].fill(code);
        let mut lab = with(role, header, values);
        assert_eq!(lab.kinds(), ["implausible"], "{code}");
        lab.repair("Drop those values").assert_estimate(RIGHT);
        assert_eq!(lab.kinds(), NONE);
    }
    let swiss =
        values("italy_yield").iter().map(|rate| (100.0 * (rate / 4.0 - 1.5)).round() / 100.0).collect::<Vec<_>>();
    assert!(swiss.contains(&-1.0));
    assert_eq!(with(Role::Yield, "Italy 5Y yield", swiss).kinds(), NONE);
}

#[test]
fn a_stale_quote_that_catches_up_is_no_slipped_decimal() {
    assert_eq!(Lab::of_guesses(&["B3_true_jump.csv"]).kinds(), ["stale"]);
}

#[test]
fn a_flaw_outside_the_date_range_raises_nothing() {
    let mut lab = Lab::of_guesses(&["B5_spike_outside_range.csv", "y", "o"]);
    assert_eq!(lab.kinds(), ["scale"]);
    assert_eq!(lab.set("to=2012-12-31").kinds(), NONE);
    assert!(!lab.download("yields.csv").contains("Warning"));
}

#[test]
fn excels_errors_in_an_ods_are_missing_values() {
    let lab = Lab::of_guesses(&["E1_excel_errors.ods"]);
    lab.assert_estimate(0.8255);
    assert_eq!(lab.kinds(), NONE);
}

#[test]
fn the_longer_of_two_copies_is_taken_without_a_question() {
    let lab = Lab::of_guesses(&["C1_yields_with_chart_sheet.xlsx"]);
    let lengths: Vec<usize> = lab.study.sovereigns().iter().map(|one| one.series(Role::Yield).len()).collect();
    assert_eq!((lab.study.first_tie(0), lengths), (None, vec![320; 4]));
    let mut short_first = with(Role::Yield, "Italy 5Y yield", values("italy_yield")[..100].into());
    short_first.add("long.csv", data("guesses/base_italy_yield.csv")).assert_estimate(RIGHT);
}
