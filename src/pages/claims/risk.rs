//! The 2020 article's claims about who gains and who loses by a seller's book.

use super::case::{amount, bp, exceeds};
use super::claim::{ARTICLE, Check::Model, Claim, Finding, Topic};
use crate::pages::issuer::PAGE as SELLER;

pub static TOPIC: Topic = Topic {
    question: "Who bears the seller's risk?",
    background: "A seller that closes leaves its shortfall to its creditors, who are the people that lent it money. \
        Buyers of protection may go unpaid too, so one who knows the seller's state offers less. The most that such a \
        buyer would pay is its bid. Gains and losses are in the same units as capital, and the count of them is ours.",
    claims: &[
        Claim {
            id: "creditors-pay",
            says: "The more protection a seller sells, the more of the risk it passes to its creditors.",
            source: (ARTICLE, "Introduction and Results"),
            shown: (&SELLER, "book=50&premium=ask", "ledger_by_book"),
            check: Model(|case| {
                let (small, large) = (-case.read("book=20", "ledger.creditors")?, -case.read("", "ledger.creditors")?);
                let reason = format!(
                    "When the seller gets the premium that it asks, a book of 20 costs its creditors {}, and a book \
                     of 50 costs them {}.",
                    amount(small),
                    amount(large)
                );
                Finding::of(&[small > 0.0 && exceeds(large, small)], reason)
            }),
        },
        Claim {
            id: "bid-falls",
            says: "A well-informed buyer offers less as the seller's book grows, and less to a weak seller than to a \
                strong one.",
            source: (ARTICLE, "CDS Buyers, Fig. 6"),
            shown: (&SELLER, "book=100", "bid"),
            check: Model(|case| {
                let (small, large) = (case.read("book=20", "bid")?, case.read("", "bid")?);
                let to_strong = case.read("capital=10", "bid")?;
                let reason = format!(
                    "The bid is {} when the book is 20, and {} when it is 100. A seller with the same large book and \
                     capital of 10 is offered {}.",
                    bp(small),
                    bp(large),
                    bp(to_strong)
                );
                Finding::of(&[exceeds(small, large), exceeds(to_strong, large)], reason)
            }),
        },
        Claim {
            id: "buyers-spared",
            says: "None of the risk is passed to the buyers, because they know of it and pay less.",
            source: (ARTICLE, "Introduction"),
            shown: (&SELLER, "book=50&premium=bid", "ledger"),
            check: Model(|case| {
                let (at_first, in_all) = (case.read("", "buyer_value")?, case.read("", "ledger.buyers")?);
                let reason = format!(
                    "Buyers who pay their bid break even up to the first default, which is as far as the article \
                     counts. Counting later defaults too, they lose {} on a book of 50, while creditors lose {}.",
                    amount(-in_all),
                    amount(-case.read("", "ledger.creditors")?)
                );
                Finding::of(&[at_first > -1e-6, in_all > -1e-6], reason)
            }),
        },
        Claim {
            id: "closes-sooner",
            says: "The larger the book, the smaller the shortfall at which the owners give up and close the firm.",
            source: (ARTICLE, "Results, Figs. 1 and 2"),
            shown: (&SELLER, "book=100", "boundary"),
            check: Model(|case| {
                let bare = case.read("book=0", "boundary")?;
                let (idle, earning) = (case.read("premium=none", "boundary")?, case.read("", "boundary")?);
                let reason = format!(
                    "With no book, the owners give up when capital falls to {}. With a book of 100 that earns \
                     nothing, they do so at {}. If it earns the expected loss, they hold on until {}.",
                    amount(bare),
                    amount(idle),
                    amount(earning)
                );
                Finding::of(&[exceeds(idle, bare), exceeds(earning, bare)], reason)
            }),
        },
        Claim {
            id: "lenders-first",
            says: "The findings are even stronger if a failing seller pays its lenders before its buyers.",
            source: (ARTICLE, "CDS Buyers"),
            shown: (&SELLER, "book=30&priority=lenders&pin=1&pin.book=30", "bid_ask"),
            check: Model(|case| {
                let (bid, usual_bid) = (case.read("", "bid")?, case.read("priority=buyers", "bid")?);
                let (ask, usual_ask) = (case.read("", "ask")?, case.read("priority=buyers", "ask")?);
                let reason = format!(
                    "On a book of 30 the buyer's bid goes from {} to {}. The seller asks {} either way, since its \
                     owners get nothing when it fails.",
                    bp(usual_bid),
                    bp(bid),
                    bp(ask)
                );
                Finding::of(&[exceeds(usual_bid, bid), exceeds(usual_ask, ask)], reason)
            }),
        },
        Claim {
            id: "value-falls",
            says: "Selling protection for just the expected loss makes the firm worth less to its owners.",
            source: (ARTICLE, "Results, Fig. 1"),
            shown: (&SELLER, "book=50&pin=1&pin.book=0", "value"),
            check: Model(|case| {
                let (bare, with_book) = (case.read("book=0", "value")?, case.read("", "value")?);
                let reason = format!(
                    "A book of 50 sold at that price takes the firm's value from {} to {}. The value does fall, to \
                     {}, if the book earns nothing.",
                    amount(bare),
                    amount(with_book),
                    amount(case.read("premium=none", "value")?)
                );
                Finding::of(&[exceeds(bare, with_book)], reason)
            }),
        },
        Claim {
            id: "bid-below-ask",
            says: "In the article's example, buyers always offer less than the seller asks, so they trade only if \
                they have another reason to insure.",
            source: (ARTICLE, "footnote 6"),
            shown: (&SELLER, "book=50", "bid_ask"),
            check: Model(|case| {
                let is_below = |query| Some(exceeds(case.read(query, "ask")?, case.read(query, "bid")?));
                let reason = format!(
                    "On a book of 50 the buyer would pay {} and the seller asks {}. Both can gain from a trade, \
                     because creditors bear the cost.",
                    bp(case.read("", "bid")?),
                    bp(case.read("", "ask")?)
                );
                Finding::of(&[is_below("book=20")?, is_below("")?, is_below("book=100")?], reason)
            }),
        },
    ],
};
