//! These cards solve a system as one would by hand. They take the lex basis, factor its polynomial
//! in the last variable, and put the roots back into the others, branch by branch.

use super::wording::{
    add_rows, assignment, basis_step, factored, h, names, numbered, point, with_surds,
};
use crate::error::Result;
use crate::math::algebra::{Field, Integer, Monomial, Polynomial, Rational, Ring};
use crate::math::budget::Budget;
use crate::math::ideal::{Factor, Ideal, Route, Solution, Solutions, Surd, Value, factors_in};
use crate::show::buchberger::route;
use crate::show::text::{Card, Math, Text, listed, math, say};
use crate::sorting;
use std::collections::BTreeMap;

/// Past any of these three limits, a polynomial is not written out with the values in it.
const MAX_TERMS: usize = 40;
const MAX_DEGREE: u64 = 40;
const MAX_POWER_BITS: usize = 20_000;
const MAX_BRANCHES: usize = 24;
const MAX_VALUES: usize = 12;

/// Returns the members of the lex basis whose first variable is `x`, each with its index.
fn members_for(lex: &Ideal, x: usize) -> Vec<(usize, &Polynomial)> {
    let mut members = Vec::new();
    for (k, member) in lex.basis.iter().enumerate() {
        let first_variable = member.lt().exponents().iter().position(|&e| e > 0);
        if first_variable == Some(x) {
            members.push((k, member));
        }
    }
    members
}

/// Solves the lex basis one variable at a time. `found` is `None` if the solutions are not listed,
/// as when they are infinitely many. Then only the basis is shown.
pub fn working(lex: &Ideal, found: Option<&Solutions>, budget: &mut Budget) -> Result<Vec<Card>> {
    let ring = &lex.ring;
    let count = ring.variables.len();
    let mut basis = basis_step(say!("The lex basis, with {}", Math(ring).variables('≻')), lex, h);
    if count == 0 || lex.is_whole_ring() {
        return Ok(vec![basis.saying("There is nothing to solve.")]);
    }
    let Some(found) = found else {
        basis.text(
            "It has the same solutions, and brings in one variable at a time, the last first.",
        );
        let free: Vec<usize> = (0..count).filter(|&x| members_for(lex, x).is_empty()).collect();
        if !free.is_empty() {
            basis.text(say!(
                "No member starts with {}, so nothing here ties that down.",
                names(ring, free)
            ));
        }
        return Ok(vec![basis]);
    };
    let last = count - 1;
    basis.text(say!(
        "It has the same solutions, and can be solved one variable at a time: {} is in {} alone.",
        h(0),
        Math(ring).variable(last)
    ));
    if count > 1 && lex.route != Route::Direct {
        basis.aside(route::method("This basis", lex.route));
    }
    let first_step = match &ring.field {
        Field::Rationals => roots_by_factoring(lex, found, last, budget)?,
        Field::Prime(p) => roots_in_field(ring, p, found, last),
    };
    let mut cards = vec![basis, first_step];
    if !found.all.is_empty() {
        for x in (0..last).rev() {
            cards.push(branches(lex, found, x));
        }
    }
    Ok(numbered(cards))
}

/// Returns one solution for each way to give values to the variables from `from` on, in order.
/// It stops after `most + 1` of them, so the caller can tell whether there are more than `most`.
fn distinct<'a>(
    found: &'a Solutions,
    is_wanted: &dyn Fn(&Solution) -> bool,
    from: usize,
    most: usize,
) -> Vec<&'a Solution> {
    let mut kept: Vec<&Solution> = Vec::new();
    for solution in found.all.iter().filter(|solution| is_wanted(solution)) {
        if kept.iter().all(|other| other.point[from..] != solution.point[from..]) {
            kept.push(solution);
        }
        if kept.len() > most {
            break;
        }
    }
    sorting::sort_by(&mut kept, |a, b| sort_key(a, from).cmp(sort_key(b, from)));
    kept
}

