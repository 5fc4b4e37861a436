//! The smallest polynomials with given leading terms on which an argument has something to show.

use super::verified;
use crate::error::Result;
use crate::math::algebra::{Division, Polynomial, Representation, Ring, Term};
use crate::math::budget::Budget;

/// The terms as polynomials, two of them with a tail: a variable of the other if one is small enough, or else 1.
pub fn with_tails(ring: &Ring, terms: &[Term], i: usize, j: usize) -> Vec<Polynomial> {
    let mut list = Vec::from_iter(terms.iter().cloned().map(Polynomial::from));
    for (k, other) in [(i, j), (j, i)] {
        let variables =
            (0..ring.variables.len()).filter(|&x| terms[other][x] > 0).map(|x| ring.variable(x));
        let tail =
            variables.chain([ring.unit_term()]).find(|tail| ring.compare(tail, &terms[k]).is_lt());
        list[k] = ring.add(&list[k], &tail.map_or(Polynomial::zero(), Polynomial::from));
    }
    list
}

/// The stretch of a variable's degrees that ends at `top`, and begins at the next lower degree of any term.
#[derive(Clone, Copy)]
struct Stretch {
    x: usize,
    top: u32,
    length: u32,
}

impl Stretch {
    fn below(terms: &[Term], x: usize, top: u32) -> Self {
        let bottom = terms.iter().map(|term| term[x]).filter(|&n| n < top).max().unwrap_or(0);
        Self { x, top, length: top - bottom }
    }
}

/// Polynomials whose links have representations, and those. In each term that reaches a chosen stretch,
/// the power xⁿ of that stretch becomes xⁿ + 1. So any two share the factor that their gcd promises.
pub fn linked(
    ring: &Ring,
    terms: &[Term],
    shows_factor: bool,
    budget: &mut Budget,
) -> Result<(Vec<Polynomial>, Vec<Representation>)> {
    let (first, last) = (&terms[0], &terms[terms.len() - 1]);
    let own =
        |end: &Term, other: &Term| end.exceeds_in(other).map(|x| Stretch::below(terms, x, end[x]));
    let gcd = first.gcd(last);
    let shared = own(&gcd, &ring.unit_term()).filter(|_| shows_factor);
    // A middle term outside the box gets a factor of its own, so that neither of its links is 0.
    let middle = own(&terms[1], &first.lcm(last));
    let stretches = Vec::from_iter(
        [middle.or(own(first, last)), own(last, first).or(middle.and(own(first, last))), shared]
            .into_iter()
            .flatten(),
    );
    let mut system = Vec::new();
    for term in terms {
        let (mut rest, mut product) = (term.clone(), ring.one());
        for &Stretch { x, length, .. } in
            stretches.iter().filter(|stretch| term[stretch.x] >= stretch.top)
        {
            let power = ring.unit_term().with(x, length);
            rest = rest.over(&power);
            product = ring.multiply(&product, &ring.add(&power.into(), &ring.one()))?;
        }
        system.push(ring.shift(&product, &rest.into())?);
    }
    let mut links = Vec::new();
    for k in 1..system.len() {
        // Any two differ by factors with coprime leading terms, so the pair alone reduces its S-polynomial.
        let pair = &system[k - 1..=k];
        let division =
            Division::new(ring, ring.s_polynomial(&pair[0], &pair[1])?, pair).finish(budget)?;
        let parts = division
            .steps()
            .iter()
            .map(|step| (k - 1 + step.divisor, step.quotient.clone().into()));
        let link = Representation::collect(ring, parts);
        verified(link.represents(ring, &system, k - 1, k)?)?;
        links.push(link);
    }
    Ok((system, links))
}
