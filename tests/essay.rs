//! The front page's essay: its figures, and the numbers in its words.

mod common;

use cds_lab::content::Inputs;
use cds_lab::content::essay::Exhibit;
use cds_lab::figure::Figure;
use cds_lab::pages::home::{PAGE, PARTS, PATHS};
use cds_lab::pages::{PAGES, open, page};
use cds_lab::scenario::Scenario;
use common::{any_scenario, seeded};
use proptest::prelude::*;

fn figure(id: &str, query: &str) -> Figure {
    (PAGE.figure(id).unwrap().build)(Inputs::without_data(&Scenario::new(PAGE.form).with(query)))
}

fn heights(figure: &Figure, series: usize) -> Vec<f64> {
    figure.series[series].defined().map(|(_, y)| y).collect()
}

fn output(link: &str, name: &str) -> f64 {
    let scenario = open(link).0.scenario;
    page(scenario.form.route).output(name, Inputs::without_data(&scenario)).unwrap().number.unwrap()
}

#[test]
fn every_figure_and_control_stands_once_and_every_page_is_a_stop() {
    let ideas = PARTS.iter().flat_map(|part| part.ideas);
    let placed = ideas.filter_map(|idea| if let Exhibit::Figure(id) = idea.exhibit { Some(id) } else { None });
    assert!(placed.eq(PAGE.figures.iter().map(|kind| kind.id)));
    assert!(PAGE.figures.iter().all(|kind| (1..=2).contains(&kind.controls.len())));
    let keys = PAGE.figures.iter().flat_map(|kind| kind.controls).copied();
    assert!(keys.eq(PAGE.form.controls().map(|control| control.field.key())));
    let stops: Vec<&str> = PATHS.iter().flat_map(|path| path.stops).map(|stop| &stop[0][2..]).collect();
    assert!(PAGES[1..].iter().all(|page| stops.contains(&page.form.route)) && stops.len() == PAGES.len() - 1);
}

#[test]
fn premiums_stop_at_the_default_and_a_late_one_pays_nothing() {
    for (after, fees, claim, words) in
        [(0.1, 1, 1, "$3 in all"), (3.0, 3, 1, "$9"), (5.0, 5, 1, "$15"), (5.1, 5, 0, "pays nothing")]
    {
        let chart = figure("contract", &format!("default_after={after}"));
        assert_eq!((heights(&chart, 0), heights(&chart, 1)), (vec![-3.0; fees], vec![60.0; claim]));
        assert!(chart.caption.contains(words), "{}", chart.caption);
    }
}

#[test]
fn collateral_makes_good_what_a_failed_seller_owes() {
    for (query, kept, words) in [
        ("collateral=20", 100.0, "all of your $100"),
        ("seller=fails", 40.0, "You lose $60"),
        ("seller=fails&collateral=22.5", 62.5, "lose the other $37.50"),
        ("seller=fails&collateral=60", 100.0, "lose nothing"),
    ] {
        let chart = figure("failure", query);
        assert_eq!((0..3).map(|series| heights(&chart, series)[1]).sum::<f64>(), kept);
        assert!(chart.caption.contains(words), "{}", chart.caption);
    }
}

#[test]
fn the_numbers_in_the_words_are_the_figures_own() {
    let words: String = PARTS.iter().flat_map(|part| part.ideas).flat_map(|idea| idea.paragraphs).copied().collect();
    for (id, in_words, in_caption) in [
        ("fair", "3% is 300 basis points", "3%, or 300 basis points"),
        ("discount", "premium is 250 basis points", "fair premium is 250"),
        ("reading", "8% chance of default within five years", "at 8.1%"),
        ("reading", "40 of those basis points", "If 40"),
        ("reading", "about 5%", "is 4.9%"),
    ] {
        assert!(words.contains(in_words) && figure(id, "").caption.contains(in_caption), "{in_words}");
    }
    for price in ["bid", "fair", "ask"] {
        let chart = figure("bill", &format!("price={price}"));
        let worst = chart.series[1].defined().min_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
        assert_eq!(chart.x.name_of(worst.0).unwrap(), "Creditors");
        assert!([0, 1].iter().flat_map(|&series| heights(&chart, series)).sum::<f64>().abs() < 0.02);
    }
    assert!(heights(&figure("discount", ""), 0).is_sorted_by(|earlier, later| *later <= earlier + 1e-6));
}

#[test]
fn its_figures_agree_with_the_pages_that_go_deeper() {
    let safe = figure("safe", "risk=0");
    let pairs = [
        (figure("discount", "sold=80").markers[0].y, 1e4 * output("#/issuer?book=80", "ask")),
        (figure("cushion", "").guides[1].at, output("#/issuer?book=50", "boundary")),
        (heights(&figure("rule", ""), 0)[0], 100.0 * output("#/cva?vol=40&stressed_vol=40", "x")),
        (heights(&safe, 0)[1] + heights(&safe, 1)[1], 1e4 * output("#/haven?pd=0", "premium")),
        (heights(&figure("reading", ""), 0)[1], 100.0 * output("#/quote", "adjusted_chance")),
    ];
    for (own, deeper) in pairs {
        assert!((own - deeper).abs() < 1e-7 * deeper.abs(), "{own} against {deeper}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_settings_give_whole_figures_that_fit_their_axes_and_links_that_open(scenario in any_scenario(PAGE.form)) {
        for kind in PAGE.figures {
            let chart = (kind.build)(Inputs::without_data(&scenario));
            prop_assert!(chart.has_data() && chart.caption.ends_with('.') && !chart.caption.contains("NaN"), "{}", kind.id);
            let tops = chart.series.iter().flat_map(|series| &series.points).filter_map(|point| point.span.map(|span| span.1).or(point.y));
            let (low, high) = chart.y.range.unwrap_or((0.0, f64::INFINITY));
            prop_assert!(tops.into_iter().all(|top| (low..=high).contains(&top)), "{}", kind.id);
        }
        for part in &PARTS {
            prop_assert_eq!(open(&(part.onward.1)(&scenario)).1, Vec::<String>::new());
        }
    }
}
