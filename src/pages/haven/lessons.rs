//! What the `haven` page's lessons say. Their numbers are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 1] = [Lesson {
    id: "riskless",
    title: "A bond that cannot default",
    summary: "What is insurance on a loan worth when the loan is sure to be repaid?",
    takeaway: "Insurance can have a price even when there is no risk. A rule on banks' capital creates the demand. \
        Once the bank has insured everything, the price is what it costs the seller to set money aside.",
    steps: &[
        Step {
            setup: "",
            change: "pd=0",
            watch: "premium.margin_cost",
            figure: "split",
            question: "A bank buys a credit default swap, which insures what a government owes it. Part of the \
                premium pays for the money that the seller must set aside, called margin. Now take away all chance \
                of default. What happens to that part?",
            expect: Stays,
            explanation: "The seller could still have invested that money elsewhere, and still charges for what it \
                gives up. So a premium remains on a bond that never defaults. This part is a shade lower only \
                because the seller is now sure to be paid it.",
        },
        Step {
            setup: "pd=0",
            change: "n_sell=0.07",
            watch: "premium",
            figure: "market",
            question: "A default is still impossible, but the seller must now set aside more margin. What happens to \
                the premium?",
            expect: Rises,
            explanation: "Each contract now leaves the seller less to invest elsewhere, and it passes that cost on.",
        },
        Step {
            setup: "pd=0",
            change: "x=0.3",
            watch: "premium",
            figure: "sweep",
            question: "Why does the bank buy? A rule makes it hold its own money against any debt that it has not \
                insured. It already insures everything. Double that capital charge: what happens to the premium?",
            expect: Stays,
            explanation: "The bank would pay more, but it wants no more protection, and the seller's cost sets the \
                    price.",
        },
        Step {
            setup: "pd=0&show=notional",
            change: "x=0.08",
            watch: "notional",
            figure: "sweep",
            question: "Now cut the charge to about half of what it was at first. What happens to the amount traded?",
            expect: Falls,
            explanation: "Buyer and seller must both set aside margin. Together that is now more than the capital \
                that insurance would free, so nothing trades. The demand came from the rule, not from fear of \
                default.",
        },
    ],
}];
