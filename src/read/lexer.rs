//! This module cuts a line into tokens. It knows the spellings of keyboards and of typeset pages.

use super::source::{Source, Span};
use crate::error::Result;
use crate::limits::{MAX_NAME_LETTERS, MAX_NUMBER_DIGITS, with_commas};
use crate::math::algebra::{Integer, Rational};

const FRACTION_COMMAND: &str = "\\frac";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// Each entry lists the fractions with one denominator, from the numerator 1 upwards.
const VULGAR_FRACTIONS: [(&str, i8); 6] =
    [("½", 2), ("⅓⅔", 3), ("¼½¾", 4), ("⅕⅖⅗⅘", 5), ("⅙⅓½⅔⅚", 6), ("⅛¼⅜½⅝¾⅞", 8)];

/// A `Kind` says what a token means, however it is spelt.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Number(Box<Rational>),
    /// A word has letters, digits and underscores. It is one name, or several run together.
    Word(Box<str>),
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    Equals,
    Colon,
    /// An opening bracket holds the bracket that must close it.
    Open(char),
    Close(char),
    /// A separator is a comma or a semicolon.
    Separator,
    FullStop,
    /// This is LaTeX's `\frac`.
    Fraction,
    /// This is the sign `∂`.
    Partial,
    Newline,
}

/// A `Token` is a number, a word or a sign, with its place in the text.
#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

impl Token {
    /// Returns the word, if the token is one.
    pub fn word(&self) -> Option<&str> {
        match &self.kind {
            Kind::Word(word) => Some(word),
            _ => None,
        }
    }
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
        if is_invisible(first) {
            rest = &rest[first.len_utf8()..];
            continue;
        }
        let token = if first.is_ascii_digit() && takes_one_digit(source, tokens) {
            let digit = Integer::from(first as u32 - '0' as u32);
            number_token(digit.into(), source.span_of(&rest[..1]))
        } else if let Some((exponent, length)) = superscript(rest) {
            // A raised number is two tokens, as if it had been typed with a caret.
            let span = source.span_of(&rest[..length]);
            tokens.push(Token { kind: Kind::Caret, span });
            number_token(Integer::from(exponent).into(), span)
        } else if first.is_ascii_digit() || (first == '.' && count_digits(&rest[1..]) > 0) {
            scan_number(source, rest, is_marker)?
        } else if plain_letter(first).is_some() {
            scan_word(source, rest)?
        } else {
            scan_symbol(source, rest, first)?
        };
        rest = &rest[token.span.end - token.span.start..];
        tokens.push(token);
    }
    Ok(())
}

/// Besides white space, this allows a zero-width space, an invisible times and a byte order mark.
fn is_invisible(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{2062}' | '\u{feff}')
}

/// Returns whether the next digit is a whole argument of `\frac`, as both are in `\frac12`.
fn takes_one_digit(source: Source, tokens: &[Token]) -> bool {
    match tokens {
        [.., Token { kind: Kind::Fraction, .. }] => true,
        [.., Token { kind: Kind::Fraction, .. }, numerator] => {
            source.text(numerator.span).starts_with(|c: char| c.is_ascii_digit())
        }
        _ => false,
    }
}

fn number_token(value: Rational, span: Span) -> Token {
    Token { kind: Kind::Number(Box::new(value)), span }
}

fn scan_number(source: Source, text: &str, is_marker: &dyn Fn(char) -> bool) -> Result<Token> {
    let (value, length) = number(text, is_marker);
    let span = source.span_of(&text[..length]);
    match value {
        Some(value) => Ok(number_token(value, span)),
        None => Err(source.error(span, number_too_long())),
    }
}

fn scan_word(source: Source, text: &str) -> Result<Token> {
    let (name, length) = word(text);
    let span = source.span_of(&text[..length]);
    if name.chars().count() > MAX_NAME_LETTERS {
        let message = format!("This name is past the limit of {MAX_NAME_LETTERS} letters.");
        return Err(source.error(span, message));
    }
    Ok(Token { kind: Kind::Word(name.into()), span })
}

fn scan_symbol(source: Source, text: &str, first: char) -> Result<Token> {
    if let Some((kind, length)) = symbol(text, first) {
        return Ok(Token { kind, span: source.span_of(&text[..length]) });
    }
    if first == '\\' {
        let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
        if letters > 0 {
            let command = source.span_of(&text[..=letters]);
            let message = format!("{} has no meaning in a polynomial.", source.quote(command));
            return Err(source.error(command, message));
        }
    }
    let span = source.span_of(&text[..first.len_utf8()]);
    Err(source.error(span, stranger(first)))
}

