//! xlsx workbooks, streamed cell by cell so that a sparse sheet never becomes a dense range.

use super::{SheetBuilder, damaged, is_percent_format, worksheets};
use crate::import::ImportError;
use crate::import::format::{SAVE_AS, UNPACK, unsupported};
use crate::import::grid::Sheet;
use crate::import::limits::{MAX_CELLS, MAX_UNPACKED_BYTES};
use crate::import::progress::Progress;
use calamine::{Reader, Style, Xlsx};
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

/// A style takes some fifty times its XML in memory, so that part has a limit of its own.
const MAX_STYLE_BYTES: u64 = 16 << 20;

pub fn read_xlsx(bytes: &[u8], progress: &mut Progress) -> Result<Vec<Sheet>, ImportError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    refuse_other_archives(&archive)?;
    check_unpacked_size(&mut archive)?;

    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = worksheets(workbook.sheets_metadata())?;
    let share = 0.5 / names.len() as f64;
    let mut sheets = Vec::new();
    let mut cells_seen = 0;
    for (_, name) in names {
        progress.begin(share * sheets.len() as f64, share);
        let mut builder = SheetBuilder::new(&sheets, workbook.has_1904_epoch());
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let percent_styles: Vec<bool> = cells.styles().iter().map(is_percent_style).collect();
        let last_row = cells.dimensions().end.0 as usize;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            // Empty cells that only carry a style take time too.
            cells_seen += 1;
            if cells_seen > 2 * MAX_CELLS {
                return Err(ImportError::TooManyCells);
            }
            builder.push(cell.get_position(), cell.get_value(), percent_styles.get(style) == Some(&true))?;
            progress.reach(cell.get_position().0 as usize, last_row);
        }
        sheets.push(builder.finish(name, "xlsx"));
    }
    Ok(sheets)
}

fn is_percent_style(style: &Style) -> bool {
    style.number_format.as_ref().is_some_and(|format| is_percent_format(&format.format_code))
}

fn refuse_other_archives(archive: &ZipArchive<Cursor<&[u8]>>) -> Result<(), ImportError> {
    let has = |ending: &[u8]| archive.file_names_raw().any(|name| name.to_ascii_lowercase().ends_with(ending));
    if has(b"workbook.bin") {
        Err(unsupported("a binary Excel workbook (xlsb)", SAVE_AS))
    } else if has(b"mimetype") && has(b"content.xml") {
        Err(unsupported("an OpenDocument file", SAVE_AS))
    } else if has(b".iwa") {
        Err(unsupported("a Numbers document", SAVE_AS))
    } else if has(b"word/document.xml") {
        Err(unsupported("a Word document", "Copy its table and paste it here."))
    } else if !has(b".rels") {
        Err(unsupported("a zip archive", UNPACK))
    } else {
        Ok(())
    }
}

/// Unpacks every part into nothing and counts, because the sizes that an archive declares may be false.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), ImportError> {
    if archive.decompressed_size().is_some_and(|declared| declared > MAX_UNPACKED_BYTES as u128) {
        return Err(ImportError::UnpacksTooLarge);
    }
    let mut room = MAX_UNPACKED_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let is_styles = part.name_raw().to_ascii_lowercase().ends_with(b"styles.xml");
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or(ImportError::UnpacksTooLarge)?;
        if is_styles && size > MAX_STYLE_BYTES {
            return Err(unsupported("a workbook with over 16 MiB of cell styles", "Save the sheet you need as CSV."));
        }
    }
    Ok(())
}
