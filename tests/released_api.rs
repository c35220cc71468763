//! A program written against every release so far. It must compile and pass as it stands: add to it, never change it.
//!
//! Structs are written out field by field and exhaustive enums matched in full, so that a new field or variant fails here.

use cds_lab::{OutOfRange, cva, haven, issuer, quote};
use std::error::Error;
use std::fmt::Debug;

fn assert_near(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-8 * expected.abs(), "got {actual}, expected {expected}");
}

fn is_plain_value<T: Copy + Debug + PartialEq + Send + Sync>(_: T) {}

fn is_error<T: Clone + Error + PartialEq + Send + Sync + 'static>(_: &T) {}

#[test]
fn the_seller() -> Result<(), Box<dyn Error>> {
    use issuer::{Ask, Issuer, Method, NoQuote, Parameters, Position, Rule, Valuation};

    let parameters = Parameters {
        r: 0.05,
        lambda: 0.05,
        g: 0.5,
        m: 1.0,
        sigma: 1.0,
        delta: None,
        rule: Rule::Optimal,
        closure: -15.0,
        method: Method::Exact,
    };
    assert_eq!(parameters, Parameters::default());
    let seller: Issuer = Issuer::new(parameters)?;
    is_plain_value((parameters, seller));
    assert_near(seller.fair_premium(), 0.025);

    let position: Position = seller.position(100.0, 0.0)?;
    let copy = position;
    let Ask { average, new_issue, .. } = position.ask()?;
    assert_near(average, 0.0191131524607);
    assert!(new_issue < average);
    assert_near(copy.bid()?, 0.0243624530013);

    let Valuation { boundary, value, buyer_value, .. } = seller.position(10.0, -15.0)?.valuation(0.0)?;
    assert_near(boundary, -16.3070798228);
    assert_near(value, 0.682006275245);
    assert!(buyer_value > 0.0);

    for (rule, method) in [(Rule::Frozen, Method::Paper), (Rule::Regulator, Method::Exact)] {
        let imposed = Issuer::new(Parameters { rule, method, delta: Some(0.1), ..parameters })?;
        assert!(imposed.position(10.0, -10.0)?.ask()?.average > 0.025);
    }
    let closed = seller.position(1.0, -100.0)?.ask().unwrap_err();
    is_error(&closed);
    assert_eq!(closed, NoQuote::ClosedWithoutBook);
    assert!(![NoQuote::ClosedAtEveryPremium, NoQuote::NoFairPremium, NoQuote::NotSettled].contains(&closed));

    let refused: OutOfRange = Issuer::new(Parameters { sigma: -1.0, ..parameters }).unwrap_err();
    is_error(&refused);
    assert_eq!(refused.key(), "sigma");
    Ok(())
}

#[test]
fn the_safe_haven() -> Result<(), Box<dyn Error>> {
    use haven::{Agents, Equilibrium, Infeasible, Market, Parameters, Position, PremiumSplit, Quotes, Regime};

    let parameters = Parameters {
        gamma: 5.0,
        sigma: 0.2,
        m: 0.5,
        n_buy: 0.05,
        n_sell: 0.05,
        w_bank: 0.2,
        w_user: 0.2,
        x: 0.15,
        ee: 0.4,
        pd: 0.0075,
        lgd: 0.6,
        agents: Agents::Neutral,
    };
    assert_eq!(parameters, Parameters::default());
    let market = Market::new(Parameters { pd: 0.0, ..parameters })?;
    is_plain_value((parameters, market));
    assert_eq!((market.parameters().pd, market.regime()), (0.0, Regime::Full));

    let Equilibrium {
        regime, notional, excess_return, premium, premium_cap, split, bank, user, investor_holding, ..
    } = market.equilibrium()?;
    let keyword = match regime {
        Regime::Full => "full",
        Regime::Partial | Regime::None | Regime::Infeasible => "other",
    };
    assert_eq!(regime.keyword(), keyword);
    assert_near(notional, 0.4);
    assert_near(excess_return, 0.056);
    assert_near(premium.unwrap(), 0.00416);
    assert!(premium_cap > premium);
    let PremiumSplit { expected_loss, margin_cost, risk_aversion, .. } = split.unwrap();
    assert_near(expected_loss + margin_cost + risk_aversion, 0.00416);
    let Position { holding, shadow_price, risky_margin, cds_margin, capital_charge, unused, .. } = bank;
    assert_near(holding + user.holding + investor_holding, 1.0);
    assert_near(risky_margin + cds_margin + capital_charge + unused, 0.2);
    assert_near(shadow_price, 0.0832);

    let idle = Market::new(Parameters { x: 0.08, agents: Agents::Averse, ..parameters })?.equilibrium()?;
    let Quotes { bid, ask, .. } = idle.first_unit.unwrap();
    assert!(bid < ask);

    let failure = Market::new(Parameters { w_bank: 0.01, ..parameters })?.equilibrium().unwrap_err();
    is_error(&failure);
    match failure {
        Infeasible::BankCapital { needed } => assert!(needed > 0.01),
        Infeasible::SellerCapital { needed } | Infeasible::DefaultRisk { needed } => panic!("needs {needed}"),
        _ => panic!("{failure}"),
    }
    Ok(())
}

