//! The steps of a closure.

use super::Pair;
use crate::math::algebra::Term;
use crate::sorting::sort_by_key;

/// The polynomials have a common factor whose leading term is a multiple of `term`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factor {
    pub term: Term,
    /// For each of its variables, the tree of settled pairs that forces that power.
    pub trees: Vec<(usize, Vec<Pair>)>,
}

impl Factor {
    pub fn pairs(&self) -> Vec<Pair> {
        let mut pairs =
            Vec::from_iter(self.trees.iter().flat_map(|(_, tree)| tree.iter().copied()));
        sort_by_key(&mut pairs, |pair| pair.age());
        pairs.dedup();
        pairs
    }
}

/// Settles the ends of a path.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub path: Vec<usize>,
    /// The links that are not settled, and are passed by their product.
    pub products: Vec<Pair>,
    pub factor: Option<Factor>,
}

impl Step {
    /// By Buchberger's criteria: a path of two is a coprime pair.
    pub fn along(path: Vec<usize>) -> Self {
        Self { path, products: Vec::new(), factor: None }
    }

    pub fn pair(&self) -> Pair {
        Pair::new(self.path[0], self.path[self.path.len() - 1])
    }

    /// Where the coprime argument for a link leads, once the common factor is divided out.
    pub fn product(&self, terms: &[Term], Pair { i, j }: Pair) -> Term {
        let shared = |x: usize| self.factor.as_ref().map_or(0, |factor| factor.term[x]);
        (0..terms[i].exponents().len()).map(|x| terms[i][x] + terms[j][x] - shared(x)).collect()
    }

    pub(super) fn premises(&self) -> impl Iterator<Item = Pair> {
        let forcing = self.factor.iter().flat_map(Factor::pairs);
        links(&self.path).filter(|link| !self.products.contains(link)).chain(forcing)
    }
}

/// Each step, with its common factor where that is new and so has to be explained first.
pub fn with_new_factors<'a>(
    steps: impl IntoIterator<Item = &'a Step>,
) -> impl Iterator<Item = (&'a Step, Option<&'a Factor>)> {
    let mut last = None;
    steps.into_iter().map(move |step| {
        let new = step.factor.as_ref().filter(|&factor| last != Some(factor));
        last = new.or(last);
        (step, new)
    })
}

pub(super) fn links(path: &[usize]) -> impl Iterator<Item = Pair> {
    path.windows(2).map(|link| Pair::new(link[0], link[1]))
}
