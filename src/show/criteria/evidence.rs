//! A verdict on a chain is backed by evidence: an identity that proves it, or a system that breaks
//! it.

use crate::error::Result;
use crate::math::algebra::{Representation, Term};
use crate::math::criteria::{
    Counterexample, Descent, Factor, Island, Pair, Promise, Refutation, Step, chain_multipliers,
    with_new_factors,
};
use crate::show::text::{
    Card, Formula, Keyword, Math, Text, call, counted_terms, f, listed, math, name, s, say, t,
};

const MAX_LISTED: usize = 24;

/// Writes the identity that gives the pair at the ends of a chain its representation.
pub fn proof(math: Math, terms: &[Term], promise: &Promise) -> Result<Card> {
    let last = terms.len() - 1;
    let lcm = math.term(&terms[0].lcm(&terms[last]));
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
            let path: Vec<usize> = (0..=last).collect();
            card.formula(chain_identity(math, terms, &path)?);
            card.aside(say!(
                "Each link’s representation stays below that link’s lcm, so these multiples stay below {}.",
                lcm,
            ));
        }
        Promise::Stages(steps) => {
            add_stages(&mut card, math, terms, steps)?;
            card.aside("The polynomials are taken monic. Each line stays below its own lcm, and uses only links and the lines above it.");
        }
        Promise::Extended => {
            add_extended_identity(&mut card, math, terms);
            card.aside(say!(
                "Each bracket has lost its leading {term}, so both products stay below the lcm {}.",
                lcm
            ));
        }
    }
    Ok(card)
}

/// Adds the argument for each pair that is settled on the way to the ends.
fn add_stages(card: &mut Card, math: Math, terms: &[Term], steps: &[Step]) -> Result<()> {
    for (step, new_factor) in with_new_factors(steps) {
        if let Some(factor) = new_factor {
            card.text(forcing(math, factor));
        }
        for &link in &step.products {
            card.text(by_product(math, terms, step, link));
        }
        match step.path[..] {
            [i, j] if step.products.is_empty() => card.formula(coprime_identity(math, terms, i, j)),
            [_, _] => {}
            _ => card.formula(chain_identity(math, terms, &step.path)?),
        }
    }
    Ok(())
}

/// Adds the coprime argument for the cofactors that are left when the ends lose their common
/// factor.
fn add_extended_identity(card: &mut Card, math: Math, terms: &[Term]) {
    let last = terms.len() - 1;
    let gcd = terms[0].gcd(&terms[last]);
    card.text(say!(
        "The {} force a common factor {} with leading {term} {}. With {} and {}, all monic:",
        Keyword::Link.written("links"),
        name("g"),
        math.term(&gcd),
        math![f(0), '=', 'g', '·', cofactor(0)],
        math![f(last), '=', 'g', '·', cofactor(last)]
    ));
    let first_tail = tail(math, cofactor(0), &terms[0].over(&gcd));
    let last_tail = tail(math, cofactor(last), &terms[last].over(&gcd));
    card.formula(math![s(0, last), '=', '−', last_tail, '·', f(0), '+', first_tail, '·', f(last)]);
}

fn cofactor(k: usize) -> Formula {
    name(&format!("c_{}", k + 1))
}

/// Writes a monic polynomial without its leading term, as in "(f₁ − x²)".
fn tail(math: Math, polynomial: Formula, lead: &Term) -> Formula {
    math!['(', polynomial, '-', math.term(lead), ')']
}

/// Says which settled pairs force all the polynomials to have a common factor.
pub fn forcing(math: Math, factor: &Factor) -> Text {
    say!(
        "The pairs {} join all the polynomials. Their equations force a common factor {}, whose leading {term} is a multiple of {}.",
        listed(factor.pairs().iter().map(Pair::to_string)),
        name("g"),
        math.term(&factor.term)
    )
}

