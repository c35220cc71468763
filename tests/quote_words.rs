//! What the `quote` page says agrees with its outputs, under each preset and with each slider at both ends.

use cds_lab::content::{Inputs, Output};
use cds_lab::pages::quote::PAGE;
use cds_lab::quote::Date;
use cds_lab::scenario::{Field, Scenario};

struct Said(Scenario);

impl Said {
    fn at(query: &str) -> Self {
        Self(Scenario::new(PAGE.form).with(query))
    }

    fn inputs(&self) -> Inputs<'_> {
        Inputs::without_data(&self.0)
    }

    fn output(&self, name: &str) -> Output {
        PAGE.outputs(self.inputs()).iter().find(|output| output.name == name).expect(name).clone()
    }

    fn number(&self, name: &str) -> f64 {
        self.output(name).number.expect(name)
    }

    fn caption(&self, id: &str) -> String {
        (PAGE.figure(id).unwrap().build)(self.inputs()).caption.replace('\u{a0}', " ")
    }

    fn summary(&self) -> String {
        (PAGE.summary)(self.inputs()).unwrap().text
    }

    fn moved(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.0.value(key) != Scenario::new(PAGE.form).value(key))
    }
}

/// Every scenario that has an answer, of the presets and the ways to quote with one slider at one end.
fn extremes() -> Vec<Said> {
    let mut moves = vec![String::new()];
    for control in PAGE.form.controls() {
        if let Field::Number(number) = control.field {
            moves.extend([number.slider.0, number.slider.1].map(|end| format!("{}={end}", number.about.key)));
        }
    }
    let starts = PAGE.form.presets.iter().map(|preset| preset.query);
    let starts = starts.chain(["given=points", "given=curve&tenors=1:20,5:98", "spread=35"]);
    let all = starts.flat_map(|start| moves.iter().map(move |change| Said::at(&format!("{start}&{change}"))));
    let priced: Vec<_> = all.filter(|said| said.output("upfront").number.is_some()).collect();
    assert!(priced.len() > 120);
    priced
}

#[test]
fn every_chance_comes_with_its_horizon() {
    for said in extremes() {
        let [matures, trade] =
            [said.output("matures").data, said.0.text("date")].map(|text| text.parse::<Date>().unwrap());
        let days = f64::from(matures.days_since(trade));
        let label = said.output("default_chance").label.replace('\u{a0}', " ");
        let within = &label[label.find("within").expect(&label)..];
        let [_, length, unit] = within.split(' ').collect::<Vec<_>>()[..] else { panic!("{label}") };
        let true_length = if unit.starts_with("day") { days } else { days / 365.0 };
        assert!((length.parse::<f64>().unwrap() - true_length).abs() <= 0.05, "{label} in {:?}", said.0);

        let adjusted = said.output("adjusted_chance").label.replace('\u{a0}', " ");
        for text in [adjusted, said.caption("walk"), said.caption("recovery")] {
            assert!(text.contains(within), "{text} in {:?}", said.0);
        }
        assert!(said.caption("years").starts_with("Within "));
    }
}

#[test]
fn the_walk_gives_the_headline_chances_and_says_whose_assumptions_they_are() {
    for said in extremes() {
        let (caption, adjusted) = (said.caption("walk"), said.output("adjusted_chance"));
        let context = format!("{caption} in {:?}", said.0);
        assert!(caption.contains(&format!("is {}.", said.output("default_chance").text)), "{context}");

        let is_used_up = adjusted.number == Some(0.0) && said.number("surcharge") > 0.0;
        assert_eq!(adjusted.text == "No estimate", is_used_up, "{context}");
        assert_eq!(caption.contains("not that a default is impossible"), is_used_up, "{context}");
        assert!(is_used_up || caption.contains(&format!(" {}.", adjusted.text)), "{context}");

        let is_own = said.moved(&["margin", "margin_cost", "charged", "risk_ratio"]);
        assert_eq!(caption.contains("your assumptions"), is_own && !is_used_up, "{context}");
        let is_illustrative = !said.moved(&["margin", "margin_cost"]);
        assert_eq!(caption.contains("illustration") && caption.contains("40 bp"), is_illustrative, "{context}");
        assert_eq!(said.output("surcharge").label.contains("illustration"), is_illustrative, "{context}");
        assert_eq!(caption.contains("mark-up"), said.0.resolved("charged") > Some(1.0), "{context}");
    }
}

