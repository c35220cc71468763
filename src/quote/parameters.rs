//! A quote's parameters, each declared once.

use crate::numerics::parameter::Number;

/// The first and the last year of a trade.
pub const TRADE_YEARS: (i32, i32) = (1900, 2199);
/// The longest life of a contract.
pub(super) const LONGEST_YEARS: i32 = 60;

pub static SPREAD: Number = Number::new("spread", "s", "Quoted spread", 98.0)
    .unit("bp")
    .valid(0.0, 1e6)
    .slider(0.0, 1000.0, 1.0)
    .help("The yearly price of protection. 100 bp is 1% of the amount insured.");

pub static POINTS: Number =
    Number::new("points", "", "Points upfront", 3.5).unit("%").valid(-1000.0, 1000.0).slider(-5.0, 60.0, 0.1).help(
        "What the buyer pays at the start, in per cent of the amount insured, before the accrued. Negative if the \
         seller pays.",
    );

pub static TENOR: Number = Number::new("tenor", "", "Tenor", 5.0)
    .unit("years")
    .valid(0.25, 50.0)
    .slider(0.25, 10.0, 0.25)
    .help("How long the contract runs. Its end moves to a standard date nearby.");

pub static COUPON: Number = Number::new("coupon", "", "Coupon", 25.0)
    .unit("bp")
    .valid(0.0, 10_000.0)
    .slider(0.0, 1000.0, 25.0)
    .help("The contract's fixed yearly fee: usually 100 or 500 bp, and from 25 for Western European governments.");

pub static RECOVERY: Number = Number::new("recovery", "R", "Recovery", 0.4)
    .valid(0.0, 0.999)
    .slider(0.0, 0.95, 0.01)
    .help("The share of their money that lenders would get back after a default: 0.4 is 40%.");

pub static NOTIONAL: Number = Number::new("notional", "", "Notional", 1e7)
    .valid(0.0, 1e15)
    .slider(0.0, 1e8, 1e6)
    .help("The amount insured, in any currency unit.");

pub static RATE: Number = Number::new("rate", "r", "Discount rate", 0.01)
    .valid(-0.2, 1.0)
    .slider(-0.02, 0.1, 0.001)
    .help("The interest on a safe loan, continuously compounded: 0.01 is 1% a year.");

/// The length of a deposit or a swap.
pub static PAR_MONTHS: Number =
    Number::new("par", "", "Length", 12.0).unit("months").whole().valid(1.0, 12.0 * LONGEST_YEARS as f64);

pub static MARGIN: Number = Number::new("margin", "n", "Seller's margin", 0.05)
    .valid(0.0, 1000.0)
    .slider(0.0, 0.2, 0.001)
    .help("Money that the seller sets aside, as a share of the amount insured. Klingler and Lando assume 5%, or 0.05.");

pub static MARGIN_COST: Number = Number::new("margin_cost", "c", "Cost of margin", 0.08)
    .valid(0.0, 1e9)
    .slider(0.0, 0.3, 0.001)
    .help("What that money costs the seller a year. Klingler and Lando's illustration implies 8.3%, or 0.083.");

pub static CHARGED: Number =
    Number::new("charged", "", "Share charged", 1.0).valid(0.0, 1e9).slider(0.2, 1.2, 0.01).help(
        "How much of the expected loss the seller charges for: 1 is all. A weak seller, who may not pay, charges less.",
    );

pub static RISK_RATIO: Number =
    Number::new("risk_ratio", "ρ", "Risk ratio", 1.0).valid(0.01, 1000.0).slider(0.5, 5.0, 0.05).help(
        "How far a reward for bearing risk inflates the price. At 1 there is none; at 1.5 it is a third of the \
        charge for default.",
    );
