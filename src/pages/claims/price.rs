//! The seller papers' claims about the premium that a seller asks.

use super::case::{COSTLY_EQUITY, FROZEN, TABLE_OF_2017, amount, bp, exceeds, share};
use super::claim::{ARTICLE, Check::Model, Claim, Finding, Topic, WORKING_PAPER};
use crate::issuer::Ask;
use crate::pages::issuer::PAGE as SELLER;

const AVERAGE: fn(Ask) -> f64 = |ask| ask.average;
const NEW_ISSUE: fn(Ask) -> f64 = |ask| ask.new_issue;

pub static TOPIC: Topic = Topic {
    question: "Does a seller charge less as it sells more?",
    background: "Before 2008, protection on mortgage bonds boomed while its price stayed flat or fell. Pavlov, \
        Schwartz and Wachter explain this with a seller whose owners can walk away from a large loss. All the \
        protection that it has sold is its book. Its capital is the owners' own money in the firm, counted from the \
        legal minimum. Our weak seller has −10, so it is 10 short. The expected loss is the premium at which a seller \
        who always paid would break even. Each claim is tested with its own paper's numbers, and the 2017 paper's \
        losses are much larger.",
    claims: &[
        Claim {
            id: "premium-falls",
            says: "Once a weak seller has a large book, it asks less for each unit the more it sells. This is the \
                central claim of both papers.",
            source: (ARTICLE, "abstract and Fig. 3"),
            shown: (&SELLER, "book=100", "ask"),
            check: Model(|case| {
                let asks = case.curve("", 100.0, AVERAGE)?;
                let reason = format!(
                    "The seller asks {} on a book of 50, and {} on a book of 100.",
                    bp(case.read("book=50", "ask")?),
                    bp(asks.end())
                );
                Finding::of(&[asks.ends_falling()], reason)
            }),
        },
        Claim {
            id: "strong-sellers-too",
            says: "Even a seller with plenty of capital ends up asking less and less for one more unit.",
            source: (WORKING_PAPER, "Fig. 3 and section 5"),
            shown: (
                &SELLER,
                "lambda=0.02&g=10&book=10&capital=20&capitals=-10,0,20&books=0,1,3,10&book_max=10",
                "new_issue",
            ),
            check: Model(|case| {
                let prices = case.curve("", 10.0, NEW_ISSUE)?;
                let reason = format!(
                    "With capital of 20, one more unit costs {} on an empty book and {} on a book of 10.",
                    bp(prices.premiums[0]),
                    bp(prices.end())
                );
                Finding::of(&[prices.ends_falling()], reason)
            }),
        },
        Claim {
            id: "bad-news",
            says: "Bad news about a borrower raises the premium, but a boom in sales can hide the rise or even undo \
                it.",
            source: (ARTICLE, "Introduction"),
            shown: (&SELLER, "book=100&lambda=0.06&pin=1", "ask"),
            check: Model(|case| {
                let (before, after) = (case.read("book=20&lambda=0.05", "ask")?, case.read("book=20", "ask")?);
                let in_boom = case.read("", "ask")?;
                let reason = format!(
                    "When defaults go from 5% to 6% a year, the premium goes from {} to {}. If the book also grows \
                     from 20 to 100, it ends at {}.",
                    bp(before),
                    bp(after),
                    bp(in_boom)
                );
                Finding::of(&[exceeds(after, before), exceeds(before, in_boom)], reason)
            }),
        },
        Claim {
            id: "premium-rises-first",
            says: "While its book is small, a seller asks more for each unit the more it sells, so the premium makes \
                a hump.",
            source: (ARTICLE, "Results, Fig. 3"),
            shown: (&SELLER, "book_max=40", "ask"),
            check: Model(|case| {
                let curve = |query| case.curve(query, 40.0, AVERAGE);
                let rises = |query| Some(curve(query)?.peak().0 > 0.0);
                let (book, top) = curve(COSTLY_EQUITY)?.peak();
                let reason = format!(
                    "As the book grows from 0 to 40, the premium {}. Owners who can walk away keep the gains of a \
                     fair bet and leave part of its losses to others, so they need no reward for taking it. Most of \
                     the claims that do not hold come down to this. If we add a cost of raising money from the \
                     owners, a low hump appears, with a peak of {} near a book of {}.",
                    curve("")?.course()?,
                    bp(top),
                    amount(book)
                );
                Finding::citing(COSTLY_EQUITY, &[rises("")?, rises("capital=0")?, rises("capital=10")?], reason)
            }),
        },
        Claim {
            id: "lower-bound",
            says: "A seller never asks less than the expected loss, because selling puts its ordinary business at \
                risk.",
            source: (WORKING_PAPER, "section 4; repeated in the 2020 article's Results"),
            shown: (&SELLER, TABLE_OF_2017, "ask"),
            check: Model(|case| {
                let (fair, asks) = (case.read("", "fair_premium")?, case.curve("", 1.5, AVERAGE)?);
                let reason = format!(
                    "The expected loss is {}, and on a book of 1.5 the seller asks {}. So a premium below the \
                     expected loss is our finding, and not the authors' claim.",
                    bp(fair),
                    bp(asks.end())
                );
                Finding::of(&[!asks.premiums.iter().any(|&ask| exceeds(fair, ask))], reason)
            }),
        },
        Claim {
            id: "turning-points",
            says: "The price of one more unit rises until the book reaches 0.7 for a weak seller, or 1.5 for one with \
                zero capital, and then falls.",
            source: (WORKING_PAPER, "section 4, Fig. 3"),
            shown: (&SELLER, TABLE_OF_2017, "new_issue"),
            check: Model(|case| {
                let curve = |query| case.curve(query, 4.0, NEW_ISSUE);
                let turn = |query| Some(curve(query)?.peak().0);
                let (weak, middling) = (turn("")?, turn("capital=0")?);
                let reason = format!(
                    "As the book grows from 0 to 4, the weak seller's price {}, and the other's {}. If we make each \
                     firm close where it would if its contracts earned nothing, the prices turn near {} and {}, which \
                     is close to the paper.",
                    curve("")?.course()?,
                    curve("capital=0")?.course()?,
                    amount(turn(FROZEN)?),
                    amount(turn("rule=frozen&capital=0")?)
                );
                Finding::citing(FROZEN, &[(weak - 0.7).abs() < 0.25, (middling - 1.5).abs() < 0.25], reason)
            }),
        },
        Claim {
            id: "tall-peaks",
            says: "At its peak, one more unit costs over five times the expected loss from a weak seller, and four \
                times from one with zero capital.",
            source: (WORKING_PAPER, "section 4, Fig. 3 and Table 1"),
            shown: (&SELLER, TABLE_OF_2017, "new_issue"),
            check: Model(|case| {
                let fair = case.read("", "fair_premium")?;
                let times_fair = |query| Some(case.curve(query, 4.0, NEW_ISSUE)?.peak().1 / fair);
                let (weak, middling) = (times_fair("")?, times_fair("capital=0")?);
                let reason = format!(
                    "Neither price goes above {} of the expected loss. If we make the firm close where it would if \
                     its contracts earned nothing, the weak seller's still reaches only {}. We cannot tell how the \
                     paper's figure was made.",
                    share(weak.max(middling)),
                    share(times_fair(FROZEN)?)
                );
                Finding::citing(FROZEN, &[weak > 5.0, middling > 3.75], reason)
            }),
        },
        Claim {
            id: "many-small-losses",
            says: "The conclusions hardly change if the seller insures many borrowers, so that losses are smaller and \
                come more often.",
            source: (ARTICLE, "Model Setup"),
            shown: (&SELLER, "book=100&lambda=0.5&g=0.05&pin=1&pin.book=100", "ask"),
            check: Model(|case| {
                let (fair, small) = (case.read("", "fair_premium")?, case.curve("", 100.0, AVERAGE)?);
                let (discount, usual) = (fair - small.end(), fair - case.read("lambda=0.05&g=0.5", "ask")?);
                let reason = format!(
                    "With losses a tenth the size and ten times as often, the premium on a book of 100 is {} below \
                     the expected loss. With the article's rare, large losses it is {} below.",
                    bp(discount),
                    bp(usual)
                );
                Finding::of(&[small.ends_falling(), discount > 0.5 * usual], reason)
            }),
        },
        Claim {
            id: "two-branches",
            says: "A formula with two cases solves the model: either one default closes the seller, or it does not.",
            source: (WORKING_PAPER, "section 3, eqs. 5 and 6"),
            shown: (
                &SELLER,
                "lambda=0.02&g=10&book=1&book_max=4&method=paper&pin.lambda=0.02&pin.g=10&pin.book=1&pin.book_max=4",
                "ask",
            ),
            check: Model(|case| {
                let (formula, exact) = (case.read("", "ask")?, case.read("method=exact", "ask")?);
                let error = (formula / exact - 1.0).abs();
                let reason = format!(
                    "It is a close approximation. A seller that survives one default may be closed by the next, which \
                     the formula leaves out. On a book of 1 it gives a premium of {}, where the exact answer is {}.",
                    bp(formula),
                    bp(exact)
                );
                Finding::of(&[error < 0.02, error < 1e-6], reason)
            }),
        },
    ],
};
