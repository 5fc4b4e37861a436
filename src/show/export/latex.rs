//! This module writes sentences and formulas as LaTeX that pdflatex sets with amsmath and amssymb alone.

use super::plain::sign;
use crate::show::text::{Addend, Atom, Formula, Power, Span, Sum, Text, Words, greek};

/// A longer number gets places at which a line may break.
const DIGITS_IN_A_PIECE: usize = 30;
/// A list may break at a comma that has more atoms than this after it.
const ATOMS_KEPT_TOGETHER: usize = 8;

/// These Greek letters have no command, because they look like the Latin letters below them.
const GREEK_TWINS: &str = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
const LATIN_TWINS: &str = "ABEZHIKMNOPTXo";

/// Writes a sentence, with dollar signs around its formulas.
pub fn text(text: &Text, words: Words) -> String {
    let mut latex = String::new();
    for span in &text.0 {
        match span {
            Span::Math(math) => latex += &format!("${}$", formula(math, words)),
            _ => latex.extend(span.reading(words).chars().map(in_words)),
        }
    }
    latex
}

/// Writes a formula, without dollar signs.
pub fn formula(formula: &Formula, words: Words) -> String {
    Writer { words, marks_breaks: true }.formula(formula)
}

/// Writes a formula for the renderers of Markdown, which break lines as they like.
pub fn unbroken(formula: &Formula, words: Words) -> String {
    Writer { words, marks_breaks: false }.formula(formula)
}

#[derive(Clone, Copy)]
struct Writer {
    words: Words,
    marks_breaks: bool,
}

impl Writer {
    fn formula(self, Formula(atoms): &Formula) -> String {
        let mut latex = String::new();
        for (at, atom) in atoms.iter().enumerate() {
            let may_break = self.marks_breaks && atoms.len() - at > ATOMS_KEPT_TOGETHER;
            append(&mut latex, &self.atom(atom, may_break));
        }
        latex.trim().into()
    }

    fn atom(self, atom: &Atom, may_break: bool) -> String {
        match atom {
            Atom::Member(k) => format!("f_{{{}}}", k + 1),
            Atom::Pair(i, j) => format!("S(f_{{{}}}, f_{{{}}})", i + 1, j + 1),
            Atom::Single(only) => self.addend(only, true),
            Atom::Polynomial(sum) => self.polynomial(sum),
            Atom::Function(name) => format!("\\operatorname{{{name}}}"),
            Atom::Operator(operator) => format!(" {} ", symbol(*operator)),
            Atom::Symbol(',') if may_break => ",\\allowbreak ".into(),
            Atom::Symbol(',') => ", ".into(),
            Atom::Symbol(other) => symbol(*other),
            Atom::Worded(both) => self.formula(both.get(self.words)),
        }
    }

    fn polynomial(self, sum: &Sum) -> String {
        let mut latex = String::new();
        for (at, next) in sum.addends.iter().enumerate() {
            latex += &self.addend(next, at == 0);
        }
        if sum.omitted > 0 {
            latex += &format!(" + \\cdots \\text{{ ({} more terms)}}", sum.omitted);
        }
        latex
    }

    fn addend(self, addend: &Addend, is_first: bool) -> String {
        let sign = sign(addend, is_first);
        let number = self.coefficient(addend);
        let term = product(&addend.powers);
        if !addend.is_marked {
            format!("{sign}{number}{term}")
        } else if addend.powers.is_empty() {
            format!("{sign}\\underline{{{number}}}")
        } else {
            format!("{sign}{number}\\underline{{{term}}}")
        }
    }

    fn coefficient(self, Addend { numerator, denominator, .. }: &Addend) -> String {
        let top = self.number(numerator);
        let bottom = self.number(denominator);
        if denominator.is_empty() {
            top
        } else if numerator.len().max(denominator.len()) > DIGITS_IN_A_PIECE {
            format!("({top}/{bottom})")
        } else {
            format!("\\frac{{{top}}}{{{bottom}}}")
        }
    }

