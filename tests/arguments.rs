//! The pages as arguments: their sections, the words that they compute, and their handles.

use cds_lab::content::{Inputs, Page};
use cds_lab::figure::{Figure, Mark};
use cds_lab::pages::{open, page};
use cds_lab::scenario::{Scenario, exact_text};

const ROUTES: [&str; 5] = ["quote", "issuer", "market", "haven", "cva"];

fn scenario(link: &str) -> Scenario {
    let (link, notices) = open(&format!("#/{link}"));
    assert_eq!(notices, [""; 0]);
    link.scenario
}

fn drawn(scenario: &Scenario, id: &str) -> Figure {
    (page(scenario.form.route).figure(id).unwrap().build)(Inputs::without_data(scenario))
}

fn figure(link: &str, id: &str) -> Figure {
    drawn(&scenario(link), id)
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<_> = items.collect();
    items.sort();
    items
}

fn pages() -> impl Iterator<Item = (&'static Page, Scenario)> {
    ROUTES.into_iter().map(|route| (page(route), scenario(route)))
}

#[test]
fn sections_place_everything_once_and_leave_three_or_four_numbers_to_lead() {
    for (page, scenario) in pages() {
        let (inputs, sections) = (Inputs::without_data(&scenario), || page.sections.iter());
        let figures = sorted(sections().flat_map(|section| section.figures).copied());
        assert_eq!(figures, sorted(page.figures.iter().map(|kind| kind.id)));
        let tables = sorted(sections().flat_map(|section| section.tables).copied());
        assert_eq!(tables, sorted(0..(page.tables)(inputs).len()));
        assert_eq!(sections().filter(|section| section.has_note).count(), page.note.iter().count());
        for term in sections().flat_map(|section| section.terms) {
            assert!(page.glossary.iter().any(|entry| entry.0 == *term), "{term}");
        }
        let mut leading = (page.headline)(inputs);
        for name in sections().flat_map(|section| section.outputs) {
            leading.remove(leading.iter().position(|output| output.name == *name).expect(name));
        }
        assert!((3..=4).contains(&leading.len()), "{}", page.name);
    }
}

#[test]
fn every_figure_has_an_origin_equations_of_its_page_and_levers_that_exist() {
    for (page, _) in pages() {
        for kind in page.figures {
            assert!(kind.origin.ends_with('.') && (2..=5).contains(&kind.levers.len()), "{}", kind.id);
            assert!(kind.equations.iter().all(|equation| page.equations.contains(equation)), "{}", kind.id);
            for lever in kind.levers {
                assert!(page.form.controls().any(|control| control.field.key() == *lever), "{lever}");
            }
        }
    }
}

#[test]
fn answers_follow_the_regime() {
    for (link, section, words) in [
        ("issuer", 0, "it asks 5.5 bp less"),
        ("issuer?book=14&rule=frozen", 0, "it asks 16.1 bp more"),
        ("issuer?capital=-40", 0, "no quote"),
        ("issuer?premium=none", 2, "it lowers"),
        ("issuer?book=100", 5, "Yes: a default costs 50"),
        ("haven", 0, "adds 41.9 bp"),
        ("haven?x=0.08", 0, "nothing trades"),
        ("haven?w_user=0.02&n_sell=0.08", 2, "stops at 62.5%"),
        ("cva?vol=12&stressed_vol=20", 0, "not above"),
        ("cva?hedge_link=sector", 1, "does not pay under today's"),
        ("market", 0, "The weakest"),
        ("market", 3, "The article's cap works"),
        ("market", 3, "makes the weakest seller cheaper still"),
        ("quote?coupon=500", 2, "the seller makes up"),
    ] {
        let scenario = scenario(link);
        let answer = (page(scenario.form.route).sections[section].answer)(Inputs::without_data(&scenario));
        assert!(answer.contains(words), "{link}: {answer}");
    }
}

#[test]
fn the_lines_keep_covering_the_axis_as_a_handle_moves_along_it() {
    let extent = |figure: &Figure| {
        let xs = || figure.series.iter().flat_map(|series| &series.points).map(|point| point.x);
        (xs().fold(f64::INFINITY, f64::min), xs().fold(f64::NEG_INFINITY, f64::max))
    };
    let mut count = 0;
    for (page, scenario) in pages() {
        for kind in page.figures {
            let before = drawn(&scenario, kind.id);
            let Some(grip) = before.handles.first().map(|handle| handle.across) else { continue };
            let (low, high) = extent(&before);
            for share in [0.3, 0.6, 0.95] {
                let value = grip.value_at(low + share * (high - low), (low, high));
                let after = drawn(&scenario.with(&format!("{}={}", grip.number.about.key, exact_text(value))), kind.id);
                assert!((after.handles[0].x - value * grip.scale).abs() < 1e-9, "{} at {value}", kind.id);
                assert!(extent(&after).1 > high - 1e-9, "{} at {value}", kind.id);
            }
            count += 1;
        }
    }
    assert_eq!(count, 20);
}

#[test]
fn the_default_sweep_shows_the_bid_rising_over_a_flat_premium_and_where_nothing_trades() {
    let sweep = figure("haven", "sweep");
    let [premium, _, bid, gap, ask] = &sweep.series[..] else { panic!("five series") };
    // At x = 0.15 and at x = 0.05, where a hedge frees nothing and the bank bids only the break-even premium.
    assert!((bid.points[75].y.unwrap() - 129.2).abs() < 0.05 && (bid.points[25].y.unwrap() - 45.34).abs() < 0.005);
    assert!((premium.points[75].y.unwrap() - premium.points[200].y.unwrap()).abs() < 1e-9);
    assert_eq!((gap.mark, gap.points[25].span), (Mark::Area, bid.points[25].y.zip(ask.points[25].y)));
    assert!(premium.points.iter().zip(&gap.points).all(|(premium, gap)| premium.y.is_some() != gap.y.is_some()));
}

#[test]
fn the_maps_edges_lie_on_the_borders_between_regimes() {
    let map = figure("haven", "regimes");
    assert_eq!(map.rows().len(), 1 + 72 * 40);
    assert!(map.caption.contains("a partial hedge as the capital charge falls below 0.1."), "{}", map.caption);
    let regime = |x: f64, n_sell: f64| {
        let scenario = scenario(&format!("haven?x={}&n_sell={}", x.max(0.0), n_sell.max(0.0)));
        (page("haven").headline)(Inputs::without_data(&scenario))[2].data.clone()
    };
    let borders: Vec<_> = map.outline.as_ref().unwrap().defined().collect();
    assert!(borders.len() > 100);
    for (x, n_sell) in borders {
        // A fiftieth of a tile each way.
        assert_ne!(regime(x - 1e-4, n_sell + 1e-4), regime(x + 1e-4, n_sell - 1e-4), "{x}, {n_sell}");
    }
}
