//! Carries the market's price of margin to the other pages.

use super::solve;
use crate::content::{Inputs, Onward};
use crate::figure::format::{basis_points, percent};
use crate::haven::parameters::N_SELL;
use crate::{issuer, quote};

pub fn onward(inputs: Inputs) -> Vec<Onward> {
    let Ok(found) = solve(inputs) else { return Vec::new() };
    let (margin, price) = (inputs.scenario.number(&N_SELL), found.user.shadow_price);
    let mut ways = vec![Onward::setting(
        format!("Carry this cost of margin, {}, to the seller's page", percent(price)),
        "issuer",
        &[(&issuer::parameters::MARGIN, margin), (&issuer::parameters::MARGIN_COST, price)],
    )];
    if let Some(split) = found.split {
        // The surcharge exceeds margin × price: it is paid only without a default, and includes any scarcity.
        let cost = if margin > 0.0 { split.margin_cost / margin } else { price };
        ways.push(Onward::setting(
            format!("Take this margin cost, {}, out of a market quote", basis_points(split.margin_cost)),
            "quote",
            &[(&quote::parameters::MARGIN, margin), (&quote::parameters::MARGIN_COST, cost)],
        ));
    }
    ways
}
