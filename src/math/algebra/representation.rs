//! A sum Σ hₖ·fₖ, and the check that it represents an S-polynomial.

use super::{Monomial, Polynomial, Ring, Term};
use crate::error::Result;

/// The non-zero multipliers hₖ, by k.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Representation(Vec<(usize, Polynomial)>);

impl Representation {
    /// Adds up parts, of which several may share a k.
    pub fn collect(ring: &Ring, parts: impl IntoIterator<Item = (usize, Polynomial)>) -> Self {
        Self::gather(ring, &mut parts.into_iter())
    }

    /// Apart from `collect`, so that its many callers share one copy.
    fn gather(ring: &Ring, parts: &mut dyn Iterator<Item = (usize, Polynomial)>) -> Self {
        let mut gathered = Vec::<Vec<Monomial>>::new();
        for (k, part) in parts {
            gathered.resize(gathered.len().max(k + 1), Vec::new());
            gathered[k].extend(part.into_monomials());
        }
        let sums = gathered.into_iter().map(|parts| ring.sum(parts)).enumerate();
        Self(sums.filter(|(_, h)| !h.is_zero()).collect())
    }

    pub fn shifted(&self, ring: &Ring, by: &Monomial) -> Result<Self> {
        self.parts().map(|(k, h)| Ok((k, ring.shift(h, by)?))).collect::<Result<_>>().map(Self)
    }

    pub fn plus(self, ring: &Ring, other: Self) -> Self {
        Self::collect(ring, self.0.into_iter().chain(other.0))
    }

    pub fn parts(&self) -> impl Iterator<Item = (usize, &Polynomial)> {
        self.0.iter().map(|(k, h)| (*k, h))
    }

    pub fn multiplied_out(&self, ring: &Ring, system: &[Polynomial]) -> Result<Polynomial> {
        let mut monomials = Vec::new();
        for (k, h) in self.parts() {
            monomials.extend(ring.multiply(h, &system[k])?.into_monomials());
        }
        #[cfg(test)]
        monomials.extend(super::fault::are_sums_wrong().then(|| ring.unit_term().into()));
        Ok(ring.sum(monomials))
    }

    /// The greatest lt(hₖ)·lt(fₖ), unless the sum is empty.
    pub fn height(&self, ring: &Ring, system: &[Polynomial]) -> Result<Option<Term>> {
        let heights =
            self.parts().map(|(k, h)| h.lt().times(system[k].lt())).collect::<Result<Vec<_>>>()?;
        Ok(heights.into_iter().max_by(|a, b| ring.compare(a, b)))
    }

    /// Whether the sum equals S(fᵢ, fⱼ) and stays below the lcm of their leading terms.
    pub fn represents(
        &self,
        ring: &Ring,
        system: &[Polynomial],
        i: usize,
        j: usize,
    ) -> Result<bool> {
        let lcm = system[i].lt().lcm(system[j].lt());
        Ok(self.height(ring, system)?.is_none_or(|height| ring.compare(&height, &lcm).is_lt())
            && self.multiplied_out(ring, system)? == ring.s_polynomial(&system[i], &system[j])?)
    }
}
