//! This module draws a sheet of exercises from a seed.
//!
//! Each exercise is drawn again and again, until it is small enough to do on paper and hard enough to
//! teach something. Links hold seeds, so what is drawn must never change.

use super::{Exercise, Problem, Task};
use crate::course::practice::{Reached, division_reaching};
use crate::error::{Error, Result};
use crate::math::algebra::{Division, Field, Monomial, Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Outcome, Record, Run, Settings};
use crate::math::budget::Budget;
use crate::math::ideal::Size;
use crate::math::random::Random;
use num_traits::Signed;

/// On paper, no numerator is larger than this.
const MAX_NUMBER: u8 = 20;
/// On paper, no polynomial has more terms than this.
const MAX_TERMS: usize = 5;
/// On paper, no division has more lines than this.
const MAX_LINES: usize = 4;
const GREATEST_DENOMINATOR: i32 = 6;
const GREATEST_DEGREE: u64 = 8;
/// Coefficients are drawn from this list, in which 1 and −1 stand twice to make them more likely.
const COEFFICIENTS: [i64; 7] = [1, -1, 1, -1, 2, -2, 3];

/// Returns the tasks of one level, each with its number of variables and its order.
fn plan(level: usize) -> Option<[(Task, usize, Order); 5]> {
    use {Order::*, Task::*};
    Some(match level {
        1 => [(Lcm, 3, Lex), (Lead, 2, Lex), (Lead, 3, Grlex), (Remainder, 2, Lex), (S, 2, Grlex)],
        2 => [
            (Lead, 3, Grevlex),
            (Next, 2, Grlex),
            (Chain, 2, Grlex),
            (Extended, 2, Grlex),
            (Basis, 2, Grlex),
        ],
        3 => [
            (Extended, 3, Grlex),
            (Basis, 2, Lex),
            (Basis, 3, Grevlex),
            (Count, 2, Grlex),
            (Normal, 2, Lex),
        ],
        _ => return None,
    })
}

/// Draws the five exercises of a sheet. The levels are 1, 2 and 3.
pub fn sheet(seed: u32, level: usize) -> Result<Vec<Exercise>> {
    let plan = plan(level).ok_or_else(|| Error::input("The levels are 1, 2 and 3."))?;
    let mut random = Random::new(u64::from(seed) << 2 | level as u64);
    let mut exercises = Vec::new();
    for (task, variables, order) in plan {
        let ring = Ring::plain(variables, order, Field::Rationals);
        exercises.push(draw_exercise(task, ring, level, &mut random)?);
    }
    Ok(exercises)
}

fn draw_exercise(task: Task, ring: Ring, level: usize, random: &mut Random) -> Result<Exercise> {
    let mut problem = Problem { task, ring, given: Vec::new() };
    loop {
        problem.given =
            shapes(task).iter().map(|shape| shape.draw(&problem.ring, random)).collect();
        if is_fit(&problem, level)? {
            return Ok(Exercise { task, system: problem.ring.system_text(&problem.given) });
        }
    }
}

/// A `Shape` says how one polynomial of an exercise is drawn.
struct Shape {
    terms: usize,
    /// Every exponent is less than this.
    bound: usize,
    /// The leading coefficient is one of these.
    leading: &'static [i64],
}

/// Returns the shape of each polynomial that a task gives.
fn shapes(task: Task) -> &'static [Shape] {
    const TERM: Shape = Shape { terms: 1, bound: 6, leading: &[1] };
    const BINOMIAL: Shape = Shape { terms: 2, bound: 3, leading: &[1] };
    match task {
        Task::Lcm | Task::Chain | Task::Extended | Task::Neither => &[TERM, TERM],
        Task::Lead => &[Shape { terms: 4, bound: 4, leading: &[1, -1, 2, 3] }],
        Task::S => &[
            Shape { terms: 2, bound: 4, leading: &[1, 2] },
            Shape { terms: 3, bound: 3, leading: &[1, -1, 3] },
        ],
        Task::Remainder | Task::Normal | Task::Member => {
            &[BINOMIAL, BINOMIAL, Shape { terms: 3, bound: 4, leading: &[1, 2] }]
        }
        Task::Next => &[
            Shape { terms: 2, bound: 4, leading: &[1] },
            Shape { terms: 3, bound: 3, leading: &[1] },
        ],
        Task::Basis | Task::Count | Task::Skips => &[BINOMIAL, BINOMIAL],
    }
}

impl Shape {
    /// Draws a polynomial that has exactly this many terms, and is not a constant.
    fn draw(&self, ring: &Ring, random: &mut Random) -> Polynomial {
        loop {
            let drawn = (0..self.terms).map(|_| self.monomial(ring, random)).collect();
            let mut monomials = ring.sum(drawn).into_monomials();
            if monomials.len() == self.terms && !monomials[0].term.is_one() {
                monomials[0].coefficient = ring.field.integer(one_of(self.leading, random));
                return ring.sum(monomials);
            }
        }
    }

    fn monomial(&self, ring: &Ring, random: &mut Random) -> Monomial {
        let coefficient = ring.field.integer(one_of(&COEFFICIENTS, random));
        let term = ring.variables.iter().map(|_| random.below(self.bound) as u32).collect();
        Monomial { coefficient, term }
    }
}

fn one_of(numbers: &[i64], random: &mut Random) -> i64 {
    numbers[random.below(numbers.len())]
}

