//! The question which pairs can be skipped: its solution, and the verdict on an answer.

use super::Problem;
use crate::course::hints::{Hints, Spot};
use crate::course::practice::Skip;
use crate::course::practice::feedback::wrong;
use crate::math::buchberger::Pair;
use crate::show::text::{Card, Math, Text, Tone, counted, f, math, say};

type Skips = [(Pair, Vec<Skip>)];

fn reason(problem: &Problem, pair: Pair, skip: Option<Skip>) -> Text {
    let (math, lt) = (Math(&problem.ring), |k: usize| problem.given[k].lt());
    let (ends, lcm) =
        (math.terms([lt(pair.i), lt(pair.j)]), math.term(&lt(pair.i).lcm(lt(pair.j))));
    match skip {
        Some(Skip::Coprime) => say!("skip it: the leading {terms} {} are coprime.", ends),
        Some(Skip::Chain { via }) => say!(
            "skip it: {} divides the lcm {}, and both links come earlier.",
            math.lead(via, lt(via)),
            lcm
        ),
        Some(Skip::Extended { via }) => say!(
            "skip it: {} meets the extended criterion for {}, and both links come earlier.",
            math.lead(via, lt(via)),
            ends
        ),
        None => say!(
            "reduce it: {} share a variable, and no middle {term} with two earlier links meets a criterion.",
            ends
        ),
    }
}

pub fn solution(problem: &Problem, skips: &Skips) -> Card {
    let count = skips.iter().filter(|(_, reasons)| !reasons.is_empty()).count();
    let mut card = Card::titled(
        Tone::Plain,
        say!("Of {}, {} can be skipped", counted(skips.len(), "pair"), count),
    );
    skips.iter().for_each(|(pair, reasons)| {
        card.row(*pair, reason(problem, *pair, reasons.first().copied()))
    });
    card
}

/// `claims` has one for each pair.
pub fn mark(problem: &Problem, skips: &Skips, claims: &[Option<Skip>]) -> (Card, Option<Hints>) {
    // A middle term that divides the lcm meets the extended criterion too, if the gcd divides it.
    let is_sound = |pair: &Pair, reasons: &[Skip], claim: Skip| match claim {
        Skip::Extended { via } if reasons.contains(&Skip::Chain { via }) => {
            let lt = |k: usize| problem.given[k].lt();
            crate::math::criteria::Triple::new(lt(pair.i), lt(via), lt(pair.j)).extended()
        }
        _ => reasons.contains(&claim),
    };
    let is_wrong = |((pair, reasons), claim): &(&(Pair, Vec<Skip>), &Option<Skip>)| {
        !claim.map_or(reasons.is_empty(), |claim| is_sound(pair, reasons, claim))
    };
    let mistakes = Vec::from_iter(skips.iter().zip(claims).filter(is_wrong));
    let Some(&((pair, reasons), claim)) = mistakes.first() else {
        return (Card::titled(Tone::New, "Right"), None);
    };
    let cause = if claim.is_some() {
        "In the first of them, the reason given does not hold."
    } else {
        "The first of them is reduced, and could be skipped."
    };
    let title = if mistakes.len() == 1 {
        "One pair is not right".into()
    } else {
        format!("{} pairs are not right", mistakes.len())
    };
    let lcm = problem.given[pair.i].lt().lcm(problem.given[pair.j].lt());
    let look = say!(
        "Look at the pair {}, whose lcm is {}. Do {} and {} share a variable? Which other marker lies within the lcm, and do its two links come earlier?",
        pair,
        Math(&problem.ring).term(&lcm),
        f(pair.i),
        f(pair.j)
    );
    let next = say!("For {}, {}", pair, reason(problem, *pair, reasons.first().copied()));
    (
        wrong(&title, cause, ""),
        Some(Hints { look, spot: Spot::among(&problem.given, f, Some((lcm, math!['?']))), next }),
    )
}
