//! A figure on a canvas, and the ways to read and move it.

pub mod canvas;
mod handles;
mod legend;
mod readout;
pub mod zoom;

pub use legend::legend;

use super::browser::Watch;
use super::element::{Tag, tag};
use super::state::{Desk, Drag};
use super::widgets::group;
use cds_lab::content::Kind;
use cds_lab::figure::Figure;
use cds_lab::figure::plot::Plot;
use cds_lab::figure::scene::{Pixel, Scene};
use leptos::prelude::*;
use std::cell::OnceCell;
use wasm_bindgen::JsCast;
use web_sys::{Element, PointerEvent};

/// A chart larger than this is drawn at this size and magnified, so that its type and lines grow with it.
const NATURAL_SIZE: Pixel = (640.0, 340.0);

/// Where a figure was last drawn, in the pixels of its scene.
#[derive(Clone, Default)]
pub struct Layout {
    /// Empty until the canvas has a size.
    plots: Vec<Plot>,
    size: Pixel,
    /// The page's pixels for one of the scene's.
    zoom: f64,
    has_data: bool,
}

impl Layout {
    fn new(figure: &Figure, (width, height): Pixel, is_magnified: bool) -> Self {
        let natural_height = NATURAL_SIZE.1 * if figure.below.is_empty() { 1.0 } else { 1.2 };
        let zoom = if is_magnified { (width / NATURAL_SIZE.0).min(height / natural_height).max(1.0) } else { 1.0 };
        let size = (width / zoom, height / zoom);
        let font = if size.0 > 620.0 { 14.0 } else { 12.0 };
        Self { plots: Plot::stack(figure, (0.0, 0.0), size, font), size, zoom, has_data: figure.has_data() }
    }

    /// Keeps the axes that the drag began with.
    fn hold(&mut self, earlier: &Self, drag: Drag) {
        if earlier.has_data && (earlier.size, earlier.plots.len()) == (self.size, self.plots.len()) {
            for (plot, earlier) in self.plots.iter_mut().zip(&earlier.plots) {
                *plot = if drag == Drag::Handle { *earlier } else { plot.steadied(earlier) };
            }
        }
    }

    fn under(&self, pointer: &PointerEvent) -> Pixel {
        (f64::from(pointer.offset_x()) / self.zoom, f64::from(pointer.offset_y()) / self.zoom)
    }

    fn place(&self, element: Tag, (x, y): Pixel, more: &str) -> Tag {
        // As a property: the Content-Security-Policy forbids the attribute.
        element.property("style", format!("left:{}px;top:{}px;{more}", x * self.zoom, y * self.zoom).into())
    }
}

/// `on_screen` is set here, for the card to skip work while the chart is out of sight.
pub fn chart(desk: Desk, kind: &'static Kind, figure: RwSignal<Figure>, on_screen: RwSignal<bool>) -> AnyView {
    let (lab, is_magnified) = (desk.lab, desk.frame().full.is_some());
    let (size, layout) = (RwSignal::new(None::<Pixel>), RwSignal::new(Layout::default()));
    let held = OnceCell::new();
    let draw = move |element: &Element| {
        held.get_or_init(|| {
            let measured = element.clone();
            let resized = move || size.set(Some((measured.client_width().into(), measured.client_height().into())));
            let watch = Watch::new(element, resized, move |seen| on_screen.set(seen));
            (watch, canvas::Lease(element.clone().unchecked_into()))
        });
        let (figure, mut scene) = (figure.read(), Scene::default());
        let class = if figure.below.is_empty() { "" } else { "tall" };
        // Setting it, even to what it is, makes the browser work out styles again before it will draw text.
        if element.class_name() != class {
            element.set_class_name(class);
        }
        let Some(size) = size.get().filter(|size| size.0 > 0.0) else { return };
        let mut new = Layout::new(&figure, size, is_magnified);
        // Only a chart that a drag has moved needs to hear that the drag is over.
        if let Some(drag) = lab.drag.get_untracked().and_then(|_| lab.drag.get()) {
            new.hold(&layout.read_untracked(), drag);
        }
        cds_lab::figure::draw(&figure, &new.plots, &mut scene);
        canvas::draw(element.unchecked_ref(), &scene, new.size, new.zoom * window().device_pixel_ratio(), lab.theme());
        layout.set(new);
    };
    let surface = tag("canvas")
        .attr("role", "img")
        .attr("tabindex", "0")
        .label(&format!("Chart: {}. The arrow keys read its values; a summary and a data table follow.", kind.title));
    let (surface, overlay) = readout::attach(lab, surface, figure, layout);
    let (surface, band) = zoom::by_dragging(desk, kind, surface, layout);
    group("chart", vec![surface.effect(draw).empty(), band, handles::handles(desk, figure, layout), overlay])
}
