//! Sizes past which a file is refused. Together they keep the importer within a browser tab's memory.

pub const MAX_BYTES: usize = 64 << 20;
/// Rows of one sheet or lines of one text, headers and blank rows included.
pub const MAX_ROWS: usize = 2_000_000;
/// Columns of one sheet, and series made from one long table.
pub const MAX_COLUMNS: usize = 10_000;
/// Filled cells of all sheets together.
pub const MAX_CELLS: usize = 25_000_000;
pub const MAX_SHEETS: usize = 256;
/// What a workbook really unpacks to, whatever it declares.
pub const MAX_UNPACKED_BYTES: usize = 512 << 20;
