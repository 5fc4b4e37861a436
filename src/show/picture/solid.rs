//! A `Solid` lays a picture in three variables out as a box of cubes, with one cube for each term.

use super::camera::{Camera, Spot, Viewpoint, along};
use super::space::{Seat, Space, label_size};
use super::{
    Area, Axis, Board, BoardKind, Fill, Ink, Label, Look, Outline, Pen, Picture, Point, Role, Room,
    Stroke,
};
use crate::error::{Error, Result};
use crate::math::algebra::{Ring, Term};
use crate::sorting::sort_by_key;
use serde::{Deserialize, Serialize};

/// A `Position` gives a cube's tick on each axis.
type Position = [usize; 3];

/// A cube is at most this many times as wide as it is high.
const STRETCH: f64 = 1.7;

/// A marker that would cover another tries these offsets in turn, in units of its own size.
const NUDGES: [Point; 13] = [
    (0.0, 0.0),
    (0.0, -0.6),
    (0.5, 0.0),
    (-0.5, 0.0),
    (0.0, 0.6),
    (0.0, -1.1),
    (1.1, 0.0),
    (-1.1, 0.0),
    (0.0, 1.1),
    (1.1, -1.1),
    (-1.1, -1.1),
    (1.6, 0.6),
    (-1.6, 0.6),
];

/// A `Solid` holds only numbers and names, so the page can cheaply send it back to have it turned.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Solid {
    axes: Vec<Axis>,
    /// Each cube has a fill, and the first axis runs fastest.
    fills: Vec<Fill>,
    /// The cubes with this fill are left out.
    air: Fill,
    /// This layer is outlined. It is an axis, and a position on that axis.
    pub slice: Option<(usize, usize)>,
    /// Each marker has a cube, a width and a height.
    markers: Vec<(Position, Point)>,
    lines: Vec<(Position, Position, Pen)>,
    size: Point,
    text_size: f64,
    variable_count: usize,
    /// A drag starts from this viewpoint.
    usual: Viewpoint,
}

/// A `SolidView` holds the parts of a board that change when the solid turns.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct SolidView {
    rules: Vec<Stroke>,
    areas: Vec<Area>,
    strokes: Vec<Stroke>,
    labels: Vec<Label>,
    /// Each marker has its centre here, unless there is no room for it.
    places: Vec<Option<Point>>,
}

/// A `Face` is a side of a cube that can be seen.
struct Face {
    /// A face can hide only faces with a lower rank.
    rank: usize,
    axis: usize,
    fill: Fill,
    outline: Outline,
}

impl Solid {
    /// Fills a box from a picture. There must be three axes.
    pub fn new(ring: &Ring, axes: Vec<Axis>, picture: &Picture, air: Fill, room: Room) -> Self {
        let mut solid = Self {
            axes,
            fills: Vec::new(),
            air,
            slice: None,
            markers: Vec::new(),
            lines: Vec::new(),
            size: (room.width, room.height),
            text_size: room.text_size(),
            variable_count: ring.variables.len(),
            usual: Viewpoint::USUAL,
        };
        for index in 0..solid.lengths().iter().product() {
            let term = Term::new(&solid.exponents(&solid.position_at(index)));
            solid.fills.push(picture.fill(&term));
        }
        for line in &picture.connections {
            if let Some((from, to)) = solid.position(&line.from).zip(solid.position(&line.to)) {
                solid.lines.push((from, to, line.pen));
            }
        }
        solid
    }

