//! The terms that any page may use. A page's own glossary comes first where both have a term.

use crate::content::Terms;
use crate::content::glossary::Term;

/// What a page calls its source.
pub const PAPER: Term =
    ("The paper", "Sven Klingler and David Lando's working paper of 2015, “Safe-Haven CDS Premia”.");
pub const ARTICLE: Term = (
    "The article (the papers)",
    "Andrey Pavlov, Eduardo Schwartz and Susan Wachter's article of 2020, and their working paper of 2017.",
);

pub static SHARED: Terms = &[
    (
        "Credit default swap (CDS)",
        "Insurance on a loan. The buyer pays a fee each year, and the seller covers the loss if the borrower does not repay.",
    ),
    ("Premium", "The yearly fee for a credit default swap, as a share of the amount that it insures."),
    ("Spread", "Traders' word for the premium of a credit default swap."),
    ("Default", "A borrower's failure to repay."),
    ("Basis point (bp)", "A hundredth of one per cent. A premium of 100 bp costs $1 a year for each $100 insured."),
    ("Bond", "A loan to a company or a government that can be bought and sold."),
    ("Protection", "The insurance that a credit default swap gives."),
    ("Expected loss", "The chance that the borrower does not repay, times what is lost if it does not."),
    ("Recovery", "The share of a loan that lenders get back when the borrower cannot repay in full."),
    ("Collateral", "Cash or bonds that are set aside in advance, and that the other side keeps if you fail to pay."),
    ("Margin", "The collateral that a party to a contract must set aside. It cannot be invested elsewhere meanwhile."),
    ("Capital", "The owners' own money in a firm, which takes losses before anyone else does."),
    ("Shareholder", "One of a firm's owners. They receive its profits, and can walk away from its debts."),
    ("Present value", "What future payments are worth today, allowing for interest."),
    ("Risk-free rate", "The interest on a loan that is certain to be repaid."),
    (
        "Swap",
        "A deal to exchange fixed interest payments for variable ones. As rates move, one side comes to owe the other.",
    ),
    ("Capital charge", "The capital that a rule makes a bank hold against what it is owed."),
    ("Creditor", "Anyone to whom a firm owes money, such as its lenders and depositors."),
    ("Sovereign", "A national government, as a borrower."),
    ("Safe haven", "A government whose bonds are thought all but certain to be repaid, such as Germany."),
    ("Yield", "The yearly return on a bond that is held to its end. It rises when the bond's price falls."),
    ("Hedge", "To cancel a risk with an opposite contract, as by buying protection on someone who owes you money."),
    ("Exposure", "What one party stands to lose if the other fails to pay."),
    ("Volatility", "How widely a price swings, measured by the standard deviation of its changes."),
    ("Notional", "The amount that a contract insures."),
    ("Maturity", "The day on which a loan or a contract ends, or the time until then."),
    ("Regression", "A way to measure, from data, how far one quantity moves when others do."),
    ("Standard error", "How far an estimate is likely to be from the truth. Twice this covers about 95 cases in 100."),
    ("Basel III", "The international rules on how much capital banks must hold, agreed after the crisis of 2008."),
];
