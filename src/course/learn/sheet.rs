//! Exercises from a seed, small enough for paper. Links hold seeds, so what is drawn must never change.

use super::{Exercise, Problem, Task};
use crate::course::practice::{Reached, division_reaching};
use crate::error::{Error, Result};
use crate::math::algebra::{Division, Field, Monomial, Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Outcome, Run, Settings};
use crate::math::budget::Budget;
use crate::math::ideal::Size;
use crate::math::random::Random;
use num_traits::Signed;

const MAX_NUMBER: u8 = 20;
const MAX_TERMS: usize = 5;
const MAX_LINES: usize = 4;

/// Each task with its number of variables and its order.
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

pub fn sheet(seed: u32, level: usize) -> Result<Vec<Exercise>> {
    let plan = plan(level).ok_or_else(|| Error::input("The levels are 1, 2 and 3."))?;
    let mut random = Random::new(u64::from(seed) << 2 | level as u64);
    let draw = |(task, variables, order)| loop {
        let ring = Ring::plain(variables, Order::clone(&order), Field::Rationals);
        let problem = Problem { task, given: given(task, &ring, &mut random), ring };
        if is_fit(&problem, level)? {
            return Ok(Exercise { task, system: problem.ring.system_text(&problem.given) });
        }
    };
    plan.into_iter().map(draw).collect()
}

fn given(task: Task, ring: &Ring, random: &mut Random) -> Vec<Polynomial> {
    let mut polynomial = |terms: usize, bound: usize, leading: &[i64]| loop {
        let mut monomial = || Monomial {
            coefficient: ring.field.integer([1, -1, 1, -1, 2, -2, 3][random.below(7)]),
            term: ring.variables.iter().map(|_| random.below(bound) as u32).collect(),
        };
        let mut monomials = ring.sum((0..terms).map(|_| monomial()).collect()).into_monomials();
        if monomials.len() == terms && !monomials[0].term.is_one() {
            monomials[0].coefficient = ring.field.integer(leading[random.below(leading.len())]);
            break ring.sum(monomials);
        }
    };
    let shapes: &[(usize, usize, &[i64])] = match task {
        Task::Lcm | Task::Chain | Task::Extended | Task::Neither => &[(1, 6, &[1]), (1, 6, &[1])],
        Task::Lead => &[(4, 4, &[1, -1, 2, 3])],
        Task::S => &[(2, 4, &[1, 2]), (3, 3, &[1, -1, 3])],
        Task::Remainder | Task::Normal | Task::Member => {
            &[(2, 3, &[1]), (2, 3, &[1]), (3, 4, &[1, 2])]
        }
        Task::Next => &[(2, 4, &[1]), (3, 3, &[1])],
        Task::Basis | Task::Count | Task::Skips => &[(2, 3, &[1]), (2, 3, &[1])],
    };
    shapes.iter().map(|&(terms, bound, leading)| polynomial(terms, bound, leading)).collect()
}

fn is_small(f: &Polynomial) -> bool {
    let fits = |m: &Monomial| {
        m.coefficient.numer().abs() <= MAX_NUMBER.into() && *m.coefficient.denom() <= 6.into()
    };
    f.term_count() <= MAX_TERMS && f.degree() <= 8 && f.monomials().iter().all(fits)
}

/// The division's number of lines and its remainder, if every line is small.
fn on_paper(
    ring: &Ring,
    dividend: Polynomial,
    list: &[Polynomial],
) -> Result<Option<(usize, Polynomial)>> {
    let mut division = Division::new(ring, dividend, list);
    while is_small(division.rest()) && division.steps().len() <= MAX_LINES {
        if !division.step(&mut Budget::unlimited())? {
            return Ok(Some((division.steps().len(), division.rest().clone())));
        }
    }
    Ok(None)
}

/// Whether the run adds to the list, and can be done on paper.
fn is_short_run(ring: &Ring, list: &[Polynomial], most_new: usize) -> Result<bool> {
    let mut run = Run::new(ring.clone(), list.to_vec(), Settings::default());
    run.advance_while(&mut Budget::unlimited(), |run| {
        let known = run.record().polynomials();
        known.len() <= list.len() + most_new && known.iter().all(is_small)
    })?;
    let (record, Some(ending)) = (run.record(), run.ending()) else { return Ok(false) };
    for (at, event) in
        record.events().iter().enumerate().filter(|(_, event)| event.outcome.is_reduction())
    {
        if on_paper(ring, record.s_polynomial(event.pair)?, record.after(at).polynomials())?
            .is_none()
        {
            return Ok(false);
        }
    }
    let basis = ending.polynomials();
    let adds = record.events().iter().filter(|event| event.outcome == Outcome::New).count();
    Ok(adds + 1 >= most_new
        && basis.len() > 1
        && basis.iter().all(is_small)
        && basis.iter().all(|g| g.term_count() > 1))
}

/// Small enough, and not so easy that it teaches nothing.
fn is_fit(problem: &Problem, level: usize) -> Result<bool> {
    let (Problem { task, ring, given }, budget) = (problem, &mut Budget::unlimited());
    let (list, dividend) = (problem.parts().0, problem.parts().1.cloned().unwrap_or_default());
    let overlap = |[a, b]: [&Term; 2]| !a.is_coprime_to(b) && !a.divides(b) && !b.divides(a);
    if *task != Task::Lead && !overlap(problem.ends()) {
        return Ok(false);
    }
    // The remainder, if it is not 0 and takes at least so many lines on paper.
    let worked = |dividend: Polynomial, list: &[Polynomial], least: usize| -> Result<_> {
        let found = on_paper(ring, dividend, list)?;
        Ok(found.filter(|(lines, rest)| *lines >= least && !rest.is_zero()).map(|(_, rest)| rest))
    };
    Ok(match task {
        Task::Lcm | Task::Member | Task::Neither | Task::Skips => true,
        Task::Lead => {
            let rival = if ring.order == Order::Grlex { Order::Lex } else { Order::Grlex };
            ring.ordered_by(rival).resorted(given)[0].lt() != given[0].lt()
        }
        Task::S => {
            let s = ring.s_polynomial(&list[0], &list[1])?;
            s.term_count() > 1 && is_small(&s)
        }
        Task::Next => worked(ring.s_polynomial(&list[0], &list[1])?, list, 1)?
            .is_some_and(|rest| is_small(&ring.monic(&rest))),
        Task::Chain | Task::Extended => problem.answer(budget)?.is_some(),
        Task::Remainder => {
            worked(dividend.clone(), list, 2)?.is_some()
                && !problem.ideal(budget)?.normal_form(&dividend, budget)?.is_zero()
        }
        Task::Basis => is_short_run(ring, list, level)?,
        Task::Count => {
            is_short_run(ring, list, 2)?
                && matches!(problem.ideal(budget)?.size(budget)?, Size::Finite(_))
        }
        Task::Normal => {
            let needs_basis = |form: Polynomial| {
                matches!(division_reaching(ring, &dividend, list, &form, u64::MAX), Reached::Never)
            };
            is_short_run(ring, list, 2)?
                && worked(dividend.clone(), &problem.ideal(budget)?.basis, 2)?
                    .is_some_and(needs_basis)
        }
    })
}
