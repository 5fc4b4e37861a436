//! The points with all coordinates in GF(p), of an ideal that has infinitely many solutions over the
//! algebraic closure.
//!
//! The variables get their values last first. A variable takes the common roots of the equations that
//! it completes, or every element of the field if they all vanish. That is right for any generators,
//! but a lex basis leads into the fewest dead ends.

use super::finite_field::{common_factor, first_variable, value_from};
use super::modular::Modular;
use super::points::MAX_POINTS;
use crate::error::{Error, ErrorKind, Optional, Result};
use crate::math::algebra::{Field, Integer, Order, Polynomial, Ring, Term};
use crate::math::budget::Budget;
use crate::math::ideal::{Ideal, Size};

const MAX_VALUES_TRIED: usize = 200_000;
/// Equations of a high degree make each value slow to try, so the work has a limit of its own.
const MAX_WORK: u64 = 1_000_000_000;
const WORK_FOR_LEX_BASIS: u64 = 20_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PointsInField {
    /// These are all of them, in ascending order.
    Listed(Vec<Vec<Integer>>),
    /// They are too many to list.
    Counted(usize),
    /// The sentence names the limit that the search met.
    Stopped(String),
}

impl Ideal {
    /// It is `None` over Q, and where the solutions are finitely many, which `solve` finds.
    pub fn points_in_field(&self, budget: &mut Budget) -> Result<Option<PointsInField>> {
        let Field::Prime(p) = &self.ring.field else { return Ok(None) };
        if !matches!(self.size(budget)?, Size::Infinite(_)) {
            return Ok(None);
        }
        let mut for_basis = Budget::of_work(WORK_FOR_LEX_BASIS);
        let lex = self.ordered_by(Order::Lex, &mut for_basis).unless_cut_short()?;
        budget.spend(for_basis.spent().min(WORK_FOR_LEX_BASIS) as usize)?;
        let generators = lex.as_ref().map_or(&self.given, |lex| &lex.basis);
        match Search::new(self, p, generators, budget).finish() {
            Err(error) if error.kind == ErrorKind::Limit => {
                Ok(Some(PointsInField::Stopped(error.message)))
            }
            found => found.map(Some),
        }
    }
}

/// A polynomial with the same values on GF(p) and with exponents below p, since aᵖ = a there.
fn with_low_exponents(ring: &Ring, p: &Integer, f: &Polynomial) -> Polynomial {
    let p = u32::try_from(p).unwrap_or(u32::MAX);
    let lowered =
        |&exponent: &u32| if exponent < p { exponent } else { (exponent - 1) % (p - 1) + 1 };
    ring.adopt(f, |term| Term::from_iter(term.exponents().iter().map(lowered)))
}

struct Search<'a> {
    ideal: &'a Ideal,
    line: Modular<'a>,
    /// For each variable, these are the equations in it and later variables alone.
    equations: Vec<Vec<Polynomial>>,
    /// An equation that is a non-zero constant on GF(p) leaves no point.
    is_impossible: bool,
    point: Vec<Integer>,
    values_tried: usize,
    work_before: u64,
    count: usize,
    listed: Vec<Vec<Integer>>,
}

impl<'a> Search<'a> {
    fn new(
        ideal: &'a Ideal,
        p: &Integer,
        generators: &[Polynomial],
        budget: &'a mut Budget,
    ) -> Self {
        let variables = ideal.ring.variables.len();
        let mut equations = vec![Vec::new(); variables];
        let mut is_impossible = false;
        for generator in generators {
            let equation = with_low_exponents(&ideal.ring, p, generator);
            match first_variable(&equation) {
                Some(x) => equations[x].push(equation),
                None => is_impossible |= !equation.is_zero(),
            }
        }
        Self {
            ideal,
            work_before: budget.spent(),
            line: Modular::new(p.clone(), budget),
            equations,
            is_impossible,
            point: vec![Integer::ZERO; variables],
            values_tried: 0,
            count: 0,
            listed: Vec::new(),
        }
    }

    fn finish(mut self) -> Result<PointsInField> {
        if !self.is_impossible {
            self.extend(self.point.len())?;
        }
        if self.count > MAX_POINTS {
            return Ok(PointsInField::Counted(self.count));
        }
        crate::sorting::sort(&mut self.listed);
        Ok(PointsInField::Listed(self.listed))
    }

    /// Finds every way to give values to the first `unknowns` variables, when the others have theirs.
    fn extend(&mut self, unknowns: usize) -> Result<()> {
        let Some(x) = unknowns.checked_sub(1) else { return self.record() };
        for value in self.values_for(x)? {
            self.point[x] = value;
            self.extend(x)?;
        }
        Ok(())
    }

    fn values_for(&mut self, x: usize) -> Result<Vec<Integer>> {
        self.check_work()?;
        let field = &self.ideal.ring.field;
        let common = common_factor(field, &self.equations[x], x, &self.point, &mut self.line)?;
        if common.is_empty() {
            let size = usize::try_from(&self.line.modulus).unwrap_or(usize::MAX);
            self.count_tries(size)?;
            return Ok((0..size).map(Integer::from).collect());
        }
        let roots = self.line.roots(common)?;
        self.count_tries(roots.len())?;
        Ok(roots)
    }

    fn count_tries(&mut self, more: usize) -> Result<()> {
        self.values_tried = self.values_tried.saturating_add(more);
        if self.values_tried > MAX_VALUES_TRIED {
            return Err(Error::limit(
                "The search tries values for one variable after another, and it would go past its limit of 200,000 values.",
            ));
        }
        self.line.budget.spend(20 * more)
    }

    fn check_work(&self) -> Result<()> {
        if self.line.budget.spent() - self.work_before > MAX_WORK {
            return Err(Error::limit(
                "The search went past its limit of about a billion arithmetic operations.",
            ));
        }
        Ok(())
    }

    /// A point counts only once it has satisfied the polynomials as they were given.
    fn record(&mut self) -> Result<()> {
        self.check_work()?;
        let field = &self.ideal.ring.field;
        for f in &self.ideal.given {
            self.line.budget.spend(f.work().saturating_mul(self.point.len()))?;
            let values = f.monomials().iter().map(|m| value_from(field, m, 0, &self.point));
            if !(values.sum::<Integer>() % &self.line.modulus).is_zero() {
                return Err(Error::unverified());
            }
        }
        self.count += 1;
        if self.count <= MAX_POINTS {
            self.listed.push(self.point.clone());
        }
        Ok(())
    }
}
