//! If an ideal has finitely many solutions, its quotient ring is a vector space with the standard
//! terms as a basis. Multiplying by a polynomial is a linear map of that space. This module finds
//! the map's matrix, its characteristic polynomial, and the inverse of the polynomial.

use super::solving::least_polynomial;
use super::{Factor, Ideal, Size, factors_in, standard_terms};
use crate::error::{Error, Result};
use crate::limits::{MAX_MATRIX_BYTES, MAX_STANDARD_TERMS, in_megabytes, with_commas};
use crate::math::algebra::{Field, Polynomial, Rational, Term, bit_size};
use crate::math::budget::Budget;
use crate::sorting::sort_by;
use num_traits::Zero;

/// An `Algebra` is the quotient ring of an ideal with finitely many solutions.
pub struct Algebra<'a> {
    pub ideal: &'a Ideal,
    /// These are the standard terms, in ascending order.
    pub terms: Vec<Term>,
}

impl<'a> Algebra<'a> {
    /// Returns the quotient ring, or `None` if there are infinitely many standard terms.
    pub fn of(ideal: &'a Ideal, budget: &mut Budget) -> Result<Option<Self>> {
        if let Size::Infinite(_) = ideal.size(budget)? {
            return Ok(None);
        }
        let variables = ideal.ring.variables.len();
        let Some(mut terms) = standard_terms(&ideal.leads(), variables, MAX_STANDARD_TERMS) else {
            let limit = with_commas(MAX_STANDARD_TERMS);
            let message = format!("The quotient ring is limited to {limit} standard terms.");
            return Err(Error::limit(message));
        };
        sort_by(&mut terms, |a, b| ideal.ring.compare(a, b));
        Ok(Some(Self { ideal, terms }))
    }

    /// Returns the normal form of p times each standard term.
    pub fn images(&self, p: &Polynomial, budget: &mut Budget) -> Result<Vec<Polynomial>> {
        let p = self.ideal.normal_form(p, budget)?;
        let mut images = Vec::new();
        let mut bits = 0;
        for term in &self.terms {
            let image = self.ideal.product(&p, &term.clone().into(), budget)?;
            bits += total_coefficient_bits(&image);
            if bits > 8 * MAX_MATRIX_BYTES {
                let limit = in_megabytes(MAX_MATRIX_BYTES);
                let message = format!("The matrix’s entries grew past the limit of {limit}.");
                return Err(Error::limit(message));
            }
            images.push(image);
        }
        Ok(images)
    }

    /// Returns the rows of the matrix that has a column for each image and a row for each
    /// standard term.
    pub fn matrix(&self, images: &[Polynomial]) -> Vec<Vec<Rational>> {
        let mut rows = vec![vec![Rational::zero(); images.len()]; self.terms.len()];
        for (column, image) in images.iter().enumerate() {
            for monomial in image.monomials() {
                let row = self.index_of(&monomial.term);
                rows[row][column] = monomial.coefficient.clone();
            }
        }
        rows
    }

    fn index_of(&self, standard_term: &Term) -> usize {
        self.terms.partition_point(|term| self.ideal.ring.compare(term, standard_term).is_lt())
    }

    /// Returns the coefficients of det(t − M), highest degree first.
    ///
    /// This is Berkowitz's method (1984), which never divides. It starts in the top left corner of
    /// the matrix, and takes in one more row and column at each step.
    pub fn characteristic(
        &self,
        matrix: &[Vec<Rational>],
        budget: &mut Budget,
    ) -> Result<Vec<Rational>> {
        let field = &self.ideal.ring.field;
        let mut polynomial = vec![field.integer(1)];
        for k in 0..matrix.len() {
            let toeplitz = toeplitz_column(field, matrix, k, budget)?;
            let mut next = Vec::new();
            for last in 0..k + 2 {
                let mut toeplitz_row = toeplitz[..=last].iter().rev();
                next.push(dot_product(field, &mut toeplitz_row, &polynomial));
            }
            polynomial = next;
        }
        Ok(polynomial)
    }