/// Returns the sign that the text starts with, and its length.
fn symbol(text: &str, first: char) -> Option<(Kind, usize)> {
    let kind = match first {
        '*' if text.starts_with("**") => return Some((Kind::Caret, 2)),
        '=' if text.starts_with("==") => return Some((Kind::Equals, 2)),
        ':' if text.starts_with(":=") => return Some((Kind::Colon, 2)),
        '\\' if text.starts_with(FRACTION_COMMAND) => {
            return Some((Kind::Fraction, FRACTION_COMMAND.len()));
        }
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

/// Returns the value of a fraction that is one character, such as ¾.
pub fn vulgar_fraction(sign: char) -> Option<Rational> {
    for (series, denominator) in VULGAR_FRACTIONS {
        if let Some(at) = series.chars().position(|c| c == sign) {
            let numerator = at + 1;
            return Some(Rational::new(numerator.into(), denominator.into()));
        }
    }
    None
}

/// Returns the message for a character that cannot stand in a polynomial.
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

/// Returns the raised number that the text starts with, and its length. A huge one becomes `u64::MAX`.
pub fn superscript(text: &str) -> Option<(u64, usize)> {
    let mut value: u64 = 0;
    let mut length = 0;
    for c in text.chars() {
        let Some(digit) = SUPERSCRIPTS.chars().position(|raised| raised == c) else { break };
        value = value.saturating_mul(10).saturating_add(digit as u64);
        length += c.len_utf8();
    }
    (length > 0).then_some((value, length))
}

/// Returns the plain form of a letter, or `None` if `c` cannot be a letter of a name.
/// The italic letters that are copied from a PDF are characters of their own.
fn plain_letter(c: char) -> Option<char> {
    let code = c as u32;
    match c {
        'ℎ' => Some('h'),
        'µ' => Some('μ'),
        // Unicode has the 52 Latin letters in one mathematical font after another.
        '\u{1d400}'..='\u{1d6a3}' => {
            let at = (code - 0x1d400) as usize % 52;
            ('A'..='Z').chain('a'..='z').nth(at)
        }
        // These are the small Greek letters in italics.
        '\u{1d6fc}'..='\u{1d714}' => char::from_u32('α' as u32 + code - 0x1d6fc),
        // Raised and lowered letters would be exponents or indices, which a name cannot hold.
        'ª' | 'º' | '\u{2b0}'..='\u{2ff}' | '\u{1d2c}'..='\u{1dbf}' | '\u{2070}'..='\u{209f}' => {
            None
        }
        _ => c.is_alphabetic().then_some(c),
    }
}

/// Returns the plain form of a lowered digit, such as 2 for ₂.
pub fn subscript_digit(c: char) -> Option<char> {
    match c {
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
        _ => None,
    }
}

/// Returns the word that the text starts with, and its length there. Both x₁ and x_{1} become x_1.
pub fn word(text: &str) -> (String, usize) {
    let mut name = String::new();
    let mut rest = text;
    let mut follows_subscript = false;
    while let Some(c) = rest.chars().next() {
        if let Some(index) = braced_index(rest) {
            name.push('_');
            name.push_str(&index.replace(',', "_"));
            rest = &rest["_{}".len() + index.len()..];
            break;
        }
        let subscript = subscript_digit(c);
        if let Some(digit) = subscript {
            if !follows_subscript {
                name.push('_');
            }
            name.push(digit);
        } else if let Some(letter) = plain_letter(c) {
            name.push(letter);
        } else if (c.is_ascii_digit() && !follows_subscript) || starts_with_bare_index(rest) {
            name.push(c);
        } else {
            break;
        }
        follows_subscript = subscript.is_some();
        rest = &rest[c.len_utf8()..];
    }
    (name, text.len() - rest.len())
}

/// Returns what the braces hold, if the text starts with an index such as `_{10}` or `_{1,2}`.
fn braced_index(text: &str) -> Option<&str> {
    let inside = text.strip_prefix("_{")?;
    let length =
        inside.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b',').count();
    let (index, after) = inside.split_at(length);
    if index.split(',').any(str::is_empty) || !after.starts_with('}') {
        return None;
    }
    Some(index)
}

/// Returns whether the text starts with an index without braces, such as `_1` or `_n`.
fn starts_with_bare_index(text: &str) -> bool {
    let Some(index) = text.strip_prefix('_') else { return false };
    index.starts_with(|c: char| c.is_ascii_digit() || plain_letter(c).is_some())
}

fn count_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Returns the exact value of the decimal that the text starts with, and its length there.
/// The value is `None` if it has more than `MAX_NUMBER_DIGITS` digits.
pub fn number(text: &str, is_marker: &dyn Fn(char) -> bool) -> (Option<Rational>, usize) {
    let (whole, after) = text.split_at(count_digits(text));
    let decimals = match after.strip_prefix('.') {
        Some(after_point) => &after_point[..count_digits(after_point)],
        None => "",
    };
    let mut length = whole.len();
    if !decimals.is_empty() {
        length += ".".len() + decimals.len();
    }
    let mut power = "0";
    if let Some(written) = power_of_ten(&text[length..], is_marker) {
        power = written;
        length += "e".len() + written.len();
    }
    (decimal_value(whole, decimals, power), length)
}

/// Returns the exponent with its sign, if the text starts with a power of ten such as `e-2`.
fn power_of_ten<'a>(text: &'a str, is_marker: &dyn Fn(char) -> bool) -> Option<&'a str> {
    let after = text.strip_prefix(|c| matches!(c, 'e' | 'E') && is_marker(c))?;
    let sign_length = usize::from(after.starts_with(['+', '-']));
    let digits = count_digits(&after[sign_length..]);
    if digits == 0 {
        return None;
    }
    Some(&after[..sign_length + digits])
}

/// Returns whole.decimals × 10^power, or `None` if that has too many digits.
fn decimal_value(whole: &str, decimals: &str, power: &str) -> Option<Rational> {
    let power: i32 = power.parse().ok()?;
    let digits = whole.len() + decimals.len() + power.unsigned_abs() as usize;
    if digits > MAX_NUMBER_DIGITS {
        return None;
    }
    let mantissa: Integer = [whole, decimals].concat().parse().ok()?;
    let shift = power - decimals.len() as i32;
    let scale = Integer::from(10).pow(shift.unsigned_abs() as usize);
    if shift < 0 { Some(Rational::new(mantissa, scale)) } else { Some((mantissa * scale).into()) }
}

/// Returns the message that refuses a number with too many digits.
pub fn number_too_long() -> String {
    let limit = with_commas(MAX_NUMBER_DIGITS);
    format!("This number is past the limit of {limit} digits.")
}
