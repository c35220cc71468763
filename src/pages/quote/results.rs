//! The `quote` page's outputs, its answer in words, and what it carries to the CVA charge.

use super::form::{CURRENCY, GIVEN, MATURITY, TENORS, has_flat_rate};
use super::trade::{Trade, Unpriced, adjustments, contract, surcharge};
use super::words::{NO_ESTIMATE, adjusted_by, horizon, margin_is_illustrative, who_pays};
use crate::content::output::Unit::{self, Money, Plain, Price, Rate, Share};
use crate::content::{Inputs, Onward, Output, Summary, Table};
use crate::figure::format::{BASIS_POINTS, basis_points, chance, date, fixed, number, sentence};
use crate::pages::cva;
use crate::quote::parameters::{COUPON, NOTIONAL, RATE, RECOVERY, TENOR};
use crate::quote::{Contract, Date, Error, Valuation};
use crate::scenario::{Field, Scenario, Value, exact_text, tidy};

const NO_FLAT_RATE: &str = "no single spread gives so high an upfront";

/// Short enough to stand in for each number. The summary gives the cause.
fn in_brief(error: &Unpriced) -> String {
    let (tenor, quoted, nearest, unit) = match *error {
        Unpriced::Model(Error::Impossible { tenor, quoted, nearest, unit }) => (tenor, quoted, nearest, unit),
        Unpriced::Model(_) => return error.to_string(),
        Unpriced::NoCurrency => return "none until a currency is chosen".into(),
    };
    let name = tenor.map_or(String::new(), |tenor| format!("{tenor}-year "));
    format!("none: the {name}quote must be at {} {nearest} {unit}", if quoted < nearest { "least" } else { "most" })
}

/// A name, a label, a unit, and how the number is read from the valuation.
type Reading<'a> = (&'a str, &'a str, Unit, &'a dyn Fn(&Valuation) -> Option<f64>);

fn read(scenario: &Scenario, readings: &[Reading]) -> Vec<Output> {
    let (trade, mut outputs) = (Trade::of(scenario), Vec::new());
    for &(name, label, unit, reading) in readings {
        let value = trade.as_ref().map_err(in_brief).and_then(|trade| reading(&trade.value).ok_or(NO_FLAT_RATE.into()));
        outputs.push(Output::or_reason(name, label, unit, value));
    }
    outputs
}

pub fn headline(Inputs { scenario, .. }: Inputs) -> Vec<Output> {
    let assumptions = adjustments(scenario)[2];
    let within = contract(scenario).map_or(String::new(), |contract| format!(" within {}", horizon(&contract)));
    let labels = ["Naive chance of default", "Adjusted chance"].map(|name| format!("{name}{within}"));
    let readings: [Reading; 2] = [
        ("default_chance", &labels[0], Share, &|value| Some(value.default_chance())),
        ("adjusted_chance", &labels[1], Share, &|value| Some(value.adjusted_chance(&assumptions))),
    ];
    let mut outputs = read(scenario, &readings);
    if let Ok(Trade { value, .. }) = Trade::of(scenario) {
        // With the digits that the figures give them.
        outputs[0].text = chance(value.default_chance());
        outputs[1].text = adjusted_by(scenario, &value, value.contract().maturity()).unwrap_or(NO_ESTIMATE.into());
    }
    let label = if margin_is_illustrative(scenario) {
        "Cost of margin, from an illustration"
    } else {
        "Assumed cost of margin"
    };
    outputs.push(Output::new("surcharge", label, Rate, surcharge(scenario)));
    outputs
}

