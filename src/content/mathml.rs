//! MathML from a short notation. The LaTeX converters would each add a tenth to the download.
//!
//! A letter is a variable and `` `word` `` is upright text. `_` and `^` attach a script, `{…}` groups, `÷{a}{b}` is a
//! fraction and `~` a wide space. Anything else is an operator. Sources are the program's own.

use std::iter::Peekable;
use std::str::Chars;

pub fn render(source: &str) -> String {
    format!("<math displaystyle=\"true\">{}</math>", row(&mut source.chars().peekable()))
}

fn row(source: &mut Peekable<Chars>) -> String {
    let mut items: Vec<String> = Vec::new();
    while let Some(next) = source.next() {
        match next {
            '}' => break,
            ' ' => {}
            '_' | '^' => {
                let tag = if next == '_' { "msub" } else { "msup" };
                let base = items.pop().unwrap_or_default();
                items.push(format!("<{tag}>{base}{}</{tag}>", operand(source)));
            }
            _ => items.push(atom(next, source)),
        }
    }
    format!("<mrow>{}</mrow>", items.concat())
}

fn operand(source: &mut Peekable<Chars>) -> String {
    source.next().map(|first| atom(first, source)).unwrap_or_default()
}

fn atom(first: char, source: &mut Peekable<Chars>) -> String {
    match first {
        '{' => row(source),
        '`' => format!(
            "<mtext>{}</mtext>",
            source.take_while(|next| *next != '`').collect::<String>().replace(' ', "&nbsp;")
        ),
        '÷' => format!("<mfrac>{}{}</mfrac>", operand(source), operand(source)),
        '~' => "<mspace width=\"1.2em\"></mspace>".into(),
        '0'..='9' => {
            let rest = std::iter::from_fn(|| source.next_if(|next| matches!(next, '0'..='9' | '.')));
            format!("<mn>{first}{}</mn>", rest.collect::<String>())
        }
        'a'..='z' | 'A'..='Z' | 'α'..='ω' => format!("<mi>{first}</mi>"),
        'Α'..='Ω' | '′' | '″' | '½' => format!("<mtext>{first}</mtext>"),
        '<' => "<mo>&lt;</mo>".into(),
        _ => format!("<mo stretchy=\"false\">{first}</mo>"),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn scripts_and_fractions_nest() {
        assert_eq!(
            super::render("÷{b_1}{2.5}"),
            "<math displaystyle=\"true\"><mrow><mfrac><mrow><msub><mi>b</mi><mn>1</mn></msub></mrow>\
             <mrow><mn>2.5</mn></mrow></mfrac></mrow></math>"
        );
    }
}
