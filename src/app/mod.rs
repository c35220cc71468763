//! The Leptos pages and widgets: the only code that touches the browser.

mod address;
mod background;
mod benchmark;
mod browser;
mod chart;
mod claims;
mod controls;
mod element;
mod essay;
mod figure_card;
mod full_screen;
mod lesson;
mod model_page;
mod offers;
mod pacing;
mod problems;
mod results;
mod sections;
mod share;
mod site;
mod state;
mod study;
mod terms;
mod toolbar;
mod widgets;
mod worker;

use wasm_bindgen::JsCast;

pub fn start() {
    std::panic::set_hook(Box::new(|panic| browser::crashed(&panic.to_string())));
    let root = leptos::prelude::document().get_element_by_id("app").expect("index.html has #app");
    pacing::paint_first();
    leptos::mount::mount_to(root.unchecked_into(), site::site).forget();
}
