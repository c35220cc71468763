//! What the `market` page's lessons say. Their numbers are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 2] = [
    Lesson {
        id: "boom",
        title: "A boom in protection",
        summary: "Three firms insure loans, and one of them is weak. Follow their market as demand grows.",
        takeaway: "When buyers shop on price, growing demand moves the market to its weakest seller. The premium falls just as the protection gets worse, and the seller's creditors bear the cost.",
        steps: &[
            Step {
                setup: "demand=15",
                change: "demand=80",
                watch: "share.1",
                figure: "shares",
                question: "Three firms sell credit default swaps, which insure loans. They differ only in capital, \
                    and buyers take the lowest premiums. A boom multiplies demand. What happens to the weakest \
                    seller's share of the market?",
                expect: Rises,
                explanation: "On a small amount the weakest charges most, because its shareholders would have to pay \
                    in after a loss. On a large amount, the first default would close it. They would walk away from \
                    much of the loss, so they need not charge for that part.",
            },
            Step {
                setup: "demand=15",
                change: "demand=80",
                watch: "premium",
                figure: "premium",
                question: "In most markets, more demand means a higher price. The risk of default has not changed. \
                    What does the same boom do to the premium?",
                expect: Falls,
                explanation: "The more it sells, the less the weakest seller asks on each unit. An observer who reads \
                    the premium as a chance of default would think that the world had become safer.",
            },
            Step {
                setup: "demand=15",
                change: "demand=80",
                watch: "delivered",
                figure: "delivered",
                question: "Protection has become cheaper. What happens to the share of their promised payments that \
                    sellers deliver?",
                expect: Falls,
                explanation: "Buyers will receive less, just when they need it. Yet the premium has fallen further than \
                    the share delivered, so the buyers are not the ones who pay for the discount.",
            },
            Step {
                setup: "demand=15",
                change: "demand=80",
                watch: "creditors",
                figure: "creditors",
                question: "A seller's creditors, such as its lenders and depositors, bear what it cannot pay when it \
                    closes. What does the boom do to their gain? A loss counts as a negative gain.",
                expect: Falls,
                explanation: "The weakest seller now closes at the first default, and leaves its unpaid debts to \
                    them. They pay for the discount, though they never agreed to it.",
            },
        ],
    },
    Lesson {
        id: "remedies",
        title: "Five ways to make protection safer",
        summary: "The weakest seller has taken the market. Try three remedies of ours, and two from Pavlov, Schwartz \
            and Wachter.",
        takeaway: "A cap on sales, informed buyers and margin all make sellers deliver more of their promise, and \
            buyers pay for it. Closing weak sellers earlier, or making their shareholders pay in more, can do the \
            opposite. Here the cap does most for creditors.",
        steps: &[
            Step {
                setup: "",
                change: "buyers=informed",
                watch: "premium",
                figure: "premium",
                question: "Three firms sell credit default swaps, which insure loans. The weakest is the cheapest, \
                    and has the whole market. Now let buyers see each seller's capital, and count what it will fail \
                    to pay. What happens to the premium that they pay?",
                expect: Rises,
                explanation: "They move to the strongest seller, which charges more and delivers almost all of its \
                    promise. The dearer contract is the better buy.",
            },
            Step {
                setup: "",
                change: "rule=regulator",
                watch: "delivered",
                figure: "remedies",
                question: "Go back to buyers who see only the price. A regulator will now close a failing seller \
                    sooner than its shareholders would, though all three stay open today. What happens to the share \
                    of their promise that sellers deliver?",
                expect: Falls,
                explanation: "The weakest seller is still the cheapest. In this model it pays buyers only until its \
                    capital is down to the level at which it closes. Closing it sooner leaves less for them.",
            },
            Step {
                setup: "",
                change: "margin=0.25",
                watch: "share.1",
                figure: "shares",
                question: "Instead, make every seller set aside margin for half of what a default would cost it. What \
                    happens to the weakest seller's share of the market?",
                expect: Stays,
                explanation: "Margin costs every seller the same, and the weakest can still walk away from part of \
                    the loss. It needs a little more demand to win the market, but it wins.",
            },
            Step {
                setup: "",
                change: "margin=0.25",
                watch: "delivered",
                figure: "remedies",
                question: "So under the margin rule the same seller sells. What happens to the share delivered?",
                expect: Rises,
                explanation: "The margin pays some of what the seller cannot. Buyers are safer without knowing \
                    anything, but they bear the cost of margin, and the premium is now well above the expected loss.",
            },
            Step {
                setup: "",
                change: "cap=1",
                watch: "creditors",
                figure: "creditors",
                question: "Pavlov, Schwartz and Wachter propose a cap on each firm's sales, given its capital. Let no \
                    seller promise more than it could lose and stay open. What happens to the creditors' gain, which \
                    is now negative?",
                expect: Rises,
                explanation: "The cap works. The weakest seller may no longer sell so much that one default would \
                    close it. The stronger two share the market, and creditors are spared most of their loss.",
            },
            Step {
                setup: "",
                change: "equity_cost=2",
                watch: "premium",
                figure: "premium",
                question: "Shareholders must pay in while their firm is short of capital. The same authors propose to \
                    raise these contributions. Double what they cost shareholders. What happens to the premium?",
                expect: Falls,
                explanation: "Higher contributions make the weakest seller worth less to its shareholders, so they have \
                    less to lose at a default. It becomes cheaper still, keeps the market and delivers less.",
            },
        ],
    },
];
