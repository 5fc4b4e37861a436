//! The working is a table with one column for each term, so that terms that cancel stand above each other.

use super::calculation::{Calculation, Dividend, Multiple};
use crate::math::algebra::{Polynomial, Term};
use crate::show::picture::Ink;
use crate::show::text::{Addend, Formula, Math, Text, counted, name, say};
use crate::sorting::sort_by;
use serde::Serialize;

/// Older rows are left out while the table is larger than this.
const MOST_COLUMNS: usize = 48;
const MOST_CELLS: usize = 360;
/// The newest rows always stay. If they alone are too wide, only a stretch of their columns is shown.
const LEAST_ROWS: usize = 3;
const STRETCH: usize = 4;
const LONGEST_STRETCH: usize = 20;

/// A `Cell` is one term of a row.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Cell {
    pub column: usize,
    pub addend: Addend,
    /// A struck term cancels in the sum below it.
    pub is_struck: bool,
}

/// A `WorkingRow` is one polynomial of the calculation.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct WorkingRow {
    /// This is the row's place in the whole working, from 0.
    pub number: usize,
    pub label: Text,
    pub ink: Ink,
    /// The row is a multiple of this polynomial of the list.
    pub member: Option<usize>,
    /// A sum adds up the two rows above it.
    pub is_sum: bool,
    pub is_newest: bool,
    /// The polynomial 0 has no cells.
    pub cells: Vec<Cell>,
    /// This many of its terms lie left of the columns, and this many right of them.
    pub left_out: [usize; 2],
}

/// A `Working` is the part of the calculation that one beat shows.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Working {
    /// Each column has its term, and says whether a leading term of the list divides it.
    pub columns: Vec<(Formula, bool)>,
    /// The first column may be the pair's lcm.
    pub has_lcm: bool,
    /// The beat is about this column.
    pub focus: usize,
    /// This says so if earlier lines are left out.
    pub earlier: Text,
    pub rows: Vec<WorkingRow>,
}

/// An `Entry` is a row before it has been cut into columns.
pub struct Entry<'a> {
    pub label: Text,
    pub ink: Ink,
    pub member: Option<usize>,
    pub value: &'a Polynomial,
    pub is_sum: bool,
}

impl<'a> Entry<'a> {
    /// Makes a row that is neither a multiple nor a sum.
    pub fn plain(label: impl Into<Text>, value: &'a Polynomial) -> Self {
        Self { label: label.into(), ink: Ink::Plain, member: None, value, is_sum: false }
    }

    fn sum(label: impl Into<Text>, value: &'a Polynomial) -> Self {
        Self { is_sum: true, ..Self::plain(label, value) }
    }
}

