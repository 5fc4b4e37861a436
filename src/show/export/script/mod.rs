//! This module writes a system as a script that computes its reduced basis in another program.

mod names;

use crate::error::{Error, Result};
use crate::math::algebra::{Field, Order, Polynomial, Ring};
use dashu_int::ops::BitTest;
use serde::Deserialize;

/// A prime of at most this many bits fits the signed 32-bit integers that the programs use.
const SMALL_PRIME_BITS: usize = 31;
/// With a prime of more bits than this, Sage uses an algorithm of its own in place of Singular's.
const SAGE_SINGULAR_PRIME_BITS: usize = 29;

/// A `Program` is a computer algebra system for which a script can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub enum Program {
    Singular,
    Macaulay2,
    Sage,
    #[serde(rename = "msolve")]
    Msolve,
}

/// Returns the script, and a note for each way in which it differs from the system.
pub fn script(
    program: Program,
    ring: &Ring,
    system: &[Polynomial],
) -> Result<(String, Vec<String>)> {
    if ring.variables.is_empty() {
        return Err(Error::input("A script needs at least one variable."));
    }
    let renamed = Ring { variables: names::for_program(program, &ring.variables), ..ring.clone() };
    let mut notes = Vec::new();
    for (old, new) in ring.variables.iter().zip(&renamed.variables) {
        if old != new {
            notes.push(format!("The variable {old} is called {new}."));
        }
    }
    let text = match program {
        Program::Singular => comments("//", &notes) + &singular(&renamed, system)?,
        Program::Macaulay2 => comments("--", &notes) + &macaulay(&renamed, system)?,
        Program::Sage => comments("#", &notes) + &sage(&renamed, system),
        Program::Msolve => {
            if ring.order != Order::Grevlex {
                notes.push("msolve works in grevlex, so its basis is for that order.".into());
            }
            notes.push("Run it with: msolve -g 2 -f system.ms".into());
            // A file for msolve cannot hold comments.
            msolve(&renamed, system)?
        }
    };
    Ok((text, notes))
}

/// Writes each note on a line of its own, after the mark that starts a comment.
fn comments(mark: &str, notes: &[String]) -> String {
    notes.iter().map(|note| format!("{mark} {note}\n")).collect()
}

fn commas(numbers: &[i64]) -> String {
    numbers.iter().map(i64::to_string).collect::<Vec<_>>().join(",")
}

/// Lists the polynomials. A bare number belongs to no ring, so `constant` says how to write one.
fn generators(ring: &Ring, system: &[Polynomial], constant: impl Fn(&str) -> String) -> String {
    if system.is_empty() {
        return constant("0");
    }
    let mut texts = Vec::new();
    for f in system {
        let text = ring.text(f);
        texts.push(if f.is_constant() { constant(&text) } else { text });
    }
    texts.join(",\n  ")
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
        Field::Prime(p) if p.bit_len() <= SMALL_PRIME_BITS => p.to_string(),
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
    // Singular packs exponents tightly unless `L` asks for room, and `groebner` lets one overflow
    // in silence.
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
        Field::Prime(p) if p.bit_len() <= SMALL_PRIME_BITS => format!("ZZ/{p}"),
        // Macaulay2 1.21 takes a 64-bit prime, and then gives a wrong basis.
        Field::Prime(_) => {
            return Err(past_limit("The script for Macaulay2 takes primes of at most 31 bits"));
        }
    };
    let order = match &ring.order {
        Order::Lex => "Lex".into(),
        Order::Grlex => "GLex".into(),
        Order::Grevlex => "GRevLex".into(),
        Order::Weights(row) => format!("{{{}Lex}}", macaulay_weights(row)),
        Order::Matrix(_) => {
            let rows: String =
                square_matrix(ring).iter().map(|row| macaulay_weights(row)).collect();
            format!("{{{rows}Lex}}")
        }
    };
    Ok(format!(
        "TheRing = {field}[{}, MonomialOrder => {order}]\nGiven = ideal(\n  {})\nscan(flatten entries gens gb Given, Member -> print toString Member)\n",
        ring.variables.join(", "),
        generators(ring, system, |number| format!("{number} + 0*{}", ring.variables[0])),
    ))
}

fn macaulay_weights(row: &[i64]) -> String {
    format!("Weights => {{{}}}, ", commas(row))
}

fn sage(ring: &Ring, system: &[Polynomial]) -> String {
    let field = match &ring.field {
        Field::Rationals => "QQ".into(),
        Field::Prime(p) => format!("GF({p})"),
    };
    let count = ring.variables.len();
    let order = match &ring.order {
        Order::Lex => "'lex'".into(),
        Order::Grlex => "'deglex'".into(),
        Order::Grevlex => "'degrevlex'".into(),
        Order::Weights(_) | Order::Matrix(_) => {
            format!("'M({})'", commas(&square_matrix(ring).concat()))
        }
    };
    // If no algorithm is named, Sage calls Singular's `groebner`, which lets an exponent overflow.
    let is_large = matches!(&ring.field, Field::Prime(p) if p.bit_len() > SAGE_SINGULAR_PRIME_BITS);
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
        Field::Prime(p) if p.bit_len() <= SMALL_PRIME_BITS => p.to_string(),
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
