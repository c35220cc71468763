//! The lecturer's files. Other people's parsers read them back under `scripts/test --full`.

use crate::variant;
use cds_lab::pages::open;
use cds_lab::pages::problems::export::{CANVAS, Delivery, KEY, KEY_CSV, MOODLE, Order, SHEETS};
use cds_lab::pages::problems::{STUDENT, all, typed};
use quick_xml::events::Event;
use std::io::{Cursor, Read};
use std::path::Path;
use std::process::Command;

const ADDRESS: &str = "https://example.edu/lab/?a={1}&b=\"2\"";
const AWKWARD: &str = "<b>&]]>\"Ö'{1:x}\u{1}";

fn write(file: &str, set: &str, count: &str, text: &str) -> Result<Delivery, String> {
    Order { file, set, count, address: ADDRESS }.write(text, &mut |_| {})
}

fn text_of(file: &str, set: &str, text: &str) -> String {
    String::from_utf8(write(file, set, "3", text).unwrap().bytes).unwrap()
}

/// Fails unless the XML is well formed.
fn count_elements(xml: &str, name: &str) -> usize {
    let (mut reader, mut count) = (quick_xml::Reader::from_str(xml), 0);
    loop {
        match reader.read_event().unwrap() {
            Event::Start(element) => {
                count += usize::from(element.starts_with(name) && element.name().0.len() == name.len())
            }
            Event::Eof => return count,
            _ => {}
        }
    }
}

#[test]
fn a_course_system_gets_every_variant_and_its_name_as_text() {
    let moodle = text_of(MOODLE, "all", AWKWARD);
    assert_eq!([count_elements(&moodle, "question"), count_elements(&moodle, "b")], [4 * all().len(), 0]);
    let mut package = zip::ZipArchive::new(Cursor::new(write(CANVAS, "all", "3", AWKWARD).unwrap().bytes)).unwrap();
    let mut items = Vec::new();
    for index in 0..package.len() {
        let mut xml = String::new();
        package.by_index(index).unwrap().read_to_string(&mut xml).unwrap();
        assert!(count_elements(&xml, "b") == 0 && !xml.contains('\u{1}'));
        items.push(count_elements(&xml, "item"));
    }
    assert_eq!(items, [0, 3 * all().len(), 0]);
}

fn canvas_file(ending: &str) -> String {
    let mut package = zip::ZipArchive::new(Cursor::new(write(CANVAS, "all", "3", "v").unwrap().bytes)).unwrap();
    let files = (0..package.len()).filter_map(|index| {
        let file = package.by_index(index).unwrap();
        let is_wanted = file.name().unwrap().ends_with(ending);
        is_wanted.then(|| std::io::read_to_string(file).unwrap())
    });
    files.collect()
}

#[test]
fn canvas_hides_the_worked_answers_until_the_lecturer_releases_them() {
    assert!(canvas_file("assessment_meta.xml").contains("<hide_results>always</hide_results>"));
}

#[test]
fn each_set_has_moodle_categories_of_its_own() {
    for (name, step) in [
        ("practice", "practice"),
        (" exam ", "exam"),
        ("2026/27", "2026//27"),
        ("/a/", " //a// "),
        ("<b>Q&A", "‹b›Q&amp;A"),
    ] {
        let path = format!("<text>$course$/top/CDS Lab/{step}/When shareholders walk away</text>");
        assert!(text_of(MOODLE, "boundary", name).contains(&path), "{name}");
    }
}

#[test]
fn every_question_in_a_course_system_names_the_decimal_mark() {
    for xml in [text_of(MOODLE, "all", "v"), canvas_file(".xml")] {
        assert_eq!(xml.matches("with a point as the decimal mark").count(), 3 * all().len());
    }
}

#[test]
fn sheets_and_keys_agree_with_each_students_own_page() {
    let list = format!("007\tBond\tJames\r\n\r\n=1+1\n {AWKWARD} \na,b@x.edu\n");
    let (sheets, key) = (text_of(SHEETS, "ask_book,boundary", &list), text_of(KEY, "ask_book,boundary", &list));
    let csv = text_of(KEY_CSV, "ask_book,boundary", &list);
    let rows: Vec<_> = csv::Reader::from_reader(csv.as_bytes()).records().map(Result::unwrap).collect();
    assert_eq!(rows.iter().step_by(2).map(|row| &row[0]).collect::<Vec<_>>(), ["007", "'=1+1", AWKWARD, "a,b@x.edu"]);
    assert_eq!(&rows[0][1], "Bond James");
    for row in &rows {
        let (link, _) = open(row[9].strip_prefix(ADDRESS).unwrap());
        let own = variant(&row[3], typed(&link.scenario, &STUDENT));
        assert_eq!((row[4].parse(), &row[7]), (Ok(own.answer()), &*own.question()));
        assert!(key.contains(&own.answer_text()) && !sheets.contains(&own.answer_text()));
        assert!(sheets.contains(&own.question().replace('\'', "&#39;")));
    }
    assert!(!(sheets + &key).contains("<b>&]]>"));
}

