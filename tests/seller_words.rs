//! The words of the `issuer` and `market` pages agree with their outputs, under each preset and at both ends of each slider.

mod words;

use cds_lab::content::problem::Student;
use cds_lab::figure::format::{basis_points, chance, percent, significant};
use cds_lab::pages::{page, problems};
use words::{Shown, extremes};

/// Half of the last digit shown of a premium, and the least amount shown.
const UNSEEN: f64 = 0.5e-5;
const SLIGHT: f64 = 1e-5;

impl Shown {
    /// That `text` has `subject` gain, lose or break even as `gain` says.
    #[track_caller]
    fn assert_fares(&self, text: &str, subject: &str, gain: f64) {
        let verb = if gain > 0.0 { "gain" } else { "lose" };
        let fate =
            if gain.abs() < SLIGHT { "break even".into() } else { format!("{verb} {}", significant(gain.abs(), 3)) };
        self.assert_says(text, &format!("{subject} {fate}"), true);
    }
}

fn sellers() -> Vec<Shown> {
    let others = [
        "margin=0.5&book=100",
        "book=50&priority=lenders",
        "premium=bid&margin=0.5&book=100",
        "premium=ask&capital=-30",
    ];
    let is_in_order = |shown: &Shown| shown.setting("book_min") < shown.setting("book_max");
    extremes("issuer", &others).into_iter().filter(is_in_order).collect()
}

fn markets() -> Vec<Shown> {
    extremes("market", &["capitals=5", "capitals=5,5", "capitals=-40,0", "capitals=200,300"])
}

#[test]
fn the_seller_and_the_buyer_answer_as_their_premiums_compare() {
    for shown in sellers() {
        let [ask, bid, fair] = ["ask", "bid", "fair_premium"].map(|name| shown.optional(name));
        let (seller, buyer, margin) = (shown.answer("The ask"), shown.answer("The buyer"), shown.answer("Margin"));
        for answer in [&seller, &buyer, &margin] {
            shown.assert_says(answer, "no quote", ask.is_none());
        }
        let Some(ask) = ask else { continue };
        shown.assert_says(&seller, "less", ask <= fair.unwrap() - UNSEEN);
        shown.assert_says(&seller, "more", ask >= fair.unwrap() + UNSEEN);
        shown.assert_says(&buyer, "Yes", bid.is_some_and(|bid| bid >= ask + UNSEEN));
        shown.assert_says(&buyer, "No:", bid.is_none_or(|bid| bid <= ask - UNSEEN));
        let delivers =
            format!("ask of {}, the seller delivers {}", basis_points(ask), chance(shown.number("delivered")));
        shown.assert_says(&margin, &format!("{delivers} of its promise at the first default"), true);
    }
}

#[test]
fn what_is_said_of_a_premium_names_it() {
    for shown in sellers() {
        let (closure, shareholders) = (shown.answer("Closure"), shown.answer("Shareholders"));
        let Some(premium) = shown.0.resolved("premium") else {
            for text in [
                closure,
                shareholders,
                shown.answer("Who pays"),
                shown.figure("value").caption,
                shown.figure("paths").caption,
            ] {
                shown.assert_says(&text, "to earn", true);
            }
            continue;
        };
        let cushion = shown.setting("capital") - shown.number("boundary");
        let (loss, earning) = (shown.setting("book") * shown.setting("g"), basis_points(premium));
        shown.assert_says(&closure, "closed already", cushion <= 0.0);
        shown.assert_says(&closure, "would stay open", cushion <= 0.0 && shown.optional("ask").is_some());
        shown.assert_says(&closure, "Yes", 0.0 < cushion && cushion <= loss);
        shown.assert_says(&closure, &earning, cushion <= 0.0 || loss > 0.0);
        shown.assert_says(&shown.figure("paths").caption, "already closed", cushion <= 0.0);

        let [with, without] =
            [shown.optional("value"), shown.with("book=0&premium=fair").optional("value")].map(Option::unwrap);
        let moves = with * without != 0.0 && (with - without).abs() >= 1e-5 * without;
        shown.assert_says(&shareholders, "raises", moves && with > without);
        shown.assert_says(&shareholders, "lowers", moves && with < without);
        shown.assert_says(&shareholders, "closes a firm", with == 0.0 && without > 0.0);
    }
}

