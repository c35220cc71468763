//! Regression tables as a journal prints them, with a column for each sovereign.

use super::{Analysis, Equation, Regression, Term, published};
use crate::figure::format::fixed;
use std::borrow::Borrow;

const STARS: &str = "*, ** and *** mark significance at 10%, 5% and 1%.";
const R2: &str = "R²";
const ADJUSTED_R2: &str = "Adjusted R²";
const CREDIT_RATIO: &str = "Credit ratio";
const WEEKS: &str = "Weeks";

/// What stands in brackets under each coefficient.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Brackets {
    StandardErrors,
    TStatistics,
}

/// Every row is a label and then one cell for each sovereign, empty where there is no value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub title: String,
    pub header: Vec<String>,
    /// Two rows for each term: its coefficients with their stars, then its brackets under an empty label.
    pub coefficients: Vec<Vec<String>>,
    pub statistics: Vec<Vec<String>>,
    pub note: String,
}

impl Table {
    /// One equation for several sovereigns. One for which it could not be estimated has an empty column.
    pub fn estimated(equation: Equation, analyses: &[impl Borrow<Analysis>], brackets: Brackets) -> Self {
        let analyses: Vec<&Analysis> = analyses.iter().map(Borrow::borrow).collect();
        let line = |label: &str, cell: &dyn Fn(&Regression) -> Option<String>| {
            row(label, &mut analyses.iter().map(|analysis| analysis.regression(equation).ok().and_then(cell)))
        };
        let mut coefficients = Vec::new();
        for &term in equation.regressors().iter().chain(&[Term::Constant]) {
            coefficients.push(line(&heading(term), &|found| {
                found.estimate(term).map(|estimate| fixed(estimate.coefficient, 3) + &"*".repeat(estimate.stars()))
            }));
            coefficients.push(line("", &|found| match brackets {
                Brackets::StandardErrors => Some(bracketed(found.estimate(term)?.se, 3)),
                Brackets::TStatistics => Some(bracketed(found.estimate(term)?.t()?, 2)),
            }));
        }
        let mut statistics =
            vec![line(R2, &|found| Some(fixed(found.r2, 3))), line(ADJUSTED_R2, &|found| Some(fixed(found.adj_r2, 3)))];
        if equation == Equation::Drivers {
            statistics.push(line(CREDIT_RATIO, &|found| Some(fixed(found.credit_ratio?, 3))));
        }
        statistics.push(line(WEEKS, &|found| Some(found.n.to_string())));
        statistics.push(line("Lags", &|found| Some(found.lags.to_string())));
        Self {
            title: equation.title().to_owned(),
            header: row("", &mut analyses.iter().map(|analysis| Some(analysis.name.clone()))),
            coefficients,
            statistics,
            note: note(equation, brackets),
        }
    }

    /// The paper's estimates of an equation in the same layout, if it prints them.
    pub fn published(equation: Equation) -> Option<Self> {
        let (number, brackets, fit) = match equation {
            Equation::Yields => return None,
            Equation::Convenience => (4, Brackets::StandardErrors, R2),
            Equation::Drivers => (5, Brackets::TStatistics, ADJUSTED_R2),
        };
        let line = |label: &str, cell: &dyn Fn(&published::Row) -> Option<String>| {
            row(label, &mut published::rows(equation).iter().map(cell))
        };
        let mut coefficients = Vec::new();
        for &term in equation.regressors() {
            coefficients.push(line(&heading(term), &|sovereign| {
                let cell = sovereign.cell(equation, term)?;
                Some(fixed(cell.estimate?, 2) + &"*".repeat(cell.implied_stars(equation)))
            }));
            coefficients.push(line("", &|sovereign| Some(bracketed(sovereign.cell(equation, term)?.bracket, 2))));
        }
        let mut statistics = vec![line(fit, &|sovereign| Some(fixed(sovereign.r2, 2)))];
        if equation == Equation::Drivers {
            statistics.push(line(CREDIT_RATIO, &|sovereign| Some(fixed(sovereign.credit_ratio?, 2))));
            statistics.push(line(WEEKS, &|sovereign| Some(sovereign.n?.to_string())));
        }
        Some(Self {
            title: format!("Table {number} of {}", published::CREDIT),
            header: line("", &|sovereign| Some(sovereign.sovereign.to_owned())),
            coefficients,
            statistics,
            note: note(equation, brackets)
                + " Our copy is damaged, so the stars are worked out from the brackets. A blank cannot be read.",
        })
    }

    /// The header, the coefficients and the statistics.
    pub fn rows(&self) -> impl Iterator<Item = &Vec<String>> {
        [&self.header].into_iter().chain(&self.coefficients).chain(&self.statistics)
    }
}

fn row(label: &str, cells: &mut dyn Iterator<Item = Option<String>>) -> Vec<String> {
    [label.to_owned()].into_iter().chain(cells.map(Option::unwrap_or_default)).collect()
}

fn heading(term: Term) -> String {
    if term == Term::Constant { "Constant".to_owned() } else { format!("Δ {}", term.label()) }
}

fn note(equation: Equation, brackets: Brackets) -> String {
    let brackets = if brackets == Brackets::StandardErrors { "standard errors" } else { "t-statistics" };
    let dependent = equation.dependent().label();
    format!(
        "The dependent variable is the weekly change in the {dependent}. Newey-West {brackets} are in brackets. {STARS}"
    )
}

fn bracketed(value: f64, decimals: usize) -> String {
    format!("({})", fixed(value, decimals))
}
