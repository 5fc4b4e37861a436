//! The quotient ring: its standard terms, their products, and the matrix of a polynomial.

use super::wording::{basis_step, factored, numbered};
use crate::error::Result;
use crate::math::algebra::{Monomial, Polynomial, Ring, Term};
use crate::math::budget::Budget;
use crate::math::ideal::{Algebra, Ideal};
use crate::show::text::{Card, Keyword, Math, Text, Tone, g, math, name, say};

const MAX_LISTED: usize = 60;
const MAX_TABLE: usize = 10;
const MAX_MATRIX: usize = 24;
/// This is 500,000 digits. Past it, one step towards the inverse would take seconds.
const MAX_DETERMINANT_BITS: usize = 1_660_965;

pub fn too_large() -> Card {
    Card::titled(Tone::Plain, "This quotient ring has infinitely many standard {terms}")
        .saying("The system has infinitely many solutions, so there is no table and no matrix to write down. The Hilbert function counts the standard {terms} degree by degree.")
}

pub fn ring(algebra: &Algebra, budget: &mut Budget) -> Result<Vec<Card>> {
    let Algebra { ideal, terms } = algebra;
    let math = Math(&ideal.ring);
    if terms.is_empty() {
        return Ok(vec![
            Card::titled(Tone::Plain, "The quotient is the zero ring")
                .saying("The ideal holds 1, so every polynomial leaves the remainder 0."),
        ]);
    }
    let mut answer = Card::titled(
        Tone::New,
        say!(
            "The quotient ring has a basis of {}",
            crate::show::text::counted_terms(terms.len(), "standard ")
        ),
    );
    answer.formulas(
        terms
            .iter()
            .take(MAX_LISTED)
            .map(|term| math.term(term))
            .chain((terms.len() > MAX_LISTED).then(|| math!['…'])),
    );
    match (terms.len() <= MAX_LISTED)
        .then(|| algebra.deciding_variable(budget))
        .transpose()?
        .flatten()
    {
        Some((x, factors)) if factors.len() > 1 || factors[0].exponent > 1 => {
            answer.text(say!(
                "It is no field: {} in it, and yet no factor is 0.",
                math![factored(&ideal.ring, x, &factors), '=', 0]
            ));
        }
        Some((x, factors)) => answer.text(say!(
            "It is a field: the powers of {} span it, and their relation {} does not factor.",
            math.variable(x),
            math![math.polynomial(&factors[0].polynomial(&ideal.ring, x)), '=', 0]
        )),
        None => {}
    }
    let basis = basis_step("The reduced basis", ideal, g).saying(say!("Division by it leaves each polynomial one remainder, made of the {}: those under the staircase.", Keyword::StandardTerm.written("standard {terms}")));
    let mut table = Card::labelled("Multiply, and take the remainder");
    if terms.len() > MAX_TABLE {
        table.text(say!("The table is written out for at most {} standard {terms}.", MAX_TABLE));
    } else {
        let row = |term: &Term| {
            let products = algebra.images(&term.clone().into(), budget)?;
            Ok([math.term(term)]
                .into_iter()
                .chain(products.iter().map(|product| math.polynomial(product)))
                .map(Text::from)
                .collect())
        };
        let rows = terms.iter().map(row).collect::<Result<Vec<_>>>()?;
        table.table(
            [Text::from("×")].into_iter().chain(terms.iter().map(|term| math.term(term).into())),
            rows,
        );
    }
    Ok(numbered(vec![answer, basis, table]))
}

pub fn multiplication(algebra: &Algebra, p: &Polynomial, budget: &mut Budget) -> Result<Vec<Card>> {
    let Algebra { ideal: Ideal { ring, .. }, terms } = algebra;
    let math = Math(ring);
    let mut card =
        Card::titled(Tone::New, say!("The matrix of multiplication by {}", math.polynomial(p)));
    if terms.is_empty() {
        return Ok(Vec::new());
    } else if terms.len() > MAX_MATRIX {
        return Ok(vec![card.saying(say!(
            "It is written out for at most {} standard {terms}. The command line gives larger ones.",
            MAX_MATRIX
        ))]);
    }
    let images = algebra.images(p, budget)?;
    let matrix = algebra.matrix(&images);
    for (term, image) in terms.iter().zip(&images) {
        card.running_row(
            say!("{} leaves", math![math.factor(p), '·', math.term(term)]),
            math.polynomial(image),
        );
    }
    card.text(say!(
        "Each remainder is a column, with its coefficients of {} from the top down:",
        math.terms(terms)
    ));
    card.table(
        [""; 0],
        matrix
            .iter()
            .map(|row| row.iter().map(|entry| math![math.balanced(entry)].into()).collect()),
    );
    if images.iter().map(Polynomial::coefficient_bits).sum::<usize>() > MAX_DETERMINANT_BITS {
        card.text("The characteristic polynomial and the inverse are left out, because the determinant could go past the limit of 500,000 digits.");
        return Ok(vec![card]);
    }
    let characteristic = algebra.characteristic(&matrix, budget)?;
    let letter = ["t", "λ", "T"]
        .into_iter()
        .find(|letter| ring.variables.iter().all(|name| name != letter))
        .unwrap_or("τ");
    let line = Ring {
        variables: vec![letter.into()],
        order: crate::math::algebra::Order::Lex,
        field: ring.field.clone(),
    };
    let monomials = characteristic
        .iter()
        .rev()
        .zip(0..)
        .map(|(c, k)| Monomial { coefficient: c.clone(), term: Term::new(&[k]) });
    card.text(say!("Its characteristic polynomial is {}. The roots {} are the values of {} at the solutions, each as often as its solution counts.", Math(&line).polynomial(&line.sum(monomials.collect())), name(letter), math.polynomial(p)));
    match algebra.inverse(p, &characteristic, budget)? {
        Some(inverse) => card.text(say!(
            "Its inverse is {}: the matrix sends that to 1, and their product leaves 1.",
            math.polynomial(&inverse)
        )),
        None => {
            card.text("It has no inverse: the determinant is 0, since it vanishes at a solution.")
        }
    }
    Ok(vec![card])
}
