//! What the `issuer` page's lessons say. Their numbers are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 4] = [
    Lesson {
        id: "undercharge",
        title: "The price of a weak seller's promise",
        summary: "A firm insures loans. How does its price depend on how much it has sold, and on how strong it is?",
        takeaway: "A seller that can walk away from a large loss charges less the more it sells, and the weakest \
            charges least. A falling premium can mean a weaker seller, not a safer borrower.",
        steps: &[
            Step {
                setup: "",
                change: "book=80",
                watch: "ask",
                figure: "ask",
                question: "A firm sells credit default swaps, which insure loans. It has less capital than the law \
                    requires. Now it sells four times as much. What happens to its ask, the lowest average premium \
                    that its shareholders will accept?",
                expect: Falls,
                explanation: "One default would now close the firm, and shareholders can lose no more than their \
                    shares are worth. The rest of the loss falls on others, above all the firm's creditors, so \
                    shareholders need not charge for it.",
            },
            Step {
                setup: "book=80",
                change: "capital=10",
                watch: "ask",
                figure: "ask",
                question: "The firm still sells as much, but now has more capital than the law requires. What happens \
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
                question: "Go back to the weak firm, and take a buyer who can see how weak it is. Again the firm \
                    sells four times as much. What happens to the bid, the most that this buyer will pay?",
                expect: Falls,
                explanation: "Protection from a firm that cannot pay is worth less. Both sides now quote low, so a falling \
                    premium can signal more risk, not less.",
            },
        ],
    },
    Lesson {
        id: "hump",
        title: "In search of the hump",
        summary: "Pavlov, Schwartz and Wachter describe a premium that rises and then falls as a firm sells more. Do \
            their equations agree?",
        takeaway: "The papers' equations give no hump, because shareholders who choose when to leave only gain from \
            risk. A hump returns if paying in is costly, or if the firm is closed early. Even then, the ask falls \
            once the firm has sold a great deal.",
        steps: &[
            Step {
                setup: "book=0",
                change: "book=14",
                watch: "ask",
                figure: "ask",
                question: "A firm starts to sell credit default swaps, which insure loans. On the very first, it asks \
                    just the expected loss. Two papers by Pavlov, Schwartz and Wachter say that it asks more as it \
                    sells a modest amount, since that endangers a good business. What happens to the ask in their \
                    equations?",
                expect: Falls,
                explanation: "Shareholders keep all of a gain, but can walk away from a large loss. So a fairly \
                    priced gamble can only help them, and they never need more than the expected loss. The rise and \
                    fall that the papers describe, the hump, does not appear.",
            },
            Step {
                setup: "book=14&premium=none",
                change: "premium=fair",
                watch: "boundary",
                figure: "boundary",
                question: "The firm closes when its capital falls to a level called the boundary. The papers show \
                    that level rising as the firm sells more, as it does here when the contracts earn nothing. Now \
                    let them earn the fair premium. What happens to the boundary?",
                expect: Falls,
                explanation: "The premiums make the firm worth keeping open with less capital, even less than if it \
                    had sold nothing. That extra room offsets the danger.",
            },
            Step {
                setup: "book=14",
                change: "rule=frozen",
                watch: "ask",
                figure: "ask",
                question: "Now make the firm close at the level that it would choose if its contracts earned nothing. \
                    That is sooner than its shareholders wish. What happens to the ask?",
                expect: Rises,
                explanation: "A default can now cost shareholders a business that they wanted to keep, and they \
                    charge for that. That is one way to a hump. This rule is our extension, not the papers'.",
            },
            Step {
                setup: "book=14&rule=frozen",
                change: "book=100",
                watch: "ask",
                figure: "ask",
                question: "Keep that early closure, and let the firm sell a great deal more. What happens to the ask?",
                expect: Falls,
                explanation: "Once a default closes the firm anyway, a larger loss costs shareholders nothing more. \
                    The papers' main claim, that the premium falls as a large seller sells more, holds here too.",
            },
            Step {
                setup: "book=10&book_max=40",
                change: "equity_cost=0.5",
                watch: "ask",
                figure: "ask",
                question: "Let shareholders choose when to leave again. They must pay in while the firm is short of \
                    capital, and each dollar now costs them 50% extra. What happens to the ask of a firm that has \
                    sold a modest amount?",
                expect: Rises,
                explanation: "A loss that the firm survives now costs shareholders more than its size, so they \
                    dislike the gamble, as the 2020 article says. That is a second way to a hump, with nobody forced \
                    out. This cost too is our extension.",
            },
            Step {
                setup: "book=0&equity_cost=0.5",
                change: "book=50",
                watch: "boundary",
                figure: "boundary",
                question: "Does that extra cost also make the firm close sooner as it sells more, as the papers show? \
                    Sell a large amount at the fair premium. What happens to the boundary, the capital at which it \
                    closes?",
                expect: Falls,
                explanation: "It does not, and neither change gives a hump as tall as those in the paper of 2017. We \
                    have two explanations of a hump, and cannot tell how the published plots were made.",
            },
        ],
    },
    Lesson {
        id: "gamble",
        title: "Selling at the fair premium",
        summary: "What insuring loans at a break-even price does to a firm's survival, and to its shares.",
        takeaway: "Selling protection at the fair premium is a gamble that shareholders win, mostly at their creditors' expense: the firm is worth more, and is likelier to close.",
        steps: &[
            Step {
                setup: "book=0",
                change: "book=50",
                watch: "closure_chance",
                figure: "closure",
                question: "A firm sells many credit default swaps, which insure loans. It charges the fair premium, \
                    so on average they bring neither profit nor loss. What happens to its chance of closing?",
                expect: Rises,
                explanation: "The premiums arrive slowly and the loss all at once. An early default takes so much \
                    capital that shareholders give up.",
            },
            Step {
                setup: "book=0",
                change: "book=50",
                watch: "value",
                figure: "value",
                question: "The same firm sells the same contracts. What happens to the value of its shares?",
                expect: Rises,
                explanation: "Shareholders keep the premiums when all goes well, and walk away from the worst. The \
                    firm's creditors bear most of the cost, and the buyer far less.",
            },
            Step {
                setup: "book=50",
                change: "delta=0.1",
                watch: "ask",
                figure: "ask",
                question: "Each year shareholders receive a share of the firm's capital, or pay that share in while \
                    it is negative. Double the share. What happens to the ask, the lowest premium that they will \
                    accept?",
                expect: Stays,
                explanation: "In this model that doubles the value of the shares, whether or not the firm sells \
                    protection. So the premium at which selling pays is the same.",
            },
        ],
    },
    Lesson {
        id: "who_pays",
        title: "Who pays for cheap protection",
        summary: "A weak firm insures loans. Follow the gains and losses to its owners, buyers and lenders.",
        takeaway: "The seller shifts its risk to its creditors. Buyers who know the risk protect themselves by \
            offering less, but creditors have no say in the premium. That is the core argument of Pavlov, Schwartz \
            and Wachter's article of 2020.",
        steps: &[
            Step {
                setup: "book=0",
                change: "book=50",
                watch: "ledger.creditors",
                figure: "ledger_by_book",
                question: "A firm that is short of capital sells many credit default swaps, which insure loans, at \
                    the fair premium. Its creditors, such as lenders and depositors, have no say in the deal. What \
                    happens to their gain from it? A loss counts as a negative gain.",
                expect: Falls,
                explanation: "A default can now close the firm, and leave it owing far more than it has. Shareholders \
                    walk away, and the creditors are left with the hole.",
            },
            Step {
                setup: "book=50",
                change: "premium=bid",
                watch: "ledger.buyers",
                figure: "ledger",
                question: "Buyers lose too, as the firm may not pay in full. Suppose that they know this, and pay \
                    only what its promise is worth, which is their bid. What happens to the buyers' gain?",
                expect: Rises,
                explanation: "Most of their loss goes. Some remains because the bid allows only for the first \
                    default, while the chart counts every default until the firm closes.",
            },
            Step {
                setup: "book=50",
                change: "premium=bid",
                watch: "ledger.creditors",
                figure: "ledger",
                question: "Again let buyers pay only their bid. Does their caution protect the creditors as well? \
                    What happens to the creditors' gain, which is already negative?",
                expect: Falls,
                explanation: "They lose as much as ever, and a little more, since a lower premium leaves the firm \
                    weaker. A well-informed market for protection does nothing for them.",
            },
            Step {
                setup: "book=50",
                change: "premium=ask",
                watch: "ledger.buyers",
                figure: "ledger",
                question: "Now let competition push the premium down to the seller's ask, the lowest that its \
                    shareholders will accept. What happens to the buyers' gain?",
                expect: Rises,
                explanation: "Buyers now gain: the protection costs less than it is worth, even from this seller. The \
                    creditors are the only ones who lose.",
            },
            Step {
                setup: "book=50",
                change: "priority=lenders",
                watch: "bid",
                figure: "bid",
                question: "So far buyers have been paid first when a default closes the firm. Now let its lenders be \
                    paid first. What happens to the most that a buyer will pay?",
                expect: Falls,
                explanation: "A default that closes the firm now pays buyers nothing, so their bid drops faster as \
                    the firm sells more. The ask does not move, because shareholders lose the firm either way.",
            },
        ],
    },
];
