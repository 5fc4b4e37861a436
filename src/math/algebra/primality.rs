//! This module decides whether a number is prime, by the Baillie–PSW test.
//!
//! A prime passes both the Miller–Rabin test and the Lucas test. Miller–Rabin is run here with more
//! bases than Baillie–PSW asks for. These bases alone are a proof below 3·10²⁴. Above that bound,
//! no composite number is known to pass both tests.

use super::number::{Integer, power_modulo};
use dashu_int::ops::BitTest;
use num_integer::{Integer as _, Roots};

/// These primes are the trial divisors, and also the bases of the Miller–Rabin test.
const BASES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/// Returns whether `n` is prime. No number below 2 is prime.
pub fn is_prime(n: &Integer) -> bool {
    if *n < Integer::from(2) {
        return false;
    }
    for &base in &BASES {
        let base = Integer::from(base);
        if (n % &base).is_zero() {
            return *n == base;
        }
    }
    BASES.iter().all(|&base| passes_miller_rabin(n, &base.into())) && passes_lucas(n)
}

/// Writes a non-zero number as odd·2^twos, and returns `odd` and `twos`.
fn split_twos(n: Integer) -> (Integer, usize) {
    let twos = n.trailing_zeros().unwrap_or(0);
    (n >> twos, twos)
}

/// Runs the Miller–Rabin test. With n − 1 = odd·2^twos, a prime n makes base^odd equal to 1, or
/// else to a number that reaches −1 in fewer than `twos` squarings.
fn passes_miller_rabin(n: &Integer, base: &Integer) -> bool {
    let minus_one = n - Integer::ONE;
    let (odd, twos) = split_twos(minus_one.clone());
    let mut power = power_modulo(base, &odd, n);
    if power.is_one() {
        return true;
    }
    for _ in 0..twos {
        if power == minus_one {
            return true;
        }
        power = &power * &power % n;
    }
    false
}

/// Runs the extra strong Lucas test, on the Lucas sequences U and V with the parameters P and Q = 1.
///
/// With n + 1 = odd·2^twos, a prime n gives U = 0 and V = ±2 at the index `odd`, or else it gives
/// V = 0 at an index odd·2ʳ with r < twos − 1.
fn passes_lucas(n: &Integer) -> bool {
    // Modulo a square, the search for P would never end.
    if n.sqrt().pow(2) == *n {
        return false;
    }
    let p = lucas_parameter(n);
    let (odd, twos) = split_twos(n + Integer::ONE);
    let (mut v, next) = lucas_neighbours(&p, &odd, n);
    let two = Integer::from(2);
    // P·Vₖ − 2·Vₖ₊₁ is Uₖ times a unit.
    let u_vanishes = ((&p * &v - &two * &next) % n).is_zero();
    if u_vanishes && (v == two || v == n - &two) {
        return true;
    }
    for _ in 0..twos - 1 {
        if v.is_zero() {
            return true;
        }
        v = double_index(&v, n);
    }
    false
}

/// Returns the least P from 3 on whose discriminant P² − 4 has the Jacobi symbol −1 modulo `n`.
fn lucas_parameter(n: &Integer) -> Integer {
    let mut p = Integer::from(3);
    while jacobi(&p * &p - Integer::from(4), n.clone()) != -1 {
        p += Integer::ONE;
    }
    p
}

/// Returns Vₖ and Vₖ₊₁ modulo `n`, where V₀ = 2, V₁ = P and Vₖ₊₁ = P·Vₖ − Vₖ₋₁.
fn lucas_neighbours(p: &Integer, k: &Integer, n: &Integer) -> (Integer, Integer) {
    // These are Vⱼ and Vⱼ₊₁, where j is made of the bits of k that have been read.
    let mut v = Integer::from(2);
    let mut next = p.clone();
    for bit in (0..k.bit_len()).rev() {
        // This is V₂ⱼ₊₁.
        let between = (&v * &next - p).mod_floor(n);
        if k.bit(bit) {
            v = between;
            next = double_index(&next, n);
        } else {
            v = double_index(&v, n);
            next = between;
        }
    }
    (v, next)
}

/// Returns V₂ₖ = Vₖ² − 2 modulo `n`, given Vₖ.
fn double_index(v: &Integer, n: &Integer) -> Integer {
    let two = Integer::from(2);
    (v * v - &two).mod_floor(n)
}

/// Returns the Jacobi symbol (a/n), for an odd positive `n`.
fn jacobi(mut a: Integer, mut n: Integer) -> i8 {
    let mut sign = 1;
    a = a.mod_floor(&n);
    while !a.is_zero() {
        let (odd, twos) = split_twos(a);
        // The symbol (2/n) is −1 if n is 3 or 5 modulo 8.
        if twos % 2 == 1 && n.bit(1) != n.bit(2) {
            sign = -sign;
        }
        // By quadratic reciprocity, swapping two numbers that are 3 modulo 4 changes the sign.
        if odd.bit(1) && n.bit(1) {
            sign = -sign;
        }
        a = n % &odd;
        n = odd;
    }
    if n.is_one() { sign } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_trial_division() {
        for n in 0u32..20_000 {
            let prime = n > 1 && (2..n).take_while(|d| d * d <= n).all(|d| n % d != 0);
            assert_eq!(is_prime(&n.into()), prime, "{n}");
        }
    }

    #[test]
    fn the_lucas_test_catches_what_every_base_misses() {
        let composite = Integer::from(1_287_836_182_261u64) * Integer::from(2_575_672_364_521u64);
        assert!(BASES.iter().all(|&base| passes_miller_rabin(&composite, &base.into())));
        assert!(!is_prime(&composite));
        assert!(is_prime(&i128::MAX.into()) && is_prime(&(u128::MAX - 158).into()));
    }
}
