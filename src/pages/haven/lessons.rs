//! What the `haven` page's lessons say. Their numbers are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 1] = [Lesson {
    id: "riskless",
    title: "A bond that cannot default",
    summary: "What is protection worth when there is nothing to protect against?",
    takeaway: "A premium can exist with no default risk at all. The capital charge creates the demand, and once the bank is fully hedged the seller's cost of margin sets the price.",
    steps: &[
        Step {
            setup: "",
            change: "pd=0",
            watch: "premium.margin_cost",
            figure: "split",
            question: "Take away all chance of default. The expected loss goes to zero. What happens to the part of \
                    the premium that pays for the seller's margin?",
            expect: Stays,
            explanation: "The seller's margin could still have backed a risky asset, and the seller still charges for \
                    that. So a premium remains on a bond that never defaults. It is a shade lower only because the \
                    seller is now sure to be paid it.",
        },
        Step {
            setup: "pd=0",
            change: "n_sell=0.07",
            watch: "premium",
            figure: "market",
            question: "Still with no default, the clearing house asks the seller for more margin. What happens to \
                    the premium?",
            expect: Rises,
            explanation: "Each unit sold crowds out more of the risky asset, and the seller passes that cost on.",
        },
        Step {
            setup: "pd=0",
            change: "x=0.3",
            watch: "premium",
            figure: "sweep",
            question: "The bank already hedges everything. Double its capital charge: what happens to the premium?",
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
            explanation: "The charge is now less than the two margins together, so a hedge would tie up more wealth \
                    than it frees, and the market closes. The demand came from the rule, not from fear of default.",
        },
    ],
}];