#[test]
fn who_pays_is_whoever_loses_most() {
    for shown in sellers() {
        let answer = shown.answer("Who pays");
        let names = ["shareholders", "buyers", "creditors", "business", "frictions"];
        let lines: Option<Vec<f64>> = names.iter().map(|name| shown.optional(&format!("ledger.{name}"))).collect();
        shown.assert_says(&answer, "There is no", lines.is_none());
        let Some(lines) = lines else { continue };
        let least = lines.iter().copied().fold(0.0, f64::min);
        shown.assert_says(&answer, "Nobody", least > -SLIGHT);
        if least > -SLIGHT {
            continue;
        }
        for (subject, line) in ["Shareholders", "Buyers", "Creditors", "successors", "funders"].iter().zip(&lines) {
            shown.assert_says(&answer, &format!("{subject} lose most"), *line == least);
        }
        for (name, line) in names.iter().zip(&lines).take(3) {
            shown.assert_fares(&answer, name, *line);
        }
        if let Some(at_bid) = shown.with("premium=bid").optional("ledger.creditors") {
            shown.assert_fares(&shown.figure("ledger").caption, "creditors", at_bid);
        }
    }
}

#[test]
fn the_sellers_captions_describe_their_own_lines() {
    for shown in sellers() {
        for id in ["ask", "new_issue", "bid"] {
            let figure = shown.figure(id);
            let ends = figure.series.iter().filter_map(|line| line.points.last()?.y);
            let has_gap = figure.series.iter().flat_map(|line| &line.points).any(|point| point.y.is_none());
            shown.assert_says(&figure.caption, "has a gap", has_gap);
            if let Some(lowest) = ends.reduce(f64::min).filter(|_| !figure.caption.contains("moves between")) {
                shown.assert_says(
                    &figure.caption,
                    &format!("{}; no other line ends lower", basis_points(lowest / 1e4)),
                    true,
                );
            }
        }

        let figure = shown.figure("bid_ask");
        let pairs = figure.series[0].points.iter().zip(&figure.series[1].points);
        let excesses: Vec<f64> = pairs.filter_map(|(ask, bid)| Some((bid.y? - ask.y?) / 1e4)).collect();
        let [above, below] = [1.0, -1.0].map(|sign| excesses.iter().any(|excess| sign * excess >= UNSEEN));
        shown.assert_says(&figure.caption, "never below", above && !below);
        shown.assert_says(&figure.caption, "never above", below && !above);
        shown.assert_says(&figure.caption, "near a book of", above && below);

        let figure = shown.figure("ledger_by_book");
        for (line, name) in figure.series.iter().zip(["shareholders", "buyers", "creditors"]) {
            shown.assert_fares(&figure.caption, name, line.defined().next_back().unwrap().1);
            shown.assert_says(&figure.caption, "lines stop", line.points.iter().any(|point| point.y.is_none()));
        }
    }
}

#[test]
fn the_market_says_who_sells_and_who_pays() {
    for shown in markets() {
        let [sellers, price, pays] = ["Who sells", "The price", "Who pays"].map(|section| shown.answer(section));
        let Some(premium) = shown.optional("premium") else {
            for answer in [sellers, pays] {
                shown.assert_says(&answer, "and stay open", true);
                shown.assert_says(&answer, "within the cap", shown.0.resolved("cap").is_some());
            }
            shown.assert_says(&price, "no price", true);
            continue;
        };
        let shares = (1..=shown.0.numbers("capitals").len()).map(|seller| shown.number(&format!("share.{seller}")));
        shown.assert_says(&sellers, &format!("takes {}", percent(shares.fold(0.0, f64::max))), true);
        let [paid, received] = [premium / shown.number("fair_premium"), shown.number("delivered")];
        shown.assert_says(&price, "Yes", paid < received && percent(paid) != percent(received));
        shown.assert_says(&price, "No:", paid > received && percent(paid) != percent(received));
        let creditors = shown.number("creditors");
        shown.assert_says(&pays, "Yes", creditors <= -SLIGHT);
        shown.assert_fares(&pays, "creditors", creditors);
        shown.assert_fares(&shown.figure("creditors").caption, "creditors", creditors);
    }
}

