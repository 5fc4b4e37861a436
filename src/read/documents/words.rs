//! Which stretches of a text are words and their punctuation.

use super::Cut;
use super::vocabulary::{HEADINGS, has_shape_of_word, is_among, is_common_word, is_short_word};
use crate::read::names::{Names, Splitting, VariableList};
use crate::read::source::{Source, Span};

const BINARY: [char; 11] = ['+', '*', '/', '^', '=', '·', '⋅', '×', '_', '∗', '÷'];
const MINUS: [char; 2] = ['-', '−'];
/// After these, “a” is a variable and no article.
const CONNECTIVES: &str = "and with in over for where is by using under to be are or";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Word,
    /// A word if its neighbour is one.
    Likely,
    /// A short word, which may also stand between two formulas.
    Short,
    Formula,
}

/// `outside` holds LaTeX's text between formulas. With `is_given`, what the variables can spell is a product.
pub fn find(
    source: Source,
    rings: &[Cut],
    outside: &[Span],
    variables: Option<&[String]>,
    is_given: bool,
) -> Vec<Span> {
    let (text, listed) = (source.0, variables.unwrap_or_default());
    let names = Names::new(listed, Splitting::Declared, VariableList::Editable);
    let mut runs = letter_runs(source, rings);
    let judge = |span: &Span| {
        let word = source.text(*span);
        let verdict = judged(source, *span);
        let is_spelt = || {
            listed.iter().any(|name| name == word)
                || (is_given
                    && verdict != Verdict::Short
                    && !is_common_word(word)
                    && names.resolve(word).is_ok())
        };
        if verdict != Verdict::Formula && is_spelt() { Verdict::Formula } else { verdict }
    };
    let mut verdicts = Vec::from_iter(runs.iter().map(judge));
    if verdicts.iter().any(|&verdict| verdict != Verdict::Formula) {
        spread(source, &runs, &mut verdicts);
    }
    let has_words = verdicts.contains(&Verdict::Word);
    let mut remarks = remarks(source);
    remarks.extend(
        outside
            .iter()
            .filter(|span| has_words && !source.text(**span).contains(['+', '^', '=', '*'])),
    );
    crate::sorting::sort_by_key(&mut remarks, |span| span.start);
    let mut remarks = remarks.into_iter().peekable();
    let mut verdicts = verdicts.into_iter();
    runs.retain(|span| {
        while remarks.next_if(|remark| remark.end <= span.start).is_some() {}
        let is_remark = remarks.peek().is_some_and(|remark| remark.start <= span.start)
            && !text[span.end..].starts_with(|c: char| c.is_ascii_digit() || "_(".contains(c));
        verdicts.next() == Some(Verdict::Word) || is_remark
    });
    with_punctuation(source, runs)
}

/// Runs of letters, with the hyphens, apostrophes and points that words hold.
fn letter_runs(source: Source, rings: &[Cut]) -> Vec<Span> {
    let (text, mut runs, mut at, mut rings) = (source.0, Vec::new(), 0, rings.iter().peekable());
    let letters = |from: usize| {
        text[from..].find(|c: char| !c.is_alphabetic()).map_or(text.len(), |length| from + length)
    };
    while let Some(start) = text[at..].find(char::is_alphabetic).map(|found| at + found) {
        while rings.next_if(|ring| ring.span.end <= start).is_some() {}
        if let Some(ring) = rings.next_if(|ring| ring.span.start <= start) {
            at = ring.span.end;
            continue;
        }
        at = letters(start);
        let mut last = start;
        while let Some(mark) = text[at..].chars().next().filter(|c| "-'’.".contains(*c)) {
            let (from, end) = (at + mark.len_utf8(), letters(at + mark.len_utf8()));
            let (left, right) = (&text[last..at], &text[from..end]);
            let is_long =
                |word: &str| is_common_word(word) || (word.len() > 5 && has_shape_of_word(word));
            let joins = match mark {
                '-' => is_long(left) || is_long(right),
                '.' => ["w.r", "r.t", "i.e", "e.g"].contains(&&text[last..end]),
                _ => true,
            };
            if right.is_empty() || !joins {
                break;
            }
            (last, at) = (from, end);
        }
        runs.push(Span { start, end: at });
    }
    runs
}

fn judged(source: Source, span: Span) -> Verdict {
    let (before, word, after) = (&source.0[..span.start], source.text(span), &source.0[span.end..]);
    if word.len() == 1 {
        return Verdict::Formula;
    }
    let (left, right) = (before.trim_end_matches(' '), after.trim_start_matches(' '));
    let is_subscript = ["_", "_{"].iter().any(|mark| {
        left.strip_suffix(mark).is_some_and(|sign| sign.ends_with(['>', '<', '≻', '≺']))
    });
    let is_glued = before.ends_with(|c: char| c.is_ascii_digit() || c == '\\')
        || after.starts_with(|c: char| {
            c.is_numeric() || (c == '(' && !word.eq_ignore_ascii_case("ideal")) || c == '['
        });
    let is_dash = |side: &str| side.ends_with("--") || side.ends_with("//");
    let has_operator_before = (left.ends_with(BINARY) || left.ends_with(MINUS)) && !is_dash(left);
    let has_operator_after = right.starts_with(BINARY)
        || right.strip_prefix(MINUS).is_some_and(|rest| {
            (rest.starts_with(' ') && !is_common_word(word))
                || (right.len() == after.len() && !rest.starts_with('-'))
        });
    let is_operand = is_glued
        || (has_operator_before && !is_subscript && !word.eq_ignore_ascii_case("ideal"))
        || (has_operator_after && !is_dash(right.get(..2).unwrap_or("")));
    if is_operand {
        Verdict::Formula
    } else if is_short_word(word) {
        if word == "in"
            && before.ends_with(' ')
            && after.starts_with(' ')
            && right.starts_with(|c: char| c.is_uppercase() || "k(".contains(c))
        {
            Verdict::Word
        } else {
            Verdict::Short
        }
    } else if is_common_word(word)
        || word.contains(['-', '.'])
        || (word.len() > 3 && word.contains(['\'', '’']))
    {
        Verdict::Word
    } else if !has_shape_of_word(word) {
        Verdict::Formula
    } else if word.starts_with(char::is_uppercase)
        && word.ends_with(char::is_lowercase)
        && word.len() > 3
        || right.starts_with(':')
        || word.len() > 6
    {
        Verdict::Word
    } else {
        Verdict::Likely
    }
}

