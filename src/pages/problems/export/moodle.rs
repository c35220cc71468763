//! Moodle XML: a category for each problem, from which a quiz draws one random question.
//!
//! Each is a Cloze question with one numerical gap, which puts the unit beside the box.

use super::Batch;
use super::markup::{XML_DECLARATION, course_question, escaped, working};

/// `name` is that of the variants. Moodle reuses a category of the same path, so the name keeps two sets apart.
pub fn quiz(batch: &Batch, name: &str) -> String {
    let mut xml = format!("{XML_DECLARATION}<quiz>\n");
    for (place, entry) in batch.entries.iter().enumerate() {
        let problem = entry.problem;
        xml += &format!(
            "<question type=\"category\"><category><text>$course$/top/CDS Lab/{}/{}</text></category></question>\n",
            category(name),
            category(problem.title)
        );
        for (member, variant) in batch.variants_of(place) {
            let gap = format!("{{1:NUMERICAL:={}:{}}}", variant.answer(), problem.tolerance);
            let text = format!("{}<p>{gap} {}</p>", course_question(variant, batch.address), problem.unit.name());
            xml += &format!(
                "<question type=\"cloze\">\n\
                 <name><text>{}</text></name>\n\
                 <questiontext format=\"html\"><text>{}</text></questiontext>\n\
                 <generalfeedback format=\"html\"><text>{}</text></generalfeedback>\n\
                 </question>\n",
                escaped(&format!("{} ({})", problem.title, member.id)),
                escaped(&text),
                escaped(&working(variant, batch.address)),
            );
        }
    }
    xml + "</quiz>\n"
}

/// A name as one step of a category's path.
fn category(name: &str) -> String {
    // Moodle strips whatever looks like a tag, and reads a doubled slash as part of the name.
    let name = name.replace('<', "‹").replace('>', "›").replace('/', "//");
    // A space, which Moodle trims, parts such a slash from the path's own.
    let gap = |is_needed| if is_needed { " " } else { "" };
    escaped(&format!("{}{name}{}", gap(name.starts_with('/')), gap(name.ends_with('/'))))
}
