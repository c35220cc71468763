//! Settles whether 03/11/08 has its day, its month or its year first.

use super::block::Block;
use crate::import::ask::{Asker, Choice, Stop};
use crate::import::cell::{Cell, Dated, Order};
use crate::import::grid::Grid;

const ORDERS: [Order; 3] = [Order::Dmy, Order::Mdy, Order::Ymd];
/// In days: a step of at most a quarter, and a gap of most of a year.
const STEADY_STEP: u32 = 95;
const YEARLY_GAP: u32 = 270;

/// The order of each block's dates, or `None` where it makes no difference.
pub fn settle(grid: &Grid, blocks: &[Block], asker: &Asker) -> Result<Vec<Option<Order>>, Stop> {
    let evidence: Vec<Evidence> = blocks.iter().map(|block| Evidence::gather(grid, block)).collect();
    let mut proven = evidence.iter().filter_map(Evidence::proven);
    let shared = proven.next().filter(|&first| proven.all(|order| order == first));
    let settle_one = |(evidence, block): (&Evidence, &Block)| {
        let Some((first, dated)) = evidence.first else { return Ok(None) };
        let possible = evidence.possible();
        let hinted = shared.or_else(|| spelt_out(grid, block)).filter(|order| possible.contains(order));
        if let Some(order) = evidence.proven().or(hinted) {
            return Ok(Some(order));
        }
        match (evidence.doubtful, &possible[..]) {
            (_, []) => ask_about_mixture(evidence, asker, first, dated).map(Some),
            (Some((cell, dated)), _) => ask_about_doubt(&possible, asker, cell, dated).map(Some),
            (None, [order, ..]) => Ok(Some(*order)),
        }
    };
    evidence.iter().zip(blocks).map(settle_one).collect()
}

pub fn phrase(order: Order) -> &'static str {
    ["dates day first", "dates month first", "dates year first"][order as usize]
}

/// The course of a column's dates under one order.
#[derive(Clone, Copy, Default)]
pub struct Path {
    last: Option<i32>,
    rises: Steps,
    falls: Steps,
    /// The days from each row to the next, added up.
    pub length: u64,
}

/// The steps that a path takes in one direction.
#[derive(Clone, Copy, Default)]
struct Steps {
    count: usize,
    longest: u32,
}

impl Path {
    pub fn visit(&mut self, day: i32) {
        let last = self.last.replace(day).unwrap_or(day);
        if day != last {
            let steps = if day > last { &mut self.rises } else { &mut self.falls };
            *steps = Steps { count: steps.count + 1, longest: steps.longest.max(day.abs_diff(last)) };
        }
        self.length += u64::from(day.abs_diff(last));
    }

    fn is_sorted(self) -> bool {
        self.rises.count == 0 || self.falls.count == 0
    }

    /// In its main direction, since a long table goes back to the start for each label.
    fn longest_step(self) -> u32 {
        if self.rises.count >= self.falls.count { self.rises.longest } else { self.falls.longest }
    }
}

