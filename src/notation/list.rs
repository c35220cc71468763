//! A list of numbers, in which a comma may part the entries or belong to one of them.

use super::measure::{Measure, read_marked};
use super::number::exact_text;
use super::remark::{Reading, Remark, quoted};
use crate::numerics::parameter::Number;

const SEPARATORS: [char; 5] = [';', '\t', '\n', '\r', '|'];

/// The text of a list, which reads back as it.
pub fn list_text(values: &[f64]) -> String {
    values.iter().copied().map(exact_text).collect::<Vec<_>>().join(", ")
}

/// Such as "−10, 0 and 10".
pub fn list_in_words(values: &[f64], of: &Number) -> String {
    let shown: Vec<_> = values.iter().map(|&value| Measure::of(of).show(value)).collect();
    match &shown[..] {
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => shown.concat(),
    }
}

pub fn read_list(text: &str, of: &Number) -> Reading<Vec<f64>> {
    let listed = text.replace(", and ", ", ").replace(" and ", ", ");
    let text = listed.trim().trim_start_matches(['[', '{']).trim_end_matches([']', '}', ',', ';']);
    let pieces: Vec<_> = text.split(SEPARATORS).flat_map(|piece| piece.split(", ")).collect();
    let entries: Vec<_> = pieces.iter().flat_map(|piece| spaced(piece, pieces.len() > 1)).collect();
    let kept_whole = read_entries(&entries, of);

    // Where something else parts the entries, a comma with no space after it is within a number.
    let parted: Vec<_> = entries.iter().flat_map(|entry| entry.split(',')).map(String::from).collect();
    let may_part = !text.contains(SEPARATORS) && entries.len() == pieces.len() && parted.len() > entries.len();
    if !may_part || parted.iter().any(|entry| is_tail_of_a_number(entry)) {
        return kept_whole;
    }
    let offer = |remark: Remark, values: &[f64]| {
        remark.offering(format!("Use {}", list_in_words(values, of)), list_text(values))
    };
    let cause = Remark::new(format!("A comma in {} could part two entries or belong to one number.", quoted(text)));
    match (kept_whole, read_entries(&parted, of)) {
        (Ok((whole, _)), Ok((parts, _))) => Err(offer(offer(cause, &parts), &whole)),
        (Err(unsure), Ok((parts, _))) if unsure.offers.len() > 1 => {
            Err(Remark { offers: [offer(cause.clone(), &parts).offers, unsure.offers].concat(), ..cause })
        }
        (Ok(whole), Err(_)) => Ok(whole),
        (Err(_), parts) => parts,
    }
}

/// Such as the 000 of 10 000, which nobody writes as a number of its own.
fn is_tail_of_a_number(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..])
}

/// Parts a piece at its spaces, but keeps each number with its sign, its unit and its groups of thousands.
fn spaced(piece: &str, has_neighbours: bool) -> Vec<String> {
    let has_digit = |text: &str| text.contains(char::is_numeric);
    let is_group = |word: &str| {
        word.bytes().take_while(u8::is_ascii_digit).count() == 3 && (has_neighbours || is_tail_of_a_number(word))
    };
    let mut entries: Vec<String> = Vec::new();
    for word in piece.split(' ').filter(|word| !word.is_empty()) {
        let is_sign = word.starts_with(['-', '−', '–', '+']);
        match entries.last_mut() {
            Some(last) if !has_digit(last) || (!has_digit(word) && !is_sign) || is_group(word) => {
                *last += &format!(" {word}")
            }
            _ => entries.push(word.into()),
        }
    }
    entries
}

fn read_entries(entries: &[String], of: &Number) -> Reading<Vec<f64>> {
    let (mut values, mut doubt) = (Vec::new(), Remark::default());
    for (place, entry) in entries.iter().enumerate() {
        let whole = |text: &str| [&entries[..place], &[text.into()], &entries[place + 1..]].concat().join("; ") + ";";
        let named = |cause| Remark::new(format!("Entry {}:", place + 1)).and(cause).within(&whole);
        let (value, remark) = read_marked(entry, of, None).map_err(named)?;
        values.push(value);
        if doubt.offers.is_empty() {
            doubt = remark.within(&whole);
        }
    }
    Ok((values, doubt))
}
