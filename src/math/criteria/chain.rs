//! This module judges the chain condition for any number of terms: if each pair of neighbours has a
//! representation, must the pair of the two ends have one too?
//!
//! For three terms the criteria always give the answer. For more, the theorems cover some cases and
//! a search finds counterexamples to others, so a chain may be left unsettled.

use super::{Closure, Counterexample, Pair, Region, Rules, Step, Triple};
use crate::error::{Error, Result};
use crate::math::algebra::{Ring, Term};

const MAX_TERMS_TO_CHAIN_IN_STAGES: usize = 16;

/// A `Promise` is a reason why the chain condition holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Promise {
    /// The two ends are coprime.
    Coprime,
    /// Every term divides the lcm of the ends.
    Chain,
    /// These steps settle other pairs in turn, and the last one settles the ends.
    Stages(Vec<Step>),
    /// The extended criterion holds, or for a longer chain the rule of monotone exponents does.
    Extended,
}

impl Promise {
    /// Returns the criterion that the reason amounts to. Steps that use a common factor count as
    /// the extended criterion.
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

/// A `Verdict` says whether the chain condition holds, and gives the evidence.
#[derive(Clone, Debug)]
pub enum Verdict {
    Holds(Promise),
    Fails(Counterexample),
    /// No theorem applies, and the search found no counterexample.
    NotSettled,
}

/// Judges three or more terms, which are the leading terms of the first polynomials in a list of
/// `size`.
pub fn judge(ring: &Ring, terms: &[Term], size: usize) -> Result<Verdict> {
    if let Some(promise) = promise(terms, size) {
        return Ok(Verdict::Holds(promise));
    }
    if terms.len() == 3 {
        let found = Counterexample::for_three(ring, terms, size).ok_or_else(Error::unverified)?;
        return Ok(Verdict::Fails(found));
    }
    match Counterexample::search(ring, terms, size)? {
        Some(found) => Ok(Verdict::Fails(found)),
        None => Ok(Verdict::NotSettled),
    }
}

/// Returns the plainest reason why the condition holds in a list of `size` polynomials, or `None`
/// if no theorem gives one.
pub fn promise(terms: &[Term], size: usize) -> Option<Promise> {
    let first = &terms[0];
    let last = &terms[terms.len() - 1];
    if first.is_coprime_to(last) {
        return Some(Promise::Coprime);
    }
    let lcm = first.lcm(last);
    if terms.iter().all(|term| term.divides(&lcm)) {
        return Some(Promise::Chain);
    }
    let is_whole_list = size == terms.len();
    if let [_, middle, _] = terms {
        let is_extended = is_whole_list && Triple::new(first, middle, last).extended();
        return is_extended.then_some(Promise::Extended);
    }
    promise_for_long_chain(terms, is_whole_list)
}

/// Returns whether the exponents along the chain are monotone, in each variable that the ends
/// share. They then lie between those of the ends, so the gcd of the ends divides every term.
pub fn is_monotone(terms: &[Term]) -> bool {
    let gcd = terms[0].gcd(&terms[terms.len() - 1]);
    (0..gcd.exponents().len()).all(|x| gcd[x] == 0 || is_monotone_in(terms, x))
}

fn is_monotone_in(terms: &[Term], x: usize) -> bool {
    let never_falls = terms.is_sorted_by_key(|term| term[x]);
    let never_rises = terms.iter().rev().is_sorted_by_key(|term| term[x]);
    never_falls || never_rises
}

/// Tries the rules for four or more terms. Those that rest on a common factor hold only if the
/// chain is the whole list.
fn promise_for_long_chain(terms: &[Term], is_whole_list: bool) -> Option<Promise> {
    let last = terms.len() - 1;
    if let Some(one) = terms.iter().position(Term::is_one) {
        // The term 1 is coprime to both ends, and divides their lcm.
        let paths = [vec![0, one], vec![one, last], vec![0, one, last]];
        return Some(Promise::Stages(paths.map(Step::along).into()));
    }
    let has_monotone_rule = is_whole_list && is_monotone(terms);
    if terms.len() > MAX_TERMS_TO_CHAIN_IN_STAGES {
        return has_monotone_rule.then_some(Promise::Extended);
    }

    let links: Vec<Pair> = (0..last).map(|k| Pair::new(k, k + 1)).collect();
    let ends = Pair::new(0, last);
    let mut closure = Closure::new(terms, &links);
    closure.extend(Rules::Products, Some(ends));
    if let Some(steps) = closure.steps_to(ends) {
        return Some(Promise::Stages(steps));
    }
    if has_monotone_rule {
        return Some(Promise::Extended);
    }
    if !is_whole_list {
        return None;
    }
    closure.extend(Rules::CommonFactor, Some(ends));
    closure.steps_to(ends).map(Promise::Stages)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::algebra::{Field, Order, fault};

    #[test]
    fn a_failed_check_is_a_bug_and_not_an_unsettled_chain() {
        let ring = Ring::plain(5, Order::Grevlex, Field::Rationals);
        let terms: Vec<Term> = (1..5).map(|x| ring.variable(0).with(x, 1)).collect();
        for terms in [&terms[..3], &terms] {
            let fails = || Ok(matches!(judge(&ring, terms, 5)?, Verdict::Fails(_)));
            assert_eq!(fails(), Ok(true));
            assert_eq!(fault::with_wrong_sums(fails), Err(Error::unverified()));
        }
    }
}
