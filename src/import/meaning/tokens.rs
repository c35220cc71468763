//! Cuts a header into words, numbers and signs, however it was spaced, cased or accented.

use std::ops::Range;

/// Longer texts are prose, and what matters comes first.
const MOST_TOKENS: usize = 80;
const ISIN_LENGTH: usize = 12;
const SIGNS: [char; 5] = ['%', '$', '€', '£', '¥'];
const ACCENTED: [(&str, char); 14] = [
    ("àáâãäåăąā", 'a'),
    ("çćč", 'c'),
    ("ďđ", 'd'),
    ("èéêëęěėē", 'e'),
    ("ğ", 'g'),
    ("ìíîïıī", 'i'),
    ("łľ", 'l'),
    ("ñńň", 'n'),
    ("òóôõöøő", 'o'),
    ("ř", 'r'),
    ("śşšș", 's'),
    ("ţťț", 't'),
    ("ùúûüůűū", 'u'),
    ("źżž", 'z'),
];

#[derive(Clone)]
pub struct Token {
    /// In lower case, without accents.
    pub word: String,
    /// Where it stands in the text.
    pub span: Range<usize>,
}

impl Token {
    pub fn number(&self) -> Option<f64> {
        self.word.starts_with(|c: char| c.is_ascii_digit()).then(|| self.word.parse().ok())?
    }

    pub fn touches(&self, next: &Self) -> bool {
        self.span.end == next.span.start
    }
}

pub fn tokenise(text: &str) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next().filter(|_| tokens.len() < MOST_TOKENS) {
        let rest = &text[start..];
        if !text[..start].ends_with(char::is_alphanumeric) && starts_with_isin(rest) {
            // Its letters say where a security is registered, and nothing of whose it is.
            tokens.push(Token { word: "isin".into(), span: start..start + ISIN_LENGTH });
            start += ISIN_LENGTH;
            continue;
        }
        let length = if first.is_ascii_digit() {
            number_length(rest, text[..start].ends_with(char::is_alphanumeric))
        } else if is_spelling(first) {
            word_length(rest)
        } else if rest.starts_with("+/-") {
            3
        } else {
            first.len_utf8()
        };
        let word = match first {
            '&' => "and".into(),
            '％' => "%".into(),
            _ if first.is_alphanumeric() || SIGNS.contains(&first) || length == 3 && first == '+' => {
                fold(&rest[..length]).replace(',', ".")
            }
            _ => String::new(),
        };
        if !word.is_empty() {
            tokens.push(Token { word, span: start..start + length });
        }
        start += length;
    }
    tokens
}

/// Two letters, nine letters or digits and a check digit. Asking for five digits in all keeps tickers out.
fn starts_with_isin(text: &str) -> bool {
    let word = &text.as_bytes()[..text.bytes().take(ISIN_LENGTH + 1).take_while(u8::is_ascii_alphanumeric).count()];
    let digits = word.iter().filter(|byte| byte.is_ascii_digit()).count();
    word.len() == ISIN_LENGTH
        && word[..2].iter().all(u8::is_ascii_alphabetic)
        && word[2..5].iter().any(u8::is_ascii_digit)
        && word[ISIN_LENGTH - 1].is_ascii_digit()
        && digits >= 5
}

/// Lower case, without accents or apostrophes.
pub fn fold(text: &str) -> String {
    if text.is_ascii() && !text.contains('\'') {
        return text.to_ascii_lowercase();
    }
    let plain = |c: char| ACCENTED.iter().find(|(accented, _)| accented.contains(c)).map_or(c, |(_, plain)| *plain);
    let letters = text.chars().flat_map(char::to_lowercase).filter(|&c| !is_apostrophe(c) && !is_accent(c));
    letters.map(plain).collect::<String>().replace('ß', "ss")
}

/// Chinese, Japanese and Korean are written without spaces, so each of their characters is a token.
fn is_spelling(c: char) -> bool {
    c.is_alphabetic() && c < '\u{2e80}'
}

fn is_apostrophe(c: char) -> bool {
    matches!(c, '\'' | '’')
}

/// macOS writes the accents in file names apart from their letters.
fn is_accent(c: char) -> bool {
    ('\u{300}'..='\u{36f}').contains(&c)
}

/// A capital after a small letter starts a new word, and so does the last of three capitals or more: `CDSSpread`.
fn word_length(text: &str) -> usize {
    let mut chars = text.char_indices().peekable();
    let (mut previous, mut capitals) = (' ', 0);
    while let Some((at, c)) = chars.next() {
        let next = chars.peek().map_or(' ', |(_, next)| *next);
        let starts_word = c.is_uppercase() && (previous.is_lowercase() || capitals >= 2 && next.is_lowercase());
        let is_inside = is_spelling(c) || is_accent(c) || is_apostrophe(c) && is_spelling(next);
        if !is_inside || starts_word || at > 0 && previous == 'Δ' {
            return at;
        }
        capitals = if c.is_uppercase() { capitals + 1 } else { 0 };
        previous = c;
    }
    text.len()
}

/// R writes "CR14 5Y" as `CR14.5Y`, so a number that follows a letter has no decimals.
fn number_length(text: &str, follows_letter: bool) -> usize {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(text);
    let decimals = text[whole..].strip_prefix(['.', ',']).map_or(0, digits);
    if decimals == 0 || whole > 2 || follows_letter { whole } else { whole + 1 + decimals }
}
