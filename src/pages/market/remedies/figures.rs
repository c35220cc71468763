//! The remedies side by side: for buyers, and for creditors.

use super::outcomes::{Outcome, Remedy, UNSEEN_SHARE, remedies};
use crate::content::Inputs;
use crate::figure::format::{BASIS_POINTS, basis_points, percent};
use crate::figure::{Axis, Figure, Ink, Series, Style};
use crate::issuer::competition::Offer;
use crate::pages::issuer::ledger::{SLIGHT, fare, visible};
use crate::pages::market::form::capitals;
use crate::pages::market::solved::seller_name;

const UNSERVED: &str = "With or without a remedy, the sellers cannot take all of the demand.";
const WHOSE: &str = "The cap and the contributions are the article's remedies, and the other three are ours.";

fn blank(remedies: &[Remedy], y: Axis) -> Figure {
    Figure::new(Axis::categories("Remedy", remedies.iter().map(|remedy| remedy.short.into()).collect()), y.with_zero())
}

/// The remedy with the highest `measure`. It must beat each one before it by more than `unseen`.
fn best(remedies: &[Remedy], measure: fn(&Outcome) -> f64, unseen: f64) -> Option<(&Outcome, &'static str)> {
    let served = remedies.iter().filter_map(|remedy| Some((remedy.outcome.as_ref().ok()?, remedy.phrase)));
    served.reduce(|best, next| if measure(next.0) > measure(best.0) + unseen { next } else { best })
}

/// Each bar is stacked from the sellers' parts of it, so that its colours say who sells.
pub fn for_buyers(Inputs { scenario, .. }: Inputs) -> Figure {
    let remedies = remedies(scenario);
    let panel = |y: Axis, measure: fn(Offer) -> f64| {
        let mut panel = blank(&*remedies, y);
        for seller in 0..capitals(scenario).len() {
            let part = |outcome: &Outcome| outcome.split.share(seller) * outcome.terms[seller].map_or(0.0, measure);
            let parts: Vec<_> = remedies.iter().map(|remedy| remedy.outcome.as_ref().ok().map(part)).collect();
            panel.series.push(Series::bars(&seller_name(scenario, seller), Style::nth(seller), &parts, (0, 1)));
        }
        panel.stack();
        panel
    };
    let mut figure = panel(Axis::new("Premium", "bp"), |offer| offer.ask * BASIS_POINTS);
    figure.below.push(panel(Axis::new("Delivered", "%"), |offer| 100.0 * offer.delivered));
    figure.below[0].series.iter_mut().for_each(|series| series.in_legend = false);
    figure.caption = match best(&*remedies, |outcome| outcome.split.delivered, UNSEEN_SHARE) {
        Some((Outcome { split, .. }, phrase)) => {
            let (share, premium) = (percent(split.delivered), basis_points(split.premium));
            format!(
                "Sellers deliver the most with {phrase}: {share} of their promise, at a premium of {premium}. {WHOSE}"
            )
        }
        None => UNSERVED.into(),
    };
    figure
}

pub fn for_creditors(Inputs { scenario, .. }: Inputs) -> Figure {
    let remedies = remedies(scenario);
    let mut figure = blank(&*remedies, Axis::new("Creditors' gain", "present value"));
    let gains: Vec<_> = remedies.iter().map(|remedy| Some(visible(remedy.outcome.as_ref().ok()?.creditors))).collect();
    figure
        .series
        .push(Series::bars("Creditors' gain", Style { ink: Ink::Muted, ..Style::nth(0) }, &gains, (0, 1)).unlisted());
    figure.caption = match best(&*remedies, |outcome| outcome.creditors, SLIGHT) {
        Some((outcome, phrase)) => format!("Creditors fare best with {phrase}: they {}.", fare(outcome.creditors)),
        None => UNSERVED.into(),
    };
    figure
}
