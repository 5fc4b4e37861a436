//! These cards are about a whole set of leading terms. Some pairs are known to reduce to 0, and the
//! question is whether all the other pairs can then be skipped.

use super::evidence::{by_product, chain_identity, forcing};
use super::triple::excess;
use crate::error::Result;
use crate::math::algebra::{Ring, Term};
use crate::math::criteria::sets::{SetCounterexample, SetVerdict};
use crate::math::criteria::{Pair, Step, with_new_factors};
use crate::show::text::{Card, Keyword, Math, Text, Tone, counted, listed, math, s, say, t};

/// Returns the tone of the criterion that a step uses.
pub fn tone(step: &Step) -> Tone {
    match step.factor {
        Some(_) => Tone::Extended,
        None if step.path.len() == 2 => Tone::Coprime,
        None => Tone::Chain,
    }
}

/// Says whether it is enough for a Gröbner basis that the `known` pairs reduce to 0.
pub fn verdict(known: &[Pair], verdict: &SetVerdict) -> Card {
    if verdict.holds() {
        let tones = verdict.closure.steps.iter().map(tone);
        let strongest = tones.max().unwrap_or(Tone::Coprime);
        let claim = say!(
            "Any polynomials with these leading {terms} are a Gröbner basis{}.",
            premise("once", known)
        );
        return Card::titled(strongest, title(known, true)).saying(claim);
    }
    // With fewer than two known pairs, a theorem says that a counterexample exists.
    if known.len() < 2 || verdict.counterexample.is_some() {
        let claim = say!(
            "Some polynomials with these leading {terms} are no Gröbner basis{}.",
            premise("even though", known)
        );
        return Card::titled(Tone::Fails, title(known, false)).saying(claim);
    }
    let open = listed(verdict.closure.open().map(|pair| pair.to_string()));
    let reason = say!(
        "No rule reaches {}, and a search among {terms} and binomials found no counterexample.",
        open
    );
    Card::titled(Tone::Zero, "Not settled by these theorems").saying(reason)
}

fn title(known: &[Pair], are_enough: bool) -> Text {
    let every = if are_enough { "Every" } else { "Not every" };
    let enough = if are_enough { "enough" } else { "not enough" };
    match known {
        [] => say!("{} pair can be skipped", every),
        [pair] => say!("{} pair but {} can be skipped", every, pair),
        _ => say!("These {} pairs are {}", known.len(), enough),
    }
}

/// Writes the clause that says what is known, as in ", once the marked pairs reduce to 0".
fn premise(conjunction: &str, known: &[Pair]) -> Text {
    match known {
        [] => Text::default(),
        [pair] => say!(", {} {} reduces to 0", conjunction, s(pair.i, pair.j)),
        _ => say!(", {} the marked pairs reduce to 0", conjunction),
    }
}

/// Shows by which rule each pair follows from the known ones.
pub fn steps(ring: &Ring, terms: &[Term], steps: &[Step]) -> Result<Card> {
    let math = Math(ring);
    let mut card = Card::labelled("The pairs that follow");
    let (coprime, others): (Vec<_>, Vec<_>) =
        steps.iter().partition(|step| tone(step) == Tone::Coprime);
    if !coprime.is_empty() {
        card.row("Coprime", listed(coprime.iter().map(|step| step.pair().to_string())));
    }
    for (step, new_factor) in with_new_factors(others) {
        if let Some(factor) = new_factor {
            card.text(forcing(math, factor));
        }
        card.row(step.pair().to_string(), argument(math, terms, step)?);
    }
    Ok(card)
}

/// Writes the pair of a step as a sum over its links, and accounts for each link that is not
/// settled.
fn argument(math: Math, terms: &[Term], step: &Step) -> Result<Text> {
    let mut parts = Vec::new();
    if step.path.len() > 2 {
        let sum = chain_identity(math, terms, &step.path)?;
        let lead_in = if step.products.is_empty() { "" } else { ". Here" };
        parts.push(say!("{}{}", sum, lead_in));
    }
    for &link in &step.products {
        parts.push(by_product(math, terms, step, link));
    }
    Ok(Text::joined(parts, " "))
}

