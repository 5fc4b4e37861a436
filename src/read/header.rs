//! The header lines of a system: its variables, order and field, and which of several ideals to take.

use super::lexer::word;
use super::names::MAX_VARIABLES;
use super::source::{Source, quote};
use crate::error::{Error, Result};
use crate::math::algebra::{Field, Integer, Order};

pub const KEYS: [&str; 4] = ["variables", "order", "field", "take"];

/// Which key a line sets, and the text of its value.
pub fn split(line: &str) -> Option<(usize, &str)> {
    let (key, value) = line.split_once(':')?;
    let key = key.trim();
    let is = |name: &&str| key.eq_ignore_ascii_case(name);
    let known =
        KEYS.iter().position(is).or_else(|| ["vars", "variable"].iter().any(is).then_some(0))?;
    Some((known, value.trim()))
}

pub fn find<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    Source(text).lines().find(|line| split(line).is_some_and(|(known, _)| KEYS[known] == key))
}

pub fn has_header(text: &str, key: &str) -> bool {
    find(text, key).is_some()
}

/// The same text with one header line set, and everything else as it was.
pub fn with_header(text: &str, key: &str, value: &str) -> String {
    match find(text, key).map(|line| Source(text).span_of(line)) {
        Some(line) => format!("{}{key}: {value}{}", &text[..line.start], &text[line.end..]),
        None => format!("{key}: {value}\n{text}"),
    }
}

pub fn variables(source: Source, value: &str) -> Result<Vec<String>> {
    let is_gap = |c: char| c.is_whitespace() || ",;>≻()[]".contains(c);
    let mut names = Vec::new();
    for part in value.split(is_gap).filter(|part| !part.is_empty()) {
        let refuse = |message: String| Err(source.error(source.span_of(part), message));
        let (name, length) = word(part);
        if length < part.len() || !name.starts_with(char::is_alphabetic) {
            return refuse(format!(
                "{} cannot name a variable. List names such as x, y2 or a_1, greatest first.",
                quote(part)
            ));
        } else if names.contains(&name) {
            return refuse(format!("{} is listed twice.", quote(part)));
        } else if names.len() == MAX_VARIABLES {
            return refuse(format!("This is past the limit of {MAX_VARIABLES} variables."));
        }
        names.push(name);
    }
    Ok(names)
}

/// Names from another program, which allows some that our text form could not print and read back.
pub fn checked_names(names: &[String]) -> Result<Vec<String>> {
    let listed = names.join(",");
    variables(Source(&listed), &listed).map_err(|error| Error::input(error.message))
}

/// One of the three usual orders, under any of its short names.
pub fn named_order(name: &str) -> Option<Order> {
    match name.to_lowercase().as_str() {
        "lex" | "plex" => Some(Order::Lex),
        "grlex" | "deglex" | "hlex" | "glex" => Some(Order::Grlex),
        "grevlex" | "degrevlex" | "tdeg" | "drl" => Some(Order::Grevlex),
        _ => None,
    }
}

pub const WHICH_REVLEX: &str = "“revlex” alone is no term order, as it would put x below 1. Most books mean grevlex by it, and some mean lex with the variables reversed.";

pub fn order(source: Source, value: &str) -> Result<Order> {
    let refuse = |part: &str, message: String| source.error(source.span_of(part), message);
    if let Some(order) = named_order(value) {
        return Ok(order);
    }
    let row = |text| super::numbers::row(source, text);
    let call = value.strip_suffix(')').and_then(|call| call.split_once('('));
    let (name, arguments) = call.map_or((value, None), |(name, arguments)| (name, Some(arguments)));
    match (name.trim().to_lowercase().as_str(), arguments) {
        ("revlex" | "rlex", None) => Err(refuse(
            value,
            format!("{WHICH_REVLEX} Write grevlex, or lex with a line of variables."),
        )),
        ("weights", Some(weights)) => row(weights).map(Order::Weights),
        ("matrix", Some(rows)) if rows.matches(';').count() >= 2 * MAX_VARIABLES => Err(refuse(
            value,
            format!("This matrix is past the limit of {} rows.", 2 * MAX_VARIABLES),
        )),
        ("matrix", Some(rows)) => rows
            .split(';')
            .filter(|text| !text.trim().is_empty())
            .map(row)
            .collect::<Result<_>>()
            .map(Order::Matrix),
        _ => Err(refuse(
            value,
            format!(
                "{} is not an order. Use lex, grlex, grevlex, weights(2,1,3) or matrix(1,1; 0,-1).",
                quote(value)
            ),
        )),
    }
}

/// ℝ or ℂ, for which the rationals stand in: a basis over them is one over any larger field.
pub fn larger_field(value: &str) -> Option<char> {
    match value.trim_matches(|c: char| c.is_whitespace() || "{}".contains(c)) {
        "R" | "RR" | "ℝ" => Some('ℝ'),
        "C" | "CC" | "ℂ" => Some('ℂ'),
        _ => None,
    }
}

pub fn field(source: Source, value: &str) -> Result<Field> {
    let refuse = |message: String| source.error(source.span_of(value), message);
    let letter = |c: char| match c {
        '𝔽' => 'F',
        'ℤ' => 'Z',
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        _ => c.to_ascii_uppercase(),
    };
    let plain: String =
        value.chars().filter(|&c| !c.is_whitespace() && !"{}".contains(c)).map(letter).collect();
    if ["Q", "QQ", "ℚ", "0"].contains(&plain.as_str()) || larger_field(value).is_some() {
        return Ok(Field::Rationals);
    }
    let modulus = ["GF", "F_", "F", "ZZ/", "Z/", "Z_"]
        .iter()
        .find_map(|name| plain.strip_prefix(name))
        .map_or(&*plain, |rest| rest.strip_suffix('Z').unwrap_or(rest));
    let modulus =
        modulus.strip_prefix('(').and_then(|inside| inside.strip_suffix(')')).unwrap_or(modulus);
    if modulus.is_empty() || !modulus.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(refuse(format!(
            "{} is not a field that Staircase has. Use Q, or GF(p) for a prime p.",
            quote(value)
        )));
    }
    // Sixty digits are already past the limit, and a megabyte of them is slow to convert.
    let modulus = modulus.trim_start_matches('0');
    Field::prime(modulus[..modulus.len().min(60)].parse().unwrap_or(Integer::ZERO)).map_err(refuse)
}
