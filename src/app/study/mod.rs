//! The way in for the user's files, and the workbench on which they become a study.

mod chooser;
mod drafting;
mod files;
mod gaps;
mod grid;
mod importer;
mod questions;
mod sparkline;
mod storage;
mod warnings;

pub use importer::Importer;

use super::browser;
use super::element::tag;
use super::state::{Desk, Lab};
use super::widgets::{alerts, announced, button, disclosure, group, keyed, live, nothing, on_window, paragraph, text};
use cds_lab::study::saved::FILE_NAME;
use cds_lab::study::template::template;
use importer::Status;
use leptos::ev;
use leptos::prelude::*;
use storage::Kept;
use web_sys::{ClipboardEvent, DragEvent, Event, FileList, HtmlInputElement};

const FORMATS: &str = "CSV, text, Excel, OpenDocument and Stata files are read as they come, up to 64 MB each. Drop them \
    together: the page works out from names, tickers and values what each series is and whose. A saved study opens the \
    same way.";
const SOURCES: &str = "Government yields are free from FRED (series DGS5), the US Treasury, the ECB Data Portal, the \
    Bundesbank and Japan's Ministry of Finance. CDS premiums are sold by data vendors, to which many libraries subscribe.";

fn enqueue_files(importer: Importer, files: Option<FileList>) {
    let files = files.iter().flat_map(|files| (0..files.length()).filter_map(|index| files.get(index)));
    importer.enqueue(files.map(|file| (file.name(), file.into())).collect());
}

fn enqueue_text(desk: Desk, importer: Importer, text: &str) {
    let is_taken = |name: &String| desk.lab.study.read().record().files.iter().any(|file| file.source.name == *name);
    let name = (1..).map(|number| format!("Pasted cells {number}")).find(|name| !is_taken(name));
    importer.enqueue(name.zip(browser::blob(text.as_bytes(), "text/plain")).into_iter().collect());
}

/// Files can be dropped, and cells pasted, anywhere on the page.
fn listen(desk: Desk, importer: Importer) {
    let dropped = move |event: DragEvent| {
        let files = event.data_transfer().and_then(|data| data.files());
        if files.as_ref().is_some_and(|files| files.length() > 0) {
            event.prevent_default();
            enqueue_files(importer, files);
        }
    };
    let pasted = move |event: ClipboardEvent| {
        let is_typing = matches!(&*event_target::<web_sys::Node>(&event).node_name(), "INPUT" | "TEXTAREA");
        let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        if let Some(text) = text.filter(|text| !is_typing && text.contains('\n')) {
            enqueue_text(desk, importer, &text);
        }
    };
    on_window(ev::dragover, |event| event.prevent_default());
    on_window(ev::drop, dropped);
    on_window(ev::paste, pasted);
}

fn status(importer: Importer) -> AnyView {
    match importer.status.get() {
        Status::Idle => nothing(),
        Status::Reading { name, share } => {
            let bar = tag("progress").property("value", share.into()).label("Progress").empty();
            group(
                "reading",
                vec![paragraph("", &format!("Reading {name}…")), bar, button("", "Cancel", move || importer.cancel())],
            )
        }
        Status::Asking { name, question } => questions::about_file(importer, &name, &question),
    }
}

fn save_study(importer: Importer) {
    match importer.storage.bytes() {
        Ok(bytes) => browser::download_bytes(FILE_NAME, &bytes),
        Err(reason) => {
            importer.failures.set(vec![format!("Nothing was saved: {reason}. Remove a file that is not in use.")])
        }
    }
}

/// What stands beside an embed's link to the site, which may not share its storage.
pub fn left_behind(lab: Lab, importer: Importer) -> AnyView {
    if !browser::is_guest() || lab.study.read().is_synthetic() {
        return nothing();
    }
    let advice = "The link below may not carry your data. Save them, and drop the file on the page that it opens.";
    group("left-behind", vec![paragraph("", advice), button("quiet", "Save study", move || save_study(importer))])
}

