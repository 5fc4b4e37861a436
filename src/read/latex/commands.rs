//! This module knows the commands of LaTeX.

use crate::read::names::GREEK;

const IGNORED: &str = "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle nonumber notag \
    mathopen mathclose noindent maketitle centering bf it em rm";
/// Each ends what came before it.
const BREAKS: &str = "par newline medskip bigskip smallskip newpage hfill question part";
/// Each stands for its argument.
const FONTS: &str = "mathbb mathbf mathrm mathit mathcal mathfrak mathsf operatorname boldsymbol text mbox textrm textbf \
    textit texttt textsc emph underline";
/// Their argument is no part of the mathematics.
const LABELS: &str = "label tag hspace vspace ref eqref cite section subsection paragraph title author date documentclass usepackage";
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

pub fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// The length of the text up to the end of a leading `{…}` without braces inside, and what that holds.
pub fn argument(text: &str) -> Option<(usize, &str)> {
    let opened = text.trim_start_matches(' ').strip_prefix('{')?;
    let end = opened.find(['{', '}', '\n']).filter(|&at| opened[at..].starts_with('}'))?;
    Some((text.len() - opened.len() + end + 1, &opened[..end]))
}

/// How much more of the text a command takes, and what it all becomes.
pub fn command<'a>(name: &'a str, after: &'a str) -> Option<(usize, &'a str)> {
    if let Some((_, sign)) = SIGNS.iter().find(|(names, _)| is_among(names, name)) {
        return Some((0, sign));
    }
    let optional = after
        .strip_prefix('[')
        .and_then(|rest| rest.chars().take(40).position(|c| c == ']').and(rest.find(']')))
        .map_or(0, |end| end + 2);
    Some(match name {
        "left" if after.starts_with('.') => (1, ""),
        "item" => (optional, ";"),
        "mathbb" => {
            let (length, letter) = argument(after).or(after.get(1..2).map(|letter| (2, letter)))?;
            (
                length,
                SIGNS
                    .iter()
                    .find(|(names, _)| letter.len() == 1 && is_among(names, letter))
                    .map_or(letter, |(_, sign)| sign),
            )
        }
        "begin" | "end" => {
            let (length, environment) = argument(after)?;
            let has_columns =
                name == "begin" && ["array", "alignat", "alignat*"].contains(&environment);
            (
                length
                    + argument(&after[length..])
                        .filter(|_| has_columns)
                        .map_or(0, |columns| columns.0),
                ";",
            )
        }
        _ if is_among(LABELS, name) => {
            let skipped = optional + usize::from(after.starts_with('*'));
            (
                skipped + argument(&after[skipped..])?.0,
                if is_among("label tag hspace", name) { "" } else { ";" },
            )
        }
        _ if is_among(FONTS, name) => {
            argument(after).map_or((0, ""), |(length, words)| (length, words.trim()))
        }
        _ if is_among(BREAKS, name) => (0, ";"),
        _ if is_among(IGNORED, name) => (0, ""),
        _ if GREEK.iter().any(|letter| letter.eq_ignore_ascii_case(name)) => (0, name),
        _ => return None,
    })
}
