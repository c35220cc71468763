//! Small services of the browser. Sandboxes and permissions can refuse any of them, so none of them panics.

use leptos::ev::EventDescriptor;
use leptos::prelude::*;
use std::borrow::Cow;
use std::rc::Rc;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, Element, Event, EventTarget, HtmlAnchorElement, Url};

// Defined in boot.js.
#[wasm_bindgen(js_namespace = cdsLab)]
extern "C" {
    /// The page's address without its fragment. The query stays, since a host may need a token in it.
    #[wasm_bindgen(js_name = address)]
    pub fn base_url() -> String;
    pub fn crashed(cause: &str);
    /// Whether a page of another origin frames this one, so that its storage may not be the site's own.
    #[wasm_bindgen(js_name = isGuest)]
    pub fn is_guest() -> bool;
    /// Keeps the current link where the crash screen can still reach it.
    pub fn remember(fragment: &str);
}

#[wasm_bindgen]
extern "C" {
    // web-sys has no form of this that survives a missing clipboard, as on plain HTTP.
    #[wasm_bindgen(catch, js_namespace = ["navigator", "clipboard"], js_name = writeText)]
    fn write_clipboard(text: &str) -> Result<js_sys::Promise, JsValue>;
}

pub fn later(milliseconds: u64, action: impl FnOnce() + 'static) -> Option<TimeoutHandle> {
    set_timeout_with_handle(Box::new(action) as Box<dyn FnOnce()>, Duration::from_millis(milliseconds)).ok()
}

/// Tries to copy `text`, and sets `status` to what the user should know.
pub fn copy(text: &str, status: RwSignal<String>) {
    let tell = move |message: &'static str| move |_: JsValue| drop(status.try_set(message.into()));
    let refused = tell("The browser blocked copying. Select the text and copy it yourself.");
    match write_clipboard(text) {
        Ok(promise) => {
            let handlers = [tell("Copied."), refused].map(Closure::<dyn FnMut(JsValue)>::new);
            let _ = promise.then2(&handlers[0], &handlers[1]);
            handlers.into_iter().for_each(Closure::forget);
        }
        Err(error) => refused(error),
    }
}

pub fn blob(bytes: &[u8], media_type: &str) -> Option<Blob> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_u8_array_sequence_and_options(&js_sys::Array::of1(&js_sys::Uint8Array::from(bytes)), &options).ok()
}

pub fn download_url(file: &str, url: &str) {
    if let Ok(anchor) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        anchor.set_href(url);
        anchor.set_download(&format!("cds-lab-{file}"));
        anchor.click();
    }
}

pub fn download_text(file: &str, text: &str) {
    download_bytes(file, text.as_bytes());
}

pub fn download_bytes(file: &str, bytes: &[u8]) {
    let media_type = match file.rsplit('.').next() {
        Some("svg") => "image/svg+xml",
        Some("csv") => "text/csv",
        // Given any other type, some browsers add an extension of their own.
        _ => "application/octet-stream",
    };
    if let Some(url) = blob(bytes, media_type).and_then(|blob| Url::create_object_url_with_blob(&blob).ok()) {
        download_url(file, &url);
        later(60_000, move || drop(Url::revoke_object_url(&url)));
    }
}

/// Moves the keyboard's focus once the view has caught up.
pub fn focus_soon(selector: &str) {
    let selector = selector.to_owned();
    let focus = move || {
        if let Ok(Some(element)) = document().query_selector(&selector) {
            // What is folded away cannot take the focus.
            if let Ok(Some(fold)) = element.closest(".fold > details") {
                let _ = fold.set_attribute("open", "");
            }
            let _ = element.unchecked_into::<web_sys::HtmlElement>().focus();
        }
    };
    later(0, focus);
}

/// What the user has put in the box or menu that an event came from.
pub fn value_of(event: &Event) -> String {
    event.target().map(|target| target.unchecked_into::<web_sys::HtmlInputElement>().value()).unwrap_or_default()
}

/// A kind of event, and what to do about it.
#[derive(Clone)]
pub struct Handler {
    event: Cow<'static, str>,
    handle: Rc<dyn Fn(Event)>,
}

impl Handler {
    pub fn new<E: EventDescriptor<EventType: JsCast>>(event: E, handle: impl Fn(E::EventType) + 'static) -> Self {
        Self { event: event.name(), handle: Rc::new(move |event| handle(event.unchecked_into())) }
    }

    pub fn listen(self, target: &EventTarget) -> Listener {
        let Self { event, handle } = self;
        // An event can fire while a view is being built, and must not subscribe that view to what it reads.
        let callback = Closure::<dyn Fn(Event)>::new(move |event| untrack(|| handle(event)));
        let _ = target.add_event_listener_with_callback(&event, callback.as_ref().unchecked_ref());
        Listener { target: target.clone(), event, callback }
    }
}

/// Listens for an event until dropped.
pub struct Listener {
    target: EventTarget,
    event: Cow<'static, str>,
    callback: Closure<dyn Fn(Event)>,
}

impl Drop for Listener {
    fn drop(&mut self) {
        let _ = self.target.remove_event_listener_with_callback(&self.event, self.callback.as_ref().unchecked_ref());
    }
}

/// Watches an element's size and whether it is on screen, until dropped.
pub struct Watch {
    size: web_sys::ResizeObserver,
    sight: web_sys::IntersectionObserver,
    _callbacks: [Closure<dyn Fn(js_sys::Array)>; 2],
}

impl Watch {
    pub fn new(element: &Element, resized: impl Fn() + 'static, seen: impl Fn(bool) + 'static) -> Option<Self> {
        let on_sight = move |entries: js_sys::Array| {
            seen(entries.at(-1).unchecked_into::<web_sys::IntersectionObserverEntry>().is_intersecting());
        };
        let callbacks = [Closure::new(move |_| resized()), Closure::new(on_sight)];
        let size = web_sys::ResizeObserver::new(callbacks[0].as_ref().unchecked_ref()).ok()?;
        let sight = web_sys::IntersectionObserver::new(callbacks[1].as_ref().unchecked_ref()).ok()?;
        size.observe(element);
        sight.observe(element);
        Some(Self { size, sight, _callbacks: callbacks })
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.size.disconnect();
        self.sight.disconnect();
    }
}
