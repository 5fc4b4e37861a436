//! This module finds pairs whose syzygies generate all the syzygies of the leading terms.
//!
//! Think of the leading terms as the vertices of a graph, and of some pairs as its edges. The
//! syzygy of another pair is a combination of theirs exactly when a path joins its two terms, and
//! every term on the path divides their lcm.

use super::Pair;
use crate::math::algebra::{Ring, Term};
use crate::sorting::sort_by;
use std::cmp::Ordering;
use std::collections::VecDeque;

/// Finds a shortest path from `ends.i` to `ends.j` along the given edges, through terms that divide
/// the lcm of the ends. The search is breadth first.
pub fn path(terms: &[Term], ends: Pair, is_edge: impl Fn(Pair) -> bool) -> Option<Vec<usize>> {
    let lcm = ends.lcm_in(terms);
    let mut unreached: Vec<usize> =
        (0..terms.len()).filter(|&k| k != ends.i && terms[k].divides(&lcm)).collect();
    let mut paths = VecDeque::from([vec![ends.i]]);
    while let Some(path) = paths.pop_front() {
        let last = path[path.len() - 1];
        if last == ends.j {
            return Some(path);
        }
        for neighbour in unreached.extract_if(.., |k| is_edge(Pair::new(last, *k))) {
            let longer = [&path[..], &[neighbour]].concat();
            paths.push_back(longer);
        }
    }
    None
}

/// Returns a minimal set of pairs whose syzygies generate the rest, smallest lcm first.
pub fn generators(ring: &Ring, terms: &[Term]) -> Vec<Pair> {
    let mut pairs: Vec<Pair> = Pair::among(terms.len()).collect();
    sort_by(&mut pairs, |&a, &b| compare_as_generators(ring, terms, a, b));
    let mut generators = Vec::new();
    for pair in pairs {
        let is_generated = path(terms, pair, |link| generators.contains(&link)).is_some();
        if !is_generated {
            generators.push(pair);
        }
    }
    generators
}

/// Puts the smaller lcm first. Among equal lcms it prefers a coprime pair, which needs no
/// reduction.
fn compare_as_generators(ring: &Ring, terms: &[Term], a: Pair, b: Pair) -> Ordering {
    let by_lcm = ring.compare(&a.lcm_in(terms), &b.lcm_in(terms));
    let coprime_first = b.is_coprime_in(terms).cmp(&a.is_coprime_in(terms));
    by_lcm.then(coprime_first)
}
