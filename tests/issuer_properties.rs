//! What must hold for every seller.

mod common;
mod sellers;

use cds_lab::issuer::parameters::{BOOK, CAPITAL, MARGIN, PREMIUM};
use cds_lab::issuer::{Issuer, Method, NoQuote, Parameters, Rule};
use common::{Tolerance, anywhere, on_slider, seeded};
use proptest::prelude::*;
use sellers::{frictions, priorities, rules, sellers};

const CLOSE: Tolerance = Tolerance::new(1e-8, 1e-10);

fn methods() -> impl Strategy<Value = Method> {
    prop_oneof![Just(Method::Exact), Just(Method::Paper)]
}

fn value(parameters: Parameters, book: f64, capital: f64, premium: f64) -> f64 {
    Issuer::new(parameters).unwrap().position(book, capital).unwrap().valuation(premium).unwrap().value
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn every_valid_input_has_an_answer_or_a_reason(
        p in sellers(anywhere), rule in rules(), method in methods(), frictions in frictions(anywhere),
        book in anywhere(&BOOK), capital in anywhere(&CAPITAL), premium in anywhere(&PREMIUM),
        priority in priorities(),
    ) {
        let issuer = sellers::with(Parameters { rule, method, ..p }, frictions).with_priority(priority);
        let position = issuer.position(book, capital).unwrap();
        let worth = position.valuation(premium).unwrap();
        prop_assert!((worth.boundary + worth.value + worth.buyer_value).is_finite(), "{worth:?}");
        match position.ask() {
            Ok(ask) => prop_assert!((ask.average + ask.new_issue).is_finite(), "{ask:?}"),
            Err(reason) => prop_assert_ne!(reason, NoQuote::NotSettled),
        }
        prop_assert!(position.delivered().ok().is_none_or(|share| (0.0..=1.0).contains(&share)));
        match position.bid() {
            Ok(bid) => prop_assert!((0.0..=issuer.fair_premium() * (1.0 + 1e-9)).contains(&bid), "{bid}"),
            Err(reason) => prop_assert_ne!(reason, NoQuote::NotSettled),
        }
    }

    #[test]
    fn shareholders_never_ask_more_than_the_expected_loss(
        p in sellers(anywhere), book in anywhere(&BOOK), capital in anywhere(&CAPITAL),
    ) {
        let issuer = Issuer::new(p).unwrap();
        if let Ok(ask) = issuer.position(book, capital).unwrap().ask() {
            prop_assert!(ask.average <= issuer.fair_premium() * (1.0 + 1e-9), "{ask:?}");
        }
    }

    #[test]
    fn value_is_convex_when_shareholders_choose(
        p in sellers(on_slider), book in on_slider(&BOOK), capital in on_slider(&CAPITAL),
        premium in on_slider(&PREMIUM), width in 0.01..10.0f64,
    ) {
        let [low, middle, high] = [-width, 0.0, width].map(|shift| value(p, book, capital + shift, premium));
        prop_assert!(2.0 * middle <= (low + high) * (1.0 + 1e-9), "{low}, {middle}, {high}");
    }

    #[test]
    fn value_rises_with_capital_and_premium(
        p in sellers(on_slider), rule in rules(), book in on_slider(&BOOK), capital in on_slider(&CAPITAL),
        premium in on_slider(&PREMIUM), frictions in frictions(on_slider),
    ) {
        let issuer = sellers::with(Parameters { rule, ..p }, frictions);
        let value = |capital, premium| issuer.position(book, capital).unwrap().valuation(premium).unwrap().value;
        let base = value(capital, premium);
        for raised in [value(capital + 0.1, premium), value(capital, premium + 0.001)] {
            prop_assert!(raised > base || base == 0.0 && raised >= 0.0, "{raised} against {base}");
        }
    }

    #[test]
    fn the_payout_rate_scales_value_and_moves_no_premium(
        p in sellers(on_slider), rule in rules(), method in methods(), book in on_slider(&BOOK), scale in 0.1..10.0,
    ) {
        let base = Parameters { rule, method, ..p };
        let scaled = Parameters { delta: Some(scale * p.r), ..base };
        let [before, after] = [base, scaled].map(|p| value(p, book, 5.0, 0.02));
        Tolerance::new(1e-12, 0.0).assert("value", after, scale * before);
        let [before, after] = [base, scaled].map(|p| Issuer::new(p).unwrap().position(book, 5.0).unwrap());
        prop_assert_eq!((before.ask(), before.bid()), (after.ask(), after.bid()));
    }

    #[test]
    fn premiums_reach_the_expected_loss_as_the_book_vanishes(
        p in sellers(on_slider), rule in rules(), method in methods(), power in -20.0..-9.0f64, above in 0.5..30.0,
    ) {
        let p = Parameters { rule, method, ..p };
        let issuer = Issuer::new(p).unwrap();
        let capital = issuer.position(0.0, 0.0).unwrap().valuation(0.0).unwrap().boundary + above;
        let (book, close) = (10f64.powf(power), Tolerance::new(1e-6, 0.0));
        let position = issuer.position(book, capital).unwrap();
        let ask = position.ask().unwrap();
        for premium in [ask.average, ask.new_issue, position.bid().unwrap()] {
            close.assert("premium", premium, issuer.fair_premium());
        }
        close.assert("value", value(p, book, capital, 0.02), value(p, 0.0, capital, 0.02));
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_seller_passes_on_the_cost_of_margin(
        p in sellers(on_slider), rule in prop_oneof![Just(Rule::Optimal), Just(Rule::Regulator)],
        [kappa, _, cost] in frictions(on_slider), margin in on_slider(&MARGIN),
        book in on_slider(&BOOK), capital in on_slider(&CAPITAL),
    ) {
        let at = |cost| sellers::with(Parameters { rule, ..p }, [kappa, margin, cost]).position(book, capital).unwrap();
        let [free, costly] = [at(0.0), at(cost)].map(|position| position.ask().ok().map(|ask| ask.average));
        CLOSE.assert_optional("ask", costly, free.map(|ask| ask + cost * margin));
        // The search takes the cost out first, so check the result against the value, which does not.
        if let Some(ask) = costly {
            let without_book = sellers::with(Parameters { rule, ..p }, [kappa, 0.0, 0.0]).position(0.0, capital).unwrap();
            CLOSE.assert("value", at(cost).valuation(ask).unwrap().value, without_book.valuation(0.0).unwrap().value);
        }
    }

    #[test]
    fn vanishing_frictions_give_the_frictionless_results(
        p in sellers(anywhere), rule in rules(), book in anywhere(&BOOK), capital in anywhere(&CAPITAL),
        frictions in prop_oneof![Just([1e-30, 0.0, 0.0]), Just([0.0, 1e-30, 0.0]), Just([1e-30, 1e-30, 0.0])],
    ) {
        let [plain, slight] = [[0.0; 3], frictions].map(|frictions| {
            let position = sellers::with(Parameters { rule, ..p }, frictions).position(book, capital).unwrap();
            let (worth, ask) = (position.valuation(p.lambda * p.g).unwrap(), position.ask().ok());
            [Some(worth.boundary), Some(worth.value), ask.map(|k| k.average), ask.map(|k| k.new_issue)]
        });
        for (index, tolerance) in [CLOSE, CLOSE, CLOSE, Tolerance::new(1e-6, 1e-10)].iter().enumerate() {
            tolerance.assert_optional(&format!("result {index}"), slight[index], plain[index]);
        }
    }

    #[test]
    fn margin_that_covers_the_loss_delivers_everything(
        p in sellers(on_slider), rule in rules(), [kappa, _, cost] in frictions(on_slider), cover in 1.0..2.0,
        book in on_slider(&BOOK), capital in on_slider(&CAPITAL),
        priority in priorities(),
    ) {
        let issuer = sellers::with(Parameters { rule, ..p }, [kappa, cover * p.g, cost]).with_priority(priority);
        let position = issuer.position(book, capital).unwrap();
        CLOSE.assert("delivered", position.delivered().unwrap_or(1.0), 1.0);
        CLOSE.assert("bid", position.bid().unwrap_or(p.lambda * p.g), p.lambda * p.g);
    }

    #[test]
    fn with_frictions_a_vanishing_book_costs_its_expected_loss_and_its_margin(
        p in sellers(on_slider), rule in rules(), frictions in frictions(on_slider),
        power in -20.0..-9.0f64, above in 0.5..30.0,
    ) {
        let issuer = sellers::with(Parameters { rule, ..p }, frictions);
        let capital = issuer.position(0.0, 0.0).unwrap().valuation(0.0).unwrap().boundary + above;
        let (position, close) = (issuer.position(10f64.powf(power), capital).unwrap(), Tolerance::new(1e-6, 0.0));
        let (ask, fair) = (position.ask().unwrap(), issuer.fair_premium());
        close.assert("ask", ask.average, fair + frictions[1] * frictions[2]);
        close.assert("new issue", ask.new_issue, fair + frictions[1] * frictions[2]);
        close.assert("bid", position.bid().unwrap(), fair);
    }
}

proptest! {
    #![proptest_config(seeded(800))]

    #[test]
    fn the_bid_is_the_largest_premium_at_which_the_buyer_breaks_even(
        p in sellers(on_slider), rule in rules(), book in 0.1..300.0, depth in -0.2..1.0f64,
        frictions in frictions(on_slider),
        priority in priorities(),
    ) {
        let issuer = sellers::with(Parameters { rule, ..p }, frictions).with_priority(priority);
        let boundary = |premium| issuer.position(book, 0.0).unwrap().valuation(premium).unwrap().boundary;
        // Where the premium decides whether the firm is open, and the buyer's value can have several roots.
        let capital = boundary(0.0) + depth * (boundary(issuer.fair_premium()) - boundary(0.0) - 0.5);
        let position = issuer.position(book, capital.max(CAPITAL.valid.0)).unwrap();
        let bid = position.bid().ok();
        if let Some(bid) = bid {
            let worth = position.valuation(bid).unwrap();
            prop_assert!(worth.buyer_value.abs() < 1e-8 && worth.boundary < capital, "{worth:?}");
        }
        let floor = bid.unwrap_or(0.0);
        for step in 1..=100 {
            let premium = floor + (issuer.fair_premium() - floor) * f64::from(step) / 100.0;
            let gain = position.valuation(premium).unwrap().buyer_value;
            prop_assert!(gain <= 1e-9, "the buyer gains {gain} at {premium}, above {bid:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_curve_of_bids_stays_on_the_largest_root(
        p in sellers(on_slider), rule in rules(), largest in 1.0..300.0, share in 0.0..1.0, depth in -0.2..1.0f64,
        frictions in frictions(on_slider),
        priority in priorities(),
    ) {
        let issuer = sellers::with(Parameters { rule, ..p }, frictions).with_priority(priority);
        let boundary = |k| issuer.position(share * largest, 0.0).unwrap().valuation(k).unwrap().boundary;
        // Somewhere along the curve, the premium decides whether the firm is open.
        let capital = boundary(0.0) + depth * (boundary(issuer.fair_premium()) - boundary(0.0) - 0.5);
        let (capital, books) = (capital.max(CAPITAL.valid.0), cds_lab::figure::grid(0.0, largest, 100));
        for (&book, followed) in books.iter().zip(issuer.bids(capital, &books)) {
            CLOSE.assert_optional("bid", followed.ok(), issuer.position(book, capital).unwrap().bid().ok());
        }
    }

    #[test]
    fn every_book_of_a_curve_has_the_premiums_that_it_has_alone(
        p in sellers(on_slider), rule in rules(), method in methods(), frictions in frictions(on_slider),
        largest in 1.0..300.0, capital in on_slider(&CAPITAL),
    ) {
        let issuer = sellers::with(Parameters { rule, method, ..p }, frictions);
        let books = cds_lab::figure::grid(0.0, largest, 200);
        for ((&book, ask), bid) in books.iter().zip(issuer.asks(capital, &books)).zip(issuer.bids(capital, &books)) {
            let position = issuer.position(book, capital).unwrap();
            let (ask, alone) = (ask.ok(), position.ask().ok());
            Tolerance::new(1e-8, 0.0).assert_optional("ask", ask.map(|k| k.average), alone.map(|k| k.average));
            Tolerance::new(1e-6, 1e-10).assert_optional("new issue", ask.map(|k| k.new_issue), alone.map(|k| k.new_issue));
            CLOSE.assert_optional("bid", bid.ok(), position.bid().ok());
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn curves_equal_single_solutions_over_the_whole_valid_range(
        p in sellers(anywhere), rule in rules(), method in methods(), frictions in frictions(anywhere),
        largest in anywhere(&BOOK), capital in anywhere(&CAPITAL),
        priority in priorities(),
    ) {
        let issuer = sellers::with(Parameters { rule, method, ..p }, frictions).with_priority(priority);
        let books = cds_lab::figure::grid(0.0, largest, 100);
        for ((&book, ask), bid) in books.iter().zip(issuer.asks(capital, &books)).zip(issuer.bids(capital, &books)) {
            let position = issuer.position(book.min(largest), capital).unwrap();
            let (ask, alone) = (ask.ok(), position.ask().ok());
            CLOSE.assert_optional("ask", ask.map(|k| k.average), alone.map(|k| k.average));
            Tolerance::new(1e-6, 1e-10).assert_optional("new issue", ask.map(|k| k.new_issue), alone.map(|k| k.new_issue));
            CLOSE.assert_optional("bid", bid.ok(), position.bid().ok());
        }
    }
}
