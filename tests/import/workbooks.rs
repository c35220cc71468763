//! xlsx and xls files, whole and damaged.

use crate::support::*;
use cds_lab::import::ImportError;
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};
use std::io::{Cursor, Read, Write};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

const NOVEMBER_3: f64 = 39_755.0;

/// A workbook with a date and a value heading on one sheet, filled further by `fill`.
pub fn workbook(fill: impl FnOnce(&mut Worksheet, &Format)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["date", "x"]).unwrap();
    fill(sheet, &Format::new().set_num_format("dd/mm/yyyy"));
    workbook.save_to_buffer().unwrap()
}

pub fn archive<'a>(parts: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        writer.start_file(name, SimpleFileOptions::default()).unwrap();
        writer.write_all(content).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// The workbook with `old` replaced in all of its XML.
fn edited(workbook: &[u8], old: &str, new: &str) -> Vec<u8> {
    let mut source = ZipArchive::new(Cursor::new(workbook)).unwrap();
    let read = |index| {
        let (mut part, mut xml) = (source.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut xml).unwrap();
        (part.name().unwrap().into_owned(), xml.replace(old, new))
    };
    let parts: Vec<_> = (0..ZipArchive::new(Cursor::new(workbook)).unwrap().len()).map(read).collect();
    archive(parts.iter().map(|(name, xml)| (name.as_str(), xml.as_bytes())))
}

/// The xls fixture with the first occurrence of `old` overwritten.
pub fn patched_xls(old: &[u8], new: &[u8]) -> Vec<u8> {
    let mut file = fixture("import/synthetic.xls");
    let at = file.windows(old.len()).position(|window| window == old).unwrap();
    file[at..at + new.len()].copy_from_slice(new);
    file
}

#[test]
fn both_formats_give_dates_and_percentages_as_shown() {
    for name in ["import/synthetic.xls", "import/synthetic.xlsx"] {
        let table = table(fixture(name));
        assert_eq!(table.sheet.as_deref(), Some("利率"));
        let read: Vec<_> = table.columns.iter().map(|column| (values(column), column.percent_signs)).collect();
        assert_eq!(read, [(vec![215.9, 219.83], false), (vec![7.0, 3.1637, -0.5], true), (vec![2.0, 3.0, 4.0], false)]);
        assert_eq!(table.preview[1].cells, ["2008-11-03", "215.9", "7%", "2"]);
    }
}

#[test]
fn the_1904_system_moves_dates_by_four_years() {
    let file = edited(&fixture("import/synthetic.xlsx"), "<workbookPr ", "<workbookPr date1904=\"1\" ");
    for file in [file, patched_xls(b"\x22\0\x02\0\0\0", b"\x22\0\x02\0\x01\0")] {
        assert_eq!(table(file).columns[0].series[0].0.to_string(), "2012-11-04");
    }
}

#[test]
fn bare_serials_in_a_1904_workbook_are_asked_about() {
    let file = workbook(|sheet, _| _ = sheet.write_row(1, 0, [NOVEMBER_3, 1.5]).unwrap());
    let file = edited(&file, "<workbookPr ", "<workbookPr date1904=\"1\" ");
    assert_eq!(spelt(&answered(&file, "excel")), "x: 2008-11-03=1.5");
    assert_eq!(spelt(&answered(&file, "excel-1904")), "x: 2012-11-04=1.5");
}

#[test]
fn errors_formulas_text_and_lost_formats_share_a_column() {
    let file = workbook(|sheet, date| {
        for row in 1..4 {
            sheet.write_with_format(row, 0, NOVEMBER_3 + f64::from(row - 1), date).unwrap();
        }
        sheet.write(1, 1, Formula::new("1/0").set_result("#DIV/0!")).unwrap();
        sheet.write(2, 1, Formula::new("3/2").set_result("1.5")).unwrap();
        sheet.write(3, 1, "2,5").unwrap();
        sheet.write_row(4, 0, [NOVEMBER_3 + 3.0, 3.125]).unwrap();
    });
    assert_all_read([file], "x: 2008-11-04=1.5 2008-11-05=2.5 2008-11-06=3.125");
}

#[test]
fn dates_that_excel_half_converted_are_asked_about() {
    let file = workbook(|sheet, date| {
        // 11 and 12 November, taken for 11 November and 11 December.
        sheet.write_with_format(1, 0, 39_763, date).unwrap().write_with_format(2, 0, 39_793, date).unwrap();
        sheet.write(3, 0, "13/11/2008").unwrap().write_column(1, 1, [1, 2, 3]).unwrap();
    });
    assert_mentions(&question(&file).message, &["Sheet1", "row 3", "2008-12-11", "2008-11-12"]);
    assert_eq!(spelt(&answered(&file, "swap")), "x: 2008-11-11=1 2008-11-12=2 2008-11-13=3");
}

#[test]
fn every_sheet_with_series_is_a_table_even_if_its_lines_are_in_one_column() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write_row_matrix(4, 2, [["date", "a"], ["2008-11-03", "1.5"]]).unwrap();
    workbook.add_worksheet();
    workbook.add_worksheet().write_column(0, 0, ["date;b", "2008-11-03;2,5"]).unwrap();
    let tables = tables(workbook.save_to_buffer().unwrap(), &[]);
    assert_eq!(tables.iter().map(spelt).collect::<Vec<_>>(), ["a: 2008-11-03=1.5", "b: 2008-11-03=2.5"]);
    assert_eq!(tables[1].sheet.as_deref(), Some("Sheet3"));
}

#[test]
fn encrypted_workbooks_are_named_as_such() {
    let mut container = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    container.create_stream("EncryptedPackage").unwrap();
    container.flush().unwrap();
    assert_eq!(refusal(container.into_inner().into_inner()), ImportError::Encrypted);
    assert_eq!(refusal(patched_xls(b"\x22\0\x02\0\0\0", b"\x2f\0")), ImportError::Encrypted);
}

#[test]
fn other_archives_are_named() {
    assert_mentions(&refusal(archive([("rates.csv", &b""[..])])).to_string(), &["zip archive", "Unpack"]);
    assert_mentions(&refusal(archive([("xl/workbook.bin", &b""[..])])).to_string(), &["xlsb"]);
}

#[test]
fn a_download_cut_short_is_damaged() {
    for file in [fixture("import/synthetic.xls"), fixture("import/synthetic.xlsx")] {
        assert!(matches!(refusal(&file[..file.len() / 2]), ImportError::Damaged { .. }));
    }
}

#[test]
fn an_xls_record_that_we_do_not_need_may_be_damaged() {
    let too_many_merged_ranges = patched_xls(b"\xe5\0\x0a\0\x01\0", b"\xe5\0\x0a\0\xff\x7f");
    assert_eq!(table(too_many_merged_ranges), table(fixture("import/synthetic.xls")));
}