/// Tells whether a problem is small enough for paper, and not so easy that it teaches nothing.
fn is_fit(problem: &Problem, level: usize) -> Result<bool> {
    if problem.task != Task::Lead && !overlap(problem.lt(0), problem.lt(1)) {
        return Ok(false);
    }
    let ring = &problem.ring;
    let list = problem.list();
    let budget = &mut Budget::unlimited();
    Ok(match problem.task {
        Task::Lcm | Task::Member | Task::Neither | Task::Skips => true,
        Task::Lead => leading_term_depends_on_order(problem),
        Task::S => {
            let s_polynomial = problem.s_polynomial()?;
            s_polynomial.term_count() > 1 && is_small(&s_polynomial)
        }
        Task::Next => {
            let remainder = instructive_remainder(ring, problem.s_polynomial()?, list, 1)?;
            remainder.is_some_and(|remainder| is_small(&ring.monic(&remainder)))
        }
        Task::Chain | Task::Extended => problem.answer(budget)?.is_some(),
        Task::Remainder => is_fit_division(problem, budget)?,
        Task::Basis => is_short_run(ring, list, level)?,
        Task::Count => {
            is_short_run(ring, list, 2)?
                && matches!(problem.ideal(budget)?.size(budget)?, Size::Finite(_))
        }
        Task::Normal => is_short_run(ring, list, 2)? && normal_form_needs_basis(problem, budget)?,
    })
}

/// Tells whether two terms share a variable, while neither divides the other.
fn overlap(a: &Term, b: &Term) -> bool {
    !a.is_coprime_to(b) && !a.divides(b) && !b.divides(a)
}

/// Tells whether a student who confuses the order with a rival one would get a different leading term.
fn leading_term_depends_on_order(problem: &Problem) -> bool {
    let rival = if problem.ring.order == Order::Grlex { Order::Lex } else { Order::Grlex };
    let resorted = problem.ring.ordered_by(rival).resorted(&problem.given);
    resorted[0].lt() != problem.lt(0)
}

/// Tells whether the division takes a few lines, and no choice of divisors could leave 0.
fn is_fit_division(problem: &Problem, budget: &mut Budget) -> Result<bool> {
    let dividend = problem.dividend();
    if instructive_remainder(&problem.ring, dividend.clone(), problem.list(), 2)?.is_none() {
        return Ok(false);
    }
    let normal_form = problem.ideal(budget)?.normal_form(&dividend, budget)?;
    Ok(!normal_form.is_zero())
}

/// Tells whether the normal form takes a few lines to find, and no division by the given list reaches it.
fn normal_form_needs_basis(problem: &Problem, budget: &mut Budget) -> Result<bool> {
    let ring = &problem.ring;
    let dividend = problem.dividend();
    let basis = problem.ideal(budget)?.basis;
    let Some(normal_form) = instructive_remainder(ring, dividend.clone(), &basis, 2)? else {
        return Ok(false);
    };
    let reached = division_reaching(ring, &dividend, problem.list(), &normal_form, u64::MAX);
    Ok(matches!(reached, Reached::Never))
}

/// Tells whether a polynomial is small enough for paper.
fn is_small(f: &Polynomial) -> bool {
    f.term_count() <= MAX_TERMS
        && f.degree() <= GREATEST_DEGREE
        && f.monomials().iter().all(has_small_coefficient)
}

fn has_small_coefficient(Monomial { coefficient, .. }: &Monomial) -> bool {
    coefficient.numer().abs() <= MAX_NUMBER.into()
        && *coefficient.denom() <= GREATEST_DENOMINATOR.into()
}

/// Returns the finished division, or `None` if it has too many lines or a line that is not small.
fn divide_on_paper<'a>(
    ring: &'a Ring,
    dividend: Polynomial,
    list: &'a [Polynomial],
) -> Result<Option<Division<'a>>> {
    let mut division = Division::new(ring, dividend, list);
    while is_small(division.rest()) && division.steps().len() <= MAX_LINES {
        if !division.step(&mut Budget::unlimited())? {
            return Ok(Some(division));
        }
    }
    Ok(None)
}

/// Returns the remainder if it is not 0, and if the division fits on paper but has at least `least_lines`.
fn instructive_remainder(
    ring: &Ring,
    dividend: Polynomial,
    list: &[Polynomial],
    least_lines: usize,
) -> Result<Option<Polynomial>> {
    let Some(division) = divide_on_paper(ring, dividend, list)? else { return Ok(None) };
    if division.steps().len() < least_lines || division.rest().is_zero() {
        return Ok(None);
    }
    Ok(Some(division.rest().clone()))
}

/// Tells whether a run can be done on paper, adds `most_new` polynomials or one fewer, and ends in a
/// basis that is not trivial.
fn is_short_run(ring: &Ring, list: &[Polynomial], most_new: usize) -> Result<bool> {
    let mut run = Run::new(ring.clone(), list.to_vec(), Settings::default());
    run.advance_while(&mut Budget::unlimited(), |run| {
        let known = run.record().polynomials();
        known.len() <= list.len() + most_new && known.iter().all(is_small)
    })?;
    let Some(ending) = run.ending() else { return Ok(false) };
    let record = run.record();
    if !divisions_fit_on_paper(record)? {
        return Ok(false);
    }
    let added = record.events().iter().filter(|event| event.outcome == Outcome::New).count();
    let basis = ending.polynomials();
    let is_trivial = basis.len() <= 1 || basis.iter().any(|member| member.term_count() <= 1);
    Ok(added + 1 >= most_new && !is_trivial && basis.iter().all(is_small))
}

fn divisions_fit_on_paper(record: &Record) -> Result<bool> {
    for (at, event) in record.events().iter().enumerate() {
        if !event.outcome.is_reduction() {
            continue;
        }
        let dividend = record.s_polynomial(event.pair)?;
        if divide_on_paper(&record.ring, dividend, record.after(at).polynomials())?.is_none() {
            return Ok(false);
        }
    }
    Ok(true)
}
