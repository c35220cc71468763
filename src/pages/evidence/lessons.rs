//! What the `evidence` page's lessons say. Their numbers are computed as they are shown, so the texts hold none.

use crate::content::lesson::Direction::{Falls, Rises, Stays};
use crate::content::lesson::{Lesson, Step};

pub static LESSONS: [Lesson; 1] = [Lesson {
    id: "evidence",
    title: "Reading the evidence",
    summary: "How to test whether the price of insuring a bond measures its risk, on made-up data.",
    takeaway: "If a premium measures the risk of default, the bond's yield moves with it. Where it does not, the \
        premium pays for something else. Klingler and Lando argue that this is a rule on banks' capital.",
    steps: &[
        Step {
            setup: "sovereign=3",
            change: "sovereign=1",
            watch: "yields.cds",
            figure: "coefficients",
            question: "A credit default swap insures a bond. When a default looks likelier, its premium should rise, \
                and so should the bond's yield. In these made-up data, a risky government's yield does follow its \
                premium. Turn to a safe government: what happens to the yield's response?",
            expect: Falls,
            explanation: "If banks pay the premium to satisfy a rule, and not from fear of default, the bond has no \
                reason to follow it. Two economists, Klingler and Lando, find this in real data for Germany, Japan \
                and the United States.",
        },
        Step {
            setup: "",
            change: "sovereign=3",
            watch: "drivers.credit_ratio",
            figure: "scatter",
            question: "What does move the premium? Try the risk of default, and three measures of a rule that makes \
                banks buy protection. The credit ratio is how much of the explanation the risk gives by itself. Go \
                from the safe government to the risky one: what happens to it?",
            expect: Rises,
            explanation: "A risky government's premium moves mostly with its risk of default. For a safe one, the \
                measures of the rule do the explaining.",
        },
        Step {
            setup: "",
            change: "lags=12",
            watch: "yields.cds",
            figure: "coefficients",
            question: "A surprise in one week may linger in the next, so the weeks are not separate pieces of \
                evidence. Allow for surprises that last twelve weeks. What happens to the yield's estimated response \
                to the premium?",
            expect: Stays,
            explanation: "This allowance, named after Newey and West, changes how sure we can be of an estimate. It \
                never changes the estimate itself.",
        },
    ],
}];
