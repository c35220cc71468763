//! Columns pasted into a curve's box.

use crate::{accepted, offered, refused};
use cds_lab::pages;
use cds_lab::scenario::Field;

const PAR: &str = "quote?date=2014-04-15 par";
const ZEROS: &str = "quote?date=2009-05-21 zeros";
const SPREADS: &str = "quote tenors";
const PROFILE: &str = "cva profile";

#[test]
fn swap_rates_are_read_from_a_spreadsheet_or_a_screen() {
    for text in [
        "6M:0.003227,1Y:0.005465,5Y:0.01715",
        "6M:0.003227;1Y:0.005465;5Y:0.01715",
        "Tenor\tRate\r\n6M\t0.3227\r\n1Y\t0.5465\r\n5Y\t1.715\r\n",
        "Laufzeit;Zins (%)\n6 Monate;0,3227\n1 Jahr;0,5465\n5 Jahre;1,715",
        "tenor,rate\n6m,0.003227\n12m,0.005465\n5y,0.01715",
        "\"6M\",\"0,3227%\"\n\"1Y\",\"0,5465%\"\n\"5Y\",\"1,715%\"",
        "USD swap rates, 15 April 2014\n\n 6 MO   0.3227 %\n 1 YR   0.5465 %\n 5 YR   1.715 %",
        "5Y 171.5bp\n6M 32.27bp\n1Y 54.65 bp",
        "6M 0.3227, 1Y 0.5465, 5Y 1.715",
        "6M\u{a0}0.3227\n1Y\u{a0}0.5465\n5Y\u{a0}1.715",
        "| Tenor | Rate (bp) |\n|---|---|\n| 6M | 32.27 |\n| 1Y | 54.65 |\n| 5Y | 171.5 |",
        "Tenor\t6M\t1Y\t5Y\nRate\t0.3227\t0.5465\t1.715",
        "Date,6 Mo,1 Yr,5 Yr\n04/15/2014,0.3227,0.5465,1.715",
        "Term\tUnit\tRate\n6\tMO\t0.3227\n12\tMO\t0.5465\n5\tYR\t1.715",
        "6M\t32.27\tbp\n1Y\t54.65\tbp\n5Y\t1.715\t%",
        "6M\t0.3227\tM\n1Y\t0.5465\tM\n5Y\t1.715\tS",
        "6M, 0,3227\n1Y, 0,5465\n5Y, 1,715",
        "6M\n0.3227\n1Y\n0.5465\n5Y\n1.715",
        "Months\tRate\n6\t0.3227\n12\t0.5465\n60\t1.715",
        "0,5 0,3227\n1 0,5465\n5 1,715",
        "Deposit\t6M\t17-Oct-14\t0.3227%\nDeposit\t1Y\t17-Apr-15\t0.5465%\nSwap\t5Y\t17-Apr-19\t1.715%",
        "17/10/2014\t0.3227\n17/04/2015\t0.5465\n17/04/2019\t1.715",
        "1\t6M\t0.3227\n2\t1Y\t0.5465\n3\t5Y\t1.715",
        "0.3227%\t6M\n0.5465%\t1Y\n1.715%\t5Y",
    ] {
        accepted(PAR, text, "6M:0.003227,1Y:0.005465,5Y:0.01715");
    }
    accepted(PAR, "1M\t−0,55\n5Y\t(0,25)\n30Y\t0,1", "1M:-0.0055,5Y:-0.0025,30Y:0.001");
    accepted(PAR, "1M 0.15%\n2Y 0.18", "1M:0.0015,2Y:0.0018");
    accepted(PAR, " \n", "");
}

#[test]
fn zero_rates_take_dates_or_tenors() {
    for text in [
        "Date\tZero\n21/05/2010\t1,57\n21/05/2014\t2,49",
        "May 21, 2010   1.57%\nMay 21, 2014   2.49%",
        "21 May 2010 0.0157\n21 May 2014 0.0249",
        "5/21/10,0.0157\n5/21/14,0.0249",
        "2010-05-21 00:00:00    0.0157\n2014-05-21 00:00:00    0.0249",
        "May 21, 2010,1.57\nMay 21, 2014,2.49",
        "Date\tZero\tDiscount factor\n2010-05-21\t1.57\t0.98\n2014-05-21\t2.49\t0.88",
        "2010-05-21 00:00 1.57\n2014-05-21 00:00 2.49",
        "20100521 1.57\n20140521 2.49",
        "40319\t0.0157\n41780\t0.0249",
        "1Y 1.57\n5Y 2.49",
    ] {
        accepted(ZEROS, text, "2010-05-21:0.0157,2014-05-21:0.0249");
    }
}

#[test]
fn spreads_and_exposures_are_read_in_their_own_units() {
    for text in [
        "1:40, 5:98.5",
        "Tenor\tSpread\n1Y\t40\n5Y\t98,5",
        "Tenor\tSpread (%)\n1Y\t0.40\n5Y\t0.985",
        "5Y 0.00985\n1Y 0.004",
        "1-year 40 bp\n5-year 98.5 bp",
        "20-Jun-13\t40\n20-Jun-17\t98.5",
        "Jun-13\t40\nJun 2017\t98.5",
        "1,40\n5,98.5",
    ] {
        accepted(SPREADS, text, "1:40,5:98.5");
    }
    accepted(SPREADS, "Jun-17\t2000", "5:2000");
    accepted("cva tenors", "5Y\t1,250.5\n6M\t1,100", "0.5:1100,5:1250.5");
    for text in [
        "Year\tEE\n0\t0\n0,5\t1.250,5\n2\t3.000.000",
        "0M 0\n6M $1,250.50\n2Y $3MM",
        "Jahr;Betrag\n0;0 €\n0,5;1 250,5 €\n2;3 Mio. €",
    ] {
        accepted(PROFILE, text, "0:0,0.5:1250.5,2:3000000");
    }
    accepted(PROFILE, "2021-01-01\t5\n2023-01-01\t7", "0:5,2:7");
}

