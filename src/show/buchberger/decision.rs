//! These cards say whether the given polynomials are already a Gröbner basis.

use crate::error::Result;
use crate::math::algebra::{Division, Polynomial, Search};
use crate::math::buchberger::{Outcome, Pair, Record};
use crate::math::budget::Budget;
use crate::show::criteria::trial::add_search;
use crate::show::text::{Card, Keyword, Math, Text, Tone, counted, listed, s, say, step_link};

const MAX_LISTED: usize = 30;

/// Returns the verdict of a deciding run, and an account of its work. The run stopped at the pair
/// `failing`, which is `None` if the polynomials are a basis.
pub fn cards(record: &Record, failing: Option<Pair>, budget: &mut Budget) -> Result<Vec<Card>> {
    let verdict = match failing {
        None => is_a_basis(),
        Some(pair) => is_no_basis(record, pair, budget)?,
    };
    Ok(vec![verdict, work_done(record)])
}

fn is_a_basis() -> Card {
    let mut card = Card::titled(Tone::New, "Yes: it is a Gröbner basis already");
    card.text(say!(
        "Every pair is skipped for a reason or reduces to 0, so every pair has a {}.",
        Keyword::Representation
    ));
    card
}

fn is_no_basis(record: &Record, failing: Pair, budget: &mut Budget) -> Result<Card> {
    let math = Math(&record.ring);
    let s_polynomial = record.s_polynomial(failing)?;
    let division = Division::new(&record.ring, s_polynomial, record.given()).finish(budget)?;
    let remainder = division.rest();

    let title = say!("No: {} does not reduce to 0", s(failing.i, failing.j));
    let mut card = Card::titled(Tone::Fails, title);
    card.text(say!("Its remainder is {}.", math.with_lead(remainder)));
    card.text(say!(
        "That lies in the ideal, yet no leading {term} divides {}.",
        math.term(remainder.lt())
    ));
    Ok(card)
}

fn work_done(record: &Record) -> Card {
    let events = record.events();
    let reduced = events.iter().filter(|event| event.outcome.is_reduction()).count();
    let mut card = Card::labelled("The deciding run");
    card.text(say!(
        "Of {}, it skipped {} and had to reduce {}.",
        counted(record.after(0).waiting_count(), "pair"),
        events.len() - reduced,
        reduced
    ));
    add_pairs_with_outcome(&mut card, "to 0", record, Outcome::Zero);
    add_pairs_with_outcome(&mut card, "not to 0", record, Outcome::New);
    card.aside(
        "This is the same loop as in the steps. It stops at the first remainder other than 0.",
    );
    card
}

/// Adds a row that lists the first pairs with this outcome and counts the others, if there are any.
fn add_pairs_with_outcome(card: &mut Card, label: &str, record: &Record, outcome: Outcome) {
    let mut items = Vec::new();
    let mut others = 0;
    for (index, event) in record.events().iter().enumerate() {
        if event.outcome != outcome {
            continue;
        }
        if items.len() < MAX_LISTED {
            items.push(step_link(event.pair, index));
        } else {
            others += 1;
        }
    }
    if others > 0 {
        items.push(counted(others, "other").into());
    }
    if !items.is_empty() {
        card.row(label, listed(items));
    }
}

/// Says what the remainder of a pair tells, and whether the pair has a representation.
/// Returns a card, and one sentence that leads to it.
pub fn examined(
    math: Math,
    system: &[Polynomial],
    pair: Pair,
    remainder: &Polynomial,
    search: &Search,
) -> Result<(Card, Text)> {
    let name = s(pair.i, pair.j);
    if remainder.is_zero() {
        let mut card = Card::titled(Tone::Zero, say!("{} reduces to 0", name));
        add_search(&mut card, math, system, pair, search)?;
        let sentence = say!("So the quotients give it a {}.", Keyword::Representation);
        return Ok((card, sentence));
    }
    let mut card = Card::titled(Tone::Fails, say!("{} does not reduce to 0", name));
    add_search(&mut card, math, system, pair, search)?;
    if matches!(search, Search::Found(_)) {
        card.aside("Linear algebra on the multiples below the lcm found what division could not. The list is still no basis: some other pair has no representation.");
    }
    let sentence = say!(
        "What is left lies in the ideal, yet off the shaded squares. Has it a {} all the same?",
        Keyword::Representation
    );
    Ok((card, sentence))
}
