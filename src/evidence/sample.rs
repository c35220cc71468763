//! Three made-up sovereigns, with weekday quotes from 2009 to 2014 and a debt crisis in the middle.
//!
//! Each CDS premium is credit risk, which bond yields share, plus a regulatory part, which they do not. The paper's
//! pattern appears because it is built in: the sample illustrates the regressions and is no evidence for them.

use super::{Role, Sovereign};
use crate::numerics::series::{Day, Series};
use fastrand::Rng;

const SEED: u64 = 2015;
/// 2009-01-01 and 2014-12-31.
const FIRST_DAY: i32 = 14_245;
const LAST_DAY: i32 = 16_435;

struct Profile {
    name: &'static str,
    /// Basis points of credit risk at the height of the crisis.
    credit: f64,
    /// The size of the regulatory part, relative to the safe sovereign's.
    regulation: f64,
    /// The share of the convenience yield that its five-year bonds enjoy.
    safety: f64,
    /// Daily deviation, in basis points, of what moves its bonds alone.
    bond_noise: f64,
}

const PROFILES: [Profile; 3] = [
    Profile { name: "Safe A", credit: 3.0, regulation: 1.0, safety: 0.7, bond_noise: 1.2 },
    Profile { name: "Low-risk B", credit: 85.0, regulation: 1.2, safety: 0.2, bond_noise: 1.3 },
    Profile { name: "Risky C", credit: 420.0, regulation: 1.8, safety: 0.0, bond_noise: 3.5 },
];

/// What all three share on one day, in basis points but for `edf`, which is in percent.
struct World {
    day: Day,
    /// Near 0 in calm times and 1 at the height of the crisis.
    stress: f64,
    riskfree: f64,
    convenience: f64,
    swaption: f64,
    edf: f64,
}

/// A safe, a low-risk and a risky sovereign with all six roles, the same on every call and platform.
pub fn sovereigns() -> Vec<Sovereign> {
    let mut rng = Rng::with_seed(SEED);
    let world = world(&mut rng);
    PROFILES.iter().map(|profile| sovereign(profile, &world, &mut rng)).collect()
}

fn world(rng: &mut Rng) -> Vec<World> {
    let (mut rate, mut flight, mut options, mut dealers) = (0.0, 0.0, 0.0, 0.0);
    let weekdays = (FIRST_DAY..=LAST_DAY).filter(|&day| !Day(day).is_weekend());
    let on = |day: i32| {
        let years = f64::from(day - FIRST_DAY) / 365.25;
        let stress = 1.0 / (1.0 + 1.3 * (years - 3.0) * (years - 3.0));
        World {
            day: Day(day),
            stress,
            riskfree: 280.0 - 42.0 * years + wander(&mut rate, 0.99, 3.5, rng),
            convenience: 8.0 + 34.0 * stress + wander(&mut flight, 0.97, 0.8, rng),
            swaption: 620.0 + 220.0 * stress + wander(&mut options, 0.99, 7.0, rng),
            edf: (1.0 - 0.06 * years + 0.1 * stress) * (1.0 + wander(&mut dealers, 0.98, 0.028, rng)),
        }
    };
    weekdays.map(on).collect()
}

fn sovereign(profile: &Profile, world: &[World], rng: &mut Rng) -> Sovereign {
    let (mut solvency, mut demand, mut bonds) = (0.0, 0.0, 0.0);
    let mut series: [Series; 6] = Default::default();
    for today in world {
        let credit = profile.credit * (0.2 + 0.8 * today.stress) * (1.0 + wander(&mut solvency, 0.98, 0.032, rng));
        let hedging = 0.04 * (today.swaption - 400.0) + 22.0 * today.edf + 42.0 * today.stress;
        let cds = credit + profile.regulation * hedging * (1.0 + wander(&mut demand, 0.97, 0.028, rng));
        let spread = credit - profile.safety * today.convenience + wander(&mut bonds, 0.97, profile.bond_noise, rng);
        let values = [cds, today.riskfree + spread, today.riskfree, today.convenience, today.swaption, today.edf];
        series.iter_mut().zip(values).for_each(|(series, value)| series.push((today.day, value)));
    }
    let mut sovereign = Sovereign::new(profile.name);
    for (role, series) in Role::ALL.into_iter().zip(&series) {
        sovereign.set(role, series, role.model_unit());
    }
    sovereign
}

/// One step of a walk that is pulled back towards zero.
fn wander(level: &mut f64, persistence: f64, deviation: f64, rng: &mut Rng) -> f64 {
    // A sum of four uniform draws is near enough normal, and needs no function that platforms round differently.
    let bits = rng.u64(..);
    let sum: f64 = [0, 16, 32, 48].into_iter().map(|shift| f64::from((bits >> shift) as u16)).sum();
    *level = persistence * *level + deviation * (sum / 65_535.0 - 2.0) * 3f64.sqrt();
    *level
}