/// Checks the clauses of the theorem for the case that no pair is known, or only the pair `kept`.
pub fn clauses(ring: &Ring, terms: &[Term], kept: Option<Pair>) -> Card {
    let math = Math(ring);
    let mut card = Card::labelled("Any one of these is enough, and nothing else is");

    let one = terms.iter().position(Term::is_one);
    let detail = one.map(|k| say!("{} is", t(k)));
    card.check(one.is_some(), "Some {term} is 1", detail.unwrap_or_default());

    let claim = match kept {
        Some(pair) => say!("Every pair but {} is coprime", pair),
        None => "Every pair is coprime".into(),
    };
    let fault = first_not_coprime(math, terms, &|pair| Some(pair) == kept);
    card.check(fault.is_none(), claim, fault.unwrap_or_default());

    if let Some(Pair { i, j }) = kept {
        add_divisor_clause(&mut card, math, terms, i, j);
        add_divisor_clause(&mut card, math, terms, j, i);
    }
    card
}

/// Checks that one term divides another, and that all the terms but this multiple are coprime.
fn add_divisor_clause(
    card: &mut Card,
    math: Math,
    terms: &[Term],
    divisor: usize,
    multiple: usize,
) {
    let claim =
        say!("{} divides {}, and without {} all are coprime", t(divisor), t(multiple), t(multiple));
    let mut fault = excess(math, &terms[divisor], &terms[multiple]);
    if fault.is_none() {
        fault = first_not_coprime(math, terms, &|pair| pair.contains(multiple));
    }
    card.check(fault.is_none(), claim, fault.unwrap_or_default());
}

/// Names the first two terms that share a variable, among the pairs that are not exempt.
fn first_not_coprime(math: Math, terms: &[Term], is_exempt: &dyn Fn(Pair) -> bool) -> Option<Text> {
    for pair in Pair::among(terms.len()) {
        let Pair { i, j } = pair;
        if !is_exempt(pair) && !terms[i].is_coprime_to(&terms[j]) {
            let gcd = terms[i].gcd(&terms[j]);
            return Some(say!("{} and {} share {}", t(i), t(j), math.term(&gcd)));
        }
    }
    None
}

/// Shows polynomials that are no Gröbner basis, although the `known` pairs reduce to 0.
/// `example` is `None` if such polynomials exist, but were not found in time.
pub fn counterexample(ring: &Ring, known: &[Pair], example: Option<&SetCounterexample>) -> Card {
    let math = Math(ring);
    let mut card = Card::labelled("A counterexample");
    let Some(SetCounterexample { system, quotients, pair, remainder }) = example else {
        return card.saying("The theorem says that one exists, but these {terms} are too large to find and check it quickly.");
    };
    card.system = Some(ring.system_text(system));
    card.formulas(math.system(system));
    let (zero, divided): (Vec<_>, Vec<_>) =
        known.iter().zip(quotients).partition(|(_, sum)| sum.parts().count() == 0);
    if !zero.is_empty() {
        let pairs = listed(zero.iter().map(|(pair, _)| s(pair.i, pair.j)));
        let verb = if zero.len() == 1 { "is" } else { "are" };
        card.check(true, say!("{} {} 0", pairs, verb), "");
    }
    for (pair, sum) in divided {
        card.check(true, math![s(pair.i, pair.j), '=', math.representation(sum)], "reduces to 0");
    }
    card.check(
        false,
        say!("{} reduces to {}", s(pair.i, pair.j), math.polynomial(remainder)),
        "in a Gröbner basis it would reduce to 0",
    );
    card
}

/// Lists the pairs that generate all the syzygies of the leading terms.
pub fn syzygies(generators: &[Pair]) -> Card {
    Card::labelled("Which pairs generate the rest").saying(say!(
        "Each pair is a {} of the leading {terms}. A smallest generating set has {}: {}.",
        Keyword::Syzygy,
        counted(generators.len(), "pair"),
        listed(generators.iter().map(Pair::to_string))
    ))
}
