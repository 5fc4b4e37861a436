//! The shortcuts of the fastest route give the basis that the plain loop gives.

use crate::common::*;
use staircase::math::algebra::{Monomial, Order, Polynomial, Ring};
use staircase::math::buchberger::Settings;
use staircase::math::budget::Budget;
use staircase::math::ideal::{Route, reduced_basis};
use staircase::math::random::Random;

/// Each term up to the degree is there with a chance of 1 in `rarity`.
fn drawn(ring: &Ring, degree: u64, rarity: usize, random: &mut Random) -> Polynomial {
    let terms = grid(ring.variables.len(), 4).into_iter().filter(|term| term.degree() <= degree);
    let monomials = terms.filter_map(|term| {
        let coefficient = ring.field.integer(random.below(7) as i64 - 3);
        (random.below(rarity) == 0).then_some(Monomial { coefficient, term })
    });
    ring.sum(monomials.collect())
}

/// Dense systems reach the bound on leading terms, sparse ones fall in degree, and those with a
/// common factor or a member too many stay below it.
#[test]
fn dense_sparse_and_dependent_systems_have_the_plain_loops_basis() {
    let (mut random, mut homogenised) = (Random::new(19), 0);
    for trial in 0..600 {
        let prime = [0, 2, 7, 46_337, 46_349, 2_147_483_647][trial % 6];
        let order = [Order::Grevlex, Order::Grlex, Order::Lex][random.below(3)].clone();
        let is_small = order == Order::Lex;
        let ring = ring(if is_small { 3 } else { 3 + random.below(2) }, order, prime);
        let (rarity, count) = (1 + random.below(5), 2 + random.below(ring.variables.len()));
        let mut given = Vec::from_iter((0..count).map(|_| {
            drawn(
                &ring,
                2 + random.below(if is_small || prime == 0 { 1 } else { 2 }) as u64,
                rarity,
                &mut random,
            )
        }));
        if random.below(4) == 0 {
            let factor = drawn(&ring, 1, 1, &mut random);
            given[..2].iter_mut().for_each(|f| *f = ring.multiply(f, &factor).unwrap());
        }
        let found = reduced_basis(&ring, &given, &mut Budget::unlimited()).unwrap();
        homogenised += usize::from(found.route == Route::Homogenised);
        let settings = Settings { selection: Default::default(), ..Settings::FASTEST };
        let plain = finished(&ring, &given, settings).ending().unwrap().polynomials();
        assert_eq!(found.basis, plain, "{}", ring.system_text(&given));
    }
    assert!(homogenised > 0);
}

#[test]
fn counting_spares_most_of_the_work_on_a_complete_intersection() {
    let given = system(include_str!("../cases/benchmarks/katsura-6-q.txt"));
    let [mut pruned, mut plain] = [(); 2].map(|()| Budget::unlimited());
    let found = reduced_basis(&given.ring, &given.polynomials, &mut pruned).unwrap();
    let mut run =
        staircase::math::buchberger::Run::new(given.ring, given.polynomials, Settings::FASTEST);
    assert_eq!(run.finish(&mut plain).unwrap().polynomials(), found.basis);
    assert!(3 * pruned.spent() < plain.spent(), "{} and {}", pruned.spent(), plain.spent());
}
