//! Numbers as links and boxes hold them: exactly.

/// A decimal number, correctly rounded.
pub fn parse_decimal(text: &str) -> Option<f64> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte)) {
        return None;
    }
    text.parse().ok()
}

/// The shortest text that reads back as exactly `value`.
pub fn exact_text(value: f64) -> String {
    if value != 0.0 && !(1e-7..1e21).contains(&value.abs()) { format!("{value:e}") } else { value.to_string() }
}

/// Twelve digits: enough for any step, and free of the noise that arithmetic leaves in the last few.
pub fn tidy(value: f64) -> String {
    exact_text(parse_decimal(&format!("{value:.11e}")).unwrap_or(value))
}
