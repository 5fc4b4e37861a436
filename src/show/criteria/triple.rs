//! These cards test the criteria on three terms, clause by clause.

use crate::math::algebra::Term;
use crate::math::criteria::{Region, Triple};
use crate::show::text::{Card, Keyword, Math, Text, Tone, math, s, say, t};

/// Says whether the pair of the first and the last term may be skipped, among `size` polynomials.
pub fn verdict(triple: Triple, size: usize) -> Card {
    let representations = Keyword::Representation.written("representations");
    let links = say!("{} and {}", s(0, 1), s(1, 2));
    let ends = s(0, 2);
    match triple.region() {
        Region::Coprime => {
            let title = say!("Skip it: {} and {} are coprime", t(0), t(2));
            let reason = say!(
                "{} has a {}, whatever {} is and however many polynomials there are.",
                ends,
                Keyword::Representation,
                t(1)
            );
            Card::titled(Tone::Coprime, title).saying(reason)
        }
        Region::Chain => {
            let title = say!("Skip it: {} divides the lcm", t(1));
            let reason = say!(
                "If {} have {}, {} has one too, among any number of polynomials.",
                links,
                representations,
                ends
            );
            Card::titled(Tone::Chain, title).saying(reason)
        }
        Region::Extended if size == 3 => {
            let title = "Skip it, but only among exactly three polynomials";
            let reason = say!(
                "If {} have {} that use no other polynomial, {} has one too. In a longer list, check that first.",
                links,
                representations,
                ends
            );
            Card::titled(Tone::Extended, title).saying(reason)
        }
        Region::Extended => {
            let title = say!("Do not skip it among {} polynomials", size);
            let reason = say!(
                "The {} is met, but it holds only while the {} use no fourth polynomial.",
                Keyword::ExtendedCriterion,
                Keyword::Link.written("links")
            );
            Card::titled(Tone::Fails, title).saying(reason)
        }
        Region::None => {
            let reason = say!("{} can have {} while {} has none.", links, representations, ends);
            Card::titled(Tone::Fails, "Do not skip it: no criterion holds").saying(reason)
        }
    }
}

/// Checks each clause of Buchberger's criteria and of the extended criterion.
pub fn clauses(math: Math, triple: Triple) -> Card {
    let gcd = triple.first.gcd(triple.last);
    let lcm = triple.first.lcm(triple.last);
    let mut card = Card::labelled("Buchberger’s criteria: either is enough");

    let claim = say!("{} and {} are coprime", t(0), t(2));
    card.check(triple.coprime(), claim, shared_factor(math, &gcd));

    let claim = say!("{} divides the lcm {}", t(1), math.term(&lcm));
    card.check(triple.middle_divides_lcm(), claim, chain_detail(math, triple.middle, &lcm));

    card.heading("Extended criterion: both are needed");
    let claim = say!("The gcd {} divides {}, or {} divides the lcm", math.term(&gcd), t(1), t(1));
    card.check(triple.div(), claim, divisibility_detail(math, triple, &gcd));

    let claim = say!("{} is within the lcm in shared variables", t(1));
    // If the clause fails, only the variables that make it fail are shown.
    let shown = triple.variables().filter(|&x| triple.var() || !triple.passes(x));
    let details = shown.map(|x| variable_detail(math, triple, &lcm, x));
    card.check(triple.var(), claim, Text::joined(details, "; "));
    card
}

/// Says what two terms with this gcd have in common.
pub(crate) fn shared_factor(math: Math, gcd: &Term) -> Text {
    if gcd.is_one() {
        return "they share no variable".into();
    }
    say!("they share {}", math.term(gcd))
}

/// Names an exponent that keeps `term` from dividing `multiple`. Returns `None` if it does divide.
pub(super) fn excess(math: Math, term: &Term, multiple: &Term) -> Option<Text> {
    let x = term.exceeds_in(multiple)?;
    Some(say!("in {}, {} is more than {}", math.variable(x), term[x], multiple[x]))
}

/// Shows that the middle term divides the lcm, or why it does not.
fn chain_detail(math: Math, middle: &Term, lcm: &Term) -> Text {
    if let Some(excess) = excess(math, middle, lcm) {
        return excess;
    }
    let quotient = lcm.over(middle);
    math![math.term(middle), '·', math.term(&quotient), '=', math.term(lcm)].into()
}

/// Says which half of the clause *div* holds, or why neither does.
fn divisibility_detail(math: Math, triple: Triple, gcd: &Term) -> Text {
    let Some(x) = gcd.exceeds_in(triple.middle) else {
        return say!("the gcd divides {}", math.term(triple.middle));
    };
    if triple.middle_divides_lcm() {
        return say!("{} divides the lcm", t(1));
    }
    say!("neither: in {}, {} is less than the gcd’s {}", math.variable(x), triple.middle[x], gcd[x])
}

/// Says why the variable `x` passes or fails the clause *var*.
fn variable_detail(math: Math, triple: Triple, lcm: &Term, x: usize) -> Text {
    let variable = math.variable(x);
    if triple.first[x] == 0 {
        return say!("{} is not in {}", variable, t(0));
    }
    if triple.last[x] == 0 {
        return say!("{} is not in {}", variable, t(2));
    }
    let sign = if triple.passes(x) { '≤' } else { '>' };
    say!("in {}, {}", variable, math![triple.middle[x], sign, lcm[x]])
}
