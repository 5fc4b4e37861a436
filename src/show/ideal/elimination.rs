//! Eliminating variables or parameters, and the extension theorem.

use super::wording::{add_rows, basis_step, equations, generated, h, names, numbered, point};
use crate::error::Result;
use crate::math::algebra::{Field, Order, Polynomial};
use crate::math::budget::Budget;
use crate::math::ideal::{Elimination, Extension, Ideal};
use crate::show::text::{Card, Math, Text, Tone, counted, listed, math, say};

const MAX_POINTS: usize = 8;

fn gone(elimination: &Elimination) -> Text {
    names(&elimination.whole.ring, 0..elimination.count)
}

fn with_equations(title: Text, left: &Ideal) -> Card {
    let mut card = Card::titled(Tone::New, title);
    let row = |member| (Text::default(), math![Math(&left.ring).with_lead(member), '=', 0].into());
    add_rows(&mut card, "equation", left.basis.iter().map(row));
    card
}

/// The basis, and which of its members are kept.
pub fn basis(elimination: &Elimination) -> Card {
    let Elimination { whole, count, left } = elimination;
    let (math, gone) = (Math(&whole.ring), gone(elimination));
    let label = match whole.ring.order {
        Order::Lex => say!("The lex basis, with {}", math.variables('≻')),
        _ => say!("The basis under an order that ranks {} above all else", gone),
    };
    let mut card = basis_step(label, whole, h);
    let kept = whole.members_without(&Vec::from_iter(0..*count)).len();
    let which =
        if kept > 4 { say!("{} to {}", h(0), h(kept - 1)) } else { listed((0..kept).map(h)) };
    card.text(match kept {
        0 => say!("No member is free of {}. So by the elimination theorem, no polynomial of the ideal is, but 0.", gone),
        _ => say!("Keep what is free of {}: {}. By the elimination theorem, that generates all such polynomials of the ideal.", gone, which),
    });
    if kept > 0
        && left.ring.order != Order::Lex
        && whole.ring.order == Order::Lex
        && left.basis.len() + kept > 2
    {
        card.aside("The answer is the same ideal, as its reduced basis under your order.");
    }
    card
}

pub fn eliminated(elimination: &Elimination) -> Vec<Card> {
    let (left, gone) = (&elimination.left, gone(elimination));
    let title = match &left.basis[..] {
        [] => say!("Without {}, no equation is left", gone),
        _ if left.is_whole_ring() => {
            say!("Without {}, {} is left: there is no solution", gone, math![1, '=', 0])
        }
        [_] => say!("Without {}, one equation is left", gone),
        kept => say!("Without {}, {} are left", gone, counted(kept.len(), "equation")),
    };
    vec![with_equations(title, left), basis(elimination)]
}

pub fn implicit(elimination: &Elimination, has_denominators: bool) -> Vec<Card> {
    let (left, whole) = (&elimination.left, &elimination.whole);
    let title = match &left.basis[..] {
        [] => "These points satisfy no equation: they fill out the whole space".into(),
        _ if left.is_whole_ring() => "No point satisfies these equations".into(),
        [_] => "The implicit equation".into(),
        kept => say!("The {} implicit equations", kept.len()),
    };
    let mut answer = with_equations(title, left);
    answer.aside(match &left.ring.field {
        Field::Rationals => "Its solutions are the smallest variety that holds all the points.",
        Field::Prime(_) => "Its solutions are the smallest variety that holds all the points, with the parameters in the algebraic closure.",
    });
    let mut construction = Card::labelled("Write the equations as polynomials");
    if has_denominators {
        let (s, last) = (Math(&whole.ring).variable(0), &whole.given[whole.given.len() - 1]);
        construction.text(say!(
            "Clear the denominators. To keep them from 0, add a variable {} and the polynomial {}.",
            s,
            Math(&whole.ring).polynomial(last)
        ));
    }
    construction.formula(generated(&whole.ring, &whole.given));
    numbered(vec![answer, construction, basis(elimination)])
}

