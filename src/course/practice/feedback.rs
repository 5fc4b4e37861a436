//! What a student is told about one answer: the likely cause and a hint, apart from the solution.

use super::{RemainderFault, Skip, SkipFault, SlipInS};
use crate::math::algebra::Polynomial;
use crate::math::buchberger::{Criteria, Moment, Pair, skip};
use crate::show::buchberger::pair::Reasons;
use crate::show::text::{Card, Math, Text, Tone, f, say};

pub(crate) fn wrong(title: &str, cause: impl Into<Text>, hint: impl Into<Text>) -> Card {
    let mut card = Card::titled(Tone::Fails, title).saying(cause);
    let hint = hint.into();
    if !hint.is_empty() {
        card.aside(say!("Hint: {}", hint));
    }
    card
}

pub fn wrong_skip(moment: Moment, pair: Pair, claim: Skip, fault: &SkipFault) -> Card {
    let (reasons, record) = (Reasons { moment, pair }, moment.record);
    let (math, lcm) = (Math(&record.ring), record.lcm(pair));
    let cause = match (claim, fault) {
        (Skip::Chain { via } | Skip::Extended { via }, SkipFault::Links(standing)) => {
            say!("{}.", reasons.obstacle(via, *standing))
        }
        (Skip::Chain { via }, SkipFault::Unmet) => {
            say!("{} does not divide the lcm {}.", reasons.lt(via), math.term(&lcm))
        }
        (Skip::Extended { via }, SkipFault::Unmet) => {
            let gcd = record.lt(pair.i).gcd(record.lt(pair.j));
            match gcd.divides(record.lt(via)) {
                true => say!(
                    "{} passes the lcm {} in a variable that the pair shares.",
                    reasons.lt(via),
                    math.term(&lcm)
                ),
                false => say!(
                    "{} neither divides the lcm {} nor is a multiple of the gcd {}.",
                    reasons.lt(via),
                    math.term(&lcm),
                    math.term(&gcd)
                ),
            }
        }
        (_, SkipFault::NoMiddle) => "A chain goes through a third polynomial of the list.".into(),
        _ => say!("The leading {terms} are not coprime: {}.", reasons.coprime()),
    };
    let hint = match skip::find(moment, pair, Criteria::Extended) {
        Some(_) => "this pair can be skipped, but for another reason.",
        None => "try each criterion in turn. If none applies, the pair has to be reduced.",
    };
    wrong("Not this skip", cause, hint)
}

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
    wrong(
        "Not the S-polynomial",
        cause,
        say!("{} Multiply each polynomial up to it, and subtract.", lcm),
    )
}

pub fn wrong_remainder(
    moment: Moment,
    pair: Pair,
    typed: &Polynomial,
    fault: &RemainderFault,
    first_divisor: Option<usize>,
) -> Card {
    let math = Math(&moment.record.ring);
    let cause = match fault {
        RemainderFault::Unfinished { term, divisor } => {
            let is_s = moment
                .record
                .s_polynomial(pair)
                .is_ok_and(|s| math.0.monic(&s) == math.0.monic(typed));
            let cause = match is_s {
                true => "This is the S-polynomial itself. What joins the list is its remainder.",
                false => {
                    "A remainder has no {term} that a leading {term} divides, in its tail either."
                }
            };
            let lead = Reasons { moment, pair }.lt(*divisor);
            return wrong(
                "The division is not finished",
                cause,
                say!("{} still divides {}.", lead, math.term(term)),
            );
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
    let hint = first_divisor.map_or(
        "does any leading {term} divide a {term} of the S-polynomial?".into(),
        |k| {
            say!(
                "begin with a multiple of {}, and subtract all of it, not only its leading {term}.",
                f(k)
            )
        },
    );
    wrong("Not a remainder of this division", cause, hint)
}

pub fn undecided() -> Card {
    Card::titled(Tone::Zero, "Not decided: it may well be right").saying(
        "There are too many ways to do this division to try them all, and none of those tried leaves your answer. To go on, take the solution.",
    )
}
