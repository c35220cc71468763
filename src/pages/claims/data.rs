//! Claims that only the authors' data could settle.

use super::claim::{ARTICLE, Check::NeedsData, Claim, SAFE_HAVENS, Topic};
use crate::pages::evidence::PAGE as EVIDENCE;

pub static TOPIC: Topic = Topic {
    question: "What do the data show?",
    background: "These claims are about real markets, and we do not have the data behind them. That is no mark \
        against them. The evidence page runs Klingler and Lando's tests on any files that you bring. Until then it \
        shows synthetic data, which prove nothing. A bond's yield is the yearly return that it pays its holder.",
    claims: &[
        Claim {
            id: "yields-ignore-premiums",
            says: "A risky government's bond yield moves with its CDS premium, but the safest governments' yields do \
                not.",
            source: (SAFE_HAVENS, "section 5.2, eq. 16 and Fig. 5"),
            shown: (&EVIDENCE, "", "coefficients"),
            check: NeedsData(
                "The test uses weekly prices for ten governments from 2010 to 2014, which come from Markit and \
                 Bloomberg. You can repeat it with your own.",
            ),
        },
        Claim {
            id: "convenience",
            says: "Investors accept a lower yield on bonds that are safe and easy to sell, but that is too small to \
                explain why safe governments' yields and premiums part.",
            source: (SAFE_HAVENS, "section 5.2, Fig. 2 and Table 4"),
            shown: (&EVIDENCE, "", "convenience"),
            check: NeedsData(
                "This needs the same prices, and three-month interest rates as well. The evidence page sets your \
                 estimates beside the paper's Table 4.",
            ),
        },
        Claim {
            id: "regulation-explains",
            says: "Measures of the rule's burden on banks help to explain safe governments' premiums, while the risk \
                of default mainly explains risky ones'.",
            source: (SAFE_HAVENS, "section 5.3, eq. 17 and Table 5"),
            shown: (&EVIDENCE, "", "drivers"),
            check: NeedsData(
                "For the four safest, the paper explains from 5% of the weekly changes in the United States to 38% in \
                 Germany. Repeating that also needs option prices, and Moody's estimates of banks' own risk.",
            ),
        },
        Claim {
            id: "half-the-market",
            says: "Banks that want to free capital could account for over half of all protection on Germany, Italy \
                and the United States.",
            source: (SAFE_HAVENS, "section 4.1, Table 2"),
            shown: (&EVIDENCE, "", "charge"),
            check: NeedsData(
                "This rests on the European Banking Authority's figures of 2013, and Table 2 is missing from our copy \
                 of the paper. The evidence page can work out the charge from your premiums, but not how much banks \
                 bought.",
            ),
        },
        Claim {
            id: "boom-before-2008",
            says: "From 2004 to 2006 the share of mortgage bonds with protection rose from 26% to 54%, while premiums \
                stayed flat or fell.",
            source: (ARTICLE, "CDS Background; also section 1 of the 2017 paper"),
            shown: (&EVIDENCE, "", "spread"),
            check: NeedsData(
                "The authors take these facts from other studies, whose data we do not have. The evidence page can \
                 chart any history of premiums that you bring, but not the amounts sold.",
            ),
        },
    ],
};
