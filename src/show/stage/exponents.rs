//! A few terms in many variables, as a table of their exponents. The criteria can be read off its columns.

use super::board::{Board, BoardKind, Label, Role, Square};
use super::{Ink, Stage};
use crate::math::algebra::Term;
use crate::show::picture::Fill;
use crate::show::text::Text;

const MAX_COLUMNS: usize = 12;
/// Room for the names of the rows, and of the columns.
const SIDE: f64 = 1.8;
const HEAD: f64 = 0.7;

pub struct Row {
    pub name: Text,
    pub ink: Ink,
    pub term: Term,
    /// One for each variable of the ring.
    pub fills: Vec<Fill>,
}

impl Row {
    pub fn new(name: impl Into<Text>, ink: Ink, term: &Term, fill: impl Fn(usize) -> Fill) -> Self {
        Self {
            name: name.into(),
            ink,
            term: term.clone(),
            fills: (0..term.exponents().len()).map(fill).collect(),
        }
    }
}

pub struct Table {
    pub rows: Vec<Row>,
    pub caption: Text,
}

impl Table {
    pub fn board(&self, stage: Stage) -> Option<Board> {
        let occurs = |x: &usize| self.rows.iter().any(|row| row.term[*x] > 0);
        let variables = Vec::from_iter((0..stage.ring.variables.len()).filter(occurs));
        if variables.len() > MAX_COLUMNS {
            return None;
        }
        let digits = self
            .rows
            .iter()
            .flat_map(|row| row.term.exponents())
            .max()
            .unwrap_or(&0)
            .to_string()
            .len();
        let square = ((0.25 * digits as f64).max(1.0), 1.0);
        let x = |column: usize| SIDE + square.0 * (column as f64 + 0.5);
        let (mut squares, mut labels) = (Vec::new(), Vec::new());
        let mut label = |at, text: Text, role, ink| labels.push(Label { at, text, role, ink });
        label((SIDE / 2.0, HEAD / 2.0), "exponent of".into(), Role::Tick, Ink::Plain);
        for (column, &variable) in variables.iter().enumerate() {
            label(
                (x(column), HEAD / 2.0),
                stage.math().variable(variable).into(),
                Role::Title,
                Ink::Plain,
            );
        }
        for (at, Row { name, ink, term, fills }) in self.rows.iter().enumerate() {
            let y = HEAD + at as f64 + 0.5;
            label((SIDE / 2.0, y), name.clone(), Role::Title, *ink);
            for (column, &variable) in variables.iter().enumerate() {
                squares.push(Square { at: (x(column), y), fill: fills[variable], term: None });
                let role = if term[variable] == 0 { Role::Tick } else { Role::Title };
                label((x(column), y), term[variable].to_string().into(), role, Ink::Plain);
            }
        }
        Some(Board {
            kind: BoardKind::Exponents,
            size: (x(variables.len()) - square.0 / 2.0, HEAD + self.rows.len() as f64),
            square,
            squares,
            labels,
            arrows: Vec::new(),
            markers: Vec::new(),
            caption: self.caption.clone(),
            legend: Vec::new(),
        })
    }
}
