//! The seller papers' claims about a whole market, and what they advise.

use super::case::{COSTLY_EQUITY, Case, amount, bp, exceeds, share};
use super::claim::{ARTICLE, Check::Model, Claim, Finding, Topic, WORKING_PAPER};
use crate::pages::issuer::PAGE as SELLER;
use crate::pages::market::PAGE as MARKET;
use crate::pages::market::form::LOTS;
use crate::pages::market::solved::Solved;

struct Outcome {
    /// The weakest seller's share of the market.
    weakest: f64,
    delivered: f64,
    creditors_loss: f64,
}

/// The market at its own demand alone, where the page solves it for a whole chart.
fn outcome(case: &Case, query: &str) -> Option<Outcome> {
    let scenario = case.with(query).scenario;
    let market = Solved::new(&scenario, scenario.number(&LOTS) as usize);
    let split = market.own().ok()?;
    let (weakest, creditors_loss) = (split.share(market.weakest?), -market.creditors().ok()?);
    Some(Outcome { weakest, delivered: split.delivered, creditors_loss })
}

pub static TOPIC: Topic = Topic {
    question: "Who ends up selling, and what should regulators do?",
    background: "Pavlov, Schwartz and Wachter reason about competition and remedies in words, without a model. So we \
        test four of these claims in a market of our own. Three of their sellers, with capital of −10, 0 and 10, \
        compete for buyers who want 80 units and look only at the price. We also make it costly to raise money from a \
        seller's owners. Another market might give other verdicts.",
    claims: &[
        Claim {
            id: "weakest-cheapest",
            says: "Once books are large, the seller with the least capital asks the least for one more unit.",
            source: (ARTICLE, "Results, Fig. 4"),
            shown: (&SELLER, "book=50", "new_issue"),
            check: Model(|case| {
                let price = |query| case.read(query, "new_issue");
                let (weak, middling, strong) = (price("")?, price("capital=0")?, price("capital=10")?);
                let reason = format!(
                    "In the article's own model, on a book of 50, sellers with capital of −10, 0 and 10 ask {}, {} \
                     and {}.",
                    bp(weak),
                    bp(middling),
                    bp(strong)
                );
                Finding::of(&[exceeds(middling.min(strong), weak)], reason)
            }),
        },
        Claim {
            id: "strong-lead-early",
            says: "While the market is small, the sellers with the most capital are the cheapest, and so they lead \
                it.",
            source: (WORKING_PAPER, "section 4, Figs. 2 and 3"),
            shown: (&SELLER, "lambda=0.02&g=10&book=0.6&books=0,1,3,10&book_max=1", "ask"),
            check: Model(|case| {
                let weak_and_strong = |query| {
                    let case = case.with(query);
                    Some((case.read("", "ask")?, case.read("capital=10", "ask")?))
                };
                let (tiny, small) = (weak_and_strong("book=0.2")?, weak_and_strong("")?);
                let with_cost = weak_and_strong(COSTLY_EQUITY)?;
                let reason = format!(
                    "In the paper's own model, on a book of 0.6, the weak seller asks {} and one with capital of 10 \
                     asks {}. If we add the cost of raising money, they ask {} and {}, in the order that the paper \
                     describes.",
                    bp(small.0),
                    bp(small.1),
                    bp(with_cost.0),
                    bp(with_cost.1)
                );
                Finding::citing(COSTLY_EQUITY, &[exceeds(tiny.0, tiny.1), exceeds(small.0, small.1)], reason)
            }),
        },
        Claim {
            id: "market-tips",
            says: "As the market grows, weak sellers take it over from strong ones.",
            source: (ARTICLE, "Results and Conclusion"),
            shown: (&MARKET, "", "shares"),
            check: Model(|case| {
                let (early, late) = (outcome(case, "demand=15")?.weakest, outcome(case, "")?.weakest);
                let informed = outcome(case, "buyers=informed")?.weakest;
                let reason = format!(
                    "As demand in our market grows from 15 to 80, the weakest seller's share goes from {} to {}. But \
                     if buyers allow for the risk of not being paid, as the article's do, it wins {} of the large \
                     market.",
                    share(early),
                    share(late),
                    share(informed)
                );
                Finding::of(&[late > early, informed > early], reason)
            }),
        },
        Claim {
            id: "guarantee-fees",
            says: "A firm that guarantees mortgages, such as a government-sponsored one, may set its fee too low as \
                it grows.",
            source: (ARTICLE, "CDS Background and Model Setup"),
            shown: (&SELLER, "book=1000&g=0.05&books=0,200,500,1000&book_max=1000", "ask"),
            check: Model(|case| {
                let (small, large) = (case.read("book=200", "ask")?, case.read("", "ask")?);
                let fair = case.read("", "fair_premium")?;
                let reason = format!(
                    "Read the book as the mortgages guaranteed, and suppose that a crisis costs 5% of them, a figure \
                     that we chose. The expected loss is {}. A weak guarantor asks a fee of {} on a book of 200, and \
                     {} on 1,000.",
                    bp(fair),
                    bp(small),
                    bp(large)
                );
                Finding::of(&[exceeds(small, large), exceeds(fair, large)], reason)
            }),
        },
        Claim {
            id: "cap",
            says: "The first remedy is to keep each firm's sales small compared with its capital. That makes the \
                market safer.",
            source: (ARTICLE, "Conclusion; also section 5 of the 2017 paper"),
            shown: (&MARKET, "cap=1&pin=1", "remedies"),
            check: Model(|case| {
                let (free, capped) = (outcome(case, "cap=none")?, outcome(case, "")?);
                let reason = format!(
                    "In our market, let no firm sell more than it could survive paying once. Buyers can then expect \
                     {} of what they were promised instead of {}, and creditors lose {} instead of {}.",
                    share(capped.delivered),
                    share(free.delivered),
                    amount(capped.creditors_loss),
                    amount(free.creditors_loss)
                );
                let helps =
                    [exceeds(capped.delivered, free.delivered), exceeds(free.creditors_loss, capped.creditors_loss)];
                Finding::of(&helps, reason)
            }),
        },
        Claim {
            id: "disclosure",
            says: "Weak sellers can be held back by making their shortfalls public.",
            source: (WORKING_PAPER, "section 5"),
            shown: (&MARKET, "buyers=informed&pin=1", "shares"),
            check: Model(|case| {
                let (naive, informed) = (outcome(case, "buyers=naive")?, outcome(case, "")?);
                let reason = format!(
                    "When buyers in our market see the risk, the weakest seller's share goes from {} to {}. They can \
                     expect {} of what they were promised instead of {}.",
                    share(naive.weakest),
                    share(informed.weakest),
                    share(informed.delivered),
                    share(naive.delivered)
                );
                Finding::of(&[informed.weakest < naive.weakest], reason)
            }),
        },
        Claim {
            id: "contributions",
            says: "Weak sellers can be held back by making their owners pay in more while capital is short.",
            source: (ARTICLE, "Conclusion"),
            shown: (&MARKET, "equity_cost=2&pin=1", "shares"),
            check: Model(|case| {
                let (usual, doubled) = (outcome(case, "equity_cost=0.5")?, outcome(case, "")?);
                let reason = format!(
                    "With payments doubled, the weakest seller still wins {} of our market, and buyers can expect {} \
                     of what they were promised instead of {}. In these equations the payments add nothing to \
                     capital, so owners just have less to lose. Creditors do lose less: {} instead of {}.",
                    share(doubled.weakest),
                    share(doubled.delivered),
                    share(usual.delivered),
                    amount(doubled.creditors_loss),
                    amount(usual.creditors_loss)
                );
                Finding::of(&[doubled.weakest < usual.weakest], reason)
            }),
        },
    ],
};
