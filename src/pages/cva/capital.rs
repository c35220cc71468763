//! One exposure under every rule, on one footing.

use super::form::{model, parameters};
use crate::cva::parameters::{GRADE, HEDGE, HEDGE_LINK, MARGIN, MATURITY, RATING, RATIO, SECTOR};
use crate::cva::{
    Charge, Counterparty, Credit, Grade, Hedge, HedgeLink, Position, Rating, Sector, basic_charge, standardised_charge,
};
use crate::scenario::{SHARED_RANGES, Scenario};
use std::slice::from_ref;

/// Exposure at default for each unit of expected exposure (Basel CRE52.1).
const ALPHA: f64 = 1.4;
/// In years (12 CFR 3.132(e)(5)(i)(B)).
const SHORTEST_MATURITY: f64 = 1.0;
/// The capital ratio that the two supervisory formulas have built in.
const BASEL_RATIO: f64 = 0.08;
/// Two charges that agree to this share differ only by rounding.
const ROUNDING: f64 = 1e-12;

pub const RULES: [&str; 3] = ["Advanced (paper)", "Standardised (2011)", "BA-CVA (today)"];

pub struct Capital {
    pub charge: Charge,
    /// Its effect on the advanced charge.
    pub hedge: Hedge,
    /// Whether the hedge is on the counterparty itself, the only kind that the 2011 charges count.
    pub is_direct: bool,
    /// Unhedged, then hedged.
    pub standardised: [f64; 2],
    pub basic: [f64; 2],
    /// What a full hedge frees for each unit of exposure, under each of the [`RULES`].
    pub freed: [f64; 3],
}

impl Capital {
    pub fn of(scenario: &Scenario) -> Self {
        let charge = model(scenario, parameters(scenario)).charge();
        let (share, link) = (scenario.number(&HEDGE), HedgeLink::ALL[scenario.index(&HEDGE_LINK)]);
        let is_direct = link == HedgeLink::Direct;
        let mut hedge = charge.hedge(share, scenario.number(&MARGIN)).expect(SHARED_RANGES);
        if !is_direct {
            (hedge.capital_freed, hedge.capital_left, hedge.pays) = (0.0, charge.capital, false);
        }

        let credit = Credit {
            rating: Rating::ALL[scenario.index(&RATING)],
            sector: Sector::ALL[scenario.index(&SECTOR)],
            grade: Grade::ALL[scenario.index(&GRADE)],
        };
        let maturity = scenario.number(&MATURITY).max(SHORTEST_MATURITY);
        // Both formulas are proportional to the amounts, so one unit serves even where 1.4 × EE is out of range.
        let position = |amount: f64| Position::new(credit, amount, maturity).expect(SHARED_RANGES);
        let unhedged = Counterparty::new(position(ALPHA));
        let books = [
            unhedged.clone(),
            unhedged.clone().with_hedge(position(share), link),
            unhedged.with_hedge(position(1.0), link),
        ];
        let at_ratio = scenario.number(&RATIO) / BASEL_RATIO;
        let standardised = books.each_ref().map(|book| at_ratio * standardised_charge(from_ref(book), &[]));
        let basic = books.each_ref().map(|book| at_ratio * basic_charge(from_ref(book), &[]).capital);
        let amounts = |[unhedged, hedged, _]: [f64; 3]| [unhedged, hedged].map(|each| each * charge.exposure);
        let freed = |[unhedged, _, in_full]: [f64; 3]| {
            if (unhedged - in_full).abs() > ROUNDING * unhedged { unhedged - in_full } else { 0.0 }
        };
        Self {
            charge,
            hedge,
            is_direct,
            standardised: amounts(standardised),
            basic: amounts(basic),
            freed: [if is_direct { charge.x } else { 0.0 }, freed(standardised), freed(basic)],
        }
    }
}