#[test]
fn a_quote_below_the_assumed_margin_is_not_reported_as_a_chance_of_zero() {
    let said = Said::at("spread=35");
    let adjusted = said.output("adjusted_chance");
    assert_eq!((&*adjusted.text, &*adjusted.data), ("No estimate", "0"));
    for kind in PAGE.figures {
        let figure = (kind.build)(said.inputs());
        assert!(!figure.caption.contains(" 0%") && figure.markers.iter().all(|marker| marker.label != "0%"));
    }
    assert_eq!((PAGE.figure("walk").unwrap().build)(said.inputs()).series[2].defined().count(), 0);
    // Only the first year of this curve is below the cost of margin.
    let said = Said::at("given=curve&tenors=1:20,5:98");
    assert!(said.caption("years").contains("no adjusted estimate") && said.number("adjusted_chance") > 0.0);
}

#[test]
fn nothing_is_called_the_readers_own_on_arrival() {
    for preset in PAGE.form.presets {
        let said = Said::at(preset.query);
        let mut texts: Vec<String> = PAGE.form.groups.iter().map(|group| group.title.into()).collect();
        for figure in PAGE.figures.iter().map(|kind| (kind.build)(said.inputs())) {
            texts.extend(figure.legend().into_iter().map(|entry| entry.0).chain([figure.caption]));
        }
        assert!(!texts.concat().to_lowercase().contains("your"), "{texts:?}");
    }
}

#[test]
fn the_words_name_the_side_that_pays() {
    for said in extremes() {
        let (cash, upfront) = (said.number("cash"), said.number("upfront"));
        for text in [said.summary(), said.caption("cash")] {
            let claims =
                ["buyer pays the seller", "seller pays the buyer", "no cash"].map(|words| text.contains(words));
            assert_eq!(claims, [cash >= 0.005, cash <= -0.005, cash.abs() < 0.005], "{text} in {:?}", said.0);
        }
        let answer = (PAGE.sections[2].answer)(said.inputs());
        let claims = ["the buyer makes up", "the seller makes up", "no upfront"].map(|words| answer.contains(words));
        assert_eq!(claims, [upfront > 1e-11, upfront < -1e-11, upfront.abs() <= 1e-11], "{answer} in {:?}", said.0);

        let (gap, coupon) = (1e4 * said.number("quoted_spread"), said.0.resolved("coupon").unwrap());
        assert!((gap - coupon) * upfront >= -1e-12, "the upfront's caption is untrue in {:?}", said.0);
        assert_eq!(said.caption("upfront").contains("no coupon"), coupon == 0.0);
    }
}

#[test]
fn the_recovery_caption_follows_its_line() {
    for said in extremes() {
        let figure = (PAGE.figure("recovery").unwrap().build)(said.inputs());
        let line: Vec<_> = figure.series[0].defined().map(|point| point.1).collect();
        let rise = line[line.len() - 1] - line[0];
        let caption = &figure.caption;
        assert!(
            if caption.contains("stays at") { rise.abs() < 0.01 } else { caption.contains("rises from") && rise > 0.0 },
            "{caption}"
        );
        assert_eq!(caption.contains("missing"), line.len() < figure.series[0].points.len(), "{caption}");
    }
}

/// A student can move the sliders in a lesson, and its explanation is shown whenever the direction is the expected one.
#[test]
fn the_lessons_claims_hold_wherever_they_are_shown() {
    let steps = PAGE.lessons[0].steps;
    for said in extremes() {
        let after = Said(said.0.with(steps[3].change));
        if after.output("quoted_spread").number.is_some_and(|spread| spread < 0.01) {
            assert!(after.number("cash") <= 0.0, "the seller does not pay in {:?}", after.0);
        }
    }
    assert_eq!(Said::at(steps[1].change).number("surcharge"), 2.0 * Said::at("").number("surcharge"));
}
