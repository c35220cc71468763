//! The `issuer` page's problems.

use super::form::model;
use super::ledger;
use crate::content::problem::{Draw, Problem, Unit};
use crate::figure::format::BASIS_POINTS;
use crate::issuer::parameters::{BOOK, CAPITAL};
use crate::scenario::Scenario;

/// In basis points.
fn ask(scenario: &Scenario) -> Option<f64> {
    Some(BASIS_POINTS * model(scenario).book(scenario.number(&BOOK)).ask(scenario.number(&CAPITAL)).ok()?.average)
}

fn delivered_percent(scenario: &Scenario) -> Option<f64> {
    let book = model(scenario).book(scenario.number(&BOOK));
    Some(100.0 * book.delivered(scenario.number(&CAPITAL), ask(scenario)? / BASIS_POINTS))
}

/// In basis points.
fn expected_loss(scenario: &Scenario) -> f64 {
    BASIS_POINTS * model(scenario).fair_premium()
}

pub static PROBLEMS: [Problem; 5] = [
    Problem {
        id: "boundary",
        title: "When shareholders walk away",
        draws: &[Draw::new("m", 0.8, 2.0, 0.05), Draw::new("sigma", 1.0, 3.0, 0.1), Draw::new("r", 0.03, 0.07, 0.005)],
        setup: "book=0&m={m}&sigma={sigma}&r={r}",
        reveal: "",
        question: "A firm has sold no protection. Its capital drifts up by m = {m} a year with volatility σ = {sigma}, \
            and the interest rate is r = {r}. Shareholders give up at ξ = −1/Φ, where Φ is the positive root of \
            ½σ²Φ² + mΦ = r. At what capital do they give up?",
        unit: Unit::Plain,
        tolerance: 0.05,
        solve: |given| {
            let boundary = model(&given.scenario).book(0.0).boundary(0.0);
            Some(vec![boundary, -1.0 / boundary])
        },
        working: "Φ = (√({m}² + 2 × {sigma}² × {r}) − {m})/{sigma}² = {1}, so ξ = −1/Φ = {0}.",
        meaning: "So capital can fall that far below its legal minimum before shareholders stop paying in to keep a \
            profitable business.",
    },
    Problem {
        id: "walking_away",
        title: "What walking away is worth",
        draws: &[
            Draw::new("lambda", 0.04, 0.07, 0.002),
            Draw::new("book", 60.0, 100.0, 1.0),
            Draw::new("margin", 0.02, 0.12, 0.01),
        ],
        setup: "lambda={lambda}&book={book}&margin={margin}",
        reveal: "",
        question: "A borrower defaults at the rate λ = {lambda}, with a loss of g = 0.5. A weak seller with a book of \
            {book} posts a margin of {margin} on each unit, which costs it 8% a year, and asks {1} bp. Its ask is the \
            expected loss, less what walking away is worth, plus the cost of margin. What is walking away worth?",
        unit: Unit::BasisPoints,
        tolerance: 0.2,
        solve: |given| {
            let (ask, loss) = (ask(&given.scenario)?, expected_loss(&given.scenario));
            let margin_cost = BASIS_POINTS * 0.08 * given.number("margin");
            Some(vec![loss + margin_cost - ask, ask, loss, margin_cost])
        },
        working: "The expected loss is {lambda} × 0.5 = {2} bp, and margin costs {margin} × 0.08 = {3} bp. That \
            leaves {2} + {3} − {1} = {0}.",
        meaning: "That much of the expected loss is missing from the price, because shareholders would not be the \
            ones to bear it.",
    },
    Problem {
        id: "ask_book",
        title: "The book at which the ask falls",
        draws: &[
            Draw::new("capital", -12.0, -6.0, 0.5),
            Draw::new("lambda", 0.04, 0.06, 0.002),
            Draw::new("discount", 20.0, 60.0, 1.0),
        ],
        setup: "capital={capital}&lambda={lambda}&book=10",
        reveal: "book={0}",
        question: "On the seller's page, capital is {capital} and the default rate is {lambda}, so the expected loss \
            is {2} bp. How many units must the book hold for the ask to fall to {1} bp?",
        unit: Unit::Plain,
        tolerance: 0.5,
        solve: |given| {
            let loss = expected_loss(&given.scenario);
            let level = loss - given.number("discount");
            let book = given.search("book", 10.0, 150.0, &|scenario| Some(ask(scenario)? > level))?;
            Some(vec![book, level, loss, 0.5 * book])
        },
        working: "The ask falls as the book grows, and is {1} bp at a book of {0}. One default would then cost {3}, \
            and shareholders can walk away from much of that.",
        meaning: "The borrower is no safer than before: the protection is cheaper only because its seller has \
            promised more.",
    },
    Problem {
        id: "safe_margin",
        title: "The margin that makes a promise good",
        draws: &[
            Draw::new("book", 90.0, 120.0, 1.0),
            Draw::new("capital", -13.0, -10.0, 0.5),
            Draw::new("share", 82.0, 94.0, 1.0),
        ],
        setup: "book={book}&capital={capital}&book_max=120",
        reveal: "margin={0}",
        question: "On the seller's page, the book is {book} and capital is {capital}. What margin must the seller \
            post on each unit to deliver {share}% of its promise?",
        unit: Unit::Plain,
        tolerance: 0.002,
        solve: |given| {
            let is_short = |scenario: &Scenario| Some(delivered_percent(scenario)? < given.number("share"));
            let margin = given.search("margin", 0.0, 0.5, &is_short)?;
            let [before, after] = [&given.scenario, &given.at("margin", margin)];
            Some(vec![margin, delivered_percent(before)?, ask(before)?, ask(after)?])
        },
        working: "Without margin the seller delivers {1}%. The share rises with margin, and is {share}% at {0}. \
            Buyers pay for it: the ask goes from {2} to {3} bp.",
        meaning: "So collateral buys a more reliable promise, at a higher price.",
    },
    Problem {
        id: "creditors_loss",
        title: "Who pays for the discount",
        draws: &[
            Draw::new("book", 50.0, 100.0, 1.0),
            Draw::new("capital", -12.0, -6.0, 0.5),
            Draw::new("lambda", 0.04, 0.06, 0.002),
        ],
        setup: "book={book}&capital={capital}&lambda={lambda}&premium=ask",
        reveal: "",
        question: "A firm with capital {capital} sells a book of {book} at its ask, on a borrower who defaults at the \
            rate {lambda}. It posts no margin, and new equity costs nothing extra. In present value its buyers gain \
            {1} from the book. The firm will also close sooner, which hands profits worth {2} to a successor. How much \
            do its creditors lose?",
        unit: Unit::Plain,
        tolerance: 0.02,
        solve: |given| {
            let ledger = ledger::own(&given.scenario).ok()?;
            Some(vec![-ledger.creditors, ledger.buyers, ledger.business])
        },
        working: "The gains and losses of all parties sum to zero. At the ask, shareholders neither gain nor lose, and \
            nobody is paid for margin or equity. So creditors lose what the other two gain: {1} + {2} = {0}.",
        meaning: "The buyers' bargain is paid for by the firm's lenders and depositors, who had no say in the deal.",
    },
];
