//! A marker points out one term of a picture.

use super::Ink;
use crate::math::algebra::{Monomial, Rational, Term};
use crate::show::text::{Addend, Atom, Formula, Math, Text, f, math};
use serde::{Deserialize, Serialize};

/// A coefficient with more digits does not fit a marker. The working has it in full.
const MOST_DIGITS: usize = 5;

/// A `Key` says what a marker stands for. A marker slides from where the last beat had the same key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", content = "of", rename_all = "lowercase")]
pub enum Key {
    /// This is a term of a polynomial, by the text of the term that it ends on.
    Term(String),
    /// This is a term that lands on a square where a `Term` already is.
    Arriving(String),
    /// This is what two terms on one square add up to.
    Sum(String),
    /// This is the leading term of a polynomial of the list.
    Lead(usize),
    /// This is the place where a pair's S-polynomial cancels.
    Pair(usize, usize),
    /// This is the leading term of a multiple of a polynomial of the list, by its text.
    Multiple(usize, String),
    Lcm,
    Gcd,
    /// An argument numbers any other markers of its own.
    Other(usize),
}

/// A `Look` is the shape of a marker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Look {
    Ring,
    /// A leading term is filled with its colour.
    Solid,
    /// A faint marker plays no part just now, or lies in another slice.
    Faint,
    /// A landmark outlines a square to aim at, such as the lcm.
    Landmark,
    /// A bare marker is only its label.
    Bare,
}

/// A `Timing` says when a marker is seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Timing {
    Always,
    /// The marker is seen until the movement ends.
    Before,
    /// The marker appears when the movement ends.
    After,
}

/// A `Marker` is attached to a term. A layout gives it a place and a size.
#[derive(Clone)]
pub struct Marker {
    pub key: Key,
    pub term: Term,
    /// The marker slides here from this term.
    pub from: Option<Term>,
    pub label: Text,
    /// This stands in for the label where that does not fit.
    pub short_label: Text,
    pub ink: Ink,
    pub look: Look,
    pub timing: Timing,
    /// A struck marker has cancelled, or has been dropped.
    pub is_struck: bool,
    /// The marker is joined to the marker with this index, which is its polynomial's leading term.
    pub tied_to: Option<usize>,
    /// The marker belongs to this polynomial of the list.
    pub member: Option<usize>,
    /// These words stand beside the marker if there is room.
    pub tag: Text,
    /// A term of the polynomial that is being divided has its coefficient here.
    pub coefficient: Option<Rational>,
}

impl Marker {
    /// Makes a marker that stays where it is.
    pub fn new(key: Key, term: &Term, label: impl Into<Text>, ink: Ink, look: Look) -> Self {
        let label = label.into();
        Self {
            key,
            term: term.clone(),
            from: None,
            short_label: label.clone(),
            label,
            ink,
            look,
            timing: Timing::Always,
            is_struck: false,
            tied_to: None,
            member: None,
            tag: Text::default(),
            coefficient: None,
        }
    }

    /// Makes a ring that holds a whole term with its coefficient, such as −2xy.
    pub fn of(math: Math, monomial: &Monomial, ink: Ink) -> Self {
        let Monomial { coefficient, term } = monomial;
        let key = Key::Term(math.0.term_text(term));
        let mut marker = Self::new(key, term, signed(math, coefficient, term), ink, Look::Ring);
        marker.short_label = signed(math, coefficient, &math.0.unit_term()).into();
        marker
    }

    /// Makes the marker of a term of the polynomial that is being divided.
    pub fn standing(math: Math, monomial: &Monomial, ink: Ink) -> Self {
        Self { coefficient: Some(monomial.coefficient.clone()), ..Self::of(math, monomial, ink) }
    }

    /// Makes the marker of the leading term of the polynomial with index `k`.
    pub fn lead(math: Math, k: usize, term: &Term, ink: Ink) -> Self {
        let marker = Self::new(Key::Lead(k), term, math.term(term), ink, Look::Solid);
        Self { member: Some(k), short_label: f(k).into(), ..marker }
    }

    /// Outlines the square of an lcm.
    pub fn lcm(term: &Term) -> Self {
        Self::new(Key::Lcm, term, "lcm", Ink::Plain, Look::Landmark)
    }

    /// Outlines the square of a gcd.
    pub fn gcd(term: &Term) -> Self {
        Self::new(Key::Gcd, term, "gcd", Ink::Plain, Look::Landmark)
    }

    /// Makes the marker slide here from another term.
    pub fn sliding_from(self, from: &Term) -> Self {
        Self { from: Some(from.clone()), ..self }
    }

    /// Tells whether the marker is still there when the movement is over.
    pub fn is_seen_at_rest(&self) -> bool {
        self.timing != Timing::Before
    }
}

/// Writes a term with its sign on one line, as in +xy, −2x or +3x/2, since a built-up fraction
/// would be too small to read.
fn signed(math: Math, coefficient: &Rational, term: &Term) -> Formula {
    let mut addend = math.product(term).times(&math.balanced(coefficient));
    let sign = Formula::from(Atom::Symbol(if addend.is_negative { '−' } else { '+' }));
    if addend.numerator.len().max(addend.denominator.len()) > MOST_DIGITS {
        let powers = (!term.is_one()).then(|| math.term(term));
        return math![sign, '⋯', powers];
    }
    addend.is_negative = false;
    let denominator = std::mem::take(&mut addend.denominator);
    if addend.numerator == "1" && !term.is_one() {
        addend.numerator.clear();
    }
    if denominator.is_empty() {
        return math![sign, addend];
    }
    math![sign, addend, '/', Addend::number(&denominator)]
}
