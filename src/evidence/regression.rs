//! Estimates an equation in weekly changes.

use super::weekly::{changes, reader};
use super::{Equation, Frequency, Role, Term, Weekly, in_words, newey_west};
use crate::numerics::least_squares::{self, DependentColumn, dot, norm};
use crate::numerics::normal::{QUANTILE_975, two_sided_tail};
use crate::numerics::series::{Day, Series};

/// Variation below this share of a variable's size is rounding error.
const ROUNDING: f64 = 1e-10;

impl Term {
    fn levels(self, weekly: &Weekly) -> &[(Day, f64)] {
        match self {
            Self::Constant => &[],
            Self::Yield => &weekly.bond_yield,
            Self::Cds => &weekly.cds,
            Self::Riskfree => &weekly.riskfree,
            Self::Convenience => &weekly.convenience,
            Self::Spread => &weekly.spread,
            Self::Swaption => &weekly.swaption,
            Self::Vol => &weekly.vol,
            Self::Dealer => &weekly.dealer,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NoEstimate {
    #[error("This regression also needs the {}.", in_words(.0.iter().map(|role| role.label())))]
    Missing(Vec<Role>),
    #[error("The {} on {day} is far too large to be real.", .role.label())]
    TooLarge { role: Role, day: Day },
    #[error("The CDS volatility needs 253 daily CDS premiums by the end of the date range.")]
    NoVolatility,
    #[error("This regression needs at least {needed} weeks with a change in every term, and the data have {found}.")]
    TooFewWeeks { found: usize, needed: usize },
    #[error("The {} is {}, so it has no weekly changes.", .role.label(), .frequency.label())]
    TooCoarse { role: Role, frequency: Frequency },
    #[error("The {} ({}) is constant, or changes by the same amount every week.", .0.label(), .0.keyword())]
    Constant(Term),
    #[error(
        "The {} ({}) is collinear with the {}, so their effects cannot be told apart.",
        .term.label(), .term.keyword(), in_words(.with.iter().map(|term| term.label()))
    )]
    Collinear { term: Term, with: Vec<Term> },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub term: Term,
    pub coefficient: f64,
    pub se: f64,
}

impl Estimate {
    /// Undefined in an exact fit, where the standard error is zero.
    pub fn t(&self) -> Option<f64> {
        Some(self.coefficient / self.se).filter(|t| t.is_finite())
    }

    /// Two-sided, from the normal distribution.
    pub fn p(&self) -> Option<f64> {
        self.t().map(two_sided_tail)
    }

    /// One, two or three for significance at 10%, 5% or 1%.
    pub fn stars(&self) -> usize {
        self.p().map_or(0, |p| [0.1, 0.05, 0.01].into_iter().filter(|&level| p < level).count())
    }

    /// The 95% confidence interval.
    pub fn interval(&self) -> (f64, f64) {
        (self.coefficient - QUANTILE_975 * self.se, self.coefficient + QUANTILE_975 * self.se)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Regression {
    /// The constant, then the equation's regressors.
    pub estimates: Vec<Estimate>,
    pub r2: f64,
    pub adj_r2: f64,
    pub n: usize,
    pub lags: usize,
    /// For `drivers`: the R² on the yield spread alone, over the same weeks, divided by `r2`.
    pub credit_ratio: Option<f64>,
}

impl Regression {
    pub fn estimate(&self, term: Term) -> Option<&Estimate> {
        self.estimates.iter().find(|estimate| estimate.term == term)
    }

    pub(super) fn new(equation: Equation, weekly: &Weekly, lags: Option<usize>) -> Result<Self, NoEstimate> {
        let (y, columns) = design(equation, weekly);
        let (n, k) = (y.len(), columns.len());
        if n <= k {
            return Err(NoEstimate::TooFewWeeks { found: n, needed: k + 1 });
        }
        let total = variation(&y).ok_or(NoEstimate::Constant(equation.dependent()))?;
        let terms = [&[Term::Constant], equation.regressors()].concat();
        let mut fit = least_squares::fit(&columns, &y).map_err(|cause| dependence(cause, &terms, &columns))?;
        if norm(&fit.residuals) <= ROUNDING * norm(&y) {
            fit.residuals.fill(0.0);
        }

        let lags = lags.unwrap_or_else(|| newey_west::automatic_lags(n));
        let estimate = |index: usize| Estimate {
            term: terms[index],
            coefficient: fit.coefficients[index],
            se: newey_west::standard_error(&fit.influence(index), &fit.residuals, lags),
        };
        let explained = |residuals: &[f64]| (1.0 - dot(residuals, residuals) / total).max(0.0);
        let r2 = explained(&fit.residuals);
        let on_spread_alone =
            (equation == Equation::Drivers && r2 > 0.0).then(|| least_squares::fit(&columns[..2], &y));
        Ok(Self {
            estimates: (0..k).map(estimate).collect(),
            r2,
            adj_r2: 1.0 - (1.0 - r2) * (n - 1) as f64 / (n - k) as f64,
            n,
            lags,
            credit_ratio: on_spread_alone.and_then(Result::ok).map(|fit| (explained(&fit.residuals) / r2).min(1.0)),
        })
    }
}

/// The dependent variable and the columns, constant first, over the weeks in which all of them exist.
fn design(equation: Equation, weekly: &Weekly) -> (Vec<f64>, Vec<Vec<f64>>) {
    let regressors: Vec<Series> = equation.regressors().iter().map(|term| changes(term.levels(weekly))).collect();
    let mut dependent = changes(equation.dependent().levels(weekly));
    for mut value_on in regressors.iter().map(|series| reader(series)) {
        dependent.retain(|&(week, _)| value_on(week).is_some());
    }
    let column = |series: &Series| {
        let mut value_on = reader(series);
        dependent.iter().map(|entry| value_on(entry.0).unwrap_or_default()).collect()
    };
    let mut columns = vec![vec![1.0; dependent.len()]];
    columns.extend(regressors.iter().map(column));
    (column(&dependent), columns)
}

/// The sum of squared deviations from the mean, unless the values are all the same.
fn variation(values: &[f64]) -> Option<f64> {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let squares: f64 = values.iter().map(|value| (value - mean) * (value - mean)).sum();
    (squares.sqrt() > ROUNDING * norm(values)).then_some(squares)
}

/// Names a dependent column, and the earlier regressors that it is made of.
fn dependence(DependentColumn(index): DependentColumn, terms: &[Term], columns: &[Vec<f64>]) -> NoEstimate {
    let (term, column) = (terms[index], &columns[index]);
    let weights = least_squares::fit(&columns[..index], column).map(|fit| fit.coefficients).unwrap_or_default();
    let matters = |&earlier: &usize| weights[earlier].abs() * norm(&columns[earlier]) > 1e-6 * norm(column);
    let with: Vec<Term> = (1..weights.len()).filter(matters).map(|earlier| terms[earlier]).collect();
    if with.is_empty() { NoEstimate::Constant(term) } else { NoEstimate::Collinear { term, with } }
}
