//! What a page is made of. It knows no model: the pages themselves are in `pages/`.

pub mod essay;
pub mod glossary;
mod inputs;
mod kind;
pub mod lesson;
pub mod mathml;
pub mod output;
mod page;
pub mod problem;
pub(crate) mod recent;
mod section;

pub use inputs::{Data, Inputs};
pub use kind::Kind;
pub use output::{Cell, Download, Output, Table};
pub use page::{Layout, Menu, Note, Onward, Page, Summary, Terms};
pub use section::{Fold, Section};
