//! This module tells a student about one answer. A wrong answer gets its likely cause and a hint, but
//! not the solution.

use super::{RemainderFault, Skip, SkipFault, SlipInS};
use crate::math::algebra::{Polynomial, Term};
use crate::math::buchberger::{Criteria, Moment, Pair, skip};
use crate::show::buchberger::pair::Reasons;
use crate::show::text::{Card, Math, Text, Tone, f, say};

/// Makes the verdict on a right answer.
pub(crate) fn right() -> Card {
    Card::titled(Tone::New, "Right")
}

/// Makes the verdict on a wrong answer. An empty hint is left out.
pub(crate) fn wrong(title: &str, cause: impl Into<Text>, hint: impl Into<Text>) -> Card {
    let mut card = Card::titled(Tone::Fails, title).saying(cause);
    let hint = hint.into();
    if !hint.is_empty() {
        card.aside(say!("Hint: {}", hint));
    }
    card
}

/// Makes the verdict on a skip that the criteria do not allow.
pub fn wrong_skip(moment: Moment, pair: Pair, claim: Skip, fault: &SkipFault) -> Card {
    let reasons = Reasons { moment, pair };
    let cause = match (claim, fault) {
        (Skip::Chain { via } | Skip::Extended { via }, SkipFault::Links(standing)) => {
            say!("{}.", reasons.obstacle(via, *standing))
        }
        (Skip::Chain { via }, SkipFault::Unmet) => {
            let lcm = Math(&moment.record.ring).term(&moment.record.lcm(pair));
            say!("{} does not divide the lcm {}.", reasons.lt(via), lcm)
        }
        (Skip::Extended { via }, SkipFault::Unmet) => why_not_extended(moment, pair, via),
        (_, SkipFault::NoMiddle) => "A chain goes through a third polynomial of the list.".into(),
        _ => say!("The leading {terms} are not coprime: {}.", reasons.coprime()),
    };
    let hint = if skip::find(moment, pair, Criteria::Extended).is_some() {
        "this pair can be skipped, but for another reason."
    } else {
        "try each criterion in turn. If none applies, the pair has to be reduced."
    };
    wrong("Not this skip", cause, hint)
}

/// Says why the leading term of the polynomial `via` does not meet the extended criterion for a pair.
fn why_not_extended(moment: Moment, pair: Pair, via: usize) -> Text {
    let record = moment.record;
    let math = Math(&record.ring);
    let middle = Reasons { moment, pair }.lt(via);
    let lcm = math.term(&record.lcm(pair));
    let gcd = record.lt(pair.i).gcd(record.lt(pair.j));
    if gcd.divides(record.lt(via)) {
        say!("{} passes the lcm {} in a variable that the pair shares.", middle, lcm)
    } else {
        say!(
            "{} neither divides the lcm {} nor is a multiple of the gcd {}.",
            middle,
            lcm,
            math.term(&gcd)
        )
    }
}

/// Makes the verdict on a wrong S-polynomial.
pub fn wrong_s(moment: Moment, pair: Pair, slip: SlipInS) -> Card {
    let cause = match slip {
        SlipInS::Added => {
            "It looks as if the two multiples were added. They are subtracted, so that the leading terms cancel."
        }
        SlipInS::SignOfTail => {
            "It looks as if the minus sign reached only the leading {term} of the second multiple."
        }
        SlipInS::CoefficientsIgnored => {
            "It looks as if the leading coefficients were left out. Each multiplier divides by one."
        }
        SlipInS::TailsNotMultiplied => {
            "It looks as if only the leading {terms} were multiplied. The tails are multiplied too."
        }
        SlipInS::MultipliersSwapped => "It looks as if the two multipliers were swapped.",
        SlipInS::NotLeast => {
            "It looks as if the product of the leading {terms} was used in place of their lcm."
        }
        SlipInS::NotCancelled => {
            "It has a {term} as great as the lcm. In an S-polynomial that term cancels."
        }
        SlipInS::Coefficients => "The {terms} are right, but a sign or a coefficient is not.",
        SlipInS::Unknown => "Check which {terms} lead under this order, and multiply every {term}.",
    };
    let lcm = Reasons { moment, pair }.lcm();
    let hint = say!("{} Multiply each polynomial up to it, and subtract.", lcm);
    wrong("Not the S-polynomial", cause, hint)
}

/// Makes the verdict on a wrong remainder. `first_divisor` is the divisor with which the textbook's
/// division begins, or `None` if that division has no line.
pub fn wrong_remainder(
    moment: Moment,
    pair: Pair,
    typed: &Polynomial,
    fault: &RemainderFault,
    first_divisor: Option<usize>,
) -> Card {
    let cause = match fault {
        RemainderFault::Unfinished { term, divisor } => {
            return unfinished(moment, pair, typed, term, *divisor);
        }
        RemainderFault::Coefficients => {
            "The {terms} are right, but a sign or a coefficient is not."
        }
        RemainderFault::OutsideIdeal => {
            "It is not in the ideal, so the arithmetic slipped somewhere."
        }
        RemainderFault::Unreachable if typed.is_zero() => {
            "No choice of divisors takes this S-polynomial to 0. A {term} that no leading {term} divides stays."
        }
        RemainderFault::Unreachable => "It lies in the ideal, but no choice of divisors leaves it.",
    };
    let hint = match first_divisor {
        Some(k) => say!(
            "begin with a multiple of {}, and subtract all of it, not only its leading {term}.",
            f(k)
        ),
        None => "does any leading {term} divide a {term} of the S-polynomial?".into(),
    };
    wrong("Not a remainder of this division", cause, hint)
}

/// Makes the verdict on a remainder in which `divisor` can still cancel `term`.
fn unfinished(moment: Moment, pair: Pair, typed: &Polynomial, term: &Term, divisor: usize) -> Card {
    let ring = &moment.record.ring;
    let s_polynomial = moment.record.s_polynomial(pair);
    let is_undivided = s_polynomial.is_ok_and(|s| ring.monic(&s) == ring.monic(typed));
    let cause = if is_undivided {
        "This is the S-polynomial itself. What joins the list is its remainder."
    } else {
        "A remainder has no {term} that a leading {term} divides, in its tail either."
    };
    let leading_term = Reasons { moment, pair }.lt(divisor);
    let hint = say!("{} still divides {}.", leading_term, Math(ring).term(term));
    wrong("The division is not finished", cause, hint)
}

/// Makes the verdict on a remainder that the search could neither confirm nor rule out.
pub fn undecided() -> Card {
    Card::titled(Tone::Zero, "Not decided: it may well be right").saying(
        "There are too many ways to do this division to try them all, and none of those tried leaves your answer. To go on, take the solution.",
    )
}
