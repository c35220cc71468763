//! Any body of a saved study is refused, or gives a page that computes and a study that saves again.
#![no_main]

use cds_lab::content::Inputs;
use cds_lab::pages::evidence::PAGE;
use cds_lab::scenario::Link;
use cds_lab::study::Study;
use cds_lab::study::saved::Saved;

/// The first line and the checksum.
const HEADER: usize = "CDS Lab study, version 2\n".len() + 4;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = Saved::read(bytes);
    // The checksum stops nearly every change, so the body is signed again.
    let body = postcard::from_bytes::<Saved>(bytes.get(HEADER..).unwrap_or_default());
    let Some(Ok(saved)) = body.ok().and_then(|saved| saved.write().ok()).map(|bytes| Saved::read(&bytes)) else {
        return;
    };
    let (link, mut study) = (Link::decode(&saved.link, &[PAGE.form]).0, Study::default());
    study.change(|record| record.clone_from(&saved.record));
    let inputs = Inputs { scenario: &link.scenario, data: &study };
    assert!(PAGE.outputs(inputs).iter().all(|output| !output.data.contains("NaN")));
    for kind in PAGE.figures {
        kind.of(&link, &study).rows();
    }
    for file in ["panel.csv", "yields.tex"] {
        (PAGE.download)(inputs, file);
    }
    assert_eq!(Saved::read(&saved.write().unwrap()), Ok(saved));
});
