//! A figure's numbers as rows, and rows as CSV.

use super::{Figure, Mark};
use crate::notation::number::exact_text;

#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Text(String),
    Number(Option<f64>),
}

impl Figure {
    /// A header and rows: one column for each series if they share their x, and otherwise one row for each point.
    pub fn rows(&self) -> Vec<Vec<Datum>> {
        let Some(first) = self.series.first() else { return Vec::new() };
        let x = |x: f64| self.x.name_of(x).map_or(Datum::Number(Some(x)), Datum::Text);
        let has_intervals = self.series.iter().any(|series| matches!(series.mark, Mark::Intervals(_)));
        let shares_x = self.all_series().all(|series| {
            matches!(series.mark, Mark::Line | Mark::Area | Mark::Bars(..))
                && series.points.iter().map(|point| point.x).eq(first.points.iter().map(|point| point.x))
        });
        let measured = self.panels().flat_map(|panel| panel.series.iter().map(|series| (&panel.y, series)));

        if shares_x {
            let mut rows = vec![vec![Datum::Text(self.x.title())]];
            rows.extend(first.points.iter().map(|point| vec![x(point.x)]));
            for (y, series) in measured {
                rows[0].push(Datum::Text(format!("{}: {}", y.title(), series.name)));
                rows[1..].iter_mut().zip(&series.points).for_each(|(row, point)| row.push(Datum::Number(point.y)));
            }
            return rows;
        }
        let mut header =
            vec!["Series".into(), self.x.title(), if self.below.is_empty() { self.y.title() } else { "Value".into() }];
        if has_intervals {
            header.extend(["Low".into(), "High".into()]);
        }
        let mut rows = vec![header.into_iter().map(Datum::Text).collect()];
        for (y, series) in measured {
            let name =
                if self.below.is_empty() { series.name.clone() } else { format!("{}: {}", y.title(), series.name) };
            for point in &series.points {
                let mut row = vec![Datum::Text(name.clone()), x(point.x), Datum::Number(point.y)];
                if has_intervals {
                    row.extend([point.span.map(|span| span.0), point.span.map(|span| span.1)].map(Datum::Number));
                }
                rows.push(row);
            }
        }
        rows
    }
}

/// Adds a last column that holds the `notes`, if there are any, so that the rows stay a plain table.
pub fn with_notes(mut rows: Vec<Vec<Datum>>, notes: &[String]) -> Vec<Vec<Datum>> {
    if !notes.is_empty() {
        let cells = ["notes".into(), notes.join(" ")].into_iter().chain(std::iter::repeat(String::new()));
        rows.iter_mut().zip(cells).for_each(|(row, cell)| row.push(Datum::Text(cell)));
    }
    rows
}

/// Numbers at full precision. The byte-order mark is what makes Excel read the symbols as UTF-8.
pub fn csv(rows: &[Vec<Datum>]) -> String {
    let mut text = String::from("\u{feff}");
    for row in rows {
        let cells: Vec<String> = row.iter().map(cell).collect();
        text += &cells.join(",");
        text += "\r\n";
    }
    text
}

fn cell(datum: &Datum) -> String {
    match datum {
        Datum::Number(number) => number.map(exact_text).unwrap_or_default(),
        Datum::Text(text) => {
            // A spreadsheet runs text that starts like a formula, unless an apostrophe comes first.
            let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
            let guarded = format!("{}{text}", if is_formula { "'" } else { "" });
            let needs_quotes = guarded.contains([',', ';', '"', '\t', '\r', '\n']);
            if needs_quotes { format!("\"{}\"", guarded.replace('"', "\"\"")) } else { guarded }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_never_becomes_a_formula_and_numbers_keep_every_digit() {
        let texts = ["=1+1", " @SUM(A1)", "a,\"b\"", "-x"].map(|text| Datum::Text(text.into()));
        let numbers = [Some(-0.1 - 0.2), None, Some(1e-300)].map(Datum::Number);
        assert_eq!(
            csv(&[texts.to_vec(), numbers.to_vec()]),
            "\u{feff}'=1+1,' @SUM(A1),\"a,\"\"b\"\"\",'-x\r\n-0.30000000000000004,,1e-300\r\n"
        );
    }
}
