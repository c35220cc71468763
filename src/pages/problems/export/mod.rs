//! The lecturer's files. Only the worker calls [`Order::write`], so only it carries the code that writes them.

mod class;
mod markup;
mod moodle;
mod paper;
mod qti;

use super::{Entry, FORM, SET, STUDENT, ids, named};
use crate::content::problem::{Student, Variant};
use crate::scenario::{Link, Scenario};
use class::Member;
use serde::{Deserialize, Serialize};

pub const MOST_VARIANTS: usize = 200;
pub const MOST_STUDENTS: usize = 1000;

/// The names of the files, by which an order asks for them.
pub const MOODLE: &str = "moodle.xml";
pub const CANVAS: &str = "canvas-qti.zip";
pub const SHEETS: &str = "sheets.html";
pub const KEY: &str = "answer-key.html";
pub const KEY_CSV: &str = "answer-key.csv";

/// What the lecturer asks for. It comes with a text: the class list, or the name of a course system's variants.
#[derive(Debug, Serialize, Deserialize)]
pub struct Order<'a> {
    pub file: &'a str,
    /// As in a link.
    pub set: &'a str,
    /// How many variants, as typed.
    pub count: &'a str,
    /// The lab's own, without a fragment.
    pub address: &'a str,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Delivery {
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    /// Says what the file holds.
    pub summary: String,
}

/// Every member's variant of every problem.
struct Batch<'a> {
    entries: Vec<Entry>,
    papers: Vec<(Member, Vec<Variant>)>,
    /// Empty if students could not reach it.
    address: &'a str,
}

/// Whether an address could lead anyone else to the lab.
pub fn is_hosted(address: &str) -> bool {
    address.starts_with("http")
}

impl Order<'_> {
    /// The file, or a sentence that says why there is none.
    pub fn write(&self, text: &str, progress: &mut dyn FnMut(f64)) -> Result<Delivery, String> {
        let entries = named(self.set).filter(|entries| !entries.is_empty()).ok_or("Choose at least one problem.")?;
        let is_for_course = [MOODLE, CANVAS].contains(&self.file);
        let (members, remark) = if is_for_course { class::numbered(text, self.count)? } else { class::listed(text)? };
        let (total, mut papers) = (members.len(), Vec::new());
        for member in members {
            let student = Student::new(&member.id);
            let variant = |entry: &Entry| {
                entry.variant(&student).ok_or_else(|| format!("{} has no answer for {}.", entry.problem.id, member.id))
            };
            let variants = entries.iter().map(variant).collect::<Result<_, _>>()?;
            papers.push((member, variants));
            progress(papers.len() as f64 / total as f64);
        }
        let counted = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let summary = format!(
            "Downloaded {} {}{}.{remark}",
            counted(entries.len(), "problem"),
            if is_for_course { "in " } else { "for " },
            counted(total, if is_for_course { "variant" } else { "student" })
        );
        let batch = Batch { entries, papers, address: if is_hosted(self.address) { self.address } else { "" } };
        let bytes = match self.file {
            MOODLE => moodle::quiz(&batch, Student::trimmed(text)).into_bytes(),
            CANVAS => qti::package(&batch).map_err(|error| format!("The package could not be written: {error}."))?,
            SHEETS => paper::sheets(&batch).into_bytes(),
            KEY => paper::key(&batch).into_bytes(),
            _ => paper::key_csv(&batch).into_bytes(),
        };
        Ok(Delivery { bytes, summary })
    }
}

impl Batch<'_> {
    /// Every member's variant of the problem at a place.
    fn variants_of(&self, place: usize) -> impl Iterator<Item = (&Member, &Variant)> {
        self.papers.iter().map(move |(member, variants)| (member, &variants[place]))
    }

    /// The fragment of a member's own page of problems.
    fn page_of(&self, member: &Member) -> String {
        let mut scenario = Scenario::new(&FORM);
        // Both have been checked.
        let _ = scenario.set(STUDENT.about.key, &member.id);
        let _ = scenario.set(SET.about.key, &ids(&self.entries));
        Link::from(scenario).encode()
    }
}
