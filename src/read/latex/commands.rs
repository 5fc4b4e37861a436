//! This module says what LaTeX's named commands, such as `\cdot` and `\mathbb`, become in plain notation.

use super::{Replacement, SEPARATOR};
use crate::read::names::GREEK;

/// An optional argument, as in `\item[(a)]`, must be closed within this many characters.
const OPTION_REACH: usize = 40;

/// These commands only change the look of what follows them.
const IGNORED: &str = "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle nonumber notag \
    mathopen mathclose noindent maketitle centering bf it em rm";
/// Each of these commands ends the formula before it.
const BREAKS: &str = "par newline medskip bigskip smallskip newpage hfill question part";
/// Each of these commands stands for its argument.
const FONTS: &str = "mathbb mathbf mathrm mathit mathcal mathfrak mathsf operatorname boldsymbol text mbox textrm textbf \
    textit texttt textsc emph underline";
/// The argument of these commands is no part of the mathematics.
const LABELS: &str = "label tag hspace vspace ref eqref cite section subsection paragraph title author date documentclass usepackage";
/// Each entry lists some commands, and gives the sign that they stand for.
const SIGNS: [(&str, &str); 25] = [
    ("partial", "∂"),
    ("frac dfrac tfrac", "\\frac"),
    ("cdot times ast", "*"),
    ("langle", "⟨"),
    ("rangle", "⟩"),
    ("lbrace", "{"),
    ("rbrace", "}"),
    ("coloneqq", ":="),
    ("colon", ":"),
    ("subset subseteq in notin trianglelefteq", "⊂"),
    ("nu", "ν"),
    ("xi", "ξ"),
    ("succ", "≻"),
    ("prec", "≺"),
    ("gt", ">"),
    ("lt", "<"),
    ("cap", "∩"),
    ("dots ldots cdots", "…"),
    ("mod bmod pmod", "mod"),
    ("Q QQ", "ℚ"),
    ("R RR", "ℝ"),
    ("C CC", "ℂ"),
    ("Z ZZ", "ℤ"),
    ("F FF", "𝔽"),
    ("lex", "lex"),
];

/// Returns whether `name` is one of `names`, which are separated by spaces.
pub fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// An `Argument` is a `{…}` on one line, with no braces inside it.
pub struct Argument<'a> {
    /// The length includes the braces, and any spaces before them.
    length: usize,
    pub content: &'a str,
}

/// Returns the argument that the text starts with, if there is one.
pub fn argument(text: &str) -> Option<Argument<'_>> {
    let opened = text.trim_start_matches(' ').strip_prefix('{')?;
    let end = opened.find(['{', '}', '\n'])?;
    let after = opened[end..].strip_prefix('}')?;
    Some(Argument { length: text.len() - after.len(), content: &opened[..end] })
}

/// Returns the length of the `[…]` that the text starts with, or 0 if there is none.
fn option_length(text: &str) -> usize {
    let Some(inside) = text.strip_prefix('[') else { return 0 };
    let closer = inside.char_indices().take(OPTION_REACH).find(|&(_, c)| c == ']');
    closer.map_or(0, |(end, _)| end + "[]".len())
}

/// Returns what the command `name` becomes, or `None` if it is unknown or lacks its argument.
/// The length of the replacement counts only what the command takes from the text `after` it.
pub fn command<'a>(name: &'a str, after: &'a str) -> Option<Replacement<'a>> {
    if let Some(sign) = sign(name) {
        return Some(Replacement::new(0, sign));
    }
    match name {
        "left" if after.starts_with('.') => Some(Replacement::new(1, "")),
        "item" => Some(Replacement::new(option_length(after), SEPARATOR)),
        "mathbb" => blackboard_letter(after),
        "begin" | "end" => environment_edge(name, after),
        _ if is_among(LABELS, name) => label(name, after),
        _ if is_among(FONTS, name) => match argument(after) {
            Some(words) => Some(Replacement::new(words.length, words.content.trim())),
            None => Some(Replacement::new(0, "")),
        },
        _ if is_among(BREAKS, name) => Some(Replacement::new(0, SEPARATOR)),
        _ if is_among(IGNORED, name) => Some(Replacement::new(0, "")),
        _ if GREEK.iter().any(|letter| letter.eq_ignore_ascii_case(name)) => {
            Some(Replacement::new(0, name))
        }
        _ => None,
    }
}

fn sign(name: &str) -> Option<&'static str> {
    let (_, sign) = SIGNS.iter().find(|(names, _)| is_among(names, name))?;
    Some(sign)
}

/// Both `\mathbb{Q}` and `\mathbb Q` become ℚ.
fn blackboard_letter(after: &str) -> Option<Replacement<'_>> {
    let letter = match argument(after) {
        Some(braced) => braced,
        None => Argument { length: 2, content: after.get(1..2)? },
    };
    if letter.content.len() == 1
        && let Some(sign) = sign(letter.content)
    {
        return Some(Replacement::new(letter.length, sign));
    }
    Some(Replacement::new(letter.length, letter.content))
}

/// A `\begin` or an `\end` takes the name of its environment, and a table's layout of columns.
fn environment_edge(name: &str, after: &str) -> Option<Replacement<'static>> {
    let environment = argument(after)?;
    let mut length = environment.length;
    let has_columns = name == "begin" && is_among("array alignat alignat*", environment.content);
    if has_columns && let Some(columns) = argument(&after[length..]) {
        length += columns.length;
    }
    Some(Replacement::new(length, SEPARATOR))
}

/// A label is dropped with its argument. It ends a formula, unless it is one that may stand inside.
fn label(name: &str, after: &str) -> Option<Replacement<'static>> {
    let skipped = option_length(after) + usize::from(after.starts_with('*'));
    let length = skipped + argument(&after[skipped..])?.length;
    let text = if is_among("label tag hspace", name) { "" } else { SEPARATOR };
    Some(Replacement::new(length, text))
}
