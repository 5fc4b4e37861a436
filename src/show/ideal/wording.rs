//! These phrases and formulas are shared by the answers about an ideal.

use crate::math::algebra::{Integer, Polynomial, Ring};
use crate::math::ideal::{Factor, Ideal, Solution, Solutions, Surd, Value};
use crate::show::text::{
    Addend, Atom, Card, Formula, Math, Sum, Text, counted, listed, math, name, power, say,
};
use num_traits::{Signed, Zero};

const MAX_ROWS: usize = 64;
const MAX_GENERATORS: usize = 40;

/// This separates the coordinates of a point: a comma, and a space that is wider than usual.
pub const WIDE_COMMA: &str = ",\u{2002} ";

/// Adds rows until there are too many, and then counts the rest.
pub fn add_rows(card: &mut Card, noun: &str, rows: impl ExactSizeIterator<Item = (Text, Text)>) {
    let more = rows.len().saturating_sub(MAX_ROWS);
    for (left, right) in rows.take(MAX_ROWS) {
        card.running_row(left, right);
    }
    if more > 0 {
        card.aside(say!("And {}.", counted(more, &format!("more {noun}"))));
    }
}

/// Numbers the steps of a working, which are the cards without a title.
pub fn numbered(mut cards: Vec<Card>) -> Vec<Card> {
    for (at, card) in cards.iter_mut().filter(|card| card.title.is_empty()).enumerate() {
        card.label = say!("{}. {}", at + 1, card.label);
    }
    cards
}

/// Lists the variables with these indices, as in "x, y and z".
pub fn names(ring: &Ring, variables: impl IntoIterator<Item = usize>) -> Text {
    listed(variables.into_iter().map(|x| Math(ring).variable(x)))
}

/// Writes the ideal that a list generates, as in "⟨f, g⟩". A long list is cut short.
pub fn generated(ring: &Ring, list: &[Polynomial]) -> Formula {
    let first_few = list.iter().take(MAX_GENERATORS);
    let mut shown: Vec<Formula> = first_few.map(|f| Math(ring).polynomial(f)).collect();
    if list.is_empty() {
        shown.push(math![0]);
    } else if list.len() > MAX_GENERATORS {
        shown.push(math!['…']);
    }
    math!['⟨', Formula::joined(shown, ','), '⟩']
}

/// Sets each of the first polynomials equal to 0, as in "f = 0 and g = 0".
pub fn equations(ring: &Ring, list: &[Polynomial]) -> Text {
    listed(list.iter().take(MAX_GENERATORS).map(|f| math![Math(ring).polynomial(f), '=', 0]))
}

/// Names a member of a basis other than the one that the page lists. `k` counts from 0.
pub fn h(k: usize) -> Formula {
    name(&format!("h_{}", k + 1))
}

/// Makes the step that lists a reduced basis, and leads to its run. `named` names each member.
pub fn basis_step(label: impl Into<Text>, ideal: &Ideal, named: fn(usize) -> Formula) -> Card {
    let math = Math(&ideal.ring);
    let mut card = Card::labelled(label);
    let members = ideal.basis.iter().enumerate();
    let rows =
        members.map(|(k, member)| (math![named(k), '='].into(), math.with_lead(member).into()));
    add_rows(&mut card, "polynomial", rows);
    if ideal.basis.is_empty() {
        card.text("The ideal is zero, and its basis is empty.");
    }
    card.system = Some(ideal.ring.system_text(&ideal.given));
    card
}

/// Writes a product of factors in the variable `x`, as in "x²(x − 1)³".
pub fn factored(ring: &Ring, x: usize, factors: &[Factor]) -> Formula {
    let mut atoms = Vec::new();
    for factor in factors {
        let Formula(written) = raised_factor(ring, x, factor);
        atoms.extend(written);
    }
    Formula(atoms)
}

fn raised_factor(ring: &Ring, x: usize, factor: &Factor) -> Formula {
    let polynomial = factor.polynomial(ring, x);
    if polynomial.term_count() == 1 {
        return power(&ring.variables[x], factor.exponent);
    }
    let bracket = math!['(', Math(ring).polynomial(&polynomial), ')'];
    if factor.exponent > 1 { math![bracket, power("", factor.exponent)] } else { bracket }
}

/// Writes √radicand times a power of the variable `x`. The root of a negative number is written
/// with i, unless a variable has that name.
fn root_times_power(ring: &Ring, radicand: &Integer, x: usize, exponent: u32) -> Addend {
    let uses_i = radicand.is_negative() && ring.variables.iter().all(|name| name != "i");
    let radicand = if uses_i { radicand.abs() } else { radicand.clone() };
    let root = format!("√{radicand}");
    let mut factors = Vec::new();
    if !radicand.is_one() {
        factors.push((root.as_str(), String::new()));
    }
    if uses_i {
        factors.push(("i", String::new()));
    }
    if exponent > 0 {
        factors.push((ring.variables[x].as_str(), exponent.to_string()));
    }
    Addend::product(factors)
}

/// Writes a polynomial in the variable `x`, from its exponents and their coefficients, which may
/// hold square roots.
pub fn with_surds<'a>(
    ring: &Ring,
    x: usize,
    parts: impl IntoIterator<Item = (u32, &'a Surd)>,
) -> Formula {
    let mut addends = Vec::new();
    for (exponent, Surd(roots)) in parts {
        for (radicand, coefficient) in roots {
            addends.push(root_times_power(ring, radicand, x, exponent).times(coefficient));
        }
    }
    if addends.is_empty() {
        return math![0];
    }
    Atom::Polynomial(Sum { addends, omitted: 0 }).into()
}

/// Gives a variable its value, as in `x = 1 + √2` or `x ≈ 0.5 − 1.2 i`.
pub fn assignment(ring: &Ring, found: &Solutions, x: usize, value: &Value) -> Formula {
    let name = Math(ring).variable(x);
    if let Some(surd) = &value.exact {
        return math![name, '=', with_surds(ring, x, [(0, surd)])];
    }
    let [real, imaginary] = &value.rounded;
    let mut addends = Vec::new();
    if value.is_real || !real.is_zero() {
        addends.push(Addend::number(&found.decimal(real)));
    }
    if !value.is_real {
        let unit = root_times_power(ring, &Integer::NEG_ONE, x, 0);
        let number = Addend::number(&found.decimal(imaginary));
        addends.push(Addend { powers: unit.powers, term: unit.term, ..number });
    }
    let sum = Formula::from(Atom::Polynomial(Sum { addends, omitted: 0 }));
    math![name, '≈', sum]
}

/// Lists the values that a solution gives to the variables, starting with the variable `from`.
pub fn point(ring: &Ring, found: &Solutions, solution: &Solution, from: usize) -> Text {
    let values = solution.point.iter().enumerate().skip(from);
    Text::joined(values.map(|(x, value)| assignment(ring, found, x, value)), WIDE_COMMA)
}
