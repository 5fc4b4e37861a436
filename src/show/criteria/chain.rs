//! This module gives the whole answer about a chain of terms: the verdict, the clauses of the
//! criteria, and the evidence.

use super::evidence;
use super::triple::{self, excess, shared_factor};
use crate::error::{Error, Result};
use crate::math::algebra::{Ring, Term};
use crate::math::criteria::{Counterexample, Promise, Region, Triple, Verdict};
use crate::show::text::{Card, Keyword, Math, Text, Tone, counted, s, say, t};

/// Explains whether the pair at the ends of a chain may be skipped, among `size` polynomials.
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
            cards.push(evidence::counterexample(math, "A counterexample", example)?);
        }
        Verdict::NotSettled => {}
    }
    if terms.len() == 3 && matches!(verdict, Verdict::Holds(Promise::Extended)) {
        let example = Counterexample::for_three(ring, terms, 4).ok_or_else(Error::unverified)?;
        cards.push(evidence::counterexample(math, "Why a fourth polynomial breaks it", &example)?);
    }
    Ok(cards)
}

/// States the verdict on a chain of `count` terms, where that is not three.
fn long_verdict(count: usize, size: usize, verdict: &Verdict) -> Card {
    let ends = s(0, count - 1);
    let promised =
        say!("If each pair of neighbours has a {}, {} has one too", Keyword::Representation, ends);
    match verdict {
        Verdict::Holds(Promise::Coprime) => {
            let title = say!("Skip it: {} and {} are coprime", t(0), t(count - 1));
            let reason = say!(
                "{} has a {}, whatever the middle {terms} are.",
                ends,
                Keyword::Representation
            );
            Card::titled(Tone::Coprime, title).saying(reason)
        }
        Verdict::Holds(Promise::Chain) => {
            let reason = say!("{}, among any number of polynomials.", promised);
            Card::titled(Tone::Chain, "Skip it: every {term} divides the lcm").saying(reason)
        }
        Verdict::Holds(promise @ Promise::Stages(_)) if promise.region() == Region::Chain => {
            let title = "Skip it: Buchberger’s criteria apply in stages";
            let reason =
                say!("{}. Other pairs are settled first, and give a shorter chain.", promised);
            Card::titled(Tone::Chain, title).saying(reason)
        }
        Verdict::Holds(_) => {
            let title = say!("Skip it, if these {} are all the polynomials", count);
            let reason =
                say!("{}, provided that they use no polynomial outside the chain.", promised);
            Card::titled(Tone::Extended, title).saying(reason)
        }
        Verdict::Fails(_) => {
            let reason = say!(
                "Among {}, all neighbours can have representations while {} has none.",
                counted(size, "polynomial"),
                ends
            );
            Card::titled(Tone::Fails, "Do not skip it: the chain condition fails").saying(reason)
        }
        Verdict::NotSettled => {
            let reason = "No rule applies, even in stages, and a search among {terms} and binomials found no counterexample.";
            Card::titled(Tone::Zero, "Not settled by these theorems").saying(reason)
        }
    }
}

/// Checks each clause of the criteria on a chain that does not have exactly three terms.
fn long_clauses(math: Math, terms: &[Term], size: usize, verdict: &Verdict) -> Card {
    let last = terms.len() - 1;
    let gcd = terms[0].gcd(&terms[last]);
    let lcm = terms[0].lcm(&terms[last]);
    let mut card = Card::labelled("Buchberger’s criteria: either is enough");

    let claim = say!("{} and {} are coprime", t(0), t(last));
    card.check(gcd.is_one(), claim, shared_factor(math, &gcd));

    let claim = say!("Every {term} divides the lcm {}", math.term(&lcm));
    let fault = first_non_divisor(math, terms, &lcm);
    card.check(fault.is_none(), claim, fault.unwrap_or_default());

    card.heading("Extended rule: all are needed");
    add_extended_clauses(&mut card, math, terms, size, &gcd);
    if let Verdict::Holds(Promise::Stages(_)) = verdict {
        card.aside("The chain as a whole need not pass: the same arguments settle it in stages.");
    }
    card
}

/// Names the first term that does not divide the lcm, and says why it does not.
fn first_non_divisor(math: Math, terms: &[Term], lcm: &Term) -> Option<Text> {
    for (k, term) in terms.iter().enumerate() {
        if let Some(excess) = excess(math, term, lcm) {
            return Some(say!("not {}: {}", t(k), excess));
        }
    }
    None
}

fn add_extended_clauses(card: &mut Card, math: Math, terms: &[Term], size: usize, gcd: &Term) {
    let detail = say!("{} in all", counted(size, "polynomial"));
    card.check(size == terms.len(), "There is no polynomial outside the chain", detail);

    let claim = say!("The gcd {} divides every {term}", math.term(gcd));
    let undivided = terms.iter().position(|term| !gcd.divides(term));
    let fault = undivided.map(|k| say!("not {}", t(k)));
    card.check(fault.is_none(), claim, fault.unwrap_or_default());

    for x in (0..math.0.variables.len()).filter(|&x| gcd[x] > 0) {
        let degrees: Vec<u32> = terms.iter().map(|term| term[x]).collect();
        let is_monotone = degrees.is_sorted() || degrees.iter().rev().is_sorted();
        let claim = say!("The degrees in {} never turn back", math.variable(x));
        card.check(is_monotone, claim, Text::joined(&degrees, ", "));
    }
}
