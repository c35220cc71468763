//! Keeps the study in this browser, and says plainly whether it is kept.

use super::drafting;
use crate::app::browser;
use crate::app::state::Lab;
use crate::app::widgets::effect;
use cds_lab::content::Data;
use cds_lab::figure::format::sentence;
use cds_lab::scenario::Link;
use cds_lab::study::Study;
use cds_lab::study::saved::{Saved, Unreadable};
use js_sys::Uint8Array;
use leptos::prelude::*;
use std::cell::Cell;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Defined in storage.js.
    #[wasm_bindgen(js_name = cdsLabStore)]
    fn store(action: &str, bytes: Uint8Array, report: JsValue);
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kept {
    /// Nothing has asked for the stored study yet.
    Unopened,
    Working,
    Yes,
    Blocked,
    Full,
    /// Another tab's study is stored, and this one must not overwrite it unasked.
    Taken,
    /// Nor one that this release cannot read.
    Unreadable(Unreadable),
}

#[derive(Clone, Copy)]
pub struct Storage {
    lab: Lab,
    pub kept: RwSignal<Kept>,
    /// The edition that storage holds, or was last asked to.
    edition: &'static Cell<usize>,
}

impl Storage {
    pub fn new(lab: Lab) -> Self {
        let storage = Self { lab, kept: RwSignal::new(Kept::Unopened), edition: Box::leak(Box::default()) };
        effect(move || {
            let is_changed = lab.study.read().edition() != storage.edition.get();
            if is_changed
                && !matches!(storage.kept.get(), Kept::Unopened | Kept::Working | Kept::Taken | Kept::Unreadable(_))
            {
                untrack(|| storage.save("save"));
            }
        });
        storage
    }

    pub fn open(self) {
        if self.kept.get_untracked() == Kept::Unopened {
            self.load();
        }
    }

    pub fn load(self) {
        self.edition.set(self.lab.study.read_untracked().edition());
        self.ask("load", &[]);
    }

    pub fn overwrite(self) {
        self.save("overwrite");
    }

    pub fn forget(self) {
        self.lab.study.set(Study::default());
        self.overwrite();
    }

    /// The study with the page's settings.
    pub fn bytes(self) -> Result<Vec<u8>, Unreadable> {
        let link = Link::from(self.lab.study_link().read().scenario.clone()).encode();
        Saved { link, record: self.lab.study.read().record().clone() }.write()
    }

    fn save(self, action: &'static str) {
        self.kept.set(Kept::Working);
        // After the results are drawn, which is what the user is waiting for.
        let write = move || {
            self.edition.set(self.lab.study.read().edition());
            match if self.lab.study.read().is_synthetic() { Ok(Vec::new()) } else { self.bytes() } {
                Ok(bytes) => self.ask(action, &bytes),
                Err(_) => self.kept.set(Kept::Full),
            }
        };
        browser::later(0, move || untrack(write));
    }

    fn ask(self, action: &str, bytes: &[u8]) {
        self.kept.set(Kept::Working);
        let report = move |outcome: JsValue| untrack(|| self.kept.set(self.receive(&outcome)));
        store(action, bytes.into(), Closure::once_into_js(report));
    }

    fn restore(self, study: Study) {
        // A file may have been dropped while the stored study was on its way.
        let is_untouched = self.lab.study.read().edition() == self.edition.get();
        if is_untouched {
            self.edition.set(study.edition());
            self.lab.study.set(study);
        }
        self.kept.set(if is_untouched { Kept::Yes } else { Kept::Taken });
    }

    fn receive(self, outcome: &JsValue) -> Kept {
        let Some(bytes) = outcome.dyn_ref::<Uint8Array>() else {
            return match outcome.as_string().as_deref() {
                Some("kept" | "empty") => Kept::Yes,
                Some("taken") => Kept::Taken,
                Some("full") => Kept::Full,
                Some(_) => Kept::Blocked,
                None => Kept::Unreadable(Unreadable::Damaged),
            };
        };
        match Saved::read(&bytes.to_vec()) {
            Ok(Saved { record, .. }) => {
                drafting::prepare(self.lab, move |own| own.clone_from(&record), move |study| self.restore(study));
                Kept::Working
            }
            Err(reason) => Kept::Unreadable(reason),
        }
    }
}

impl Kept {
    pub fn notice(self) -> String {
        let advice = "so a reload will lose your latest work. Use “Save study” to keep it.";
        match self {
            Self::Unopened | Self::Working => "Storing your data in this browser…".into(),
            Self::Yes if browser::is_guest() => {
                "Your data are kept in this browser, for this embed. CDS Lab’s own site \
                may be unable to show or delete them, so save or forget them here."
                    .into()
            }
            Self::Yes => "Your data are kept in this browser only.".into(),
            Self::Blocked => format!("This browser blocks storage here, {advice}"),
            Self::Full => format!("This browser’s storage is full, {advice}"),
            Self::Taken => "Another tab has stored a different study, so this one is not being kept.".into(),
            Self::Unreadable(reason) => format!(
                "The stored study cannot be opened. {} Until it goes, no other is kept.",
                sentence(&reason.to_string())
            ),
        }
    }
}
