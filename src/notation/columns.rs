//! Finds a curve's two columns in a pasted table, with the units that its headings give them.

use super::cells::{Line, is_datum, is_label, is_number, lines};
use super::measure::{Measure, measured};
use super::quantity::{BASIS_POINT, PER_CENT, Unit, unit_named};
use super::remark::{Reading, Remark, quoted};
use super::term::{dated, is_term};

/// The most words or lines that a remark lists.
const MOST_NAMED: usize = 3;
const MOST_OFFERS: usize = 6;

/// One point as it was written, with any unit from the heading put after its numbers.
#[derive(Clone)]
pub struct Row {
    pub place: String,
    pub term: String,
    pub value: String,
}

/// A table that reads back as these rows.
pub fn text_of<'a>(rows: impl IntoIterator<Item = &'a Row>) -> String {
    rows.into_iter().map(|row| format!("{}\t{}", row.term, row.value)).collect::<Vec<_>>().join("\n")
}

/// Names the first line that fails, and offers the `rest` of the table if there is any.
pub fn failure(places: &[&str], cause: &str, rest: String) -> Remark {
    let remark = Remark::new(format!("{}: {cause}", places[0]));
    match places {
        _ if rest.is_empty() => remark,
        [place] => remark.offering(format!("Leave out {}", place.to_lowercase()), rest),
        _ => remark.offering(format!("Leave out the {} lines that fail", places.len()), rest),
    }
}

/// `wants_dates` settles which column counts where a table has both tenors and dates.
pub fn rows(text: &str, measure: Measure, wants_dates: bool) -> Reading<Vec<Row>> {
    let mut body = lines(text);
    let mut headings: Vec<_> = body.drain(..body.iter().take_while(|line| is_heading(line)).count()).collect();
    if body.is_empty() {
        return Err(Remark::new("No line has a tenor or a date and then a number, such as “5Y 1.5”."));
    }
    let mut remark = Remark::new(match headings.len() {
        0 => String::new(),
        1 => format!("{} was taken for a heading.", headings[0].place),
        count => format!("The first {count} lines were taken for headings."),
    });
    if let Some(upright) = turned(&body) {
        let names = body.iter().flat_map(|line| &line.cells).filter(|cell| is_label(cell));
        headings.push(Line { place: String::new(), cells: vec![names.cloned().collect::<Vec<_>>().join(" ")] });
        body = upright;
    }
    check_widths(&headings, &body)?;

    let grid: Vec<_> = body.iter().map(data).collect();
    let column = |index: usize| grid.iter().map(|cells| cells[index]).collect::<Vec<_>>();
    let columns: Vec<_> = (0..grid[0].len()).map(column).collect();
    let terms = term_column(&columns, measure, wants_dates);
    let named = |index| Heading::of(&headings, &body[0], index);
    let with_values = |values: usize| {
        let (term_unit, value_unit) = (named(terms).time_unit(), named(values).share_unit(measure));
        let row = |(line, cells): (&Line, &Vec<&str>)| Row {
            place: line.place.clone(),
            term: with_unit(cells[terms], Measure::Years, term_unit),
            value: with_unit(cells[values], measure, value_unit),
        };
        body.iter().zip(&grid).map(row).collect::<Vec<_>>()
    };
    let mut values = value_columns(&columns, terms, measure);
    values.retain(|&index| !named(index).names_factors());
    let values = match values[..] {
        [] => return Err(Remark::new("The heading says that these are discount factors, which no curve here takes.")),
        [only] => only,
        ref several => {
            let offer = |remark: Remark, &index: &usize| {
                let name =
                    named(index).own.map_or(format!("the column that starts {}", quoted(grid[0][index])), quoted);
                remark.offering(format!("Use {name}"), text_of(&with_values(index)))
            };
            let cause = format!("{} has {} numbers, and a curve takes one.", body[0].place, several.len());
            return Err(several.iter().take(MOST_OFFERS).fold(Remark::new(cause), offer));
        }
    };
    let unused = (0..columns.len()).filter(|index| ![terms, values].contains(index)).map(|index| grid[0][index]);
    let labels = body.iter().flat_map(|line| &line.cells).map(String::as_str).filter(|cell| is_label(cell));
    remark = remark.and(left_out(unused.chain(labels)));
    Ok((with_values(values), remark))
}

