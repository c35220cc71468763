//! The words that the importer knows, in lower case.

const DATE_HEADINGS: &str = "date dates datetime timestamp time day period daten datum dato fecha data tarih päivä \
    tag zeit jour период дата 日付 年月日 基準日 日期 날짜 일자";

/// Headings of the column that says which series a row of a long table belongs to.
const LABEL_HEADINGS: &str = "ticker symbol series variable indicator id code iso iso2 iso3 isin ric geo area location \
    currency ccy tier seniority docclause";
/// Those of them that hold an issuer's name.
const NAME_HEADINGS: &str = "country sovereign entity issuer name shortname land pays país pais paese";
/// And those that hold a tenor.
const TENOR_HEADINGS: &str =
    "tenor maturity years months laufzeit restlaufzeit maturité échéance plazo prazo scadenza vade";

/// Keys of metadata rows that say what a series is, and not where or when it was downloaded.
const DESCRIPTION_KEYS: &str = "name security ticker symbol series description code identifier unit units currency";

/// "Date", "observation_date", "TIME PERIOD" or "Trade date (dd/mm/yyyy)", but not "Data source" or "30 day".
pub fn is_date_heading(text: &str) -> bool {
    let text = text.split(['(', '[']).next().unwrap_or(text).to_lowercase();
    let last_word = words(&text).last().unwrap_or_default();
    (last_word.ends_with("date") && !last_word.ends_with("update"))
        || (!last_word.is_empty() && words(&text).all(|word| is_among(DATE_HEADINGS, word)))
}

/// 0, 1 or 2 for the heading of a column of years, months or days.
pub fn date_part(text: &str) -> Option<usize> {
    let headings = ["year yyyy jahr année año 年", "month mm monat mois mes 月", "day dd tag jour día 日"];
    headings.iter().position(|list| is_among(list, &text.to_lowercase()))
}

pub fn is_label_heading(text: &str) -> bool {
    [LABEL_HEADINGS, NAME_HEADINGS, TENOR_HEADINGS].iter().any(|list| ends_among(list, text))
}

pub fn is_name_heading(text: &str) -> bool {
    ends_among(NAME_HEADINGS, text)
}

pub fn is_tenor_heading(text: &str) -> bool {
    ends_among(TENOR_HEADINGS, text)
}

fn ends_among(list: &str, text: &str) -> bool {
    words(&text.to_lowercase()).last().is_some_and(|word| is_among(list, word))
}

pub fn is_description_key(text: &str) -> bool {
    words(&text.to_lowercase()).any(|word| is_among(DESCRIPTION_KEYS, word))
}

pub fn is_generic_value_heading(text: &str) -> bool {
    is_among("value values obs_value wert valeur valor", &text.to_lowercase())
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}
