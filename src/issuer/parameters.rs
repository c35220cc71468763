//! The seller's parameters.

use crate::numerics::parameter::{Choice, Number, OutOfRange};

pub static R: Number = Number::new("r", "r", "Interest rate", 0.05)
    .unit("a year")
    .valid(0.0001, 1.0)
    .slider(0.005, 0.3, 0.005)
    .help("The interest on a safe loan, which sets what later payments are worth today: 0.05 is 5%.");
pub static LAMBDA: Number = Number::new("lambda", "λ", "Default rate", 0.05)
    .unit("a year")
    .valid(0.00001, 10.0)
    .slider(0.001, 0.3, 0.001)
    .help("How often the insured borrower fails to repay: 0.05 is 5% a year, or once in 20 years.");
pub static G: Number = Number::new("g", "g", "Loss per unit", 0.5)
    .valid(0.0001, 100.0)
    .slider(0.05, 2.0, 0.05)
    .help("What the seller owes at a default, on each unit that it insured: 0.5 is 50%.");
pub static M: Number = Number::new("m", "m", "Operating profit", 1.0)
    .unit("a year")
    .valid(-100.0, 100.0)
    .slider(-1.0, 3.0, 0.05)
    .help("What the seller's ordinary business adds to its capital in an average year.");
pub static SIGMA: Number = Number::new("sigma", "σ", "Business risk", 1.0)
    .valid(0.001, 100.0)
    .slider(0.05, 8.0, 0.05)
    .help("How widely that profit swings from year to year.");
pub static DELTA: Number =
    Number::new("delta", "δ", "Payout rate", 0.05).unit("a year").valid(0.0001, 10.0).slider(0.005, 0.3, 0.005).help(
        "The share of capital that shareholders get each year, or pay in while it is negative. It moves no premium.",
    );
pub static CLOSURE: Number = Number::new("closure", "", "Closure level", -15.0)
    .valid(-10_000.0, 10_000.0)
    .slider(-40.0, 10.0, 0.5)
    .help("The capital at which the regulator shuts the firm.");
pub static BOOK: Number = Number::new("book", "C", "Book", 20.0)
    .unit("units")
    .valid(0.0, 100_000.0)
    .slider(0.0, 100.0, 0.1)
    .help("How much protection the firm has sold.");
pub static CAPITAL: Number = Number::new("capital", "X", "Capital", -10.0)
    .valid(-10_000.0, 10_000.0)
    .slider(-30.0, 30.0, 0.5)
    .help("The owners' own money in the firm. Zero is the legal minimum; below that, it has too little.");
pub static PREMIUM: Number = Number::new("premium", "k", "Premium earned", 0.025)
    .unit("a year")
    .valid(0.0, 1000.0)
    .slider(0.0, 0.1, 0.0005)
    .help("What buyers actually pay on each unit: 0.025 is 2.5%, or 250 bp. It does not move the ask or the bid.");

pub static EQUITY_COST: Number = equity_cost(0.0);
pub static MARGIN: Number = Number::new("margin", "n", "Margin posted", 0.0)
    .unit("per unit")
    .valid(0.0, 100.0)
    .slider(0.0, 0.5, 0.005)
    .help("Money that shareholders set aside, which the buyer takes if a default closes the firm.");
pub static MARGIN_COST: Number = Number::new("margin_cost", "c", "Cost of margin", 0.08)
    .unit("a year")
    .valid(0.0, 100.0)
    .slider(0.0, 0.2, 0.001)
    .help("What that money costs the firm. Klingler and Lando's example gives 8.3%, or 0.083.");

/// The same parameter on pages whose defaults differ.
pub const fn equity_cost(default: f64) -> Number {
    Number::new("equity_cost", "κ", "Cost of new equity", default)
        .valid(0.0, 100.0)
        .slider(0.0, 2.0, 0.05)
        .help("What it costs shareholders, on top, to pay money into a weak firm: 0.5 is 50% extra.")
}

pub static RULE: Choice = Choice::new(
    "rule",
    "Who closes the firm",
    &[
        ("optimal", "Shareholders (the papers)"),
        ("frozen", "Frozen boundary (our extension)"),
        ("regulator", "A regulator (our extension)"),
    ],
    "Shareholders leave when it suits them. With a frozen boundary, the firm closes at the level that they would \
     choose if its contracts earned nothing.",
);
pub static METHOD: Choice = Choice::new(
    "method",
    "Method",
    &[("exact", "Exact (eq. 5)"), ("paper", "The papers' approximation (eq. 6)")],
    "The papers' formula only approximates their own model. With extra costs, the exact method is always used.",
);

pub static PRIORITY: Choice = Choice::new(
    "priority",
    "Who is paid first",
    &[("buyers", "Buyers of protection"), ("lenders", "The firm's lenders")],
    "Who gets what is left when a default closes the firm. The 2020 article considers both.",
);

/// Who takes the capital above the boundary when a default closes the firm. Shareholders lose it either way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Priority {
    /// The buyer of protection, as in the 2020 article's main text.
    #[default]
    Buyers,
    /// The firm's lenders, as in the article's variant. The buyer then gets only the margin.
    Lenders,
}

/// What sets the boundary L, the capital at which the firm closes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// Shareholders walk away when it suits them: L = ξ(C, k). The papers' rule.
    #[default]
    Optimal,
    /// The boundary takes no credit for premium income: L = max(ξ(C, 0), ξ(C, k)). Our extension.
    Frozen,
    /// A supervisor steps in at [`Parameters::closure`]: L = max(closure, ξ(C, k)). Our extension.
    Regulator,
}

/// How the firm's value is found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Solves the valuation equation (eq. 5) itself.
    #[default]
    Exact,
    /// The papers' two-branch approximation (eq. 6).
    Paper,
}

/// The seller and the risk it insures. The default is Table 1 of the 2020 article.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameters {
    /// The risk-free rate.
    pub r: f64,
    /// The Poisson rate at which the reference entity defaults.
    pub lambda: f64,
    /// The loss on one unit of protection.
    pub g: f64,
    /// The drift of capital from the ordinary business.
    pub m: f64,
    /// The volatility of capital from the ordinary business.
    pub sigma: f64,
    /// The payout rate; `None` means `r`.
    pub delta: Option<f64>,
    /// What sets the boundary.
    pub rule: Rule,
    /// The closure level under [`Rule::Regulator`].
    pub closure: f64,
    /// How value is found.
    pub method: Method,
}

impl Default for Parameters {
    fn default() -> Self {
        Self {
            r: R.default,
            lambda: LAMBDA.default,
            g: G.default,
            m: M.default,
            sigma: SIGMA.default,
            delta: None,
            rule: Rule::default(),
            closure: CLOSURE.default,
            method: Method::default(),
        }
    }
}

impl Parameters {
    pub(super) fn check(&self) -> Result<(), OutOfRange> {
        let declared = [&R, &LAMBDA, &G, &M, &SIGMA, &DELTA, &CLOSURE];
        let values = [self.r, self.lambda, self.g, self.m, self.sigma, self.payout_rate(), self.closure];
        declared.iter().zip(values).try_for_each(|(number, value)| number.check(value).map(drop))
    }

    pub(super) fn payout_rate(&self) -> f64 {
        self.delta.unwrap_or(self.r)
    }
}
