//! The app's state: a link for each page, and the user's data. Everything on screen is derived from these.

use super::{address, browser};
use cds_lab::content::{self, Page};
use cds_lab::figure::Inputs;
use cds_lab::figure::scene::Theme;
use cds_lab::scenario::{FORMS, Frame, Link, Scenario};
use cds_lab::study::Study;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Lab {
    /// In the order of [`FORMS`], so that each page keeps its scenario while another is shown.
    pub links: [RwSignal<Link>; FORMS.len()],
    pub current: RwSignal<usize>,
    pub notices: RwSignal<Vec<String>>,
    pub study: RwSignal<Study>,
    pub theme: RwSignal<Theme>,
    pub printing: RwSignal<bool>,
    /// Fires when a whole scenario is put in place, so that boxes drop any refused text.
    pub replaced: Trigger,
}

fn place_of(route: &str) -> usize {
    FORMS.iter().position(|form| form.route == route).unwrap_or(0)
}

impl Lab {
    pub fn new() -> Self {
        Self {
            links: FORMS.map(|form| RwSignal::new(Scenario::new(form).into())),
            current: RwSignal::new(0),
            notices: RwSignal::default(),
            study: RwSignal::default(),
            theme: RwSignal::new(Theme::Light),
            printing: RwSignal::new(false),
            replaced: Trigger::new(),
        }
    }

    pub fn link_of(self, route: &str) -> RwSignal<Link> {
        self.links[place_of(route)]
    }

    /// The link of the page that is shown.
    pub fn link(self) -> Link {
        self.links[self.current.get()].get()
    }

    fn show(self, link: Link, notices: Vec<String>) {
        let place = place_of(link.scenario.form.route);
        self.links[place].set(link);
        self.notices.set(notices);
        self.replaced.notify();
        if self.current.get_untracked() != place {
            self.current.set(place);
        }
    }

    /// Follows the address bar.
    pub fn read_address(self) {
        let fragment = address::fragment();
        address::moved();
        browser::remember(&fragment);
        let (link, notices) = content::open(&fragment);
        self.show(link, notices);
    }

    /// Sets one field from a control's text, or says why not and keeps the last good value.
    pub fn set(self, target: RwSignal<Link>, key: &'static str, text: &str) -> Result<(), String> {
        let mut link = target.get_untracked();
        link.scenario.set(key, text)?;
        // The front page's figures have scenarios of their own, which are in no address.
        if target == self.links[self.current.get_untracked()] {
            address::record(&link, Some(key));
        }
        target.set(link);
        Ok(())
    }

    /// Shows a link, as a new step in the history.
    pub fn go(self, link: Link) {
        address::record(&link, None);
        if self.current.get_untracked() != place_of(link.scenario.form.route) {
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
    pub scenario: Memo<Scenario>,
    pub pinned: Memo<Option<Scenario>>,
    pub frame: Memo<Frame>,
}

impl Desk {
    pub fn new(lab: Lab, page: &'static Page, link: RwSignal<Link>) -> Self {
        let scenario = Memo::new(move |_| link.read().scenario.clone());
        let pinned = Memo::new(move |_| link.read().pinned.clone());
        Self { lab, page, link, scenario, pinned, frame: Memo::new(move |_| link.read().frame.clone()) }
    }

    pub fn set(self, key: &'static str, text: &str) -> Result<(), String> {
        self.lab.set(self.link, key, text)
    }

    /// Changes the link as a whole.
    pub fn change(self, change: &dyn Fn(&mut Link)) {
        let mut link = self.link.get_untracked();
        change(&mut link);
        self.lab.go(link);
    }

    pub fn compute<T>(self, scenario: &Scenario, function: impl FnOnce(Inputs) -> T) -> T {
        function(Inputs { scenario, study: &self.lab.study.read() })
    }

    /// Whether the link's author left this control to its readers.
    pub fn offers(self, key: &str) -> bool {
        self.frame.read().controls.as_ref().is_none_or(|keys| keys.contains(&key))
    }
}
