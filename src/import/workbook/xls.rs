//! Excel 97–2003 workbooks.

use super::{SheetBuilder, biff, damaged, worksheets};
use crate::import::ImportError;
use crate::import::format::{EXPORT, unsupported};
use crate::import::grid::Sheet;
use crate::import::progress::Progress;
use calamine::{Data, DataRef, Reader, Xls, XlsError, XlsOptions};
use cfb::CompoundFile;
use std::io::{Cursor, Read, Seek, Write};

/// calamine holds an xls sheet as a full rectangle, empty cells included.
const MAX_SPANNED_CELLS: usize = 8_000_000;

pub fn read_xls(bytes: &[u8], progress: &mut Progress) -> Result<Vec<Sheet>, ImportError> {
    let (file, percent_cells) = vetted_copy(bytes)?;
    let mut options = XlsOptions::default();
    options.max_cells = MAX_SPANNED_CELLS;
    let mut workbook = Xls::new_with_options(file, options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => ImportError::SpansTooMuch,
        other => damaged(other),
    })?;

    let names = worksheets(workbook.sheets_metadata())?;
    let sheet_count = names.len();
    let mut sheets = Vec::new();
    for (index, name) in names {
        let mut builder = SheetBuilder::new(&sheets, workbook.has_1904_epoch());
        let range = workbook.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            let position = (top + row as u32, left + column as u32);
            let is_percent = percent_cells.get(index).is_some_and(|cells| cells.contains(&position));
            builder.push(position, &borrowed(value), is_percent)?;
        }
        sheets.push(builder.finish(name, "xls"));
        progress.reach(sheets.len(), sheet_count);
    }
    Ok(sheets)
}

/// A copy of the file that is safe to hand to calamine, and the percent cells of each sheet.
fn vetted_copy(bytes: &[u8]) -> Result<(Cursor<Vec<u8>>, Vec<biff::Positions>), ImportError> {
    let mut file = CompoundFile::open(Cursor::new(bytes.to_vec())).map_err(damaged)?;
    // An encrypted xlsx is wrapped in the same container as an xls.
    if file.exists("EncryptedPackage") {
        return Err(ImportError::Encrypted);
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name));
    let name = name.ok_or_else(|| unsupported("an Office document without a workbook", EXPORT))?;

    let mut stream = file.open_stream(name).map_err(damaged)?;
    if stream.len() > bytes.len() as u64 {
        return Err(damaged("the file is shorter than its contents"));
    }
    let mut records = Vec::new();
    stream.read_to_end(&mut records).map_err(damaged)?;
    let percent_cells = biff::vet(&mut records)?;
    stream.rewind().and_then(|()| stream.write_all(&records)).and_then(|()| stream.flush()).map_err(damaged)?;
    drop(stream);
    Ok((file.into_inner(), percent_cells))
}

fn borrowed(value: &Data) -> DataRef<'_> {
    match value {
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::Bool(truth) => DataRef::Bool(*truth),
        Data::DateTime(date) => DataRef::DateTime(*date),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}
