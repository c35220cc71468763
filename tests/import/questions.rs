//! Files that can be read in more than one way.

use crate::support::*;
use cds_lab::import::{Answer, ImportError, Outcome};

#[test]
fn day_or_month_first() {
    let file = "date,x\n01/01/2008,1\n01/02/2008,2\n01/03/2008,3\n";
    assert_mentions(&question(file).message, &["01/02/2008", "row 3", "day or month"]);
    assert_eq!(spelt(&answered(file, "day-first")), "x: 2008-01-01=1 2008-02-01=2 2008-03-01=3");
    assert_eq!(spelt(&answered(file, "month-first")), "x: 2008-01-01=1 2008-01-02=2 2008-01-03=3");
}

#[test]
fn a_lone_date_of_two_digit_parts_has_three_readings() {
    let file = "date,x\n03/11/08,1\n";
    assert_eq!(question(file).options.len(), 3);
    assert_eq!(spelt(&answered(file, "year-first")), "x: 2003-11-08=1");
}

#[test]
fn mixed_orders_skip_the_rows_that_lose() {
    let file = "date,x\n13/01/2008,1\n01/14/2008,2\n02/01/2008,3\n";
    assert_mentions(&question(file).message, &["13/01/2008", "row 2", "01/14/2008", "row 3"]);
    let table = answered(file, "day-first");
    assert_eq!(spelt(&table), "x: 2008-01-02=3 2008-01-13=1");
    assert_eq!(table.skipped[0].row, 3);
}

#[test]
fn the_epoch_of_a_few_day_numbers() {
    let file = "date,x\n17839,1\n17840,2\n";
    assert_mentions(&question(file).message, &["17839", "row 2"]);
    assert_eq!(spelt(&answered(file, "stata")), "x: 2008-11-03=1 2008-11-04=2");
    assert_eq!(spelt(&answered(file, "r")), "x: 2018-11-04=1 2018-11-05=2");
}

#[test]
fn decimals_or_thousands() {
    for file in ["date;x\n2008-11-03;1,234\n", "date,x\n2008-11-03,\"1,234\"\n"] {
        assert_mentions(&question(file).message, &["1,234", "row 2"]);
        assert_eq!(spelt(&answered(file, "point")), "x: 2008-11-03=1234");
        assert_eq!(spelt(&answered(file, "comma")), "x: 2008-11-03=1.234");
    }
    assert_eq!(question("date\tx\n2008-11-03\t1.234\n2008-11-04\t987\n").key, "decimal-mark");
    assert_eq!(question("date;x\n2008-11-03;1.5\n2008-11-04;1,5\n2008-11-05;1,500\n").key, "decimal-mark");
}

#[test]
fn conflicting_duplicates() {
    let file = "date,x\n2008-11-04,1.5\n2008-11-03,9\n2008-11-04,2.5\n";
    assert_mentions(&question(file).message, &["2008-11-04", "1.5 in row 2", "2.5 in row 4"]);
    assert_eq!(spelt(&answered(file, "first")), "x: 2008-11-03=9 2008-11-04=1.5");
    assert_eq!(spelt(&answered(file, "last")), "x: 2008-11-03=9 2008-11-04=2.5");
    assert_eq!(spelt(&answered(file, "drop")), "x: 2008-11-03=9");

    let drop = [Answer { key: "duplicates".into(), option: "drop".into() }];
    assert_eq!(outcome("date,x\n2008-11-04,1\n2008-11-04,2\n", &drop), Err(ImportError::AllDropped));
}

#[test]
fn duplicates_that_agree_need_no_question() {
    let table = table("date,x\n2008-11-03,1.5\n2008-11-03,1.50\n2008-11-03,NA\n");
    assert_eq!(spelt(&table), "x: 2008-11-03=1.5");
    assert_detected(&table, "identical duplicates merged");
}

#[test]
fn a_flag_on_one_revised_row_does_not_split_the_series() {
    let rows: String = (10..30).map(|day| format!("2008-11-{day},1.5,final\n")).collect();
    assert_eq!(question(format!("date,x,status\n{rows}2008-11-10,1.6,revised\n")).key, "duplicates");
}