    /// Returns the inverse of p in the quotient ring, or `None` if it has none.
    ///
    /// Write the characteristic polynomial of p as t·q(t) + c. Since p satisfies it, the inverse
    /// is −q(p)/c, unless c is 0.
    pub fn inverse(
        &self,
        p: &Polynomial,
        characteristic: &[Rational],
        budget: &mut Budget,
    ) -> Result<Option<Polynomial>> {
        let Some((constant, higher)) = characteristic.split_last() else {
            return Ok(None);
        };
        if constant.is_zero() {
            return Ok(None);
        }
        let ring = &self.ideal.ring;
        let mut q_of_p = Polynomial::zero();
        for coefficient in higher {
            let product = self.ideal.product(&q_of_p, p, budget)?;
            q_of_p = ring.add(&product, &ring.constant(coefficient.clone()));
        }
        let factor = ring.field.negate(&ring.field.invert(constant));
        let inverse = ring.scale(&q_of_p, &factor);
        if self.ideal.product(&inverse, p, budget)? != ring.one() {
            return Err(Error::unverified());
        }
        Ok(Some(inverse))
    }

    /// Returns a variable whose least polynomial decides whether the quotient ring is a field, with
    /// the factors of that polynomial. The result is `None` if no variable decides it, or if the
    /// coefficients are not in Q.
    pub fn deciding_variable(&self, budget: &mut Budget) -> Result<Option<(usize, Vec<Factor>)>> {
        let ring = &self.ideal.ring;
        if ring.field != Field::Rationals {
            return Ok(None);
        }
        let mut quotient = None;
        for x in (0..ring.variables.len()).rev() {
            let least = least_polynomial(self.ideal, x, &mut quotient, budget)?;
            let factors = factors_in(&least, x, false, budget)?;
            if self.is_decided_by(&factors) {
                return Ok(Some((x, factors)));
            }
        }
        Ok(None)
    }

    /// Several factors, or a repeated one, show that the ring is not a field. One irreducible
    /// factor shows that it is, provided that its degree is the number of standard terms.
    fn is_decided_by(&self, factors: &[Factor]) -> bool {
        let [only] = factors else {
            return true;
        };
        only.exponent != 1 || (only.is_irreducible && only.degree() >= self.terms.len())
    }
}

fn total_coefficient_bits(f: &Polynomial) -> usize {
    f.monomials().iter().map(|monomial| bit_size(&monomial.coefficient)).sum()
}

/// Returns the first column of the Toeplitz matrix for step k of Berkowitz's method.
///
/// Let A be the top left k × k block of the matrix, R the row below it, C the column beside it, and
/// a the entry where R and C meet. The result is 1, −a, −RC, −RAC, −RA²C, and so on.
fn toeplitz_column(
    field: &Field,
    matrix: &[Vec<Rational>],
    k: usize,
    budget: &mut Budget,
) -> Result<Vec<Rational>> {
    let row = &matrix[k];
    let block = &matrix[..k];
    let mut column: Vec<Rational> = block.iter().map(|above| above[k].clone()).collect();
    let mut entries = vec![field.integer(1), field.negate(&row[k])];
    for _ in 0..k {
        let work_per_row: usize = column.iter().map(|entry| 100 + bit_size(entry)).sum();
        budget.spend(k * work_per_row)?;
        let product = dot_product(field, &mut row.iter(), &column);
        entries.push(field.negate(&product));
        column = block.iter().map(|above| dot_product(field, &mut above.iter(), &column)).collect();
    }
    Ok(entries)
}

/// Returns the dot product, which stops at the end of the shorter list.
fn dot_product(
    field: &Field,
    left: &mut dyn Iterator<Item = &Rational>,
    right: &[Rational],
) -> Rational {
    let mut sum = Rational::zero();
    for (a, b) in left.zip(right) {
        sum = field.add(&sum, &field.multiply(a, b));
    }
    sum
}
