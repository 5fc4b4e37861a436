//! Solving by hand: the lex basis, its last polynomial factored, and the roots put back branch by branch.

use super::wording::{
    add_rows, assignment, basis_step, factored, h, names, numbered, point, with_surds,
};
use crate::error::Result;
use crate::math::algebra::{Field, Integer, Polynomial, Rational, Ring};
use crate::math::budget::Budget;
use crate::math::ideal::{Ideal, Solution, Solutions, Surd, Value, factors_in};
use crate::show::buchberger::route;
use crate::show::text::{Card, Math, Text, listed, math, say};
use std::collections::BTreeMap;

/// Past these a polynomial is not written out with the values in it.
const MAX_TERMS: usize = 40;
const MAX_DEGREE: u64 = 40;
const MAX_POWER_BITS: usize = 20_000;
const MAX_BRANCHES: usize = 24;
const MAX_VALUES: usize = 12;

fn members_for(lex: &Ideal, x: usize) -> Vec<(usize, &Polynomial)> {
    lex.basis
        .iter()
        .enumerate()
        .filter(|(_, member)| member.lt().exponents().iter().position(|&e| e > 0) == Some(x))
        .collect()
}

/// `found` is missing if the solutions are infinitely many.
pub fn working(lex: &Ideal, found: Option<&Solutions>, budget: &mut Budget) -> Result<Vec<Card>> {
    let (ring, count) = (&lex.ring, lex.ring.variables.len());
    let mut basis = basis_step(say!("The lex basis, with {}", Math(ring).variables('≻')), lex, h);
    if count == 0 || lex.is_whole_ring() {
        return Ok(vec![basis.saying("There is nothing to solve.")]);
    }
    let Some(found) = found else {
        let free = (0..count).filter(|&x| members_for(lex, x).is_empty());
        basis.text(
            "It has the same solutions, and brings in one variable at a time, the last first.",
        );
        let free = Vec::from_iter(free);
        if !free.is_empty() {
            basis.text(say!(
                "No member starts with {}, so nothing here ties that down.",
                names(ring, free)
            ));
        }
        return Ok(vec![basis]);
    };
    basis.text(say!(
        "It has the same solutions, and can be solved one variable at a time: {} is in {} alone.",
        h(0),
        names(ring, [count - 1])
    ));
    if count > 1 && lex.route != crate::math::ideal::Route::Direct {
        basis.aside(route::method("This basis", lex.route));
    }
    let mut cards = vec![basis, last_variable(lex, found, budget)?];
    cards.extend(
        (0..count - 1).rev().filter(|_| !found.all.is_empty()).map(|x| branches(lex, found, x)),
    );
    Ok(numbered(cards))
}

fn distinct<'a>(
    solutions: impl Iterator<Item = &'a Solution>,
    from: usize,
    most: usize,
) -> Vec<&'a Solution> {
    let mut kept: Vec<&Solution> = Vec::new();
    for solution in solutions {
        if kept.len() <= most
            && kept.iter().all(|other| other.point[from..] != solution.point[from..])
        {
            kept.push(solution);
        }
    }
    crate::sorting::sort_by(&mut kept, |a, b| {
        let [a, b] = [a, b].map(|solution| {
            solution.point[from..].iter().rev().map(|value| (!value.is_real, &value.rounded))
        });
        a.cmp(b)
    });
    kept
}

fn alternatives<'a>(
    ring: &Ring,
    found: &Solutions,
    x: usize,
    values: impl Iterator<Item = &'a Value>,
) -> Text {
    let mut all = Vec::from_iter(
        values.take(MAX_VALUES + 1).map(|value| Text::from(assignment(ring, found, x, value))),
    );
    if all.len() > MAX_VALUES {
        all[MAX_VALUES] = "others".into();
    }
    Text::listing(all, "or")
}

