//! The words of the `haven` and `cva` pages agree with their outputs, under each preset and at both ends of each slider.

mod words;

use cds_lab::content::lesson::Direction;
use cds_lab::content::problem::Student;
use cds_lab::figure::format::basis_points;
use cds_lab::pages::{page, problems};
use words::{Shown, extremes};

#[test]
fn the_safe_haven_gives_the_true_reason_for_what_trades() {
    for shown in extremes("haven", &[]) {
        let (regime, hedging, premium) =
            (shown.output("regime").data, shown.answer("Hedging"), shown.output("premium"));
        shown.assert_says(&hedging, "no equilibrium", regime == "infeasible");
        shown.assert_says(&shown.figure("split").caption, "no equilibrium", regime == "infeasible");
        shown.assert_says(&hedging, "buys none", regime == "none");
        shown.assert_says(&shown.answer("Price"), "nothing trades", regime == "none");
        if regime == "infeasible" {
            continue;
        }
        let quotes: Vec<f64> =
            premium.text.split(' ').filter_map(|word| word.replace('−', "-").replace(',', "").parse().ok()).collect();
        if let [bid, ask] = quotes[..] {
            assert!(bid <= ask, "{} at {:?}", premium.text, shown.0);
        }
        shown.assert_says(&premium.text, "no exposure", shown.setting("ee") == 0.0);
        let spare = shown.setting("w_user") - shown.setting("n_sell") * shown.number("notional");
        if hedging.contains("margin") {
            assert!(spare < 1e-9 && regime != "full", "{hedging} at {:?}", shown.0);
        }
        if hedging.contains("no choice") {
            assert!(shown.setting("w_bank") < shown.setting("x") * shown.setting("ee"), "{hedging} at {:?}", shown.0);
        }
        if hedging.contains("worth the premium") {
            assert!(shown.number("premium_cap") >= shown.number("premium") * (1.0 - 1e-9), "{:?}", shown.0);
        }
        if let Some(cost) = shown.output("premium.margin_cost").number {
            shown.assert_says(
                &shown.answer("Price"),
                &format!("margin, which adds {}", basis_points(cost)),
                cost > 1e-12,
            );
        }
    }
}

#[test]
fn a_seller_without_wealth_and_a_bank_without_a_choice_are_named() {
    assert!(Shown::at("#/haven?w_user=0").output("premium").text.contains("no wealth to post as margin"));
    assert!(Shown::at("#/haven?x=0.08&w_bank=0.025&n_sell=0.2").answer("Hedging").contains("no choice"));
}

#[test]
fn the_riskless_lesson_takes_its_own_point_for_an_answer() {
    let step = &page("haven").lessons[0].steps[0];
    let [before, after] = ["", step.change].map(|change| Shown::at(&format!("#/haven?{change}")).output(step.watch));
    let answer = step.answer(&before, &after);
    assert_eq!((answer.direction, answer.exact_direction), (Some(Direction::Stays), Some(Direction::Falls)));
    assert!(answer.outcome.contains("from 41.9 bp to 41.6 bp"), "{}", answer.outcome);
}

#[test]
fn the_start_of_the_hedging_problem_does_not_name_the_charge() {
    let entry = problems::named("hedging_charge").unwrap()[0];
    for id in ["", "alice@x.edu", "variant-1", "variant-2"] {
        let start = Shown::at(&entry.variant(&Student::new(id)).unwrap().starting_link().unwrap());
        start.assert_says(&start.figure("regimes").caption, "capital charge", false);
    }
}

#[test]
fn the_cva_page_says_that_a_hedge_pays_only_where_it_frees_more_than_its_margins() {
    for shown in extremes("cva", &[]) {
        let margins = 2.0 * shown.setting("margin");
        let pays = shown.number("advanced_freed") > margins;
        assert_eq!(shown.output("decision").data == "hedge", pays, "{:?}", shown.0);
        if shown.number("capital_freed") > 0.0 {
            shown.assert_says(&shown.figure("hedge").caption, "does not pay", !pays);
        }
        let (survival, demand) = (shown.answer("Today's rules"), shown.answer("Demand"));
        shown.assert_says(&survival, "does not pay under today's", shown.number("ba_cva_freed") <= margins);
        if demand.starts_with("Never") {
            assert!(!pays && shown.0.text("hedge_link") != "direct", "{:?}", shown.0);
        } else if !demand.contains("does not raise") {
            shown.assert_says(&demand, "not above", shown.number("x") <= margins);
            shown.assert_says(&demand, &format!("{} of the exposure", shown.output("x").text), true);
        }
        let is_impossible = shown.setting("stressed_vol") < shown.setting("vol");
        assert_eq!((page("cva").summary)(shown.inputs()).is_some(), is_impossible);
        shown.assert_says(&shown.figure("loop").caption, "yours is not", is_impossible);
    }
}

#[test]
fn the_hedge_does_not_pay_under_ba_cva() {
    let shown = Shown::at("#/cva");
    let freed =
        ["advanced", "standardised", "ba_cva"].map(|rule| (1e3 * shown.number(&format!("{rule}_freed"))).round());
    assert_eq!(freed, [110.0, 160.0, 24.0]);
    let survival = shown.answer("Today's rules");
    assert!(survival.starts_with("Not here.") && survival.contains("2.4% of the exposure, and ties up 10%"));
    assert_eq!(Shown::at("#/cva?hedge_link=sector").output("decision").data, "hold");
}

#[test]
fn the_premium_of_the_doom_loop_covers_the_spread() {
    let premium = |link| Shown::at(link).figure("loop").below[1].markers[0].y;
    assert_eq!(premium("#/cva").round(), 87.0);
    assert!(premium("#/cva?spread=450&vol=60&stressed_vol=90") > 450.0);
}

#[test]
fn both_pages_open_with_the_papers_premise() {
    for route in ["haven", "cva"] {
        assert!(cds_lab::pages::page(route).lede.contains("governments post no collateral on their swaps"), "{route}");
    }
}
