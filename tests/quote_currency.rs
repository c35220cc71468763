//! A dealer's inputs: a currency's holidays and a curve from deposit and swap rates, in the library and on the page.

mod common;

use cds_lab::content::Inputs;
use cds_lab::numerics::series::Day;
use cds_lab::pages::{self, quote::PAGE};
use cds_lab::quote::Currency::{self, Eur, Jpy, Usd};
use cds_lab::quote::Index::{self, Libor, Overnight};
use cds_lab::quote::{Contract, Date, Error, Quote, ZeroCurve};
use cds_lab::scenario::Scenario;
use common::{Row, Tolerance, reference, seeded};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

const REFERENCE: Tolerance = Tolerance::new(1e-8, 1e-10);
const OUTPUTS: [&str; 4] = ["upfront", "price", "accrued", "cash"];

fn date(text: &str) -> Date {
    text.parse().unwrap()
}

fn open(query: &str) -> Scenario {
    let (link, notices) = pages::open(&format!("#/quote?{query}"));
    assert_eq!(notices, [""; 0], "{query}");
    link.scenario
}

fn output(scenario: &Scenario, name: &str) -> Option<f64> {
    PAGE.output(name, Inputs::without_data(scenario)).expect(name).number
}

fn priced(row: &Row) -> Result<[f64; 4], Error> {
    let currency =
        [("USD", Usd), ("EUR", Eur), ("JPY", Jpy)].iter().find(|it| it.0 == row.text("currency")).map(|it| it.1);
    let index = if row.text("index") == "libor" { Libor } else { Overnight };
    let rate = |entry: &str| {
        let (tenor, rate) = entry.split_once(':').unwrap();
        let count: u32 = tenor[..tenor.len() - 1].parse().unwrap();
        (if tenor.ends_with('Y') { 12 * count } else { count }, rate.parse().unwrap())
    };
    let (trade, rates) = (date(row.text("date")), row.text("par").split(';').map(rate).collect::<Vec<_>>());
    let contract = Contract::standard(trade, row.number("tenor"))?
        .with_currency(currency.unwrap())
        .with_coupon(row.number("coupon"))?
        .with_recovery(row.number("recovery"))?;
    let discount = ZeroCurve::from_par(trade, currency.unwrap(), index, &rates)?;
    let value = contract.price(&Quote::Spread(row.number("spread")), &discount)?;
    Ok([value.upfront(), value.price(), contract.accrued(), value.cash()])
}

#[test]
fn every_reference_row_comes_out_in_the_library_and_from_its_link() {
    for row in reference("currency") {
        let keys = ["date", "tenor", "spread", "coupon", "recovery", "currency", "index", "par"];
        let scenario = open(&keys.map(|key| format!("{key}={}", row.text(key))).join("&"));
        for (name, value) in OUTPUTS.into_iter().zip(priced(&row).unwrap()) {
            REFERENCE.assert(&format!("{name} in {row:?}"), value, row.number(name));
            assert_eq!(output(&scenario, name), Some(value), "{name} in {row:?}");
        }
    }
}

#[test]
fn the_caesars_preset_gives_its_sources_price_and_cash() {
    let caesars = open(PAGE.form.presets[1].query);
    Tolerance::new(0.0, 0.005).assert_optional("price", output(&caesars, "price"), Some(42.55));
    Tolerance::new(0.0, 0.5).assert_optional("cash", output(&caesars, "cash"), Some(5_707_438.0));
    assert_eq!(output(&caesars, "accrued_days"), Some(27.0));
}

#[test]
fn a_holiday_moves_the_coupon_and_the_start_of_accrual_but_not_settlement() {
    for (currency, trade, paid) in [
        (Usd, "2022-06-15", "2022-06-21"), // Juneteenth was a Sunday.
        (Usd, "2016-06-15", "2016-06-20"), // So it was here, but not yet a holiday.
        (Eur, "2022-06-15", "2022-06-20"),
        (Jpy, "2020-03-17", "2020-03-23"), // The spring equinox was a Friday,
        (Jpy, "2016-03-16", "2016-03-22"), // and here a Sunday.
        (Jpy, "2021-09-15", "2021-09-21"), // The third Monday.
        (Jpy, "2015-09-16", "2015-09-24"), // The third Monday, a day between, and the equinox.
    ] {
        let plain = Contract::standard(date(trade), 1.0).unwrap();
        let contract = plain.with_currency(currency);
        assert_eq!((contract.coupons()[0].0, contract.settlement()), (date(paid), plain.settlement()), "{trade}");
        assert_eq!(Contract::standard(date(paid), 1.0).unwrap().with_currency(currency).accrued_days(), 1, "{trade}");
    }
}

