//! The essay's words. Each idea is said in ordinary words before it is named.

use super::form::{QUOTED, RISK, SOLD};
use crate::content::essay::Exhibit::{Facts, Figure};
use crate::content::essay::{Idea, Part};
use crate::scenario::tidy;

/// The two sides of the contract, and what each pays the other.
pub static PARTIES: [&str; 4] = ["You", "$3 a year", "$60 at a default", "The seller"];

pub static PARTS: [Part; 4] = [
    Part {
        name: "One contract",
        heading: "One contract",
        ideas: &[CONTRACT, FAILURE, FAIR],
        onward: ("See how dealers price a real contract", |_| "#/quote".into()),
    },
    Part {
        name: "Too cheap",
        heading: "Too cheap: the years before 2008",
        ideas: &[BOOM, WALKING_AWAY, DISCOUNT, BILL],
        onward: ("Explore the seller's model", |scenario| format!("#/issuer?book={}", tidy(scenario.number(&SOLD)))),
    },
    Part {
        name: "Too dear",
        heading: "Too dear: Germany after 2010",
        ideas: &[GERMANY, RULE, NO_SELLERS],
        onward: ("Explore the safe haven's model", |scenario| {
            format!("#/haven?pd={}", tidy(scenario.number(&RISK) / 100.0))
        }),
    },
    Part {
        name: "Reading a quote",
        heading: "What a quote really says",
        ideas: &[READING],
        onward: ("Read a quote of your own", |scenario| format!("#/quote?spread={}", tidy(scenario.number(&QUOTED)))),
    },
];

const CONTRACT: Idea = Idea {
    heading: "",
    paragraphs: &[
        "You lend a company $100. It may fail to repay, which is called a default. Selling what it owns would then \
         bring back only $40.",
        "So you insure the loan for five years. You pay a financial firm $3 a year, and it promises to cover your \
         loss. That contract is a credit default swap, or CDS. The fee is the premium, and what you buy is called \
         protection.",
        "Drag the day of the default along the chart. What happens if it comes after the five years are up?",
    ],
    exhibit: Figure("contract"),
};

const FAILURE: Idea = Idea {
    heading: "The seller can fail too",
    paragraphs: &[
        "A promise is only as good as whoever makes it. One crisis can ruin both the company and the seller, above \
         all if the seller has insured many other lenders.",
        "A careful buyer therefore asks the seller to hand over some money in advance. The seller gets it back if all \
         goes well, and the buyer keeps it if the seller fails. This money is called collateral.",
        "In the chart, make the seller fail, and then add collateral. You get paid after all. But collateral has a \
         cost, because money that is set aside cannot be invested elsewhere. That cost will matter in the third part.",
    ],
    exhibit: Figure("failure"),
};

const FAIR: Idea = Idea {
    heading: "The fair premium",
    paragraphs: &[
        "Why $3? Suppose that a seller insures a hundred such companies, and that five of them default in a year. It \
         pays out $60 five times, which is $300. To cover that, it must collect $3 on each contract.",
        "So the fair premium is the chance of default times the loss. Economists call that the expected loss.",
        "Premiums are small, so markets count them in hundredths of one per cent, called basis points or bp. Our 3% \
         is 300 basis points.",
        "You can also calculate backwards: $3 divided by $60 gives a 5% chance of default. News reports often do \
         this. It works only if the premium is the fair one. Here are two times when it seems not to have been.",
    ],
    exhibit: Figure("fair"),
};

const BOOM: Idea = Idea {
    heading: "",
    paragraphs: &[
        "In the American housing boom, banks bundled home loans together, and sold investors the right to the \
         repayments. These bundles were called mortgage bonds. Many investors insured them with credit default swaps.",
        "More and more insurance was sold, while more of the loans went to people who were unlikely to repay. An \
         insurer in that position should raise its prices. Yet premiums stayed flat, or even fell.",
        "One large seller was the insurance company AIG, which the government rescued in 2008. Its ordinary business, \
         such as car and home insurance, stayed profitable right up to its collapse. Why would a firm like that put \
         itself at risk so cheaply? Three economists, Pavlov, Schwartz and Wachter, answer with a model: an imaginary \
         firm, described in equations.",
    ],
    exhibit: Facts(
        &[
            ("26%", "of mortgage bonds were covered by credit default swaps in 2004."),
            ("54%", "were covered in 2006, and premiums had not risen."),
        ],
        "Arentsen and others (2015), as reported by Pavlov, Schwartz and Wachter (2020).",
    ),
};

const WALKING_AWAY: Idea = Idea {
    heading: "A seller that can walk away",
    paragraphs: &[
        "The owners' own money in a firm is called its capital. It is a cushion that takes losses first, and the law \
         sets a minimum for it. The model counts capital from that minimum. So negative capital means that the firm \
         has less than the law requires, not that it has closed.",
        "Its ordinary customers cannot see how weak it is, so they keep coming. It may stay open for as long as its \
         owners keep paying money in. They will do that while its future profits are worth more than those payments.",
        "But owners are not personally responsible for a firm's debts. If the shortfall grows too large, they can \
         walk away, and the firm closes.",
        "The firm in the chart has insured loans of 50 (think of billions of dollars). In a crisis they all default \
         together, and lose half of their value. How much capital does it need to survive that?",
    ],
    exhibit: Figure("cushion"),
};

