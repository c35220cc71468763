//! A chart's pointer and keyboard readout.

use super::Layout;
use super::legend::{colour, key};
use crate::app::element::{Tag, tag};
use crate::app::state::Lab;
use crate::app::widgets::{group, live, nothing, paragraph};
use cds_lab::figure::Figure;
use cds_lab::figure::readout::{Readout, Row};
use cds_lab::figure::scene::{Pixel, Theme};
use leptos::ev;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent};

fn readout_view(readout: &Readout, layout: &Layout, theme: Theme) -> AnyView {
    let row = |row: &Row| group("row", vec![key(&row.name, row.mark, row.style, theme), paragraph("", &row.value)]);
    let placed = |class: &str, at: Pixel, colour: &str| {
        layout.place(tag("div").class(class), at, &format!("color:{colour}")).empty()
    };
    let mut rows: Vec<_> = readout.rows.iter().map(row).collect();
    rows.insert(0, paragraph("at", &readout.heading));
    // The box keeps to the side that the cursor is not on.
    let side = if readout.at.0 > 0.55 * layout.size.0 { "readout left" } else { "readout right" };
    let mut parts = vec![group(side, rows), placed("crosshair", (readout.at.0, 24.0), "inherit")];
    parts.extend(readout.rows.iter().filter_map(|row| Some(placed("dot", row.dot?, &colour(row.style, theme)))));
    group("", parts)
}

fn move_by_key(event: &KeyboardEvent, figure: &Figure, layout: &Layout, cursor: RwSignal<Option<Pixel>>) {
    let Some(plot) = layout.plots.first() else { return };
    let middle = (0.5 * layout.size.0, 0.5 * layout.size.1);
    let step =
        |direction| Some(cursor.get().map_or(middle, |from| Readout::step(figure, &layout.plots, from, direction)));
    cursor.set(match event.key().as_str() {
        "ArrowLeft" => step((-1.0, 0.0)),
        "ArrowRight" => step((1.0, 0.0)),
        "ArrowUp" if figure.is_planar() => step((0.0, -1.0)),
        "ArrowDown" if figure.is_planar() => step((0.0, 1.0)),
        "Home" => Some((plot.left, middle.1)),
        "End" => Some((plot.right, middle.1)),
        "Escape" if cursor.get().is_some() => None,
        _ => return,
    });
    event.prevent_default();
}

/// The chart's surface with its handlers, and the overlay that shows the reading.
pub fn attach(lab: Lab, surface: Tag, figure: RwSignal<Figure>, layout: RwSignal<Layout>) -> (Tag, AnyView) {
    let cursor = RwSignal::new(None::<Pixel>);
    let point = move |pointer: PointerEvent| cursor.set(Some(layout.read().under(&pointer)));
    // A finger leaves as soon as it lifts, and its reading should stay.
    let leave = move |pointer: PointerEvent| {
        if pointer.pointer_type() != "touch" {
            cursor.set(None);
        }
    };
    let reading = live(move || {
        let Some(cursor) = cursor.get() else { return nothing() };
        let layout = layout.read();
        let readout = Readout::at(&figure.read(), &layout.plots, cursor);
        readout.map_or_else(nothing, |readout| readout_view(&readout, &layout, lab.theme()))
    });
    (
        surface
            .on(ev::pointermove, point)
            .on(ev::pointerdown, point)
            .on(ev::pointerleave, leave)
            .on(ev::blur, move |_| cursor.set(None))
            .on(ev::keydown, move |key| move_by_key(&key, &figure.read(), &layout.read(), cursor)),
        tag("div").class("overlay").attr("aria-live", "polite").attr("aria-atomic", "true").with(vec![reading]),
    )
}
