//! A pasted table as the points of a curve.

use super::columns::{Row, failure, rows, text_of};
use super::date::Order;
use super::measure::{Measure, measured, read_marked};
use super::number::{Mark, exact_text};
use super::quantity::shifted;
use super::remark::{Reading, Remark, quoted};
use super::term::{Term, dated, day_in, orders, read_term};
use crate::numerics::parameter::Number;
use crate::numerics::series::Day;

/// Bare rates or spreads up to this are taken for decimals, and larger rates for per cent.
pub const LARGEST_DECIMAL: f64 = 0.2;
/// A curve with most of its bare rates above this may be in basis points as well as in per cent.
const LARGEST_SURE_RATE: f64 = 20.0;
/// A curve of bare spreads that stays below this may be in per cent as well as in basis points.
const SMALLEST_SURE_SPREAD: f64 = 5.0;
/// Far more than any curve takes, and still quick to read at every key.
const LONGEST_TEXT: usize = 20_000;

/// What a table must hold to be some curve.
pub struct Curve<'a> {
    /// Gives the unit and the valid range of each number.
    pub of: &'a Number,
    pub longest: usize,
    /// Whether its points are on dates, and not at tenors.
    pub is_dated: bool,
    /// The x for a term, given the table's earliest date too, or a sentence on why it has none.
    pub place: &'a dyn Fn(Term, Option<Day>) -> Result<f64, String>,
}

/// The points in order of x.
pub fn read_table(text: &str, curve: &Curve) -> Reading<Vec<(f64, f64)>> {
    if text.len() > LONGEST_TEXT {
        return Err(Remark::new(format!("This is too long for a curve of at most {} points.", curve.longest)));
    }
    let measure = Measure::of(curve.of);
    let (rows, layout) = rows(text, measure, curve.is_dated)?;
    let order = date_order(&rows)?;
    let mark = decimal_mark(&rows, measure);
    let (rows, scale) = with_scale(rows, measure, mark)?;

    let terms: Vec<_> = rows.iter().map(|row| read_term(&row.term, order)).collect();
    let days = terms.iter().filter_map(|term| if let Ok(Term::Date(day)) = term { Some(*day) } else { None });
    let earliest = days.min();
    let (mut points, mut kept, mut faults) = (Vec::<(f64, f64)>::new(), Vec::<&Row>::new(), Vec::new());
    let mut doubt = Remark::default();
    for (row, term) in rows.iter().zip(&terms) {
        let on_marks = |remark| Remark::new(format!("{}:", row.place)).and(for_each_mark(remark, row, &rows, measure));
        let y = match read_value(&row.value, curve.of, mark) {
            Err(unsure) if unsure.offers.len() > 1 => return Err(on_marks(unsure)),
            Err(cause) => Err(cause.text),
            Ok((y, remark)) => {
                if doubt.offers.is_empty() && !remark.offers.is_empty() {
                    doubt = on_marks(remark);
                }
                Ok(y)
            }
        };
        let unusable = |why| format!("{} cannot be used. {why}", quoted(&row.term));
        let x = term.clone().and_then(|term| (curve.place)(term, earliest).map_err(unusable));
        let x = x.and_then(|x| match points.iter().position(|point| point.0 == x) {
            Some(twin) => {
                Err(format!("{} is the same point as {}.", quoted(&row.term), kept[twin].place.to_lowercase()))
            }
            None => Ok(x),
        });
        match x.and_then(|x| Ok((x, y?))) {
            Ok(point) => {
                points.push(point);
                kept.push(row);
            }
            Err(cause) => faults.push((&*row.place, cause)),
        }
    }
    if let Some((_, cause)) = faults.first() {
        return Err(failure(&faults.iter().map(|fault| fault.0).collect::<Vec<_>>(), cause, text_of(kept)));
    }
    if points.len() > curve.longest {
        let cause = format!("The table has {} points, and this curve takes at most {}.", points.len(), curve.longest);
        return Err(
            Remark::new(cause).offering(format!("Keep the first {}", curve.longest), text_of(&rows[..curve.longest]))
        );
    }
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    let is_converted = terms.iter().flatten().any(|term| matches!(term, Term::Years(_)) == curve.is_dated);
    let converted = match (is_converted, curve.is_dated) {
        (false, _) => "",
        (true, true) => "Tenors were turned into dates.",
        (true, false) => "Dates were turned into tenors.",
    };
    Ok((points, layout.and(Remark::new(converted)).and(scale).and(doubt)))
}

fn read_value(cell: &str, of: &Number, mark: Option<Mark>) -> Reading<f64> {
    match cell.split_once(' ') {
        Some(("-" | "–", _)) => {
            Err(Remark::new(format!("The dash in {} may or may not be a minus sign.", quoted(cell))))
        }
        _ => read_marked(cell, of, mark),
    }
}

fn rewritten(rows: &[Row], change: &dyn Fn(&Row) -> Option<Row>) -> Vec<Row> {
    rows.iter().map(|row| change(row).unwrap_or_else(|| row.clone())).collect()
}

/// A value with a unit that leaves no doubt of its size.
pub fn cell_text(value: f64, measure: Measure) -> String {
    match measure {
        // Moving the point can change the seventeenth digit.
        Measure::Ratio if shifted(shifted(value, 2), -2) != value => exact_text(value) + " decimal",
        Measure::Ratio => exact_text(shifted(value, 2)) + "%",
        Measure::BasisPoints => exact_text(value) + "bp",
        _ => exact_text(value),
    }
}

