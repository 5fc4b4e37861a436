//! Mathematics, atom by atom.

use super::greek;
use crate::math::algebra::{Integer, Rational};
use num_traits::Signed;
use serde::{Deserialize, Serialize};

/// An index or an exponent that is not written is empty.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Power {
    /// A Greek letter that was spelt out is one letter here. `√` is the root of the index, and no stem
    /// at all leaves the exponent to what stands before.
    pub stem: String,
    pub index: String,
    pub exponent: String,
}

/// A number, a term, or their product. What is not written is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Addend {
    pub is_negative: bool,
    pub numerator: String,
    pub denominator: String,
    pub powers: Vec<Power>,
    /// The powers in the text form. The page lights all that has the same.
    pub term: String,
    /// Whether the term is underlined.
    pub is_marked: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Sum {
    pub addends: Vec<Addend>,
    /// How many more a huge polynomial has.
    pub omitted: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Atom {
    /// The polynomial of the list with this index, from 0.
    Member(usize),
    /// The S-polynomial of two such.
    Pair(usize, usize),
    Single(Addend),
    Polynomial(Sum),
    /// An upright name, such as lcm.
    Function(String),
    /// It stands between two things, with space around it.
    Operator(char),
    Symbol(char),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Formula(pub Vec<Atom>);

/// A `Formula` from formulas, numbers and characters.
macro_rules! math {
    ($($part:expr),* $(,)?) => { $crate::show::text::Formula::of(&[$(&$part),*]) };
}
pub(crate) use math;

impl Formula {
    pub fn of(parts: &[&dyn Mathematical]) -> Self {
        let mut formula = Self::default();
        parts.iter().for_each(|part| part.write(&mut formula));
        formula
    }

    pub fn joined(items: impl IntoIterator<Item = impl Mathematical>, separator: char) -> Self {
        let mut formula = Self::default();
        for (at, item) in items.into_iter().enumerate() {
            (at > 0).then_some(separator).write(&mut formula);
            item.write(&mut formula);
        }
        formula
    }

    pub fn width(&self) -> f64 {
        let of_atom = |atom: &Atom| match atom {
            Atom::Single(addend) => addend.width(),
            Atom::Polynomial(sum) => sum.addends.iter().map(|addend| addend.width() + 2.0).sum(),
            Atom::Pair(..) => 8.0,
            Atom::Symbol(_) => 1.2,
            Atom::Member(k) => 1.0 + 0.72 * f64::from((k + 1).ilog10() + 1),
            Atom::Function(_) | Atom::Operator(_) => 2.0,
        };
        self.0.iter().map(of_atom).sum()
    }

    pub fn bytes(&self) -> usize {
        let of_atom = |atom: &Atom| match atom {
            Atom::Single(addend) => addend.bytes(),
            Atom::Polynomial(sum) => sum.addends.iter().map(Addend::bytes).sum(),
            _ => 3,
        };
        self.0.iter().map(of_atom).sum()
    }
}

impl Addend {
    /// A product of names, each with the digits of its exponent.
    pub fn product<'a>(factors: impl IntoIterator<Item = (&'a str, String)>) -> Self {
        let mut product = Self::default();
        factors.into_iter().for_each(|(name, exponent)| product.multiply(name, exponent));
        if product.powers.is_empty() {
            (product.numerator, product.term) = ("1".into(), "1".into());
        }
        product
    }

    fn multiply(&mut self, name: &str, exponent: String) {
        let exponent = if exponent == "1" { String::new() } else { exponent };
        let (times, caret) = (!self.term.is_empty(), !exponent.is_empty());
        self.term.extend([
            if times { "*" } else { "" },
            name,
            if caret { "^" } else { "" },
            &exponent,
        ]);
        let (stem, index) = name
            .split_at(name.find(|c: char| !c.is_alphabetic() && c != '√').unwrap_or(name.len()));
        self.powers.push(Power {
            stem: greek::letter_named(stem).map_or(stem.into(), String::from),
            index: index.strip_prefix('_').unwrap_or(index).replace('_', ","),
            exponent,
        });
    }

    /// This term with a coefficient.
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

    /// A number as it is printed, such as `-1/2` or `1.41`.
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

    /// About how many digits wide it is set. Indices, exponents and fractions are in smaller type.
    pub fn width(&self) -> f64 {
        let small = |digits: usize| 0.72 * digits as f64;
        let of_power = |power: &Power| {
            power.stem.chars().count() as f64 + small(power.index.len() + power.exponent.len())
        };
        let number = match self.denominator.len() {
            0 => self.numerator.len() as f64,
            below => small(below.max(self.numerator.len())) + 0.5,
        };
        number + self.powers.iter().map(of_power).sum::<f64>()
    }

    pub fn bytes(&self) -> usize {
        self.numerator.len() + self.denominator.len() + self.term.len() + 4
    }
}

/// What can stand in a formula.
pub trait Mathematical {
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

/// A letter is a name. `-` is the operator, and `−` the sign.
impl Mathematical for char {
    fn write(&self, formula: &mut Formula) {
        match *self {
            letter if letter.is_alphabetic() => {
                name(letter.encode_utf8(&mut [0; 4])).write(formula)
            }
            sign if "+-=·:≺≻≤≥<>≈∩".contains(sign) => {
                formula.0.push(Atom::Operator(sign))
            }
            symbol => formula.0.push(Atom::Symbol(symbol)),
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
        self.as_ref().inspect(|part| part.write(formula));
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

/// A variable, or any other letter with its index, as in `c_1`.
pub fn name(name: &str) -> Formula {
    math![Addend::product([(name, String::new())])]
}

pub fn power(name: &str, exponent: u32) -> Formula {
    math![Addend::product([(name, exponent.to_string())])]
}

/// The polynomial of the list with index k. This and the next three count from 0.
pub fn f(k: usize) -> Formula {
    Formula(vec![Atom::Member(k)])
}

/// A member of the reduced basis.
pub fn g(k: usize) -> Formula {
    name(&format!("g_{}", k + 1))
}

pub fn t(k: usize) -> Formula {
    name(&format!("t_{}", k + 1))
}

pub fn s(i: usize, j: usize) -> Formula {
    Formula(vec![Atom::Pair(i, j)])
}

/// "lt f₁".
pub fn lt(polynomial: Formula) -> Formula {
    math![Formula(vec![Atom::Function("lt".into())]), ' ', polynomial]
}

/// "lcm(a, b)".
pub fn call(function: &str, arguments: &[&dyn Mathematical]) -> Formula {
    let arguments = arguments.iter().map(|&argument| Formula::of(&[argument]));
    math![Formula(vec![Atom::Function(function.into())]), tuple(arguments)]
}

/// "(3, 1)".
pub fn tuple(items: impl IntoIterator<Item = impl Mathematical>) -> Formula {
    math!['(', Formula::joined(items, ','), ')']
}
