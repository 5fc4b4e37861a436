//! This module removes titles, which are the headings and sentences that come with a pasted script.

use super::audit::is_control;
use super::slices::{bracket_balance, first_word};
use super::statements::is_unfinished;
use crate::read::source::blank;

/// Returns the text with spaces in place of its titles. Only a line between two statements can be
/// a title.
pub fn without_titles(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    let mut depth = 0;
    let mut continues_statement = false;
    for line in text.split_inclusive('\n') {
        if depth <= 0 && !continues_statement && is_title(line.trim()) {
            kept.extend(blank(line));
            continue;
        }
        kept.push_str(line);
        depth += bracket_balance(line);
        if !line.trim().is_empty() {
            continues_statement = is_unfinished(line);
        }
    }
    kept
}

fn is_title(line: &str) -> bool {
    // Markdown puts these signs around emphasised text.
    let line = line.trim_start_matches(['*', '_']);
    let opens_block = is_control(first_word(line)) && !line.contains(" the ");
    (is_heading(line) || is_sentence(line)) && !is_code(line) && !opens_block
}

/// Returns whether the line starts with a capitalised word, and holds no arithmetic.
fn is_heading(line: &str) -> bool {
    let first = first_word(line);
    let after_first = line[first.len()..].trim_start();
    is_capitalised(first)
        && first.len() > 2
        && !after_first.starts_with(['(', '-', '/', ','])
        && !line.contains(['=', '[', '<', '^', '+', ';'])
        && !line.trim_end_matches('*').contains('*')
}

/// Returns whether the line starts with several words of prose.
fn is_sentence(line: &str) -> bool {
    let first = first_word(line);
    let opening_words = line.split(' ').take_while(|word| is_prose_word(word)).count();
    if ["Let", "Consider", "Given"].contains(&first) {
        return opening_words >= 2;
    }
    opening_words >= 3 && (is_capitalised(first) || line.contains(" the "))
}

fn is_code(line: &str) -> bool {
    ["Use", "Define", "In"].contains(&first_word(line))
        || line.ends_with(';')
        || line.contains(":=")
        || has_call(line)
        || is_assignment(line)
}

/// Returns whether only single words, separated by commas, stand before an `=`.
fn is_assignment(line: &str) -> bool {
    let Some((names, _)) = line.split_once('=') else { return false };
    names.split(',').all(|name| !name.trim().contains(' '))
}

/// Returns whether a bracket follows straight after a name of three letters or more, as in code.
fn has_call(line: &str) -> bool {
    !line.contains(" the ")
        && line.match_indices(['(', '[']).any(|(at, _)| ends_with_three_letters(&line[..at]))
}

fn ends_with_three_letters(text: &str) -> bool {
    text.chars().rev().take_while(char::is_ascii_alphabetic).nth(2).is_some()
}

fn is_capitalised(word: &str) -> bool {
    word.starts_with(char::is_uppercase) && word.chars().skip(1).all(char::is_lowercase)
}

fn is_prose_word(word: &str) -> bool {
    let letters = word.trim_end_matches([',', '.', ':', '?', '!']);
    !word.is_empty() && letters.chars().all(|c| c.is_alphanumeric() || "'’".contains(c))
}
