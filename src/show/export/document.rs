//! A worked solution, which is a list of cards, as a LaTeX or a Markdown document.

use super::latex;
use crate::show::text::{Card, Line, Span, Text, say};

/// A table cannot break across pages, so a long one is set in pieces.
const ROWS_A_PAGE: usize = 36;
pub const TITLE: &str = "Buchberger’s algorithm, pair by pair";
const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage{amsmath,amssymb,graphicx,tikz}
\usepackage[margin=25mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\setlength{\lineskip}{2pt}
\newcommand{\entry}[1]{{\leftskip=1em\hangindent=2em #1\par}}
\newcommand{\fitted}[1]{\entry{\sbox0{#1}\ifdim\wd0>0.95\linewidth\resizebox{0.95\linewidth}{!}{\usebox0}\else\usebox0\fi}}
\begin{document}
\raggedright
";

/// A card with a title starts a section, and one with a label alone a part of it.
fn heading(card: &Card) -> Text {
    let parts = [&card.label, &card.title];
    Text::joined(
        parts.into_iter().filter(|part| !part.is_empty()),
        if is_closed(&card.label) { " " } else { ". " },
    )
}

fn is_closed(text: &Text) -> bool {
    matches!(text.0.last(), Some(Span::Words(words)) if words.ends_with(['.', '?']))
}

fn answered(holds: Option<bool>, claim: &Text, detail: &Text) -> Text {
    let answer = holds.map_or("Not decided", |holds| if holds { "Yes" } else { "No" });
    let [first, last] =
        [(claim, "?"), (detail, ".")].map(|(text, mark)| if is_closed(text) { "" } else { mark });
    say!("{}{} {}: {}{}", claim, first, answer, detail, last)
}

/// Each picture is TikZ, with the index of the card that it follows.
pub fn as_latex(title: &str, cards: &[Card], pictures: &[(usize, String)]) -> String {
    let entry = |text: &Text| format!("\\entry{{{}}}\n", latex::text(text));
    let part =
        |text: &Text| format!("\\smallskip\\textit{{{}}}\\par\\nopagebreak\n", latex::text(text));
    let mut text = format!("{PREAMBLE}\\section*{{{}}}\n", latex::text(&title.into()));
    for (at, card) in cards.iter().enumerate() {
        text += &match card.title.is_empty() {
            true => part(&card.label),
            false => format!("\n\\subsubsection*{{\\boldmath {}}}\n", latex::text(&heading(card))),
        };
        text.extend(card.lines.iter().map(|line| match line {
            Line::Heading { text } => part(text),
            Line::Text { text } | Line::Aside { text } => latex::text(text) + "\\par\n",
            Line::Formulas { items } => {
                items.iter().map(|item| entry(&item.clone().into())).collect()
            }
            Line::Check { holds, claim, detail, .. } => entry(&answered(*holds, claim, detail)),
            Line::Row { left, right, runs_on } => entry(&row(left, right, *runs_on)),
            Line::Table { head, rows } if head.is_empty() => {
                format!("\\fitted{{$\\left({}\\right)$}}\n", tabular(rows, &[], "r").concat())
            }
            Line::Table { head, rows } => fitted(tabular(
                &[std::slice::from_ref(head), rows].concat(),
                &[[0, 0, head.len() - 1]],
                "l",
            )),
            Line::Layout { rows, rules } => fitted(tabular(rows, rules, "r@{\\,}")),
        }));
        let after = pictures.iter().filter(|picture| picture.0 == at);
        text.extend(
            after.map(|(_, picture)| format!("\\fitted{{\\scalebox{{0.62}}{{%\n{picture}}}}}\n")),
        );
    }
    text + "\\end{document}\n"
}

fn row(left: &Text, right: &Text, runs_on: bool) -> Text {
    Text::joined([left, right], if runs_on { " " } else { ": " })
}

fn tabular(rows: &[Vec<Text>], rules: &[[usize; 3]], column: &str) -> Vec<String> {
    let line = |(at, row): (usize, &Vec<Text>)| {
        let rule = rules
            .iter()
            .find(|rule| rule[0] == at)
            .map(|[_, from, to]| format!("\\cline{{{}-{}}}", from + 1, to + 1));
        format!(
            "{} \\\\{}\n",
            Vec::from_iter(row.iter().map(latex::text)).join(" & "),
            rule.unwrap_or_default()
        )
    };
    let columns = column.repeat(rows.first().map_or(1, Vec::len));
    let piece = |lines: &[String]| {
        format!(
            "\\mbox{{\\renewcommand{{\\arraystretch}}{{1.25}}\\begin{{tabular}}{{{columns}}}\n{}\\end{{tabular}}}}",
            lines.concat()
        )
    };
    Vec::from_iter(rows.iter().enumerate().map(line)).chunks(ROWS_A_PAGE).map(piece).collect()
}

fn fitted(pieces: Vec<String>) -> String {
    pieces.iter().map(|piece| format!("\\fitted{{{piece}}}\n")).collect()
}

fn piped(head: &[Text], rows: &[Vec<Text>]) -> String {
    let columns = rows.first().map_or(head.len(), Vec::len);
    let line = |row: &[Text]| {
        (0..columns)
            .map(|at| format!("| {} ", row.get(at).map_or(String::new(), markdown)))
            .collect::<String>()
            + "|\n"
    };
    [line(head), "| --- ".repeat(columns) + "|\n"]
        .into_iter()
        .chain(rows.iter().map(|row| line(row)))
        .collect()
}

pub fn as_markdown(title: &str, cards: &[Card]) -> String {
    let item = |text: &Text| format!("- {}\n", markdown(text));
    let mut text = format!("# {title}\n");
    for card in cards {
        let level = if card.title.is_empty() { "###" } else { "##" };
        text += &format!("\n{level} {}\n", markdown(&heading(card)));
        let mut was_item = false;
        for line in &card.lines {
            let next = match line {
                Line::Heading { text } => format!("### {}\n", markdown(text)),
                Line::Text { text } | Line::Aside { text } => markdown(text) + "\n",
                Line::Formulas { items } => {
                    items.iter().map(|formula| item(&formula.clone().into())).collect()
                }
                Line::Check { holds, claim, detail, .. } => item(&answered(*holds, claim, detail)),
                Line::Row { left, right, runs_on } => item(&row(left, right, *runs_on)),
                Line::Table { head, rows } => piped(head, rows),
                Line::Layout { rows, rules } => piped(&[], &super::plain::with_rules(rows, rules)),
            };
            let is_item = next.starts_with("- ");
            text.extend([if was_item && is_item { "" } else { "\n" }, &next]);
            was_item = is_item;
        }
    }
    text
}

fn markdown(text: &Text) -> String {
    let escaped = |c: char| "\\`*_[]<>#|~&$".contains(c).then_some('\\').into_iter().chain([c]);
    let span = |span: &Span| match span {
        Span::Math(formula) => format!("${}$", latex::unbroken(formula)),
        Span::Words(words) | Span::Step { words, .. } | Span::Keyword { words, .. } => {
            words.chars().flat_map(escaped).collect()
        }
    };
    text.0.iter().map(span).collect()
}
