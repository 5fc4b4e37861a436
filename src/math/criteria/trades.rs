//! This module decides whether a pair has a representation, in a system of terms t and binomials
//! t − s with any tails s.
//!
//! Subtracting a multiple of t − s replaces a term u·t by u·s, and adding it replaces u·s by u·t.
//! Subtracting a multiple of a one-term polynomial replaces a term by 0. Each of these is called a
//! trade, and a representation may use just those trades whose terms are smaller than the lcm.
//!
//! An S-polynomial is a difference of two terms, either of which may be 0. It has a representation
//! exactly when trades join the two, and a breadth-first search finds out whether they do.

use super::Pair;
use crate::error::Result;
use crate::math::algebra::{Monomial, Polynomial, Representation, Ring, Term};

/// A walk gives up after it has reached this many terms, because under lex it might never end.
const MAX_REACHED: usize = 48;

/// The candidates take their tails from this many terms of low degree.
const TAILS_TRIED: usize = 30;

/// An `Island` is the proof that a pair has no representation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Island {
    /// The first is a term of the S-polynomial. The others are all the terms that trades lead to
    /// from it, while they stay smaller than the lcm.
    pub terms: Vec<Term>,
}

/// A `Joining` says whether trades join the two terms of an S-polynomial.
pub enum Joining {
    /// These trades add up to the S-polynomial.
    Joined(Vec<Trade>),
    Apart(Island),
    /// The search reached too many terms, or an exponent grew past the limit.
    Undecided,
}

/// A `Trade` is one summand of a representation: sign · multiplier · f, for a polynomial f of the
/// system.
#[derive(Clone)]
pub struct Trade {
    /// This is the index of f.
    member: usize,
    multiplier: Term,
    sign: i64,
}

/// A `Walk` is the result of following trades from one term of an S-polynomial.
enum Walk {
    /// These trades lead to the other term.
    ReachedOther(Vec<Trade>),
    /// These trades lead to 0.
    ReachedZero(Vec<Trade>),
    /// The walk reached neither, and this is the answer for the pair.
    Failed(Joining),
}

/// A `TailChoice` gives one polynomial of a system a tail.
struct TailChoice {
    member: usize,
    tail: Term,
}

/// `Trades` is a system in which each polynomial is its leading term, less its tail if it has one.
#[derive(Clone)]
pub struct Trades<'a> {
    ring: &'a Ring,
    leads: &'a [Term],
    tails: Vec<Option<Term>>,
}

impl<'a> Trades<'a> {
    /// Lists the systems in which one of the polynomials `firsts` has a tail of low degree, and at
    /// most one other polynomial has one too.
    pub fn candidates(
        ring: &'a Ring,
        leads: &'a [Term],
        firsts: Vec<usize>,
    ) -> impl Iterator<Item = Self> {
        let choices = tail_choices(ring, leads);
        let count = choices.len();
        // Each number stands for an ordered pair of choices. Making one choice twice gives one
        // tail.
        (0..count * count).filter_map(move |number| {
            let first = &choices[number / count];
            let second = &choices[number % count];
            let is_single = number / count == number % count;
            // Two of the `firsts` would give the same system in either order, so only one is taken.
            let is_new =
                is_single || first.member < second.member || !firsts.contains(&second.member);
            if !firsts.contains(&first.member) || !is_new {
                return None;
            }
            let mut tails = vec![None; leads.len()];
            tails[first.member] = Some(first.tail.clone());
            tails[second.member] = Some(second.tail.clone());
            Some(Self { ring, leads, tails })
        })
    }

    /// Returns the system as polynomials.
    pub fn system(&self) -> Vec<Polynomial> {
        let mut system = Vec::new();
        for (lead, tail) in self.leads.iter().zip(&self.tails) {
            let lead = Polynomial::from(lead.clone());
            let tail = tail.clone().map_or(Polynomial::zero(), Polynomial::from);
            system.push(self.ring.subtract(&lead, &tail));
        }
        system
    }

    /// Adds trades up into a representation.
    pub fn sum(&self, trades: Vec<Trade>) -> Representation {
        let parts = trades.into_iter().map(|trade| {
            let coefficient = self.ring.field.integer(trade.sign);
            (trade.member, Monomial { coefficient, term: trade.multiplier }.into())
        });
        Representation::collect(self.ring, parts)
    }

