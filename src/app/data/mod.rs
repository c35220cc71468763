//! The `evidence` page's way in for the user's files.

mod importer;
mod uploads;

pub use importer::Importer;

use super::state::Desk;
use super::{alert, announced, browser, button, disclosure, group, live, nothing, paragraph};
use cds_lab::figure::evidence::analyses;
use cds_lab::import::Answer;
use cds_lab::study::template;
use importer::Status;
use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::{FileList, HtmlInputElement};

const FORMATS: &str = "CSV, TSV, text and Excel files are read as they come, up to 64 MB each, and joined by date. \
    Columns named cds, yield, riskfree, convenience, swaption or edf need no clicks; give any other its role below.";
const SOURCES: &str = "Government yields are free from FRED (series DGS5), the US Treasury, the ECB Data Portal, the \
    Bundesbank and Japan's Ministry of Finance. CDS premiums are sold by data vendors, to which many libraries subscribe.";

fn enqueue_files(importer: Importer, files: Option<FileList>) {
    let files = files.iter().flat_map(|files| (0..files.length()).filter_map(|index| files.get(index)));
    importer.enqueue(files.map(|file| (file.name(), file.into())).collect());
}

fn enqueue_text(desk: Desk, importer: Importer, text: &str) {
    let is_taken = |name: &String| desk.lab.study.read_untracked().uploads.iter().any(|upload| upload.name == *name);
    let name = (1..).map(|number| format!("Pasted cells {number}")).find(|name| !is_taken(name));
    importer.enqueue(name.zip(browser::text_blob(text, "text/plain")).into_iter().collect());
}

/// Files can be dropped, and cells pasted, anywhere on the page.
fn listen(desk: Desk, importer: Importer) {
    let listeners = [
        window_event_listener(ev::dragover, |event| event.prevent_default()),
        window_event_listener(ev::drop, move |event| {
            if let Some(files) = event.data_transfer().and_then(|data| data.files()).filter(|files| files.length() > 0)
            {
                event.prevent_default();
                enqueue_files(importer, Some(files));
            }
        }),
        window_event_listener(ev::paste, move |event| {
            let is_typing = matches!(&*event_target::<web_sys::Node>(&event).node_name(), "INPUT" | "TEXTAREA");
            let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
            if let Some(text) = text.filter(|text| !is_typing && text.contains('\n')) {
                enqueue_text(desk, importer, &text);
            }
        }),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
}

fn status(importer: Importer) -> AnyView {
    match importer.status.get() {
        Status::Idle => nothing(),
        Status::Reading { name, share } => {
            let bar = view! { <progress value=share.to_string() aria-label="Progress"></progress> }.into_any();
            group(
                "reading",
                vec![
                    paragraph("", &format!("Reading {name}…")),
                    bar,
                    button("", "Cancel", Box::new(move || importer.cancel())),
                ],
            )
        }
        Status::Asking { name, question } => {
            let option = |(option, label): &(String, String)| {
                let answer = Answer { key: question.key.clone(), option: option.clone() };
                button("", label, Box::new(move || importer.answer(answer.clone())))
            };
            let skip = button("quiet", "Leave this file out", Box::new(move || importer.skip()));
            let options = group("choices", question.options.iter().map(option).chain([skip]).collect());
            view! { <div class="asking" role="alert">{vec![paragraph("", &format!("{name}: {}", question.message)), options]}</div> }.into_any()
        }
    }
}

fn warnings(desk: Desk) -> AnyView {
    let (all, _) = desk.compute(&desk.scenario.read(), analyses);
    let each =
        all.iter().flat_map(|analysis| analysis.warnings.iter().map(|warning| format!("{}: {warning}", analysis.name)));
    let messages: Vec<_> = desk.lab.study.read().problems.iter().cloned().chain(each).collect();
    let mut lines: Vec<_> = messages.iter().map(|message| paragraph("warning", message)).collect();
    if lines.len() > 4 {
        let rest = lines.split_off(3);
        lines.push(disclosure(&format!("{} more warnings", rest.len()), false, rest));
    }
    group("", lines)
}

pub fn panel(desk: Desk, importer: Importer) -> AnyView {
    listen(desk, importer);
    let choose = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        enqueue_files(importer, input.files());
        // Or choosing the same file again would do nothing.
        input.set_value("");
    };
    let chooser =
        view! { <label class="chooser">"Choose files"<input type="file" multiple on:change=choose /></label> }
            .into_any();
    let source = live(Box::new(move || match desk.lab.study.read().is_synthetic() {
        true => {
            paragraph("source", "This is a synthetic sample. Drop your own files here; they never leave your browser.")
        }
        false => paragraph("source", "These are your data, which stay in this tab until it is closed or reloaded."),
    }));

    let area = NodeRef::<html::Textarea>::new();
    let read_pasted = move || area.get_untracked().iter().for_each(|area| enqueue_text(desk, importer, &area.value()));
    let help = vec![
        paragraph("note", FORMATS),
        paragraph("note", SOURCES),
        button("", "Download a template", Box::new(|| browser::download_text("template.csv", &template()))),
        view! { <textarea node_ref=area rows="4" aria-label="Cells to paste" placeholder="Paste cells here, dates and headers included"></textarea> }
            .into_any(),
        button("", "Read the pasted cells", Box::new(read_pasted)),
    ];
    let failures = live(Box::new(move || match importer.failures.get() {
        failures if failures.is_empty() => nothing(),
        failures => alert(failures, Box::new(move || importer.failures.set(Vec::new()))),
    }));
    group(
        "data",
        vec![
            group("drop", vec![chooser, source, disclosure("Paste, template, free data", false, help)]),
            announced(live(Box::new(move || status(importer)))),
            failures,
            uploads::uploads(desk.lab),
            announced(live(Box::new(move || warnings(desk)))),
        ],
    )
}
