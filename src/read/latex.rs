//! This module rewrites LaTeX as plain notation.
//!
//! Each piece is padded with spaces to its old length in UTF-16 units, so that every place stays
//! where it was, and a message can point into the user's own text.

mod commands;

use super::names::GREEK;
use super::source::{Span, blank, without_comments};
use commands::{argument, command, is_among};

/// The start or the end of a formula becomes this, which separates two polynomials.
const SEPARATOR: &str = ";";
/// These environments hold a displayed formula.
const DISPLAYS: &str = "equation align gather multline eqnarray displaymath alignat";
/// In these environments, all the rows belong to one formula.
const LONG_FORMULAS: &str = "multline split";
/// Each of these stands for no more than an indent at the start of a row.
const INDENTS: [&str; 4] = ["&", "\\quad", "\\qquad", "{}"];
/// The space below a row, as in `\\[2pt]`, must be closed within this many bytes.
const ROW_SPACE_REACH: usize = 8;

/// Returns whether the text shows signs of LaTeX: two dollars, a command, or the end of a row.
pub fn is_latex(text: &str) -> bool {
    let has_command = text.split('\\').skip(1).any(|after| after.starts_with(starts_command));
    has_command || text.matches('$').count() >= 2 || text.contains("\\\\")
}

fn starts_command(c: char) -> bool {
    c.is_ascii_alphabetic() || "[({,;".contains(c)
}

/// Returns the text in plain notation, and the stretches of it that lie outside the marked formulas.
/// If no formula is marked, there are no such stretches.
///
/// The ends of a formula become semicolons. `\frac` and unknown commands are left for the lexer.
pub fn rewritten(text: &str) -> (String, Vec<Span>) {
    let text = without_comments(text, &[("%", "\n")]);
    let mut rewriter = Rewriter::new(&text);
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        let replacement = rewriter.replacement(rest, first);
        rewriter.follow_formulas(rest);
        rewriter.write(&rest[..replacement.length], replacement.text);
        rest = &rest[replacement.length..];
    }
    if !rewriter.outside.is_empty() {
        rewriter.end_prose();
    }
    (rewriter.plain, rewriter.outside)
}

/// A `Replacement` says that the next `length` bytes of LaTeX become `text`.
struct Replacement<'a> {
    length: usize,
    text: &'a str,
}

impl<'a> Replacement<'a> {
    fn new(length: usize, text: &'a str) -> Self {
        Self { length, text }
    }
}

/// A `Rewriter` holds the plain text so far, and what it must remember of the LaTeX before.
struct Rewriter {
    plain: String,
    /// These stretches of `plain` lie outside the formulas.
    outside: Vec<Span>,
    /// The present stretch of prose starts here. It is `None` inside a formula.
    prose_start: Option<usize>,
    /// This counts each `\{` that is not yet closed.
    open_braces: i32,
    is_in_long_formula: bool,
    /// This is true inside `\pmod{…}`, whose closing brace is dropped.
    is_in_modulus: bool,
    /// This is the last character written, other than white space.
    last_sign: char,
    /// The text never has these letters without `var`, so `\varphi` can be called phi.
    unused_greek: Vec<&'static str>,
}

impl Rewriter {
    fn new(text: &str) -> Self {
        let with_variants = GREEK.iter().filter_map(|name| name.strip_prefix("var"));
        let unused_greek = with_variants.filter(|name| !text.contains(&format!("\\{name}")));
        Self {
            plain: String::with_capacity(text.len()),
            outside: Vec::new(),
            prose_start: Some(0),
            open_braces: 0,
            is_in_long_formula: false,
            is_in_modulus: false,
            last_sign: ';',
            unused_greek: unused_greek.collect(),
        }
    }

