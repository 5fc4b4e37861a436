//! The ring that a script declares. A part that we lack is an error only if no header line replaces it.

use super::functions::is_among;
use super::script::Script;
use super::slices::{call, first_word, inside, is_name};
use super::value::Refusal;
use crate::error::{Error, Result};
use crate::math::algebra::{Field, Order};
use crate::read::header;
use crate::read::names::MAX_VARIABLES;
use crate::read::source::quote;

#[derive(Clone, PartialEq)]
pub struct Declaration {
    pub variables: Result<Option<Vec<String>>>,
    pub order: Result<Order>,
    pub field: Result<Field>,
    /// ℝ or ℂ, if the rationals stand in for it.
    pub larger_field: Option<char>,
    /// Whether the order is refused for being a bare “revlex”.
    pub is_reverse: bool,
}

impl Declaration {
    pub fn with_order(order: Order) -> Self {
        Self {
            variables: Ok(None),
            order: Ok(order),
            field: Ok(Field::Rationals),
            larger_field: None,
            is_reverse: false,
        }
    }

    /// Sets the field, from the spelling of any of the programs.
    pub(super) fn over<'a>(self, script: &Script<'a>, text: &'a str) -> Self {
        let name = first_word(script.resolved(text).trim_start_matches('('));
        let larger_field = match name {
            "RR" | "RDF" | "real" | "RealField" => Some('ℝ'),
            "CC" | "CDF" | "complex" | "ComplexField" | "QQbar" => Some('ℂ'),
            _ => None,
        };
        Self {
            field: larger_field.map_or_else(|| field(script, text), |_| Ok(Field::Rationals)),
            larger_field,
            ..self
        }
    }

    pub fn count(&self) -> usize {
        self.variables.as_ref().map_or(0, |names| names.as_ref().map_or(0, Vec::len))
    }
}

pub fn lacking_order(script: &Script, part: &str) -> Error {
    let mend = "To use another, put a line such as “order: grevlex” first.";
    script.refuse(part, format!("Staircase does not have the order {}. {mend}", quote(part)))
}

pub fn lacking_option(script: &Script, part: &str) -> Refusal {
    script.refusal(
        part,
        format!(
            "Staircase does not have {}, which could change the answer. Leave it out to go on.",
            quote(part)
        ),
    )
}

pub fn is_field_name(name: &str) -> bool {
    is_among(
        "QQ ZZ RR CC GF FF FiniteField Zmod Integers IntegerModRing RationalField RDF CDF QQbar",
        name,
    )
}

fn field<'a>(script: &Script<'a>, text: &'a str) -> Result<Field> {
    let text = script.resolved(text);
    let text = inside(text).filter(|held| !held.contains(',')).unwrap_or(text);
    if text == "Rationals" {
        return Ok(Field::Rationals);
    }
    let modulus = match call(text).as_ref().map(|(name, arguments)| (*name, &arguments[..])) {
        Some(("Rationals" | "RationalField", [])) => return Ok(Field::Rationals),
        Some((
            "GF" | "FF" | "FiniteField" | "GaloisField" | "Zmod" | "Integers" | "IntegerModRing"
            | "finite_field",
            [modulus],
        )) => modulus,
        _ => text
            .strip_prefix("ZZ")
            .and_then(|rest| rest.trim_start().strip_prefix('/'))
            .map_or(text, str::trim),
    };
    let modulus = script.resolved(modulus);
    header::field(
        script.source,
        if modulus.starts_with(|c: char| c.is_ascii_digit() || c == '(') { modulus } else { text },
    )
}

/// Names, with `x[1]`, `x(1)` and `x_(1)` as `x_1`, and with ranges such as `x(1..3)`, `x_1..x_3` and `a..d`.
pub fn variables(script: &Script, parts: &[&str]) -> Result<Option<Vec<String>>> {
    let mut names = Vec::new();
    for part in parts {
        let spelt = spelt_out(part).ok_or_else(|| {
            script.refuse(part, format!("{} cannot be read as variables.", quote(part)))
        })?;
        for name in spelt {
            if names.contains(&name) {
                return Err(script.refuse(part, format!("{} is listed twice.", quote(&name))));
            } else if names.len() == MAX_VARIABLES {
                return Err(script.refuse(
                    part,
                    format!("This is past the limit of {MAX_VARIABLES} variables."),
                ));
            }
            names.push(name);
        }
    }
    Ok(Some(names))
}

/// Just past the limit of variables at most, so that the limit is what is named.
fn range(from: &str, to: &str) -> Option<Vec<u32>> {
    let (from, to): (u32, u32) = (from.trim().parse().ok()?, to.trim().parse().ok()?);
    let steps = 0..=from.abs_diff(to).min(MAX_VARIABLES as u32);
    Some(steps.map(|step| if from < to { from + step } else { from - step }).collect())
}

/// The names `stem_1`, `stem_2`, … for a range such as `1:3`.
pub fn indexed(stem: &str, range: &str) -> Option<Vec<String>> {
    spelt_out(&format!("{stem}[{range}]"))
}

