//! What reading a file gives back: tables of series, or a question.

use crate::numerics::series::Series;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    /// One table for each sheet that holds series. Never empty.
    Read(Vec<Table>),
    /// The file can be read in more than one way. Read it again with the answer added.
    Ask(Question),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    /// The topic, then in a workbook a colon and the name of the sheet.
    pub key: String,
    /// Names the cause, the row and the value.
    pub message: String,
    /// Each is a keyword for [`Answer::option`] and a label to show.
    pub options: Vec<(String, String)>,
}

impl Question {
    /// The key of an answer that holds for every sheet with this question.
    pub fn topic(&self) -> &str {
        self.key.split_once(':').map_or(&self.key, |(topic, _)| topic)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub key: String,
    pub option: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub sheet: Option<String>,
    /// Short phrases such as "UTF-8", "semicolons" or "dates day first".
    pub detected: Vec<String>,
    /// The first dozen rows that are not blank, with at most eight shortened cells each.
    pub preview: Vec<PreviewRow>,
    /// The first fifty skipped rows. Blank rows are not listed.
    pub skipped: Vec<Skipped>,
    pub skipped_count: usize,
    /// Never empty, and every column has at least one value.
    pub columns: Vec<Column>,
    /// The first lines above the headers, such as titles and metadata.
    pub titles: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PreviewRow {
    /// Counted from 1, as an editor or a spreadsheet does.
    pub row: usize,
    pub kind: RowKind,
    pub cells: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowKind {
    Header,
    Data,
    Skipped,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Skipped {
    pub row: usize,
    pub reason: String,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// The headers joined with " · ", or "Column B" where there are none.
    pub name: String,
    /// Each header cell from the top. In a long file the row's labels come first.
    pub headers: Vec<String>,
    /// The values carried `%` or a percent format. Each is the number before the sign: 2.5% is 2.5.
    pub percent_signs: bool,
    pub notes: Vec<String>,
    pub series: Series,
    /// Most values carried `bp`.
    pub basis_point_signs: bool,
    /// What the file says of it under a heading, such as its country or currency, whether or not that is in `headers`.
    pub labels: Vec<Label>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// Empty if the label's column has none.
    pub heading: String,
    pub text: String,
}