pub fn tables(Inputs { scenario, .. }: Inputs) -> Vec<Table> {
    let readings: [Reading; 7] = [
        ("quoted_spread", "Quoted spread", Rate, &Valuation::quoted_spread),
        ("upfront", "Upfront, as a share of the amount insured", Price, &|value| Some(value.upfront())),
        ("price", "Clean price", Plain, &|value| Some(value.price())),
        ("cash", "Cash at settlement", Money, &|value| Some(value.cash())),
        ("cs01", "Cost of one more basis point (CS01)", Money, &Valuation::cs01),
        ("hazard", "Hazard rate a year", Price, &|value| Some(value.hazard())),
        ("annuity", "Annuity, in years", Plain, &|value| Some(value.annuity())),
    ];
    let mut money = read(scenario, &readings);
    if let Some(price) = money[2].number {
        money[2].text = fixed(price, 4);
    }
    let contract = contract(scenario).map_err(|error| error.to_string());
    let accrued = contract.clone().map(|contract| contract.accrued());
    money.insert(3, Output::or_reason("accrued", "Accrued, handed back", Money, accrued));
    let dated = |name, label, when: fn(&Contract) -> Date| match &contract {
        Ok(contract) => Output::keyword(name, label, &when(contract).to_string(), &date(when(contract).into())),
        Err(reason) => Output::or_reason(name, label, Plain, Err(reason.clone())),
    };
    let days = contract.clone().map(|contract| contract.accrued_days().into());
    let mut terms = vec![
        dated("settles", "Settles", Contract::settlement),
        dated("matures", "Matures", Contract::maturity),
        Output::or_reason("accrued_days", "Days accrued", Plain, days),
    ];
    terms.append(&mut money.split_off(6));
    let holidays = match scenario.word(&CURRENCY) {
        "USD" => "a weekend, or Juneteenth when that is kept on the 20th",
        "JPY" => "a weekend or a Tokyo holiday",
        _ => "a weekend",
    };
    vec![
        Table::listing(
            "The dealer's numbers",
            money,
            "Upfront and cash are positive if the buyer pays. The buyer pays the first coupon in full, so the seller \
             hands back the part that has accrued.",
        ),
        Table::listing(
            "The standard contract",
            terms,
            &format!(
                "Coupons fall on 20 March, June, September and December, or just after if that is {holidays}. With \
                 a curve of spreads, the hazard rate is the average to maturity."
            ),
        ),
    ]
}

pub fn summary(Inputs { scenario, .. }: Inputs) -> Option<Summary> {
    Some(match Trade::of(scenario) {
        Ok(Trade { value, .. }) => {
            let spread = value.quoted_spread().map_or(String::new(), |spread| format!(" at {}", basis_points(spread)));
            let text = format!(
                "To insure {}{spread}, {} at the start. The buyer then pays a fixed {} bp a year until {} or a \
                 default.",
                number(scenario.number(&NOTIONAL)),
                who_pays(value.cash()),
                tidy(scenario.number(&COUPON)),
                date(value.contract().maturity().into()),
            );
            Summary { text, is_problem: false, offer: None }
        }
        Err(error) => Summary { text: sentence(&error.to_string()), is_problem: true, offer: repair(scenario, &error) },
    })
}

/// A button's label, and the change that gives a price: a currency, or the nearest possible quote.
fn repair(scenario: &Scenario, error: &Unpriced) -> Option<(String, String)> {
    let Unpriced::Model(error) = error else { return Some(("Use US dollars".into(), "currency=USD".into())) };
    let &Error::Impossible { tenor, nearest, unit, .. } = error else { return None };
    let (mut key, mut text) = (scenario.word(&GIVEN), exact_text(nearest));
    if let Some(tenor) = tenor {
        key = TENORS.about.key;
        let mut numbers = scenario.numbers(key).to_vec();
        numbers.chunks_mut(2).find(|point| point[0] == tenor)?[1] = nearest;
        text = Field::Points(&TENORS).format(&Value::Numbers(numbers));
    }
    scenario.clone().set(key, &text).ok()?;
    Some((format!("Use {nearest} {unit}"), format!("{key}={text}")))
}

pub fn onward(Inputs { scenario, .. }: Inputs) -> Vec<Onward> {
    let Ok(Trade { value, .. }) = Trade::of(scenario) else { return Vec::new() };
    // Free of the noise that arithmetic leaves in the last digits.
    let rounded = |value: f64| exact_text((value * 1e9).round() / 1e9);
    let days = value.contract().maturity().days_since(value.contract().trade_date());
    let years = scenario.date(MATURITY.key).map_or(scenario.number(&TENOR), |_| f64::from(days) / 365.0);
    let mut query = match value.quoted_spread().filter(|_| scenario.word(&GIVEN) != "curve") {
        Some(spread) => format!("spreads=flat&spread={}", rounded(BASIS_POINTS * spread)),
        None => format!("spreads=tenor&tenors={}", scenario.text(TENORS.about.key)),
    };
    query += &format!("&lgd={}&maturity={}", rounded(1.0 - scenario.number(&RECOVERY)), rounded(years));
    if has_flat_rate(scenario) {
        query += &format!("&rate={}", scenario.text(RATE.about.key));
    }
    let mut trial = Scenario::new(cva::PAGE.form);
    let refusal =
        query.split('&').find_map(|pair| pair.split_once('=').and_then(|(key, text)| trial.set(key, text).err()));
    let query =
        refusal.map_or(Ok(query), |reason| Err(format!("The CVA page cannot take this quote: there, {reason}.")));
    vec![Onward { label: "Carry this quote to the banks' capital rule".into(), route: cva::PAGE.form.route, query }]
}
