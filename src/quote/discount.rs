//! Risk-free discounting.

use super::error::MAX_POINTS;
use super::parameters::RATE;
use super::{Date, Error};

/// The valid forward rates, with slack so that a flat curve at either end does not fail by rounding.
pub(super) const FORWARD_RANGE: (f64, f64) = (RATE.valid.0 - 1e-9, RATE.valid.1 + 1e-9);

/// How a [`ZeroCurve`]'s rates compound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Compounding {
    /// A rate z discounts t years by (1 + z)^(−t).
    Annual,
    /// A rate z discounts t years by e^(−zt).
    Continuous,
}

/// Discount factors that are log-linear between dates. The first and the last forward rate continue beyond them.
#[derive(Clone, Debug, PartialEq)]
pub struct ZeroCurve {
    /// Each forward rate but the last, with the date on which it ends.
    steps: Vec<(Date, f64)>,
    last: f64,
}

impl ZeroCurve {
    /// One continuously compounded rate for every date.
    ///
    /// # Errors
    ///
    /// Unless the rate is from −0.2 to 1.
    pub fn flat(rate: f64) -> Result<Self, Error> {
        Ok(Self { steps: Vec::new(), last: RATE.check(rate)? })
    }

    /// From zero rates on dates in any order, with time counted ACT/365 from `spot`.
    ///
    /// # Errors
    ///
    /// Unless there are 1 to 1000 different dates, all after `spot`, and every forward rate is from −0.2 to 1.
    ///
    /// # Examples
    ///
    /// ```
    /// use cds_lab::quote::{Compounding, ZeroCurve};
    ///
    /// let rates = [("2010-05-25".parse()?, 0.016), ("2014-05-26".parse()?, 0.025)];
    /// let curve = ZeroCurve::new("2009-05-25".parse()?, &rates, Compounding::Annual)?;
    /// # Ok::<(), cds_lab::quote::Error>(())
    /// ```
    pub fn new(spot: Date, rates: &[(Date, f64)], compounding: Compounding) -> Result<Self, Error> {
        let mut steps = in_order(rates)?;
        let (mut start, mut growth_so_far) = (spot, 0.0);
        for (end, rate) in &mut steps {
            if *end <= spot {
                return Err(Error::BeforeSpot(*end));
            }
            let growth = end.years_since(spot) * if compounding == Compounding::Annual { rate.ln_1p() } else { *rate };
            let forward = (growth - growth_so_far) / end.years_since(start);
            if !(FORWARD_RANGE.0..=FORWARD_RANGE.1).contains(&forward) {
                return Err(Error::Forward(*end));
            }
            (start, growth_so_far, *rate) = (*end, growth, forward);
        }
        Ok(Self::from_forwards(steps))
    }

    /// From each forward rate in order, with the date on which it ends.
    pub(super) fn from_forwards(mut steps: Vec<(Date, f64)>) -> Self {
        let last = steps.pop().map_or(0.0, |step| step.1);
        Self { steps, last }
    }

    /// The forward rate just after `from`, and how far towards `to` it holds.
    pub(super) fn forward(&self, from: Date, to: Date) -> (f64, Date) {
        let step = self.steps.get(self.steps.partition_point(|step| step.0 <= from));
        step.map_or((self.last, to), |&(end, rate)| (rate, end.min(to)))
    }

    /// The discount factor: what 1 paid on `to` is worth on `from`.
    pub fn discount(&self, mut from: Date, to: Date) -> f64 {
        if to < from {
            return 1.0 / self.discount(to, from);
        }
        let mut growth = 0.0;
        while from < to {
            let (rate, end) = self.forward(from, to);
            growth += rate * end.years_since(from);
            from = end;
        }
        (-growth).exp()
    }
}

/// A curve's points by date.
pub(super) fn in_order<T: Clone>(points: &[(Date, T)]) -> Result<Vec<(Date, T)>, Error> {
    if !(1..=MAX_POINTS).contains(&points.len()) {
        return Err(Error::Length(points.len()));
    }
    let mut ordered = points.to_vec();
    ordered.sort_by_key(|point| point.0);
    match ordered.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        Some(pair) => Err(Error::RepeatedDate(pair[0].0)),
        None => Ok(ordered),
    }
}
