//! The values of protection and of coupons, integrated exactly over stretches in which no rate changes.

use super::date::DAYS_A_YEAR;
use super::schedule::{self, ACCRUAL_DAYS, Period};
use super::{Date, ZeroCurve};

/// Time within one coupon period, with one forward rate and one hazard rate.
#[derive(Clone, Debug)]
pub(super) struct Stretch {
    pub end: Date,
    years: f64,
    forward: f64,
    /// The accrual that a default at its start would pay.
    owed: f64,
    /// The coupon earned by surviving to its end, valued then; zero inside a period.
    coupon: f64,
}

/// Values at settlement of everything up to some date.
#[derive(Clone, Copy, Debug)]
pub(super) struct Legs {
    /// Of 1 paid at a default.
    pub protection: f64,
    /// Of a coupon of 1 a year, less its accrued.
    pub annuity: f64,
    /// Of 1 paid on that date if the name survives.
    weight: f64,
}

/// A contract's life, cut at each coupon, each change of forward rate and each of some further dates.
#[derive(Clone, Debug)]
pub(super) struct Timeline {
    pub start: Legs,
    pub stretches: Vec<Stretch>,
}

impl Timeline {
    /// `hazards` holds, in order, the dates on which the hazard rate changes.
    pub fn new(trade: Date, periods: &[Period], discount: &ZeroCurve, hazards: &[(Date, f64)]) -> Self {
        let mut stretches = Vec::with_capacity(periods.len());
        let mut from = trade;
        for period in periods {
            while from < period.last {
                let change = hazards.iter().find(|step| step.0 > from).map_or(period.last, |step| step.0);
                let (forward, end) = discount.forward(from, change.min(period.last));
                // Accrual at a default counts from the day before the period, and adds half a day.
                let owed = (f64::from(from.days_since(period.first)) + 1.5) / ACCRUAL_DAYS;
                let coupon =
                    if end < period.last { 0.0 } else { period.accrual() * discount.discount(end, period.paid) };
                stretches.push(Stretch { end, years: end.years_since(from), forward, owed, coupon });
                from = end;
            }
        }
        let weight = 1.0 / discount.discount(trade, schedule::settlement(trade));
        Self { start: Legs { protection: 0.0, annuity: -schedule::accrued(trade, periods), weight }, stretches }
    }

    pub fn flat(&self, hazard: f64) -> Legs {
        self.start.through(&self.stretches, hazard)
    }

    /// The legs up to the last date of `hazards`, each of which is a rate and its end, and the stretches that remain.
    pub fn after(&self, hazards: &[(Date, f64)]) -> (Legs, &[Stretch]) {
        let (mut legs, mut rest) = (self.start, &self.stretches[..]);
        for &(end, hazard) in hazards {
            let (covered, later) = rest.split_at(rest.iter().take_while(|stretch| stretch.end <= end).count());
            (legs, rest) = (legs.through(covered, hazard), later);
        }
        (legs, rest)
    }
}

impl Legs {
    pub fn through(mut self, stretches: &[Stretch], hazard: f64) -> Self {
        for stretch in stretches {
            let (left, mean, moment) = decay((hazard + stretch.forward) * stretch.years);
            let defaults = self.weight * hazard * stretch.years;
            self.weight *= left;
            self.protection += defaults * mean;
            self.annuity += defaults * (stretch.owed * mean + stretch.years * (DAYS_A_YEAR / ACCRUAL_DAYS) * moment)
                + self.weight * stretch.coupon;
        }
        self
    }

    pub fn upfront(self, loss: f64, coupon: f64) -> f64 {
        loss * self.protection - coupon * self.annuity
    }

    pub fn par_spread(self, loss: f64) -> f64 {
        loss * self.protection / self.annuity
    }
}

/// e^(−x), and the integrals of e^(−xu) and of u·e^(−xu) for u from 0 to 1.
fn decay(x: f64) -> (f64, f64, f64) {
    if x.abs() < 0.03 {
        // The closed forms cancel here. This series has reached the last bit, and is quicker than an exponential.
        let tail = 1.0 / 144.0 - x * (1.0 / 840.0 - x * (1.0 / 5760.0 - x * (1.0 / 45_360.0)));
        let moment = 0.5 - x * (1.0 / 3.0 - x * (0.125 - x * (1.0 / 30.0 - x * tail)));
        let tail = 1.0 / 120.0 - x * (1.0 / 720.0 - x * (1.0 / 5040.0 - x * (1.0 / 40_320.0)));
        let mean = 1.0 - x * (0.5 - x * (1.0 / 6.0 - x * (1.0 / 24.0 - x * tail)));
        return (1.0 - x * mean, mean, moment);
    }
    let left = (-x).exp();
    let mean = (1.0 - left) / x;
    (left, mean, (mean - left) / x)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_series_meets_the_closed_form() {
        for x in [-0.03f64, 0.03] {
            let (series, closed) = (super::decay(x * (1.0 - f64::EPSILON)), super::decay(x));
            assert!(
                (series.0 - closed.0).abs() < 3e-16 && (series.1 - closed.1).abs() < 1e-14,
                "{series:?} {closed:?}"
            );
            assert!((series.2 - closed.2).abs() < 3e-13, "{series:?} {closed:?}");
        }
    }
}
