//! The app's state: a link for each page, and the user's data. Everything on screen is derived from these.

use super::widgets::memo;
use super::{address, browser};
use cds_lab::content::lesson::Direction;
use cds_lab::content::{Data, Inputs, Output, Page};
use cds_lab::figure::scene::Theme;
use cds_lab::pages::{self, PAGES, place_of};
use cds_lab::scenario::{Frame, Link, Scenario};
use cds_lab::study::Study;
use leptos::prelude::*;
use std::rc::Rc;

#[derive(Clone, Copy)]
pub struct Lab(&'static Signals);

pub struct Signals {
    /// In the order of [`PAGES`], so that each page keeps its scenario while another is shown.
    links: Vec<RwSignal<Link>>,
    pub current: RwSignal<usize>,
    pub notices: RwSignal<Vec<String>>,
    pub study: RwSignal<Study>,
    /// Whether the files that are being read have raised a question.
    pub has_asked: RwSignal<bool>,
    pub is_dark: RwSignal<bool>,
    pub is_printing: RwSignal<bool>,
    /// What is being dragged, for the charts to hold their axes still.
    pub drag: RwSignal<Option<Drag>>,
    /// A student's predictions, latest last: the lesson, the step's number and the direction.
    pub guesses: RwSignal<Vec<(&'static str, usize, Direction)>>,
    /// Counts the times that a whole scenario is put in place, so that boxes can drop any refused text.
    pub replacements: RwSignal<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Drag {
    Slider,
    Handle,
}

impl std::ops::Deref for Lab {
    type Target = Signals;
    fn deref(&self) -> &Signals {
        self.0
    }
}

impl Lab {
    /// Made once, and kept until the tab closes.
    pub fn new() -> Self {
        Self(Box::leak(Box::new(Signals {
            links: PAGES.iter().map(|page| RwSignal::new(Scenario::new(page.form).into())).collect(),
            current: RwSignal::new(0),
            notices: RwSignal::default(),
            study: RwSignal::default(),
            has_asked: RwSignal::new(false),
            is_dark: RwSignal::new(false),
            is_printing: RwSignal::new(false),
            drag: RwSignal::new(None),
            guesses: RwSignal::default(),
            replacements: RwSignal::new(0),
        })))
    }

    pub fn link_of(self, route: &str) -> RwSignal<Link> {
        self.links[place_of(route)]
    }

    /// The link that holds the study's settings.
    pub fn study_link(self) -> RwSignal<Link> {
        self.links[PAGES.iter().position(|page| page.takes_files).unwrap_or_default()]
    }

    /// The link of the page that is shown.
    pub fn link(self) -> Link {
        self.links[self.current.get()].get()
    }

    /// Whether a question holds up the user's first file.
    pub fn awaits_study(self) -> bool {
        self.has_asked.get() && self.study.read().is_synthetic()
    }

    pub fn theme(self) -> Theme {
        if self.is_dark.get() && !self.is_printing.get() { Theme::Dark } else { Theme::Light }
    }

    fn show(self, link: Link, notices: Vec<String>) {
        self.current.set(place_of(link.scenario.form.route));
        self.link_of(link.scenario.form.route).set(link);
        self.notices.set(notices);
        self.replacements.set(self.replacements.get() + 1);
    }

    /// Follows the address bar.
    pub fn read_address(self) {
        let fragment = address::fragment();
        address::moved();
        browser::remember(&fragment);
        let (link, notices) = pages::open(&fragment);
        self.show(link, notices);
    }

    /// Sets one field from a control's text, or says why not and keeps the last good value.
    pub fn set(self, target: RwSignal<Link>, key: &'static str, text: &str) -> Result<(), String> {
        let mut link = target.get();
        link.scenario.set(key, text)?;
        // The front page's figures have scenarios of their own, which are in no address.
        if target == self.links[self.current.get()] {
            address::record(&link, Some(key));
        }
        target.set(link);
        Ok(())
    }

    /// Shows a link, as a new step in the history.
    pub fn go(self, link: Link) {
        address::record(&link, None);
        if self.current.get() != place_of(link.scenario.form.route) {
            window().scroll_to_with_x_and_y(0.0, 0.0);
            browser::focus_soon("h1");
        }
        self.show(link, Vec::new());
    }
}

/// One page's scenario, as its controls and figures see it.
#[derive(Clone, Copy)]
pub struct Desk {
    pub lab: Lab,
    pub page: &'static Page,
    pub link: RwSignal<Link>,
    // These change less often than the link, and so spare what reads only them.
    frame: Memo<Frame>,
    pinned: Memo<Option<Scenario>>,
    /// Of the user's data, if they are shown.
    pub data_edition: Memo<Option<usize>>,
}

impl Desk {
    pub fn new(lab: Lab, page: &'static Page, link: RwSignal<Link>) -> Self {
        let (frame, pinned) = (memo(move || link.read().frame.clone()), memo(move || link.read().pinned.clone()));
        // The front page and a lone figure may be on a projector, and a lesson is written for the sample.
        let is_own_page = link == lab.study_link();
        let data_edition = memo(move || {
            let is_shown = is_own_page && link.with(|link| link.frame.figure.is_none() && link.lesson.is_none());
            is_shown.then(|| if lab.awaits_study() { Study::awaited().edition() } else { lab.study.read().edition() })
        });
        Self { lab, page, link, frame, pinned, data_edition }
    }

    pub fn scenario(self) -> Scenario {
        self.link.read().scenario.clone()
    }

    pub fn frame(self) -> Frame {
        self.frame.get()
    }

    pub fn set(self, key: &'static str, text: &str) -> Result<(), String> {
        self.lab.set(self.link, key, text)
    }

    /// Changes the link as a whole.
    pub fn change(self, change: impl FnOnce(&mut Link)) {
        let mut link = self.link.get();
        change(&mut link);
        self.lab.go(link);
    }

    pub fn shows_data(self) -> bool {
        self.data_edition.get().is_some()
    }

    pub fn compute<T>(self, function: fn(Inputs) -> T) -> T {
        self.with_inputs(&self.scenario(), function)
    }

    /// Runs `function` on a scenario and the data that this desk shows.
    pub fn with_inputs<T>(self, scenario: &Scenario, function: impl FnOnce(Inputs) -> T) -> T {
        match self.data_edition.get() {
            Some(edition) if edition == Study::awaited().edition() => {
                function(Inputs { scenario, data: Study::awaited() })
            }
            Some(_) => function(Inputs { scenario, data: &*self.lab.study.read_untracked() }),
            None => function(Inputs::without_data(scenario)),
        }
    }

    /// Empty unless a scenario is pinned.
    pub fn pinned_outputs(self) -> Rc<Vec<Output>> {
        let outputs = |scenario| self.with_inputs(scenario, |inputs| self.page.outputs(inputs));
        self.pinned.read().as_ref().map(outputs).unwrap_or_default()
    }

    /// Whether the link's author left this control to its readers.
    pub fn offers(self, key: &str) -> bool {
        self.frame().controls.is_none_or(|keys| keys.contains(&key))
    }
}