/// The last variable is compared first, and a real value comes before the others.
fn sort_key(solution: &Solution, from: usize) -> impl Iterator<Item = (bool, &[Rational; 2])> {
    solution.point[from..].iter().rev().map(|value| (!value.is_real, &value.rounded))
}

/// Lists the values of the variable `x` in the wanted solutions, as in "x = 1 or x = 2".
fn alternatives(
    ring: &Ring,
    found: &Solutions,
    x: usize,
    is_wanted: &dyn Fn(&Solution) -> bool,
) -> Text {
    let mut values: Vec<Text> = Vec::new();
    for solution in distinct(found, is_wanted, x, MAX_VALUES) {
        values.push(assignment(ring, found, x, &solution.point[x]).into());
    }
    if values.len() > MAX_VALUES {
        values[MAX_VALUES] = "others".into();
    }
    Text::listing(values, "or")
}

/// Solves for the last variable, `x`, over GF(p).
fn roots_in_field(ring: &Ring, p: &Integer, found: &Solutions, x: usize) -> Card {
    let card = Card::labelled(say!("Solve for {}", Math(ring).variable(x)));
    if found.all.is_empty() {
        return card.saying(say!(
            "No root of {} in GF({}) leads to a whole solution there.",
            h(0),
            p
        ));
    }
    let roots = alternatives(ring, found, x, &|_| true);
    card.saying(say!(
        "The roots of {} in GF({}) that lead to whole solutions there are {}.",
        h(0),
        p,
        roots
    ))
}

/// Solves for the last variable, `x`, over ℚ, by factoring the first member of the basis.
fn roots_by_factoring(
    lex: &Ideal,
    found: &Solutions,
    x: usize,
    budget: &mut Budget,
) -> Result<Card> {
    let ring = &lex.ring;
    let mut card =
        Card::labelled(say!("Factor {}, and solve for {}", h(0), Math(ring).variable(x)));
    let factors = factors_in(&lex.basis[0], x, false, budget)?;
    add_factorisation(&mut card, ring, x, &factors);

    let small: Vec<&Factor> = factors.iter().filter(|factor| factor.degree() <= 2).collect();
    add_rows(&mut card, "factor", small.iter().map(|factor| roots_row(ring, found, x, factor)));
    if small.len() < factors.len() {
        let roots = alternatives(ring, found, x, &|solution| solution.point[x].exact.is_none());
        card.text(say!("Roots of a factor of degree 3 or more are found numerically: {}.", roots));
    }
    Ok(card)
}

fn add_factorisation(card: &mut Card, ring: &Ring, x: usize, factors: &[Factor]) {
    if let [only] = factors
        && only.exponent == 1
    {
        if only.degree() == 1 {
            return;
        }
        if only.is_irreducible {
            card.text(say!("{} does not factor over ℚ.", h(0)));
        } else {
            card.text(say!("{} has no factor of degree 1 or 2.", h(0)));
        }
        return;
    }
    // The member is monic and its factors have integer coefficients, so their product is a multiple
    // of it.
    let mut scale = Integer::ONE;
    for factor in factors {
        scale *= factor.coefficients[factor.degree()].pow(factor.exponent as usize);
    }
    let multiple = if scale.is_one() { h(0) } else { math![scale, '·', h(0)] };
    card.formula(math![multiple, '=', factored(ring, x, factors)]);
}

/// Sets a factor of degree 1 or 2 equal to 0, and gives its roots.
fn roots_row(ring: &Ring, found: &Solutions, x: usize, factor: &Factor) -> (Text, Text) {
    let polynomial = factor.polynomial(ring, x);
    let equation = math![Math(ring).polynomial(&polynomial), '=', 0];
    let roots = alternatives(ring, found, x, &|solution| is_root(&solution.point[x], factor));
    let is_full_quadratic = factor.degree() == 2 && polynomial.term_count() == 3;
    let how = if is_full_quadratic { ", by the quadratic formula" } else { "" };
    (say!("{} gives", equation), say!("{}{}", roots, how))
}

