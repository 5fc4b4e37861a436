//! Decides representations in systems of terms t and binomials t − s, whatever the tails s.
//!
//! Below the lcm, a multiple of a binomial trades one term for another, in either direction, and a
//! multiple of a term trades it for 0. An S-polynomial is a difference of two terms, either of which
//! may be 0. It has a representation exactly when trades join the two.

use super::Pair;
use crate::math::algebra::{Monomial, Polynomial, Representation, Ring, Term};

/// Past this many terms a walk gives up: under lex it might never end.
const MAX_REACHED: usize = 48;
const TAILS_TRIED: usize = 30;

/// The proof that a pair has no representation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Island {
    /// A term of the S-polynomial, and all that trades below the lcm lead to from it.
    pub terms: Vec<Term>,
}

pub enum Joining {
    /// The trades, which add up to the S-polynomial.
    Joined(Vec<Trade>),
    Apart(Island),
    Undecided,
}

#[derive(Clone)]
pub struct Trade {
    member: usize,
    by: Term,
    sign: i64,
}

#[derive(Clone)]
pub struct Trades<'a> {
    ring: &'a Ring,
    leads: &'a [Term],
    tails: Vec<Option<Term>>,
}

impl<'a> Trades<'a> {
    /// The systems in which one of `firsts` has a low tail, and at most one other polynomial has.
    pub fn candidates(
        ring: &'a Ring,
        leads: &'a [Term],
        firsts: Vec<usize>,
    ) -> impl Iterator<Item = Self> {
        let low = low_standard_terms(ring, leads);
        let below = |k: usize| low.iter().filter(move |tail| ring.compare(tail, &leads[k]).is_lt());
        let choices = Vec::from_iter(
            (0..leads.len()).flat_map(|k| below(k).map(move |tail| (k, tail.clone()))),
        );
        let count = choices.len();
        (0..count * count).filter_map(move |at| {
            let (first, second) = (&choices[at / count], &choices[at % count]);
            let is_new = first == second || first.0 < second.0 || !firsts.contains(&second.0);
            (firsts.contains(&first.0) && is_new).then(|| {
                let mut tails = vec![None; leads.len()];
                [first, second].into_iter().for_each(|(k, tail)| tails[*k] = Some(tail.clone()));
                Self { ring, leads, tails }
            })
        })
    }

    pub fn system(&self) -> Vec<Polynomial> {
        let polynomial = |(lead, tail): (&Term, &Option<Term>)| {
            let tail = tail.clone().map_or(Polynomial::zero(), Polynomial::from);
            self.ring.subtract(&lead.clone().into(), &tail)
        };
        self.leads.iter().zip(&self.tails).map(polynomial).collect()
    }

    pub fn sum(&self, trades: Vec<Trade>) -> Representation {
        let part = |Trade { member, by, sign }| {
            (member, Monomial { coefficient: self.ring.field.integer(sign), term: by }.into())
        };
        Representation::collect(self.ring, trades.into_iter().map(part))
    }

    pub fn join(&self, Pair { i, j }: Pair) -> Joining {
        let lcm = self.leads[i].lcm(&self.leads[j]);
        let slid = |k: usize| self.tails[k].as_ref().map(|s| s.times(&lcm.over(&self.leads[k])));
        let (Ok(minus), Ok(plus)) = (slid(i).transpose(), slid(j).transpose()) else {
            return Joining::Undecided;
        };
        let mut trades = Vec::new();
        for (start, other, sign) in [(plus, minus.clone(), 1), (minus, None, -1)] {
            let Some(start) = start else { continue };
            match self.walk(start, other, &lcm, sign) {
                Ok((walked, has_met)) => {
                    trades.extend(walked);
                    if has_met {
                        break;
                    }
                }
                Err(failure) => return failure,
            }
        }
        Joining::Joined(trades)
    }

    /// Trades from `start` to 0 or to `other`, and whether they met the latter.
    fn walk(
        &self,
        start: Term,
        other: Option<Term>,
        lcm: &Term,
        sign: i64,
    ) -> Result<(Vec<Trade>, bool), Joining> {
        let (mut terms, mut ways, mut at) = (vec![start], vec![Vec::new()], 0);
        while let Some(term) = terms.get(at).cloned() {
            if other.as_ref() == Some(&term) {
                return Ok((ways.swap_remove(at), true));
            }
            for (member, (lead, tail)) in self.leads.iter().zip(&self.tails).enumerate() {
                let way = |from: &Term, sign| {
                    [&ways[at][..], &[Trade { member, by: term.over(from), sign }]].concat()
                };
                let Some(tail) = tail else {
                    if lead.divides(&term) {
                        return Ok((way(lead, sign), false));
                    }
                    continue;
                };
                let mut found = Vec::new();
                for (from, to, sign) in [(lead, tail, sign), (tail, lead, -sign)] {
                    if from.divides(&term) {
                        let next = term.over(from).times(to).map_err(|_| Joining::Undecided)?;
                        if self.ring.compare(&next, lcm).is_lt() && !terms.contains(&next) {
                            terms.push(next);
                            found.push(way(from, sign));
                        }
                    }
                }
                ways.extend(found);
            }
            if terms.len() > MAX_REACHED {
                return Err(Joining::Undecided);
            }
            at += 1;
        }
        Err(Joining::Apart(Island { terms }))
    }
}

/// The first few terms, by degree, that no leading term divides.
fn low_standard_terms(ring: &Ring, leads: &[Term]) -> Vec<Term> {
    let (mut terms, mut at) = (vec![ring.unit_term()], 0);
    while at < terms.len() {
        for x in 0..ring.variables.len() {
            let next = terms[at].clone().with(x, terms[at][x] + 1);
            let is_standard = !leads.iter().any(|lead| lead.divides(&next));
            if terms.len() < TAILS_TRIED && is_standard && !terms.contains(&next) {
                terms.push(next);
            }
        }
        at += 1;
    }
    terms
}
