//! This module writes answers for people to read in a terminal.

use crate::api::commands::{Basis, Check, Divided, GivenChain, Options, Reading, read_chain};
use crate::error::Result;
use crate::math::buchberger::{Event, Outcome, Run};
use crate::math::criteria::judge;
use crate::show::buchberger::{ending, pair};
use crate::show::criteria::chain;
use crate::show::export::plain;
use crate::show::text::{Card, Words, say};

/// Writes how a text was understood. The output is itself a system, so it can be read back.
pub fn reading(reading: &Reading) -> String {
    let mut lines: Vec<String> = reading.notes.iter().map(|note| format!("# {note}")).collect();
    lines.push(format!("variables: {}", reading.variables.join(", ")));
    lines.push(format!("order: {}", reading.order));
    lines.push(format!("field: {}", reading.field));
    lines.extend_from_slice(&reading.polynomials);
    lines.join("\n")
}

/// Writes a basis, with one member on each line.
pub fn basis(answer: &Basis) -> String {
    if answer.basis.is_empty() {
        "# The ideal is zero, and its basis is empty.".into()
    } else {
        answer.basis.join("\n")
    }
}

/// Says whether a system is a Gröbner basis, and if not, which pair shows it.
pub fn check(answer: &Check) -> String {
    match (answer.pair, &answer.remainder) {
        (Some([i, j]), Some(remainder)) => {
            format!("No: S(f{i}, f{j}) leaves the remainder {remainder}.")
        }
        _ => "Yes: this is a Gröbner basis.".into(),
    }
}

/// Writes the quotients and the remainder of a division.
pub fn division(answer: &Divided) -> String {
    let mut lines = Vec::new();
    for (k, quotient) in answer.quotients.iter().enumerate() {
        lines.push(format!("q{} = {quotient}", k + 1));
    }
    lines.push(format!("r = {}", answer.remainder));
    lines.join("\n")
}

/// Writes a run, pair by pair. `polynomials` holds its polynomials in the text form.
///
/// The reasons take longer to write than to find, so once it `is_late`, each pair gets only one line.
pub fn steps(run: &Run, polynomials: &[String], is_late: impl Fn() -> bool) -> String {
    let record = run.record();
    let named = |k: usize| format!("f{} = {}", k + 1, polynomials[k]);
    let mut lines: Vec<String> = (0..record.given().len()).map(named).collect();
    for (index, event) in record.events().iter().enumerate() {
        lines.push(if is_late() { in_brief(index, event) } else { in_full(run, index) });
        if event.outcome == Outcome::New {
            let added = record.after(index).known;
            lines.push(format!("  {}", named(added)));
        }
    }
    if let Some(end) = run.ending() {
        lines.push(after_blank_line(&ending::tidying(record, end)));
        lines.push(after_blank_line(&ending::result(end)));
        for member in record.ring.texts(&end.polynomials()) {
            lines.push(format!("  {member}"));
        }
    }
    lines.join("\n")
}

/// Writes one step with its reasons.
fn in_full(run: &Run, index: usize) -> String {
    let mut card = pair::card(run.record(), index, run.settings().criteria);
    card.title = say!("{}. {}", index + 1, card.title);
    after_blank_line(&card)
}

fn after_blank_line(card: &Card) -> String {
    format!("\n{}", written(card))
}

/// Writes one step on one line.
fn in_brief(index: usize, event: &Event) -> String {
    let [i, j] = event.pair.numbers();
    let outcome = match event.outcome {
        Outcome::New => "new".into(),
        Outcome::Zero => "reduces to 0".into(),
        Outcome::Coprime => "coprime".into(),
        Outcome::Extended { via } => format!("extended, via f{}", via + 1),
        Outcome::Chain { via } | Outcome::Discarded { via, .. } => {
            format!("chain, via f{}", via + 1)
        }
    };
    format!("{}. Pair ({i}, {j}): {outcome}", index + 1)
}

/// Explains whether a chain of leading terms lets the pair of its ends be skipped.
pub fn chain(texts: &[String], options: &Options) -> Result<String> {
    let GivenChain { ring, terms, size } = read_chain(texts, options)?;
    let verdict = judge(&ring, &terms, size)?;
    let explanation = chain::cards(&ring, &terms, size, &verdict)?;
    Ok(cards(&explanation))
}

/// Writes cards, with a blank line between them.
pub fn cards(cards: &[Card]) -> String {
    let paragraphs: Vec<String> = cards.iter().map(written).collect();
    paragraphs.join("\n\n")
}

/// Writes one card. The command line always uses the paper's words.
fn written(card: &Card) -> String {
    plain::card(card, Words::Paper)
}
