//! Points and guides that are dragged by mouse, touch or keyboard.

use super::Layout;
use crate::app::element::tag;
use crate::app::state::{Desk, Drag};
use crate::app::widgets::{group, live};
use cds_lab::figure::format::number;
use cds_lab::figure::scene::Pixel;
use cds_lab::figure::{Figure, Grip, Handle};
use cds_lab::scenario::tidy;
use leptos::ev;
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

/// What to add to the pointer's place to get the handle's, so that a handle does not jump when it is taken off centre.
type Grab = RwSignal<Option<Pixel>>;

fn set(desk: Desk, grip: Grip, place: f64, axis: (f64, f64)) {
    let (key, text) = (grip.number.about.key, tidy(grip.value_at(place, axis)));
    if desk.link.read().scenario.text(key) != text {
        drop(desk.set(key, &text));
    }
}

fn place_of(pointer: &PointerEvent, layout: &Layout) -> Pixel {
    (f64::from(pointer.client_x()) / layout.zoom, f64::from(pointer.client_y()) / layout.zoom)
}

fn take_hold(desk: Desk, handle: Handle, layout: &Layout, grab: Grab, pointer: &PointerEvent) {
    if pointer.button() == 0 {
        let _ = event_target::<Element>(pointer).set_pointer_capture(pointer.pointer_id());
        let (at, (x, y)) = (layout.plots[0].pixel(handle.x, handle.y.unwrap_or(0.0)), place_of(pointer, layout));
        grab.set(Some((at.0 - x, at.1 - y)));
        desk.lab.drag.set(Some(Drag::Handle));
    }
}

fn follow_pointer(desk: Desk, handle: Handle, layout: &Layout, grab: Grab, pointer: &PointerEvent) {
    let Some(offset) = grab.get() else { return };
    let (plot, (x, y)) = (layout.plots[0], place_of(pointer, layout));
    let ((across, up), (x_axis, y_axis)) = (plot.value((x + offset.0, y + offset.1)), plot.ranges());
    set(desk, handle.across, across, x_axis);
    handle.up.into_iter().for_each(|grip| set(desk, grip, up, y_axis));
}

fn follow_key(desk: Desk, handle: Handle, layout: &Layout, event: &KeyboardEvent) {
    let (x_axis, y_axis) = layout.plots[0].ranges();
    let across = (handle.across, handle.x, x_axis);
    let up = handle.up.zip(handle.y).map_or(across, |(grip, y)| (grip, y, y_axis));
    let ((grip, place, axis), steps) = match event.key().as_str() {
        "ArrowRight" => (across, 1.0),
        "ArrowLeft" => (across, -1.0),
        "ArrowUp" => (up, 1.0),
        "ArrowDown" => (up, -1.0),
        "PageUp" => (up, 10.0),
        "PageDown" => (up, -10.0),
        "End" => (across, 1e3),
        "Home" => (across, -1e3),
        _ => return,
    };
    event.prevent_default();
    desk.lab.drag.set(Some(Drag::Handle));
    set(desk, grip, place + steps * grip.step(axis) * grip.scale, axis);
}

fn handle_view(desk: Desk, handle: Handle, layout: RwSignal<Layout>, grab: Grab) -> Option<AnyView> {
    let handle = Handle { up: handle.up.filter(|grip| desk.offers(grip.number.about.key)), ..handle };
    let (own, about) = (layout.read(), &handle.across.number.about);
    let plot = own.plots.first().filter(|_| desk.offers(about.key))?;
    let (x, y) = plot.pixel(handle.x, handle.y.unwrap_or(0.0));
    if !plot.contains((x, plot.top)) {
        return None;
    }
    let (class, at, more) = match handle.y {
        None => ("handle guide", (x, plot.top), format!("height:{}px", (plot.bottom - plot.top) * own.zoom)),
        Some(_) => (if handle.up.is_some() { "handle free" } else { "handle" }, plot.clamp((x, y)), String::new()),
    };
    let ((low, high), _) = plot.ranges();
    let [low, high, now] = [low, high, handle.x].map(|place| place / handle.across.scale);
    let reading = |grip: Grip, place: f64| format!("{} {}", grip.number.about.label, number(place / grip.scale));
    let second = handle.up.zip(handle.y).map(|(grip, y)| format!(", {}", reading(grip, y)));
    let reading = reading(handle.across, handle.x) + &second.unwrap_or_default();

    let element = tag("div")
        .class(class)
        .attr("data-handle", about.key)
        .attr("role", "slider")
        .attr("tabindex", "0")
        .label(&format!("{}, on the chart", about.label))
        .attr("aria-valuemin", &tidy(low))
        .attr("aria-valuemax", &tidy(high))
        .attr("aria-valuenow", &tidy(now))
        .attr("aria-valuetext", &reading)
        .on(ev::keydown, move |key| follow_key(desk, handle, &layout.get(), &key))
        .on(ev::pointerdown, move |pointer| take_hold(desk, handle, &layout.get(), grab, &pointer))
        .on(ev::pointermove, move |pointer| follow_pointer(desk, handle, &layout.get(), grab, &pointer))
        .on(ev::lostpointercapture, move |_| grab.set(None));
    let side = if x > 0.5 * own.size.0 { "tip left" } else { "tip" };
    Some(own.place(element, at, &more).with(vec![tag("span").class(side).text(&reading)]))
}

pub fn handles(desk: Desk, figure: RwSignal<Figure>, layout: RwSignal<Layout>) -> AnyView {
    let grab = RwSignal::new(None);
    live(move || {
        // The layout follows the figure, so it alone needs tracking.
        layout.track();
        let handles = figure.read_untracked().handles.clone();
        group("", handles.into_iter().filter_map(|handle| handle_view(desk, handle, layout, grab)).collect())
    })
}
