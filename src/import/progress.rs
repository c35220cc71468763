//! Turns the progress of each stage into at most one report for each whole percent.

pub struct Progress<'a> {
    report: &'a mut dyn FnMut(f64),
    stage_start: f64,
    stage_share: f64,
    percent: u8,
}

impl<'a> Progress<'a> {
    pub fn new(report: &'a mut dyn FnMut(f64)) -> Self {
        Self { report, stage_start: 0.0, stage_share: 1.0, percent: 0 }
    }

    /// Starts a stage that takes `share` of the whole work.
    pub fn begin(&mut self, start: f64, share: f64) {
        (self.stage_start, self.stage_share) = (start, share);
    }

    /// `done` of the stage's `total` steps are behind us.
    pub fn reach(&mut self, done: usize, total: usize) {
        let fraction = (done as f64 / total.max(1) as f64).min(1.0);
        self.rise_to((100.0 * (self.stage_start + self.stage_share * fraction)) as u8);
    }

    pub fn finish(&mut self) {
        self.rise_to(100);
    }

    fn rise_to(&mut self, percent: u8) {
        if percent > self.percent {
            self.percent = percent;
            (self.report)(f64::from(percent) / 100.0);
        }
    }
}
