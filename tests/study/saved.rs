//! Saved studies: a stored format, which every later release must open whole.

use crate::common::seeded;
use crate::support::{Lab, data, identify, reply};
use cds_lab::evidence::flaws::Check;
use cds_lab::evidence::{Part, Repair, Role, Unit, Weekday};
use cds_lab::jobs::Reply;
use cds_lab::numerics::series::Day;
use cds_lab::pages::evidence::PAGE;
use cds_lab::pages::open;
use cds_lab::study::saved::{Saved, Unreadable};
use cds_lab::study::{Edit, Mend, Subject};
use proptest::prelude::*;

const VERSION_1: &str = "studies/version_1.cdslab";
const VERSION_2: &str = "studies/version_2.cdslab";

fn opened(saved: Saved) -> Lab {
    let mut lab = Lab { scenario: open(&saved.link).0.scenario, ..Lab::with(&[]) };
    lab.study.change(|record| *record = saved.record);
    lab
}

/// A study with one of everything that version 1 can hold.
fn everything() -> Saved {
    let mut lab = Lab::with(&["faults/02_zero_on_holidays.csv", "faults/base_yield_riskfree.csv"]);
    lab.repair("Drop the zeros").add("spare.csv", "Synthetic\ndate,EUSWE5 Curncy\n2020-01-01,1\n2020-01-02,2\n");
    let mut record = lab.study.record().clone();
    let spare = record.files[2].id(0);
    record.choose("", Role::Riskfree, Some(record.files[1].id(1)));
    Role::ALL[3..].iter().for_each(|&role| record.choose("", role, None));
    record.add_row(identify("Peru"));
    record.hide_row("CL");
    let repairs =
        [Repair::Shift(-1), Repair::ShiftTradingDays(2), Repair::SwapDayAndMonth, Repair::Rescale(vec![(Day(0), 2)])];
    let edits = repairs.map(Edit::Values).into_iter().chain(Unit::ALL.map(Edit::Unit));
    let edits = edits.chain([Edit::Owner(identify("Chile")), Edit::Currency("CLP".into()), Edit::NotFor("PE".into())]);
    let edits = edits.map(|edit| (spare.clone(), edit)).collect();
    record.mends.push(Mend {
        action: "All".into(),
        cause: "A test.".into(),
        edits,
        sampling_days: Some([Weekday::Wednesday, Weekday::Friday]),
    });
    record.dismissed = CHECKS.map(|check| Subject { check, series: spare.clone() }).into();
    Saved { link: "#/evidence?lags=3".into(), record }
}

/// And one of everything that version 2 adds.
fn everything_and_guesses() -> Saved {
    let mut lab = opened(everything());
    lab.add("it.csv", "Synthetic\ndate,CDS shock\n2020-01-01,0.0101\n2020-01-02,0.0102\n");
    let (mut record, link) = (lab.study.record().clone(), "#/evidence?lags=3".into());
    let series = record.files[3].id(0);
    record.mends[1].edits.push((series.clone(), Edit::Tenor(10.0)));
    let checks = [Check::Guessed, Check::Lookalike, Check::Placeholders];
    record.dismissed.extend(checks.map(|check| Subject { check, series: series.clone() }));
    Saved { link, record }
}

const CHECKS: [Check; 17] = [
    Check::Weekend,
    Check::SwappedDates,
    Check::SamplingDay,
    Check::Lag,
    Check::Zeros,
    Check::Scale,
    Check::Spikes,
    Check::Frequency,
    Check::Shared,
    Check::Foreign,
    Check::Tenor,
    Check::Unit,
    Check::Stale,
    Check::FewWeeks,
    Check::NoOverlap,
    Check::OutsideRange,
    Check::NotDaily,
];

#[test]
fn a_study_comes_back_as_it_was_saved() {
    let saved = everything_and_guesses();
    let Reply::Study(read) = reply("any name", &saved.write().unwrap()) else { panic!("not read as a study") };
    assert_eq!(read, saved);
}

