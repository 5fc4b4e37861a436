//! Whole sets of leading terms, and the graph of their pairs.

use super::evidence::{by_product, chain_identity, forcing};
use crate::error::Result;
use crate::math::algebra::{Ring, Term};
use crate::math::criteria::sets::{SetCounterexample, SetVerdict};
use crate::math::criteria::{Pair, Step, with_new_factors};
use crate::show::text::{Card, Keyword, Math, Text, Tone, counted, listed, math, s, say, t};

pub fn tone(step: &Step) -> Tone {
    match step.factor {
        Some(_) => Tone::Extended,
        None if step.path.len() == 2 => Tone::Coprime,
        None => Tone::Chain,
    }
}

pub fn verdict(known: &[Pair], verdict: &SetVerdict) -> Card {
    let titles = |but: Option<Text>| {
        [
            say!("Every pair{} can be skipped", but.clone()),
            say!("Not every pair{} can be skipped", but),
        ]
    };
    let ([yes, no], premise) = match known {
        [] => (titles(None), None),
        [pair] => {
            (titles(Some(say!(" but {}", pair))), Some(say!("{} reduces to 0", s(pair.i, pair.j))))
        }
        _ => (
            ["enough", "not enough"].map(|words| say!("These {} pairs are {}", known.len(), words)),
            Some("the marked pairs reduce to 0".into()),
        ),
    };
    let premise = |though| premise.clone().map(|premise| say!(", {} {}", though, premise));
    if verdict.holds() {
        let tones = verdict.closure.steps.iter().map(tone);
        Card::titled(tones.max().unwrap_or(Tone::Coprime), yes).saying(say!(
            "Any polynomials with these leading {terms} are a Gröbner basis{}.",
            premise("once")
        ))
    } else if known.len() < 2 || verdict.counterexample.is_some() {
        Card::titled(Tone::Fails, no).saying(say!(
            "Some polynomials with these leading {terms} are no Gröbner basis{}.",
            premise("even though")
        ))
    } else {
        Card::titled(Tone::Zero, "Not settled by these theorems").saying(say!(
            "No rule reaches {}, and a search among {terms} and binomials found no counterexample.",
            listed(verdict.closure.open().map(|pair| pair.to_string()))
        ))
    }
}

/// By which rule each pair follows.
pub fn steps(ring: &Ring, terms: &[Term], steps: &[Step]) -> Result<Card> {
    let (math, mut card) = (Math(ring), Card::labelled("The pairs that follow"));
    let (coprime, others): (Vec<_>, Vec<_>) =
        steps.iter().partition(|step| tone(step) == Tone::Coprime);
    if !coprime.is_empty() {
        card.row("Coprime", listed(coprime.iter().map(|step| step.pair().to_string())));
    }
    for (step, new_factor) in with_new_factors(others) {
        if let Some(factor) = new_factor {
            card.text(forcing(math, factor));
        }
        let sum =
            (step.path.len() > 2).then(|| chain_identity(math, terms, &step.path)).transpose()?;
        let products = step.products.iter().map(|&link| by_product(math, terms, step, link));
        let sum = sum.map(|sum| say!("{}{}", sum, (!step.products.is_empty()).then_some(". Here")));
        card.row(step.pair().to_string(), Text::joined(sum.into_iter().chain(products), " "));
    }
    Ok(card)
}

/// The clauses of the theorems on no known pair, and on one.
pub fn clauses(ring: &Ring, terms: &[Term], kept: Option<Pair>) -> Card {
    let scope = say!("Every pair{}", kept.map(|pair| say!(" but {}", pair)));
    let math = Math(ring);
    let sharing = |is_exempt: &dyn Fn(Pair) -> bool| {
        let Pair { i, j } = Pair::among(terms.len())
            .find(|&pair| !is_exempt(pair) && !terms[pair.i].is_coprime_to(&terms[pair.j]))?;
        Some(say!("{} and {} share {}", t(i), t(j), math.term(&terms[i].gcd(&terms[j]))))
    };
    let mut clauses = Card::labelled("Any one of these is enough, and nothing else is");
    let one = terms.iter().position(Term::is_one);
    clauses.check(
        one.is_some(),
        "Some {term} is 1",
        one.map_or(Text::default(), |k| say!("{} is", t(k))),
    );
    let shared = sharing(&|pair| Some(pair) == kept);
    clauses.check(shared.is_none(), say!("{} is coprime", scope), shared.unwrap_or_default());
    for (divisor, multiple) in kept.into_iter().flat_map(|Pair { i, j }| [(i, j), (j, i)]) {
        let undivided = terms[divisor].exceeds_in(&terms[multiple]).map(|x| {
            say!(
                "in {}, {} is more than {}",
                math.variable(x),
                terms[divisor][x],
                terms[multiple][x]
            )
        });
        let fault = undivided.or_else(|| sharing(&|pair| pair.contains(multiple)));
        let claim = say!(
            "{} divides {}, and without {} all are coprime",
            t(divisor),
            t(multiple),
            t(multiple)
        );
        clauses.check(fault.is_none(), claim, fault.unwrap_or_default());
    }
    clauses
}

pub fn counterexample(ring: &Ring, known: &[Pair], example: Option<&SetCounterexample>) -> Card {
    let (math, mut card) = (Math(ring), Card::labelled("A counterexample"));
    let Some(SetCounterexample { system, quotients, pair, remainder }) = example else {
        return card.saying("The theorem says that one exists, but these {terms} are too large to find and check it quickly.");
    };
    card.system = Some(ring.system_text(system));
    card.formulas(math.system(system));
    let (zero, divided): (Vec<_>, Vec<_>) =
        known.iter().zip(quotients).partition(|(_, sum)| sum.parts().count() == 0);
    if !zero.is_empty() {
        let pairs = listed(zero.iter().map(|(pair, _)| s(pair.i, pair.j)));
        card.check(true, say!("{} {} 0", pairs, if zero.len() == 1 { "is" } else { "are" }), "");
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

pub fn syzygies(generators: &[Pair]) -> Card {
    Card::labelled("Which pairs generate the rest").saying(say!(
        "Each pair is a {} of the leading {terms}. A smallest generating set has {}: {}.",
        Keyword::Syzygy,
        counted(generators.len(), "pair"),
        listed(generators.iter().map(Pair::to_string))
    ))
}
