//! This call judges a whole set of leading terms.

use super::TermsRequest;
use crate::error::{Error, Result};
use crate::math::algebra::{Ring, Term};
use crate::math::criteria::sets::{SetVerdict, spare_pair};
use crate::math::criteria::{Pair, generators};
use crate::show::criteria::set;
use crate::show::text::{Card, Math, Text, Tone, math, t};
use serde::Serialize;

/// A `SetAnswer` is the graph of the pairs, with the verdict.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct SetAnswer {
    nodes: Vec<Text>,
    /// A known pair has the plain tone, and a pair that does not follow has the tone zero.
    edges: Vec<(usize, usize, Tone)>,
    cards: Vec<Card>,
    /// These pairs are a smallest generating set, without its coprime pairs.
    generators: Vec<(usize, usize)>,
    has_proof: bool,
}

/// Checks the pairs that the user has marked, and lists each once.
pub fn known_pairs(terms: &[Term], known: &[(usize, usize)]) -> Result<Vec<Pair>> {
    if terms.len() < 2 || known.iter().any(|&(i, j)| i == j || i.max(j) >= terms.len()) {
        return Err(Error::input("A pair needs two different terms of the set."));
    }
    let marked: Vec<Pair> = known.iter().map(|&(i, j)| Pair::new(i, j)).collect();
    Ok(Pair::among(terms.len()).filter(|pair| marked.contains(pair)).collect())
}

/// Judges a set of terms, given the pairs that are `known` to reduce to 0.
pub fn term_set(terms: &TermsRequest, known: &[(usize, usize)]) -> Result<SetAnswer> {
    let (ring, terms) = terms.read()?;
    let known = known_pairs(&terms, known)?;
    let verdict = SetVerdict::of(&ring, &terms, &known)?;
    let mut cards = verdict_cards(&ring, &terms, &known, &verdict)?;

    let mut generators = generators(&ring, &terms);
    let mut syzygies = set::syzygies(&generators);
    generators.retain(|pair| !terms[pair.i].is_coprime_to(&terms[pair.j]));
    if verdict.holds() && known.len() < generators.len() {
        syzygies.aside("You have marked fewer: these rules can spare even a generator.");
    }
    cards.push(syzygies);

    let mut edges = Vec::new();
    for pair in Pair::among(terms.len()) {
        let tone = match verdict.closure.steps.iter().find(|step| step.pair() == pair) {
            Some(step) => set::tone(step),
            None if known.contains(&pair) => Tone::Plain,
            None => Tone::Zero,
        };
        edges.push((pair.i, pair.j, tone));
    }
    let node = |(k, term)| math![t(k), '=', Math(&ring).term(term)].into();
    Ok(SetAnswer {
        nodes: terms.iter().enumerate().map(node).collect(),
        edges,
        cards,
        generators: generators.iter().map(|pair| (pair.i, pair.j)).collect(),
        has_proof: verdict.holds() || verdict.counterexample.is_some(),
    })
}

fn verdict_cards(
    ring: &Ring,
    terms: &[Term],
    known: &[Pair],
    verdict: &SetVerdict,
) -> Result<Vec<Card>> {
    let steps = &verdict.closure.steps;
    let mut cards = vec![set::verdict(known, verdict)];
    if verdict.holds()
        && let Some(spare) = spare_pair(terms, known)
    {
        cards[0].aside(format!("Fewer will do: unmark {spare}, and it follows from the rest."));
    }
    if known.len() < 2 {
        cards.push(set::clauses(ring, terms, known.first().copied()));
    }
    if !steps.is_empty() && !known.is_empty() {
        cards.push(set::steps(ring, terms, steps)?);
    }
    if cards[0].tone == Tone::Fails {
        cards.push(set::counterexample(ring, known, verdict.counterexample.as_ref()));
    }
    Ok(cards)
}