    /// Puts the picture's markers in the box, and lays it out from the usual viewpoint. The first
    /// markers are served first, and one that finds no room is left out.
    pub fn board(mut self, ring: &Ring, picture: &Picture) -> Board {
        let mut board = Board::new(BoardKind::Solid, self.size);
        for marker in picture.markers.iter().filter(|marker| marker.look != Look::Landmark) {
            let Some(position) = self.position(&marker.term) else { continue };
            let seat = Seat::new((0.0, 0.0), &marker.label, 1.08 * self.text_size);
            self.markers.push((position, seat.size));
            board.markers.push(seat.place(ring, marker));
        }
        let view = self.seen_from(Viewpoint::USUAL);
        for (at, place) in view.places.iter().enumerate().rev() {
            if let Some(centre) = place {
                board.markers[at].at = *centre;
            } else {
                board.markers.remove(at);
                self.markers.remove(at);
            }
        }
        board.rules = view.rules;
        board.areas = view.areas;
        board.strokes = view.strokes;
        board.labels = view.labels;
        board.axes = self.axes.clone();
        board.legend = picture.legend(|fill| fill != self.air && self.fills.contains(&fill));
        board.add_caption(&picture.caption);
        board.solid = Some(self);
        board
    }

    /// Shows a solid that the page has sent back from another viewpoint.
    pub fn turned(&self, from: Viewpoint) -> Result<SolidView> {
        let is_sound = self.axes.len() == 3
            && self.axes.iter().all(|axis| axis.variable < self.variable_count)
            && self.fills.len() == self.lengths().iter().product::<usize>()
            && self.slice.is_none_or(|(axis, _)| axis < 3);
        if !is_sound {
            return Err(Error::bug("a solid does not fit its axes"));
        }
        Ok(self.seen_from(from))
    }

    /// Tells whether a fill reaches the far wall of the box along an axis.
    pub fn reaches_wall(&self, axis: usize, fill: Fill) -> bool {
        let wall = self.lengths()[axis] - 1;
        let mut cubes = self.fills.iter().enumerate();
        cubes.any(|(index, &found)| found == fill && self.position_at(index)[axis] == wall)
    }

    fn lengths(&self) -> Position {
        std::array::from_fn(|axis| self.axes[axis].ticks.len())
    }

    fn position_at(&self, index: usize) -> Position {
        let [columns, rows, _] = self.lengths();
        [index % columns, index / columns % rows, index / columns / rows]
    }

    fn position(&self, term: &Term) -> Option<Position> {
        let on = |axis: &Axis| axis.position(term[axis.variable]);
        Some([on(&self.axes[0])?, on(&self.axes[1])?, on(&self.axes[2])?])
    }

    fn exponents(&self, position: &Position) -> Vec<u32> {
        let mut exponents = vec![0; self.variable_count];
        for (axis, &at) in self.axes.iter().zip(position) {
            exponents[axis.variable] = axis.ticks[at].from;
        }
        exponents
    }

    fn seen_from(&self, from: Viewpoint) -> SolidView {
        let size = self.lengths().map(|length| length as f64);
        let margin = (2.4 * self.text_size, 1.1 * self.text_size);
        let camera = Camera::new(size, from, self.size, margin, STRETCH);
        let mut strokes = Vec::new();
        if let Some((axis, at)) = self.slice {
            let mut corners = camera.wall(&along(&[0.0; 3], axis, at as f64 + 0.5), axis, &size);
            corners.push(corners[0]);
            strokes.push(Stroke::new(&corners, Pen::Guide, Ink::Plain));
        }
        for (from, to, pen) in &self.lines {
            let ends = [camera.project(&centre(from)), camera.project(&centre(to))];
            strokes.push(Stroke::new(&ends, *pen, Ink::Plain));
        }
        let mut space = Space::new(self.size);
        let places = self.place_markers(&camera, &mut space, &mut strokes);
        self.label_axes(&camera, &mut space);
        let rule = |ends: [Point; 2]| Stroke::new(&ends, Pen::Grid, Ink::Plain);
        let rules = camera.rules().into_iter().map(rule).collect();
        SolidView { rules, areas: self.areas(&camera), strokes, labels: space.labels, places }
    }

