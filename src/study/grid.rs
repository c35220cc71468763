//! Which sovereigns there are, and which series fills each of their roles.

use super::{Edit, Label, Owner, Record, SeriesId};
use crate::evidence::Role;
use crate::numerics::series::Day;
use std::cmp::Reverse;

pub const MOST_SOVEREIGNS: usize = 40;
/// The name of the row for series that name no owner.
pub(super) const NOBODY: &str = "Your data";
/// A file may have thousands of equals, so each is compared only with the longest few.
const MOST_ORIGINALS: usize = 8;
/// A spreadsheet keeps fifteen digits, so a copy may differ by this share.
const ROUNDING: f64 = 1e-12;

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub owner: Owner,
    /// Of its bonds, and so of the risk-free rate that it needs.
    pub currency: Option<String>,
    /// By role.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Empty {
        by_user: bool,
    },
    /// Nothing tells these apart, so the user is asked.
    Tied(Vec<SeriesId>),
    Filled {
        id: SeriesId,
        why: String,
        by_user: bool,
    },
}

impl Row {
    pub fn cell(&self, role: Role) -> &Cell {
        &self.cells[role as usize]
    }

    pub fn series(&self, role: Role) -> Option<&SeriesId> {
        if let Some(Cell::Filled { id, .. }) = self.cells.get(role as usize) { Some(id) } else { None }
    }

    /// What it lacks for a role, to follow "needs".
    pub fn need(&self, role: Role) -> String {
        let currency = self.currency.as_ref().filter(|_| role == Role::Riskfree);
        format!("a {}{}", role.label(), currency.map(|currency| format!(" in {currency}")).unwrap_or_default())
    }
}

/// A series that has a role.
struct Candidate {
    id: SeriesId,
    label: Label,
}

impl Candidate {
    fn is_unnamed(&self, role: Role) -> bool {
        self.label.role == Some(role) && self.label.owner.is_none()
    }
}

/// The rows, and how many more there would be without the limit.
pub(super) fn lay_out(record: &Record) -> (Vec<Row>, usize) {
    if record.files.is_empty() {
        return (Vec::new(), 0);
    }
    let mut candidates = Vec::new();
    for file in &record.files {
        for (place, label) in file.labels.iter().enumerate().filter(|(_, label)| label.role.is_some()) {
            let id = file.id(place);
            candidates.push(Candidate { label: record.mended(&id, label), id });
        }
    }
    let (owners, left_over) = owners(record, &candidates);
    let has_unnamed_row = owners.iter().any(|owner| owner.key.is_empty());
    let lay = |owner: Owner| {
        let is_spoken_for = |one: &&Candidate| has_unnamed_row && !owner.key.is_empty() && one.is_unnamed(Role::Cds);
        row(record, &candidates.iter().filter(|one| !is_spoken_for(one)).collect::<Vec<_>>(), owner)
    };
    // A file of yields may bring sovereigns that nobody asked about, and they must not take the first places.
    let (mut rows, without_premium): (Vec<Row>, Vec<Row>) =
        owners.into_iter().map(lay).partition(|row| !matches!(row.cell(Role::Cds), Cell::Empty { by_user: false }));
    rows.extend(without_premium);
    (rows, left_over)
}

/// Whoever has a premium or a yield, in order of appearance.
fn owners(record: &Record, candidates: &[Candidate]) -> (Vec<Owner>, usize) {
    let nobody = Owner { name: NOBODY.into(), ..Owner::default() };
    // Each with whether it has a premium, a yield, and the user's own attention.
    let mut found: Vec<(&Owner, [bool; 3])> = Vec::new();
    let named = candidates.iter().filter_map(|one| match (one.label.role?, &one.label.owner) {
        (Role::Cds, owner) => Some((owner.as_ref().unwrap_or(&nobody), 0)),
        (Role::Yield, Some(owner)) => Some((owner, 1)),
        _ => None,
    });
    let has_choices = record.choices.iter().any(|choice| choice.row.is_empty() && choice.series.is_some());
    for (owner, mark) in named.chain(record.added.iter().chain(has_choices.then_some(&nobody)).map(|owner| (owner, 2)))
    {
        let place = found.iter().rposition(|other| other.0.key == owner.key).unwrap_or_else(|| {
            found.push((owner, [false; 3]));
            found.len() - 1
        });
        found[place].1[mark] = true;
    }
    found.retain(|(owner, _)| !record.hidden.contains(&owner.key));
    // A premium without a name is a sovereign of its own, unless a named one has none and so takes it.
    let stands_alone =
        has_choices || candidates.iter().any(|one| one.is_unnamed(Role::Yield) || one.label.awaits_owner());
    if found.iter().any(|(_, [cds, _, added])| !cds && !added) && !stands_alone {
        found.retain(|(owner, _)| !owner.key.is_empty());
    }

    let mut places: Vec<usize> = (0..found.len()).collect();
    places.sort_by_key(|&place| {
        let [cds, bond, added] = found[place].1;
        Reverse((added, cds, bond))
    });
    places.truncate(MOST_SOVEREIGNS);
    places.sort();
    let kept: Vec<Owner> = places.into_iter().map(|place| found[place].0.clone()).collect();
    let left_over = found.len() - kept.len();
    (if kept.is_empty() { vec![nobody] } else { kept }, left_over)
}

