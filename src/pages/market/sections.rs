//! The `market` page's argument.

use super::form::capitals;
use super::remedies::words;
use super::solved::solved;
use crate::content::{Inputs, Section};
use crate::figure::format::{number, percent, sentence};
use crate::pages::issuer::ledger::{SLIGHT, fare};

pub static SECTIONS: [Section; 4] = [
    Section {
        figures: &["shares"],
        has_note: true,
        tables: &[1],
        terms: &["Capital", "Weakest seller", "Tip (tipping)"],
        ..Section::new("Who sells", "Who ends up selling the protection?", sellers)
    },
    Section {
        figures: &["premium", "delivered"],
        terms: &["Naive buyer", "Informed buyer", "Share delivered"],
        ..Section::new("The price", "Do buyers get what they pay for?", price)
    },
    Section {
        outputs: &["creditors"],
        figures: &["creditors"],
        terms: &["Creditor"],
        ..Section::new("Who pays", "Do the sellers shift risk to their creditors?", creditors)
    },
    Section {
        figures: &["remedies", "remedies_creditors"],
        tables: &[0],
        terms: &["Cap", "Contributions", "Closure level", "Margin"],
        ..Section::new("Remedies", "What would make the protection safer?", words::answer)
    },
];

fn sellers(Inputs { scenario, .. }: Inputs) -> String {
    let market = solved(scenario);
    let split = match market.own() {
        Ok(split) => split,
        Err(reason) => return sentence(&reason),
    };
    let most = split.lots.iter().max();
    let largest = split.lots.iter().position(|lots| Some(lots) == most).unwrap_or(0);
    format!(
        "The {}seller with capital\u{a0}{} takes {} of your demand.",
        if market.weakest == Some(largest) { "weakest: the " } else { "" },
        number(capitals(scenario)[largest]),
        percent(split.share(largest))
    )
}

fn price(Inputs { scenario, .. }: Inputs) -> String {
    let market = solved(scenario);
    let Ok(split) = market.own() else { return "There is no price, as the sellers cannot meet the demand.".into() };
    let [paid, received] = [split.premium / market.fair, split.delivered].map(percent);
    let verdict = match split.premium / market.fair < split.delivered {
        _ if paid == received => "Just about",
        true => "Yes, and more",
        false => "No",
    };
    format!(
        "{verdict}: they pay {paid} of the expected loss, and can expect {received} of what they were promised at the \
         first default."
    )
}

fn creditors(Inputs { scenario, .. }: Inputs) -> String {
    match solved(scenario).creditors() {
        Ok(gain) if gain <= -SLIGHT => {
            format!("Yes: because of this protection, creditors {} in today's money.", fare(gain))
        }
        Ok(gain) => format!("Not here: with this protection sold, creditors {}.", fare(gain)),
        Err(reason) => sentence(&reason),
    }
}