    /// Gives each marker a free place near its cube, with guides to the cube and down to the floor.
    fn place_markers(
        &self,
        camera: &Camera,
        space: &mut Space,
        strokes: &mut Vec<Stroke>,
    ) -> Vec<Option<Point>> {
        let mut places = Vec::new();
        for &(position, size) in &self.markers {
            let spot = centre(&position);
            let (x, y) = camera.project(&spot);
            let nudged =
                NUDGES.iter().map(|(across, down)| (x + across * size.0, y + down * size.1));
            let place = nudged.into_iter().find(|&at| space.claim(at, size));
            if let Some(at) = place {
                let floor = camera.project(&along(&spot, 2, 0.0));
                strokes.push(Stroke::new(&[at, (x, y)], Pen::Axis, Ink::Plain));
                strokes.push(Stroke::new(&[(x, y), floor], Pen::Guide, Ink::Plain));
            }
            places.push(place);
        }
        places
    }

    /// Labels the axes with terms. Each axis gets its variable first, so that a crowded one is still named.
    fn label_axes(&self, camera: &Camera, space: &mut Space) {
        for at in (1..Axis::MOST_TICKS).chain([0]) {
            for (x, axis) in self.axes.iter().enumerate() {
                if at >= axis.ticks.len() {
                    continue;
                }
                let label = axis.label(at);
                let half_width = label_size(&label, self.text_size).0 / 2.0;
                let gap = (0.7 * self.text_size + 0.5 * half_width) / camera.scale.0;
                let place = camera.beside(x, at as f64 + 0.5, gap);
                space.write(&[place], &label, self.text_size, Role::Tick, Ink::Plain);
            }
        }
    }

    /// Lists the faces from back to front, and joins those of one rank that look alike.
    fn areas(&self, camera: &Camera) -> Vec<Area> {
        let mut faces = Vec::new();
        for index in 0..self.fills.len() {
            if self.fills[index] != self.air {
                self.add_faces(camera, index, &mut faces);
            }
        }
        sort_by_key(&mut faces, |face| (face.rank * 3 + face.axis) * 256 + face.fill as usize);
        let mut areas: Vec<Area> = Vec::new();
        let mut last_look = None;
        for Face { rank, axis, fill, outline } in faces {
            let look = Some((rank, axis, fill));
            match areas.last_mut() {
                Some(area) if look == last_look => area.outlines.push(outline),
                _ => areas.push(Area { outlines: vec![outline], fill, facing: Some(axis) }),
            }
            last_look = look;
        }
        areas
    }

    /// Adds the sides of one cube that face the viewer and are not covered by a neighbour. A cube hides
    /// another only if it is at least as near along every axis, so the sum of its nearnesses is its rank.
    fn add_faces(&self, camera: &Camera, index: usize, faces: &mut Vec<Face>) {
        let lengths = self.lengths();
        let strides = [1, lengths[0], lengths[0] * lengths[1]];
        let at = self.position_at(index);
        let fill = self.fills[index];
        let nearness = |x: usize| if camera.is_ahead(x) { at[x] } else { lengths[x] - 1 - at[x] };
        let rank = (0..3).map(nearness).sum();
        for axis in 0..3 {
            let is_ahead = camera.is_ahead(axis);
            if nearness(axis) + 1 < lengths[axis] {
                let next = if is_ahead { index + strides[axis] } else { index - strides[axis] };
                if self.covers(self.fills[next], fill) {
                    continue;
                }
            }
            let front = (at[axis] + usize::from(is_ahead)) as f64;
            let corner = along(&at.map(|n| n as f64), axis, front);
            let corners = camera.wall(&corner, axis, &[1.0; 3]);
            let outline = Outline { corners, exponents: self.exponents(&at) };
            faces.push(Face { rank, axis, fill, outline });
        }
    }

    /// The cubes that a new polynomial carves away are drawn as glass, so the others show through them.
    fn covers(&self, neighbour: Fill, fill: Fill) -> bool {
        neighbour != self.air && (neighbour != Fill::New || fill == Fill::New)
    }
}

fn centre(position: &Position) -> Spot {
    position.map(|n| n as f64 + 0.5)
}
