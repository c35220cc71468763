//! Draws a figure in its plots: axes, guides and markers around its marks.

use super::format::{chance, hundredths, significant};
use super::plot::Plot;
use super::scene::{Align, Ink, Pixel, Scene, Shape, shorten, text_width, wrap};
use super::{Figure, Mark, Scale, marks};

/// Left, top, right and bottom of a label that has been placed.
type Taken = [f64; 4];

/// What a new label must keep off, and what it should.
struct Room {
    taken: Vec<Taken>,
    /// Points a few pixels apart along every line.
    inked: Vec<Pixel>,
}

pub fn draw(figure: &Figure, plots: &[Plot], scene: &mut Scene) {
    let (first, last) = (plots[0], plots[plots.len() - 1]);
    if !figure.has_data() && !figure.is_veiled {
        let middle = (0.5 * (first.corner.0 + first.right), 0.5 * (first.top + last.bottom));
        return scene.text("Nothing to draw: see the note below", middle, first.font, Align::Centre, Ink::Muted);
    }
    last.draw_x_axis(figure, scene);
    figure.panels().zip(plots).for_each(|(panel, plot)| plot.draw_panel(panel, scene));
    if figure.is_veiled {
        let (x, y, half) = (0.5 * (first.left + first.right), 0.2 * first.top + 0.8 * first.bottom, 8.5 * first.font);
        scene.rectangle((x - half, y - first.font), (x + half, y + first.font), Ink::Paper, 0.9);
        scene.text("Predict, and the rest appears", (x, y), first.font, Align::Centre, Ink::Muted);
    }
}

impl Plot {
    fn draw_panel(&self, figure: &Figure, scene: &mut Scene) {
        self.draw_y_axis(figure, scene);
        let first_line = scene.shapes.len();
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

        if figure.is_waterfall {
            self.draw_steps(figure, scene);
        } else if figure.x.scale != Scale::Dates {
            self.draw_totals(figure, scene);
        }
        self.draw_move(figure, scene);
        let markers: Vec<_> = figure
            .markers
            .iter()
            .map(|marker| (marker, self.pixel(marker.x, marker.y)))
            .filter(|(_, at)| self.contains(*at))
            .collect();
        let mut room = Room {
            taken: markers.iter().map(|(_, (x, y))| [x - 4.0, y - 4.0, x + 4.0, y + 4.0]).collect(),
            inked: Vec::new(),
        };
        for (shape, ..) in &scene.shapes[first_line..] {
            let Shape::Path { points, .. } = shape else { continue };
            for pair in points.windows(2) {
                let (dx, dy) = (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1);
                let steps = (dx.abs().max(dy.abs()) / 4.0).ceil();
                room.inked.extend(
                    (0..steps as u32)
                        .map(|step| f64::from(step) / steps)
                        .map(|share| (pair[0].0 + share * dx, pair[0].1 + share * dy)),
                );
            }
        }
        for (x, y, label) in &figure.labels {
            let ((x, y), half) = (self.pixel(*x, *y), 0.5 * text_width(label, self.font));
            let x = x.max(self.left + half).min(self.right - half);
            scene.add(
                Shape::Text { text: label.clone(), at: (x, y), size: self.font, align: Align::Centre, bold: true },
                Ink::Text,
                1.0,
            );
            room.taken.push([x - half, y - 0.6 * self.font, x + half, y + 0.6 * self.font]);
        }
        for (marker, at) in &markers {
            self.place(&marker.label, *at, Ink::Text, &mut room, scene);
        }
        for (guide, (_, end)) in &guides {
            self.place(&guide.label, *end, Ink::Muted, &mut room, scene);
        }
        for (marker, centre) in markers {
            scene.add(Shape::Disc { centre, radius: 5.5 }, Ink::Paper, 1.0);
            scene.add(Shape::Disc { centre, radius: 4.0 }, marker.ink, 1.0);
        }
    }

