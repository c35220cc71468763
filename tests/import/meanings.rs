//! What each series is taken for. The expected meanings are model-labelled.

use crate::support::*;
use cds_lab::evidence::{Role, Unit};
use cds_lab::import::{MAX_COLUMNS, Meaning, identify, recognise};
use cds_lab::numerics::series::Day;
use rust_xlsxwriter::Workbook;
use std::fmt::Write;

fn meanings(file_name: &str, file: impl AsRef<[u8]>) -> Vec<Meaning> {
    recognise(file_name, &tables(file, &[]))
}

/// Forty days from 4 January of `year`. Each column wobbles around its level by its step.
fn rows(year: i32, prefix: &str, columns: &[(f64, f64)]) -> String {
    let mut text = String::new();
    for index in 0..40 {
        write!(text, "{}{prefix}", Day(Day::from_ymd(year, 1, 4).unwrap().0 + index)).unwrap();
        let wobble = f64::from([0, 1, 2, 1, 0, -1][index as usize % 6]);
        columns.iter().for_each(|(level, step)| write!(text, ";{:.7}", level + step * wobble).unwrap());
        text.push('\n');
    }
    text
}

/// Of a file whose `headers` are parted by semicolons, and all at one level.
fn of_headers(file_name: &str, headers: &str, level: f64) -> Vec<Meaning> {
    let columns = vec![(level, level / 100.0); headers.split(';').count()];
    meanings(file_name, format!("date;{headers}\n{}", rows(2021, "", &columns)))
}

/// A sovereign's code, or any other name.
fn owner(meaning: &Meaning) -> String {
    let Some(owner) = &meaning.owner else { return "-".into() };
    owner.code.clone().unwrap_or(if owner.name.len() == 2 {
        format!("“{}”", owner.name)
    } else {
        owner.name.clone()
    })
}

fn owners(meanings: &[Meaning]) -> Vec<String> {
    meanings.iter().map(owner).collect()
}

fn spell(meaning: &Meaning) -> [String; 4] {
    let [role, tenor, currency] = [
        meaning.role.map(|role| role.keyword().into()),
        meaning.tenor.map(|years| years.to_string()),
        meaning.currency.clone(),
    ]
    .map(|part| part.unwrap_or("-".into()));
    [role, owner(meaning), tenor, currency]
}

/// Each owner's best series of a role, as `role owner tenor currency`.
fn chosen(meanings: &[Meaning]) -> Vec<String> {
    let rivals = |a: &Meaning, b: &Meaning| {
        (a.role, &a.owner) == (b.role, &b.owner) && (a.owner.is_some() || a.currency == b.currency)
    };
    let is_best = |one: &&Meaning| {
        one.role.is_some() && meanings.iter().all(|other| !rivals(one, other) || other.rank >= one.rank)
    };
    meanings.iter().filter(is_best).map(|one| spell(one).join(" ")).collect()
}

