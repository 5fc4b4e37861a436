//! These cards eliminate variables or parameters. They also apply the extension theorem, which says
//! which solutions of the equations that are left come from solutions of the whole system.

use super::wording::{add_rows, basis_step, equations, generated, h, names, numbered, point};
use crate::error::Result;
use crate::math::algebra::{Field, Order};
use crate::math::budget::Budget;
use crate::math::ideal::{Elimination, Extension, Ideal};
use crate::show::text::{Card, Math, Text, Tone, counted, listed, math, say};

const MAX_POINTS: usize = 8;
/// This many members of a basis are named one by one. More are named as a range.
const MEMBERS_NAMED: usize = 4;

fn eliminated_names(elimination: &Elimination) -> Text {
    names(&elimination.whole.ring, 0..elimination.count)
}

/// Starts an answer that sets each member of the basis of `left` equal to 0.
fn with_equations(title: Text, left: &Ideal) -> Card {
    let mut card = Card::titled(Tone::New, title);
    let row = |member| (Text::default(), math![Math(&left.ring).with_lead(member), '=', 0].into());
    add_rows(&mut card, "equation", left.basis.iter().map(row));
    card
}

/// Shows the basis under an elimination order, and which of its members are kept.
pub fn basis(elimination: &Elimination) -> Card {
    let Elimination { whole, count, left } = elimination;
    let gone = eliminated_names(elimination);
    let is_lex = whole.ring.order == Order::Lex;
    let label = if is_lex {
        say!("The lex basis, with {}", Math(&whole.ring).variables('≻'))
    } else {
        say!("The basis under an order that ranks {} above all else", gone)
    };
    let mut card = basis_step(label, whole, h);
    let variables: Vec<usize> = (0..*count).collect();
    let kept = whole.members_without(&variables).len();
    if kept == 0 {
        return card.saying(say!(
            "No member is free of {}. So by the elimination theorem, no polynomial of the ideal is, but 0.",
            gone
        ));
    }
    let which = if kept > MEMBERS_NAMED {
        say!("{} to {}", h(0), h(kept - 1))
    } else {
        listed((0..kept).map(h))
    };
    card.text(say!(
        "Keep what is free of {}: {}. By the elimination theorem, that generates all such polynomials of the ideal.",
        gone,
        which
    ));
    // A single generator is the same under every order, up to a constant.
    let has_several = left.basis.len() + kept > 2;
    if is_lex && left.ring.order != Order::Lex && has_several {
        card.aside("The answer is the same ideal, as its reduced basis under your order.");
    }
    card
}

/// Gives the equations that are left without the eliminated variables, and the basis that shows
/// them.
pub fn eliminated(elimination: &Elimination) -> Vec<Card> {
    let left = &elimination.left;
    let gone = eliminated_names(elimination);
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

/// Gives the implicit equations of a parametrised curve or surface, and how they were found.
pub fn implicit(elimination: &Elimination, has_denominators: bool) -> Vec<Card> {
    let Elimination { whole, left, .. } = elimination;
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
        let math = Math(&whole.ring);
        let last = &whole.given[whole.given.len() - 1];
        construction.text(say!(
            "Clear the denominators. To keep them from 0, add a variable {} and the polynomial {}.",
            math.variable(0),
            math.polynomial(last)
        ));
    }
    construction.formula(generated(&whole.ring, &whole.given));
    numbered(vec![answer, construction, basis(elimination)])
}

/// Says where the solutions of an ideal lie: point by point if they are few, and else by equations.
fn place_of(ideal: &Ideal, budget: &mut Budget) -> Result<Text> {
    let ring = &ideal.ring;
    if ring.field == Field::Rationals && ideal.size(budget)?.dimension() == 0 {
        let found = ideal.solve(budget)?;
        if found.all.len() <= MAX_POINTS {
            let points = found.all.iter().map(|solution| point(ring, &found, solution, 0));
            return Ok(say!("at {}", Text::joined(points, "; at ")));
        }
    }
    if ideal.basis.is_empty() {
        return Ok("anywhere".into());
    }
    Ok(say!("where {}", equations(ring, &ideal.basis)))
}

/// A `Finding` says whether every partial solution extends to a value of one more variable.
enum Finding {
    Always {
        reason: Text,
    },
    /// The solutions at `place` do not extend, and all the others do.
    Except {
        place: Text,
        reason: Text,
    },
    Unknown {
        reason: Text,
    },
}