/// Whose data are shown, where they are kept, and what can be done about it.
fn custody(desk: Desk, importer: Importer) -> AnyView {
    let (storage, is_synthetic) = (importer.storage, desk.lab.study.read().is_synthetic());
    let kept = storage.kept.get();
    let is_unreadable = matches!(kept, Kept::Unreadable(_));
    if is_synthetic && !is_unreadable && kept != Kept::Taken {
        let notice = match desk.lab.awaits_study() {
            true => "Your files stay in your browser.",
            false => "This is a synthetic sample. Drop your own files: they stay in your browser.",
        };
        return group("source", vec![paragraph("", notice)]);
    }
    let forget = move || {
        importer.cancel();
        importer.undo.set(None);
        storage.forget();
    };
    let mut parts =
        vec![paragraph(if matches!(kept, Kept::Yes | Kept::Working) { "" } else { "unkept" }, &kept.notice())];
    if kept == Kept::Taken {
        parts.push(button("quiet", "Open that one", move || storage.load()));
    }
    if !is_synthetic {
        if kept == Kept::Taken || is_unreadable {
            parts.push(button("quiet", "Keep this one instead", move || storage.overwrite()));
        }
        parts.push(button("quiet", "Save study", move || save_study(importer)));
    }
    parts.push(button("quiet", "Forget my data", forget));
    group("source", parts)
}

fn undo(importer: Importer) -> AnyView {
    let Some((notice, before)) = importer.undo.get() else { return nothing() };
    let restore = move || importer.change(|record| record.clone_from(&before));
    group("mended", vec![paragraph("", &notice), button("quiet", "Undo", restore)])
}

/// What stands under the headline: questions and warnings, then the `charts`, then the series behind the result.
pub fn workbench(desk: Desk, importer: Importer, charts: AnyView) -> AnyView {
    let editing = RwSignal::new(None);
    let series = move |is_synthetic| match is_synthetic {
        true => nothing(),
        false => group("workbench", vec![grid::grid(desk, importer, editing), files::all(desk, importer)]),
    };
    group(
        "checks",
        vec![
            files::unused(desk, importer),
            questions::about_equals(desk, importer, editing),
            announced(live(move || warnings::pertinent(desk, importer))),
            live(move || gaps::own(desk, editing)),
            group("folds", vec![live(move || warnings::folded(desk, importer)), live(move || gaps::others(desk))]),
            charts,
            keyed(move || desk.lab.study.read().is_synthetic(), series),
        ],
    )
}

pub fn way_in(desk: Desk, importer: Importer) -> AnyView {
    listen(desk, importer);
    let choose = move |event: Event| {
        let input = event_target::<HtmlInputElement>(&event);
        enqueue_files(importer, input.files());
        // Or choosing the same file again would do nothing.
        input.set_value("");
    };
    let chooser = tag("input").attr("type", "file").attr("multiple", "").on(ev::change, choose).empty();
    let chooser = tag("label").class("chooser").with(vec![text("Choose files"), chooser]);
    let source = live(move || custody(desk, importer));

    let cells = RwSignal::new(String::new());
    let area = tag("textarea")
        .attr("rows", "4")
        .label("Cells to paste")
        .attr("placeholder", "Paste cells here, with their dates and headers");
    let help = vec![
        paragraph("note", FORMATS),
        paragraph("note", SOURCES),
        button("", "Download a template", || browser::download_text("template.csv", &template())),
        area.on(ev::input, move |event| cells.set(browser::value_of(&event))).empty(),
        button("", "Read the pasted cells", move || enqueue_text(desk, importer, &cells.get())),
    ];
    group(
        "data",
        vec![
            group("drop", vec![chooser, source, disclosure("Paste, template, free data", false, help)]),
            announced(live(move || status(importer))),
            alerts(importer.failures),
            announced(live(move || undo(importer))),
        ],
    )
}
