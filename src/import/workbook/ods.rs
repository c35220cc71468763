//! OpenDocument spreadsheets, streamed cell by cell. calamine would spell out every repeated cell before any limit
//! could apply, and does not say which numbers are percentages.

use super::{Archive, SheetBuilder, damaged};
use crate::import::ImportError;
use crate::import::cell::{Kind, Order, Stamp, parse_date};
use crate::import::format::unsupported;
use crate::import::grid::{MAX_CELL_CHARS, Sheet, trim};
use crate::import::limits::{MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_SHEETS};
use crate::import::progress::Progress;
use quick_xml::XmlVersion;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use std::io::{BufReader, Read};
use std::ops::Range;

/// Of elements within elements. A spreadsheet needs about ten.
const MAX_DEPTH: usize = 100;
/// What stands in a sheet or a cell without being its content.
const ASIDES: [&str; 7] =
    ["annotation", "shapes", "frame", "custom-shape", "dde-links", "tracked-changes", "automatic-styles"];
/// The manifest names the encryption of each part, well within this many bytes.
const MANIFEST_BYTES: u64 = 1 << 16;

pub fn read_ods(archive: &mut Archive, progress: &mut Progress) -> Result<Vec<Sheet>, ImportError> {
    let mut start_of = |name: &str| {
        let mut start = Vec::new();
        _ = archive.by_name(name).map(|part| part.take(MANIFEST_BYTES).read_to_end(&mut start));
        String::from_utf8_lossy(&start).into_owned()
    };
    // Some writers leave out the entry that gives the type. The manifest gives it too.
    let manifest = start_of("META-INF/manifest.xml");
    let kind = Some(start_of("mimetype")).filter(|kind| !kind.is_empty());
    if !kind.as_ref().unwrap_or(&manifest).contains("spreadsheet") && (kind.is_some() || manifest.contains("vnd.oasis"))
    {
        return Err(unsupported("an OpenDocument file that is no spreadsheet", "Copy its table and paste it here."));
    } else if manifest.contains("encryption-data") {
        return Err(ImportError::Encrypted);
    }

    let content = archive.by_name("content.xml").map_err(damaged)?;
    let size = content.size() as usize;
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    let (mut book, mut buffer) = (Book::default(), Vec::new());
    let (mut depth, mut aside_depth) = (0, None);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(_) if depth == MAX_DEPTH => return Err(damaged("its XML nests too deeply")),
            Event::Start(element) => {
                depth += 1;
                if aside_depth.is_none() && ASIDES.contains(&element.local_name().as_ref()) {
                    aside_depth = Some(depth);
                } else if aside_depth.is_none() {
                    book.start(&element)?;
                }
            }
            Event::End(element) => {
                if aside_depth.is_none() {
                    book.end(element.local_name().as_ref())?;
                }
                aside_depth.take_if(|aside_depth| *aside_depth == depth);
                depth = depth.saturating_sub(1);
                progress.reach(xml.buffer_position() as usize, size);
            }
            Event::Eof if depth > 0 => return Err(damaged("its XML ends too early")),
            Event::Eof => return Ok(book.sheets),
            _ if aside_depth.is_some() => {}
            Event::Text(text) => book.write(&text.xml10_content()),
            Event::CData(text) => book.write(&text.xml10_content()),
            Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                Some(character) => book.write(character.encode_utf8(&mut [0; 4])),
                None => book.write(resolve_xml_entity(&entity.xml10_content()).unwrap_or_default()),
            },
            _ => {}
        }
    }
}

/// A cell and the copies of it to its right.
struct Run {
    columns: Range<usize>,
    kind: Kind,
    text: String,
}

/// The cell that is being read.
struct OpenCell {
    columns: Range<usize>,
    value: Option<(Kind, String)>,
    /// The paragraphs inside it.
    shown: String,
}

impl OpenCell {
    fn close(self) -> Run {
        let shown = trim(&self.shown);
        // Excel writes a failed formula as the number 0, and only its text says otherwise: `#N/A`, or `#WERT!`.
        let is_error =
            shown.strip_prefix('#').is_some_and(|rest| rest.starts_with(|c: char| c.is_alphabetic() || c == '¡'));
        let (kind, text) = match self.value {
            Some((Kind::Text, text)) => (Kind::Text, trim(&text).into()),
            Some(_) if is_error => (Kind::Text, "#N/A".into()),
            Some(value) => value,
            None => (Kind::Text, shown.into()),
        };
        Run { columns: self.columns, kind, text }
    }
}

#[derive(Default)]
struct Book {
    sheets: Vec<Sheet>,
    sheet: Option<(String, SheetBuilder)>,
    /// The current row and its copies.
    rows: Range<usize>,
    /// The filled cells of that row so far.
    runs: Vec<Run>,
    next_column: usize,
    cell: Option<OpenCell>,
    filled_cells: usize,
}

