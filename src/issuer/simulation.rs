//! Seeded paths of capital: a check on the solved value, and the chance of closure.
//!
//! Between two defaults capital is a Brownian motion, and a Brownian bridge says exactly whether and when it touched the
//! boundary. So there is no time step, and no bias from one.

use super::book::Book;
use super::frictions::Frictions;
use super::seller::Position;
use fastrand::Rng;

/// About how many stretches between defaults one estimate may draw.
const BUDGET: f64 = 12_000.0;
const PATHS: (f64, f64) = (20.0, 4000.0);
/// A drawn path has this many even steps, besides its jumps.
const DRAWN_STEPS: usize = 120;
/// A chance of e to minus this power is below any random draw but zero.
const IMPOSSIBLE: f64 = 40.0;
/// A bridge that ends nearer to zero than this share of its start is taken to end there.
const NEAREST_END: f64 = 1e-12;

pub struct Simulation {
    book: Book,
    capital: f64,
    drift: f64,
    pub boundary: f64,
    seed: u64,
}

/// A sample mean and its standard error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mean {
    pub value: f64,
    pub standard_error: f64,
    pub paths: usize,
}

pub struct Path {
    /// Years and capital. A jump is two points at one time.
    pub points: Vec<(f64, f64)>,
    pub closed: bool,
}

/// When the paths that closed did so, in order, out of how many.
pub struct Closures {
    times: Vec<f64>,
    pub paths: usize,
}

impl Closures {
    pub fn chance_by(&self, years: f64) -> f64 {
        self.times.partition_point(|&time| time <= years) as f64 / self.paths as f64
    }
}

/// Kinderman and Monahan's ratio of uniforms, whose two quick tests spare most draws a logarithm.
fn normal(rng: &mut Rng) -> f64 {
    loop {
        let (u, v) = (1.0 - rng.f64(), 1.715_528 * (rng.f64() - 0.5));
        let square = (v / u) * (v / u);
        // −ln u lies between 1 − u and 1/u − 1.
        if square <= 4.0 * (1.0 - u) || square <= 4.0 * (1.0 / u - 1.0) && square <= -4.0 * u.ln() {
            return v / u;
        }
    }
}

fn exponential(rng: &mut Rng) -> f64 {
    -(1.0 - rng.f64()).ln()
}

impl Simulation {
    pub fn new(position: &Position, premium: f64, seed: u64) -> Self {
        let Position { book, capital } = *position;
        Self { book, capital, drift: book.parameters.m + book.income(premium), boundary: book.boundary(premium), seed }
    }

    fn default_rate(&self) -> f64 {
        if self.book.size > 0.0 { self.book.parameters.lambda } else { 0.0 }
    }

    /// Each path has its own stream, so that it moves smoothly with a slider instead of being drawn afresh.
    fn streams(&self, count: usize) -> impl Iterator<Item = Rng> {
        let mut seeds = Rng::with_seed(self.seed);
        (0..count).map(move |_| seeds.fork())
    }

    fn affordable_paths(&self, years: f64) -> usize {
        (BUDGET / (1.0 + self.default_rate() * years)).clamp(PATHS.0, PATHS.1) as usize
    }

    /// V = δ E∫e^(−rt) X dt = (δ/r) E[X at a time drawn at rate r, or 0 if closed by then]. With frictions, negative
    /// capital counts 1 + κ times, and a default that closes the firm before that time costs the collateral it takes.
    pub fn value(&self) -> Mean {
        let (r, payout) = (self.book.parameters.r, self.book.parameters.payout_rate());
        let Frictions { equity_cost, margin, .. } = self.book.frictions;
        let paths = self.affordable_paths(1.0 / r);
        let (mut sum, mut squares) = (0.0, 0.0);
        for mut rng in self.streams(paths) {
            let years = exponential(&mut rng) / r;
            let mut lowest = self.boundary;
            let worth = match self.run(&mut rng, years, 1, &mut |_, capital| lowest = lowest.min(capital)) {
                Ok(capital) => capital + equity_cost * capital.min(0.0),
                Err(_) => (lowest - self.boundary).max(-self.book.size * margin),
            };
            let draw = worth * payout / r;
            sum += draw;
            squares += draw * draw;
        }
        let count = paths as f64;
        let variance = (squares - sum * sum / count).max(0.0) / (count - 1.0);
        Mean { value: sum / count, standard_error: (variance / count).sqrt(), paths }
    }

    pub fn closures(&self, years: f64) -> Closures {
        let paths = self.affordable_paths(years);
        let closure = |mut rng| self.run(&mut rng, years, 1, &mut |_, _| {}).err();
        let mut times: Vec<f64> = self.streams(paths).filter_map(closure).collect();
        times.sort_unstable_by(f64::total_cmp);
        Closures { times, paths }
    }

    pub fn paths(&self, years: f64, count: usize) -> Vec<Path> {
        let path = |mut rng| {
            let mut points = vec![(0.0, self.capital)];
            let closed = self.run(&mut rng, years, DRAWN_STEPS, &mut |time, x| points.push((time, x))).is_err();
            Path { points, closed }
        };
        self.streams(count).map(path).collect()
    }

    /// Capital after `years`, or the time of closure. Visits the end of each of `steps` and both ends of each jump.
    fn run(&self, rng: &mut Rng, years: f64, steps: usize, visit: &mut dyn FnMut(f64, f64)) -> Result<f64, f64> {
        let (mut time, mut capital, mut step) = (0.0, self.capital, 1);
        let mut default_time =
            if self.default_rate() > 0.0 { exponential(rng) / self.default_rate() } else { f64::INFINITY };
        while capital > self.boundary {
            if step > steps {
                return Ok(capital);
            }
            let step_time = years * step as f64 / steps as f64;
            let span = step_time.min(default_time) - time;
            let variance = self.book.parameters.sigma.powi(2) * span;
            let end = capital + self.drift * span + variance.sqrt() * normal(rng);
            if let Some(share) = crossing(rng, capital - self.boundary, end - self.boundary, variance) {
                visit(time + share * span, self.boundary);
                return Err(time + share * span);
            }
            (time, capital) = (time + span, end);
            visit(time, capital);
            if default_time < step_time {
                capital -= self.book.jump();
                visit(time, capital);
                default_time += exponential(rng) / self.default_rate();
            } else {
                step += 1;
            }
        }
        Err(time)
    }
}

/// How far through a Brownian bridge from `start` > 0 to `end` it first touches zero, if it does.
fn crossing(rng: &mut Rng, start: f64, end: f64, variance: f64) -> Option<f64> {
    let (exponent, draw) = (2.0 * start * end / variance, rng.f64());
    if end > 0.0 && (exponent > IMPOSSIBLE || draw >= (-exponent).exp()) {
        return None;
    }
    // The time before the touch over the time after it is inverse Gaussian (Michael, Schucany and Haas, 1976).
    let mean = start / end.abs().max(NEAREST_END * start);
    let spread = mean * normal(rng).powi(2) * variance / (2.0 * start * start);
    let factor = 1.0 + spread + (spread * (2.0 + spread)).sqrt();
    let odds = if rng.f64() * (1.0 + factor) <= factor { mean / factor } else { mean * factor };
    Some(1.0 - 1.0 / (1.0 + odds))
}
