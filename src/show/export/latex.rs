//! Explanations as LaTeX that pdflatex sets with amsmath and amssymb alone.

use super::plain::sign;
use crate::show::text::{Addend, Atom, Formula, Power, Span, Text, greek};

/// A longer number gets places at which a line may break.
const DIGITS_IN_A_PIECE: usize = 30;
/// A list may break at a comma that has more atoms than this after it.
const ATOMS_KEPT_TOGETHER: usize = 8;

pub fn text(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Math(math) => format!("${}$", formula(math)),
        Span::Words(words) | Span::Step { words, .. } | Span::Keyword { words, .. } => {
            words.chars().map(in_words).collect()
        }
    };
    text.0.iter().map(span).collect()
}

/// Without dollar signs on either side.
pub fn formula(formula: &Formula) -> String {
    Writer { marks_breaks: true }.formula(formula)
}

/// For Markdown's renderers, which break lines as they like.
pub fn unbroken(formula: &Formula) -> String {
    Writer { marks_breaks: false }.formula(formula)
}

#[derive(Clone, Copy)]
struct Writer {
    marks_breaks: bool,
}

impl Writer {
    fn formula(self, Formula(atoms): &Formula) -> String {
        let symbol =
            |symbol: char| command(symbol).map_or_else(|| symbol.to_string(), String::from);
        let atom = |(at, atom): (usize, &Atom)| match atom {
            Atom::Member(k) => format!("f_{{{}}}", k + 1),
            Atom::Pair(i, j) => format!("S(f_{{{}}}, f_{{{}}})", i + 1, j + 1),
            Atom::Single(only) => self.addend(only, true),
            Atom::Polynomial(sum) => {
                let listed =
                    sum.addends.iter().enumerate().map(|(at, next)| self.addend(next, at == 0));
                let omitted = format!(" + \\cdots \\text{{ ({} more terms)}}", sum.omitted);
                listed.chain((sum.omitted > 0).then_some(omitted)).collect()
            }
            Atom::Function(name) => format!("\\operatorname{{{name}}}"),
            Atom::Operator(operator) => format!(" {} ", symbol(*operator)),
            Atom::Symbol(',') if self.marks_breaks && atoms.len() - at > ATOMS_KEPT_TOGETHER => {
                ",\\allowbreak ".into()
            }
            Atom::Symbol(',') => ", ".into(),
            Atom::Symbol(other) => symbol(*other),
        };
        joined(atoms.iter().enumerate().map(atom)).trim().into()
    }

    fn addend(self, addend: &Addend, is_first: bool) -> String {
        let Addend { numerator, denominator, powers, .. } = addend;
        let number = match (self.number(numerator), self.number(denominator)) {
            (top, _) if denominator.is_empty() => top,
            (top, bottom) if numerator.len().max(denominator.len()) > DIGITS_IN_A_PIECE => {
                format!("({top}/{bottom})")
            }
            (top, bottom) => format!("\\frac{{{top}}}{{{bottom}}}"),
        };
        // Side by side, longer names would run into one.
        let has_long_name = powers.iter().any(|power| power.stem.chars().count() > 1);
        let factor = |(at, next): (usize, &Power)| {
            if at > 0 && has_long_name { format!("\\cdot {}", power(next)) } else { power(next) }
        };
        let term = joined(powers.iter().enumerate().map(factor));
        let body = match (addend.is_marked, powers.is_empty()) {
            (false, _) => number + &term,
            (true, false) => format!("{number}\\underline{{{term}}}"),
            (true, true) => format!("\\underline{{{number}}}"),
        };
        sign(addend, is_first).to_owned() + &body
    }

    fn number(self, digits: &str) -> String {
        let pieces = digits.as_bytes().chunks(DIGITS_IN_A_PIECE).map(String::from_utf8_lossy);
        Vec::from_iter(pieces).join(if self.marks_breaks { "\\allowbreak " } else { "" })
    }
}

fn power(Power { stem, index, exponent }: &Power) -> String {
    let script = |sign, text: &str| {
        if text.is_empty() { String::new() } else { format!("{sign}{{{text}}}") }
    };
    if stem == "√" {
        return format!("\\sqrt{{{index}}}");
    }
    letters(stem)
        + &script('_', &joined(index.chars().map(letter)))
        + &script('^', &exponent.replace('∞', "\\infty"))
}

/// Keeps a command's name apart from a letter after it.
fn append(latex: &mut String, next: &str) {
    let ends_in_command = latex.trim_end_matches(|c: char| c.is_ascii_alphabetic()).ends_with('\\');
    if ends_in_command && next.starts_with(|c: char| c.is_ascii_alphabetic()) {
        latex.push(' ');
    }
    latex.push_str(next);
}

fn joined(parts: impl Iterator<Item = String>) -> String {
    let mut latex = String::new();
    parts.for_each(|part| append(&mut latex, &part));
    latex
}

fn letters(stem: &str) -> String {
    let latex = joined(stem.chars().map(letter));
    if stem.chars().count() > 1 { format!("\\mathit{{{latex}}}") } else { latex }
}

fn letter(c: char) -> String {
    const LIKE_LATIN: [(&str, &str); 2] = [("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX"), ("ο", "o")];
    let twin = LIKE_LATIN
        .iter()
        .flat_map(|(greek, latin)| greek.chars().zip(latin.chars()))
        .find(|twins| twins.0 == c);
    match (twin, greek::name_of(c)) {
        (Some((_, latin)), _) => format!("\\mathrm{{{latin}}}"),
        (_, Some(name)) => format!("\\{name}"),
        _ if c.is_ascii() => c.into(),
        _ if ('À'..='ÿ').contains(&c) && !"ÐðÞþ".contains(c) => format!("\\textit{{{c}}}"),
        // pdflatex has no glyph for it, and its number at least keeps it apart from others.
        _ => format!("\\text{{[U+{:04X}]}}", c as u32),
    }
}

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
