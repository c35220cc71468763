//! Premiums beside the series that should explain them (Klingler and Lando's Figures 1 and 2).

use super::through_time::{Line, over_time, zoomed};
use super::{MOST_SOVEREIGNS_DRAWN, credited};
use crate::content::Inputs;
use crate::evidence::{Analysis, paired};
use crate::figure::format::fixed;
use crate::figure::{Axis, Figure, Mark, Point, Series, Style};
use crate::numerics::series::Day;
use crate::pages::evidence::selection::chosen_and;
use crate::study::results::analyses;

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn correlation(pairs: &[(Day, f64, f64)]) -> Option<f64> {
    let (xs, ys): (Vec<f64>, Vec<f64>) = pairs.iter().map(|pair| (pair.1, pair.2)).unzip();
    let covariance = |a: &[f64], b: &[f64]| {
        let (centre_a, centre_b) = (mean(a), mean(b));
        a.iter().zip(b).map(|(a, b)| (a - centre_a) * (b - centre_b)).sum::<f64>()
    };
    Some(covariance(&xs, &ys) / (covariance(&xs, &xs) * covariance(&ys, &ys)).sqrt()).filter(|value| value.is_finite())
}

fn beside_cds(inputs: Inputs, name: &str, needs: &str, other: fn(&Analysis) -> &[(Day, f64)]) -> Figure {
    let (all, shown) = analyses(inputs);
    let analysis = &all[shown];
    let lines = [("CDS premium", &analysis.weekly.cds[..]), (name, other(analysis))];
    let lines = lines.map(|(name, series)| (name, zoomed(inputs.scenario, series)));
    let styled = [0, 1].map(|index| Line {
        name: lines[index].0.into(),
        colour: index,
        is_dashed: index == 1,
        weeks: lines[index].1,
    });
    let mut figure = over_time(Axis::new("Rate", "bp"), &styled);
    let averages = lines.map(|(_, series)| fixed(mean(&series.iter().map(|entry| entry.1).collect::<Vec<_>>()), 0));
    let (whose, name) = (&analysis.name, name.to_ascii_lowercase());
    figure.say(&match (lines[0].1.is_empty(), lines[1].1.is_empty()) {
        (true, _) => format!("{whose} has no CDS premium in the date range."),
        (_, true) => format!("For {whose}, the {name} needs {needs} in the date range."),
        _ => {
            let link = correlation(&paired(lines[0].1, lines[1].1))
                .map(|value| format!(", with a correlation of {}", fixed(value, 2)));
            let [premium, other] = averages;
            format!(
                "For {whose}, the premium averages {premium} bp and the {name} {other} bp{}.",
                link.unwrap_or_default()
            )
        }
    });
    credited(figure, inputs, &[shown])
}

pub fn spread(inputs: Inputs) -> Figure {
    beside_cds(inputs, "Yield spread", "a bond yield and a risk-free rate", |analysis| &analysis.weekly.spread)
}

pub fn convenience(inputs: Inputs) -> Figure {
    beside_cds(inputs, "Convenience yield", "a series with that role", |analysis| &analysis.weekly.convenience)
}

pub fn scatter(inputs: Inputs) -> Figure {
    let (all, shown) = analyses(inputs);
    let mut figure = Figure::new(Axis::new("CDS premium", "bp"), Axis::new("Yield spread", "bp"));
    let weeks = |analysis: &Analysis| paired(&analysis.weekly.cds, &analysis.weekly.spread);
    let places = chosen_and(inputs, MOST_SOVEREIGNS_DRAWN, |analysis| !weeks(analysis).is_empty());
    let mut correlations = Vec::new();
    for (index, analysis) in places.iter().map(|&place| &all[place]).enumerate() {
        let pairs = weeks(analysis);
        let points = pairs.iter().map(|pair| Point::at(pair.1, pair.2)).collect();
        figure.series.push(Series::new(&analysis.name, Mark::Dots, Style::nth(index), points));
        correlations.extend(correlation(&pairs).map(|value| (value, &analysis.name)));
    }
    if !figure.has_data() {
        return Figure::empty("this needs a CDS premium, a bond yield and a risk-free rate in the same weeks");
    }
    let order = |a: &&(f64, &String), b: &&(f64, &String)| a.0.total_cmp(&b.0);
    let describe = |(value, name): &(f64, &String)| format!("{} for {name}", fixed(*value, 2));
    let finding = match (correlations.iter().min_by(order), correlations.iter().max_by(order)) {
        (Some(low), Some(high)) if correlations.len() > 1 => {
            format!("; their correlation runs from {} to {}", describe(low), describe(high))
        }
        (Some(only), _) => format!("; their correlation is {}", describe(only)),
        _ => String::new(),
    };
    figure.say(&format!("If both measured only the risk of default, they would be equal in every week{finding}."));
    if weeks(&all[shown]).is_empty() {
        figure.say(&format!("{} has no week with both.", all[shown].name));
    }
    credited(figure, inputs, &places)
}
