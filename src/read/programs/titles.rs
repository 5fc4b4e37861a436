//! The headings and sentences that come along with a pasted script.

use super::audit::is_control;
use super::slices::{first_word, with_depths};
use super::statements::ends_open;
use crate::read::source::blank;

/// They are blank in the result. Only a line between two statements can be one.
pub fn without_titles(text: &str) -> String {
    let (mut kept, mut depth, mut is_open) = (String::with_capacity(text.len()), 0, false);
    for line in text.split_inclusive('\n') {
        if depth <= 0 && !is_open && is_title(line.trim()) {
            kept.extend(blank(line));
            continue;
        }
        kept.push_str(line);
        for (_, c, _) in with_depths(line) {
            depth += i64::from("([{".contains(c)) - i64::from(")]}".contains(c));
        }
        is_open = if line.trim().is_empty() { is_open } else { ends_open(line) };
    }
    kept
}

/// Whether a name of some length has its bracket straight after it, as in code.
fn has_call(line: &str) -> bool {
    line.match_indices(['(', '[']).any(|(at, _)| {
        line[..at].chars().rev().take_while(char::is_ascii_alphabetic).nth(2).is_some()
    }) && !line.contains(" the ")
}

fn is_title(line: &str) -> bool {
    let line = line.trim_start_matches(['*', '_']);
    let first = first_word(line);
    let is_plain = |word: &str| {
        let word = word.trim_end_matches([',', '.', ':', '?', '!']);
        word.chars().all(|c| c.is_alphanumeric() || "'’".contains(c))
    };
    let is_capitalised =
        first.starts_with(char::is_uppercase) && first.chars().skip(1).all(char::is_lowercase);
    let opening = line.split(' ').take_while(|word| is_plain(word) && !word.is_empty()).count();
    let is_code = ["Use", "Define", "In"].contains(&first)
        || line.ends_with(';')
        || line.contains(":=")
        || has_call(line)
        || line
            .split_once('=')
            .is_some_and(|(names, _)| names.split(',').all(|name| !name.trim().contains(' ')));
    let is_heading = is_capitalised
        && first.len() > 2
        && !line[first.len()..].trim_start().starts_with(['(', '-', '/', ','])
        && !line.contains(['=', '[', '<', '^', '+', ';'])
        && !line.trim_end_matches('*').contains('*');
    let is_sentence = (opening >= 3 && (is_capitalised || line.contains(" the ")))
        || (opening >= 2 && ["Let", "Consider", "Given"].contains(&first));
    (is_heading || is_sentence) && !is_code && (!is_control(first) || line.contains(" the "))
}