/// Words come in company.
fn spread(source: Source, runs: &[Span], verdicts: &mut [Verdict]) {
    let gap = |at: usize| source.text(Span { start: runs[at].end, end: runs[at + 1].start });
    let are_neighbours = |at: usize| {
        gap(at).chars().all(|c| {
            c.is_whitespace()
                || ".:?!".contains(c)
                || (c == ',' && runs[at + 1].end - runs[at + 1].start > 3)
        }) && !gap(at).contains("\n\n")
    };
    for at in 1..runs.len() {
        if verdicts[at - 1] == Verdict::Likely
            && verdicts[at] == Verdict::Likely
            && gap(at - 1) == " "
        {
            verdicts[at - 1..=at].fill(Verdict::Word);
        }
    }
    let has_words = verdicts.contains(&Verdict::Word);
    let forwards = (1..runs.len()).map(|at| (at - 1, at));
    for (from, to) in forwards.clone().chain(forwards.rev().map(|(a, b)| (b, a))) {
        let (word, before, after) =
            (source.text(runs[to]), &source.0[..runs[to].start], &source.0[runs[to].end..]);
        let is_between = before.ends_with([' ', '\n']) && after.starts_with(' ')
            || word.starts_with(char::is_uppercase);
        let is_near = verdicts[from] == Verdict::Word && are_neighbours(from.min(to));
        let is_article = word.eq_ignore_ascii_case("a")
            && from > to
            && gap(to).trim().is_empty()
            && !is_among(CONNECTIVES, source.text(runs[from]))
            && !before.ends_with(|c: char| c.is_ascii_digit())
            && !before.trim_end().ends_with(|c| BINARY.contains(&c) || MINUS.contains(&c))
            && gap(to).starts_with(' ');
        let is_word = match verdicts[to] {
            Verdict::Likely => {
                is_near
                    || (has_words
                        && before.ends_with(' ')
                        && after.starts_with([' ', '.', '?'])
                        && word.len() > 3)
            }
            Verdict::Short => is_near || (has_words && is_between),
            _ => is_near && is_article,
        };
        if is_word {
            verdicts[to] = Verdict::Word;
        }
    }
}

/// What follows `--` or `//` on a line, if that is words.
fn remarks(source: Source) -> Vec<Span> {
    let remark = |line| {
        let at = ["--", "//"].iter().filter_map(|mark| str::find(line, mark)).min()?;
        let rest: &str = &line[at..];
        let is_word = |word: &str| word.len() > 2 && word.contains(['a', 'e', 'i', 'o']);
        let is_apart = (at == 0 || line[..at].ends_with(' ')) && rest[2..].starts_with(' ');
        (is_apart && !rest.contains(['+', '^', '=', '*']) && rest.split(' ').any(is_word))
            .then(|| source.span_of(rest))
    };
    source.lines().filter_map(remark).collect()
}

/// Adds the signs that stand for “in”, the number of a heading, and the marks that only words have.
fn with_punctuation(source: Source, words: Vec<Span>) -> Vec<Span> {
    let text = source.0;
    let mut all = Vec::from_iter(
        text.match_indices(['∈', '∉', '⊂', '⊆', '⊲', '⊴']).map(|(_, sign)| source.span_of(sign)),
    );
    for Span { mut start, mut end } in words {
        let before = text[..start].trim_end_matches(' ');
        let marks =
            ["--", "//", "—", "–", "\"", "“", ">_{", ">_", "≻_{", "≻_", "<_{", "<_", "≺_{", "≺_"];
        let opener = marks.iter().find(|mark| before.ends_with(**mark));
        start = opener.map_or(start, |mark| before.len() - mark.len());
        if is_among(HEADINGS, &text[start..end]) {
            let number = text[end..].trim_start_matches([' ', '.']);
            let rest = number.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
            let part = rest
                .trim_start_matches([' ', '('])
                .strip_prefix(char::is_lowercase)
                .and_then(|rest| rest.strip_prefix(')'));
            let rest = part.unwrap_or(rest);
            if rest.len() < number.len() && !rest.starts_with(char::is_alphabetic) {
                end = text.len() - rest.len();
            }
        }
        let after = text[end..].trim_start_matches(['.', ':', '?', '!', '"', '”']);
        let after = after
            .strip_prefix('}')
            .filter(|_| opener.is_some_and(|mark| mark.ends_with('{')))
            .unwrap_or(after);
        all.push(Span { start, end: text.len() - after.len() });
    }
    crate::sorting::sort_by_key(&mut all, |span| span.start);
    let mut reached = 0;
    all.retain_mut(|span| {
        span.start = span.start.max(reached);
        reached = reached.max(span.end);
        span.start < span.end
    });
    all
}

/// A word without its punctuation, in small letters. Every sign for “in” is that word.
pub fn bare(source: Source, span: Span) -> String {
    let word = source.text(span).trim_matches(|c: char| !c.is_alphabetic());
    if word.is_empty() { "in".into() } else { word.to_lowercase() }
}