#[test]
fn a_guess_at_the_unit_is_said_and_can_be_undone() {
    let remark = accepted(ZEROS, "2010-05-21\t0.45", "2010-05-21:0.0045");
    assert!(remark.text.contains("read as per cent, so that 0.45 is 0.45%"), "{remark:?}");
    assert_eq!(offered(ZEROS, &remark), ["2010-05-21:0.45"]);

    let remark = accepted(PAR, "1Y 0.05\n5Y 0.15", "1Y:0.05,5Y:0.15");
    assert!(remark.text.contains("read as decimals, so that 0.15 is 15%"), "{remark:?}");
    assert_eq!(offered(PAR, &remark), ["1Y:0.0005,5Y:0.0015"]);

    for (heading, rate) in [("Rate, %", "1Y:0.0045"), ("Rate (decimal)", "1Y:0.45")] {
        assert!(accepted(PAR, &format!("Tenor\t{heading}\n1Y\t0.45"), rate).offers.is_empty());
    }
}

#[test]
fn a_doubt_is_put_as_a_question() {
    for (place, text, cause, offers) in [
        (SPREADS, "Tenor\tBid\tAsk\n1Y\t38\t42\n5Y\t96\t100", "2 numbers", ["1:38,5:96", "1:42,5:100"]),
        (SPREADS, "1Y 0.4\n5Y 0.98", "per cent or in basis points", ["1:40,5:98", "1:0.4,5:0.98"]),
        (PAR, "1Y 25\n5Y 51", "per cent or in basis points", ["1Y:0.25,5Y:0.51", "1Y:0.0025,5Y:0.0051"]),
        (PROFILE, "1\t1,250\n2\t2,750", "decimals or thousands", ["1:1250,2:2750", "1:1.25,2:2.75"]),
        (ZEROS, "01/06/2010 1%", "the day or the month", ["2010-06-01:0.01", "2010-01-06:0.01"]),
    ] {
        assert_eq!(refused(place, text, cause), offers, "{text}");
    }
}

#[test]
fn the_line_that_fails_is_named_and_can_be_left_out() {
    for (line, cause) in [
        ("3Y\t#N/A", "no number"),
        ("3Y", "needs both"),
        ("Swaps", "needs both"),
        ("3Y\t1..2", "one number"),
        ("3Y\t1.2\t1.3", "3 entries"),
        ("3Q\t1.2", "neither a tenor"),
        ("1W\t1.2", "whole number of months"),
        ("12M\t1.2", "same point as line 2"),
        ("Apr-17\t1.2", "needs a day"),
        ("3Y\t250", "from -0.2 to 1"),
        ("2017-01-01\t1.2", "not whole months after"),
    ] {
        let text = format!("Tenor\tRate\n1Y\t0.5\n\n{line}\n5Y\t1.5");
        refused(PAR, &text, cause);
        assert_eq!(refused(PAR, &text, "Line 4: "), ["1Y:0.005,5Y:0.015"], "{line}");
    }
    refused(PAR, "one year 0.5\n5Y 1.5", "Line 1: ");
    refused(PAR, "1X\t0..5\n5Y 1.5", "Line 1: ");
    refused(ZEROS, "Date\tDF\n2010-05-21\t0.98", "discount factors");
    refused(PAR, "0.5\n1.5", "Line 1: ");
    refused(SPREADS, "nothing here", "No line has");
    refused(SPREADS, &"1Y 40\n".repeat(9999), "too long");
    let long: String = (1..=30).map(|year| format!("{year}Y 100\n")).collect();
    assert_eq!(refused(SPREADS, &long, "at most 24")[0].split(',').count(), 24);
}

#[test]
fn a_curves_own_boxes_read_units_and_name_the_point_at_fault() {
    let Field::Points(points) = pages::page("cva").form.control("profile").unwrap().field else { panic!() };
    let cells = |text: &str| text.split(' ').map(String::from).collect::<Vec<_>>();
    let (value, remark) = points.read_cells(&cells("6M 1.250,5 2 3k"), Some(1)).unwrap();
    assert_eq!((&*Field::Points(points).format(&value), &*remark.text), ("0.5:1250.5,2:3000", "Read as 1250.5."));
    for (text, cause) in [("1 5 2 x", "Point 2: There is no number"), ("2 5 1 7", "Point 2 is earlier than point 1")] {
        assert!(points.read_cells(&cells(text), None).unwrap_err().text.starts_with(cause));
    }
    assert_eq!(points.filled_down(&cells("1 5 2 7"), 1, "8\r\n9,5\r\n"), Some(cells("1 8 2 9,5")));
    assert_eq!(points.filled_down(&cells("1 5 2 7"), 3, "8\n9"), None);
}
