//! The standard normal distribution, as far as the models need it.

/// Φ⁻¹(0.99).
pub const QUANTILE_99: f64 = 2.326_347_874_040_841;

/// Φ⁻¹(0.975): half the width of a 95% interval, in standard errors.
pub const QUANTILE_975: f64 = 1.959_963_984_540_054;

/// The probability of a draw further from zero than `z`.
pub fn two_sided_tail(z: f64) -> f64 {
    libm::erfc(z.abs() / std::f64::consts::SQRT_2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quantiles_cut_off_their_tails() {
        assert!((two_sided_tail(QUANTILE_99) - 0.02).abs() < 1e-16);
        assert!((two_sided_tail(-QUANTILE_975) - 0.05).abs() < 1e-16);
    }
}
