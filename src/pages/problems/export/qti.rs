//! A QTI 1.2 package as Canvas exports one: a quiz with a group for each problem, which picks one variant.

use super::Batch;
use super::markup::{XML_DECLARATION, course_question, escaped, working};
use crate::content::problem::Variant;
use std::io::{Cursor, Write};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const TITLE: &str = "CDS Lab problems";

pub fn package(batch: &Batch) -> ZipResult<Vec<u8>> {
    let quiz = identifier(batch);
    let files = [
        ("imsmanifest.xml".into(), manifest(&quiz)),
        (format!("{quiz}/{quiz}.xml"), assessment(batch, &quiz)),
        (format!("{quiz}/assessment_meta.xml"), settings(&quiz, batch.entries.len())),
    ];
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in files {
        archive.start_file(name, SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored))?;
        archive.write_all(XML_DECLARATION.as_bytes())?;
        archive.write_all(xml.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}

/// Differs between packages, since an import can replace a quiz that has the same identifier.
fn identifier(batch: &Batch) -> String {
    use std::hash::{DefaultHasher, Hash, Hasher};
    let mut hasher = DefaultHasher::new();
    batch.papers.iter().for_each(|(member, _)| batch.page_of(member).hash(&mut hasher));
    format!("cds_lab_{:016x}", hasher.finish())
}

fn manifest(quiz: &str) -> String {
    format!(
        r#"<manifest identifier="{quiz}_manifest" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1">
<metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>
<organizations/>
<resources>
<resource identifier="{quiz}" type="imsqti_xmlv1p2">
<file href="{quiz}/{quiz}.xml"/><dependency identifierref="{quiz}_meta"/>
</resource>
<resource identifier="{quiz}_meta" type="associatedcontent/imscc_xmlv1p1/learning-application-resource"
 href="{quiz}/assessment_meta.xml"><file href="{quiz}/assessment_meta.xml"/></resource>
</resources>
</manifest>
"#
    )
}

/// Without `hide_results`, Canvas shows the worked answers to each student who submits, while others are still at work.
fn settings(quiz: &str, points: usize) -> String {
    format!(
        r#"<quiz identifier="{quiz}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">
<title>{TITLE}</title>
<description>Each student has their own numbers.</description>
<quiz_type>assignment</quiz_type>
<hide_results>always</hide_results>
<points_possible>{points}</points_possible>
</quiz>
"#
    )
}

fn assessment(batch: &Batch, quiz: &str) -> String {
    let mut xml = format!(
        r#"<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="{quiz}" title="{TITLE}">
<section ident="root_section">
"#
    );
    for (place, entry) in batch.entries.iter().enumerate() {
        let (group, title) = (format!("{quiz}_{}", entry.problem.id), escaped(entry.problem.title));
        xml += &format!(
            r#"<section ident="{group}" title="{title}">
<selection_ordering><selection><selection_number>1</selection_number>
<selection_extension><points_per_item>1</points_per_item></selection_extension></selection></selection_ordering>
"#
        );
        for (number, (member, variant)) in (1..).zip(batch.variants_of(place)) {
            xml += &format!("<item ident=\"{group}_{number}\" title=\"{title} ({})\">\n", escaped(&member.id));
            xml += &item(variant, batch.address);
            xml += "</item>\n";
        }
        xml += "</section>\n";
    }
    xml + "</section>\n</assessment>\n</questestinterop>\n"
}

fn item(variant: &Variant, address: &str) -> String {
    let (question, working) = (escaped(&course_question(variant, address)), escaped(&working(variant, address)));
    let (problem, answer) = (variant.problem, variant.answer());
    // With a decimal point even in a whole number, as Canvas writes them.
    let [low, exact, high] =
        [-1.0, 0.0, 1.0].map(|side| format!("{:?}", problem.rounded(answer + side * problem.tolerance)));
    format!(
        r#"<itemmetadata><qtimetadata>
<qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>numerical_question</fieldentry></qtimetadatafield>
<qtimetadatafield><fieldlabel>points_possible</fieldlabel><fieldentry>1</fieldentry></qtimetadatafield>
</qtimetadata></itemmetadata>
<presentation>
<material><mattext texttype="text/html">{question}</mattext></material>
<response_str ident="response1" rcardinality="Single">
<render_fib fibtype="Decimal"><response_label ident="answer1"/></render_fib>
</response_str>
</presentation>
<resprocessing>
<outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
<respcondition continue="Yes">
<conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="general_fb"/>
</respcondition>
<respcondition continue="No">
<conditionvar><or><varequal respident="response1">{exact}</varequal>
<and><vargte respident="response1">{low}</vargte><varlte respident="response1">{high}</varlte></and></or></conditionvar>
<setvar action="Set" varname="SCORE">100</setvar>
</respcondition>
</resprocessing>
<itemfeedback ident="general_fb">
<flow_mat><material><mattext texttype="text/html">{working}</mattext></material></flow_mat>
</itemfeedback>
"#
    )
}
