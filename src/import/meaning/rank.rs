//! Which of an owner's series to prefer, and how to say why.

use super::candidate::{Candidate, Verdict};
use super::units::{Found, Told};
use super::vocabulary::Instrument;
use crate::evidence::flaws::lookalike;
use crate::evidence::{Role, tenor};

/// What each departure from the paper's series costs. Each outweighs all that come after it, and the tenor comes second.
const UNLIKE_ITS_ROLE: u32 = 10_000_000;
const SUBORDINATED: u32 = 128;
const SECOND_BEST_INSTRUMENT: u32 = 64;
const ONE_SIDE: u32 = 32;
const OTHER_CLAUSE: u32 = 16;
const GUESSED_ROLE: u32 = 8;
/// A bare "Yield" in a file about Italy gives way to "Italy 5Y yield".
const BARE_KEYWORD: u32 = 2;

/// `has_rivals` is whether a keyword heads other series of the same owner, which other headers must then tell apart.
pub fn rank(one: &Candidate, has_rivals: bool) -> u32 {
    let (Some(role), clues) = (one.role(), &one.clues) else { return 0 };
    let is_keyword = one.headers.keyword.is_some();
    let wanted = match role {
        Role::Edf => 1.0,
        Role::Convenience => 0.25,
        _ => tenor::USUAL,
    };
    let for_tenor = match clues.tenor {
        Some(years) => tenor::rank(years, wanted),
        None if is_keyword => BARE_KEYWORD * u32::from(one.owner.is_some()),
        None => tenor::RANK_IF_UNKNOWN,
    };
    let for_values = UNLIKE_ITS_ROLE * u32::from(lookalike(&one.column.series, role).is_some());
    if is_keyword && !has_rivals {
        return for_values + for_tenor;
    }
    let costs = [
        (clues.is_senior == Some(false), SUBORDINATED),
        (matches!(one.verdict, Verdict::Is(Instrument::Swap, _)) || clues.says_volatility, SECOND_BEST_INSTRUMENT),
        (clues.side.is_some_and(|side| !matches!(side, "last" | "mid")), ONE_SIDE),
        (clues.has_full_restructuring == Some(false), OTHER_CLAUSE),
        (one.leftover().is_some() || matches!(one.verdict, Verdict::Seems(..)), GUESSED_ROLE),
        (!is_keyword, 1),
    ];
    for_values + for_tenor + costs.iter().filter(|(applies, _)| *applies).map(|(_, cost)| cost).sum::<u32>()
}

/// Such as "5-year bond yield, from its Bloomberg ticker".
pub fn why(one: &Candidate, unit: Found) -> String {
    let clues = &one.clues;
    let mut why = match (one.headers.keyword, one.verdict) {
        (Some(role), _) => [format!("headed “{}”", role.keyword())]
            .into_iter()
            .chain(clues.tenor.map(tenor::adjective))
            .collect::<Vec<_>>()
            .join(", "),
        (_, Verdict::Is(instrument, source) | Verdict::Seems(instrument, source)) => {
            let thing = match instrument {
                Instrument::Swap => "swap rate",
                Instrument::OvernightSwap if clues.tenor == Some(tenor::OVERNIGHT) => "rate",
                Instrument::OvernightSwap => "overnight swap rate",
                Instrument::Swaption if clues.says_volatility => "swaption volatility, in place of a price",
                _ => instrument.role().label(),
            };
            let currency = clues.currency.filter(|_| instrument != Instrument::Yield);
            let seniority = (clues.is_senior == Some(false)).then_some("subordinated");
            let tenor = clues.tenor.map(tenor::adjective);
            let words: Vec<&str> = [tenor.as_deref(), currency, seniority, Some(thing)].into_iter().flatten().collect();
            let side = clues.side.map(|side| format!(" ({side})")).unwrap_or_default();
            let whose = if clues.code_source == Some(source) { "its " } else { "" };
            format!("{}{side}, from {whose}{source}", words.join(" "))
        }
        (_, Verdict::IsOther(what)) => format!("looks like {what}"),
        (_, Verdict::GivesWay(role)) => format!("the column headed “{}” is used instead", role.keyword()),
        (_, Verdict::Unknown) => "nothing says what it is".into(),
    };
    if let Some((unit, Told::ByValues)) = unit {
        why += &format!("; its values look like {}", unit.label());
    }
    why
}
