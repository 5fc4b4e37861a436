//! These cards describe the quotient ring: its standard terms, their products, and the matrix of
//! multiplication by a polynomial.

use super::wording::{basis_step, factored, numbered};
use crate::error::Result;
use crate::limits::{MAX_DETERMINANT_DIGITS, bits_of_digits, with_commas};
use crate::math::algebra::{Monomial, Order, Polynomial, Rational, Ring, Term};
use crate::math::budget::Budget;
use crate::math::ideal::{Algebra, Factor};
use crate::show::text::{
    Card, Formula, Keyword, Math, Text, Tone, counted_terms, g, math, name, say,
};

const MAX_LISTED: usize = 60;
const MAX_TABLE: usize = 10;
const MAX_MATRIX: usize = 24;

/// Says that the quotient ring cannot be written out, because its dimension is infinite.
pub fn too_large() -> Card {
    Card::titled(Tone::Plain, "This quotient ring has infinitely many standard {terms}")
        .saying("The system has infinitely many solutions, so there is no table and no matrix to write down. The Hilbert function counts the standard {terms} degree by degree.")
}

/// Lists the standard terms, says whether the quotient is a field, and writes its multiplication
/// table.
pub fn ring(algebra: &Algebra, budget: &mut Budget) -> Result<Vec<Card>> {
    let Algebra { ideal, terms } = algebra;
    if terms.is_empty() {
        let mut card = Card::titled(Tone::Plain, "The quotient is the zero ring");
        card.text("The ideal holds 1, so every polynomial leaves the remainder 0.");
        return Ok(vec![card]);
    }
    let mut answer = standard_terms(&ideal.ring, terms);
    if terms.len() <= MAX_LISTED
        && let Some((x, factors)) = algebra.deciding_variable(budget)?
    {
        answer.text(whether_a_field(&ideal.ring, x, &factors));
    }
    let mut basis = basis_step("The reduced basis", ideal, g);
    basis.text(say!(
        "Division by it leaves each polynomial one remainder, made of the {}: those under the staircase.",
        Keyword::StandardTerm.written("standard {terms}")
    ));
    let table = multiplication_table(algebra, budget)?;
    Ok(numbered(vec![answer, basis, table]))
}

fn standard_terms(ring: &Ring, terms: &[Term]) -> Card {
    let title =
        say!("The quotient ring has a basis of {}", counted_terms(terms.len(), "standard "));
    let mut card = Card::titled(Tone::New, title);
    let mut shown: Vec<Formula> =
        terms.iter().take(MAX_LISTED).map(|term| Math(ring).term(term)).collect();
    if terms.len() > MAX_LISTED {
        shown.push(math!['…']);
    }
    card.formulas(shown);
    card
}

/// Says whether the quotient is a field, from the factors of the least polynomial of the variable
/// `x`.
fn whether_a_field(ring: &Ring, x: usize, factors: &[Factor]) -> Text {
    if factors.len() > 1 || factors[0].exponent > 1 {
        let equation = math![factored(ring, x, factors), '=', 0];
        return say!("It is no field: {} in it, and yet no factor is 0.", equation);
    }
    let math = Math(ring);
    let relation = factors[0].polynomial(ring, x);
    say!(
        "It is a field: the powers of {} span it, and their relation {} does not factor.",
        math.variable(x),
        math![math.polynomial(&relation), '=', 0]
    )
}

fn multiplication_table(algebra: &Algebra, budget: &mut Budget) -> Result<Card> {
    let math = Math(&algebra.ideal.ring);
    let mut card = Card::labelled("Multiply, and take the remainder");
    if algebra.terms.len() > MAX_TABLE {
        card.text(say!("The table is written out for at most {} standard {terms}.", MAX_TABLE));
        return Ok(card);
    }
    let mut head = vec![Text::from("×")];
    let mut rows = Vec::new();
    for term in &algebra.terms {
        head.push(math.term(term).into());
        let mut row = vec![math.term(term).into()];
        for product in algebra.images(&term.clone().into(), budget)? {
            row.push(math.polynomial(&product).into());
        }
        rows.push(row);
    }
    card.table(head, rows);
    Ok(card)
}

/// Writes the matrix of multiplication by `p`, its characteristic polynomial, and the inverse of
/// `p`. Returns no card for the zero ring.
pub fn multiplication(algebra: &Algebra, p: &Polynomial, budget: &mut Budget) -> Result<Vec<Card>> {
    let terms = &algebra.terms;
    if terms.is_empty() {
        return Ok(Vec::new());
    }
    let math = Math(&algebra.ideal.ring);
    let mut card =
        Card::titled(Tone::New, say!("The matrix of multiplication by {}", math.polynomial(p)));
    if terms.len() > MAX_MATRIX {
        card.text(say!(
            "It is written out for at most {} standard {terms}. The command line gives larger ones.",
            MAX_MATRIX
        ));
        return Ok(vec![card]);
    }
    let images = algebra.images(p, budget)?;
    for (term, image) in terms.iter().zip(&images) {
        let product = math![math.factor(p), '·', math.term(term)];
        card.running_row(say!("{} leaves", product), math.polynomial(image));
    }
    card.text(say!(
        "Each remainder is a column, with its coefficients of {} from the top down:",
        math.terms(terms)
    ));
    let matrix = algebra.matrix(&images);
    card.table([""; 0], matrix.iter().map(|row| cells(math, row)));

    let determinant_bits: usize = images.iter().map(Polynomial::coefficient_bits).sum();
    if determinant_bits > bits_of_digits(MAX_DETERMINANT_DIGITS) {
        let limit = with_commas(MAX_DETERMINANT_DIGITS);
        card.text(say!("The characteristic polynomial and the inverse are left out, because the determinant could go past the limit of {} digits.", limit));
        return Ok(vec![card]);
    }
    let characteristic = algebra.characteristic(&matrix, budget)?;
    card.text(characteristic_polynomial(&algebra.ideal.ring, p, &characteristic));
    if let Some(inverse) = algebra.inverse(p, &characteristic, budget)? {
        card.text(say!(
            "Its inverse is {}: the matrix sends that to 1, and their product leaves 1.",
            math.polynomial(&inverse)
        ));
    } else {
        card.text("It has no inverse: the determinant is 0, since it vanishes at a solution.");
    }
    Ok(vec![card])
}

fn cells(math: Math, row: &[Rational]) -> Vec<Text> {
    row.iter().map(|entry| math![math.balanced(entry)].into()).collect()
}

/// States the characteristic polynomial of multiplication by `p`, and what its roots mean.
/// The coefficient of the highest degree comes first.
fn characteristic_polynomial(ring: &Ring, p: &Polynomial, coefficients: &[Rational]) -> Text {
    let is_free = |letter: &&str| ring.variables.iter().all(|name| name != letter);
    let letter = ["t", "λ", "T"].into_iter().find(is_free).unwrap_or("τ");
    let univariate =
        Ring { variables: vec![letter.into()], order: Order::Lex, field: ring.field.clone() };
    let mut monomials = Vec::new();
    for (coefficient, degree) in coefficients.iter().rev().zip(0..) {
        monomials.push(Monomial { coefficient: coefficient.clone(), term: Term::new(&[degree]) });
    }
    let polynomial = univariate.sum(monomials);
    say!(
        "Its characteristic polynomial is {}. The roots {} are the values of {} at the solutions, each as often as its solution counts.",
        Math(&univariate).polynomial(&polynomial),
        name(letter),
        Math(ring).polynomial(p)
    )
}
