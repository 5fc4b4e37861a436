//! From characters to tokens, in the spellings of keyboards and of typeset pages.

use super::source::{Source, Span};
use crate::error::Result;
use crate::math::algebra::{Integer, Rational};

pub const MAX_DIGITS: usize = 100_000;
pub const NUMBER_LIMIT: &str = "This number is past the limit of 100,000 digits.";
pub const MAX_NAME: usize = 256;
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const VULGAR_FRACTIONS: [(&str, i8); 6] =
    [("½", 2), ("⅓⅔", 3), ("¼½¾", 4), ("⅕⅖⅗⅘", 5), ("⅙⅓½⅔⅚", 6), ("⅛¼⅜½⅝¾⅞", 8)];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Number(Box<Rational>),
    /// Letters, digits and underscores: one name, or several run together.
    Word(Box<str>),
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    Equals,
    Colon,
    /// Holds the bracket that must close it.
    Open(char),
    Close(char),
    /// A comma or a semicolon.
    Separator,
    FullStop,
    /// LaTeX's `\frac`.
    Fraction,
    /// `∂`.
    Partial,
    Newline,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

/// Appends the tokens of one line. `is_marker` says which of e and E may start a power of ten.
pub fn scan(
    source: Source,
    line: &str,
    is_marker: &dyn Fn(char) -> bool,
    tokens: &mut Vec<Token>,
) -> Result<()> {
    let mut rest = line;
    while let Some(first) = rest.chars().next() {
        let span = |length: usize| source.span_of(&rest[..length]);
        let refuse = |length, message: String| source.error(span(length), message);
        let (kind, length) =
            if first.is_whitespace() || matches!(first, '\u{200b}' | '\u{2062}' | '\u{feff}') {
                rest = &rest[first.len_utf8()..];
                continue;
            } else if first.is_ascii_digit() && takes_one_digit(source, tokens) {
                (Kind::Number(Box::new(Integer::from(first as u32 - '0' as u32).into())), 1)
            } else if first.is_ascii_digit() || (first == '.' && digits(&rest[1..]) > 0) {
                let (value, length) = number(rest, is_marker);
                let too_long = || refuse(length, NUMBER_LIMIT.into());
                (Kind::Number(Box::new(value.ok_or_else(too_long)?)), length)
            } else if let Some((value, length)) = superscript(rest) {
                tokens.push(Token { kind: Kind::Caret, span: span(length) });
                (Kind::Number(Box::new(Integer::from(value).into())), length)
            } else if letter(first).is_some() {
                let (name, length) = word(rest);
                if name.len() > MAX_NAME {
                    return Err(refuse(
                        length,
                        format!("This name is past the limit of {MAX_NAME} letters."),
                    ));
                }
                (Kind::Word(name.into()), length)
            } else if first == '\\'
                && !rest.starts_with("\\frac")
                && rest[1..].starts_with(|c: char| c.is_ascii_alphabetic())
            {
                let length = 1 + rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
                return Err(refuse(
                    length,
                    format!("{} has no meaning in a polynomial.", source.quote(span(length))),
                ));
            } else {
                symbol(rest, first).ok_or_else(|| refuse(first.len_utf8(), stranger(first)))?
            };
        tokens.push(Token { kind, span: span(length) });
        rest = &rest[length..];
    }
    Ok(())
}

/// The raised number that the text starts with, and its length.
pub fn superscript(text: &str) -> Option<(u64, usize)> {
    let length = text.len() - text.trim_start_matches(|c| SUPERSCRIPTS.contains(c)).len();
    let digit = |c| SUPERSCRIPTS.chars().position(|digit| digit == c).unwrap_or(0) as u64;
    let value = text[..length]
        .chars()
        .fold(0u64, |value, c| value.saturating_mul(10).saturating_add(digit(c)));
    (length > 0).then_some((value, length))
}

/// `\frac12` is a half.
fn takes_one_digit(source: Source, tokens: &[Token]) -> bool {
    match tokens {
        [.., Token { kind: Kind::Fraction, .. }] => true,
        [.., Token { kind: Kind::Fraction, .. }, top] => {
            source.text(top.span).starts_with(|c: char| c.is_ascii_digit())
        }
        _ => false,
    }
}

fn symbol(text: &str, first: char) -> Option<(Kind, usize)> {
    let kind = match first {
        '*' if text.starts_with("**") => return Some((Kind::Caret, 2)),
        '=' if text.starts_with("==") => return Some((Kind::Equals, 2)),
        ':' if text.starts_with(":=") => return Some((Kind::Colon, 2)),
        '\\' if text.starts_with("\\frac") => return Some((Kind::Fraction, 5)),
        '∂' | '𝜕' => Kind::Partial,
        '+' => Kind::Plus,
        '-' | '−' | '–' | '—' | '‐' | '‑' | '‒' => Kind::Minus,
        '*' | '·' | '⋅' | '×' | '∗' | '∙' | '•' => Kind::Times,
        '/' | '÷' | '⁄' | '∕' => Kind::Divide,
        '^' | 'ˆ' => Kind::Caret,
        '=' => Kind::Equals,
        ':' | '≔' => Kind::Colon,
        ',' | ';' => Kind::Separator,
        '.' => Kind::FullStop,
        '(' => Kind::Open(')'),
        '[' => Kind::Open(']'),
        '{' => Kind::Open('}'),
        '<' | '⟨' | '\u{2329}' | '\u{3008}' | '‹' => Kind::Open('>'),
        ')' | ']' | '}' => Kind::Close(first),
        '>' | '⟩' | '\u{232a}' | '\u{3009}' | '›' => Kind::Close('>'),
        _ => Kind::Number(Box::new(vulgar_fraction(first)?)),
    };
    Some((kind, first.len_utf8()))
}

