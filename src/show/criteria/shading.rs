//! The plain pictures of divisibility: multiples, divisors, gcd and lcm.

use crate::math::algebra::{Ring, Term};
use crate::show::picture::{Axis, Fill, MarkKind, Scene};
use crate::show::text::{Card, Math, Tone, call, math, say, t};
use serde::Deserialize;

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

    pub fn scene(
        self,
        ring: &Ring,
        [first, second]: [&Term; 2],
        variables: &[usize],
        frozen: &[Option<u32>],
    ) -> Scene {
        let least = if ring.variables.len() > 2 { [6, 6, 5] } else { [11, 9, 0] };
        let axis = |(at, &x): (usize, &usize)| {
            let length = frozen.get(at).copied().flatten().unwrap_or(least[at].max(first[x] + 2));
            Axis::new(
                &ring.variables,
                x,
                length.max(first[x].max(second[x]) + 1),
                [first[x], second[x]],
            )
        };
        let is_common = matches!(self, Self::Gcd | Self::Lcm);
        let fill = |square: &Term| match (self.shades(first, square), self.shades(second, square)) {
            (true, by_second) if by_second || !is_common => Fill::Covered,
            (true, _) | (_, true) if is_common => Fill::Faint,
            _ => Fill::None,
        };
        let mut scene =
            Scene::filled(variables.iter().enumerate().map(axis).collect(), second, fill);
        if self.is_upward() {
            scene.find_endless(&[Fill::Covered]);
        }
        let (full, partial) = match self {
            Self::Multiples => (say!("Multiples of {}", t(0)), ""),
            Self::Divisors => (say!("Divisors of {}", t(0)), ""),
            Self::Gcd => ("Divides both".into(), "Divides one"),
            Self::Lcm => ("Multiple of both".into(), "Multiple of one"),
        };
        scene.set_legend(&[(Fill::Covered, full), (Fill::Faint, partial.into())]);
        match self {
            Self::Gcd => {
                scene.mark(&first.gcd(second), MarkKind::Landmark, "gcd", None, Some(second))
            }
            Self::Lcm => {
                scene.mark(&first.lcm(second), MarkKind::Landmark, "lcm", None, Some(second))
            }
            _ => {}
        }
        scene.mark(first, MarkKind::End, t(0), Some(0), Some(second));
        scene.mark(second, MarkKind::Middle, t(1), Some(1), Some(second));
        scene
    }

    pub fn card(self, ring: &Ring, [first, second]: [&Term; 2]) -> Card {
        let math = Math(ring);
        let (one, two, holds) = (math.term(first), math.term(second), self.shades(first, second));
        let (title, rule) = match self {
            Self::Multiples => (
                say!("{} is {}a multiple of {}", two, if holds { "" } else { "not " }, one),
                "A multiple has each exponent at least as large, so it lies above and to the right.",
            ),
            Self::Divisors => (
                say!("{} {} {}", two, if holds { "divides" } else { "does not divide" }, one),
                "A divisor has each exponent at most as large, so it lies below and to the left.",
            ),
            Self::Gcd => (
                math![call("gcd", &[&one, &two]), '=', math.term(&first.gcd(second))].into(),
                "The gcd takes the smaller exponent of each variable. It is the far corner of the common divisors.",
            ),
            Self::Lcm => (
                math![call("lcm", &[&one, &two]), '=', math.term(&first.lcm(second))].into(),
                "The lcm takes the larger exponent of each variable. It is the near corner of the common multiples.",
            ),
        };
        let mut card = Card::titled(Tone::Zero, title).saying(rule);
        for x in 0..ring.variables.len() {
            let name = math.variable(x);
            let (a, b) = (first[x], second[x]);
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
                    card.row(say!("in {}", name), math![call("min", &[&a, &b]), '=', a.min(b)])
                }
                Self::Lcm => {
                    card.row(say!("in {}", name), math![call("max", &[&a, &b]), '=', a.max(b)])
                }
            }
        }
        card.aside(crate::show::text::meaning_of_term());
        card
    }
}
