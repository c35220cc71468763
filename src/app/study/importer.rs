//! The queue of files, which a Web Worker reads one at a time.

use super::drafting;
use super::storage::Storage;
use crate::app::browser;
use crate::app::state::Lab;
use crate::app::worker::{News, Worker};
use cds_lab::figure::format::sentence;
use cds_lab::import::{Answer, Question, check_size};
use cds_lab::jobs::{Reply, Request};
use cds_lab::scenario::Link;
use cds_lab::study::saved::Saved;
use cds_lab::study::settings::{SOVEREIGN, place_after_reading};
use cds_lab::study::{File, Owner, Record, Study};
use leptos::prelude::*;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use web_sys::Blob;

/// A module never gives memory back, so after a file this large its worker is let go.
const LARGE_FILE: f64 = 4e6;

#[derive(Clone)]
pub enum Status {
    Idle,
    Reading { name: String, share: f64 },
    Asking { name: String, question: Question },
}

struct Job {
    name: String,
    file: Blob,
    answers: Vec<Answer>,
    /// For a job that only asks whom `name` stands for.
    with_owner: Option<Rc<dyn Fn(Owner)>>,
}

#[derive(Default)]
struct Queue {
    /// The first is the one being read or asked about.
    jobs: VecDeque<Job>,
    /// Answers that hold for every file in the queue.
    shared_answers: Vec<Answer>,
    worker: Option<Worker>,
    /// Tells a change that was being prepared that it is no longer wanted.
    cancellations: usize,
}

#[derive(Clone, Copy)]
pub struct Importer {
    lab: Lab,
    queue: &'static RefCell<Queue>,
    pub status: RwSignal<Status>,
    pub failures: RwSignal<Vec<String>>,
    pub storage: Storage,
    /// What the last change took away, and the record before it.
    pub undo: RwSignal<Option<(String, Record)>>,
}

impl Importer {
    /// Made once, and kept until the tab closes: a file goes on loading while another page is shown.
    pub fn new(lab: Lab) -> Self {
        Self {
            lab,
            queue: Box::leak(Box::default()),
            status: RwSignal::new(Status::Idle),
            failures: RwSignal::default(),
            storage: Storage::new(lab),
            undo: RwSignal::new(None),
        }
    }

    pub fn change(self, change: impl FnOnce(&mut Record)) {
        self.undo.set(None);
        self.lab.study.write().change(change);
    }

    /// A change that would lose work, and so can be taken back.
    pub fn discard(self, notice: &str, change: impl FnOnce(&mut Record)) {
        self.offer_undo(notice);
        self.lab.study.write().change(change);
    }

    fn offer_undo(self, notice: &str) {
        let study = self.lab.study.read();
        self.undo.set((!study.is_synthetic()).then(|| (notice.into(), study.record().clone())));
    }

    /// Only the worker knows the world's sovereigns.
    pub fn identify(self, name: &str, with_owner: impl Fn(Owner) + 'static) {
        let Some(file) = browser::blob(&[], "") else { return };
        let job = Job { name: name.into(), file, answers: Vec::new(), with_owner: Some(Rc::new(with_owner)) };
        self.queue.borrow_mut().jobs.push_back(job);
        if self.queue.borrow().jobs.len() == 1 {
            self.read_next();
        }
    }

    pub fn enqueue(self, files: Vec<(String, Blob)>) {
        let was_idle = self.queue.borrow().jobs.is_empty();
        if was_idle {
            self.failures.set(Vec::new());
        }
        for (name, file) in files {
            match check_size(file.size() as u64) {
                Ok(()) => {
                    self.queue.borrow_mut().jobs.push_back(Job { name, file, answers: Vec::new(), with_owner: None })
                }
                Err(error) => self.report(&name, &error.to_string()),
            }
        }
        if was_idle {
            self.read_next();
        }
    }

    /// For the sheet in hand, or for every sheet and file in the queue that has the same question.
    pub fn answer(self, question: &Question, option: &str, is_for_all: bool) {
        let mut queue = self.queue.borrow_mut();
        if is_for_all {
            queue.shared_answers.push(Answer { key: question.topic().into(), option: option.into() });
        } else if let Some(job) = queue.jobs.front_mut() {
            job.answers.push(Answer { key: question.key.clone(), option: option.into() });
        }
        drop(queue);
        self.read_next();
    }

