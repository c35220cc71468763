//! The `market` page's equations, which its figures share.

type Equation = (&'static str, &'static str);

pub const ASK: Equation =
    ("Seller i charges the ask that leaves it as well off as with no book", "V(X_i; C_i, k_i) = V(X_i; 0)");
pub const DELIVERED: Equation = (
    "The share of its promise that it delivers at the first default, from the buyer's value W",
    "d = ÷{1}{λg}(÷{W}{CA} + k),~A = ÷{1 − e^{b_2(X − L)}}{r + λ}",
);
pub const NAIVE: Equation =
    ("Naive buyers split the demand, in whole lots, at the least cost", "`min`` `∑C_ik_i,~∑C_i = D");
pub const INFORMED: Equation = ("Informed buyers also count what will go unpaid", "`min`` `∑C_i(k_i + λg(1 − d_i))");
pub const CREDITORS: Equation = (
    "Creditors bear the capital L at closure, discounted by Z, beyond what they would with no book; T is what lenders who rank first take from buyers",
    "`creditors` = ∑(L_iZ_i + T_i − L_0Z_{0i})",
);
pub const CAPPED: Equation =
    ("A cap limits the loss at a default, given the boundary with no book", "C_ig ≤ `cap`·(X_i − L_0)");

pub const ALL: &[Equation] = &[ASK, DELIVERED, NAIVE, INFORMED, CREDITORS, CAPPED];
