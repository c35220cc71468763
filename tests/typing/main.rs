//! What the boxes make of typed and pasted text.

#[path = "../common/mod.rs"]
mod common;
mod numbers;
mod properties;
mod tables;

use cds_lab::notation::remark::Remark;
use cds_lab::pages;

/// Reads a text in the box at a place such as `quote?date=2014-04-15 par`, and gives the value as a link writes it.
#[track_caller]
fn read(place: &str, text: &str) -> Result<(String, Remark), Remark> {
    let (link, key) = place.split_once(' ').unwrap();
    let scenario = pages::open(&format!("#/{link}")).0.scenario;
    let control = scenario.form.control(key).unwrap();
    control.read(&scenario, text).map(|(value, remark)| (control.field.format(&value), remark))
}

/// Asserts the value, and returns what is said about it.
#[track_caller]
fn accepted(place: &str, text: &str, expected: &str) -> Remark {
    let (value, remark) = read(place, text).unwrap_or_else(|cause| panic!("{place}: {text:?} gives {cause:?}"));
    assert_eq!(value, expected, "{place}: {text:?}");
    remark
}

/// Asserts that the refusal names its cause, and returns the values that its offers lead to.
#[track_caller]
fn refused(place: &str, text: &str, cause: &str) -> Vec<String> {
    let remark = read(place, text).expect_err(text);
    assert!(remark.text.contains(cause), "{place}: {text:?} gives {remark:?}");
    offered(place, &remark)
}

#[track_caller]
fn offered(place: &str, remark: &Remark) -> Vec<String> {
    remark.offers.iter().map(|offer| read(place, &offer.text).expect(&offer.text).0).collect()
}
