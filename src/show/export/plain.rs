//! This module writes explanations as a terminal shows them. Polynomials are in the text form, so
//! the reader can paste them.

use crate::show::text::{Addend, Atom, Card, Formula, Line, Span, Sum, Text, Words};

/// Writes a sentence.
pub fn text(text: &Text, words: Words) -> String {
    let mut written = String::new();
    for span in &text.0 {
        written += &match span {
            Span::Math(math) => formula(math, words),
            _ => span.reading(words).replace('\u{a0}', " ").replace('\u{2002}', ""),
        };
    }
    written
}

/// Writes a formula.
pub fn formula(formula: &Formula, words: Words) -> String {
    formula.0.iter().map(|part| atom(part, words)).collect()
}

fn atom(atom: &Atom, words: Words) -> String {
    match atom {
        Atom::Member(k) => format!("f{}", k + 1),
        Atom::Pair(i, j) => format!("S(f{}, f{})", i + 1, j + 1),
        Atom::Single(only) => addend(only, true),
        Atom::Polynomial(sum) => polynomial(sum),
        Atom::Function(name) => name.clone(),
        Atom::Operator(operator) => format!(" {operator} "),
        Atom::Symbol(',') => ", ".into(),
        Atom::Symbol('−') => "-".into(),
        Atom::Symbol(symbol) => symbol.to_string(),
        Atom::Worded(both) => formula(both.get(words), words),
    }
}

fn polynomial(sum: &Sum) -> String {
    let mut written = String::new();
    for (at, next) in sum.addends.iter().enumerate() {
        written += &addend(next, at == 0);
    }
    if sum.omitted > 0 {
        written += &format!(" + … ({} more terms)", sum.omitted);
    }
    written
}

fn addend(addend: &Addend, is_first: bool) -> String {
    let Addend { numerator, denominator, .. } = addend;
    let term = if addend.powers.is_empty() { "" } else { &addend.term };
    let slash = if denominator.is_empty() { "" } else { "/" };
    let times = if numerator.is_empty() || term.is_empty() { "" } else { "*" };
    [sign(addend, is_first), numerator, slash, denominator, times, term].concat()
}

/// Writes the sign before an addend. The first addend of a sum has no plus sign, and no spaces.
pub(super) fn sign(addend: &Addend, is_first: bool) -> &'static str {
    if is_first {
        return if addend.is_negative { "-" } else { "" };
    }
    if addend.is_negative { " - " } else { " + " }
}

/// Writes a card: its label and its title, and then its lines, indented.
pub fn card(card: &Card, words: Words) -> String {
    let mut lines = Vec::new();
    for heading in [&card.label, &card.title] {
        if !heading.is_empty() {
            lines.push(text(heading, words));
        }
    }
    lines.extend(card.lines.iter().map(|next| line(next, words)));
    lines.join("\n")
}

fn line(line: &Line, words: Words) -> String {
    match line {
        Line::Heading { text: heading } => text(heading, words),
        Line::Text { text: sentence } | Line::Aside { text: sentence } => {
            format!("  {}", text(sentence, words))
        }
        Line::Formulas { items } => {
            let items: Vec<String> = items.iter().map(|item| formula(item, words)).collect();
            format!("  {}", items.join(",  "))
        }
        Line::Row { left, right, runs_on } => {
            let joint = if left.is_empty() { "" } else { joint(*runs_on) };
            format!("  {}{joint}{}", text(left, words).trim(), text(right, words))
        }
        Line::Table { head, rows } => {
            let filled = [head].into_iter().chain(rows).filter(|row| !row.is_empty());
            table(&filled.cloned().collect::<Vec<_>>(), words)
        }
        Line::Layout { rows, rules } => table(&with_rules(rows, rules), words),
        Line::Check { holds, claim, detail, is_question } => {
            let sign = match holds {
                Some(true) => '✓',
                Some(false) => '✗',
                None => '?',
            };
            let joint = if detail.is_empty() { "" } else { joint(*is_question) };
            format!("  {sign} {}{joint}{}", text(claim, words), text(detail, words))
        }
    }
}

/// Returns what stands between the two halves of a line: a colon, unless they read as one.
pub(super) fn joint(runs_on: bool) -> &'static str {
    if runs_on { " " } else { ": " }
}

/// Adds a row of dashes to a calculation for each of its rules.
pub(super) fn with_rules(rows: &[Vec<Text>], rules: &[[usize; 3]]) -> Vec<Vec<Text>> {
    let mut ruled = Vec::new();
    for (at, row) in rows.iter().enumerate() {
        ruled.push(row.clone());
        if let Some(&[_, from, to]) = rules.iter().find(|rule| rule[0] == at) {
            let dashes = |column| if (from..=to).contains(&column) { "---" } else { "" };
            ruled.push((0..row.len()).map(dashes).map(Text::from).collect());
        }
    }
    ruled
}

fn table(rows: &[Vec<Text>], words: Words) -> String {
    let mut widths = vec![0; rows.first().map_or(0, Vec::len)];
    for row in rows {
        for (cell, width) in row.iter().zip(&mut widths) {
            *width = text(cell, words).chars().count().max(*width);
        }
    }
    let mut lines = Vec::new();
    for row in rows {
        let mut line = String::new();
        for (cell, &width) in row.iter().zip(&widths) {
            line += &format!("  {:width$}", text(cell, words));
        }
        lines.push(line.trim_end().to_owned());
    }
    lines.join("\n")
}
