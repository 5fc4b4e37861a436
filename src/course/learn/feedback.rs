//! This module gives the verdict on an answer to an exercise. A wrong answer also gets its likely cause
//! and a hint.

use super::wording::ranking;
use super::{Problem, Task};
use crate::course::practice::feedback::{right, undecided, wrong, wrong_remainder, wrong_s};
use crate::course::practice::{
    Cancellable, DivisionLine, Judged, Move, Practice, Reached, Review, division_reaching,
    review_feedback, slip_in_s,
};
use crate::error::{Error, Result};
use crate::limits::MAX_PRACTICE_WORK;
use crate::math::algebra::{Division, Polynomial, Term};
use crate::math::budget::Budget;
use crate::math::criteria::{Region, Triple};
use crate::show::text::{Card, Math, Text, Tone, f, g, lt, math, name, say};

/// The verdict on a wrong basis repeats at most this many of its members.
const SHOWN_MEMBERS: usize = 12;

/// Marks an answer. `typed` is one polynomial, or a whole basis.
///
/// The card has the tone `New` exactly if the answer is right.
pub fn mark(problem: &Problem, typed: &[Polynomial], budget: &mut Budget) -> Result<Card> {
    let expected = problem.answer(budget)?.unwrap_or_default();
    let polynomial = &typed.first().cloned().unwrap_or_default();
    Ok(match problem.task {
        Task::Basis => basis(problem, typed, budget)?,
        Task::Lcm => single_term(problem, polynomial, lcm),
        Task::Lead => single_term(problem, polynomial, leading_term),
        Task::Chain | Task::Extended | Task::Neither => {
            single_term(problem, polynomial, middle_term)
        }
        Task::Skips => return Err(Error::bug("a list of skips was marked as a polynomial")),
        Task::Next => next_polynomial(problem, polynomial)?,
        Task::Remainder => remainder(problem, polynomial, budget)?,
        Task::S => s_polynomial(problem, polynomial, &expected[0])?,
        Task::Count | Task::Normal | Task::Member if typed == expected => right(),
        Task::Count => wrong_count(polynomial),
        Task::Normal | Task::Member => wrong_normal_form(problem, polynomial, &expected, budget)?,
    })
}

/// Marks an answer that should be one term, by handing that term to `verdict`. A coefficient is
/// forgiven, with a remark.
fn single_term(
    problem: &Problem,
    typed: &Polynomial,
    verdict: fn(&Problem, &Term) -> Card,
) -> Card {
    if typed.term_count() != 1 {
        return wrong(
            "That is not one {term}",
            "A {term} is a product of variables.",
            "write it as x^2 y.",
        );
    }
    let mut card = verdict(problem, typed.lt());
    if card.tone == Tone::New && *typed != problem.ring.monic(typed) {
        let term = Math(&problem.ring).term(typed.lt());
        card.text(say!("A coefficient is no part of a {term}, so the {term} itself is {}.", term));
    }
    card
}

fn lcm(problem: &Problem, typed: &Term) -> Card {
    let [first, last] = problem.ends();
    if *typed == first.lcm(last) {
        return right();
    }
    let cause = if *typed == first.gcd(last) {
        "That is the gcd.".into()
    } else if let Some(end) = [first, last].into_iter().find(|end| !end.divides(typed)) {
        say!("It is not a multiple of {}.", Math(&problem.ring).term(end))
    } else {
        "It is a common multiple, but not the least.".into()
    };
    wrong("Not the lcm", cause, "take the larger exponent of each variable.")
}

fn leading_term(problem: &Problem, typed: &Term) -> Card {
    let given = &problem.given[0];
    let title = "Not the leading {term}";
    match given.terms().position(|term| term == typed) {
        Some(0) => right(),
        Some(place) => {
            let next_larger = &given.monomials()[place - 1].term;
            let cause = ranking(&problem.ring, next_larger, typed);
            wrong(title, cause, "hold that one against the others.")
        }
        None => wrong(
            title,
            "It is not a {term} of this polynomial.",
            "compare its {terms} two at a time.",
        ),
    }
}

fn middle_term(problem: &Problem, typed: &Term) -> Card {
    if problem.accepts(typed) {
        return right();
    }
    let math = Math(&problem.ring);
    let [first, last] = problem.ends();
    let triple = Triple::new(first, typed, last);
    let lcm = math.term(&first.lcm(last));
    let title = "Not this {term}";
    match (problem.task, triple.region()) {
        (Task::Neither, _) => wrong(
            title,
            "It meets one of the criteria.",
            "pass the lcm in a variable that both ends have.",
        ),
        (Task::Chain, Region::Chain) => wrong(
            "Nearly",
            "It meets the criterion, but it divides one of the ends.",
            "pass each end in one variable, and stay within the lcm.",
        ),
        (Task::Chain, _) => wrong(
            title,
            say!("It does not divide the lcm {}.", lcm),
            "no exponent may pass the lcm’s.",
        ),
        // From here on, the task is to meet the extended criterion alone.
        (_, Region::Chain) => wrong(
            title,
            "It divides the lcm, so Buchberger’s chain criterion accepts it already.",
            "pass the lcm in a variable that one end lacks.",
        ),
        _ if !triple.div() => wrong(
            title,
            say!("It is not a multiple of the gcd {}.", math.term(&first.gcd(last))),
            "start from the gcd, and raise a variable that one end lacks.",
        ),
        _ => wrong(
            title,
            say!("It passes the lcm {} in a variable that both ends have.", lcm),
            "pass the lcm only in a variable that one end lacks.",
        ),
    }
}

