//! This module writes a list of cards, such as a worked solution, as a LaTeX or a Markdown document.

use super::{latex, plain};
use crate::show::text::{Card, Line, Span, Text, Words, say};

/// A table cannot break across pages, so a long one is set in pieces.
const ROWS_A_PAGE: usize = 36;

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

/// A `Document` is what both formats write.
pub struct Document<'a> {
    pub title: &'a str,
    /// A card with a title starts a section, and a card with only a label starts a part of one.
    pub cards: &'a [Card],
    pub words: Words,
}

impl Document<'_> {
    /// Writes a file for pdflatex. Each picture is TikZ, with the index of the card that it follows.
    pub fn latex(&self, pictures: &[(usize, String)]) -> String {
        let title = latex::text(&self.title.into(), self.words);
        let mut written = format!("{PREAMBLE}\\section*{{{title}}}\n");
        for (at, card) in self.cards.iter().enumerate() {
            if card.title.is_empty() {
                written += &self.latex_part(&card.label);
            } else {
                let heading = latex::text(&heading(card), self.words);
                written += &format!("\n\\subsubsection*{{\\boldmath {heading}}}\n");
            }
            for line in &card.lines {
                written += &self.latex_line(line);
            }
            for (_, picture) in pictures.iter().filter(|&&(after, _)| after == at) {
                written += &format!("\\fitted{{\\scalebox{{0.62}}{{%\n{picture}}}}}\n");
            }
        }
        written + "\\end{document}\n"
    }

    fn latex_line(&self, line: &Line) -> String {
        match line {
            Line::Heading { text } => self.latex_part(text),
            Line::Text { text } | Line::Aside { text } => latex::text(text, self.words) + "\\par\n",
            Line::Formulas { items } => {
                items.iter().map(|item| self.latex_entry(&item.clone().into())).collect()
            }
            Line::Check { holds, claim, detail, .. } => {
                self.latex_entry(&answered(*holds, claim, detail))
            }
            Line::Row { left, right, runs_on } => self.latex_entry(&row(left, right, *runs_on)),
            Line::Table { head, rows } if head.is_empty() => {
                let matrix = self.tabulars(rows, &[], "r").concat();
                format!("\\fitted{{$\\left({matrix}\\right)$}}\n")
            }
            Line::Table { head, rows } => {
                let all = [std::slice::from_ref(head), rows].concat();
                let under_head = [0, 0, head.len() - 1];
                fitted(&self.tabulars(&all, &[under_head], "l"))
            }
            Line::Layout { rows, rules } => fitted(&self.tabulars(rows, rules, "r@{\\,}")),
        }
    }

    fn latex_part(&self, label: &Text) -> String {
        format!("\\smallskip\\textit{{{}}}\\par\\nopagebreak\n", latex::text(label, self.words))
    }

    fn latex_entry(&self, text: &Text) -> String {
        format!("\\entry{{{}}}\n", latex::text(text, self.words))
    }

    /// Sets a table as one tabular for each page. `column` is the format of every column.
    fn tabulars(&self, rows: &[Vec<Text>], rules: &[[usize; 3]], column: &str) -> Vec<String> {
        let mut lines = Vec::new();
        for (at, row) in rows.iter().enumerate() {
            let cells: Vec<String> = row.iter().map(|cell| latex::text(cell, self.words)).collect();
            let mut line = cells.join(" & ") + " \\\\";
            if let Some([_, from, to]) = rules.iter().find(|rule| rule[0] == at) {
                line += &format!("\\cline{{{}-{}}}", from + 1, to + 1);
            }
            lines.push(line + "\n");
        }
        let columns = column.repeat(rows.first().map_or(1, Vec::len));
        lines.chunks(ROWS_A_PAGE).map(|page| tabular(&columns, &page.concat())).collect()
    }

    /// Writes Markdown, with formulas between dollar signs.
    pub fn markdown(&self) -> String {
        let mut written = format!("# {}\n", self.title);
        for card in self.cards {
            let level = if card.title.is_empty() { "###" } else { "##" };
            written += &format!("\n{level} {}\n", self.markdown_text(&heading(card)));
            let mut is_in_list = false;
            for line in &card.lines {
                let is_item =
                    matches!(line, Line::Formulas { .. } | Line::Check { .. } | Line::Row { .. });
                if !(is_in_list && is_item) {
                    written.push('\n');
                }
                written += &self.markdown_line(line);
                is_in_list = is_item;
            }
        }
        written
    }

    fn markdown_line(&self, line: &Line) -> String {
        let item = |text: &Text| format!("- {}\n", self.markdown_text(text));
        match line {
            Line::Heading { text } => format!("### {}\n", self.markdown_text(text)),
            Line::Text { text } | Line::Aside { text } => self.markdown_text(text) + "\n",
            Line::Formulas { items } => {
                items.iter().map(|formula| item(&formula.clone().into())).collect()
            }
            Line::Check { holds, claim, detail, .. } => item(&answered(*holds, claim, detail)),
            Line::Row { left, right, runs_on } => item(&row(left, right, *runs_on)),
            Line::Table { head, rows } => self.markdown_table(head, rows),
            Line::Layout { rows, rules } => {
                self.markdown_table(&[], &plain::with_rules(rows, rules))
            }
        }
    }

    fn markdown_table(&self, head: &[Text], rows: &[Vec<Text>]) -> String {
        let columns = rows.first().map_or(head.len(), Vec::len);
        let mut written = self.markdown_row(head, columns);
        written += &"| --- ".repeat(columns);
        written += "|\n";
        for row in rows {
            written += &self.markdown_row(row, columns);
        }
        written
    }

    fn markdown_row(&self, row: &[Text], columns: usize) -> String {
        let mut written = String::new();
        for at in 0..columns {
            let cell = row.get(at).map(|cell| self.markdown_text(cell));
            written += &format!("| {} ", cell.unwrap_or_default());
        }
        written + "|\n"
    }

    fn markdown_text(&self, text: &Text) -> String {
        let mut written = String::new();
        for span in &text.0 {
            if let Span::Math(formula) = span {
                written += &format!("${}$", latex::unbroken(formula, self.words));
            }
            for c in span.reading(self.words).chars() {
                if "\\`*_[]<>#|~&$".contains(c) {
                    written.push('\\');
                }
                written.push(c);
            }
        }
        written
    }
}

