//! What the `quote` page's lesson says. Its results are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 1] = [Lesson {
    id: "headline",
    title: "Behind the headline",
    summary: "What the price of insuring a loan does and does not say about the chance that it goes unpaid.",
    takeaway: "A spread is a price, not a probability. To turn it into one, you must guess what lenders would get \
        back and what the seller charges for. Different guesses move the answer in both directions.",
    steps: &[
        Step {
            setup: "",
            change: "recovery=0.7",
            watch: "default_chance",
            figure: "recovery",
            question: "A credit default swap insures a loan, for a yearly price called the spread. A newspaper turns \
                Germany's spread into a chance of default within five years. Keep the spread, but suppose that \
                lenders would get 70% of their money back, not 40%. What happens to that chance?",
            expect: Rises,
            explanation: "A spread pays for the chance times the loss. If the loss is smaller, the same price needs a \
                likelier default. The headline rests on a guess about what lenders would get back.",
        },
        Step {
            setup: "margin=0",
            change: "margin=0.1",
            watch: "adjusted_chance",
            figure: "walk",
            question: "The seller must now set money aside as margin, which is costly, and the spread stays as it is. \
                Take that cost out of the spread. What happens to the chance of default that the rest implies?",
            expect: Falls,
            explanation: "Part of the spread pays for the margin, and would be charged on a loan that cannot default. \
                How large a part is an assumption. This step uses twice the margin of an example by two economists, \
                Klingler and Lando.",
        },
        Step {
            setup: "",
            change: "charged=0.6",
            watch: "adjusted_chance",
            figure: "walk",
            question: "You learn that the seller is weak, and could close before it pays. What happens to the chance \
                of default behind its price?",
            expect: Rises,
            explanation: "It charges only for the losses that it expects to bear, so the same quote hides a higher \
                risk. Allowing for margin lowers the chance, and allowing for a weak seller raises it.",
        },
        Step {
            setup: "",
            change: "coupon=100",
            watch: "default_chance",
            figure: "cash",
            question: "Last, how the spread is paid. A contract has a fixed yearly fee, the coupon, and one sum at \
                the start makes up the difference. Raise the coupon from 25 to 100 basis points, at the same spread. \
                What happens to the newspaper's chance of default?",
            expect: Stays,
            explanation: "The coupon only moves payments between the start and later. Once it is above the spread, it \
                is the seller who pays at the start.",
        },
    ],
}];
