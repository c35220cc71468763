//! The scorecard: each verdict is pinned, and borne out by the outputs of the page that its link opens.

use cds_lab::content::Inputs;
use cds_lab::figure::format::{basis_points, significant};
use cds_lab::pages::claims::Verdict::{Fails, Holds, Partly, Unchecked};
use cds_lab::pages::claims::{Claim, TOPICS, Verdict, summary};
use cds_lab::pages::{open, page};
use cds_lab::scenario::Scenario;
use std::collections::BTreeSet;

fn claims() -> impl Iterator<Item = &'static Claim> {
    TOPICS.iter().flat_map(|topic| topic.claims)
}

fn claim(id: &str) -> &'static Claim {
    claims().find(|claim| claim.id == id).unwrap_or_else(|| panic!("no claim {id}"))
}

/// What a reader finds on following a claim's link.
struct Opened {
    scenario: Scenario,
    pinned: Option<Scenario>,
    reason: String,
}

fn output(scenario: &Scenario, name: &str) -> f64 {
    let found = page(scenario.form.route).output(name, Inputs::without_data(scenario));
    found.and_then(|output| output.number).unwrap_or_else(|| panic!("no {name} in {scenario:?}"))
}

impl Opened {
    fn shows(&self, name: &str) -> f64 {
        output(&self.scenario, name)
    }

    fn pinned(&self, name: &str) -> f64 {
        output(self.pinned.as_ref().expect("a pinned scenario"), name)
    }

    /// After the reader moves some controls.
    fn after(&self, change: &str, name: &str) -> f64 {
        output(&self.scenario.with(change), name)
    }

    fn quoting(&self, value: f64, text: &str) -> f64 {
        assert!(self.reason.contains(text), "{text} is not in: {}", self.reason);
        value
    }

    /// A premium on the page, which the reason must quote.
    fn rate(&self, name: &str) -> f64 {
        let rate = self.shows(name);
        self.quoting(rate, &basis_points(rate).replace(' ', "\u{a0}"))
    }

    /// An amount on the page, which the reason must quote.
    fn amount(&self, name: &str) -> f64 {
        let amount = self.shows(name);
        self.quoting(amount, &significant(amount.abs(), 3))
    }

    fn falls_along(&self, books: &[f64], change: &str, name: &str) -> bool {
        let values: Vec<_> = books.iter().map(|book| self.after(&format!("{change}&book={book}"), name)).collect();
        values.windows(2).all(|step| step[1] < step[0])
    }
}

fn near(a: f64, b: f64) -> bool {
    (a - b).abs() < 1e-9
}

