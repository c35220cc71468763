//! The page's end of a Web Worker.

use super::browser::{Handler, Listener};
use cds_lab::jobs::{Reply, Request};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, MessageEvent};

// Defined in boot.js.
#[wasm_bindgen(js_namespace = cdsLab)]
extern "C" {
    #[wasm_bindgen(catch, js_name = startWorker)]
    fn start_worker() -> Result<web_sys::Worker, JsValue>;
    #[wasm_bindgen(js_name = sendJob)]
    fn send_job(worker: &web_sys::Worker, bytes: &Blob, request: Uint8Array);
}

pub enum News {
    /// The share of the job that is done.
    Progress(f64),
    Done(Reply),
    /// Why the worker could not do its job. It is of no further use.
    Broken(String),
}

/// It stops when this is dropped.
pub struct Worker {
    worker: web_sys::Worker,
    _listener: Listener,
}

impl Worker {
    /// `None` where a browser or a frame allows no worker.
    pub fn start(hear: impl Fn(News) + 'static) -> Option<Self> {
        let worker = start_worker().ok()?;
        let handler = Handler::new(leptos::ev::message, move |event: MessageEvent| hear(news(&event.data())));
        Some(Self { _listener: handler.listen(&worker), worker })
    }

    pub fn send(&self, request: &Request, bytes: &Blob) {
        send_job(&self.worker, bytes, postcard::to_allocvec(request).unwrap_or_default()[..].into());
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// See worker-start.js for what a worker posts.
fn news(message: &JsValue) -> News {
    if let Some(share) = message.as_f64() {
        return News::Progress(share);
    }
    match message.dyn_ref::<Uint8Array>().map(|bytes| postcard::from_bytes(&bytes.to_vec())) {
        Some(Ok(reply)) => News::Done(reply),
        _ => News::Broken(message.as_string().unwrap_or_else(|| "please reload the page".into())),
    }
}
