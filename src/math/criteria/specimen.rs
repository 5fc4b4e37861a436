//! A specimen is the smallest list of polynomials with given leading terms on which a proof has
//! something to show.

use crate::error::{Result, verified};
use crate::math::algebra::{Division, Polynomial, Representation, Ring, Term};
use crate::math::budget::Budget;

/// Turns the terms into polynomials, and gives those with the indices `i` and `j` a second term.
pub fn with_tails(ring: &Ring, terms: &[Term], i: usize, j: usize) -> Vec<Polynomial> {
    let mut list: Vec<Polynomial> = terms.iter().cloned().map(Polynomial::from).collect();
    for (k, other) in [(i, j), (j, i)] {
        if let Some(tail) = tail_for(ring, &terms[k], &terms[other]) {
            list[k] = ring.add(&list[k], &tail.into());
        }
    }
    list
}

/// Finds a term that is smaller than `lead`: a variable of `other` if one is small enough, or else 1.
fn tail_for(ring: &Ring, lead: &Term, other: &Term) -> Option<Term> {
    let variables = (0..ring.variables.len()).filter(|&x| other[x] > 0);
    let mut candidates = variables.map(|x| ring.variable(x)).chain([ring.unit_term()]);
    candidates.find(|tail| ring.compare(tail, lead).is_lt())
}

/// A `Stretch` is the exponents of the variable `x` that end at `top`, and begin at the next lower
/// exponent that any term has.
#[derive(Clone, Copy)]
struct Stretch {
    x: usize,
    top: u32,
    length: u32,
}

impl Stretch {
    /// Finds a stretch that `term` reaches and `other` does not.
    fn beyond(terms: &[Term], term: &Term, other: &Term) -> Option<Self> {
        let x = term.exceeds_in(other)?;
        let top = term[x];
        let bottom = terms.iter().map(|term| term[x]).filter(|&n| n < top).max().unwrap_or(0);
        Some(Self { x, top, length: top - bottom })
    }
}

/// A `Linked` is a list in which each pair of neighbours has a representation.
pub struct Linked {
    pub list: Vec<Polynomial>,
    pub links: Vec<Representation>,
}

/// Makes a list with these leading terms whose neighbours have representations. It chooses a few
/// stretches. In each term that reaches one, the stretch's power xⁿ becomes xⁿ + 1, so any two of
/// the polynomials share the factor that the gcd of their leading terms promises.
pub fn linked(
    ring: &Ring,
    terms: &[Term],
    shows_factor: bool,
    budget: &mut Budget,
) -> Result<Linked> {
    let stretches = chosen_stretches(ring, terms, shows_factor);
    let mut list = Vec::new();
    for term in terms {
        list.push(with_factors(ring, term, &stretches)?);
    }
    let mut links = Vec::new();
    for k in 1..list.len() {
        links.push(link(ring, &list, k - 1, budget)?);
    }
    Ok(Linked { list, links })
}

fn chosen_stretches(ring: &Ring, terms: &[Term], shows_factor: bool) -> Vec<Stretch> {
    let first = &terms[0];
    let last = &terms[terms.len() - 1];
    let of_first = Stretch::beyond(terms, first, last);
    let of_last = Stretch::beyond(terms, last, first);
    // A middle term that does not divide the lcm gets a factor of its own, so that neither of its pairs is 0.
    let mut stretches = match Stretch::beyond(terms, &terms[1], &first.lcm(last)) {
        Some(of_middle) => vec![Some(of_middle), of_last.or(of_first)],
        None => vec![of_first, of_last],
    };
    if shows_factor {
        stretches.push(Stretch::beyond(terms, &first.gcd(last), &ring.unit_term()));
    }
    stretches.into_iter().flatten().collect()
}

fn with_factors(ring: &Ring, term: &Term, stretches: &[Stretch]) -> Result<Polynomial> {
    let mut rest = term.clone();
    let mut product = ring.one();
    for stretch in stretches.iter().filter(|stretch| term[stretch.x] >= stretch.top) {
        let power = ring.unit_term().with(stretch.x, stretch.length);
        rest = rest.over(&power);
        product = ring.multiply(&product, &ring.add(&power.into(), &ring.one()))?;
    }
    ring.shift(&product, &rest.into())
}

/// Finds the representation of the pair (k, k + 1). Its two polynomials differ by factors with coprime
/// leading terms, so they alone reduce their S-polynomial to 0.
fn link(ring: &Ring, list: &[Polynomial], k: usize, budget: &mut Budget) -> Result<Representation> {
    let pair = &list[k..=k + 1];
    let division =
        Division::new(ring, ring.s_polynomial(&pair[0], &pair[1])?, pair).finish(budget)?;
    let parts =
        division.steps().iter().map(|step| (k + step.divisor, step.quotient.clone().into()));
    let link = Representation::collect(ring, parts);
    verified(link.represents(ring, list, k, k + 1)?)?;
    Ok(link)
}