/// Each claim's verdict, and what its page must show for that verdict and the words of its reason to be right.
type Pin = (&'static str, Verdict, fn(&Opened) -> bool);

const ON_MODELS: &[Pin] = &[
    ("premium-falls", Holds, |at| at.rate("ask") < at.after("book=50", "ask")),
    ("strong-sellers-too", Holds, |at| at.rate("new_issue") < at.after("book=8", "new_issue")),
    ("bad-news", Holds, |at| at.rate("ask") < at.pinned("ask") && at.after("book=20", "ask") > at.pinned("ask")),
    ("premium-rises-first", Fails, |at| {
        at.falls_along(&[0.0, 5.0, 10.0, 20.0], "", "ask")
            && at.after("equity_cost=0.5&book=10", "ask") > at.shows("fair_premium")
    }),
    ("lower-bound", Fails, |at| at.rate("ask") < at.rate("fair_premium")),
    ("turning-points", Fails, |at| {
        let frozen = |book: f64| at.after(&format!("rule=frozen&book={book}"), "new_issue");
        at.falls_along(&[0.3, 0.7, 1.5, 2.0], "", "new_issue")
            && at.falls_along(&[0.7, 1.5, 2.0], "capital=0", "new_issue")
            && frozen(0.8) > frozen(0.6).max(frozen(1.0))
    }),
    ("tall-peaks", Fails, |at| {
        at.after("book=0.7", "new_issue") < 0.2
            && at.after("capital=0", "new_issue") < 0.2
            && at.after("rule=frozen&book=0.8", "new_issue") < 0.23
    }),
    ("many-small-losses", Partly, |at| {
        let discount = at.shows("ask.walking_away");
        at.rate("ask.walking_away") > 0.0 && discount < 0.1 * at.pinned("ask.walking_away")
    }),
    ("two-branches", Partly, |at| (1e-5..0.01).contains(&(at.rate("ask") / at.pinned("ask") - 1.0).abs())),
    ("creditors-pay", Holds, |at| at.amount("ledger.creditors") < at.after("book=20", "ledger.creditors").min(0.0)),
    ("bid-falls", Holds, |at| at.rate("bid") < at.after("book=20", "bid").min(at.after("capital=10", "bid"))),
    ("buyers-spared", Partly, |at| {
        near(at.shows("buyer_value"), 0.0) && (at.amount("ledger.creditors")..0.0).contains(&at.amount("ledger.buyers"))
    }),
    ("closes-sooner", Partly, |at| {
        (at.amount("boundary")..at.after("premium=none", "boundary")).contains(&at.after("book=0", "boundary"))
    }),
    ("lenders-first", Partly, |at| at.rate("bid") < at.pinned("bid") && near(at.rate("ask"), at.pinned("ask"))),
    ("value-falls", Fails, |at| (at.after("premium=none", "value")..at.amount("value")).contains(&at.pinned("value"))),
    ("bid-below-ask", Fails, |at| {
        let between = |name| at.after("premium=0.0215", name);
        at.rate("bid") > at.rate("ask") && between("ledger.shareholders") > 0.0 && between("ledger.buyers") > 0.0
    }),
    ("weakest-cheapest", Holds, |at| {
        at.rate("new_issue") < at.after("capital=0", "new_issue").min(at.after("capital=10", "new_issue"))
    }),
    ("strong-lead-early", Fails, |at| {
        at.rate("ask") < at.after("capital=10", "ask")
            && at.after("equity_cost=0.5", "ask") > at.after("equity_cost=0.5&capital=10", "ask")
    }),
    ("market-tips", Partly, |at| {
        at.shows("share.1") > 0.5 && at.after("demand=15", "share.1").max(at.after("buyers=informed", "share.1")) < 0.1
    }),
    ("guarantee-fees", Holds, |at| at.rate("ask") < at.rate("fair_premium").min(at.after("book=200", "ask"))),
    ("cap", Holds, |at| {
        at.shows("delivered") > at.pinned("delivered") && at.amount("creditors") > at.pinned("creditors")
    }),
    ("disclosure", Holds, |at| at.shows("share.1") < at.pinned("share.1")),
    ("contributions", Fails, |at| {
        near(at.shows("share.1"), at.pinned("share.1"))
            && near(at.shows("delivered"), at.pinned("remedy.contribution.delivered"))
            && at.amount("creditors") > at.pinned("creditors")
    }),
    ("riskless-premium", Holds, |at| at.shows("expected_loss") == 0.0 && at.rate("premium") > 0.0),
    ("worked-example", Holds, |at| {
        [at.shows("expected_loss"), at.rate("premium"), at.rate("premium_cap")].map(|rate| (1e4 * rate).round())
            == [45.0, 87.0, 129.0]
    }),
    ("what-raises-it", Holds, |at| {
        ["ee=0.5", "n_sell=0.07", "w_user=0.15", "sigma=0.3"]
            .iter()
            .all(|more| at.after(more, "premium") > at.rate("premium"))
    }),
    ("wary-sellers", Holds, |at| at.rate("premium") > at.pinned("premium")),
    ("twice-the-margin", Holds, |at| near(at.shows("notional"), 0.4) && at.after("x=0.099", "notional") < 0.4),
    ("capital-relief", Holds, |at| at.shows("advanced_hedged") == 0.0 && at.shows("ba_cva_freed") < 0.1),
    ("always-worth-it", Partly, |at| at.shows("notional") == 0.0 && near(at.pinned("notional"), 0.4)),
    ("margin-too-high", Partly, |at| {
        at.shows("notional") < at.pinned("notional") && at.rate("premium") > at.pinned("premium")
    }),
    ("doom-loop", Partly, |at| {
        let premium = |x: f64| output(&open(&format!("#/haven?x={x}")).0.scenario, "premium");
        let [calm, usual, wild] = [at.pinned("x"), at.after("vol=30", "x"), at.shows("x")].map(premium);
        calm < usual && near(usual, wild)
    }),
];

const ON_DATA: [&str; 5] =
    ["yields-ignore-premiums", "convenience", "regulation-explains", "half-the-market", "boom-before-2008"];

#[test]
fn each_verdict_on_a_model_is_borne_out_by_the_page_that_its_link_opens() {
    for &(id, verdict, is_shown) in ON_MODELS {
        let (finding, link) = (claim(id).finding(), open(&claim(id).link()).0);
        assert_eq!(finding.verdict, verdict, "{id}: {}", finding.reason);
        assert!(is_shown(&Opened { scenario: link.scenario, pinned: link.pinned, reason: finding.reason }), "{id}");
    }
}

#[test]
fn claims_about_data_are_unchecked_and_lead_to_the_evidence() {
    for id in ON_DATA {
        assert_eq!((claim(id).finding().verdict, claim(id).link().as_str()), (Unchecked, "#/evidence"), "{id}");
    }
}

#[test]
fn every_claim_is_pinned_here_and_has_its_own_id() {
    let pinned: Vec<_> = ON_MODELS.iter().map(|pin| pin.0).chain(ON_DATA).collect();
    assert_eq!(claims().map(|claim| claim.id).collect::<Vec<_>>(), pinned);
    assert_eq!(pinned.iter().collect::<BTreeSet<_>>().len(), pinned.len());
}

#[test]
fn every_link_opens_without_a_notice_on_a_figure_that_has_something_to_show() {
    for claim in claims() {
        for link in [Some(claim.link()), claim.finding().extension.map(|change| format!("{}&{change}", claim.link()))] {
            let Some((link, notices)) = link.as_deref().map(open) else { continue };
            assert_eq!(notices, [""; 0], "{}", claim.id);
            let kind = page(link.scenario.form.route).figure(claim.shown.2).expect(claim.id);
            assert!(kind.of(&link, &()).has_data(), "{}", claim.id);
        }
    }
}

#[test]
fn a_verdict_follows_the_model() {
    for (id, change, verdict) in [
        ("premium-rises-first", "equity_cost=0.5", Holds),
        ("turning-points", "rule=frozen", Holds),
        ("strong-lead-early", "equity_cost=0.5", Holds),
        ("closes-sooner", "rule=frozen", Holds),
        ("bid-below-ask", "rule=frozen", Holds),
        ("premium-falls", "margin=0.5", Fails),
        ("cap", "cap=100", Fails),
        ("riskless-premium", "n_sell=0", Fails),
        ("worked-example", "gamma=6", Fails),
        // A seller that is closed has no ask.
        ("premium-falls", "capital=-50", Unchecked),
    ] {
        assert_eq!(claim(id).finding_with(change).verdict, verdict, "{id} with {change}");
    }
}

#[test]
fn the_summary_rests_on_the_claims_that_are_called_central() {
    let central: Vec<_> = claims().filter(|claim| claim.says.contains("central claim")).map(|claim| claim.id).collect();
    assert_eq!(central, [TOPICS[0].claims[0].id, TOPICS[3].claims[0].id]);
    assert!(summary().starts_with("The papers' central claims hold"));
}
