//! These are the plain pictures of divisibility: multiples, divisors, the gcd and the lcm.

use super::diagram::{Diagram, Framing};
use crate::math::algebra::{Ring, Term};
use crate::show::picture::{Board, Fill, Look, Marker, Picture, Shade};
use crate::show::text::{Card, Math, Text, Tone, call, math, meaning_of_term, say, t};
use serde::Deserialize;
use std::rc::Rc;

/// A `Shading` says what a picture of two terms is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Shading {
    Multiples,
    Divisors,
    Gcd,
    Lcm,
}

impl Shading {
    fn is_upward(self) -> bool {
        matches!(self, Self::Multiples | Self::Lcm)
    }

    fn shades(self, term: &Term, square: &Term) -> bool {
        if self.is_upward() { term.divides(square) } else { square.divides(term) }
    }

    fn fill(self, [first, second]: &[Term; 2], square: &Term) -> Fill {
        let by_first = self.shades(first, square);
        let by_second = match self {
            Self::Gcd | Self::Lcm => self.shades(second, square),
            Self::Multiples | Self::Divisors => by_first,
        };
        if by_first && by_second {
            Fill::Covered
        } else if by_first || by_second {
            Fill::Faint
        } else {
            Fill::None
        }
    }

    fn legend(self) -> Vec<(Fill, Text)> {
        match self {
            Self::Multiples => vec![(Fill::Covered, say!("Multiples of {}", t(0)))],
            Self::Divisors => vec![(Fill::Covered, say!("Divisors of {}", t(0)))],
            Self::Gcd => {
                vec![(Fill::Covered, "Divides both".into()), (Fill::Faint, "Divides one".into())]
            }
            Self::Lcm => vec![
                (Fill::Covered, "Multiple of both".into()),
                (Fill::Faint, "Multiple of one".into()),
            ],
        }
    }

    /// Draws the diagram of two terms. A click moves the second.
    pub fn board(self, ring: &Ring, terms: &[Term; 2], framing: &Framing) -> Board {
        let [first, second] = terms;
        let owned = terms.clone();
        let fill = Rc::new(move |square: &Term| self.fill(&owned, square));
        let mut picture = Picture::new(Shade::By { fill, legend: self.legend() });
        match self {
            Self::Gcd => picture.markers.push(Marker::gcd(&first.gcd(second))),
            Self::Lcm => picture.markers.push(Marker::lcm(&first.lcm(second))),
            Self::Multiples | Self::Divisors => {}
        }
        let endless: &[Fill] = if self.is_upward() { &[Fill::Covered] } else { &[] };
        let mut diagram = Diagram { ring, terms, moving: 1, picture, margin: 2, endless };
        diagram.add_term(0, Look::Solid);
        diagram.add_term(1, Look::Ring);
        diagram.board(framing)
    }

    /// Gives the answer for two terms, the rule, and the rule's use in each variable.
    pub fn card(self, ring: &Ring, terms: &[Term; 2]) -> Card {
        let math = Math(ring);
        let mut card = Card::titled(Tone::Zero, self.answer(math, terms)).saying(self.rule());
        let [first, second] = terms;
        for x in 0..ring.variables.len() {
            let name = math.variable(x);
            let a = first[x];
            let b = second[x];
            match self {
                Self::Multiples => card.check(
                    b >= a,
                    say!("In {}", name),
                    math![b, if b >= a { '≥' } else { '<' }, a],
                ),
                Self::Divisors => card.check(
                    b <= a,
                    say!("In {}", name),
                    math![b, if b <= a { '≤' } else { '>' }, a],
                ),
                Self::Gcd => {
                    card.row(say!("in {}", name), math![call("min", &[&a, &b]), '=', a.min(b)]);
                }
                Self::Lcm => {
                    card.row(say!("in {}", name), math![call("max", &[&a, &b]), '=', a.max(b)]);
                }
            }
        }
        card.aside(meaning_of_term());
        card
    }

    fn answer(self, math: Math, [first, second]: &[Term; 2]) -> Text {
        let one = math.term(first);
        let two = math.term(second);
        let holds = self.shades(first, second);
        match self {
            Self::Multiples => {
                say!("{} is {}a multiple of {}", two, if holds { "" } else { "not " }, one)
            }
            Self::Divisors => {
                say!("{} {} {}", two, if holds { "divides" } else { "does not divide" }, one)
            }
            Self::Gcd => {
                math![call("gcd", &[&one, &two]), '=', math.term(&first.gcd(second))].into()
            }
            Self::Lcm => {
                math![call("lcm", &[&one, &two]), '=', math.term(&first.lcm(second))].into()
            }
        }
    }

    fn rule(self) -> &'static str {
        match self {
            Self::Multiples => {
                "A multiple has each exponent at least as large, so it lies above and to the right."
            }
            Self::Divisors => {
                "A divisor has each exponent at most as large, so it lies below and to the left."
            }
            Self::Gcd => {
                "The gcd takes the smaller exponent of each variable. It is the far corner of the common divisors."
            }
            Self::Lcm => {
                "The lcm takes the larger exponent of each variable. It is the near corner of the common multiples."
            }
        }
    }
}
