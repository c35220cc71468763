//! The `issuer` page's frictions, the `market` page and the carries between pages, through links and named outputs.

mod common;

use cds_lab::content::Inputs;
use cds_lab::figure::Figure;
use cds_lab::pages::{open, page};
use cds_lab::scenario::{Link, Scenario};
use common::{Tolerance, reference};

const EIGHT_DIGITS: Tolerance = Tolerance::new(1e-8, 1e-10);
const SELLER_KEYS: [&str; 10] =
    ["r", "lambda", "g", "m", "sigma", "rule", "closure", "equity_cost", "margin", "margin_cost"];

fn scenario(link: &str) -> Scenario {
    let (link, notices) = open(link);
    assert_eq!(notices, [""; 0]);
    link.scenario
}

fn output(link: &str, name: &str) -> (Option<f64>, String) {
    let scenario = scenario(link);
    let outputs = page(scenario.form.route).outputs(Inputs::without_data(&scenario));
    let found = outputs.iter().find(|output| output.name == name).unwrap_or_else(|| panic!("{link} has no {name}"));
    (found.number, found.text.clone())
}

fn number(link: &str, name: &str) -> f64 {
    let (number, text) = output(link, name);
    number.unwrap_or_else(|| panic!("{name} in {link}: {text}"))
}

fn figure(link: &str, id: &str) -> Figure {
    let scenario = scenario(link);
    (page(scenario.form.route).figure(id).unwrap().build)(Inputs::without_data(&scenario))
}

/// The link that one click on `link`'s page gives to `route`, or why there is none.
fn carried(link: &str, route: &str) -> Result<String, String> {
    let from = scenario(link);
    let ways = (page(from.form.route).onward)(Inputs::without_data(&from));
    let query = ways.into_iter().find(|way| way.route == route).ok_or("not offered")?.query?;
    Ok(Link::from(Scenario::new(page(route).form).with(&query)).encode())
}

#[test]
fn reference_columns_are_link_keys_and_output_names() {
    for (table, route, keys, names) in [
        (
            "frictions",
            "issuer",
            &["book", "capital", "premium"][..],
            ["boundary", "value", "buyer_value", "ask", "bid"],
        ),
        (
            "market",
            "market",
            &["capitals", "demand", "lots", "buyers"],
            ["premium", "delivered", "share.1", "share.2", "share.3"],
        ),
    ] {
        for (index, row) in reference(table).iter().enumerate() {
            let query: String = SELLER_KEYS.iter().chain(keys).map(|key| format!("{key}={}&", row.text(key))).collect();
            let link = format!("#/{route}?{query}");
            for name in names {
                EIGHT_DIGITS.assert_optional(&format!("{name} in {link}"), output(&link, name).0, row.optional(name));
            }
            assert!((route, index) != ("market", 0) || scenario(&link) == scenario("#/market"), "the defaults");
        }
    }
}

#[test]
fn every_row_of_the_ledger_and_the_cap_through_a_link() {
    let ledger = [
        "buyer_value",
        "ledger.shareholders",
        "ledger.buyers",
        "ledger.creditors",
        "ledger.business",
        "ledger.frictions",
    ];
    for (table, route, keys, names) in [
        ("ledger", "issuer", ["book", "capital", "premium", "priority"], ledger),
        (
            "cap",
            "market",
            ["capitals", "demand", "lots", "cap"],
            ["premium", "delivered", "creditors", "share.1", "share.2", "share.3"],
        ),
    ] {
        for row in reference(table) {
            let used = SELLER_KEYS.iter().chain(&keys).filter(|key| !row.text(key).is_empty());
            let link = format!("#/{route}?{}", used.map(|key| format!("{key}={}&", row.text(key))).collect::<String>());
            for name in names {
                EIGHT_DIGITS.assert(&format!("{name} in {link}"), number(&link, name), row.number(name));
            }
        }
    }
}

