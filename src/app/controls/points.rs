//! An editor for a curve: a row of two boxes for each point, and a box into which a whole table is pasted.

use super::curve::text_area;
use super::edit::{Edit, Typed};
use super::entry::{named_box, on_paste};
use crate::app::element::tag;
use crate::app::widgets::{button, group, live, paragraph};
use cds_lab::scenario::{Points, Value, exact_text};
use leptos::prelude::*;
use web_sys::Event;

fn numbers(edit: Edit) -> Vec<f64> {
    if let Value::Numbers(numbers) = edit.value.get() { numbers } else { Vec::new() }
}

/// What the boxes hold, which may be a curve that was refused, and which of them was typed in last.
fn cells(edit: Edit) -> (Vec<String>, Option<usize>) {
    match edit.typed() {
        Some(Typed::Cells(cells, edited)) => (cells, edited),
        _ => (numbers(edit).into_iter().map(exact_text).collect(), None),
    }
}

fn change(edit: Edit, points: &'static Points, edited: Option<usize>, change: &dyn Fn(&mut Vec<String>)) {
    let mut cells = cells(edit).0;
    change(&mut cells);
    let reading = points.read_cells(&cells, edited);
    edit.apply(Typed::Cells(cells, edited), reading);
    if edited.is_none() {
        edit.finish();
    }
}

/// A table replaces the curve. One column runs down from the box that it is pasted into, as in a spreadsheet.
fn paste(edit: Edit, points: &'static Points, index: usize, text: &str, event: &Event) {
    let is_table = edit.control.read(&edit.desk.scenario(), text).is_ok();
    if !(text.trim().contains(['\t', '\n', '\r']) || (is_table && text.contains(':'))) {
        return;
    }
    event.prevent_default();
    match points.filled_down(&cells(edit).0, index, text).filter(|_| !is_table) {
        Some(filled) => change(edit, points, None, &|cells| cells.clone_from(&filled)),
        None => edit.enter(text),
    }
}

fn rows(edit: Edit, points: &'static Points) -> AnyView {
    let (cells, edited) = cells(edit);
    let (names, curve) = (["Year", points.axes[1].about.label], points.about.label.to_ascii_lowercase());
    let mut parts = vec![paragraph("help", names[0]), paragraph("help", names[1]), paragraph("", "")];
    for (index, text) in cells.iter().enumerate() {
        let label = format!("{} of point {} in the {curve}", names[index % 2], index / 2 + 1);
        let input = tag("input").attr("type", "text").attr("inputmode", "decimal").label(&label);
        let input = input.attr_if(edited == Some(index) && edit.shows_refusal(), "aria-invalid", "true");
        let retype = move |text: String| change(edit, points, Some(index), &|cells| cells[index].clone_from(&text));
        let input = on_paste(edit.attach(input, retype), move |text, event| paste(edit, points, index, text, event));
        parts.push(input.property("value", text.into()).empty());
        if index % 2 == 1 {
            let remove = move || change(edit, points, None, &|cells| drop(cells.drain(index - 1..=index)));
            parts.push(if cells.len() > 2 { button("quiet", "Remove", remove) } else { paragraph("", "") });
        }
    }
    if cells.len() < 2 * points.longest {
        let append = move |cells: &mut Vec<String>| {
            if let [.., x, y] = numbers(edit)[..] {
                cells.extend([x.floor() + 1.0, y].map(exact_text));
            }
        };
        parts.push(button("add", "Add a point", move || change(edit, points, None, &append)));
    }
    group("points", parts)
}

pub fn editor(edit: Edit, points: &'static Points, spoken: &str) -> Vec<AnyView> {
    let read = move |text: String| if text.is_empty() { edit.forget() } else { edit.read(&text) };
    let area = text_area(edit, &format!("{spoken}, pasted as two columns"), "Or paste two columns here", read);
    vec![live(move || rows(edit, points)), named_box(edit, area, String::new).empty(), edit.remarks(), edit.help()]
}
