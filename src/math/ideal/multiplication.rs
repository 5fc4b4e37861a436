//! The quotient ring of an ideal with finitely many solutions, on its standard terms.

use super::solving::least_polynomial;
use super::{Factor, Ideal, MAX_STANDARD_TERMS, Size, factors_in, standard_terms};
use crate::error::{Error, Result};
use crate::math::algebra::{Field, Polynomial, Rational, Term, bit_size};
use crate::math::budget::Budget;
use num_traits::Zero;

/// The digits of all the entries of a matrix take at most 64 MB.
const MAX_MATRIX_BITS: usize = 512 << 20;

pub struct Algebra<'a> {
    pub ideal: &'a Ideal,
    /// Ascending.
    pub terms: Vec<Term>,
}

impl<'a> Algebra<'a> {
    /// `None` if the standard terms are infinitely many.
    pub fn of(ideal: &'a Ideal, budget: &mut Budget) -> Result<Option<Self>> {
        if let Size::Infinite(_) = ideal.size(budget)? {
            return Ok(None);
        }
        let mut terms =
            standard_terms(&ideal.leads(), ideal.ring.variables.len(), MAX_STANDARD_TERMS)
                .ok_or_else(|| {
                    Error::limit("The quotient ring is limited to 2,000 standard terms.")
                })?;
        crate::sorting::sort_by(&mut terms, |a, b| ideal.ring.compare(a, b));
        Ok(Some(Self { ideal, terms }))
    }

    /// The normal form of p times each standard term.
    pub fn images(&self, p: &Polynomial, budget: &mut Budget) -> Result<Vec<Polynomial>> {
        let p = self.ideal.normal_form(p, budget)?;
        let mut images = Vec::new();
        let mut bits = 0;
        for term in &self.terms {
            let image = self.ideal.product(&p, &term.clone().into(), budget)?;
            bits += image.monomials().iter().map(|m| bit_size(&m.coefficient)).sum::<usize>();
            if bits > MAX_MATRIX_BITS {
                return Err(Error::limit("The matrix’s entries grew past the limit of 64 MB."));
            }
            images.push(image);
        }
        Ok(images)
    }

    /// By rows, with a column for each image.
    pub fn matrix(&self, images: &[Polynomial]) -> Vec<Vec<Rational>> {
        let mut rows = vec![vec![Rational::zero(); images.len()]; self.terms.len()];
        for (column, image) in images.iter().enumerate() {
            for m in image.monomials() {
                let row = self
                    .terms
                    .partition_point(|term| self.ideal.ring.compare(term, &m.term).is_lt());
                rows[row][column] = m.coefficient.clone();
            }
        }
        rows
    }

    /// det(t − M), highest degree first, by Berkowitz's method (1984), which never divides.
    pub fn characteristic(
        &self,
        matrix: &[Vec<Rational>],
        budget: &mut Budget,
    ) -> Result<Vec<Rational>> {
        let field = &self.ideal.ring.field;
        let dot = |a: &mut dyn Iterator<Item = &Rational>, b: &[Rational]| {
            a.zip(b).fold(Rational::zero(), |sum, (a, b)| field.add(&sum, &field.multiply(a, b)))
        };
        let mut polynomial = vec![field.integer(1)];
        for (k, row) in matrix.iter().enumerate() {
            let mut column = Vec::from_iter(matrix[..k].iter().map(|above| above[k].clone()));
            let mut steps = vec![field.integer(1), field.negate(&row[k])];
            for _ in 0..k {
                budget.spend(k * column.iter().map(|c| 100 + bit_size(c)).sum::<usize>())?;
                steps.push(field.negate(&dot(&mut row.iter(), &column)));
                column = matrix[..k].iter().map(|above| dot(&mut above.iter(), &column)).collect();
            }
            polynomial =
                (0..k + 2).map(|at| dot(&mut steps[..=at].iter().rev(), &polynomial)).collect();
        }
        Ok(polynomial)
    }

    /// p satisfies its characteristic polynomial, which gives its inverse unless the constant is 0.
    pub fn inverse(
        &self,
        p: &Polynomial,
        characteristic: &[Rational],
        budget: &mut Budget,
    ) -> Result<Option<Polynomial>> {
        let ring = &self.ideal.ring;
        let Some((constant, higher)) =
            characteristic.split_last().filter(|(constant, _)| !constant.is_zero())
        else {
            return Ok(None);
        };
        let mut sum = Polynomial::zero();
        for c in higher {
            sum = ring.add(&self.ideal.product(&sum, p, budget)?, &ring.constant(c.clone()));
        }
        let inverse = ring.scale(&sum, &ring.field.negate(&ring.field.invert(constant)));
        if self.ideal.product(&inverse, p, budget)? == ring.one() {
            Ok(Some(inverse))
        } else {
            Err(Error::unverified())
        }
    }

    /// Over Q, a variable whose least polynomial settles whether this is a field: it has several
    /// factors, or it is irreducible and its degree is the number of standard terms.
    pub fn deciding_variable(&self, budget: &mut Budget) -> Result<Option<(usize, Vec<Factor>)>> {
        let mut quotient = None;
        for x in (0..self.ideal.ring.variables.len())
            .rev()
            .filter(|_| self.ideal.ring.field == Field::Rationals)
        {
            let factors = factors_in(
                &least_polynomial(self.ideal, x, &mut quotient, budget)?,
                x,
                false,
                budget,
            )?;
            if !matches!(&factors[..], [only] if only.exponent == 1 && (!only.is_irreducible || only.degree() < self.terms.len()))
            {
                return Ok(Some((x, factors)));
            }
        }
        Ok(None)
    }
}
