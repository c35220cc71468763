//! A scenario as the model takes it.

use super::form::{
    COMPOUNDING, CURRENCY, GIVEN, INDEX, MATURITY, PAR, TENORS, ZEROS, has_par, has_zeros, spot_day, trade_day,
};
use crate::numerics::series::Day;
use crate::quote::parameters::{
    CHARGED, COUPON, MARGIN, MARGIN_COST, NOTIONAL, POINTS, RATE, RECOVERY, RISK_RATIO, SPREAD, TENOR,
};
use crate::quote::{Assumptions, Compounding, Contract, Currency, Error, Index, Quote, Valuation, ZeroCurve};
use crate::scenario::{SHARED_RANGES, Scenario};

pub struct Trade {
    pub quote: Quote,
    pub discount: ZeroCurve,
    pub value: Valuation,
}

/// Why a scenario has no price.
#[derive(Debug, thiserror::Error)]
pub enum Unpriced {
    #[error(transparent)]
    Model(#[from] Error),
    #[error("deposit and swap rates need a currency, which sets how their days are counted")]
    NoCurrency,
}

impl Trade {
    pub fn of(scenario: &Scenario) -> Result<Self, Unpriced> {
        let (contract, quote, discount) = (contract(scenario)?, quote(scenario), discount(scenario)?);
        Ok(Self { value: contract.price(&quote, &discount)?, quote, discount })
    }
}

fn currency(scenario: &Scenario) -> Option<Currency> {
    [None, Some(Currency::Usd), Some(Currency::Eur), Some(Currency::Jpy)][scenario.index(&CURRENCY)]
}

pub fn contract(scenario: &Scenario) -> Result<Contract, Error> {
    let dated = match scenario.date(MATURITY.key) {
        Some(maturity) => Contract::maturing(trade_day(scenario).into(), maturity.into()),
        None => Contract::standard(trade_day(scenario).into(), scenario.number(&TENOR)),
    }?;
    currency(scenario)
        .map_or(dated, |currency| dated.with_currency(currency))
        .with_coupon(scenario.number(&COUPON))?
        .with_recovery(scenario.number(&RECOVERY))?
        .with_notional(scenario.number(&NOTIONAL))
}

fn quote(scenario: &Scenario) -> Quote {
    match scenario.word(&GIVEN) {
        "spread" => Quote::Spread(scenario.number(&SPREAD)),
        "points" => Quote::Points(scenario.number(&POINTS)),
        _ => Quote::Curve(scenario.numbers(TENORS.about.key).chunks(2).map(|xy| (xy[0], xy[1])).collect()),
    }
}

fn discount(scenario: &Scenario) -> Result<ZeroCurve, Unpriced> {
    let curve = if has_par(scenario) {
        let rates: Vec<_> = scenario.numbers(PAR.about.key).chunks(2).map(|pair| (pair[0] as u32, pair[1])).collect();
        let index = [Index::Overnight, Index::Libor][scenario.index(&INDEX)];
        ZeroCurve::from_par(trade_day(scenario).into(), currency(scenario).ok_or(Unpriced::NoCurrency)?, index, &rates)
    } else if has_zeros(scenario) {
        let rates = scenario.numbers(ZEROS.about.key).chunks(2).map(|pair| (Day(pair[0] as i32).into(), pair[1]));
        let compounding = [Compounding::Annual, Compounding::Continuous][scenario.index(&COMPOUNDING)];
        ZeroCurve::new(spot_day(scenario).into(), &rates.collect::<Vec<_>>(), compounding)
    } else {
        ZeroCurve::flat(scenario.number(&RATE))
    };
    Ok(curve?)
}

/// With the margin alone, then the weak seller too, then all three.
pub fn adjustments(scenario: &Scenario) -> [Assumptions; 3] {
    let build = || -> Result<_, Error> {
        let margin = Assumptions::default().with_margin(scenario.number(&MARGIN), scenario.number(&MARGIN_COST))?;
        let seller = margin.with_charged(scenario.number(&CHARGED))?;
        Ok([margin, seller, seller.with_risk_ratio(scenario.number(&RISK_RATIO))?])
    };
    build().expect(SHARED_RANGES)
}

/// What margin adds to a premium, as a rate.
pub fn surcharge(scenario: &Scenario) -> f64 {
    scenario.number(&MARGIN) * scenario.number(&MARGIN_COST)
}
