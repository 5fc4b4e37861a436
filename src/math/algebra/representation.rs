//! A representation writes a polynomial as a sum Σ hₖ·fₖ of multiples of a system's polynomials.
//!
//! This module holds such sums, and checks that one represents an S-polynomial.

use super::{Monomial, Polynomial, Ring, Term};
use crate::error::Result;

/// A `Representation` holds each non-zero multiplier hₖ of a sum Σ hₖ·fₖ with its k, by rising k.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Representation(Vec<(usize, Polynomial)>);

impl Representation {
    /// Returns the two multiples whose sum defines the S-polynomial of two polynomials of a list.
    pub fn of_pair(ring: &Ring, list: &[Polynomial], i: usize, j: usize) -> Self {
        let [u, v] = ring.s_multipliers(&list[i], &list[j]);
        Self::collect(ring, [(i, u.into()), (j, ring.opposite(&v).into())])
    }

    /// Adds up parts, each of which is a number k and a multiplier of fₖ. Several may share a k.
    pub fn collect(ring: &Ring, parts: impl IntoIterator<Item = (usize, Polynomial)>) -> Self {
        Self::gather(ring, &mut parts.into_iter())
    }

    /// Does the work of `collect`. It is not generic, so that the many callers share one copy.
    fn gather(ring: &Ring, parts: &mut dyn Iterator<Item = (usize, Polynomial)>) -> Self {
        let mut monomials_by_k: Vec<Vec<Monomial>> = Vec::new();
        for (k, part) in parts {
            if k >= monomials_by_k.len() {
                monomials_by_k.resize(k + 1, Vec::new());
            }
            monomials_by_k[k].extend(part.into_monomials());
        }
        let mut multipliers = Vec::new();
        for (k, monomials) in monomials_by_k.into_iter().enumerate() {
            let h = ring.sum(monomials);
            if !h.is_zero() {
                multipliers.push((k, h));
            }
        }
        Self(multipliers)
    }

    /// Returns the sum times a monomial.
    pub fn shifted(&self, ring: &Ring, by: &Monomial) -> Result<Self> {
        let mut multipliers = Vec::new();
        for (k, h) in self.parts() {
            multipliers.push((k, ring.shift(h, by)?));
        }
        Ok(Self(multipliers))
    }

    /// Adds two sums over the same system.
    pub fn plus(self, ring: &Ring, other: Self) -> Self {
        Self::collect(ring, self.0.into_iter().chain(other.0))
    }

    /// Returns each k with its non-zero multiplier hₖ, by rising k.
    pub fn parts(&self) -> impl Iterator<Item = (usize, &Polynomial)> {
        self.0.iter().map(|(k, h)| (*k, h))
    }

    /// Returns the polynomial Σ hₖ·fₖ, where the fₖ are the polynomials of the system.
    pub fn multiplied_out(&self, ring: &Ring, system: &[Polynomial]) -> Result<Polynomial> {
        let mut monomials = Vec::new();
        for (k, h) in self.parts() {
            let product = ring.multiply(h, &system[k])?;
            monomials.extend(product.into_monomials());
        }
        #[cfg(test)]
        if super::fault::are_sums_wrong() {
            monomials.push(ring.unit_term().into());
        }
        Ok(ring.sum(monomials))
    }

    /// Returns the greatest of the terms lt(hₖ)·lt(fₖ), or `None` if the sum is empty.
    pub fn height(&self, ring: &Ring, system: &[Polynomial]) -> Result<Option<Term>> {
        let mut leading_terms = Vec::new();
        for (k, h) in self.parts() {
            leading_terms.push(h.lt().times(system[k].lt())?);
        }
        Ok(leading_terms.into_iter().max_by(|a, b| ring.compare(a, b)))
    }

    /// Returns whether the sum equals S(fᵢ, fⱼ), and its height is smaller than the lcm of the
    /// leading terms of fᵢ and fⱼ.
    pub fn represents(
        &self,
        ring: &Ring,
        system: &[Polynomial],
        i: usize,
        j: usize,
    ) -> Result<bool> {
        let lcm = system[i].lt().lcm(system[j].lt());
        if let Some(height) = self.height(ring, system)?
            && ring.compare(&height, &lcm).is_ge()
        {
            return Ok(false);
        }
        let sum = self.multiplied_out(ring, system)?;
        let s_polynomial = ring.s_polynomial(&system[i], &system[j])?;
        Ok(sum == s_polynomial)
    }
}
