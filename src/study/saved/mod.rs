//! A study as bytes, for a file and for the browser's storage. It is a stored format; docs/studies.md describes it.

mod own;
mod stored;
mod version_1;
mod version_2;

use super::{Edit, Record};
use crate::evidence::Repair;
use crate::import::MAX_BYTES;
use crate::numerics::series::Day;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use stored::{Restores, Stores};

pub const FILE_NAME: &str = "study.cdslab";
const SIGNATURE: &[u8] = b"CDS Lab study, version ";
const VERSION: &[u8] = b"2\n";
/// From the year 0 to the year 9999, as the importer reads them.
const DAYS: std::ops::RangeInclusive<i32> = -719_528..=2_932_896;
/// Far more than clicks will make. Each costs a pass over a series, so a file may not bring any number.
const MOST_DECISIONS: usize = 5_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Saved {
    /// The page's settings, as a link.
    pub link: String,
    pub record: Record,
}

impl Serialize for Saved {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        version_2::Saved::store(self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Saved {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        version_2::Saved::deserialize(deserializer).map(Restores::restore)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Unreadable {
    #[error("the study was saved by a later release of CDS Lab; open it there")]
    Newer,
    #[error("the study is damaged or cut short")]
    Damaged,
    #[error("the study is larger than 64 MB, or has more than {MOST_DECISIONS} choices and repairs")]
    TooLarge,
}

pub fn is_study(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

/// FNV-1a. A changed digit would otherwise be a silent wrong number.
fn checksum(bytes: &[u8]) -> [u8; 4] {
    let mut hash: u32 = 0x811c_9dc5;
    for &byte in bytes {
        hash = (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    }
    hash.to_le_bytes()
}

impl Saved {
    /// Refuses what [`Self::read`] would.
    pub fn write(&self) -> Result<Vec<u8>, Unreadable> {
        let body = postcard::to_allocvec(self).map_err(|_| Unreadable::Damaged)?;
        let bytes = [SIGNATURE, VERSION, &checksum(&body), &body].concat();
        if bytes.len() > MAX_BYTES || self.has_too_many_decisions() { Err(Unreadable::TooLarge) } else { Ok(bytes) }
    }

    pub fn read(bytes: &[u8]) -> Result<Self, Unreadable> {
        if bytes.len() > MAX_BYTES {
            return Err(Unreadable::TooLarge);
        }
        let rest = bytes.strip_prefix(SIGNATURE).ok_or(Unreadable::Damaged)?;
        let (version, rest) = rest.split_at_checked(VERSION.len()).ok_or(Unreadable::Damaged)?;
        let body = rest.split_first_chunk().filter(|(sum, body)| **sum == checksum(body)).map(|(_, body)| body);
        let saved: Option<Self> = match version {
            VERSION => body.and_then(|body| postcard::from_bytes(body).ok()),
            b"1\n" => body.and_then(|body| postcard::from_bytes::<version_1::Saved>(body).ok()).map(Restores::restore),
            [b'3'..=b'9', _] | [b'1'..=b'2', b'0'..=b'9'] => return Err(Unreadable::Newer),
            _ => None,
        };
        let saved = saved.ok_or(Unreadable::Damaged)?;
        match () {
            () if saved.has_too_many_decisions() => Err(Unreadable::TooLarge),
            () if saved.is_sound() => Ok(saved),
            () => Err(Unreadable::Damaged),
        }
    }

    fn has_too_many_decisions(&self) -> bool {
        let Record { files, added, hidden, choices, mends, dismissed } = &self.record;
        let edits: usize = mends.iter().map(|mend| mend.edits.len()).sum();
        files.len() + added.len() + hidden.len() + choices.len() + mends.len() + edits + dismissed.len()
            > MOST_DECISIONS
    }

    /// Whether it keeps the promises that the rest of the program relies on.
    fn is_sound(&self) -> bool {
        let is_series = |values: &[(Day, f64)]| {
            let is_ordered = values.windows(2).all(|pair| pair[0].0.0 < pair[1].0.0);
            !values.is_empty()
                && is_ordered
                && values.iter().all(|(day, value)| DAYS.contains(&day.0) && value.is_finite())
        };
        let record = &self.record;
        let files_hold = record.files.iter().enumerate().all(|(place, file)| {
            file.labels.len() == file.source.entries.len()
                && file.labels.iter().all(|label| label.tenor.is_none_or(f64::is_finite))
                && file.source.entries.iter().all(|entry| is_series(&entry.values))
                && record.files[..place].iter().all(|earlier| earlier.source.name != file.source.name)
        });
        let edits_hold = record.mends.iter().flat_map(|mend| &mend.edits).all(|(_, edit)| match edit {
            Edit::Values(Repair::Drop(days)) => days.is_sorted(),
            Edit::Tenor(years) => years.is_finite(),
            _ => true,
        });
        let choices_hold =
            record.choices.iter().filter_map(|choice| choice.series.as_ref()).all(|id| record.find(id).is_some());
        files_hold && edits_hold && choices_hold
    }
}
