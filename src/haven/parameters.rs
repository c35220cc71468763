//! The safe-haven market's parameters, each declared once. The defaults are the paper's example.

use crate::numerics::parameter::{Choice, Number};

pub static GAMMA: Number =
    Number::new("gamma", "γ", "Investor's risk aversion", 5.0).valid(0.01, 1000.0).slider(1.0, 20.0, 0.1).help(
        "How much a third investor, who holds the rest of the risky asset, dislikes risk. The bank and the seller \
        have 1.",
    );

pub static SIGMA: Number = Number::new("sigma", "σ", "Risky asset's volatility", 0.2)
    .valid(0.001, 10.0)
    .slider(0.05, 0.5, 0.005)
    .help("How widely its return swings over the period: 0.2 is a standard deviation of 20%.");

pub static M: Number = Number::new("m", "m", "Risky asset's margin", 0.5)
    .valid(0.001, 10.0)
    .slider(0.05, 1.0, 0.01)
    .help("The share of an investment in it that must be one's own money: 0.5 is 50%.");

pub static N_BUY: Number = Number::new("n_buy", "n⁺", "Buyer's CDS margin", 0.05)
    .valid(0.0, 1.0)
    .slider(0.0, 0.2, 0.001)
    .help("Money that the bank sets aside, as a share of the protection that it buys.");

pub static N_SELL: Number = Number::new("n_sell", "n⁻", "Seller's CDS margin", 0.05)
    .valid(0.0, 1.0)
    .slider(0.0, 0.2, 0.001)
    .help("Money that the seller sets aside, as a share of what it insures: 0.05 is 5%.");

pub static W_BANK: Number = Number::new("w_bank", "Wᴮ", "Bank's wealth", 0.2)
    .valid(0.0, 1000.0)
    .slider(0.0, 1.0, 0.005)
    .help("All the money that the bank can put to use. The whole risky asset is worth 1.");

pub static W_USER: Number = Number::new("w_user", "Wᴱ", "End user's wealth", 0.2)
    .valid(0.0, 1000.0)
    .slider(0.0, 1.0, 0.005)
    .help("All the money that the seller can put to use. The whole risky asset is worth 1.");

pub static X: Number = Number::new("x", "x", "Capital charge", 0.15)
    .valid(0.0, 1000.0)
    .slider(0.0, 0.4, 0.001)
    .help("The capital that the bank must hold against a debt that it has not insured: 0.15 is 15%.");

pub static EE: Number = Number::new("ee", "EE", "Expected exposure", 0.4)
    .valid(0.0, 1000.0)
    .slider(0.0, 1.0, 0.01)
    .help("What the government is expected to owe the bank, and so the most that it insures.");

pub static PD: Number = Number::new("pd", "pd", "Default probability", 0.0075)
    .valid(0.0, 0.99)
    .slider(0.0, 0.05, 0.0005)
    .help("The chance that the government fails to repay in the period: 0.01 is 1%.");

pub static LGD: Number = Number::new("lgd", "LGD", "Loss given default", 0.6)
    .valid(0.0, 1.0)
    .slider(0.0, 1.0, 0.01)
    .help("The share of the debt that is then lost, and that the seller pays: 0.6 is 60%.");

pub static AGENTS: Choice = Choice::new(
    "agents",
    "Attitude to default risk",
    &[("neutral", "Risk-neutral"), ("averse", "Risk-averse")],
    "Whether the bank and the seller care only about the average outcome, or also dislike risk.",
);
