//! `Digits` is an integer that is made for long sums of products.
//!
//! Its digits are signed, and each is half as wide as the place that holds it. So a product can be
//! added in place, with no carry and no allocation, and the carries are made once in a while.

use super::Integer;
use dashu_int::{UBig, Word};
use num_traits::Signed;
use smallvec::SmallVec;

/// A `Place` holds one digit, or a sum of many products of two digits.
#[cfg(target_pointer_width = "64")]
type Place = i128;
#[cfg(not(target_pointer_width = "64"))]
type Place = i64;

/// A `Digit` holds what is in a place after a carry.
type Digit = i64;

/// The base is 2 to this power. A digit is at least −base/2 and less than base/2.
const DIGIT_BITS: u32 = Place::BITS / 2 - 4;
const DIGIT_MASK: Place = (1 << DIGIT_BITS) - 1;

/// A place has room for 512 products of two digits, so a carry is made after this many.
const MOST_PRODUCTS: usize = 500;
/// If both factors have more digits than this, `Integer` has faster methods than the schoolbook's.
const LONGEST_FACTOR: usize = 96;

/// A `Digits` is the integer Σ placeₖ·baseᵏ. It is called carried if every place holds a single
/// digit and the last is not 0.
#[derive(Clone, Default)]
pub struct Digits {
    /// The lowest place comes first.
    places: SmallVec<[Place; 3]>,
    /// At most this many products have been added to one place since the last carry.
    products: usize,
}

impl From<u8> for Digits {
    fn from(n: u8) -> Self {
        let mut digits = Self::default();
        if n > 0 {
            digits.places.push(n.into());
        }
        digits
    }
}

impl From<&Integer> for Digits {
    fn from(n: &Integer) -> Self {
        let (_, words) = n.as_sign_words();
        let sign = if n.is_negative() { -1 } else { 1 };
        let bits = words.len() * Word::BITS as usize;
        let mut places = SmallVec::with_capacity(bits / DIGIT_BITS as usize + 1);
        // Bits enter the buffer a word at a time, and leave it a digit at a time.
        let mut buffer: Place = 0;
        let mut buffered_bits = 0;
        for &word in words {
            buffer |= Place::from(word) << buffered_bits;
            buffered_bits += Word::BITS;
            while buffered_bits >= DIGIT_BITS {
                places.push(sign * (buffer & DIGIT_MASK));
                buffer >>= DIGIT_BITS;
                buffered_bits -= DIGIT_BITS;
            }
        }
        places.push(sign * buffer);
        // A place may still be as large as the base, so the count of 1 asks for a carry.
        let mut digits = Self { places, products: 1 };
        digits.carry();
        digits
    }
}

impl Digits {
    /// Makes the carries. Afterwards every place holds a single digit, and the last is not 0.
    pub fn carry(&mut self) {
        if self.products == 0 {
            return;
        }
        self.products = 0;
        let mut carried = 0;
        for place in self.places.iter_mut() {
            carried += *place;
            *place = take_lowest_digit(&mut carried);
        }
        while carried != 0 {
            self.places.push(take_lowest_digit(&mut carried));
        }
        let highest = self.places.iter().rposition(|&place| place != 0);
        self.places.truncate(highest.map_or(0, |at| at + 1));
    }

    /// Returns whether the number is 0. The number must be carried.
    pub fn is_zero(&self) -> bool {
        self.places.is_empty()
    }

    /// Returns the size of the number in words of 64 bits.
    pub fn words(&self) -> usize {
        self.places.len() * DIGIT_BITS as usize / 64 + 1
    }

    /// Adds a·b to this number. Both factors must be carried.
    #[inline]
    pub fn add_product(&mut self, a: &Self, b: &Self) {
        debug_assert!(a.products + b.products == 0, "a factor must be carried");
        let (short, long) = if a.places.len() < b.places.len() {
            (&a.places[..], &b.places[..])
        } else {
            (&b.places[..], &a.places[..])
        };
        if short.len() > LONGEST_FACTOR {
            self.add_long_product(a, b);
            return;
        }
        if self.products + short.len() > MOST_PRODUCTS {
            self.carry();
        }
        self.products += short.len();
        let product_length = (short.len() + long.len()).saturating_sub(1);
        if self.places.len() < product_length && !short.is_empty() {
            self.lengthen(product_length);
        }
        let places = &mut self.places[..];
        for (at, &digit) in short.iter().enumerate() {
            for (place, &other) in places[at..].iter_mut().zip(long) {
                // The casts lose nothing, and let the compiler use one machine multiplication.
                *place += Place::from(digit as Digit) * Place::from(other as Digit);
            }
        }
    }

