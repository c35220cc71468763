//! Numbers, lists and dates.

use crate::{accepted, offered, refused};

#[test]
fn a_number_is_read_in_its_parameters_unit_however_it_is_written() {
    for (place, expected, spellings) in [
        (
            "quote spread",
            "98.5",
            "98,5| 98.5 |+98.5|98.5bp|98,5 BPS|98.5 basis points|0.985%|0,985 %|９８．５|98.5 bp a year",
        ),
        ("quote spread", "98", "0.98%|98.|98,|98.0\u{a0}bp|9.8e1|\u{202a}98\u{202c}|98\r\n"),
        ("quote spread", "12354.529", "12,354.529|12.354,529|12 354,529|12'354.529 bp"),
        ("issuer lambda", "0.08", "0,08|8%|8 per cent|.08|,08|800bp|8 % p.a.|%8|8E-2"),
        ("issuer capital", "-5", "−5|–5|- 5|(5)|-5,0|－５"),
        ("quote rate", "-0.0055", "-0,55%|−55 bp|(0.55%)|(0.55)%"),
        ("quote recovery", "0.07", "7%|0,070"),
        ("quote tenor", "0.5", "6M|6m|6 months|6-month|6 mo.|0,5|0.5Y|6 Monate"),
        ("quote tenor", "1.5", "18M|1Y6M|1y 6m|1 year 6 months|1,5 Jahre|1.5 yrs|1,500"),
        (
            "quote notional",
            "10000000",
            "10MM|10m|10 mn|$10mm|10 Mio. €|USD 10,000,000|10.000.000|10 000 000|10,000k|0.01bn|1e7",
        ),
        ("quote notional", "348525", "348,525|348.525k"),
        ("cva ee", "1250.5", "1.250,5|1,250.5|1 250,5|1\u{202f}250,50 €|1.2505k"),
        ("quote points", "-3.5", "-3,5|−3.5%|-3.5 pts|-350bp"),
        ("issuer seed", "1234", "1,234|1.234"),
        ("evidence lags", "4", "4 weeks|4w"),
        ("evidence lags", "auto", "auto|AUTO|"),
        ("issuer premium", "none", "None| none"),
        ("issuer premium", "0.025", "250 bp|2,5%"),
    ] {
        for text in spellings.split('|') {
            accepted(place, text, expected);
        }
    }
}

#[test]
fn what_was_understood_is_said_unless_it_is_plain() {
    for (place, text, value, said) in [
        ("quote spread", "98.50", "98.5", ""),
        ("quote spread", "0.98%", "98", "Read as 98\u{a0}bp."),
        ("quote notional", "10MM", "10000000", "Read as 10,000,000."),
        ("quote tenor", "6M", "0.5", "Read as 0.5\u{a0}years."),
        ("quote date", "21/05/2009", "2009-05-21", "Read as 21\u{a0}May\u{a0}2009."),
        ("market capitals", "-10, 0", "-10,0", ""),
        ("market capitals", "1,5; 2", "1.5,2", "Read as 2 entries: 1.5 and 2."),
    ] {
        assert_eq!(accepted(place, text, value).text, said);
    }
}

#[test]
fn a_valid_but_unlikely_number_applies_and_the_likely_one_is_offered() {
    for (place, text, meaning, likely) in [
        ("issuer lambda", "8", "800%", "0.08"),
        ("quote rate", "0.45", "45%", "0.0045"),
        ("quote spread", "0.0098", "0.000098%", "98"),
        ("cva ee", "1.234", "decimals or thousands", "1234"),
    ] {
        let remark = accepted(place, text, text);
        assert!(remark.text.contains(meaning), "{remark:?}");
        assert_eq!(offered(place, &remark), [likely]);
    }
}

#[test]
fn a_refusal_names_its_cause_and_offers_the_likely_readings() {
    for (place, text, cause, offers) in [
        ("quote recovery", "40", "from 0 to 0.999, not 40", &["0.4"][..]),
        ("quote recovery", "140%", "not 1.4", &[]),
        ("quote tenor", "60", "not 60\u{a0}years", &["5"]),
        ("market lots", "2,6", "a whole number", &["3"]),
        ("quote spread", "1,250", "decimals or thousands", &["1250", "1.25"]),
        ("cva ee", "1.250", "decimals or thousands", &["1250", "1.25"]),
        ("quote spread", "5Y", "does not fit", &[]),
        ("quote spread", "$98", "does not fit", &[]),
        ("quote notional", "10%", "does not fit", &[]),
        ("quote spread", "98 apples", "“apples” is not a unit", &[]),
        ("quote spread", "1O0", "one number", &[]),
        ("quote spread", "", "no number", &[]),
        ("issuer premium", "fare", "“fair” or “none”", &[]),
        ("quote date", "05/06/2009", "the day or the month", &["2009-06-05", "2009-05-06"]),
        ("quote date", "31/02/2009", "in the calendar", &[]),
        ("quote date", "May 2009", "needs a day", &[]),
        ("quote date", "1850-05-21", "1900 to 2199", &[]),
        ("market capitals", "1,5", "two entries or belong to one", &["1,5", "1.5"]),
        ("market capitals", "1, x, 3", "Entry 2", &[]),
        ("market capitals", "1 2 3 4 5 6 7", "1 to 6 entries", &[]),
    ] {
        assert_eq!(refused(place, text, cause), offers, "{text}");
    }
    for text in "98/102|98-102|98 102 7|1.2.3|1,2,3|--5|5-|1e|1e999|NaN|inf|0x10|5%%|1½|5 to 6|<5|1,23,456".split('|')
    {
        refused("issuer capital", text, "");
    }
}

#[test]
fn a_list_may_be_parted_by_anything_that_is_not_within_its_numbers() {
    for text in [
        "-10,0,10",
        "−10, 0, 10",
        "-10;0;10",
        "-10 0 10",
        "-10\t0\t10",
        "[-10, 0, 10]",
        "−10, 0 and 10",
        "-10,0; 0; 10,0",
    ] {
        accepted("market capitals", text, "-10,0,10");
    }
    accepted("issuer books", "0,5 1k 2 000", "0.5,1000,2000");
    accepted("issuer books", "0,20,50,100", "0,20,50,100");
}

#[test]
fn a_date_is_read_in_any_usual_spelling() {
    let spellings = "2009-05-21|2009/5/21|20090521|21/05/2009|5/21/2009|21.05.2009|21.5.09|21-May-09|21MAY2009|\
        May 21, 2009|Thursday, 21st May 2009|21. Mai 2009|2009年5月21日|2009-05-21T00:00:00Z| 21\u{a0}May\u{a0}2009\n";
    for text in spellings.split('|') {
        accepted("quote date", text, "2009-05-21");
    }
    accepted("quote date", "05.06.2009", "2009-06-05");
    accepted("quote maturity", " ", "");
}
