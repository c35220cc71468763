//! Any text opens as a link that writes back cleanly, and whose page computes.
#![no_main]

use cds_lab::content::{open, page};
use cds_lab::figure::Inputs;
use cds_lab::study::Study;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (link, _) = open(text);
    assert_eq!(open(&link.encode()), (link.clone(), Vec::new()));
    if let Some(page) = page(link.scenario.form.route) {
        let study = Study::default();
        for output in (page.headline)(Inputs { scenario: &link.scenario, study: &study }) {
            assert!(!output.text.contains("NaN") && !output.text.contains("did not settle"), "{output:?}");
        }
        if let Some(kind) = link.frame.figure.as_ref().and_then(|id| page.figure(id)) {
            assert!(!page.sheet(kind, &kind.of(&link, &study), &link, &study).svg().contains("NaN"));
        }
    }
});
