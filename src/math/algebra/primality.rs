//! Primality by the Baillie–PSW test, with more Miller–Rabin bases than it asks for.
//! These bases alone are a proof below 3·10²⁴; above, no composite is known to pass.

use super::number::{Integer, power_modulo};
use dashu_int::ops::BitTest;
use num_integer::{Integer as _, Roots};

const BASES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

pub fn is_prime(n: &Integer) -> bool {
    if *n < Integer::from(2) {
        return false;
    }
    if let Some(&base) = BASES.iter().find(|&&base| (n % Integer::from(base)).is_zero()) {
        return *n == Integer::from(base);
    }
    BASES.iter().all(|&base| passes_miller_rabin(n, &base.into())) && passes_lucas(n)
}

/// Writes an even number as odd · 2^twos.
fn split_twos(n: Integer) -> (Integer, usize) {
    let twos = n.trailing_zeros().unwrap_or(0);
    (n >> twos, twos)
}

fn passes_miller_rabin(n: &Integer, base: &Integer) -> bool {
    let minus_one = n - Integer::ONE;
    let (odd, twos) = split_twos(minus_one.clone());
    let first = power_modulo(base, &odd, n);
    first.is_one()
        || std::iter::successors(Some(first), |x| Some(x * x % n))
            .take(twos)
            .any(|x| x == minus_one)
}

/// The extra strong Lucas test, with Q = 1 and the least P whose discriminant is a non-residue.
fn passes_lucas(n: &Integer) -> bool {
    if n.sqrt().pow(2) == *n {
        return false;
    }
    let two = Integer::from(2);
    let mut p = Integer::from(3);
    while jacobi(&p * &p - Integer::from(4), n.clone()) != -1 {
        p += Integer::ONE;
    }
    let (odd, twos) = split_twos(n + Integer::ONE);
    let double = |v: &Integer| (v * v - &two).mod_floor(n);
    let (mut v, mut next) = (two.clone(), p.clone());
    for bit in (0..odd.bit_len()).rev() {
        let between = (&v * &next - &p).mod_floor(n);
        (v, next) = if odd.bit(bit) { (between, double(&next)) } else { (double(&v), between) };
    }
    let u_vanishes = ((&p * &v - &two * &next) % n).is_zero();
    (u_vanishes && (v == two || v == n - &two))
        || std::iter::successors(Some(v), |v| Some(double(v))).take(twos - 1).any(|v| v.is_zero())
}

fn jacobi(mut a: Integer, mut n: Integer) -> i8 {
    let mut sign = 1;
    a = a.mod_floor(&n);
    while !a.is_zero() {
        let (odd, twos) = split_twos(a);
        if twos % 2 == 1 && n.bit(1) != n.bit(2) {
            sign = -sign;
        }
        if odd.bit(1) && n.bit(1) {
            sign = -sign;
        }
        (a, n) = (n % &odd, odd);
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
