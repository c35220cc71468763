//! The `quote` page, from a link to its outputs, words and figures.

mod common;

use cds_lab::content::{Inputs, Output, Summary};
use cds_lab::figure::Figure;
use cds_lab::pages::{self, quote::PAGE};
use cds_lab::quote::{Compounding, Contract, Quote, ZeroCurve};
use cds_lab::scenario::{Link, Scenario};
use common::{Tolerance, reference};

const REFERENCE: Tolerance = Tolerance::new(1e-8, 1e-10);

#[track_caller]
fn open(query: &str) -> Scenario {
    let (link, notices) = pages::open(&format!("#/quote?{query}"));
    assert_eq!(notices, [""; 0], "{query}");
    link.scenario
}

fn output(scenario: &Scenario, name: &str) -> Output {
    PAGE.outputs(Inputs::without_data(scenario)).iter().find(|output| output.name == name).expect(name).clone()
}

fn summary(scenario: &Scenario) -> Summary {
    (PAGE.summary)(Inputs::without_data(scenario)).unwrap()
}

fn figure(query: &str, id: &str) -> Figure {
    (PAGE.figure(id).unwrap().build)(Inputs::without_data(&open(query)))
}

#[test]
fn every_reference_row_opens_as_a_link_and_the_first_is_the_default() {
    let keys = "date tenor given spread points tenors coupon recovery rate margin margin_cost charged risk_ratio";
    for (index, row) in reference("quote").iter().enumerate() {
        let pairs =
            keys.split(' ').filter(|key| !row.text(key).is_empty()).map(|key| format!("{key}={}", row.text(key)));
        let scenario = open(&pairs.collect::<Vec<_>>().join("&"));
        assert_eq!(scenario == open(""), index == 0);
        assert_eq!(output(&scenario, "matures").data, row.text("matures"));
        for name in "hazard upfront quoted_spread annuity accrued cash cs01 default_chance adjusted_chance".split(' ') {
            REFERENCE.assert_optional(
                &format!("{name} in {row:?}"),
                output(&scenario, name).number,
                row.optional(name),
            );
        }
    }
}

#[test]
fn the_presets_give_what_their_sources_say() {
    let [germany, caesars, ceiling] = [0, 1, 2].map(|index| open(PAGE.form.presets[index].query));
    let chance = |scenario, name| output(scenario, name).number.unwrap();
    Tolerance::new(0.0, 5e-4).assert("naive", chance(&germany, "default_chance"), 0.081);
    Tolerance::new(0.0, 5e-4).assert("adjusted", chance(&germany, "adjusted_chance"), 0.049);
    Tolerance::new(0.0, 5e-3).assert("near 4%", chance(&ceiling, "default_chance"), 0.04);
    assert!(chance(&caesars, "hazard") > 2.0);
}

#[test]
fn the_summary_says_who_pays_whom() {
    assert_eq!(
        summary(&open("")).text.replace('\u{a0}', " "),
        "To insure 10,000,000 at 98.0 bp, the buyer pays the seller 348,525 at the start. The buyer then pays a fixed \
         25 bp a year until 20 Jun 2017 or a default."
    );
    // The upfront is still positive here, but the accrued is larger.
    let text = summary(&open("spread=101&coupon=100")).text;
    assert!(text.contains("the seller pays the buyer") && text.contains("then pays a fixed 100 bp"), "{text}");
}

#[test]
fn an_impossible_quote_offers_the_nearest_that_works() {
    for (query, brief) in [
        ("given=points&points=75", "the quote must be at most 60."),
        ("given=points&points=-9", "the quote must be at least -1.2"),
        ("spread=1000000&recovery=0.99", "must be at most"),
        ("given=curve&tenors=3:100,1:500,5:400", "the 3-year quote must be at least"),
    ] {
        let scenario = open(query);
        let (upfront, Summary { text, is_problem, offer }) = (output(&scenario, "upfront"), summary(&scenario));
        assert!(upfront.data.is_empty() && upfront.text.contains(brief), "{}", upfront.text);
        assert!(is_problem && figure(query, "walk").caption == text, "{text}");
        assert_eq!(output(&scenario, "matures").data, "2017-06-20");
        assert!(!summary(&scenario.with(&offer.unwrap().1)).is_problem, "{query}");
    }
    assert!(summary(&open("maturity=2011-01-01")).text.contains("must be after the trade date"));
}