    /// Returns what the start of `rest` becomes. Its first character is `first`.
    fn replacement<'a>(&mut self, rest: &'a str, first: char) -> Replacement<'a> {
        let (character, after) = rest.split_at(first.len_utf8());
        match first {
            '\\' => match command_name(rest) {
                "" => self.control_symbol(after),
                name => self.control_word(rest, name),
            },
            '$' if after.starts_with('$') => Replacement::new(2, SEPARATOR),
            '$' => Replacement::new(1, SEPARATOR),
            '}' if self.is_in_modulus => {
                self.is_in_modulus = false;
                Replacement::new(1, "")
            }
            '&' | '~' => Replacement::new(1, ""),
            '.' if self.is_full_stop(after) => Replacement::new(1, ""),
            _ => Replacement::new(character.len(), character),
        }
    }

    /// Returns whether the dot before `after` ends a sentence at the edge of a formula.
    fn is_full_stop(&self, after: &str) -> bool {
        after.trim_start().starts_with(['$', '\\']) && !self.plain.ends_with('.')
    }

    /// Rewrites a backslash that no letter follows. The text `after` starts behind the backslash.
    fn control_symbol(&mut self, after: &str) -> Replacement<'static> {
        match after.chars().next() {
            Some('[' | ']' | '(' | ')') => Replacement::new(2, SEPARATOR),
            Some('{') => {
                self.open_braces += 1;
                Replacement::new(2, "{")
            }
            Some('}') => {
                self.open_braces -= 1;
                Replacement::new(2, "}")
            }
            Some('\\') => self.row_end(&after[1..]),
            // An accent becomes letters, so that its word stays in one piece.
            Some('"' | '\'') if after[1..].starts_with('{') && after.get(3..4) == Some("}") => {
                Replacement::new(5, "ööööö")
            }
            Some('"' | '\'') => Replacement::new(2, "öö"),
            Some(',' | ';' | ':' | '!' | ' ') => Replacement::new(2, ""),
            _ => Replacement::new(1, ""),
        }
    }

    /// Rewrites the `\\` before `after`. It separates two polynomials, unless the row goes on.
    fn row_end(&self, after: &str) -> Replacement<'static> {
        let space = row_space_length(after).unwrap_or(0);
        let goes_on = self.is_in_long_formula || row_goes_on(self.last_sign, &after[space..]);
        let text = if goes_on { "" } else { SEPARATOR };
        Replacement::new("\\\\".len() + space, text)
    }

    /// Rewrites the command `name`, with which `rest` starts.
    fn control_word<'a>(&mut self, rest: &'a str, name: &'a str) -> Replacement<'a> {
        let length = 1 + name.len();
        let (written, after) = rest.split_at(length);
        if let Some(letter) = name.strip_prefix("var")
            && self.unused_greek.contains(&letter)
        {
            return Replacement::new(length, letter);
        }
        match name {
            "pmod" if after.starts_with('{') => {
                self.is_in_modulus = true;
                Replacement::new(length + 1, "mod ")
            }
            "newcommand" | "renewcommand" | "DeclareMathOperator" | "newtheorem" => {
                let line_length = rest.find('\n').unwrap_or(rest.len());
                Replacement::new(line_length, "")
            }
            "right" if after.starts_with('.') && self.open_braces > 0 => {
                self.open_braces -= 1;
                Replacement::new(length + 1, "}")
            }
            "quad" | "qquad" if self.is_gap_in_polynomial(after) => Replacement::new(length, ""),
            "quad" | "qquad" => Replacement::new(length, SEPARATOR),
            _ => match command(name, after) {
                Some(known) => Replacement::new(length + known.length, known.text),
                None => Replacement::new(length, written),
            },
        }
    }

    /// Returns whether the `\quad` before `after` stands beside an operator, or before another gap.
    fn is_gap_in_polynomial(&self, after: &str) -> bool {
        let next = after.trim_start();
        "+-*=".contains(self.last_sign)
            || next.starts_with(['+', '-', '='])
            || next.starts_with("\\q")
    }

    /// Takes note if a formula begins or ends at the start of `rest`.
    fn follow_formulas(&mut self, rest: &str) {
        let is_bracket =
            rest.strip_prefix('\\').is_some_and(|after| after.starts_with(['[', ']', '(', ')']));
        if is_bracket || rest.starts_with('$') {
            self.cross_formula_edge();
            return;
        }
        let name = command_name(rest);
        if name != "begin" && name != "end" {
            return;
        }
        let Some(environment) = argument(&rest[1 + name.len()..]) else { return };
        let environment = environment.content.trim_end_matches('*');
        let begins = name == "begin";
        if is_among(LONG_FORMULAS, environment) {
            self.is_in_long_formula = begins;
        }
        // A display can begin only in prose, and end only in a formula.
        let is_in_prose = self.prose_start.is_some();
        if is_among(DISPLAYS, environment) && begins == is_in_prose {
            self.cross_formula_edge();
        }
    }

    /// Passes from prose into a formula, or from a formula into prose.
    fn cross_formula_edge(&mut self) {
        if self.prose_start.is_some() {
            self.end_prose();
        } else {
            self.prose_start = Some(self.plain.len());
        }
    }

    fn end_prose(&mut self) {
        if let Some(start) = self.prose_start.take() {
            self.outside.push(Span { start, end: self.plain.len() });
        }
    }

    /// Writes `new` in the place of `old`, after enough spaces to make it as long.
    fn write(&mut self, old: &str, new: &str) {
        let padding = old.encode_utf16().count().saturating_sub(new.encode_utf16().count());
        self.plain.extend(blank(old).take(padding));
        self.plain.push_str(new);
        if let Some(sign) = new.trim_end().chars().next_back() {
            self.last_sign = sign;
        }
    }
}

/// Returns the letters of the command that the text starts with. They are empty if there is none.
fn command_name(text: &str) -> &str {
    let Some(after) = text.strip_prefix('\\') else { return "" };
    let letters = after.bytes().take_while(u8::is_ascii_alphabetic).count();
    &after[..letters]
}

/// Returns the length of the `[2pt]` with which the end of a row may give the space below it.
fn row_space_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix('[')?;
    let near = inside.get(..ROW_SPACE_REACH.min(inside.len()))?;
    Some(near.find(']')? + "[]".len())
}

/// Returns whether the row that starts at `after` continues the polynomial above it.
///
/// It does if the row above ends in an operator, or if this row starts with a plus. A minus could
/// start a new polynomial, so it counts only in a row that is indented and is no equation.
fn row_goes_on(last_sign: char, after: &str) -> bool {
    let start = after.trim_start();
    let mut content = start;
    while let Some(rest) = INDENTS.iter().find_map(|indent| content.strip_prefix(indent)) {
        content = rest.trim_start();
    }
    if "+-*".contains(last_sign) || content.starts_with('+') {
        return true;
    }
    let is_indented = content.len() < start.len();
    let before_next_command = content.split('\\').next().unwrap_or("");
    content.starts_with('-') && is_indented && !before_next_command.contains('=')
}
