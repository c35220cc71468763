//! Standard errors that allow for heteroskedasticity and autocorrelation.

/// Newey and West's rule of thumb, ⌊4(n/100)^(2/9)⌋.
pub(super) fn automatic_lags(observations: usize) -> usize {
    (4.0 * (observations as f64 / 100.0).powf(2.0 / 9.0)) as usize
}

/// One coefficient's standard error, with Bartlett weights and no small-sample correction.
///
/// With hₜ an observation's influence times its residual, the variance is Σₛ Σₜ max(0, 1 − |s − t|/(L + 1)) hₛhₜ.
/// That equals the sum of the squared totals of h over every window of L + 1 places, divided by L + 1: a form that
/// cannot be negative and takes one pass. Observations on either side of a gap count as neighbours.
pub(super) fn standard_error(influence: &[f64], residuals: &[f64], lags: usize) -> f64 {
    let score = |index: usize| residuals.get(index).map_or(0.0, |residual| residual * influence[index]);
    let (mut window, mut squares) = (0.0, 0.0);
    for end in 0..residuals.len() + lags {
        window += score(end);
        squares += window * window;
        window -= end.checked_sub(lags).map_or(0.0, score);
    }
    (squares / (lags + 1) as f64).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equals_the_double_sum_for_any_number_of_lags() {
        let (influence, residuals) = ([0.5, -1.0, 2.0, 0.25, 1.5], [1.0, 3.0, -2.0, 4.0, 0.5]);
        for lags in 0..8 {
            let score = |index: usize| influence[index] * residuals[index];
            let weight = |s: usize, t: usize| (1.0 - s.abs_diff(t) as f64 / (lags + 1) as f64).max(0.0);
            let variance: f64 = (0..25).map(|i| weight(i / 5, i % 5) * score(i / 5) * score(i % 5)).sum();
            let found = standard_error(&influence, &residuals, lags);
            assert!((found - variance.sqrt()).abs() < 1e-14, "{found} against {} at {lags} lags", variance.sqrt());
        }
    }
}
