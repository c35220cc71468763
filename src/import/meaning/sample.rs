//! What a series' values say of it, whatever its name.

use crate::numerics::series::Series;

/// At most about this many values of a series are looked at.
const SAMPLE_SIZE: usize = 400;
/// Fewer changes say nothing of how much a series moves.
pub const FEWEST_CHANGES: usize = 8;
/// Sovereign CDS were hardly traded before, so earlier dates do not decide a currency.
const FIRST_CDS_YEAR: i32 = 2001;

/// A series' size and pace.
pub struct Sample {
    /// Of the absolute values.
    pub median: f64,
    pub largest: f64,
    pub lowest: f64,
    /// The median change that is not zero, scaled to one day.
    pub daily_move: Option<f64>,
    pub count: usize,
    pub is_whole: bool,
    /// The year that most of it lies around.
    pub year: i32,
}

impl Sample {
    pub fn of(series: &Series) -> Self {
        let stride = series.len() / SAMPLE_SIZE + 1;
        let values = || series.iter().step_by(stride).map(|(_, value)| *value);
        let moves: Vec<f64> = (series.windows(2).step_by(stride))
            .map(|pair| (pair[1].1 - pair[0].1).abs() / f64::from(pair[1].0.0 - pair[0].0.0).sqrt())
            .filter(|change| *change > 0.0)
            .collect();
        let early = series.partition_point(|(day, _)| day.ymd().0 < FIRST_CDS_YEAR);
        Self {
            median: median(values().map(f64::abs).filter(|value| *value > 0.0).collect()),
            largest: values().map(f64::abs).fold(0.0, f64::max),
            lowest: values().fold(0.0, f64::min),
            daily_move: (moves.len() >= FEWEST_CHANGES).then(|| median(moves)),
            count: series.len(),
            is_whole: values().all(|value| value.fract() == 0.0),
            year: series
                .get((early + series.len()) / 2)
                .or(series.last())
                .map_or(FIRST_CDS_YEAR, |(day, _)| day.ymd().0),
        }
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    let middle = values.len() / 2;
    if values.is_empty() { 0.0 } else { *values.select_nth_unstable_by(middle, f64::total_cmp).1 }
}
