//! Series that are sound alone, but out of step with each other.

use super::dates::by_weekday;
use super::{Check, Flaw, Remedy, count_of};
use crate::evidence::{Frequency, Repair, Role, Sovereign, Weekday};
use crate::figure::format::fixed;
use crate::numerics::series::Day;

/// How far apart two series are tried, in trading days or in weeks.
const REACH: i32 = 5;
const ENOUGH_CHANGES: f64 = 30.0;
/// A shifted correlation must beat the unshifted one by this much, and by this many standard errors.
const CLEAR_GAIN: f64 = 0.2;
const STANDARD_ERRORS: f64 = 4.0;

/// How one sovereign's series stand to each other.
pub struct Alignment {
    /// Those for which this sovereign alone shows which series is at fault.
    pub flaws: Vec<(Role, Flaw)>,
    /// Of the risk-free rate against the yield, if their changes are related at all. Other sovereigns may share the
    /// rate, and so tell which of the two is misdated.
    rate: Option<Lag>,
}

impl Alignment {
    /// How many periods the rate would have to move to line up with the yield. Zero if it does already.
    pub fn rates_shift(&self) -> Option<(i32, bool)> {
        self.rate.map(|lag| (lag.shift, lag.is_weekly))
    }

    /// The flaw of the rate or of the yield, whichever is to blame for their being out of step.
    pub fn blaming(&self, role: Role) -> Option<Flaw> {
        let lag = self.rate.filter(|lag| lag.shift != 0)?;
        Some(if role == Role::Yield { lag.reversed().as_flaw(Role::Riskfree) } else { lag.as_flaw(Role::Yield) })
    }
}

/// What is out of step among one sovereign's series. `is_sound` says which have no flaw of their own, since a few
/// false values hide any correlation.
pub fn misaligned(sovereign: &Sovereign, sampling_day: Weekday, is_sound: &dyn Fn(Role) -> bool) -> Alignment {
    let roles: Vec<Role> = Role::ALL.into_iter().filter(|&role| sovereign.has(role)).collect();
    let days: Vec<_> = roles.iter().map(|&role| weekly_day(sovereign, role)).collect();
    let agree = days.len() > 1 && days.iter().all(|day| *day == days[0]);
    let off_day = |(&role, day): (&Role, &Option<Weekday>)| {
        let day = day.filter(|day| !agree && (days.len() > 1 || day.is_weekend()))?;
        Some((role, sampled_on_another_day(day, sampling_day)?))
    };
    let mut flaws: Vec<_> = roles.iter().zip(&days).filter_map(off_day).collect();
    let usable = |role: Role| sovereign.has(role) && is_sound(role) && flaws.iter().all(|flaw| flaw.0 != role);
    let against_yield = |role| (usable(role) && usable(Role::Yield)).then(|| lag(sovereign, role, sampling_day))?;
    let (premium, mut rate) = (against_yield(Role::Cds).filter(|lag| lag.shift != 0), against_yield(Role::Riskfree));
    // If the premium and the rate want one shift, it is the yield that is off.
    let shared =
        rate.take_if(|rate| premium.is_some_and(|own| (own.shift, own.is_weekly) == (rate.shift, rate.is_weekly)));
    match (shared, premium) {
        (Some(lag), _) => flaws.push((Role::Yield, lag.reversed().as_flaw(Role::Riskfree))),
        (None, Some(lag)) => flaws.push((Role::Cds, lag.as_flaw(Role::Yield))),
        (None, None) => {}
    }
    Alignment { flaws, rate }
}

/// Whether one of its series is weekly and dated on this day, so that sampling on another would do it harm.
pub fn is_weekly_on(sovereign: &Sovereign, day: Weekday) -> bool {
    Role::ALL.into_iter().any(|role| weekly_day(sovereign, role) == Some(day))
}

/// The day on which a weekly series is nearly always dated.
fn weekly_day(sovereign: &Sovereign, role: Role) -> Option<Weekday> {
    let series = sovereign.series(role);
    if series.len() < 4 || sovereign.frequency(role) != Frequency::Weekly {
        return None;
    }
    let counts = by_weekday(&mut series.iter().map(|entry| entry.0));
    Weekday::ALL.into_iter().find(|&day| 4 * counts[day as usize] > 3 * series.len())
}

