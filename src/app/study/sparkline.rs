//! A series in a thumbnail.

use crate::app::element::tag;
use crate::app::widgets::nothing;
use cds_lab::evidence::Unit;
use cds_lab::figure::format::significant;
use cds_lab::numerics::series::Day;
use leptos::prelude::*;

const SPARK_POINTS: usize = 48;

/// The series' shape, and its last value in its `unit`, which is `scale` times the one given.
pub fn sparkline(values: &[(Day, f64)], scale: f64, unit: Option<Unit>) -> AnyView {
    let Some((_, last)) = values.last() else { return nothing() };
    let sampled = || values.iter().step_by(values.len().div_ceil(SPARK_POINTS)).map(|entry| entry.1);
    let (low, high, count) =
        (sampled().fold(f64::MAX, f64::min), sampled().fold(f64::MIN, f64::max), sampled().count());
    let point = |(index, value): (usize, f64)| {
        format!("{},{} ", 600 * index / count, (150.0 - 140.0 * (value - low) / (high - low)) as i32)
    };
    let points: String = sampled().enumerate().map(point).collect();
    let picture = format!("<svg viewBox='0 0 600 160' width='60' height='16'><polyline points='{points}'/></svg>");
    let reading = significant(scale * last, 3) + unit.map_or("", |unit| [" bp", "%", ""][unit as usize]);
    tag("span")
        .class("spark")
        .attr("aria-hidden", "true")
        .with(vec![tag("span").markup(&picture).empty(), tag("span").text(&reading)])
}
