//! A contract's terms, and the ways in which it is quoted.

use super::fit::BASIS_POINTS;
use super::parameters::{COUPON, LONGEST_YEARS, NOTIONAL, RECOVERY, TENOR};
use super::schedule::{self, Period, tradable};
use super::{Currency, Date, Error};

/// A price as a dealer gives it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Quote {
    /// Basis points, from 0 to 10⁶. The hazard rate is flat, and such that a contract paying this has no upfront.
    Spread(f64),
    /// The upfront in per cent of notional, positive if the buyer pays, from −1000 to 1000. The hazard rate is flat.
    ///
    /// With negative interest rates two hazard rates can give one upfront, and the lower is taken.
    Points(f64),
    /// Par spreads as (tenor in years, basis points), in any order.
    ///
    /// The hazard rate is constant between the tenors' standard maturities, and the last continues.
    Curve(Vec<(f64, f64)>),
}

/// A standard contract: quarterly coupons on the 20th, a full first coupon, and settlement in three business days.
///
/// Unless they are set, the coupon is 25 bp, the recovery 0.4 and the notional 10 million, and there is no currency,
/// so that weekends are the only holidays.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contract {
    pub(super) trade: Date,
    maturity: Date,
    /// As a rate.
    pub(super) coupon: f64,
    /// One less the recovery.
    pub(super) loss: f64,
    pub(super) notional: f64,
    pub(super) currency: Option<Currency>,
}

impl Contract {
    /// The contract of `tenor` years, taken to the nearest month, that is on the run on the `trade` date.
    ///
    /// Maturities roll each 20 March, June, September and December, and from 20 December 2015 only in March and September.
    ///
    /// # Errors
    ///
    /// Unless the trade is in the years 1900 to 2199 and the tenor is from 0.25 to 50.
    pub fn standard(trade: Date, tenor: f64) -> Result<Self, Error> {
        Self::maturing(trade, schedule::standard_maturity(tradable(trade)?, TENOR.check(tenor)?))
    }

    /// A contract that ends on any date.
    ///
    /// # Errors
    ///
    /// Unless the trade is in the years 1900 to 2199, and the maturity is after it by at most 60 years.
    pub fn maturing(trade: Date, maturity: Date) -> Result<Self, Error> {
        if !(1..=LONGEST_YEARS * 1461 / 4).contains(&maturity.days_since(tradable(trade)?)) {
            return Err(Error::Maturity(maturity));
        }
        let (coupon, loss) = (COUPON.default / BASIS_POINTS, 1.0 - RECOVERY.default);
        Ok(Self { trade, maturity, coupon, loss, notional: NOTIONAL.default, currency: None })
    }

    /// With a fixed coupon in basis points.
    ///
    /// # Errors
    ///
    /// Unless it is from 0 to 10,000.
    pub fn with_coupon(self, coupon: f64) -> Result<Self, Error> {
        Ok(Self { coupon: COUPON.check(coupon)? / BASIS_POINTS, ..self })
    }

    /// With the share of face value that is recovered at a default.
    ///
    /// # Errors
    ///
    /// Unless it is from 0 to 0.999.
    pub fn with_recovery(self, recovery: f64) -> Result<Self, Error> {
        Ok(Self { loss: 1.0 - RECOVERY.check(recovery)?, ..self })
    }

    /// With a notional in any currency unit.
    ///
    /// # Errors
    ///
    /// Unless it is from 0 to 10¹⁵.
    pub fn with_notional(self, notional: f64) -> Result<Self, Error> {
        Ok(Self { notional: NOTIONAL.check(notional)?, ..self })
    }

    /// In a currency, whose holidays move the coupon dates and the start of accrual.
    pub fn with_currency(self, currency: Currency) -> Self {
        Self { currency: Some(currency), ..self }
    }

    /// The day on which it is traded, and from which time is counted.
    pub fn trade_date(&self) -> Date {
        self.trade
    }

    /// The last day of protection. It is not moved off a weekend.
    pub fn maturity(&self) -> Date {
        self.maturity
    }

    /// The day on which the cash is paid, and as of which both legs are valued.
    pub fn settlement(&self) -> Date {
        schedule::settlement(self.trade)
    }

    /// The part of the first coupon that the seller hands back: from the period's start to the day after the trade.
    pub fn accrued(&self) -> f64 {
        self.notional * self.coupon * schedule::accrued(self.trade, &self.periods())
    }

    /// The days for which [`Self::accrued`] is due.
    pub fn accrued_days(&self) -> i32 {
        schedule::accrued_days(self.trade, &self.periods())
    }

    /// Each payment date, and what the buyer pays on it if there has been no default.
    pub fn coupons(&self) -> Vec<(Date, f64)> {
        self.periods().iter().map(|period| (period.paid, self.notional * self.coupon * period.accrual())).collect()
    }

    pub(super) fn periods(&self) -> Vec<Period> {
        schedule::periods(self.trade, self.maturity, self.currency)
    }
}
