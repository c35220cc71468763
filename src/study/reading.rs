//! From what the importer found to a file of the study. Only the worker calls this, so only it carries the importer.

use super::{Entry, File, Label, Owner, Sheet, Source};
use crate::evidence::tenor;
use crate::import::{self, Column, Meaning, RowKind, Table};

/// A file of a thousand sheets shows how it read the first few.
const MOST_PREVIEWS: usize = 40;

/// Whom a typed name stands for.
pub fn identify(name: &str) -> Owner {
    keyed(import::identify(name))
}

fn keyed(import::Owner { name, code, currency }: import::Owner) -> Owner {
    let spelling = || name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    Owner { key: code.clone().unwrap_or_else(spelling), name, code, currency }
}

pub fn file(name: &str, tables: Vec<Table>) -> File {
    let labels: Vec<Label> = import::recognise(name, &tables).into_iter().map(label).collect();
    let sheets = tables.iter().take(MOST_PREVIEWS).map(sheet).collect();
    let has_several = tables.len() > 1;
    let columns = tables
        .into_iter()
        .flat_map(|Table { sheet, columns, .. }| columns.into_iter().map(move |column| (sheet.clone(), column)));
    let entry = |((sheet, column), label): ((Option<String>, Column), &Label)| {
        let owner = label.owner.iter().flat_map(|owner| [&owner.name].into_iter().chain(&owner.code));
        let words: Vec<&str> =
            sheet.iter().chain([&column.name]).chain(&column.headers).chain(owner).map(String::as_str).collect();
        Entry {
            words: format!("{} {} {name}", words.join(" "), label.role.map_or("", |role| role.label())).to_lowercase(),
            name: sheet
                .filter(|_| has_several)
                .map_or(column.name.clone(), |sheet| format!("{sheet}: {}", column.name)),
            notes: column.notes.join(" "),
            values: column.series,
        }
    };
    let source = Source { name: name.into(), sheets, entries: columns.zip(&labels).map(entry).collect() };
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    let namesake = identify(if stem.trim().is_empty() { name } else { stem });
    File { source: source.into(), labels, namesake }
}

fn label(Meaning { role, owner, tenor, currency, unit, rank, why, guesses }: Meaning) -> Label {
    // A series whose role the user will give is ranked by its tenor alone.
    let by_tenor = tenor.map_or(tenor::RANK_IF_UNKNOWN, |years| tenor::rank(years, tenor::USUAL));
    let rank = if role.is_some() { rank } else { by_tenor };
    Label { role, owner: owner.map(keyed), unit, currency, tenor, rank, why, guesses }
}

fn sheet(table: &Table) -> Sheet {
    let preview = table.preview.iter().map(|row| {
        let kind = match row.kind {
            RowKind::Header => "header",
            RowKind::Data => "data",
            RowKind::Skipped => "skipped",
        };
        [row.row.to_string(), kind.into()].into_iter().chain(row.cells.iter().cloned()).collect()
    });
    let name = table.sheet.iter().map(|sheet| format!(" of “{sheet}”")).collect::<String>();
    let plural = if table.skipped_count == 1 { "" } else { "s" };
    Sheet {
        summary: format!("Preview{name}: {}; {} row{plural} skipped", table.detected.join(", "), table.skipped_count),
        skipped_count: table.skipped_count,
        preview: preview.collect(),
        skipped: table
            .skipped
            .iter()
            .map(|row| vec![row.row.to_string(), row.reason.clone(), row.text.clone()])
            .collect(),
    }
}
