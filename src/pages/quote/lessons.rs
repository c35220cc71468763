//! What the `quote` page's lesson says. Its results are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 1] = [Lesson {
    id: "headline",
    title: "Behind the headline",
    summary: "What a quote does and does not say about default.",
    takeaway: "A spread is a price, not a probability. Turning it into one takes a recovery and a view of the seller, and different assumptions move the answer in both directions.",
    steps: &[
        Step {
            setup: "",
            change: "recovery=0.7",
            watch: "default_chance",
            figure: "recovery",
            question: "A newspaper turns Germany's spread into a chance of default within five years. Keep the spread, \
                but suppose that bondholders would get 70% of their money back, not 40%. What happens to that chance?",
            expect: Rises,
            explanation: "A spread prices the chance times the loss. If the loss is smaller, the same price needs a \
                likelier default. The headline rests on a recovery that nobody has observed.",
        },
        Step {
            setup: "margin=0",
            change: "margin=0.1",
            watch: "adjusted_chance",
            figure: "walk",
            question: "The seller must now post collateral, which is costly, and the quote stays as it is. What happens \
                to the chance of default that is left in it?",
            expect: Falls,
            explanation: "Part of the premium pays for the collateral, and would be charged on a bond that cannot \
                default. How large a part is an assumption: this step doubles the margin in Klingler and Lando's \
                illustration.",
        },
        Step {
            setup: "",
            change: "charged=0.6",
            watch: "adjusted_chance",
            figure: "walk",
            question: "You learn that the seller is short of capital, and could close before it pays. What happens to \
                the chance of default behind its quote?",
            expect: Rises,
            explanation: "It charges only for the losses that it expects to bear, so the same quote hides a higher \
                risk. Allowing for margin lowers the chance, and allowing for a weak seller raises it.",
        },
        Step {
            setup: "",
            change: "coupon=100",
            watch: "default_chance",
            figure: "cash",
            question: "Last, the dealer offers the same spread with a coupon of 100 bp a year, not 25. What happens to the naive \
                chance?",
            expect: Stays,
            explanation: "The coupon only moves payments between the start and later. Once it is above the spread, it \
                is the seller who pays at the start.",
        },
    ],
}];
