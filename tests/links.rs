//! The link format: what has been released keeps its meaning, and damaged links are repaired or reported.

mod common;

use cds_lab::content::Inputs;
use cds_lab::pages::{PAGES, open, page};
use common::{Tolerance, rows, seeded};
use proptest::prelude::*;

/// Rows may be added to this file, but none may change unless its result was wrong.
#[test]
fn version_1_links_keep_their_results() {
    for row in rows("reference/links_v1.csv") {
        let (link, notices) = open(row.text("link"));
        assert_eq!(notices, [""; 0], "{row:?}");
        let outputs = page(link.scenario.form.route).outputs(Inputs::without_data(&link.scenario));
        let output =
            outputs.iter().find(|output| output.name == row.text("output")).unwrap_or_else(|| panic!("{row:?}"));
        match row.text("value").parse() {
            Ok(expected) => {
                Tolerance::new(1e-8, 1e-10).assert_optional(&format!("{row:?}"), output.number, Some(expected))
            }
            Err(_) => assert_eq!(output.data, row.text("value"), "{row:?}"),
        }
    }
}

/// A link holds only what differs from the defaults, so they are part of the format.
#[test]
fn version_1_keys_keep_their_defaults() {
    for row in rows("reference/defaults_v1.csv") {
        let scenario = open(&format!("#/{}", row.text("page"))).0.scenario;
        assert_eq!(scenario.text(row.text("key")), row.text("default"), "{row:?}");
    }
}

#[test]
fn every_key_is_guarded() {
    let guarded = rows("reference/defaults_v1.csv");
    for form in PAGES.iter().map(|page| page.form) {
        for key in form.controls().map(|control| control.field.key()) {
            assert!(
                guarded.iter().any(|row| (row.text("page"), row.text("key")) == (form.route, key)),
                "{}: {key}",
                form.route
            );
        }
    }
}

/// These have no named outputs to compare.
#[test]
fn version_1_links_to_pages_of_words_open_whole() {
    for link in [
        "#/",
        "#/?embed=1",
        "#/?default_after=2.5&seller=fails&collateral=30&chance=2&loss=40&capital=5&sold=80&price=ask&swings=20&risk=0&quoted=150",
        "#/?embed=1&figure=contract",
        "#/claims",
        "#/claims?embed=1",
        "#/lessons",
    ] {
        let (opened, notices) = open(link);
        assert_eq!((&*opened.encode(), notices), (link, Vec::new()));
    }
}

#[test]
fn a_premium_may_be_the_ask_or_the_bid() {
    for word in ["ask", "bid"] {
        let scenario = open(&format!("#/issuer?book=50&premium={word}")).0.scenario;
        let output = page("issuer").output(word, Inputs::without_data(&scenario)).unwrap();
        assert_eq!(scenario.resolved("premium"), output.number);
    }
}

#[test]
fn a_link_holds_only_what_differs_and_in_one_order() {
    let (link, notices) =
        open("#/issuer?embed=1&controls=sigma,book&r=0.05&sigma=0.30000000000000004&v=1&pin.book=3&figure=bid");
    assert_eq!(notices, [""; 0]);
    assert_eq!(
        link.encode(),
        "#/issuer?sigma=0.30000000000000004&pin=1&pin.book=3&embed=1&figure=bid&controls=book,sigma"
    );
}

#[test]
fn mangled_links_open_as_they_were_meant() {
    let meant = open("#/issuer?sigma=2.5&capitals=-5,5&rule=frozen");
    for mangled in [
        "#/issuer?sigma=2.5&amp;capitals=-5,5&amp;amp;rule=frozen",
        "#/issuer?sigma=2.5&capitals=-5,5&rule=frozen.",
        "#/issuer?rule=frozen&capitals=-5,5&sigma=2.5).",
        "#/issuer?sigma=2.5&capitals=-5%2C5&rule=frozen&utm_source=mail&fbclid=abc",
        "#/issuer?sigma=2.5&capitals=-5,5&rule=frozen?utm_medium=lms",
        "#%2Fissuer%3Fsigma%3D2.5%26capitals%3D-5%2C5%26rule%3Dfrozen",
        "#/issuer%253Fsigma%253D2.5%2526capitals%253D-5%252C5%2526rule%253Dfrozen",
        "#/Issuer/?Sigma=2.5&&capitals=%E2%88%925,%205&RULE=Frozen&",
    ] {
        assert_eq!(open(mangled), meant, "{mangled}");
    }
}

#[test]
fn a_bad_part_is_named_and_the_rest_still_applies() {
    for (part, named) in [
        ("sigma=-1", "sigma must be a number from 0.001 to 100"),
        ("sigma=NaN", "sigma must be"),
        ("sigma=1e999", "sigma must be"),
        ("sigma=", "sigma must be"),
        ("sig", "no setting called “sig”"),
        ("rule=fro", "one of optimal, frozen, regulator"),
        ("capitals=1,2,3,4,5,6,7", "1 to 6 entries"),
        ("book_min=200", "book_min must be below book_max"),
        ("v=2", "v must be 1"),
        ("figure=pie", "figure must be one of ask"),
        ("lesson=hump&step=99", "name no step"),
        ("book=3&book=7", "more than once"),
    ] {
        let (link, notices) = open(&format!("#/issuer?{part}&book=7"));
        assert_eq!(link.encode(), "#/issuer?book=7", "{part}");
        assert!(notices.iter().any(|notice| notice.contains(named)), "{part}: {notices:?}");
    }
}

#[test]
fn a_very_long_link_keeps_its_start_and_gets_short_notices() {
    for tail in [
        "&x=1".repeat(500_000),
        format!("&sigma={}", "1".repeat(500_000)),
        (0..9999).map(|n| format!("&é{n}")).collect(),
    ] {
        let (link, notices) = open(&format!("#/issuer?book=7{tail}"));
        assert_eq!(link.encode(), "#/issuer?book=7");
        assert!(notices[0].contains("longer than") && notices.concat().len() < 3000, "{notices:?}");
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn whatever_opens_is_written_back_as_a_clean_link(
        text in "#?/?(issuer|cva|evidence|x)?[?]((pin[.])?(r|book_min|profile|to|figure|step|lesson|controls|é)=[-0-9:,.a-z%]{0,6}&?){0,5}",
    ) {
        let (link, _) = open(&text);
        prop_assert_eq!(open(&link.encode()), (link, Vec::new()));
    }
}

/// Run with UPDATE_DOCS=1 to write the tables after changing a declaration.
#[test]
fn the_documented_keys_are_the_declared_ones() {
    let mut text = String::from(
        "# Link keys\n\nMade from the parameters' declarations by `UPDATE_DOCS=1 cargo test --test links`.\n",
    );
    for form in PAGES.iter().map(|page| page.form).filter(|form| !form.groups.is_empty()) {
        let name = if form.route.is_empty() { "The front page".into() } else { format!("`{}`", form.route) };
        text += &format!("\n## {name}\n\n| key | default | valid | meaning |\n|---|---|---|---|\n");
        for field in form.controls().map(|control| control.field) {
            let (about, default) = (field.about(), field.format(&field.default()));
            let unit = if about.unit.is_empty() { String::new() } else { format!(" ({})", about.unit) };
            text += &format!(
                "| `{}` | {default} | {} | {}{unit}. {} |\n",
                about.key,
                field.expected(),
                about.label,
                about.help
            );
        }
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/keys.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, &text).unwrap();
    }
    assert_eq!(std::fs::read_to_string(path).unwrap().replace('\r', ""), text, "run with UPDATE_DOCS=1");
}
