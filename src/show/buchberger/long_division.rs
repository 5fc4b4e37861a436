//! This module lays out a long division. The quotients stand on top, the divisors on the left and
//! the remainder on the right. In between, each term of the working has a column of its own.

use super::division::identity;
use crate::error::Result;
use crate::math::algebra::{Division, Monomial, Polynomial, Ring, Term};
use crate::math::budget::Budget;
use crate::show::text::{Card, Line, Math, Text, f, math, name, say};
use crate::sorting;

const MAX_STEPS: usize = 40;
const MAX_COLUMNS: usize = 40;

const TOO_LARGE: &str = "This division is too large for the long layout.";

/// Lays out the division `done` of `dividend` by the polynomials in `list`. That division must
/// always have cancelled the greatest term that it could. `order` names the divisors to show.
pub fn card(
    ring: &Ring,
    dividend: &Polynomial,
    list: &[Polynomial],
    order: &[usize],
    done: &Division,
    budget: &mut Budget,
) -> Result<Card> {
    let math = Math(ring);
    let mut card = Card::labelled("The long division");
    let outer_terms = dividend.term_count() + done.rest().term_count();
    if done.steps().len() > MAX_STEPS || outer_terms > 2 * MAX_COLUMNS {
        return Ok(card.saying(TOO_LARGE));
    }
    let rows = working(ring, dividend, list, done, budget)?;
    let terms = distinct_terms(ring, &rows);
    if terms.len() > MAX_COLUMNS {
        return Ok(card.saying(TOO_LARGE));
    }

    // There is a row for each quotient. Below those, the divisors stand beside the working.
    let height = order.len() + rows.len().max(order.len());
    let mut layout = Layout::new(ring, terms, height);
    let quotients = done.quotients();
    for (at, &k) in order.iter().enumerate() {
        let quotient = quotients.parts().find(|(divisor, _)| *divisor == k);
        let monomials = quotient.map_or(&[][..], |(_, quotient)| quotient.monomials());
        layout.write_quotient(at, k, monomials);
        layout.cells[order.len() + at][0] = math![f(k), '=', math.polynomial(&list[k])].into();
    }
    if !order.is_empty() {
        layout.end_quotients(order.len() - 1);
    }
    for (at, row) in rows.iter().enumerate() {
        layout.write_row(order.len() + at, row);
    }
    card.lines.push(Line::Layout { rows: layout.cells, rules: layout.rules });
    card.formula(identity(math, dividend, done));
    Ok(card)
}

/// A `Row` is one line of the working.
struct Row {
    monomials: Vec<Monomial>,
    /// This is true for a multiple of a divisor, which is subtracted from the row above.
    is_subtracted: bool,
    /// This is the remainder so far, if it has just grown.
    remainder: Option<Vec<Monomial>>,
}

impl Row {
    fn of(monomials: &[Monomial]) -> Self {
        Self { monomials: monomials.to_vec(), is_subtracted: false, remainder: None }
    }
}

/// Repeats the steps of the division `done`, and returns each line that one would write by hand.
fn working(
    ring: &Ring,
    dividend: &Polynomial,
    list: &[Polynomial],
    done: &Division,
    budget: &mut Budget,
) -> Result<Vec<Row>> {
    let mut rows = vec![Row::of(dividend.monomials())];
    let mut division = Division::new(ring, dividend.clone(), list);
    let mut steps = done.steps().iter();
    let mut moved = 0;
    loop {
        // No divisor fits the monomials before the target, so they move to the remainder one by
        // one.
        let rest = division.rest().monomials();
        let target = division.target_place();
        for end in moved + 1..=target {
            let remainder = Some(rest[..end].to_vec());
            rows.push(Row { remainder, ..Row::of(&rest[end..]) });
        }
        moved = target;

        let Some(step) = steps.next() else { return Ok(rows) };
        let multiple = ring.shift(&list[step.divisor], &step.quotient)?;
        rows.push(Row { is_subtracted: true, ..Row::of(multiple.monomials()) });
        division.step_at(target, step.divisor, budget)?;
        rows.push(Row::of(&division.rest().monomials()[target..]));
    }
}

/// Returns each term of the working once, with the greatest first.
fn distinct_terms<'a>(ring: &Ring, rows: &'a [Row]) -> Vec<&'a Term> {
    let monomials = rows.iter().flat_map(|row| &row.monomials);
    let mut terms: Vec<&Term> = monomials.map(|monomial| &monomial.term).collect();
    sorting::sort_by(&mut terms, |a, b| ring.compare(b, a));
    terms.dedup();
    terms
}

/// A `Layout` is the grid that is being filled. Column 0 holds the divisors, each term has one of
/// the next columns, and the last column holds the remainder.
struct Layout<'a> {
    ring: &'a Ring,
    terms: Vec<&'a Term>,
    remainder_column: usize,
    cells: Vec<Vec<Text>>,
    /// Each rule names a row, and the first and the last column under which a line is drawn.
    rules: Vec<[usize; 3]>,
}

impl<'a> Layout<'a> {
    fn new(ring: &'a Ring, terms: Vec<&'a Term>, height: usize) -> Self {
        let remainder_column = 1 + terms.len().max(1);
        let cells = vec![vec![Text::default(); remainder_column + 1]; height];
        Self { ring, terms, remainder_column, cells, rules: Vec::new() }
    }

    fn column_of(&self, term: &Term) -> usize {
        1 + self.terms.partition_point(|other| self.ring.compare(other, term).is_gt())
    }

    /// Writes the quotient for the divisor with index `k` in the row `at`.
    fn write_quotient(&mut self, at: usize, k: usize, monomials: &[Monomial]) {
        let cells = &mut self.cells[at];
        cells[0] = say!("{}:", name(&format!("q_{}", k + 1)));
        if monomials.is_empty() {
            cells[1] = math![0].into();
        }
        for (place, monomial) in monomials.iter().enumerate() {
            cells[1 + place] = cell(Math(self.ring), place, monomial);
        }
    }

    /// Draws the line under the last quotient, and heads the column of the remainder.
    fn end_quotients(&mut self, last_row: usize) {
        self.cells[last_row][self.remainder_column] = name("r").into();
        self.rules.push([last_row, 1, self.remainder_column]);
    }

    fn write_row(&mut self, at: usize, row: &Row) {
        let math = Math(self.ring);
        for (place, monomial) in row.monomials.iter().enumerate() {
            let column = self.column_of(&monomial.term);
            self.cells[at][column] = cell(math, place, monomial);
        }
        if row.monomials.is_empty() {
            self.cells[at][self.remainder_column - 1] = math![0].into();
        } else if row.is_subtracted {
            let first = self.column_of(&row.monomials[0].term);
            let last = self.column_of(&row.monomials[row.monomials.len() - 1].term);
            self.rules.push([at, first, last]);
        }
        if let Some(so_far) = &row.remainder {
            self.cells[at][self.remainder_column] = say!("→ {}", math.underlining(so_far, None));
        }
    }
}

/// Writes the monomial at this place of a sum. After the first, each has its sign as an operator.
fn cell(math: Math, place: usize, monomial: &Monomial) -> Text {
    let mut addend = math.monomial(monomial);
    if place == 0 {
        return math![addend].into();
    }
    let operator = if addend.is_negative { '-' } else { '+' };
    addend.is_negative = false;
    math![operator, addend].into()
}