#[test]
fn the_premium_can_be_the_ask_or_the_bid() {
    for setting in ["book=50", "book=70&capital=5&priority=lenders&equity_cost=0.5", "book=30&rule=frozen&margin=0.01"]
    {
        for word in ["ask", "bid"] {
            let by_word = format!("#/issuer?{setting}&premium={word}");
            let by_number = format!("#/issuer?{setting}&premium={}", number(&by_word, word));
            for name in ["value", "boundary", "buyer_value", "ledger.creditors", "simulated_value"] {
                assert_eq!(output(&by_word, name), output(&by_number, name), "{name} in {by_word}");
            }
            let vanishes = if word == "ask" { "ledger.shareholders" } else { "buyer_value" };
            EIGHT_DIGITS.assert(&by_word, number(&by_word, vanishes), 0.0);
        }
    }
    let closed = "#/issuer?capital=-40&premium=ask";
    assert_eq!(scenario(closed).resolved("premium"), None);
    assert!(output(closed, "value").1.starts_with("There is no ask to earn"));
}

#[test]
fn each_book_of_the_ledgers_chart_earns_its_own_premium() {
    for word in ["fair", "ask", "bid"] {
        let creditors = &figure(&format!("#/issuer?premium={word}"), "ledger_by_book").series[2];
        for (book, line) in creditors.defined().skip(12).step_by(12) {
            EIGHT_DIGITS.assert(
                word,
                line,
                number(&format!("#/issuer?premium={word}&book={book}"), "ledger.creditors"),
            );
        }
    }
}

#[test]
fn contributions_double_even_at_the_end_of_their_range() {
    let [bare, doubled] = ["none", "contribution"]
        .map(|id| number("#/market?equity_cost=100&capitals=5", &format!("remedy.{id}.premium")));
    assert_ne!(bare, doubled);
}

#[test]
fn with_frictions_the_page_says_that_it_uses_the_exact_method() {
    let (gap, reason) = output("#/issuer?method=paper&margin=0.1", "method_gap");
    assert!(gap.is_none() && reason.contains("the exact method is used"), "{reason}");
    assert_eq!(output("#/issuer?equity_cost=0.5", "method_gap").0, None);
    assert_eq!(output("#/issuer?margin_cost=0.2", "method_gap"), output("#/issuer", "method_gap"));
}

#[test]
fn costly_equity_gives_a_low_hump() {
    let peaks = figure("#/issuer?equity_cost=0.5&capitals=-10,0", "ask").markers;
    for (peak, book) in peaks.iter().zip([10.0, 20.0]) {
        assert!(
            peak.label.starts_with("peak") && (peak.x - book).abs() < 3.0 && (peak.y - 254.0).abs() < 1.0,
            "{peak:?}"
        );
    }
    assert_eq!(peaks.len(), 3, "two peaks and the chosen point");
}

#[test]
fn at_the_fair_margin_the_ask_is_the_expected_loss() {
    // Below the loss; beyond it, where only the cost of margin grows; and free margin.
    for start in
        ["", "book=100", "book=100&margin_cost=0.00001", "book=60&rule=frozen", "book=22&equity_cost=0.5&margin_cost=0"]
    {
        let link = format!("#/issuer?{start}");
        let margin = number(&link, "fair_margin");
        let fair = format!("{link}&margin={margin}");
        EIGHT_DIGITS.assert(&link, number(&fair, "ask"), 0.025);
        EIGHT_DIGITS.assert(&link, number(&fair, "delivered"), number(&link, "fair_margin.delivered"));
        EIGHT_DIGITS.assert(&link, number(&fair, "ask.walking_away"), number(&fair, "ask.margin_cost"));
        assert_eq!(figure(&link, "margin").markers[0].x, margin);
    }
    assert_eq!(number("#/issuer?book=0", "fair_margin"), 0.0);
    assert!(output("#/issuer?book=100&margin_cost=0", "fair_margin").1.contains("stays below"));
    assert!(output("#/issuer?book=10&equity_cost=0.5", "fair_margin").1.contains("even without margin"));
}

#[test]
fn the_margin_figures_parts_add_up_to_the_ask() {
    let link = "#/issuer?book=100&equity_cost=0.5&margin=0.3";
    let [walking, cost, loss, ask] = &figure(link, "margin").series[..] else { panic!("four series") };
    for (index, (margin, ask)) in ask.defined().enumerate().step_by(8) {
        let [walking, cost, loss] = [walking, cost, loss].map(|series| series.points[index].y.unwrap());
        let free = number(&format!("#/issuer?book=100&equity_cost=0.5&margin={margin}&margin_cost=0"), "ask");
        EIGHT_DIGITS.assert("the ask", loss - walking + cost, ask);
        EIGHT_DIGITS.assert("the ask with free margin", loss - walking, 1e4 * free);
    }
}

