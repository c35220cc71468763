//! What the `issuer` page's lessons say. Their numbers are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 4] = [
    Lesson {
        id: "undercharge",
        title: "The price of a weak seller's promise",
        summary: "How a seller's book and capital move its ask, and a buyer's bid.",
        takeaway: "A seller that can walk away from a large loss charges less as its book grows, and the weakest charges least. A falling premium can mean a weaker seller, not a safer borrower.",
        steps: &[
            Step {
                setup: "",
                change: "book=80",
                watch: "ask",
                figure: "ask",
                question: "A firm that is short of capital sells four times as much protection. What happens to the \
                    average premium that it needs?",
                expect: Falls,
                explanation: "One default would now close the firm, and shareholders lose no more than the firm is worth. \
                    The rest of the loss falls on others, above all the firm's creditors, so they need not charge for it.",
            },
            Step {
                setup: "book=80",
                change: "capital=10",
                watch: "ask",
                figure: "ask",
                question: "Keep the large book, and lift the firm's capital above the regulatory minimum. What happens \
                    to its ask?",
                expect: Rises,
                explanation: "With more of their own money at stake, shareholders bear more of each loss. The weakest \
                    seller is the cheapest.",
            },
            Step {
                setup: "",
                change: "book=80",
                watch: "bid",
                figure: "bid",
                question: "The buyer can see the seller's capital. The book grows fourfold again: what happens to the \
                    most that the buyer will pay?",
                expect: Falls,
                explanation: "Protection from a firm that cannot pay is worth less. Both sides now quote low, so a falling \
                    premium can signal more risk, not less.",
            },
        ],
    },
    Lesson {
        id: "hump",
        title: "In search of the hump",
        summary: "The papers describe a premium that rises and then falls. Put that to their equations, and to two changes.",
        takeaway: "The papers' equations give no hump, because shareholders who choose when to leave only gain from risk. Costly equity or an imposed boundary brings one back, but the ask still falls once the book is large.",
        steps: &[
            Step {
                setup: "book=0",
                change: "book=14",
                watch: "ask",
                figure: "ask",
                question: "With no book the ask is the expected loss. The papers say that a first, modest book needs \
                    more, as it endangers a good business. What do their equations say?",
                expect: Falls,
                explanation: "Shareholders can leave when it suits them, which makes the firm's value convex in capital. A \
                    fairly priced gamble can only raise a convex value, so the ask never exceeds the expected \
                    loss.",
            },
            Step {
                setup: "book=14&premium=none",
                change: "premium=fair",
                watch: "boundary",
                figure: "boundary",
                question: "The papers also show the boundary rising with the book, as it does here when the book earns \
                    nothing. Now pay it the fair premium. What happens to the boundary?",
                expect: Falls,
                explanation: "Premium income makes the firm worth keeping open at lower capital, lower even than with no \
                    book. That extra room offsets the danger.",
            },
            Step {
                setup: "book=14",
                change: "rule=frozen",
                watch: "ask",
                figure: "ask",
                question: "Freeze the boundary where it would be without premium income, so that the firm closes sooner \
                    than its shareholders wish. What happens to the ask?",
                expect: Rises,
                explanation: "A default can now cost shareholders a charter that they wanted to keep, and they charge for \
                    that. That is one way to a hump. This rule is our extension, not the papers'.",
            },
            Step {
                setup: "book=14&rule=frozen",
                change: "book=100",
                watch: "ask",
                figure: "ask",
                question: "Keep the frozen boundary, and let the book grow very large. What happens to the ask?",
                expect: Falls,
                explanation: "Once a default closes the firm anyway, a larger loss costs shareholders nothing more. The \
                    papers' main claim, that the premium falls as a large book grows, holds here too.",
            },
            Step {
                setup: "book=10&book_max=40",
                change: "equity_cost=0.5",
                watch: "ask",
                figure: "ask",
                question: "Let shareholders choose when to leave again, but make each unit that \
                    they pay in cost them half as much again. What happens to the ask on a modest book?",
                expect: Rises,
                explanation: "A loss that the firm survives must now be made good with costly equity, so value is \
                    concave there, as the 2020 article says. That is a second way to a hump, with nobody forced out. This cost too is \
                    our extension.",
            },
            Step {
                setup: "book=0&equity_cost=0.5",
                change: "book=50",
                watch: "boundary",
                figure: "boundary",
                question: "Does costly equity also give the papers' rising boundary? Sell a large book at the fair \
                    premium. What happens to the boundary?",
                expect: Falls,
                explanation: "It does not, and neither extension gives peaks as tall as those of the working paper. We \
                    have two explanations of a hump, and cannot tell how the published plots were made.",
            },
        ],
    },
    Lesson {
        id: "gamble",
        title: "A book at the fair premium",
        summary: "What a fairly priced book does to a firm's survival, and to its shares.",
        takeaway: "Selling protection at the fair premium is a gamble that shareholders win, mostly at their creditors' expense: the firm is worth more, and is likelier to close.",
        steps: &[
            Step {
                setup: "book=0",
                change: "book=50",
                watch: "closure_chance",
                figure: "closure",
                question: "A firm takes on a large book at the fair premium, so it expects neither profit nor loss. \
                    What happens to its chance of closing?",
                expect: Rises,
                explanation: "The premium arrives slowly and the loss all at once. An early default takes capital through \
                    the boundary.",
            },
            Step {
                setup: "book=0",
                change: "book=50",
                watch: "value",
                figure: "value",
                question: "The same fair book, on the same firm. What happens to the value of its shares?",
                expect: Rises,
                explanation: "Shareholders keep the premiums on the good paths and walk away from the worst. The firm's \
                    creditors bear most of the cost, and the buyer far less.",
            },
            Step {
                setup: "book=50",
                change: "delta=0.1",
                watch: "ask",
                figure: "ask",
                question: "Now double the rate at which the firm pays out its capital. What happens to the ask?",
                expect: Stays,
                explanation: "In this model the payout rate scales the firm's value with and without the book alike, so it \
                    cancels from every premium.",
            },
        ],
    },
    Lesson {
        id: "who_pays",
        title: "Who pays for cheap protection",
        summary: "Follow the gains and losses from a book to shareholders, buyers and creditors.",
        takeaway: "The seller shifts its risk to its creditors. Informed buyers protect themselves by bidding less, but creditors take no part in setting the premium. That is the core argument of the 2020 article.",
        steps: &[
            Step {
                setup: "book=0",
                change: "book=50",
                watch: "ledger.creditors",
                figure: "ledger_by_book",
                question: "A firm that is short of capital sells a large book at the fair premium. Its creditors, such \
                    as lenders and depositors, are no party to the deal. What happens to the worth of their claim?",
                expect: Falls,
                explanation: "A default can now close the firm, and it closes deep in deficit. Shareholders walk away \
                    from that deficit, and the creditors are left with it.",
            },
            Step {
                setup: "book=50",
                change: "premium=bid",
                watch: "ledger.buyers",
                figure: "ledger",
                question: "Buyers lose too, as the firm may not pay in full. In the article they know this, and pay \
                    only their bid. What happens to the buyers' gain from the book?",
                expect: Rises,
                explanation: "Most of their loss goes. Some remains because the bid prices only the first default, \
                    while the ledger counts every default until the firm closes.",
            },
            Step {
                setup: "book=50",
                change: "premium=bid",
                watch: "ledger.creditors",
                figure: "ledger",
                question: "Make the same change again. Do informed buyers protect the creditors as well? What happens \
                    to the creditors' gain, which is already negative?",
                expect: Falls,
                explanation: "They lose as much as ever, and a little more, since a lower premium leaves the firm \
                    weaker. A well-informed market for protection does nothing for them.",
            },
            Step {
                setup: "book=50",
                change: "premium=ask",
                watch: "ledger.buyers",
                figure: "ledger",
                question: "Now let competition push the premium down to the seller's ask, at which its shareholders \
                    gain nothing. What happens to the buyers' gain?",
                expect: Rises,
                explanation: "Buyers now gain: the protection costs less than it is worth, even from this seller. The \
                    creditors are the only ones who lose.",
            },
            Step {
                setup: "book=50",
                change: "priority=lenders",
                watch: "bid",
                figure: "bid",
                question: "So far buyers have been paid first when a default closes the firm. The article also \
                    considers lenders who rank first. What happens to the bid?",
                expect: Falls,
                explanation: "A default that closes the firm now pays buyers nothing, so their bid drops faster as the \
                    book grows. The ask does not move, because shareholders lose the firm either way.",
            },
        ],
    },
];