    /// Decides whether the pair has a representation.
    pub fn join(&self, pair: Pair) -> Joining {
        let lcm = pair.lcm_in(self.leads);
        // The S-polynomial is `plus` − `minus`.
        let Ok(minus) = self.multiplied_tail(pair.i, &lcm) else { return Joining::Undecided };
        let Ok(plus) = self.multiplied_tail(pair.j, &lcm) else { return Joining::Undecided };

        let mut trades = Vec::new();
        if let Some(plus) = plus {
            match self.walk(plus, minus.as_ref(), &lcm, 1) {
                Walk::ReachedOther(way) => return Joining::Joined(way),
                Walk::ReachedZero(way) => trades = way,
                Walk::Failed(answer) => return answer,
            }
        }
        // Now `plus` is gone, so `minus` must lead to 0 as well.
        if let Some(minus) = minus {
            match self.walk(minus, None, &lcm, -1) {
                Walk::ReachedOther(way) | Walk::ReachedZero(way) => trades.extend(way),
                Walk::Failed(answer) => return answer,
            }
        }
        Joining::Joined(trades)
    }

    /// Returns the tail that polynomial k has once it is multiplied up to the lcm, if it has one.
    fn multiplied_tail(&self, k: usize, lcm: &Term) -> Result<Option<Term>> {
        let Some(tail) = &self.tails[k] else { return Ok(None) };
        let multiplier = lcm.over(&self.leads[k]);
        Ok(Some(tail.times(&multiplier)?))
    }

    /// Searches for trades that lead from `start` to `other` or to 0. The term `start` has this
    /// sign in the S-polynomial.
    fn walk(&self, start: Term, other: Option<&Term>, lcm: &Term, sign: i64) -> Walk {
        // The trades in `ways[k]` lead from `start` to `reached[k]`.
        let mut reached = vec![start];
        let mut ways = vec![Vec::new()];
        let mut at = 0;
        while let Some(term) = reached.get(at).cloned() {
            if other == Some(&term) {
                return Walk::ReachedOther(ways.swap_remove(at));
            }
            for (member, lead) in self.leads.iter().enumerate() {
                let Some(tail) = &self.tails[member] else {
                    if lead.divides(&term) {
                        let trade = Trade { member, multiplier: term.over(lead), sign };
                        return Walk::ReachedZero(followed_by(&ways[at], trade));
                    }
                    continue;
                };
                for (from, to, sign) in [(lead, tail, sign), (tail, lead, -sign)] {
                    if !from.divides(&term) {
                        continue;
                    }
                    let multiplier = term.over(from);
                    let Ok(next) = multiplier.times(to) else {
                        return Walk::Failed(Joining::Undecided);
                    };
                    if self.ring.compare(&next, lcm).is_lt() && !reached.contains(&next) {
                        reached.push(next);
                        ways.push(followed_by(&ways[at], Trade { member, multiplier, sign }));
                    }
                }
            }
            if reached.len() > MAX_REACHED {
                return Walk::Failed(Joining::Undecided);
            }
            at += 1;
        }
        Walk::Failed(Joining::Apart(Island { terms: reached }))
    }
}

fn followed_by(way: &[Trade], last: Trade) -> Vec<Trade> {
    [way, &[last]].concat()
}

/// Returns, for each polynomial, the terms of low degree that are smaller than its leading term.
fn tail_choices(ring: &Ring, leads: &[Term]) -> Vec<TailChoice> {
    let tails = low_standard_terms(ring, leads);
    let mut choices = Vec::new();
    for (member, lead) in leads.iter().enumerate() {
        for tail in &tails {
            if ring.compare(tail, lead).is_lt() {
                choices.push(TailChoice { member, tail: tail.clone() });
            }
        }
    }
    choices
}

/// Returns the first few terms, by degree, that no leading term divides.
fn low_standard_terms(ring: &Ring, leads: &[Term]) -> Vec<Term> {
    let mut terms = vec![ring.unit_term()];
    let mut at = 0;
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
