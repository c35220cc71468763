//! Seeded paths of capital, and the chance of closure that they give.

use crate::content::Inputs;
use crate::content::recent::Recent;
use crate::figure::format::{basis_points, number, percent};
use crate::figure::{Axis, Figure, Ink, Point, Series, Style, grid};
use crate::issuer::parameters::{BOOK, CAPITAL};
use crate::issuer::simulation::{Closures, Mean, Simulation};
use crate::pages::issuer::form::{SEED, YEARS, earned, position};
use crate::scenario::Scenario;
use std::rc::Rc;

const DRAWN_PATHS: usize = 12;

pub struct Simulated {
    pub premium: f64,
    pub value: Mean,
    pub with_book: Closures,
    pub without_book: Closures,
}

thread_local! {
    static RUNS: Recent<Scenario, Simulated> = const { Recent::new() };
}

fn simulation(scenario: &Scenario, book: f64, premium: f64) -> Simulation {
    Simulation::new(&position(scenario, book), premium, scenario.number(&SEED) as u64)
}

/// Or why the book has no premium to earn.
pub fn simulated(scenario: &Scenario) -> Result<Rc<Simulated>, String> {
    let premium = earned(scenario)?;
    let run = || {
        let (firm, years) = (simulation(scenario, scenario.number(&BOOK), premium), scenario.number(&YEARS));
        Simulated {
            premium,
            value: firm.value(),
            with_book: firm.closures(years),
            without_book: simulation(scenario, 0.0, premium).closures(years),
        }
    };
    Ok(RUNS.with(|recent| recent.get(scenario.clone(), run)))
}

fn time_axis(scenario: &Scenario) -> Axis {
    Axis::new("Time", "years").between(0.0, scenario.number(&YEARS))
}

pub fn paths(Inputs { scenario, .. }: Inputs) -> Figure {
    let premium = match earned(scenario) {
        Ok(premium) => premium,
        Err(reason) => return Figure::empty(&reason),
    };
    let firm = simulation(scenario, scenario.number(&BOOK), premium);
    if scenario.number(&CAPITAL) <= firm.boundary {
        return Figure::empty(&format!(
            "earning {}, the firm is already closed: its capital is not above the boundary, {}",
            basis_points(premium),
            number(firm.boundary)
        ));
    }
    let mut figure = Figure::new(time_axis(scenario), Axis::new("Capital", ""));
    figure.level(firm.boundary, "boundary");
    let mut counts = [0, 0];
    for path in firm.paths(scenario.number(&YEARS), DRAWN_PATHS) {
        let fate = usize::from(path.closed);
        counts[fate] += 1;
        let name = format!("{} (synthetic)", if path.closed { "Closes" } else { "Stays open" });
        let style = Style { width: [1.0, 1.75][fate], ..Style::nth(fate).dashed_like(0) };
        // A last jump is drawn down to the boundary and no further.
        let points: Vec<_> = path.points.iter().map(|&(time, x)| Point::at(time, x.max(firm.boundary))).collect();
        if let Some(end) = points.last().filter(|_| path.closed) {
            figure.mark(end.x, firm.boundary, Ink::Series(fate), "");
        }
        let series = Series::line(&name, style, points);
        figure.series.push(match counts[fate] {
            1 => series,
            count => Series { name: format!("{name} {count}"), ..series.unlisted() },
        });
    }
    figure.say(&format!(
        "Of these {DRAWN_PATHS} paths, {} reached the boundary. Each sheer drop is a default.",
        counts[1]
    ));
    figure
}

pub fn closure(Inputs { scenario, .. }: Inputs) -> Figure {
    let (runs, years) = match simulated(scenario) {
        Ok(runs) => (runs, scenario.number(&YEARS)),
        Err(reason) => return Figure::empty(&reason),
    };
    let mut figure = Figure::new(time_axis(scenario), Axis::new("Closed by then", "%").with_zero());
    let times = grid(0.0, years, 100);
    for (index, (name, closures)) in
        [("With the book", &runs.with_book), ("Without it", &runs.without_book)].into_iter().enumerate()
    {
        figure
            .series
            .push(Series::curve(name, Style::nth(index), &times, &|time| Some(100.0 * closures.chance_by(time))));
    }
    figure.say(&format!(
        "Within {} years the firm closes on {} of synthetic paths with its book earning {}, and on {} without the book.",
        number(years),
        percent(runs.with_book.chance_by(years)),
        basis_points(runs.premium),
        percent(runs.without_book.chance_by(years)),
    ));
    figure
}