#[test]
fn the_advanced_charge() -> Result<(), Box<dyn Error>> {
    use cva::{Advanced, BadCurve, Charge, Hedge, Parameters, Revaluation, swap_exposure};

    let parameters = Parameters {
        ee: swap_exposure(2500.0, 800.0)?,
        spread: 45.0,
        vol: 30.0,
        stressed_vol: 45.0,
        lgd: 0.6,
        maturity: 10.0,
        freq: 4.0,
        rate: 0.02,
        ratio: 0.1,
    };
    assert_eq!(parameters, Parameters::default());
    is_plain_value(parameters);
    let model = Advanced::new(parameters)?;
    let charge = model.charge();
    let Charge { exposure, cva, cs01, worst_case, stressed_worst_case, var, stressed_var, rwa, capital, x, .. } =
        charge;
    assert_near(x, 0.109873727483);
    assert_near(capital, x * exposure);
    assert_near(cva, 3.93427946997);
    assert_near(var + stressed_var, 3.0 * (worst_case + stressed_worst_case) * cs01);
    assert_near(rwa, 109.873727483);

    let Hedge { notional, capital_freed, capital_left, margin, pays, .. } = charge.hedge(0.5, 0.05)?;
    assert_eq!((notional, capital_freed, margin, pays), (50.0, capital_left, 2.5, true));

    let shaped = model.clone().with_exposure_profile(&[(0.0, 10.0), (5.0, 200.0), (10.0, 0.0)])?;
    let shaped = shaped.with_spread_curve(&[(1.0, 20.0), (10.0, 90.0)])?;
    assert_near(shaped.charge().x, 0.103964940999);
    let schedule: Vec<Revaluation> = shaped.schedule();
    let Revaluation { t, exposure, discount, spread, survival, cva, cs01, .. } = schedule[0];
    assert_eq!([t, exposure, discount, spread, survival, cva, cs01], [0.0, 10.0, 1.0, 20.0, 1.0, 0.0, 0.0]);

    let refusal = |points: &[(f64, f64)]| model.clone().with_spread_curve(points).unwrap_err();
    is_error(&refusal(&[]));
    assert_eq!(refusal(&[]), BadCurve::Length(0));
    assert_eq!(refusal(&[(-1.0, 5.0)]), BadCurve::Time(-1.0));
    assert_eq!(refusal(&[(1.0, 5.0), (1.0, 6.0)]), BadCurve::RepeatedTime(1.0));
    assert!(matches!(refusal(&[(1.0, -5.0)]), BadCurve::Value(cause) if cause.key() == "spread"));
    Ok(())
}

#[test]
fn the_later_charges() -> Result<(), OutOfRange> {
    use cva::{BasicCharge, Counterparty, Credit, Grade, HedgeLink, Position, Rating, Sector};
    use cva::{basic_charge, standardised_charge};

    let credit = Credit { rating: Rating::AaOrBetter, sector: Sector::Sovereign, grade: Grade::Investment };
    assert_eq!(credit, Credit::default());
    let swaps = Position::new(credit, 100.0, 10.0)?;
    is_plain_value((credit, swaps));
    assert_near(standardised_charge(&[Counterparty::new(swaps)], &[]), 12.8349698802);
    let BasicCharge { reduced, hedged, capital, .. } =
        basic_charge(&[Counterparty::new(swaps).with_hedge(swaps, HedgeLink::Direct)], &[]);
    assert_near(capital, 1.00475206538);
    assert_near(hedged, 0.4 * reduced);

    let ratings = [Rating::A, Rating::Bbb, Rating::Bb, Rating::B, Rating::Ccc];
    assert_eq!(ratings.map(|rating| Credit { rating, ..credit }.standardised_weight()), [0.008, 0.01, 0.02, 0.03, 0.1]);
    let sectors = [
        Sector::LocalGovernment,
        Sector::Financial,
        Sector::Industrial,
        Sector::Consumer,
        Sector::Technology,
        Sector::HealthAndUtilities,
        Sector::Other,
    ];
    let weights = sectors.map(|sector| Credit { sector, grade: Grade::Other, ..credit }.basic_weight());
    assert_eq!(weights, [0.04, 0.12, 0.07, 0.085, 0.055, 0.05, 0.12]);
    assert_eq!([HedgeLink::LegallyRelated, HedgeLink::SameSectorAndRegion].map(HedgeLink::correlation), [0.8, 0.5]);
    Ok(())
}

