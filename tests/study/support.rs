//! The evidence page as a user meets it, without a browser.

use cds_lab::content::Inputs;
use cds_lab::evidence::Role;
use cds_lab::jobs::{Reply, Request, answer};
use cds_lab::pages::evidence::PAGE;
use cds_lab::scenario::Scenario;
use cds_lab::study::Study;
use cds_lab::study::findings::Finding;
pub use cds_lab::study::reading::identify;
use cds_lab::study::results::findings;

pub struct Lab {
    pub study: Study,
    pub scenario: Scenario,
}

pub fn data(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/data/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn reply(name: &str, bytes: &[u8]) -> Reply {
    answer(&Request::Read { name, answers: Vec::new() }, bytes, &mut |_| {})
}

/// One of the three sound series in `guesses/`: `italy_cds`, `italy_yield` or `eur_ois`.
pub fn base(name: &str) -> Vec<(String, f64)> {
    let text = String::from_utf8(data(&format!("guesses/base_{name}.csv"))).unwrap();
    let entry = |line: &str| line.split_once(',').map(|(day, value)| (day.into(), value.parse().unwrap())).unwrap();
    text.lines().skip(1).map(entry).collect()
}

pub fn values(name: &str) -> Vec<f64> {
    base(name).into_iter().map(|entry| entry.1).collect()
}

/// Columns on the dates of the sound series.
pub fn table(columns: &[(impl AsRef<str>, Vec<f64>)]) -> String {
    let mut text = columns.iter().fold("Date".to_owned(), |text, (name, _)| format!("{text},\"{}\"", name.as_ref()));
    for (row, (day, _)) in base("eur_ois").into_iter().enumerate() {
        let cell = |values: &[f64]| values.get(row).map(f64::to_string).unwrap_or_default();
        text += &columns.iter().fold(format!("\n{day}"), |line, (_, values)| format!("{line},{}", cell(values)));
    }
    text
}

impl Lab {
    /// With files from `guesses/`, where `c`, `y` and `o` are Italy's premium and yield and the euro's swap rate.
    pub fn of_guesses(names: &[&str]) -> Self {
        let path = |name: &&str| match *name {
            "c" => "guesses/base_italy_cds.csv".into(),
            "y" => "guesses/base_italy_yield.csv".into(),
            "o" => "guesses/base_eur_ois.csv".into(),
            name => format!("guesses/{name}"),
        };
        Self::with(&names.iter().map(path).collect::<Vec<String>>().iter().map(|path| &**path).collect::<Vec<_>>())
    }

    /// With these files from `tests/data/`.
    pub fn with(paths: &[&str]) -> Self {
        let mut lab = Self { study: Study::default(), scenario: Scenario::new(PAGE.form) };
        for path in paths {
            lab.add(path.rsplit('/').next().unwrap(), data(path));
        }
        lab
    }

    pub fn add(&mut self, name: &str, bytes: impl AsRef<[u8]>) -> &mut Self {
        match reply(name, bytes.as_ref()) {
            Reply::File(file) => self.study.change(|record| record.add(file)),
            other => panic!("{name}: {other:?}"),
        }
        self
    }

    pub fn set(&mut self, query: &str) -> &mut Self {
        self.scenario = self.scenario.with(query);
        self
    }

    pub fn inputs(&self) -> Inputs<'_> {
        Inputs { scenario: &self.scenario, data: &self.study }
    }

    pub fn output(&self, name: &str) -> Option<f64> {
        PAGE.outputs(self.inputs()).iter().find(|output| output.name == name).unwrap().number
    }

    pub fn download(&self, file: &str) -> String {
        (PAGE.download)(self.inputs(), file)
    }

    pub fn warnings(&self) -> Vec<Finding> {
        findings(self.inputs()).into_iter().filter(|finding| !finding.is_dismissed).collect()
    }

    /// Those that stand beside the estimate.
    pub fn pertinent(&self) -> Vec<Finding> {
        self.warnings().into_iter().filter(|finding| finding.is_pertinent).collect()
    }

    pub fn names(&self) -> Vec<&str> {
        self.study.sovereigns().iter().map(|one| &*one.name).collect()
    }

    /// Of the coefficient on the premium, to the four decimals that are given.
    #[track_caller]
    pub fn assert_estimate(&self, expected: f64) {
        let found = self.output("yields.cds");
        assert!(found.is_some_and(|found| (found - expected).abs() < 5e-5), "{found:?} is not {expected}");
    }

    pub fn kinds(&self) -> Vec<&'static str> {
        self.warnings().iter().map(|finding| finding.check.kind()).collect()
    }

    /// Presses the button with this label.
    #[track_caller]
    pub fn repair(&mut self, action: &str) -> &mut Self {
        let warnings = self.warnings();
        let fix = warnings.iter().flat_map(|finding| &finding.fixes).find(|fix| fix.action == action);
        let fix = fix.unwrap_or_else(|| panic!("no “{action}” in {warnings:?}"));
        self.study.change(|record| record.mend(fix.clone()));
        fix.sampling_days.into_iter().for_each(|[_, day]| _ = self.set(&format!("day={}", day.name())));
        self
    }

    /// Each sovereign's name, and its first value in `role`.
    pub fn firsts(&self, role: Role) -> Vec<(&str, Option<f64>)> {
        self.study.sovereigns().iter().map(|one| (&*one.name, one.series(role).first().map(|entry| entry.1))).collect()
    }
}
