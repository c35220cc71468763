//! What the `market` page's lessons say. Their numbers are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 2] = [
    Lesson {
        id: "boom",
        title: "A boom in protection",
        summary: "Three sellers differ only in capital. Follow their market as demand grows.",
        takeaway: "When buyers shop on price, growing demand moves the market to its weakest seller. The premium falls just as the protection gets worse, and the seller's creditors bear the cost.",
        steps: &[
            Step {
                setup: "demand=15",
                change: "demand=80",
                watch: "share.1",
                figure: "shares",
                question: "Three sellers differ only in capital, and buyers take the lowest premiums. A boom multiplies \
                    demand. What happens to the share of the weakest seller?",
                expect: Rises,
                explanation: "A small book is dearest from the weakest, whose shareholders must pay in after a loss. A \
                    large one would close it at the first default, so it need not charge for the part that they would walk away from.",
            },
            Step {
                setup: "demand=15",
                change: "demand=80",
                watch: "premium",
                figure: "premium",
                question: "In most markets, more demand means a higher price. The risk of default has not changed. \
                    What does the same boom do to the premium?",
                expect: Falls,
                explanation: "The larger its book, the less the weakest seller asks on each unit. An observer who reads \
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
                question: "A seller's creditors bear its shortfall of capital when it closes. What does the boom do to \
                    the worth of their claim?",
                expect: Falls,
                explanation: "The weakest seller now closes at the first default, and leaves its deficit to them. They \
                    pay for the discount, though they never agreed to it.",
            },
        ],
    },
    Lesson {
        id: "remedies",
        title: "Five remedies for a tipped market",
        summary: "Try three remedies of ours, and then the article's own two.",
        takeaway: "A cap, informed buyers and margin all raise the share that is delivered, and buyers pay for it. Closing weak sellers earlier, or raising their contributions, can lower it. Here the cap does most for creditors.",
        steps: &[
            Step {
                setup: "",
                change: "buyers=informed",
                watch: "premium",
                figure: "premium",
                question: "The weakest seller has the whole market. Now let buyers see each seller's capital, and count \
                    what it will fail to pay. What happens to the premium that they pay?",
                expect: Rises,
                explanation: "They move to the strongest seller, which charges more and delivers almost all of its \
                    promise. The dearer contract is the better buy.",
            },
            Step {
                setup: "",
                change: "rule=regulator",
                watch: "delivered",
                figure: "remedies",
                question: "Go back to naive buyers. A regulator will now close any seller sooner than its shareholders \
                    would, though all three stay open today. What happens to the share delivered?",
                expect: Falls,
                explanation: "The weakest seller is still the cheapest, and in this model a seller pays out only the \
                    capital that it has above its boundary. Raising the boundary leaves less for the buyer.",
            },
            Step {
                setup: "",
                change: "margin=0.25",
                watch: "share.1",
                figure: "shares",
                question: "Instead, make every seller post margin for half of the loss. What happens to the share of \
                    the weakest seller?",
                expect: Stays,
                explanation: "Margin costs every seller the same, and the weakest can still walk away from part of the \
                    loss. The market tips a little later, but it tips.",
            },
            Step {
                setup: "",
                change: "margin=0.25",
                watch: "delivered",
                figure: "remedies",
                question: "So under the margin rule the same seller sells. What happens to the share delivered?",
                expect: Rises,
                explanation: "The collateral pays what the seller cannot. Buyers are safer without knowing anything, but \
                    they bear the cost of margin, and the premium is now well above the expected loss.",
            },
            Step {
                setup: "",
                change: "cap=1",
                watch: "creditors",
                figure: "creditors",
                question: "The article's first remedy keeps each book small against capital. Let no seller take a book \
                    whose loss exceeds its capital above the boundary. What happens to the worth of the creditors' claim?",
                expect: Rises,
                explanation: "The cap works. The weakest seller may no longer take a book so large that one default would close it, \
                    so the stronger two share the market, and creditors are spared most of their loss.",
            },
            Step {
                setup: "",
                change: "equity_cost=2",
                watch: "premium",
                figure: "premium",
                question: "Its second remedy raises the contributions that shareholders must make in a shortfall. Double \
                    what each unit of shortfall costs them. What happens to the premium?",
                expect: Falls,
                explanation: "Higher contributions make the weakest seller worth less to its shareholders, so they have \
                    less to lose at a default. It becomes cheaper still, keeps the market and delivers less.",
            },
        ],
    },
];
