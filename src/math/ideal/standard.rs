//! What the leading terms alone tell: the standard terms, which none of them divides.

use crate::error::Result;
use crate::math::algebra::{Integer, Term};
use crate::math::budget::Budget;
use crate::sorting::{sort, sort_by_key};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Size {
    Empty,
    /// The number of standard terms, and so of solutions with multiplicity.
    Finite(Integer),
    /// A largest set of variables in which no leading term lies. Its size is the dimension.
    Infinite(Vec<usize>),
}

impl Size {
    pub fn of(leads: &[Term], variables: usize, budget: &mut Budget) -> Result<Self> {
        let all = Vec::from_iter(0..variables);
        if leads.iter().any(Term::is_one) {
            return Ok(Self::Empty);
        } else if all.iter().all(|&x| pure_power(leads, x).is_some()) {
            return count(leads.to_vec(), &all, budget).map(Self::Finite);
        }
        let supports =
            leads.iter().map(|lead| all.iter().copied().filter(|&x| lead[x] > 0).collect());
        let cover = smallest_cover(supports.collect(), variables + 1, budget)?.unwrap_or_default();
        Ok(Self::Infinite(all.into_iter().filter(|x| !cover.contains(x)).collect()))
    }

    pub fn dimension(&self) -> i32 {
        match self {
            Self::Empty => -1,
            Self::Finite(_) => 0,
            Self::Infinite(free) => free.len() as i32,
        }
    }
}

/// The index of a leading term that is a power of x alone.
pub fn pure_power(leads: &[Term], x: usize) -> Option<usize> {
    leads.iter().position(|lead| lead.degree() == u64::from(lead[x]))
}

/// The fewest variables that meet every set, if they are fewer than `bound`.
fn smallest_cover(
    mut sets: Vec<Vec<usize>>,
    mut bound: usize,
    budget: &mut Budget,
) -> Result<Option<Vec<usize>>> {
    budget.spend(50 * sets.len())?;
    sort_by_key(&mut sets, Vec::len);
    // Sets that share nothing need a variable each.
    let (mut taken, mut apart) = (Vec::new(), 0);
    for set in &sets {
        if set.iter().all(|x| !taken.contains(x)) {
            taken.extend(set);
            apart += 1;
        }
    }
    let Some(smallest) = sets.first().cloned().filter(|_| apart < bound) else {
        return Ok((apart < bound).then(Vec::new));
    };
    let mut best = None;
    for x in smallest {
        if apart >= bound {
            break;
        }
        let unmet = sets.iter().filter(|set| !set.contains(&x)).cloned().collect();
        if let Some(mut cover) = smallest_cover(unmet, bound - 1, budget)? {
            cover.push(x);
            bound = cover.len();
            best = Some(cover);
        }
        sets.iter_mut().for_each(|set| set.retain(|&y| y != x));
    }
    Ok(best)
}

/// Counts the standard terms in these variables by slabs, so that large exponents cost nothing.
fn count(leads: Vec<Term>, variables: &[usize], budget: &mut Budget) -> Result<Integer> {
    let minimal = super::monomial::minimal(leads, budget)?;
    if minimal.iter().any(Term::is_one) {
        return Ok(Integer::ZERO);
    }
    let uses = |x: &usize| minimal.iter().filter(|lead| lead[*x] > 0).count();
    let Some(x) = variables.iter().copied().max_by_key(uses) else { return Ok(Integer::ONE) };
    let mut linked = vec![x];
    while let Some(&y) = variables.iter().find(|&&y| {
        !linked.contains(&y)
            && minimal.iter().any(|lead| lead[y] > 0 && linked.iter().any(|&z| lead[z] > 0))
    }) {
        linked.push(y);
    }
    let (near, far): (Vec<_>, Vec<_>) =
        minimal.into_iter().partition(|lead| linked.iter().any(|&y| lead[y] > 0));
    let mut edges = Vec::from_iter(near.iter().map(|lead| lead[x]).chain([0]));
    sort(&mut edges);
    edges.dedup();
    let mut total = Integer::ZERO;
    for slab in edges.windows(2) {
        let below =
            near.iter().filter(|lead| lead[x] <= slab[0]).map(|lead| lead.clone().with(x, 0));
        total += count(below.collect(), &linked[1..], budget)? * (slab[1] - slab[0]);
    }
    let others = Vec::from_iter(variables.iter().copied().filter(|y| !linked.contains(y)));
    Ok(total * count(far, &others, budget)?)
}

/// All of them, unless there are more than `limit`.
pub fn standard_terms(leads: &[Term], variables: usize, limit: usize) -> Option<Vec<Term>> {
    let is_standard = |term: &Term| leads.iter().all(|lead| !lead.divides(term));
    let mut terms = Vec::from_iter(Some(Term::one(variables)).filter(is_standard));
    for x in 0..variables {
        let mut at = 0;
        while let Some(term) = terms.get(at) {
            let higher = term.clone().with(x, term[x] + 1);
            terms.extend(Some(higher).filter(is_standard));
            at += 1;
            if terms.len() > limit {
                return None;
            }
        }
    }
    Some(terms)
}
