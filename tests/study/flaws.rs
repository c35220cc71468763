//! Each kind of flaw, put into the synthetic sample at random places, and clean series that must pass.

use crate::common::{Tolerance, seeded};
use crate::grid::PANEL;
use crate::support::Lab;
use cds_lab::evidence::{Repair, Role, Settings, Unit, Weekday, cva_history, cva_inputs, flaws, sample};
use cds_lab::numerics::series::{Day, Series};
use cds_lab::pages::evidence::PAGE;
use proptest::prelude::*;
use proptest::sample::select;

const ROLES: [Role; 3] = [Role::Cds, Role::Yield, Role::Riskfree];

/// Two years of the risky sovereign in three files, after `damage` to one of them.
fn lab(damaged: Role, damage: &dyn Fn(Series) -> Series) -> Lab {
    let (sovereign, mut lab) = (sample::sovereigns().remove(2), Lab::with(&[]));
    for role in ROLES {
        let as_written = |&(day, value): &(Day, f64)| (day, role.model_unit().convert(value, role.default_unit()));
        let series: Series = sovereign.series(role)[..520].iter().map(as_written).collect();
        let series = if role == damaged { damage(series) } else { series };
        let rows: String = series.iter().map(|(day, value)| format!("{day},{value:.10}\n")).collect();
        lab.add(&format!("{}.csv", role as usize), format!("date,{}\n{rows}", role.keyword()));
    }
    lab
}

/// Makes the first repair on offer, and expects the result of the undamaged data.
#[track_caller]
fn assert_mends(mut damaged: Lab, kind: &str, clean: &Lab) {
    let warnings = damaged.warnings();
    assert_eq!(warnings.first().map(|finding| finding.check.kind()), Some(kind), "{warnings:?}");
    damaged.repair(&warnings[0].fixes[0].action);
    assert_eq!(damaged.warnings(), []);
    Tolerance::new(1e-5, 0.0).assert_optional(
        &warnings[0].text,
        damaged.output("yields.cds"),
        clean.output("yields.cds"),
    );
}

fn changed(series: Series, places: std::ops::Range<usize>, change: &dyn Fn(f64) -> f64) -> Series {
    series
        .into_iter()
        .enumerate()
        .map(|(at, (day, value))| (day, if places.contains(&at) { change(value) } else { value }))
        .collect()
}

fn without(mut series: Series, places: std::ops::Range<usize>) -> Series {
    series.drain(places);
    series
}

