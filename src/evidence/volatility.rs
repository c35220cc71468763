//! The volatility of a CDS premium over the past year, as the regressions and the CVA charge use it.

use crate::numerics::series::{Day, Series};

/// A year of daily changes.
pub(super) const WINDOW: usize = 252;

/// The sample deviation of the last 252 changes between consecutive observations, not annualised.
///
/// Each window is the end of one block of 252 changes and the start of the next, so the time is linear and nothing
/// is ever subtracted from a running sum: an outlier leaves no trace once it is out of the window.
pub fn rolling_volatility(series: &[(Day, f64)]) -> Series {
    let changes: Series = series.windows(2).map(|pair| (pair[1].0, pair[1].1 - pair[0].1)).collect();
    let mut volatility = Series::new();
    // What is still in the window of the previous block, with the longest tail last.
    let mut tails: Vec<Moments> = Vec::new();
    for block in changes.chunks(WINDOW) {
        let mut head = Moments::default();
        for &(day, change) in block {
            head = head.join(Moments::of(change));
            let window = tails.pop().map_or(head, |tail| tail.join(head));
            if window.count == WINDOW as f64 {
                volatility.push((day, (window.squares / (window.count - 1.0)).sqrt()));
            }
        }
        let mut tail = Moments::default();
        for &(_, change) in block[1..].iter().rev() {
            tail = tail.join(Moments::of(change));
            tails.push(tail);
        }
    }
    volatility
}

#[derive(Clone, Copy, Default)]
struct Moments {
    count: f64,
    mean: f64,
    /// The sum of squared deviations from the mean.
    squares: f64,
}

impl Moments {
    fn of(value: f64) -> Self {
        Self { count: 1.0, mean: value, squares: 0.0 }
    }

    fn join(self, other: Self) -> Self {
        let (count, gap) = (self.count + other.count, other.mean - self.mean);
        let share = other.count / count;
        let squares = self.squares + other.squares + gap * gap * self.count * share;
        Self { count, mean: self.mean + gap * share, squares }
    }
}
