//! An editor for a curve: a row of two boxes for each point.

use super::{caption, problem_and_help, submit};
use crate::app::browser::value_of;
use crate::app::element::tag;
use crate::app::state::Desk;
use crate::app::widgets::{button, effect, group, live, paragraph};
use cds_lab::scenario::{Points, exact_text, parse_decimal};
use leptos::ev;
use leptos::prelude::*;

fn as_link_text(cells: &[String]) -> String {
    cells.chunks(2).map(|point| format!("{}:{}", point[0], point[1])).collect::<Vec<_>>().join(",")
}

pub fn editor(desk: Desk, points: &'static Points) -> Vec<AnyView> {
    let (about, problem) = (&points.about, RwSignal::new(String::new()));
    // What the boxes hold, which may be a curve that the scenario has refused.
    let cells = RwSignal::new(Vec::<String>::new());
    effect(move || {
        desk.lab.replacements.track();
        cells.set(desk.link.read_untracked().scenario.numbers(about.key).iter().copied().map(exact_text).collect());
        problem.set(String::new());
    });
    let edit = move |change: &dyn Fn(&mut Vec<String>)| {
        let mut changed = cells.get();
        change(&mut changed);
        submit(desk, about.key, &as_link_text(&changed), problem);
        cells.set(changed);
    };
    let append = |cells: &mut Vec<String>| {
        let last = cells[cells.len() - 2..].to_vec();
        cells.extend([exact_text(parse_decimal(&last[0]).unwrap_or(0.0).floor() + 1.0), last[1].clone()]);
    };

    let rows = live(move || {
        let cells = cells.get();
        let names = ["Year", points.axes[1].about.label];
        let mut parts = vec![paragraph("help", names[0]), paragraph("help", names[1]), paragraph("", "")];
        for (index, text) in cells.iter().enumerate() {
            let label =
                format!("{} of point {} in the {}", names[index % 2], index / 2 + 1, about.label.to_ascii_lowercase());
            let input = tag("input").attr("type", "text").attr("inputmode", "decimal").label(&label);
            let retype = move |event: web_sys::Event| edit(&|cells| cells[index] = value_of(&event));
            parts.push(input.property("value", text.into()).on(ev::input, retype).empty());
            if index % 2 == 1 {
                let remove = move || edit(&|cells| drop(cells.drain(index - 1..=index)));
                parts.push(if cells.len() > 2 { button("quiet", "Remove", remove) } else { paragraph("", "") });
            }
        }
        if cells.len() < 2 * points.longest {
            parts.push(button("add", "Add a point", move || edit(&append)));
        }
        group("points", parts)
    });
    vec![caption(about).0, rows, problem_and_help(about, problem)]
}
