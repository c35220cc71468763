//! What a quote comes to.

use super::fit::{self, BASIS_POINTS, PER_CENT};
use super::legs::{Legs, Timeline};
use super::parameters::{POINTS, SPREAD};
use super::{Assumptions, Contract, Date, Error, Quote, ZeroCurve};

/// A contract at the hazard rates that its quote implies. Values are as of the settlement date.
#[derive(Clone, Debug)]
pub struct Valuation {
    contract: Contract,
    timeline: Timeline,
    /// Each hazard rate but the last, with the date on which it ends.
    hazards: Vec<(Date, f64)>,
    last: f64,
    /// In basis points, if that is how the quote came.
    spread: Option<f64>,
}

impl Contract {
    /// Finds the hazard rates that give the quote, and values the contract at them. They may be far above 1.
    ///
    /// # Errors
    ///
    /// [`Error::Impossible`], with the nearest possible value, if no hazard rate gives the quote.
    /// Others if a number is out of range, or a curve is empty or repeats a maturity.
    pub fn price(&self, quote: &Quote, discount: &ZeroCurve) -> Result<Valuation, Error> {
        let mut hazards = match quote {
            Quote::Curve(spreads) => fit::to_curve(self.trade, self.currency, discount, self.loss, spreads)?,
            _ => Vec::new(),
        };
        let timeline = Timeline::new(self.trade, &self.periods(), discount, &hazards);
        let (last, spread) = match *quote {
            Quote::Spread(spread) => (fit::to_spread(&timeline, self.loss, SPREAD.check(spread)?)?, Some(spread)),
            Quote::Points(points) => (fit::to_points(&timeline, self.loss, self.coupon, POINTS.check(points)?)?, None),
            Quote::Curve(_) => (hazards.pop().map_or(0.0, |step| step.1), None),
        };
        Ok(Valuation { contract: *self, timeline, hazards, last, spread })
    }
}

impl Valuation {
    /// The contract that was priced.
    pub fn contract(&self) -> &Contract {
        &self.contract
    }

    /// The average hazard rate a year, from the trade to maturity.
    pub fn hazard(&self) -> f64 {
        let maturity = self.contract.maturity();
        self.integrate(maturity, &|hazard| hazard) / maturity.years_since(self.contract.trade)
    }

    /// Protection less coupons, as a share of notional and before accrued. Positive if the buyer pays.
    pub fn upfront(&self) -> f64 {
        self.legs().upfront(self.contract.loss, self.contract.coupon)
    }

    /// The clean price, as a bond's is quoted: 100 × (1 − the upfront).
    pub fn price(&self) -> f64 {
        PER_CENT * (1.0 - self.upfront())
    }

    /// The value of a coupon of 1 a year until default or maturity, less its accrued.
    pub fn annuity(&self) -> f64 {
        self.legs().annuity
    }

    /// What changes hands at settlement: the upfront on the notional, less the accrued. Positive if the buyer pays.
    pub fn cash(&self) -> f64 {
        self.contract.notional * self.upfront() - self.contract.accrued()
    }

    /// The [`Quote::Spread`] that gives this upfront, as a rate.
    ///
    /// `None` if a curve gives an upfront that no flat hazard rate does, which takes a default that is all but certain.
    pub fn quoted_spread(&self) -> Option<f64> {
        let Contract { loss, coupon, .. } = self.contract;
        if let Some(spread) = self.spread {
            return Some(spread / BASIS_POINTS);
        }
        let is_flat = self.hazards.first().is_none_or(|first| first.0 >= self.contract.maturity());
        let legs = match is_flat {
            true => self.legs(),
            false => self.timeline.flat(fit::to_points(&self.timeline, loss, coupon, PER_CENT * self.upfront()).ok()?),
        };
        Some(legs.par_spread(loss))
    }

    /// The rise in the upfront, on the notional, when the quoted spread rises by a basis point.
    ///
    /// `None` if there is no quoted spread, or if it is within a basis point of the highest possible.
    pub fn cs01(&self) -> Option<f64> {
        let Contract { loss, coupon, notional, .. } = self.contract;
        let hazard = fit::to_spread(&self.timeline, loss, BASIS_POINTS * self.quoted_spread()? + 1.0).ok()?;
        Some(notional * (self.timeline.flat(hazard).upfront(loss, coupon) - self.upfront()))
    }

    /// The chance of default by maturity, if the whole premium is expected loss.
    pub fn default_chance(&self) -> f64 {
        self.default_chance_by(self.contract.maturity())
    }

    /// [`Self::default_chance`] by any date. It is zero up to the trade date.
    pub fn default_chance_by(&self, date: Date) -> f64 {
        chance(self.integrate(date, &|hazard| hazard))
    }

    /// The chance of default by maturity, with each hazard rate adjusted as [`Assumptions`] describes.
    pub fn adjusted_chance(&self, assumptions: &Assumptions) -> f64 {
        self.adjusted_chance_by(self.contract.maturity(), assumptions)
    }

    /// [`Self::adjusted_chance`] by any date.
    pub fn adjusted_chance_by(&self, date: Date, assumptions: &Assumptions) -> f64 {
        chance(self.integrate(date, &|hazard| assumptions.adjust(hazard, self.contract.loss)))
    }

    fn legs(&self) -> Legs {
        let (legs, rest) = self.timeline.after(&self.hazards);
        legs.through(rest, self.last)
    }

    /// The integral of a function of the hazard rate, from the trade to `date`.
    fn integrate(&self, date: Date, rate: &dyn Fn(f64) -> f64) -> f64 {
        let (mut from, mut total) = (self.contract.trade, 0.0);
        for &(end, hazard) in self.hazards.iter().chain(&[(date, self.last)]) {
            let to = end.min(date);
            if to > from {
                total += rate(hazard) * to.years_since(from);
                from = to;
            }
        }
        total
    }
}

fn chance(total_hazard: f64) -> f64 {
    -(-total_hazard).exp_m1()
}
