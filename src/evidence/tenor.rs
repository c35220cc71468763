//! Maturities, which are held in years.

pub const OVERNIGHT: f64 = 1.0 / 360.0;
/// That of the paper's premiums, yields and risk-free rates.
pub const USUAL: f64 = 5.0;
/// What each month from the wanted maturity adds to a series' rank. It outweighs every other preference.
const RANK_PER_MONTH: u32 = 1000;
/// An unknown maturity ranks after the wanted one, and before any other.
pub const RANK_IF_UNKNOWN: u32 = RANK_PER_MONTH / 2;

pub fn rank(years: f64, wanted: f64) -> u32 {
    (((years - wanted).abs() * 12.0).ceil() as u32).saturating_mul(RANK_PER_MONTH)
}

/// Such as "5-year" or "overnight".
pub fn adjective(years: f64) -> String {
    let months = (years * 12.0).round();
    match months {
        _ if years <= OVERNIGHT => "overnight".into(),
        0.0 => format!("{:.0}-week", (years * 52.0).ceil()),
        _ if months % 12.0 == 0.0 => format!("{:.0}-year", months / 12.0),
        _ if months > 12.0 && months % 6.0 == 0.0 => format!("{:.1}-year", months / 12.0),
        _ => format!("{months:.0}-month"),
    }
}
