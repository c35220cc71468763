//! Undoes what mail programs and course systems do to a link.

use percent_encoding::percent_decode_str;

/// Far longer than any link that the page writes.
pub const LONGEST_LINK: usize = 8000;

/// Punctuation that a sentence or a bracket leaves on the end.
const TRAILING: &[char] = &['.', ',', ';', ':', '!', ')', ']', '>', '"', '\'', '”', '’', '/', ' ', '\n'];

const TRACKING_PREFIXES: [&str; 5] = ["utm_", "mc_", "_hs", "mtm_", "pk_"];
const TRACKING_KEYS: [&str; 7] = ["_ga", "_gl", "igshid", "mkt_tok", "ref", "si", "wvideo"];

/// The route and the `key=value` pairs of a fragment. No key or value of ours holds `%`, `&`, `?` or `#`, so the
/// whole text can be decoded before it is split.
pub fn split(fragment: &str) -> (String, Vec<(String, String)>) {
    let mut text = fragment.to_owned();
    for _ in 0..4 {
        text = percent_decode_str(&text).decode_utf8_lossy().replace("&amp;", "&").replace("&#38;", "&");
    }
    let mut parts = text.trim_start_matches(['#', '!', '/']).trim_end_matches(TRAILING).split(['?', '&', '#']);
    let route = parts.next().unwrap_or_default().trim_end_matches('/').to_ascii_lowercase();
    let pairs = parts.filter(|part| !part.is_empty()).map(|part| part.split_once('=').unwrap_or((part, "")));
    let pairs = pairs.map(|(key, value)| (key.trim().to_ascii_lowercase(), value.to_owned()));
    (route, pairs.filter(|(key, _)| !is_tracking(key)).collect())
}

fn is_tracking(key: &str) -> bool {
    key.ends_with("clid")
        || TRACKING_KEYS.contains(&key)
        || TRACKING_PREFIXES.iter().any(|start| key.starts_with(start))
}

/// The start of a user's text, short enough to quote in a notice.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
