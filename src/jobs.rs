//! What the page asks of its Web Worker, and the replies. Both travel in postcard's encoding.

use crate::import::{self, Answer, Outcome, Question};
use crate::pages::problems::export::{Delivery, Order};
use crate::study::saved::{self, Saved};
use crate::study::{File, Owner, reading};
use serde::{Deserialize, Serialize};

/// A request comes with the bytes of a file or a text, which are too many to be copied into it.
#[derive(Debug, Serialize, Deserialize)]
pub enum Request<'a> {
    /// Read the bytes, which have this name, given these answers to earlier questions.
    Read { name: &'a str, answers: Vec<Answer> },
    /// Say whom a typed name stands for.
    Identify(&'a str),
    /// Write one of the lecturer's files.
    Write(#[serde(borrow)] Order<'a>),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Ask(Question),
    File(File),
    Study(Saved),
    Owner(Owner),
    Written(Delivery),
    /// Why the request cannot be met.
    Refusal(String),
}

/// Only the worker calls this, so the page's module carries no code to read or write files.
pub fn answer(request: &Request, bytes: &[u8], progress: &mut dyn FnMut(f64)) -> Reply {
    match request {
        Request::Read { .. } if saved::is_study(bytes) => {
            Saved::read(bytes).map_or_else(|reason| Reply::Refusal(reason.to_string()), Reply::Study)
        }
        Request::Read { name, answers } => match import::read(bytes, answers, progress) {
            Ok(Outcome::Read(tables)) => Reply::File(reading::file(name, tables)),
            Ok(Outcome::Ask(question)) => Reply::Ask(question),
            Err(reason) => Reply::Refusal(reason.to_string()),
        },
        Request::Identify(name) => Reply::Owner(reading::identify(name)),
        Request::Write(order) => {
            order.write(&String::from_utf8_lossy(bytes), progress).map_or_else(Reply::Refusal, Reply::Written)
        }
    }
}
