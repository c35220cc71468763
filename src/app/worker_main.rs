//! The Web Worker: a binary of its own, so that the page's first load carries no code to read or write files.

/// Takes a `Request` and returns a `Reply`.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn answer(request: &[u8], bytes: &[u8], progress: &js_sys::Function) -> Vec<u8> {
    let mut report = |share: f64| drop(progress.call1(&wasm_bindgen::JsValue::NULL, &share.into()));
    let reply = postcard::from_bytes(request).map(|request| cds_lab::jobs::answer(&request, bytes, &mut report));
    reply.and_then(|reply| postcard::to_allocvec(&reply)).unwrap_or_default()
}

fn main() {}
