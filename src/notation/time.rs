//! Times of day. They only put one day's rows in order.

/// Reads `16:00`, `4:00:00.250 PM` or `16:00:00+01:00` as milliseconds, less any offset from UTC.
pub fn parse_time(text: &str) -> Option<i32> {
    let (hour, rest) = leading_number(text, 2)?;
    let (minute, mut rest) = leading_number(rest.strip_prefix(':')?, 2)?;
    let mut milliseconds = 0;
    if let Some(seconds) = rest.strip_prefix(':') {
        let end = seconds.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(seconds.len());
        let value = seconds[..end].parse().ok().filter(|value: &f64| *value < 61.0)?;
        (milliseconds, rest) = ((value * 1000.0).round() as i32, &seconds[end..]);
    }
    if hour > 24 || minute > 59 {
        return None;
    }
    // After a space, "-12" is more likely the next field than an offset.
    if rest.strip_prefix(" -").is_some_and(|offset| offset.len() < 4) {
        return None;
    }
    let (hour, zone) = on_24_hour_clock(hour, rest.trim_start());
    Some((hour * 60 + minute - offset_minutes(zone.trim_start())?) * 60_000 + milliseconds)
}

/// Splits a cell into the text before its time, and the time. `None` if a colon in it belongs to no time.
pub fn split_time(text: &str) -> Option<(&str, i32)> {
    let Some((before, after)) = text.split_once(':') else { return Some((text, 0)) };
    let date = before.trim_end_matches(|c: char| c.is_ascii_digit());
    if before.len() - date.len() == 4 {
        // SAS joins the year to the hour: 03NOV2008:16:00:00.
        return Some((before, parse_time(after)?));
    }
    let time = parse_time(&text[date.len()..])?;
    Some((date.strip_suffix('T').unwrap_or(date).trim_end_matches([' ', ',', '\u{a0}']), time))
}

fn on_24_hour_clock(hour: i32, rest: &str) -> (i32, &str) {
    for (mark, start) in [("am", 0), ("pm", 12), ("a.m.", 0), ("p.m.", 12)] {
        if rest.get(..mark.len()).is_some_and(|word| word.eq_ignore_ascii_case(mark)) {
            return (hour % 12 + start, &rest[mark.len()..]);
        }
    }
    (hour, rest)
}

/// Reads nothing, `Z`, `CET`, `+01:00`, `GMT-0500` or `+0100 Europe/Paris`. A zone given only by name counts as 0.
fn offset_minutes(zone: &str) -> Option<i32> {
    let is_name = |text: &str| text.chars().all(|c| c.is_ascii_alphabetic() || "/_[]()".contains(c));
    let Some(at) = zone.find(['+', '-']) else { return is_name(zone).then_some(0) };
    let (hours, rest) = leading_number(&zone[at + 1..], 2)?;
    let (minutes, rest) = leading_number(rest.strip_prefix(':').unwrap_or(rest), 2).unwrap_or((0, rest));
    let sign = if zone[at..].starts_with('-') { -1 } else { 1 };
    (is_name(&zone[..at]) && is_name(rest.trim_start())).then_some(sign * (hours * 60 + minutes))
}

fn leading_number(text: &str, most_digits: usize) -> Option<(i32, &str)> {
    let digits = text.bytes().take(most_digits).take_while(u8::is_ascii_digit).count();
    Some((text[..digits].parse().ok()?, &text[digits..]))
}
