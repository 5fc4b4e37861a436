//! These cards are about two ideals, I and J. They say whether one contains the other, and work out
//! their intersection, quotient and saturation.

use super::elimination;
use super::wording::{add_rows, basis_step, generated, h, numbered};
use crate::error::{Optional, Result};
use crate::math::algebra::{Polynomial, Ring, cofactor};
use crate::math::budget::Budget;
use crate::math::ideal::{Combined, Elimination, Ideal, Operation, Relation};
use crate::show::text::{Addend, Card, Formula, Math, Text, Tone, g, math, power, say};

/// A remark on a result is left out if it takes more work than this.
const WORK_FOR_REMARKS: u64 = 2_000_000;
const MAX_PARTS: usize = 4;
const MAX_CHECKS: usize = 12;

/// A `Named` is an ideal with the letter that stands for it.
struct Named<'a> {
    ideal: &'a Ideal,
    letter: char,
    /// This names each member of the reduced basis.
    member: fn(usize) -> Formula,
}

/// Says whether one ideal contains the other, and tests the generators of each against the other.
pub fn comparison(first: &Ideal, second: &Ideal, budget: &mut Budget) -> Result<Vec<Card>> {
    let mut answer = relation(first.relation_to(second, budget)?);
    let first = Named { ideal: first, letter: 'I', member: g };
    let second = Named { ideal: second, letter: 'J', member: h };
    let first_step = containment(&mut answer, &first, &second, budget)?;
    let second_step = containment(&mut answer, &second, &first, budget)?;
    if answer.lines.is_empty() {
        answer.text("They have the same reduced basis, and under one order an ideal has only one.");
    }
    Ok(numbered(vec![answer, first_step, second_step]))
}

fn relation(relation: Relation) -> Card {
    let i = math!['I'];
    let j = math!['J'];
    match relation {
        Relation::Equal => Card::titled(Tone::New, say!("{} and {} are the same ideal", i, j)),
        Relation::Inside => {
            Card::titled(Tone::Chain, say!("{} lies inside {}, and is smaller", i, j))
        }
        Relation::Contains => {
            Card::titled(Tone::Chain, say!("{} contains {}, and is larger", i, j))
        }
        Relation::Neither => Card::titled(Tone::Fails, "Neither ideal contains the other"),
    }
}

/// Returns the step that tests whether `inner` lies in `outer`. If it does not, a generator that
/// shows this is named on the card `answer`.
fn containment(
    answer: &mut Card,
    inner: &Named,
    outer: &Named,
    budget: &mut Budget,
) -> Result<Card> {
    let math = Math(&inner.ideal.ring);
    let inner_name = math![inner.letter];
    let outer_name = math![outer.letter];
    let generators = &inner.ideal.given;
    let outside = outer.ideal.first_outside(generators, budget)?;

    let label =
        say!("Divide the generators of {} by the reduced basis of {}", inner_name, outer_name);
    let mut card = basis_step(label, outer.ideal, outer.member);
    for (k, generator) in generators.iter().enumerate() {
        if k >= MAX_CHECKS && Some(k) != outside {
            continue;
        }
        let remainder = outer.ideal.normal_form(generator, budget)?;
        let question = say!("Is {} in {}?", math.polynomial(generator), outer_name);
        card.answer(
            remainder.is_zero(),
            question,
            say!("It leaves {}", math.polynomial(&remainder)),
        );
    }
    if let Some(k) = outside {
        let witness = math.polynomial(&generators[k]);
        answer.text(say!("{} is in {}, and not in {}.", witness, inner_name, outer_name));
        card.text(say!(
            "Only members of {} leave 0, so {} does not lie in it.",
            outer_name,
            inner_name
        ));
    } else {
        card.text(say!("Each leaves 0, so {} lies in {}.", inner_name, outer_name));
    }
    Ok(card)
}

/// Writes an operation on I and a second ideal, as in "I ∩ J".
fn applied(operation: Operation, second: &Formula) -> Formula {
    match operation {
        Operation::Intersect => math!['I', '∩', second],
        Operation::Quotient => math!['I', ':', second],
        Operation::Saturate => math!['I', ':', second, Addend::product([("", "∞".into())])],
    }
}

/// Gives the result of an operation on `ideal` and the ideal that `other` generates, and then the
/// eliminations that lead to it.
pub fn combination(
    ideal: &Ideal,
    operation: Operation,
    other: &[Polynomial],
    Combined { parts, result }: &Combined,
) -> Result<Vec<Card>> {
    let ring = &ideal.ring;
    let mut answer = result_card(ideal, operation, result);
    let budget = &mut Budget::of_work(WORK_FOR_REMARKS);
    add_remarks(&mut answer, ideal, operation, other, result, budget).unless_cut_short()?;

    let mut cards = vec![answer];
    for (k, (elimination, part)) in parts.iter().enumerate().take(MAX_PARTS) {
        cards.push(construction(ring, operation, other, k, elimination));
        cards.push(elimination::basis(elimination));
        if operation == Operation::Quotient {
            cards.push(division_step(ring, &other[k], part));
        }
    }
    if parts.len() > 1 {
        let mut card = Card::labelled(say!("Intersect what the generators of {} give", math!['J']));
        let ideals = parts.iter().map(|(_, part)| generated(ring, &part.basis));
        card.formula(Formula::joined(ideals, '∩'));
        card.text("Each intersection is one more elimination.");
        cards.push(card);
    }
    Ok(numbered(cards))
}