pub fn vulgar_fraction(sign: char) -> Option<Rational> {
    VULGAR_FRACTIONS.iter().find_map(|&(series, denominator)| {
        let numerator = series.chars().position(|c| c == sign)? + 1;
        Some(Rational::new(numerator.into(), denominator.into()))
    })
}

pub fn stranger(c: char) -> String {
    match c {
        '⁻' => "A negative exponent is not allowed in a polynomial.".into(),
        '√' => {
            "A root is not a polynomial. Use a new variable r, and add an equation such as r^2 = 2."
                .into()
        }
        '…' => "Write out what the dots stand for.".into(),
        '≠' | '≤' | '≥' => "An inequality is not a polynomial equation.".into(),
        '_' => "A subscript is letters or digits, straight after a name: x_1, x_{10} or x_{1,2}."
            .into(),
        _ if c.is_ascii_graphic() => format!("“{c}” has no meaning in a polynomial."),
        _ => format!("“{}” (U+{:04X}) has no meaning in a polynomial.", c.escape_debug(), c as u32),
    }
}

/// The plain form of a letter. A PDF's italic letters are characters of their own.
fn letter(c: char) -> Option<char> {
    let code = c as u32;
    match c {
        'ℎ' => Some('h'),
        'µ' => Some('μ'),
        '\u{1d400}'..='\u{1d6a3}' => {
            ('A'..='Z').chain('a'..='z').nth((code - 0x1d400) as usize % 52)
        }
        '\u{1d6fc}'..='\u{1d714}' => char::from_u32('α' as u32 + code - 0x1d6fc),
        // Raised and lowered letters would be exponents or indices, which a name cannot hold.
        'ª' | 'º' | '\u{2b0}'..='\u{2ff}' | '\u{1d2c}'..='\u{1dbf}' | '\u{2070}'..='\u{209f}' => {
            None
        }
        _ => c.is_alphabetic().then_some(c),
    }
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// The word that the text starts with, and its length there. x₁ and x_{1} both become x_1.
pub fn word(text: &str) -> (String, usize) {
    let (mut name, mut rest, mut is_lowered) = (String::new(), text, false);
    while let Some(c) = rest.chars().next() {
        let was_lowered = std::mem::replace(&mut is_lowered, ('₀'..='₉').contains(&c));
        if let Some(inside) = rest.strip_prefix("_{") {
            let length = inside
                .bytes()
                .take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b',')
                .count();
            let index = &inside[..length];
            if index.split(',').any(str::is_empty) || !inside[length..].starts_with('}') {
                break;
            }
            name.push('_');
            name.push_str(&index.replace(',', "_"));
            return (name, text.len() - inside.len() + length + 1);
        } else if is_lowered {
            name.extend((!was_lowered).then_some('_'));
            name.extend(char::from_digit(c as u32 - '₀' as u32, 10));
        } else if let Some(plain) = letter(c) {
            name.push(plain);
        } else if (c.is_ascii_digit() && !was_lowered)
            || (c == '_'
                && rest[1..]
                    .starts_with(|next: char| next.is_ascii_digit() || letter(next).is_some()))
        {
            name.push(c);
        } else {
            break;
        }
        rest = &rest[c.len_utf8()..];
    }
    (name, text.len() - rest.len())
}

/// The exact value of a decimal, unless it is too long, and its length.
pub fn number(text: &str, is_marker: &dyn Fn(char) -> bool) -> (Option<Rational>, usize) {
    let whole = &text[..digits(text)];
    let fraction =
        text[whole.len()..].strip_prefix('.').map_or("", |after| &after[..digits(after)]);
    let mut length = whole.len() + if fraction.is_empty() { 0 } else { 1 + fraction.len() };
    let mut power = Some(0);
    if let Some(after) = text[length..].strip_prefix(|c| matches!(c, 'e' | 'E') && is_marker(c)) {
        let sign = usize::from(after.starts_with(['+', '-']));
        if let count @ 1.. = digits(&after[sign..]) {
            power = after[..sign + count].parse::<i32>().ok();
            length += 1 + sign + count;
        }
    }
    let fits =
        |power: &i32| whole.len() + fraction.len() + power.unsigned_abs() as usize <= MAX_DIGITS;
    let value = power.filter(fits).and_then(|power| {
        let mantissa: Integer = [whole, fraction].concat().parse().ok()?;
        let shift = power - fraction.len() as i32;
        let scale = Integer::from(10).pow(shift.unsigned_abs() as usize);
        Some(if shift < 0 { Rational::new(mantissa, scale) } else { (mantissa * scale).into() })
    });
    (value, length)
}