impl Calculation<'_> {
    /// Lists the rows up to this line of the division. For `None` it lists only the pair's two multiples.
    pub fn entries(&self, lines: Option<usize>) -> Vec<Entry<'_>> {
        let mut entries = Vec::new();
        if self.skipped == 0 {
            entries.extend(self.halves.iter().map(|half| self.entry(half, false)));
        }
        let Some(lines) = lines else { return entries };
        entries.push(match &self.dividend {
            _ if self.skipped > 0 => Entry::plain("", &self.start),
            Dividend::Pair(_) => Entry::sum(name("S"), &self.start),
            Dividend::Polynomial(name, _) => Entry::plain(name.clone(), &self.start),
        });
        for trade in &self.trades[..lines - self.skipped] {
            entries.push(self.entry(&trade.multiple, true));
            entries.push(Entry::sum("", &trade.rest));
        }
        entries
    }

    fn entry<'m>(&self, multiple: &'m Multiple, is_signed: bool) -> Entry<'m> {
        let entry = Entry::plain(multiple.name(Math(self.ring), is_signed), &multiple.value);
        Entry { ink: self.ink(multiple.member), member: Some(multiple.member), ..entry }
    }

    /// Cuts rows into columns. The last `newest` rows are this beat's, and `focus` is the term it is about.
    pub fn working(&self, entries: &[Entry], newest: usize, focus: Option<&Term>) -> Working {
        let first = self.first_shown(entries);
        let mut columns = self.columns(&entries[first..]);
        let mut focus = columns.iter().position(|&term| Some(term) == focus).unwrap_or(0);
        if columns.len() > MOST_COLUMNS {
            let start = focus.min(columns.len() - STRETCH);
            columns = stretch(&columns[start..], entries).to_vec();
            focus -= start;
        }
        let rows_skipped = if self.skipped > 0 { self.halves.len() + 2 * self.skipped } else { 0 };
        let mut rows = Vec::new();
        for at in first..entries.len() {
            let mut row = self.row(&entries[at..], &columns);
            row.number = rows_skipped + at;
            row.is_sum &= at > first;
            row.is_newest = at + newest >= entries.len();
            rows.push(row);
        }
        let lcm = self.halves.first().map(|half| half.value.lt());
        Working {
            has_lcm: lcm.is_some() && lcm == columns.first().copied(),
            columns: columns
                .iter()
                .map(|term| (Math(self.ring).term(term), self.is_shaded(term)))
                .collect(),
            focus,
            earlier: self.earlier(&entries[..first]),
            rows,
        }
    }

    /// Finds the first row that there is room for. A table begins with the top row or with a sum.
    fn first_shown(&self, entries: &[Entry]) -> usize {
        let mut first = 0;
        for at in 0..=entries.len().saturating_sub(LEAST_ROWS) {
            if at > 0 && !entries[at].is_sum {
                continue;
            }
            first = at;
            let cells: usize = entries[at..].iter().map(|entry| entry.value.term_count()).sum();
            if cells <= MOST_CELLS && self.columns(&entries[at..]).len() <= MOST_COLUMNS {
                break;
            }
        }
        first
    }

    /// Lists the terms of some rows, the greatest first.
    fn columns<'e>(&self, entries: &[Entry<'e>]) -> Vec<&'e Term> {
        let mut terms: Vec<&Term> = entries.iter().flat_map(|entry| entry.value.terms()).collect();
        sort_by(&mut terms, |a, b| self.ring.compare(b, a));
        terms.dedup();
        terms
    }

    /// Cuts the first of these entries into columns. The others tell which of its terms cancel.
    fn row(&self, entries: &[Entry], columns: &[&Term]) -> WorkingRow {
        let entry = &entries[0];
        let sum = entries[1..].iter().take(2).find(|later| later.is_sum);
        let mut cells = Vec::new();
        let mut left_out = [0, 0];
        for monomial in entry.value.monomials() {
            let term = &monomial.term;
            if let Some(column) = columns.iter().position(|&known| known == term) {
                let is_struck = sum.is_some_and(|sum| sum.value.terms().all(|kept| kept != term));
                cells.push(Cell { column, addend: Math(self.ring).monomial(monomial), is_struck });
            } else if self.ring.compare(term, columns[0]).is_gt() {
                left_out[0] += 1;
            } else {
                left_out[1] += 1;
            }
        }
        let Entry { ink, member, is_sum, .. } = *entry;
        WorkingRow {
            number: 0,
            label: entry.label.clone(),
            ink,
            member,
            is_sum,
            is_newest: false,
            cells,
            left_out,
        }
    }

    /// Says how many lines of the division come before the table, given the rows that it leaves out.
    fn earlier(&self, left_out: &[Entry]) -> Text {
        let multiples = left_out.iter().filter(|entry| entry.member.is_some()).count();
        let halves = if self.skipped == 0 { self.halves.len() } else { 0 };
        match self.skipped + multiples.saturating_sub(halves) {
            0 => Text::default(),
            lines => say!("After {} of the division:", counted(lines, "line")),
        }
    }
}

/// Takes the first few columns. Where many terms cancel at once, it takes enough to show how the last
/// row begins.
fn stretch<'c, 't>(columns: &'c [&'t Term], entries: &[Entry]) -> &'c [&'t Term] {
    let Some(last) = entries.last() else { return columns };
    let is_in_last = |column: &&Term| last.value.terms().any(|term| term == *column);
    let gap = columns.iter().position(is_in_last).unwrap_or(0);
    let length = (gap + STRETCH - 1).clamp(STRETCH, LONGEST_STRETCH);
    &columns[..length.min(columns.len())]
}
