//! A `Grid` lays a picture out on squares: a row for one variable, a grid for two, and for three a
//! grid for each power of the last one.

mod frame;
mod markers;

use super::space::{Space, label_size};
use super::{Axis, Board, BoardKind, Fill, Ink, Picture, Point, Role, Room, Square};
use crate::math::algebra::{Ring, Term};
use crate::show::text::{Text, say};
use frame::Frame;

/// A `Grid` says which terms get squares.
pub struct Grid<'a> {
    pub ring: &'a Ring,
    /// The axes run across, up, and from layer to layer. There are one, two or three.
    pub axes: Vec<Axis>,
    /// This term has the exponents of the variables that have no axis.
    pub base: Term,
    pub room: Room,
    /// A square may be this many times as wide as it is high, so that it uses the room.
    pub stretch: f64,
    /// For each axis, the first of these fills that reaches its far end goes on for ever.
    pub endless: Vec<Vec<Fill>>,
}

impl<'a> Grid<'a> {
    /// Makes a grid that starts at the term 1, and on which nothing is said to be endless.
    pub fn new(ring: &'a Ring, axes: Vec<Axis>, room: Room) -> Self {
        Self { ring, axes, base: ring.unit_term(), room, stretch: 2.4, endless: Vec::new() }
    }

    /// Returns the width and the height that each square would have.
    pub fn square(&self) -> Point {
        Frame::of(self).square
    }

    /// Lays a picture out.
    pub fn board(&self, picture: &Picture) -> Board {
        let frame = Frame::of(self);
        let kind = if self.axes.len() == 3 { BoardKind::Layers } else { BoardKind::Grid };
        let mut board = Board::new(kind, frame.size);
        board.axes = self.axes.clone();
        board.square = frame.square;
        board.squares = self.squares(&frame, picture);
        board.legend = picture.legend(|fill| board.squares.iter().any(|next| next.fill == fill));
        board.add_caption(&picture.caption);

        let mut space = Space::new(frame.size);
        self.label_axes(&frame, &mut space);
        self.label_endless(&frame, &board.squares, &mut space);
        markers::lay_out(self, &frame, picture, &mut board, &mut space);
        board.labels = space.labels;
        board
    }

    /// Counts the ticks of an axis. An axis that is not there has one.
    fn length(&self, axis: usize) -> usize {
        self.axes.get(axis).map_or(1, |axis| axis.ticks.len())
    }

    /// Finds the column, the row and the layer of a term.
    fn position(&self, term: &Term) -> Option<[usize; 3]> {
        let mut position = [0; 3];
        for (at, axis) in self.axes.iter().enumerate() {
            position[at] = axis.position(term[axis.variable])?;
        }
        Some(position)
    }

    fn squares(&self, frame: &Frame, picture: &Picture) -> Vec<Square> {
        let mut squares = Vec::new();
        for layer in 0..self.length(2) {
            for row in 0..self.length(1) {
                for column in 0..self.length(0) {
                    squares.push(self.square_at(frame, picture, [column, row, layer]));
                }
            }
        }
        squares
    }

    fn square_at(&self, frame: &Frame, picture: &Picture, position: [usize; 3]) -> Square {
        let mut term = self.base.clone();
        let mut is_run = false;
        for (axis, at) in self.axes.iter().zip(position) {
            term = term.with(axis.variable, axis.ticks[at].from);
            is_run |= axis.ticks[at].is_run();
        }
        let mut fill = picture.fill(&term);
        // A run of terms may lie on both sides of an lcm.
        if is_run && fill == Fill::Below {
            fill = Fill::None;
        }
        Square {
            at: frame.centre(position),
            fill,
            exponents: term.exponents().to_vec(),
            term: Some(self.ring.term_text(&term)),
            is_dotted: false,
        }
    }

    fn label_axes(&self, frame: &Frame, space: &mut Space) {
        let size = frame.text_size;
        for layer in 0..self.length(2) {
            let (left, bottom) = frame.origin(layer);
            if let Some(deep) = self.axes.get(2) {
                let middle = left + frame.square.0 * self.length(0) as f64 / 2.0;
                let top = bottom - frame.square.1 * self.length(1) as f64;
                let title = say!("times {}", deep.label(layer));
                space.write(&[(middle, top - 0.75 * size)], &title, size, Role::Name, Ink::Plain);
            }
            for column in 0..self.length(0) {
                let at = (frame.centre([column, 0, layer]).0, bottom + 0.8 * size);
                space.write(&[at], &self.axes[0].label(column), size, Role::Tick, Ink::Plain);
            }
            let Some(up) = self.axes.get(1) else { continue };
            for row in 0..up.ticks.len() {
                let label = up.label(row);
                let across = left - 0.3 * size - label_size(&label, size).0 / 2.0;
                let at = (across, frame.centre([0, row, layer]).1);
                space.write(&[at], &label, size, Role::Tick, Ink::Plain);
            }
        }
    }

    /// Writes "continues without end" beside the squares of an endless fill that reach a far edge.
    fn label_endless(&self, frame: &Frame, squares: &[Square], space: &mut Space) {
        let words = Text::from("↑ continues without end");
        let size = self.room.least_text;
        let half = label_size(&words, size).0 / 2.0;
        let (width, height) = frame.size;
        for (axis, fills) in self.endless.iter().enumerate() {
            let Some((x, y)) = self.middle_of_far_edge(axis, fills, squares) else { continue };
            if axis == 0 {
                let at = (width - 0.65 * size, y.min(height - half).max(half));
                space.write(&[at], &words, size, Role::Turned, Ink::Plain);
            } else {
                let at = (x.min(width - half - 1.4 * size).max(half), 0.65 * size);
                space.write(&[at], &words, size, Role::Note, Ink::Plain);
            }
        }
    }

    /// Finds the first of the fills that reaches the far edge of an axis, and the middle of its squares there.
    fn middle_of_far_edge(&self, axis: usize, fills: &[Fill], squares: &[Square]) -> Option<Point> {
        let Axis { variable, ticks, .. } = self.axes.get(axis)?;
        let edge = ticks.last()?.from;
        fills.iter().find_map(|&fill| {
            let reaches =
                |square: &&Square| square.fill == fill && square.exponents[*variable] == edge;
            let first = squares.iter().find(reaches)?;
            let last = squares.iter().rfind(reaches)?;
            Some(super::space::between(first.at, last.at, 0.5))
        })
    }
}
