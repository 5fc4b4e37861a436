//! Answers as people read them in a terminal.

use crate::api::commands::{Basis, Check, Divided, Options, Reading, read_chain};
use crate::error::Result;
use crate::math::buchberger::{Event, Outcome, Run};
use crate::math::criteria::judge;
use crate::show;
use crate::show::export::plain;
use crate::show::text::Words;
use crate::show::text::{Card, say};

/// The output is itself a system, so it can be read back.
pub fn reading(Reading { variables, order, field, polynomials, notes }: &Reading) -> String {
    let header = [
        format!("variables: {}", variables.join(", ")),
        format!("order: {order}"),
        format!("field: {field}"),
    ];
    let notes = notes.iter().map(|note| format!("# {note}"));
    notes.chain(header).chain(polynomials.iter().cloned()).collect::<Vec<_>>().join("\n")
}

pub fn basis(answer: &Basis) -> String {
    if answer.basis.is_empty() {
        "# The ideal is zero, and its basis is empty.".into()
    } else {
        answer.basis.join("\n")
    }
}

pub fn check(answer: &Check) -> String {
    match (answer.pair, &answer.remainder) {
        (Some([i, j]), Some(remainder)) => {
            format!("No: S(f{i}, f{j}) leaves the remainder {remainder}.")
        }
        _ => "Yes: this is a Gröbner basis.".into(),
    }
}

pub fn division(Divided { quotients, remainder, .. }: &Divided) -> String {
    let named =
        quotients.iter().enumerate().map(|(k, quotient)| format!("q{} = {quotient}\n", k + 1));
    named.chain([format!("r = {remainder}")]).collect()
}

/// Reasons take longer to write than to find, so once it `is_late` a pair gets one line.
pub fn steps(run: &Run, polynomials: &[String], is_late: impl Fn() -> bool) -> String {
    let (record, ring) = (run.record(), &run.record().ring);
    let named = |k: usize| format!("f{} = {}", k + 1, polynomials[k]);
    let mut lines: Vec<String> = (0..record.given().len()).map(named).collect();
    for (index, event) in record.events().iter().enumerate() {
        lines.push(if is_late() {
            in_brief(index, event)
        } else {
            let card = show::buchberger::pair::card(record, index, run.settings().criteria);
            format!("\n{}", written(&Card { title: say!("{}. {}", index + 1, card.title), ..card }))
        });
        if event.outcome == Outcome::New {
            lines.push(format!("  {}", named(record.after(index).known)));
        }
    }
    if let Some(ending) = run.ending() {
        lines.extend(
            [
                show::buchberger::ending::tidying(record, ending),
                show::buchberger::ending::result(ending),
            ]
            .map(|card| format!("\n{}", written(&card))),
        );
        lines.extend(ring.texts(&ending.polynomials()).iter().map(|g| format!("  {g}")));
    }
    lines.join("\n")
}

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

pub fn chain(texts: &[String], options: &Options) -> Result<String> {
    let (ring, terms, size) = read_chain(texts, options)?;
    Ok(cards(&show::criteria::chain::cards(&ring, &terms, size, &judge(&ring, &terms, size)?)?))
}

pub fn cards(cards: &[Card]) -> String {
    Vec::from_iter(cards.iter().map(written)).join("\n\n")
}

/// The command line always uses the paper's words.
fn written(card: &Card) -> String {
    plain::card(card, Words::Paper)
}