fn data(line: &Line) -> Vec<&str> {
    line.cells.iter().map(String::as_str).filter(|cell| !is_label(cell)).collect()
}

/// A title or a row of names, but not a point whose tenor or number is misspelt.
fn is_heading(Line { cells, .. }: &Line) -> bool {
    let (data, labels) = (cells.iter().filter(|cell| is_datum(cell)), cells.iter().filter(|cell| is_label(cell)));
    match data.collect::<Vec<_>>()[..] {
        [] => !cells.first().is_some_and(|cell| cell.starts_with(char::is_numeric)),
        [datum] if is_term(datum) => is_label(&cells[0]) || labels.count() >= 2,
        [datum] => labels.count() >= 2 && datum.parse().is_ok_and(|year| (1900..2200).contains(&year)),
        _ => false,
    }
}

/// A line for each point, where the points run across the page or have one cell to a line.
fn turned(body: &[Line]) -> Option<Vec<Line>> {
    let grid: Vec<_> = body.iter().map(data).collect();
    let point = |place: String, term: &str, value: &str| Line { place, cells: vec![term.into(), value.into()] };
    let are_terms = |cells: &[&str]| cells.iter().all(|cell| is_term(cell));
    if let [terms, values] = &grid[..]
        && terms.len() > 1
        && are_terms(terms)
        && let Some((lead, values)) = values.split_at_checked(values.len().checked_sub(terms.len())?)
        && are_terms(lead)
        && !values.iter().any(|cell| is_term(cell))
    {
        let points = terms.iter().zip(values).zip(1..);
        return Some(points.map(|((term, value), at)| point(format!("Column {at}"), term, value)).collect());
    }
    let cells = grid.concat();
    let is_stacked = grid.iter().all(|cells| cells.len() == 1);
    let alternates = cells.len() % 2 == 0 && cells.chunks(2).all(|pair| is_term(pair[0]) && dated(pair[1]).is_none());
    let place =
        |index: usize| if is_stacked { body[2 * index + 1].place.clone() } else { format!("Entry {}", index + 1) };
    let is_turned = alternates && ((is_stacked && !are_terms(&cells)) || (grid.len() == 1 && cells.len() > 2));
    is_turned.then(|| cells.chunks(2).enumerate().map(|(index, pair)| point(place(index), pair[0], pair[1])).collect())
}

/// Every line must have as many cells as most do, or nothing says which of its numbers is which.
fn check_widths(headings: &[Line], body: &[Line]) -> Result<(), Remark> {
    let widths: Vec<_> = body.iter().map(|line| data(line).len()).collect();
    let lines_with = |width: &usize| widths.iter().filter(|other| *other == width).count();
    let usual = widths.iter().copied().filter(|&width| width > 1).rev().max_by_key(lines_with).unwrap_or(2);
    let (good, bad): (Vec<_>, Vec<_>) = body.iter().partition(|line| data(line).len() == usual);
    let Some(first) = bad.first() else { return Ok(()) };
    let cause = match data(first).len() {
        ..2 => "needs both a tenor or a date and a number".into(),
        width => format!("has {width} entries, where other lines have {usual}"),
    };
    let rest =
        headings.iter().filter(|_| !good.is_empty()).chain(good.iter().copied()).map(|line| line.cells.join("\t"));
    let places: Vec<_> = bad.iter().map(|line| &*line.place).collect();
    Err(failure(&places, &format!("{} {cause}.", quoted(&first.cells.join(" "))), rest.collect::<Vec<_>>().join("\n")))
}

/// Whether most of a column is tenors or dates. `10M` could be an amount too, and proves nothing.
fn holds_terms(column: &[&str], measure: Measure) -> bool {
    let terms: Vec<_> = column.iter().filter(|cell| is_term(cell)).collect();
    2 * terms.len() > column.len() && terms.iter().any(|cell| measured(cell, measure).is_err())
}

