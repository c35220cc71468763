//! A pass over an xls workbook's records before calamine reads them.
//!
//! calamine does not say which cells show as percentages, and it indexes some records unchecked, so that a damaged
//! file would abort the page. This pass finds those cells, checks the records that we need and disables the rest.
//! The layouts are those of Microsoft's MS-XLS specification.

use super::{damaged, is_percent_format};
use crate::import::ImportError;
use crate::import::limits::{MAX_SHEETS, MAX_UNPACKED_BYTES};
use std::collections::{BTreeMap, BTreeSet};

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000a;
const DATE_MODE: u16 = 0x0022;
const PASSWORD: u16 = 0x002f;
const CONTINUE: u16 = 0x003c;
const CODE_PAGE: u16 = 0x0042;
const SHEET: u16 = 0x0085;
const NUMBER_RUN: u16 = 0x00bd;
const RICH_LABEL: u16 = 0x00d6;
const STYLE: u16 = 0x00e0;
const SHARED_STRINGS: u16 = 0x00fc;
const SHARED_LABEL: u16 = 0x00fd;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOL_OR_ERROR: u16 = 0x0205;
const FORMULA_TEXT: u16 = 0x0207;
const SHORT_NUMBER: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
const BEGIN: u16 = 0x0809;
/// No record has this type, so calamine passes over it.
const DISABLED: u16 = 0xffff;

const EXCEL_97: u16 = 0x0600;
const BUILT_IN_PERCENT_FORMATS: [u16; 2] = [9, 10];
/// Twice what the largest file we take needs at the usual 8 kB a record.
const MAX_STRING_RECORDS: usize = 16_384;

/// Rows and columns of cells.
pub type Positions = BTreeSet<(u32, u32)>;

/// Checks and disables records in place. Returns the percent cells of each sheet.
pub fn vet(stream: &mut [u8]) -> Result<Vec<Positions>, ImportError> {
    let mut survey = Survey { percent_formats: BUILT_IN_PERCENT_FORMATS.into(), ..Survey::default() };
    if word(stream, 0) != Some(BEGIN) {
        return Err(damaged("the first record is missing"));
    }
    let mut offset = 0;
    while let Some((kind, data)) = record_at(stream, offset) {
        let end = offset + 4 + data.len();
        // Some programs leave old bytes after the last section.
        let kind = if survey.depth == 0 && kind != BEGIN { DISABLED } else { kind };
        match kind {
            PASSWORD => return Err(ImportError::Encrypted),
            CONTINUE | DATE_MODE | CODE_PAGE | LABEL | RICH_LABEL | BOOL_OR_ERROR | FORMULA_TEXT => {}
            BEGIN | END | SHEET | FORMAT | STYLE | SHARED_STRINGS | SHARED_LABEL | NUMBER | SHORT_NUMBER
            | NUMBER_RUN | FORMULA => {
                survey.note(kind, data, stream, offset).ok_or_else(|| damaged("a record is malformed"))?;
            }
            _ => stream[offset..offset + 2].copy_from_slice(&DISABLED.to_le_bytes()),
        }
        if kind == FORMULA {
            // The stored result comes first and is all we need, so the expression after it is emptied.
            stream[..end].iter_mut().skip(offset + 24).for_each(|byte| *byte = 0);
        }
        offset = end;
    }
    if survey.label_bytes > MAX_UNPACKED_BYTES as u64 {
        return Err(ImportError::UnpacksTooLarge);
    }
    if survey.sheet_offsets.len() > MAX_SHEETS {
        return Err(ImportError::TooManySheets);
    }
    // Each sheet must start its own section, or calamine would read bytes that were not checked as records.
    let sections = survey.sheet_offsets.iter().map(|offset| survey.sections.remove(offset));
    sections.collect::<Option<_>>().ok_or_else(|| damaged("a sheet is missing"))
}

#[derive(Default)]
struct Survey {
    version: u16,
    depth: usize,
    /// The percent cells of each outermost section, by its offset.
    sections: BTreeMap<usize, Positions>,
    sheet_offsets: Vec<usize>,
    percent_formats: BTreeSet<u16>,
    style_formats: Vec<u16>,
    string_lengths: Vec<u16>,
    /// calamine copies a shared string into every cell that uses it.
    label_bytes: u64,
}

