//! Bisection on a condition, which unlike a root finder copes with plateaus and jumps.

/// Enough to reach neighbouring doubles, unless the answer is below 10⁻⁸ of the starting interval.
const MAX_HALVINGS: usize = 80;

/// The point at which a condition that holds at `low` and fails at `high` starts to fail.
///
/// The result is above `low`, at most `high`, and on the side where the condition fails.
pub fn first_failure(mut low: f64, mut high: f64, holds: &dyn Fn(f64) -> bool) -> f64 {
    for _ in 0..MAX_HALVINGS {
        let middle = low.midpoint(high);
        if middle <= low || middle >= high {
            break;
        }
        if holds(middle) {
            low = middle;
        } else {
            high = middle;
        }
    }
    high
}

#[cfg(test)]
mod tests {
    use super::first_failure;

    #[test]
    fn finds_the_start_of_a_plateau_to_the_last_bit() {
        assert_eq!(first_failure(0.0, 1.0, &|x| (0.3 - x).max(0.0) > 0.0), 0.3);
    }

    #[test]
    fn never_returns_the_end_at_which_the_condition_holds() {
        assert!(first_failure(0.0, 1.0, &|x| x == 0.0) > 0.0);
    }
}
