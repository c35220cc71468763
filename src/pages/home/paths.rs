//! Where the essay sends each kind of reader.

use crate::content::essay::Path;

pub static PATHS: [Path; 3] = [
    Path {
        reader: "For a student",
        stops: &[
            ["#/lessons", "Lessons", "Predict what a change will do, and then watch it happen."],
            ["#/problems", "Problems", "Practise on numbers of your own, with worked answers."],
            ["#/quote", "Quote", "Turn a price from the news into a chance of default."],
        ],
    },
    Path {
        reader: "For a lecturer",
        stops: &[
            [
                "#/issuer",
                "Seller",
                "The model of part 2. Any scenario is a link, and any chart can go in a course page.",
            ],
            ["#/haven", "Safe haven", "The model of part 3, with its supply and demand."],
            ["#/cva", "CVA charge", "The banks' capital rule step by step, and the rule that replaced it."],
        ],
    },
    Path {
        reader: "For a researcher",
        stops: &[
            ["#/claims", "Claims", "Which of the papers' claims hold when we solve their models."],
            ["#/market", "Market", "Let sellers compete, and compare the remedies."],
            ["#/evidence", "Evidence", "Run Klingler and Lando's tests on your own data."],
        ],
    },
];
