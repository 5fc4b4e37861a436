//! Markdown's marks, taken out with every place kept.

use super::choices;
use super::source::{Source, Span, blank, without};
use crate::error::Choice;

fn is_fence(line: &str) -> bool {
    let line = line.trim();
    let tag = line.trim_start_matches(['`', '~']);
    line.len() - tag.len() >= 3 && !tag.contains(['`', '~', '^', '='])
}

/// The lines that are no code, fences included.
fn around_code(text: &str) -> impl Iterator<Item = &str> {
    let mut is_code = false;
    text.split_inclusive('\n').filter(move |line| {
        is_code ^= is_fence(line);
        !is_code || is_fence(line)
    })
}

/// What the code fences hold, if there are any.
pub fn only_code(text: &str) -> Option<String> {
    text.lines().any(is_fence).then(|| without(text, around_code(text)))
}

pub fn has_words_around_code(text: &str) -> bool {
    around_code(text).any(|line| !is_fence(line) && line.contains(char::is_alphabetic))
}

/// Backticks become semicolons, as the ends of a LaTeX formula do.
pub fn plain(text: &str, notes: &mut Vec<String>, choices: &mut Vec<Choice>) -> String {
    let (mut marks, mut open_angles) = (Vec::new(), 0);
    for line in text.split_inclusive('\n') {
        let start = line.trim();
        let is_rule = start.len() >= 3
            && ['-', '=', '*', '_'].iter().any(|&c| start.chars().all(|other| other == c));
        if is_fence(line) || is_rule {
            marks.push(line);
            continue;
        }
        let is_quoted = open_angles <= 0 && start.starts_with('>');
        marks.extend(is_quoted.then(|| &start[..1]));
        open_angles += line.matches('<').count() as i64 - line.matches('>').count() as i64;
        open_angles = open_angles.max(0);
        marks.extend(emphases(line));
    }
    let text = without(text, marks);
    let (source, bullets) = (Source(&text), bullets(&text));
    let dashes =
        Vec::from_iter(bullets.iter().map(|bullet| source.span_of(bullet)).filter(|span| {
            let after = text[span.end..].trim_start();
            source.text(*span).starts_with('-') && !after.starts_with(['$', '`', '-'])
        }));
    if !dashes.is_empty() {
        notes.push("A dash that starts a line is read as a bullet. For a minus sign, leave no space after it.".into());
        let edits = dashes.into_iter().map(|span: Span| (span, "-".into())).collect();
        choices.push(choices::by_edits("Read the dashes as minus signs", source, edits));
    }
    let mut plain = String::with_capacity(text.len());
    let mut from = 0;
    for bullet in bullets {
        // Each item stands alone, even if it starts with a minus.
        plain.push_str(&text[from..source.span_of(bullet).start]);
        plain.push(';');
        plain.extend(blank(bullet).skip(1));
        from = source.span_of(bullet).end;
    }
    (plain + &text[from..]).replace('`', ";")
}

/// The stars around bold or italic words. Between two operands they multiply or raise.
fn emphases(line: &str) -> Vec<&str> {
    let (mut marks, mut opened, mut at) = (Vec::new(), None, 0);
    while let Some(start) = line[at..].find('*').map(|found| at + found) {
        at = line.len() - line[start..].trim_start_matches('*').len();
        let (before, stars, after) = (&line[..start], &line[start..at], &line[at..]);
        let is_free_before = before.is_empty() || before.ends_with(' ');
        let is_free_after = after.is_empty()
            || after.starts_with(|c: char| c.is_whitespace() || ":.,?".contains(c));
        match opened.take() {
            Some(first) if first == stars && !is_free_before && is_free_after => {
                marks.extend([first, stars])
            }
            _ if is_free_before && !is_free_after => {
                let is_word = after.chars().take(3).filter(|c| c.is_alphabetic()).count() == 3;
                opened = (is_word || before.trim_start().is_empty()).then_some(stars);
            }
            _ => {}
        }
    }
    marks
}

/// Each with the space after it. A dash beside a line of mathematics without one is a minus sign.
fn bullets(text: &str) -> Vec<&str> {
    let marker = |line: &str| {
        line.chars().next().filter(|c| "-*+".contains(*c) && line[1..].starts_with([' ', '\t']))
    };
    let is_words = |line: &str| {
        let has_word = line
            .split(|c: char| !c.is_alphabetic())
            .any(|word| word.len() > 3 && word.contains(['a', 'e', 'i', 'o', 'u']));
        line.ends_with([':', '.', '?']) || (has_word && !line.contains(['+', '^', '=', '\\', '*']))
    };
    let lines = Vec::from_iter(Source(text).lines().filter(|line| !line.is_empty()));
    let (mut found, mut at) = (Vec::new(), 0);
    for run in lines.chunk_by(|a, b| marker(a) == marker(b)) {
        let (before, after) = (lines[..at].last(), lines.get(at + run.len()));
        at += run.len();
        let Some(sign) = marker(run[0]) else { continue };
        let is_marked = run.iter().all(|line| line[1..].trim_start().starts_with(['$', '`']));
        let stands_apart = before.is_none_or(|line| is_words(line))
            && after.is_none_or(|line| is_words(line) || line.starts_with(char::is_uppercase));
        if is_marked || (stands_apart && (run.len() > 1 || sign == '*' || before.is_some())) {
            found.extend(run.iter().map(|line| &line[..line.len() - line[1..].trim_start().len()]));
        }
    }
    found
}
