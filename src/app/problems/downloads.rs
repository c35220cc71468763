//! Buttons that have the Web Worker write a file, with its progress and outcome.

use super::drafts::{Draft, recall};
use crate::app::browser;
use crate::app::element::tag;
use crate::app::state::Desk;
use crate::app::widgets::{announced, button, group, keep, live, nothing, paragraph, refusal};
use crate::app::worker::{News, Worker};
use cds_lab::jobs::{Reply, Request};
use cds_lab::pages::problems::export::Order;
use cds_lab::pages::problems::{SET, typed};
use leptos::prelude::*;
use std::cell::RefCell;
use std::rc::Rc;

/// The box that says how many variants a course system gets.
pub const COUNT: Draft = ("variants", "20");
const NO_WORKER: &str = "The file could not be written, because the Web Worker that does it is not available. Check \
    the connection and try again, or reload the page. Some frames allow no worker.";

#[derive(Clone)]
pub struct Downloads {
    desk: Desk,
    /// The box whose text goes with each order.
    source: Draft,
    /// A worker of its own, so that an import under way is not disturbed.
    job: Rc<RefCell<Option<Worker>>>,
    /// The share done, or empty if no file is being written.
    progress: RwSignal<String>,
    summary: RwSignal<String>,
    failure: RwSignal<String>,
}

/// Ends a job with the view that it reports to. The job's own listener would otherwise keep it alive.
struct Leaving(Rc<RefCell<Option<Worker>>>);

impl Drop for Leaving {
    fn drop(&mut self) {
        self.0.take();
    }
}

impl Downloads {
    pub fn new(desk: Desk, source: Draft) -> Self {
        let (job, empty) = (Rc::<RefCell<_>>::default(), || RwSignal::new(String::new()));
        keep(Leaving(job.clone()));
        Self { desk, source, job, progress: empty(), summary: empty(), failure: empty() }
    }

    /// For each label and file.
    pub fn buttons(self, files: &[(&str, &'static str)]) -> AnyView {
        let Self { progress, summary, failure, .. } = self;
        let mut row = Vec::new();
        for &(label, file) in files {
            let own = self.clone();
            row.push(button("", label, move || own.start(file)));
        }
        let working = move || {
            let (share, own) = (progress.get(), self.clone());
            if share.is_empty() {
                return nothing();
            }
            let cancel = button("quiet", "Cancel", move || own.finish("Cancelled.", ""));
            group("choices", vec![tag("progress").label("Writing the file").attr("value", &share).empty(), cancel])
        };
        row.push(live(working));
        let failed = move || if failure.read().is_empty() { nothing() } else { refusal(&failure.read()) };
        let summary = announced(live(move || paragraph("note", &summary.read())));
        group("", vec![group("choices", row), summary, live(failed)])
    }

    fn finish(&self, summary: &str, failure: &str) {
        self.job.take();
        self.progress.set(String::new());
        self.summary.set(summary.into());
        self.failure.set(failure.into());
    }

    fn start(&self, file: &'static str) {
        self.finish("", "");
        let text = browser::blob(recall(self.source.0, self.source.1).as_bytes(), "");
        let own = self.clone();
        let (Some(text), Some(worker)) = (text, Worker::start(move |news| own.receive(file, news))) else {
            return self.finish("", NO_WORKER);
        };
        let (scenario, count, address) = (self.desk.scenario(), recall(COUNT.0, COUNT.1), browser::base_url());
        let order = Order { file, set: typed(&scenario, &SET), count: &count, address: &address };
        worker.send(&Request::Write(order), &text);
        self.job.replace(Some(worker));
        self.progress.set("0".into());
    }

    fn receive(&self, file: &str, news: News) {
        match news {
            News::Progress(share) => self.progress.set(share.to_string()),
            News::Done(Reply::Written(delivery)) => {
                browser::download_bytes(file, &delivery.bytes);
                self.finish(&delivery.summary, "");
            }
            News::Done(Reply::Refusal(reason)) => self.finish("", &reason),
            News::Done(_) | News::Broken(_) => self.finish("", NO_WORKER),
        }
    }
}
