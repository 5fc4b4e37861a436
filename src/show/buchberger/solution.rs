//! A whole run, written out from the system to its reduced basis.

use super::division::replay;
use super::{ending, pair};
use crate::error::Result;
use crate::math::algebra::{Field, Ring};
use crate::math::buchberger::{Criteria, Ending, Record, Selection, Settings};
use crate::math::budget::Budget;
use crate::read::{field_text, order_text};
use crate::show::text::{Card, Line, Math, Text, Tone, counted, f, math, name, say};

/// A longer division is cut short, and says so.
const LINES_A_DIVISION: usize = 48;

/// Where an event ends among the `cards`: after the opening, it has one, and one more for a division.
pub fn last_card_of(record: &Record, index: usize) -> usize {
    record.events()[..=index]
        .iter()
        .map(|event| 1 + usize::from(event.outcome.is_reduction()))
        .sum()
}

pub fn cards(
    record: &Record,
    settings: Settings,
    ending: &Ending,
    budget: &mut Budget,
) -> Result<Vec<Card>> {
    let math = Math(&record.ring);
    let mut cards = vec![opening(record, settings)];
    for (index, event) in record.events().iter().enumerate() {
        cards.push(Card {
            label: say!("Pair {}", index + 1),
            ..pair::card(record, index, settings.criteria)
        });
        if event.outcome.is_reduction() {
            let (mut card, has_more) = replay(record, index, LINES_A_DIVISION, budget)?;
            if has_more {
                let rest = counted(
                    (event.divisions as usize).saturating_sub(LINES_A_DIVISION),
                    "more line",
                );
                match record.after(index + 1).polynomials().get(record.after(index).known) {
                    Some(new) => {
                        card.text(say!(
                            "After {}, not written here, the remainder joins the list as:",
                            rest
                        ));
                        card.formula(math![
                            f(record.after(index).known),
                            '=',
                            math.polynomial(new)
                        ]);
                    }
                    None => {
                        card.text(say!("After {}, not written here, the remainder is 0.", rest))
                    }
                }
            }
            cards.push(card);
        }
    }
    if !ending.basis.is_empty() {
        cards.push(
            Card {
                label: Text::default(),
                title: "Every pair is settled".into(),
                ..Card::default()
            }
            .saying(say!(
                "So the list, up to {}, is a Gröbner basis.",
                f(record.polynomials().len() - 1)
            )),
        );
        cards.push(ending::tidying(record, ending));
    }
    let mut result = Card { label: Text::default(), ..ending::result(ending) };
    result.formulas(ending.polynomials().iter().map(|g| math.with_lead(g)));
    cards.push(result);

    // On the screen a remark comes with each step that it fits. On paper once is enough.
    let mut said = Vec::new();
    for card in &mut cards {
        card.lines.retain(|line| {
            let is_general = matches!(line, Line::Aside { text } if !text.has_math());
            let is_repeat = is_general && said.contains(line);
            said.extend((is_general && !is_repeat).then(|| line.clone()));
            !is_repeat
        });
    }
    Ok(cards)
}

pub fn field_name(ring: &Ring) -> String {
    if ring.field == Field::Rationals { "ℚ".into() } else { field_text(&ring.field) }
}

/// "over ℚ, with x ≻ y".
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
