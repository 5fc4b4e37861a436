//! A step is one argument of a `Closure`. It settles the pair at the two ends of a path.

use super::Pair;
use crate::math::algebra::Term;
use crate::sorting::sort_by_key;

/// A `Factor` says that the polynomials have a common factor, whose leading term is a multiple of
/// `term`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factor {
    pub term: Term,
    /// Each entry has a variable of `term`, and the tree of settled pairs that forces its power.
    pub trees: Vec<(usize, Vec<Pair>)>,
}

impl Factor {
    /// Returns each pair that one of the trees uses, oldest first.
    pub fn pairs(&self) -> Vec<Pair> {
        let mut pairs: Vec<Pair> = Vec::new();
        for (_, tree) in &self.trees {
            pairs.extend_from_slice(tree);
        }
        sort_by_key(&mut pairs, |pair| pair.age());
        pairs.dedup();
        pairs
    }
}

/// A `Step` shows that the pair at the ends of a path has a representation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// These are the polynomials along the path, by index.
    pub path: Vec<usize>,
    /// These links are not settled. They can be used because their `product` divides the lcm of the
    /// ends.
    pub products: Vec<Pair>,
    /// This is the common factor that is divided out of those products, if the step uses one.
    pub factor: Option<Factor>,
}

impl Step {
    /// Returns a step by Buchberger's criteria. A path of two polynomials is a coprime pair, and a
    /// longer path is a chain of settled links.
    pub fn along(path: Vec<usize>) -> Self {
        Self { path, products: Vec::new(), factor: None }
    }

    /// Returns the pair that the step settles.
    pub fn pair(&self) -> Pair {
        Pair::new(self.path[0], self.path[self.path.len() - 1])
    }

    /// Returns the product of a link's two leading terms, divided by the factor's term. The link's
    /// two polynomials have a common multiple with this leading term, as in the proof of the
    /// coprime criterion.
    pub fn product(&self, terms: &[Term], link: Pair) -> Term {
        product_over_factor(terms, link, self.factor.as_ref())
    }

    /// Lists the settled pairs that the step rests on.
    pub(super) fn premises(&self) -> impl Iterator<Item = Pair> {
        let settled_links = links(&self.path).filter(|link| !self.products.contains(link));
        let forcing_the_factor = self.factor.iter().flat_map(Factor::pairs);
        settled_links.chain(forcing_the_factor)
    }
}

/// Lists each step with its common factor, if that differs from the last factor that was used and
/// so has to be explained first.
pub fn with_new_factors<'a>(
    steps: impl IntoIterator<Item = &'a Step>,
) -> impl Iterator<Item = (&'a Step, Option<&'a Factor>)> {
    let mut explained = None;
    steps.into_iter().map(move |step| {
        let factor = step.factor.as_ref();
        if factor.is_none() || factor == explained {
            return (step, None);
        }
        explained = factor;
        (step, factor)
    })
}

/// Returns the product of a link's two leading terms, divided by the factor's term if there is one.
pub(super) fn product_over_factor(terms: &[Term], link: Pair, factor: Option<&Factor>) -> Term {
    let first = &terms[link.i];
    let second = &terms[link.j];
    let shared = |x: usize| factor.map_or(0, |factor| factor.term[x]);
    (0..first.exponents().len()).map(|x| first[x] + second[x] - shared(x)).collect()
}

/// Lists the pairs of neighbours along a path.
pub(super) fn links(path: &[usize]) -> impl Iterator<Item = Pair> {
    path.windows(2).map(|link| Pair::new(link[0], link[1]))
}