#[test]
fn the_walk_joins_up_from_the_naive_chance_to_the_adjusted_one() {
    let query = "charged=0.7&risk_ratio=1.5";
    let walk = figure(query, "walk");
    let bars: Vec<_> = walk.series.iter().flat_map(|series| &series.points).map(|bar| bar.span.unwrap()).collect();
    let [naive, margin, seller, risk, adjusted] = bars[..] else { panic!("{bars:?}") };
    assert_eq!([naive.1, margin.1, seller.1, risk.1], [margin.0, seller.0, risk.0, adjusted.1]);
    assert!(margin.1 < margin.0 && seller.1 > seller.0 && risk.1 < risk.0);
    for (name, bar) in [("default_chance", naive), ("adjusted_chance", adjusted)] {
        REFERENCE.assert_optional(name, output(&open(query), name).number, Some(bar.1 / 100.0));
    }
}

#[test]
fn the_expected_payouts_add_up_to_the_loss_times_the_chance() {
    let payouts: f64 = figure("", "cash").below[0].series[1].defined().map(|point| point.1).sum();
    REFERENCE.assert("payouts", payouts, 6e6 * reference("quote")[0].number("default_chance"));
}

#[test]
fn a_pasted_zero_curve_and_a_maturity_reach_the_model_and_survive_a_link() -> Result<(), cds_lab::quote::Error> {
    let mut scenario = open("maturity=2015-02-11&spot=2012-05-18");
    scenario.set("zeros", "2014-05-19\t2.5%\r\n2012-11-19,0.007\n").unwrap();
    let link = Link::from(scenario.clone()).encode();
    assert!(link.contains("zeros=2014-05-19:0.025,2012-11-19:0.007"), "{link}");
    assert_eq!(pages::open(&link).0.scenario, scenario);

    let rates = [("2012-11-19".parse()?, 0.007), ("2014-05-19".parse()?, 0.025)];
    for (word, compounding) in [("annual", Compounding::Annual), ("continuous", Compounding::Continuous)] {
        let discount = ZeroCurve::new("2012-05-18".parse()?, &rates, compounding)?;
        let value =
            Contract::maturing("2012-05-16".parse()?, "2015-02-11".parse()?)?.price(&Quote::Spread(98.0), &discount)?;
        assert_eq!(output(&scenario.with(&format!("compounding={word}")), "cash").number, Some(value.cash()));
    }
    Ok(())
}

#[test]
fn bad_dates_and_curves_are_refused_by_name() {
    for (key, text, words) in [
        ("date", "", "a date written"),
        ("date", "0012-05-16", "1900 to 2199"),
        ("tenors", "5:98,1:40,5:99", "never repeated"),
        ("zeros", "2014-05-19", "pairs written"),
        ("zeros", "2014-05-19 2.5", "from -0.2 to 1"),
    ] {
        let refusal = open("").set(key, text).unwrap_err();
        assert!(refusal.starts_with(key) && refusal.contains(words), "{refusal}");
    }
    assert_eq!(open("tenors=5:73;1:172;3:90"), open("tenors=1:172,3:90,5:73"));
}

#[test]
fn the_quote_carries_to_the_capital_charge_or_says_why_not() {
    let carried = |query| (PAGE.onward)(Inputs::without_data(&open(query))).remove(0).query;
    assert_eq!(carried("").unwrap(), "spreads=flat&spread=98&lgd=0.6&maturity=5&rate=0.01");
    assert_eq!(
        carried(PAGE.form.presets[2].query).unwrap(),
        "spreads=tenor&tenors=1:172,5:73&lgd=0.44&maturity=1&rate=0.04"
    );
    assert!(carried("spread=200000").unwrap_err().contains("spread must be a number from 0 to 100000"));
}