fn sampled_on_another_day(dated: Weekday, sampled: Weekday) -> Option<Flaw> {
    let friday = Weekday::Friday;
    let remedy = |label: &str, repair, day| Remedy { label: label.into(), repair, sampling_day: Some(day) };
    let start =
        format!("is weekly and dated on {}s, but the other series are sampled on {}s.", dated.name(), sampled.name());
    let own_day = remedy(&format!("Sample on {}s", dated.name()), None, dated);
    let (text, remedies) = match dated {
        _ if dated == sampled => return None,
        // Sampled on Fridays, a weekend's value already counts for the Friday after it.
        Weekday::Saturday | Weekday::Sunday if sampled == friday => return None,
        Weekday::Saturday | Weekday::Sunday => {
            let back = Repair::Shift(friday as i8 - dated as i8);
            (
                start + " Such a value is a Friday's close: the next one on Investing.com, the one before in pandas.",
                vec![
                    remedy("Sample on Fridays", None, friday),
                    remedy("They are the Friday before", Some(back), friday),
                ],
            )
        }
        Weekday::Monday => {
            let forward = remedy("They are the week's close, on Friday", Some(Repair::Shift(4)), friday);
            (start + " Some sites date a week's close by the week's first day.", vec![own_day, forward])
        }
        _ => (start + " Their changes cover different days, which weakens every coefficient.", vec![own_day]),
    };
    Some(Flaw { remedies, ..Flaw::plain(Check::SamplingDay, text) })
}

/// Changes from one period to the next, by the period's number, with NaN where either is missing.
struct Changes {
    first: i32,
    values: Vec<f64>,
}

impl Changes {
    fn new(series: &[(Day, f64)], period: &dyn Fn(Day) -> Option<i32>) -> Self {
        let first = series.iter().find_map(|entry| period(entry.0)).unwrap_or(0);
        let last = series.iter().rev().find_map(|entry| period(entry.0)).unwrap_or(0);
        let mut levels = vec![f64::NAN; (last - first + 1) as usize];
        for &(day, value) in series {
            if let Some(number) = period(day) {
                levels[(number - first) as usize] = value;
            }
        }
        Self { first, values: levels.windows(2).map(|pair| pair[1] - pair[0]).collect() }
    }

    /// The correlation with `other` once this is moved `shift` periods later, and how many pairs it rests on.
    fn correlation(&self, other: &Self, shift: i32) -> (f64, f64) {
        let offset = self.first + shift - other.first;
        let own = self.values.get((-offset).max(0) as usize..).unwrap_or_default();
        let others = other.values.get(offset.max(0) as usize..).unwrap_or_default();
        // Changes average nearly nothing, so they need no centring.
        let [mut count, mut xx, mut xy, mut yy] = [0.0; 4];
        for index in 0..own.len().min(others.len()) {
            let (x, y) = (own[index], others[index]);
            if (x * y).is_finite() {
                (count, xx, xy, yy) = (count + 1.0, xx + x * x, xy + x * y, yy + y * y);
            }
        }
        (if xx * yy > 0.0 && count >= ENOUGH_CHANGES { xy / (xx * yy).sqrt() } else { 0.0 }, count)
    }
}

#[derive(Clone, Copy)]
struct Lag {
    shift: i32,
    is_weekly: bool,
    /// Of the changes as they are dated, and once shifted.
    correlations: [f64; 2],
}

/// The shift of a series that lines it up clearly better with the yield, or 0 if it is clearly in line already.
fn lag(sovereign: &Sovereign, role: Role, sampling_day: Weekday) -> Option<Lag> {
    let is_weekly = [role, Role::Yield].iter().any(|&role| sovereign.frequency(role) != Frequency::Daily);
    let period =
        |day: Day| if is_weekly { Some(sampling_day.ending(day).0.div_euclid(7)) } else { day.trading_number() };
    let [own, other] = [role, Role::Yield].map(|role| Changes::new(sovereign.series(role), &period));
    let (plain, count) = own.correlation(&other, 0);
    let shifted = (-REACH..=REACH).map(|shift| (shift, own.correlation(&other, shift).0));
    let (shift, best) = shifted.max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
    let needed = CLEAR_GAIN.max(STANDARD_ERRORS / count.sqrt());
    let shift = if best.abs() - plain.abs() > needed { shift } else { 0 };
    (shift != 0 || plain.abs() > needed).then_some(Lag { shift, is_weekly, correlations: [plain, best] })
}

impl Lag {
    /// As the other series of the pair would have to move.
    fn reversed(self) -> Self {
        Self { shift: -self.shift, ..self }
    }

    fn as_flaw(self, anchor: Role) -> Flaw {
        let steps = count_of(self.shift.unsigned_abs() as usize, if self.is_weekly { "week" } else { "trading day" });
        let moved = format!("{steps} {}", if self.shift > 0 { "later" } else { "earlier" });
        let [plain, best] = self.correlations.map(|correlation| fixed(correlation, 2));
        let text = format!(
            "lines up better with the {} {moved}: the correlation of their changes goes from {plain} to {best}.",
            anchor.label()
        );
        let shift = self.shift as i8;
        let repair = if self.is_weekly { Repair::Shift(7 * shift) } else { Repair::ShiftTradingDays(shift) };
        Flaw::new(Check::Lag, text, &format!("Move it {moved}"), repair)
    }
}
