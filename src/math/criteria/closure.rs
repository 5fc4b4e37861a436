//! The closure of some pairs that have representations is the set of all pairs that must then have
//! one too, judging by the leading terms alone.
//!
//! A pair with lcm L follows if its two polynomials are joined by a path whose leading terms all
//! divide L. Each link of the path must either be settled, or have leading terms t and t′ whose
//! product t·t′ divides L·G. Here G is 1, or a term that the settled pairs force into a common
//! factor of all the polynomials.
//!
//! The closure grows in rounds. Each step rests only on pairs that were settled in earlier rounds,
//! so the list of steps is a proof that can be read from first to last.

use super::step::{links, product_over_factor};
use super::syzygies::path;
use super::{Factor, Pair, Step};
use crate::math::algebra::Term;

/// `Rules` says which arguments a closure may use. Each variant allows the earlier ones too.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rules {
    /// A pair must be coprime, or be joined by a path of settled links.
    Buchberger,
    /// A link may be unsettled, if the product of its leading terms divides L.
    Products,
    /// The product need only divide L·G. This is sound only if the list has no other polynomial.
    CommonFactor,
}

/// A `Closure` holds the pairs that are settled so far, and the steps that settled them.
pub struct Closure<'a> {
    terms: &'a [Term],
    /// The known pairs come first, and then the pair of each step.
    settled: Vec<Pair>,
    /// Each pair has an entry here, at the place `Pair::age`.
    is_settled_by_age: Vec<bool>,
    pub steps: Vec<Step>,
}

impl<'a> Closure<'a> {
    /// Starts from the pairs that are known to have representations, and takes no step yet.
    pub fn new(terms: &'a [Term], known: &[Pair]) -> Self {
        let is_settled_by_age =
            Pair::among(terms.len()).map(|pair| known.contains(&pair)).collect();
        Self { terms, settled: known.to_vec(), is_settled_by_age, steps: Vec::new() }
    }

    /// Works out all that follows, for a list that has no polynomial besides these.
    pub fn of_whole_set(terms: &'a [Term], known: &[Pair]) -> Self {
        let mut closure = Self::new(terms, known);
        closure.extend(Rules::CommonFactor, None);
        closure
    }

    /// Returns whether every pair is settled, which makes the list a Gröbner basis.
    pub fn is_complete(&self) -> bool {
        self.open().next().is_none()
    }

    /// Lists the pairs that are not settled, oldest first.
    pub fn open(&self) -> impl Iterator<Item = Pair> {
        Pair::among(self.terms.len()).filter(|&pair| !self.is_settled(pair))
    }

    /// Takes steps until `goal` is settled, or until nothing more follows.
    pub fn extend(&mut self, allowed: Rules, goal: Option<Pair>) {
        while goal.is_none_or(|goal| !self.is_settled(goal)) {
            let Some(round) = self.plainest_round(allowed) else { return };
            for step in round {
                self.is_settled_by_age[step.pair().age()] = true;
                self.settled.push(step.pair());
                self.steps.push(step);
            }
        }
    }

    /// Returns the steps that `goal` rests on, each before its use, or `None` if it is not settled.
    pub fn steps_to(&self, goal: Pair) -> Option<Vec<Step>> {
        if !self.is_settled(goal) {
            return None;
        }
        let mut wanted = vec![goal];
        let mut steps = Vec::new();
        for step in self.steps.iter().rev() {
            if wanted.contains(&step.pair()) {
                wanted.extend(step.premises());
                steps.insert(0, step.clone());
            }
        }
        Some(steps)
    }

    fn is_settled(&self, pair: Pair) -> bool {
        self.is_settled_by_age[pair.age()]
    }

    /// Returns the next round of steps, by the plainest of the allowed rules that settles anything.
    fn plainest_round(&self, allowed: Rules) -> Option<Vec<Step>> {
        for rules in [Rules::Buchberger, Rules::Products, Rules::CommonFactor] {
            if rules > allowed {
                break;
            }
            let round = self.round(rules);
            if !round.is_empty() {
                return Some(round);
            }
        }
        None
    }

    /// Returns a step for each open pair that follows at once from the settled pairs.
    fn round(&self, rules: Rules) -> Vec<Step> {
        let mut factor = None;
        if rules == Rules::CommonFactor {
            factor = self.forced_factor();
            if factor.is_none() {
                return Vec::new();
            }
        }
        self.open().filter_map(|pair| self.step_for(pair, rules, factor.as_ref())).collect()
    }

    fn step_for(&self, pair: Pair, rules: Rules, factor: Option<&Factor>) -> Option<Step> {
        let terms = self.terms;
        if pair.is_coprime_in(terms) {
            return Some(Step::along(vec![pair.i, pair.j]));
        }
        let lcm = pair.lcm_in(terms);
        let allows_products = rules >= Rules::Products;
        let path = path(terms, pair, |link| {
            self.is_settled(link)
                || (allows_products && product_over_factor(terms, link, factor).divides(&lcm))
        })?;
        let products = links(&path).filter(|&link| !self.is_settled(link)).collect();
        Some(Step { path, products, factor: factor.cloned() })
    }

    /// Returns the common factor that the settled pairs force, or `None` if they force none.
    ///
    /// Take a tree of settled pairs that joins all the polynomials. Just as a chain does, it forces
    /// ∏t / ∏L into the leading term of their gcd, where t runs over the leading terms and L over
    /// the lcms of the tree's pairs. Each variable takes the tree that is best for it.
    fn forced_factor(&self) -> Option<Factor> {
        let variables = self.terms[0].exponents().len();
        let mut factor = Factor { term: Term::one(variables), trees: Vec::new() };
        for x in 0..variables {
            if self.terms.iter().any(|term| term[x] == 0) {
                continue;
            }
            let tree = self.minimum_spanning_tree(x)?;
            let in_terms: i64 = self.terms.iter().map(|term| i64::from(term[x])).sum();
            let in_lcms: i64 = tree.iter().map(|&pair| self.exponent_in_lcm(pair, x)).sum();
            if let Ok(forced) = u32::try_from(in_terms - in_lcms)
                && forced > 0
            {
                factor.term = factor.term.with(x, forced);
                factor.trees.push((x, tree));
            }
        }
        if factor.term.is_one() { None } else { Some(factor) }
    }

    /// Finds the tree of settled pairs whose lcms have the least total degree in x, by Prim's
    /// algorithm. Returns `None` if the settled pairs do not join all the polynomials.
    fn minimum_spanning_tree(&self, x: usize) -> Option<Vec<Pair>> {
        let mut tree = Vec::new();
        let mut joined = vec![0];
        while joined.len() < self.terms.len() {
            let leaving = self
                .settled
                .iter()
                .filter(|pair| joined.contains(&pair.i) != joined.contains(&pair.j));
            let &cheapest = leaving.min_by_key(|&&pair| self.exponent_in_lcm(pair, x))?;
            let newcomer = if joined.contains(&cheapest.i) { cheapest.j } else { cheapest.i };
            joined.push(newcomer);
            tree.push(cheapest);
        }
        Some(tree)
    }

    fn exponent_in_lcm(&self, pair: Pair, x: usize) -> i64 {
        i64::from(self.terms[pair.i][x].max(self.terms[pair.j][x]))
    }
}
