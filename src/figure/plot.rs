//! Lays a figure out in a box of pixels: axes, guides and markers around its marks.

use super::scene::{Align, Ink, Pixel, Scene, Shape, shorten, text_width, wrap};
use super::{Figure, Mark, Scale, marks};

/// Where the data sits in the box, and the ranges that it spans.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plot {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
    x: (f64, f64),
    y: (f64, f64),
    /// The box's top left corner.
    corner: Pixel,
    font: f64,
}

/// Left, top, right and bottom of a label that has been placed.
type Taken = [f64; 4];

pub fn draw(figure: &Figure, plots: &[Plot], scene: &mut Scene) {
    let (first, last) = (plots[0], plots[plots.len() - 1]);
    if !figure.has_data() {
        let middle = (0.5 * (first.corner.0 + first.right), 0.5 * (first.top + last.bottom));
        return scene.text("Nothing to draw: see the note below", middle, first.font, Align::Centre, Ink::Muted);
    }
    last.draw_x_axis(figure, scene);
    figure.panels().zip(plots).for_each(|(panel, plot)| plot.draw_panel(panel, scene));
}

impl Plot {
    /// One plot for each of the figure's panels, top to bottom.
    pub fn stack(figure: &Figure, corner: Pixel, (width, height): Pixel, font: f64) -> Vec<Self> {
        let xs: Vec<f64> = figure.series.iter().flat_map(|series| &series.points).map(|point| point.x).collect();
        let is_scatter = figure.series.iter().any(|series| series.mark == Mark::Dots && !series.style.pinned);
        let x = figure.x.fit(&xs, if is_scatter { 0.03 } else { 0.0 });
        let share = (height - 3.3 * font) / figure.panels().count() as f64;
        let (mut plots, mut widest) = (Vec::new(), 0.0f64);
        for (index, panel) in figure.panels().enumerate() {
            let mut ys: Vec<f64> = panel.guides.iter().filter(|guide| !guide.upright).map(|guide| guide.at).collect();
            ys.extend(panel.markers.iter().filter(|marker| (x.0..=x.1).contains(&marker.x)).map(|marker| marker.y));
            for point in panel.series.iter().flat_map(|series| &series.points) {
                match point.span {
                    Some((low, high)) => ys.extend([low, high]),
                    None => ys.extend(point.y),
                }
            }
            let corner = (corner.0, corner.1 + index as f64 * share + if index > 0 { 0.7 * font } else { 0.0 });
            let (top, bottom) = (corner.1 + 2.3 * font, corner.1 + share - if index > 0 { 0.7 * font } else { 0.0 });
            let y = panel.y.fit(&ys, 0.08);
            let plot = Self { left: corner.0, top, right: corner.0 + width - font, bottom, x, y, corner, font };
            widest = plot.y_ticks(panel).iter().map(|tick| text_width(&tick.1, font)).fold(widest, f64::max);
            plots.push(plot);
        }
        plots.iter_mut().for_each(|plot| plot.left += (widest + 0.7 * font).round());
        plots
    }

    pub fn pixel(&self, x: f64, y: f64) -> Pixel {
        let share = |value: f64, (low, high): (f64, f64)| ((value - low) / (high - low)).clamp(-1e6, 1e6);
        (
            self.left + share(x, self.x) * (self.right - self.left),
            self.bottom - share(y, self.y) * (self.bottom - self.top),
        )
    }

    pub fn contains(&self, (x, y): Pixel) -> bool {
        (self.left - 0.5..=self.right + 0.5).contains(&x) && (self.top - 0.5..=self.bottom + 0.5).contains(&y)
    }

    pub fn clamp(&self, (x, y): Pixel) -> Pixel {
        (x.max(self.left).min(self.right), y.max(self.top).min(self.bottom))
    }

    fn y_ticks(&self, figure: &Figure) -> Vec<(f64, String)> {
        figure.y.ticks(self.y, ((self.bottom - self.top) / (2.3 * self.font)) as usize)
    }

    fn draw_panel(&self, figure: &Figure, scene: &mut Scene) {
        self.draw_y_axis(figure, scene);
        let guides: Vec<_> =
            figure.guides.iter().filter_map(|guide| Some((guide, self.ends(guide.at, guide.upright)?))).collect();
        for (_, (from, to)) in &guides {
            scene.rule(*from, *to, Ink::Muted, &[3.0, 4.0]);
        }
        let is_map = figure.series.iter().any(|series| matches!(series.mark, Mark::Tiles(..)));
        for pinned in [!is_map, is_map] {
            for series in figure.series.iter().filter(|series| series.style.pinned == pinned) {
                marks::draw(series, self, scene);
            }
        }

        let markers: Vec<_> = figure.markers.iter().map(|marker| (marker, self.pixel(marker.x, marker.y))).collect();
        let markers: Vec<_> = markers.into_iter().filter(|(_, at)| self.contains(*at)).collect();
        let mut taken: Vec<Taken> = markers.iter().map(|(_, (x, y))| [x - 4.0, y - 4.0, x + 4.0, y + 4.0]).collect();
        for (marker, at) in &markers {
            self.place(&marker.label, *at, Ink::Text, &mut taken, scene);
        }
        for (guide, (_, end)) in &guides {
            self.place(&guide.label, *end, Ink::Muted, &mut taken, scene);
        }
        for (marker, centre) in markers {
            scene.add(Shape::Disc { centre, radius: 5.5 }, Ink::Paper, 1.0);
            scene.add(Shape::Disc { centre, radius: 4.0 }, marker.ink, 1.0);
        }
    }

