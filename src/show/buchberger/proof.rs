//! These cards show the representation of a settled pair, and what a forbidden skip would have led
//! to.

use crate::error::Result;
use crate::math::algebra::{Division, Search, Term, find_representation};
use crate::math::buchberger::{
    Event, Moment, Outcome, Pair, Record, Run, Settings, representation,
};
use crate::math::budget::Budget;
use crate::show::criteria::evidence::chain_identity;
use crate::show::criteria::trial::{add_representation, add_search};
use crate::show::text::{Card, Formula, Math, Tone, counted, f, math, s, say};

const MAX_LISTED: usize = 24;

/// Shows the representation of the pair that the event with this index settled.
/// There may be two searches, and `budget` gives each an allowance of its own.
pub fn identity(record: &Record, index: usize, budget: impl Fn() -> Budget) -> Result<Card> {
    let Event { pair, outcome, .. } = record.events()[index];
    let math = Math(&record.ring);
    let before = record.after(index);
    let found = representation(record, pair, &mut budget())?;
    let mut card = Card::labelled("Its representation");
    match outcome {
        Outcome::Coprime => card.text("It is built from the two tails."),
        Outcome::Extended { .. } => card.text("It is built from the tails of the cofactors, once the gcd of the two polynomials is taken out."),
        Outcome::Zero => card.text("It is read off the quotients of the division."),
        Outcome::New => card.text("It is read off the quotients of the division, and its remainder."),
        Outcome::Chain { via } | Outcome::Discarded { via, .. } => {
            let leads: Vec<Term> = before.polynomials().iter().map(|g| g.lt().clone()).collect();
            card.formula(chain_identity(math, &leads, &[pair.i, via, pair.j])?);
            card.text("Putting in the representations of the two links gives:");
        }
    }
    add_representation(&mut card, math, record.polynomials(), pair, &found)?;
    let known = record.after(index + 1).known;
    if let Some((later, _)) = found.parts().find(|&(k, _)| k >= known) {
        card.aside(say!(
            "It uses {}, which joins the list when a link is reduced later.",
            f(later)
        ));
    }
    if outcome == Outcome::New {
        add_search_without_remainder(&mut card, before, pair, &mut budget())?;
    }
    Ok(card)
}

/// Says whether a pair had a representation even before its remainder joined the list.
fn add_search_without_remainder(
    card: &mut Card,
    before: Moment,
    pair: Pair,
    budget: &mut Budget,
) -> Result<()> {
    let ring = &before.record.ring;
    let search = find_representation(ring, before.polynomials(), pair.i, pair.j, budget)?;
    card.heading(say!("Had it one without {}?", f(before.known)));
    add_search(card, Math(ring), before.polynomials(), pair, &search)?;
    if matches!(search, Search::Found(_)) {
        card.aside("So a pair can have a representation that division does not find.");
    }
    Ok(())
}

/// Skips the pair of this event through the polynomial `via`, against the rules. Then it finishes
/// the run, and says whether the result is a Gröbner basis.
pub fn what_if(
    record: &Record,
    index: usize,
    via: usize,
    settings: Settings,
    budget: &mut Budget,
) -> Result<Card> {
    let pair = record.events()[index].pair;
    let ring = &record.ring;
    let math = Math(ring);
    let mut wrong = record.until(index);
    wrong.skip(pair, Outcome::Extended { via });
    let mut run = Run::resume(wrong, settings);
    run.finish(budget)?;
    let set = run.record().polynomials();
    let failing = Run::new(ring.clone(), set.to_vec(), Settings::default()).decide(budget)?;

    let title = match failing {
        Some(_) => "The run would end with a set that is no Gröbner basis",
        None => "This time a later pair would make up for it",
    };
    let mut card = Card::titled(Tone::Fails, title);
    card.label = "What if we skipped it anyway? This is wrong on purpose".into();
    card.text(say!(
        "With every other pair settled by the rules, it would stop at {}:",
        counted(set.len(), "polynomial")
    ));
    let mut shown: Vec<Formula> = math.system(set).take(MAX_LISTED).collect();
    if set.len() > MAX_LISTED {
        shown.push(math!['…']);
    }
    card.formulas(shown);
    if let Some(failing) = failing {
        let s_polynomial = run.record().s_polynomial(failing)?;
        let division = Division::new(ring, s_polynomial, set).finish(budget)?;
        let remainder = division.rest();
        card.check(
            false,
            say!("{} reduces to {}", s(failing.i, failing.j), math.with_lead(remainder)),
            say!(
                "that lies in the ideal, yet no leading {term} divides {}",
                math.term(remainder.lt())
            ),
        );
    } else {
        card.text("That is a Gröbner basis, but by luck: no theorem promised it.");
    }
    card.aside("Nothing here is used anywhere else. The real run reduces the pair.");
    Ok(card)
}
