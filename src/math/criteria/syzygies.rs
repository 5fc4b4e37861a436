//! The graph of pairs: which syzygies of the leading terms generate the rest.

use super::Pair;
use crate::math::algebra::{Ring, Term};
use crate::sorting::sort_by;
use std::collections::VecDeque;

/// A shortest path from i to j along the given edges, through divisors of their lcm.
pub fn path(
    terms: &[Term],
    i: usize,
    j: usize,
    is_edge: impl Fn(usize, usize) -> bool,
) -> Option<Vec<usize>> {
    let lcm = terms[i].lcm(&terms[j]);
    let mut unreached: Vec<usize> =
        (0..terms.len()).filter(|&k| k != i && terms[k].divides(&lcm)).collect();
    let mut paths = VecDeque::from([vec![i]]);
    while let Some(path) = paths.pop_front() {
        let end = path[path.len() - 1];
        if end == j {
            return Some(path);
        }
        paths.extend(
            unreached.extract_if(.., |k| is_edge(end, *k)).map(|k| [&path[..], &[k]].concat()),
        );
    }
    None
}

/// A minimal set of pairs whose syzygies generate the rest, smallest lcm first.
pub fn generators(ring: &Ring, terms: &[Term]) -> Vec<Pair> {
    let lcm = |pair: &Pair| terms[pair.i].lcm(&terms[pair.j]);
    let is_coprime = |pair: &Pair| terms[pair.i].is_coprime_to(&terms[pair.j]);
    let mut pairs: Vec<Pair> = Pair::among(terms.len()).collect();
    // Of equal lcms, a coprime pair is the cheapest generator.
    sort_by(&mut pairs, |a, b| {
        ring.compare(&lcm(a), &lcm(b)).then(is_coprime(b).cmp(&is_coprime(a)))
    });
    let mut generators = Vec::new();
    for pair in pairs {
        if path(terms, pair.i, pair.j, |a, b| generators.contains(&Pair::new(a, b))).is_none() {
            generators.push(pair);
        }
    }
    generators
}