fn last_variable(lex: &Ideal, found: &Solutions, budget: &mut Budget) -> Result<Card> {
    let (ring, x) = (&lex.ring, lex.ring.variables.len() - 1);
    let values = |keeps: &dyn Fn(&Value) -> bool| {
        let solutions =
            distinct(found.all.iter().filter(|solution| keeps(&solution.point[x])), x, MAX_VALUES);
        alternatives(ring, found, x, solutions.into_iter().map(|solution| &*solution.point[x]))
    };
    if let Field::Prime(p) = &ring.field {
        let card = Card::labelled(say!("Solve for {}", names(ring, [x])));
        return Ok(card.saying(match found.all.is_empty() {
            true => say!("No root of {} in GF({}) leads to a whole solution there.", h(0), p),
            false => say!(
                "The roots of {} in GF({}) that lead to whole solutions there are {}.",
                h(0),
                p,
                values(&|_| true)
            ),
        }));
    }
    let (mut card, factors) = (
        Card::labelled(say!("Factor {}, and solve for {}", h(0), names(ring, [x]))),
        factors_in(&lex.basis[0], x, false, budget)?,
    );
    let scale: Integer = factors
        .iter()
        .map(|factor| factor.coefficients[factor.degree()].pow(factor.exponent as usize))
        .product();
    match &factors[..] {
        [only] if only.exponent == 1 && only.degree() == 1 => {}
        [only] if only.exponent == 1 && only.is_irreducible => {
            card.text(say!("{} does not factor over ℚ.", h(0)))
        }
        [only] if only.exponent == 1 => card.text(say!("{} has no factor of degree 1 or 2.", h(0))),
        _ => card.formula(math![
            (!scale.is_one()).then(|| math![scale, '·']),
            h(0),
            '=',
            factored(ring, x, &factors)
        ]),
    }
    let small = Vec::from_iter(factors.iter().filter(|factor| factor.degree() <= 2));
    let row = |factor: &&crate::math::ideal::Factor| {
        let polynomial = factor.polynomial(ring, x);
        let is_root = |value: &Value| {
            value.exact.as_ref().is_some_and(|root| {
                let horner = |sum: Surd, c: &Integer| {
                    sum.times(root).plus(&Rational::from(c.clone()).into())
                };
                factor.coefficients.iter().rev().fold(Surd::default(), horner).0.is_empty()
            })
        };
        let how = (factor.degree() == 2 && polynomial.term_count() == 3)
            .then_some(", by the quadratic formula");
        (
            say!("{} gives", math![Math(ring).polynomial(&polynomial), '=', 0]),
            say!("{}{}", values(&is_root), how),
        )
    };
    add_rows(&mut card, "factor", small.iter().map(row));
    if small.len() < factors.len() {
        card.text(say!(
            "Roots of a factor of degree 3 or more are found numerically: {}.",
            values(&|value| value.exact.is_none())
        ));
    }
    Ok(card)
}

/// A polynomial in x, with exact values for the later variables. Its exponents ascend.
fn substituted(
    ring: &Ring,
    f: &Polynomial,
    x: usize,
    solution: &Solution,
) -> Option<BTreeMap<u32, Surd>> {
    let mut parts = BTreeMap::<u32, Surd>::new();
    for m in f.monomials() {
        let mut later = (x + 1..ring.variables.len()).filter(|&y| m.term[y] > 0);
        let product = later.try_fold(Surd::from(m.coefficient.clone()), |product, y| {
            let value = solution.point[y].exact.as_ref()?;
            if value.bits().saturating_mul(m.term[y] as usize) > MAX_POWER_BITS {
                return None;
            }
            Some(product.times(&value.power(m.term[y])))
        })?;
        let sum = parts.entry(m.term[x]).or_default();
        *sum = sum.plus(&product);
    }
    for sum in parts.values_mut().filter(|_| ring.field != Field::Rationals) {
        *sum = Math(ring).balanced(&ring.field.element(&sum.rational()?)?).into();
    }
    parts.retain(|_, sum| !sum.0.is_empty());
    Some(parts)
}

fn branches(lex: &Ideal, found: &Solutions, x: usize) -> Card {
    let (ring, members) = (&lex.ring, members_for(lex, x));
    let mut card = Card::labelled(say!("Put each back, and solve for {}", names(ring, [x])));
    let is_short =
        members.iter().all(|(_, f)| f.term_count() <= MAX_TERMS && f.degree() <= MAX_DEGREE);
    let stems = distinct(found.all.iter(), x + 1, MAX_BRANCHES);
    for stem in stems.iter().take(MAX_BRANCHES) {
        let on_it =
            found.all.iter().filter(|solution| solution.point[x + 1..] == stem.point[x + 1..]);
        let values = alternatives(
            ring,
            found,
            x,
            distinct(on_it, x, MAX_VALUES).into_iter().map(|solution| &*solution.point[x]),
        );
        // Of those that do not vanish, the one of least degree divides the others (Gianni and Kalkbrener, 1987).
        let all = members
            .iter()
            .map(|(k, f)| Some((*k, substituted(ring, f, x, stem).filter(|_| is_short)?)));
        let all = is_short.then(|| all.collect::<Option<Vec<_>>>()).flatten();
        let least = all
            .iter()
            .flatten()
            .filter_map(|(k, parts)| Some((parts.keys().next_back()?, k, parts)))
            .min_by_key(|(degree, ..)| **degree);
        let working = match least {
            Some((_, k, parts)) => {
                let equation = math![
                    with_surds(
                        ring,
                        x,
                        parts.iter().rev().map(|(exponent, surd)| (*exponent, surd))
                    ),
                    '=',
                    0
                ];
                say!("{} becomes {}, so {}.", h(*k), equation, values)
            }
            None => say!(
                "{} {} {}.",
                listed(members.iter().map(|(k, _)| h(*k))),
                if members.len() == 1 { "gives" } else { "give" },
                values
            ),
        };
        card.row(point(ring, found, stem, x + 1), working);
    }
    if stems.len() > MAX_BRANCHES {
        card.aside("The other branches go the same way.");
    }
    card
}
