//! Numbers as a reader sees them. Links, CSV files and `data-value` carry full precision instead.

pub(super) use crate::notation::date::MONTHS;
pub use crate::notation::date::in_words as date;

/// With `decimals` places, thousands marks and a true minus sign.
pub fn fixed(value: f64, decimals: usize) -> String {
    let digits = format!("{:.*}", decimals, value.abs());
    let whole = digits.find('.').unwrap_or(digits.len());
    let is_zero = digits.bytes().all(|byte| matches!(byte, b'0' | b'.'));
    let mut text = String::from(if value < 0.0 && !is_zero { "−" } else { "" });
    for (index, digit) in digits.char_indices() {
        if index > 0 && index < whole && (whole - index) % 3 == 0 {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// To `digits` significant digits, without trailing zeros.
pub fn significant(value: f64, digits: usize) -> String {
    if value == 0.0 {
        return "0".into();
    }
    if !(1e-5..1e10).contains(&value.abs()) {
        return format!("{:.*e}", digits.min(3) - 1, value).replace('-', "−");
    }
    let text = fixed(value, (digits as f64 - 1.0 - value.abs().log10().floor()).max(0.0) as usize);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text }
}

pub fn number(value: f64) -> String {
    significant(value, if value.abs() < 0.001 { 2 } else { 4 })
}

/// An amount of capital, where anything this small is as good as none.
pub fn amount(value: f64) -> String {
    if value != 0.0 && value.abs() < 1e-5 { "≈\u{a0}0".into() } else { number(value) }
}

pub const BASIS_POINTS: f64 = 1e4;

/// A rate, in basis points.
pub fn basis_points(rate: f64) -> String {
    let points = rate * BASIS_POINTS;
    let is_ordinary = points == 0.0 || (1.0..1e9).contains(&points.abs());
    format!("{} bp", if is_ordinary { fixed(points, 1) } else { significant(points, 2) })
}

pub fn percent(share: f64) -> String {
    format!("{}%", significant(100.0 * share, 3))
}

/// To two decimals, so that neighbouring numbers line up, unless that would round all of it away.
pub fn hundredths(value: f64) -> String {
    if value.abs() < 0.005 { significant(value, 1) } else { fixed(value, 2) }
}

/// A probability in per cent. Only a certainty reads as 100%.
pub fn chance(share: f64) -> String {
    if (0.99995..1.0).contains(&share) { ">99.99%".into() } else { hundredths(100.0 * share) + "%" }
}

/// What some values do in turn, such as "rises from 1 to 3, then falls to 2". A turn is left out if it is too small to
/// `show`, or under a fiftieth of their range.
pub fn trend(values: &[f64], show: &dyn Fn(f64) -> String) -> Option<String> {
    let (first, last) = (*values.first()?, *values.last()?);
    let [least, most] = [f64::min, f64::max].map(|pick| values.iter().copied().fold(first, pick));
    let is_turn =
        |at: f64| [first, last].iter().all(|&end| show(end) != show(at) && 50.0 * (end - at).abs() > most - least);
    let [from, to, low, high] = [first, last, least, most].map(show);
    Some(match (is_turn(least), is_turn(most)) {
        (true, true) => format!("moves between {low} and {high}"),
        (true, false) => format!("falls from {from} to {low}, then rises to {to}"),
        (false, true) => format!("rises from {from} to {high}, then falls to {to}"),
        _ if from == to => format!("stays at {from}"),
        _ => format!("{} from {from} to {to}", if last > first { "rises" } else { "falls" }),
    })
}

pub fn capitalised(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// A clause as a sentence of its own.
pub fn sentence(clause: &str) -> String {
    capitalised(clause.trim_end_matches('.')) + "."
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_as_printed_ones_do() {
        assert_eq!(fixed(-1_234_567.891, 2), "−1,234,567.89");
        assert_eq!(fixed(-0.001, 1), "0.0");
        assert_eq!([100.0, 0.5, -22.38209, 3.2e-11].map(number), ["100", "0.5", "−22.38", "3.2e−11"]);
        assert_eq!([0.024449, 0.0000026].map(basis_points), ["244.5 bp", "0.026 bp"]);
        assert_eq!([0.043, 0.0, 3e-6, 0.99999, 1.0].map(chance), ["4.30%", "0%", "0.0003%", ">99.99%", "100.00%"]);
        assert_eq!(sentence("the firm is closed"), "The firm is closed.");
    }

    #[test]
    fn a_trend_names_only_the_turns_that_show() {
        let of = |values: &[f64]| trend(values, &|value| fixed(value, 0));
        assert_eq!(of(&[1.0, 3.0, 2.0]).unwrap(), "rises from 1 to 3, then falls to 2");
        assert_eq!(of(&[3.0, 3.1, 2.0]).unwrap(), "falls from 3 to 2");
        assert_eq!(of(&[300.0, 301.0, 200.0]).unwrap(), "falls from 300 to 200");
        assert_eq!(of(&[2.0, 1.0, 4.0, 2.0]).unwrap(), "moves between 1 and 4");
        assert_eq!((of(&[2.0, 2.2]).unwrap().as_str(), of(&[])), ("stays at 2", None));
    }
}