#[test]
fn a_remedy_works_only_where_its_numbers_say_so() {
    for shown in markets() {
        let answer = shown.answer("Remedies");
        let of = |id: &str, name: &str| shown.optional(&format!("remedy.{id}.{name}"));
        let rise = |id, name| Some(of(id, name)? - of("none", name)?);
        shown.assert_says(&answer, "Even with no remedy", of("none", "premium").is_none());
        let Some(bare) = of("none", "creditors") else { continue };
        let works =
            rise("cap", "creditors") > Some(SLIGHT) && rise("cap", "delivered") > Some(-5e-4) && bare <= -SLIGHT;
        shown.assert_says(&answer, "cap works", works);
        shown.assert_says(&answer, "cap, the sellers cannot", of("cap", "premium").is_none());
        if answer.contains("cheaper still") {
            let doubled = format!("equity_cost={}", 1.0 + 2.0 * shown.setting("equity_cost"));
            let unregulated = if shown.0.text("rule") == "regulator" { "rule=optimal" } else { "" };
            let then = shown.with("buyers=naive&margin=0&cap=none").with(unregulated).with(&doubled);
            assert!(rise("contribution", "premium") < Some(0.0), "{:?}", shown.0);
            then.assert_says(&then.answer("Who sells"), "The weakest", true);
        }
        let ids = ["none", "cap", "contribution", "informed", "closure", "margin"];
        let best = ids.iter().filter_map(|id| of(id, "creditors")).fold(f64::MIN, f64::max);
        let named = shown.figure("remedies_creditors").caption;
        let phrases = ["no remedy", "the cap", "doubled", "informed", "the closure", "the margin"];
        let place = phrases.iter().position(|phrase| named.contains(phrase)).unwrap();
        assert!(of(ids[place], "creditors").unwrap() >= best - SLIGHT, "{named} at {:?}", shown.0);
    }
}

#[test]
fn the_lessons_explanations_hold() {
    let number = |link: &str, name| Shown::at(link).number(name);
    // Who pays: creditors bear most of a fair book, most of the buyers' loss goes at the bid, and at the ask only creditors lose.
    let buyers = |premium| number(&format!("#/issuer?book=50&premium={premium}"), "ledger.buyers");
    assert!(number("#/issuer?book=50", "ledger.creditors") < 4.0 * buyers("fair"));
    assert!(0.5 * buyers("fair") < buyers("bid") && buyers("bid") < 0.0 && buyers("ask") > 0.0);
    assert!(number("#/issuer?book=50&premium=ask", "ledger.business") > 0.0);
    // The boom: the premium falls further than the share delivered, and the first default closes the weakest seller.
    assert!(number("#/market", "premium") / 0.025 < number("#/market", "delivered"));
    assert!(Shown::at("#/issuer?book=80&equity_cost=0.5&premium=ask").answer("Closure").starts_with("Yes"));
    // The remedies.
    assert!(number("#/market?margin=0.25", "tips_at") > number("#/market", "tips_at"));
    assert!(
        number("#/market?cap=1", "share.1") == 0.0
            && number("#/market?cap=1", "creditors") > 0.5 * number("#/market", "creditors")
    );
    assert!(number("#/market?equity_cost=2", "share.1") == 1.0);
    assert!(number("#/market?equity_cost=2", "delivered") < number("#/market", "delivered"));
}

#[test]
fn at_the_papers_parameters_a_large_books_ask_falls_under_every_rule() {
    for table in ["", "lambda=0.02&g=10&book_max=10"] {
        for rule in ["rule=optimal", "rule=frozen", "rule=regulator", "equity_cost=0.5"] {
            for line in Shown::at(&format!("#/issuer?{table}&{rule}")).figure("ask").series {
                let asks: Vec<_> = line.defined().collect();
                assert!(asks[asks.len() - 1].1 < asks[asks.len() - 2].1, "{} with {table}&{rule}", line.name);
            }
        }
    }
}

#[test]
fn a_figure_of_the_article_says_how_it_differs() {
    for id in ["ask", "new_issue"] {
        assert!(page("issuer").figure(id).unwrap().origin.contains("shape differs"));
    }
}

#[test]
fn the_true_cost_is_a_bargain_at_the_creditors_expense() {
    let entry = problems::all().into_iter().find(|entry| entry.problem.id == "true_cost").unwrap();
    for student in 0..200 {
        let variant = entry.variant(&Student::new(&student.to_string())).unwrap();
        assert!(variant.results[0] < variant.results[3] && variant.working().contains("below the expected loss"));
        assert!(Shown(variant.given.scenario).optional("creditors") < Some(-1.0));
    }
}
