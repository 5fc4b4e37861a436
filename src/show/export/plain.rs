//! Explanations as a terminal shows them. Polynomials are in the text form, so they can be pasted.

use crate::show::text::{Addend, Atom, Card, Formula, Line, Span, Text};

pub fn text(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Math(math) => formula(math),
        Span::Words(words) | Span::Step { words, .. } | Span::Keyword { words, .. } => {
            words.replace('\u{a0}', " ").replace('\u{2002}', "")
        }
    };
    text.0.iter().map(span).collect()
}

pub fn formula(formula: &Formula) -> String {
    let atom = |atom: &Atom| match atom {
        Atom::Member(k) => format!("f{}", k + 1),
        Atom::Pair(i, j) => format!("S(f{}, f{})", i + 1, j + 1),
        Atom::Single(only) => addend(only, true),
        Atom::Polynomial(sum) => {
            let listed = sum.addends.iter().enumerate().map(|(at, next)| addend(next, at == 0));
            listed
                .chain((sum.omitted > 0).then(|| format!(" + … ({} more terms)", sum.omitted)))
                .collect()
        }
        Atom::Function(name) => name.clone(),
        Atom::Operator(operator) => format!(" {operator} "),
        Atom::Symbol(',') => ", ".into(),
        Atom::Symbol('−') => "-".into(),
        Atom::Symbol(symbol) => symbol.to_string(),
    };
    formula.0.iter().map(atom).collect::<String>()
}

fn addend(addend: &Addend, is_first: bool) -> String {
    let Addend { numerator, denominator, .. } = addend;
    let term = if addend.powers.is_empty() { "" } else { &addend.term };
    let slash = if denominator.is_empty() { "" } else { "/" };
    let times = if numerator.is_empty() || term.is_empty() { "" } else { "*" };
    [sign(addend, is_first), numerator, slash, denominator, times, term].concat()
}

pub(super) fn sign(addend: &Addend, is_first: bool) -> &'static str {
    match (addend.is_negative, is_first) {
        (true, true) => "-",
        (true, false) => " - ",
        (false, true) => "",
        (false, false) => " + ",
    }
}

pub fn card(card: &Card) -> String {
    let headings = [&card.label, &card.title].into_iter().filter(|words| !words.is_empty());
    Vec::from_iter(headings.map(text).chain(card.lines.iter().map(line))).join("\n")
}

fn line(line: &Line) -> String {
    match line {
        Line::Heading { text: words } => text(words),
        Line::Text { text: words } | Line::Aside { text: words } => format!("  {}", text(words)),
        Line::Formulas { items } => {
            format!("  {}", Vec::from_iter(items.iter().map(formula)).join(",  "))
        }
        Line::Row { left, right, runs_on } => {
            let joint = if left.is_empty() {
                ""
            } else if *runs_on {
                " "
            } else {
                ": "
            };
            format!("  {}{joint}{}", text(left).trim(), text(right))
        }
        Line::Table { head, rows } => {
            table([head].into_iter().chain(rows).filter(|row| !row.is_empty()))
        }
        Line::Layout { rows, rules } => table(with_rules(rows, rules).iter()),
        Line::Check { holds, claim, detail, is_question } => {
            let sign = holds.map_or('?', |holds| if holds { '✓' } else { '✗' });
            let joint = if detail.is_empty() {
                ""
            } else if *is_question {
                " "
            } else {
                ": "
            };
            format!("  {sign} {}{joint}{}", text(claim), text(detail))
        }
    }
}

/// With a row of dashes for each rule.
pub(super) fn with_rules(rows: &[Vec<Text>], rules: &[[usize; 3]]) -> Vec<Vec<Text>> {
    let mut ruled = Vec::new();
    for (at, row) in rows.iter().enumerate() {
        let dashes = |&[_, from, to]: &[usize; 3]| {
            (0..row.len())
                .map(
                    |column| {
                        if (from..=to).contains(&column) { "---".into() } else { Text::default() }
                    },
                )
                .collect()
        };
        ruled.push(row.clone());
        ruled.extend(rules.iter().find(|rule| rule[0] == at).map(dashes));
    }
    ruled
}

fn table<'a>(rows: impl Iterator<Item = &'a Vec<Text>>) -> String {
    let rows = Vec::from_iter(rows.map(|row| Vec::from_iter(row.iter().map(text))));
    let width = |at: usize| rows.iter().map(|row| row[at].chars().count()).max().unwrap_or(0);
    let widths = Vec::from_iter((0..rows.first().map_or(0, Vec::len)).map(width));
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("  {cell:width$}"));
        cells.collect::<String>().trim_end().to_owned()
    };
    Vec::from_iter(rows.iter().map(line)).join("\n")
}