/// The one order of day and month that fits the whole column. If none does, the lines that fail will say so.
fn date_order(rows: &[Row]) -> Result<Order, Remark> {
    let dates: Vec<_> = rows.iter().map(|row| &*row.term).filter(|term| dated(term).is_some()).collect();
    let written_out = |order| {
        text_of(&rewritten(rows, &|row| Some(Row { term: day_in(&row.term, order).ok()?.to_string(), ..row.clone() })))
    };
    match orders(&dates)[..] {
        [] => Ok(dates
            .iter()
            .find_map(|date| Some(orders(&[date])).filter(|own| own.len() == 1))
            .map_or(Order::Dmy, |own| own[0])),
        [order] => Ok(order),
        _ => Err(Remark::new(format!("In dates such as {}, the day or the month could come first.", quoted(dates[0])))
            .offering("The day is first", written_out(Order::Dmy))
            .offering("The month is first", written_out(Order::Mdy))),
    }
}

/// The decimal mark, if some cells prove one and none proves the other.
fn decimal_mark(rows: &[Row], measure: Measure) -> Option<Mark> {
    let cells = rows.iter().flat_map(|row| [measured(&row.term, Measure::Years), measured(&row.value, measure)]);
    let mut proven = cells.flatten().filter_map(|cell| cell.number.proven_mark());
    proven.next().filter(|&first| proven.all(|mark| mark == first))
}

/// Turns the offers for one doubtful number into offers to read the whole table with that decimal mark.
fn for_each_mark(remark: Remark, doubtful: &Row, rows: &[Row], measure: Measure) -> Remark {
    let value = |row: &Row, mark| measured(&row.value, measure).ok()?.number.read(mark);
    remark.within(&|text| {
        let is_point = value(doubtful, Mark::Point).is_some_and(|value| exact_text(value) == text);
        let mark = if is_point { Mark::Point } else { Mark::Comma };
        text_of(&rewritten(rows, &|row| Some(Row { value: cell_text(value(row, mark)?, measure), ..row.clone() })))
    })
}

/// Gives the bare numbers one unit, from the size of the largest, and says which.
fn with_scale(rows: Vec<Row>, measure: Measure, mark: Option<Mark>) -> Reading<Vec<Row>> {
    let bare = |row: &Row| {
        let number = measured(&row.value, measure).ok().filter(|it| !it.has_unit)?.number;
        mark.map_or_else(|| number.readings().min_by(|a, b| a.abs().total_cmp(&b.abs())), |mark| number.read(mark))
    };
    let Some(size) = rows.iter().filter_map(bare).map(f64::abs).reduce(f64::max).filter(|&size| size > 0.0) else {
        return Ok((rows, Remark::default()));
    };
    let with = |value: &dyn Fn(&str, f64) -> String| {
        rewritten(&rows, &|row| Some(Row { value: value(&row.value, bare(row)?), ..row.clone() }))
    };
    let [per_cent, basis_points] = ["%", "bp"].map(|unit| with(&|cell, _| [cell, unit].concat()));
    let power = if measure == Measure::BasisPoints { 4 } else { 0 };
    let decimals = with(&|_, value| cell_text(shifted(value, power), measure));
    let read_as = |how: &str, percent| {
        Remark::new(format!(
            "Numbers with no unit were read as {how}, so that {} is {}%.",
            exact_text(size),
            exact_text(percent)
        ))
    };
    let offer = |remark: Remark, unit: &str, rows: &[Row]| remark.offering(format!("They are {unit}"), text_of(rows));
    let either = |what: &str| {
        let cause = Remark::new(format!("{}: {what} could be in per cent or in basis points.", rows[0].place));
        Err(offer(offer(cause, "per cent", &per_cent), "basis points", &basis_points))
    };
    let large = rows.iter().filter_map(bare).filter(|value| value.abs() > LARGEST_SURE_RATE).count();
    let stated = rows
        .iter()
        .filter_map(|row| measured(&row.value, measure).ok().filter(|it| it.has_unit)?.number.readings().next());
    // Beside rates that have a unit, a bare one is in per cent if that brings it nearer to them.
    let dwarfs_the_rest = stated.map(f64::abs).reduce(f64::max).is_some_and(|rest| rest > 0.0 && size > 10.0 * rest);
    Ok(match measure {
        Measure::Ratio if 2 * large > rows.len() => return either("Rates this large"),
        Measure::Ratio | Measure::BasisPoints if size <= LARGEST_DECIMAL && !dwarfs_the_rest => {
            (decimals, offer(read_as("decimals", shifted(size, 2)), "per cent", &per_cent))
        }
        Measure::Ratio if size < 1.0 => (per_cent, offer(read_as("per cent", size), "decimals", &decimals)),
        Measure::Ratio => (per_cent, read_as("per cent", size)),
        // Unless a mark may group thousands, which each number is asked about.
        Measure::BasisPoints if size < SMALLEST_SURE_SPREAD && !has_ambiguous(&rows, measure, mark) => {
            return either("Spreads this small");
        }
        _ => (rows, Remark::default()),
    })
}

fn has_ambiguous(rows: &[Row], measure: Measure, mark: Option<Mark>) -> bool {
    mark.is_none() && rows.iter().any(|row| measured(&row.value, measure).is_ok_and(|it| it.number.is_ambiguous()))
}
