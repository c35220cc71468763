//! What the `cva` page's lessons say. Their numbers are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 1] = [Lesson {
    id: "loop",
    title: "Volatility and the capital charge",
    summary: "What a bank's capital charge on a sovereign responds to, and what a hedge does to it.",
    takeaway: "The advanced charge of 2011 rises with a spread's volatility, not with its level, and a hedge on a neighbour does not lower it. So nervous markets could create demand for CDS on even the safest sovereigns. Today's basic rule ignores volatility.",
    steps: &[
        Step {
            setup: "vol=15&stressed_vol=25",
            change: "vol=40&stressed_vol=60",
            watch: "x",
            figure: "loop",
            question: "Calm markets turn nervous: the CDS spread swings more, but its level stays put. Under the \
                    advanced rule of 2011, what happens to the capital charge on each unit of exposure?",
            expect: Rises,
            explanation: "The charge is proportional to volatility. Once it passes twice the margin, the bank \
                    hedges all of its exposure, and pays a premium to do so.",
        },
        Step {
            setup: "",
            change: "spread=450",
            watch: "x",
            figure: "loop",
            question: "This time the spread is ten times higher, but no more volatile. What happens to the charge?",
            expect: Falls,
            explanation: "The rule charges for swings in CVA, not for its level. A sovereign that is less likely to \
                    survive has less exposure left to swing.",
        },
        Step {
            setup: "",
            change: "hedge_link=sector",
            watch: "ba_cva_hedged",
            figure: "rules",
            question: "Under today's rule, the bank swaps its hedge for one on a neighbouring sovereign. What \
                    happens to its hedged charge?",
            expect: Rises,
            explanation: "So loose a proxy adds as much risk as it removes, and the 2011 charges ignore it. Banks want \
                protection on the sovereign itself, however safe it is.",
        },
        Step {
            setup: "",
            change: "vol=90&stressed_vol=135",
            watch: "ba_cva",
            figure: "rules",
            question: "Last, the spread swings three times as much. What happens to the unhedged charge under today's \
                    rule, BA-CVA?",
            expect: Stays,
            explanation: "Today's basic rule gives each kind of borrower a fixed weight. The link from volatility to \
                    demand, which the paper describes, belongs to the advanced rule of 2011.",
        },
    ],
}];
