//! The page that lists every other page's lessons.

use crate::content::{Layout, Page};
use crate::scenario::Form;

static FORM: Form = Form::empty("lessons");

pub static PAGE: Page = Page {
    layout: Layout::Lessons,
    name: "Lessons",
    title: "Lessons",
    lede: "Short guided experiments on credit default swaps, which are insurance on loans. At each step you predict \
        what a change will do, and then the model answers. Every step has its own link.",
    ..Page::blank(&FORM)
};