fn row(record: &Record, candidates: &[&Candidate], owner: Owner) -> Row {
    let mut row = Row { currency: owner.currency.clone(), owner, cells: Vec::new() };
    let edits = record.mends.iter().flat_map(|mend| &mend.edits);
    let barred: Vec<_> = edits.filter(|(_, edit)| matches!(edit, Edit::NotFor(key) if *key == row.owner.key)).collect();
    let is_barred = |id: &SeriesId| barred.iter().any(|edit| edit.0 == *id);
    // In the order of the roles, since the premium and the yield decide what suits the rest.
    for role in Role::ALL {
        let choice = record.choices.iter().find(|choice| choice.row == row.owner.key && choice.role == role);
        let cell = match choice.map(|choice| &choice.series) {
            Some(None) => Cell::Empty { by_user: true },
            Some(Some(id)) if !is_barred(id) => {
                Cell::Filled { id: id.clone(), why: "your choice".into(), by_user: true }
            }
            _ => best(
                record,
                &row,
                &mut candidates.iter().copied().filter(|one| one.label.role == Some(role) && !is_barred(&one.id)),
            ),
        };
        row.cells.push(cell);
        let bond = row.series(Role::Yield).filter(|_| role == Role::Yield).and_then(|id| record.label(id));
        if let Some(currency) = bond.and_then(|label| label.currency) {
            row.currency = Some(currency);
        }
    }
    row
}

fn best(record: &Record, row: &Row, candidates: &mut dyn Iterator<Item = &Candidate>) -> Cell {
    let (mut lowest, mut equals): (_, Vec<&Candidate>) = ((u8::MAX, 0), Vec::new());
    for one in candidates {
        let Some(cost) = distance(row, one).map(|distance| (distance, one.label.rank)) else { continue };
        if cost < lowest {
            (lowest, equals) = (cost, Vec::new());
        }
        if cost == lowest {
            equals.push(one);
        }
    }
    let equals = without_copies(record, equals);
    match equals[..] {
        [] => Cell::Empty { by_user: false },
        [only] => Cell::Filled { id: only.id.clone(), why: only.label.why.clone(), by_user: false },
        _ => Cell::Tied(equals.iter().map(|one| one.id.clone()).collect()),
    }
}

/// A series that only repeats another, or a part of it, is no question.
fn without_copies<'a>(record: &Record, equals: Vec<&'a Candidate>) -> Vec<&'a Candidate> {
    let values = |one: &Candidate| record.find(&one.id).map_or(&[][..], |(entry, _)| &entry.values);
    let mut longest_first: Vec<usize> = (0..equals.len()).collect();
    longest_first.sort_by_cached_key(|&place| Reverse(values(equals[place]).len()));
    let mut kept: Vec<usize> = Vec::new();
    for place in longest_first {
        let repeats = |&other: &usize| {
            equals[other].label.unit == equals[place].label.unit
                && is_part(values(equals[place]), values(equals[other]))
        };
        if !kept.iter().take(MOST_ORIGINALS).any(repeats) {
            kept.push(place);
        }
    }
    kept.sort();
    kept.into_iter().map(|place| equals[place]).collect()
}

fn is_part(part: &[(Day, f64)], whole: &[(Day, f64)]) -> bool {
    let mut whole = whole.iter();
    part.iter().all(|&(day, value)| {
        whole
            .find(|entry| entry.0 >= day)
            .is_some_and(|entry| entry.0 == day && (entry.1 - value).abs() <= ROUNDING * value.abs())
    })
}

/// How far a series is from being the row's own. `None` if it cannot serve there.
fn distance(row: &Row, Candidate { id, label }: &Candidate) -> Option<u8> {
    let role = label.role?;
    let is_personal = matches!(role, Role::Cds | Role::Yield);
    let same_currency = label.currency.as_ref().zip(row.currency.as_ref()).map(|(own, wanted)| own == wanted);
    let came_with_premium = row.series(Role::Cds).is_some_and(|premium| premium.file == id.file);
    match (&label.owner, same_currency) {
        (Some(owner), _) if owner.key == row.owner.key => Some(0),
        (Some(_), _) if is_personal || role == Role::Convenience => None,
        // The paper takes the risk-free rate in the bond's currency, and so one euro rate for every member.
        (_, Some(false)) if matches!(role, Role::Riskfree | Role::Convenience) => None,
        (Some(_), Some(true)) => Some(4),
        (Some(_), _) => (role == Role::Edf).then_some(4),
        (None, _) if came_with_premium && (is_personal || label.currency.is_none()) => Some(1),
        (None, _) if is_personal => Some(2),
        (None, Some(true)) => Some(2),
        (None, None) => Some(3),
        (None, Some(false)) => Some(5),
    }
}