/// Says which solutions of the equations that are left come from solutions of the whole system.
/// The first `helpers` variables were added by the program, and are not the user's.
pub fn extension(
    elimination: &Elimination,
    steps: &[Extension],
    helpers: usize,
    budget: &mut Budget,
) -> Result<Card> {
    let ring = &elimination.whole.ring;
    let variables = names(ring, helpers..elimination.count);
    let mut card = Card::labelled(say!("Which solutions come from a value of {}?", variables));
    let mut is_sure = true;
    let mut exceptions = Vec::new();
    for step in steps {
        let is_helper = step.variable < helpers;
        if is_helper && step.doubtful.is_whole_ring() {
            continue;
        }
        let x = Math(ring).variable(step.variable);
        let claim = say!("A value of {}", x);
        match examine(elimination, step, budget)? {
            Finding::Always { reason } => card.check(true, claim, reason),
            Finding::Except { place, reason } => {
                card.check(false, claim, reason);
                if !exceptions.contains(&place) {
                    exceptions.push(place);
                }
            }
            Finding::Unknown { reason } => {
                card.check(None, claim, reason);
                is_sure = false;
            }
        }
        if let Some(discriminant) = elimination.discriminant(step)?
            && ring.field == Field::Rationals
            && !is_helper
        {
            let (quadratic, _) = step.leading[0];
            card.aside(say!(
                "A real {} needs more: the discriminant of {} must satisfy {}.",
                x,
                h(quadratic),
                math![Math(ring).polynomial(&discriminant), '≥', 0]
            ));
        }
    }
    card.title = which_extend(&ring.field, is_sure, &exceptions);
    card.aside("By the extension theorem, a solution extends to one more variable unless all these coefficients vanish at it.");
    Ok(card)
}

fn which_extend(field: &Field, is_sure: bool, exceptions: &[Text]) -> Text {
    let closure =
        if *field == Field::Rationals { "the complex numbers" } else { "the algebraic closure" };
    if !is_sure {
        say!("Over {}, almost all do", closure)
    } else if exceptions.is_empty() {
        say!("Over {}, all do", closure)
    } else {
        say!("Over {}, all do except {}", closure, listed(exceptions))
    }
}

/// Applies the extension theorem to one variable, by the coefficients of its highest powers.
fn examine(elimination: &Elimination, step: &Extension, budget: &mut Budget) -> Result<Finding> {
    let math = Math(&elimination.whole.ring);
    let x = math.variable(step.variable);
    if step.leading.is_empty() {
        let reason = "No member starts with it, so any value will do.".into();
        return Ok(Finding::Always { reason });
    }
    if let Some((k, _)) = step.leading.iter().find(|(_, coefficient)| coefficient.is_constant()) {
        let reason = say!(
            "In {}, the highest power of {} has a constant coefficient, so there always is one.",
            h(*k),
            x
        );
        return Ok(Finding::Always { reason });
    }
    let coefficients =
        listed(step.leading.iter().map(|(_, coefficient)| math.polynomial(coefficient)));
    let opening = say!("The highest powers of {} have the coefficients {}", x, coefficients);
    if step.doubtful.is_whole_ring() {
        let reason = say!("{}, which never all vanish at a solution.", opening);
        return Ok(Finding::Always { reason });
    }
    let doubt = say!("{}. They can all vanish only {}", opening, place_of(&step.doubtful, budget)?);
    examine_doubtful(elimination, step, &doubt, budget)
}

/// Says what happens where all the coefficients vanish. `doubt` is the sentence that names that
/// place.
fn examine_doubtful(
    elimination: &Elimination,
    step: &Extension,
    doubt: &Text,
    budget: &mut Budget,
) -> Result<Finding> {
    let unknown = Finding::Unknown { reason: say!("{}. There the theorem says nothing.", doubt) };
    let Some(missed) = &step.missed else { return Ok(unknown) };
    if missed.is_whole_ring() {
        let reason = say!("{}, and trying that in the basis finds a value all the same.", doubt);
        return Ok(Finding::Always { reason });
    }
    let is_finite = missed.size(budget)?.dimension() == 0;
    let misses_all = missed.basis == step.doubtful.basis;
    if !is_finite && !misses_all {
        return Ok(unknown);
    }
    let place = place_of(missed, budget)?;
    let there = if misses_all { "there".into() } else { place.clone() };
    let mut reason = say!("{}. Trying that in the basis finds no value {}.", doubt, there);
    if let Some((k, constant)) = elimination.contradiction(missed, budget)? {
        let equation = math![Math(&elimination.whole.ring).polynomial(&constant), '=', 0];
        reason = say!("{} {} becomes {}.", reason, h(k), equation);
    }
    Ok(Finding::Except { place, reason })
}
