//! The chain condition for any number of terms: if neighbours have representations, do the ends?

use super::{Closure, Counterexample, Pair, Region, Rules, Step, Triple};
use crate::error::{Error, Result};
use crate::math::algebra::{Ring, Term};

const MAX_TERMS_TO_CHAIN_IN_STAGES: usize = 16;

/// Why the condition holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Promise {
    Coprime,
    /// Every term divides the lcm of the ends.
    Chain,
    /// These settle pairs in turn, and the last settles the chain's ends.
    Stages(Vec<Step>),
    /// The extended criterion, or for longer chains the rule of monotone degrees.
    Extended,
}

impl Promise {
    pub fn region(&self) -> Region {
        match self {
            Self::Coprime => Region::Coprime,
            Self::Stages(steps) if steps.iter().any(|step| step.factor.is_some()) => {
                Region::Extended
            }
            Self::Chain | Self::Stages(_) => Region::Chain,
            Self::Extended => Region::Extended,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Verdict {
    Holds(Promise),
    Fails(Counterexample),
    NotSettled,
}

/// For three or more terms, which lead the first of `size` polynomials.
pub fn judge(ring: &Ring, terms: &[Term], size: usize) -> Result<Verdict> {
    Ok(match promise(terms, size) {
        Some(promise) => Verdict::Holds(promise),
        None if terms.len() == 3 => Verdict::Fails(
            Counterexample::for_three(ring, terms, size).ok_or_else(Error::unverified)?,
        ),
        None => {
            Counterexample::search(ring, terms, size)?.map_or(Verdict::NotSettled, Verdict::Fails)
        }
    })
}

pub fn promise(terms: &[Term], size: usize) -> Option<Promise> {
    let (first, last) = (&terms[0], &terms[terms.len() - 1]);
    let lcm = first.lcm(last);
    if first.is_coprime_to(last) {
        Some(Promise::Coprime)
    } else if terms.iter().all(|term| term.divides(&lcm)) {
        Some(Promise::Chain)
    } else if let [_, middle, _] = terms {
        (size == 3 && Triple::new(first, middle, last).extended()).then_some(Promise::Extended)
    } else {
        in_stages(terms, size == terms.len())
    }
}

/// Whether the degrees are monotone in each variable that the ends share. They then lie between
/// those of the ends, so the gcd of the ends divides every term.
pub fn is_monotone(terms: &[Term]) -> bool {
    let gcd = terms[0].gcd(&terms[terms.len() - 1]);
    let never_turns = |x: usize| {
        terms.is_sorted_by_key(|t| t[x]) || terms.iter().rev().is_sorted_by_key(|t| t[x])
    };
    (0..gcd.exponents().len()).all(|x| gcd[x] == 0 || never_turns(x))
}

/// `is_whole` says that there is no polynomial outside the chain.
fn in_stages(terms: &[Term], is_whole: bool) -> Option<Promise> {
    let last = terms.len() - 1;
    let monotone = (is_whole && is_monotone(terms)).then_some(Promise::Extended);
    if let Some(one) = terms.iter().position(Term::is_one) {
        let paths = [vec![0, one], vec![one, last], vec![0, one, last]];
        return Some(Promise::Stages(paths.map(Step::along).into()));
    } else if terms.len() > MAX_TERMS_TO_CHAIN_IN_STAGES {
        return monotone;
    }
    let links = Vec::from_iter((0..last).map(|k| Pair::new(k, k + 1)));
    let (ends, mut closure) = (Pair::new(0, last), Closure::new(terms, &links));
    let mut by = |rules| {
        closure.extend(rules, Some(ends));
        closure.steps_to(ends).map(Promise::Stages)
    };
    by(Rules::Products).or(monotone).or_else(|| is_whole.then(|| by(Rules::CommonFactor))?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::algebra::{Field, Order, fault};

    #[test]
    fn a_failed_check_is_a_bug_and_not_an_unsettled_chain() {
        let ring = Ring::plain(5, Order::Grevlex, Field::Rationals);
        let terms = Vec::from_iter((1..5).map(|x| ring.variable(0).with(x, 1)));
        for terms in [&terms[..3], &terms] {
            let fails = || Ok(matches!(judge(&ring, terms, 5)?, Verdict::Fails(_)));
            assert_eq!(fails(), Ok(true));
            assert_eq!(fault::with_wrong_sums(fails), Err(Error::unverified()));
        }
    }
}
