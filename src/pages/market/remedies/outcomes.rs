//! What each remedy changes, and the market that results.

use crate::content::recent::Recent;
use crate::figure::format::number;
use crate::issuer::competition::{Buyers, Offer, Split};
use crate::issuer::parameters::{CLOSURE, G, MARGIN, RULE};
use crate::pages::issuer::form::{exact_model, frictions};
use crate::pages::market::form::{CAP, LOTS};
use crate::pages::market::solved::{Solved, solved};
use crate::scenario::{Scenario, exact_text};
use std::rc::Rc;

/// A change in the share delivered that is too small to show.
pub const UNSEEN_SHARE: f64 = 5e-4;

pub struct Remedy {
    /// In the names of outputs.
    pub id: &'static str,
    /// Under its bar, in its row and in a sentence.
    pub short: &'static str,
    pub name: String,
    pub phrase: &'static str,
    /// Who proposes it.
    pub source: &'static str,
    pub outcome: Result<Outcome, String>,
}

pub struct Outcome {
    pub split: Split,
    /// The terms of each seller that wins a lot.
    pub terms: Vec<Option<Offer>>,
    pub creditors: f64,
    /// Whether the weakest open seller has the whole market, and a stronger rival.
    pub weakest_sells_all: bool,
}

impl Outcome {
    fn of(market: &Solved, buyers: Buyers) -> Result<Self, String> {
        let with_other_buyers = (buyers != market.buyers).then(|| market.offers.splits(buyers, market.lots).pop()?);
        let split = with_other_buyers.flatten().map_or_else(|| market.own().cloned(), Ok)?;
        let won = split.lots.iter().zip(&market.offers.by_seller);
        Ok(Self {
            terms: won.map(|(&lots, offers)| offers[lots].ok().filter(|_| lots > 0)).collect(),
            creditors: market.offers.creditors(&split).map_err(|reason| reason.to_string())?,
            weakest_sells_all: market.weakest.is_some_and(|weakest| split.lots[weakest] == market.lots),
            split,
        })
    }
}

/// No remedy, the article's two and our three.
pub fn remedies(scenario: &Scenario) -> Rc<[Remedy; 6]> {
    thread_local! {
        static REMEDIES: Recent<Scenario, [Remedy; 6]> = const { Recent::new() };
    }
    REMEDIES.with(|recent| recent.get(scenario.clone(), || solve(scenario)))
}

/// The scenario without any remedy.
pub fn unaided(scenario: &Scenario) -> Scenario {
    let unregulated = if scenario.word(&RULE) == "regulator" { "rule=optimal" } else { "" };
    scenario.with("buyers=naive&margin=0&cap=none").with(unregulated)
}

fn solve(scenario: &Scenario) -> [Remedy; 6] {
    let (bare, lots) = (unaided(scenario), scenario.number(&LOTS) as usize);
    // Offers do not depend on the buyers, and the scenario's own are at hand.
    let market = |change: &str| match bare.with(change) {
        same if same == scenario.with("buyers=naive") => solved(scenario),
        other => Rc::new(Solved::new(&other, lots)),
    };
    let naive = |market: &Solved| Outcome::of(market, Buyers::Naive);
    let plain = market("");
    // Not through the scenario, since a doubled cost can be beyond what a user may enter.
    let paying_double = exact_model(&bare).with_frictions(frictions(&bare).with_doubled_contributions());
    let (cap, closure) = (scenario.number(&CAP), scenario.number(&CLOSURE));
    let margin = Some(scenario.number(&MARGIN)).filter(|&own| own > 0.0).unwrap_or(0.5 * scenario.number(&G));

    let remedy = |[id, short, phrase, source]: [&'static str; 4], name: &str, outcome| Remedy {
        id,
        short,
        name: name.into(),
        phrase,
        source,
        outcome,
    };
    [
        remedy(["none", "None", "no remedy", "–"], "No remedy", naive(&plain)),
        remedy(
            ["cap", "Cap", "the cap", "The article"],
            &format!("A cap of {}", number(cap)),
            naive(&market(&format!("cap={}", exact_text(cap)))),
        ),
        remedy(
            ["contribution", "Contributions", "doubled contributions", "The article"],
            "Doubled contributions",
            naive(&Solved::among(&paying_double, &bare, lots)),
        ),
        remedy(
            ["informed", "Informed", "informed buyers", "Ours"],
            "Informed buyers",
            Outcome::of(&plain, Buyers::Informed),
        ),
        remedy(
            ["closure", "Closure", "the closure level", "Ours"],
            &format!("Closure at {}", number(closure)),
            naive(&market("rule=regulator")),
        ),
        remedy(
            ["margin", "Margin", "the margin rule", "Ours"],
            &format!("A margin of {}", number(margin)),
            naive(&market(&format!("margin={}", exact_text(margin)))),
        ),
    ]
}
