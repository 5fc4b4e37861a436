//! Which pairs follow from those that are known to have representations, by the leading terms alone.
//!
//! A pair with lcm L follows along a path through divisors of L, if each link is settled or has a
//! product t·t′ that divides L·G. G is 1, or a term that the settled pairs force into a common factor.

use super::step::links;
use super::syzygies::path;
use super::{Factor, Pair, Step};
use crate::math::algebra::Term;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rules {
    Buchberger,
    Products,
    /// Sound only if there is no polynomial but these.
    CommonFactor,
}

pub struct Closure<'a> {
    terms: &'a [Term],
    /// The known pairs first.
    settled: Vec<Pair>,
    by_age: Vec<bool>,
    pub steps: Vec<Step>,
}

impl<'a> Closure<'a> {
    pub fn new(terms: &'a [Term], known: &[Pair]) -> Self {
        let by_age = Pair::among(terms.len()).map(|pair| known.contains(&pair)).collect();
        Self { terms, settled: known.to_vec(), by_age, steps: Vec::new() }
    }

    /// All that follows, where there is no polynomial but these.
    pub fn of_whole_set(terms: &'a [Term], known: &[Pair]) -> Self {
        let mut closure = Self::new(terms, known);
        closure.extend(Rules::CommonFactor, None);
        closure
    }

    pub fn is_complete(&self) -> bool {
        self.open().next().is_none()
    }

    fn is_settled(&self, pair: Pair) -> bool {
        self.by_age[pair.age()]
    }

    pub fn open(&self) -> impl Iterator<Item = Pair> {
        Pair::among(self.terms.len()).filter(|&pair| !self.is_settled(pair))
    }

    /// Goes on until `goal` is settled or nothing follows, always by the plainest rule that helps.
    pub fn extend(&mut self, rules: Rules, goal: Option<Pair>) {
        while goal.is_none_or(|goal| !self.is_settled(goal)) {
            let allowed = [Rules::Buchberger, Rules::Products, Rules::CommonFactor];
            let mut rounds = allowed.into_iter().filter(|&r| r <= rules).map(|r| self.round(r));
            let Some(found) = rounds.find(|found| !found.is_empty()) else { return };
            for step in found {
                self.by_age[step.pair().age()] = true;
                self.settled.push(step.pair());
                self.steps.push(step);
            }
        }
    }

    fn round(&self, rules: Rules) -> Vec<Step> {
        let factor = (rules == Rules::CommonFactor).then(|| self.factor());
        if factor == Some(None) {
            return Vec::new();
        }
        let blank = Step { factor: factor.flatten(), ..Step::along(Vec::new()) };
        let step = |Pair { i, j }| {
            if self.terms[i].is_coprime_to(&self.terms[j]) {
                return Some(Step::along(vec![i, j]));
            }
            let lcm = self.terms[i].lcm(&self.terms[j]);
            let passes = |link: Pair| {
                self.is_settled(link)
                    || rules > Rules::Buchberger && blank.product(self.terms, link).divides(&lcm)
            };
            let path = path(self.terms, i, j, |a, b| passes(Pair::new(a, b)))?;
            let products = links(&path).filter(|&link| !self.is_settled(link)).collect();
            Some(Step { path, products, ..blank.clone() })
        };
        self.open().filter_map(step).collect()
    }

    /// A tree of settled pairs that joins all the polynomials forces ∏t / ∏L into their gcd, as a
    /// chain does. Each variable takes the tree that is best for it.
    fn factor(&self) -> Option<Factor> {
        let terms = self.terms;
        let mut factor = Factor { term: Term::one(terms[0].exponents().len()), trees: Vec::new() };
        for x in (0..terms[0].exponents().len()).filter(|&x| terms.iter().all(|t| t[x] > 0)) {
            let cost = |pair: &Pair| i64::from(terms[pair.i][x].max(terms[pair.j][x]));
            let (mut tree, mut joined) = (Vec::new(), vec![0]);
            while joined.len() < terms.len() {
                let leaves = |pair: &&Pair| joined.contains(&pair.i) != joined.contains(&pair.j);
                let &next = self.settled.iter().filter(leaves).min_by_key(|pair| cost(pair))?;
                joined.push(if joined.contains(&next.i) { next.j } else { next.i });
                tree.push(next);
            }
            let degrees: i64 = terms.iter().map(|term| i64::from(term[x])).sum();
            if let Ok(forced @ 1..) = u32::try_from(degrees - tree.iter().map(cost).sum::<i64>()) {
                factor.term = factor.term.with(x, forced);
                factor.trees.push((x, tree));
            }
        }

        (!factor.term.is_one()).then_some(factor)
    }

    /// The steps that a settled pair rests on, each before its use.
    pub fn steps_to(&self, goal: Pair) -> Option<Vec<Step>> {
        let (mut wanted, mut steps) = (vec![goal], Vec::new());
        for step in self.steps.iter().rev() {
            if wanted.contains(&step.pair()) {
                wanted.extend(step.premises());
                steps.insert(0, step.clone());
            }
        }
        self.is_settled(goal).then_some(steps)
    }
}