impl Survey {
    /// `None` if the record is malformed.
    fn note(&mut self, kind: u16, data: &[u8], stream: &[u8], offset: usize) -> Option<()> {
        match kind {
            BEGIN => {
                if offset == 0 {
                    self.version = word(data, 0)?;
                } else if self.depth == 0 && self.sections.len() <= MAX_SHEETS {
                    self.sections.insert(offset, Positions::new());
                }
                self.depth += 1;
            }
            END => self.depth = self.depth.saturating_sub(1),
            SHEET => self.sheet_offsets.push(double_word(data, 0)? as usize),
            FORMAT if is_percent_format(&self.format_code(data)?) => _ = self.percent_formats.insert(word(data, 0)?),
            STYLE => self.style_formats.push(word(data, 2)?),
            SHARED_STRINGS if self.string_lengths.is_empty() => self.string_lengths = string_lengths(stream, offset)?,
            SHARED_STRINGS => return None,
            SHARED_LABEL => {
                let length = self.string_lengths.get(double_word(data, 6)? as usize)?;
                self.label_bytes += 3 * u64::from(*length);
            }
            NUMBER | SHORT_NUMBER | FORMULA => self.note_number(word(data, 0)?, word(data, 2)?, word(data, 4)?),
            NUMBER_RUN => {
                let (row, first, last) = (word(data, 0)?, word(data, 2)?, word(data, data.len().checked_sub(2)?)?);
                if last < first || last == u16::MAX {
                    return None;
                }
                for (index, column) in (first..=last).enumerate() {
                    self.note_number(row, column, word(data, 4 + 6 * index)?);
                }
            }
            _ => {}
        }
        Some(())
    }

    fn note_number(&mut self, row: u16, column: u16, style: u16) {
        let format = self.style_formats.get(usize::from(style));
        // A chart is a section within its sheet, with copies of numbers at positions of its own.
        if self.depth == 1
            && format.is_some_and(|format| self.percent_formats.contains(format))
            && let Some(mut section) = self.sections.last_entry()
        {
            section.get_mut().insert((row.into(), column.into()));
        }
    }

    fn format_code(&self, data: &[u8]) -> Option<String> {
        Some(if self.version != EXCEL_97 {
            String::from_utf8_lossy(data.get(3..)?).into_owned()
        } else if data.get(4).is_some_and(|flags| flags & 1 == 1) {
            encoding_rs::UTF_16LE.decode_without_bom_handling(&data[5..]).0.into_owned()
        } else {
            String::from_utf8_lossy(data.get(5..).unwrap_or_default()).into_owned()
        })
    }
}

/// The length of each shared string. A string may run on into the next record, which then restates its width.
fn string_lengths(stream: &[u8], mut offset: usize) -> Option<Vec<u16>> {
    let mut parts = Vec::new();
    while let Some((_, data)) = record_at(stream, offset).filter(|(kind, _)| parts.is_empty() || *kind == CONTINUE) {
        parts.push(data);
        offset += 4 + data.len();
        if parts.len() > MAX_STRING_RECORDS {
            return None;
        }
    }
    let mut parts = parts.into_iter();
    let mut data = parts.next()?.get(8..)?;
    let mut lengths = Vec::new();
    loop {
        if data.is_empty() {
            let Some(next) = parts.next() else { return Some(lengths) };
            data = next;
        }
        let (length, mut flags) = (word(data, 0)?, *data.get(2)?);
        data = &data[3..];
        let mut trailing = 0;
        if flags & 8 != 0 {
            (trailing, data) = (4 * word(data, 0)? as usize, &data[2..]);
        }
        if flags & 4 != 0 {
            (trailing, data) = (trailing.checked_add(double_word(data, 0)? as usize)?, &data[4..]);
        }
        let mut characters = usize::from(length);
        loop {
            let width = 1 + usize::from(flags & 1);
            let here = characters.min(data.len() / width);
            (characters, data) = (characters - here, &data[here * width..]);
            if characters == 0 {
                break;
            }
            (flags, data) = parts.next()?.split_first().map(|(flags, rest)| (*flags, rest))?;
        }
        while trailing > data.len() {
            (trailing, data) = (trailing - data.len(), parts.next()?);
        }
        data = &data[trailing..];
        lengths.push(length);
    }
}

fn record_at(stream: &[u8], offset: usize) -> Option<(u16, &[u8])> {
    let length = usize::from(word(stream, offset + 2)?);
    Some((word(stream, offset)?, stream.get(offset + 4..offset + 4 + length)?))
}

fn word(data: &[u8], at: usize) -> Option<u16> {
    data.get(at..)?.first_chunk().copied().map(u16::from_le_bytes)
}

fn double_word(data: &[u8], at: usize) -> Option<u32> {
    data.get(at..)?.first_chunk().copied().map(u32::from_le_bytes)
}
