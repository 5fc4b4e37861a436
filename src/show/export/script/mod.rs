//! A system as a script that computes its reduced basis in another program.

mod names;

use crate::error::{Error, Result};
use crate::math::algebra::{Field, Order, Polynomial, Ring};
use dashu_int::ops::BitTest;
use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub enum Program {
    Singular,
    Macaulay2,
    Sage,
    #[serde(rename = "msolve")]
    Msolve,
}

/// The script, and a note for each way in which it differs from the system.
pub fn script(
    program: Program,
    ring: &Ring,
    system: &[Polynomial],
) -> Result<(String, Vec<String>)> {
    if ring.variables.is_empty() {
        return Err(Error::input("A script needs at least one variable."));
    }
    let renamed = Ring { variables: names::for_program(program, &ring.variables), ..ring.clone() };
    let changes = ring.variables.iter().zip(&renamed.variables).filter(|(old, new)| old != new);
    let mut notes: Vec<_> =
        changes.map(|(old, new)| format!("The variable {old} is called {new}.")).collect();
    let (comment, body) = match program {
        Program::Singular => ("//", singular(&renamed, system)?),
        Program::Macaulay2 => ("--", macaulay(&renamed, system)?),
        Program::Sage => ("#", sage(&renamed, system)),
        Program::Msolve => {
            if ring.order != Order::Grevlex {
                notes.push("msolve works in grevlex, so its basis is for that order.".into());
            }
            notes.push("Run it with: msolve -g 2 -f system.ms".into());
            // Its files have no comments.
            return Ok((msolve(&renamed, system)?, notes));
        }
    };
    Ok((notes.iter().map(|note| format!("{comment} {note}\n")).chain([body]).collect(), notes))
}

fn commas(numbers: &[i64]) -> String {
    numbers.iter().map(i64::to_string).collect::<Vec<_>>().join(",")
}

/// The list, with constants as `constant` writes them, since a bare number has no ring.
fn generators(ring: &Ring, system: &[Polynomial], constant: impl Fn(&str) -> String) -> String {
    let text =
        |f: &Polynomial| if f.is_constant() { constant(&ring.text(f)) } else { ring.text(f) };
    let texts: Vec<_> = system.iter().map(text).collect();
    if texts.is_empty() { constant("0") } else { texts.join(",\n  ") }
}

fn past_limit(what: &str) -> Error {
    Error::input(format!("{what}. The script for Sage has no such limit."))
}

fn square_matrix(ring: &Ring) -> Vec<Vec<i64>> {
    ring.order.matrix(ring.variables.len())
}

fn has_small_weights(ring: &Ring) -> bool {
    square_matrix(ring).iter().flatten().all(|&entry| i32::try_from(entry).is_ok())
}

fn singular(ring: &Ring, system: &[Polynomial]) -> Result<String> {
    if !has_small_weights(ring) {
        return Err(past_limit("Singular takes weights of at most 31 bits"));
    }
    let field = match &ring.field {
        Field::Rationals => "0".into(),
        Field::Prime(p) if p.bit_len() <= 31 => p.to_string(),
        Field::Prime(p) => format!("(integer, {p})"),
    };
    let order = match &ring.order {
        Order::Lex => "lp".into(),
        Order::Grlex => "Dp".into(),
        Order::Grevlex => "dp".into(),
        Order::Weights(_) | Order::Matrix(_) => {
            format!("M({})", commas(&square_matrix(ring).concat()))
        }
    };
    // Singular packs exponents tightly unless `L` asks for room, and `groebner` lets one overflow in silence.
    Ok(format!(
        "ring Ring = {field}, ({}), ({order}, L(2147483647));\nshort = 0;\noption(redSB);\nideal Given =\n  {};\nideal Basis = simplify(std(Given), 1);\nBasis;\n",
        ring.variables.join(", "),
        generators(ring, system, |number| number.into()),
    ))
}

fn macaulay(ring: &Ring, system: &[Polynomial]) -> Result<String> {
    if !has_small_weights(ring) {
        return Err(past_limit("Macaulay2 takes weights of at most 31 bits"));
    }
    let field = match &ring.field {
        Field::Rationals => "QQ".into(),
        Field::Prime(p) if p.bit_len() <= 31 => format!("ZZ/{p}"),
        // Version 1.21 takes a 64-bit prime, and then gives a wrong basis.
        Field::Prime(_) => {
            return Err(past_limit("The script for Macaulay2 takes primes of at most 31 bits"));
        }
    };
    let weights = |row: &Vec<i64>| format!("Weights => {{{}}}, ", commas(row));
    let order = match &ring.order {
        Order::Lex => "Lex".into(),
        Order::Grlex => "GLex".into(),
        Order::Grevlex => "GRevLex".into(),
        Order::Weights(row) => format!("{{{}Lex}}", weights(row)),
        Order::Matrix(_) => {
            format!("{{{}Lex}}", square_matrix(ring).iter().map(weights).collect::<String>())
        }
    };
    Ok(format!(
        "TheRing = {field}[{}, MonomialOrder => {order}]\nGiven = ideal(\n  {})\nscan(flatten entries gens gb Given, Member -> print toString Member)\n",
        ring.variables.join(", "),
        generators(ring, system, |number| format!("{number} + 0*{}", ring.variables[0])),
    ))
}

fn sage(ring: &Ring, system: &[Polynomial]) -> String {
    let field = if let Field::Prime(p) = &ring.field { format!("GF({p})") } else { "QQ".into() };
    let count = ring.variables.len();
    let order = match &ring.order {
        Order::Lex => "'lex'".into(),
        Order::Grlex => "'deglex'".into(),
        Order::Grevlex => "'degrevlex'".into(),
        Order::Weights(_) | Order::Matrix(_) => {
            format!("'M({})'", commas(&square_matrix(ring).concat()))
        }
    };
    // Left to choose, Sage calls Singular's `groebner`. With a large prime it uses an algorithm of its own.
    let is_large = matches!(&ring.field, Field::Prime(p) if p.bit_len() > 29);
    let algorithm = if is_large { "" } else { "algorithm='libsingular:std'" };
    format!(
        "Ring.<{}> = PolynomialRing({field}, {count}, order={order})\nGiven = Ring.ideal([\n  {}])\nprint(list(Given.groebner_basis({algorithm})))\n",
        ring.variables.join(", "),
        generators(ring, system, |number| number.into()),
    )
}

fn msolve(ring: &Ring, system: &[Polynomial]) -> Result<String> {
    let characteristic = match &ring.field {
        Field::Rationals => "0".into(),
        Field::Prime(p) if p.bit_len() <= 31 => p.to_string(),
        Field::Prime(_) => return Err(past_limit("msolve takes primes of at most 31 bits")),
    };
    if system.iter().any(|f| f.degree() > u16::MAX.into()) {
        return Err(Error::input(
            "msolve takes degrees of at most 65,535. Use the script for Singular.",
        ));
    }
    let list = generators(ring, system, |number| number.into()).replace(' ', "");
    Ok(format!("{}\n{characteristic}\n{list}\n", ring.variables.join(",")))
}
