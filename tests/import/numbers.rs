//! Spellings of a number, and of a missing one.

use crate::support::*;
use cds_lab::import::Column;

fn column_of(cells: &[&str]) -> Column {
    let rows = cells.iter().zip(1..).map(|(cell, day)| format!("2008-10-{day:02}\t{cell}\n"));
    table(format!("date\tx\n{}", rows.collect::<String>())).columns.remove(0)
}

#[test]
fn every_spelling_gives_the_same_value() {
    let spellings = "-1234.5|-1234,5|-1,234.5|-1.234,5|-1 234,5|-1\u{a0}234,5|-1\u{202f}234.5|-1'234.5|-1’234.5|\
        \u{2212}1234.5|(1,234.50)|1234,5-|-1.2345e3|-1,2345E+03|-$1,234.5|($1,234.5)|-1.234,5 €|-1234.5 bp|-1234.5bps|\
        -1234.5%|(1234.5%)|(1234.5)%|-%1234,5|－１２３４．５";
    let files = spellings.split('|').map(|cell| format!("date\tx\n2008-11-03\t{cell}\n"));
    assert_all_read(files, "x: 2008-11-03=-1234.5");
    assert_eq!(values(&column_of(&[".5", "+2.", "1,234,567"])), [0.5, 2.0, 1_234_567.0]);
}

#[test]
fn another_cell_settles_the_decimal_mark() {
    assert_eq!(values(&column_of(&["1,234", "987.5"])), [1234.0, 987.5]);
    assert_eq!(values(&column_of(&["1,234", "0,305"])), [1.234, 0.305]);
    assert_eq!(values(&column_of(&["1.234", "1.234.567"])), [1234.0, 1_234_567.0]);
    assert_all_read(["date;a;b\n2008-11-03;1.234;2,5\n"], "a: 2008-11-03=1234; b: 2008-11-03=2.5");
    assert_all_read(["date,a\n2008-11-03,1.234\n"], "a: 2008-11-03=1.234");
}

#[test]
fn missing_marks_are_left_out_without_a_note() {
    let marks = ["", ".", "..", "-", "–", ":", "NA", "n/a", "NaN", "null", "ND", "#N/A N/A", "#DIV/0!", "<NA>", ".a"];
    let column = column_of(&[&marks[..], &["1.5"]].concat());
    assert_eq!((values(&column), column.notes), (vec![1.5], vec![]));
}

#[test]
fn anything_else_is_left_out_with_a_note() {
    let column = column_of(&["1.5", "about 2", "inf", "1e999", "1,2,3", "-999"]);
    assert_eq!(values(&column), [1.5]);
    assert_mentions(&column.notes[0], &["4 cells", "about 2", "row 3"]);
    assert_mentions(&column.notes[1], &["-999", "row 7"]);
}

#[test]
fn percent_signs_are_reported_and_exceptions_noted() {
    let column = column_of(&["2.5%", "2.6 %", "0.027"]);
    assert!(column.percent_signs);
    assert_eq!(values(&column), [2.5, 2.6, 0.027]);
    assert_mentions(&column.notes[0], &["0.027", "row 4"]);
    assert!(!column_of(&["2.5"]).percent_signs);
}

#[test]
fn a_stray_decimal_comma_is_read_and_noted() {
    let column = column_of(&["2.5", "2,6", "2.7"]);
    assert_eq!(values(&column), [2.5, 2.6, 2.7]);
    assert_mentions(&column.notes[0], &["2,6", "row 3"]);
}
