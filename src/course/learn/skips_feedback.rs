//! This module writes the solution to the question which pairs can be skipped, and marks an answer to it.

use super::{PairSkips, Problem};
use crate::course::hints::{Hints, Spot, asked};
use crate::course::practice::Skip;
use crate::course::practice::feedback::{right, wrong};
use crate::show::text::{Card, Math, Text, Tone, counted, f, say};

/// Says what to do with a pair, and why.
fn explanation(problem: &Problem, skips: &PairSkips) -> Text {
    let math = Math(&problem.ring);
    let pair = skips.pair;
    let ends = math.terms([problem.lt(pair.i), problem.lt(pair.j)]);
    match skips.first_reason() {
        Some(Skip::Coprime) => say!("skip it: the leading {terms} {} are coprime.", ends),
        Some(Skip::Chain { via }) => say!(
            "skip it: {} divides the lcm {}, and both links come earlier.",
            math.lead(via, problem.lt(via)),
            math.term(&problem.lcm(pair))
        ),
        Some(Skip::Extended { via }) => say!(
            "skip it: {} meets the extended criterion for {}, and both links come earlier.",
            math.lead(via, problem.lt(via)),
            ends
        ),
        None => say!(
            "reduce it: {} share a variable, and no middle {term} with two earlier links meets a criterion.",
            ends
        ),
    }
}

/// Writes the solution, with one row for each pair.
pub fn solution(problem: &Problem, pairs: &[PairSkips]) -> Card {
    let skipped = pairs.iter().filter(|skips| !skips.reasons.is_empty()).count();
    let title = say!("Of {}, {} can be skipped", counted(pairs.len(), "pair"), skipped);
    let mut card = Card::titled(Tone::Plain, title);
    for skips in pairs {
        card.row(skips.pair, explanation(problem, skips));
    }
    card
}

/// Marks an answer, which has one claim for each pair. The claim `None` means that the pair is reduced.
/// A wrong answer gets hints for its first mistake.
pub fn mark(
    problem: &Problem,
    pairs: &[PairSkips],
    claims: &[Option<Skip>],
) -> (Card, Option<Hints>) {
    let mut mistakes =
        pairs.iter().zip(claims).filter(|&(skips, &claim)| !holds(problem, skips, claim));
    let Some((first, claim)) = mistakes.next() else { return (right(), None) };
    let title = match 1 + mistakes.count() {
        1 => "One pair is not right".into(),
        count => format!("{count} pairs are not right"),
    };
    let cause = if claim.is_some() {
        "In the first of them, the reason given does not hold."
    } else {
        "The first of them is reduced, and could be skipped."
    };
    (wrong(&title, cause, ""), Some(hints(problem, first)))
}

/// Tells whether a claim about one pair is right.
fn holds(problem: &Problem, skips: &PairSkips, claim: Option<Skip>) -> bool {
    let Some(claim) = claim else { return skips.reasons.is_empty() };
    // A middle term that divides the lcm meets the extended criterion too, if the gcd divides it.
    if let Skip::Extended { via } = claim
        && skips.reasons.contains(&Skip::Chain { via })
    {
        return problem.triple(skips.pair, via).extended();
    }
    skips.reasons.contains(&claim)
}

fn hints(problem: &Problem, skips: &PairSkips) -> Hints {
    let pair = skips.pair;
    let lcm = problem.lcm(pair);
    let look = say!(
        "Look at the pair {}, whose lcm is {}. Do {} and {} share a variable? Which other marker lies within the lcm, and do its two links come earlier?",
        pair,
        Math(&problem.ring).term(&lcm),
        f(pair.i),
        f(pair.j)
    );
    let next = say!("For {}, {}", pair, explanation(problem, skips));
    Hints { look, spot: Spot::among(&problem.given, f, asked(&lcm)), next }
}
