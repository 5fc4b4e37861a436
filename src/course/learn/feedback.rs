//! The verdict on an answer to an exercise, with the likely cause and a hint if it is wrong.

use super::wording::ranking;
use super::{Problem, Task};
use crate::course::practice::feedback::{undecided, wrong, wrong_remainder, wrong_s};
use crate::course::practice::{
    Judged, Move, Practice, Reached, Review, WORK, division_reaching, review_feedback, slip_in_s,
};
use crate::error::Result;
use crate::math::algebra::{Division, Polynomial, Term};
use crate::math::budget::Budget;
use crate::math::criteria::{Region, Triple};
use crate::show::text::{Card, Math, Text, Tone, f, g, lt, math, name, say};

fn slipped() -> Text {
    say!(
        "It does not differ from {} by a member of the ideal, so the arithmetic slipped somewhere.",
        name("p")
    )
}

fn right() -> Card {
    Card::titled(Tone::New, "Right")
}

/// The card has the tone `New` exactly if the answer is right. `typed` is one polynomial, or a whole basis.
pub fn mark(problem: &Problem, typed: &[Polynomial], budget: &mut Budget) -> Result<Card> {
    let (ring, list) = (&problem.ring, problem.parts().0);
    let expected = problem.answer(budget)?.unwrap_or_default();
    let one = typed.first().cloned().unwrap_or_default();
    let wants_term = matches!(
        problem.task,
        Task::Lcm | Task::Lead | Task::Chain | Task::Extended | Task::Neither
    );
    let mut card = match problem.task {
        Task::Basis => basis(problem, typed, budget)?,
        _ if wants_term && one.term_count() != 1 => {
            wrong("That is not one {term}", "A {term} is a product of variables.", "write it as x^2 y.")
        }
        Task::Lcm => lcm(problem, one.lt()),
        Task::Lead if one.lt() == list[0].lt() => right(),
        Task::Lead if list[0].terms().all(|term| term != one.lt()) => wrong(
            "Not the leading {term}",
            "It is not a {term} of this polynomial.",
            "compare its {terms} two at a time.",
        ),
        Task::Lead => {
            let above = list[0].terms().take_while(|&term| term != one.lt()).last();
            wrong(
                "Not the leading {term}",
                ranking(ring, above.unwrap_or(list[0].lt()), one.lt()),
                "hold that one against the others.",
            )
        }
        Task::Skips => return Err(crate::error::Error::bug("a list of skips was marked as a polynomial")),
Task::Chain | Task::Extended | Task::Neither => middle(problem, one.lt()),
        Task::S => match slip_in_s(ring, [&list[0], &list[1]], &one)? {
            Some(slip) => wrong_s(problem.record().now(), Problem::PAIR, slip),
            None if typed == expected => right(),
            None => Card::titled(Tone::New, "Right, up to scaling").saying(say!(
                "Books differ in the scaling. Ours is {}, and any multiple of it but 0 serves as well.",
                Math(ring).polynomial(&expected[0]),
            )),
        },
        Task::Next => {
            let mut practice = Practice { record: problem.record() };
            let first = practice.division(Problem::PAIR)?.steps().first().map(|step| step.divisor);
            match practice.play(Problem::PAIR, &Move::Remainder(one.clone()))? {
                Judged::Right => right(),
                Judged::WrongRemainder(fault) => {
                    wrong_remainder(practice.record.now(), Problem::PAIR, &one, &fault, first)
                }
                _ => undecided(),
            }
        }
        Task::Remainder => remainder(problem, &one, budget)?,
        Task::Count | Task::Normal | Task::Member if typed == expected => right(),
        Task::Count => wrong(
            "Not the number",
            if one.is_constant() {
                "Each solution counts as often as its multiplicity."
            } else {
                "The answer is a number."
            },
            "find a Gröbner basis, and count the {terms} that no leading {term} divides.",
        ),
        Task::Normal | Task::Member => {
            let is_equivalent =
                [problem.ideal(budget)?.normal_form(&one, budget)?] == expected[..];
            let cause = match is_equivalent {
                true => {
                    say!(
                        "It differs from {} by a member of the ideal, but a leading {term} of the basis still divides one of its {terms}.",
                        math!['p'],
                    )
                }
                false => slipped(),
            };
            wrong(
                "Not the normal form",
                cause,
                "divide by a Gröbner basis, not by the given polynomials.",
            )
        }
    };
    if card.tone == Tone::New && wants_term && one != ring.monic(&one) {
        card.text(say!(
            "A coefficient is no part of a {term}, so the {term} itself is {}.",
            Math(ring).term(one.lt())
        ));
    }
    Ok(card)
}

