//! What other studies find, and where the presets come from.

use crate::content::Terms;

pub static READINGS: [(&str, Terms); 2] = [
    (
        "What other studies find",
        &[
            (
                "Risk premiums are large, and they move",
                "About a third of a government's spread is a reward for bearing risk (Longstaff, Pan, Pedersen and \
                 Singleton, 2011). The premium on a unit of expected loss varies more than tenfold over time \
                 (Berndt, Douglas, Duffie and Ferguson, 2018), so no one ratio is right.",
            ),
            (
                "Against the weak seller's discount",
                "Dealers' own credit risk does lower their quotes, but by very little (Arora, Gandhi and Longstaff, \
                 2012). It moves the price modestly, and the choice of whom to trade with a lot (Du, Gadgil, Gordy \
                 and Vega, 2016). Sellers' capital losses raise spreads instead of lowering them (Siriwardane, \
                 2019).",
            ),
            (
                "Against the margin story",
                "US premiums are also consistent with a priced risk of fiscal default (Chernov, Schmid and Schneider, \
                 2020), a rival to Klingler and Lando's account.",
            ),
            (
                "The published paper",
                "Klingler and Lando's published article (Review of Financial Studies 31(5), 2018) adds tests on volumes \
                 and on corporates. This site builds their 2015 draft. All these findings are from the abstracts.",
            ),
        ],
    ),
    (
        "The three examples",
        &[
            (
                "Germany, 16 May 2012",
                "Five years cost 98 bp, while the interest on its bonds fell (Bloomberg News, that day). The 1% rate \
                 and the 25 bp coupon are ours.",
            ),
            (
                "Caesars, 15 April 2014",
                "Five years cost 12,354.529 bp, with a coupon of 500 bp. With that day's dollar deposit and swap rates, \
                 this gives Bloomberg's price of 42.55 and cash of 5,707,438 (all from the tests of R's creditr).",
            ),
            (
                "The US debt ceiling, 10 May 2023",
                "One year cost 172 bp and five years 73 bp (Reuters). Long bonds that could be delivered cost about 56, \
                 which sets the recovery. The chance of default within the one-year contract's life is then about 4%, \
                 close to what Benzoni and others (SSRN 4425075) infer for that April. The discount rate and the 25 bp \
                 coupon are ours.",
            ),
        ],
    ),
];
