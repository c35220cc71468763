//! From one sovereign's series to its regressions, weekly levels and warnings.

use super::parameters::LAGS;
use super::{Equation, NoEstimate, Regression, Role, Settings, Sovereign, Term, Warning, Weekly, review};

#[derive(Clone, Debug, PartialEq)]
pub struct Analysis {
    pub name: String,
    pub weekly: Weekly,
    pub warnings: Vec<Warning>,
    regressions: [Result<Regression, NoEstimate>; 3],
}

pub fn analyse(sovereign: &Sovereign, settings: &Settings) -> Analysis {
    let weekly = Weekly::new(sovereign, settings);
    let lags = settings.lags.map(|lags| lags.min(LAGS.valid.1 as usize));
    let regressions = Equation::ALL.map(|equation| {
        check_inputs(equation, sovereign, &weekly)?;
        Regression::new(equation, &weekly, lags)
            .map_err(|reason| too_coarse(&reason, equation, sovereign).unwrap_or(reason))
    });
    let warnings = review::warnings(sovereign, settings, &regressions);
    Analysis { name: sovereign.name.clone(), weekly, warnings, regressions }
}

fn check_inputs(equation: Equation, sovereign: &Sovereign, weekly: &Weekly) -> Result<(), NoEstimate> {
    let missing: Vec<Role> = equation.roles().iter().copied().filter(|&role| !sovereign.has(role)).collect();
    if !missing.is_empty() {
        return Err(NoEstimate::Missing(missing));
    }
    for &role in equation.roles() {
        sovereign.checked(role).map_err(|day| NoEstimate::TooLarge { role, day })?;
    }
    if equation.regressors().contains(&Term::Vol) && weekly.vol.is_empty() && !weekly.cds.is_empty() {
        return Err(NoEstimate::NoVolatility);
    }
    Ok(())
}

/// The usual cause of too few weeks.
fn too_coarse(reason: &NoEstimate, equation: Equation, sovereign: &Sovereign) -> Option<NoEstimate> {
    let NoEstimate::TooFewWeeks { .. } = reason else { return None };
    equation.roles().iter().find_map(|&role| {
        let frequency = sovereign.frequency(role);
        (!frequency.gives_weekly_changes()).then_some(NoEstimate::TooCoarse { role, frequency })
    })
}

impl Analysis {
    pub fn regression(&self, equation: Equation) -> Result<&Regression, &NoEstimate> {
        self.regressions[equation as usize].as_ref()
    }

    /// Whether some regression that could be estimated uses the role's series.
    pub fn rests_on(&self, role: Role) -> bool {
        Equation::ALL.into_iter().any(|equation| equation.roles().contains(&role) && self.regression(equation).is_ok())
    }

    /// Every output name, such as `yields.cds.se`, always in the same order, with its value if it has one.
    pub fn outputs(&self) -> Vec<(String, Option<f64>)> {
        let mut outputs = Vec::new();
        for equation in Equation::ALL {
            let found = self.regression(equation).ok();
            let mut add = |name: &str, suffix: &str, value| {
                outputs.push((format!("{}.{name}{suffix}", equation.keyword()), value));
            };
            add("n", "", found.map(|found| found.n as f64));
            add("lags", "", found.map(|found| found.lags as f64));
            add("r2", "", found.map(|found| found.r2));
            add("adj_r2", "", found.map(|found| found.adj_r2));
            for &term in [Term::Constant].iter().chain(equation.regressors()) {
                let estimate = found.and_then(|found| found.estimate(term));
                add(term.keyword(), "", estimate.map(|estimate| estimate.coefficient));
                add(term.keyword(), ".se", estimate.map(|estimate| estimate.se));
            }
            if equation == Equation::Drivers {
                add("credit_ratio", "", found.and_then(|found| found.credit_ratio));
            }
        }
        outputs
    }
}
