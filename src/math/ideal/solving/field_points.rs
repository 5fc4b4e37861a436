//! An ideal over GF(p) may have infinitely many solutions over the algebraic closure, but only
//! finitely many have all their coordinates in GF(p). This module finds those by backtracking.
//!
//! The variables get their values from the last to the first. A variable takes the common roots of
//! the equations in which it is the only unknown left, or every element of the field if they all
//! vanish. That is right for any generators, but a lex basis leads into the fewest dead ends.

use super::finite_field::{common_factor, evaluation_work, first_variable, value_from};
use super::modular::Modular;
use crate::error::{Error, ErrorKind, Optional, Result};
use crate::limits::{MAX_POINT_SEARCH_WORK, MAX_SOLUTIONS, MAX_VALUES_TRIED, with_commas};
use crate::math::algebra::{Field, Integer, Order, Polynomial, Ring};
use crate::math::budget::Budget;
use crate::math::ideal::{Ideal, Size};
use crate::sorting::sort;

/// If a lex basis takes more work than this, the search uses the given polynomials instead.
const WORK_FOR_LEX_BASIS: u64 = 20_000_000;
/// This is the work of trying one value for a variable.
const WORK_PER_VALUE: usize = 20;

/// A `PointsInField` is the outcome of a search for the solutions that lie in GF(p).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PointsInField {
    /// These are all the points, in ascending order.
    Listed(Vec<Vec<Integer>>),
    /// There are this many points, which are too many to list.
    Counted(usize),
    /// The sentence names the limit that the search met.
    Stopped(String),
}

impl Ideal {
    /// Searches for the solutions that lie in GF(p). The result is `None` over Q. It is also `None`
    /// if there are finitely many solutions over the algebraic closure, since `solve` finds those.
    pub fn points_in_field(&self, budget: &mut Budget) -> Result<Option<PointsInField>> {
        let Field::Prime(p) = &self.ring.field else { return Ok(None) };
        if !matches!(self.size(budget)?, Size::Infinite(_)) {
            return Ok(None);
        }
        let mut for_basis = Budget::of_work(WORK_FOR_LEX_BASIS);
        let lex = self.ordered_by(Order::Lex, &mut for_basis).unless_cut_short()?;
        let basis_work = for_basis.spent().min(WORK_FOR_LEX_BASIS);
        budget.spend(basis_work as usize)?;
        let generators = lex.as_ref().map_or(&self.given, |lex| &lex.basis);
        match Search::new(self, p, generators, budget).finish() {
            Ok(points) => Ok(Some(points)),
            Err(error) if error.kind == ErrorKind::Limit => {
                Ok(Some(PointsInField::Stopped(error.message)))
            }
            Err(error) => Err(error),
        }
    }
}

/// Returns a polynomial that has the same values as f on GF(p), and whose exponents are below p.
fn with_low_exponents(ring: &Ring, p: &Integer, f: &Polynomial) -> Polynomial {
    let p = u32::try_from(p).unwrap_or(u32::MAX);
    ring.adopt(f, |term| term.exponents().iter().map(|&exponent| lowered(exponent, p)).collect())
}

/// Returns the exponent below p that gives the same powers in GF(p), where aᵖ = a for every a.
fn lowered(exponent: u32, p: u32) -> u32 {
    if exponent < p { exponent } else { (exponent - 1) % (p - 1) + 1 }
}

/// A `Search` is the state of the backtracking.
struct Search<'a> {
    ideal: &'a Ideal,
    modular: Modular<'a>,
    /// For each variable, these are the equations in which it is the first variable.
    equations: Vec<Vec<Polynomial>>,
    /// An equation that is a non-zero constant on GF(p) leaves no point.
    is_impossible: bool,
    /// This holds the values that the variables have at present.
    point: Vec<Integer>,
    values_tried: usize,
    /// The budget had spent this much when the search began.
    work_before: u64,
    /// This many points have been found. Only the first `MAX_SOLUTIONS` of them are listed.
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
            modular: Modular::new(p.clone(), budget),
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
        if self.count > MAX_SOLUTIONS {
            return Ok(PointsInField::Counted(self.count));
        }
        sort(&mut self.listed);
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

    /// Returns the values of x that satisfy its equations, when the later variables have theirs.
    fn values_for(&mut self, x: usize) -> Result<Vec<Integer>> {
        self.check_work()?;
        let field = &self.ideal.ring.field;
        let common = common_factor(field, &self.equations[x], x, &self.point, &mut self.modular)?;
        if common.is_empty() {
            let size = usize::try_from(&self.modular.modulus).unwrap_or(usize::MAX);
            self.count_tries(size)?;
            return Ok((0..size).map(Integer::from).collect());
        }
        let roots = self.modular.roots(common)?;
        self.count_tries(roots.len())?;
        Ok(roots)
    }

    fn count_tries(&mut self, more: usize) -> Result<()> {
        self.values_tried = self.values_tried.saturating_add(more);
        if self.values_tried > MAX_VALUES_TRIED {
            let limit = with_commas(MAX_VALUES_TRIED);
            let message = format!(
                "The search tries values for one variable after another, and it would go past its limit of {limit} values."
            );
            return Err(Error::limit(message));
        }
        self.modular.budget.spend(WORK_PER_VALUE * more)
    }

    fn check_work(&self) -> Result<()> {
        let work = self.modular.budget.spent() - self.work_before;
        if work > MAX_POINT_SEARCH_WORK {
            return Err(Error::limit(
                "The search went past its limit of about a billion arithmetic operations.",
            ));
        }
        Ok(())
    }

    /// Counts the present point, after checking it against the polynomials as they were given.
    fn record(&mut self) -> Result<()> {
        self.check_work()?;
        let field = &self.ideal.ring.field;
        for f in &self.ideal.given {
            self.modular.budget.spend(evaluation_work(f, &self.point))?;
            let values = f.monomials().iter().map(|m| value_from(field, m, 0, &self.point));
            let value: Integer = values.sum();
            if !(value % &self.modular.modulus).is_zero() {
                return Err(Error::unverified());
            }
        }
        self.count += 1;
        if self.count <= MAX_SOLUTIONS {
            self.listed.push(self.point.clone());
        }
        Ok(())
    }
}
