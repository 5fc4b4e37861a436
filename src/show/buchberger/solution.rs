//! This module writes out a whole run, from the system to its reduced basis.

use super::division::replay;
use super::{ending, pair};
use crate::error::Result;
use crate::math::algebra::{Field, Ring};
use crate::math::buchberger::{Criteria, Ending, Record, Selection, Settings};
use crate::math::budget::Budget;
use crate::read::{field_text, order_text};
use crate::show::text::{Card, Line, Math, Text, Tone, counted, f, math, name, say};

/// A division with more lines than this is cut short, and its card says so.
const LINES_A_DIVISION: usize = 48;

/// Returns the index, among the `cards`, of the last card about the event with this index.
/// After the opening card, each event has one card, and a second if it has a division.
pub fn last_card_of(record: &Record, index: usize) -> usize {
    let events = &record.events()[..=index];
    let divisions = events.iter().filter(|event| event.outcome.is_reduction()).count();
    events.len() + divisions
}

/// Writes the worked solution of a finished run: the system, each pair, and the reduced basis.
pub fn cards(
    record: &Record,
    settings: Settings,
    ending: &Ending,
    budget: &mut Budget,
) -> Result<Vec<Card>> {
    let mut cards = vec![opening(record, settings)];
    for (index, event) in record.events().iter().enumerate() {
        let mut card = pair::card(record, index, settings.criteria);
        card.label = say!("Pair {}", index + 1);
        cards.push(card);
        if event.outcome.is_reduction() {
            cards.push(division(record, index, budget)?);
        }
    }
    if !ending.basis.is_empty() {
        let last = f(record.polynomials().len() - 1);
        let settled = Card::titled(Tone::Plain, "Every pair is settled");
        cards.push(settled.saying(say!("So the list, up to {}, is a Gröbner basis.", last)));
        cards.push(ending::tidying(record, ending));
    }
    let basis = ending.polynomials();
    let mut result = ending::of_basis(&basis);
    result.formulas(basis.iter().map(|g| Math(&record.ring).with_lead(g)));
    cards.push(result);
    drop_repeated_remarks(&mut cards);
    Ok(cards)
}

/// Writes the division of the event with this index. A long one jumps ahead to its result.
fn division(record: &Record, index: usize, budget: &mut Budget) -> Result<Card> {
    let (mut card, has_more) = replay(record, index, LINES_A_DIVISION, budget)?;
    if !has_more {
        return Ok(card);
    }
    let lines = record.events()[index].divisions as usize;
    let left_out = counted(lines.saturating_sub(LINES_A_DIVISION), "more line");
    let k = record.after(index).known;
    if let Some(new) = record.after(index + 1).polynomials().get(k) {
        card.text(say!("After {}, not written here, the remainder joins the list as:", left_out));
        card.formula(math![f(k), '=', Math(&record.ring).polynomial(new)]);
    } else {
        card.text(say!("After {}, not written here, the remainder is 0.", left_out));
    }
    Ok(card)
}

/// On the screen, a general remark comes with each step that it fits. On paper, once is enough.
fn drop_repeated_remarks(cards: &mut [Card]) {
    let mut said = Vec::new();
    for card in cards {
        for line in std::mem::take(&mut card.lines) {
            let is_general = matches!(&line, Line::Aside { text } if !text.has_math());
            if is_general {
                if said.contains(&line) {
                    continue;
                }
                said.push(line.clone());
            }
            card.lines.push(line);
        }
    }
}

/// Names the field of the coefficients, as in "ℚ" or "GF(7)".
pub fn field_name(ring: &Ring) -> String {
    if ring.field == Field::Rationals { "ℚ".into() } else { field_text(&ring.field) }
}

/// Names the field and the variables, as in "over ℚ, with x ≻ y".
pub fn setting(ring: &Ring) -> Text {
    let field = field_name(ring);
    match &ring.variables[..] {
        [] => say!("over {}", field),
        [only] => say!("over {}, in {}", field, name(only)),
        _ => say!("over {}, with {}", field, Math(ring).variables('≻')),
    }
}

fn opening(record: &Record, settings: Settings) -> Card {
    let criteria = match settings.criteria {
        Criteria::None => "No pair is skipped",
        Criteria::Coprime => "Pairs with coprime leading {terms} are skipped",
        Criteria::Chain => "Pairs are skipped by the coprime and the chain criterion",
        Criteria::Extended => {
            "Pairs are skipped by the coprime, the chain and the extended criterion"
        }
        Criteria::GebauerMoeller => "Pairs are discarded by the Gebauer–Möller update",
    };
    let selection = match settings.selection {
        Selection::Normal => "the one with the smallest lcm",
        Selection::Fifo => "the oldest",
        Selection::Sugar => "the one with the smallest sugar",
    };
    let ring = &record.ring;
    let mut card = Card::titled(Tone::Plain, "The system");
    card.text(say!(
        "We work {}, in the order {}. Leading {terms} are underlined.",
        setting(ring),
        order_text(&ring.order)
    ));
    card.formulas(Math(ring).system(record.given()));
    card.text(say!("{}. The next pair is always {}.", criteria, selection));
    card
}