fn spelt_out(part: &str) -> Option<Vec<String>> {
    if is_name(part) {
        return Some(vec![part.into()]);
    } else if let Some((first, last)) = part
        .split_once("..")
        .map(|(a, b)| (a.trim(), b.trim()))
        .filter(|(a, b)| is_name(a) && is_name(b))
    {
        let [stem, other] =
            [first, last].map(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()));
        return match (first.as_bytes(), last.as_bytes()) {
            (&[from], &[to]) if from <= to => {
                Some((from..=to).map(|letter| char::from(letter).into()).collect())
            }
            _ if stem == other => Some(
                range(&first[stem.len()..], &last[stem.len()..])?
                    .iter()
                    .map(|k| format!("{stem}{k}"))
                    .collect(),
            ),
            _ => None,
        };
    }
    let (stem, indices) = part.split_at(part.find(['(', '['])?);
    let mut names = vec![stem.trim_end_matches('_').to_owned()];
    for index in indices.split(['(', ')', '[', ']', ',']).filter(|index| !index.trim().is_empty()) {
        let (from, to) = index.split_once("..").or(index.split_once(':')).unwrap_or((index, index));
        let range = range(from, to)?;
        names = names
            .iter()
            .flat_map(|name| range.iter().map(move |k| format!("{name}_{k}")))
            .take(MAX_VARIABLES + 1)
            .collect();
    }
    is_name(stem).then_some(names)
}

/// How one run of variables is ordered.
pub enum Block {
    Plain(Order, usize),
    /// By weights, with ties broken by reverse lex.
    Reverse(Vec<i64>),
    Weighted(Vec<i64>),
    Rows(Vec<Vec<i64>>),
    /// A row of weights that uses up no variables.
    Extra(Vec<i64>),
}

/// The order that compares block by block. `None` if the blocks do not cover `count` variables.
pub fn product(blocks: Vec<Block>, count: usize) -> Option<Order> {
    match &blocks[..] {
        [Block::Plain(order, size)] if *size == count => return Some(order.clone()),
        [Block::Weighted(weights)] if weights.len() == count => {
            return Some(Order::Weights(weights.clone()));
        }
        _ if blocks.len() > MAX_VARIABLES => return None,
        _ => {}
    }
    let (mut matrix, mut start) = (Vec::new(), 0);
    for block in blocks {
        let unit = |size: usize, x: usize, sign: i64| {
            (0..size).map(|y| if x == y { sign } else { 0 }).collect()
        };
        let lex = |size| (0..size).map(move |x| unit(size, x, 1));
        let reverse = |size| (1..size).rev().map(move |x| unit(size, x, -1));
        let is_extra = matches!(block, Block::Extra(_));
        let rows: Vec<Vec<i64>> = match block {
            Block::Plain(_, size) if size > count => return None,
            Block::Reverse(weights) | Block::Weighted(weights) if weights.len() > count => {
                return None;
            }
            Block::Plain(Order::Lex, size) => lex(size).collect(),
            Block::Plain(Order::Grlex, size) => {
                [vec![1; size]].into_iter().chain(lex(size)).take(size).collect()
            }
            Block::Plain(_, size) => [vec![1; size]].into_iter().chain(reverse(size)).collect(),
            Block::Reverse(weights) => {
                [weights.clone()].into_iter().chain(reverse(weights.len())).collect()
            }
            Block::Weighted(weights) => {
                [weights.clone()].into_iter().chain(lex(weights.len())).collect()
            }
            Block::Rows(rows) => rows,
            Block::Extra(weights) => vec![weights],
        };
        let size = rows.first()?.len();
        let after = count.checked_sub(start + size)?;
        matrix.extend(rows.into_iter().map(|row| [vec![0; start], row, vec![0; after]].concat()));
        start += if is_extra { 0 } else { size };
    }
    (start == count && matrix.len() <= 2 * MAX_VARIABLES).then_some(Order::Matrix(matrix))
}

/// A square matrix from its entries, row after row.
pub fn square(entries: &[i64]) -> Option<Block> {
    let size = entries.len().isqrt();
    (size > 0 && size * size == entries.len())
        .then(|| Block::Rows(entries.chunks(size).map(<[i64]>::to_vec).collect()))
}

/// Lex, with the last variable greatest.
pub fn inverse_lex(count: usize) -> Block {
    Block::Rows(
        (0..count.min(MAX_VARIABLES + 1))
            .rev()
            .map(|x| (0..count.min(MAX_VARIABLES + 1)).map(|y| i64::from(x == y)).collect())
            .collect(),
    )
}

/// The names in `'x, y'`, `'x y'`, `['x', 'y']` or `[:x, :y]`.
pub fn quoted_names<'a>(texts: &[&'a str]) -> Vec<&'a str> {
    let is_gap = |c: char| c.is_whitespace() || ",'\"[]()".contains(c);
    texts
        .iter()
        .flat_map(|text| text.split(is_gap))
        .filter(|name| !name.is_empty())
        .take(MAX_VARIABLES + 1)
        .collect()
}

/// One of the three usual orders, from a program's names for lex, grlex and grevlex.
pub fn usual_order(script: &Script, text: &str, names: [&str; 3]) -> Result<Order> {
    let found = names
        .iter()
        .zip([Order::Lex, Order::Grlex, Order::Grevlex])
        .find(|(names, _)| is_among(names, text));
    found.map(|(_, order)| order).ok_or_else(|| lacking_order(script, text))
}
