//! The criteria on three terms, clause by clause.

use crate::math::criteria::{Region, Triple};
use crate::show::text::{Card, Keyword, Math, Text, Tone, math, s, say, t};

pub fn verdict(triple: Triple, size: usize) -> Card {
    let region = triple.region();
    let representations = Keyword::Representation.written("representations");
    let links = say!("{} and {}", s(0, 1), s(1, 2));
    match region {
        Region::Coprime => {
            Card::titled(region.into(), say!("Skip it: {} and {} are coprime", t(0), t(2))).saying(
                say!(
                    "{} has a {}, whatever {} is and however many polynomials there are.",
                    s(0, 2),
                    Keyword::Representation,
                    t(1)
                ),
            )
        }
        Region::Chain => Card::titled(region.into(), say!("Skip it: {} divides the lcm", t(1)))
            .saying(say!(
                "If {} have {}, {} has one too, among any number of polynomials.",
                links,
                representations,
                s(0, 2)
            )),
        Region::Extended if size == 3 => {
            Card::titled(region.into(), "Skip it, but only among exactly three polynomials").saying(
                say!(
                    "If {} have {} that use no other polynomial, {} has one too. In a longer list, check that first.", links, representations, s(0, 2)),)
}
Region::Extended => {
            Card::titled(Tone::Fails, say!("Do not skip it among {} polynomials", size)).saying(
                say!(
                    "The {} is met, but it holds only while the {} use no fourth polynomial.",
                    Keyword::ExtendedCriterion,
                    Keyword::Link.written("links")
                ),
            )
        }
        Region::None => Card::titled(Tone::Fails, "Do not skip it: no criterion holds")
            .saying(say!("{} can have {} while {} has none.", links, representations, s(0, 2))),
    }
}

pub fn clauses(math: Math, triple: Triple) -> Card {
    let Triple { first, middle, last } = triple;
    let (gcd, lcm) = (first.gcd(last), first.lcm(last));
    let mut card = Card::labelled("Buchberger’s criteria: either is enough");
    let shared = if triple.coprime() {
        "they share no variable".into()
    } else {
        say!("they share {}", math.term(&gcd))
    };
    card.check(triple.coprime(), say!("{} and {} are coprime", t(0), t(2)), shared);
    let division = match middle.exceeds_in(&lcm) {
        Some(x) => say!("in {}, {} is more than {}", math.variable(x), middle[x], lcm[x]),
        None => {
            math![math.term(middle), '·', math.term(&lcm.over(middle)), '=', math.term(&lcm)].into()
        }
    };
    card.check(
        triple.middle_divides_lcm(),
        say!("{} divides the lcm {}", t(1), math.term(&lcm)),
        division,
    );

    card.heading("Extended criterion: both are needed");
    let div = match (gcd.exceeds_in(middle), triple.middle_divides_lcm()) {
        (None, _) => say!("the gcd divides {}", math.term(middle)),
        (Some(_), true) => say!("{} divides the lcm", t(1)),
        (Some(x), false) => say!(
            "neither: in {}, {} is less than the gcd’s {}",
            math.variable(x),
            middle[x],
            gcd[x]
        ),
    };
    card.check(
        triple.div(),
        say!("The gcd {} divides {}, or {} divides the lcm", math.term(&gcd), t(1), t(1)),
        div,
    );
    let variable = |x: usize| match (first[x], last[x]) {
        (0, _) => say!("{} is not in {}", math.variable(x), t(0)),
        (_, 0) => say!("{} is not in {}", math.variable(x), t(2)),
        _ => say!(
            "in {}, {}",
            math.variable(x),
            math![middle[x], if triple.passes(x) { '≤' } else { '>' }, lcm[x]]
        ),
    };
    let telling = triple.variables().filter(|&x| triple.var() || !triple.passes(x));
    card.check(
        triple.var(),
        say!("{} is within the lcm in shared variables", t(1)),
        Text::joined(telling.map(variable), "; "),
    );
    card
}
