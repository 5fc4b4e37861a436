//! An integer for long sums of products. Its digits are signed and half as wide as their places, so a
//! product is added in place, with no carry and no allocation, and carries are made once in a while.

use super::Integer;
use dashu_int::{UBig, Word};
use num_traits::Signed;
use smallvec::SmallVec;

#[cfg(target_pointer_width = "64")]
mod width {
    pub type Place = i128;
    pub type Digit = i64;
    pub const BITS: u32 = 60;
}
#[cfg(not(target_pointer_width = "64"))]
mod width {
    pub type Place = i64;
    pub type Digit = i64;
    pub const BITS: u32 = 28;
}
use width::{BITS, Digit, Place};

/// A place has room for 512 products of two digits.
const MOST_PRODUCTS: usize = 500;
/// For longer factors, `Integer` has faster methods than the schoolbook's.
const LONGEST_FACTOR: usize = 96;

#[derive(Clone, Default)]
pub struct Digits {
    places: SmallVec<[Place; 3]>,
    /// At most this many products have been added to one place since the last carry.
    products: usize,
}

impl From<u8> for Digits {
    fn from(n: u8) -> Self {
        Self { places: (n > 0).then_some(n.into()).into_iter().collect(), products: 0 }
    }
}

impl From<&Integer> for Digits {
    fn from(n: &Integer) -> Self {
        let (words, sign) = (n.as_sign_words().1, if n.is_negative() { -1 } else { 1 });
        let mut places =
            SmallVec::with_capacity(words.len() * Word::BITS as usize / BITS as usize + 1);
        let (mut held, mut count): (Place, u32) = (0, 0);
        for &word in words {
            held |= Place::from(word) << count;
            count += Word::BITS;
            while count >= BITS {
                places.push(sign * (held & ((1 << BITS) - 1)));
                (held, count) = (held >> BITS, count - BITS);
            }
        }
        places.push(sign * held);
        let mut digits = Self { places, products: 1 };
        digits.carry();
        digits
    }
}

impl Digits {
    /// Afterwards every place holds a digit, and the last is not 0.
    pub fn carry(&mut self) {
        if std::mem::take(&mut self.products) == 0 {
            return;
        }
        let split = |place: Place| {
            let digit = place << (Place::BITS - BITS) >> (Place::BITS - BITS);
            (digit, (place - digit) >> BITS)
        };
        let mut carried = 0;
        for place in self.places.iter_mut() {
            (*place, carried) = split(*place + carried);
        }
        while carried != 0 {
            let digit;
            (digit, carried) = split(carried);
            self.places.push(digit);
        }
        let length = self.places.iter().rposition(|&place| place != 0).map_or(0, |last| last + 1);
        self.places.truncate(length);
    }

    /// After `carry`.
    pub fn is_zero(&self) -> bool {
        self.places.is_empty()
    }

    pub fn words(&self) -> usize {
        self.places.len() * BITS as usize / 64 + 1
    }

    /// Both factors have been carried.
    #[inline]
    pub fn add_product(&mut self, a: &Self, b: &Self) {
        debug_assert!(a.products + b.products == 0, "a factor must be carried");
        let (short, long) = if a.places.len() < b.places.len() {
            (&a.places[..], &b.places[..])
        } else {
            (&b.places[..], &a.places[..])
        };
        if short.len() > LONGEST_FACTOR {
            return self.add_long_product(a, b);
        } else if self.products + short.len() > MOST_PRODUCTS {
            self.carry();
        }
        self.products += short.len();
        let length = (short.len() + long.len()).saturating_sub(1);
        if self.places.len() < length && !short.is_empty() {
            self.lengthen(length);
        }
        let places = &mut self.places[..];
        for (at, &digit) in short.iter().enumerate() {
            for (place, &other) in places[at..].iter_mut().zip(long) {
                *place += Place::from(digit as Digit) * Place::from(other as Digit);
            }
        }
    }

    #[inline(never)]
    fn lengthen(&mut self, length: usize) {
        if length > self.places.capacity() {
            self.places.reserve_exact(length + length / 4 + 2 - self.places.len());
        }
        self.places.resize(length, 0);
    }

    #[cold]
    fn add_long_product(&mut self, a: &Self, b: &Self) {
        self.add_product(&1.into(), &Self::from(&(a.clone().integer() * b.clone().integer())));
    }

    pub fn negated(mut self) -> Self {
        self.places.iter_mut().for_each(|place| *place = -*place);
        self
    }

    pub fn integer(mut self) -> Integer {
        self.carry();
        let sign = match self.places[..] {
            [] => return Integer::ZERO,
            [only] => return only.into(),
            [low, high] => return ((high << BITS) + low).into(),
            [.., last] => last.signum(),
        };
        let mut words = SmallVec::<[Word; 32]>::new();
        let (mut held, mut count, mut borrowed): (Place, u32, Place) = (0, 0, 0);
        for place in self.places {
            let value = sign * place + borrowed;
            (held, count, borrowed) =
                (held | (value & ((1 << BITS) - 1)) << count, count + BITS, value >> BITS);
            if count >= Word::BITS {
                words.push(held as Word);
                (held, count) = (held >> Word::BITS, count - Word::BITS);
            }
        }
        words.push(held as Word);
        let size = Integer::from(UBig::from_words(&words));
        if sign < 0 { -size } else { size }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Random;

    #[test]
    fn a_long_sum_of_products_is_exact() {
        let mut random = Random::new(19);
        for bits in [1, 27, 28, 59, 60, 61, 200, 3_000, 6_000, 9_000] {
            let mut number = || {
                let (one, length) = (Integer::ONE, 1 + random.below(bits));
                let mixed =
                    (0..=length / 64).fold(Integer::ZERO, |n, _| (n << 64usize) + random.bits());
                // Powers of 2 and their neighbours make the longest carries.
                let size = [mixed % (&one << length), &one << length, (&one << length) - 1]
                    [random.below(3)]
                .clone();
                if random.below(2) == 0 { size } else { -size }
            };
            let (mut sum, mut expected) = (Digits::default(), Integer::ZERO);
            for _ in 0..1_200 {
                let (a, b) = (number(), number());
                assert_eq!(Digits::from(&a).negated().integer(), -&a);
                sum.add_product(&(&a).into(), &(&b).into());
                expected += a * b;
            }
            assert_eq!(sum.integer(), expected);
        }
    }
}
