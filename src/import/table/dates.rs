//! Gives each row of a block its date.

use super::Context;
use super::block::Block;
use super::date_column::{Coding, ONLY_EXCEL_FROM};
use super::order::{self, Path};
use crate::import::ask::{Choice, Stop};
use crate::import::cell::{Cell, Kind, Order, Stamp};
use crate::import::grid::Origin;
use crate::numerics::series::Day;

/// Fewer dates than this could all miss the weekend by chance.
const DATES_TO_TELL_WEEKDAYS: usize = 20;

/// Where a count of days starts: a keyword, who counts so, and day 0.
type Epoch = (&'static str, &'static str, Day);
const EXCEL: Epoch = ("excel", "Excel serial dates", Stamp::EXCEL_EPOCH);
const EXCEL_1904: Epoch = ("excel-1904", "Excel serial dates from 1904", Day(-24_107));
const STATA: Epoch = ("stata", "Stata day numbers", Day(-3653));
const R: Epoch = ("r", "R day numbers", Day(0));

#[derive(Clone, Copy)]
pub struct DatedRow {
    pub row: usize,
    pub stamp: Stamp,
}

/// The rows that have a date, from the top.
pub fn read(context: &mut Context, block: &Block, order: Option<Order>) -> Result<Vec<DatedRow>, Stop> {
    let grid = context.grid;
    let cells = grid.cells(block.dates.index, block.first_row..grid.height());
    let mut epoch = Stamp::EXCEL_EPOCH;
    match block.dates.coding {
        Coding::Days { .. } => epoch = settle_epoch(context, block)?,
        Coding::Compact => context.detect("dates as yyyymmdd"),
        Coding::Unix { .. } => context.detect("Unix times, in UTC"),
        Coding::Parts { day: None, .. } => context.detect("year and month in two columns"),
        Coding::Parts { .. } => context.detect("year, month and day in three columns"),
        Coding::Written => {}
    }
    order.into_iter().for_each(|order| context.detect(order::phrase(order)));
    let unswap = order.map_or(Ok(false), |order| should_unswap(context, block, epoch, order))?;

    let mut rows = Vec::new();
    let mut two_digit_years = false;
    for cell in cells {
        let Some(dated) = block.dates.read(grid, cell, epoch) else { continue };
        let Some(mut stamp) = dated.read(order.unwrap_or(Order::Dmy)) else { continue };
        if unswap && is_converted(block, cell) {
            stamp.day = swapped(stamp.day).unwrap_or(stamp.day);
        }
        stamp.millisecond =
            block.times.and_then(|column| grid.cell(cell.row, column)?.time()).unwrap_or(stamp.millisecond);
        two_digit_years |= dated.two_digit_year;
        rows.push(DatedRow { row: cell.row, stamp });
    }

    if two_digit_years {
        context.detect("two-digit years, read as 1950 to 2049");
    }
    if block.dates.monthly {
        context.detect("months, each dated on its first day");
    }
    if !rows.is_sorted_by_key(|row| row.stamp.day) && rows.iter().rev().is_sorted_by_key(|row| row.stamp.day) {
        context.detect("newest first");
    }
    Ok(rows)
}

/// Pairs each cell of a column with the index of its row in `rows`, if the row has a date.
pub fn join<'a>(
    cells: impl Iterator<Item = Cell<'a>>,
    rows: &[DatedRow],
) -> impl Iterator<Item = (Cell<'a>, Option<usize>)> {
    let mut next = 0;
    cells.map(move |cell| {
        let is_here = |index: usize| rows.get(index).is_some_and(|dated| dated.row == cell.row);
        let index = if is_here(next) { next } else { rows.partition_point(|dated| dated.row < cell.row) };
        next = index + usize::from(is_here(index));
        (cell, is_here(index).then_some(index))
    })
}

