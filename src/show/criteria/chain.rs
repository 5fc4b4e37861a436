//! The whole answer on a chain of terms: verdict, clauses, evidence.

use super::{evidence, triple};
use crate::error::{Error, Result};
use crate::math::algebra::{Ring, Term};
use crate::math::criteria::{Counterexample, Promise, Region, Triple, Verdict};
use crate::show::text::{Card, Keyword, Math, Text, Tone, counted, s, say, t};

pub fn cards(ring: &Ring, terms: &[Term], size: usize, verdict: &Verdict) -> Result<Vec<Card>> {
    let math = Math(ring);
    let mut cards = match terms {
        [first, middle, last] => {
            let triple = Triple::new(first, middle, last);
            vec![triple::verdict(triple, size), triple::clauses(math, triple)]
        }
        _ => {
            vec![long_verdict(terms.len(), size, verdict), long_clauses(math, terms, size, verdict)]
        }
    };
    match verdict {
        Verdict::Holds(promise) => cards.push(evidence::proof(math, terms, promise)?),
        Verdict::Fails(example) => {
            cards.push(evidence::counterexample(math, "A counterexample", example)?)
        }
        Verdict::NotSettled => {}
    }
    if let (Verdict::Holds(Promise::Extended), 3) = (verdict, terms.len()) {
        let example = Counterexample::for_three(ring, terms, 4).ok_or_else(Error::unverified)?;
        cards.push(evidence::counterexample(math, "Why a fourth polynomial breaks it", &example)?);
    }
    Ok(cards)
}

fn long_verdict(count: usize, size: usize, verdict: &Verdict) -> Card {
    let ends = s(0, count - 1);
    let promised =
        say!("If each pair of neighbours has a {}, {} has one too", Keyword::Representation, ends);
    match verdict {
        Verdict::Holds(Promise::Coprime) => Card::titled(Tone::Coprime, say!(
            "Skip it: {} and {} are coprime",
            t(0),
            t(count - 1),
        ))
            .saying(say!("{} has a {}, whatever the middle {terms} are.", ends, Keyword::Representation)),
        Verdict::Holds(Promise::Chain) => {
            Card::titled(Tone::Chain, "Skip it: every {term} divides the lcm").saying(say!(
                "{}, among any number of polynomials.",
                promised,
            ))
        }
        Verdict::Holds(promise @ Promise::Stages(_)) if promise.region() == Region::Chain => Card::titled(Tone::Chain, "Skip it: Buchberger’s criteria apply in stages")
            .saying(say!("{}. Other pairs are settled first, and give a shorter chain.", promised)),
        Verdict::Holds(_) => Card::titled(Tone::Extended, say!(
            "Skip it, if these {} are all the polynomials",
            count,
        ))
            .saying(say!("{}, provided that they use no polynomial outside the chain.", promised)),
        Verdict::Fails(_) => Card::titled(Tone::Fails, "Do not skip it: the chain condition fails")
            .saying(say!(
                "Among {}, all neighbours can have representations while {} has none.",
                counted(size, "polynomial"),
                ends,
            )),
        Verdict::NotSettled => Card::titled(Tone::Zero, "Not settled by these theorems")
            .saying("No rule applies, even in stages, and a search among {terms} and binomials found no counterexample."),
    }
}

fn long_clauses(math: Math, terms: &[Term], size: usize, verdict: &Verdict) -> Card {
    let last = terms.len() - 1;
    let (gcd, lcm) = (terms[0].gcd(&terms[last]), terms[0].lcm(&terms[last]));
    let mut card = Card::labelled("Buchberger’s criteria: either is enough");
    let shared = if gcd.is_one() {
        "they share no variable".into()
    } else {
        say!("they share {}", math.term(&gcd))
    };
    card.check(gcd.is_one(), say!("{} and {} are coprime", t(0), t(last)), shared);
    let too_high = terms.iter().enumerate().find_map(|(k, term)| {
        let x = term.exceeds_in(&lcm)?;
        Some(say!("not {}: in {}, {} is more than {}", t(k), math.variable(x), term[x], lcm[x]))
    });
    card.check(
        too_high.is_none(),
        say!("Every {term} divides the lcm {}", math.term(&lcm)),
        too_high.unwrap_or_default(),
    );

    card.heading("Extended rule: all are needed");
    card.check(
        size == terms.len(),
        "There is no polynomial outside the chain",
        say!("{} in all", counted(size, "polynomial")),
    );
    let too_low = terms.iter().position(|term| !gcd.divides(term)).map(|k| say!("not {}", t(k)));
    card.check(
        too_low.is_none(),
        say!("The gcd {} divides every {term}", math.term(&gcd)),
        too_low.unwrap_or_default(),
    );
    for x in (0..math.0.variables.len()).filter(|&x| gcd[x] > 0) {
        let degrees: Vec<u32> = terms.iter().map(|term| term[x]).collect();
        let shown = Text::joined(&degrees, ", ");
        let claim = say!("The degrees in {} never turn back", math.variable(x));
        card.check(degrees.is_sorted() || degrees.iter().rev().is_sorted(), claim, shown);
    }
    if let Verdict::Holds(Promise::Stages(_)) = verdict {
        card.aside("The chain as a whole need not pass: the same arguments settle it in stages.");
    }
    card
}