    fn number(self, digits: &str) -> String {
        let pieces = digits.as_bytes().chunks(DIGITS_IN_A_PIECE).map(String::from_utf8_lossy);
        let joint = if self.marks_breaks { "\\allowbreak " } else { "" };
        pieces.collect::<Vec<_>>().join(joint)
    }
}

fn product(powers: &[Power]) -> String {
    // Side by side, longer names would run into one.
    let has_long_name = powers.iter().any(|power| power.stem.chars().count() > 1);
    let mut latex = String::new();
    for (at, next) in powers.iter().enumerate() {
        if at > 0 && has_long_name {
            latex += "\\cdot ";
        }
        append(&mut latex, &power(next));
    }
    latex
}

fn power(Power { stem, index, exponent }: &Power) -> String {
    if stem == "√" {
        return format!("\\sqrt{{{index}}}");
    }
    let mut latex = letters(stem);
    if stem.chars().count() > 1 {
        latex = format!("\\mathit{{{latex}}}");
    }
    if !index.is_empty() {
        latex += &format!("_{{{}}}", letters(index));
    }
    if !exponent.is_empty() {
        latex += &format!("^{{{}}}", exponent.replace('∞', "\\infty"));
    }
    latex
}

/// Appends LaTeX, with a space where a letter would otherwise run into a command's name.
fn append(latex: &mut String, next: &str) {
    let ends_in_command = latex.trim_end_matches(|c: char| c.is_ascii_alphabetic()).ends_with('\\');
    if ends_in_command && next.starts_with(|c: char| c.is_ascii_alphabetic()) {
        latex.push(' ');
    }
    latex.push_str(next);
}

fn letters(name: &str) -> String {
    let mut latex = String::new();
    for c in name.chars() {
        append(&mut latex, &letter(c));
    }
    latex
}

fn letter(c: char) -> String {
    let mut twins = GREEK_TWINS.chars().zip(LATIN_TWINS.chars());
    if let Some((_, latin)) = twins.find(|&(greek, _)| greek == c) {
        format!("\\mathrm{{{latin}}}")
    } else if let Some(name) = greek::name_of(c) {
        format!("\\{name}")
    } else if c.is_ascii() {
        c.into()
    } else if ('À'..='ÿ').contains(&c) && !"ÐðÞþ".contains(c) {
        format!("\\textit{{{c}}}")
    } else {
        // pdflatex has no glyph for this letter, and its number at least keeps it apart from others.
        format!("\\text{{[U+{:04X}]}}", c as u32)
    }
}

fn symbol(symbol: char) -> String {
    command(symbol).map_or_else(|| symbol.to_string(), String::from)
}

/// Returns the command for a symbol that pdflatex cannot take as it is.
fn command(symbol: char) -> Option<&'static str> {
    Some(match symbol {
        '·' => "\\cdot",
        '≺' => "\\prec",
        '≻' => "\\succ",
        '≤' => "\\le",
        '≥' => "\\ge",
        '≠' => "\\ne",
        '≈' => "\\approx",
        '…' => "\\ldots",
        '⋯' => "\\cdots",
        '∩' => "\\cap",
        '⟨' => "\\langle",
        '⟩' => "\\rangle",
        '×' => "\\times",
        '→' => "\\to",
        '\u{2002}' => "\\;",
        '↑' => "\\uparrow",
        'ℚ' => "\\mathbb{Q}",
        '−' => "-",
        '\u{a0}' => "~",
        '\u{2009}' => "\\,",
        _ => return None,
    })
}

/// Writes one character of a sentence, outside mathematics.
fn in_words(c: char) -> String {
    match c {
        '#' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '^' | '~' => format!("\\{c}{{}}"),
        '<' | '>' | '|' => format!("${c}$"),
        '[' | ']' => format!("{{{c}}}"),
        '\u{a0}' => "~".into(),
        '–' => "--".into(),
        '’' => "'".into(),
        '“' => "``".into(),
        '”' => "''".into(),
        'ö' => "\\\"o".into(),
        _ if c.is_ascii() => c.into(),
        _ => format!("${}$", command(c).map_or_else(|| letter(c), String::from)),
    }
}