fn result_card(ideal: &Ideal, operation: Operation, result: &Ideal) -> Card {
    let name = applied(operation, &math!['J']);
    let title = if result.is_whole_ring() {
        say!("{} is the whole ring", name)
    } else if result.basis == ideal.basis {
        say!("{} is {} itself", name, math!['I'])
    } else if result.basis.is_empty() {
        say!("{} is the zero ideal", name)
    } else {
        say!("{} has this reduced basis", name)
    };
    let mut card = Card::titled(Tone::New, title);
    let math = Math(&ideal.ring);
    let rows = result.basis.iter().map(|member| (Text::default(), math.with_lead(member).into()));
    add_rows(&mut card, "polynomial", rows);
    card
}

/// Shows the ideal from which a new variable is eliminated. An intersection takes all of J at once.
/// The other operations take one generator at a time, which here is `other[k]`.
fn construction(
    ring: &Ring,
    operation: Operation,
    other: &[Polynomial],
    k: usize,
    elimination: &Elimination,
) -> Card {
    let math = Math(ring);
    let enlarged = &elimination.whole;
    let t = Math(&enlarged.ring).variable(0);
    let second =
        if operation == Operation::Intersect { math!['J'] } else { generated(ring, &other[k..=k]) };
    let mut card =
        Card::labelled(say!("For {}, add a variable {}", applied(operation, &second), t));
    if operation == Operation::Saturate {
        card.text(say!(
            "Join {} to {}. That makes {} invertible, so any power of it can be cancelled.",
            math![1, '-', t, '·', math.factor(&other[k])],
            math!['I'],
            math.polynomial(&other[k])
        ));
    } else {
        card.text(say!(
            "Take {}. A member without {} lies in {}, by {}, and in {}, by {}.",
            math![t, '·', 'I', '+', '(', 1, '-', t, ')', '·', second],
            t,
            math!['I'],
            math![t, '=', 1],
            second,
            math![t, '=', 0]
        ));
    }
    card.formula(generated(&enlarged.ring, &enlarged.given));
    card
}

/// Shows how I ∩ ⟨divisor⟩ gives the quotient I : ⟨divisor⟩.
fn division_step(ring: &Ring, divisor: &Polynomial, quotient: &Ideal) -> Card {
    let second = generated(ring, std::slice::from_ref(divisor));
    let mut card = Card::labelled(say!(
        "That is {}. Divide each generator by {}",
        applied(Operation::Intersect, &second),
        Math(ring).polynomial(divisor)
    ));
    card.formula(math![
        applied(Operation::Quotient, &second),
        '=',
        generated(ring, &quotient.given)
    ]);
    card
}

/// Says what the result means. If the budget runs out, the remarks so far stay on the card.
fn add_remarks(
    card: &mut Card,
    ideal: &Ideal,
    operation: Operation,
    other: &[Polynomial],
    result: &Ideal,
    budget: &mut Budget,
) -> Result<()> {
    let i = math!['I'];
    let j = math!['J'];
    match operation {
        Operation::Intersect => card.text(remark_on_intersection(ideal, other, result, budget)?),
        Operation::Quotient => card.text(say!(
            "These are the polynomials that multiply all of {} into {}. They vanish on what is left of the variety of {} without that of {}.",
            j,
            i,
            i,
            j
        )),
        Operation::Saturate => {
            card.text(say!(
                "Its variety is the closure of what is left of the variety of {} without that of {}.",
                i,
                j
            ));
            let exponent = ideal.saturation_exponent(result, other, budget)?;
            if exponent > 0 {
                let quotient = applied(Operation::Quotient, &power("J", exponent as u32));
                card.text(say!("It is {}, and no lower power of {} gives it.", quotient, j));
            }
        }
    }
    Ok(())
}

/// Compares an intersection with the product of the two ideals.
fn remark_on_intersection(
    ideal: &Ideal,
    other: &[Polynomial],
    intersection: &Ideal,
    budget: &mut Budget,
) -> Result<Text> {
    let ring = &ideal.ring;
    let math = Math(ring);
    if let ([f], [g], [lcm]) = (&ideal.given[..], other, &intersection.basis[..]) {
        let product = ring.multiply(f, g)?;
        let gcd = ring.monic(&cofactor(ring, &product, lcm, budget)?);
        return Ok(say!(
            "That is the lcm of the two generators. Their product over it is their gcd, {}.",
            math.polynomial(&gcd)
        ));
    }
    let product = ideal.times(other, budget)?;
    let Some(k) = product.first_outside(&intersection.basis, budget)? else {
        return Ok(say!("It is also the product {}.", math!['I', 'J']));
    };
    let lacking = math.polynomial(&intersection.basis[k]);
    Ok(say!("The product {} is smaller: it lacks {}.", math!['I', 'J'], lacking))
}