/// The file is never written again: a new version gets a file of its own.
#[test]
fn version_1_opens_whole() {
    let saved = Saved::read(&data(VERSION_1)).unwrap();
    let (old, new) = (&saved.record, everything().record);
    assert_eq!(
        (&old.added, &old.hidden, &old.choices, &old.dismissed),
        (&new.added, &new.hidden, &new.choices, &new.dismissed)
    );
    for (old, new) in old.mends.iter().zip(&new.mends) {
        assert_eq!((&old.edits, old.sampling_days), (&new.edits, new.sampling_days));
    }
    let (swap, label) = old.find(&old.files[2].id(0)).unwrap();
    assert_eq!((&*swap.name, &*swap.values), ("EUSWE5 Curncy", &[(Day(18_262), 1.0), (Day(18_263), 2.0)][..]));
    assert_eq!(
        (label.role, label.unit, label.currency.as_deref(), label.tenor),
        (Some(Role::Riskfree), Some(Unit::Percent), Some("EUR"), Some(5.0))
    );

    let lab = opened(saved);
    assert_eq!(
        (lab.output("yields.n"), lab.output("yields.lags"), lab.study.code(1)),
        (Some(80.0), Some(3.0), Some("PE"))
    );
    assert!((lab.output("yields.cds").unwrap() - 0.8168).abs() < 5e-5);
}

/// It holds files that are now read differently, and the estimates are those that it gave when it was saved.
#[test]
fn version_1_keeps_its_estimates_where_recognition_has_changed() {
    let mut lab = opened(Saved::read(&data("studies/version_1_guesses.cdslab")).unwrap());
    for (code, estimate) in [("US", 0.078_687_857_480_679_5), ("IT", 0.192_426_242_154_896_04)] {
        assert!((lab.set(&format!("sovereign={code}")).output("yields.cds").unwrap() - estimate).abs() < 1e-12);
    }
}

#[test]
fn version_2_opens_whole() {
    let (old, new) = (Saved::read(&data(VERSION_2)).unwrap().record, everything_and_guesses().record);
    assert_eq!((&old.choices, &old.dismissed, &old.mends[1]), (&new.choices, &new.dismissed, &new.mends[1]));
    let guesses = &old.files[3].labels[0].guesses;
    let parts: Vec<Part> = guesses.iter().map(|guess| guess.part).collect();
    assert_eq!(parts, [Part::Role, Part::Owner, Part::Tenor, Part::Unit]);
    assert!(guesses[3].reason.contains("decimals"));
}

#[test]
fn a_later_version_and_a_damaged_file_are_told_apart() {
    let bytes = data(VERSION_1);
    let header = "CDS Lab study, version ".len();
    let with = |at: usize, byte: u8| Saved::read(&[&bytes[..at], &[byte], &bytes[at + 1..]].concat());
    assert_eq!(with(header, b'3'), Err(Unreadable::Newer));
    for at in (header + 1..bytes.len()).step_by(97) {
        assert_eq!(with(at, bytes[at] ^ 4), Err(Unreadable::Damaged));
        assert_eq!(Saved::read(&bytes[..at]), Err(Unreadable::Damaged));
    }
}

#[test]
fn a_study_that_could_not_be_opened_is_not_written() {
    let mut saved = everything();
    saved.record.hidden = vec![String::new(); 6000];
    assert_eq!(saved.write(), Err(Unreadable::TooLarge));
}

#[test]
fn a_repair_without_its_file_leaves_the_sample_s_panel_whole() {
    let mut lab = Lab::with(&["faults/02_zero_on_holidays.csv"]);
    let action = lab.warnings()[0].fixes[0].action.clone();
    lab.repair(&action).study.change(|record| record.files.clear());
    assert_eq!(lab.download("panel.csv"), Lab::with(&[]).download("panel.csv"));
}

proptest! {
    #![proptest_config(seeded(150))]

    /// The checksum would stop every change, so the changed body is signed again.
    #[test]
    fn a_changed_study_is_refused_or_gives_a_page(changes in prop::collection::vec((any::<prop::sample::Index>(), any::<bool>(), any::<u8>()), 1..4)) {
        let mut body = postcard::to_allocvec(&Saved::read(&data(VERSION_2)).unwrap()).unwrap();
        for (index, among_decisions, byte) in changes {
            let at = body.len() - 1 - index.index(if among_decisions { 900 } else { body.len() });
            body[at] = byte;
        }
        let signed = postcard::from_bytes::<Saved>(&body).ok().and_then(|saved| saved.write().ok());
        if let Some(Ok(saved)) = signed.map(|bytes| Saved::read(&bytes)) {
            let lab = opened(saved);
            prop_assert!(PAGE.outputs(lab.inputs()).iter().all(|output| !output.text.contains("NaN")));
            prop_assert!(PAGE.figures.iter().all(|kind| !(kind.build)(lab.inputs()).caption.contains("NaN")));
        }
    }
}
