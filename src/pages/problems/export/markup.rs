//! The HTML and XML that every format shares.

use crate::content::problem::Variant;

pub const XML_DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// As text or an attribute's value, in HTML or XML. What XML cannot hold becomes U+FFFD.
pub fn escaped(text: &str) -> String {
    let allowed = |letter| if letter < ' ' || matches!(letter, '\u{fffe}' | '\u{ffff}') { '\u{fffd}' } else { letter };
    // HTML 4, which some course systems still filter by, has no &apos;.
    quick_xml::escape::escape(text.chars().map(allowed).collect::<String>()).replace("&apos;", "&#39;")
}

/// Without an address, the fragment is given for the reader to add to their own copy's.
pub fn lab_link(label: &str, address: &str, fragment: &str) -> String {
    if address.is_empty() {
        return format!("{label}: in CDS Lab, open <code>{}</code>", escaped(fragment));
    }
    // Moodle would take braces for an answer's gap.
    let href = escaped(&format!("{address}{fragment}").replace('{', "%7B").replace('}', "%7D"));
    format!("<a href=\"{href}\" target=\"_blank\" rel=\"noopener\">{label}</a>")
}

pub fn question(variant: &Variant, address: &str) -> String {
    let start = variant.starting_link().map(|link| {
        format!("<p>{}. Leave the other settings as they are there.</p>", lab_link("Start here", address, &link))
    });
    let (question, instruction) = (escaped(&variant.question()), escaped(&variant.problem.instruction()));
    format!("<p>{question}</p>{}<p>{instruction}</p>", start.unwrap_or_default())
}

/// A course system reads no units, and Moodle in English reads 244,5 as 2445.
pub fn course_question(variant: &Variant, address: &str) -> String {
    question(variant, address)
        + "<p>Type the number alone, with a point as the decimal mark (1234.5, not 1234,5 or 1,234.5).</p>"
}

pub fn working(variant: &Variant, address: &str) -> String {
    let link = lab_link("See it in the lab", address, &variant.solved_link());
    format!("<p>{}</p><p>{link}.</p>", escaped(&variant.working()))
}