    /// A ring where the pinned scenario stood, joined to where this one does.
    fn draw_move(&self, figure: &Figure, scene: &mut Scene) {
        let Some((was, now)) = figure.was.zip(figure.own_point()) else { return };
        let [centre, end] = [was, now].map(|(x, y)| self.pixel(x, y));
        if self.contains(centre) {
            if self.contains(end) {
                scene.rule(centre, end, Ink::Text, &[2.0, 3.0]);
            }
            scene.add(Shape::Disc { centre, radius: 4.5 }, Ink::Text, 1.0);
            scene.add(Shape::Disc { centre, radius: 3.0 }, Ink::Paper, 1.0);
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
        let is_long_word = |label: &str| !label.contains(' ') && text_width(label, font) > 1.15 * slot;
        let is_crowded = is_named && (ticks.len() > 5 || ticks.iter().any(|tick| is_long_word(&tick.1)));
        // Crowded names take turns on two rows, which gives each nearly twice the room.
        let staggered = 1.9 * slot;
        // Where a name would be cut to nothing, only some are written. The readout has the rest.
        let is_cramped = is_crowded && staggered < 3.5 * font;
        let stride = if is_cramped { ((widest - font).min(4.5 * font) / staggered).ceil().max(1.0) } else { 1.0 };
        for (index, (value, label)) in ticks.into_iter().step_by(stride as usize).enumerate() {
            let Some(((x, _), _)) = self.ends(value, true) else { continue };
            scene.rule((x, base), (x, base + 4.0), Ink::Muted, &[]);
            // Widths are guessed on the high side, so a single word may run a little over.
            let room = if label.contains(' ') { slot - 0.5 * font } else { 1.15 * slot };
            let mut lines = if is_named { wrap(&label, font, room) } else { vec![label.clone()] };
            if is_crowded {
                lines = vec![String::new(); index % 2];
                lines.push(shorten(&label, font, staggered * stride));
            } else if lines.len() > 2 {
                lines = vec![lines[0].clone(), shorten(&lines[1..].join(" "), font, slot)];
            }
            for (row, line) in lines.iter().enumerate() {
                let half = 0.5 * text_width(line, font);
                let x = x.max(self.corner.0 + half).min(self.right + font - half);
                scene.text(line, (x, base + (1.1 + 1.15 * row as f64) * font), font, Align::Centre, Ink::Muted);
            }
        }
        if figure.x.scale == Scale::Linear {
            let at = (self.left + 0.5 * width, base + 2.5 * font);
            scene.text(&shorten(&figure.x.title(), font, width + 2.0 * font), at, font, Align::Centre, Ink::Muted);
        }
    }

    /// Writes `label` in the free spot around `anchor` that hides least of the lines.
    fn place(&self, label: &str, (x, y): Pixel, ink: Ink, room: &mut Room, scene: &mut Scene) {
        let (width, half) = (text_width(label, self.font), 0.55 * self.font);
        let mut best: Option<(usize, Taken)> = None;
        for (rank, rise) in [-1.0, 1.0, 0.0, -2.0, 2.0].into_iter().enumerate() {
            for left in [x + 6.0, x - 6.0 - width, x - 0.5 * width] {
                let middle = y + rise * (half + 3.0);
                let spot = [left, middle - half, left + width, middle + half];
                let inside = left >= self.left && spot[2] <= self.right + self.font;
                let inside = inside && spot[1] >= self.top - self.font && spot[3] <= self.bottom;
                let overlaps = |other: &Taken| {
                    spot[0] <= other[2] && other[0] <= spot[2] && spot[1] <= other[3] && other[1] <= spot[3]
                };
                let cost = rank + 2 * room.inked.iter().filter(|&&(x, y)| overlaps(&[x, y, x, y])).count();
                if inside && !room.taken.iter().any(overlaps) && best.is_none_or(|best| cost < best.0) {
                    best = Some((cost, spot));
                }
            }
        }
        let Some((cost, spot)) = best.filter(|_| !label.is_empty()) else { return };
        // The width is a guess on the high side, so the text keeps to the anchor's end of the spot.
        let (start, align) = match (spot[0] > x, spot[2] < x) {
            (true, _) => (spot[0], Align::Left),
            (_, true) => (spot[2], Align::Right),
            _ => (x, Align::Centre),
        };
        if cost > 4 {
            scene.rectangle((spot[0], spot[1]), (spot[2], spot[3]), Ink::Paper, 0.75);
        }
        scene.text(label, (start, spot[1] + half), self.font, align, ink);
        room.taken.push(spot);
    }

    /// Joins each bar of a waterfall in per cent to the next, and writes its height over it: a change with its sign.
    fn draw_steps(&self, figure: &Figure, scene: &mut Scene) {
        for series in figure.series.iter().filter(|series| !series.style.pinned) {
            let Mark::Bars(left, right) = series.mark else { continue };
            for point in &series.points {
                let (Some(height), Some((from, to))) = (point.y, point.span) else { continue };
                let next = self.pixel(point.x + 1.0 + right, to);
                let has_next = self.contains(next);
                if has_next {
                    let y = next.1.floor() + 0.5;
                    scene.rule((self.pixel(point.x + left, to).0, y), (next.0, y), Ink::Muted, &[]);
                }
                let is_change = point.x > 0.0 && has_next;
                let label = match height {
                    _ if !is_change => chance(height / 100.0),
                    0.0 => "0".into(),
                    0.005.. => format!("+{}", hundredths(height)),
                    ..=-0.005 => hundredths(height),
                    _ => "≈\u{a0}0".into(),
                };
                let (x, y) = self.clamp(self.pixel(point.x, from.max(to)));
                let (at, align) = ((x, y - 0.8 * self.font), Align::Centre);
                scene.add(Shape::Text { text: label, at, size: self.font, align, bold: !is_change }, Ink::Text, 1.0);
            }
        }
    }

    /// Writes the total over each bar or stack of bars.
    fn draw_totals(&self, figure: &Figure, scene: &mut Scene) {
        let mut tops: Vec<(f64, f64)> = Vec::new();
        for series in figure.series.iter().filter(|series| !series.style.pinned) {
            let Mark::Bars(left, right) = series.mark else { continue };
            for (x, (_, top)) in
                series.points.iter().filter_map(|point| Some((point.x + 0.5 * (left + right), point.span?)))
            {
                tops.retain(|earlier| earlier.0 != x);
                tops.push((x, top));
            }
        }
        for (x, top) in tops {
            let (x, y) = self.clamp(self.pixel(x, top.max(0.0)));
            scene.text(&significant(top, 3), (x, y - 0.7 * self.font), self.font, Align::Centre, Ink::Text);
        }
    }
}
