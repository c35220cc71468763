//! Finds a glossary's terms in a text, so that each can be explained where it stands.

use std::ops::Range;

/// A name and its meaning. The name lists each form that a text may use: "Basis point (bp)", or "Expected loss, λg".
pub type Term = (&'static str, &'static str);

/// The first mention of each term, from left to right. Of two that overlap, the one that starts first or is longer
/// stands, and of two with the same form, the earlier in the glossary.
pub fn mentions<'a>(text: &str, glossary: impl Iterator<Item = &'a Term>) -> Vec<(Range<usize>, &'a Term)> {
    let lower = text.to_ascii_lowercase();
    let mut all = Vec::new();
    for term in glossary {
        all.extend(forms(term.0).flat_map(|form| places(text, &lower, form)).map(|place| (place, term)));
    }
    all.sort_by_key(|(place, _)| (place.start, std::cmp::Reverse(place.end)));
    let (mut found, mut end): (Vec<(Range<usize>, &Term)>, _) = (Vec::new(), 0);
    for (place, term) in all {
        if place.start >= end {
            end = place.end;
            found.extend(found.iter().all(|(_, earlier)| earlier.0 != term.0).then_some((place, term)));
        }
    }
    found
}

/// A single letter is a symbol, which would be found in too many places.
fn forms(name: &str) -> impl Iterator<Item = &str> {
    name.split(['(', ')', ',']).map(str::trim).filter(|form| form.chars().count() > 1)
}

/// Where a form stands as a whole word, in the singular or the plural. An abbreviation keeps its capitals.
fn places(text: &str, lower: &str, form: &str) -> Vec<Range<usize>> {
    let is_abbreviation = form.chars().skip(1).any(char::is_uppercase);
    let (text, form) = if is_abbreviation { (text, form.to_owned()) } else { (lower, form.to_ascii_lowercase()) };
    let is_letter = |c: char| c.is_alphanumeric() || c == '-';
    let whole = |(start, _): (usize, &str)| {
        let end = start + form.len() + usize::from(text[start + form.len()..].starts_with('s'));
        (!text[..start].ends_with(is_letter) && !text[end..].starts_with(is_letter)).then_some(start..end)
    };
    text.match_indices(&form).filter_map(whole).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_term_is_found_once_as_a_whole_word_in_any_of_its_forms() {
        let glossary = [("Swap", ""), ("Credit default swap (CDS)", ""), ("Capital, X", ""), ("Basis point (bp)", "")];
        let text =
            "Credit default swaps at 5 bp: a CDS is no capitalist’s X, and a swap needs capital, or basis points.";
        let found: Vec<_> = mentions(text, glossary.iter()).into_iter().map(|(place, _)| &text[place]).collect();
        assert_eq!(found, ["Credit default swaps", "bp", "swap", "capital"]);
    }
}
