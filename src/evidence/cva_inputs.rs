//! What a history of CDS premiums gives the CVA charge.

use super::volatility::WINDOW;
use super::weekly::{reader, sampled};
use super::{Frequency, Role, Settings, Sovereign};
use crate::cva::parameters::{SPREAD, STRESSED_VOL};
use crate::numerics::series::{Day, Series};

const THREE_YEARS_IN_DAYS: i32 = 1096;

/// What a CDS history gives the CVA charge, in basis points. The volatilities are annual.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CvaInputs {
    pub date: Day,
    pub spread: f64,
    pub vol: f64,
    /// The highest `vol` in the three years to `date`, or in as much of them as has one.
    pub stressed_vol: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NoCvaInputs {
    #[error("A year's volatility needs 253 daily CDS premiums, and there are {0}.")]
    TooShort(usize),
    #[error("A year's volatility needs daily CDS premiums, and these are less frequent.")]
    NotDaily,
    #[error("The CDS premium on {0} is negative, or it or its volatility is far too large.")]
    Implausible(Day),
}

/// The CVA charge's inputs at the last CDS quote, or the last one on or before `to`.
pub fn cva_inputs(sovereign: &Sovereign, to: Option<Day>) -> Result<CvaInputs, NoCvaInputs> {
    let cds = sovereign.checked(Role::Cds).map_err(NoCvaInputs::Implausible)?;
    let until = |series: &[(Day, f64)]| series.partition_point(|&(day, _)| to.is_none_or(|to| day <= to));
    let (cds, daily) = (&cds[..until(cds)], &sovereign.volatility()[..until(sovereign.volatility())]);
    let (Some(&(date, latest)), Some(&(_, highest)), Some(&(_, spread))) =
        (daily.last(), stressed(daily).last(), cds.last())
    else {
        return Err(NoCvaInputs::TooShort(cds.len()));
    };
    if Frequency::of(&cds[cds.len() - WINDOW..]) != Frequency::Daily {
        return Err(NoCvaInputs::NotDaily);
    }
    CvaInputs::annualised(date, spread, [latest, highest]).ok_or(NoCvaInputs::Implausible(date))
}

/// The CVA charge's inputs in each week of the date range that has them.
pub fn cva_history(sovereign: &Sovereign, settings: &Settings) -> Vec<CvaInputs> {
    let daily = if sovereign.frequency(Role::Cds) == Frequency::Daily { sovereign.volatility() } else { &[] };
    let [spreads, vols, highest] =
        [sovereign.series(Role::Cds), daily, &stressed(daily)].map(|series| sampled(series, settings));
    let mut spread_on = reader(&spreads);
    let week = |(&(date, vol), &(_, highest))| CvaInputs::annualised(date, spread_on(date)?, [vol, highest]);
    vols.iter().zip(&highest).filter_map(week).collect()
}

/// The highest value in the three years to each date.
fn stressed(daily: &[(Day, f64)]) -> Series {
    // The values that no later one has yet matched, from the `oldest` still in the three years.
    let (mut peaks, mut oldest) = (Series::new(), 0);
    let highest = |&(day, value): &(Day, f64)| {
        while peaks[oldest..].last().is_some_and(|peak| peak.1 <= value) {
            peaks.pop();
        }
        peaks.push((day, value));
        while day.0 - peaks[oldest].0.0 >= THREE_YEARS_IN_DAYS {
            oldest += 1;
        }
        (day, peaks[oldest].1)
    };
    daily.iter().map(highest).collect()
}

impl CvaInputs {
    /// `None` if the CVA charge would refuse them.
    fn annualised(date: Day, spread: f64, daily: [f64; 2]) -> Option<Self> {
        let [vol, stressed_vol] = daily.map(|daily| daily * (WINDOW as f64).sqrt());
        (SPREAD.allows(spread) && STRESSED_VOL.allows(stressed_vol)).then_some(Self { date, spread, vol, stressed_vol })
    }
}
