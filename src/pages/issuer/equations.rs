//! The `issuer` page's equations, which its figures share.

type Equation = (&'static str, &'static str);

pub const CAPITAL_PATH: Equation =
    ("Capital drifts, diffuses, and drops by J at each default", "dX = a` `dt + σ` `dz − J` `dq,~a = m + Ck,~J = Cg");
pub const VALUE: Equation =
    ("Firm value above the boundary L; below it V = 0 (eq. 5)", "rV(X) = δX + aV′ + ½σ^2V″ − λ(V(X) − V(X − J))");
pub const BOUNDARY: Equation =
    ("Shareholders' best boundary, from the positive root Φ", "ξ = −÷{1}{Φ},~½σ^2Φ^2 + aΦ + λ(e^{−JΦ} − 1) = r");
pub const NEAR_BOUNDARY: Equation = (
    "The papers' approximation within one loss of the boundary (eq. 6)",
    "V = ÷{ra}{(r + λ)^2} + ÷{rX}{r + λ} + A_1e^{b_1X} + A_2e^{b_2X}",
);
pub const BEYOND: Equation = ("And beyond it", "V = ÷{a − λJ}{r} + X + Fe^{hX}");
pub const ASK: Equation = (
    "The ask leaves shareholders as well off as with no book",
    "V(X; C, `ask`) = V(X; 0),~`new issue` = ÷{d(C·`ask`)}{dC}",
);
pub const BUYER: Equation =
    ("The buyer's value; the bid makes it zero", "(r + λ)W = −kC + aW′ + ½σ^2W″ + λ·`min`(J, X − L)");
pub const FRICTIONS: Equation = (
    "With frictions (our extension), margin costs drift and gives the buyer up to M more",
    "a = m + C(k − cn),~M = C·`min`(n, g)",
);
pub const PAYOUT: Equation =
    ("And with δ = r, this takes the place of the payout δX", "r(X + κ·`min`(X, 0)) − λ·`min`(M, `max`(0, J − X + L))");
pub const LEDGER: Equation = (
    "The ledger: each claim with the book, less the same without it. A is the value of 1 a year until closure",
    "`buyers` = (λJ − Ck)A − `unpaid claims`,~`successor` = −mA",
);
pub const CREDITORS: Equation = (
    "Creditors are left with the capital L at closure, and take T from the buyers if lenders rank first",
    "`creditors` = L(1 − rA) + T",
);

pub const ALL: &[Equation] =
    &[CAPITAL_PATH, VALUE, BOUNDARY, NEAR_BOUNDARY, BEYOND, ASK, LEDGER, CREDITORS, BUYER, FRICTIONS, PAYOUT];
