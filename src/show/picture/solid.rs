//! A box of terms in three variables, as one camera sees it. The page and the exports draw this.

use super::Fill;
use super::sketch::Point;
use crate::error::{Error, Result};
use crate::sorting::sort_by_key;
use serde::{Deserialize, Serialize};

type Spot = [f64; 3];
pub type Position = [usize; 3];

/// Half the width of the picture. Points are counted from its centre, rightwards and downwards.
pub const RADIUS: f64 = 100.0;

#[derive(Clone, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Viewpoint {
    /// In radians: around the upright axis, and above the floor.
    pub yaw: f64,
    pub pitch: f64,
    /// The fill that is left open.
    pub air: Fill,
    /// A layer to outline: its axis, and its position on it.
    pub slice: Option<(usize, usize)>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Face {
    pub at: Position,
    pub corners: [Point; 4],
}

/// Faces that look alike, of which none hides another.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Faces {
    pub axis: usize,
    pub fill: Fill,
    pub is_late: bool,
    pub faces: Vec<Face>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct SolidView {
    /// The three walls behind the contents, ruled into squares.
    pub rules: Vec<[Point; 2]>,
    /// From back to front.
    pub batches: Vec<Faces>,
    pub slice: Option<[Point; 4]>,
    /// For each axis, where its numbers stand, and its name.
    pub ticks: [Vec<Point>; 3],
    pub names: [Point; 3],
    /// For each position asked for, its centre and the point of the floor under it.
    pub spots: Vec<[Point; 2]>,
}

/// A parallel projection that keeps the whole box in view, however it is turned.
struct Camera {
    size: Spot,
    diagonal: f64,
    /// The direction in which the viewer stands.
    eye: Spot,
    right: Spot,
    up: Spot,
}

impl Camera {
    fn new(size: Spot, yaw: f64, pitch: f64) -> Self {
        let ((sin_yaw, cos_yaw), (sin_pitch, cos_pitch)) = (yaw.sin_cos(), pitch.sin_cos());
        Self {
            size,
            diagonal: size.iter().map(|side| side * side).sum::<f64>().sqrt(),
            eye: [cos_yaw * cos_pitch, sin_yaw * cos_pitch, sin_pitch],
            right: [-sin_yaw, cos_yaw, 0.0],
            up: [-cos_yaw * sin_pitch, -sin_yaw * sin_pitch, cos_pitch],
        }
    }

    fn project(&self, spot: Spot) -> Point {
        let toward = |direction: Spot| {
            let length: f64 = (0..3).map(|x| direction[x] * (spot[x] - self.size[x] / 2.0)).sum();
            (length * 18.4 * RADIUS / self.diagonal).round() / 10.0
        };
        (toward(self.right), -toward(self.up))
    }

    /// The corners of a rectangle that is square to an axis.
    fn wall(&self, from: Spot, axis: usize, size: Spot) -> [Point; 4] {
        let grown = |spot: Spot, x: usize| along(spot, x, spot[x] + size[x]);
        let (u, v) = ((axis + 1) % 3, (axis + 2) % 3);
        [from, grown(from, u), grown(grown(from, u), v), grown(from, v)]
            .map(|spot| self.project(spot))
    }

    /// Each axis is numbered along an edge of the box's outline, where nothing hides it.
    fn beside(&self, axis: usize, n: f64, gap: f64) -> Point {
        let near = |x: usize| if self.eye[x] > 0.0 { self.size[x] + gap } else { -gap };
        let far = |x: usize| if self.eye[x] > 0.0 { -gap / 2.0 } else { self.size[x] + gap / 2.0 };
        self.project([[n, near(1), far(2)], [near(0), n, far(2)], [near(0), far(1), n]][axis])
    }

    fn rules(&self) -> Vec<[Point; 2]> {
        let mut rules = Vec::new();
        for (axis, other) in [(0, 1), (0, 2), (1, 0), (1, 2), (2, 0), (2, 1)] {
            let behind =
                along([0.0; 3], axis, if self.eye[axis] > 0.0 { 0.0 } else { self.size[axis] });
            for n in 0..=self.size[other] as usize {
                let (start, third) = (along(behind, other, n as f64), 3 - axis - other);
                rules.push(
                    [start, along(start, third, self.size[third])].map(|spot| self.project(spot)),
                );
            }
        }
        rules
    }
}

