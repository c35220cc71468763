//! A figure's canvas, with its legend and its pointer and keyboard readout.

use super::browser::Watch;
use super::state::Lab;
use super::{canvas, group, live, nothing, paragraph, text};
use cds_lab::figure::plot::{self, Plot};
use cds_lab::figure::readout::{Readout, Row};
use cds_lab::figure::scene::{Pixel, Scene, Theme};
use cds_lab::figure::{Figure, Mark, Style};
use leptos::prelude::*;
use leptos::{ev, html};

fn plots(figure: &Figure, size: Pixel) -> Vec<Plot> {
    Plot::stack(figure, (0.0, 0.0), size, if size.0 > 620.0 { 14.0 } else { 12.0 })
}

fn colour(style: Style, theme: Theme) -> String {
    let [red, green, blue] = theme.rgb(style.ink);
    format!("rgb({red} {green} {blue})")
}

/// A sample of a series' look, then its name.
fn key(name: &str, mark: Mark, style: Style, theme: Theme) -> AnyView {
    let (path, width, cap) = match mark {
        Mark::Line => ("M2 6H26", style.width, "round"),
        Mark::Dots | Mark::Intervals(_) => ("M20 6h0.01", 9.0, "round"),
        Mark::Bars(..) | Mark::Tiles(..) => ("M12 6H26", 12.0, "butt"),
    };
    let dashes =
        style.dash.iter().filter(|_| mark == Mark::Line).map(|length| format!("{length} ")).collect::<String>();
    let (colour, opacity) = (colour(style, theme), mark.opacity() * style.opacity());
    // Only our own numbers go into this markup.
    let swatch = format!(
        "<svg viewBox='0 0 28 12'><path d='{path}' stroke='{colour}' stroke-width='{width}' stroke-linecap='{cap}' \
         stroke-dasharray='{dashes}' opacity='{opacity}'/></svg>"
    );
    view! { <span class="key"><span aria-hidden="true" inner_html=swatch></span>{name.to_owned()}</span> }.into_any()
}

pub fn legend(lab: Lab, figure: RwSignal<Figure>) -> AnyView {
    live(Box::new(move || {
        let entries = figure.read().legend();
        group("legend", entries.iter().map(|(name, mark, style)| key(name, *mark, *style, lab.theme.get())).collect())
    }))
}

fn placed(class: &'static str, (x, y): Pixel, colour: String, children: Vec<AnyView>) -> AnyView {
    view! { <div class=class style:left=format!("{x}px") style:top=format!("{y}px") style:color=colour>{children}</div> }.into_any()
}

fn readout_view(readout: &Readout, width: f64, theme: Theme) -> AnyView {
    let row = |row: &Row| group("row", vec![key(&row.name, row.mark, row.style, theme), paragraph("", &row.value)]);
    let rows = [paragraph("at", &readout.heading)].into_iter().chain(readout.rows.iter().map(row)).collect();
    let mut parts = vec![placed("crosshair", (readout.at.0, 24.0), String::new(), Vec::new())];
    parts.extend(
        readout.rows.iter().filter_map(|row| Some(placed("dot", row.dot?, colour(row.style, theme), Vec::new()))),
    );
    // The box keeps to the side that the cursor is not on.
    parts.push(group(if readout.at.0 > 0.55 * width { "readout left" } else { "readout right" }, rows));
    group("", parts)
}

/// `on_screen` is set here, for the card to skip work while the chart is out of sight.
pub fn chart(lab: Lab, title: &'static str, figure: RwSignal<Figure>, on_screen: RwSignal<bool>) -> AnyView {
    let surface = NodeRef::<html::Canvas>::new();
    let (size, cursor) = (RwSignal::new(None::<Pixel>), RwSignal::new(None::<Pixel>));

    let watch = StoredValue::new_local(None);
    surface.on_load(move |element| {
        let measured = element.clone();
        let resized = move || size.set(Some((measured.client_width().into(), measured.client_height().into())));
        watch.set_value(Watch::new(&element, Box::new(resized), Box::new(move |seen| on_screen.set(seen))));
    });
    Effect::new(move || {
        let (Some(element), Some(size)) = (surface.get(), size.get().filter(|size| size.0 > 0.0)) else { return };
        let (figure, mut scene) = (figure.read(), Scene::default());
        plot::draw(&figure, &plots(&figure, size), &mut scene);
        canvas::draw(&element, &scene, size, window().device_pixel_ratio(), lab.theme.get());
    });

    let point = move |event: ev::PointerEvent| cursor.set(Some((event.offset_x().into(), event.offset_y().into())));
    let press = move |event: ev::KeyboardEvent| {
        let (figure, Some(size)) = (figure.read_untracked(), size.get_untracked()) else { return };
        let (plots, from) = (plots(&figure, size), cursor.get_untracked());
        let middle = (0.5 * size.0, 0.5 * size.1);
        let step = |direction| Some(from.map_or(middle, |from| Readout::step(&figure, &plots, from, direction)));
        cursor.set(match event.key().as_str() {
            "ArrowLeft" => step((-1.0, 0.0)),
            "ArrowRight" => step((1.0, 0.0)),
            "ArrowUp" if figure.is_planar() => step((0.0, -1.0)),
            "ArrowDown" if figure.is_planar() => step((0.0, 1.0)),
            "Home" => Some((plots[0].left, middle.1)),
            "End" => Some((plots[0].right, middle.1)),
            "Escape" => None,
            _ => return,
        });
        event.prevent_default();
    };
    let reading = live(Box::new(move || {
        let Some((cursor, size)) = cursor.get().zip(size.get()) else { return text("") };
        let figure = figure.read();
        let readout = Readout::at(&figure, &plots(&figure, size), cursor);
        readout.map_or_else(nothing, |readout| readout_view(&readout, size.0, lab.theme.get()))
    }));

    view! {
        <div class=move || if figure.read().below.is_empty() { "chart" } else { "chart tall" }>
            <canvas
                node_ref=surface
                role="img"
                tabindex="0"
                aria-label=format!("Chart: {title}. The arrow keys read its values; a summary and a data table follow.")
                on:pointermove=point
                on:pointerdown=point
                // A finger leaves as soon as it lifts, and its reading should stay.
                on:pointerleave=move |event| if event.pointer_type() != "touch" { cursor.set(None) }
                on:blur=move |_| _ = cursor.try_set(None)
                on:keydown=press
            ></canvas>
            <div class="overlay" aria-live="polite">{reading}</div>
        </div>
    }
    .into_any()
}
