//! Bytes to text, by the byte-order mark or else by the bytes themselves.

use crate::import::ImportError;
use crate::import::format::{EXPORT, unsupported};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::borrow::Cow;

const SAMPLE_BYTES: usize = 1 << 16;

/// The text and the name of its encoding.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, &'static str), ImportError> {
    let (text, name) = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => (utf32(rest, u32::from_le_bytes), "UTF-32"),
        [0, 0, 0xfe, 0xff, rest @ ..] => (utf32(rest, u32::from_be_bytes), "UTF-32"),
        _ => {
            let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
            let name = if encoding.name().starts_with("UTF-16") { "UTF-16" } else { encoding.name() };
            (encoding.decode_without_bom_handling(&bytes[mark_length..]).0, name)
        }
    };
    if is_binary(&text) {
        return Err(unsupported("a binary file of an unknown kind", EXPORT));
    }
    Ok((text, name))
}

fn unmarked(bytes: &[u8]) -> &'static Encoding {
    if let Some(encoding) = unmarked_utf16(bytes) {
        return encoding;
    }
    if is_mostly_utf8(bytes) {
        return UTF_8;
    }
    // Lines of plain ASCII tell the detector nothing, and it is slow.
    let telling_lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let sample: Vec<u8> = telling_lines.flatten().copied().take(SAMPLE_BYTES).collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    detector.guess(None, Utf8Detection::Deny)
}

/// Other encodings seldom form valid UTF-8 by chance, so a stray byte among many good characters is only damage.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        // Only the first byte of a character outside ASCII has both top bits set.
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= 4 * bad
}

/// Digits and separators have a zero in one half of every UTF-16 unit.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes[..bytes.len().min(SAMPLE_BYTES)].as_chunks::<2>().0;
    let mostly_zero_in =
        |half: usize| 2 * units.iter().filter(|unit| unit[half] == 0 && unit[1 - half] != 0).count() > units.len();
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|(half, _)| mostly_zero_in(*half)).map(|(_, encoding)| encoding)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Cow<'static, str> {
    let units = bytes.as_chunks::<4>().0.iter();
    units.map(|&bytes| char::from_u32(unit(bytes)).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn is_binary(text: &str) -> bool {
    let text = text.trim_end_matches(['\0', '\u{1a}']).as_bytes();
    let start = &text[..text.len().min(SAMPLE_BYTES)];
    let controls = start.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()).count();
    controls > 2 + start.len() / 50
}