/// Says why a step may use a link that is not settled, by the product of the link's leading terms.
pub fn by_product(math: Math, terms: &[Term], step: &Step, link: Pair) -> Text {
    let ends = step.pair();
    let Pair { i, j } = link;
    // This is empty if the step has no common factor to divide out.
    let over_factor = match &step.factor {
        Some(factor) => math!['/', math.factor(&factor.term.clone().into())],
        None => Formula::default(),
    };
    if step.factor.is_some() && ends == link {
        let first = math![t(i), over_factor];
        let second = math![t(j), over_factor];
        return say!("{} and {} are coprime, so {} has a representation.", first, second, s(i, j));
    }
    let product = step.product(terms, link);
    let lcm = terms[ends.i].lcm(&terms[ends.j]);
    let multiplier = lcm.over(&terms[i].lcm(&terms[j]));
    say!(
        "{} divides the lcm {}, so the coprime argument represents {}.",
        math![t(i), '·', t(j), over_factor, '=', math.term(&product)],
        math.term(&lcm),
        math![math.term(&multiplier), '·', s(i, j)],
    )
}

/// Says why no multiples below the lcm can cancel the first term of an island.
pub fn stranded(math: Math, Island { terms }: &Island) -> Text {
    match terms.len() {
        1 => say!("no multiple below the lcm has the {term} {}", math.term(&terms[0])),
        count => say!(
            "below the lcm, trades lead from {} to just {}, and never cancel it",
            math.term(&terms[0]),
            counted_terms(count - 1, "other ")
        ),
    }
}

/// Writes the representation of the S-polynomial of two monic polynomials with coprime leading
/// terms.
fn coprime_identity(math: Math, terms: &[Term], i: usize, j: usize) -> Formula {
    let first_tail = tail(math, f(i), &terms[i]);
    let second_tail = tail(math, f(j), &terms[j]);
    math![s(i, j), '=', '−', second_tail, '·', f(i), '+', first_tail, '·', f(j)]
}

/// Writes the S-polynomial of the ends of a path as a sum over the links of the path.
pub fn chain_identity(math: Math, terms: &[Term], path: &[usize]) -> Result<Formula> {
    let chain: Vec<&Term> = path.iter().map(|&k| &terms[k]).collect();
    let multipliers = chain_multipliers(&chain)?;
    let mut parts = Vec::new();
    for (multiplier, link) in multipliers.into_iter().zip(path.windows(2)) {
        parts.push((multiplier.into(), s(link[0], link[1])));
    }
    let ends = s(path[0], path[path.len() - 1]);
    Ok(math![ends, '=', math.sum(parts)])
}

/// Shows polynomials whose links all have representations, while the pair at the ends has none.
pub fn counterexample(math: Math, label: &str, example: &Counterexample) -> Result<Card> {
    let Counterexample { system, links, refutation } = example;
    let last = links.len();
    let mut card = Card::labelled(label);
    card.system = Some(math.0.system_text(system));

    // The chain and at most one more polynomial are distinct. Any others only fill the list.
    let distinct = (last + 2).min(system.len());
    card.formulas(math.system(&system[..distinct]));
    if system.len() > distinct {
        card.aside(say!(
            "The other polynomials, up to {}, repeat {}.",
            f(system.len() - 1),
            f(distinct - 1)
        ));
    }
    add_links(&mut card, math, links);

    let value = math.0.s_polynomial(&system[0], &system[last])?;
    let stated = math![s(0, last), '=', math.polynomial(&value)];
    card.check(false, stated, why_unrepresented(math, refutation));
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

/// Adds the representation of each link. In a long chain, the links that are 0 share one line.
fn add_links(card: &mut Card, math: Math, links: &[Representation]) {
    let is_long = links.len() > MAX_LISTED;
    for (k, link) in links.iter().enumerate() {
        if !is_long || link.parts().count() > 0 {
            let stated = math![s(k, k + 1), '=', math.representation(link)];
            card.check(true, stated, "has a representation");
        }
    }
    if is_long {
        card.check(true, "Every other link is 0", "");
    }
}

fn why_unrepresented(math: Math, refutation: &Refutation) -> Text {
    match refutation {
        Refutation::Descent(Descent { trades: 0, .. }) => {
            "has none: no leading {term} divides it".into()
        }
        Refutation::Descent(Descent { end, .. }) => say!(
            "has none: cancelling it only leads to {}, which no leading {term} divides",
            math.term(end)
        ),
        Refutation::Island(island) => say!("has none: {}", stranded(math, island)),
    }
}
