//! These shadings show what the criteria ask of a pair's leading terms.

use crate::math::algebra::{Ring, Term};
use crate::math::criteria::{Region, Triple};
use crate::show::picture::{Fill, Shade};

/// Shades the divisors of two coprime terms, which meet only in 1.
pub fn apart(ends: [Term; 2]) -> Shade {
    let fill = move |term: &Term| filled(Fill::Coprime, ends.iter().any(|end| term.divides(end)));
    Shade::by(fill, &[(Fill::Coprime, "Divides one of the two")])
}

/// Shades the terms between an origin and each of two of its multiples.
pub fn arms(origin: Term, ends: [Term; 2]) -> Shade {
    let is_on_an_arm =
        move |term: &Term| origin.divides(term) && ends.iter().any(|end| term.divides(end));
    Shade::by(
        move |term| filled(Fill::Coprime, is_on_an_arm(term)),
        &[(Fill::Coprime, "From the new origin to each end")],
    )
}

/// Shades the middle terms that the chain criterion accepts, and if `extends`, those of the extended one too.
pub fn middles([first, last]: [Term; 2], extends: bool) -> Shade {
    let fill = move |term: &Term| {
        let triple = Triple::new(&first, term, &last);
        if triple.middle_divides_lcm() {
            return Fill::Chain;
        }
        filled(Fill::Extended, extends && triple.region() == Region::Extended)
    };
    Shade::by(fill, &[(Fill::Chain, "Divides the lcm"), (Fill::Extended, "The extended region")])
}

/// Shades the terms that are smaller than an lcm, and sets its divisors apart.
pub fn below(ring: Ring, lcm: Term) -> Shade {
    let fill = move |term: &Term| {
        let fill = if term.divides(&lcm) { Fill::Chain } else { Fill::Below };
        filled(fill, ring.compare(term, &lcm).is_lt())
    };
    Shade::by(
        fill,
        &[(Fill::Chain, "Below the lcm, and divides it"), (Fill::Below, "Below it too")],
    )
}

fn filled(fill: Fill, holds: bool) -> Fill {
    if holds { fill } else { Fill::None }
}