fn lcm(problem: &Problem, typed: &Term) -> Card {
    let [a, b] = problem.ends();
    let cause = match [a, b].into_iter().find(|end| !end.divides(typed)) {
        _ if *typed == a.lcm(b) => return right(),
        _ if *typed == a.gcd(b) => "That is the gcd.".into(),
        Some(end) => say!("It is not a multiple of {}.", Math(&problem.ring).term(end)),
        None => "It is a common multiple, but not the least.".into(),
    };
    wrong("Not the lcm", cause, "take the larger exponent of each variable.")
}

fn middle(problem: &Problem, typed: &Term) -> Card {
    let [first, last] = problem.ends();
    let triple = Triple::new(first, typed, last);
    match (problem.task, triple.region()) {
        _ if problem.accepts(typed) => right(),
        (Task::Neither, _) => wrong(
            "Not this {term}",
            "It meets one of the criteria.",
            "pass the lcm in a variable that both ends have.",
        ),
        (Task::Chain, Region::Chain) => wrong(
            "Nearly",
            "It meets the criterion, but it divides one of the ends.",
            "pass each end in one variable, and stay within the lcm.",
        ),
        (Task::Chain, _) => {
            let lcm = Math(&problem.ring).term(&first.lcm(last));
            wrong(
                "Not this {term}",
                say!("It does not divide the lcm {}.", lcm),
                "no exponent may pass the lcm’s.",
            )
        }
        (_, Region::Chain) => wrong(
            "Not this {term}",
            "It divides the lcm, so Buchberger’s chain criterion accepts it already.",
            "pass the lcm in a variable that one end lacks.",
        ),
        _ if !triple.div() => wrong(
            "Not this {term}",
            say!("It is not a multiple of the gcd {}.", Math(&problem.ring).term(&first.gcd(last))),
            "start from the gcd, and raise a variable that one end lacks.",
        ),
        _ => wrong(
            "Not this {term}",
            say!(
                "It passes the lcm {} in a variable that both ends have.",
                Math(&problem.ring).term(&first.lcm(last))
            ),
            "pass the lcm only in a variable that one end lacks.",
        ),
    }
}

fn remainder(problem: &Problem, typed: &Polynomial, budget: &mut Budget) -> Result<Card> {
    let (ring, (list, dividend)) = (&problem.ring, problem.parts());
    let (dividend, further) =
        (dividend.cloned().unwrap_or_default(), Division::new(ring, typed.clone(), list));
    if let Some((target, k)) = further.target().zip(further.fitting().next()) {
        let hint = say!("{} still divides {}.", lt(f(k)), Math(ring).term(&target.term));
        return Ok(wrong(
            "The division is not finished",
            "A remainder has no {term} that a leading {term} divides.",
            hint,
        ));
    }

    let is_equivalent =
        problem.ideal(budget)?.normal_form(&ring.subtract(&dividend, typed), budget)?.is_zero();
    // The search goes up to a factor, so its lines are followed to see what they leave.
    let leaves = |lines: &[(usize, Term)], budget: &mut Budget| -> Result<Polynomial> {
        let mut division = Division::new(ring, dividend.clone(), list);
        for (k, multiplier) in lines {
            let target = multiplier.times(list[*k].lt())?;
            let place = division.rest().terms().position(|term| *term == target);
            division.step_at(place.ok_or_else(crate::error::Error::unverified)?, *k, budget)?;
        }
        Ok(division.rest().clone())
    };
    let cause = match (division_reaching(ring, &dividend, list, typed, WORK), is_equivalent) {
        (Reached::By(lines), true) if leaves(&lines, budget)? == *typed => return Ok(right()),
        (Reached::Undecided, true) => return Ok(undecided()),
        (Reached::By(_), _) => {
            "It is a multiple of a remainder. A remainder is not rescaled.".into()
        }
        (_, true) => {
            say!(
                "It differs from {} by a member of the ideal, but no choice of divisors leaves it.",
                math!['p']
            )
        }
        (_, false) => slipped(),
    };
    Ok(wrong(
        "Not a remainder of this division",
        cause,
        "subtract the whole multiple of a divisor, not only its leading {term}.",
    ))
}

fn basis(problem: &Problem, typed: &[Polynomial], budget: &mut Budget) -> Result<Card> {
    let found = Review::of(&problem.ring, &problem.given, typed, budget)?;
    let mut card = review_feedback::verdict(&problem.ring, typed, &found, "Nearly");
    if !found.is_right() || found.needless.is_some() || found.reducible.is_some() {
        card.tone = Tone::Fails;
        card.formulas(
            typed
                .iter()
                .enumerate()
                .take(12)
                .map(|(k, h)| math![g(k), '=', Math(&problem.ring).polynomial(h)]),
        );
    }
    Ok(card)
}
