//! From files to results: the grid, the warnings and their repairs, saved studies, and the exports.

#[path = "../common/mod.rs"]
mod common;
mod exports;
mod faults;
mod flaws;
mod grid;
mod guesses;
mod panels;
mod saved;
mod support;
