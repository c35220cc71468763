//! An exposure or a spread as a function of time.

use super::parameters::MATURITY;
use crate::OutOfRange;
use crate::numerics::parameter::Number;

/// The most points in an exposure profile or a spread curve.
pub const MAX_POINTS: usize = 1000;

/// Why a list of points is not an exposure profile or a spread curve.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum BadCurve {
    /// There are no points, or more than 1000.
    #[error("A curve needs from 1 to {MAX_POINTS} points, not {0}.")]
    Length(usize),
    /// This time is not from 0 to 100 years.
    #[error("A point's time must be {expected} years, not {0}.", expected = MATURITY.expected())]
    Time(f64),
    /// Two points share this time.
    #[error("Two points are both at year {0}.")]
    RepeatedTime(f64),
    /// An exposure or a spread is out of range.
    #[error("At every point, {0}.")]
    Value(OutOfRange),
}

/// Straight lines between (years, value) points, and flat beyond the first and the last.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Curve(Vec<(f64, f64)>);

impl Curve {
    pub fn flat(value: f64) -> Self {
        Self(vec![(0.0, value)])
    }

    /// Takes the points in any order, since that is how they are typed in.
    pub fn new(points: &[(f64, f64)], values: &Number) -> Result<Self, BadCurve> {
        if !(1..=MAX_POINTS).contains(&points.len()) {
            return Err(BadCurve::Length(points.len()));
        }
        for &(time, value) in points {
            MATURITY.check(time).map_err(|_| BadCurve::Time(time))?;
            values.check(value).map_err(BadCurve::Value)?;
        }
        let mut points = points.to_vec();
        points.sort_by(|one, other| one.0.total_cmp(&other.0));
        match points.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            Some(pair) => Err(BadCurve::RepeatedTime(pair[1].0)),
            None => Ok(Self(points)),
        }
    }

    pub fn at(&self, time: f64) -> f64 {
        let place = self.0.partition_point(|point| point.0 < time);
        let ((start, from), (end, to)) = (self.0[place.saturating_sub(1)], self.0[place.min(self.0.len() - 1)]);
        if start == end { from } else { from + (to - from) * ((time - start) / (end - start)) }
    }
}
