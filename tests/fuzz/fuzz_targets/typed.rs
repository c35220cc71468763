//! Any text in any box, be it a number, a list, a date or a pasted table, is refused in sentences or gives a value
//! that a link holds and that the box's own text reads back as. The first byte chooses the box.
#![no_main]

use cds_lab::pages::PAGES;
use cds_lab::scenario::{Field, Scenario, Value};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&place, text)) = bytes.split_first() else { return };
    let (curves, others): (Vec<_>, Vec<_>) = PAGES
        .iter()
        .flat_map(|page| page.form.controls().map(|control| (page.form, control)))
        .filter(|(_, control)| !matches!(control.field, Field::Choice(_) | Field::Text(_)))
        .partition(|(_, control)| control.field.is_curve());
    let boxes = if place % 2 == 0 { curves } else { others };
    let (form, control) = boxes[usize::from(place / 2) % boxes.len()];
    let (mut scenario, field) = (Scenario::new(form), control.field);

    let remark = match control.read(&scenario, &String::from_utf8_lossy(text)) {
        Err(cause) => {
            assert!(cause.text.ends_with('.'), "{cause:?}");
            cause
        }
        Ok((value, remark)) => {
            assert_eq!(field.parse(&field.format(&value)).as_ref(), Some(&value));
            if !matches!(value, Value::Word(_)) && scenario.set(field.key(), &field.format(&value)).is_ok() {
                assert_eq!(control.read(&scenario, &control.box_text(&scenario)).map(|read| read.0), Ok(value));
            }
            remark
        }
    };
    for offer in remark.offers {
        let _ = control.read(&scenario, &offer.text);
    }
});
