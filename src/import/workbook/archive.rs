//! Zip archives: which kind of workbook one holds, and whether it is safe to unpack.

use super::{Archive, damaged, ods, xlsx};
use crate::import::ImportError;
use crate::import::format::{SAVE_AS, UNPACK, unsupported};
use crate::import::grid::Sheet;
use crate::import::limits::MAX_UNPACKED_BYTES;
use crate::import::progress::Progress;
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

/// A style takes some fifty times its XML in memory, so that part of an xlsx file has a limit of its own.
const MAX_STYLE_BYTES: u64 = 16 << 20;

pub fn read_archive(bytes: &[u8], progress: &mut Progress) -> Result<Vec<Sheet>, ImportError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let has = |ending: &[u8]| archive.file_names_raw().any(|name| name.to_ascii_lowercase().ends_with(ending));
    if has(b"workbook.bin") {
        Err(unsupported("a binary Excel workbook (xlsb)", SAVE_AS))
    } else if has(b"encrypted-package") {
        Err(ImportError::Encrypted)
    } else if archive.index_for_name("content.xml").is_some() && (has(b"mimetype") || has(b"manifest.xml")) {
        check_unpacked_size(&mut archive)?;
        ods::read_ods(&mut archive, progress)
    } else if has(b".iwa") {
        Err(unsupported("a Numbers document", SAVE_AS))
    } else if has(b"word/document.xml") {
        Err(unsupported("a Word document", "Copy its table and paste it here."))
    } else if !has(b".rels") {
        Err(unsupported("a zip archive", UNPACK))
    } else {
        check_unpacked_size(&mut archive)?;
        xlsx::read_xlsx(bytes, progress)
    }
}

/// Unpacks every part into nothing and counts, because the sizes that an archive declares may be false.
fn check_unpacked_size(archive: &mut Archive) -> Result<(), ImportError> {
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