#[test]
fn an_unquoted_comma_in_a_number() {
    let file = "date,x\n2008-11-03,987.5\n2008-11-04,1,234.5\n";
    assert_mentions(&question(file).message, &["Row 3", "more fields"]);
    let table = answered(file, "skip");
    assert_eq!(spelt(&table), "x: 2008-11-03=987.5");
    assert_eq!(table.skipped[0].reason, "more fields than the header");
    assert_eq!(question("Handelstag,x\n2008-11-03,3,14\n2008-11-04,3,15\n").key, "extra-fields");
}

#[test]
fn a_stray_separator_in_one_row() {
    let file = "date;a;b\n2008-11-03;1.5;2.5\n2008-11-04;;1.6;2.6\n2008-11-05;1.7;2.7\n";
    assert_eq!(names(&answered(file, "skip")), ["a", "b"]);
    assert_eq!(names(&answered(file, "keep")), ["a", "b", "Column D"]);
}

#[test]
fn a_second_table_under_the_first() {
    let file = "date,cds\n2008-11-03,1\n\ndate,yield\n2008-11-04,2\n";
    assert_mentions(&question(file).message, &["Row 4", "yield"]);
    assert_eq!(spelt(&answered(file, "skip")), "cds: 2008-11-03=1");
    assert_eq!(spelt(&answered(file, "join")), "cds: 2008-11-03=1 2008-11-04=2");
}

#[test]
fn labels_that_share_no_date() {
    let file = "date,isin,yield\n2008-11-03,XA1,1.5\n2008-11-04,XB2,2.5\n";
    assert_mentions(&question(file).message, &["XA1", "XB2", "row 3"]);
    assert_eq!(spelt(&answered(file, "join")), "yield: 2008-11-03=1.5 2008-11-04=2.5");
    assert_eq!(names(&answered(file, "split")), ["XA1 · yield", "XB2 · yield"]);
}

#[test]
fn answers_add_up_and_an_unknown_one_is_ignored() {
    let file = "date;x\n01/02/2008;1,234\n";
    let answer = |key: &str, option: &str| Answer { key: key.into(), option: option.into() };
    let asked = |answers: &[Answer]| match outcome(file, answers) {
        Ok(Outcome::Ask(question)) => question.key,
        other => panic!("{other:?}"),
    };
    assert_eq!(asked(&[answer("date-order", "sideways")]), "date-order");
    assert_eq!(asked(&[answer("date-order", "day-first")]), "decimal-mark");
    let both = [answer("date-order", "day-first"), answer("decimal-mark", "comma")];
    assert_eq!(spelt(&tables(file, &both)[0]), "x: 2008-02-01=1.234");
}

#[test]
fn one_answer_holds_for_every_sheet_unless_a_sheet_has_its_own() {
    let file = fixture("guesses/C3_text_numbers_cds.xlsx");
    let for_all = Answer { key: question(&file).topic().into(), option: "point".into() };
    let firsts = |answers: &[Answer]| -> Vec<f64> {
        tables(&file, answers).iter().map(|table| table.columns[0].series[0].1).collect()
    };
    assert_eq!(firsts(std::slice::from_ref(&for_all)), [150.0, 151.0, 152.0, 153.0]);
    let own = Answer { key: "decimal-mark:France".into(), option: "comma".into() };
    assert_eq!(firsts(&[own, for_all]), [150.0, 151_000.0, 152.0, 153.0]);
}

#[test]
fn the_starts_of_months_or_quarters_need_no_question_once_the_year_turns() {
    let series = &table(fixture("guesses/C4_month_starts.csv")).columns[0].series;
    assert_eq!((series.len(), series[1].0.to_string()), (36, "2010-02-01".into()));
    let quarters = "date,x\n01/04/2011,4\n01/01/2011,3\n01/10/2010,2\n01/07/2010,1\n";
    assert_eq!(spelt(&table(quarters)), "x: 2010-07-01=1 2010-10-01=2 2011-01-01=3 2011-04-01=4");
    assert_eq!(question("date,x\n10/12/2010,1\n11/12/2010,2\n12/12/2010,3\n01/01/2011,4\n").key, "date-order");
}