#[test]
fn the_market_tips_where_the_weakest_first_wins_most_of_it() {
    let demand = number("#/market", "tips_at");
    let share = |demand: f64| number(&format!("#/market?demand={demand}&lots={}", demand / 4.0), "share.1");
    assert!(share(demand - 4.0) <= 0.5 && share(demand) > 0.5, "{demand}");
    assert_eq!(number("#/market?capitals=10,-40,-10,0", "tips_at"), demand, "a closed seller is not the weakest");
    assert!(figure("#/market?buyers=informed", "shares").caption.contains("loses its lead again at 48"));
    assert!(output("#/market?capitals=5,5", "tips_at").1.contains("stronger rival"));
}

#[test]
fn each_remedy_is_the_market_with_that_change_alone() {
    for own in ["", "buyers=informed&rule=regulator&margin=0.25&cap=1"] {
        let changes = ["", "cap=1", "equity_cost=2", "buyers=informed", "rule=regulator", "margin=0.25"];
        for (id, change) in ["none", "cap", "contribution", "informed", "closure", "margin"].iter().zip(changes) {
            for name in ["premium", "delivered", "creditors"] {
                let shown = number(&format!("#/market?closure=-5&{own}"), &format!("remedy.{id}.{name}"));
                EIGHT_DIGITS.assert(id, shown, number(&format!("#/market?closure=-5&{change}"), name));
            }
        }
    }
}

#[test]
fn a_demand_that_sellers_cannot_take_says_how_much_they_can() {
    for name in ["premium", "delivered", "share.1"] {
        let (number, reason) = output("#/market?rule=frozen&equity_cost=0&capitals=-15", name);
        assert!(number.is_none() && reason.contains("can take only"), "{reason}");
    }
    assert!(output("#/market?cap=0.5", "creditors").1.contains("only 44 units and stay open within the cap"));
    assert!(output("#/market?capitals=-40", "premium").1.contains("even one lot"));
}

#[test]
fn the_safe_haven_carries_its_price_of_margin_to_the_seller() {
    // (μ − σ²·room)/m in the paper's example.
    let link = carried("#/haven", "issuer").unwrap();
    EIGHT_DIGITS.assert(
        "the surcharge",
        number(&link, "ask") - number("#/issuer?margin=0.05&margin_cost=0", "ask"),
        0.05 * 0.0832,
    );
    assert!(carried("#/haven?gamma=1000&sigma=10", "issuer").unwrap_err().contains("margin_cost must be"));
    assert!(carried("#/haven?w_bank=0.01&w_user=0.005", "issuer").is_err());
}

#[test]
fn the_safe_haven_carries_its_surcharge_to_a_quote() {
    // The paper's example; risk aversion; a seller who has run out of capital; and no margin.
    for change in ["", "agents=averse", "w_user=0.01&x=0.3", "n_sell=0"] {
        let haven = format!("#/haven?{change}");
        let quote = carried(&haven, "quote").unwrap();
        EIGHT_DIGITS.assert(change, number(&quote, "surcharge"), number(&haven, "premium.margin_cost"));
        assert_eq!(scenario(&quote).text("margin"), scenario(&haven).text("n_sell"));
    }
    assert!(carried("#/haven?x=0.08", "quote").is_err(), "nothing trades");
}

#[test]
fn the_seller_carries_its_discount_to_a_quote_without_the_cost_of_margin() {
    let charged = |link| scenario(&carried(link, "quote").unwrap()).resolved("charged").unwrap();
    EIGHT_DIGITS.assert("no margin", charged("#/issuer"), number("#/issuer", "ask") / 0.025);
    let with_free_margin = number("#/issuer?book=100&margin=0.1&margin_cost=0", "ask");
    EIGHT_DIGITS.assert("margin", charged("#/issuer?book=100&margin=0.1"), with_free_margin / 0.025);
    assert!(carried("#/issuer?capital=-40", "quote").is_err(), "the firm is closed");
}