    /// Adds empty places until there are `length` of them.
    #[inline(never)]
    fn lengthen(&mut self, length: usize) {
        if length > self.places.capacity() {
            let capacity = length + length / 4 + 2;
            self.places.reserve_exact(capacity - self.places.len());
        }
        self.places.resize(length, 0);
    }

    /// Adds a·b to this number, and leaves the multiplication to `Integer`.
    #[cold]
    fn add_long_product(&mut self, a: &Self, b: &Self) {
        let product = a.clone().into_integer() * b.clone().into_integer();
        self.add_product(&Self::from(1), &Self::from(&product));
    }

    /// Returns the number with the opposite sign.
    pub fn negated(mut self) -> Self {
        for place in self.places.iter_mut() {
            *place = -*place;
        }
        self
    }

    /// Converts the number, which need not be carried, to an ordinary integer.
    pub fn into_integer(mut self) -> Integer {
        self.carry();
        let sign = match self.places[..] {
            [] => return Integer::ZERO,
            [only] => return only.into(),
            [low, high] => return ((high << DIGIT_BITS) + low).into(),
            [.., highest] => highest.signum(),
        };
        let mut words = SmallVec::<[Word; 32]>::new();
        // Bits enter the buffer a digit at a time, and leave it a word at a time.
        let mut buffer: Place = 0;
        let mut buffered_bits = 0;
        // A negative digit borrows from the next one, so this is 0 or −1.
        let mut borrowed: Place = 0;
        for place in self.places {
            let digit = sign * place + borrowed;
            borrowed = digit >> DIGIT_BITS;
            buffer |= (digit & DIGIT_MASK) << buffered_bits;
            buffered_bits += DIGIT_BITS;
            if buffered_bits >= Word::BITS {
                words.push(buffer as Word);
                buffer >>= Word::BITS;
                buffered_bits -= Word::BITS;
            }
        }
        words.push(buffer as Word);
        let magnitude = Integer::from(UBig::from_words(&words));
        if sign < 0 { -magnitude } else { magnitude }
    }
}

/// Returns the lowest digit of `value`, and leaves in `value` what is carried to the next place.
#[inline]
fn take_lowest_digit(value: &mut Place) -> Place {
    const SPARE_BITS: u32 = Place::BITS - DIGIT_BITS;
    // Shifting up and down again makes the digit's highest bit its sign.
    let digit = (*value << SPARE_BITS) >> SPARE_BITS;
    *value = (*value - digit) >> DIGIT_BITS;
    digit
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Random;

    fn random_integer(random: &mut Random, most_bits: usize) -> Integer {
        let length = 1 + random.below(most_bits);
        let mut mixed = Integer::ZERO;
        for _ in 0..=length / 64 {
            mixed = (mixed << 64usize) + random.bits();
        }
        // Powers of 2 and their neighbours make the longest carries.
        let power = Integer::ONE << length;
        let magnitude = match random.below(3) {
            0 => mixed % power,
            1 => power,
            _ => power - 1,
        };
        if random.below(2) == 0 { magnitude } else { -magnitude }
    }

    #[test]
    fn a_long_sum_of_products_is_exact() {
        let mut random = Random::new(19);
        for bits in [1, 27, 28, 59, 60, 61, 200, 3_000, 6_000, 9_000] {
            let mut sum = Digits::default();
            let mut expected = Integer::ZERO;
            for _ in 0..1_200 {
                let a = random_integer(&mut random, bits);
                let b = random_integer(&mut random, bits);
                assert_eq!(Digits::from(&a).negated().into_integer(), -&a);
                sum.add_product(&Digits::from(&a), &Digits::from(&b));
                expected += a * b;
            }
            assert_eq!(sum.into_integer(), expected);
        }
    }
}