fn term_column(columns: &[Vec<&str>], measure: Measure, wants_dates: bool) -> usize {
    let rank = |&index: &usize| {
        let column = &columns[index];
        let is_constant = column.len() > 1 && column.iter().all(|cell| *cell == column[0]);
        (is_constant, dated(column[0]).is_some() != wants_dates)
    };
    (0..columns.len()).filter(|&index| holds_terms(&columns[index], measure)).min_by_key(rank).unwrap_or(0)
}

/// Never none. Numbers before the tenors are taken to number the lines, unless nothing comes after.
fn value_columns(columns: &[Vec<&str>], terms: usize, measure: Measure) -> Vec<usize> {
    let others = if terms + 1 < columns.len() { terms + 1..columns.len() } else { 0..terms };
    let has_numbers =
        |&index: &usize| !holds_terms(&columns[index], measure) && columns[index].iter().any(|cell| is_number(cell));
    let numeric: Vec<_> = others.clone().filter(has_numbers).collect();
    if numeric.is_empty() { vec![others.start] } else { numeric }
}

fn left_out<'a>(cells: impl Iterator<Item = &'a str>) -> Remark {
    let mut named = Vec::new();
    for cell in cells.filter(|cell| !cell.is_empty()).map(quoted) {
        if named.len() < MOST_NAMED && !named.contains(&cell) {
            named.push(cell);
        }
    }
    Remark::new(if named.is_empty() {
        String::new()
    } else {
        format!("Other cells were left out, such as {}.", named.join(", "))
    })
}

fn with_unit(cell: &str, measure: Measure, unit: &str) -> String {
    let is_bare = !unit.is_empty() && dated(cell).is_none() && measured(cell, measure).is_ok_and(|it| !it.has_unit);
    [cell, if is_bare { unit } else { "" }].concat()
}

/// What stands above a column.
struct Heading<'a> {
    /// Its own name, if the last heading has a cell for each column.
    own: Option<&'a str>,
    /// That name, and then the headings that belong to no one column, in lower case.
    texts: [String; 2],
}

impl<'a> Heading<'a> {
    fn of(headings: &'a [Line], first: &Line, column: usize) -> Self {
        let place = (0..first.cells.len()).filter(|&place| !is_label(&first.cells[place])).nth(column);
        let names = headings.last().filter(|names| names.cells.len() == first.cells.len());
        let own = names.zip(place).map(|(names, place)| &*names.cells[place]);
        let titles = headings[..headings.len() - usize::from(own.is_some())].iter().map(|line| line.cells.join(" "));
        Self { own, texts: [own.unwrap_or_default(), &titles.collect::<Vec<_>>().join(" ")].map(str::to_lowercase) }
    }

    /// Discount factors look like rates of just under 1%.
    fn names_factors(&self) -> bool {
        self.texts[0] == "df" || self.texts[0].ends_with("discount factor")
    }

    /// The suffix for the one of these units that the nearest heading names, or nothing.
    fn suffix(&self, suffixes: &[(Unit, &'static str)], shortest_word: usize) -> &'static str {
        let named = |text: &String| {
            let text = text.replace('%', " percent ").replace("per cent", "percent").replace("basis p", "basisp");
            let words = text.split(|letter: char| !letter.is_alphabetic()).filter(|word| word.len() >= shortest_word);
            let units: Vec<_> = words.filter_map(|word| unit_named(word, true)).collect();
            let mut found = suffixes.iter().filter(|suffix| units.contains(&suffix.0));
            found.next().map(|suffix| if found.next().is_none() { suffix.1 } else { "" })
        };
        self.texts.iter().find_map(named).unwrap_or_default()
    }

    fn share_unit(&self, measure: Measure) -> &'static str {
        match (measure, self.suffix(&[(PER_CENT, "%"), (BASIS_POINT, "bp")], 2)) {
            (Measure::Amount, _) => "",
            (Measure::Ratio, "") if self.texts[0].contains("decimal") => " decimal",
            (_, suffix) => suffix,
        }
    }

    /// Short words are passed over, since "day count" names no unit.
    fn time_unit(&self) -> &'static str {
        self.suffix(&[(Unit::Months(12), "Y"), (Unit::Months(1), "M"), (Unit::Days(7), "W"), (Unit::Days(1), "D")], 4)
    }
}