#[derive(Default)]
struct Evidence<'a> {
    /// The first cell that needs an order.
    first: Option<(Cell<'a>, Dated)>,
    /// A cell that is a different date under different orders, if possible with day and month in doubt.
    doubtful: Option<(Cell<'a>, Dated)>,
    /// For each order, the first cell that it cannot read.
    against: [Option<Cell<'a>>; 3],
    paths: [Path; 3],
}

impl<'a> Evidence<'a> {
    fn gather(grid: &'a Grid, block: &Block) -> Self {
        let mut evidence = Self::default();
        let differ = |dated: Dated, a, b| dated.read(a).zip(dated.read(b)).is_some_and(|(a, b)| a != b);
        let swaps = |dated| differ(dated, Order::Dmy, Order::Mdy);
        for cell in grid.cells(block.dates.index, block.first_row..grid.height()) {
            let Some(dated) = cell.date().filter(|dated| dated.needs_order) else { continue };
            evidence.first.get_or_insert((cell, dated));
            let is_better = match evidence.doubtful {
                Some((_, earlier)) => !swaps(earlier) && swaps(dated),
                None => swaps(dated) || ORDERS.iter().any(|&order| differ(dated, order, Order::Ymd)),
            };
            if is_better {
                evidence.doubtful = Some((cell, dated));
            }
            for order in ORDERS {
                match dated.read(order) {
                    Some(stamp) => evidence.paths[order as usize].visit(stamp.day.0),
                    None => _ = evidence.against[order as usize].get_or_insert(cell),
                }
            }
        }
        evidence
    }

    /// The orders that read every cell. Nearly any two-digit year could be a day, so year first is also judged by the
    /// course of the dates. Twelve days in a row look just like twelve months, so day against month is judged only once
    /// the year turns: nobody has data for the first days of each January alone.
    fn possible(&self) -> Vec<Order> {
        let mut possible: Vec<Order> =
            ORDERS.into_iter().filter(|&order| self.against[order as usize].is_none()).collect();
        if let [others @ .., Order::Ymd] = &possible[..] {
            let year_first = self.paths[Order::Ymd as usize];
            let mut paths = others.iter().map(|&order| self.paths[order as usize]);
            if paths.clone().any(|path| year_first.length > 3 * path.length) {
                possible.pop();
            } else if year_first.is_sorted() && paths.all(|path| !path.is_sorted()) {
                return vec![Order::Ymd];
            }
        }
        if let [first, second] = possible[..]
            && second != Order::Ymd
        {
            match [first, second].map(|order| self.paths[order as usize].longest_step()) {
                [1..=STEADY_STEP, (YEARLY_GAP..)] => return vec![first],
                [(YEARLY_GAP..), 1..=STEADY_STEP] => return vec![second],
                _ => {}
            }
        }
        possible
    }

    fn proven(&self) -> Option<Order> {
        if let [order] = self.possible()[..] { Some(order) } else { None }
    }
}

/// The order that a heading such as "Date (dd/mm/yyyy)" states.
fn spelt_out(grid: &Grid, block: &Block) -> Option<Order> {
    grid.cells(block.dates.index, 0..block.first_row).rev().take(10).find_map(|cell| {
        let letters = cell.text.to_lowercase().replace(['/', '.', '-'], "");
        let patterns = [["ddmmyy", "ttmmjj", "jjmmaa"], ["mmddyy"; 3], ["yymmdd"; 3]];
        let position = patterns.iter().position(|spellings| spellings.iter().any(|pattern| letters.contains(pattern)));
        position.map(|position| ORDERS[position])
    })
}

fn ask_about_doubt(possible: &[Order], asker: &Asker, cell: Cell, dated: Dated) -> Result<Order, Stop> {
    let choices: Vec<_> = possible.iter().map(|&order| choice(order, cell, dated)).collect();
    let parts = if possible.contains(&Order::Ymd) { "day, month or year" } else { "day or month" };
    asker.choose("date-order", &choices, || {
        let (text, row) = (cell.text, cell.row + 1);
        format!("The date “{text}” in row {row} is ambiguous, and no other row settles it. Is the {parts} first?")
    })
}

fn ask_about_mixture(evidence: &Evidence, asker: &Asker, cell: Cell, dated: Dated) -> Result<Order, Stop> {
    let orders = &ORDERS[..if dated.two_digit_year { 3 } else { 2 }];
    let choices: Vec<_> = orders.iter().map(|&order| choice(order, cell, dated)).collect();
    asker.choose("date-order", &choices, || {
        let [not_day_first, not_month_first, _] = evidence.against.map(|against| {
            let against = against.unwrap_or(cell);
            format!("“{}” in row {}", against.text, against.row + 1)
        });
        format!(
            "The dates are in mixed orders: {not_day_first} cannot be day first, and {not_month_first} cannot be month \
             first. Which order is right? Rows that do not fit it will be skipped."
        )
    })
}

fn choice(order: Order, cell: Cell, dated: Dated) -> Choice<Order> {
    let (keyword, label) =
        [("day-first", "Day first"), ("month-first", "Month first"), ("year-first", "Year first")][order as usize];
    let example = dated.read(order).map(|stamp| format!(": {} is {}", cell.text, stamp.day)).unwrap_or_default();
    Choice::new(keyword, format!("{label}{example}"), order)
}
