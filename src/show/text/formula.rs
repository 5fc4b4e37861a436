//! A `Formula` is a piece of mathematics, as a row of atoms.

use super::{Worded, greek, name};
use crate::math::algebra::{Integer, Rational};
use num_traits::Signed;
use serde::{Deserialize, Serialize};

/// A digit of an index, an exponent or a fraction is this wide, where an ordinary digit has width 1.
const SMALL_DIGIT: f64 = 0.72;

/// A `Power` is a name with its index and its exponent. A part that is not written is empty.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Power {
    /// A Greek letter that was spelt out is one letter here. The stem `√` means the root of the
    /// index. With no stem, the exponent belongs to whatever stands before it.
    pub stem: String,
    pub index: String,
    pub exponent: String,
}

impl Power {
    fn width(&self) -> f64 {
        let small_digits = self.index.len() + self.exponent.len();
        self.stem.chars().count() as f64 + SMALL_DIGIT * small_digits as f64
    }
}

/// An `Addend` is a number, a term, or their product. A part that is not written is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Addend {
    pub is_negative: bool,
    pub numerator: String,
    pub denominator: String,
    pub powers: Vec<Power>,
    /// This is the term in the text form. Pointing at it lights everything with the same term.
    pub term: String,
    /// A marked term is underlined.
    pub is_marked: bool,
}

/// A `Sum` is a polynomial as it is shown.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Sum {
    pub addends: Vec<Addend>,
    /// A huge polynomial has this many more addends.
    pub omitted: usize,
}

/// An `Atom` is the smallest part of a formula.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Atom {
    /// This names the polynomial of the list with an index, which counts from 0.
    Member(usize),
    /// This names the S-polynomial of two polynomials of the list.
    Pair(usize, usize),
    Single(Addend),
    Polynomial(Sum),
    /// A function has an upright name, such as lcm.
    Function(String),
    /// An operator stands between two things, with space around it.
    Operator(char),
    Symbol(char),
    /// This notation depends on the reader's vocabulary.
    Worded(Worded<Formula>),
}

impl Atom {
    fn width(&self) -> f64 {
        match self {
            Self::Single(addend) => addend.width(),
            Self::Polynomial(sum) => sum.addends.iter().map(|addend| addend.width() + 2.0).sum(),
            Self::Pair(..) => 8.0,
            Self::Symbol(_) => 1.2,
            Self::Member(k) => 1.0 + SMALL_DIGIT * f64::from((k + 1).ilog10() + 1),
            Self::Function(_) | Self::Operator(_) => 2.0,
            Self::Worded(both) => both.paper.width(),
        }
    }

    fn bytes(&self) -> usize {
        match self {
            Self::Single(addend) => addend.bytes(),
            Self::Polynomial(sum) => sum.addends.iter().map(Addend::bytes).sum(),
            Self::Worded(both) => both.paper.bytes(),
            _ => 3,
        }
    }
}

/// A `Formula` is a row of atoms. Build one with `math!`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Formula(pub Vec<Atom>);

/// Builds a `Formula` from formulas, numbers and characters.
macro_rules! math {
    ($($part:expr),* $(,)?) => { $crate::show::text::Formula::of(&[$(&$part),*]) };
}
pub(crate) use math;

impl From<Atom> for Formula {
    fn from(atom: Atom) -> Self {
        Self(vec![atom])
    }
}

impl Formula {
    /// Writes the parts one after another. `math!` calls this.
    pub fn of(parts: &[&dyn Mathematical]) -> Self {
        let mut formula = Self::default();
        for part in parts {
            part.write(&mut formula);
        }
        formula
    }

    /// Puts a separator between the items.
    pub fn joined(items: impl IntoIterator<Item = impl Mathematical>, separator: char) -> Self {
        let mut formula = Self::default();
        for (at, item) in items.into_iter().enumerate() {
            if at > 0 {
                separator.write(&mut formula);
            }
            item.write(&mut formula);
        }
        formula
    }

    /// Estimates how many digits wide the formula is set.
    pub fn width(&self) -> f64 {
        self.0.iter().map(Atom::width).sum()
    }