    /// Whether another sheet or file could have the same question.
    pub fn may_recur(self, question: &Question) -> bool {
        question.key != question.topic() || self.queue.borrow().jobs.len() > 1
    }

    /// Leaves out the file in hand, and goes on to the next.
    pub fn skip(self) {
        self.queue.borrow_mut().jobs.pop_front();
        self.read_next();
    }

    pub fn cancel(self) {
        self.queue.borrow_mut().worker = None;
        self.queue.borrow_mut().jobs.clear();
        self.queue.borrow_mut().cancellations += 1;
        self.read_next();
    }

    fn report(self, name: &str, reason: &str) {
        let mut failures = self.failures.get();
        failures.push(format!("{name} was not loaded, and nothing else has changed. {}", sentence(reason)));
        self.failures.set(failures);
    }

    fn read_next(self) {
        let mut queue = self.queue.borrow_mut();
        let Queue { jobs, shared_answers, worker, .. } = &mut *queue;
        let Some(job) = jobs.front() else {
            shared_answers.clear();
            self.lab.has_asked.set(false);
            return self.status.set(Status::Idle);
        };
        self.status.set(Status::Reading { name: job.name.clone(), share: 0.0 });
        *worker = worker.take().or_else(|| Worker::start(move |news| self.receive(news)));
        let request = match job.with_owner {
            Some(_) => Request::Identify(&job.name),
            None => Request::Read { name: &job.name, answers: [&shared_answers[..], &job.answers].concat() },
        };
        if let Some(worker) = worker {
            return worker.send(&request, &job.file);
        }
        drop(queue);
        self.receive(News::Broken("this browser or frame does not allow a Web Worker".into()));
    }

    fn receive(self, news: News) {
        let in_hand =
            self.queue.borrow().jobs.front().map(|job| (job.name.clone(), job.file.size(), job.with_owner.clone()));
        let Some((name, size, with_owner)) = in_hand else { return };
        let (reply, is_spent) = match news {
            News::Progress(share) => return self.status.set(Status::Reading { name, share }),
            News::Done(reply) => (reply, size > LARGE_FILE),
            News::Broken(reason) => (Reply::Refusal(reason), true),
        };
        self.queue.borrow_mut().worker.take_if(|_| is_spent);
        match reply {
            Reply::Ask(question) => {
                self.lab.has_asked.set(true);
                return self.status.set(Status::Asking { name, question });
            }
            Reply::File(file) => return self.add_to_study(file),
            Reply::Study(saved) => return self.open_study(name, saved),
            Reply::Owner(owner) => with_owner.into_iter().for_each(|use_it| use_it(owner.clone())),
            Reply::Refusal(reason) => self.report(&name, &reason),
            Reply::Written(_) => {}
        }
        self.skip();
    }

    /// Makes a large change, and then goes on to the next job.
    fn finish_with(self, change: impl Fn(&mut Record) + 'static, adopt: impl Fn(Study) + 'static) {
        let cancellations = self.queue.borrow().cancellations;
        let ready = move |study| {
            if self.queue.borrow().cancellations == cancellations {
                adopt(study);
                self.skip();
            }
        };
        drafting::prepare(self.lab, change, ready);
    }

    fn add_to_study(self, file: File) {
        let (name, link) = (file.source.name.clone(), self.lab.study_link());
        let adopt = move |study: Study| {
            let place = place_after_reading(&link.read().scenario, &study, &name);
            self.undo.set(None);
            self.lab.study.set(study);
            if let Some(place) = place {
                // A code would hold the page to this sovereign while later files arrive.
                drop(self.lab.set(link, SOVEREIGN.about.key, &(place + 1).to_string()));
            }
        };
        self.finish_with(move |record| record.add(file.clone()), adopt);
    }

    fn open_study(self, name: String, Saved { link, record }: Saved) {
        let adopt = move |study: Study| {
            self.offer_undo(&format!("{name} has replaced the study that was open."));
            self.lab.study.set(study);
            let (saved, _) = Link::decode(&link, &[self.lab.study_link().read().scenario.form]);
            self.lab.go(Link { frame: self.lab.link().frame, ..saved.scenario.into() });
        };
        self.finish_with(move |own| own.clone_from(&record), adopt);
    }
}