/// Joins a card's label and its title.
fn heading(card: &Card) -> Text {
    let parts = [&card.label, &card.title].into_iter().filter(|part| !part.is_empty());
    let joint = if is_closed(&card.label) { " " } else { ". " };
    Text::joined(parts, joint)
}

/// Tells whether a text ends with its own full stop or question mark.
fn is_closed(text: &Text) -> bool {
    text.0.last().is_some_and(|span| span.reading(Words::Paper).ends_with(['.', '?']))
}

/// Writes a check as a question and its answer, since paper has no ticks.
fn answered(holds: Option<bool>, claim: &Text, detail: &Text) -> Text {
    let answer = match holds {
        Some(true) => "Yes",
        Some(false) => "No",
        None => "Not decided",
    };
    let question_mark = if is_closed(claim) { "" } else { "?" };
    let full_stop = if is_closed(detail) { "" } else { "." };
    say!("{}{} {}: {}{}", claim, question_mark, answer, detail, full_stop)
}

fn row(left: &Text, right: &Text, runs_on: bool) -> Text {
    Text::joined([left, right], plain::joint(runs_on))
}

fn tabular(columns: &str, lines: &str) -> String {
    format!(
        "\\mbox{{\\renewcommand{{\\arraystretch}}{{1.25}}\\begin{{tabular}}{{{columns}}}\n{lines}\\end{{tabular}}}}"
    )
}

fn fitted(pieces: &[String]) -> String {
    pieces.iter().map(|piece| format!("\\fitted{{{piece}}}\n")).collect()
}
