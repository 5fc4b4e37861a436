//! Two ideals, I and J: how they lie to each other, and their intersection, quotient and saturation.

use super::elimination;
use super::wording::{add_rows, basis_step, generated, h, numbered};
use crate::error::{Optional, Result};
use crate::math::algebra::{Polynomial, cofactor};
use crate::math::budget::Budget;
use crate::math::ideal::{Combined, Ideal, Operation, Relation};
use crate::show::text::{Addend, Card, Formula, Math, Text, Tone, g, math, power, say};

const WORK_FOR_REMARKS: u64 = 2_000_000;
const MAX_PARTS: usize = 4;
const MAX_CHECKS: usize = 12;

pub fn comparison(first: &Ideal, second: &Ideal, budget: &mut Budget) -> Result<Vec<Card>> {
    let (math, [i, j]) = (Math(&first.ring), ['I', 'J'].map(|letter| math![letter]));
    let (tone, title) = match first.relation_to(second, budget)? {
        Relation::Equal => (Tone::New, say!("{} and {} are the same ideal", i, j)),
        Relation::Inside => (Tone::Chain, say!("{} lies inside {}, and is smaller", i, j)),
        Relation::Contains => (Tone::Chain, say!("{} contains {}, and is larger", i, j)),
        Relation::Neither => (Tone::Fails, "Neither ideal contains the other".into()),
    };
    let (mut answer, mut steps) = (Card::titled(tone, title), Vec::new());
    for (inner, outer, [a, b]) in [(first, second, [&i, &j]), (second, first, [&j, &i])] {
        let outside = outer.first_outside(&inner.given, budget)?;
        if let Some(k) = outside {
            answer.text(say!(
                "{} is in {}, and not in {}.",
                math.polynomial(&inner.given[k]),
                a,
                b
            ));
        }
        let mut card = basis_step(
            say!("Divide the generators of {} by the reduced basis of {}", a, b),
            outer,
            if *b == i { g } else { h },
        );
        for (_, f) in
            inner.given.iter().enumerate().filter(|&(k, _)| k < MAX_CHECKS || Some(k) == outside)
        {
            let rest = outer.normal_form(f, budget)?;
            card.answer(
                rest.is_zero(),
                say!("Is {} in {}?", math.polynomial(f), b),
                say!("It leaves {}", math.polynomial(&rest)),
            );
        }
        steps.push(card.saying(match outside {
            None => say!("Each leaves 0, so {} lies in {}.", a, b),
            Some(_) => say!("Only members of {} leave 0, so {} does not lie in it.", b, a),
        }));
    }
    if answer.lines.is_empty() {
        answer.text("They have the same reduced basis, and under one order an ideal has only one.");
    }
    Ok(numbered([vec![answer], steps].concat()))
}

fn named(operation: Operation, second: Formula) -> Formula {
    match operation {
        Operation::Intersect => math!['I', '∩', second],
        Operation::Quotient => math!['I', ':', second],
        Operation::Saturate => math!['I', ':', second, Addend::product([("", "∞".into())])],
    }
}

pub fn combination(
    ideal: &Ideal,
    operation: Operation,
    other: &[Polynomial],
    Combined { parts, result }: &Combined,
) -> Result<Vec<Card>> {
    let (ring, math, whole) = (&ideal.ring, Math(&ideal.ring), named(operation, math!['J']));
    let mut answer = Card::titled(
        Tone::New,
        match (result.is_whole_ring(), result.basis == ideal.basis) {
            (true, _) => say!("{} is the whole ring", whole),
            (_, true) => say!("{} is {} itself", whole, math!['I']),
            _ if result.basis.is_empty() => say!("{} is the zero ideal", whole),
            _ => say!("{} has this reduced basis", whole),
        },
    );
    add_rows(
        &mut answer,
        "polynomial",
        result.basis.iter().map(|member| (Text::default(), math.with_lead(member).into())),
    );
    add_remarks(
        &mut answer,
        ideal,
        operation,
        other,
        result,
        &mut Budget::of_work(WORK_FOR_REMARKS),
    )
    .unless_cut_short()?;
    let mut cards = vec![answer];
    for (k, (elimination, part)) in parts.iter().enumerate().take(MAX_PARTS) {
        let (wide, t) = (&elimination.whole, Math(&elimination.whole.ring).variable(0));
        let second = if operation == Operation::Intersect {
            math!['J']
        } else {
            generated(ring, &other[k..=k])
        };
        let mut construction =
            Card::labelled(say!("For {}, add a variable {}", named(operation, second.clone()), t));
        let sum = math![t, '·', 'I', '+', '(', 1, '-', t, ')', '·', second];
        construction.text(match operation {
            Operation::Saturate => say!(
                "Join {} to {}. That makes {} invertible, so any power of it can be cancelled.",
                math![1, '-', t, '·', math.factor(&other[k])],
                math!['I'],
                math.polynomial(&other[k])
            ),
            _ => say!(
                "Take {}. A member without {} lies in {}, by {}, and in {}, by {}.",
                sum,
                t,
                math!['I'],
                math![t, '=', 1],
                second,
                math![t, '=', 0]
            ),
        });
        construction.formula(generated(&wide.ring, &wide.given));
        cards.extend([construction, elimination::basis(elimination)]);
        if operation == Operation::Quotient {
            let mut card = Card::labelled(say!(
                "That is {}. Divide each generator by {}",
                named(Operation::Intersect, second.clone()),
                math.polynomial(&other[k])
            ));
            card.formula(math![named(operation, second), '=', generated(ring, &part.given)]);
            cards.push(card);
        }
    }
    if parts.len() > 1 {
        let mut card = Card::labelled(say!("Intersect what the generators of {} give", math!['J']));
        card.formula(Formula::joined(
            parts.iter().map(|(_, part)| generated(ring, &part.basis)),
            '∩',
        ));
        cards.push(card.saying("Each intersection is one more elimination."));
    }
    Ok(numbered(cards))
}

fn add_remarks(
    card: &mut Card,
    ideal: &Ideal,
    operation: Operation,
    other: &[Polynomial],
    result: &Ideal,
    budget: &mut Budget,
) -> Result<()> {
    let (ring, math, [i, j]) =
        (&ideal.ring, Math(&ideal.ring), ['I', 'J'].map(|letter| math![letter]));
    match (operation, &ideal.given[..], other, &result.basis[..]) {
        (Operation::Intersect, [f], [g], [lcm]) => {
            let gcd = ring.monic(&cofactor(ring, &ring.multiply(f, g)?, lcm, budget)?);
            card.text(say!("That is the lcm of the two generators. Their product over it is their gcd, {}.", math.polynomial(&gcd)));
        }
        (Operation::Intersect, ..) => card.text(match ideal.times(other, budget)?.first_outside(&result.basis, budget)? {
            None => say!("It is also the product {}.", math![i, j]),
            Some(k) => say!("The product {} is smaller: it lacks {}.", math![i, j], math.polynomial(&result.basis[k])),
        }),
        (Operation::Quotient, ..) => card.text(say!("These are the polynomials that multiply all of {} into {}. They vanish on what is left of the variety of {} without that of {}.", j, i, i, j)),
        (Operation::Saturate, ..) => {
            card.text(say!("Its variety is the closure of what is left of the variety of {} without that of {}.", i, j));
            if let n @ 1.. = ideal.saturation_exponent(result, other, budget)? {
                card.text(say!("It is {}, and no lower power of {} gives it.", named(Operation::Quotient, power("J", n as u32)), j));
            }
        }
    }
    Ok(())
}
