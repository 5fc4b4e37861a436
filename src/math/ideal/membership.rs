//! This module decides whether a polynomial lies in an ideal or in its radical, and finds the
//! identity that proves it.

use super::new_variable::{fresh_name, with_last_variable};
use super::{Ideal, Route, product_work};
use crate::error::{Error, Optional, Result};
use crate::limits::{MAX_COFACTOR_BYTES, in_megabytes};
use crate::math::algebra::{Division, Order, Polynomial, Representation, Ring, Term};
use crate::math::buchberger::{Record, Run, Settings};
use crate::math::budget::Budget;

/// The search for a power of a polynomial that lies in the ideal stops at this exponent.
const MAX_POWER: u32 = 64;
/// This much work is allowed for a fact that is shown beside an answer, but is not needed for it.
const WORK_FOR_EXTRAS: u64 = 20_000_000;
/// This much work is allowed for the quotients of a high power, which can be very long.
const WORK_FOR_QUOTIENTS: u64 = 100_000_000;

/// A `Radical` says whether a polynomial p lies in the radical of an ideal, and why.
pub struct Radical {
    /// The given polynomials and 1 − z·p generate this ideal, where z is a new last variable.
    pub enlarged: Ideal,
    pub is_member: bool,
    /// This is the least exponent for which a power of p lies in the ideal, if it is small.
    pub power: Option<u32>,
    /// These cofactors combine the generators of the enlarged ideal into 1. They are left out if
    /// they take long to find.
    pub unit: Option<Vec<Polynomial>>,
}

impl Ideal {
    /// Divides p by the basis, and returns the quotients and the normal form. The quotients are
    /// `None` if they are too long to be worth finding.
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

