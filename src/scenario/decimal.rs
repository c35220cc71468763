//! Numbers as links and boxes hold them: exactly.

pub use crate::notation::number::exact_text;

/// A decimal number, correctly rounded.
pub fn parse_decimal(text: &str) -> Option<f64> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte)) {
        return None;
    }
    text.parse().ok()
}

/// Twelve digits: enough for any step, and free of the noise that arithmetic leaves in the last few.
pub fn tidy(value: f64) -> String {
    exact_text(parse_decimal(&format!("{value:.11e}")).unwrap_or(value))
}