/// Tells whether a value is exact and makes the factor 0, which it evaluates by Horner's rule.
fn is_root(value: &Value, factor: &Factor) -> bool {
    let Some(exact) = &value.exact else { return false };
    let mut sum = Surd::default();
    for coefficient in factor.coefficients.iter().rev() {
        let coefficient = Surd::from(Rational::from(coefficient.clone()));
        sum = sum.times(exact).plus(&coefficient);
    }
    is_zero(&sum)
}

fn is_zero(Surd(roots): &Surd) -> bool {
    roots.is_empty()
}

/// A `Univariate` is a polynomial in one variable. It maps each exponent to a coefficient other
/// than 0.
type Univariate = BTreeMap<u32, Surd>;

/// Puts the values of a solution in for the variables after `x`. Returns `None` if one of those
/// values is not exact, or if a power of it would be too large.
fn substituted(ring: &Ring, f: &Polynomial, x: usize, solution: &Solution) -> Option<Univariate> {
    let mut parts = Univariate::new();
    for Monomial { coefficient, term } in f.monomials() {
        let mut product = Surd::from(coefficient.clone());
        for y in (x + 1..ring.variables.len()).filter(|&y| term[y] > 0) {
            let value = solution.point[y].exact.as_ref()?;
            let power_bits = value.bits().saturating_mul(term[y] as usize);
            if power_bits > MAX_POWER_BITS {
                return None;
            }
            product = product.times(&value.power(term[y]));
        }
        let sum = parts.entry(term[x]).or_default();
        *sum = sum.plus(&product);
    }
    if ring.field != Field::Rationals {
        for sum in parts.values_mut() {
            let residue = ring.field.element(&sum.rational()?)?;
            *sum = Math(ring).balanced(&residue).into();
        }
    }
    parts.retain(|_, sum| !is_zero(sum));
    Some(parts)
}

/// Solves for the variable `x` on each branch. A branch gives values to all the later variables.
fn branches(lex: &Ideal, found: &Solutions, x: usize) -> Card {
    let ring = &lex.ring;
    let members = members_for(lex, x);
    let mut card = Card::labelled(say!("Put each back, and solve for {}", Math(ring).variable(x)));
    let later = x + 1;
    let branches = distinct(found, &|_| true, later, MAX_BRANCHES);
    for branch in branches.iter().take(MAX_BRANCHES) {
        let is_on_branch = |solution: &Solution| solution.point[later..] == branch.point[later..];
        let values = alternatives(ring, found, x, &is_on_branch);
        let working = if let Some((k, parts)) = deciding_member(ring, &members, x, branch) {
            let descending = parts.iter().rev().map(|(exponent, surd)| (*exponent, surd));
            let equation = math![with_surds(ring, x, descending), '=', 0];
            say!("{} becomes {}, so {}.", h(k), equation, values)
        } else {
            let subject = listed(members.iter().map(|(k, _)| h(*k)));
            let verb = if members.len() == 1 { "gives" } else { "give" };
            say!("{} {} {}.", subject, verb, values)
        };
        card.row(point(ring, found, branch, later), working);
    }
    if branches.len() > MAX_BRANCHES {
        card.aside("The other branches go the same way.");
    }
    card
}

/// Finds the member that decides the values of `x` on a branch, and returns its index and what it
/// becomes there. Of the members that do not vanish, the one of least degree divides the others
/// (Gianni and Kalkbrener, 1987). Returns `None` if some member cannot be written out.
fn deciding_member(
    ring: &Ring,
    members: &[(usize, &Polynomial)],
    x: usize,
    branch: &Solution,
) -> Option<(usize, Univariate)> {
    if members.iter().any(|(_, f)| f.term_count() > MAX_TERMS || f.degree() > MAX_DEGREE) {
        return None;
    }
    let mut deciding = None;
    let mut least_degree = u32::MAX;
    for &(k, member) in members {
        let parts = substituted(ring, member, x, branch)?;
        if let Some(&degree) = parts.keys().next_back()
            && degree < least_degree
        {
            least_degree = degree;
            deciding = Some((k, parts));
        }
    }
    deciding
}