    /// Returns a cofactor hₖ for each given polynomial fₖ, such that p = Σ hₖ·fₖ. The sum has been
    /// multiplied out as a check. The result is `None` if p is not in the ideal.
    pub fn cofactors(
        &self,
        p: &Polynomial,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Polynomial>>> {
        if !self.normal_form(p, budget)?.is_zero() {
            return Ok(None);
        }
        // The identity holds under any order, so we use the one whose run finished first.
        let order =
            if self.route == Route::Direct { self.ring.order.clone() } else { Order::Grevlex };
        let ring = self.ring.ordered_by(order);
        let given = ring.resorted(&self.given);
        let member = ring.adopt(p, Term::clone);
        let traced = trace_cofactors(&ring, given, member, budget)?;
        let cofactors = self.ring.resorted(&traced);

        for (h, f) in cofactors.iter().zip(&self.given) {
            budget.spend(product_work(h, f))?;
        }
        let sum = Representation::collect(&self.ring, cofactors.iter().cloned().enumerate());
        if sum.multiplied_out(&self.ring, &self.given)? != *p {
            return Err(Error::unverified());
        }
        Ok(Some(cofactors))
    }

    /// Decides whether p lies in the radical, by Rabinowitsch's trick: p vanishes on all the
    /// solutions exactly when adding the equation 1 − z·p = 0 leaves no solution.
    pub fn radical(&self, p: &Polynomial, budget: &mut Budget) -> Result<Radical> {
        let mut ring = self.ring.ordered_by(Order::Grevlex);
        ring.variables.push(fresh_name(&self.ring, ["z", "w", "t", "u"]));

        // The normal form of p gives the same ideal, and spares the run a long division.
        let short = if self.is_high_power(p) { self.normal_form(p, budget)? } else { p.clone() };
        let system = self.rabinowitsch_system(&ring, &short);
        let mut enlarged = Self::new(ring.clone(), system, budget)?;
        enlarged.given = self.rabinowitsch_system(&ring, p);
        if !enlarged.is_whole_ring() {
            return Ok(Radical { enlarged, is_member: false, power: None, unit: None });
        }

        let power = self.least_power(p, &mut Budget::of_work(WORK_FOR_EXTRAS));
        let power = power.unless_cut_short()?.flatten();
        let unit = enlarged.cofactors(&ring.one(), &mut Budget::of_work(WORK_FOR_EXTRAS));
        let unit = unit.unless_cut_short()?.flatten();
        Ok(Radical { enlarged, is_member: true, power, unit })
    }

    /// Returns the given polynomials and 1 − z·p, in a ring that has z as a new last variable.
    fn rabinowitsch_system(&self, ring: &Ring, p: &Polynomial) -> Vec<Polynomial> {
        let mut system: Vec<_> = self.given.iter().map(|f| times_power_of_z(ring, f, 0)).collect();
        system.push(ring.subtract(&ring.one(), &times_power_of_z(ring, p, 1)));
        system
    }

    /// Returns the least n for which pⁿ lies in the ideal, or `None` if it is above `MAX_POWER`.
    fn least_power(&self, p: &Polynomial, budget: &mut Budget) -> Result<Option<u32>> {
        let mut power = self.ring.one();
        for exponent in 1..=MAX_POWER {
            power = self.product(&power, p, budget)?;
            if power.is_zero() {
                return Ok(Some(exponent));
            }
        }
        Ok(None)
    }
}

/// Moves f into a ring that has z as a new last variable, and multiplies it by a power of z.
fn times_power_of_z(ring: &Ring, f: &Polynomial, exponent: u32) -> Polynomial {
    ring.adopt(f, |term| with_last_variable(term, exponent))
}

/// Writes a member of the ideal as a combination of the given polynomials.
///
/// We run Buchberger's algorithm, and divide the member by the resulting list. Then we replace each
/// polynomial that the run appended, latest first, by the division that made it. At every step, the
/// member is the sum of each cofactor times its polynomial in the list.
fn trace_cofactors(
    ring: &Ring,
    given: Vec<Polynomial>,
    member: Polynomial,
    budget: &mut Budget,
) -> Result<Vec<Polynomial>> {
    let mut run = Run::new(ring.clone(), given, Settings::FASTEST);
    run.finish(budget)?;
    let record = run.record();
    let list = record.polynomials();

    let division = Division::new(ring, member, list).finish(budget)?;
    let mut cofactors = vec![Polynomial::zero(); list.len()];
    for (k, quotient) in division.quotients().parts() {
        cofactors[k] = quotient.clone();
    }
    for last in (0..list.len()).rev() {
        let Some(event) = record.origin(last) else {
            // Only the given polynomials are left.
            break;
        };
        let h = cofactors.remove(last);
        if h.is_zero() {
            continue;
        }
        substitute(ring, record, event, &h, &mut cofactors, budget)?;
        let bytes: usize = cofactors.iter().map(Polynomial::bytes).sum();
        if bytes > MAX_COFACTOR_BYTES {
            let limit = in_megabytes(MAX_COFACTOR_BYTES);
            let message = format!("The cofactors grew past the limit of {limit}.");
            return Err(Error::limit(message));
        }
    }
    Ok(cofactors)
}

/// Adds h·g to the combination, where g is the polynomial that the event appended. There is a
/// cofactor for each polynomial before g.
///
/// The event divided S(fᵢ, fⱼ) = u·fᵢ − v·fⱼ and left the remainder c·g, where c is a number.
/// So c·g = u·fᵢ − v·fⱼ − Σ qₖ·fₖ, where the qₖ are the quotients.
fn substitute(
    ring: &Ring,
    record: &Record,
    event: usize,
    h: &Polynomial,
    cofactors: &mut [Polynomial],
    budget: &mut Budget,
) -> Result<()> {
    let pair = record.events()[event].pair;
    let list = record.polynomials();
    let earlier = &list[..cofactors.len()];
    let division = Division::new(ring, record.s_polynomial(pair)?, earlier).finish(budget)?;
    let h_over_c = ring.scale(h, &ring.field.invert(division.rest().lc()));

    let quotients = division.quotients();
    for (k, quotient) in quotients.parts() {
        add_product(ring, &mut cofactors[k], &h_over_c, &ring.negate(quotient), budget)?;
    }
    let [u, v] = ring.s_multipliers(&list[pair.i], &list[pair.j]);
    let minus_v = ring.negate(&v.into());
    add_product(ring, &mut cofactors[pair.j], &h_over_c, &minus_v, budget)?;
    add_product(ring, &mut cofactors[pair.i], &h_over_c, &u.into(), budget)
}

/// Adds f·g to the sum.
fn add_product(
    ring: &Ring,
    sum: &mut Polynomial,
    f: &Polynomial,
    g: &Polynomial,
    budget: &mut Budget,
) -> Result<()> {
    budget.spend(product_work(f, g))?;
    *sum = ring.add(sum, &ring.multiply(f, g)?);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::algebra::{Field, fault};

    #[test]
    fn a_failed_check_is_a_bug_and_not_a_missing_extra() {
        let ring = Ring::plain(1, Order::Lex, Field::Rationals);
        let x = Polynomial::from(Term::new(&[1]));
        let square = Polynomial::from(Term::new(&[2]));
        let ideal = Ideal::new(ring, vec![square], &mut Budget::unlimited()).unwrap();
        let has_unit = || Ok(ideal.radical(&x, &mut Budget::unlimited())?.unit.is_some());
        assert_eq!(has_unit(), Ok(true));
        assert_eq!(fault::with_wrong_sums(has_unit), Err(Error::unverified()));
    }
}
