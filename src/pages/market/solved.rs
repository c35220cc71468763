//! A scenario's market at every demand that the charts show, solved once for all of them.

use super::form::{DEMAND, LOTS, buyers, cap, capitals};
use crate::content::recent::Recent;
use crate::figure::format::number;
use crate::figure::reach;
use crate::issuer::Issuer;
use crate::issuer::competition::{Buyers, Offers, Split};
use crate::issuer::parameters::G;
use crate::pages::issuer::form::exact_model;
use crate::scenario::Scenario;
use std::rc::Rc;

/// The charts reach the demand at which a default costs this much, or a multiple, so they keep still as demand moves.
const LOSS_CHARTED: f64 = 50.0;
/// Unless the demand itself has more.
const MOST_LOTS_CHARTED: f64 = 160.0;

pub struct Solved {
    pub offers: Offers,
    pub lot: f64,
    /// In the scenario's own demand.
    pub lots: usize,
    /// λg.
    pub fair: f64,
    /// For 1, 2, … lots, with the scenario's buyers.
    pub splits: Vec<Option<Split>>,
    pub buyers: Buyers,
    /// The seller with the least capital among those that are open, if it has a stronger rival.
    pub weakest: Option<usize>,
    is_capped: bool,
}

pub fn solved(scenario: &Scenario) -> Rc<Solved> {
    thread_local! {
        static MARKETS: Recent<Scenario, Solved> = const { Recent::new() };
    }
    let solve = || {
        let (demand, lots) = (scenario.number(&DEMAND), scenario.number(&LOTS));
        let charted = (reach(LOSS_CHARTED / scenario.number(&G), demand) * lots / demand).ceil();
        Solved::new(scenario, charted.min(MOST_LOTS_CHARTED).max(lots) as usize)
    };
    MARKETS.with(|recent| recent.get(scenario.clone(), solve))
}

/// A seller's name, which says its place only if its capital does not tell it apart.
pub fn seller_name(scenario: &Scenario, seller: usize) -> String {
    let names: Vec<String> = capitals(scenario).iter().map(|&x| format!("Capital\u{a0}{}", number(x))).collect();
    let is_shared = names.iter().filter(|name| **name == names[seller]).count() > 1;
    if is_shared { format!("{} (no.\u{a0}{})", names[seller], seller + 1) } else { names[seller].clone() }
}

impl Solved {
    /// For demands of up to `most` of the scenario's lots.
    pub fn new(scenario: &Scenario, most: usize) -> Self {
        Self::among(&exact_model(scenario), scenario, most)
    }

    /// The same with every seller like `issuer`, whatever the scenario says of them.
    pub fn among(issuer: &Issuer, scenario: &Scenario, most: usize) -> Self {
        let (capitals, lots, cap) = (capitals(scenario), scenario.number(&LOTS), cap(scenario));
        let (lot, buyers) = (scenario.number(&DEMAND) / lots, buyers(scenario));
        let offers = Offers::new(issuer, capitals, lot, most);
        let offers = if let Some(cap) = cap { offers.capped(cap) } else { offers };
        let open = || (0..capitals.len()).filter(|&seller| offers.by_seller[seller][0].is_ok());
        let weakest = open().min_by(|&a, &b| capitals[a].total_cmp(&capitals[b]));
        let weakest = weakest.filter(|&weakest| open().any(|seller| capitals[seller] > capitals[weakest]));
        let splits = offers.splits(buyers, most);
        Self {
            offers,
            lot,
            lots: lots as usize,
            fair: issuer.fair_premium(),
            splits,
            buyers,
            weakest,
            is_capped: cap.is_some(),
        }
    }

    /// The demand at a place in `splits`.
    pub fn demand(&self, place: usize) -> f64 {
        (place + 1) as f64 * self.lot
    }

    /// The split of the scenario's own demand, or why there is none.
    pub fn own(&self) -> Result<&Split, String> {
        let limit = if self.is_capped { "and stay open within the cap" } else { "and stay open" };
        self.splits[self.lots - 1].as_ref().ok_or_else(|| match self.splits.iter().rposition(Option::is_some) {
            Some(last) => {
                format!("in whole lots, the sellers can take only {} units {limit}", number(self.demand(last)))
            }
            None => format!("no seller can take even one lot {limit}"),
        })
    }

    /// What the sellers' creditors gain by the scenario's own split.
    pub fn creditors(&self) -> Result<f64, String> {
        self.offers.creditors(self.own()?).map_err(|reason| reason.to_string())
    }

    /// At a place in `splits`.
    pub fn weakest_share(&self, place: usize) -> f64 {
        self.splits[place].as_ref().zip(self.weakest).map_or(0.0, |(split, weakest)| split.share(weakest))
    }

    pub fn weakest_leads(&self, place: usize) -> bool {
        self.weakest_share(place) > 0.5
    }

    /// The place in `splits` at which the weakest seller last comes to hold more than half of the market.
    pub fn tipping_point(&self) -> Result<usize, String> {
        self.weakest.ok_or("no open seller has a stronger rival")?;
        let never = || format!("not by a demand of {}", number(self.demand(self.splits.len() - 1)));
        let last = (0..self.splits.len()).rfind(|&place| self.weakest_leads(place)).ok_or_else(never)?;
        Ok((0..last).rfind(|&place| !self.weakest_leads(place)).map_or(0, |before| before + 1))
    }
}
