//! Shapes in pixels, with colours still to be chosen: the step between a figure and a back end.

pub type Pixel = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Paper,
    Grid,
    Muted,
    Text,
    Series(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Theme {
    Light,
    Dark,
}

impl Theme {
    /// The series follow Okabe and Ito's colour-blind-safe set, darkened or lightened to keep 3:1 against the paper.
    /// The other inks match style/base.css.
    pub fn rgb(self, ink: Ink) -> [u8; 3] {
        let (base, series): ([u32; 4], [u32; 6]) = match self {
            Self::Light => {
                ([0xffffff, 0xe6e2da, 0x5c6068, 0x1b1e24], [0x0068a8, 0xcc5200, 0x008a66, 0xb0568c, 0xa87a00, 0x4a4f58])
            }
            Self::Dark => {
                ([0x1b1f26, 0x333944, 0xa9afba, 0xe9e7e2], [0x5cb4ee, 0xff9152, 0x3ccaa0, 0xe39bc6, 0xecc94b, 0xc3c8d1])
            }
        };
        let [_, red, green, blue] = match ink {
            Ink::Paper => base[0],
            Ink::Grid => base[1],
            Ink::Muted => base[2],
            Ink::Text => base[3],
            Ink::Series(index) => series[index % series.len()],
        }
        .to_be_bytes();
        [red, green, blue]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Path {
        points: Vec<Pixel>,
        width: f64,
        dash: &'static [f64],
    },
    Polygon(Vec<Pixel>),
    Disc {
        centre: Pixel,
        radius: f64,
    },
    /// Centred vertically on `at`.
    Text {
        text: String,
        at: Pixel,
        size: f64,
        align: Align,
        bold: bool,
    },
}

#[derive(Clone, Debug, Default)]
pub struct Scene {
    /// Back to front, each with its ink and opacity.
    pub shapes: Vec<(Shape, Ink, f64)>,
}

/// A generous guess. Measuring would need the DOM, and the same layout serves exported files.
pub fn text_width(text: &str, size: f64) -> f64 {
    let width = |letter: char| match letter {
        ' ' | '\u{a0}' | '.' | ',' | ':' | 'i' | 'l' | 't' | 'f' | 'r' | '(' | ')' | '\'' => 0.36,
        'A'..='Z' | 'm' | 'w' | '−' | '=' | '%' => 0.78,
        '\u{2e80}'.. => 1.0,
        _ => 0.61,
    };
    text.chars().map(width).sum::<f64>() * size
}

/// Breaks `text` at spaces into lines no wider than `width`, shortening any word that is wider alone.
pub fn wrap(text: &str, size: f64, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if text_width(line, size) + text_width(word, size) + 0.36 * size <= width => {
                *line += " ";
                *line += word;
            }
            _ => lines.push(shorten(word, size, width)),
        }
    }
    lines
}

pub fn shorten(text: &str, size: f64, width: f64) -> String {
    if text_width(text, size) <= width {
        return text.into();
    }
    let mut ends =
        text.char_indices().map(|(end, _)| end).take_while(|&end| text_width(&text[..end], size) + size <= width);
    format!("{}…", &text[..ends.by_ref().last().unwrap_or(0)])
}

impl Scene {
    pub fn add(&mut self, shape: Shape, ink: Ink, opacity: f64) {
        self.shapes.push((shape, ink, opacity));
    }

    pub fn rule(&mut self, from: Pixel, to: Pixel, ink: Ink, dash: &'static [f64]) {
        self.add(Shape::Path { points: vec![from, to], width: 1.0, dash }, ink, 1.0);
    }

    pub fn rectangle(&mut self, (left, top): Pixel, (right, bottom): Pixel, ink: Ink, opacity: f64) {
        self.add(Shape::Polygon(vec![(left, top), (right, top), (right, bottom), (left, bottom)]), ink, opacity);
    }

    pub fn text(&mut self, text: &str, at: Pixel, size: f64, align: Align, ink: Ink) {
        self.add(Shape::Text { text: text.into(), at, size, align, bold: false }, ink, 1.0);
    }
}