/// The same spot with one coordinate changed. It builds a new array, because rustc 1.95 miscompiles
/// a closure that is called twice with an array that it takes by value and changes.
fn along(spot: Spot, axis: usize, value: f64) -> Spot {
    std::array::from_fn(|x| if x == axis { value } else { spot[x] })
}

/// The cubes of a scene: a fill for each, with the first axis running fastest.
pub struct Cubes<'a> {
    pub lengths: Position,
    pub fills: &'a [Fill],
    pub late: &'a [usize],
}

impl Cubes<'_> {
    pub fn view(&self, from: &Viewpoint, spots: &[Position]) -> Result<SolidView> {
        let is_slice_sound = from.slice.is_none_or(|(axis, _)| axis < 3);
        if self.fills.len() != self.lengths.iter().product::<usize>() || !is_slice_sound {
            return Err(Error::bug("a solid does not fit its axes"));
        }
        let size = self.lengths.map(|length| length as f64);
        let camera = Camera::new(size, from.yaw, from.pitch);
        let gap = camera.diagonal / 26.0;
        let numbers = |axis| {
            (0..self.lengths[axis]).map(|n| camera.beside(axis, n as f64 + 0.5, gap)).collect()
        };
        let spot = |at: &Position| {
            let centre = at.map(|n| n as f64 + 0.5);
            [centre, along(centre, 2, 0.0)].map(|spot| camera.project(spot))
        };
        Ok(SolidView {
            rules: camera.rules(),
            batches: self.batches(&camera, from.air),
            slice: from
                .slice
                .map(|(axis, at)| camera.wall(along([0.0; 3], axis, at as f64 + 0.5), axis, size)),
            ticks: [0, 1, 2].map(numbers),
            names: [0, 1, 2].map(|axis| camera.beside(axis, size[axis] / 2.0, 2.7 * gap)),
            spots: spots.iter().map(spot).collect(),
        })
    }

    /// A cube hides another only if it is at least as near along every axis, so cubes of one rank
    /// hide none of each other.
    fn batches(&self, camera: &Camera, air: Fill) -> Vec<Faces> {
        let Self { lengths, fills, late } = *self;
        let strides = [1, lengths[0], lengths[0] * lengths[1]];
        let is_ahead = camera.eye.map(|toward| toward > 0.0);
        let mut faces = Vec::new();
        for (index, &fill) in fills.iter().enumerate().filter(|(_, fill)| **fill != air) {
            let at = [0, 1, 2].map(|axis| index / strides[axis] % lengths[axis]);
            let rank: usize =
                (0..3).map(|x| if is_ahead[x] { at[x] } else { lengths[x] - at[x] }).sum();
            for axis in 0..3 {
                let neighbour = match is_ahead[axis] {
                    true => (at[axis] + 1 < lengths[axis]).then(|| index + strides[axis]),
                    false => (at[axis] > 0).then(|| index - strides[axis]),
                };
                if neighbour.is_none_or(|neighbour| fills[neighbour] == air) {
                    let front = (at[axis] + usize::from(is_ahead[axis])) as f64;
                    let corners =
                        camera.wall(along(at.map(|n| n as f64), axis, front), axis, [1.0; 3]);
                    faces.push(((rank, axis, fill, late.contains(&index)), Face { at, corners }));
                }
            }
        }
        sort_by_key(&mut faces, |&((rank, axis, fill, is_late), _)| {
            (rank, axis, fill as u8, is_late)
        });
        let (mut batches, mut last) = (Vec::<Faces>::new(), None);
        for (look @ (_, axis, fill, is_late), face) in faces {
            match batches.last_mut().filter(|_| last == Some(look)) {
                Some(batch) => batch.faces.push(face),
                None => batches.push(Faces { axis, fill, is_late, faces: vec![face] }),
            }
            last = Some(look);
        }
        batches
    }
}
