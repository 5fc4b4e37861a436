//! LaTeX, rewritten as plain notation of the same length, so that every place stays where it was.

mod commands;

use super::names::GREEK;
use super::source::{Span, blank, without_comments};
use commands::{argument, command, is_among};

pub fn is_latex(text: &str) -> bool {
    text.matches('$').count() >= 2
        || text
            .split('\\')
            .skip(1)
            .any(|rest| rest.starts_with(|c: char| c.is_ascii_alphabetic() || "[({,;".contains(c)))
        || text.contains("\\\\")
}

/// The end of a formula becomes a semicolon. `\frac` and unknown commands are left for the lexer.
/// Also gives the stretches of the result that lie outside the marked formulas.
pub fn rewritten(text: &str) -> (String, Vec<Span>) {
    let text = &*without_comments(text, &[("%", "\n")]);
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
    let (mut open_braces, mut is_one_formula) = (0, false);
    let (mut outside, mut text_start) = (Vec::new(), Some(0));
    let (mut ends_modulus, mut last_sign) = (false, ';');
    let plain_greek = Vec::from_iter(
        GREEK
            .iter()
            .filter_map(|name| name.strip_prefix("var"))
            .filter(|name| !text.contains(&format!("\\{name}"))),
    );
    while let Some(c) = rest.chars().next() {
        let after = &rest[c.len_utf8()..];
        let letters = after.bytes().take_while(|byte| c == '\\' && byte.is_ascii_alphabetic());
        let name = &after[..letters.count()];
        let (length, replacement): (usize, &str) = match (c, name) {
            ('$', _) => (1 + usize::from(after.starts_with('$')), ";"),
            ('}', _) if ends_modulus => {
                ends_modulus = false;
                (1, "")
            }
            ('\\', "pmod") if after[4..].starts_with('{') => {
                ends_modulus = true;
                (6, "mod ")
            }
            ('\\', "newcommand" | "renewcommand" | "DeclareMathOperator" | "newtheorem") => {
                (rest.find('\n').unwrap_or(rest.len()), "")
            }
            ('\\', _)
                if name.strip_prefix("var").is_some_and(|name| plain_greek.contains(&name)) =>
            {
                (1 + name.len(), &name[3..])
            }
            ('&' | '~', _) => (1, ""),
            ('.', _) if after.trim_start().starts_with(['$', '\\']) && !plain.ends_with('.') => {
                (1, "")
            }
            ('\\', "") => match after.chars().next() {
                Some('[' | ']' | '(' | ')') => (2, ";"),
                Some('{') => {
                    open_braces += 1;
                    (2, "{")
                }
                Some('}') => {
                    open_braces -= 1;
                    (2, "}")
                }
                Some('\\') => {
                    // A row's end may give the space below it, as in \\[2pt].
                    let space = after[1..]
                        .strip_prefix('[')
                        .and_then(|rest| rest.get(..8.min(rest.len()))?.find(']'));
                    let length = 2 + space.map_or(0, |end| end + 2);
                    (
                        length,
                        if is_one_formula || row_goes_on(last_sign, &rest[length..]) {
                            ""
                        } else {
                            ";"
                        },
                    )
                }
                // An accent stays inside its word.
                Some('"' | '\'') if after[1..].starts_with('{') && after.get(3..4) == Some("}") => {
                    (5, "ööööö")
                }
                Some('"' | '\'') => (2, "öö"),
                Some(',' | ';' | ':' | '!' | ' ') => (2, ""),
                _ => (1, ""),
            },
            ('\\', "right") if after[name.len()..].starts_with('.') && open_braces > 0 => {
                open_braces -= 1;
                (name.len() + 2, "}")
            }
            ('\\', "quad" | "qquad") => {
                let is_joined = "+-*=".contains(last_sign)
                    || after[name.len()..].trim_start().starts_with(['+', '-', '='])
                    || after[name.len()..].trim_start().starts_with("\\q");
                (1 + name.len(), if is_joined { "" } else { ";" })
            }
            ('\\', _) => command(name, &after[name.len()..])
                .map_or((1 + name.len(), &rest[..=name.len()]), |(extra, words)| {
                    (1 + name.len() + extra, words)
                }),
            _ => (c.len_utf8(), &rest[..c.len_utf8()]),
        };
        let environment = ["begin", "end"]
            .contains(&name)
            .then(|| argument(&after[name.len()..]))
            .flatten()
            .map_or("", |(_, name)| name.trim_end_matches('*'));
        if is_among("multline split", environment) {
            is_one_formula = name == "begin";
        }
        let is_display = is_among(
            "equation align gather multline eqnarray displaymath alignat cases array",
            environment,
        );
        let toggles = c == '$' || (c == '\\' && after.starts_with(['[', ']', '(', ')']));
        if toggles
            || (is_display
                && text_start.is_some() == (name == "begin")
                && !is_among("cases array", environment))
        {
            outside.extend(text_start.map(|start| Span { start, end: plain.len() }));
            text_start = text_start.is_none().then_some(plain.len());
        }
        let (old, new) =
            (rest[..length].encode_utf16().count(), replacement.encode_utf16().count());
        plain.extend(blank(&rest[..length]).take(old.saturating_sub(new)));
        plain.push_str(replacement);
        last_sign = replacement.trim_end().chars().next_back().unwrap_or(last_sign);
        rest = &rest[length..];
    }
    if !outside.is_empty() {
        outside.extend(text_start.map(|start| Span { start, end: plain.len() }));
    }
    (plain, outside)
}

/// A row that is indented and starts with an operator continues the one above.
fn row_goes_on(before: char, after: &str) -> bool {
    let start = after.trim_start();
    let mut content = start;
    while let Some(rest) =
        ["&", "\\quad", "\\qquad", "{}"].iter().find_map(|indent| content.strip_prefix(indent))
    {
        content = rest.trim_start();
    }
    let row = content.split('\\').next().unwrap_or("");
    "+-*".contains(before)
        || content.starts_with('+')
        || (content.starts_with('-') && content.len() < start.len() && !row.contains('='))
}