const DISCOUNT: Idea = Idea {
    heading: "The more it sells, the less it asks",
    paragraphs: &[
        "Now imagine that you own this firm. If one wave of defaults would finish it anyway, a bigger wave costs you \
         nothing more. You can lose the firm only once. Meanwhile, every extra contract brings in premiums.",
        "Here the chance of default is 5% a year and half is lost, so the fair premium is 250 basis points. The chart \
         shows the lowest premium at which the owners would still agree to sell.",
        "A weak seller accepts less than the fair premium, and less still as it sells more. Cheap insurance may then \
         be a sign of a weak insurer, and not of a safe loan.",
        "The three authors describe a premium that rises at first and falls later. Our own solution of their \
         equations has no such rise, but agrees about the fall.",
    ],
    exhibit: Figure("discount"),
};

const BILL: Idea = Idea {
    heading: "Who pays?",
    paragraphs: &[
        "If the owners escape part of the loss, someone else bears it. You might expect that to be the buyers. But in \
         the model they are professionals, who pay less because they know that they may not be paid. The low price is \
         about right for such a weak promise. It misleads only those who read it as the risk of the loan.",
        "The loss falls on those to whom the firm owes money when it closes: its lenders, its savers if it is a bank, \
         or taxpayers if it is rescued. They are called its creditors. They bear the risk, and nobody pays them for \
         it.",
        "The chart compares the weak firm, once it has insured 50, with the same firm selling no protection. The firm \
         is now likely to close sooner, and a rival then takes over its profitable customers. Each party's gain is \
         another's loss. Change the price, and the creditors still lose most.",
    ],
    exhibit: Figure("bill"),
};

const GERMANY: Idea = Idea {
    heading: "",
    paragraphs: &[
        "After 2010, with some European governments in trouble, investors fled to the safest borrowers that they \
         could find, such as Germany. With so many lenders competing, Germany could pay them less interest.",
        "Insuring that debt should have become cheaper too. It became more expensive. The loans said that Germany was \
         safer than ever, and the insurance said the opposite.",
        "Who was buying all this protection on a government that hardly anyone expected to default? Two economists, \
         Klingler and Lando, argue that it was largely banks, and that they bought it because of a rule.",
    ],
    exhibit: Facts(
        &[(
            "Over half",
            "of the protection then in force on Germany, Italy and the United States could be explained by banks' needs under that rule.",
        )],
        "an estimate by Klingler and Lando (2015), from European supervisors' data.",
    ),
};

const RULE: Idea = Idea {
    heading: "A rule that makes banks buy",
    paragraphs: &[
        "Governments also make a different kind of deal with banks, called an interest rate swap. One side pays a \
         fixed rate of interest, and the other a rate that changes. As rates move, the government can come to owe the \
         bank a great deal. A financial firm that owed so much would hand over collateral. Most governments hand over \
         none.",
        "After 2008, a new rule made banks back such debts with more of their own capital, which leaves them less for \
         other business. The more the price of insuring the government swings about, the more capital the rule \
         demands, however unlikely a default may be.",
        "There is a way out. A bank that buys protection on the government does not need that capital. Buyers must \
         set aside some collateral too, but usually much less. So the bank buys, not from fear of a default, but to \
         free its own money for other uses.",
    ],
    exhibit: Figure("rule"),
};

const NO_SELLERS: Idea = Idea {
    heading: "And nobody who needs to sell",
    paragraphs: &[
        "In most markets for protection, the big banks are the sellers. Here they are buyers, and few others have a \
         reason to sell.",
        "An investor who does sell must set aside collateral, and gives up what that money would have earned. The \
         premium has to cover that. Move the chance of default to zero, and a premium remains.",
        "Britain offers a test. Klingler and Lando report that it began to hand over collateral on its swaps in late \
         2012, which weakens the banks' reason to buy. They find fainter signs of the rule in Britain's premium than \
         in Germany's.",
        "The story belongs to its time. Banks prepared for the rule before it became law. The European Union then \
         exempted deals with governments, but the exemption was disputed, and the authors report that some large \
         banks bought protection anyway. The rule has since been rewritten.",
    ],
    exhibit: Figure("safe"),
};

const READING: Idea = Idea {
    heading: "",
    paragraphs: &[
        "On 16 May 2012, five years of protection on Germany cost 98 basis points a year. Such a market price is \
         called a quote. Calculate backwards: 0.98% divided by a loss of 60% is about 1.6% a year. That makes an 8% \
         chance of default within five years.",
        "Now suppose that 40 of those basis points only made up for the seller's collateral. That number comes from \
         an illustration in Klingler and Lando's paper, and is not a measurement. The chance drops to about 5%.",
        "Two more things blur the reading. A weak seller's low price makes the risk look smaller than it is. Most \
         sellers also want a reward for taking risk, which makes it look larger.",
        "So a premium is a price, and not a forecast. Before you read it as a chance of default, ask who is selling, \
         who has to buy, and who would pay if it all went wrong.",
    ],
    exhibit: Figure("reading"),
};
