//! The scorecard of the papers' claims: the tally, a way to each topic, and then every claim with its verdict.

use super::browser;
use super::element::tag;
use super::terms::title;
use super::widgets::{group, nothing, paragraph, text};
use cds_lab::content::Page;
use cds_lab::pages::claims::{Claim, Finding, METHOD, TOPICS, Topic, Verdict, summary};
use leptos::ev;
use leptos::prelude::*;
use std::cell::Cell;

thread_local! {
    /// The id of the claim whose link was followed last.
    static LEFT_AT: Cell<Option<&'static str>> = const { Cell::new(None) };
}

/// A shape that the style sheet draws, different for each verdict.
fn mark(verdict: Verdict) -> AnyView {
    tag("span").class(&format!("mark {}", verdict.keyword())).attr("aria-hidden", "true").empty()
}

fn count(findings: &[Finding], verdict: Verdict) -> usize {
    findings.iter().filter(|finding| finding.verdict == verdict).count()
}

fn tally(findings: &[Vec<Finding>]) -> AnyView {
    let entry = |verdict: Verdict| {
        let total: usize = findings.iter().map(|topic| count(topic, verdict)).sum();
        tag("li").with(vec![
            tag("p").class("count").with(vec![mark(verdict), text(&total.to_string())]),
            paragraph("ruling", verdict.heading()),
            paragraph("note", verdict.meaning()),
        ])
    };
    tag("ul").class("tally").label("The tally of verdicts").with(Verdict::ALL.map(entry).into())
}

/// A button and not a link, since the fragment holds the route.
fn jump(place: usize, findings: &[Finding]) -> AnyView {
    let go = move |_| {
        let heading = format!("#topic-{place}");
        document().query_selector(&heading).into_iter().flatten().for_each(|heading| heading.scroll_into_view());
        browser::focus_soon(&heading);
    };
    let marks = tag("span").class("marks").with(findings.iter().map(|finding| mark(finding.verdict)).collect());
    let question = tag("span").class("topic-name").text(TOPICS[place].question);
    tag("li").with(vec![tag("button").attr("type", "button").on(ev::click, go).with(vec![question, marks])])
}

/// A link that opens a scenario, and then moves on from that page's title to the figure.
fn way_to(claim: &Claim, label: &str, href: &str) -> AnyView {
    let (id, figure) = (claim.id, claim.shown.2);
    let go_on = move |_| {
        LEFT_AT.set(Some(id));
        browser::later(0, move || browser::focus_soon(&format!("[data-figure='{figure}'] canvas")));
    };
    tag("a").attr("href", href).on(ev::click, go_on).text(label)
}

fn entry(claim: &Claim, finding: &Finding) -> AnyView {
    let ((paper, place), (page, _, figure), link) = (claim.source, claim.shown, claim.link());
    let chart = page.figure(figure).map_or(page.title, |kind| kind.title);
    let extended = |change| way_to(claim, "The same with our addition", &format!("{link}&{change}"));
    let ways = vec![way_to(claim, &format!("Chart: {chart}"), &link), finding.extension.map_or_else(nothing, extended)];
    tag("li").attr("data-claim", claim.id).attr("data-verdict", finding.verdict.keyword()).with(vec![
        group("said", vec![tag("h3").text(claim.says), paragraph("note", &format!("{paper}, {place}"))]),
        tag("p").class("ruling").with(vec![mark(finding.verdict), text(finding.verdict.label())]),
        group("found", vec![paragraph("reason", &finding.reason), tag("p").class("charts").with(ways)]),
    ])
}

fn section(place: usize, topic: &Topic, findings: &[Finding]) -> AnyView {
    tag("section").with(vec![
        tag("h2").attr("id", &format!("topic-{place}")).attr("tabindex", "-1").text(topic.question),
        paragraph("setting", topic.background),
        tag("ul").class("verdicts").with(topic.claims.iter().zip(findings).map(|(one, its)| entry(one, its)).collect()),
    ])
}

/// Back cannot find its place by itself, because the browser scrolls while the last, shorter page is still there.
fn return_to_claim() {
    let came_by_link = document().active_element().is_some_and(|focused| focused.tag_name() == "H1");
    if let Some(id) = LEFT_AT.take().filter(|_| !came_by_link) {
        browser::focus_soon(&format!("[data-claim='{id}'] a"));
    }
}

pub fn page(page: &Page) -> AnyView {
    browser::later(0, return_to_claim);
    let findings = TOPICS.map(|topic| topic.claims.iter().map(Claim::finding).collect::<Vec<_>>());
    let places = || 0..TOPICS.len();
    let mut parts = vec![
        title(page.title, page.lede),
        tally(&findings),
        group(
            "overview",
            vec![
                group("gist", vec![paragraph("in-short", summary()), paragraph("note", METHOD)]),
                tag("ol").class("topics").label("Topics").with(places().map(|at| jump(at, &findings[at])).collect()),
            ],
        ),
    ];
    parts.extend(places().map(|at| section(at, TOPICS[at], &findings[at])));
    parts.push(paragraph("note", page.credit));
    group("scorecard", parts)
}