/// 17839 is in 1948 for Excel, in 2008 for Stata and in 2018 for R. Their weeks start on different days, so business
/// days tell them apart.
fn settle_epoch(context: &mut Context, block: &Block) -> Result<Day, Stop> {
    let grid = context.grid;
    let cells = grid.cells(block.dates.index, block.first_row..grid.height());
    let counts = cells.filter_map(|cell| Some((cell, cell.count().filter(|_| block.dates.holds_date(grid, cell))?)));
    let Some((cell, count)) = counts.clone().next() else { return Ok(Stamp::EXCEL_EPOCH) };

    let mut epochs = vec![EXCEL];
    // Bare serials in a 1904 workbook may have been pasted from elsewhere.
    if context.origin == (Origin::Workbook { from_1904: true }) {
        epochs.push(EXCEL_1904);
    }
    if counts.clone().all(|(_, count)| count < ONLY_EXCEL_FROM) {
        epochs = if context.origin == Origin::Stata { vec![STATA] } else { [epochs, vec![STATA, R]].concat() };
    }
    let settled =
        if let [only] = epochs[..] { Some(only) } else { by_weekdays(&epochs, counts.map(|(_, count)| count)) };
    let ask = || {
        let choice = |&epoch: &Epoch| {
            let (keyword, name, start) = epoch;
            Choice::new(keyword, format!("{name}: {} is {}", cell.text, Day(start.0 + count as i32)), epoch)
        };
        context.asker.choose("date-epoch", &epochs.iter().map(choice).collect::<Vec<_>>(), || {
            let (text, row) = (cell.text, cell.row + 1);
            format!("The date “{text}” in row {row} counts days, but from when? Which program wrote it?")
        })
    };
    let (_, name, start) = settled.map_or_else(ask, Ok)?;
    context.detect(name);
    Ok(start)
}

/// The only epoch under which the counts fill the working week and miss the weekend.
fn by_weekdays(epochs: &[Epoch], counts: impl Iterator<Item = f64>) -> Option<Epoch> {
    let mut weekdays = [0_usize; 7];
    counts.for_each(|count| weekdays[count as usize % 7] += 1);
    let is_telling = weekdays.iter().filter(|&&days| days > 0).count() == 5
        && weekdays.iter().sum::<usize>() >= DATES_TO_TELL_WEEKDAYS;
    let misses_weekend = |start: Day| (0..7).all(|day| weekdays[day] == 0 || !Day(start.0 + day as i32).is_weekend());
    let mut fitting = epochs.iter().filter(|(.., start)| misses_weekend(*start));
    fitting.next().filter(|_| is_telling && fitting.next().is_none()).copied()
}

/// Excel, opening dates in the order of another country, converts those that it can with day and month swapped and
/// leaves the others as text.
fn should_unswap(context: &mut Context, block: &Block, epoch: Day, order: Order) -> Result<bool, Stop> {
    let (mut as_stored, mut as_swapped, mut example) = (Path::default(), Path::default(), None);
    if !matches!(context.origin, Origin::Workbook { .. }) && block.dates.coding == Coding::Written {
        return Ok(false);
    }
    let grid = context.grid;
    for cell in grid.cells(block.dates.index, block.first_row..grid.height()) {
        let Some(Stamp { day, .. }) = block.dates.read(grid, cell, epoch).and_then(|dated| dated.read(order)) else {
            continue;
        };
        let Some(other) = (if is_converted(block, cell) { swapped(day) } else { Some(day) }) else { return Ok(false) };
        as_stored.visit(day.0);
        as_swapped.visit(other.0);
        example = example.or((other != day).then_some((cell.row + 1, day, other)));
    }
    let Some((row, day, other)) = example.filter(|_| as_swapped.length < as_stored.length) else { return Ok(false) };
    let choices = [
        Choice::new("swap", format!("Swap them back: {other}"), true),
        Choice::new("keep", format!("Keep {day}"), false),
    ];
    let unswap = context.asker.choose("swapped-dates", &choices, || {
        format!(
            "Some dates are text, and in the others the spreadsheet seems to have swapped day and month: \
             row {row} holds {day} where {other} would fit. Swap them back?"
        )
    })?;
    if unswap {
        context.detect("day and month swapped back");
    }
    Ok(unswap)
}

/// Whether a spreadsheet made this date, which then shows as a date or as its serial.
fn is_converted(block: &Block, cell: Cell) -> bool {
    cell.kind == Kind::Date || matches!(block.dates.coding, Coding::Days { .. }) && cell.number().is_some()
}

fn swapped(day: Day) -> Option<Day> {
    let (year, month, day) = day.ymd();
    Day::from_ymd(year, day, month)
}
