//! Zooms a time chart to a dragged range.

use super::Layout;
use crate::app::element::{Tag, tag};
use crate::app::state::Desk;
use crate::app::widgets::{button, live, nothing};
use cds_lab::content::Kind;
use cds_lab::numerics::series::Day;
use leptos::ev;
use leptos::prelude::*;
use web_sys::{Element, PointerEvent};

/// A shorter drag is a click that slipped.
const SHORTEST_DRAG: f64 = 16.0;
/// Four weeks are the fewest that still make a line.
const FEWEST_DAYS: f64 = 28.0;

fn keys(desk: Desk, kind: &Kind) -> Option<[&'static str; 2]> {
    kind.zoom.filter(|keys| keys.iter().all(|key| desk.offers(key)))
}

fn set(desk: Desk, [from, to]: [&str; 2], [start, end]: [String; 2]) {
    desk.change(|link| link.scenario = link.scenario.with(&format!("{from}={start}&{to}={end}")));
}

/// The chart's surface with its handlers, and the band that shows the drag.
pub fn by_dragging(desk: Desk, kind: &Kind, surface: Tag, layout: RwSignal<Layout>) -> (Tag, AnyView) {
    let Some(keys) = keys(desk, kind) else { return (surface, nothing()) };
    // Where the drag began and where it is, across the chart.
    let drag = RwSignal::new(None::<(f64, f64)>);
    let ends =
        move || drag.get().map(|(a, b)| [a.min(b), a.max(b)]).filter(|[left, right]| right - left >= SHORTEST_DRAG);
    let plot = move || layout.with(|layout| layout.plots.first().copied().filter(|_| layout.has_data));
    let across = move |pointer: &PointerEvent| Some(plot()?.clamp(layout.read().under(pointer)).0);
    let begin = move |pointer: PointerEvent| {
        if let Some(x) = across(&pointer).filter(|_| pointer.button() == 0) {
            let _ = event_target::<Element>(&pointer).set_pointer_capture(pointer.pointer_id());
            drag.set(Some((x, x)));
        }
    };
    let follow = move |pointer: PointerEvent| {
        if let Some(((start, _), x)) = drag.get().zip(across(&pointer)) {
            drag.set(Some((start, x)));
        }
    };
    let finish = move |_| {
        let days = ends().zip(plot()).map(|(ends, plot)| ends.map(|x| plot.value((x, 0.0)).0));
        drag.set(None);
        if let Some([first, last]) = days {
            let lacking = 0.5 * (FEWEST_DAYS - (last - first)).max(0.0);
            set(desk, keys, [first - lacking, last + lacking].map(|day| Day(day.round() as i32).to_string()));
        }
    };
    let band = live(move || match ends() {
        Some(ends) => {
            let [left, right] = ends.map(|x| x * layout.read().zoom);
            tag("div").class("band").property("style", format!("left:{left}px;width:{}px", right - left).into()).empty()
        }
        None => nothing(),
    });
    let surface = surface.on(ev::pointerdown, begin).on(ev::pointermove, follow).on(ev::pointerup, finish);
    (surface.on(ev::pointercancel, move |_| drag.set(None)), band)
}

pub fn way_out(desk: Desk, kind: &Kind) -> AnyView {
    let Some(keys) = keys(desk, kind) else { return nothing() };
    live(move || match keys.iter().any(|key| desk.link.read().scenario.date(key).is_some()) {
        true => button("quiet", "Zoom out", move || set(desk, keys, Default::default())),
        false => tag("span").class("hint").text("Drag to zoom"),
    })
}
