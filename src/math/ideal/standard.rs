//! A term is standard if no leading term of the basis divides it. This module lists and counts the
//! standard terms, and finds the dimension. It needs only the leading terms to do so.

use super::monomial::{minimal_generators, occurrences};
use crate::error::Result;
use crate::math::algebra::{Integer, Term};
use crate::math::budget::Budget;
use crate::sorting::{sort, sort_by_key};

/// This is the work of looking at one set in the search for a smallest cover.
const WORK_PER_SET: usize = 50;

/// A `Size` says how many solutions an ideal has over the algebraic closure of its field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Size {
    /// There is no solution, because the ideal contains 1.
    Empty,
    /// This is the number of standard terms, and so of solutions counted with multiplicity.
    Finite(Integer),
    /// This is a largest set of variables such that no leading term uses only those variables.
    /// Its size is the dimension.
    Infinite(Vec<usize>),
}

impl Size {
    /// Finds the size from the leading terms of a Gröbner basis in so many variables.
    pub fn of(leads: &[Term], variables: usize, budget: &mut Budget) -> Result<Self> {
        if leads.iter().any(Term::is_one) {
            return Ok(Self::Empty);
        }
        let all: Vec<usize> = (0..variables).collect();
        if all.iter().all(|&x| pure_power(leads, x).is_some()) {
            let count = count_standard_terms(leads.to_vec(), &all, budget)?;
            return Ok(Self::Finite(count));
        }
        // Every leading term uses a variable of the cover, so the other variables are independent.
        let supports = leads.iter().map(variables_of).collect();
        let cover = smallest_cover(supports, variables + 1, budget)?.unwrap_or_default();
        let independent = all.into_iter().filter(|x| !cover.contains(x)).collect();
        Ok(Self::Infinite(independent))
    }

    /// Returns the dimension of the set of solutions, which is −1 for the empty set.
    pub fn dimension(&self) -> i32 {
        match self {
            Self::Empty => -1,
            Self::Finite(_) => 0,
            Self::Infinite(independent) => independent.len() as i32,
        }
    }
}

/// Returns the index of the first leading term that is a power of x alone, if there is one.
pub fn pure_power(leads: &[Term], x: usize) -> Option<usize> {
    leads.iter().position(|lead| lead.degree() == u64::from(lead[x]))
}

fn variables_of(term: &Term) -> Vec<usize> {
    (0..term.exponents().len()).filter(|&x| term[x] > 0).collect()
}

/// Returns a smallest set of variables that meets every one of the sets, by branch and bound.
/// The result is `None` if that takes `bound` variables or more.
fn smallest_cover(
    mut sets: Vec<Vec<usize>>,
    mut bound: usize,
    budget: &mut Budget,
) -> Result<Option<Vec<usize>>> {
    budget.spend(WORK_PER_SET * sets.len())?;
    sort_by_key(&mut sets, Vec::len);
    let needed = count_disjoint_sets(&sets);
    if needed >= bound {
        return Ok(None);
    }
    let Some(smallest_set) = sets.first().cloned() else {
        return Ok(Some(Vec::new()));
    };
    let mut best = None;
    for x in smallest_set {
        if needed >= bound {
            break;
        }
        let unmet = sets.iter().filter(|set| !set.contains(&x)).cloned().collect();
        if let Some(mut cover) = smallest_cover(unmet, bound - 1, budget)? {
            cover.push(x);
            bound = cover.len();
            best = Some(cover);
        }
        // All the covers with x have now been tried.
        for set in &mut sets {
            set.retain(|&y| y != x);
        }
    }
    Ok(best)
}

/// Picks disjoint sets greedily, and counts them. A cover needs a variable for each of them.
fn count_disjoint_sets(sets: &[Vec<usize>]) -> usize {
    let mut taken: Vec<usize> = Vec::new();
    let mut count = 0;
    for set in sets {
        if set.iter().all(|x| !taken.contains(x)) {
            taken.extend(set);
            count += 1;
        }
    }
    count
}

/// Counts the standard terms in these variables, which must be finitely many.
///
/// Groups of variables that share no leading term are counted separately, and their counts are
/// multiplied. A group is cut into slabs along one variable, so large exponents cost nothing.
fn count_standard_terms(
    leads: Vec<Term>,
    variables: &[usize],
    budget: &mut Budget,
) -> Result<Integer> {
    let leads = minimal_generators(leads, budget)?;
    if leads.iter().any(Term::is_one) {
        return Ok(Integer::ZERO);
    }
    let Some(x) = variables.iter().copied().max_by_key(|&x| occurrences(&leads, x)) else {
        return Ok(Integer::ONE);
    };
    let group = linked_variables(&leads, variables, x);
    let (group_leads, other_leads): (Vec<_>, Vec<_>) =
        leads.into_iter().partition(|lead| uses_any(lead, &group));
    let in_group = count_by_slabs(&group_leads, x, &group[1..], budget)?;

    let others: Vec<usize> = variables.iter().copied().filter(|y| !group.contains(y)).collect();
    let in_others = count_standard_terms(other_leads, &others, budget)?;
    Ok(in_group * in_others)
}

/// Returns x, followed by the variables that a chain of leading terms links to it.
fn linked_variables(leads: &[Term], variables: &[usize], x: usize) -> Vec<usize> {
    let mut group = vec![x];
    while let Some(&y) = variables.iter().find(|&&y| extends_group(leads, &group, y)) {
        group.push(y);
    }
    group
}

/// Returns whether y is outside the group, but shares a leading term with one of its variables.
fn extends_group(leads: &[Term], group: &[usize], y: usize) -> bool {
    !group.contains(&y) && leads.iter().any(|lead| lead[y] > 0 && uses_any(lead, group))
}

fn uses_any(term: &Term, variables: &[usize]) -> bool {
    variables.iter().any(|&x| term[x] > 0)
}

/// Counts the standard terms in x and the other variables. Between two consecutive exponents of x
/// in the leading terms, every cross-section of the staircase is the same.
fn count_by_slabs(
    leads: &[Term],
    x: usize,
    others: &[usize],
    budget: &mut Budget,
) -> Result<Integer> {
    let mut edges: Vec<u32> = leads.iter().map(|lead| lead[x]).chain([0]).collect();
    sort(&mut edges);
    edges.dedup();
    let mut total = Integer::ZERO;
    for slab in edges.windows(2) {
        let bottom = slab[0];
        let thickness = slab[1] - bottom;
        let below = leads.iter().filter(|lead| lead[x] <= bottom);
        let cross_section = below.map(|lead| lead.clone().with(x, 0)).collect();
        total += count_standard_terms(cross_section, others, budget)? * thickness;
    }
    Ok(total)
}

/// Lists the standard terms. The result is `None` if there are more than `limit` of them.
pub fn standard_terms(leads: &[Term], variables: usize, limit: usize) -> Option<Vec<Term>> {
    let mut terms = Vec::new();
    let one = Term::one(variables);
    if is_standard(&one, leads) {
        terms.push(one);
    }
    for x in 0..variables {
        // The list grows as it is read, so each term is multiplied by x for as long as it can be.
        let mut next = 0;
        while let Some(term) = terms.get(next) {
            let multiple = term.clone().with(x, term[x] + 1);
            if is_standard(&multiple, leads) {
                terms.push(multiple);
            }
            if terms.len() > limit {
                return None;
            }
            next += 1;
        }
    }
    Some(terms)
}

fn is_standard(term: &Term, leads: &[Term]) -> bool {
    leads.iter().all(|lead| !lead.divides(term))
}