#[test]
fn headers_and_file_names_mean_what_the_table_says() {
    let table = String::from_utf8(fixture("import/meanings.txt")).unwrap();
    let mut failures = String::new();
    for line in table.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let fields: Vec<&str> = line.split(" | ").collect();
        let (file_name, header) = fields[0].split_once(" > ").unwrap_or(("file.csv", fields[0]));
        let meaning = of_headers(file_name, header, if fields[1] == "cds" { 120.0 } else { 3.0 }).remove(0);
        let found = spell(&meaning);
        let has_usual_unit = meaning.role.is_none_or(|role| meaning.unit == Some(role.default_unit()));
        if found[..fields.len() - 1] != fields[1..] || !has_usual_unit {
            writeln!(failures, "{line}\n    gave {found:?} in {:?}: {}", meaning.unit, meaning.why).unwrap();
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn every_sovereign_is_known_by_its_name_and_codes() {
    let vocabulary = include_str!("../../src/import/meaning/data/sovereigns.txt");
    let lines: Vec<&str> = vocabulary.lines().filter(|line| !line.starts_with('#')).collect();
    assert!(lines.len() >= 193);
    let mut failures = String::new();
    for line in lines {
        let fields: Vec<&str> = line.split('|').map(str::trim).collect();
        let (code, names) = (&fields[0][..2], fields[3..].iter().flat_map(|names| names.split(", ")));
        let names: Vec<&str> = names.filter(|name| !name.is_empty()).collect();
        let headers: Vec<String> = names.iter().map(|name| format!("{} CDS 5Y", name.to_uppercase())).collect();
        let read = owners(&of_headers("file.csv", &headers.join(";"), 120.0));
        let typed = names
            .iter()
            .copied()
            .chain(fields[0].split(' '))
            .map(|name| (name, identify(name).code.unwrap_or_default()));
        for (name, found) in names.iter().copied().zip(read).chain(typed).filter(|(_, found)| found != code) {
            writeln!(failures, "{name} gave “{found}”, not {code}").unwrap();
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn a_typed_name_is_identified_or_kept() {
    let peru = identify(" peru ");
    assert_eq!((&*peru.name, peru.code.as_deref(), peru.currency.as_deref()), ("Peru", Some("PE"), Some("PEN")));
    for name in ["my bank", "Germany 2", "Germany bid", "Bank of Peru", "A", ""] {
        assert_eq!((identify(name).name, identify(name).code), (name.into(), None));
    }
}

#[test]
fn the_panel_gives_each_sovereign_its_five_year_series() {
    let read = |number: u8| chosen(&meanings("download.csv", fixture(&format!("panel/download_{number}.csv"))));
    let codes = ["DE", "US", "JP", "GB", "FI", "FR", "AT", "IT", "ES", "PT"];
    let currencies = ["EUR", "USD", "JPY", "GBP", "EUR", "EUR", "EUR", "EUR", "EUR", "EUR"];
    assert_eq!(read(1), codes.map(|code| format!("cds {code} 5 USD")));
    let mut yields = read(2);
    yields.sort_by_key(|found| codes.iter().position(|code| found[6..].starts_with(code)));
    assert_eq!(
        yields,
        codes.iter().zip(currencies).map(|(code, home)| format!("yield {code} 5 {home}")).collect::<Vec<_>>()
    );
    assert_eq!(read(3), ["EUR", "GBP", "JPY", "USD"].map(|currency| format!("riskfree - 5 {currency}")));
}

#[test]
fn the_vendor_layouts_need_no_choice() {
    let read = |name: &str| chosen(&meanings(name, fixture(name)));
    assert_eq!(read("layouts/cds_three_header_rows.xlsx"), ["cds Republic A 5 EUR", "cds Republic B 5 EUR"]);
    assert_eq!(read("layouts/riskfree_date_value_pairs.xlsx"), ["riskfree - 5 -"]);
    for name in ["yield_day_first", "yield_quoted_descending", "yield_turkish"] {
        assert_eq!(read(&format!("layouts/{name}.csv")), ["yield - - -"]);
    }
    assert_eq!(read("faults/03_two_cds_one_yield.csv"), ["cds A 5 -", "cds B 5 -"]);
}

#[test]
fn publishers_are_known_by_their_layouts_and_titles() {
    let curve = "1Y;2Y;3Y;4Y;5Y;6Y;7Y;8Y;9Y;10Y;15Y;20Y;25Y;30Y";
    for (top, expected) in [
        ("Date;1 Mo;3 Mo;10 Yr;5 Yr".into(), "yield US 5 USD"),
        (format!("Interest Rate;;(Unit : %)\nDate;{curve}"), "yield JP 5 JPY"),
        ("国債金利情報\n基準日;1年;5年".into(), "yield JP 5 JPY"),
        ("UK OIS spot curve\n\nyears:;0.5;5;10".into(), "riskfree - 5 GBP"),
        ("UK nominal spot curve\n\nyears:;0.5;5;10".into(), "yield GB 5 GBP"),
        ("Government bond yields\nSource: Norges Bank\ndate;3 years;5 years".into(), "yield NO 5 NOK"),
    ] {
        let columns = vec![(3.0, 0.03); top.lines().last().unwrap().matches(';').count()];
        assert_eq!(chosen(&meanings("file.csv", format!("{top}\n{}", rows(2021, "", &columns)))), [expected]);
    }
}

#[test]
fn keywords_keep_their_role_rank_and_unit() {
    let all = meanings("synthetic_sovereign.csv", fixture("synthetic_sovereign.csv"));
    let found: Vec<_> = all.iter().map(|one| (one.role, one.unit, one.rank, one.owner.clone())).collect();
    assert_eq!(found, Role::ALL.map(|role| (Some(role), Some(role.default_unit()), 0, None)));

    let roles = |all: Vec<Meaning>| all.iter().map(|one| one.role).collect::<Vec<_>>();
    assert_eq!(roles(of_headers("cds.csv", "cds;other;Italy CDS 5Y", 120.0)), [Some(Role::Cds), None, None]);
    assert_eq!(owners(&of_headers("germany.csv", "cds;yield;riskfree", 3.0)), ["DE", "DE", "DE"]);
    assert_eq!(chosen(&of_headers("us_ois.csv", "riskfree", 3.0)), ["riskfree - - USD"]);
}

#[test]
fn a_repeated_keyword_is_owned_by_its_other_header_or_its_sheet() {
    let long = |heading: &str, labels: &[&str]| {
        let rows: String = labels.iter().map(|label| rows(2021, &format!(";{label}"), &[(120.0, 1.0)])).collect();
        meanings("file.csv", format!("date;{heading};cds\n{rows}"))
    };
    assert_eq!(owners(&long("country", &["North", "peru", "High"])), ["North", "PE", "High"]);
    assert_eq!(owners(&long("who", &["Alpha old", "Alpha final"])), ["Alpha old", "Alpha final"]);
    assert_eq!(owners(&long("id", &["1", "2"])), ["1", "2"]);
    assert_eq!(chosen(&long("country;tenor", &["DE;1", "DE;5", "NO;5", "NO;10"])), ["cds DE 5 -", "cds NO 5 -"]);

    let mut workbook = Workbook::new();
    for name in ["Chile", "Sheet2", "Alpha"] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet.write_row_matrix(0, 0, [["date", "cds"], ["2021-01-04", "120.5"]]).unwrap();
    }
    assert_eq!(owners(&meanings("file.xlsx", workbook.save_to_buffer().unwrap())), ["CL", "Sheet2", "Alpha"]);
}

#[test]
fn short_codes_are_judged_by_their_company() {
    assert_eq!(owners(&of_headers("cds.csv", "DE;NO;IN;GE;ID", 120.0)), ["DE", "NO", "IN", "GE", "ID"]);
    assert_eq!(owners(&of_headers("file.csv", "cds_can;cds_per;cds_bra", 120.0)), ["CA", "PE", "BR"]);
    assert_eq!(chosen(&of_headers("file.csv", "SE5Y;NO5Y", 2.0)), ["yield SE 5 SEK", "yield NO 5 NOK"]);
    assert_eq!(owners(&of_headers("cds.csv", "GE;GM;IBM", 120.0)), ["“GE”", "“GM”", "IBM"]);
    assert_eq!(owners(&of_headers("cds.csv", "CA;NY;IL", 120.0)), ["California", "New York", "Illinois"]);
    assert_eq!(owners(&of_headers("cds.csv", "Georgia;Texas", 120.0)), ["State of Georgia", "Texas"]);
    assert_eq!(owners(&of_headers("cds.csv", "Georgia;Armenia", 120.0)), ["GE", "AM"]);
    assert_eq!(owners(&of_headers("file.csv", "Foo;Bar;Peru", 120.0)), ["-", "-", "PE"]);
}

#[test]
fn a_long_markit_file_is_read_in_decimals_under_each_name() {
    let one = meanings("file.csv", fixture("faults/05_long_decimal_named.csv"));
    assert_eq!(chosen(&one), ["cds Rep Alpha 5 -", "cds Kdom Beta 5 -"]);
    assert!(one.iter().all(|meaning| meaning.unit == Some(Unit::Decimal)));

    let mut file = String::from("Date;Ticker;ShortName;Tier;Ccy;DocClause;Sector;Country;Spread1y;Spread5y;Recovery\n");
    for (labels, level) in [
        ("DBR;Fed Rep Germany;SNRFOR;USD;CR;Government;Germany", 0.002),
        ("DBR;Fed Rep Germany;SNRFOR;EUR;MR;Government;Germany", 0.001),
        ("GREECE;Hellenic Rep;SNRFOR;USD;CR;Government;Greece", 0.9),
        ("NETHRS;Kdom Nthrlds;SNRFOR;USD;CR14;Government;Netherlands", 0.003),
        ("ALPH;Alpha AG;SNRFOR;EUR;MM;Industrials;Germany", 0.01),
        ("ALPH;Alpha AG;SUBLT2;USD;MM;Industrials;Germany", 0.02),
        ("DE;Deere & Co;SNRFOR;USD;XR;Industrials;United States", 0.005),
    ] {
        file += &rows(2012, &format!(";{labels}"), &[(level / 2.0, level / 99.0), (level, level / 99.0), (0.4, 0.0)]);
    }
    let all = meanings("file.csv", file);
    assert_eq!(chosen(&all), ["cds DE 5 USD", "cds GR 5 USD", "cds NL 5 USD", "cds Alpha 5 EUR", "cds Deere 5 USD"]);
    assert!(all.iter().all(|meaning| meaning.unit == meaning.role.map(|_| Unit::Decimal)));
}

#[test]
fn the_papers_series_rank_first_and_equals_tie() {
    for best_first in [
        "Peru CDS 5Y mid;Peru CDS 5Y bid;Peru CDS;Peru CDS 7Y;Peru CDS 1Y;Peru CDS 10Y",
        "Alpha SNR CR 5Y;Alpha SNR MM 5Y;Alpha SUB CR 5Y",
        "EUSWE5;EUSA5;EUSWE2",
        "EUSP0505;EUSV0505;EUSP0110",
    ] {
        let ranks: Vec<u32> = of_headers("file.csv", best_first, 50.0).iter().map(|one| one.rank).collect();
        assert!(ranks[0] > 0 && ranks.is_sorted_by(|a, b| a < b), "{best_first}: {ranks:?}");
    }
    assert_eq!(chosen(&of_headers("Peru 5-Year Bond Yield.csv", "Open;High;Low;Price;Change %", 3.0)).len(), 1);
    assert_eq!(chosen(&of_headers("file.csv", "GDBR5 Index;DE5YT=RR", 3.0)).len(), 2);
}

#[test]
fn units_are_stated_or_told_from_the_values() {
    use Unit::{BasisPoints, Decimal, Percent};
    for (header, year, level, step, expected) in [
        ("Peru CDS (%)", 2021, 120.0, 1.0, Percent),
        ("Peru yield in bp", 2021, 3.0, 0.1, BasisPoints),
        ("Peru CDS", 2021, 1.2, 0.02, Percent),
        ("Turkey CDS", 2021, 6.5, 0.1, Percent),
        ("Peru CDS", 2021, 0.012, 0.0002, Decimal),
        ("Argentina CDS", 2021, 0.15, 0.002, Decimal),
        ("Germany CDS", 2021, 0.09, 0.002, Percent),
        ("Germany CDS", 2021, 9.0, 0.2, BasisPoints),
        ("Germany CDS", 2006, 1.8, 0.1, BasisPoints),
        ("cds", 2021, 3.0, 0.1, BasisPoints),
        ("cds", 2021, 0.012, 0.0002, Decimal),
        ("yield", 2021, 0.03, 0.0003, Decimal),
        ("yield", 2021, 0.03, 0.004, Percent),
        ("yield", 2021, 300.0, 3.0, BasisPoints),
        ("Japan yield", 2021, 0.03, 0.0005, Percent),
        ("Japan yield", 2021, -0.1, 0.005, Percent),
        ("Japan yield", 2012, 0.003, 0.0001, Decimal),
        ("Germany yield", 2015, 0.1, 0.0008, Percent),
        ("Germany yield", 2015, -0.05, 0.0008, Percent),
        ("yield", 2015, 0.1, 0.0008, Percent),
        ("Brazil yield", 2021, 0.12, 0.0015, Decimal),
        ("Turkey yield", 2021, 40.0, 0.5, Percent),
    ] {
        let meaning = meanings("file.csv", format!("date;{header}\n{}", rows(year, "", &[(level, step)]))).remove(0);
        assert_eq!(meaning.unit, Some(expected), "{header} near {level}: {}", meaning.why);
    }
    assert_eq!(of_headers("file.csv", "x", 3.0)[0].unit, None);
    assert_eq!(meanings("file.csv", "date,yield\n2021-01-04,30 bp\n")[0].unit, Some(BasisPoints));
    assert_eq!(of_headers("Peru 5Y bond.csv", "Price", 101.0)[0].role, None);
}

#[test]
fn the_home_currency_is_that_of_the_dates() {
    for (year, currency) in [(2015, "HRK"), (2024, "EUR")] {
        let meaning = meanings("file.csv", format!("date;Croatia yield\n{}", rows(year, "", &[(3.0, 0.03)]))).remove(0);
        assert_eq!(meaning.owner.unwrap().currency.as_deref(), Some(currency));
    }
}

#[test]
fn the_widest_file_is_recognised_whole() {
    let headers: Vec<String> =
        (1..MAX_COLUMNS).map(|number| format!("ACME{number} SNR CR 5Y $ - CDS PREM. MID")).collect();
    let all =
        meanings("file.csv", format!("date;{}\n2021-01-04{}\n", headers.join(";"), ";120.5".repeat(headers.len())));
    assert!(all.iter().zip(1..).all(|(one, number)| spell(one).join(" ") == format!("cds ACME{number} 5 USD")));
}
