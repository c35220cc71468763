//! A figure's legend.

use crate::app::element::tag;
use crate::app::state::Lab;
use crate::app::widgets::{group, live, text};
use cds_lab::figure::scene::Theme;
use cds_lab::figure::{Figure, Mark, Style};
use leptos::prelude::*;

pub fn colour(style: Style, theme: Theme) -> String {
    let [red, green, blue] = theme.rgb(style.ink);
    format!("rgb({red} {green} {blue})")
}

/// A sample of a series' look, then its name.
pub fn key(name: &str, mark: Mark, style: Style, theme: Theme) -> AnyView {
    let (length, path, width, cap) = match mark {
        Mark::Line => (28, "M2 6H26", style.width, "round"),
        Mark::Dots | Mark::Intervals(_) => (12, "M6 6h0.01", 9.0, "round"),
        Mark::Area | Mark::Bars(..) | Mark::Tiles(..) => (12, "M0 6H12", 12.0, "butt"),
    };
    let dashes =
        style.dash.iter().filter(|_| mark == Mark::Line).map(|length| format!("{length} ")).collect::<String>();
    let (colour, opacity) = (colour(style, theme), mark.opacity() * style.opacity());
    let swatch = format!(
        "<svg viewBox='0 0 {length} 12'><path d='{path}' stroke='{colour}' stroke-width='{width}' \
         stroke-linecap='{cap}' stroke-dasharray='{dashes}' opacity='{opacity}'/></svg>"
    );
    tag("span").class("key").with(vec![tag("span").attr("aria-hidden", "true").markup(&swatch).empty(), text(name)])
}

pub fn legend(lab: Lab, figure: RwSignal<Figure>) -> AnyView {
    live(move || {
        let entries = figure.read().legend();
        group("legend", entries.iter().map(|(name, mark, style)| key(name, *mark, *style, lab.theme())).collect())
    })
}
