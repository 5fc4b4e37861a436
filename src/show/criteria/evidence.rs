//! What backs a verdict on a chain: the identity that proves it, or the system that breaks it.

use crate::error::Result;
use crate::math::algebra::Term;
use crate::math::criteria::{
    Counterexample, Descent, Factor, Island, Pair, Promise, Refutation, Step, chain_multipliers,
    with_new_factors,
};
use crate::show::text::{
    Card, Formula, Keyword, Math, Text, call, counted, f, listed, math, name, s, say, t,
};

const MAX_LISTED: usize = 24;

pub fn proof(math: Math, terms: &[Term], promise: &Promise) -> Result<Card> {
    let last = terms.len() - 1;
    let (ends, lcm) = (s(0, last), math.term(&terms[0].lcm(&terms[last])));
    let mut card = Card::labelled("Why it holds");
    match promise {
        Promise::Coprime => {
            card.formula(coprime_identity(math, terms, 0, last));
            card.aside(say!(
                "The polynomials are taken monic. Each bracket has lost its leading {term}, so both products stay below the lcm {}.",
                lcm,
            ));
        }
        Promise::Chain => {
            card.formula(chain_identity(math, terms, &Vec::from_iter(0..=last))?);
            card.aside(say!(
                "Each link’s representation stays below that link’s lcm, so these multiples stay below {}.",
                lcm,
            ));
        }
        Promise::Stages(steps) => {
            for (step, new_factor) in with_new_factors(steps) {
                if let Some(factor) = new_factor {
                    card.text(forcing(math, factor));
                }
                step.products
                    .iter()
                    .for_each(|&link| card.text(by_product(math, terms, step, link)));
                match step.path[..] {
                    [i, j] if step.products.is_empty() => {
                        card.formula(coprime_identity(math, terms, i, j))
                    }
                    [_, _] => {}
                    _ => card.formula(chain_identity(math, terms, &step.path)?),
                }
            }
            card.aside("The polynomials are taken monic. Each line stays below its own lcm, and uses only links and the lines above it.");
        }
        Promise::Extended => {
            let gcd = terms[0].gcd(&terms[last]);
            let cofactor = |k: usize| name(&format!("c_{}", k + 1));
            let factored = |k| math![f(k), '=', 'g', '·', cofactor(k)];
            let tail = |k| math!['(', cofactor(k), '-', math.term(&terms[k].over(&gcd)), ')'];
            card.text(say!(
                "The {} force a common factor {} with leading {term} {}. With {} and {}, all monic:",
                Keyword::Link.written("links"),
                name("g"),
                math.term(&gcd),
                factored(0),
                factored(last)
            ));
            card.formula(math![ends, '=', '−', tail(last), '·', f(0), '+', tail(0), '·', f(last)]);
            card.aside(say!(
                "Each bracket has lost its leading {term}, so both products stay below the lcm {}.",
                lcm
            ));
        }
    }
    Ok(card)
}

pub fn forcing(math: Math, factor: &Factor) -> Text {
    say!(
        "The pairs {} join all the polynomials. Their equations force a common factor {}, whose leading {term} is a multiple of {}.",
        listed(factor.pairs().iter().map(Pair::to_string)),
        name("g"),
        math.term(&factor.term)
    )
}

/// Why a link that is not settled may be passed all the same.
pub fn by_product(math: Math, terms: &[Term], step: &Step, link: Pair) -> Text {
    let (ends, Pair { i, j }) = (step.pair(), link);
    let Some(factor) = step.factor.as_ref().filter(|_| ends == link) else {
        let lcm = terms[ends.i].lcm(&terms[ends.j]);
        let over =
            step.factor.as_ref().map(|factor| math!['/', math.factor(&factor.term.clone().into())]);
        return say!(
            "{} divides the lcm {}, so the coprime argument represents {}.",
            math![t(i), '·', t(j), over, '=', math.term(&step.product(terms, link))],
            math.term(&lcm),
            math![math.term(&lcm.over(&terms[i].lcm(&terms[j]))), '·', s(i, j)],
        );
    };
    let over = |k: usize| math![t(k), '/', math.factor(&factor.term.clone().into())];
    say!("{} and {} are coprime, so {} has a representation.", over(i), over(j), s(i, j))
}

pub fn stranded(math: Math, Island { terms }: &Island) -> Text {
    match terms.len() {
        1 => say!("no multiple below the lcm has the {term} {}", math.term(&terms[0])),
        count => say!(
            "below the lcm, trades lead from {} to just {}, and never cancel it",
            math.term(&terms[0]),
            crate::show::text::counted_terms(count - 1, "other ")
        ),
    }
}

fn coprime_identity(math: Math, terms: &[Term], i: usize, j: usize) -> Formula {
    let tail = |k: usize| math!['(', f(k), '-', math.term(&terms[k]), ')'];
    math![s(i, j), '=', '−', tail(j), '·', f(i), '+', tail(i), '·', f(j)]
}

/// The S-polynomial of a path's ends, as a sum over its links.
pub fn chain_identity(math: Math, terms: &[Term], path: &[usize]) -> Result<Formula> {
    let multipliers = chain_multipliers(&path.iter().map(|&k| &terms[k]).collect::<Vec<_>>())?;
    let parts = multipliers
        .into_iter()
        .zip(path.windows(2))
        .map(|(by, link)| (by.into(), s(link[0], link[1])));
    Ok(math![s(path[0], path[path.len() - 1]), '=', math.sum(parts)])
}

pub fn counterexample(math: Math, label: &str, example: &Counterexample) -> Result<Card> {
    let Counterexample { system, links, refutation } = example;
    let last = links.len();
    let mut card = Card { system: Some(math.0.system_text(system)), ..Card::labelled(label) };
    let distinct = (last + 2).min(system.len());
    card.formulas(math.system(&system[..distinct]));
    if system.len() > distinct {
        card.aside(say!(
            "The other polynomials, up to {}, repeat {}.",
            f(system.len() - 1),
            f(distinct - 1)
        ));
    }
    for (k, link) in
        links.iter().enumerate().filter(|(_, link)| last <= MAX_LISTED || link.parts().count() > 0)
    {
        card.check(
            true,
            math![s(k, k + 1), '=', math.representation(link)],
            "has a representation",
        );
    }
    if last > MAX_LISTED {
        card.check(true, "Every other link is 0", "");
    }
    let value = math.0.s_polynomial(&system[0], &system[last])?;
    let why = match refutation {
        Refutation::Descent(Descent { trades: 0, .. }) => {
            "has none: no leading {term} divides it".into()
        }
        Refutation::Descent(Descent { end, .. }) => say!(
            "has none: cancelling it only leads to {}, which no leading {term} divides",
            math.term(end)
        ),
        Refutation::Island(island) => say!("has none: {}", stranded(math, island)),
    };
    card.check(false, math![s(0, last), '=', math.polynomial(&value)], why);
    if let Refutation::Island(_) = refutation {
        card.aside("A trade adds a multiple of one polynomial, to put its tail for its leading {term} or the other way round.");
        return Ok(card);
    }
    let lcm = system[0].lt().lcm(system[last].lt());
    card.aside(say!(
        "A tail could supply {} only in a product that reaches {}, and a representation must stay below it.",
        math.term(value.lt()),
        math![math.term(&lcm), '=', call("lcm", &[&t(0), &t(last)])],
    ));
    Ok(card)
}
