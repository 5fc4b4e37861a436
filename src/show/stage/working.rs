//! The working as a table with one column for each term, so that what cancels stands above each other.

use super::Ink;
use super::calculation::{Calculation, Dividend, Multiple};
use crate::math::algebra::{Polynomial, Term};
use crate::show::text::{Addend, Math, Text, counted, name, say};
use crate::sorting::sort_by;
use serde::Serialize;

/// Older rows go while the table is larger than this.
const MAX_COLUMNS: usize = 48;
const MAX_CELLS: usize = 360;
/// If the newest rows alone are too wide, this many of their columns are shown.
const STRETCH: usize = 4;
const LEAST_ROWS: usize = 3;

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Cell {
    pub column: usize,
    pub addend: Addend,
    /// Whether it cancels in the sum below it.
    pub is_struck: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct WorkingRow {
    /// Its place in the whole working, from 0.
    pub number: usize,
    pub label: Text,
    pub ink: Ink,
    /// The polynomial of the list of which it is a multiple.
    pub member: Option<usize>,
    /// Whether it adds up the two rows above it.
    pub is_sum: bool,
    pub is_newest: bool,
    /// None if it is 0.
    pub cells: Vec<Cell>,
    /// How many of its terms lie left and right of the columns.
    pub left_out: [usize; 2],
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Working {
    pub columns: usize,
    /// Whether the first column is the pair's lcm.
    pub has_lcm: bool,
    /// The column that this beat is about.
    pub focus: usize,
    /// Says so if earlier lines are left out.
    pub earlier: Text,
    pub rows: Vec<WorkingRow>,
}

pub struct Entry<'a> {
    pub label: Text,
    pub ink: Ink,
    pub member: Option<usize>,
    pub value: &'a Polynomial,
    pub is_sum: bool,
}

impl<'a> Entry<'a> {
    pub fn plain(label: impl Into<Text>, value: &'a Polynomial, is_sum: bool) -> Self {
        Self { label: label.into(), ink: Ink::Plain, member: None, value, is_sum }
    }
}

impl<'a> Calculation<'a> {
    /// The rows up to this line of the division, or only the two multiples if it is `None`.
    pub(super) fn entries(&self, lines: Option<usize>) -> Vec<Entry<'_>> {
        let entry = |multiple: &Multiple, is_signed| {
            (multiple.name(Math(self.ring), is_signed).into(), self.ink(multiple.member))
        };
        let mut entries = Vec::new();
        for half in self.halves.iter().filter(|_| self.skipped == 0) {
            let (label, ink) = entry(half, false);
            entries.push(Entry {
                label,
                ink,
                member: Some(half.member),
                value: &half.value,
                is_sum: false,
            });
        }
        let Some(lines) = lines else { return entries };
        entries.push(match &self.dividend {
            _ if self.skipped > 0 => Entry::plain("", &self.start, false),
            Dividend::Pair(_) => Entry::plain(name("S"), &self.start, true),
            Dividend::Polynomial(name, _) => Entry::plain(name.clone(), &self.start, false),
        });
        for trade in &self.trades[..lines - self.skipped] {
            let ((label, ink), multiple) = (entry(&trade.multiple, true), &trade.multiple);
            entries.push(Entry {
                label,
                ink,
                member: Some(multiple.member),
                value: &multiple.value,
                is_sum: false,
            });
            entries.push(Entry::plain("", &trade.rest, true));
        }
        entries
    }

    /// The last `newest` rows are this beat's.
    pub(super) fn working(
        &self,
        entries: &[Entry],
        newest: usize,
        focus: Option<&Term>,
    ) -> Working {
        let math = Math(self.ring);
        let terms_from = |first: usize| {
            let mut terms =
                Vec::from_iter(entries[first..].iter().flat_map(|entry| entry.value.terms()));
            sort_by(&mut terms, |a, b| self.ring.compare(b, a));
            terms.dedup();
            terms
        };
        let cells_from = |first: usize| {
            entries[first..].iter().map(|entry| entry.value.term_count()).sum::<usize>()
        };
        let fits = |&first: &usize| {
            cells_from(first) <= MAX_CELLS && terms_from(first).len() <= MAX_COLUMNS
        };
        // A table begins with the top row or with a sum.
        let last_start = entries.len().saturating_sub(LEAST_ROWS);
        let mut starts = (0..=last_start).filter(|&first| first == 0 || entries[first].is_sum);
        let first = starts.clone().find(fits).or(starts.next_back()).unwrap_or(0);

        let terms = terms_from(first);
        let focus = terms.iter().position(|&term| Some(term) == focus).unwrap_or(0);
        let start = if terms.len() > MAX_COLUMNS { focus.min(terms.len() - STRETCH) } else { 0 };
        let columns =
            &terms[start..if terms.len() > MAX_COLUMNS { start + STRETCH } else { terms.len() }];
        let above = if self.skipped > 0 { self.halves.len() + 2 * self.skipped } else { 0 };
        let row = |(at, entry): (usize, &Entry)| {
            let sum = entries[at + 1..].iter().take(2).find(|later| later.is_sum);
            let cell = |m: &crate::math::algebra::Monomial| {
                let column = columns.iter().position(|&term| *term == m.term)?;
                let is_struck =
                    sum.is_some_and(|sum| sum.value.terms().all(|term| *term != m.term));
                Some(Cell { column, addend: math.monomial(m), is_struck })
            };
            let cells = Vec::from_iter(entry.value.monomials().iter().filter_map(cell));
            let is_left = |term: &&Term| {
                columns.first().is_some_and(|first| self.ring.compare(term, first).is_gt())
            };
            let left = entry.value.terms().take_while(is_left).count();
            WorkingRow {
                number: above + at,
                label: entry.label.clone(),
                ink: entry.ink,
                member: entry.member,
                is_sum: entry.is_sum && at > first,
                is_newest: at + newest >= entries.len(),
                left_out: [left, entry.value.term_count() - left - cells.len()],
                cells,
            }
        };
        let hidden = self.skipped
            + entries[..first]
                .iter()
                .filter(|entry| entry.member.is_some())
                .count()
                .saturating_sub(if self.skipped == 0 { self.halves.len() } else { 0 });
        Working {
            columns: columns.len(),
            has_lcm: self
                .halves
                .first()
                .is_some_and(|half| columns.first() == Some(&half.value.lt())),
            focus: focus - start,
            earlier: if hidden > 0 {
                say!("After {} of the division:", counted(hidden, "line"))
            } else {
                Text::default()
            },
            rows: entries.iter().enumerate().skip(first).map(row).collect(),
        }
    }
}
