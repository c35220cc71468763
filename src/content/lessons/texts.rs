//! What the lessons say. Their numbers are computed as they are shown, so the texts hold none.

use super::Direction::{Falls, Rises, Stays};
use super::{Lesson, Step};

pub static LESSONS: [Lesson; 6] = [
    Lesson {
        id: "undercharge",
        title: "Why a weak seller undercharges",
        summary: "A bigger book is riskier, and yet cheaper.",
        route: "issuer",
        steps: &[
            Step {
                setup: "",
                change: "book=80",
                watch: "ask",
                figure: "ask",
                question: "A firm that is short of capital sells four times as much protection. What happens to the \
                    average premium that it needs?",
                expect: Falls,
                explanation: "One default would now close the firm, and shareholders lose no more than the firm is worth. \
                    The rest of the loss falls on the buyer, so they need not charge for it.",
            },
            Step {
                setup: "book=80",
                change: "capital=10",
                watch: "ask",
                figure: "ask",
                question: "Keep the large book, and lift the firm's capital above the regulatory minimum. What happens \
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
                question: "The buyer can see the seller's capital. The book grows fourfold again: what happens to the \
                    most that the buyer will pay?",
                expect: Falls,
                explanation: "Protection from a firm that cannot pay is worth less. Both sides now quote low, so a falling \
                    premium can signal more risk, not less.",
            },
        ],
    },
    Lesson {
        id: "hump",
        title: "The missing hump",
        summary: "Why the papers' equations give no hump, and what restores it.",
        route: "issuer",
        steps: &[
            Step {
                setup: "book=0",
                change: "book=14",
                watch: "ask",
                figure: "ask",
                question: "With no book the ask is the expected loss. The papers say that a first, modest book needs \
                    more, as it endangers a good business. What do their equations say?",
                expect: Falls,
                explanation: "Shareholders can leave when it suits them, which makes the firm's value convex in capital. A \
                    fairly priced gamble can only raise a convex value, so the ask never exceeds the expected \
                    loss.",
            },
            Step {
                setup: "book=14&premium=none",
                change: "premium=fair",
                watch: "boundary",
                figure: "boundary",
                question: "The papers also show the boundary rising with the book, as it does here when the book earns \
                    nothing. Now pay it the fair premium. What happens to the boundary?",
                expect: Falls,
                explanation: "Premium income makes the firm worth keeping open at lower capital, lower even than with no \
                    book. That extra room offsets the danger.",
            },
            Step {
                setup: "book=14",
                change: "rule=frozen",
                watch: "ask",
                figure: "ask",
                question: "Freeze the boundary where it would be without premium income, so that the firm closes sooner \
                    than its shareholders wish. What happens to the ask?",
                expect: Rises,
                explanation: "A default can now cost shareholders a charter that they wanted to keep, and they charge for \
                    that. The hump is back. This rule is our extension, not the papers'.",
            },
            Step {
                setup: "book=14&rule=frozen",
                change: "book=100",
                watch: "ask",
                figure: "ask",
                question: "Keep the frozen boundary, and let the book grow very large. What happens to the ask?",
                expect: Falls,
                explanation: "Once a default closes the firm anyway, a larger loss costs shareholders nothing more. The \
                    papers' main claim holds under every rule.",
            },
        ],
    },
    Lesson {
        id: "gamble",
        title: "A gamble with the charter",
        summary: "Shareholders gain while the firm grows more likely to close.",
        route: "issuer",
        steps: &[
            Step {
                setup: "book=0",
                change: "book=50",
                watch: "closure_chance",
                figure: "closure",
                question: "A firm takes on a large book at the fair premium, so it expects neither profit nor loss. \
                    What happens to its chance of closing?",
                expect: Rises,
                explanation: "The premium arrives slowly and the loss all at once. An early default takes capital through \
                    the boundary.",
            },
            Step {
                setup: "book=0",
                change: "book=50",
                watch: "value",
                figure: "value",
                question: "The same fair book, on the same firm. What happens to the value of its shares?",
                expect: Rises,
                explanation: "Shareholders keep the premiums on the good paths and walk away from the worst. Their gain is \
                    the buyer's loss.",
            },
            Step {
                setup: "book=50",
                change: "delta=0.1",
                watch: "ask",
                figure: "ask",
                question: "Now double the rate at which the firm pays out its capital. What happens to the ask?",
                expect: Stays,
                explanation: "In this model the payout rate scales the firm's value with and without the book alike, so it \
                    cancels from every premium.",
            },
        ],
    },
    Lesson {
        id: "riskless",
        title: "A premium without default",
        summary: "Why protection on a riskless bond has a price.",
        route: "haven",
        steps: &[
            Step {
                setup: "",
                change: "pd=0",
                watch: "premium.margin_cost",
                figure: "split",
                question: "Take away all chance of default. The expected loss goes to zero. What happens to the part of \
                    the premium that pays for the seller's margin?",
                expect: Falls,
                explanation: "It falls only a little, because the premium is now always paid. The margin could still have \
                    backed a risky asset, so a premium remains on a bond that never defaults.",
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
                setup: "pd=0",
                change: "x=0.08",
                watch: "notional",
                figure: "regimes",
                question: "Now cut the charge to less than the two margins together. What happens to the amount traded?",
                expect: Falls,
                explanation: "A hedge would tie up more wealth than it frees, so the market closes. The demand came from \
                    the rule, not from fear of default.",
            },
        ],
    },
    Lesson {
        id: "loop",
        title: "The doom loop",
        summary: "From a sovereign's CDS volatility to its banks' demand for CDS.",
        route: "cva",
        steps: &[
            Step {
                setup: "vol=15&stressed_vol=25",
                change: "vol=40&stressed_vol=60",
                watch: "x",
                figure: "loop",
                question: "Calm markets turn nervous: the CDS spread swings more, but its level stays put. What happens \
                    to the capital charge on each unit of exposure?",
                expect: Rises,
                explanation: "The charge is proportional to volatility. Once it passes twice the margin, banks start to \
                    buy protection, and a premium appears.",
            },
            Step {
                setup: "",
                change: "spread=450",
                watch: "x",
                figure: "exposure",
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
                explanation: "A proxy earns only part of the relief. So banks want protection on the sovereign itself, \
                    however safe it is.",
            },
        ],
    },
    Lesson {
        id: "evidence",
        title: "Reading the evidence",
        summary: "What the regressions look for, on synthetic data built to show it.",
        route: "evidence",
        steps: &[
            Step {
                setup: "sovereign=3",
                change: "sovereign=1",
                watch: "yields.cds",
                figure: "coefficients",
                question: "For the risky synthetic sovereign, the bond's yield follows the CDS premium closely. Turn to \
                    the safe one: what happens to that coefficient?",
                expect: Falls,
                explanation: "If the premium is a price for capital relief, the bond has no reason to follow it. The paper \
                    finds this for Germany, Japan and the United States.",
            },
            Step {
                setup: "",
                change: "sovereign=3",
                watch: "drivers.credit_ratio",
                figure: "scatter",
                question: "The credit ratio is the share of the premium's explained movement that credit risk accounts \
                    for. Go from the safe sovereign to the risky one: what happens to it?",
                expect: Rises,
                explanation: "For a risky sovereign the premium is mostly credit risk. For a safe one, the proxies for \
                    regulation do the explaining.",
            },
            Step {
                setup: "",
                change: "lags=12",
                watch: "yields.cds",
                figure: "coefficients",
                question: "Allow for twelve weeks of autocorrelation. What happens to the coefficient on the CDS \
                    premium?",
                expect: Stays,
                explanation: "Newey-West lags change the standard errors, and never the estimates.",
            },
        ],
    },
];
