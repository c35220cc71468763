//! Puts off work that would hold the page up: what is out of sight while a control moves, and what is merely large.

use super::browser;
use super::state::Desk;
use super::widgets::{effect, live, nothing};
use leptos::prelude::*;
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

/// What is out of sight catches up once the scenario has rested this long, for the sake of screen readers and scripts.
const REST_MS: u64 = 500;
/// Long work stops for the browser after this.
const SLICE_MS: f64 = 12.0;
/// A tab in the background paints nothing, so its first frame is awaited only this long.
const FIRST_FRAME_MS: u64 = 300;

thread_local! {
    static TURNS: RefCell<VecDeque<Box<dyn FnOnce()>>> = RefCell::default();
    static IS_STARTING: Cell<bool> = const { Cell::new(false) };
}

/// Holds every turn back until the first screen is painted. The page is marked as busy until it is whole.
pub fn paint_first() {
    // A frame's host is told each new height, and would jump with every part that arrives.
    if window().parent().ok().flatten().is_some_and(|parent| parent != window()) {
        return;
    }
    let mark_busy = |is_busy: bool| document().body().map(|body| body.set_attribute("aria-busy", &is_busy.to_string()));
    let go_on = move || {
        if IS_STARTING.replace(false) {
            TURNS.with_borrow_mut(|turns| turns.push_back(Box::new(move || drop(mark_busy(false)))));
            take_turn();
        }
    };
    IS_STARTING.set(true);
    mark_busy(true);
    request_animation_frame(move || _ = browser::later(0, go_on));
    browser::later(FIRST_FRAME_MS, go_on);
}

/// Whether the first screen is still to be painted.
pub fn is_starting() -> bool {
    IS_STARTING.get()
}

/// A view that the first screen can do without.
pub fn below_the_fold(view: impl Fn() -> AnyView + 'static) -> AnyView {
    deferred(|_| is_starting(), view)
}

/// Runs `action` soon, in a task of its own, so that the browser can answer between one such action and the next.
pub fn in_turn(action: impl FnOnce() + 'static) {
    TURNS.with_borrow_mut(|turns| turns.push_back(Box::new(action)));
    if TURNS.with_borrow(VecDeque::len) == 1 && !is_starting() {
        browser::later(0, take_turn);
    }
}

fn take_turn() {
    let (action, are_more) = TURNS.with_borrow_mut(|turns| (turns.pop_front(), !turns.is_empty()));
    if are_more {
        browser::later(4, take_turn);
    }
    if let Some(action) = action {
        // Or the next frame would lay out what several turns have changed, all at once.
        document().body().map(|body| body.client_height());
        untrack(action);
    }
}

/// Repeats `step` over as many turns as it takes, until that says false. `finish` then gets a turn of its own.
pub fn in_slices<T: 'static>(
    mut work: T,
    mut step: impl FnMut(&mut T) -> bool + 'static,
    finish: impl FnOnce(T) + 'static,
) {
    in_turn(move || {
        let start = js_sys::Date::now();
        while step(&mut work) {
            if js_sys::Date::now() - start >= SLICE_MS {
                return in_slices(work, step, finish);
            }
        }
        in_turn(move || finish(work));
    });
}

/// A view that is built now, and again whenever a signal that `must_wait` reads changes. If that says so, the building
/// gets a turn of its own. It is told whether this is the first time.
pub fn deferred(must_wait: impl Fn(bool) -> bool + 'static, view: impl Fn() -> AnyView + 'static) -> AnyView {
    let (is_due, mut is_first) = (RwSignal::new(false), true);
    effect(move || {
        // The view may be gone by its turn.
        let build = move || _ = is_due.try_set(true);
        if must_wait(std::mem::take(&mut is_first)) { in_turn(build) } else { build() }
    });
    live(move || if is_due.get() { untrack(&view) } else { nothing() })
}

/// Calls `refresh` after each change to the desk: at once while `on_screen`, and otherwise or for new data later.
pub fn paced(desk: Desk, on_screen: RwSignal<bool>, refresh: impl Fn() + 'static) {
    let refresh: Rc<dyn Fn()> = Rc::new(refresh);
    let (mut waiting, mut last_setting): (Option<TimeoutHandle>, _) = (None, None);
    effect(move || {
        desk.link.track();
        // Only a control can change many times a second, so nothing else waits for a rest.
        let setting = (desk.lab.replacements.get(), desk.data_edition.get());
        // The first run only subscribes: the caller has just built its view.
        let Some(last) = last_setting.replace(setting) else { return };
        let (is_replaced, has_new_data) = (last.0 != setting.0, last.1 != setting.1);
        if let Some(timer) = waiting.take() {
            timer.clear();
        }
        let is_urgent = on_screen.get() || is_replaced;
        if desk.lab.is_printing.get() || is_urgent && !has_new_data {
            return untrack(|| refresh());
        }
        // The view may be gone by then, and its signals with it.
        let refresh = refresh.clone();
        let catch_up = move || {
            if !on_screen.is_disposed() {
                refresh();
            }
        };
        match has_new_data {
            true => in_turn(catch_up),
            false => waiting = browser::later(REST_MS, move || in_turn(catch_up)),
        }
    });
}
