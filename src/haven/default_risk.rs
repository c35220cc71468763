//! What default risk adds to an agent's quote.
//!
//! An agent holding z of protection at premium s has the marginal cost c(z, s) = s − p·(s + LGD), where p is the
//! weight that it puts on default. If it is risk-neutral, p = pd. If it is risk-averse, the odds of default are
//! multiplied by e^(−z(s + LGD)).

use std::f64::consts::E;

#[derive(Clone, Copy, Debug)]
pub(super) struct DefaultRisk {
    /// pd/(1 − pd).
    odds: f64,
    lgd: f64,
    /// 0 or 1.
    aversion: f64,
}

impl DefaultRisk {
    pub fn new(pd: f64, lgd: f64, is_averse: bool) -> Self {
        // Without default there is no risk to mind, and no exponential that could overflow.
        let aversion = if is_averse && pd > 0.0 { 1.0 } else { 0.0 };
        Self { odds: pd / (1.0 - pd), lgd, aversion }
    }

    /// Whether quotes differ from the risk-neutral ones.
    pub fn is_minded(&self) -> bool {
        self.aversion > 0.0
    }

    /// The premium at which a risk-neutral agent's marginal cost is `cost`: (cost + pd·LGD)/(1 − pd).
    pub fn neutral_quote(&self, cost: f64) -> f64 {
        cost + self.odds * (cost + self.lgd)
    }

    /// The premium s with c(position, s) = cost.
    ///
    /// With K = cost + LGD it is s = cost + odds·K·e^(−zK − w), where w = W(odds·zK·e^(−zK)) and W is Lambert's
    /// function. A risk-averse seller has two solutions or none: the premium is lost in default, so a higher one
    /// also adds risk. This is the lower of the two.
    pub fn quote(&self, position: f64, cost: f64) -> Option<f64> {
        let stake = self.aversion * position * (cost + self.lgd);
        if stake == 0.0 {
            return Some(self.neutral_quote(cost));
        }
        let tilted_odds = self.odds * (-stake).exp();
        Some(cost + tilted_odds * exp_of_minus_lambert_w(stake * tilted_odds)? * (cost + self.lgd))
    }

    /// c(position, premium).
    pub fn marginal_cost(&self, position: f64, premium: f64) -> f64 {
        premium - self.default_weight(position, premium) * (premium + self.lgd)
    }

    /// ∂c/∂s as its two factors: the weight on survival, and 1 + z·p·(s + LGD).
    pub fn slope_factors(&self, position: f64, premium: f64) -> (f64, f64) {
        let weight = self.default_weight(position, premium);
        (1.0 - weight, 1.0 + self.aversion * position * weight * (premium + self.lgd))
    }

    fn default_weight(&self, position: f64, premium: f64) -> f64 {
        self.odds / (self.odds + (self.aversion * position * (premium + self.lgd)).exp())
    }
}

/// e^(−w) for the w ≥ −1 with w·e^w = a, which exists from a = −1/e on.
fn exp_of_minus_lambert_w(a: f64) -> Option<f64> {
    let above_branch_point = 1.0 + E * a;
    if above_branch_point <= 0.0 {
        return None;
    }
    let mut w = match a {
        ..-0.25 => (2.0 * above_branch_point).sqrt() - 1.0,
        ..1.0 => a / (1.0 + a),
        _ => 0.75 * (1.0 + a).ln(),
    };
    // Halley's method triples the digits at each step, so after one this small the next would change nothing.
    for _ in 0..8 {
        let error = w - a * (-w).exp();
        let step = error / (w + 1.0 - 0.5 * (w + 2.0) * error / (w + 1.0));
        w -= step;
        if step.abs() < 1e-6 * (w + 1.0) {
            break;
        }
    }
    Some((-w).exp())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lambert_w_inverts_its_function_from_the_branch_point_up() {
        for w in (-999..4000).map(|step| f64::from(step) / 1000.0) {
            let found = -exp_of_minus_lambert_w(w * w.exp()).unwrap().ln();
            assert!((found - w).abs() < 2e-15 * (1.0 + 1.0 / (w + 1.0)), "{found} against {w}");
        }
        let just_above = exp_of_minus_lambert_w((-1.0 / E).next_up().next_up()).unwrap();
        assert!((just_above - E).abs() < 1e-6, "{just_above}");
        assert_eq!(exp_of_minus_lambert_w(-0.37), None);
        assert_eq!(exp_of_minus_lambert_w(f64::NEG_INFINITY), None);
    }
}