/// Points one by one if they are few, and else by their equations.
fn described(ideal: &Ideal, budget: &mut Budget) -> Result<Text> {
    let is_finite = ideal.ring.field == Field::Rationals && ideal.size(budget)?.dimension() == 0;
    Ok(
        match is_finite
            .then(|| ideal.solve(budget))
            .transpose()?
            .filter(|found| found.all.len() <= MAX_POINTS)
        {
            Some(found) => say!(
                "at {}",
                Text::joined(
                    found.all.iter().map(|solution| point(&ideal.ring, &found, solution, 0)),
                    "; at "
                )
            ),
            None if ideal.basis.is_empty() => "anywhere".into(),
            None => say!("where {}", equations(&ideal.ring, &ideal.basis)),
        },
    )
}

/// Which solutions of what is left come from whole ones. The first `helpers` variables are not the user's.
pub fn extension(
    elimination: &Elimination,
    steps: &[Extension],
    helpers: usize,
    budget: &mut Budget,
) -> Result<Card> {
    let (ring, math) = (&elimination.whole.ring, Math(&elimination.whole.ring));
    let mut card = Card::labelled(say!(
        "Which solutions come from a value of {}?",
        names(ring, helpers..elimination.count)
    ));
    let closure = if ring.field == Field::Rationals {
        "the complex numbers"
    } else {
        "the algebraic closure"
    };
    let (mut is_sure, mut exceptions) = (true, Vec::new());
    for step in
        steps.iter().filter(|step| step.variable >= helpers || !step.doubtful.is_whole_ring())
    {
        let (x, constant) =
            (math.variable(step.variable), step.leading.iter().find(|(_, c)| c.is_constant()));
        let coefficients =
            || listed(step.leading.iter().map(|(_, c): &(usize, Polynomial)| math.polynomial(c)));
        let (verdict, reason) = match (constant, &step.missed) {
            _ if step.leading.is_empty() => {
                (Some(true), "No member starts with it, so any value will do.".into())
            }
            (Some((k, _)), _) => (
                Some(true),
                say!(
                    "In {}, the highest power of {} has a constant coefficient, so there always is one.",
                    h(*k),
                    x
                ),
            ),
            _ if step.doubtful.is_whole_ring() => (
                Some(true),
                say!(
                    "The highest powers of {} have the coefficients {}, which never all vanish at a solution.",
                    x,
                    coefficients()
                ),
            ),
            (None, missed) => {
                let doubt = say!(
                    "The highest powers of {} have the coefficients {}. They can all vanish only {}",
                    x,
                    coefficients(),
                    described(&step.doubtful, budget)?
                );
                match missed {
                    Some(missed) if missed.is_whole_ring() => (
                        Some(true),
                        say!("{}, and trying that in the basis finds a value all the same.", doubt),
                    ),
                    Some(missed)
                        if missed.size(budget)?.dimension() == 0
                            || missed.basis == step.doubtful.basis =>
                    {
                        let place = described(missed, budget)?;
                        let tried = say!(
                            "{}. Trying that in the basis finds no value {}.",
                            doubt,
                            if missed.basis == step.doubtful.basis {
                                "there".into()
                            } else {
                                place.clone()
                            }
                        );
                        let tried = match elimination.contradiction(missed, budget)? {
                            Some((k, constant)) => say!(
                                "{} {} becomes {}.",
                                tried,
                                h(k),
                                math![math.polynomial(&constant), '=', 0]
                            ),
                            None => tried,
                        };
                        if !exceptions.contains(&place) {
                            exceptions.push(place);
                        }
                        (Some(false), tried)
                    }
                    _ => (None, say!("{}. There the theorem says nothing.", doubt)),
                }
            }
        };
        is_sure &= verdict.is_some();
        card.check(verdict, say!("A value of {}", x), reason);
        if let Some(discriminant) = elimination
            .discriminant(step)?
            .filter(|_| ring.field == Field::Rationals && step.variable >= helpers)
        {
            card.aside(say!(
                "A real {} needs more: the discriminant of {} must satisfy {}.",
                x,
                h(step.leading[0].0),
                math![math.polynomial(&discriminant), '≥', 0]
            ));
        }
    }
    card.title = match (is_sure, &exceptions[..]) {
        (true, []) => say!("Over {}, all do", closure),
        (true, _) => say!("Over {}, all do except {}", closure, listed(&exceptions)),
        (false, _) => say!("Over {}, almost all do", closure),
    };
    card.aside("By the extension theorem, a solution extends to one more variable unless all these coefficients vanish at it.");
    Ok(card)
}
