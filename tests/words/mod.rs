//! What a page shows for a scenario, and the scenarios at which its words are checked.

// Each test binary compiles this module and uses only a part of it.
#![allow(dead_code)]

use cds_lab::content::{Inputs, Output};
use cds_lab::figure::Figure;
use cds_lab::pages::{open, page};
use cds_lab::scenario::{Field, Scenario};

pub struct Shown(pub Scenario);

impl Shown {
    pub fn at(link: &str) -> Self {
        Self(open(link).0.scenario)
    }

    pub fn with(&self, change: &str) -> Self {
        Self(self.0.with(change))
    }

    pub fn inputs(&self) -> Inputs<'_> {
        Inputs::without_data(&self.0)
    }

    pub fn output(&self, name: &str) -> Output {
        let page = page(self.0.form.route);
        let in_headline = (page.headline)(self.inputs()).into_iter().find(|output| output.name == name);
        in_headline.or_else(|| page.output(name, self.inputs())).unwrap()
    }

    pub fn optional(&self, name: &str) -> Option<f64> {
        self.output(name).number
    }

    #[track_caller]
    pub fn number(&self, name: &str) -> f64 {
        self.optional(name).unwrap()
    }

    pub fn setting(&self, key: &str) -> f64 {
        self.0.resolved(key).unwrap()
    }

    pub fn answer(&self, section: &str) -> String {
        (page(self.0.form.route).sections.iter().find(|one| one.name == section).unwrap().answer)(self.inputs())
    }

    pub fn figure(&self, id: &str) -> Figure {
        (page(self.0.form.route).figure(id).unwrap().build)(self.inputs())
    }

    #[track_caller]
    pub fn assert_says(&self, text: &str, phrase: &str, is_true: bool) {
        assert_eq!(text.contains(phrase), is_true, "“{phrase}” in “{text}” at {:?}", self.0);
    }
}

/// Each preset with one slider at an end, one menu at one of its options, or one of some `others`.
pub fn extremes(route: &str, others: &[&str]) -> Vec<Shown> {
    let form = page(route).form;
    let changes = form.controls().flat_map(|control| {
        let texts: Vec<String> = match control.field {
            Field::Number(number) => [number.slider.0, number.slider.1].map(|end| end.to_string()).into(),
            Field::NumberOr(number, aliases) => {
                let ends = [number.slider.0, number.slider.1].map(|end| end.to_string());
                ends.into_iter().chain(aliases.iter().map(|alias| alias.word.into())).collect()
            }
            Field::Choice(choice) => choice.options.iter().map(|option| option.0.into()).collect(),
            _ => Vec::new(),
        };
        texts.into_iter().map(|text| format!("{}={text}", control.field.key()))
    });
    let with_presets = |change: String| {
        form.presets.iter().map(move |preset| Shown(Scenario::new(form).with(preset.query).with(&change)))
    };
    changes.chain(others.iter().map(|&other| other.into())).flat_map(with_presets).collect()
}
