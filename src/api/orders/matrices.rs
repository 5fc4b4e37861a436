//! These calls test a matrix that the user typed as a term order, and compare two such matrices.

use super::{STANDARD, plain_ring};
use crate::clock;
use crate::error::{Error, Optional, Result};
use crate::limits::SECONDS_FOR_ORDERS;
use crate::math::algebra::{Order, Ring};
use crate::math::orders::{disagreement, flaws, without_negatives};
use crate::read::{Overrides, read_matrix, read_terms};
use crate::show::orders::weights;
use crate::show::text::{Card, Formula, Math, Tone, say};
use serde::Serialize;

/// A `Tested` says whether a matrix gives a term order, and how it compares two terms.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Tested {
    /// These are the variables for which the columns stand.
    columns: Formula,
    verdict: Card,
    /// These are the matrices of lex, grlex and grevlex at this size, as text.
    standard: Vec<String>,
    /// These are the two terms that were compared.
    terms: Vec<String>,
    comparison: Option<Card>,
    /// This says why the terms could not be read. Then there is no comparison.
    mistake: Option<String>,
}

/// Tests whether a matrix is admissible, and compares two terms under it. A term that is not given
/// is replaced by a suggestion.
pub fn test_matrix(text: &str, terms: [Option<String>; 2]) -> Result<Tested> {
    let rows = read_matrix(text)?;
    let columns = rows[0].len();
    let ring = plain_ring(columns, Order::Lex);
    let verdict = admissibility(&ring, &rows)?;
    let terms = given_or_suggested(&ring, terms);

    let names = ring.variables.join(", ");
    let overrides = Overrides { variables: Some(&names), ..Overrides::default() };
    let mut comparison = None;
    let mut mistake = None;
    match read_terms(&terms, overrides) {
        Ok((_, both)) => comparison = Some(weights::comparison(&ring, &rows, &both[0], &both[1])),
        Err(error) => mistake = Some(error.message),
    }
    let standard = STANDARD.iter().map(|order| matrix_text(&order.matrix(columns))).collect();
    Ok(Tested {
        columns: Math(&ring).variables(','),
        verdict,
        standard,
        terms,
        comparison,
        mistake,
    })
}

/// Says whether a matrix is admissible. If it is, but has a negative entry, the card also shows a
/// matrix for the same order that has none.
fn admissibility(ring: &Ring, rows: &[Vec<i64>]) -> Result<Card> {
    let columns = ring.variables.len();
    let flaws = clock::within(SECONDS_FOR_ORDERS, "Testing the matrix", |budget| {
        flaws(rows, columns, budget)
    })?;
    let mut card = weights::admissibility(ring, rows, &flaws);
    let has_negatives = rows.iter().flatten().any(|&entry| entry < 0);
    if !flaws.is_empty() || !has_negatives {
        return Ok(card);
    }
    let raised = clock::within(SECONDS_FOR_ORDERS, "Testing the matrix", |budget| {
        without_negatives(rows, budget).unless_cut_short()
    })?;
    if let Some(raised) = raised.flatten() {
        card.text("Adding upper rows to lower ones keeps the order, and leaves no negative entry:");
        card.matrix(&raised);
    }
    Ok(card)
}

fn given_or_suggested(ring: &Ring, [first, second]: [Option<String>; 2]) -> Vec<String> {
    // In three variables, xz and y² are the smallest terms on which grlex and grevlex disagree.
    let count = ring.variables.len();
    let first_times_last = ring.variable(0).with(count - 1, 1);
    let middle_squared = ring.unit_term().with(count / 2, 2);
    vec![
        first.unwrap_or(ring.term_text(&first_times_last)),
        second.unwrap_or(ring.term_text(&middle_squared)),
    ]
}

fn matrix_text(rows: &[Vec<i64>]) -> String {
    let mut lines = Vec::new();
    for row in rows {
        let entries: Vec<String> = row.iter().map(|entry| format!("{entry:2}")).collect();
        lines.push(entries.join(" "));
    }
    lines.join("\n")
}

/// Says whether two matrices give the same order. An error points only into the second matrix,
/// because `test_matrix` already points at a mistake in the first.
pub fn compare_matrices(first: &str, second: &str) -> Result<Card> {
    let second = read_matrix(second)?;
    let first = read_matrix(first).map_err(|_| Error::input("Mend the first matrix."))?;
    let columns = first[0].len();
    let other = second[0].len();
    if columns != other {
        return Err(Error::input(format!(
            "Both need the same variables, but the first has {columns} columns and this has {other}."
        )));
    }
    let ring = plain_ring(columns, Order::Lex);
    clock::within(SECONDS_FOR_ORDERS, "Comparing the matrices", |budget| {
        for (rows, which) in [(&first, "first"), (&second, "second")] {
            if !flaws(rows, columns, budget)?.is_empty() {
                let title = say!("The {} is not admissible, so it gives no order", which);
                return Ok(Card::titled(Tone::Fails, title));
            }
        }
        let terms = disagreement(&first, &second, budget)?;
        Ok(weights::sameness(&ring, terms.as_ref()))
    })
}
