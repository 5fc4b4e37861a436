//! What a beat shows, in terms. A layout then gives each term a square.

use crate::math::algebra::{Monomial, Polynomial, Rational, Ring, Term};
use crate::math::criteria::{Region, Triple};
use crate::show::picture::Fill;
use crate::show::text::{Addend, Atom, Formula, Math, Text, f};
use serde::{Deserialize, Serialize};

/// A coefficient with more digits does not fit a marker. The working has it in full.
const MAX_DIGITS: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Ink {
    Plain,
    /// The two polynomials of the pair, and any other that divides.
    First,
    Second,
    Divisor,
    New,
    Zero,
    Chain,
    Extended,
    Fails,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Look {
    Ring,
    /// A leading term.
    Solid,
    /// Solid, and cancelled when the movement ends.
    Struck,
    /// Where a marker was.
    Ghost,
    /// A square to aim at, such as the lcm.
    Landmark,
}

/// When a marker is seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Timing {
    Always,
    /// Until the movement ends.
    Before,
    After,
    /// Only where nothing moves: in exports, and under reduced motion.
    Still,
}

#[derive(Clone)]
pub struct Token {
    /// The same from beat to beat for one marker.
    pub key: String,
    pub term: Term,
    /// The term that it slides from.
    pub from: Option<Term>,
    pub label: Text,
    pub ink: Ink,
    pub look: Look,
    pub timing: Timing,
    /// The index of its shape's leading token.
    pub tied_to: Option<usize>,
    /// The polynomial of the list that it belongs to.
    pub member: Option<usize>,
    /// Words beside it, or on its arrow.
    pub tag: Text,
    /// Its coefficient, if it is a term of the polynomial as it stands.
    pub coefficient: Option<Rational>,
}

impl Token {
    pub fn named(
        key: impl Into<String>,
        term: &Term,
        label: impl Into<Text>,
        ink: Ink,
        look: Look,
    ) -> Self {
        Self {
            key: key.into(),
            term: term.clone(),
            from: None,
            label: label.into(),
            ink,
            look,
            timing: Timing::Always,
            tied_to: None,
            member: None,
            tag: Text::default(),
            coefficient: None,
        }
    }

    /// A ring with the coefficient inside, keyed by its term.
    pub fn of(math: Math, monomial: &Monomial, ink: Ink) -> Self {
        let key = math.0.term_text(&monomial.term);
        Self::named(key, &monomial.term, signed(math, &monomial.coefficient), ink, Look::Ring)
    }

    /// A term of the polynomial as it stands.
    pub fn standing(math: Math, monomial: &Monomial, ink: Ink) -> Self {
        Self { coefficient: Some(monomial.coefficient.clone()), ..Self::of(math, monomial, ink) }
    }

    /// A leading term, with the name of its polynomial inside.
    pub fn corner(k: usize, term: &Term, ink: Ink, look: Look) -> Self {
        Self { member: Some(k), ..Self::named(format!("#{k}"), term, f(k), ink, look) }
    }

    pub fn is_seen_at_rest(&self) -> bool {
        matches!(self.timing, Timing::Always | Timing::After)
    }
}

/// "+2", "−1/3", or "+…" for a long one.
pub fn signed(math: Math, coefficient: &Rational) -> Formula {
    let mut number = Addend::number(&math.balanced(coefficient).to_string());
    let sign = Atom::Symbol(if std::mem::take(&mut number.is_negative) { '−' } else { '+' });
    let fits = number.numerator.len().max(number.denominator.len()) <= MAX_DIGITS;
    Formula(vec![sign, if fits { Atom::Single(number) } else { Atom::Symbol('…') }])
}

/// What colours the squares.
pub enum Shade {
    /// The multiples of the corners. Those that only `new` covers stand out.
    Staircase {
        new: Option<usize>,
    },
    /// The divisors of two coprime terms, which meet only in 1.
    Apart([Term; 2]),
    /// The middle terms that a criterion accepts between two ends.
    Middles {
        ends: [Term; 2],
        extends: bool,
    },
    /// The terms that come before an lcm in the order, with its divisors apart.
    Below {
        lcm: Term,
        ring: Ring,
    },
    /// The squares between an origin and each of two of its multiples.
    Arms {
        origin: Term,
        ends: [Term; 2],
    },
    Bare,
}

pub struct Picture {
    /// The leading terms of the list, each with its polynomial's index.
    pub corners: Vec<(usize, Term)>,
    pub shade: Shade,
    pub tokens: Vec<Token>,
    /// Arrows from term to term, along which nothing slides.
    pub links: Vec<(Term, Term, Ink)>,
    /// The terms of this argument's other beats, which get squares too if there is room.
    pub steady: Vec<Term>,
    /// The term to keep in sight if there are too many.
    pub focus: Option<Term>,
    pub caption: Text,
    /// For many variables, a table of these terms' exponents stands in for the picture.
    pub table: Option<super::exponents::Table>,
}

impl Picture {
    pub fn staircase(list: &[Polynomial]) -> Self {
        Self {
            corners: list.iter().map(|g| g.lt().clone()).enumerate().collect(),
            shade: Shade::Staircase { new: None },
            tokens: Vec::new(),
            links: Vec::new(),
            steady: Vec::new(),
            focus: None,
            caption: Text::default(),
            table: None,
        }
    }

    pub fn fill(&self, square: &Term) -> Fill {
        match &self.shade {
            Shade::Staircase { new } => {
                match self.corners.iter().find(|(_, lead)| lead.divides(square)) {
                    None => Fill::None,
                    Some((k, _)) if Some(*k) == *new => Fill::New,
                    Some(_) => Fill::Covered,
                }
            }
            Shade::Apart(ends) if ends.iter().any(|end| square.divides(end)) => Fill::Coprime,
            Shade::Arms { origin, ends }
                if origin.divides(square) && ends.iter().any(|end| square.divides(end)) =>
            {
                Fill::Coprime
            }
            Shade::Below { lcm, ring } if ring.compare(square, lcm).is_lt() => {
                if square.divides(lcm) { Fill::Chain } else { Fill::Below }
            }
            Shade::Apart(_) | Shade::Arms { .. } | Shade::Below { .. } | Shade::Bare => Fill::None,
            Shade::Middles { ends: [first, last], extends } => {
                let triple = Triple::new(first, square, last);
                match triple.region() {
                    _ if triple.middle_divides_lcm() => Fill::Chain,
                    Region::Extended if *extends => Fill::Extended,
                    _ => Fill::None,
                }
            }
        }
    }

    /// Adds tokens as one shape: the first is solid, and the others are tied to it.
    pub fn add_shape(&mut self, tokens: impl IntoIterator<Item = Token>) {
        let lead = self.tokens.len();
        self.tokens.extend(tokens.into_iter().enumerate().map(|(at, token)| match at {
            0 if token.look == Look::Ring => Token { look: Look::Solid, ..token },
            0 => token,
            _ => Token { tied_to: Some(lead), ..token },
        }));
    }
}
