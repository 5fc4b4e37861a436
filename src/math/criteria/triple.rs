//! The criteria on three terms, from Hong and Perry, "Are Buchberger's criteria necessary for the
//! chain condition?".

use crate::math::algebra::Term;

/// The first criterion that a triple meets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    Coprime,
    Chain,
    Extended,
    None,
}

#[derive(Clone, Copy)]
pub struct Triple<'a> {
    pub first: &'a Term,
    pub middle: &'a Term,
    pub last: &'a Term,
}

impl<'a> Triple<'a> {
    pub fn new(first: &'a Term, middle: &'a Term, last: &'a Term) -> Self {
        Self { first, middle, last }
    }

    pub fn coprime(self) -> bool {
        self.first.is_coprime_to(self.last)
    }

    pub fn middle_divides_lcm(self) -> bool {
        self.variables().all(|x| self.is_within_lcm(x))
    }

    pub fn gcd_divides_middle(self) -> bool {
        self.variables().all(|x| self.first[x].min(self.last[x]) <= self.middle[x])
    }

    pub fn buchberger(self) -> bool {
        self.coprime() || self.middle_divides_lcm()
    }

    pub fn div(self) -> bool {
        self.gcd_divides_middle() || self.middle_divides_lcm()
    }

    pub fn var(self) -> bool {
        self.variables().all(|x| self.passes(x))
    }

    /// The clause *var* for one variable.
    pub fn passes(self, x: usize) -> bool {
        self.first[x] == 0 || self.last[x] == 0 || self.is_within_lcm(x)
    }

    pub fn extended(self) -> bool {
        self.var() && self.div()
    }

    pub fn region(self) -> Region {
        if self.coprime() {
            Region::Coprime
        } else if self.middle_divides_lcm() {
            Region::Chain
        } else if self.extended() {
            Region::Extended
        } else {
            Region::None
        }
    }

    pub fn is_within_lcm(self, x: usize) -> bool {
        self.middle[x] <= self.first[x].max(self.last[x])
    }

    pub fn variables(self) -> std::ops::Range<usize> {
        0..self.middle.exponents().len()
    }
}