#[test]
fn the_sellers_frictions() -> Result<(), Box<dyn Error>> {
    use issuer::{Frictions, Issuer, NoQuote, Parameters};

    let seller = Issuer::new(Parameters::default())?;
    let margined: Frictions = Frictions::default().with_margin(0.1, 0.08)?;
    is_plain_value(margined);
    let position = seller.with_frictions(margined).position(100.0, -10.0)?;
    assert!((position.ask()?.average - 0.027378622).abs() < 1e-9);
    let delivered: Result<f64, NoQuote> = position.delivered();
    assert!(delivered? > seller.position(100.0, -10.0)?.delivered()?);

    let ask = |frictions| seller.with_frictions(frictions).position(20.0, -10.0).unwrap().ask().unwrap().average;
    assert!(ask(Frictions::default().with_equity_cost(0.1)?) > ask(Frictions::default()));
    let refused: OutOfRange = margined.with_equity_cost(-1.0).unwrap_err();
    assert_eq!(refused.key(), "equity_cost");
    Ok(())
}

#[test]
fn the_standard_contract() -> Result<(), Box<dyn Error>> {
    use quote::{Assumptions, Compounding, Contract, Date, Quote, Valuation, ZeroCurve};

    let (trade, maturity): (Date, Date) = (Date::new(2012, 5, 16)?, "2017-06-20".parse()?);
    assert_eq!((trade.to_string(), maturity.days_since(trade)), ("2012-05-16".into(), 1861));
    assert_eq!(std::collections::HashSet::from([trade, trade.max(maturity), maturity]).len(), 2);

    let contract = Contract::standard(trade, 5.0)?.with_coupon(25.0)?.with_recovery(0.4)?.with_notional(1e7)?;
    is_plain_value((trade, contract, Assumptions::default(), Compounding::Annual, Compounding::Continuous));
    assert_eq!((contract.trade_date(), contract.maturity()), (trade, maturity));
    assert_eq!(Contract::maturing(trade, maturity)?.settlement(), Date::new(2012, 5, 21)?);
    let coupons: Vec<(Date, f64)> = contract.coupons();
    assert_eq!((coupons.len(), coupons[20].0), (21, maturity));
    assert!(contract.accrued() > 0.0);

    let flat = ZeroCurve::flat(0.01)?;
    let value: Valuation = contract.price(&Quote::Spread(98.0), &flat)?.clone();
    assert_eq!(*value.contract(), contract);
    assert_eq!(value.cash().round(), 348_525.0);
    assert_near(value.quoted_spread().unwrap(), 0.0098);
    assert!([value.hazard(), value.upfront(), value.annuity(), value.cs01().unwrap()].iter().all(|&each| each > 0.0));
    assert_eq!(value.default_chance_by(maturity), value.default_chance());
    let usual = Assumptions::default();
    assert_eq!([value.default_chance(), value.adjusted_chance(&usual)].map(|p| (1e4 * p).round()), [809.0, 491.0]);
    let literal = usual.with_margin(0.0, 0.0)?.with_charged(1.0)?.with_risk_ratio(1.0)?;
    assert_near(value.adjusted_chance_by(maturity, &literal), value.default_chance());

    let zeros = ZeroCurve::new(trade, &[(maturity, 0.01)], Compounding::Continuous)?;
    assert_ne!(zeros.clone(), ZeroCurve::flat(0.02)?);
    assert_near(contract.price(&Quote::Curve(vec![(5.0, 98.0)]), &zeros)?.hazard(), value.hazard());
    assert!(contract.price(&Quote::Points(10.0), &flat)?.hazard() > value.hazard());
    Ok(())
}

#[test]
fn the_contracts_refusals() -> Result<(), Box<dyn Error>> {
    use quote::{Compounding, Contract, Date, Error, Quote, ZeroCurve};

    let [early, trade, later] = [Date::new(1800, 1, 1)?, Date::new(2012, 5, 16)?, Date::new(2012, 5, 17)?];
    let contract = Contract::standard(trade, 5.0)?;
    let zeros = |rates: &[(Date, f64)]| ZeroCurve::new(trade, rates, Compounding::Annual).unwrap_err();
    is_error(&zeros(&[]));
    assert_eq!(Date::new(2012, 2, 30), Err(Error::NotADate));
    assert_eq!(Contract::standard(early, 5.0), Err(Error::TradeDate(early)));
    assert_eq!(Contract::maturing(later, trade), Err(Error::Maturity(trade)));
    assert_eq!(zeros(&[]), Error::Length(0));
    assert_eq!(zeros(&[(later, 0.01), (later, 0.02)]), Error::RepeatedDate(later));
    assert_eq!(zeros(&[(early, 0.01)]), Error::BeforeSpot(early));
    let [far, next] = [Date::new(2032, 5, 17)?, Date::new(2032, 5, 18)?];
    assert_eq!(zeros(&[(far, 0.01), (next, 0.3)]), Error::Forward(next));
    assert!(matches!(contract.with_recovery(2.0), Err(Error::OutOfRange(cause)) if cause.key() == "recovery"));

    let inverted = Quote::Curve(vec![(1.0, 2000.0), (5.0, 10.0)]);
    let Err(Error::Impossible { tenor, quoted, nearest, unit, .. }) =
        contract.price(&inverted, &ZeroCurve::flat(0.01)?)
    else {
        panic!("no hazard rate gives that curve");
    };
    assert_eq!((tenor, quoted, unit.trim()), (Some(5.0), 10.0, "bp"));
    assert!(nearest > quoted);
    Ok(())
}
