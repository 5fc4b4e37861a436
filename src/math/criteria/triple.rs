//! These are the criteria on three terms, from Hong and Perry, "Are Buchberger's criteria necessary
//! for the chain condition?".
//!
//! Let f₁, f₂ and f₃ have the leading terms t₁, t₂ and t₃, and suppose that S(f₁, f₂) and S(f₂, f₃)
//! have representations. Buchberger's criteria then promise one for S(f₁, f₃), in a list of any
//! length. If the list has only these three polynomials, the extended criterion promises one in
//! more cases.

use crate::math::algebra::Term;

/// A `Region` names the first criterion that a triple meets, in the order of these variants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    Coprime,
    Chain,
    Extended,
    None,
}

/// A `Triple` holds the leading terms t₁, t₂ and t₃ of a chain of three polynomials.
#[derive(Clone, Copy)]
pub struct Triple<'a> {
    pub first: &'a Term,
    pub middle: &'a Term,
    pub last: &'a Term,
}

impl<'a> Triple<'a> {
    /// Returns the triple (t₁, t₂, t₃).
    pub fn new(first: &'a Term, middle: &'a Term, last: &'a Term) -> Self {
        Self { first, middle, last }
    }

    /// Returns whether t₁ and t₃ share no variable, which is the coprime criterion.
    pub fn coprime(self) -> bool {
        self.first.is_coprime_to(self.last)
    }

    /// Returns whether t₂ divides lcm(t₁, t₃), which is the chain criterion.
    pub fn middle_divides_lcm(self) -> bool {
        self.variables().all(|x| self.is_within_lcm(x))
    }

    /// Returns whether gcd(t₁, t₃) divides t₂.
    pub fn gcd_divides_middle(self) -> bool {
        self.variables().all(|x| self.first[x].min(self.last[x]) <= self.middle[x])
    }

    /// Returns whether one of Buchberger's two criteria holds.
    pub fn buchberger(self) -> bool {
        self.coprime() || self.middle_divides_lcm()
    }

    /// Returns whether the clause *div* of the extended criterion holds.
    pub fn div(self) -> bool {
        self.gcd_divides_middle() || self.middle_divides_lcm()
    }

    /// Returns whether the clause *var* of the extended criterion holds, which it does if every
    /// variable passes.
    pub fn var(self) -> bool {
        self.variables().all(|x| self.passes(x))
    }

    /// Returns whether variable x meets the clause *var*: either one end lacks x, or t₂ has no more
    /// of x than the lcm of the ends has.
    pub fn passes(self, x: usize) -> bool {
        self.first[x] == 0 || self.last[x] == 0 || self.is_within_lcm(x)
    }

    /// Returns whether the extended criterion holds. It does whenever one of Buchberger's criteria
    /// does.
    pub fn extended(self) -> bool {
        self.var() && self.div()
    }

    /// Returns the first criterion that the triple meets.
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

    /// Returns whether the exponent of x in t₂ is at most its exponent in lcm(t₁, t₃).
    pub fn is_within_lcm(self, x: usize) -> bool {
        self.middle[x] <= self.first[x].max(self.last[x])
    }

    /// Returns the indices of the ring's variables.
    pub fn variables(self) -> std::ops::Range<usize> {
        0..self.middle.exponents().len()
    }
}
