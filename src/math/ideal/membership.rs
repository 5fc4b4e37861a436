//! Whether a polynomial lies in the ideal or in its radical, with the identity that proves it.

use super::{Ideal, Route};
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Division, Order, Polynomial, Representation, Ring, Term};
use crate::math::buchberger::{Run, Settings};
use crate::math::budget::Budget;

const MAX_COFACTOR_BYTES: usize = 128 << 20;
const MAX_POWER: u32 = 64;
/// For what is shown beside an answer, but is not needed for it.
const WORK_FOR_EXTRAS: u64 = 20_000_000;
const WORK_FOR_QUOTIENTS: u64 = 100_000_000;

pub struct Radical {
    /// The given polynomials and 1 − z·p, where z is the last variable.
    pub enlarged: Ideal,
    pub is_member: bool,
    /// The least power of p in the ideal, if it is small.
    pub power: Option<u32>,
    /// The combination of the enlarged list that gives 1, if it is small.
    pub unit: Option<Vec<Polynomial>>,
}

impl Ideal {
    /// The quotients of p by the basis, unless they are too long to be worth finding, and its normal form.
    pub fn divide(
        &self,
        p: &Polynomial,
        budget: &mut Budget,
    ) -> Result<(Option<Representation>, Polynomial)> {
        let division = Division::new(&self.ring, p.clone(), &self.basis);
        let finished = if self.is_high_power(p) {
            division.finish(&mut Budget::of_work(WORK_FOR_QUOTIENTS))
        } else {
            division.finish(budget)
        };
        match finished.unless_cut_short()? {
            Some(division) => Ok((Some(division.quotients()), division.rest().clone())),
            None => Ok((None, self.normal_form(p, budget)?)),
        }
    }

    /// One multiplier for each given polynomial, if p is a member. The sum has been multiplied out.
    pub fn cofactors(
        &self,
        p: &Polynomial,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Polynomial>>> {
        if !self.normal_form(p, budget)?.is_zero() {
            return Ok(None);
        }
        let order =
            if self.route == Route::Direct { self.ring.order.clone() } else { Order::Grevlex };
        let ring = self.ring.ordered_by(order);
        let found = traced(&ring, ring.resorted(&self.given), ring.adopt(p, Term::clone), budget)?;
        let cofactors = self.ring.resorted(&found);
        for (h, f) in cofactors.iter().zip(&self.given) {
            budget.spend(h.work().saturating_mul(f.term_count()))?;
        }
        let sum = Representation::collect(&self.ring, cofactors.iter().cloned().enumerate());
        let is_sound = sum.multiplied_out(&self.ring, &self.given)? == *p;
        if is_sound { Ok(Some(cofactors)) } else { Err(Error::unverified()) }
    }

    /// By Rabinowitsch's trick: p vanishes on all solutions exactly when 1 − z·p leaves none.
    pub fn radical(&self, p: &Polynomial, budget: &mut Budget) -> Result<Radical> {
        let fresh = [super::elimination::fresh_name(&self.ring, ["z", "w", "t", "u"])];
        let variables = self.ring.variables.iter().cloned().chain(fresh).collect();
        let ring = Ring { variables, ..self.ring.ordered_by(Order::Grevlex) };
        let widened = |f: &Polynomial, z: u32| {
            ring.adopt(f, |term| term.exponents().iter().copied().chain([z]).collect())
        };
        let list_for = |p: &Polynomial| {
            let added = ring.subtract(&ring.one(), &widened(p, 1));
            self.given.iter().map(|f| widened(f, 0)).chain([added]).collect()
        };
        // The normal form of p gives the same ideal, and spares the run a long division.
        let short = if self.is_high_power(p) { self.normal_form(p, budget)? } else { p.clone() };
        let mut enlarged = Self::new(ring.clone(), list_for(&short), budget)?;
        enlarged.given = list_for(p);
        let is_member = enlarged.basis.iter().any(Polynomial::is_constant);
        let (mut power, mut unit) = (None, None);
        if is_member {
            let work = || Budget::of_work(WORK_FOR_EXTRAS);
            power = self.least_power(p, &mut work()).unless_cut_short()?.flatten();
            unit = enlarged.cofactors(&ring.one(), &mut work()).unless_cut_short()?.flatten();
        }
        Ok(Radical { enlarged, is_member, power, unit })
    }

    fn least_power(&self, p: &Polynomial, budget: &mut Budget) -> Result<Option<u32>> {
        let mut rest = self.ring.one();
        for power in 1..=MAX_POWER {
            rest = self.product(&rest, p, budget)?;
            if rest.is_zero() {
                return Ok(Some(power));
            }
        }
        Ok(None)
    }
}

/// Divides a member by a run's list, then replaces each appended polynomial, latest first, by the
/// division that made it.
fn traced(
    ring: &Ring,
    given: Vec<Polynomial>,
    p: Polynomial,
    budget: &mut Budget,
) -> Result<Vec<Polynomial>> {
    let mut run = Run::new(ring.clone(), given, Settings::FASTEST);
    run.finish(budget)?;
    let (record, list) = (run.record(), run.record().polynomials());
    let mut multipliers = vec![Polynomial::zero(); list.len()];
    for (k, h) in Division::new(ring, p, list).finish(budget)?.quotients().parts() {
        multipliers[k] = h.clone();
    }
    while let Some(index) = multipliers.len().checked_sub(1).and_then(|last| record.origin(last)) {
        let Some(h) = multipliers.pop().filter(|h| !h.is_zero()) else { continue };
        let (pair, before) = (record.events()[index].pair, &list[..multipliers.len()]);
        let division = Division::new(ring, record.s_polynomial(pair)?, before).finish(budget)?;
        let h = ring.scale(&h, &ring.field.invert(division.rest().lc()));
        let [u, v] = ring.s_multipliers(&list[pair.i], &list[pair.j]).map(Polynomial::from);
        let quotients = division.quotients();
        let subtracted = quotients.parts().chain([(pair.j, &v)]).map(|(k, q)| (k, ring.negate(q)));
        for (k, part) in subtracted.chain([(pair.i, u)]) {
            budget.spend(h.work().saturating_mul(part.term_count()))?;
            multipliers[k] = ring.add(&multipliers[k], &ring.multiply(&h, &part)?);
        }
        if multipliers.iter().map(Polynomial::bytes).sum::<usize>() > MAX_COFACTOR_BYTES {
            return Err(Error::limit("The cofactors grew past the limit of 128 MB."));
        }
    }
    Ok(multipliers)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::algebra::{Field, fault};

    #[test]
    fn a_failed_check_is_a_bug_and_not_a_missing_extra() {
        let ring = Ring::plain(1, Order::Lex, Field::Rationals);
        let [x, square] = [1, 2].map(|exponent| Polynomial::from(Term::new(&[exponent])));
        let ideal = Ideal::new(ring, vec![square], &mut Budget::unlimited()).unwrap();
        let has_unit = || Ok(ideal.radical(&x, &mut Budget::unlimited())?.unit.is_some());
        assert_eq!(has_unit(), Ok(true));
        assert_eq!(fault::with_wrong_sums(has_unit), Err(Error::unverified()));
    }
}
