//! An editor for a curve: a row of two boxes for each point.

use super::{caption, problem_view, submit};
use crate::app::state::Desk;
use crate::app::{button, group, live, nothing, paragraph};
use cds_lab::scenario::{Points, exact_text};
use leptos::prelude::*;

fn as_link_text(cells: &[String]) -> String {
    cells.chunks(2).map(|point| format!("{}:{}", point[0], point[1])).collect::<Vec<_>>().join(",")
}

pub fn editor(desk: Desk, points: &'static Points) -> Vec<AnyView> {
    let (about, problem) = (&points.about, RwSignal::new(String::new()));
    // What the boxes hold, which may be a curve that the scenario has refused.
    let cells = RwSignal::new(Vec::<String>::new());
    Effect::new(move || {
        desk.lab.replaced.track();
        cells.set(desk.scenario.read_untracked().numbers(about.key).iter().copied().map(exact_text).collect());
        problem.set(String::new());
    });
    let edit = move |change: &dyn Fn(&mut Vec<String>)| {
        cells.update(|cells| change(cells));
        submit(desk, about.key, &as_link_text(&cells.read_untracked()), problem);
    };
    let append = |cells: &mut Vec<String>| {
        let last = cells[cells.len() - 2..].to_vec();
        cells.extend([exact_text(last[0].parse::<f64>().unwrap_or(0.0).floor() + 1.0), last[1].clone()]);
    };

    let rows = live(Box::new(move || {
        let cells = cells.get();
        let names = ["Year", points.axes[1].about.label];
        let mut parts = vec![paragraph("help", names[0]), paragraph("help", names[1]), paragraph("", "")];
        for (index, text) in cells.iter().enumerate() {
            let label =
                format!("{} of point {} in the {}", names[index % 2], index / 2 + 1, about.label.to_ascii_lowercase());
            let retype = move |event| edit(&|cells| cells[index] = event_target_value(&event));
            parts.push(view! { <input type="text" inputmode="decimal" aria-label=label prop:value=text.clone() on:input=retype /> }.into_any());
            if index % 2 == 1 {
                let remove = move || edit(&|cells| drop(cells.drain(index - 1..=index)));
                parts.push(if cells.len() > 2 { button("quiet", "Remove", Box::new(remove)) } else { nothing() });
            }
        }
        if cells.len() < 2 * points.longest {
            parts.push(button("add", "Add a point", Box::new(move || edit(&append))));
        }
        group("points", parts)
    }));
    vec![caption(about).0, rows, problem_view(about, problem)]
}
