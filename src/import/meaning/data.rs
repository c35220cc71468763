//! The few forms that the files in `data/` share.

use std::collections::HashMap;
use std::sync::LazyLock;

/// Without comments and blank lines.
pub fn lines(file: &'static str) -> impl Iterator<Item = &'static str> {
    file.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// The fields between bars. Missing ones are empty.
pub fn fields<const N: usize>(line: &'static str) -> [&'static str; N] {
    let mut fields = line.split('|').map(str::trim);
    std::array::from_fn(|_| fields.next().unwrap_or_default())
}

pub fn list(text: &'static str) -> impl Iterator<Item = &'static str> {
    text.split(',').map(str::trim).filter(|item| !item.is_empty())
}

/// Each item of lines such as `kind: item, item`, with its kind.
pub fn by_kind(file: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let kinds = lines(file).filter_map(|line| line.split_once(':'));
    kinds.flat_map(|(kind, items)| list(items).map(move |item| (kind, item)))
}

/// The ISO country, the currency or the state behind one of a vendor's own codes.
pub fn vendor_code(vendor: &str, code: &str) -> Option<&'static str> {
    static CODES: LazyLock<HashMap<&str, Vec<(&str, &str)>>> = LazyLock::new(|| {
        let mut codes: HashMap<_, Vec<_>> = HashMap::new();
        for (vendor, pair) in by_kind(include_str!("data/codes.txt")) {
            let (own, iso) = pair.split_once(' ').unwrap_or_default();
            codes.entry(own).or_default().push((vendor, iso));
        }
        codes
    });
    CODES.get(code)?.iter().find(|(user, _)| *user == vendor).map(|(_, iso)| *iso)
}
