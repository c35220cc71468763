//! The Web Worker: a binary of its own, so that the page's first load carries no code to read or write files.

/// Takes a `Request` and returns a `Reply`, both in postcard's encoding.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn read_file(bytes: &[u8], request: &[u8], progress: &js_sys::Function) -> Vec<u8> {
    let mut report = reporter(progress);
    let reply =
        postcard::from_bytes(request).map(|request| cds_lab::study::reading::answer(&request, bytes, &mut report));
    reply.and_then(|reply| postcard::to_allocvec(&reply)).unwrap_or_default()
}

/// Writes one of the lecturer's files; see `export::fulfil`.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn write_problems(text: &[u8], order: &str, progress: &js_sys::Function) -> Vec<u8> {
    cds_lab::pages::problems::export::fulfil(order, text, &mut reporter(progress))
}

#[cfg(target_arch = "wasm32")]
fn reporter(progress: &js_sys::Function) -> impl FnMut(f64) {
    |share| drop(progress.call1(&wasm_bindgen::JsValue::NULL, &share.into()))
}

fn main() {}
