//! This module takes Markdown's marks out of a text, and leaves everything else in its place.
//! Stars, dashes and `>` are also signs of mathematics, so each is judged by what stands around it.

use super::choices;
use super::source::{Source, Span, blank, without};
use crate::error::Choice;

/// A code fence or a horizontal rule has at least this many marks.
const SHORTEST_RULE: usize = 3;
/// After an opening star, this many letters show that a word follows, and not a factor.
const LETTERS_OF_WORD: usize = 3;

/// Returns the text with all but its fenced code blank, or `None` if it has no code fence.
pub fn only_code(text: &str) -> Option<String> {
    if !text.lines().any(is_fence) {
        return None;
    }
    Some(without(text, lines_around_code(text)))
}

/// Returns whether any letter stands outside the fenced code and its fences.
pub fn has_words_around_code(text: &str) -> bool {
    lines_around_code(text).iter().any(|line| !is_fence(line) && line.contains(char::is_alphabetic))
}

fn is_fence(line: &str) -> bool {
    let line = line.trim();
    let language = line.trim_start_matches(['`', '~']);
    let marks = line.len() - language.len();
    marks >= SHORTEST_RULE && !language.contains(['`', '~', '^', '='])
}

fn is_rule(line: &str) -> bool {
    let line = line.trim();
    line.len() >= SHORTEST_RULE
        && ['-', '=', '*', '_'].iter().any(|&mark| line.chars().all(|c| c == mark))
}

/// Returns the lines that are not code. The fences are among them.
fn lines_around_code(text: &str) -> Vec<&str> {
    let mut lines = Vec::new();
    let mut is_in_code = false;
    for line in text.split_inclusive('\n') {
        if is_fence(line) {
            is_in_code = !is_in_code;
            lines.push(line);
        } else if !is_in_code {
            lines.push(line);
        }
    }
    lines
}

/// Returns the text without Markdown's marks. Bullets and backticks become semicolons, as the ends
/// of a LaTeX formula do. If a bullet could be a minus sign, this adds a note and a choice.
pub fn plain(text: &str, notes: &mut Vec<String>, choices: &mut Vec<Choice>) -> String {
    let text = without(text, marks(text));
    let bullets = bullets(&text);
    if let Some(choice) = dashes_as_minus_signs(&text, &bullets) {
        let note = "A dash that starts a line is read as a bullet. For a minus sign, leave no space after it.";
        notes.push(note.into());
        choices.push(choice);
    }
    with_semicolons_for(&text, &bullets).replace('`', ";")
}

/// Returns the fences, the rules, the `>` of quotations and the stars of emphasis, in order.
fn marks(text: &str) -> Vec<&str> {
    let mut marks = Vec::new();
    let mut open_angles: usize = 0;
    for line in text.split_inclusive('\n') {
        if is_fence(line) || is_rule(line) {
            marks.push(line);
            continue;
        }
        // After an open `<`, a `>` closes the generators of an ideal.
        let content = line.trim();
        if open_angles == 0 && content.starts_with('>') {
            marks.push(&content[..1]);
        }
        open_angles += line.matches('<').count();
        open_angles = open_angles.saturating_sub(line.matches('>').count());
        marks.extend(emphases(line));
    }
    marks
}

/// Returns the stars around bold or italic words. Stars between two operands multiply or raise.
fn emphases(line: &str) -> Vec<&str> {
    let mut marks = Vec::new();
    let mut opening_stars = None;
    let mut after = line;
    while let Some(offset) = after.find('*') {
        let start = line.len() - after.len() + offset;
        after = line[start..].trim_start_matches('*');
        let before = &line[..start];
        let stars = &line[start..line.len() - after.len()];
        let is_free_before = before.is_empty() || before.ends_with(' ');
        let is_free_after = after.is_empty()
            || after.starts_with(|c: char| c.is_whitespace() || ":.,?".contains(c));
        let can_open = is_free_before && !is_free_after;
        let can_close = is_free_after && !is_free_before;

        // Only the very next run of stars can close an emphasis.
        if let Some(opening) = opening_stars.take()
            && can_close
            && opening == stars
        {
            marks.extend([opening, stars]);
        } else if can_open && (starts_with_word(after) || before.trim_start().is_empty()) {
            opening_stars = Some(stars);
        }
    }
    marks
}