impl Book {
    fn start(&mut self, element: &BytesStart) -> Result<(), ImportError> {
        let copies = |first: usize, name: &str| {
            let count = attribute(element, name).map_or(1, |count| count.parse().unwrap_or(usize::MAX));
            first..first.saturating_add(count.max(1))
        };
        match element.local_name().as_ref() {
            "table" if self.sheets.len() == MAX_SHEETS => return Err(ImportError::TooManySheets),
            "table" => {
                let name = attribute(element, "name").unwrap_or_else(|| format!("Sheet{}", self.sheets.len() + 1));
                let name = name.chars().take(MAX_CELL_CHARS).collect();
                (self.sheet, self.rows) = (Some((name, SheetBuilder::new(&self.sheets, false))), 0..0);
            }
            "table-row" => {
                (self.rows, self.next_column) = (copies(self.rows.end, "number-rows-repeated"), 0);
                self.runs.clear();
            }
            "table-cell" | "covered-table-cell" => {
                let columns = copies(self.next_column, "number-columns-repeated");
                self.next_column = columns.end;
                self.cell = Some(OpenCell { columns, value: typed_value(element), shown: String::new() });
            }
            "p" | "s" | "tab" | "line-break" => self.write(" "),
            _ => {}
        }
        Ok(())
    }

    fn write(&mut self, text: &str) {
        if let Some(cell) = self.cell.as_mut().filter(|cell| cell.shown.len() < 4 * MAX_CELL_CHARS) {
            cell.shown.extend(text.chars().take(MAX_CELL_CHARS));
        }
    }

    fn end(&mut self, name: &str) -> Result<(), ImportError> {
        match name {
            "table" => self.sheets.extend(self.sheet.take().map(|(name, builder)| builder.finish(name, "ods"))),
            "table-row" => self.end_row()?,
            "table-cell" | "covered-table-cell" => {
                if let Some(cell) = self.cell.take().map(OpenCell::close).filter(|cell| !cell.text.is_empty()) {
                    if cell.columns.end > MAX_COLUMNS {
                        return Err(ImportError::TooManyColumns { row: self.rows.start.saturating_add(1) });
                    }
                    self.runs.push(cell);
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Copies are counted before any is made. Empty ones, which fill a sheet to its edges, cost nothing.
    fn end_row(&mut self) -> Result<(), ImportError> {
        let Some((_, builder)) = self.sheet.as_mut().filter(|_| !self.runs.is_empty()) else { return Ok(()) };
        let width: usize = self.runs.iter().map(|run| run.columns.len()).sum();
        self.filled_cells = self.filled_cells.saturating_add(width.saturating_mul(self.rows.len()));
        if self.rows.end > MAX_ROWS {
            return Err(ImportError::TooManyRows);
        } else if self.filled_cells > MAX_CELLS {
            return Err(ImportError::TooManyCells);
        }
        for row in self.rows.clone() {
            for run in &self.runs {
                run.columns.clone().try_for_each(|column| builder.grid.push(row, column, run.kind, &run.text))?;
            }
        }
        self.runs.clear();
        Ok(())
    }
}

/// Each value of the attributes of that name, under any prefix.
fn attributes<'a>(element: &'a BytesStart, name: &'a str) -> impl Iterator<Item = String> {
    let mut all = element.attributes();
    // The check for duplicates compares every pair.
    all.with_checks(false);
    let named = all.map_while(Result::ok).filter(move |attribute| attribute.key.local_name().as_ref() == name);
    named.filter_map(|attribute| Some(attribute.normalized_value(XmlVersion::Explicit1_0).ok()?.into_owned()))
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    attributes(element, name).next()
}

/// `None` for text. LibreOffice gives a failed formula a second type, "error", and sometimes the value 0.
fn typed_value(element: &BytesStart) -> Option<(Kind, String)> {
    let number = || attribute(element, "value")?.parse::<f64>().ok().map(|number| number.to_string());
    match &*attributes(element, "value-type").last()? {
        "float" | "currency" => Some((Kind::Number, number()?)),
        "percentage" => Some((Kind::Percent, number()?)),
        "date" => {
            let stamp = parse_date(&attribute(element, "date-value")?)?.read(Order::Ymd)?;
            let serial = f64::from(stamp.day.0 - Stamp::EXCEL_EPOCH.0)
                + f64::from(stamp.millisecond.clamp(0, 86_399_999)) / 86_400_000.0;
            Some((Kind::Date, serial.to_string()))
        }
        // PT16H30M00S.
        "time" => {
            Some((Kind::Text, attribute(element, "time-value")?.replace(['H', 'M'], ":").replace(['P', 'T', 'S'], "")))
        }
        "boolean" => Some((Kind::Text, attribute(element, "boolean-value")?.to_uppercase())),
        "error" => Some((Kind::Text, "#N/A".into())),
        _ => attribute(element, "string-value").filter(|text| !text.is_empty()).map(|text| (Kind::Text, text)),
    }
}
