//! Reads each sheet of a file, and keeps one sheet's doubts from holding up the others.

use super::ask::{Asker, Stop};
use super::grid::Sheet;
use super::progress::Progress;
use super::{Answer, ImportError, Table, table, text};
use crate::numerics::text::shorten;

/// How many of the sheets that were left out are named.
const NAMED_LEFT_OUT: usize = 5;

pub fn read(sheets: Vec<Sheet>, answers: &[Answer], progress: &mut Progress) -> Result<Vec<Table>, Stop> {
    let share = 0.5 / sheets.len() as f64;
    let can_skip = sheets.iter().filter(|sheet| sheet.grid.cell_count() > 0).count() > 1;
    let (mut tables, mut left_out) = (Vec::new(), Vec::new());
    // A question about a mere list is put only if the workbook has nothing better.
    let mut put_off = None;
    // If no sheet holds series, the largest is the one that the user most likely meant.
    let (mut largest, mut failure) = (0, ImportError::Empty);
    for (index, sheet) in sheets.into_iter().enumerate() {
        progress.begin(0.5 + share * index as f64, share);
        let sheet = text::split_packed(&sheet).unwrap_or(sheet);
        let asker = Asker::new(answers, sheet.name.as_deref(), can_skip);
        let name = shorten(sheet.name.as_deref().unwrap_or_default(), 40);
        match table::read(&sheet, &asker, progress) {
            Ok(table) => tables.push(table),
            Err(Stop::Skip) => {
                left_out.push(format!("sheet “{name}” skipped"));
                (largest, failure) = (usize::MAX, ImportError::AllSkipped);
            }
            Err(Stop::Ask(question)) if can_skip && table::is_list(&sheet) => {
                left_out.push(format!("sheet “{name}” left out, as it holds no series"));
                put_off.get_or_insert(question);
            }
            Err(Stop::Fail(error)) if error != ImportError::TooManySeries => {
                if sheet.grid.cell_count() > largest {
                    (largest, failure) = (sheet.grid.cell_count(), error);
                }
            }
            Err(stop) => return Err(stop),
        }
    }
    let Some(first) = tables.first_mut() else { return Err(put_off.map_or(failure.into(), Stop::Ask)) };
    let unnamed = left_out.split_off(left_out.len().min(NAMED_LEFT_OUT)).len();
    first.detected.extend(left_out);
    first.detected.extend((unnamed > 0).then(|| format!("more sheets left out: {unnamed}")));
    progress.finish();
    Ok(tables)
}