fn starts_with_word(text: &str) -> bool {
    let letters = text.chars().take(LETTERS_OF_WORD).filter(|c| c.is_alphabetic());
    letters.count() == LETTERS_OF_WORD
}

/// Returns the bullets of the text's lists, each with the space after it.
fn bullets(text: &str) -> Vec<&str> {
    let lines: Vec<&str> = Source(text).lines().filter(|line| !line.is_empty()).collect();
    let mut bullets = Vec::new();
    let mut start = 0;
    for run in lines.chunk_by(|a, b| list_marker(a) == list_marker(b)) {
        let end = start + run.len();
        let before = lines[..start].last().copied();
        let after = lines.get(end).copied();
        if is_list(before, run, after) {
            for line in run {
                let item = after_marker(line);
                bullets.push(&line[..line.len() - item.len()]);
            }
        }
        start = end;
    }
    bullets
}

/// Returns the `-`, `*` or `+` that a line starts with, if a space follows it.
fn list_marker(line: &str) -> Option<char> {
    let first = line.chars().next()?;
    let is_marker = "-*+".contains(first) && line[1..].starts_with([' ', '\t']);
    is_marker.then_some(first)
}

fn after_marker(line: &str) -> &str {
    line[1..].trim_start()
}

/// Returns whether a run of lines that start alike is a list, given the lines before and after it.
/// Beside a line of mathematics that has no marker, a dash is a minus sign.
fn is_list(before: Option<&str>, run: &[&str], after: Option<&str>) -> bool {
    let Some(marker) = list_marker(run[0]) else { return false };
    let has_marked_formulas = run.iter().all(|line| after_marker(line).starts_with(['$', '`']));
    if has_marked_formulas {
        return true;
    }
    let stands_apart = before.is_none_or(is_prose)
        && after.is_none_or(|line| is_prose(line) || line.starts_with(char::is_uppercase));
    let is_one_signed_polynomial = run.len() == 1 && marker != '*' && before.is_none();
    stands_apart && !is_one_signed_polynomial
}

fn is_prose(line: &str) -> bool {
    if line.ends_with([':', '.', '?']) {
        return true;
    }
    let has_word = line.split(|c: char| !c.is_alphabetic()).any(is_long_word);
    has_word && !line.contains(['+', '^', '=', '\\', '*'])
}

fn is_long_word(letters: &str) -> bool {
    letters.len() > LETTERS_OF_WORD && letters.contains(['a', 'e', 'i', 'o', 'u'])
}

/// Returns the choice that joins dashes to their items, if any bullet could be a minus sign.
fn dashes_as_minus_signs(text: &str, bullets: &[&str]) -> Option<Choice> {
    let source = Source(text);
    let mut edits = Vec::new();
    for bullet in bullets {
        let span = source.span_of(bullet);
        let item = text[span.end..].trim_start();
        if bullet.starts_with('-') && !item.starts_with(['$', '`', '-']) {
            edits.push((span, "-".into()));
        }
    }
    if edits.is_empty() {
        return None;
    }
    Some(choices::by_edits("Read the dashes as minus signs", source, edits))
}

/// Writes a semicolon for each bullet, so that an item stands alone even if it starts with a minus.
fn with_semicolons_for(text: &str, bullets: &[&str]) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut reached = 0;
    for bullet in bullets {
        let Span { start, end } = Source(text).span_of(bullet);
        plain.push_str(&text[reached..start]);
        plain.push(';');
        plain.extend(blank(bullet).skip(1));
        reached = end;
    }
    plain + &text[reached..]
}