#[test]
fn every_worked_answer_in_a_file_ends_with_what_the_number_means() {
    let mut package = zip::ZipArchive::new(Cursor::new(write(CANVAS, "all", "1", "v").unwrap().bytes)).unwrap();
    let mut canvas = String::new();
    package.by_index(1).unwrap().read_to_string(&mut canvas).unwrap();
    let files = [canvas, text_of(MOODLE, "all", "v"), text_of(KEY_CSV, "all", "v"), text_of(SHEETS, "all", "v")];
    let files = files.map(|file| file.replace("&amp;", "&").replace("&#39;", "'"));
    for entry in all() {
        let found = files.each_ref().map(|file| file.contains(entry.problem.meaning));
        assert_eq!(found, [true, true, true, false], "{}", entry.problem.id);
    }
}

#[test]
fn a_copy_on_disk_keeps_its_path_out_of_the_files() {
    for file in [MOODLE, CANVAS, SHEETS, KEY, KEY_CSV] {
        let order = Order { file, set: "ask_book", count: "1", address: "file:///home/me/cds-lab.html" };
        assert!(!String::from_utf8_lossy(&order.write("a", &mut |_| {}).unwrap().bytes).contains("/home/me"));
    }
}

#[test]
fn a_bad_order_is_refused_with_its_reason() {
    let class = |size: usize| (0..size).map(|number| format!("s{number}\n")).collect::<String>();
    for (file, set, count, text, reason) in [
        (MOODLE, "none", "3", "v", "at least one problem"),
        (MOODLE, "all", "0", "v", "from 1 to 200"),
        (CANVAS, "all", "201", "v", "from 1 to 200"),
        (CANVAS, "all", "2.5", "v", "whole number"),
        (CANVAS, "all", "2", " ", "name must have"),
        (SHEETS, "all", "", " \n\t\n", "Paste a class list"),
        (SHEETS, "all", "", "a\n\tNo ID", "Line 2"),
        (SHEETS, "all", "", &"x".repeat(201), "too long"),
        (KEY, "all", "", "a\tAnn\nb\nA\tAl", "Lines 1 and 3"),
        (KEY, "all", "", &class(1001), "more than 1000"),
    ] {
        let refusal = write(file, set, count, text).err().unwrap();
        assert!(refusal.contains(reason), "{refusal}");
    }
    let summary = write(KEY, "swap_exposure", "", &(class(1000) + " S7")).unwrap().summary;
    assert_eq!(summary, "Downloaded 1 problem for 1000 students. Line 1001 repeats an ID and was left out.");
}

#[test]
#[ignore = "needs moodle-xml-parser and qti2latex"]
fn independent_parsers_read_back_every_question() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("problems");
    std::fs::create_dir_all(&folder).unwrap();
    let stem = AWKWARD.trim_end_matches('\u{1}').replace("]]>", "");
    for file in [MOODLE, CANVAS] {
        std::fs::write(folder.join(file), write(file, "all", "3", &stem).unwrap().bytes).unwrap();
    }
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/problems/read_back.py");
    let output = Command::new("python3").arg(script).args([MOODLE, CANVAS]).current_dir(&folder).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let mut rows = csv::ReaderBuilder::new().has_headers(false).from_reader(&output.stdout[..]).into_records();
    for format in ["moodle", "qti"] {
        for (entry, number) in all().into_iter().flat_map(|entry| [1, 2, 3].map(|number| (entry, number))) {
            let (row, id) = (rows.next().unwrap().unwrap(), format!("{stem}-{number}"));
            let own = variant(entry.problem.id, &id);
            assert_eq!([&row[0], &row[1]], [format, &format!("{} ({id})", entry.problem.title)]);
            assert!(row[2].contains(&own.question()) && row[2].contains(&entry.problem.instruction()), "{row:?}");
            assert_eq!([row[3].parse(), row[4].parse()], [Ok(own.answer()), Ok(entry.problem.tolerance)], "{row:?}");
        }
    }
    assert!(rows.next().is_none());
}
