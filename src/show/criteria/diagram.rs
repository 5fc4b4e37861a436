//! The diagrams of the Criteria view show a slice of the terms, on which the reader moves a few of them.

use crate::math::algebra::{Ring, Term};
use crate::show::picture::{Axis, Board, Fill, Grid, Ink, Key, Look, Marker, Picture, Room, Solid};
use crate::show::text::{listed, name, power, say, t};

/// The axes are at least this long, for a flat diagram in two variables and for any other.
const LEAST_FLAT: [u32; 2] = [11, 9];
const LEAST_OTHERWISE: [u32; 3] = [6, 6, 5];
/// A square is at most this many times as wide as it is high.
const STRETCH: f64 = 1.5;

/// A `Framing` says which terms a diagram has squares or cubes for.
pub struct Framing<'a> {
    /// Two variables give a grid, and three a solid.
    pub variables: &'a [usize],
    /// While a term is dragged, the axes keep these lengths.
    pub frozen: &'a [Option<u32>],
    pub room: Room,
    /// A solid outlines the layer of this variable that the moving term lies in.
    pub sliced_by: Option<usize>,
}

/// A `Diagram` is a picture with the terms that the reader can move.
pub struct Diagram<'a> {
    pub ring: &'a Ring,
    pub terms: &'a [Term],
    /// A click moves the term with this index. The slice goes through it.
    pub moving: usize,
    pub picture: Picture,
    /// The axes reach this far past the other terms.
    pub margin: u32,
    /// The first of these fills that reaches a far edge goes on for ever.
    pub endless: &'a [Fill],
}

impl Diagram<'_> {
    /// Marks a term that the reader can move.
    pub fn add_term(&mut self, k: usize, look: Look) {
        let marker = Marker::new(Key::Lead(k), &self.terms[k], t(k), Ink::Plain, look);
        self.picture.markers.push(Marker { member: Some(k), ..marker });
    }

    /// Lays the diagram out as a grid or as a solid.
    pub fn board(mut self, framing: &Framing) -> Board {
        let axes: Vec<Axis> =
            (0..framing.variables.len()).map(|at| self.axis(framing, at)).collect();
        let is_compressed = axes.iter().any(Axis::is_compressed);
        let endless = axes.iter().map(|axis| self.endless_along(axis)).collect();
        let mut board = if axes.len() == 3 {
            self.solid(axes, endless, framing)
        } else {
            self.cast_shadows(framing.variables);
            let base = self.terms[self.moving].clone();
            let grid =
                Grid { ring: self.ring, axes, base, room: framing.room, stretch: STRETCH, endless };
            grid.board(&self.picture)
        };
        if is_compressed {
            board.add_caption("A square marked ⋯ stands for a run of exponents.");
        }
        board
    }

    fn fixed_terms(&self) -> impl Iterator<Item = &Term> {
        self.terms.iter().enumerate().filter(|&(k, _)| k != self.moving).map(|(_, term)| term)
    }

    fn axis(&self, framing: &Framing, at: usize) -> Axis {
        let x = framing.variables[at];
        let moving = self.terms[self.moving][x];
        let top = self.fixed_terms().map(|term| term[x]).max().unwrap_or(0);
        let least =
            if self.ring.variables.len() == 2 { LEAST_FLAT[at] } else { LEAST_OTHERWISE[at] };
        let wanted =
            framing.frozen.get(at).copied().flatten().unwrap_or(least.max(top + self.margin));
        let mut notable = vec![self.terms[0][x], self.terms[self.terms.len() - 1][x], moving];
        notable.extend(self.terms.iter().map(|term| term[x]));
        Axis::new(self.ring, x, wanted.max(top + 1).max(moving + 1), &notable, Axis::MOST_TICKS)
    }

    /// A term that was dragged to the edge leaves no square there that tells what lies beyond.
    fn endless_along(&self, axis: &Axis) -> Vec<Fill> {
        let edge = axis.ticks[axis.ticks.len() - 1].from;
        let is_clear = self.fixed_terms().all(|term| term[axis.variable] < edge);
        if is_clear { self.endless.to_vec() } else { Vec::new() }
    }

    /// Makes the markers of terms in other slices faint, and says which slice this is.
    fn cast_shadows(&mut self, variables: &[usize]) {
        let base = &self.terms[self.moving];
        let hidden: Vec<usize> =
            (0..self.ring.variables.len()).filter(|x| !variables.contains(x)).collect();
        for marker in &mut self.picture.markers {
            if hidden.iter().all(|&x| marker.term[x] == base[x]) {
                continue;
            }
            marker.ink = Ink::Zero;
            if marker.look != Look::Landmark {
                marker.look = Look::Faint;
            }
            let cuts = hidden.iter().map(|&x| power(&self.ring.variables[x], base[x]));
            self.picture.caption = say!(
                "This is the slice at {}. A pale mark is the shadow of a {term} in another slice.",
                listed(cuts)
            );
        }
    }

    fn solid(&self, axes: Vec<Axis>, endless: Vec<Vec<Fill>>, framing: &Framing) -> Board {
        let mut solid =
            Solid::new(self.ring, axes.clone(), &self.picture, Fill::None, framing.room);
        let mut endless_names = Vec::new();
        for (at, (axis, fills)) in axes.iter().zip(endless).enumerate() {
            if fills.iter().any(|&fill| solid.reaches_wall(at, fill)) {
                endless_names.push(name(&axis.name));
            }
            if Some(axis.variable) == framing.sliced_by {
                solid.slice =
                    axis.position(self.terms[self.moving][axis.variable]).map(|layer| (at, layer));
            }
        }
        let mut board = solid.board(self.ring, &self.picture);
        if !endless_names.is_empty() {
            board.add_caption(say!(
                "The solid continues without end along {}.",
                listed(endless_names)
            ));
        }
        board
    }
}