    /// Estimates the length of the formula when it is written out.
    pub fn bytes(&self) -> usize {
        self.0.iter().map(Atom::bytes).sum()
    }
}

impl Addend {
    /// Makes a product of names, each with the digits of its exponent.
    pub fn product<'a>(factors: impl IntoIterator<Item = (&'a str, String)>) -> Self {
        let mut product = Self::default();
        for (name, exponent) in factors {
            product.multiply(name, exponent);
        }
        if product.powers.is_empty() {
            product.numerator = "1".into();
            product.term = "1".into();
        }
        product
    }

    fn multiply(&mut self, name: &str, mut exponent: String) {
        if exponent == "1" {
            exponent.clear();
        }
        if !self.term.is_empty() {
            self.term.push('*');
        }
        self.term.push_str(name);
        if !exponent.is_empty() {
            self.term.push('^');
            self.term.push_str(&exponent);
        }
        let stem_length = name.find(|c: char| !c.is_alphabetic() && c != '√').unwrap_or(name.len());
        let (stem, index) = name.split_at(stem_length);
        self.powers.push(Power {
            stem: greek::letter_named(stem).map_or(stem.into(), String::from),
            index: index.strip_prefix('_').unwrap_or(index).replace('_', ","),
            exponent,
        });
    }

    /// Gives this term a coefficient.
    pub fn times(mut self, coefficient: &Rational) -> Self {
        self.is_negative = coefficient.is_negative();
        let size = coefficient.numer().abs();
        if !coefficient.is_integer() {
            self.denominator = coefficient.denom().to_string();
        }
        if !(size.is_one() && coefficient.is_integer()) {
            self.numerator = size.to_string();
        }
        self
    }

    /// Makes a number from its printed form, such as `-1/2` or `1.41`.
    pub fn number(printed: &str) -> Self {
        let size = printed.trim_start_matches('-');
        let (numerator, denominator) = size.split_once('/').unwrap_or((size, ""));
        Self {
            is_negative: size.len() < printed.len(),
            numerator: numerator.into(),
            denominator: denominator.into(),
            ..Self::default()
        }
    }

    /// Estimates how many digits wide the addend is set, without its sign.
    pub fn width(&self) -> f64 {
        let number = if self.denominator.is_empty() {
            self.numerator.len() as f64
        } else {
            SMALL_DIGIT * self.denominator.len().max(self.numerator.len()) as f64 + 0.5
        };
        number + self.powers.iter().map(Power::width).sum::<f64>()
    }

    /// Estimates the length of the addend when it is written out, with its signs.
    pub fn bytes(&self) -> usize {
        self.numerator.len() + self.denominator.len() + self.term.len() + 4
    }
}

/// `Mathematical` is whatever can stand in a formula.
pub trait Mathematical {
    /// Appends this value to a formula.
    fn write(&self, formula: &mut Formula);
}

impl Mathematical for Formula {
    fn write(&self, formula: &mut Formula) {
        formula.0.extend_from_slice(&self.0);
    }
}

impl Mathematical for Addend {
    fn write(&self, formula: &mut Formula) {
        formula.0.push(Atom::Single(self.clone()));
    }
}

/// A letter is a name. The hyphen `-` subtracts, and the minus `−` is a sign.
impl Mathematical for char {
    fn write(&self, formula: &mut Formula) {
        if self.is_alphabetic() {
            name(self.encode_utf8(&mut [0; 4])).write(formula);
        } else if "+-=·:≺≻≤≥<>≈∩".contains(*self) {
            formula.0.push(Atom::Operator(*self));
        } else {
            formula.0.push(Atom::Symbol(*self));
        }
    }
}

impl<T: Mathematical> Mathematical for &T {
    fn write(&self, formula: &mut Formula) {
        (**self).write(formula);
    }
}

impl<T: Mathematical> Mathematical for Option<T> {
    fn write(&self, formula: &mut Formula) {
        if let Some(part) = self {
            part.write(formula);
        }
    }
}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl Mathematical for $type {
            fn write(&self, formula: &mut Formula) {
                Addend::number(&self.to_string()).write(formula);
            }
        }
    )*};
}
numbers!(usize, u32, i32, i64, Integer, Rational);
