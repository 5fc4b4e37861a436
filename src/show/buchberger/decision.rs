//! Whether the given polynomials are a Gröbner basis already.

use crate::error::Result;
use crate::math::algebra::{Division, Polynomial, Search};
use crate::math::buchberger::{Outcome, Pair, Record};
use crate::math::budget::Budget;
use crate::show::criteria::trial::add_search;
use crate::show::text::{Card, Keyword, Math, Text, Tone, counted, listed, s, say, step_link};

const MAX_LISTED: usize = 30;

/// `record` is that of a deciding run, which stopped at `failing`.
pub fn cards(record: &Record, failing: Option<Pair>, budget: &mut Budget) -> Result<Vec<Card>> {
    let math = Math(&record.ring);
    let verdict = match failing {
        None => Card::titled(Tone::New, "Yes: it is a Gröbner basis already").saying(say!(
            "Every pair is skipped for a reason or reduces to 0, so every pair has a {}.",
            Keyword::Representation
        )),
        Some(pair) => {
            let division = Division::new(&record.ring, record.s_polynomial(pair)?, record.given())
                .finish(budget)?;
            let rest = division.rest();
            let mut card =
                Card::titled(Tone::Fails, say!("No: {} does not reduce to 0", s(pair.i, pair.j)));
            card.text(say!("Its remainder is {}.", math.with_lead(rest)));
            card.text(say!(
                "That lies in the ideal, yet no leading {term} divides {}.",
                math.term(rest.lt())
            ));
            card
        }
    };

    let reduced: Vec<_> = record
        .events()
        .iter()
        .enumerate()
        .filter(|(_, event)| event.outcome.is_reduction())
        .collect();
    let mut work = Card::labelled("The deciding run").saying(say!(
        "Of {}, it skipped {} and had to reduce {}.",
        counted(record.after(0).waiting_count(), "pair"),
        record.events().len() - reduced.len(),
        reduced.len()
    ));
    for (outcome, words) in [(Outcome::Zero, "to 0"), (Outcome::New, "not to 0")] {
        let pairs: Vec<_> = reduced.iter().filter(|(_, event)| event.outcome == outcome).collect();
        let links = pairs.iter().take(MAX_LISTED).map(|(at, event)| step_link(event.pair, *at));
        let others =
            (pairs.len() > MAX_LISTED).then(|| counted(pairs.len() - MAX_LISTED, "other").into());
        if !pairs.is_empty() {
            work.row(words, listed(links.chain(others)));
        }
    }
    work.aside(
        "This is the same loop as in the steps. It stops at the first remainder other than 0.",
    );
    Ok(vec![verdict, work])
}

/// What a pair's remainder tells, with whether it has a representation, and that in one sentence.
pub fn examined(
    math: Math,
    system: &[Polynomial],
    pair: Pair,
    remainder: &Polynomial,
    search: &Search,
) -> Result<(Card, Text)> {
    let name = s(pair.i, pair.j);
    let (mut card, sentence) = match remainder.is_zero() {
        true => (
            Card::titled(Tone::Zero, say!("{} reduces to 0", name)),
            say!("So the quotients give it a {}.", Keyword::Representation),
        ),
        false => (
            Card::titled(Tone::Fails, say!("{} does not reduce to 0", name)),
            say!(
                "What is left lies in the ideal, yet off the shaded squares. Has it a {} all the same?",
                Keyword::Representation
            ),
        ),
    };
    add_search(&mut card, math, system, pair, search)?;
    if !remainder.is_zero() && matches!(search, Search::Found(_)) {
        card.aside("Linear algebra on the multiples below the lcm found what division could not. The list is still no basis: some other pair has no representation.");
    }
    Ok((card, sentence))
}