fn on(day: Weekday, moved: i32) -> impl Fn(Series) -> Series {
    move |series| {
        series
            .into_iter()
            .filter(|entry| Weekday::of(entry.0) == day)
            .map(|(day, value)| (Day(day.0 + moved), value))
            .collect()
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn zeros_are_found_anywhere(role in select(&ROLES[..]), at in 0..515usize, count in 1..6usize) {
        let damaged = lab(role, &|series| changed(series, at..at + count, &|_| 0.0));
        assert_mends(damaged, "zeros", &lab(role, &|series| without(series, at..at + count)));
    }

    #[test]
    fn a_slipped_point_is_put_back(role in select(&ROLES[..]), at in 0..520usize, factor in select(&[0.01, 0.1, 10.0, 1000.0][..])) {
        assert_mends(lab(role, &|series| changed(series, at..at + 1, &|value| value * factor)), "scale", &lab(role, &|series| series));
    }

    #[test]
    fn a_change_of_unit_is_put_back(role in select(&ROLES[..]), at in 300..500usize) {
        let factor = if role == Role::Cds { 0.01 } else { 100.0 };
        assert_mends(lab(role, &|series| changed(series, at..520, &|value| value * factor)), "scale", &lab(role, &|series| series));
    }

    #[test]
    fn a_lone_spike_is_dropped(role in select(&ROLES[..]), at in 1..519usize) {
        let damaged = lab(role, &|series| changed(series, at..at + 1, &|value| value * 4.5));
        assert_mends(damaged, "scale", &lab(role, &|series| without(series, at..at + 1)));
    }

    #[test]
    fn the_series_that_leads_or_lags_is_the_one_that_is_moved(role in select(&ROLES[..]), shift in select(&[-5, -2, -1, 1, 3][..])) {
        assert_mends(lab(role, &|series| Repair::ShiftTradingDays(shift).apply(&series)), "misdated", &lab(role, &|series| series));
    }

    #[test]
    fn a_rate_that_wanders_about_zero_in_whole_basis_points_is_clean(steps in prop::collection::vec(-3..=3i32, 600)) {
        let mut level = 0;
        let days = (18_000..).map(Day).filter(|day| !day.is_weekend());
        let series: Series = days.zip(steps).map(|(day, step)| (day, { level += step; f64::from(level) / 100.0 })).collect();
        prop_assert_eq!(flaws::within(&series, Role::Yield, Unit::Percent), []);
    }
}

#[test]
fn dates_are_mended_in_any_role() {
    for role in ROLES {
        for damage in [Repair::Shift(1), Repair::Shift(-1), Repair::SwapDayAndMonth] {
            assert_mends(lab(role, &|series| damage.apply(&series)), "misdated", &lab(role, &|series| series));
        }
    }
}

#[test]
fn weekly_series_are_sampled_on_their_own_day() {
    let mut fridays = lab(Role::Cds, &on(Weekday::Friday, 0));
    assert_eq!(fridays.kinds(), ["misdated"]);
    assert_eq!(fridays.repair("Sample on Fridays").warnings(), []);
    for (moved, action) in [(2, "They are the Friday before"), (-4, "They are the week's close, on Friday")] {
        let mut other = lab(Role::Cds, &on(Weekday::Friday, moved));
        assert_eq!(
            (other.repair(action).warnings(), other.output("yields.cds")),
            (Vec::new(), fridays.output("yields.cds"))
        );
    }
    // The wrong guess about a Sunday is caught in its turn.
    let mut wrong = lab(Role::Cds, &on(Weekday::Friday, 2));
    assert_eq!(
        wrong.repair("Sample on Fridays").repair("Move it 1 week earlier").output("yields.cds"),
        fridays.output("yields.cds")
    );
    assert_eq!(lab(Role::Cds, &on(Weekday::Wednesday, 0)).warnings(), []);
}

#[test]
fn anothers_yield_currency_or_maturity_is_flagged() {
    for (role, query, kind) in [
        (Role::Yield, "gbtpgr5", "borrowed"),
        (Role::Riskfree, "usso5", "borrowed"),
        (Role::Riskfree, "euswe10", "tenor"),
    ] {
        let mut lab = Lab::with(&PANEL);
        let id = lab.study.record().search(query, &lab.study.rows()[0], role).remove(0);
        lab.study.change(|record| record.choose("DE", role, Some(id)));
        assert_eq!((lab.kinds(), &lab.warnings()[0].rows), (vec![kind], &vec![0]), "{query}");
    }
}

#[test]
fn the_charge_through_time_ends_where_the_cva_page_starts() {
    let sovereign = sample::sovereigns().remove(1);
    let history = cva_history(&sovereign, &Settings::default());
    for week in history.iter().step_by(20) {
        assert_eq!(Ok(*week), cva_inputs(&sovereign, Some(week.date)));
        let recent = history.iter().filter(|other| (0..1090).contains(&(week.date.0 - other.date.0)));
        assert!(recent.map(|other| other.vol).all(|vol| vol <= week.stressed_vol));
    }
    let mut lab = Lab::with(&[]);
    let last = |lab: &Lab, id: &str, series: usize| {
        (PAGE.figure(id).unwrap().build)(lab.inputs()).series[series].points.last().unwrap().y.unwrap()
    };
    let carried = (PAGE.onward)(lab.set("sovereign=2").inputs()).remove(0).query.unwrap();
    let on_page = |link: &str, name: &str| {
        let scenario = cds_lab::pages::open(link).0.scenario;
        let outputs =
            cds_lab::pages::page(scenario.form.route).outputs(cds_lab::content::Inputs::without_data(&scenario));
        outputs.iter().find(|output| output.name == name).unwrap().number.unwrap()
    };
    assert_eq!(last(&lab, "charge", 1), 100.0 * on_page(&format!("#/cva?{carried}"), "x"));
    let quote = format!("#/quote?date=2014-12-31&spread={}", history.last().unwrap().spread);
    for (series, name) in [(2, "default_chance"), (3, "adjusted_chance")] {
        Tolerance::new(1e-12, 0.0).assert(name, last(&lab, "default", series), 100.0 * on_page(&quote, name));
    }
}
