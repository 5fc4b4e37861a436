//! This picture shows the standard terms, which lie under the staircase of a basis.

use crate::math::algebra::{Ring, Term};
use crate::show::picture::{
    Axis, Board, Fill, Grid, Ink, Key, Look, Marker, Picture, Room, Shade, Solid,
};
use crate::show::text::{Math, g, listed, math, name, say};
use serde::Deserialize;

/// The picture is laid out for a phone, and a wider page enlarges it.
const ROOM: Room = Room::new(320.0, 280.0);
/// With more squares to a side than this, the squares get no labels.
const MOST_LABELLED_TICKS: usize = 9;

/// A `Labels` says what is written on the standard terms.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Labels {
    Terms,
    Degrees,
    /// Each component of the leading terms is named at the far corner of its box.
    Corners,
}

/// A `Staircase` holds what the picture shows.
pub struct Staircase<'a> {
    pub ring: &'a Ring,
    pub leads: &'a [Term],
    pub labels: Labels,
    pub components: &'a [Term],
}

impl Staircase<'_> {
    /// Draws the terms in one or two variables as a grid, and those in three as a solid.
    pub fn board(&self, variables: &[usize]) -> Board {
        let mut picture = Picture::new(self.shade());
        for (k, lead) in self.leads.iter().enumerate() {
            let drawn_degree: u64 = variables.iter().map(|&x| u64::from(lead[x])).sum();
            if drawn_degree == lead.degree() {
                picture.markers.push(Marker::new(
                    Key::Other(k),
                    lead,
                    g(k),
                    Ink::Plain,
                    Look::Ring,
                ));
            }
        }
        let axes: Vec<Axis> =
            variables.iter().map(|&x| self.axis(&picture, x, variables.len())).collect();
        let is_compressed = axes.iter().any(Axis::is_compressed);
        let is_whole = variables.len() == self.ring.variables.len();
        if is_whole {
            self.add_components(&mut picture, &axes);
        }
        let mut board =
            if axes.len() == 3 { self.solid(axes, &picture) } else { self.grid(axes, picture) };
        if is_compressed {
            board.add_caption("A square marked ⋯ stands for a run of exponents.");
        }
        if !is_whole {
            let drawn = listed(variables.iter().map(|&x| Math(self.ring).variable(x)));
            board.add_caption(say!("Only the {terms} in {} are drawn.", drawn));
        }
        board
    }

    fn shade(&self) -> Shade {
        let leads = self.leads.to_vec();
        let fill = move |term: &Term| {
            if leads.iter().any(|lead| lead.divides(term)) { Fill::Covered } else { Fill::None }
        };
        Shade::by(
            fill,
            &[(Fill::None, "Standard {terms}"), (Fill::Covered, "Multiples of leading {terms}")],
        )
    }

    fn axis(&self, picture: &Picture, x: usize, dimensions: usize) -> Axis {
        let exponents: Vec<u32> = picture.markers.iter().map(|marker| marker.term[x]).collect();
        let least = if dimensions == 3 { 3 } else { 4 };
        let length = exponents.iter().max().unwrap_or(&0) + 2;
        Axis::new(self.ring, x, length.max(least), &exponents, Axis::MOST_TICKS)
    }

    /// A component that lacks a variable has a box without end, so it is marked at the edge.
    fn add_components(&self, picture: &mut Picture, axes: &[Axis]) {
        for (k, component) in self.components.iter().enumerate() {
            let mut corner = self.ring.unit_term();
            for Axis { variable, ticks, .. } in axes {
                let edge = ticks[ticks.len() - 1].from;
                corner =
                    corner.with(*variable, component[*variable].checked_sub(1).unwrap_or(edge));
            }
            let key = Key::Other(self.leads.len() + k);
            picture.markers.push(Marker::new(
                key,
                &corner,
                name(&format!("Q_{}", k + 1)),
                Ink::Plain,
                Look::Solid,
            ));
        }
    }

    fn grid(&self, axes: Vec<Axis>, mut picture: Picture) -> Board {
        let has_room = axes
            .iter()
            .all(|axis| axis.ticks.len() <= MOST_LABELLED_TICKS && !axis.is_compressed());
        let endless = vec![vec![Fill::None]; axes.len()];
        let grid = Grid { stretch: 1.4, endless, ..Grid::new(self.ring, axes, ROOM) };
        if has_room && self.labels != Labels::Corners {
            for square in
                grid.board(&picture).squares.iter().filter(|square| square.fill == Fill::None)
            {
                let term = Term::new(&square.exponents);
                let label = if self.labels == Labels::Degrees {
                    math![term.degree() as usize]
                } else {
                    Math(self.ring).term(&term)
                };
                let key = Key::Term(self.ring.term_text(&term));
                picture.markers.push(Marker::new(key, &term, label, Ink::Plain, Look::Bare));
            }
        }
        let mut board = grid.board(&picture);
        if self.labels == Labels::Degrees {
            board.add_caption("Each number is a degree, so equal numbers make a diagonal.");
        }
        board
    }

    fn solid(&self, axes: Vec<Axis>, picture: &Picture) -> Board {
        let solid = Solid::new(self.ring, axes, picture, Fill::Covered, ROOM);
        let is_endless = (0..3).any(|axis| solid.reaches_wall(axis, Fill::None));
        let mut board = solid.board(self.ring, picture);
        board.legend = vec![(Fill::Zero, "Standard {terms}".into())];
        if is_endless {
            board.add_caption("Where they reach the side of the box, they go on without end.");
        }
        board
    }
}
