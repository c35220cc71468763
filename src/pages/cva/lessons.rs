//! What the `cva` page's lessons say. Their numbers are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 1] = [Lesson {
    id: "loop",
    title: "Volatility and the capital charge",
    summary: "A rule makes banks hold capital against what governments owe them. What makes it demand more?",
    takeaway: "The advanced charge of 2011 rises with the swings in a government's spread, not with its level, and \
        only protection on that same government lowers it. So nervous markets could make banks insure even the \
        safest borrowers. Today's basic rule ignores the swings.",
    steps: &[
        Step {
            setup: "vol=15&stressed_vol=25",
            change: "vol=40&stressed_vol=60",
            watch: "x",
            figure: "loop",
            question: "A rule of 2011 made banks hold capital against what a government owes them. It looks at the \
                spread, the yearly price of a credit default swap, which insures that government's debt. The spread \
                now swings more, around the same level. What happens to the capital charge?",
            expect: Rises,
            explanation: "The charge grows in step with the swings. A bank can escape it by buying protection, for \
                which buyer and seller must each set money aside. Once the charge is more than those two sums, the \
                bank buys.",
        },
        Step {
            setup: "",
            change: "spread=450",
            watch: "x",
            figure: "loop",
            question: "This time the spread is ten times higher, so a default looks likelier, but it swings no more \
                than before. What happens to the charge?",
            expect: Falls,
            explanation: "The rule charges for how far the bank's expected loss could move, not for how large it is. \
                When a default is already likely, a further rise in the spread adds less to that loss.",
        },
        Step {
            setup: "",
            change: "hedge_link=sector",
            watch: "ba_cva_hedged",
            figure: "rules",
            question: "Now take today's rule, called BA-CVA. The bank buys its protection on a neighbouring country, \
                instead of the one that owes it money. What happens to the capital that it must hold?",
            expect: Rises,
            explanation: "One country can default without the other, so the rule counts this hedge as adding as much \
                risk as it removes. The rules of 2011 ignore it. Banks want protection on the borrower itself, \
                however safe it is.",
        },
        Step {
            setup: "",
            change: "vol=90&stressed_vol=135",
            watch: "ba_cva",
            figure: "rules",
            question: "Last, the spread swings three times as much. Under today's rule, what happens to the capital \
                of a bank that buys no protection?",
            expect: Stays,
            explanation: "Today's basic rule gives each kind of borrower a fixed weight. The link from swings to \
                demand, which the paper describes, belongs to the advanced charge of 2011.",
        },
    ],
}];