#[test]
fn rates_that_make_no_curve_are_refused() {
    let built = |rates: &[(u32, f64)]| ZeroCurve::from_par(date("2022-06-22"), Usd, Overnight, rates).unwrap_err();
    assert_eq!(built(&[]), Error::Length(0));
    assert_eq!(built(&[(12, 0.01), (12, 0.02)]), Error::RepeatedDate(date("2023-06-26")));
    assert_eq!(built(&[(12, 0.01), (13, 0.5)]), Error::Forward(date("2023-07-24")));
    for rate in [(0, 0.01), (u32::MAX, 0.01), (12, f64::NAN), (12, 2.0)] {
        assert!(matches!(built(&[rate]), Error::OutOfRange(_)), "{rate:?}");
    }
}

#[test]
fn rates_with_no_currency_ask_for_one() {
    let scenario = open("par=1Y:0.01");
    let summary = (PAGE.summary)(Inputs::without_data(&scenario)).unwrap();
    assert!(summary.is_problem && summary.text.contains("need a currency"), "{}", summary.text);
    assert_eq!(output(&scenario, "cash"), None);
    assert!(output(&scenario.with(&summary.offer.unwrap().1), "cash").is_some());
}

#[test]
fn the_borrower_menu_shows_the_kind_that_was_chosen() {
    let borrowers = PAGE.form.control("currency").unwrap().bundles.unwrap();
    assert!(borrowers.matching(&open("")).is_none());
    for kind in borrowers.options {
        assert_eq!(borrowers.matching(&open(&format!("spread=5&{}", kind.query))).unwrap().label, kind.label);
    }
}

/// The first weekday that is reached from a day, which counts too, in steps of one day forward or back.
fn weekday(from: Day, step: i32) -> Day {
    (0..).map(|days| Day(from.0 + step * days)).find(|day| !day.is_weekend()).unwrap()
}

/// The rate at which a deposit or a swap is worth par on a curve, with its dates and day counts worked out afresh.
fn par_rate(curve: &ZeroCurve, trade: Day, currency: Currency, index: Index, months: i32) -> f64 {
    let spot = weekday(Day(weekday(Day(trade.0 + 1), 1).0 + 1), 1);
    let is_libor_swap = index == Libor && months > 12;
    let every = if is_libor_swap && currency != Eur { 6 } else { 12 };
    let paid = |months: i32| {
        let day = spot.plus_months(months.max(0)).unwrap();
        Some(weekday(day, 1)).filter(|later| later.ymd().1 == day.ymd().1).unwrap_or(weekday(day, -1))
    };
    let share = |from: Day, to: Day| {
        let [(y1, m1, d1), (y2, m2, d2)] = [from, to].map(Day::ymd).map(|(y, m, d)| (y, i32::from(m), i32::from(d)));
        let days_of_30 = 360 * (y2 - y1) + 30 * (m2 - m1) + if d1 >= 30 { d2.min(30) - 30 } else { d2 - d1 };
        match currency {
            Jpy if is_libor_swap || index == Overnight => f64::from(to.0 - from.0) / 365.0,
            _ => f64::from(if is_libor_swap { days_of_30 } else { to.0 - from.0 }) / 360.0,
        }
    };
    let worth = |day: Day| curve.discount(spot.into(), day.into());
    let ends = (0..).map(|count| months - count * every).take_while(|&end| end > 0);
    (1.0 - worth(paid(months))) / ends.map(|end| share(paid(end - every), paid(end)) * worth(paid(end))).sum::<f64>()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_built_curve_reprices_its_rates(
        trade in (12_000..24_000).prop_map(Day),
        currency in select(&[Usd, Eur, Jpy][..]),
        index in select(&[Overnight, Libor][..]),
        lengths in subsequence(&[1, 2, 3, 6, 9, 12, 15, 18, 24, 36, 60, 84, 120, 240, 360][..], 1..12).prop_shuffle(),
        short in -0.01..0.08,
        long in -0.005..0.05,
    ) {
        let rate = |months: u32| long + (short - long) * (-f64::from(months) / 40.0).exp();
        let rates: Vec<_> = lengths.into_iter().map(|months| (months, rate(months))).collect();
        let curve = ZeroCurve::from_par(trade.into(), currency, index, &rates)?;
        for (months, rate) in rates {
            Tolerance::new(0.0, 1e-13).assert("par rate", par_rate(&curve, trade, currency, index, months as i32), rate);
        }
    }
}