    /// The ends of a line across the plot, on a pixel's centre so that it is crisp; the label goes at the second.
    fn ends(&self, at: f64, upright: bool) -> Option<(Pixel, Pixel)> {
        let (x, y) = self.pixel(at, at);
        let (snapped_x, snapped_y) = (x.floor() + 0.5, y.floor() + 0.5);
        match upright {
            true => self.contains((x, self.top)).then_some(((snapped_x, self.bottom), (snapped_x, self.top))),
            false => self.contains((self.left, y)).then_some(((self.left, snapped_y), (self.right, snapped_y))),
        }
    }

    fn draw_y_axis(&self, figure: &Figure, scene: &mut Scene) {
        let font = self.font;
        for (value, label) in self.y_ticks(figure) {
            if let Some((from, to)) = self.ends(value, false) {
                scene.rule(from, to, Ink::Grid, &[]);
                scene.text(&label, (self.left - 0.5 * font, from.1), font, Align::Right, Ink::Muted);
            }
        }
        let base = self.bottom.floor() + 0.5;
        scene.rule((self.left, base), (self.right, base), Ink::Muted, &[]);
        let title = shorten(&figure.y.title(), font, self.right + font - self.corner.0);
        scene.text(&title, (self.corner.0, self.corner.1 + 0.8 * font), font, Align::Left, Ink::Muted);
    }

    fn draw_x_axis(&self, figure: &Figure, scene: &mut Scene) {
        let (font, width, base) = (self.font, self.right - self.left, self.bottom.floor() + 0.5);
        let mut ticks = figure.x.ticks(self.x, (width / (4.0 * font)) as usize);
        let widest = ticks.iter().map(|tick| text_width(&tick.1, font) + font).fold(0.0, f64::max);
        if widest * ticks.len() as f64 > width {
            ticks = figure.x.ticks(self.x, (width / widest) as usize);
        }
        let is_named = matches!(figure.x.scale, Scale::Categories(_));
        let slot = width / ticks.len().max(1) as f64;
        let is_crowded = is_named && ticks.len() > 5;
        for (index, (value, label)) in ticks.into_iter().enumerate() {
            let Some(((x, _), _)) = self.ends(value, true) else { continue };
            scene.rule((x, base), (x, base + 4.0), Ink::Muted, &[]);
            let mut lines = if is_named { wrap(&label, font, slot + 0.3 * font) } else { vec![label.clone()] };
            if is_crowded {
                // Names take turns on two rows, which gives each twice the room.
                lines = vec![String::new(); index % 2];
                lines.push(shorten(&label, font, 1.9 * slot));
            } else if lines.len() > 2 {
                lines = vec![lines[0].clone(), shorten(&lines[1..].join(" "), font, slot)];
            }
            for (row, line) in lines.iter().enumerate() {
                let x = if is_named { x } else { x.min(self.right + font - 0.5 * text_width(line, font)) };
                scene.text(line, (x, base + (1.1 + 1.15 * row as f64) * font), font, Align::Centre, Ink::Muted);
            }
        }
        if figure.x.scale == Scale::Linear {
            let at = (self.left + 0.5 * width, base + 2.5 * font);
            scene.text(&shorten(&figure.x.title(), font, width + 2.0 * font), at, font, Align::Centre, Ink::Muted);
        }
    }

    /// Writes `label` in the first free spot around `anchor`.
    fn place(&self, label: &str, (x, y): Pixel, ink: Ink, taken: &mut Vec<Taken>, scene: &mut Scene) {
        let (width, half) = (text_width(label, self.font), 0.62 * self.font);
        let spots = [-1.0, 1.0, -2.3, 2.3, 3.6].into_iter().flat_map(|rise| {
            let middle = y + rise * (half + 3.0);
            [x + 5.0, x - 5.0 - width].map(|left| [left, middle - half, left + width, middle + half])
        });
        let fits = |spot: &Taken| {
            let inside = spot[0] >= self.left && spot[2] <= self.right + self.font;
            let apart =
                |other: &Taken| spot[2] < other[0] || other[2] < spot[0] || spot[3] < other[1] || other[3] < spot[1];
            inside && spot[1] >= self.top - 0.9 * self.font && spot[3] <= self.bottom && taken.iter().all(apart)
        };
        let Some(spot) = spots.filter(|_| !label.is_empty()).find(fits) else { return };
        // The width is a guess on the high side, so the text and its backing keep to the anchor's end of the spot.
        let (start, align, reach) =
            if spot[0] > x { (spot[0], Align::Left, width) } else { (spot[2], Align::Right, -width) };
        scene.rectangle((start, spot[1]), (start + 0.9 * reach, spot[3]), Ink::Paper, 0.7);
        scene.text(label, (start, spot[1] + half), self.font, align, ink);
        taken.push(spot);
    }
}
