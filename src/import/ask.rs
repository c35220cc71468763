//! Looks up the user's answer, or stops the reading with the question.

use super::{Answer, ImportError, Question};

const SKIP_SHEET: &str = "skip-sheet";

/// Why reading ended early.
pub enum Stop {
    Ask(Question),
    Fail(ImportError),
    /// The user has chosen to leave this sheet out.
    Skip,
}

impl From<ImportError> for Stop {
    fn from(error: ImportError) -> Self {
        Self::Fail(error)
    }
}

/// One way to go on, and what it means to the code.
pub struct Choice<T> {
    keyword: &'static str,
    label: String,
    meaning: T,
}

impl<T> Choice<T> {
    pub fn new(keyword: &'static str, label: impl Into<String>, meaning: T) -> Self {
        Self { keyword, label: label.into(), meaning }
    }
}

/// Asks about one sheet. An answer that names the sheet comes before one that is for them all.
#[derive(Clone, Copy)]
pub struct Asker<'a> {
    answers: &'a [Answer],
    sheet: Option<&'a str>,
    /// The workbook has other sheets.
    can_skip: bool,
    is_turned: bool,
}

impl<'a> Asker<'a> {
    pub fn new(answers: &'a [Answer], sheet: Option<&'a str>, can_skip: bool) -> Self {
        Self { answers, sheet, can_skip, is_turned: false }
    }

    /// For the same sheet with its rows and columns swapped.
    pub fn turned(self) -> Self {
        Self { is_turned: true, ..self }
    }

    /// The meaning of the latest answer on `topic` that is among `choices`.
    pub fn choose<T: Copy>(
        &self,
        topic: &str,
        choices: &[Choice<T>],
        message: impl FnOnce() -> String,
    ) -> Result<T, Stop> {
        let key = self.sheet.map_or_else(|| topic.to_owned(), |sheet| format!("{topic}:{sheet}"));
        let under = |key| self.answers.iter().rev().filter(move |answer| answer.key == key);
        for answer in under(&*key).chain(under(topic)) {
            if self.can_skip && answer.option == SKIP_SHEET {
                return Err(Stop::Skip);
            } else if let Some(choice) = choices.iter().find(|choice| choice.keyword == answer.option) {
                return Ok(choice.meaning);
            }
        }
        let place = self.sheet.map(|sheet| format!("Sheet “{sheet}”: ")).unwrap_or_default();
        let remark =
            if self.is_turned { " (The dates run across the file, so its columns count as rows here.)" } else { "" };
        let skip = self.can_skip.then(|| (SKIP_SHEET.into(), "Skip the sheet".into()));
        let options =
            choices.iter().map(|choice| (choice.keyword.to_owned(), choice.label.clone())).chain(skip).collect();
        Err(Stop::Ask(Question { key, message: place + &message() + remark, options }))
    }
}