fn s_polynomial(problem: &Problem, typed: &Polynomial, expected: &Polynomial) -> Result<Card> {
    let pair = [&problem.given[0], &problem.given[1]];
    if let Some(slip) = slip_in_s(&problem.ring, pair, typed)? {
        return Ok(wrong_s(problem.record().now(), Problem::PAIR, slip));
    }
    if typed == expected {
        return Ok(right());
    }
    let remark = say!(
        "Books differ in the scaling. Ours is {}, and any multiple of it but 0 serves as well.",
        Math(&problem.ring).polynomial(expected),
    );
    Ok(Card::titled(Tone::New, "Right, up to scaling").saying(remark))
}

/// Marks the polynomial that the first pair is said to add to the list, as Practice would.
fn next_polynomial(problem: &Problem, typed: &Polynomial) -> Result<Card> {
    let mut practice = Practice { record: problem.record() };
    let first_divisor = practice.first_divisor(Problem::PAIR)?;
    let judged = practice.play(Problem::PAIR, &Move::Remainder(typed.clone()))?;
    Ok(match judged {
        Judged::Right => right(),
        Judged::WrongRemainder(fault) => {
            wrong_remainder(practice.record.now(), Problem::PAIR, typed, &fault, first_divisor)
        }
        _ => undecided(),
    })
}

fn wrong_count(typed: &Polynomial) -> Card {
    let cause = if typed.is_constant() {
        "Each solution counts as often as its multiplicity."
    } else {
        "The answer is a number."
    };
    let hint = "find a Gröbner basis, and count the {terms} that no leading {term} divides.";
    wrong("Not the number", cause, hint)
}

fn wrong_normal_form(
    problem: &Problem,
    typed: &Polynomial,
    expected: &[Polynomial],
    budget: &mut Budget,
) -> Result<Card> {
    let normal_form = problem.ideal(budget)?.normal_form(typed, budget)?;
    let cause = if expected == [normal_form] {
        say!(
            "It differs from {} by a member of the ideal, but a leading {term} of the basis still divides one of its {terms}.",
            math!['p'],
        )
    } else {
        arithmetic_slipped()
    };
    Ok(wrong(
        "Not the normal form",
        cause,
        "divide by a Gröbner basis, not by the given polynomials.",
    ))
}

fn arithmetic_slipped() -> Text {
    say!(
        "It does not differ from {} by a member of the ideal, so the arithmetic slipped somewhere.",
        name("p")
    )
}

/// Marks a remainder. It is right if any legal division leaves it, and not only the textbook's.
fn remainder(problem: &Problem, typed: &Polynomial, budget: &mut Budget) -> Result<Card> {
    let ring = &problem.ring;
    let list = problem.list();
    let further = Division::new(ring, typed.clone(), list);
    if let Some(Cancellable { target, divisor }) = Cancellable::next_in(&further) {
        let cause = "A remainder has no {term} that a leading {term} divides.";
        let hint = say!("{} still divides {}.", lt(f(divisor)), Math(ring).term(&target.term));
        return Ok(wrong("The division is not finished", cause, hint));
    }

    let dividend = problem.dividend();
    let difference = ring.subtract(&dividend, typed);
    let is_equivalent = problem.ideal(budget)?.normal_form(&difference, budget)?.is_zero();
    let cause = match division_reaching(ring, &dividend, list, typed, MAX_PRACTICE_WORK) {
        Reached::By(lines) => {
            // The search ignores a constant factor, so its lines are followed to see what they leave.
            if is_equivalent && remainder_after(problem, &lines, budget)? == *typed {
                return Ok(right());
            }
            "It is a multiple of a remainder. A remainder is not rescaled.".into()
        }
        _ if !is_equivalent => arithmetic_slipped(),
        Reached::Undecided => return Ok(undecided()),
        Reached::Never => say!(
            "It differs from {} by a member of the ideal, but no choice of divisors leaves it.",
            math!['p']
        ),
    };
    let hint = "subtract the whole multiple of a divisor, not only its leading {term}.";
    Ok(wrong("Not a remainder of this division", cause, hint))
}

/// Carries out these lines of a division on the problem's dividend, and returns what is left.
fn remainder_after(
    problem: &Problem,
    lines: &[DivisionLine],
    budget: &mut Budget,
) -> Result<Polynomial> {
    let list = problem.list();
    let mut division = Division::new(&problem.ring, problem.dividend(), list);
    for line in lines {
        let target = line.multiplier.times(list[line.divisor].lt())?;
        let place = division.rest().terms().position(|term| *term == target);
        let place = place.ok_or_else(Error::unverified)?;
        division.step_at(place, line.divisor, budget)?;
    }
    Ok(division.rest().clone())
}

/// Marks a basis. The exercise asks for the reduced one, so any other Gröbner basis is only nearly right.
fn basis(problem: &Problem, typed: &[Polynomial], budget: &mut Budget) -> Result<Card> {
    let math = Math(&problem.ring);
    let review = Review::of(&problem.ring, &problem.given, typed, budget)?;
    let mut card = review_feedback::verdict(&problem.ring, typed, &review, "Nearly");
    if !review.is_right() || review.needless.is_some() || review.reducible.is_some() {
        card.tone = Tone::Fails;
        let shown = typed.iter().enumerate().take(SHOWN_MEMBERS);
        card.formulas(shown.map(|(k, member)| math![g(k), '=', math.polynomial(member)]));
    }
    Ok(card)
}
