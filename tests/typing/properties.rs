//! What holds for every box of every page.

use crate::common::{any_scenario, anywhere, seeded};
use cds_lab::figure::format::{basis_points, fixed, number, percent};
use cds_lab::notation::measure::{Measure, read_number};
use cds_lab::notation::remark::{Reading, Remark};
use cds_lab::numerics::parameter::Number;
use cds_lab::pages::PAGES;
use cds_lab::scenario::{Control, Field, Scenario, Value, exact_text};
use proptest::prelude::*;
use proptest::sample::{Index, select};

fn has_box(control: &&Control) -> bool {
    !matches!(control.field, Field::Choice(_) | Field::Text(_) | Field::PlaceOrCode(_))
}

fn any_box() -> impl Strategy<Value = (usize, &'static str)> {
    let keys =
        |page: usize| PAGES[page].form.controls().filter(has_box).map(move |control| (page, control.field.key()));
    select((0..PAGES.len()).flat_map(keys).collect::<Vec<_>>())
}

fn any_number() -> impl Strategy<Value = (&'static Number, f64)> {
    let numbers = PAGES.iter().flat_map(|page| page.form.controls()).filter_map(|control| match control.field {
        Field::Number(number) | Field::NumberOr(number, _) => Some(number),
        _ => None,
    });
    select(numbers.collect::<Vec<_>>()).prop_flat_map(|number| (Just(number), anywhere(number)))
}

/// The value, or every value that is offered in its place.
fn readings(reading: Reading<f64>) -> Vec<f64> {
    reading.map_or_else(|doubt| doubt.offers.iter().map(|offer| offer.text.parse().unwrap()).collect(), |it| vec![it.0])
}

fn is_sentences(remark: &Remark) -> bool {
    remark.text.ends_with('.') && remark.text.len() < 1000
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn whatever_a_box_shows_or_says_reads_back_as_its_value(
        scenario in (0..PAGES.len()).prop_flat_map(|page| any_scenario(PAGES[page].form)),
    ) {
        for control in scenario.form.controls().filter(has_box) {
            let mut value = scenario.value(control.field.key()).clone();
            // A link may hold a zero curve's dates in any order, and twice.
            if let (Field::Dated(_), Value::Numbers(numbers)) = (control.field, &value)
                && !numbers.iter().step_by(2).is_sorted_by(|a, b| a < b)
            {
                continue;
            }
            let mut texts = vec![control.box_text(&scenario)];
            if let (Value::Word(_), Ok(number)) = (&value, texts[0].parse()) {
                value = Value::Number(number);
            }
            if !control.field.is_curve() && value != Value::Date(None) {
                texts.push(control.field.in_words(&value));
            }
            for text in texts {
                prop_assert_eq!(control.read(&scenario, &text).map(|it| it.0), Ok(value.clone()), "{:?}", text);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn a_rounded_number_from_the_page_reads_back_or_is_offered((of, value) in any_number()) {
        let mut printed = vec![(number(value), 1.0), (fixed(value, 2), 1.0)];
        if Measure::of(of) == Measure::Ratio {
            printed.extend([(percent(value), 1e-2), (basis_points(value), 1e-4)]);
        }
        for (text, unit) in printed {
            let plain: String = text.replace('−', "-").chars().filter(|it| "0123456789.-e".contains(*it)).collect();
            let meant = plain.parse::<f64>().unwrap() * unit;
            // Rounding can take a value out of its range.
            if of.allows(meant) && of.allows(meant * (1.0 + 1e-12)) {
                let readings = readings(read_number(&text, of));
                prop_assert!(readings.iter().any(|it| (it - meant).abs() <= 1e-14 * meant.abs()), "{text}: {readings:?}");
            }
        }
    }

    #[test]
    fn a_decimal_comma_gives_the_same_value_or_a_question((of, value) in any_number()) {
        let text = exact_text(value).replace('.', ",");
        let readings = readings(read_number(&text, of));
        // Only an amount too small for its slider gives way to thousands.
        prop_assert!(readings.contains(&value) || (value.abs() < of.step && readings == [(1e3 * value).round()]), "{text}");
    }

    #[test]
    fn no_stray_character_is_passed_over(
        (of, value) in any_number(), stray in "[fghilnoqrsuvxz#&*/:;<>?@_|½²]", place: Index,
    ) {
        let mut text = exact_text(value);
        text.insert_str(place.index(text.len() + 1), &stray);
        prop_assert!(read_number(&text, of).is_err(), "{text}");
    }

    #[test]
    fn every_digit_of_an_accepted_number_is_in_its_value(
        (of, _) in any_number(), text in "[-−+(]? ?[0-9][0-9.,' ]{0,8}[)]? ?(%|bp|k|MM|bn|Y|x|)",
    ) {
        if let Ok((value, remark)) = read_number(&text, of) {
            let digits = |text: &str| text.replace(|it: char| !it.is_ascii_digit(), "").trim_matches('0').to_owned();
            prop_assert_eq!(digits(&value.to_string()), digits(&text), "{:?} {:?}", text, remark);
            prop_assert_eq!(value < 0.0, value != 0.0 && text.starts_with(['-', '−', '(']), "{:?}", text);
        }
    }

    #[test]
    fn any_text_gives_a_value_that_a_link_holds_or_a_refusal_in_sentences(
        (page, key) in any_box(),
        text in "((-?[0-9]{1,3}([.,][0-9]{1,3})?(Y|M|%|bp)?|2013-06-20|1/2/14|Rate|\\PC)[\t\n ,;:]?){0,8}",
    ) {
        let scenario = Scenario::new(PAGES[page].form);
        let control = scenario.form.control(key).unwrap();
        match control.read(&scenario, &text) {
            Ok((value, remark)) => {
                prop_assert_eq!(control.field.parse(&control.field.format(&value)), Some(value));
                prop_assert!(remark == Remark::default() || is_sentences(&remark), "{remark:?}");
            }
            Err(cause) => prop_assert!(is_sentences(&cause), "{cause:?}"),
        }
    }
}
