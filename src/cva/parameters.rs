//! The CVA charge's parameters, each declared once.

use crate::numerics::parameter::{Choice, Number};

pub static EE: Number = Number::new("ee", "EE", "Expected exposure", 100.0)
    .valid(0.0, 1e15)
    .slider(0.0, 1000.0, 1.0)
    .help("What the bank expects the government to owe it, in any currency unit.");

pub static SPREAD: Number = Number::new("spread", "s", "CDS spread", 45.0)
    .unit("bp")
    .valid(0.0, 1e5)
    .slider(0.0, 1000.0, 1.0)
    .help("The yearly premium for insuring the government's debt: 100 bp is 1%.");

pub static VOL: Number = Number::new("vol", "σ", "Spread volatility", 30.0)
    .unit("bp")
    .valid(0.0, 1e6)
    .slider(0.0, 300.0, 1.0)
    .help("How widely the spread has swung from day to day in the last year, at a yearly rate.");

pub static STRESSED_VOL: Number = Number::new("stressed_vol", "σ*", "Stressed volatility", 45.0)
    .unit("bp")
    .valid(0.0, 1e6)
    .slider(0.0, 600.0, 1.0)
    .help("The highest that this volatility has been in the last three years.");

pub static LGD: Number = Number::new("lgd", "LGD", "Loss given default", 0.6)
    .valid(0.001, 1.0)
    .slider(0.05, 1.0, 0.01)
    .help("The share of the debt that is lost if the government defaults: 0.6 is 60%.");

pub static MATURITY: Number = Number::new("maturity", "T", "Maturity", 10.0)
    .unit("years")
    .valid(0.0, 100.0)
    .slider(0.25, 30.0, 0.25)
    .help("Time until the bank's last contract with the government ends.");

pub static FREQ: Number = Number::new("freq", "", "Dates a year", 4.0)
    .whole()
    .valid(1.0, 365.0)
    .slider(1.0, 12.0, 1.0)
    .help("How often the exposure is revalued.");

pub static RATE: Number = Number::new("rate", "r", "Discount rate", 0.02)
    .valid(-0.2, 1.0)
    .slider(-0.02, 0.1, 0.001)
    .help("The interest on a safe loan, continuously compounded: 0.02 is 2% a year.");

pub static RATIO: Number = Number::new("ratio", "", "Capital ratio", 0.1)
    .valid(0.0, 1.0)
    .slider(0.0, 0.25, 0.005)
    .help("The capital that the bank must hold, as a share of its risk-weighted assets: 0.1 is 10%.");

pub static NOTIONAL: Number = Number::new("notional", "", "Swap notional", 2500.0)
    .valid(0.0, 1e15)
    .slider(0.0, 25_000.0, 50.0)
    .help("The amount on which the government's interest rate swaps are written, in any currency unit.");

pub static STRADDLE: Number = Number::new("straddle", "", "Straddle price", 800.0)
    .unit("bp")
    .valid(0.0, 10_000.0)
    .slider(0.0, 2000.0, 10.0)
    .help("The price of the right to take either side of a five-year swap in five years. Half of it is the exposure.");

pub static MARGIN: Number = Number::new("margin", "n", "CDS margin", 0.05)
    .valid(0.0, 1.0)
    .slider(0.0, 0.2, 0.001)
    .help("Money that buyer and seller each set aside, as a share of the protection: 0.05 is 5%.");

pub static HEDGE: Number = Number::new("hedge", "", "Share hedged", 1.0)
    .valid(0.0, 1.0)
    .slider(0.0, 1.0, 0.01)
    .help("How much of the exposure the bank insures: 1 is all of it.");

pub static RATING: Choice = Choice::new(
    "rating",
    "Rating",
    &[("aa", "AAA or AA"), ("a", "A"), ("bbb", "BBB"), ("bb", "BB"), ("b", "B"), ("ccc", "CCC")],
    "The borrower's credit rating, from safest to riskiest. It sets the standardised charge of 2011.",
);

pub static SECTOR: Choice = Choice::new(
    "sector",
    "Sector",
    &[
        ("sovereign", "Sovereign or central bank"),
        ("local", "Local government"),
        ("financial", "Financial"),
        ("industrial", "Materials, energy, industry"),
        ("consumer", "Consumer, transport, services"),
        ("technology", "Technology, telecoms"),
        ("health", "Health, utilities, professional"),
        ("other", "Other"),
    ],
    "With the grade, it sets the borrower's weight under today's rule, BA-CVA.",
);

pub static GRADE: Choice = Choice::new(
    "grade",
    "Grade",
    &[("investment", "Investment grade"), ("other", "High yield or unrated")],
    "Investment grade is a rating of BBB or better. With the sector, it sets the weight under today's rule.",
);

pub static HEDGE_LINK: Choice = Choice::new(
    "hedge_link",
    "Protection bought on",
    &[("direct", "The borrower itself"), ("related", "A legally related one"), ("sector", "Same sector and region")],
    "Today's rule gives less credit for a more distant borrower. The rules of 2011 give none.",
);
